"""Learning a command's node from /lp verbose."""

import gzip
import json

import pytest

from permtui.storage.server.learning import memory_file
from permtui.storage.server.plugin_folder import PluginFolder
from permtui.workspace.server.log import ServerLog
from tests.support.files import lay_out, paper_server
from tests.support.jars import jar

JARS = {
    "plugins/Kite.jar": jar("name: Kite\ncommands: {kite: {aliases: [kt]}, reel: {aliases: [rl]}}"),
    "plugins/Chat.jar": jar("name: Chat\npermissions: {talk.fly: {}}"),
    "plugins/SkyMap.jar": jar("name: SkyMap"),
}


def log(command, *nodes, second=0, player="pip"):
    lines = [f"[12:00:00] [Server thread/INFO]: Pip issued server command: {command}\n"]
    return "".join(lines + [f"[12:00:0{second}] [pool/INFO]: [LP] VB > {player} - {n} - undefined\n" for n in nodes])


def learnt(root, text=None):
    lay_out(root, JARS | ({} if text is None else {"logs/latest.log": text}))
    usages = PluginFolder(root).read().learnt_commands()
    return {one.pattern: one.needs[0].nodes[0] + "?" * (not one.is_sure) for one in usages}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (log("/kite fly", "talk.fly", "kite.use", "kite.cooldown.bypass.fly", "kite.fly"), {"kite fly": "kite.fly"}),
        (log("/kt i", "talk.spy", "kite.inspect", second=1), {"kt i": "kite.inspect"}),
        (log("/reel", "talk.mute", "kite.line"), {"reel": "kite.line"}),
        (log("/rl", "kite.mail", "kite.reel"), {"rl": "kite.reel"}),
        (log("/reel Kit", "kite.reel"), {"reel": "kite.reel"}),
        (log("/sm render", "talk.render", "skymap.render"), {"sm render": "skymap.render"}),
        (log("/pet", "talk.mute", "zoo.command.pet"), {"pet": "zoo.command.pet?"}),
        (log("/kite fly", "talk.fly"), {}),
        (log("/pet", "talk.mute"), {}),
        (log("/kite", "kite.fly", "kite.land", "kite.cut"), {"kite": "kite.fly?"}),
        (log("/kite zoom", "kite.fly"), {}),
        (log("/kite fly", "kite.fly", second=2), {}),
        (log("/kite fly", "kite.fly", player="kit"), {}),
    ],
)
def test_the_commands_own_check_is_told_from_the_others(tmp_path, text, expected):
    assert learnt(tmp_path, text) == expected


def test_it_is_remembered_for_that_server_after_the_log_is_gone(tmp_path):
    learnt(tmp_path / "a", log("/kite fly", "kite.fly"))
    assert learnt(tmp_path / "a", "") == {"kite fly": "kite.fly"}
    assert learnt(tmp_path / "b", "") == {}


def test_a_later_try_that_shows_only_other_checks_changes_nothing(tmp_path):
    learnt(tmp_path, first := log("/kite fly", "kite.fly"))
    assert learnt(tmp_path, first + log("/kite fly", "talk.fly")) == {"kite fly": "kite.fly"}


def test_a_try_in_a_rolled_log_counts(tmp_path):
    lay_out(tmp_path, {"logs/2026-01-02-1.log.gz": gzip.compress(log("/kite fly", "kite.fly").encode())})
    assert learnt(tmp_path) == {"kite fly": "kite.fly"}


def test_no_password_is_kept(tmp_path):
    learnt(tmp_path, log("/loginswordfish", "talk.spy") + log("/login swordfish", "auth.login"))
    assert json.loads(memory_file(tmp_path).read_text())["commands"] == {"login <argument>": ["auth.login"]}


@pytest.mark.parametrize("content", ['{"format": 2, "commands": 7}', "{", '{"format": 1, "commands": {"a": 7}}'])
def test_a_newer_memory_is_left_alone_and_a_damaged_one_is_learnt_anew(tmp_path, content):
    file = memory_file(tmp_path)
    lay_out(file.parent, {file.name: content})
    assert learnt(tmp_path, log("/kite fly", "kite.fly")) == {"kite fly": "kite.fly"}
    assert (file.read_text() == content) == ('"format": 2' in content)


def test_an_open_server_learns_as_the_log_is_followed(tmp_path):
    folder, following = PluginFolder(lay_out(tmp_path, JARS)), ServerLog(tmp_path, last_bytes=1000)
    assert not folder.read().learnt_commands()
    lay_out(tmp_path, {"logs/latest.log": log("/kite fly", "kite.fly")})
    following.read_on()
    following.close()
    assert [usage.pattern for usage in folder.read().learnt_commands()] == ["kite fly"]


@pytest.mark.parametrize(
    ("text", "node"), [("/kt fly", "kite.fly"), ("/pet", "zoo.pet"), ("/sm render", "skymap.render")]
)
def test_check_says_where_the_node_came_from(tmp_path, run, text, node):
    paper_server(tmp_path, more={**JARS, "logs/latest.log": log(text, "talk.mute", node)})
    answer = run("check", "Pip", text, "--json", "--data", tmp_path).json
    assert (answer["permission"], answer["command"]["source"]) == (node, "verbose")
