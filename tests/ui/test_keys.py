"""The table of commands, and all that reads it."""

import pytest

from permtui.model.entries import Layer
from permtui.ui.commands import COMMANDS, DEFAULT_KEYS
from tests.support.explorer import explorer
from tests.support.files import lay_out


def test_every_command_has_a_handler_and_a_key_of_its_own():
    keys = [key for keys in DEFAULT_KEYS.values() for key in keys.split(",") if key]
    assert len(keys) == len(set(keys))
    assert all(callable(command.handler()) for command in COMMANDS.values())


@pytest.mark.parametrize(
    ("subject", "keys"),
    [
        ("Mira", ["X", "enter"]),
        ("helper", ["X", "enter"]),
        ("helper", ["n", *"builder", "enter"]),
        ("helper", ["enter", "x"]),
        ("helper", ["enter", "b", "x"]),
        ("helper", ["F", *"essentials", "down", "x"]),
        ("Mira", ["f", "enter"]),
    ],
)
async def test_no_key_makes_a_real_edit_in_what_if_mode(subject, keys):
    async with explorer(demo="paper", subject=subject, permission="/tp") as ui:
        ui.view.state.layer = Layer.TRANSIENT
        await ui.press(*keys)
        assert not ui.view.workspace.unsaved


async def test_a_command_that_cannot_run_gives_one_reason_everywhere(harbor):
    async with explorer(harbor, subject="alice") as ui:
        reason = COMMANDS["promote"].why_not(ui.view)
        assert reason and "promote" not in ui.lines[-1]
        await ui.press("+")
        assert ui.view.notice.text == reason
        await ui.press("ctrl+p", *"promote")
        assert reason in ui.words


async def test_remapped_keys_work_in_dialogs_and_menus(private_home):
    keys = "keys: {deny: ctrl+g, unset: f6, grant: t, undo: [f7, Z]}\n"
    lay_out(private_home, {"config/permtui/config.yml": keys})
    async with explorer(demo="paper", subject="helper") as ui:
        workspace = ui.view.workspace
        await ui.press("M", *"essentials.tp", "down", "d", "x")
        assert not workspace.changes and "Ctrl+G deny" in ui.text
        await ui.press("ctrl+g")
        assert [change.after[0].value for change in workspace.changes] == [False]
        await ui.press("Z", "t")
        assert [change.after[0].value for change in workspace.changes] == [True]
        await ui.press("f7", "1")
        assert not workspace.changes and ui.app.screen._track, "the matrix's own t gave way"
        await ui.press("escape", "enter", "b", "f6")
        assert [change.after for change in workspace.changes] == [()]
        await ui.press("s", "f6")
        assert not workspace.changes


async def test_the_help_opens_on_this_panes_keys_and_typing_filters_it():
    async with explorer(demo="paper", subject="Mira", size=(80, 24)) as ui:
        await ui.press("?")
        listed = [command.id for command in ui.app.screen.table.items]
        assert {"promote", "why", "compare"} <= set(listed[:12]) and sorted(listed) == sorted(DEFAULT_KEYS)
        await ui.press(*"uninstall")
        assert [command.id for command in ui.app.screen.table.items] == ["purge"]
        await ui.press("ctrl+u", "+", "enter")
        assert ui.view.workspace.changes or ui.view.in_dialog


async def test_a_question_left_over_from_someone_else_is_not_edited_unawares():
    async with explorer(demo="paper") as ui:
        changes = lambda: [change.subject for change in ui.view.workspace.changes]  # noqa: E731
        await ui.press("D", "enter", "/", *"admin", "enter", "d")
        assert not changes() and "Mira" in ui.words
        await ui.press("escape", "d", "enter")
        assert changes() == ["group:admin"]
        await ui.press("u", "w", "enter", "d")
        assert changes() == ["group:admin"], "asked anew, it needs no second key"


@pytest.mark.parametrize("key", ["r", "t"])
async def test_stray_typing_starts_no_mode_and_one_key_leaves_it(key):
    async with explorer(demo="paper", size=(80, 24)) as ui:
        mode = lambda: (ui.view.workspace.engine.rules, ui.view.state.layer)  # noqa: E731
        usual = mode()
        await ui.press(key, *"esident", "enter")
        assert mode() == usual
        await ui.press(key, "down", "enter", "down")
        assert mode() != usual and ui.lines[-1].startswith(f" {key} ")
        await ui.press(key)
        assert mode() == usual


async def test_a_what_if_is_never_called_unsaved(harbor):
    async with explorer(harbor, subject="alice", permission="new.node") as ui:
        await ui.press("t", "g", "down", "up")
        assert "new.node" in ui.text and "unsaved" not in ui.text


async def test_a_small_screen_shows_each_denials_whole_cause_and_every_rank_where_they_differ():
    async with explorer(demo="paper", size=(80, 24)) as ui:
        shown = " ".join(ui.words.split())
        assert all(denial.reason in shown for denial in ui.view.log_watch.denials)
        await ui.press("M")
        grid = ui.app.screen.table
        nodes = [node for node in grid.items if not node.startswith("limit:")]
        assert len(grid.ranks_shown) == len(grid.matrix.ranks)
        assert all(len({cell.value for cell in grid.matrix.row(node)}) > 1 for node in nodes[:8])
