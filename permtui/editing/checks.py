"""Why an edit would not work."""

import re
from collections.abc import Sequence

from permtui.insight.malformed_nodes import malformation
from permtui.insight.wording import name_of
from permtui.model import limits
from permtui.model.contexts import Contexts
from permtui.model.dataset import Dataset, Rules
from permtui.model.entries import Entry, Kind
from permtui.model.errors import InputError
from permtui.model.lookup import resolve_subject
from permtui.model.permissions import sponge_objection, too_long
from permtui.model.platforms import Platform
from permtui.model.subjects import Record, as_uuid, check_file_name, collection_of, identifier_of, qualified
from permtui.rules.engine import Engine

_FILE_NAME = re.compile(r"[^\W](?:[\w.+@-]*[\w+])?|@")
_LONGEST_NAME = 100
_LONGEST_GROUP_OR_TRACK = 36


def holds_nodes(data: Dataset, subject: str) -> bool:
    """Return whether the subject is one of LuckPerms' users and groups, whose every entry is a node."""
    return data.origin.is_luckperms and collection_of(subject) in ("user", "group")


def check_storable(data: Dataset, record: Record) -> None:
    if record.collection == "role-template":
        raise InputError("A role template has no persistent data. It comes from the roles in plugins' descriptions.")
    on_sponge = data.settings.platform is Platform.SPONGE
    if data.origin.is_luckperms and not holds_nodes(data, record.id) and not on_sponge:
        raise InputError("On this platform LuckPerms stores only players and groups.")
    if record.fault:
        raise InputError(f"{record.fault} Mend that first.")
    if not record.stored:
        _check_names(record.id)


def check_entry(engine: Engine, record: Record, entry: Entry) -> None:
    if not entry.key:
        raise InputError("Name a permission." if entry.kind is Kind.PERMISSION else "Name the key.")
    if len(entry.node) > limits.PERMISSION_LENGTH:
        raise InputError(too_long(entry.node))
    if not entry.key.isprintable() or re.search("[\ud800-\udfff\0]", entry.text):
        raise InputError("That holds a control character, or bytes that are not text.")
    if entry.kind is Kind.PERMISSION:
        found = malformation(entry.node, engine.rules)
        objection = found.message if found else ""
        if objection := objection or (sponge_objection(entry.node) if engine.rules is Rules.SPONGE else ""):
            raise InputError(objection)
    elif entry.kind is Kind.PARENT and entry.value:
        resolve_subject(engine.data, entry.key)
        if entry.key == record.id:
            raise InputError(f"{name_of(engine.data, record.id)} cannot be its own parent.")
        if holds_nodes(engine.data, record.id) and collection_of(entry.key) != "group":
            raise InputError("In LuckPerms only a group can be the parent of a player or a group.")
    elif entry.key == "weight" and entry.kind is Kind.META and holds_nodes(engine.data, record.id):
        raise InputError("A weight is a whole number.")


def check_distinct(entries: Sequence[Entry], are_nodes: bool) -> None:
    """Refuse two entries that differ only in value or expiry, since a store would keep just one of them."""
    seen: dict[object, Entry] = {}
    for entry in entries:
        other = seen.setdefault((entry.slot, entry.node.lower() if are_nodes else ""), entry)
        if other.meaning != entry.meaning:
            raise InputError(f"Two different entries for {entry.label} would take the same place. Leave one out.")


def check_contexts(contexts: Contexts) -> None:
    if not all(key.isprintable() and value.isprintable() for key, value in contexts):
        raise InputError("A context holds a control character, or bytes that are not text.")


def new_subject_id(data: Dataset, typed: str) -> str:
    subject = qualified(typed)
    collection, identifier = collection_of(subject), identifier_of(subject)
    if data.origin.is_luckperms and collection == "user":
        if (uuid := as_uuid(identifier)) is None:
            raise InputError("LuckPerms knows a player by UUID. Give one.")
        return f"user:{uuid}"
    if data.origin.is_luckperms and collection == "group":
        check_luckperms_name(identifier, "group")
    _check_names(subject)
    return subject


def check_luckperms_name(name: str, noun: str, plain: bool = True) -> None:
    """Refuse a name that a new group or track cannot have. It must do as a file's name too, for exports.

    LuckPerms takes more than `plain` names, and so must the commands that copy a server's groups.
    """
    if not name:
        raise InputError(f"Name the {noun}.")
    if len(name) > _LONGEST_GROUP_OR_TRACK:
        raise InputError(f"LuckPerms allows {_LONGEST_GROUP_OR_TRACK} characters in a {noun}'s name.")
    if " " in name:
        raise InputError(f"A {noun}'s name has no spaces.")
    if plain:
        _check_names(f"{noun}:{name}")
    check_file_name(name)


def _check_names(subject: str) -> None:
    """Refuse a subject whose collection or identifier cannot be the name of a folder or a file."""
    for part in (collection_of(subject), identifier_of(subject)):
        if not part:
            raise InputError("Give it a name, such as builder or user:alice.")
        if not _FILE_NAME.fullmatch(part) or len(part.encode()) > _LONGEST_NAME:
            raise InputError(f'"{part}" cannot name a file here. Use letters, digits, "_", "-", "+" and inner dots.')
