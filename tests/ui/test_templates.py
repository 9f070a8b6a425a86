from tests.support.explorer import explorer
from tests.support.files import lay_out, own_format

PLUGINS = {
    "plugins/kits.yml": "descriptions:\n  kits.use.<Kit>: {roles: {user: true}}\n  kits.new: {roles: {user: false}}\n",
    "plugins/warps.yml": "descriptions:\n  warps.use: {roles: {user: true}}\n",
}


async def copied(root, *keys):
    async with explorer(lay_out(own_format(root, group_a="{}\n"), PLUGINS), subject="group:a", size=(80, 24)) as ui:
        await ui.press("T", "enter")
        assert "kits.use" in ui.text and "warps.use" in ui.text and not ui.view.workspace.unsaved
        for key in (*keys, "enter"):
            await ui.press(key)
        return {entry.key: entry.value for entry in ui.view.workspace.data.record("group:a").persistent}


async def test_a_template_is_shown_before_it_is_copied(tmp_path):
    assert await copied(tmp_path) == {"kits.new": False, "kits.use": True, "warps.use": True}


async def test_one_plugin_can_be_chosen_and_a_row_dropped(tmp_path):
    assert await copied(tmp_path, "p", "x") == {"kits.use": True}


async def test_enter_on_a_context_asks_there(harbor):
    async with explorer(harbor, subject="alice", permission="warps.use") as ui:
        await ui.press("#")
        assert "from session.yml" in ui.text
        await ui.press("down", "down", "enter")
        assert ui.view.state.contexts == "arena=duel" and ui.view.explanation.value is False
