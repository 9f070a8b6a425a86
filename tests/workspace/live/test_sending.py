"""Saving and undoing through a running server's console, from the command line."""

from copy import deepcopy

import pytest
from rcon.exceptions import WrongPassword
from rcon.source import Client

from permtui.editing.editor import Editor
from permtui.editing.groups import rename_group
from permtui.model.errors import Extent
from permtui.storage.console import base
from permtui.workspace.live.saving import PartlySavedError, save_unsaved
from permtui.workspace.live.sent_log import sent_commands
from permtui.workspace.live.waiting import clear_if_shown, waiting
from permtui.workspace.saving import saver
from permtui.workspace.saving.saver import ConflictError
from tests.support.files import KIT, PIP
from tests.support.game_server import PASSWORD, GameServer
from tests.support.lp_commands import Held

GRANT = "lp group chief permission set kite.fly true"
PROMOTION = [
    f"lp user {KIT} {words}"
    for words in ("parent add chief", "parent switchprimarygroup chief", "permission unset group.default")
]


def test_the_tests_rcon_server_suits_a_client_by_others(server):
    server.rcon.reply = "done"
    with Client("127.0.0.1", server.rcon.port, passwd=PASSWORD, timeout=30) as client:
        assert client.run("lp", "sync") == "done"
    with pytest.raises(WrongPassword), Client("127.0.0.1", server.rcon.port, passwd="wrong", timeout=30):
        pass
    assert server.lines == ["lp sync"]


@pytest.mark.parametrize("method", ["hocon", "toml", "h2"])
def test_a_fix_is_made_live_and_taken_back(method, tmp_path, run, opened):
    with GameServer(tmp_path, method) as server:
        server.start().with_rcon()
        done = run("grant", "chief", "kite.fly", "-d", tmp_path)
        assert (done.status, done.err) == (0, "") and "Saved through RCON" in done.out
        assert run("check", "Pip", "kite.fly", "-d", tmp_path).status == 0
        undone = run("undo", "-d", tmp_path, "--json").json
        assert (undone["saved"], undone["via"]) == (True, "RCON")
        assert run("check", "Pip", "kite.fly", "-d", tmp_path).status == 1
        assert "no save to take back" in run("undo", "-d", tmp_path).err
        assert server.lines == [GRANT, "lp group chief permission unset kite.fly"]
        listed = sent_commands(opened(tmp_path))
        assert [(sent.line, sent.via, sent.subject) for sent in listed] == [
            (line, "RCON", "group:chief") for line in reversed(server.lines)
        ]


def test_long_replies_are_not_taken_for_later_ones(server, run):
    server.rcon.reply = "x" * 10_000
    assert run("promote", "Kit", "-d", server.root).status == 0
    assert server.lines == PROMOTION


def test_a_reply_alone_is_no_save(server, run, impatient, monkeypatch):
    server.faults = {1: "ignore"}
    done = run("promote", "Kit", "-d", server.root, "--json")
    assert (done.status, done.json["saved"], done.json["extent"]) == (2, False, "unknown")
    assert server.lines == PROMOTION[:1] and done.json["commands"] == PROMOTION
    monkeypatch.setattr(saver, "LATE_SECONDS", 0)
    assert "no save to take back" in run("undo", "-d", server.root).err


@pytest.mark.parametrize("fault", ["ignore", "drop", "stall"])
def test_after_a_failure_what_took_effect_is_told_and_can_be_undone(fault, server, run, impatient, monkeypatch):
    monkeypatch.setattr(base, "ANSWER_SECONDS", 1.5)
    server.faults = {2: fault}
    done = run("promote", "Kit", "-d", server.root)
    assert done.status == 2
    assert "Took effect: + user:Kit  parent group:chief" in done.err and done.out.splitlines() == PROMOTION[1:]
    assert run("undo", "-d", server.root).status == 2
    assert run("undo", "--force", "-d", server.root).status == 0
    assert server.luckperms.users[KIT].parents() == ["default"]


@pytest.mark.parametrize("edit", [["grant", "chief", "kite.dig", "--for", "1h"], ["promote", "Kit"]])
def test_a_late_command_is_the_one_that_undo_takes_back(edit, server, run, impatient):
    run("grant", "chief", "kite.fly", "-d", server.root)
    before = deepcopy(vars(server.luckperms))
    server.faults = {2: "late"}
    assert run(*edit, "-d", server.root, "--json").json["extent"] == "unknown"
    assert run("undo", "-d", server.root).status == 2 and len(server.lines) == 2
    server.catch_up()
    assert vars(server.luckperms) != before
    assert run("undo", "-d", server.root).status == 0
    assert vars(server.luckperms) == before
    assert run("undo", "-d", server.root).status == 0 and server.lines[-1].endswith("unset kite.fly")


def test_the_explorer_settles_a_late_command_when_the_store_shows_it(server, opened, impatient):
    workspace = opened(server.root)
    workspace.stage("fly", Editor(workspace.engine, "group:chief").set_permission("kite.fly", True).changes)
    server.faults = {1: "late"}
    with pytest.raises(PartlySavedError) as failure:
        save_unsaved(workspace)
    assert failure.value.extent is Extent.UNKNOWN and workspace.unsaved
    assert [past.certain for past in workspace.saver.past_saves()] == [False]
    server.catch_up()
    workspace.reload(None)
    assert [(past.label, past.certain) for past in workspace.saver.past_saves()] == [("fly", True)]


def test_a_link_lost_after_the_last_command_costs_nothing(server, run):
    server.faults = {1: "run and drop"}
    assert run("grant", "chief", "kite.fly", "-d", server.root).status == 0


def test_the_rest_stays_unsaved_and_a_second_try_finishes_it(server, opened, impatient):
    workspace = opened(server.root)
    for node, value in (("kite.fly", True), ("kite.crash", False)):
        workspace.stage(node, Editor(workspace.engine, "group:chief").set_permission(node, value).changes)
    server.faults = {2: "drop"}
    with pytest.raises(PartlySavedError) as failure:
        save_unsaved(workspace)
    assert [edit.label for edit in workspace.unsaved_edits] == ["kite.fly"] and failure.value.left == [GRANT]
    assert save_unsaved(workspace).sent == [GRANT] and not workspace.unsaved and not workspace.warnings


def test_an_undo_that_stops_halfway_is_finished_by_the_next(server, run, impatient):
    run("promote", "Kit", "-d", server.root)
    server.faults = {5: "drop"}
    assert run("undo", "-d", server.root).status == 2
    assert run("undo", "-d", server.root).status == 0
    kit = server.luckperms.users[KIT]
    assert (kit.parents(), kit.primary) == (["default"], "default")


def test_a_conflict_is_found_before_anything_is_sent(server, opened):
    workspace = opened(server.root)
    workspace.stage("", Editor(workspace.engine, "group:chief").set_option("homes", "5").changes)
    server.execute("lp group chief meta set homes 7")
    with pytest.raises(ConflictError) as conflict:
        save_unsaved(workspace)
    assert server.rcon.connections == 0
    assert save_unsaved(workspace, conflict.value.changes).sent == ["lp group chief meta set homes 5"]


def test_a_rename_does_not_bring_back_a_group_that_was_deleted_since(server, opened):
    workspace = opened(server.root)
    workspace.stage("", rename_group(workspace.engine, "group:chief", "boss").changes)
    server.execute("lp deletegroup chief")
    with pytest.raises(ConflictError) as conflict:
        save_unsaved(workspace)
    assert ("group:boss", True) in [(change.subject, change.after) for change in conflict.value.changes]
    assert server.rcon.connections == 0


def test_undo_does_not_overwrite_a_later_change_unasked(server, run):
    run("option", "set", "chief", "homes", "5", "-d", server.root)
    server.execute("lp group chief meta set homes 7")
    assert "--force" in run("undo", "-d", server.root).err and len(server.lines) == 2
    assert run("undo", "--force", "-d", server.root).status == 0
    assert server.lines[2:] == ["lp group chief meta set homes 9"]


def test_a_refused_password_is_told_but_never_shown_or_stored(server, run, private_home):
    run("grant", "chief", "kite.sail", "-d", server.root)
    server.rcon.password = "another"
    done = run("grant", "chief", "kite.fly", "-d", server.root)
    assert (done.status, done.out) == (2, GRANT + "\n") and "RCON refused the password" in done.err
    kept = b"".join(path.read_bytes() for path in private_home.rglob("*") if path.is_file())
    assert b"kite.sail" in kept and b"hunter2" not in kept and "hunter2" not in done.err


def test_a_command_too_long_for_rcon_stops_the_save_before_it_starts(server, run):
    contexts = [word for number in range(12) for word in ("-c", f"{'k' * 60}{number}={'v' * 60}")]
    done = run("grant", "chief", "kite.fly", *contexts, "-d", server.root)
    assert done.status == 2 and "1,446 bytes at most" in done.err and not server.lines


def test_with_no_link_the_commands_are_given_and_an_undo_can_be_pasted_too(server, run):
    run("grant", "chief", "kite.fly", "-d", server.root)
    (server.root / "server.properties").write_text("enable-rcon=false\n")
    done = run("undo", "-d", server.root)
    assert done.status == 2 and "RCON is off" in done.err
    server.execute(done.out.strip())
    assert "it is so already" in run("undo", "-d", server.root).out
    assert "no save to take back" in run("undo", "-d", server.root).err


def test_waiting_edits_clear_when_the_store_shows_them_even_a_second_off(server, opened):
    workspace = opened(server.root)
    edit = Editor(workspace.engine, f"user:{PIP}").set_permission("kite.fly", True, (), 4_000_000_000)
    workspace.stage(edit.label, edit.changes)
    workspace.hand_over(workspace.unsaved)
    assert not clear_if_shown(workspace) and len(waiting(workspace)) == 1
    server.execute(f"lp user {PIP} permission settemp kite.fly true 3999999999")
    workspace.reload(None)
    assert clear_if_shown(workspace) and not workspace.unsaved


def test_a_waiting_removal_outlasts_a_file_that_is_missing_for_a_moment(server, opened):
    workspace = opened(server.root)
    workspace.stage("", Editor(workspace.engine, "group:chief").unset_permission("gate.*").changes)
    workspace.hand_over(workspace.unsaved)
    next(server.root.rglob("chief.conf")).unlink()
    workspace.reload(None)
    assert not clear_if_shown(workspace) and workspace.unsaved


@pytest.mark.parametrize("pasted_while", ["open", "closed"])
def test_a_waiting_edit_outlives_a_restart_and_is_undone_once_pasted(pasted_while, server, opened, run):
    first = opened(server.root)
    first.stage("fly", Editor(first.engine, "group:chief").set_permission("kite.fly", True, (), 4_000_000_000).changes)
    first.hand_over(first.unsaved)
    first.stage("dig", Editor(first.engine, "group:chief").set_permission("kite.dig", True, (), 0).changes)
    first.close()

    paste = "lp group chief permission settemp kite.fly true 3999999999"
    if pasted_while == "closed":
        server.execute(paste)
    workspace = opened(server.root)
    workspace.restore_unsaved()
    assert [edit.label for edit in waiting(workspace)] == ["fly"]
    if pasted_while == "open":
        server.execute(paste)
        workspace.reload(None)
    clear_if_shown(workspace)
    assert [edit.label for edit in workspace.unsaved_edits] == ["dig"] and not workspace.handed_over

    assert run("undo", "-d", server.root).status == 0
    assert server.lines[1:] == ["lp group chief permission unsettemp kite.fly"]


def test_an_edit_that_was_handed_over_and_then_sent_is_in_the_history_once(server, opened):
    workspace = opened(server.root)
    for node in ("kite.fly", "kite.dig"):
        workspace.stage(node, Editor(workspace.engine, "group:chief").set_permission(node, True, (), 0).changes)
    workspace.hand_over(workspace.unsaved)
    save_unsaved(workspace, progress=lambda *_: clear_if_shown(workspace))
    assert [len(past.changes) for past in workspace.saver.past_saves()] == [2]


def test_an_edit_that_no_command_can_make_is_not_offered_for_pasting(server, run):
    done = run("option", "set", "chief", "motto", 'say "hi"', "-d", server.root)
    assert done.status == 2 and done.err.endswith(". Nothing was saved.\n") and not server.lines


def test_a_value_that_h2_cannot_hold_is_never_sent_or_printed(tmp_path, run):
    with GameServer(tmp_path, "h2") as server:
        server.start().with_rcon()
        for text in ("x" * 200, "😀" * 100):
            done = run("option", "set", "chief", "homes", text, "-d", tmp_path)
            assert done.status == 2 and "holds 200" in done.err and "lp group" not in done.out and not server.lines
        assert run("option", "set", "chief", "homes", "é" * 189, "-d", tmp_path).status == 0


def test_what_no_command_can_bring_back_is_said_before_the_save(server, run):
    server.luckperms.groups["chief"].nodes.append(Held('meta.motto.say "hi"'))
    server.write_store()
    cautions = run("group", "delete", "chief", "--dry-run", "--json", "-d", server.root).json["cautions"]
    assert any(caution["kind"] == "store" and 'say "hi"' in caution["text"] for caution in cautions)


def test_the_undo_of_a_mended_primary_group_does_not_get_stuck(tmp_path, run):
    with GameServer(tmp_path, config="primary-group-calculation: parents-by-weight\n") as server:
        server.start().with_rcon()
        run("grant", "chief", "kite.fly", "-d", tmp_path)
        server.luckperms.users[PIP].primary = "helper"
        server.write_store()
        assert run("lint", "--fix", "-d", tmp_path).status != 2
        assert server.luckperms.users[PIP].primary == "chief"
        assert run("undo", "-d", tmp_path).status == run("undo", "-d", tmp_path).status == 0
        assert server.lines[-1].endswith("unset kite.fly")


@pytest.mark.parametrize("uuid", ["11111111-1111-4111-8111-111111111111", "00000000-0000-0000-0009-01f64f65c7c3"])
@pytest.mark.parametrize("group", [[], ["--group", "chief"]])
def test_a_player_added_through_the_console_keeps_their_name(uuid, group, server, run):
    assert run("player", "add", uuid, "--name", ".Ash", *group, "-d", server.root).status == 0
    assert run("grant", ".Ash", "kite.fly", "-d", server.root).status == 0
    assert server.lines[-1] == f"lp user {uuid} permission set kite.fly true"


def test_a_restore_and_an_apply_go_through_the_console(server, run, tmp_path):
    data, export = ["-d", server.root], tmp_path / "before.json.gz"
    assert run("backup", *data).status == run("export", export, *data).status == 0
    for mending in (["restore", "latest"], ["apply", export, "--players", "--prune"]):
        assert run("group", "rename", "chief", "rogue", *data).status == 0
        assert run(*mending, "--json", *data).json["via"] == "RCON"
        assert run("apply", export, "--players", "--prune", "--dry-run", "--json", *data).json["changes"] == []
        assert "chief" in server.luckperms.groups and "rogue" not in server.luckperms.groups
