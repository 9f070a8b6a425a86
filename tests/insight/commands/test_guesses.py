"""What a guess by name may and may not come to, and the nodes that lint must not doubt."""

import pytest

from permtui.insight.commands.command import NoNodeError
from permtui.insight.commands.resolving import find_command
from permtui.model.plugins import CodeNodes
from permtui.model.profiles import CommandSource, Requirement, Usage
from tests.support.files import paper_server

PLUGINS = {
    "Careers": "commands: {careers: {}}\npermissions: {careers.command.join: {}, careers.command.shop: {}}",
    "LandStones": "permissions: {landstones.home: {}, landstones.home.others: {}, landstones.give.others: {}}",
    "Orbit": """commands: {orbit: {}, fly: {}}
permissions:
  orbit.command: {children: [orbit.anchor.list, orbit.list.worlds, careers.fly]}
  orbit.tp: {}""",
}


@pytest.fixture
def data(tmp_path, opened):
    files = {f"plugins/{name}.jar!plugin.yml": f"name: {name}\n{text}\n" for name, text in PLUGINS.items()}
    return opened(paper_server(tmp_path, more={**files, "plugins/LandStones/config.yml": "base_command: stone"})).data


@pytest.mark.parametrize(
    ("text", "node"),
    [("/orbit list", "orbit.list.worlds"), ("/ls home", "landstones.home"), ("/stone home", "landstones.home")],
)
def test_a_guess(data, text, node):
    command = find_command(data, text)
    assert (command.node, command.basis, command.source) == (node, "likely", "guess")


@pytest.mark.parametrize("text", ["/orbit", "/fly", "/shop", "/stone give"])
def test_no_guess_gives_a_whole_plugin_or_another_plugins_node_or_an_exception(data, text):
    with pytest.raises(NoNodeError):
        find_command(data, text)


STALLS = """name: Stalls
commands: {editstall: {%s}}
permissions: {stalls.es.delete: {}, stalls.es.tier2: {}, stalls.es.logs.view: {}}"""


@pytest.mark.parametrize("in_jar", ["", "editstall", "editstall <argument>"])
@pytest.mark.parametrize(
    ("words", "nodes", "is_sure"),
    [
        ("", ("stalls.es",), True),
        ("12", ("stalls.es",), True),
        ("delete dyes", ("stalls.es.delete", "stalls.es"), False),
        ("tier2", ("stalls.es.tier2", "stalls.es"), False),
        ("logs", ("stalls.es",), False),
    ],
)
def test_a_roots_node_does_not_hide_a_longer_one(tmp_path, opened, monkeypatch, in_jar, words, nodes, is_sure):
    usages = [Usage(in_jar, (Requirement(("stalls.es",)),), CommandSource.JAR, "Stalls")] if in_jar else []
    monkeypatch.setattr("permtui.storage.server.jars.reading.read_code", lambda *_: CodeNodes(commands=usages))
    files = {"plugins/Stalls.jar!plugin.yml": STALLS % ("" if in_jar else "permission: stalls.es")}
    command = find_command(opened(paper_server(tmp_path, more=files)).data, f"/editstall {words}")
    if words == "logs" and not in_jar:  # with no word of its subcommands from the jar, the one node below is guessed
        nodes = ("stalls.es.logs.view", *nodes)
    assert (command.nodes, command.basis != "likely", command.narrowest.nodes) == (nodes, is_sure, nodes[:1])


def kinds(run, root):
    return [problem["kind"] for problem in run("lint", "--all", "--json", "--data", root).json["problems"]]


def test_lint_knows_a_profiles_node_without_its_jar(tmp_path, run):
    groups = {name: f"name: {name}\npermissions: [essentials.tphere]" for name in "abc"}
    paper_server(tmp_path, **groups, d="name: d\npermissions: [essentials.tpahere]")
    assert "similar-node" not in kinds(run, tmp_path)
    paper_server(tmp_path, **groups, d="name: d\npermissions: [essentials.tphhere]")
    assert "similar-node" in kinds(run, tmp_path)


@pytest.mark.parametrize(("node", "is_malformed"), [("prefix.knight", False), ("prefix.&a[Knight]", True)])
def test_a_word_after_prefix_is_a_node_where_a_plugin_has_such(tmp_path, run, node, is_malformed):
    titles = {"plugins/Titles.jar!plugin.yml": "name: Titles\npermissions: {prefix.rank1: {}}"}
    paper_server(tmp_path, more=titles, default=f"name: default\npermissions: ['{node}']")
    assert ("malformed-node" in kinds(run, tmp_path)) == is_malformed
