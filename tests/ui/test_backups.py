"""Backups in the explorer's history, and pasted lp commands."""

import pytest
from textual import events

from tests.support.explorer import explorer
from tests.support.files import KIT, STORE
from tests.support.ranks import held, ranked_server


@pytest.fixture
def damaged(tmp_path, run):
    """Since the backup vip has lost kite.fly and gained another, mod is gone, and Kit has lost their file."""
    root = ranked_server(tmp_path)
    assert run("backup", "-d", root).status == 0
    vip = root / STORE / "groups/vip.yml"
    vip.write_text(vip.read_text().replace("kite.fly", "other"))
    for name in ("groups/mod.yml", f"users/{KIT}.yml"):
        (root / STORE / name).unlink()
    return root


async def test_marked_rows_are_restored_as_unsaved_edits(damaged):
    async with explorer(damaged) as ui:
        await ui.press("H")
        assert "groups and tracks" in ui.text and "everything" in ui.text
        await ui.press("down", "enter")
        assert "kite.fly" in ui.text and "deleted" in ui.text and "weight.50" not in ui.text
        await ui.press("slash", *"mod", "enter", "enter")
        data = ui.view.workspace.data
        assert held(data, "mod") == ["group.vip", "weight.50"] and "kite.fly" not in held(data, "vip")
        await ui.press("escape", "ctrl+a", "enter")
        await ui.sees("Nothing has changed since.")
        assert held(ui.view.workspace.data, "Kit") == ["group.vip"]
        assert len(ui.view.workspace.unsaved_edits) == 2 and not (damaged / STORE / "groups/mod.yml").exists()


async def test_a_subjects_history_shows_only_its_own_changes(damaged):
    async with explorer(damaged, subject="vip") as ui:
        await ui.press("H", "down", "enter")
        assert "Changes to vip since" in ui.text and "2 changes" in ui.text


async def test_the_why_panel_says_what_changed_since_it_worked(damaged):
    async with explorer(damaged, subject="vip", permission="kite.fly") as ui:
        await ui.sees("Changed since")
        assert "- group vip  kite.fly = true" in ui.words and "other = true" not in ui.words
        await ui.press("g")
        assert "Changed since" not in ui.words


async def test_a_backup_is_made_from_the_history(tmp_path):
    async with explorer(ranked_server(tmp_path)) as ui:
        await ui.press("H", "n")
        await ui.sees("everything")
        assert [backup.reason for backup in ui.view.workspace.backups.all()] == ["asked", "changed"]


async def test_a_backup_is_explored_and_never_saved(damaged):
    async with explorer(damaged, subject="Kit", permission="kite.fly", as_of="latest", read_only=True) as ui:
        await ui.settle()
        assert "GRANTED" in ui.words and "backup of" in ui.lines[0]
        assert len(ui.view.workspace.backups.all()) == 1


@pytest.mark.parametrize(("last", "edits"), [("lp user Pip parent add new", 1), ("lp editor", 0)])
async def test_pasted_commands_are_staged_as_one_edit_or_not_at_all(tmp_path, last, edits):
    async with explorer(ranked_server(tmp_path)) as ui:
        ui.view.base.post_message(events.Paste(f"# from a guide\r/lp creategroup new\r{last}\r"))
        await ui.sees("Run 2 lp commands" if edits else "Line 3")
        assert len(ui.view.workspace.unsaved_edits) == edits
