"""The nodes in a jar's classes."""

import random
import stat

import pytest

from permtui.storage import private_cache
from permtui.storage.private_cache import cache_folder
from permtui.storage.server import plugin_descriptors
from permtui.storage.server.plugin_folder import PluginFolder
from tests.support.files import lay_out, paper_server
from tests.support.jars import damaged, jar, java_class

KITE = "name: Kite\nmain: example.kite.Main\nsoftdepend: [Lamp]\ncommands: {kt: {}}\n"


def scan(root, content):
    lay_out(root, {"plugins/Kite.jar": content})
    return PluginFolder(root).read().scan().get("plugins/Kite.jar")


def nodes(root, *texts, members=None, **parts):
    return list(scan(root, jar(KITE, members={"a/B.class": java_class(*texts, **parts), **(members or {})})).nodes)


def test_nodes_and_stems_are_kept(tmp_path):
    texts = (
        "kite.fly",
        "kite.Colour.*",
        "kite.size.",
        "kite.tail.\x01",
        "kite.wind.%s.use",
        "kite.to.[world]",
        "kite.",
    )
    assert nodes(tmp_path, *texts, annotated=["kite.land"]) == [
        *("kite.colour.*", "kite.fly", "kite.land", "kite.size.", "kite.tail.", "kite.to.", "kite.wind.")
    ]


def test_class_names_files_and_keys_are_left_out(tmp_path):
    members = {
        "config.yml": "kite:\n  limits:\n    height: 3\n",
        "messages_en.properties": "kite.too-high=Too high\n",
        "kite/Reel.class": java_class(),
        "libs/kotlin/X.class": java_class("kite.library"),
    }
    junk = (
        "hasPermission",
        "org.example.Kite",
        "kite.yml",
        "Kite.java",
        "Kite.Speed",
        "kite.Reel",
        "settings.fly",
        "kite.fly is off",
    )
    keys = ("kite.limits.height", "kite.limits.", "kite.too-high")
    assert nodes(tmp_path, "kite.fly", *junk, *keys, members=members, calls=[("getString", "kite.motd")]) == [
        "kite.fly"
    ]


def test_texts_in_classes_that_have_nothing_to_do_with_permissions_are_left_out(tmp_path):
    members = {
        "a/Messages.class": java_class("kite.too-far", "hasPermission"),
        "a/Reel.class": java_class("kite.reel.speed", calls=[("register", "kite.reel.sound")]),
        "a/Menu.class": java_class("hasPermission", "kite.c", calls=[("sendMessage", f"kite.m{n}") for n in range(5)]),
    }
    assert nodes(tmp_path, "kite.fly", members=members) == ["kite.fly"]


def test_what_the_code_asks_about_is_a_node_whatever_it_is_called(tmp_path):
    calls = [("hasPermission", node) for node in ("sky.soar", "sky.dive", "lamp.use", "essentials.fly")]
    found = nodes(tmp_path, "sky.glide", "kt.cmd.reel", calls=calls, members={"config.yml": "sky:\n  soar: true\n"})
    assert found == ["kt.cmd.reel", "sky.dive", "sky.glide", "sky.soar"]


def test_a_prefix_that_is_added_elsewhere(tmp_path):
    assert nodes(tmp_path, "kite.", calls=[("hasPluginPermission", "reel.in")]) == ["kite.reel.in"]


@pytest.mark.parametrize("sign", ["getPermissionPrefix", "PERM_PREFIX"])
def test_a_text_that_gets_its_prefix_as_the_plugin_runs_is_no_node(tmp_path, sign):
    calls = [("setPermission", node) for node in ("isle.ban", "isle.home", "kite.about")]
    assert nodes(tmp_path, calls=calls, members={"a/Mode.class": java_class(annotated=[sign])}) == ["kite.about"]


def test_the_end_of_a_declared_node_is_no_node(tmp_path):
    members = {"a/B.class": java_class(calls=[("setPermission", "isle.ban"), ("setPermission", "isle.home")])}
    assert not scan(tmp_path, jar(KITE + "permissions: {sky.isle.ban: {}}", members=members)).nodes


def test_an_enum_whose_names_become_nodes(tmp_path):
    members = {
        "a/Manager$KitePerm.class": java_class("_", ".", "Lets it fly", "colour", enum=("fly", "tail_long", "to_$1")),
        "a/Permutation.class": java_class("_", ".", enum=("odd",)),
        "a/ClaimPermission.class": java_class(enum=("Edit",)),
    }
    assert nodes(tmp_path, members=members) == ["kite.fly", "kite.tail.long", "kite.to."]


@pytest.mark.parametrize("frame", [("line.", ".own."), ("line.\x01.own.\x01",)])
def test_words_that_a_class_about_permissions_puts_into_a_node(tmp_path, frame):
    members = {"a/PermissionModel.class": java_class("cut", "tie", *frame), "a/Menu.class": java_class("open", *frame)}
    assert nodes(tmp_path, members=members) == ["kite.line.cut.", "kite.line.tie."]


def test_nodes_that_are_kept_in_a_bundled_config(tmp_path):
    members = {
        "config.yml": "reel:\n  use-permission: 'kite.reel'  # who may\n  sound: entity.bat.loop\n",
        "permissions.yml": "commands:\r\n  land: kite.land\r\n  denied: You may not.\r\n",
    }
    assert nodes(tmp_path, members=members) == ["kite.land", "kite.reel"]


def test_in_a_mod_only_classes_about_permissions_count(tmp_path):
    members = {
        "fabric.mod.json": '{"id": "kite"}',
        "a/Screen.class": java_class("kite.menu.title"),
        "a/Command.class": java_class("kite.fly", "fabric/api/permissions/v0/Permissions"),
    }
    lay_out(tmp_path, {"mods/kite.jar": jar(None, members=members)})
    assert PluginFolder(tmp_path).read().scan()["mods/kite.jar"].nodes == ["kite.fly"]


def test_spigot_does_not_read_papers_descriptor(tmp_path):
    folder = PluginFolder(lay_out(tmp_path, {"plugins/K.jar": jar(KITE, members={"paper-plugin.yml": "name: Kite"})}))
    assert [len(folder.read(is_paper=paper).files.plugins[0].commands) for paper in (True, False)] == [0, 1]


def test_a_member_that_is_no_class_is_passed_over(tmp_path):
    assert nodes(tmp_path, "kite.fly", members={"a/Decoy.class": b"\xca\xfe\xba\xbe\0"}) == ["kite.fly"]


@pytest.mark.parametrize(
    "limit", ["reading.MOST_MEMBERS", "reading.MOST_UNPACKED_BYTES", "nodes.MOST_TEXTS", "nodes.MOST_NODES"]
)
def test_a_jar_over_a_limit_gives_a_fault_and_no_nodes(tmp_path, monkeypatch, limit):
    monkeypatch.setattr(f"permtui.storage.server.jars.{limit}", 1)
    found = scan(tmp_path, jar(KITE, "kite.fly", "kite.land"))
    assert not found.nodes and found.fault.file == "plugins/Kite.jar" and "limit" in found.fault.message


def test_the_cache_is_private_and_follows_the_jar(tmp_path, monkeypatch):
    monkeypatch.setattr(private_cache, "SMALLEST_BYTES", 0)
    assert nodes(tmp_path, "kite.fly") == ["kite.fly"]
    (kept,) = cache_folder("jars").iterdir()
    assert stat.S_IMODE(kept.stat().st_mode) == 0o600

    def again():
        return PluginFolder(tmp_path).read().scan()["plugins/Kite.jar"].nodes

    kept.write_text(kept.read_text().replace("kite.fly", "kite.cached"))
    assert again() == ["kite.cached"]
    for damage in ("", "[]", kept.read_text().replace('"kite.cached"', "7")):
        kept.write_text(damage)
        assert again() == ["kite.fly"]
    assert nodes(tmp_path, "kite.land", "kite.soar") == ["kite.land", "kite.soar"]


def test_a_jar_is_opened_for_its_descriptor_only_until_it_is_cached(tmp_path, monkeypatch):
    def version():
        return PluginFolder(tmp_path).read().files.plugins[0].version

    times, opened_jar = [], plugin_descriptors.opened_jar
    monkeypatch.setattr(plugin_descriptors, "opened_jar", lambda path: times.append(path) or opened_jar(path))
    monkeypatch.setattr(private_cache, "SMALLEST_BYTES", 0)
    lay_out(tmp_path, {"plugins/Kite.jar": jar("name: Kite\nversion: '1'")})
    assert (version(), version(), len(times)) == ("1", "1", 1)
    (kept,) = cache_folder("descriptors").iterdir()
    kept.write_text(kept.read_text().replace('["plugin.yml"', "[7"))
    assert (version(), len(times)) == ("1", 2)
    lay_out(tmp_path, {"plugins/Kite.jar": jar("name: Kite\nversion: '22'")})
    assert version() == "22"


def test_a_question_about_a_node_reads_no_class(tmp_path):
    plugins = PluginFolder(lay_out(tmp_path, {"plugins/Kite.jar": jar(KITE, "kite.fly")})).read()
    assert plugins.files.plugins[0].name == "Kite" and not plugins.scanned


def test_declarations_and_commands_open_a_jar_once(tmp_path, opened, monkeypatch):
    times, opened_jar = [], plugin_descriptors.opened_jar
    monkeypatch.setattr(plugin_descriptors, "opened_jar", lambda path: times.append(path) or opened_jar(path))
    data = opened(paper_server(tmp_path, more={"plugins/Kite.jar": jar(KITE + "permissions: {kite.fly: {}}")})).data
    assert "kite.fly" in data.declarations and data.plugins.files.plugins[0].commands and len(times) == 1


def test_damaged_jars_give_one_fault_or_only_true_nodes(tmp_path):
    dice = random.Random(2)
    sound = jar(KITE, "kite.fly", members={"config.yml": "a:\n  b: 1\n"})
    for _ in range(600):
        plugins = PluginFolder(lay_out(tmp_path, {"plugins/Kite.jar": damaged(sound, dice)})).read()
        code = list(plugins.scan().values())
        assert len([*plugins.files.faults, *(found.fault for found in code if found.fault)]) <= 1
        assert all(set(found.nodes) <= {"kite.fly"} for found in code)
