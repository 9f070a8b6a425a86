"""The graph of parents, whatever the contexts."""

from collections.abc import Iterator

from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, Kind
from permtui.model.subjects import Record


def links_of(record: Record) -> list[Entry]:
    parent = Kind.PARENT
    return [entry for entry in record.transient + record.persistent if entry.kind is parent and entry.value]


def members_of(data: Dataset, subject: str) -> list[Record]:
    """Return the subject's direct members, among those in memory."""
    names_it: dict[int, bool] = {}
    members = []
    for record in data.at_hand():
        # Players with equal entries share one tuple, so most need no look at all.
        shared = id(record.persistent)
        if shared not in names_it:
            names_it[shared] = any(entry.key == subject and entry.value for entry in record.persistent)
        if names_it[shared] or (record.transient and any(entry.key == subject for entry in links_of(record))):
            members.append(record)
    return members


def path_between(data: Dataset, start: str, goal: str) -> list[str]:
    """Return the shortest way up from one subject to another, both included, or nothing if there is none."""
    came_from = {start: ""}
    queue = [start]
    for subject in queue:
        if subject == goal:
            path = [subject]
            while came_from[path[-1]]:
                path.append(came_from[path[-1]])
            return path[::-1]
        for link in links_of(data.record(subject)):
            if link.key not in came_from:
                came_from[link.key] = subject
                queue.append(link.key)
    return []


def descendants_of(data: Dataset, subjects: set[str]) -> set[str]:
    """Return these subjects and all who inherit from them, leaving out LuckPerms' players."""
    members: dict[str, list[str]] = {}
    for record in data.records.values():
        for link in links_of(record):
            members.setdefault(link.key, []).append(record.id)
    found = set(subjects)
    queue = list(subjects)
    for subject in queue:
        new = [member for member in members.get(subject, ()) if member not in found]
        found.update(new)
        queue += new
    return found


def cycles(data: Dataset) -> Iterator[tuple[Record, Entry, list[str]]]:
    """Yield each link that closes a cycle, with the start of the cycle. It takes one pass, without recursion."""
    done: set[str] = set()
    for root in data.records.values():
        if root.id in done:
            continue
        stack = [(root, iter(links_of(root)))]
        on_path = {root.id: 0}
        while stack:
            record, links = stack[-1]
            link = next(links, None)
            if link is None:
                done.add(record.id)
                del on_path[stack.pop()[0].id]
            elif link.key in on_path:
                yield record, link, [step[0].id for step in stack[on_path[link.key] : on_path[link.key] + 8]]
            elif link.key not in done and (parent := data.records.get(link.key)):
                on_path[parent.id] = len(stack)
                stack.append((parent, iter(links_of(parent))))
