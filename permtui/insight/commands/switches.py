"""The plugins' settings that switch a node off, or change what it does."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from permtui.insight.commands.command import Command
from permtui.insight.gates import Cure, Gate, Says
from permtui.insight.sender import Sender
from permtui.model.plugin_settings import Setting
from permtui.model.plugins import Plugins, is_on, setting_at
from permtui.model.profiles import PLACEHOLDER, SettingKey, Switch, filled, first_part
from permtui.support.text import listed


class _Effect(NamedTuple):
    """An effect is what one switch, as it is set now, says about one node."""

    plugin: str
    switch: Switch
    node: str
    setting: Setting
    state: str
    """The setting in words: "enforce-access is off in plugins/Orbit/config.yml"."""

    @property
    def sentence(self) -> str:
        return f"{self.state}: {(self.switch.when_on or self.switch.when_off).rstrip('.')}."


def without_unasked(plugins: Plugins, command: Command) -> Command:
    """Return the command without the needs that a setting keeps its plugin from asking for."""
    lifted = [one for one in _effects(plugins, command.every_node) if one.switch.allows and not one.setting.fault]
    if not lifted:
        return command
    needs = tuple(need for need in command.needs if not any(one.node in need.nodes for one in lifted))
    return command._replace(needs=needs).noting(*dict.fromkeys(f"{one.node}: {one.sentence}" for one in lifted))


def switch_caveats(plugins: Plugins, nodes: Iterable[str]) -> list[str]:
    """Return a sentence for each setting by which holding the nodes is not enough, or does not matter."""
    effects = [one for one in _effects(plugins, nodes) if one.switch.allows is False or one.switch.when_off]
    return list(dict.fromkeys(one.sentence for one in effects))


def switch_gates(sender: Sender, nodes: Iterable[str], is_command: bool) -> Iterator[Gate]:
    """Yield a gate for each setting that bears on the nodes. Only a command's verdict is overruled by one."""
    for found in {one.switch: one for one in _effects(sender.engine.data.plugins, nodes)}.values():
        switch, setting = found.switch, found.setting
        gate = Gate("switch", Says.SOMETIMES, found.sentence, found.plugin, switch.setting.key, setting.place)
        cures = [Cure(f"Change {switch.setting.key}", place=setting.place)]
        cures += [Cure(f"Grant {node}", node, is_bypass=True) for node in switch.bypass[:1]]
        if setting.fault:
            text = f"{setting.fault.place} cannot be read, so {switch.setting.key} is unknown: {setting.fault.message}"
            yield gate._replace(says=Says.UNKNOWN, text=text)
        elif bypass := next(filter(sender.holds, switch.bypass), None):
            explanation = sender.explain(bypass)
            by = f" from {explanation.cause.title}" if explanation.cause else ""
            effect = (switch.when_bypassed or f"{switch.setting.key} does not apply").rstrip(".")
            text = f"{sender.name} has {bypass}{by}: {effect}."
            yield gate._replace(kind="bypass", says=Says.ALLOWS, text=text, explanation=explanation)
        elif switch.allows is False and is_command:
            yield gate._replace(says=Says.REFUSES, cures=tuple(cures))
        else:
            lifts = f" {listed(switch.bypass, 'or')} lifts that." if switch.bypass else ""
            says = Says.UNKNOWN if switch.when_off and switch.allows is None else Says.SOMETIMES
            yield gate._replace(says=says, text=gate.text + lifts, cures=tuple(cures))


def _effects(plugins: Plugins, nodes: Iterable[str]) -> Iterator[_Effect]:
    for node in nodes:
        for plugin, profile in plugins.profiles(first_part(node)):
            for switch in profile.switches:
                match = next(filter(None, (_pattern(one).fullmatch(node) for one in switch.nodes)), None)
                if match is None:
                    continue
                key, values = switch.setting, {name.replace("_", "-"): text for name, text in match.groupdict().items()}
                setting, on = setting_at(plugins, key, values), is_on(plugins, key, values)
                if setting.fault or on == bool(switch.when_on):
                    yield _Effect(plugin.name, switch, node, setting, _state(key, values, setting, on))


def _state(key: SettingKey, values: Mapping[str, str], setting: Setting, on: bool) -> str:
    if key.has:
        state = f"{'has' if on else 'lacks'} {filled(key.has, values)}"
    else:
        state = f"is {setting.text or ('on' if on else 'off')}" + ("" if setting.is_set else " by default")
    return f"{filled(key.key, values)} in {setting.place.file.removeprefix('plugins/')} {state}"


@lru_cache(maxsize=1024)
def _pattern(nodes: str) -> re.Pattern[str]:
    seen: set[str] = set()

    def part(match: re.Match[str]) -> str:
        name = match[1].replace("-", "_")
        group = f"(?P={name})" if name in seen else f"(?P<{name}>[^.*]+)"
        seen.add(name)
        return group

    return re.compile(PLACEHOLDER.sub(part, re.escape(nodes).replace("\\-", "-")).replace("\\*", ".+"))
