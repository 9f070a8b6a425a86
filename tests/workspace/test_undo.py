import os
import time

import pytest

from permtui.editing.editor import Editor
from permtui.model.errors import NotSavedError, SaveError
from permtui.storage.saving import atomic
from permtui.workspace.live.route import route_of
from permtui.workspace.saving import recent_saves
from tests.support import stores
from tests.support.files import LUCKPERMS, PIP, STORE, contents, lay_out, own_format, paper_server, value

SPLIT = "split-storage: {enabled: true, methods: {user: sqlite, group: yaml, log: sqlite}}\n"
HELPER = "name: helper\npermissions:\n- homes.*\n"


class KilledError(BaseException):
    """Stands for a kill after the commit, where nothing is cleaned up."""


def test_a_save_to_a_stale_store_is_not_undone_in_the_live_one(tmp_path, run):
    stale = {f"{LUCKPERMS}/json-storage/groups/default.json": '{"permissions": [{"permission": "*"}]}'}
    folder = paper_server(tmp_path, more=stale) / LUCKPERMS / "json-storage"
    before = contents(tmp_path)
    assert run("unset", "default", "*", "-d", folder).status == 0
    assert "no save to take back" in run("undo", "-d", tmp_path).err
    assert run("undo", "-d", folder).status == 0 and contents(tmp_path) == before


def test_one_store_has_one_history_however_it_is_reached(tmp_path, run):
    before = contents(paper_server(tmp_path / "one"))
    lay_out(tmp_path / "two", {f"{LUCKPERMS}/config.yml": "storage-method: yaml\n"})
    (tmp_path / "two" / STORE).symlink_to(tmp_path / "one" / STORE)
    run("grant", "default", "a.b", "-d", tmp_path / "one" / STORE)
    assert run("undo", "-d", tmp_path / "two").status == 0
    assert "a.b" not in (tmp_path / "one" / STORE / "groups/default.yml").read_text()
    assert contents(tmp_path / "one").keys() == before.keys()


def test_a_sqlite_url_names_its_own_tables_which_are_not_the_servers(tmp_path, run, opened):
    for prefix in ("other_", "luckperms_"):
        stores.build("sqlite", tmp_path, None, prefix=prefix)
    url = f"sqlite:///{tmp_path / LUCKPERMS}/luckperms-sqlite.db?table-prefix=other_"
    saved = " ".join(run("unset", "default", "lamp.use", "-d", url).out.split())
    assert "Saved other_group_permissions. The server is set to another store" in saved
    assert route_of(opened(url)).server is None
    assert [run("undo", "-d", location).status for location in (tmp_path, url)] == [2, 0]


def test_a_refused_save_leaves_nothing_to_undo(tmp_path, run, private_home):
    built = stores.build("sqlite", tmp_path, None)
    with built.engine.connect() as connection:
        refusal = "BEFORE INSERT ON luckperms_group_permissions BEGIN SELECT RAISE(ABORT, 'no'); END"
        connection.exec_driver_sql(f"CREATE TRIGGER refusing {refusal}")
    assert run("grant", "default", "a.b", "-d", tmp_path).status == 2
    assert not list(private_home.glob("state/**/history/*"))


@pytest.mark.parametrize("joins", [False, True])
@pytest.mark.parametrize("command", [["group", "rename", "chief", "boss"], ["grant", PIP, "a.b"]])
def test_undo_takes_back_the_players_row_that_came_with_the_save_unless_they_joined(tmp_path, run, command, joins):
    with stores.build("sqlite", tmp_path, None).engine.connect() as connection:
        execute, his = connection.exec_driver_sql, f"WHERE uuid = '{PIP}'"
        execute(f"DELETE FROM luckperms_players {his}")
        assert run(*command, "-d", tmp_path).status == 0
        if joins:
            execute(f"UPDATE luckperms_players SET username = 'pip' {his}")
        assert run("undo", "-d", tmp_path).status == 0
        assert execute(f"SELECT username FROM luckperms_players {his}").all() == [("pip",)] * joins


def test_undo_never_brings_back_a_deleted_group(tmp_path, run):
    file = paper_server(tmp_path, helper=HELPER) / STORE / "groups/helper.yml"
    run("grant", "default", "a.b", "-d", tmp_path)
    run("unset", "helper", "homes.*", "-d", tmp_path)
    file.unlink()
    refused = run("undo", "-d", tmp_path)
    assert refused.status == 2 and "group:helper has been deleted since" in refused.err
    assert run("undo", "--force", "-d", tmp_path).status == 0 and not file.exists()
    assert "a.b" in run("undo", "-d", tmp_path).out


def test_undoing_a_rename_does_not_quietly_bring_back_the_group_if_that_is_deleted(tmp_path, run):
    folder = paper_server(tmp_path, helper=HELPER) / STORE / "groups"
    run("group", "rename", "helper", "mod", "-d", tmp_path)
    (folder / "mod.yml").unlink()
    assert "brings it back as group:helper" in run("undo", "-d", tmp_path).err
    assert not (folder / "helper.yml").exists()


def test_only_the_save_that_was_shown_is_taken_back(tmp_path, run, opened):
    run("grant", "default", "a", "-d", paper_server(tmp_path))
    workspace = opened(tmp_path)
    workspace.saver.undo(dry_run=True)
    run("grant", "default", "b", "-d", tmp_path)
    before = contents(tmp_path)
    with pytest.raises(SaveError, match="meanwhile"):
        workspace.undo_save()
    assert contents(tmp_path) == before


@pytest.fixture
def half_made(tmp_path, opened, monkeypatch):
    """A save to two files, killed once committed. Someone changes the second before it can be finished."""

    def killed(*_):
        raise KilledError

    workspace = opened(own_format(tmp_path, group_a="name: A\n", group_b="name: B\n"))
    for subject in ("group:a", "group:b"):
        workspace.stage(*Editor(workspace.engine, subject).set_permission("x", True)[:2])
    with monkeypatch.context() as patched, pytest.raises(KilledError):
        patched.setattr(atomic, "_finish", killed)
        workspace.save()
    (tmp_path / "subjects/group/b.yml").write_text("name: Bee\n")
    return tmp_path / "subjects/group"


@pytest.mark.parametrize("cure", ["finish", "keep", "undo"])
def test_a_half_made_save_stays_a_problem_until_settled(tmp_path, half_made, run, opened, cure):
    assert all("half made" in run("lint", "-d", tmp_path).out for _ in range(2))
    watching, rival = opened(tmp_path), half_made / ".b.yml.permtui-unsaved"
    if cure == "undo":
        assert run("undo", "-d", tmp_path).status == 0
    else:
        rival.rename(half_made / "b.yml") if cure == "finish" else rival.unlink()
    watching.reload(None)
    assert not watching.data.problems and not list(tmp_path.rglob(".*"))
    assert ("x: true" in (half_made / "a.yml").read_text()) == (cure != "undo")


def test_past_saves_tell_when_who_and_what(tmp_path, opened):
    workspace = opened(paper_server(tmp_path))
    for node in ("a", "b"):
        workspace.stage(*Editor(workspace.engine, "group:default").set_permission(node, True)[:2])
        workspace.save()
    last, first = opened(tmp_path, read_only=True).saver.past_saves()
    assert (last.label, first.label) == ("Grant b on default", "Grant a on default")
    assert last.who.startswith("permtui@") and abs(last.time - time.time()) < 60
    assert [entry.node for change in first.changes for entry in change.after] == ["a"]


def test_a_split_save_that_the_files_refuse_leaves_the_database_alone(tmp_path, opened, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    stores.build("yaml", tmp_path, None)
    stores.build("sqlite", tmp_path, None, SPLIT)
    workspace, before = opened(tmp_path), contents(tmp_path)
    for subject in ("group:default", f"user:{PIP}"):
        workspace.stage(*Editor(workspace.engine, subject).set_permission("x", True)[:2])
    monkeypatch.setattr(atomic, "_prepare", full)
    with pytest.raises(NotSavedError):
        workspace.save()
    assert contents(tmp_path) == before


def test_a_split_save_killed_between_its_stores_can_be_undone(tmp_path, opened, monkeypatch):
    def killed(*_):
        raise KilledError

    stores.build("yaml", tmp_path, None)
    stores.build("sqlite", tmp_path, None, SPLIT)
    workspace = opened(tmp_path)
    for subject in ("group:default", f"user:{PIP}"):
        workspace.stage(*Editor(workspace.engine, subject).set_permission(subject[0], True)[:2])
    with monkeypatch.context() as patched, pytest.raises(KilledError):
        patched.setattr(os, "rename", killed)
        workspace.save()
    later = opened(tmp_path)
    assert [value(later, PIP, node) for node in "ug"] == [True, None]
    later.undo_save()
    assert value(later, PIP, "u") is None


def reverted_saves(run, root):
    return [problem for problem in run("lint", "--json", "-d", root).json["problems"] if problem["kind"] == "reverted"]


class TestARevertedSave:
    @pytest.fixture
    def erase(self, tmp_path, run):
        """Does what a server with combined files does at its next save, if it never loaded ours."""
        stores.build("yaml-combined", tmp_path, None, "watch-files: false\n")
        file = tmp_path / STORE / "users.yml"
        old = file.read_text()
        run("grant", "Pip", "kit.daily", "-d", tmp_path)
        return lambda: file.write_text(old.replace("old.perk", "other.perk"))

    def test_is_told_once_and_stays_a_problem_until_made_again(self, tmp_path, run, erase):
        assert "reverted" not in run("check", "Pip", "a", "-d", tmp_path).err
        erase()
        assert ["reverted" in run("track", "list", "-d", tmp_path).err for _ in range(2)] == [True, False]
        assert "reverted" in run("check", "Pip", "a", "-d", tmp_path).err
        [problem] = reverted_saves(run, tmp_path)
        assert "user:Pip" in problem["message"]
        run("grant", "Pip", "kit.daily", "-d", tmp_path)
        assert not reverted_saves(run, tmp_path)

    def test_is_noticed_while_open(self, tmp_path, opened, erase):
        workspace = opened(tmp_path)
        erase()
        assert workspace.reload(None) and "has been reverted" in workspace.warnings[0]

    @pytest.mark.parametrize("command", [["undo"], ["unset", "Pip", "kit.daily"]])
    def test_is_not_what_permtui_itself_took_back(self, tmp_path, run, erase, command):
        run(*command, "-d", tmp_path)
        assert "reverted" not in "".join(run("lint", "-d", tmp_path)[1:])

    @pytest.mark.parametrize(
        ("command", "reverted"),
        [("permission unset kit.daily", False), ("permission clear", False), ("permission set other.perk true", True)],
    )
    def test_is_not_what_an_admin_unset_in_the_game(self, tmp_path, run, erase, command, reverted):
        erase()
        with (tmp_path / STORE / "actions.txt").open("a") as log:
            target = f'{{"type":"USER","uniqueId":"{PIP}","name":"Pip"}}'
            head = f'"timestamp":{int(time.time())},"source":{{"name":"Sam"}}'
            log.write(f'{{{head},"target":{target},"description":"{command}"}}\n')
        assert ("reverted" in run("lint", "-d", tmp_path).out) == reverted

    def test_is_not_a_file_that_has_only_just_gone(self, tmp_path, run, opened, monkeypatch, erase):
        monkeypatch.setattr(recent_saves, "ABSENT_SECONDS", 3600)
        workspace = opened(tmp_path)
        os.unlink(tmp_path / STORE / "users.yml")
        workspace.reload(None)
        assert not workspace.warnings
        monkeypatch.setattr(recent_saves, "ABSENT_SECONDS", 0)
        assert workspace.keep_time() and "has been reverted" in workspace.warnings[0]
