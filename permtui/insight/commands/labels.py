"""Which plugin's command a label runs. A command's own name beats an alias, and then the first to load wins."""

from collections import defaultdict
from typing import NamedTuple
from weakref import WeakKeyDictionary, proxy

from permtui.insight.commands.cmi import Cmi
from permtui.insight.commands.essentials import Essentials
from permtui.insight.commands.logic import Logic
from permtui.insight.commands.worldguard import RegionCommands
from permtui.model.plugins import Plugin, PluginCommand, Plugins

LOGIC = {"": Logic(), "cmi": Cmi(), "essentials": Essentials(), "worldguard": RegionCommands()}
"""The modules that a profile can name."""


def installed_logic(plugins: Plugins) -> list[Logic]:
    return [LOGIC[name] for name in dict.fromkeys(profile.logic for _, profile in plugins.profiles("logic:")) if name]


class Registration(NamedTuple):
    """A registration is one plugin's claim to a label, from its plugin.yml."""

    plugin: Plugin
    command: PluginCommand


class LabelOwner(NamedTuple):
    """This says whose command a label runs."""

    claim: Registration | None
    """None if no plugin runs the label."""
    rivals: tuple[Registration, ...] = ()
    """Those that would win in its place if they happened to load first."""
    note: str = ""
    disabled_by: str = ""
    """The plugin that has the label, and whose config turns it off."""


class Labels:
    def __init__(self, plugins: Plugins) -> None:
        self._plugins = proxy(plugins)  # or `_KEPT` would keep its own key alive
        files = plugins.files
        self._by_name = {plugin.name.lower(): plugin for plugin in files.plugins}
        claims: defaultdict[str, list[Registration]] = defaultdict(list)
        for plugin in self._by_name.values():
            for command in plugin.commands:
                for label in dict.fromkeys((command.name, *command.aliases)):
                    claims[label].append(Registration(plugin, command))
                    claims[f"{plugin.name.lower()}:{label}"].append(Registration(plugin, command))
        self.claims = dict(claims)

    def holder(self, label: str) -> LabelOwner:
        claims = self.claims.get(label, [])
        claims = [claim for claim in claims if not claim.plugin.missing] or claims
        if ":" in label or not claims:
            return LabelOwner(self._first(label.rpartition(":")[2], claims)[0] if claims else None)
        for own in claims:
            logic = self._logic(own.plugin)
            others = [claim for claim in claims if self._logic(claim.plugin) is not logic]
            if note := logic.turns_off(self._plugins, label):
                return self._among(label, others)._replace(note=note, disabled_by=own.plugin.name)
            if others and logic.hands_over(self._plugins, label, own.command):
                return self._among(label, others)._replace(note=handing_over(own.plugin, label))
        return self._among(label, claims)

    def hands_over_to(self, other: Plugin, claim: Registration, label: str) -> bool:
        """Return whether the label's holder lets another plugin run it, which adds that command as it runs."""
        logic, profile = self._logic(claim.plugin), self._plugins.profile(other)
        finds_it = profile is not None and logic.finds_unlisted(claim.plugin, profile)
        return finds_it and ":" not in label and logic.hands_over(self._plugins, label, claim.command)

    def _logic(self, plugin: Plugin) -> Logic:
        profile = self._plugins.profile(plugin)
        return LOGIC[profile.logic if profile else ""]

    def _among(self, label: str, claims: list[Registration]) -> LabelOwner:
        if not claims:
            return LabelOwner(None)
        first, *rivals = self._first(label, claims)
        losers = [claim.plugin.name for claim in claims if claim.plugin is not first.plugin and claim not in rivals]
        note = f"{losers[0]} has /{label} too, but only as /{losers[0].lower()}:{label}." if losers else ""
        return LabelOwner(first, tuple(rivals), note)

    def _first(self, label: str, claims: list[Registration]) -> list[Registration]:
        """Return the claims that may be the first to register the label, the likeliest first."""
        claims = [claim for claim in claims if claim.command.name == label] or claims
        claims = list({claim.plugin.name: claim for claim in reversed(claims)}.values())[::-1]
        first = [claim for claim in claims if not any(self._loads_before(o.plugin, claim.plugin) for o in claims)]
        return sorted(first or claims, key=lambda claim: self._logic(claim.plugin) is LOGIC[""])

    def _loads_before(self, early: Plugin, late: Plugin) -> bool:
        if early is late:
            return False
        if early.loads_at_startup != late.loads_at_startup:
            return early.loads_at_startup
        seen, waiting = {late.name}, [late]
        while waiting:
            plugin = waiting.pop()
            for name, other in self._by_name.items():
                if other.name not in seen and (name in plugin.loads_after or plugin.name.lower() in other.loads_before):
                    seen.add(other.name)
                    waiting.append(other)
        return early.name in seen


def handing_over(plugin: Plugin, label: str) -> str:
    return f"{plugin.name} has /{label} too, and hands it over. /{plugin.name.lower()}:{label} runs its own."


_KEPT: WeakKeyDictionary[Plugins, Labels] = WeakKeyDictionary()


def labels_of(plugins: Plugins) -> Labels:
    labels = _KEPT.get(plugins)
    if labels is None:
        labels = _KEPT[plugins] = Labels(plugins)
    return labels
