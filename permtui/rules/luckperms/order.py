"""The order of one holder's nodes."""

from collections.abc import Iterable
from operator import attrgetter

from permtui.model.contexts import Contexts, keys_of
from permtui.model.entries import Entry, Kind
from permtui.model.permissions import is_wildcard

_contexts_of = attrgetter("contexts")


def in_order(entries: Iterable[Entry]) -> list[Entry]:
    """Sort one holder's entries as LuckPerms does."""
    ordered = sorted(entries, key=_within_contexts)
    if any(map(_contexts_of, ordered)):
        ordered.sort(key=lambda entry: context_rank(entry.contexts), reverse=True)
    return ordered


def context_rank(contexts: Contexts) -> tuple[bool, bool, int, Contexts]:
    """Return the sort key of a set of contexts. Higher comes first: with a server, with a world, with more pairs."""
    keys = keys_of(contexts)
    return "server" in keys, "world" in keys, len(contexts), contexts


def _within_contexts(entry: Entry) -> tuple[bool, bool, int, int, str, bool]:
    wildcard = entry.kind is Kind.PERMISSION and is_wildcard(entry.key)
    depth = entry.key.count(".") if wildcard else 0
    return not entry.expiry, not wildcard, entry.expiry, -depth, entry.node, entry.value
