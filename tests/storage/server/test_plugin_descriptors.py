"""Which plugins the server can load."""

import pytest

from permtui.storage.server.plugin_folder import PluginFolder
from tests.support.files import PIP, lay_out, paper_server
from tests.support.jars import jar


def missing(root, more=None, **descriptors):
    jars = {f"plugins/{name}.jar": jar(f"name: {name}\n{text}") for name, text in descriptors.items()}
    plugins = PluginFolder(lay_out(root, jars | (more or {}))).read().files.plugins
    return {plugin.name: plugin.missing for plugin in plugins if plugin.missing}


def test_a_plugin_is_not_loaded_without_its_dependency_nor_is_one_that_needs_it(tmp_path):
    found = missing(tmp_path, Shop="depend: [Vault, Core]", Stalls="depend: [Shop]", Core="softdepend: [Vault]")
    assert found == {"Shop": ("Vault",), "Stalls": ("Shop",)}


def test_a_fork_provides_the_name_and_luckperms_is_always_there(tmp_path):
    assert missing(tmp_path, Guard="depend: [WorldEdit, LuckPerms]", Fast="provides: [WorldEdit]") == {}


def test_papers_descriptor_requires_a_dependency_unless_it_says_otherwise(tmp_path):
    text = "name: Shop\ndependencies:\n  server:\n    Vault: {load: BEFORE}\n    Map: {required: false}\n"
    assert missing(tmp_path, {"plugins/S.jar": jar(None, members={"paper-plugin.yml": text})}) == {"Shop": ("Vault",)}


def test_a_jar_that_cannot_be_read_may_be_the_dependency(tmp_path):
    assert missing(tmp_path, Shop="depend: [Vault]", Vault="a: [") == {}


SHOP = "name: Shop\ndepend: [Core]\npermissions: {shop.use: {default: true, children: [shop.buy]}}"


@pytest.mark.parametrize(
    ("more", "counts"),
    [
        ({}, False),
        ({"plugins/C.jar": jar("name: Core\ndepend: [Vault]")}, False),
        ({"plugins/C.jar": jar("name: Core")}, True),
        ({"plugins/C.jar": jar("name: Fork\nprovides: [Core]")}, True),
        ({"plugins/C.jar": b"not a jar"}, True),
        ({"plugins/Core/config.yml": "a: 1"}, True),
    ],
)
def test_defaults_count_only_if_the_plugin_may_be_loaded(tmp_path, run, more, counts):
    server = paper_server(tmp_path, more={"plugins/Shop.jar": jar(SHOP), **more})
    for node in ("shop.use", "shop.buy"):
        assert run("check", f"user:{PIP}", node, "--json", "--data", server).json["granted"] is counts


def test_defaults_count_once_the_dependency_is_installed(tmp_path, opened):
    workspace = opened(paper_server(tmp_path, more={"plugins/Shop.jar": jar(SHOP)}))
    assert "shop.use" not in workspace.data.declarations
    assert "shop.use" in [one.id for one in workspace.data.descriptions]
    lay_out(tmp_path, {"plugins/Core.jar": jar("name: Core")})
    workspace.reload()
    assert workspace.data.declarations["shop.use"].default == "true"
