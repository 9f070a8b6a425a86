"""The review and the header with a server that runs."""

import threading

import pytest

from permtui.editing import groups
from permtui.editing.editor import Editor
from permtui.workspace import review
from permtui.workspace.live import sending
from permtui.workspace.live.console_settings import console_setting
from tests.support.consoles import start_in
from tests.support.explorer import explorer
from tests.support.game_server import GameServer
from tests.support.waiting import PATIENCE_SECONDS, until

FLY = {"subject": "chief", "permission": "kite.fly"}
GRANT = "lp group chief permission set kite.fly true"


@pytest.fixture
def server(tmp_path):
    with GameServer(tmp_path / "survival") as server:
        yield server


def stage(ui, make):
    edit = make(ui.view.workspace.engine)
    ui.view.workspace.stage(edit.label, edit.changes)
    ui.view.background_tasks.reloaded()


async def test_enter_makes_it_live_u_takes_it_back_and_the_header_follows_the_server(server):
    server.start().with_rcon()
    async with explorer(server.root, size=(80, 24), **FLY) as ui:
        assert "running, RCON" in ui.lines[0]
        await ui.press("g", "s")
        assert "Enter sends 1 command through RCON" in ui.words and GRANT in ui.text
        await ui.press("enter")
        assert "Saved through RCON" in ui.words and "GRANTED" in ui.text and "unsaved" not in ui.text
        await ui.sees("Last changed by permtui via RCON")
        assert "lp group" not in ui.words
        await ui.press("U")
        await ui.press("enter")
        assert "NOT SET" in ui.text and len(server.lines) == 2
        server.stop()
        await ui.sees("stopped, commands to paste")


async def test_a_bulk_edit_is_one_row_and_a_failure_shows_what_took_effect(server, monkeypatch):
    monkeypatch.setattr(sending, "SHOW_SECONDS", 0.05)
    server.start().with_rcon().faults = {3: "drop"}
    async with explorer(server.root, **FLY) as ui:
        stage(ui, lambda engine: groups.clone_group(engine, "group:chief", "deputy"))
        await ui.press("s")
        assert "Review 1 unsaved edit " in ui.text and "… and 4 more" in ui.text and "not one transaction" in ui.words
        await ui.press("o")
        assert "… and 4 more" not in ui.text
        await ui.press("enter")
        done, _, left = ui.words.partition("Still to do")
        assert "A part has taken effect" in done and "group deputy  created" in done
        assert "created" not in left and "5 changes to 1 group" in left
        await ui.press("enter")
        assert not ui.view.workspace.unsaved and len(server.luckperms.groups["deputy"].nodes) == 6


async def test_x_stops_the_sending_and_escape_does_not(server, monkeypatch):
    server.start().with_rcon()
    go_on, run = threading.Event(), server.luckperms.run
    monkeypatch.setattr(server.luckperms, "run", lambda line: (go_on.wait(PATIENCE_SECONDS), run(line)))
    async with explorer(server.root, **FLY) as ui:
        stage(ui, lambda engine: groups.clone_group(engine, "group:chief", "deputy"))
        await ui.press("s")
        await ui.pilot.press("enter")
        await ui.until(lambda: server.rcon.connections and ui.app.screen.is_saving)
        await ui.until(lambda: (ui.view.workspace.state / "sent.jsonl").exists())
        await ui.pilot.press("escape", "x")
        await ui.sees("Stopping")
        go_on.set()
        await ui.sees("You stopped it. Only a part took effect.")
        assert server.lines == ["lp creategroup deputy"]


async def test_an_enter_typed_ahead_does_not_skip_a_dangerous_power(server, monkeypatch):
    server.start().with_rcon()
    go_on, powers = threading.Event(), review.power_warnings
    monkeypatch.setattr(review, "power_warnings", lambda *given: go_on.wait(PATIENCE_SECONDS) and powers(*given))
    async with explorer(server.root, **FLY) as ui:
        stage(ui, lambda engine: Editor(engine, "group:default").set_permission("luckperms.*", True))
        await ui.pilot.press("s", "enter")
        await ui.until(lambda: ui.app.key_order.idle)
        go_on.set()
        await ui.settle()
        assert ui.words.startswith("! Dangerous") and "save anyway" in ui.text and not server.lines


async def test_with_no_link_the_edits_wait_until_the_store_shows_them(server):
    server.start()
    async with explorer(server.root, **FLY) as ui:
        await ui.watching()
        await ui.press("g", "s")
        assert "RCON is off" in ui.words
        await ui.press("enter")
        assert ui.app.clipboard == GRANT + "\n" and "waiting" in ui.words
        await ui.press("escape")
        assert "1 waiting" in ui.lines[0] and "unsaved" not in ui.lines[0]
        server.execute(GRANT)
        await ui.until(lambda: "waiting" not in ui.lines[0])
        assert not ui.view.workspace.unsaved and "GRANTED" in ui.text


async def test_a_found_console_is_set_up_with_two_enters_and_verbose_ends_on_leaving(server):
    setting, _ = start_in(server, "fifo")
    async with explorer(server.root, subject="Pip") as ui:
        await ui.press("K")
        assert "found: this server seems to run there" in ui.words
        await ui.press("enter")
        await ui.press("enter")
        assert "LuckPerms answered" in ui.words and console_setting(server.root) == setting
        await ui.press("escape")
        await ui.sees("running, FIFO")
        await ui.press("I")
        assert "verbose: Pip" in ui.lines[0]
        await ui.press("I")
        assert "verbose" not in ui.lines[0]
        await ui.press("I")
    until(lambda: len(server.lines) == 5)
    assert server.lines[1:] == ['lp verbose on "Pip & permission & ! true"', "lp verbose off"] * 2
