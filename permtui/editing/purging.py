"""Removing a plugin's nodes from every subject."""

import re
from collections.abc import Callable
from fnmatch import translate

from permtui.editing.editor import Edit
from permtui.editing.holders import holders_of
from permtui.editing.many import remove_entries
from permtui.insight.wording import names_of
from permtui.model import limits
from permtui.model.directory import NodeFilter
from permtui.model.entries import Entry, Kind
from permtui.model.errors import InputError
from permtui.model.nodes import SPECIAL_STARTS
from permtui.model.permissions import too_long
from permtui.model.subjects import HeldEntry
from permtui.rules.engine import Engine
from permtui.support.progress import Progress
from permtui.support.text import counted, listed


def matcher(pattern: str, is_luckperms: bool) -> Callable[[Entry], bool]:
    """Return a test for entries, where `shop` is that node and all below it, and `*` stands for any text.

    Parents, prefixes and meta are nodes to LuckPerms, but match only a pattern that starts as they do.
    """
    pattern = pattern.strip().lower()
    if not pattern.strip("*."):
        advice = "That would remove every permission. " if pattern else ""
        raise InputError(f"{advice}Name a plugin's nodes, such as shop or shop.*.")
    if len(pattern) > limits.PERMISSION_LENGTH:
        raise InputError(too_long(pattern))
    any_kind = is_luckperms and pattern.startswith(SPECIAL_STARTS)
    if "*" in pattern:
        fits = re.compile(translate(re.sub(r"[?\[]", r"[\g<0>]", pattern))).match
    else:
        fits = re.compile(re.escape(pattern.rstrip(".")) + r"(\.|\Z)").match
    return lambda entry: (any_kind or entry.kind is Kind.PERMISSION) and fits(entry.node.lower()) is not None


def purge(engine: Engine, pattern: str, progress: Progress | None = None) -> Edit:
    data, pattern = engine.data, pattern.strip()
    matches = matcher(pattern, data.origin.is_luckperms)
    parts = tuple(filter(None, pattern.lower().rstrip(".").split("*")))
    holders = holders_of(data, NodeFilter(parts), matches, progress)
    unread = listed(dict.fromkeys(fault.file for fault in holders.faults))
    unread = unread and f"What {unread} may hold stays, since permtui cannot read it."
    held = [HeldEntry(record.id, entry) for record, entries in holders.found for entry in entries]
    if not held:
        return Edit(f"Purge {pattern}", ()).warning(f"No one stores a node that matches {pattern}.", unread)
    subjects = names_of(data, [record.id for record, _ in holders.found])
    label = f"Purge {pattern}: {counted(len(held), 'entry', 'entries')} from {subjects}"
    denials = counted(count, "denial") if (count := sum(not one.entry.value for one in held)) else ""
    denials = denials and f"That includes {denials}: a wildcard or a default may now grant what was denied."
    return remove_entries(engine, held)._replace(label=label).warning(denials, unread)
