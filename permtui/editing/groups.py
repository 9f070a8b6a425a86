"""Creating, cloning, renaming and deleting groups, so that nothing is left naming one that is gone."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Literal

from permtui.editing import checks, tracks
from permtui.editing.editor import Edit, Editor, create_subject
from permtui.editing.holders import holders_of
from permtui.editing.many import existing_parent, in_turn
from permtui.editing.mentions import group_mention_warnings
from permtui.editing.name_order import answer_changed_by_name
from permtui.editing.rewriting import Rewriter, detached, is_plain_parent
from permtui.insight.inheritance import members_of, path_between
from permtui.insight.wording import name_of, names_of
from permtui.model.changes import Change, Original, SubjectChange, TrackChange, changes_between
from permtui.model.dataset import Dataset
from permtui.model.directory import NodeFilter
from permtui.model.entries import Entry, Kind, Layer, option_entry, parent_entry
from permtui.model.errors import InputError
from permtui.model.subjects import DEFAULT_GROUP, Record, collection_of, identifier_of, qualified
from permtui.rules.engine import Engine
from permtui.support.pacing import paced
from permtui.support.progress import Progress
from permtui.support.text import listed


class AnswersWouldChangeError(InputError):
    """A rename would change an answer. The error carries the edit, since the admin may still want it."""

    def __init__(self, reason: str, edit: Edit) -> None:
        super().__init__(reason)
        self.edit = edit.warning(reason)


def existing_group(engine: Engine, typed: str) -> str:
    subject = existing_parent(engine, typed)
    if collection_of(subject) != "group":
        raise InputError(f"{name_of(engine.data, subject)} is not a group.")
    return subject


def create_group(engine: Engine, typed: str, display_name: str = "", weight: str = "", parent: str = "") -> Edit:
    created = _created(engine, typed, display_name)
    subject = created.changes[0].subject
    steps: list[Callable[[Engine], Edit]] = [lambda _: created]
    if weight.strip():
        steps.append(lambda after: Editor(after, subject).set_option(Kind.WEIGHT, weight.strip()))
    if parent.strip():
        steps.append(lambda after: Editor(after, subject).add_parent(parent))
    return in_turn(engine, created.label, steps).warning(_earlier_members_warning(engine.data, subject))


def clone_group(engine: Engine, subject: str, typed: str) -> Edit:
    """Copy a group's own entries to a new one, as `clone` does. Members and tracks are left alone."""
    data, record = engine.data, engine.data.record(subject)
    checks.check_storable(data, record)
    created = _created(engine, typed)
    new = created.changes[0].subject
    entries = [entry for entry in _loaded_entries(record) if not entry.has_expired(engine.now)]
    changes = (*_marked_as_copy(subject, created), *changes_between(new, Layer.PERSISTENT, (), entries))
    shown = next((entry.text for entry in entries if entry.kind is Kind.DISPLAYNAME and entry.value), "")
    return Edit(f"Clone {name_of(data, subject)} as {identifier_of(new)}", changes).warning(
        shown and f"The clone has the display name {shown} too.", _earlier_members_warning(data, new)
    )


def check_removable(engine: Engine, subject: str, verb: Literal["renamed", "deleted"]) -> None:
    """Raise if the group cannot be renamed or deleted."""
    if engine.data.origin.is_luckperms and subject == DEFAULT_GROUP:
        way_out = " Give it a display name instead." if verb == "renamed" else ""
        raise InputError(f"default cannot be {verb}: LuckPerms puts every new player in it.{way_out}")
    Editor(engine, subject).delete_subject()


def renamed_id(engine: Engine, subject: str, typed: str) -> str:
    """Return the group's new id, after all the checks that need no reading of its members."""
    check_removable(engine, subject, "renamed")
    return _created(engine, typed).changes[0].subject


def rename_group(engine: Engine, subject: str, typed: str, progress: Progress | None = None) -> Edit:
    data, rewriter, record = engine.data, Rewriter(engine), engine.data.record(subject)
    new = renamed_id(engine, subject, typed)
    old_name, new_name = record.identifier, identifier_of(new)
    holders = _holders_naming(data, subject, progress)
    waiting = {holder.id: links for holder, links in _holders_naming(data, new, progress) if links}

    def relinked(entries: Iterable[Entry]) -> list[Entry]:
        return [_relinked(entry, new) if _is_link_to(entry, subject) else entry for entry in entries]

    own_name = record.name if record.name.lower() != old_name else ""
    weight = _weight_from_config(engine, record, new_name)
    changes: list[Change] = _marked_as_copy(
        subject, _created(engine, typed, "" if data.origin.is_luckperms else own_name)
    )
    changes += changes_between(new, Layer.PERSISTENT, (), [*relinked(_loaded_entries(record)), *weight])
    members = [holder.id for holder, _ in holders if holder.id != subject]
    for holder, links in paced(holders, 32):
        if holder.id != subject:
            moved = relinked(link for link in links if not link.dropped)
            rivals = [link for link in waiting.get(holder.id, ()) if any(link.slot == one.slot for one in moved)]
            changes += rewriter.renaming(holder, [*links, *rivals], moved, {old_name: new_name})
    changes += _track_changes(data, old_name, new_name)
    changes += Editor(engine, subject).delete_subject().changes
    label = f"Rename {name_of(data, subject)} to {new_name}" + (f", for {names_of(data, members)}" if members else "")
    edit = Edit(label, tuple(changes)).warning(
        f"{new_name} is given the weight {weight[0].text} of its own, to keep its place." if weight else "",
        *_leftover_warnings(data, subject),
    )
    if waiting:
        reason = f"{names_of(data, waiting)} still named a missing group {new_name}, and would get this one."
        raise AnswersWouldChangeError(reason, edit)
    if reason := answer_changed_by_name(engine, subject, new, edit.changes, progress):
        raise AnswersWouldChangeError(reason, edit)
    return edit


def heir_of(engine: Engine, subject: str, typed: str) -> str:
    """Return the group that a deleted one's members go to, or nothing for none."""
    check_removable(engine, subject, "deleted")
    heir = existing_group(engine, typed) if typed.strip() else ""
    if heir == subject:
        raise InputError("Name another group for its members.")
    return heir


def delete_group(engine: Engine, subject: str, move_to: str = "", progress: Progress | None = None) -> Edit:
    """Delete a group, and move its members' links with their contexts and expiry. A negated link only goes."""
    data, rewriter = engine.data, Rewriter(engine)
    heir, name = heir_of(engine, subject, move_to), identifier_of(subject)
    changes: list[Change] = []
    members: list[str] = []
    cut_off: list[str] = []
    for holder, links in paced(_holders_naming(data, subject, progress), 32):
        if holder.id == subject:
            continue
        current = [link for link in links if link.value and not (link.dropped or link.has_expired(engine.now))]
        makes_cycle = bool(heir) and not data.is_player(holder.id) and bool(path_between(data, heir, holder.id))
        moved = [_relinked(link, heir) for link in current] if heir and not makes_cycle else []
        add, outlasted = _merged(holder, moved)
        if current:
            (members if moved else cut_off).append(holder.id)
        primary = _next_primary(engine, rewriter.as_loaded(holder), subject, moved)
        changes += rewriter.changes(holder, [*links, *outlasted], add, primary_group=primary)
    deleted = Editor(engine, subject).delete_subject()
    label = deleted.label + (f", and move {names_of(data, members)} to {name_of(data, heir)}" if members else "")
    lost = f"That takes it from {names_of(data, cut_off)}, with all that they inherit through it." if cut_off else ""
    edit = Edit(label, (*changes, *_track_changes(data, name, ""), *deleted.changes))
    return edit.warning(lost, *_leftover_warnings(data, subject))


def missing_parent_warning(data: Dataset, subject: str) -> str:
    """Return the warning for deleting a subject that is no group, but is someone's parent."""
    members = [record.id for record in members_of(data, subject)]
    return f"That leaves {names_of(data, members)} with a missing parent." if members else ""


def _created(engine: Engine, typed: str, display_name: str = "") -> Edit:
    if not typed.strip():
        raise InputError("Name the group.")
    if collection_of(qualified(typed)) != "group":
        raise InputError("A group's name has no colon.")
    return create_subject(engine, typed, display_name)


def _marked_as_copy(original: str, created: Edit) -> list[Change]:
    """Return a creation's changes, marked so that a save can tell whether the original has changed meanwhile."""
    return [c._replace(original=Original(original)) if isinstance(c, SubjectChange) else c for c in created.changes]


def _holders_naming(data: Dataset, group: str, progress: Progress | None) -> list[tuple[Record, list[Entry]]]:
    """Return whoever has the group as a parent or as their stored primary group, with those links."""
    tracks.check_tracks_readable(data)
    wanted = NodeFilter(("group.", identifier_of(group)), or_primary_group=identifier_of(group))
    holders = holders_of(data, wanted, lambda entry: _is_link_to(entry, group), progress)
    for fault in holders.faults:
        raise fault.as_error("It may name the group, so mend that first.")
    return holders.found


def _is_link_to(entry: Entry, group: str) -> bool:
    return entry.key == group and entry.kind is Kind.PARENT


def _relinked(link: Entry, group: str) -> Entry:
    return parent_entry(group, link.contexts)._replace(value=link.value, expiry=link.expiry)


def _loaded_entries(record: Record) -> list[Entry]:
    return [detached(entry) for entry in record.persistent if not entry.dropped]


def _merged(holder: Record, moved: Sequence[Entry]) -> tuple[list[Entry], list[Entry]]:
    """Return the links to add, and those that they outlast. A link that lasts as long, or negates, stays."""
    add, outlasted = [], []
    for link in moved:
        same = [
            entry for entry in holder.persistent if _is_link_to(entry, link.key) and entry.contexts == link.contexts
        ]
        if not any(not entry.value or not entry.expiry or 0 < link.expiry <= entry.expiry for entry in same):
            add.append(link)
            outlasted += [entry for entry in same if entry.slot == link.slot]
    return add, outlasted


def _next_primary(engine: Engine, player: Record, deleted: str, moved: Sequence[Entry]) -> str:
    """Return the group that takes the deleted one's place, else the heaviest that is left."""
    if not player.primary_group or f"group:{player.primary_group}" != deleted:
        return player.primary_group
    others = [entry for entry in player.persistent if entry.key != deleted and not entry.has_expired(engine.now)]
    left = [entry.key for entry in list(filter(is_plain_parent, moved)) or filter(is_plain_parent, others)]
    heaviest = max(left, key=lambda group: engine.ruleset.weight(engine.data.record(group)) or 0, default=DEFAULT_GROUP)
    return identifier_of(heaviest)


def _weight_from_config(engine: Engine, group: Record, new_name: str) -> list[Entry]:
    """Return an entry that keeps the group's weight, where `group-weight` gave it one by its old name."""
    weights = engine.data.settings.group_weights
    has_own = any(e.kind is Kind.WEIGHT and e.value and not e.has_expired(engine.now) for e in group.persistent)
    if has_own or weights.get(group.identifier) == weights.get(new_name):
        return []
    return [option_entry(Kind.WEIGHT, str(weights.get(group.identifier, 0)))]


def _track_changes(data: Dataset, old: str, new: str) -> Iterator[TrackChange]:
    for name, groups in data.tracks.items():
        if old in groups:
            renamed = (new if group == old else group for group in groups if group != new)
            yield TrackChange(name, groups, tuple(filter(None, renamed)))


def _earlier_members_warning(data: Dataset, subject: str) -> str:
    waiting = [record.id for record in members_of(data, subject)]
    return f"It is a parent of {names_of(data, waiting)} already, left from an earlier group." if waiting else ""


def _leftover_warnings(data: Dataset, subject: str) -> Iterator[str]:
    yield from group_mention_warnings(data, subject)
    records = data.records.values()
    if unsaved := [r.id for r in records if any(_is_link_to(entry, subject) for entry in r.transient)]:
        yield f"It stays a transient parent of {names_of(data, unsaved)}, which is never saved."
    if data.record(subject).transient:
        yield "Its transient entries keep the old name, since they are never saved."
    ending = f".{identifier_of(subject)}"
    nodes = {e.key for r in records for e in r.persistent if e.kind is Kind.PERMISSION and e.key.endswith(ending)}
    if nodes:
        yield f"A plugin's own setting may go by the name too. Unchanged: {listed(sorted(nodes), most=3)}."
