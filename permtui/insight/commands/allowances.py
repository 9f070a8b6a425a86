"""Limits: how many homes, plots and the like a player may have, and which node or setting gives the number."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple
from weakref import WeakKeyDictionary

from permtui.insight.coverage import named_topics
from permtui.insight.gates import Cure, Gate, Says
from permtui.insight.sender import Sender
from permtui.model.dataset import Dataset
from permtui.model.errors import InputError
from permtui.model.plugins import Plugins, bare_name, is_on, setting_at
from permtui.model.problems import Place, Problem
from permtui.model.profiles import Limit, Pick, SettingKey, first_part
from permtui.rules.explanation import Explanation, Stage
from permtui.support.text import counted, did_you_mean, listed, shortened

_BY_NAME = (Stage.EXACT, Stage.CHILDREN, Stage.DECLARED)
_MOST_DIGITS = 9


class Allowance(NamedTuple):
    """An allowance is a limit as it works out for one player or group."""

    limit: Limit
    value: int | None
    """None if there is no limit."""
    node: str = ""
    """The node that gives the number, if one does."""
    setting: str = ""
    """The setting that gives it, if one does."""
    place: Place = Place()
    """Where that setting is."""
    fault: Problem | None = None
    """Why the plugin's config cannot be read. The number is then the plugin's default."""
    is_sum: bool = False
    """Whether `node` is only the highest of several that are added up."""

    @property
    def amount(self) -> str:
        """Return "3 homes", "1 home" or "unlimited homes"."""
        name = self.limit.name
        return f"unlimited {name}" if self.value is None else counted(self.value, name.removesuffix("s"), name)

    @property
    def number(self) -> str:
        return "∞" if self.value is None else f"{self.value:,}"

    def exceeds(self, count: int) -> bool:
        return self.value is None or self.value > count


def installed_limits(plugins: Plugins) -> dict[str, Limit]:
    """Return the limits by name. Where two plugins share one, the second has its own in front: `essentials:homes`."""
    found: dict[str, Limit] = {}
    # A plugin with one rule for all its commands is a general one, which hands them over to a plugin for the purpose.
    loaded = (profile for plugin, profile in plugins.profiles("limits:") if not plugin.missing)
    for profile in sorted(loaded, key=lambda profile: bool(profile.each_command)):
        for name, limit in profile.limits.items():
            if found.setdefault(name, limit).stem != limit.stem:
                found[f"{bare_name(limit.plugin)}:{name}"] = limit
    return found


def limit_named(plugins: Plugins, name: str) -> Limit:
    """Return the limit that `homes` or `cmi:homes` names. Raises InputError if no installed plugin has it."""
    limits = installed_limits(plugins)
    in_full = {f"{bare_name(limit.plugin)}:{limit.name}": limit for limit in limits.values()}
    if limit := (limits | in_full).get(name):
        return limit
    known = f" There {'is' if len(limits) == 1 else 'are'} {listed(f'limit:{one}' for one in limits)}." * bool(limits)
    advice = did_you_mean(name, limits) or known or " A profile can name one."
    raise InputError(f'No installed plugin is known to have a limit "{shortened(name)}".{advice}')


def allowance_of(sender: Sender, limit: Limit) -> Allowance:
    """Return the sender's number, worked out as the plugin does."""
    if node := next(filter(sender.holds, limit.unlimited), None):
        return Allowance(limit, None, node)
    plugins = sender.engine.data.plugins
    without = _from_setting(plugins, limit, limit.otherwise)
    if key := meta_key(limit):
        text = str(sender.value(key, is_option=True))
        if not re.fullmatch(rf"-?[0-9]{{1,{_MOST_DIGITS}}}", text):
            return without
        number = int(text) if limit.least is None else max(int(text), limit.least)
        return Allowance(limit, number if number >= 0 else None, limit.stem + text)
    if limit.by_group:
        own = (one for one in _of_groups(plugins, limit, limit.by_group) if _is_in_group(sender, one.node))
        return max(own, key=lambda one: one.value or 0, default=without)
    if limit.tiers:
        return _by_tier(sender, limit, limit.tiers, without)
    held = [Allowance(limit, number, f"{limit.stem}{number}") for number in _numbers_held(sender, limit)]
    if not held:
        return without
    total = sum(one.value or 0 for one in held)
    if limit.stacks and is_on(plugins, limit.stacks):
        return without._replace(value=total + (without.value or 0), node=held[-1].node, is_sum=True)
    if limit.pick is Pick.SUM:
        return held[-1]._replace(value=total, is_sum=True)
    return held[0 if limit.pick is Pick.LOWEST else -1]


def meta_key(limit: Limit) -> str:
    """Return `max-homes` for a limit whose nodes are `meta.max-homes.<number>`, and nothing for any other."""
    return limit.stem.removeprefix("meta.").removesuffix(".") if limit.stem.startswith("meta.") else ""


def is_unlisted_tier(plugins: Plugins, limit: Limit, node: str) -> bool:
    """Return whether the node names a tier that the plugin's config lacks, and so does nothing."""
    if not limit.tiers or not node.startswith(limit.stem) or node in limit.unlimited or node.endswith("*"):
        return False
    tiers = setting_at(plugins, limit.tiers)
    return not tiers.fault and node.removeprefix(limit.stem) not in map(str.lower, tiers.children)


def unlisted_tier_gates(sender: Sender, allowance: Allowance) -> Iterator[Gate]:
    """Yield a gate for each node of this limit that the sender holds, and that does nothing."""
    limit, plugins = allowance.limit, sender.engine.data.plugins
    for end in _ends(sender, limit.stem) if limit.tiers else ():
        node = limit.stem + end
        if limit.tiers and is_unlisted_tier(plugins, limit, node) and (held := _held_by_name(sender, node)):
            key, place = limit.tiers.key, setting_at(plugins, limit.tiers).place
            text = f"{node} does nothing: {key} in {place.file.removeprefix('plugins/')} has no tier {end}."
            cure = Cure(f"Add {end} under {key}", place=place)
            yield Gate("unlisted-tier", Says.SOMETIMES, text, limit.plugin, end, place, (cure,), held)


def reason_for(sender: Sender, allowance: Allowance) -> str:
    """Return what gives the number, to follow it in a sentence."""
    limit = allowance.limit
    setting = f"{allowance.setting} in {allowance.place.file.removeprefix('plugins/')}" if allowance.setting else ""
    if limit.by_group and not allowance.node:
        return f"by {setting}"
    if not allowance.node:
        ending = "<tier>" if limit.tiers else "<number>"
        lacking = listed(filter(None, (limit.default_tier, limit.stem + ending)), "or")
        lacking = f"the meta {key}" if (key := meta_key(limit)) else lacking
        return f"for lack of {lacking}" + (f", by {setting}" if setting else "")
    cause = sender.explain(allowance.node).cause
    by = f"{allowance.node} from {cause.title}" if cause else allowance.node
    if allowance.is_sum:
        return f"the sum of {f'{setting} and ' if setting else ''}the numbers held, of which the highest is {by}"
    return f"by {by}" + (f", and {setting}" if setting else "")


def limit_gate(sender: Sender, allowance: Allowance, used: int | None, is_command: bool = True) -> Gate:
    """Return what the limit says to taking one more. `used` is None where no file tells."""
    limit = allowance.limit
    may = f"{sender.name} {'may' if limit.is_sure else 'may likely'} have {allowance.amount}"
    text = f"{may}, {reason_for(sender, allowance)}." + (f" {sender.name} has {used:,}." if used else "")
    says = Says.ALLOWS
    if allowance.fault:
        says, text = Says.UNKNOWN, f"The limit of {limit.name} is unknown. {allowance.fault}"
    elif not allowance.exceeds(used or 0):
        says = Says.REFUSES if is_command and limit.is_sure else Says.SOMETIMES
    explanation = sender.explain(allowance.node) if allowance.node else None
    cures = () if allowance.value is None else tuple(_cures(sender, allowance, max(used or 0, allowance.value)))
    return Gate("limit", says, text, limit.plugin, limit.name, allowance.place, cures, explanation)


def limit_gates(sender: Sender, nodes: Iterable[str], is_command: bool, counts: bool = True) -> Iterator[Gate]:
    """Yield the limits that the nodes spend or set. Without `counts`, what the player has already is left out."""
    plugins = sender.engine.data.plugins
    asked = set(nodes)
    profiles = (found for first in sorted(set(map(first_part, asked))) for found in plugins.profiles(first))
    for limit in {limit.stem: limit for _, profile in profiles for limit in profile.limits.values()}.values():
        sets_it = any(node.startswith(limit.stem) or node == limit.default_tier for node in asked)
        if sets_it or not asked.isdisjoint(limit.spent_by):
            allowance = allowance_of(sender, limit)
            yield limit_gate(sender, allowance, used_by(sender, limit) if counts else None, is_command)
            yield from unlisted_tier_gates(sender, allowance)


def used_by(sender: Sender, limit: Limit) -> int | None:
    """Return how many the player has, or None if no file tells."""
    if not (limit.used and sender.uuid):
        return None
    file = sender.engine.data.plugins.settings(limit.used.file.replace("<uuid>", sender.uuid))
    used = file.get(limit.used.key.replace("<uuid>", sender.uuid))
    return len(used.children or used.items) if file.is_set else None


def _cures(sender: Sender, allowance: Allowance, used: int) -> Iterator[Cure]:
    limit = allowance.limit
    if limit.tiers:
        tiers = sorted(_tiers(sender.engine.data.plugins, limit, limit.tiers), key=lambda tier: tier.value or 0)
        enough = [tier for tier in tiers if tier.exceeds(used)]
        yield from (Cure(f"Grant {tier.node}, for {tier.amount}", tier.node) for tier in enough[:1])
        place = setting_at(sender.engine.data.plugins, limit.tiers).place
        yield Cure(f"Raise or add a tier under {limit.tiers.key}", place=place)
    elif limit.by_group:
        place = setting_at(sender.engine.data.plugins, limit.by_group).place
        yield Cure(f"Raise or add a group's number under {limit.by_group.key}", place=place)
    elif key := meta_key(limit):
        yield Cure(f"Set the meta {key} to {used + 1} or more")
    elif limit.pick is not Pick.LOWEST:
        number = used + 1 - (allowance.value or 0 if allowance.is_sum else 0)
        while allowance.is_sum and _held_by_name(sender, f"{limit.stem}{number}"):
            number += 1
        yield Cure(f"Grant {limit.stem}{number}", f"{limit.stem}{number}")
    yield from (Cure(f"Grant {node}", node, is_bypass=True) for node in limit.unlimited[:1])


def _by_tier(sender: Sender, limit: Limit, key: SettingKey, without: Allowance) -> Allowance:
    plugins = sender.engine.data.plugins
    best = without._replace(fault=setting_at(plugins, key).fault)
    for tier in _tiers(plugins, limit, key):
        # The default tier counts even where it is lower than having none.
        if (tier.node == limit.default_tier or tier.exceeds(best.value or 0)) and sender.holds(tier.node):
            best = tier
    return best


def _tiers(plugins: Plugins, limit: Limit, key: SettingKey) -> Iterator[Allowance]:
    """Yield the default tier first. A tier whose number cannot be read has the default tier's."""
    tiers = setting_at(plugins, key)
    default = tiers.get("default")
    number = default.number(key.default_number)
    if limit.default_tier:
        yield Allowance(limit, number, limit.default_tier, f"{key.key}.default", default.place, tiers.fault)
    for name, tier in tiers.children.items():
        yield Allowance(limit, tier.number(number), limit.stem + name.lower(), f"{key.key}.{name}", tier.place)


def _of_groups(plugins: Plugins, limit: Limit, key: SettingKey) -> Iterator[Allowance]:
    """Yield each listed group's number. `default` stands for everyone else, and not for the group of that name."""
    for name, setting in setting_at(plugins, key).children.items():
        if name != "default" and (number := setting.number(-1)) >= 0:
            yield Allowance(limit, number, f"group.{name}", f"{key.key}.{name}", setting.place)


def _is_in_group(sender: Sender, node: str) -> bool:
    return sender.record.id == node.replace(".", ":", 1) or _held_by_name(sender, node) is not None


def _from_setting(plugins: Plugins, limit: Limit, number: int | SettingKey) -> Allowance:
    if isinstance(number, int):
        return Allowance(limit, number if number >= 0 else None)
    setting = setting_at(plugins, number)
    value = setting.number(number.default_number)
    return Allowance(limit, value if value >= 0 else None, "", number.key, setting.place, setting.fault)


def _numbers_held(sender: Sender, limit: Limit) -> list[int]:
    """Return them in rising order."""
    named = {int(end) for end in _ends(sender, limit.stem) if end.isdecimal() and len(end) <= _MOST_DIGITS}
    most = None if limit.most is None else _from_setting(sender.engine.data.plugins, limit, limit.most).value
    if most is None:
        return [number for number in sorted(named) if _held_by_name(sender, f"{limit.stem}{number}")]
    # Under a wildcard, the highest number held is the top one, or lies just below one that is denied.
    tried = sorted(number for number in {most, *named, *(one - 1 for one in named)} if 0 < number <= most)
    return [number for number in tried if sender.holds(f"{limit.stem}{number}")]


def _held_by_name(sender: Sender, node: str) -> Explanation | None:
    explanation = sender.explain(node) if sender.holds(node) else None
    return explanation if explanation and explanation.cause and explanation.cause.stage in _BY_NAME else None


def _ends(sender: Sender, stem: str) -> list[str]:
    """Return what follows the stem in the nodes that any group or the sender names."""
    own = {topic.key[len(stem) :] for topic in named_topics([sender.record]) if topic.key.startswith(stem)}
    return sorted(own.union(_ends_in_groups(sender.engine.data, stem)))


_KEPT: WeakKeyDictionary[Dataset, dict[str, list[str]]] = WeakKeyDictionary()


def _ends_in_groups(data: Dataset, stem: str) -> list[str]:
    kept = _KEPT.setdefault(data, {})
    if stem not in kept:
        nodes = {topic.key for topic in named_topics(data.records.values()) if not topic.is_option}
        nodes.update(data.declarations, *(declaration.children for declaration in data.declarations.values()))
        kept[stem] = sorted(node[len(stem) :] for node in nodes if node.startswith(stem))
    return kept[stem]
