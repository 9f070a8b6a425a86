import os
import shutil
import stat
import subprocess

import pytest

from permtui.storage.luckperms.h2 import file as h2_file
from permtui.storage.luckperms.h2 import store as h2_store
from tests.support import databases, h2, stores
from tests.support.commands import PERMTUI
from tests.support.files import KIT, LUCKPERMS, PIP, contents, explain, lay_out, recorded, value
from tests.support.waiting import until

GRANT = f"INSERT INTO luckperms_user_permissions VALUES (900, '{KIT}', 'a.b', TRUE, 'global', 'global', 0, '{{}}')"


@pytest.fixture
def store(tmp_path):
    return stores.build("h2", tmp_path, None)


@pytest.fixture
def file(store):
    return store.root / LUCKPERMS / h2.NEW


def without_java(monkeypatch):
    monkeypatch.setenv("PATH", "/nowhere")
    monkeypatch.delenv("JAVA_HOME", raising=False)


def test_runs_no_jar_from_the_data_folder_without_the_right_checksum(store, run, monkeypatch):
    monkeypatch.delenv("PERMTUI_H2_JAR", raising=False)
    lay_out(store.root / LUCKPERMS, {"libs/h2-driver-2.1.214.jar!readme": "not the driver"})
    done = run("check", "pip", "lamp.use", "-d", store.location)
    assert done.status == 2
    assert all(words in done.err for words in ("checksum", "PERMTUI_H2_JAR", "/lp export"))
    monkeypatch.setenv("PERMTUI_H2_JAR", str(databases.H2_JAR))
    assert run("check", "pip", "lamp.use", "-d", store.location).status == 0


def test_without_java_gives_the_export_route(tmp_path, run, monkeypatch):
    lay_out(tmp_path / LUCKPERMS, {"config.yml": "server: global\n", "luckperms-h2-v2.mv.db": "H:2"})
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.delenv("JAVA_HOME", raising=False)
    done = run("check", "pip", "a.b", "-d", tmp_path)
    assert done.status == 2
    assert "Java" in done.err and "/lp export" in done.err


def test_follows_its_file_and_keeps_the_last_good_data(store, opened, tmp_path_factory):
    workspace = opened(store.location)
    file = store.root / LUCKPERMS / "luckperms-h2-v2.mv.db"
    other = lay_out(tmp_path_factory.mktemp("other"), recorded("luckperms-sql")["h2-00"]["files"])
    file.write_bytes(b"torn" * 4096)
    workspace.reload([file])
    assert explain(workspace, "pip", "lamp.use").doubts[0].stale
    file.write_bytes((other / LUCKPERMS / file.name).read_bytes())
    workspace.reload([file])
    assert "group:chief" not in workspace.data.records
    assert not workspace.data.problems


def test_follows_a_running_server_and_rereads_only_those_who_changed(store, file, opened):
    with h2.held_open(file) as server:
        workspace = opened(store.location)
        workspace.load_players(lambda *_: None)
        before = workspace.data
        server(GRANT)
        assert workspace.source.has_news()
        workspace.reload()
        assert value(workspace, "kit", "a.b") is True
        assert workspace.data.record(f"user:{PIP}") is before.record(f"user:{PIP}")
        assert workspace.data.record("group:chief") is before.record("group:chief")
        server("DELETE FROM luckperms_group_permissions WHERE permission = 'gate.*'")
        workspace.reload(None)
        assert value(workspace, "pip", "gate.shut") is None


def test_an_unchanged_file_needs_no_java_and_its_cache_is_private(store, file, run, monkeypatch, private_home):
    first = run("who-can", "lamp.use", "--json", "-d", store.location)
    (cached,) = (private_home / "cache/permtui/h2").iterdir()
    assert [stat.S_IMODE(path.stat().st_mode) for path in (cached, cached.parent)] == [0o600, 0o700]
    without_java(monkeypatch)
    file.touch()
    assert run("who-can", "lamp.use", "--json", "-d", store.location) == first

    refused = run("grant", "pip", "a.b", "-d", store.location)
    assert (refused.status, refused.out) == (2, f"lp user {PIP} permission set a.b true\n")
    assert "takes Java" in refused.err

    cached.write_bytes(cached.read_bytes().replace(b"lamp.use", b"lamp.usa"))
    assert "takes Java" in run("check", "pip", "lamp.use", "-d", store.location).err


def test_a_change_that_leaves_size_and_times_alone_is_still_seen(store, file, run, opened, monkeypatch):
    monkeypatch.setattr(h2_store, "signature", lambda _: (1, 1, 1, 1))
    monkeypatch.setattr(h2_store, "_COARSEST_CLOCK_SECONDS", 1.5)
    changed = file.read_bytes().replace(b"new.perk", b"new.perq")
    assert run("check", "pip", "new.perk", "-d", store.location).status == 0
    workspace, before = opened(store.location), file.stat()
    file.write_bytes(changed)
    os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))

    assert run("check", "pip", "new.perk", "-d", store.location).status == 1
    until(workspace.source.has_news)
    workspace.reload()
    assert value(workspace, "pip", "new.perq") is True


def test_java_is_replaced_when_it_dies_and_leaves_nothing_behind(store, file, opened, monkeypatch, tmp_path_factory):
    scratch = tmp_path_factory.mktemp("scratch")
    monkeypatch.setattr("tempfile.tempdir", str(scratch))
    abandoned = lay_out(scratch / "permtui-h2-killed", {"files/copy.mv.db": "players' data"})
    os.utime(abandoned, (0, 0))
    started, start = [], h2_file.Java
    monkeypatch.setattr(h2_file, "Java", lambda *how: (started.append(start(*how)), started[-1])[1])
    workspace = opened(store.location)
    started[0].kill()
    until(lambda: not started[0].is_alive)
    file.write_bytes(file.read_bytes().replace(b"new.perk", b"new.perq"))
    workspace.reload()
    assert value(workspace, "pip", "new.perq") is True
    workspace.close()
    assert [java.is_alive for java in started] == [False, False]
    assert not list(scratch.iterdir())


def test_another_prefix_is_not_served_from_the_cache(store, run):
    assert run("check", "pip", "lamp.use", "-d", store.location).status == 0
    lay_out(store.root / LUCKPERMS, {"config.yml": 'storage-method: h2\ndata:\n  table-prefix: "it\'s_"\n'})
    done = run("check", "pip", "lamp.use", "-d", store.location)
    assert done.status == 2
    assert "IT'S_GROUPS" in done.err and "table prefix" in done.err


def test_a_value_that_looks_like_the_end_of_a_row_is_never_misread(store, file, run):
    h2.execute(file, GRANT.replace("'a.b'", "'a' || CHAR(0) || CHAR(10) || 'b'"))
    done = run("check", "pip", "lamp.use", "-d", store.location)
    assert done.status == 2
    assert "luckperms_user_permissions holds a NUL" in done.err


@pytest.mark.skipif(not shutil.which("javac"), reason="there is no Java compiler")
def test_java_source_in_a_database_is_not_run(store, file, run):
    h2.execute(
        file,
        'CREATE ALIAS computed AS $$ String computed() { return "default"; } $$',
        "DROP TABLE luckperms_groups",
        "CREATE VIEW luckperms_groups AS SELECT computed() AS name",
    )
    before = contents(store.root)
    assert run("check", "pip", "lamp.use", "-d", store.location).status == 2
    assert contents(store.root) == before


def test_an_old_file_is_known_by_its_header_and_asks_for_its_own_driver(tmp_path, run, monkeypatch):
    databases.need_h2()
    monkeypatch.delenv("PERMTUI_H2_JAR", raising=False)
    lay_out(tmp_path, {"luckperms-h2-v1-backup.mv.db": "H:2,block:2,blockSize:1000,format:1,version:1\n"})
    done = run("check", "pip", "a.b", "-d", tmp_path / "luckperms-h2-v1-backup.mv.db")
    assert done.status == 2
    assert "H2 1.4.199, and there is no libs/h2-driver-1.4.199.jar" in done.err


@pytest.mark.parametrize(
    ("content", "words"), [(b"", "empty, or cut short"), (b"torn" * 4096, "File corrupted")], ids=len
)
def test_a_damaged_file_is_named_and_its_copy_is_not(store, file, run, content, words):
    file.write_bytes(content)
    done = run("check", "pip", "a.b", "-d", store.location)
    assert done.status == 2
    assert h2.NEW in done.err and words in done.err and "copy.mv.db" not in done.err


def test_a_java_that_does_not_start_is_quoted(store, run, monkeypatch, tmp_path):
    lay_out(tmp_path, {"bin/java": "#!/bin/sh\necho No Java runtime present.\n"})
    (tmp_path / "bin/java").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    assert "Java ended unexpectedly: No Java runtime present." in run("lint", "-d", store.location).err


def test_a_memory_cap_that_keeps_java_from_starting_is_named(store):
    capped = ["sh", "-c", 'ulimit -v 300000; exec "$@"', "sh", *PERMTUI, "check", "pip", "a.b", "-d", store.location]
    done = subprocess.run(capped, capture_output=True, text=True)
    assert done.returncode == 2 and "cannot start for lack of memory, under a cap of 292 MB" in done.stderr


def test_the_driver_of_luckperms_5_0_is_looked_for_in_lib(tmp_path, run, monkeypatch):
    databases.need_h2()
    monkeypatch.delenv("PERMTUI_H2_JAR", raising=False)
    lay_out(tmp_path, {h2.OLD: "H:2,block:2,format:1,version:1\n", "lib/h2_driver-1.4.199.jar!x": "not the driver"})
    assert "lib/h2_driver-1.4.199.jar does not have the checksum" in run("lint", "-d", tmp_path).err
