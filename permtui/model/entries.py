"""One thing that a subject holds: a permission, a parent or an option."""

import re
from enum import StrEnum
from typing import NamedTuple, TypeAlias

from permtui.model.contexts import Contexts, show_contexts
from permtui.model.times import show_time


class Layer(StrEnum):
    PERSISTENT = "persistent"
    TRANSIENT = "transient"


class Kind(StrEnum):
    """The last five kinds are all options to Sponge. LuckPerms stores and resolves each in its own way."""

    PERMISSION = "permission"
    PARENT = "parent"
    META = "meta"
    PREFIX = "prefix"
    SUFFIX = "suffix"
    WEIGHT = "weight"
    DISPLAYNAME = "displayname"


class Slot(NamedTuple):
    """Entries in one slot rival each other, so a slot is what an edit replaces and what two edits can clash on."""

    family: str
    key: str
    contexts: Contexts
    temporary: bool


TwinKey: TypeAlias = tuple[str, Contexts, bool]
Meaning: TypeAlias = tuple[str, str, bool, str, int, Contexts, int]


class Entry(NamedTuple):
    kind: Kind
    key: str
    """In lower case: the permission, the parent's id or the option's key."""
    node: str
    """The key as LuckPerms spells it, such as `Warp.Use`, `group.vip` or `meta.homes.5`."""
    value: bool = True
    contexts: Contexts = ()
    expiry: int = 0
    line: int = 0
    """Counted from the record's `offset`; in a database, the row's id."""
    text: str = ""
    priority: int = 0
    file: str = ""
    """Set only where it is not the record's own file."""
    unsaved: bool = False
    dropped: bool = False
    """LuckPerms loads another entry of the same key and contexts over this one."""

    @property
    def is_option(self) -> bool:
        return self.kind is not Kind.PERMISSION and self.kind is not Kind.PARENT

    @property
    def slot(self) -> Slot:
        return Slot("option" if self.is_option else self.kind.value, self.key, self.contexts, bool(self.expiry))

    @property
    def meaning(self) -> Meaning:
        """Return all that the entry says, without where it is stored or how it is spelt."""
        return (self.kind.value, self.key, self.value, self.text, self.priority, self.contexts, self.expiry)

    @property
    def label(self) -> str:
        """Return how a sentence names the entry."""
        if self.kind is Kind.PERMISSION:
            return self.node if self.node == self.node.strip() else f'"{self.node}"'
        return self.key if self.kind is Kind.PARENT else f"{self.key} = {self.text}"

    @property
    def conditions(self) -> str:
        until = f"until {show_time(self.expiry)}" if self.expiry else ""
        return " ".join(part for part in (show_contexts(self.contexts), until) if part)

    def has_expired(self, now: float) -> bool:
        return self.expiry != 0 and self.expiry < now


def permission_entry(node: str, value: bool = True, contexts: Contexts = ()) -> Entry:
    return Entry(Kind.PERMISSION, node.lower(), node, value, contexts)


def parent_entry(parent: str, contexts: Contexts = ()) -> Entry:
    parent = parent.lower()
    return Entry(Kind.PARENT, parent, parent.replace(":", ".", 1), True, contexts)


def option_entry(key: str, text: str, contexts: Contexts = (), priority: int = 0) -> Entry:
    """Return an option's entry. The keys `prefix`, `suffix`, `weight` and `displayname` become those nodes."""
    key = key.lower()
    if key in (Kind.PREFIX, Kind.SUFFIX):
        return Entry(Kind(key), key, f"{key}.{priority}.{_escaped(text)}", True, contexts, 0, 0, text, priority)
    if key == Kind.DISPLAYNAME or (key == Kind.WEIGHT and java_int(text) is not None):
        return Entry(Kind(key), key, f"{key}.{text}", True, contexts, 0, 0, text)
    return meta_entry(key, text, contexts)


def meta_entry(key: str, text: str, contexts: Contexts = ()) -> Entry:
    key = key.lower()
    return Entry(Kind.META, key, f"meta.{_escaped(key)}.{_escaped(text)}", True, contexts, 0, 0, text)


def java_int(text: str) -> int | None:
    """Return what `Integer.parseInt` makes of the text."""
    if re.fullmatch(r"[+-]?\d{1,20}", text) and -(2**31) <= int(text) < 2**31:
        return int(text)
    return None


def _escaped(part: str) -> str:
    return part.replace(".", "\\.")


def twin_key(entry: Entry) -> TwinKey:
    """Return what LuckPerms' commands keep one entry for. Capitals tell two permissions apart here."""
    return (entry.node, entry.contexts, bool(entry.expiry))


def are_twins(one: Entry, other: Entry) -> bool:
    """Return whether LuckPerms holds only one of the two."""
    return twin_key(one) == twin_key(other)
