"""The explorer as a real process on a real terminal."""

import re
import signal
import sys

import pytest

from tests.support.commands import PERMTUI
from tests.support.files import contents, lay_out
from tests.support.terminal import Terminal

ASKED = ["--subject", "alice", "--permission", "warps.use.market"]
LEAVES_THE_SCREEN = b"\x1b[?1049l"


@pytest.mark.parametrize("ending", ["hang-up", signal.SIGKILL, signal.SIGTERM])
def test_unsaved_edits_outlive_the_process(harbor, ending):
    before = contents(harbor)
    with Terminal([*PERMTUI, harbor, *ASKED]) as terminal:
        terminal.expect("DENIED")
        terminal.send("g")
        terminal.expect("1 unsaved")
        if ending == "hang-up":
            terminal.hang_up()
            terminal.process.wait(30)
        else:
            terminal.process.send_signal(ending)
            terminal.finish()
    with Terminal([*PERMTUI, harbor, *ASKED]) as terminal:
        terminal.expect("from last time")
    assert contents(harbor) == before


def test_a_crash_restores_the_terminal_keeps_the_edits_and_shows_no_variables(harbor, private_home):
    sabotage = """
from permtui.ui.actions import navigation
def zoom(view):
    password = "hunter" + "2"
    raise RuntimeError(password)
navigation.zoom = zoom
from permtui.cli import main
main()
"""
    with Terminal([sys.executable, "-c", sabotage, harbor, *ASKED]) as terminal:
        terminal.expect("DENIED")
        terminal.send("gz")
        assert terminal.finish() == 2
    assert b"A bug in permtui" in terminal.output.partition(LEAVES_THE_SCREEN)[2]
    kept = b"".join(contents(private_home).values())
    assert b"warps.use.market" in kept
    assert b"hunter2" not in terminal.output + kept


def test_no_color_and_a_plain_locale():
    with Terminal([*PERMTUI, "--demo"], NO_COLOR="1", LC_ALL="C", TERM="linux") as terminal:
        terminal.expect("x DENIED")
        terminal.send("f")
        terminal.expect("Affects")
    assert terminal.output.isascii()
    codes = {code for found in re.findall(rb"\x1b\[([\d;]+)m", terminal.output) for code in found.split(b";")}
    assert b"7" in codes
    assert codes <= {b"0", b"1", b"2", b"4", b"7", b"39", b"49"}


def test_the_editor_opens_on_the_selected_entrys_line(harbor, tmp_path):
    editor = lay_out(tmp_path, {"edit": '#!/bin/sh\necho "editing $1 $(basename "$2")"\n'}) / "edit"
    editor.chmod(0o755)
    with Terminal([*PERMTUI, harbor, *ASKED], EDITOR=str(editor)) as terminal:
        terminal.expect("DENIED")
        terminal.send("\tjjE")
        terminal.expect("editing +6 alice.yml")


def test_keys_typed_ahead_go_where_they_were_meant_to(harbor):
    with Terminal([*PERMTUI, harbor]) as terminal:
        terminal.expect("Overview")
        terminal.send("/erin\rwgod.mode.xd\rgadig.fast\rs\r")
        terminal.expect("Saved")
    assert (
        (harbor / "subjects/user/erin.yml")
        .read_text()
        .endswith("permissions:\n  god.mode.xd: true\n  dig.fast: true\n")
    )


def test_the_demo_leaves_nothing_behind(tmp_path, private_home):
    with Terminal([*PERMTUI, "--demo"], TMPDIR=str(tmp_path)) as terminal:
        terminal.expect("DENIED")
        terminal.send("g")
        terminal.expect("1 unsaved")
        terminal.hang_up()
        terminal.process.wait(30)
    assert not list(tmp_path.iterdir()) and not contents(private_home)


def test_an_unknown_subject_ends_it_with_the_nearest_names(harbor):
    with Terminal([*PERMTUI, harbor, "--subject", "alcie"]) as terminal:
        assert terminal.finish() == 2
    assert b"Did you mean Alice?" in terminal.output
