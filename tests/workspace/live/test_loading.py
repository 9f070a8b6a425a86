"""After a direct save, the running server is made to load it."""

from types import SimpleNamespace

import pytest

from permtui.editing.editor import Editor
from permtui.model.errors import Extent
from permtui.workspace.live import loading
from permtui.workspace.live.route import route_of
from permtui.workspace.live.saving import ErasedSaveError, save_unsaved
from tests.support import stores
from tests.support.files import LUCKPERMS, PIP, STORE, lay_out
from tests.support.game_server import GameServer


@pytest.mark.parametrize("method", ["yaml", "sqlite"])
def test_a_save_and_its_undo_are_followed_by_a_sync(method, tmp_path, run, opened):
    lines = ["lp sync"]
    with GameServer(tmp_path, method) as server:
        server.start().with_rcon()
        assert route_of(opened(tmp_path)).words == "running, saves directly"
        done = run("grant", "Pip", "kite.fly", "-d", tmp_path, "--json").json
        assert done["sent"] == lines and "Run /lp" not in done["notice"]
        assert run("undo", "-d", tmp_path).status == 0 and server.lines == lines * 2


@pytest.mark.parametrize(
    ("messaging", "lines", "said"),
    [
        ("pluginmsg", ["lp networksync"], "so the server loads it."),
        ("sql", ["lp sync"], "any other server on this database needs the same."),
    ],
)
def test_a_shared_database_is_followed_by(messaging, lines, said, tmp_path, run, database_server):
    with GameServer(tmp_path, "yaml") as server:
        stores.build("postgresql", tmp_path, database_server)
        config = tmp_path / LUCKPERMS / "config.yml"
        config.write_text(f"{config.read_text()}messaging-service: {messaging}\n")
        server.start().with_rcon()
        assert said in run("grant", "Pip", "kite.fly", "-d", tmp_path).out and server.lines == lines


def test_a_console_that_fails_leaves_the_save_standing_and_the_advice_given(tmp_path, run):
    with GameServer(tmp_path, "sqlite") as server:
        server.start().with_rcon().rcon.password = "another"
        done = run("grant", "Pip", "kite.fly", "-d", tmp_path)
        assert done.status == 0 and "RCON refused the password" in done.out and "lp sync" in done.out


def test_a_stopped_server_needs_nothing(tmp_path, run, opened):
    with GameServer(tmp_path, "sqlite") as server:
        server.with_rcon()
        assert route_of(opened(tmp_path)).words == "stopped, saves directly"
        assert "will load this when it starts" in run("grant", "Pip", "kite.fly", "-d", tmp_path).out
        assert server.rcon.connections == 0


@pytest.fixture
def combined(tmp_path, monkeypatch):
    """A running server on combined files. While permtui waits to read again, it does what `meanwhile` says."""
    with GameServer(tmp_path, "json-combined") as server:
        server.meanwhile = lambda: None
        monkeypatch.setattr(loading, "time", SimpleNamespace(sleep=lambda _: server.meanwhile()))
        yield server.start()


def test_with_combined_files_the_server_makes_the_edit(combined, run):
    done = run("grant", "Pip", "kite.fly", "-d", combined.with_rcon().root, "--json").json
    assert (done["via"], done["cautions"]) == ("RCON", [])
    assert run("undo", "-d", combined.root).status == 0
    assert combined.lines == [f"lp user {PIP} permission {words}" for words in ("set kite.fly true", "unset kite.fly")]


@pytest.mark.parametrize("why", ["no console", "a console that fails", "no command for it"])
def test_where_it_cannot_the_file_is_written_with_a_caution(why, combined, run):
    if why != "no console":
        combined.with_rcon().rcon.password += "!" * (why == "a console that fails")
    combined.faults = {1: "ignore", 2: "ignore"}
    text = 'say "hi"' if why == "no command for it" else "hi"
    done = run("option", "set", "Pip", "motto", text, "-d", combined.root, "--json").json
    assert (done["extent"], done["via"], [caution["kind"] for caution in done["cautions"]]) == ("all", None, ["store"])
    assert combined.lines == (["lp search permtui", "lp sync"] if why == "no command for it" else [])


def test_a_save_that_the_server_erases_is_not_called_saved(combined, run, opened):
    combined.meanwhile = combined.write_store
    done = run("grant", "Pip", "kite.fly", "-d", combined.root, "--json")
    assert (done.status, done.json["saved"], done.json["extent"]) == (2, False, "nothing")
    workspace = opened(combined.root)
    workspace.stage("fly", Editor(workspace.engine, f"user:{PIP}").set_permission("kite.fly", True).changes)
    with pytest.raises(ErasedSaveError) as failure:
        save_unsaved(workspace)
    assert failure.value.extent is Extent.NOTHING
    assert [edit.label for edit in workspace.unsaved_edits] == ["fly"] and not list(workspace.saver.past_saves())


def test_an_undo_that_the_server_erases_can_be_made_again(combined, run):
    assert run("grant", "Pip", "kite.fly", "-d", combined.root).status == 0
    combined.meanwhile = lambda: combined.execute(f"lp user {PIP} permission set kite.fly true")
    assert run("undo", "-d", combined.root).status == 2
    combined.meanwhile = lambda: None
    assert run("undo", "-d", combined.root).status == 0
    assert run("check", "Pip", "kite.fly", "-d", combined.root).status == 1


@pytest.mark.parametrize(
    ("broken", "content"),
    [("groups/event.yml", "- *\n"), ("tracks/event.yml", "- *\n"), ("groups/old.yml", b"# caf\xe9\n")],
)
def test_a_file_that_stops_the_sync_is_named(broken, content, tmp_path, run):
    with GameServer(tmp_path, "yaml") as server:
        server.start().with_rcon()
        lay_out(tmp_path / STORE, {broken: content})
        done = run("grant", "Pip", "kite.fly", "-d", tmp_path, "--json").json
        assert broken in done["notice"] and [broken in caution["text"] for caution in done["cautions"]] == [True]
