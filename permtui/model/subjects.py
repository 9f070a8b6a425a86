"""Subjects: their names, and the record of what each holds."""

import re
from typing import NamedTuple

from permtui.model.entries import Entry, Layer, parent_entry
from permtui.model.errors import InputError
from permtui.model.problems import Place, Problem

BUILT_IN_COLLECTIONS = ("user", "group", "system", "commandblock", "role-template", "defaults")
SERVICE_DEFAULTS = "defaults:default"
DEFAULT_GROUP = "group:default"

UUID = r"[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}"
"""The pattern of one as LuckPerms writes it."""
_TYPED_UUID = re.compile(r"([0-9a-f]{8})-?([0-9a-f]{4})-?([0-9a-f]{4})-?([0-9a-f]{4})-?([0-9a-f]{12})")


class Record(NamedTuple):
    id: str
    """`collection:identifier`, in lower case."""
    name: str = ""
    persistent: tuple[Entry, ...] = ()
    primary_group: str = ""
    file: str = ""
    offset: int = 0
    """Lines before the record in its file. Entries count from here, so equal records can share them."""
    stored: bool = True
    """False for a subject that is known, or assumed, but has no persistent data of its own yet."""
    transient: tuple[Entry, ...] = ()
    problems: tuple[Problem, ...] = ()
    fault: Problem | None = None
    """Why its file cannot be read now."""
    mark: str = ""
    """`offline`, `online` or `former`, for a player's record that the server does not use for that name."""

    @property
    def collection(self) -> str:
        return collection_of(self.id)

    @property
    def identifier(self) -> str:
        return identifier_of(self.id)

    @property
    def marked_name(self) -> str:
        """Return the name with its mark, such as `Pip (offline)`, which can be typed too."""
        kind = self.mark.replace("online", "Mojang")  # "online" would pass for a player who is logged in
        return f"{self.name} (unused {kind} UUID)" if kind else self.name

    @property
    def title(self) -> str:
        return f"{self.collection}:{self.marked_name}" if self.name else self.id

    @property
    def short_title(self) -> str:
        return self.marked_name or self.identifier if self.collection in ("user", "group") else self.title

    def layer(self, layer: Layer) -> tuple[Entry, ...]:
        return self.persistent if layer is Layer.PERSISTENT else self.transient

    def with_layer(self, layer: Layer, entries: tuple[Entry, ...]) -> "Record":
        return self._replace(persistent=entries) if layer is Layer.PERSISTENT else self._replace(transient=entries)

    def place(self, entry: Entry) -> Place:
        if entry.file or not entry.line:
            return Place(entry.file, entry.line)
        return Place(self.file, entry.line + self.offset)


class HeldEntry(NamedTuple):
    """This is an entry with the subject and the layer that hold it."""

    subject: str
    entry: Entry
    layer: Layer = Layer.PERSISTENT


_ONLY_DEFAULT = (parent_entry(DEFAULT_GROUP),)


def default_user(subject: str, name: str = "") -> Record:
    """Return what LuckPerms takes a player to be when it has stored nothing for them."""
    return Record(subject, name, _ONLY_DEFAULT, "default", "", 0, False)


def collection_of(subject: str) -> str:
    return subject.partition(":")[0]


def identifier_of(subject: str) -> str:
    return subject.partition(":")[2]


def qualified(name: str) -> str:
    """Return the id that a parent's name stands for: a bare name means a group."""
    collection, colon, identifier = name.lower().partition(":")
    return f"{collection.strip()}:{identifier.strip()}" if colon else f"group:{collection.strip()}"


def check_file_name(name: str) -> None:
    """Refuse a name from someone else's data that would lead out of a store's folder."""
    if not name or name.startswith(".") or "/" in name or not name.isprintable():
        raise InputError(f'"{name}" cannot name a file. Rename it where it is stored.')


def as_uuid(text: str) -> str | None:
    """Return the usual spelling of a UUID that may be in capitals or lack its dashes."""
    parts = _TYPED_UUID.fullmatch(text.lower())
    return "-".join(parts.groups()) if parts else None
