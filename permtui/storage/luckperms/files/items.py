"""One item of a LuckPerms section: how the server reads it, and how it is written."""

from typing import NamedTuple

from permtui.model import limits
from permtui.model.contexts import Contexts, Pair, without_global
from permtui.model.entries import Entry, Kind, meta_entry, option_entry, parent_entry
from permtui.model.errors import DataError
from permtui.model.nodes import node_entry
from permtui.model.permissions import too_long
from permtui.model.subjects import identifier_of
from permtui.storage.documents.scalars import java_boolean, java_integer, java_text, typed
from permtui.storage.documents.tree import Map, Node, Plain, Scalar, items_of, plain_contexts

KEY_FIELDS = {
    "permissions": "permission",
    "parents": "group",
    "prefixes": "prefix",
    "suffixes": "suffix",
    "meta": "key",
}
"""Each section, with the field that holds the key in an item's flat form."""

_SECTION_OF = {Kind.PARENT: "parents", Kind.PREFIX: "prefixes", Kind.SUFFIX: "suffixes", Kind.META: "meta"}


class Parts(NamedTuple):
    key: Scalar
    attributes: Node | None
    flat: bool


def split_item(section: str, item: Node) -> Parts | None:
    """Return the key and the attributes, or None for an item that the server skips."""
    if isinstance(item, Scalar):
        is_text = section in ("permissions", "parents") and isinstance(typed(item), str)
        return Parts(item, None, False) if is_text and item.text else None
    if not isinstance(item, Map):
        return None
    present = item.present()
    field = KEY_FIELDS[section]
    if len(present) == 1 and field not in present and "" not in present:
        return Parts(*next(iter(present.values())), flat=False)
    key = present[field][1] if field in present else None
    is_key = isinstance(key, Scalar) and (key.text or section in ("prefixes", "suffixes"))
    return Parts(key, item, True) if isinstance(key, Scalar) and is_key else None


def read_item(section: str, parts: Parts) -> Entry:
    key = java_text(parts.key) or parts.key.text
    if len(key) > limits.PERMISSION_LENGTH and section == "permissions":
        raise DataError(too_long(key), line=parts.key.line)
    attributes = parts.attributes
    found = {name: pair[1] for name, pair in attributes.present().items()} if isinstance(attributes, Map) else {}
    if section == "permissions":
        entry = node_entry(key)
    elif section == "parents":
        entry = parent_entry(f"group:{key}")
    elif section == "meta":
        entry = meta_entry(key, "null" if (text := java_text(found.get("value"))) is None else text)
    else:
        entry = option_entry(KEY_FIELDS[section], key, priority=java_integer(found.get("priority"), 32) or 0)
    if not found:
        return Entry(entry.kind, entry.key, entry.node, True, (), 0, parts.key.line, entry.text, entry.priority)
    value = section != "permissions" or java_boolean(found.get("value")) is not False
    expiry = (java_integer(found["expiry"], 64) or 0) if "expiry" in found else 0
    contexts = _contexts(found)
    return Entry(entry.kind, entry.key, entry.node, value, contexts, expiry, parts.key.line, entry.text, entry.priority)


def context_pairs(node: Node | None) -> list[Pair]:
    pairs = []
    for key, values in node.present().values() if isinstance(node, Map) else ():
        for value in items_of(values):
            text = java_text(value)
            if not text or not text.strip() or not key.text.strip():
                cause = f'The context "{key.text}" has no value, so LuckPerms refuses the file. Give it one.'
                raise DataError(cause, line=key.line)
            pairs.append((java_text(key) or key.text, text))
    return pairs


def section_of(entry: Entry) -> str:
    return _SECTION_OF.get(entry.kind, "permissions") if entry.value else "permissions"


def written_item(entry: Entry, flat: bool) -> Plain:
    """Return the item as LuckPerms itself would write it: flat in every format but YAML."""
    section = section_of(entry)
    attributes: dict[str, Plain] = {}
    if section == "permissions":
        key, attributes["value"] = entry.node, entry.value
    elif section == "parents":
        key = identifier_of(entry.key)
    elif section == "meta":
        key, attributes["value"] = entry.key, entry.text
    else:
        key, attributes["priority"] = entry.text, entry.priority
    if entry.expiry:
        attributes["expiry"] = entry.expiry
    if entry.contexts:
        attributes["context"] = plain_contexts(entry.contexts)
    if not flat and section in ("permissions", "parents") and attributes in ({}, {"value": True}):
        return key
    return {KEY_FIELDS[section]: key, **attributes} if flat or key in ("", KEY_FIELDS[section]) else {key: attributes}


def _contexts(found: dict[str, Node]) -> Contexts:
    pairs = context_pairs(found.get("context"))
    for key in ("server", "world"):
        if key in found and (text := java_text(found[key])) is not None:
            if not text.strip():
                raise DataError(f'"{key}" is empty, so LuckPerms refuses the file. Remove it.', line=found[key].line)
            pairs.append((key, text))
    return without_global(pairs) if pairs else ()
