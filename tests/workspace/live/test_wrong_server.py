"""Nothing reaches a console unless it is this folder's own, and the admin meant to save."""

import os
import shutil
import subprocess
import sys
from contextlib import contextmanager

import pytest

from permtui.storage.console import rcon
from permtui.storage.console.base import ConsoleError, ConsoleKind, ConsoleSetting
from permtui.workspace.live.console_settings import remember_console
from permtui.workspace.live.route import route_of
from tests.support import stores
from tests.support.files import LUCKPERMS, lay_out
from tests.support.locks import locked

needs_proc = pytest.mark.skipif(sys.platform != "linux", reason="it takes /proc")


@pytest.fixture
def untouched(server):
    yield server
    assert server.rcon.connections == 0


def grant(run, location, *more):
    return run("grant", "chief", "kite.fly", "-d", location, *more)


@pytest.mark.parametrize("copy", [shutil.copy, os.link], ids=["copied", "hard links"])
def test_a_backup_never_reaches_the_live_server(copy, untouched, run, tmp_path):
    done = grant(run, shutil.copytree(untouched.root, tmp_path / "backup", copy_function=copy))
    assert (done.status, done.out) == (2, "lp group chief permission set kite.fly true\n")


def test_nor_does_a_copy_of_the_plugins_folder_inside_the_live_server(untouched, run):
    copy = shutil.copytree(untouched.root / LUCKPERMS, untouched.root / "plugins/LuckPerms-old")
    assert grant(run, copy).status == 2


def test_nor_does_an_export(untouched, run, tmp_path):
    export = stores.build("export", tmp_path / "other", None).location
    done = grant(run, shutil.copy(export, untouched.root / LUCKPERMS))
    assert done.status == 2 and done.out.startswith("lp group")


def test_nor_does_a_store_that_the_server_has_left(untouched, run, tmp_path):
    stores.build("toml", tmp_path / "other", None)
    stale = shutil.move(tmp_path / "other" / LUCKPERMS / "toml-storage", untouched.root / LUCKPERMS)
    assert grant(run, stale).status == 2


def test_a_stopped_server_is_not_called_even_if_the_config_names_its_console(untouched, run):
    remember_console(untouched.root, ConsoleSetting(ConsoleKind.RCON, "true"))
    untouched.stop()
    assert "The server is stopped" in grant(run, untouched.root).err


@pytest.mark.parametrize(("flag", "status"), [("--dry-run", 0), ("--commands", 0), ("--read-only", 2)])
def test_these_send_nothing(flag, status, server, run):
    grant(run, server.root)
    for command in (["deny", "chief", "kite.fly"], ["undo"]):
        done = run(*command, "-d", server.root, flag)
        assert done.status == status and "lp group chief permission" in done.out
    assert server.rcon.connections == 1


def test_without_a_lock_to_look_at_it_takes_the_admins_word(server, run, opened):
    (server.root / "world/session.lock").unlink()
    assert grant(run, server.root).status == 2 and server.rcon.connections == 0
    remember_console(server.root, ConsoleSetting(ConsoleKind.RCON, "true"))
    assert route_of(opened(server.root)).words == "RCON" and grant(run, server.root).status == 0


def test_the_config_can_turn_rcon_off(untouched, run):
    remember_console(untouched.root, ConsoleSetting(ConsoleKind.RCON, "false"))
    assert "turns RCON off" in grant(run, untouched.root).err


def test_a_config_in_the_data_folder_names_no_program(untouched, run):
    planted = f"consoles:\n  {untouched.root}:\n    command: touch {untouched.root}/ran\n"
    lay_out(untouched.root, {"server.properties": "", "config.yml": planted, "permtui/config.yml": planted})
    assert grant(run, untouched.root).status == 2 and not (untouched.root / "ran").exists()


def test_only_an_address_of_this_machine_is_used(monkeypatch):
    """No socket is opened here."""
    monkeypatch.setattr(rcon, "_is_own", lambda *_: False)
    assert [rcon.local_address(text) for text in ("", "0.0.0.0", "localhost", "[::1]")] == [*["127.0.0.1"] * 3, "::1"]
    for text in ("192.0.2.7", "mc.example.org"):
        with pytest.raises(ConsoleError, match="machine"):
            rcon.local_address(text)


@contextmanager
def listening(first="", program=sys.executable, host="127.0.0.1", port=0, cwd="/"):
    """Another process has a port, once it has run the statement `first`. Gives its id and the port."""
    code = f"import os, socket; {first or 'pass'}; s = socket.create_server(('{host}', {port}))"
    command = [program, "-S", "-c", f"{code}; print(s.getsockname()[1], flush=True); os.read(0, 1)"]
    with subprocess.Popen(command, cwd=cwd, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as other:
        yield other.pid, int(other.stdout.readline())


def refusal_of_a_running_copy(run, copy, port):
    stores.build("hocon", copy, None)
    lay_out(copy, {"server.properties": f"enable-rcon=true\nrcon.password=x\nrcon.port={port}"})
    with locked(copy / "world/session.lock", cwd=copy):
        return grant(run, copy).err


@pytest.fixture
def java(tmp_path):
    (tmp_path / "java").symlink_to(sys.executable)
    return tmp_path / "java"


@needs_proc
def test_a_copy_that_runs_beside_the_live_server_does_not_get_its_port(tmp_path, run, java):
    with listening(program=java) as (pid, port):
        assert f"Another server (process {pid})" in refusal_of_a_running_copy(run, tmp_path / "copy", port)


@needs_proc
def test_nor_if_the_live_servers_program_has_another_name(tmp_path, run):
    with listening("lock = open('session.lock', 'w')", cwd=tmp_path) as (pid, port):
        assert f"Another server (process {pid})" in refusal_of_a_running_copy(run, tmp_path / "copy", port)


@needs_proc
@pytest.mark.skipif(os.geteuid() != 0, reason="only root can listen as another account")
def test_nor_does_another_accounts_program_get_the_password(tmp_path, run):
    with listening("import encodings.idna; os.setuid(65534)") as (_, port):
        assert "Another account's program" in refusal_of_a_running_copy(run, tmp_path / "copy", port)


@needs_proc
def test_a_server_with_the_same_port_on_another_address_is_not_in_the_way(server, run, java):
    with listening(program=java, host="127.0.0.2", port=server.rcon.port):
        assert grant(run, server.root).status == 0


@needs_proc
def test_a_backup_made_of_hard_links_does_not_shut_out_the_live_server(server, run, tmp_path):
    server.stop()
    with locked(server.root / "world/session.lock", cwd="/"):
        backup = shutil.copytree(server.root, tmp_path / "backup", copy_function=os.link)
        assert grant(run, backup).status == 2 and server.rcon.connections == 0
        assert grant(run, server.root).status == 0


def test_luckperms_may_have_shut_the_console_out(untouched, run):
    with open(untouched.root / LUCKPERMS / "config.yml", "a") as config:
        config.write("disable-luckperms-commands:\n  console: true\n")
    assert "disable-luckperms-commands.console: true" in grant(run, untouched.root).err
