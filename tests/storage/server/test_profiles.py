"""The profile format, and how a plugin's profile is found."""

import re
from pathlib import Path

import pytest

from permtui.model.errors import DataError
from permtui.model.plugins import Plugin
from permtui.model.profiles import SettingKey
from permtui.storage.server.profiles import SHIPPED, Profiles, parse_profile
from permtui.support.user_folders import config_folder

MANUAL = re.search(r"```yaml\n(.*?)```", (Path(__file__).parents[3] / "docs/profiles.md").read_text(), re.S)[1]


def parsed(text, version=""):
    return parse_profile(text.encode(), "orbit.yml", Plugin("Orbit", "", version=version), lambda name: None)


def write_own(name, text):
    (config_folder() / "profiles").mkdir(parents=True, exist_ok=True)
    (config_folder() / "profiles" / name).write_text(text)


@pytest.mark.parametrize("path", sorted(SHIPPED.iterdir()), ids=lambda path: path.name)
def test_every_shipped_profile_loads_and_names_its_source(path):
    profiles = Profiles(lambda name: None)
    profile = profiles.get(Plugin(path.stem, ""))
    assert [str(fault) for fault in profiles.faults((), everything=True)] == []
    assert profile.checked
    assert path.read_text().startswith("format: 1\n")


def test_the_manuals_example():
    profile = parsed(MANUAL)
    usages = {usage.pattern: usage for usage in profile.commands}
    assert usages["orbit help"].needs == ()
    assert usages["orbit <verb:start|stop>"].needs[0].nodes == ("orbit.<verb>", "orbit.admin")
    per_world = usages["orbit tp <world> <player>"].needs[1]
    assert per_world.when == SettingKey("plugins/Orbit/config.yml", "per-world-permissions")
    assert [alias[:2] for alias in profile.aliases] == [(("orbit",), ("ob",)), (("orbit", "tp"), ("otp",))]
    assert profile.limits["moons"].stem == "orbit.moons."


@pytest.mark.parametrize(
    ("version", "node"),
    [
        ("3.9", "remove"),
        ("4.3.1-b861", "remove"),
        ("5", "delete"),
        ("v5.0.0", "delete"),
        ("12.1", "delete"),
        ("", "delete"),
    ],
)
def test_the_jars_version_picks_the_nearest_section(version, node):
    assert parsed(MANUAL, version).commands[0].needs[0].nodes == (f"orbit.{node}",)


@pytest.mark.parametrize(
    ("body", "line"),
    [
        ("format: 2\nnew-key: 1", 2),
        ("comands: {}", 2),
        ("packages: {org.sky:}", 2),
        ("children:\n  a.b: [c.d]", 3),
        ("commands:\n  /orbit <verb>: {needs: a.b, if: {key: on, has: <verb>}}", 3),
        ("commands:\n  orbit list: a.b", 3),
        ("commands:\n  /orbit list:", 3),
        ("commands:\n  /orbit <a: a.b", 3),
        ("commands:\n  /orbit tp <world>:\n    needs: a.<wold>", 4),
        ("commands:\n  /orbit tp: {needs: a.b, others: a.c}", 3),
        ("commands:\n  /orbit: a b", 3),
        ("switches:\n- {nodes: a.b, key: c}", 3),
        ("switches:\n- {nodes: a.b, key: c, when-on: x, file: ../../x.yml}", 3),
        ("limits:\n  moons: {nodes: a.b}", 3),
        ("limits:\n  moons:\n    nodes: a.<number>\n    otherwise: lots", 5),
        ("defaults:\n  a.b: maybe", 3),
        ("versions:\n  new: {}", 3),
        ("includes: Nothing", 2),
        ("logic: os", 2),
    ],
)
def test_a_slip_gives_its_line(body, line):
    with pytest.raises(DataError) as caught:
        parsed(f"plugin: Orbit\n{body}\n")
    assert caught.value.line == line


def test_an_admins_profile_is_laid_over_the_shipped_one():
    write_own("CMI.yml", "plugin: CMI\ncommands:\n  /cmi fly: my.fly\n")
    profile = Profiles(lambda name: None).get(Plugin("CMI", ""))
    assert profile.commands[0].needs[0].nodes == ("my.fly",)
    assert "homes" in profile.limits


def test_a_bad_profile_leaves_the_others_and_is_read_only_for_its_plugin():
    write_own("cmi.yml", "plugin: CMI\ncommands: [\n")
    write_own("orbit.yml", MANUAL)
    write_own("loop.yml", "plugin: Loop\nincludes: Loop\n")
    profiles, installed = Profiles(lambda name: None), [Plugin("CMI", ""), Plugin("Orbit", "")]
    assert [profiles.get(plugin).plugin for plugin in installed] == ["CMI", "Orbit"]
    assert [(Path(fault.file).name, fault.line) for fault in profiles.faults(installed, False)] == [("cmi.yml", 3)]
    assert len(profiles.faults(installed, everything=True)) == 2


@pytest.mark.parametrize("path", sorted(SHIPPED.iterdir()), ids=lambda path: path.name)
def test_a_shipped_profile_is_not_passed_over_for_a_label_that_it_has(path):
    profiles, plugin = Profiles(lambda name: None), Plugin(path.stem, "")
    profile = profiles.get(plugin)
    labels = {label for one in (*profile.commands, *profile.aliases) for label in one.labels}
    labels |= {"any-label" for alias in profile.aliases if alias.setting}
    assert [label for label in labels if not profiles.mentions(plugin, f"/{label}")] == []
