"""The words of LuckPerms' commands, and how to write them on a console's line."""

import re
from collections.abc import Iterator, Sequence
from typing import TypeAlias

from permtui.model.changes import Change, EntryChange, PrimaryGroupChange, SubjectChange, TrackChange, surplus
from permtui.model.contexts import Contexts
from permtui.model.entries import Entry, Kind
from permtui.model.subjects import collection_of, identifier_of
from permtui.support.text import printable

Words: TypeAlias = list[str]

CONSOLE_UUID = "00000000-0000-0000-0000-000000000000"
_QUOTES = '"\u201c\u201d'
_SPACE = "{SPACE}"
"""LuckPerms reads this as a space, in any word."""


class UnquotableError(Exception):
    """No command line can hold the word."""


def command_words(change: Change) -> Iterator[Words]:
    """Yield the commands that the action log shows for a change. `command_plan` orders those that are to be run."""
    if isinstance(change, TrackChange):
        yield from (words for words, _ in track_steps(change))
        return
    subject = change.subject
    if isinstance(change, PrimaryGroupChange):
        yield [*target_words(subject), "parent", "switchprimarygroup", change.after]
    elif isinstance(change, SubjectChange):
        if collection_of(subject) == "group":
            yield ["creategroup" if change.after else "deletegroup", identifier_of(subject)]
        elif not change.after:
            yield [*target_words(subject), "clear"]
    elif isinstance(change, EntryChange):
        added, contexts = surplus(change.after, change.before), context_words(change.slot.contexts)
        for entry in surplus(change.before, change.after):
            if entry.expiry or all(new.node != entry.node for new in added):
                yield [*target_words(subject), *unset_words(subject, entry), *contexts]
        for entry in added:
            yield [*target_words(subject), *set_words(subject, entry, len(change.after) == 1), *contexts]


def logged_as(subject: str, words: Sequence[str]) -> str:
    """Return a command as the action log words it.

    The action log leaves out the holder, and has `create` for `creategroup vip`.
    """
    return " ".join(words[2:]) or "".join(words[:1]).removesuffix(collection_of(subject))


def is_holder(subject: str) -> bool:
    """Return whether the subject is a user or a group.

    Any other subject is Sponge's own, and has commands of its own.
    """
    return collection_of(subject) in ("user", "group")


def target_words(subject: str) -> Words:
    return [*([] if is_holder(subject) else ["sponge"]), collection_of(subject), identifier_of(subject)]


def set_words(subject: str, entry: Entry, alone: bool) -> Words:
    """Return the words that set an entry.

    `alone` says that its key is to have no other value, which `meta set` clears.
    """
    if not is_holder(subject):
        return _sponge_words(entry, adding=True)
    temp, until = ("temp", [str(entry.expiry)]) if entry.expiry else ("", [])
    # Bukkit can be set to take a word that starts with @ for a selector of players.
    if not entry.value or entry.text.startswith("@"):
        return set_node_words(entry)
    if entry.kind is Kind.PARENT:
        return ["parent", f"add{temp}", identifier_of(entry.key), *until]
    if entry.kind is Kind.META and alone:
        return ["meta", f"set{temp}", entry.key, entry.text, *until]
    if entry.kind in (Kind.PREFIX, Kind.SUFFIX):
        return ["meta", f"add{temp}{entry.kind}", str(entry.priority), entry.text, *until]
    return set_node_words(entry)


def unset_words(subject: str, entry: Entry) -> Words:
    if not is_holder(subject):
        return _sponge_words(entry, adding=False)
    if entry.kind is Kind.PARENT and entry.value:
        return ["parent", "removetemp" if entry.expiry else "remove", identifier_of(entry.key)]
    # `meta unset` and `removeprefix` can take other entries with them.
    return unset_node_words(entry)


def set_node_words(entry: Entry) -> Words:
    """Return the words that set any kind of entry by its node, which skips the checks of its own command."""
    value = str(entry.value).lower()
    if entry.expiry:
        return ["permission", "settemp", entry.node, value, str(entry.expiry)]
    return ["permission", "set", entry.node, value]


def unset_node_words(entry: Entry) -> Words:
    return ["permission", "unsettemp" if entry.expiry else "unset", entry.node]


def retiming_words(setting: Words, old: Entry, new: Entry) -> list[Words]:
    """Put one temporary entry in the place of another, whatever temporary-add-behaviour says."""
    if old.value != new.value or old.expiry < new.expiry:
        return [[*setting, "replace"]]
    if new.value:
        return [[*unset_node_words(old), f"{old.expiry - new.expiry}s"]]
    # Taking time off a denial would turn it into a grant, and `replace` only ever lengthens.
    return [unset_node_words(old), setting]


def context_words(contexts: Contexts, has_default_contexts: bool = False) -> Words:
    """Return the words that name the contexts.

    With none named, the server would add its default contexts; `server=global` says that none are meant.
    """
    return [f"{key}={value}" for key, value in contexts] or (["server=global"] if has_default_contexts else [])


def track_steps(change: TrackChange) -> Iterator[tuple[Words, str]]:
    """Yield each command, and the group that it puts on the track, if any.

    Groups that keep their order are left alone.
    """
    from difflib import SequenceMatcher

    name, before, after = change.name, change.before or (), change.after
    if after is None:
        yield ["deletetrack", name], ""
        return
    if change.before is None:
        yield ["createtrack", name], ""
    if len(set(before)) < len(before):  # `remove` could not say which of the two is meant
        yield ["track", name, "clear"], ""
        before = ()
    blocks = SequenceMatcher(None, before, after, autojunk=False).get_matching_blocks()
    kept = {group for start, _, size in blocks for group in before[start : start + size]}
    yield from ((["track", name, "remove", group], "") for group in before if group not in kept)
    for index, group in enumerate(after):
        if group not in kept:
            where = ["append", group] if kept.isdisjoint(after[index:]) else ["insert", group, str(index + 1)]
            yield ["track", name, *where], group


def command_line(label: str, words: Sequence[str], quote_all: bool = False) -> str:
    """Join the words into a line.

    `quote_all` quotes every word with a character that a shell would obey. Raises UnquotableError.
    """
    return " ".join([label, *(_quoted(word, quote_all) for word in words)])


def _quoted(word: str, quote_all: bool) -> str:
    """Quote a word if it needs that.

    LuckPerms splits on spaces and has no escapes: a quoted word ends at the next quote of any kind.
    """
    # Rank icons and emoji pass. A server may turn any other kind of blank into a space.
    if printable(word) != word or re.search(r"[^\S ]", word) or _SPACE in word:
        raise UnquotableError
    if re.search(f"[{_QUOTES}]", word):
        if " " in word or word[0] in _QUOTES or quote_all:
            raise UnquotableError
        return word
    # Servers fold a run of spaces into one before LuckPerms sees the quotes.
    word = re.sub("(?<= ) ", _SPACE, word)
    return word if re.fullmatch(r"[\w.,:=*/@+-]+" if quote_all else "[^ ]+", word) else f'"{word}"'


def _sponge_words(entry: Entry, adding: bool) -> Words:
    if entry.kind is Kind.PARENT:
        return ["parent", "add" if adding else "remove", collection_of(entry.key), identifier_of(entry.key)]
    if entry.kind is Kind.PERMISSION:
        return ["permission", "set", entry.node, str(entry.value).lower() if adding else "undefined"]
    return ["option", "set", entry.key, entry.text] if adding else ["option", "unset", entry.key]
