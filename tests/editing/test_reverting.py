"""Taking back what one admin did. Each case gives the command, and the line that LuckPerms logs for it."""

import json
import time

import pytest

from permtui.editing.running import run_lines
from permtui.workspace.live.saving import save_changes
from tests.support.backups import age
from tests.support.files import KIT, PIP, STORE, contents
from tests.support.ranks import held, ranked_server

PLAYERS = {"Pip": PIP, "Kit": KIT}


class Server:
    """Runs commands as the game would: they change the files, and leave a line in the action log."""

    def __init__(self, root, opened, run):
        self.root, self._opened, self._run = (
            ranked_server(root, "primary-group-calculation: parents-by-weight\n"),
            opened,
            run,
        )
        self._lines = []
        self.clock = int(time.time()) - 600

    def does(self, actor, command, logged="", on=""):
        kind, name, *words = command.split(" ")
        workspace = self._opened(self.root)
        save_changes(workspace, run_lines(workspace.engine, [f"lp {command}"]).changes, "")
        kind = kind.removeprefix("create").removeprefix("delete")
        target = {"type": kind.upper(), "name": on or name, "uniqueId": PLAYERS.get(on or name)}
        line = {"timestamp": self.clock, "source": {"name": actor}, "target": target}
        self._lines.append(json.dumps(line | {"description": logged or " ".join(words).replace('"', "")}) + "\n")
        (self.root / STORE / "actions.txt").write_text("".join(self._lines))
        self.clock += 1

    def revert(self, *more):
        done = self._run("revert", "--by", "quill", "--json", "-d", self.root, *more)
        assert done.status == 0, done.err
        return [caution["text"] for caution in done.json["cautions"] if caution["kind"] == "edit"]

    @property
    def data(self):
        return self._opened(self.root).data

    def state(self):
        data = self.data
        return data.tracks, {r.id: (held(data, r.identifier), r.primary_group) for r in data.everyone()}


@pytest.fixture
def server(tmp_path, opened, run):
    return Server(tmp_path, opened, run)


RAMPAGE = [
    ("user Pip parent set mod",),
    ("user Pip permission settemp * true 2d1h world=end", "permission settemp * true 2d 1h world=end"),
    ("user Kit demote ranks",),
    ("user Kit parent remove member",),
    ('group vip meta setprefix 9 "[Big Boss] "',),
    ("group vip permission set shop.tax true",),
    ("group member clear",),
    ("group default permission unset shop.buy", "webeditor remove shop.buy true"),
    ("creategroup backdoor 99", "create"),
    ("group backdoor permission set * true",),
    ("group backdoor clone default", "clone backdoor", "default"),
    ("group mod rename gone --update-parent-lists", "rename gone"),
    ("track ranks remove member",),
    ("track ranks append backdoor",),
    ("deletegroup vip", "delete"),
    ("deletetrack ranks", "delete"),
]


@pytest.mark.parametrize("ahead", [None, -3_600, 3_600])
def test_with_a_backup_everything_comes_back(server, run, ahead):
    """The server's clock may be behind permtui's, or ahead of it."""
    before = server.state()
    made = run("backup", "--json", "-d", server.root).json
    if ahead is None:
        age(made, days=1)
    server.clock += ahead or 0
    for step in RAMPAGE[:8] if ahead else RAMPAGE:
        server.does("Quill@lobby", *step)
    damaged = contents(server.root)
    assert server.revert() == []
    assert server.state() == before
    assert run("undo", "-d", server.root).status == 0
    assert contents(server.root) == damaged
    if ahead is None:
        assert (server.revert(), server.state()) == ([], before)


@pytest.mark.parametrize(
    "steps",
    [
        [("user Pip parent add mod",)],
        [("user Pip promote ranks",), ("user Kit demote ranks",), ("user Kit demote ranks",)],
        [("group mod parent remove vip",)],
        [('group vip meta addprefix 9 "a = b "',)],
        [("group vip permission set shop.tax true", "webeditor add shop.tax true"), ("group vip parent add default",)],
        [("creategroup new", "create"), ("group new permission set a true",), ("group new permission unset a",)],
        [("createtrack new", "create"), ("track new append vip",), ("track ranks insert mod 1",)],
        [("group vip rename donor --update-parent-lists", "rename donor")],
    ],
)
def test_what_the_log_alone_tells(server, steps):
    server.does("Owner", "group vip permission unset shop.tax")
    before = server.state()
    for step in steps:
        server.does("Quill", *step)
    assert server.revert() == []
    assert {s: one[0] for s, one in server.state()[1].items()} == {s: one[0] for s, one in before[1].items()}
    assert server.state()[0] == before[0]


def test_what_cannot_be_known_is_listed_and_not_guessed(server):
    unknown = ["permission unset kite.fly", "parent clear", "remove member"]
    for command in ("group vip permission unset kite.fly", "group mod parent clear", "track ranks remove member"):
        server.does("Quill", command)
    damaged = server.state()
    assert [note.split('"')[1] for note in server.revert()] == unknown
    assert server.state() == damaged


def test_others_work_stays(server, run):
    assert run("backup", "-d", server.root).status == 0
    server.does("Quill", "user Pip parent set mod")
    server.does("Quill", "group vip meta set homes 99")
    server.does("Quill", "creategroup new", "create")
    server.does("Owner", "user Pip parent add vip")
    server.does("Owner", "group vip meta set homes 5")
    server.does("Owner", "group new permission set a true")
    server.revert()
    assert held(server.data, "Pip") == ["group.member", "group.vip"]
    assert "meta.homes.5" in held(server.data, "vip")
    assert held(server.data, "new") == ["a"]


def test_since_and_an_unknown_name(server, run):
    server.clock -= 3 * 86_400
    server.does("Quill", "user Pip parent add vip")
    server.clock += 2 * 86_400
    server.does("Quill", "user Pip parent add mod")
    server.revert("--since", "2d")
    assert held(server.data, "Pip") == ["group.member", "group.vip"]
    done = run("revert", "--by", "Quil", "-d", server.root)
    assert (done.status, "Quill" in done.err) == (2, True)
