"""What is wrong with the installed plugins and their profiles, and where the stored nodes do not fit them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from permtui.insight.commands.allowances import installed_limits, is_unlisted_tier
from permtui.insight.inheritance import path_between
from permtui.insight.known_nodes import known_nodes
from permtui.insight.lint.entries import about_entry
from permtui.insight.lint.misspellings import Misspellings
from permtui.insight.malformed_nodes import looks_mistaken
from permtui.insight.players.census import plain_member
from permtui.model.contexts import Contexts, ways_to_meet
from permtui.model.dataset import Dataset, Rules
from permtui.model.entries import Entry, Kind, permission_entry
from permtui.model.permissions import ROOT_WILDCARDS, Topic, is_pattern, is_shorthand, is_wildcard
from permtui.model.plugins import setting_at
from permtui.model.problems import Mend, Problem, Severity
from permtui.model.subjects import Record, default_user
from permtui.rules.engine import Engine
from permtui.rules.explanation import Stage
from permtui.rules.luckperms.shorthand import expansions
from permtui.support.pacing import paced
from permtui.support.text import counted, did_you_mean, listed

_MOST_NAMED = 4


def unreadable_plugins(data: Dataset) -> Iterator[Problem]:
    """Report each jar that cannot be read, once however many of its readers fail."""
    told = {problem.file.partition("!")[0] for problem in data.problems}
    for fault in (*data.plugins.files.faults, *(code.fault for code in data.plugins.scan().values())):
        if fault and (file := fault.file.partition("!")[0]) not in told:
            told.add(file)
            yield fault._replace(severity=Severity.WARNING)


def unreadable_profiles(data: Dataset) -> list[Problem]:
    return [fault._replace(severity=Severity.WARNING) for fault in data.plugins.profile_faults(everything=True)]


def unloaded_plugins(data: Dataset) -> Iterator[Problem]:
    for plugin in data.plugins.files.plugins:
        if plugin.missing:
            message = f"{plugin.name} is not loaded: it depends on {listed(plugin.missing)}, which the server lacks."
            yield Problem("not-loaded", Severity.INFO, message, plugin.jar, about=plugin.name)


def unknown_prefixes(engine: Engine, records: Iterable[Record], misspellings: Misspellings) -> Iterator[Problem]:
    """Report each first part of a node that no plugin knows. Malformed and mistyped nodes do not count."""
    data, known = engine.data, known_nodes(engine.data)
    here = {context[:2] for context in data.static_contexts}
    is_unknown: dict[str, bool] = {}
    found: dict[str, list[tuple[Record, Entry]]] = {}
    for record in paced(records, 16) if data.plugins.files.plugins else ():
        for entry in record.persistent:
            if entry.kind is Kind.PERMISSION:
                prefix = entry.key.partition(".")[0]
                if prefix not in is_unknown:
                    is_plain = prefix not in ROOT_WILDCARDS and not (is_pattern(prefix) or is_shorthand(prefix))
                    is_unknown[prefix] = is_plain and not known.has_plugin_for(prefix)
                if is_unknown[prefix] and not (
                    looks_mistaken(entry.node, engine.rules) or misspellings.meant_by(entry.key)
                ):
                    servers = {pair for pair in entry.contexts if pair[0] == "server"}
                    if not servers or servers & here:
                        found.setdefault(prefix, []).append((record, entry))
    for prefix, held in found.items():
        nodes = list(dict.fromkeys(entry.label for _, entry in held))
        holders = list(dict.fromkeys(record.short_title for record, _ in held))
        what = nodes[0] if len(nodes) == 1 else counted(len(nodes), "node")
        where = f", on {listed(holders, most=_MOST_NAMED)}" if len(holders) > 1 else ""
        message = f'"{prefix}" belongs to no installed plugin: {what}{where}. A plugin\'s config may still name it.'
        yield about_entry(*held[0], "no-plugin", Severity.INFO, message)._replace(about=prefix)


def unlisted_tiers(data: Dataset, records: Sequence[Record]) -> Iterator[Problem]:
    """Report each granted node that names a tier which the plugin's config lacks."""
    for limit in installed_limits(data.plugins).values():
        if not limit.tiers or not data.plugins.settings(limit.tiers.file).is_set:
            continue
        tiers = setting_at(data.plugins, limit.tiers)
        cause = f"name a tier that {limit.tiers.key} lacks"
        for record in paced(records, 64):
            for entry in record.persistent:
                if not (entry.key.startswith(limit.stem) and entry.kind is Kind.PERMISSION and entry.value):
                    continue
                if is_unlisted_tier(data.plugins, limit, entry.key) and not is_shorthand(entry.key):
                    tier = entry.key.removeprefix(limit.stem)
                    advice = did_you_mean(tier, tiers.children) or " Add it there, with its number."
                    message = f"{entry.label} does nothing: {limit.tiers.key} in {tiers.place} has no {tier}.{advice}"
                    yield about_entry(record, entry, "unlisted-tier", Severity.WARNING, message, cause=cause)


class WildcardChecks:
    """This finds wildcards that turn on a switch: a node kept off even for operators, such as "join vanished"."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        data = engine.data
        built_in = {description.id for description in data.descriptions if description.built_in}
        off = [key for key, found in data.declarations.items() if found.default == "false" and key not in built_in]
        # An operator may get such a node all the same, from a bundle that is on by default.
        empty, operator = engine.over(replace(data, records={})), default_user("user:\0operator")
        self._switches: dict[str, list[Topic]] = {}
        """This maps each wildcard to the switches that it could turn on."""
        self._meanings: dict[str, set[object]] = {}
        for key in paced(off if engine.rules is Rules.LUCKPERMS else (), 16):
            if not is_wildcard(key) and empty.value(operator, Topic(key), op=True) is False:
                for wildcard in engine.ruleset.reach(key):
                    self._switches.setdefault(wildcard, []).append(Topic(key))

    def of(self, record: Record) -> Iterator[Problem]:
        for entry in record.persistent if self._switches else ():
            is_granting_wildcard = entry.kind is Kind.PERMISSION and entry.value and is_wildcard(entry.key)
            if is_granting_wildcard and self._below(entry) and (nodes := self._turned_on(record, entry)):
                its = "its plugin keeps" if len(nodes) == 1 else "their plugins keep"
                message = (
                    f"{entry.label} also turns on {listed(nodes, most=_MOST_NAMED)}, which {its} off even for "
                    f"operators. Deny {'it if that is' if len(nodes) == 1 else 'those that are'} not wanted."
                )
                denials = (
                    permission_entry(node, False, entry.contexts)._replace(expiry=entry.expiry) for node in nodes
                )
                yield about_entry(record, entry, "wildcard-enables", Severity.WARNING, message, Mend((), (*denials,)))

    def _below(self, wildcard: Entry) -> list[Topic]:
        keys = [wildcard.key, *(expansions(wildcard.node) if is_shorthand(wildcard.key) else ())]
        return [topic for key in keys for topic in self._switches.get(key, ())]

    def _turned_on(self, record: Record, wildcard: Entry) -> list[str]:
        places = ways_to_meet(wildcard.contexts)
        return sorted({node for contexts in places for node in self._turned_on_in(contexts, record, wildcard)})

    def _turned_on_in(self, contexts: Contexts, record: Record, wildcard: Entry) -> list[str]:
        engine = self._engine
        # Defaults are for players, so a group's entries are tried on one.
        player = record if record.collection == "user" else plain_member(record.id)
        situation = engine.situation(player, contexts, False)
        inherited = (visit.holdings for visit in engine.ruleset.chain(player, situation) if visit.depth)
        if any(self._passes_down(holder.record, wildcard, record) for holder in inherited):
            return []  # it is reported, and best mended, where it is inherited from
        decisions = ((t, engine.ruleset.decide(player, t, situation)) for t in paced(self._below(wildcard), 16))
        return [
            topic.key
            for topic, found in decisions
            if found and found.value and found.stage is Stage.WILDCARD and found.held and found.held.entry == wildcard
        ]

    def _passes_down(self, holder: Record, wildcard: Entry, record: Record) -> bool:
        if holder.id not in self._meanings:
            self._meanings[holder.id] = {entry.meaning for entry in holder.persistent}
        has_it = wildcard.meaning in self._meanings[holder.id]
        return has_it and not path_between(self._engine.data, holder.id, record.id)
