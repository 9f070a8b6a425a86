import errno
import os
import re
import stat
import subprocess
import sys
from contextlib import ExitStack

import pytest

from permtui.editing.editor import Editor
from permtui.model.errors import SaveError
from permtui.storage.luckperms.h2 import replacing
from permtui.storage.luckperms.h2.java import Java
from permtui.storage.luckperms.h2.writer import H2Plan
from permtui.storage.server import locks
from tests.support import h2, stores
from tests.support.files import LUCKPERMS, PIP, contents, lay_out, value
from tests.support.locks import locked

KILLED_AT = """
import os, signal, sys
from permtui.cli import main
moment, real = sys.argv.pop(1), os.replace
def replace(old, new):
    if str(new).endswith(".mv.db"):
        if moment == "after":
            real(old, new)
        os.kill(os.getpid(), signal.SIGKILL)
    real(old, new)
os.replace = replace
main()
"""


@pytest.fixture
def store(tmp_path):
    return stores.build("h2", tmp_path, None)


@pytest.fixture
def file(store):
    return store.root / LUCKPERMS / h2.NEW


@pytest.fixture
def edited(store, opened):
    workspace = opened(store.location)
    edit = Editor(workspace.engine, "group:chief").set_permission("a.b", True)
    workspace.stage(edit.label, edit.changes)
    return workspace


def at_last_stage(action):
    return lambda done, total: done == total - 1 and action()


def test_a_save_keeps_text_as_text_and_the_files_owner_and_mode(store, file, opened):
    text = " \"q\", 'x' $$ \\n\\ ; -- é😀 "
    owner = (4321, 4322) if os.geteuid() == 0 else (os.geteuid(), os.getegid())
    os.chown(file, *owner)
    file.chmod(0o640)
    names = sorted(os.listdir(file.parent))
    workspace = opened(store.location)
    edit = Editor(workspace.engine, f"user:{PIP}").set_option("title", text)
    workspace.stage(edit.label, edit.changes)

    assert "The server is stopped" in workspace.save().notice

    status = file.stat()
    assert (status.st_uid, status.st_gid, stat.S_IMODE(status.st_mode)) == (*owner, 0o640)
    assert sorted(os.listdir(file.parent)) == names
    joined = "luckperms_user_permissions, luckperms_actions WHERE permission LIKE 'meta.title.%'"
    assert h2.select(file, f"SELECT permission, type, acted_uuid, action FROM {joined}") == [
        (f"meta.title.{text}", "U", PIP, f"meta set title {text}")
    ]


@pytest.mark.parametrize("lock", [f"{LUCKPERMS}/{h2.NEW}", "world/session.lock"])
def test_a_running_server_gets_commands_and_a_dry_run_still_shows_the_rows(store, file, run, lock):
    before = file.read_bytes()
    with locked(store.root / lock):
        done = run("grant", "pip", "a.b", "-d", store.location)
        preview = run("grant", "pip", "a.b", "--dry-run", "-d", store.location)
    assert (done.status, done.out) == (2, f"lp user {PIP} permission set a.b true\n")
    assert "running" in done.err
    assert "a.b" in preview.out
    assert file.read_bytes() == before


@pytest.mark.parametrize(("method", "name"), [("h2", h2.NEW), ("old-h2", h2.OLD)])
def test_a_server_whose_backup_plugin_has_read_the_file_keeps_it(tmp_path, run, method, name):
    file = stores.build(method, tmp_path, None).root / LUCKPERMS / name
    with h2.held_open(file) as server:
        server(f"CALL LENGTH(FILE_READ('{file}'))")
        assert locks.lock_holder(file) is None
        assert run("grant", "pip", "a.b", "--force", "-d", tmp_path).status == 2
        server("INSERT INTO luckperms_groups VALUES ('later')")
    assert ("later",) in h2.select(file, "SELECT name FROM luckperms_groups")


def test_where_the_server_may_be_running_it_takes_force(store, file, run, monkeypatch):
    monkeypatch.setattr(locks, "is_open_for_writing", lambda _: None)
    monkeypatch.setattr(locks, "was_closed_cleanly", lambda _: False)
    for command, holds in ((["grant", "pip", "a.b"], True), (["undo"], False)):
        before = file.read_bytes()
        refused = run(*command, "-d", store.location)
        assert refused.status == 2 and "--force" in refused.err and file.read_bytes() == before
        assert run(*command, "--force", "-d", store.location).status == 0
        assert (run("check", "pip", "a.b", "-d", store.location).status == 0) == holds


@pytest.mark.parametrize("moment", ["while the copy is written", "between the last check and the rename"])
def test_a_server_that_starts_during_a_save_keeps_its_file(store, file, edited, monkeypatch, moment):
    before, inode, link = contents(store.root), file.stat().st_ino, os.link
    with ExitStack() as server:

        def start():
            server.enter_context(locked(file))

        if "rename" in moment:
            monkeypatch.setattr(os, "link", lambda *paths: (start(), link(*paths)))
        with pytest.raises(SaveError, match=r"server.*Nothing was saved"):
            edited.save(progress=None if "rename" in moment else at_last_stage(start))
    assert (contents(store.root), file.stat().st_ino) == (before, inode)
    assert edited.unsaved
    assert not list(edited.saver.past_saves())


def test_a_file_that_changes_during_a_save_keeps_that_change_too(file, edited):
    theirs = [file.read_bytes().replace(b"new.perk", b"new.perq")]
    edited.save(progress=at_last_stage(lambda: theirs and file.write_bytes(theirs.pop())))
    assert value(edited, "pip", "a.b") is value(edited, "pip", "new.perq") is True
    assert not edited.unsaved


@pytest.mark.parametrize(("method", "name"), [("h2", h2.NEW), ("old-h2", h2.OLD)])
def test_saves_to_the_file_that_a_killed_server_left(tmp_path, run, method, name):
    file = stores.build(method, tmp_path, None).root / LUCKPERMS / name
    with h2.held_open(file) as server:
        server("SET RETENTION_TIME 0")  # as in a file that has been in use for a while
        for number in range(40):
            server(f"INSERT INTO luckperms_groups VALUES ('g{number}')")
        server("SET RETENTION_TIME 45000")
        left = file.read_bytes()
    file.write_bytes(left)

    assert run("grant", "g39", "a.b", "-d", tmp_path).status == 0

    created = [re.search(rb"created:\w+", content)[0] for content in (left, file.read_bytes())]
    assert name == h2.OLD or created[0] != created[1], "a recovered file is not safe to go on with"
    h2.execute(file, "DELETE FROM luckperms_groups WHERE name = 'g0'")
    joined = "luckperms_groups g JOIN luckperms_group_permissions p ON g.name = p.name AND g.name LIKE 'g%'"
    assert h2.select(file, f"SELECT g.name, permission FROM {joined}") == [("g39", "a.b")]


@pytest.mark.parametrize(("method", "name"), [("h2", h2.NEW), ("old-h2", h2.OLD)])
def test_a_file_that_a_save_has_swollen_is_compacted(tmp_path, run, monkeypatch, method, name):
    file = stores.build(method, tmp_path, None).root / LUCKPERMS / name
    with h2.held_open(file) as server:
        server("CREATE TABLE dead AS SELECT SPACE(1000) || X AS text FROM SYSTEM_RANGE(1, 2000)")
        server("DROP TABLE dead")
        swollen = file.read_bytes()
    file.write_bytes(swollen)
    monkeypatch.setattr("permtui.storage.luckperms.h2.writer._MOST_GROWTH", 0)
    assert run("grant", "chief", "a.b", "-d", tmp_path).status == 0
    assert file.stat().st_size < len(swollen) / 10
    assert h2.select(file, "SELECT name FROM luckperms_group_permissions WHERE permission = 'a.b'") == [("chief",)]


def test_whatever_fails_the_file_stays_as_it_was(store, edited, monkeypatch):
    before, statement = contents(store.root), H2Plan._statement

    def full_disk(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    def and_more(*given):
        return f"{statement(*given)}; DELETE FROM luckperms_tracks"

    faults = {
        "No space left": (replacing.shutil, "copyfileobj", full_disk),
        "The server uses H2 2.1.214": (Java, "true_version", lambda _: "2.2.224"),
        "would not read back": (H2Plan, "_statement", lambda *_: "CALL 1"),
        "track:ladder, which was not edited": (H2Plan, "_statement", and_more),
    }
    for words, fault in faults.items():
        with monkeypatch.context() as patch, pytest.raises(SaveError, match=f"{words}.*Nothing was saved"):
            patch.setattr(*fault)
            edited.save()
        assert contents(store.root) == before
    edited.save()
    assert not edited.unsaved


@pytest.mark.parametrize("moment", ["before", "after"])
def test_a_kill_leaves_the_old_file_or_the_new(store, file, run, moment, tmp_path_factory, monkeypatch):
    scratch = tmp_path_factory.mktemp("scratch")
    monkeypatch.setenv("TMPDIR", str(scratch))
    monkeypatch.setattr("tempfile.tempdir", str(scratch))
    before = contents(store.root)
    command = [sys.executable, "-c", KILLED_AT, moment, "grant", "pip", "a.b", "-d", store.location]
    assert subprocess.run(command).returncode == -9

    assert (file.read_bytes() == before[f"{LUCKPERMS}/{h2.NEW}"]) == (moment == "before")
    assert run("check", "pip", "a.b", "-d", store.location).status == (moment == "before")
    assert contents(store.root).keys() == before.keys() and not list(scratch.iterdir())
    next_save = ["undo"] if moment == "after" else ["grant", "pip", "c.d"]
    assert run(*next_save, "-d", store.location).status == 0
    assert run("check", "pip", "a.b", "-d", store.location).status == 1
    assert contents(store.root).keys() == before.keys()


def test_a_link_is_followed_and_a_hard_link_is_warned_of(store, file, opened):
    real = lay_out(store.root / "disk", {"keep": ""}) / "real.mv.db"
    file.rename(real)
    file.symlink_to(real)
    os.link(real, store.root / "backup")
    workspace = opened(store.location)
    edit = Editor(workspace.engine, "group:chief").set_permission("a.b", True)
    workspace.stage(edit.label, edit.changes)
    assert "hard links" in workspace.save().warnings[0]
    assert file.is_symlink()
    assert real.read_bytes() != (store.root / "backup").read_bytes()


def test_one_save_spans_h2_and_files(store, opened):
    methods = "user: h2, group: yaml, track: h2, uuid: h2, log: h2"
    files = {
        "config.yml": f"split-storage: {{enabled: true, methods: {{{methods}}}}}\n",
        "yaml-storage/groups/chief.yml": "name: chief\n",
    }
    lay_out(store.root / LUCKPERMS, files)
    workspace = opened(store.location)
    for subject, node in (("group:chief", "a.b"), (f"user:{PIP}", "c.d")):
        edit = Editor(workspace.engine, subject).set_permission(node, True)
        workspace.stage(edit.label, edit.changes)
    workspace.save()
    assert [value(opened(store.location), "pip", node) for node in ("a.b", "c.d")] == [True, True]
