"""What is known of nodes, and what completion makes of it."""

import pytest

from permtui.insight.known_nodes import known_nodes
from permtui.insight.vocabulary import Suggestion, Vocabulary
from tests.support.files import paper_server
from tests.support.jars import jar

KITE = """name: KiteFlyer
commands:
  reelin: {permission: kite.reel, description: Winds the line in.}
  soar: {}
permissions:
  kite.fly: {description: Flies a kite.}
"""
JARS = {"plugins/Kite.jar": jar(KITE, "kite.soar", "kite.colour."), "plugins/Lamp.jar": jar("name: Lamp", "lamp.")}


@pytest.fixture
def workspace(tmp_path, opened):
    return opened(paper_server(tmp_path, default="permissions: [gone.use]", more=JARS))


def test_what_the_plugins_know(workspace):
    known = known_nodes(workspace.data)
    assert all(map(known.knows, ("kite.fly", "kite.soar", "kite.colour.red", "kite.*")))
    assert not any(map(known.knows, ("kite.flyy", "gone.use", "lamp.typo")))
    assert all(map(known.has_plugin_for, ("kite.x", "kiteflyer.x", "lamp.x", "minecraft.x")))
    assert not any(map(known.has_plugin_for, ("gone.use", "flyer.x")))


def test_no_plugin_is_ruled_out_while_a_jar_is_unread(workspace, tmp_path, opened):
    assert known_nodes(workspace.data, wait=False).has_plugin_for("gone.use")
    broken = opened(paper_server(tmp_path / "other", more={**JARS, "plugins/Gone.jar": b"?"}))
    assert known_nodes(broken.data).has_plugin_for("gone.use")


def test_suggestions_gain_the_commands_and_the_code_once_they_are_read(workspace):
    assert [found.text for found in Vocabulary(workspace.engine).suggestions("kite.")] == ["kite.fly"]
    prepared = Vocabulary(workspace.engine)
    prepared.prepare()
    assert [found.text for found in prepared.suggestions("kite.")] == ["kite.fly", "kite.reel"]
    workspace.data.plugins.scan()
    suggest = Vocabulary(workspace.engine).suggestions
    assert suggest("kite.")[0] == ("kite.fly", "Flies a kite.", "kite.fly")
    assert ("kite.colour.", "KiteFlyer", "") in suggest("kite.")[2:]
    assert suggest("/eeli") == [Suggestion("/reelin", "Winds the line in.", "kite.reel")]
    assert suggest("/SOA") == [Suggestion("/soar", "likely kite.soar", "kite.soar")]
    assert suggest("/soar h") == []
