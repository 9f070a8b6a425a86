import threading

import pytest

import permtui.workspace.review
from permtui.ui.dialogs import review
from tests.support import stores
from tests.support.explorer import explorer
from tests.support.files import STORE, contents, lay_out, paper_server, value
from tests.support.waiting import PATIENCE_SECONDS

DENIAL = {"subject": "alice", "permission": "warps.use.market"}


async def test_one_key_then_s_and_enter_fixes_the_denial_and_u_takes_it_back(harbor):
    before = contents(harbor)
    async with explorer(harbor, **DENIAL) as ui:
        await ui.press("g")
        assert "GRANTED" in ui.text and "1 unsaved" in ui.lines[0]
        assert contents(harbor) == before
        await ui.press("s")
        assert "+  warps.use.market: true" in ui.text
        assert "user:Alice gains warps.use.market" in ui.text
        await ui.press("enter")
        assert "unsaved" not in ui.lines[0]
        assert b"warps.use.market: true" in contents(harbor)["subjects/user/alice.yml"]
        await ui.press("U")
        await ui.press("enter")
        assert "DENIED" in ui.text
    assert contents(harbor) == before


async def test_edits_go_to_the_selected_entry_while_the_detail_pane_has_the_focus(harbor):
    async with explorer(harbor, subject="builder", permission="warps.use.market") as ui:
        await ui.press("tab", "down", "down", "g")
        assert "GRANTED by group:builder, warps = true" in ui.text
        await ui.press("x")
        assert "GRANTED by group:member" in ui.text and "removed" in ui.text
        await ui.press("u", "u")
        assert "DENIED by" in ui.text and "unsaved" not in ui.lines[0]
        await ui.press("ctrl+r")
        assert "warps = true" in ui.text


async def test_a_what_if_is_never_written_until_one_key_makes_it_persistent(harbor, private_home):
    before = contents(harbor)
    async with explorer(harbor, **DENIAL) as ui:
        await ui.press("t", "g", "s", "enter", "escape")
        assert "GRANTED by user:Alice (transient)" in ui.text and "1 what-if" in ui.lines[0]
        assert contents(harbor) == before and not [name for name in contents(private_home) if "backups" not in name]
        await ui.press("m")
        assert "1 unsaved" in ui.lines[0] and "what-if" not in ui.lines[0]


async def test_forms_complete_refuse_and_warn(harbor):
    async with explorer(harbor, subject="member") as ui:
        await ui.press("a", *"homes.*", "enter")
        assert '"homes" covers all below it' in ui.words
        await ui.press("escape", "p", *"admn", "enter")
        assert "Did you mean group:admin" in ui.words
        await ui.press("backspace", "right")
        assert "cycle: group:member → group:admin → group:moderator → group:member" in ui.words
        await ui.press("escape", "n", *"group:../x", "enter")
        assert "cannot name a file" in ui.words
        await ui.press("escape")
        assert not ui.view.workspace.changes


async def test_creating_filling_and_deleting_subjects(harbor, opened):
    async with explorer(harbor) as ui:
        await ui.press("n", *"guard", "enter", "T", "2")
        await ui.press("enter", "o", *"weight", "tab", *"30", "enter")
        await ui.press("slash", *"explorer", "enter", "X")
        assert "That takes it from user:Bob" in ui.words
        await ui.press("enter", "s", "enter")
    assert value(opened(harbor), "guard", "myplugin.commands.teleport.worlds.nether") is True
    assert "weight: 30" in (harbor / "subjects/group/guard.yml").read_text()
    assert not (harbor / "subjects/group/explorer.yml").exists()


async def test_changing_an_entrys_contexts_and_expiry_on_luckperms(lakeside):
    async with explorer(lakeside, subject="helper") as ui:
        await ui.press("tab", "down", "e", "tab", "tab", *"world=end", "tab", *"2099-01-01", "enter", "s", "enter")
        assert "/lp sync" in ui.view.notice.text
    wanted = "- weight.50\n- homes.*:\n    value: true\n    expiry: 4070908800\n    context:\n      world: end\n"
    assert wanted in (lakeside / STORE / "groups/helper.yml").read_text()


async def test_the_review_drops_single_edits_and_asks_about_a_rival_change(harbor):
    file = harbor / "subjects/user/alice.yml"
    async with explorer(harbor, **DENIAL) as ui:
        await ui.watching()
        await ui.press("g", "o", *"max-homes", "tab", *"7", "enter")
        file.write_text(file.read_text().replace("max-homes: 5", "max-homes: 6  # theirs"))
        await ui.press("s")
        await ui.sees("Someone else has changed this meanwhile: it is now 6")
        await ui.press("end", "x", "enter")
    assert "max-homes: 6  # theirs" in file.read_text()
    assert "warps.use.market: true" in file.read_text()


async def test_a_save_that_breaks_a_pinned_check_warns_first(harbor):
    async with explorer(harbor, subject="erin", permission="homes.set") as ui:
        await ui.press("P", "d")
        assert "1 pin broken" in ui.lines[0]
        await ui.press("s")
        assert "breaks a pinned check: user:Erin homes.set should be granted" in ui.text
        assert "save anyway" in ui.text
    assert (
        (harbor / "expectations.yml")
        .read_text()
        .endswith("- subject: user:erin\n  permission: homes.set\n  expect: granted\n")
    )


async def test_quitting_asks_and_kept_edits_come_back(harbor):
    async with explorer(harbor, **DENIAL) as ui:
        await ui.press("g", "q", "escape", "escape", "q")
        assert "Quit with 1 unsaved edit?" in ui.text
        await ui.pilot.press("k")
    async with explorer(harbor, **DENIAL) as ui:
        assert "GRANTED" in ui.text and "1 unsaved" in ui.lines[0]
        await ui.press("q")
        await ui.pilot.press("x")
    async with explorer(harbor, **DENIAL) as ui:
        assert "DENIED" in ui.text


async def test_read_only_says_so_and_writes_nothing(harbor):
    before = contents(harbor)
    async with explorer(harbor, read_only=True, **DENIAL) as ui:
        assert "read-only" in ui.lines[0]
        await ui.press("P", "g", "s", "enter")
        assert "Saving is off" in ui.text
    assert contents(harbor) == before


async def test_a_store_that_is_not_written_gives_commands_to_copy_or_write(tmp_path, private_home):
    async with explorer(stores.build("hocon", tmp_path, None).location, subject="chief", permission="a.b") as ui:
        await ui.press("g", "s", "y", "w")
        assert ui.app.clipboard == "lp group chief permission set a.b true\n"
        assert [path.read_text() for path in private_home.rglob("lp-commands-*")] == [ui.app.clipboard]


async def test_a_problem_is_fixed_with_a_key_or_jumped_to(lakeside):
    async with explorer(lakeside, subject="wren", permission="warps.admin.delete") as ui:
        await ui.press("!", "enter")
        assert (ui.view.state.subject, ui.view.detail.selection.entry.key) == ("group:default", "warps.admin.delete")
        await ui.press("!", "f", "escape", "s", "enter")
        assert "DENIED by group default" in ui.text and "misread" not in ui.lines[0]
    assert "- warps.admin.delete:\n    value: false\n" in (lakeside / STORE / "groups/default.yml").read_text()


async def test_who_can_opens_a_subjects_chain_and_compare_shows_the_difference(harbor):
    async with explorer(harbor, subject="erin", permission="myplugin.chat.colour") as ui:
        await ui.press("W")
        await ui.press("slash", *"user:c", "enter", "enter")
        assert "GRANTED by group:moderator" in ui.text
        await ui.press("backspace", "=", *"carol", "enter")
        assert ui.words.split()[:5] == ["myplugin.chat.colour", "✗", "defaults:user", "✓", "group:moderator"]


@pytest.mark.parametrize(
    ("subject", "permission", "hint", "steps"),
    [
        ("alice", "warps.use.market", "group:builder answers first, even with the broader warps", ["enter"]),
        (
            "bob",
            "myplugin.commands.teleport.worlds.nether",
            "applies only in world=overworld, and here it is world=end",
            ["enter"],
        ),
        ("carol", "homes.inspect", "the Sponge rules have no wildcards", ["end", "enter"]),
        ("dave", "myplugin.commands.teleport.execute", "user:Dave answers first", ["enter"]),
        ("erin", "myplugin.chat.colour", "persistent comes first", ["enter"]),
    ],
)
async def test_the_tours_five_denials_are_explained_and_fixed(subject, permission, hint, steps):
    async with explorer(demo="sponge", subject=subject, permission=permission) as ui:
        assert "GRANTED" not in ui.text
        assert hint in ui.words
        await ui.press("f")
        await ui.press(*steps)
        assert "GRANTED" in ui.text


async def test_a_new_empty_folder_gives_the_next_step(tmp_path):
    async with explorer(lay_out(tmp_path, {"permtui.yml": ""})) as ui:
        assert "n new" in ui.text
        await ui.press("n", *"builder", "enter")
        assert "a adds a permission" in ui.text
        await ui.press("u")
        await ui.press("s")
        assert "Nothing to save" in ui.text


async def test_a_slow_impact_says_how_far_it_is(tmp_path, monkeypatch):
    gate, impact_of = threading.Event(), permtui.workspace.review.impact_of

    def slow(before, after, subjects, progress):
        progress(1_204)
        gate.wait(PATIENCE_SECONDS)
        return impact_of(before, after, subjects, progress)

    monkeypatch.setattr(permtui.workspace.review, "impact_of", slow)
    monkeypatch.setattr(review, "_IMPACT_SECONDS", -1)
    root = paper_server(tmp_path, default="permissions:\n- lamp.use\n")
    async with explorer(root, subject="group:default", permission="lamp.use") as ui:
        await ui.press("d")
        await ui.pilot.press("s")
        await ui.sees("Working it out… 1,204 players so far.")
        gate.set()
        await ui.sees("group default loses lamp.use")
        assert "so far" not in ui.words
