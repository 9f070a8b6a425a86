"""Hints at a slip of the fingers, in a stored node or in the one that was asked."""

from collections.abc import Iterator
from functools import lru_cache

from permtui.insight.hints.hint import Hint
from permtui.insight.hints.inquiry import Inquiry
from permtui.insight.known_nodes import KnownNodes, node_by_profile
from permtui.insight.malformed_nodes import malformation
from permtui.insight.similar_names import SlipIndex, is_slip
from permtui.model.problems import Place
from permtui.model.profiles import filled
from permtui.support.text import listed

_MOST_TARGETS = 16


def similar(inquiry: Inquiry) -> Iterator[Hint]:
    cause = inquiry.explanation.cause
    if not (cause and cause.entry and cause.node.lower() == inquiry.topic.key):
        yield from list(_stored_slips(inquiry)) or _asked_slip(inquiry)
        yield from _named_after_an_alias(inquiry)


@lru_cache(maxsize=1)
def slips_among(known: KnownNodes) -> SlipIndex:
    return SlipIndex(known.of_plugins)


def _stored_slips(inquiry: Inquiry) -> Iterator[Hint]:
    engine, topic = inquiry.engine, inquiry.topic
    reach = [topic.key] if topic.is_option else [key for key in engine.ruleset.reach(topic.key) if len(key) > 3]
    targets = reach[:_MOST_TARGETS]
    near = [(index.record, *one) for index in inquiry.indexes for one in index.near(topic, targets)]
    for record, layer, entry in near:
        key = entry.key
        target = next((t for t in targets if (t[0] == key[0] or t[-1] == key[-1]) and is_slip(key, t)), None)
        if target is None or malformation(entry.node, engine.rules):
            continue
        is_real = _is_real(inquiry, key)
        if is_real and _is_real(inquiry, target):
            continue
        meant = entry._replace(key=target, node=entry.node.lower().replace(key, target, 1))
        remedy = inquiry.respelling(record.id, layer, entry, meant)
        if inquiry.would_change(remedy):
            message = f"{inquiry.name(record.id)} has {key}{_at(record.place(entry))}, one slip away from {target}."
            yield Hint("similar-node", message, None if is_real else remedy)


def _named_after_an_alias(inquiry: Inquiry) -> Iterator[Hint]:
    """Point out a node named after an alias: Essentials never asks for essentials.bal, though players type /bal."""
    key, plugins = inquiry.topic.key, inquiry.data.plugins
    if not (inquiry.wait or plugins.listed):
        return
    aliases = {
        filled(profile.each_command, {"name": label}): plugin.name
        for plugin, profile in plugins.profiles("each-command:")
        for command in plugin.commands
        if node_by_profile(profile, command) == key
        for label in (command.name, *command.aliases)
    }
    for index in inquiry.indexes:
        for layer, entry in index.named(aliases.keys() - {key}):
            remedy = inquiry.respelling(index.record.id, layer, entry, entry._replace(key=key, node=key))
            if not (_is_real(inquiry, entry.key) or is_slip(entry.key, key)) and inquiry.would_change(remedy):
                held = f"{inquiry.name(index.record.id)} has {entry.key}{_at(index.record.place(entry))}"
                message = f"{held}, but {aliases[entry.key]} asks for {key} whichever alias is typed."
                yield Hint("similar-node", message, remedy)


def _asked_slip(inquiry: Inquiry) -> Iterator[Hint]:
    key = inquiry.topic.key
    if inquiry.topic.is_option or inquiry.explanation.value is not None or _is_real(inquiry, key):
        return
    if meant := slips_among(inquiry.known).meant_by(key):
        yield Hint("similar-node", f"No plugin is known to ask for {key}. Did you mean {listed(meant[:3], 'or')}?")


def _is_real(inquiry: Inquiry, key: str) -> bool:
    return bool(inquiry.data.descriptions.find(key)) or inquiry.known.knows(key)


def _at(place: Place) -> str:
    return f" ({place.file.rpartition('/')[2]}:{place.line})" if place.file and place.line else ""
