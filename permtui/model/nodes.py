"""To LuckPerms everything is a node. This tells from a node's key what it is."""

import re

from permtui.model.entries import Entry, Kind, java_int, meta_entry, option_entry, parent_entry

SPECIAL_STARTS = ("group.", "prefix.", "suffix.", "meta.", "weight.", "displayname.")
"""A key that starts otherwise is a plain permission."""
_UNESCAPED_DOT = re.compile(r"(?<!\\)\.")
_ESCAPE = re.compile(r"\\([./$-])")


def node_entry(node: str) -> Entry:
    """Return a true, permanent, context-free entry for the key."""
    lower = node.lower()
    special = _special(node) if lower.startswith(SPECIAL_STARTS) else None
    return special or Entry(Kind.PERMISSION, lower, node)


def _special(node: str) -> Entry | None:
    head, _, rest = node.partition(".")
    head = head.lower()
    if head == "group":
        return parent_entry(f"group:{rest}")
    if head == "displayname":
        return option_entry(head, rest)
    if head == "weight":
        weight = java_int(rest)
        return None if weight is None else option_entry(head, str(weight))
    parts = [_ESCAPE.sub(r"\1", part) for part in _UNESCAPED_DOT.split(rest, 1)]
    if len(parts) < 2 or not parts[0]:
        return None
    if head == "meta":
        return meta_entry(parts[0], parts[1])
    priority = java_int(parts[0])
    return None if priority is None else option_entry(head, parts[1], priority=priority)
