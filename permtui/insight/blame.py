"""Which lines of the action log are about one entry. A line is a command's words: `permission set a.b true world=x`."""

import re
from collections.abc import Iterable, Mapping, Sequence
from enum import Enum, auto

from permtui.model.actions import Action
from permtui.model.contexts import Contexts, without_global
from permtui.model.entries import Entry, Kind
from permtui.model.nodes import node_entry
from permtui.model.subjects import identifier_of

Tracks = Mapping[str, Sequence[str]]

_CONTEXT = re.compile(r" ([\w:-]+)=(\S+)$")
_CHAT_META = re.compile(r"(add|set|remove)(?:temp)?(prefix|suffix)")
_CLEARS = {"permission": (Kind.PERMISSION,), "parent": (Kind.PARENT,), "meta": (Kind.META, Kind.PREFIX, Kind.SUFFIX)}


class _Effect(Enum):
    SETS = auto()
    """It leaves the entry as it is stored now."""
    CHANGES = auto()
    """It removes the entry, or gives it another value."""


def actions_on(entry: Entry, actions: Iterable[Action], tracks: Tracks) -> list[Action]:
    """Return the actions that set, changed or removed the entry, among those on its holder."""
    return [action for action in actions if _effect(action, entry, tracks)]


def last_change(entry: Entry, newest_first: Iterable[Action], tracks: Tracks) -> Action | None:
    """Return the action that left the entry as it is.

    With None, none is logged, or a hand edit or import came after.
    """
    for action in newest_first:
        if effect := _effect(action, entry, tracks):
            return action if effect is _Effect.SETS else None
    return None


def _effect(action: Action, entry: Entry, tracks: Tracks) -> _Effect | None:
    text, contexts = _without_contexts(action.brief, entry)
    topic, verb, rest = [*text.replace('"', "").split(" ", 2), "", ""][:3]
    if "clear" in (topic, verb):
        is_covered = contexts in ((), entry.contexts) and (topic == "clear" or entry.kind in _CLEARS.get(topic, ()))
        return _Effect.CHANGES if is_covered else None
    if contexts != entry.contexts:
        return None
    if topic in ("promote", "demote"):
        return (
            _Effect.SETS
            if entry.kind is Kind.PARENT and identifier_of(entry.key) in tracks.get(verb.lower(), ())
            else None
        )
    if topic in ("setweight", "setdisplayname"):
        return _if_about(topic == f"set{entry.kind}", f"{verb} {rest}".strip() == entry.text)
    keeps_expiry = topic == "webeditor" or (topic, verb) == ("parent", "set")
    if not keeps_expiry and ("temp" in verb) != bool(entry.expiry):
        return None
    if topic in ("permission", "webeditor"):
        return _by_node(verb, rest, entry)
    if topic == "parent" and entry.kind is Kind.PARENT:
        return _by_group(verb, rest.lower().split(), entry)
    return _by_meta(verb, rest, entry) if topic == "meta" else None


def _by_node(verb: str, rest: str, entry: Entry) -> _Effect | None:
    spelt = rest[: len(entry.node)] if rest.lower().startswith(entry.node.lower()) else rest.partition(" ")[0]
    after, named = rest[len(spelt) :], node_entry(spelt)
    is_it = after[:1] in ("", " ") and (named.kind, named.key, named.text) == (entry.kind, entry.key, entry.text)
    return _if_about(is_it, verb.startswith(("set", "add")) and after.split()[:1] == [str(entry.value).lower()])


def _by_group(verb: str, words: list[str], entry: Entry) -> _Effect | None:
    named = words[verb == "settrack" :][:1] == [identifier_of(entry.key)]
    if verb == "set":  # it replaces all parents
        return _Effect.SETS if named and not entry.expiry else _Effect.CHANGES
    return _if_about(named and verb != "switchprimarygroup", entry.value and not verb.startswith("remove"))


def _by_meta(verb: str, rest: str, entry: Entry) -> _Effect | None:
    first, _, value = rest.partition(" ")
    has_text = f"{value} ".startswith(f"{entry.text} ") if entry.expiry else value == entry.text
    if chat := _CHAT_META.fullmatch(verb):
        is_it = first == str(entry.priority) and (has_text or (chat[1] == "remove" and value == "*"))
        return _if_about(entry.kind == chat[2] and (is_it or chat[1] == "set"), is_it and chat[1] != "remove")
    return _if_about(entry.kind is Kind.META and first.lower() == entry.key, has_text and verb.startswith("set"))


def _if_about(is_about_it: bool, sets_it: bool) -> _Effect | None:
    return None if not is_about_it else _Effect.SETS if sets_it else _Effect.CHANGES


def _without_contexts(text: str, entry: Entry) -> tuple[str, Contexts]:
    """Split the contexts off a logged command. They come last, and look like any other word with `=` in it."""
    pairs = []
    while (found := _CONTEXT.search(text)) and found[0].strip() not in (entry.node, entry.text):
        pairs.append((found[1].lower(), found[2].lower()))
        text = text[: found.start()]
    return text, without_global(pairs)
