"""The real console: tmux, screen, a FIFO and a command, with their set-up and lp verbose."""

import os
import subprocess
import sys

import pytest

from permtui.model.errors import DataError
from permtui.storage.console.base import ConsoleError, ConsoleKind, ConsoleSetting
from permtui.storage.console.finding import likely_consoles
from permtui.workspace.live import link
from permtui.workspace.live.console_settings import console_setting, remember_console
from permtui.workspace.live.route import route_of
from permtui.workspace.live.verbose import Verbose
from permtui.workspace.preferences import config_path
from tests.support.consoles import start_in
from tests.support.files import lay_out
from tests.support.game_server import GameServer
from tests.support.waiting import until

AWKWARD = "&c§l[a;b] $HOME 'x' \\n ^C #{pane_id} é \ue001 👩\u200d🚀 "


@pytest.fixture
def stopped(tmp_path):
    with GameServer(tmp_path / "survival") as server:
        yield server


def start(server, kind):
    setting, keys = start_in(server, kind)
    remember_console(server.root, setting)
    return setting, keys


@pytest.mark.parametrize("kind", ["tmux", "screen", "fifo", "command"])
def test_it_is_found_tested_and_carries_text_unchanged(kind, stopped, run, opened):
    setting, _ = start(stopped, kind)
    workspace = opened(stopped.root)
    route = route_of(workspace)
    assert route.words == f"running, {setting.kind.label}"
    assert kind == "command" or setting in likely_consoles(stopped.root, route.state.pid)
    assert "LuckPerms answered in this server's log" in link.try_console(workspace, setting)
    assert run("option", "set", "chief", "motto", AWKWARD, "-d", stopped.root).status == 0
    assert run("undo", "-d", stopped.root).status == 0
    assert stopped.lines[1] == f'lp group chief meta set motto "{AWKWARD}"' and len(stopped.lines) == 3


@pytest.mark.parametrize("kind", ["tmux", "screen"])
def test_a_half_typed_line_is_cleared_and_a_shell_is_never_typed_into(kind, stopped, run):
    _, keys = start(stopped, kind)
    keys("op Mallory ")
    assert run("grant", "chief", "kite.fly", "-d", stopped.root).status == 0
    assert stopped.lines == ["lp group chief permission set kite.fly true"]
    keys("stop\n")
    until((stopped.root / "stopped").exists)
    assert "The server is stopped" in run("undo", "-d", stopped.root).err
    stopped.start()  # it runs again, but somewhere else
    assert "not in the foreground" in run("undo", "-d", stopped.root).err


def test_tmux_types_into_the_servers_pane_alone(stopped, run):
    start(stopped, "tmux")
    other = stopped.root / "other.txt"
    subprocess.run(["tmux", "split-window", "-t", "mc", f"cat > {other}"], check=True)
    subprocess.run(["tmux", "set", "-w", "-t", "mc", "synchronize-panes", "on"], check=True)
    until(other.exists)
    assert run("grant", "chief", "kite.fly", "-d", stopped.root).status == 0 and not other.read_text()


def test_a_screen_session_with_two_windows_is_refused(stopped, run):
    start(stopped, "screen")
    subprocess.run(["screen", "-S", "mc", "-X", "screen", "sh", "-c", "touch second; cat"], check=True)
    until((stopped.root / "second").exists)
    assert "several windows" in run("grant", "chief", "kite.fly", "-d", stopped.root).err and not stopped.lines


@pytest.mark.parametrize("text", ["$(date)", "a `date` b", "${HOME}", "hi!there"])
def test_what_a_shell_would_obey_is_not_sent_where_one_could_read_it(text, stopped, run):
    start(stopped, "command")
    done = run("option", "set", "chief", "motto", text, "-d", stopped.root)
    assert done.status == 2 and "A shell could take" in done.err and not stopped.lines


def test_a_fifo_that_is_none_or_that_no_one_reads(stopped, run, tmp_path):
    stopped.start()
    os.mkfifo(tmp_path / "unread")
    (tmp_path / "plain").touch()
    for name, cause in (("unread", "No server reads"), ("plain", "is not a FIFO"), ("gone", "cannot be written")):
        remember_console(stopped.root, ConsoleSetting(ConsoleKind.FIFO, str(tmp_path / name)))
        assert cause in run("grant", "chief", "kite.fly", "-d", stopped.root).err
    assert not (tmp_path / "plain").read_text()


def test_a_console_that_leads_elsewhere_fails_the_test(stopped, opened, monkeypatch):
    monkeypatch.setattr(link, "LOG_SECONDS", 0)
    with pytest.raises(ConsoleError, match="another server's console"):
        link.try_console(opened(stopped.start().root), ConsoleSetting(ConsoleKind.COMMAND, "true"))


def test_a_container_is_reached_by_its_name_and_rcon_cli(stopped, opened, run, monkeypatch, tmp_path):
    docker = f"""#!/bin/sh
case "$1 $2 $3" in
"inspect --format {{{{.Name}}}}") echo /survival ;;
"exec survival rcon-cli") printf '%s\\n' "$4" >> {stopped.root}/typed.txt ;;
*) exit 1 ;;
esac
"""
    (lay_out(tmp_path / "bin", {"docker": docker}) / "docker").chmod(0o755)
    monkeypatch.setenv("PATH", f"{tmp_path / 'bin'}:{os.environ['PATH']}")
    monkeypatch.setattr("permtui.support.processes.control_groups", lambda _: f"0::/docker-{'ab' * 32}.scope")
    stopped.start().follow_typed()
    setting = likely_consoles(stopped.root, stopped.process.pid)[-1]
    assert setting == ConsoleSetting(ConsoleKind.COMMAND, "docker exec survival rcon-cli")
    remember_console(stopped.root, setting)
    assert link.try_console(opened(stopped.root), setting)
    assert run("grant", "chief", "kite.fly", "-d", stopped.root).status == 0
    with pytest.raises(ConsoleError, match="prints nowhere"):
        Verbose(opened(stopped.root), "Pip")


def test_verbose_is_stopped_even_when_permtui_is_killed(stopped):
    start(stopped, "fifo")
    script = f"""
import os
from permtui.workspace.live.verbose import Verbose
from permtui.workspace.workspace import Workspace
verbose = Verbose(Workspace.open({str(stopped.root)!r}), "Pip")
os.kill(os.getpid(), 9)
"""
    subprocess.run([sys.executable, "-c", script])
    until(lambda: len(stopped.lines) == 2)
    assert stopped.lines == ['lp verbose on "Pip & permission & ! true"', "lp verbose off"]


def test_verbose_is_not_started_through_rcon(server, opened):
    with pytest.raises(ConsoleError, match="prints nowhere"):
        Verbose(opened(server.root), "Pip")
    assert not server.lines


def test_remembering_a_console_keeps_the_rest_of_the_config(tmp_path):
    path, text = config_path(), "# mine\ntheme: light\nconsoles:\n  /srv/other:\n    screen: mc  # old\n"
    lay_out(path.parent, {path.name: text})
    for setting in (ConsoleSetting(ConsoleKind.TMUX, "no", "/run/t"), ConsoleSetting(ConsoleKind.RCON, "25580"), None):
        remember_console(tmp_path, setting)
        assert console_setting(tmp_path) == setting
    assert path.read_text() == text


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("{tmx: mc}", "tmux"),
        ("{tmux: a, screen: b}", "is one of"),
        ("{fifo: stdin}", "full path"),
        ("{command: ./send.sh}", "full path"),
        ("{rcon: hunter2}", "password stays in server.properties"),
    ],
)
def test_a_faulty_console_is_named_with_its_line(entry, cause, tmp_path):
    lay_out(config_path().parent, {config_path().name: f"consoles:\n  {tmp_path}: {entry}\n"})
    with pytest.raises(DataError, match=f"config.yml:2: .*{cause}") as error:
        console_setting(tmp_path)
    assert "hunter2" not in str(error.value)


def test_a_config_that_anyone_can_change_names_no_program(tmp_path):
    remember_console(tmp_path, ConsoleSetting(ConsoleKind.COMMAND, "true")).chmod(0o666)
    with pytest.raises(DataError, match="Another account"):
        console_setting(tmp_path)
