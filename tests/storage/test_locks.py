import os
import shutil

import pytest

from permtui.model.errors import DataError
from permtui.storage.server import locks
from permtui.storage.server.locks import Running, lock_holder, server_state
from permtui.storage.server.properties import parse_properties
from tests.support.files import lay_out
from tests.support.locks import locked


@pytest.fixture
def server(tmp_path):
    files = {"server.properties": "level-name=my\\ map\n", "my map/session.lock": "☃", "lp/h2.mv.db": "H:2"}
    return lay_out(tmp_path / "live", files)


@pytest.mark.parametrize("name", ["my map/session.lock", "lp/h2.mv.db"])
def test_either_lock_shows_a_running_server_and_stays_held(server, name):
    h2 = [server / "lp/h2.mv.db"]
    assert server_state(server, h2).running is Running.NO
    with locked(server / name) as holder:
        assert server_state(server, h2)[:2] == (Running.YES, holder.pid)
        assert lock_holder(server / name) == holder.pid
    assert server_state(server, h2).running is Running.NO


@pytest.mark.parametrize("name", ["my map/session.lock", "lp/h2.mv.db"])
@pytest.mark.parametrize(
    ("has_leases", "sees_process", "running", "is_in_use"),
    [
        (True, True, Running.YES, True),
        (False, True, Running.YES, True),
        (True, False, Running.UNKNOWN, True),
        (False, False, Running.UNKNOWN, False),
    ],
)
def test_a_server_that_has_lost_its_lock_is_never_called_stopped(
    server, monkeypatch, name, has_leases, sees_process, running, is_in_use
):
    if not has_leases:
        monkeypatch.setattr(locks, "is_open_for_writing", lambda _: None)
    if not sees_process:
        monkeypatch.setattr(locks.processes, "writer_of", lambda _: None)
    with locked(server / name, backed_up=True) as holder:
        assert lock_holder(server / name) is None
        state = server_state(server, [server / "lp/h2.mv.db"])
    assert (state.running, state.is_in_use, state.pid) == (running, is_in_use, holder.pid if sees_process else 0)


def test_a_program_that_only_reads_the_file_is_no_server(server):
    h2 = server / "lp/h2.mv.db"
    with h2.open("rb"):
        assert server_state(server, [h2]).running is Running.NO
        assert locks.processes.writer_of(h2) is None


@pytest.mark.parametrize(
    ("mount", "header", "running"),
    [
        ("ext4 rw", "H:2,format:2", Running.NO),
        ("nfs4 rw,local_lock=none", "H:2,clean:1,format:2", Running.NO),
        ("nfs4 rw,local_lock=none", "H:2,format:2", Running.UNKNOWN),
        ("virtiofs rw", "H:2,format:2", Running.UNKNOWN),
        ("nfs rw,nolock", "H:2,clean:1,format:2", Running.UNKNOWN),
        ("fuse.sshfs rw", "H:2,clean:1,format:2", Running.UNKNOWN),
    ],
)
def test_on_a_shared_disk_only_h2s_own_mark_shows_that_it_is_closed(tmp_path, monkeypatch, mount, header, running):
    mounts = f"/dev/sda / ext4 rw 0 0\nhost:/ {tmp_path}/far\\040away {mount} 0 0\n"
    lay_out(tmp_path, {"mounts": mounts, "far away/h2.mv.db": header})
    monkeypatch.setattr(locks, "_MOUNTS", tmp_path / "mounts")
    assert server_state(None, [tmp_path / "far away/h2.mv.db"]).running is running


def test_the_lock_is_found_under_world_container(server):
    lay_out(server, {"bukkit.yml": "settings:\n  world-container: worlds\n"})
    with locked(server / "worlds/my map/session.lock"):
        assert server_state(server).running is Running.YES


def test_an_old_minecraft_or_a_proxy_shows_nothing(server):
    (server / "my map/session.lock").write_bytes(bytes(8))
    assert server_state(server).running is Running.UNKNOWN
    (server / "my map/session.lock").unlink()
    assert server_state(server).running is Running.UNKNOWN


@pytest.mark.parametrize("copy", [shutil.copy, os.link, os.symlink])
def test_a_backup_is_not_running_even_if_made_of_links(server, tmp_path, copy):
    backup = shutil.copytree(server, tmp_path / "backup", copy_function=copy)
    with locked(server / "my map/session.lock", cwd=server):
        assert server_state(server).running is Running.YES
        assert server_state(backup).running is not Running.YES


@pytest.mark.parametrize(
    ("text", "value"),
    [
        (b"k=a\\:b\\=c\\\\d\\#", "a:b=c\\d#"),
        (b"  k : two words \r\n", "two words "),
        (b"k one\\\n    two\\\\\nother=1", "onetwo\\"),
        (b"# k=no \\\nk=first\n!k=no\rk==last", "=last"),
        (b"k=\\u00e9\\uD83D\\uDE00\\t", "é😀\t"),
        (b"k=\xe9", "é"),
        (b"k=end\\", "end"),
    ],
)
def test_properties_are_read_as_java_does(text, value):
    assert parse_properties(text).text("k") == value


def test_a_bad_escape_names_its_line_and_not_the_value():
    with pytest.raises(DataError) as caught:
        parse_properties(b"a=1\nrcon.password=se\\ucret")
    assert caught.value.line == 2
    assert "cret" not in str(caught.value)
