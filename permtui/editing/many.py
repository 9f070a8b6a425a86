"""One edit to many entries, or to many subjects."""

from collections.abc import Callable, Iterable, Sequence

from permtui.editing.editor import Edit, Editor
from permtui.insight.wording import entry_name, name_of, names_of
from permtui.model.changes import apply_changes, combined
from permtui.model.contexts import Contexts, in_contexts, without_global
from permtui.model.entries import Entry, Kind, Layer
from permtui.model.errors import InputError
from permtui.model.lookup import resolve_subject
from permtui.model.subjects import HeldEntry, qualified
from permtui.model.times import Expiry, Extension, show_expiry
from permtui.rules.engine import Engine
from permtui.support.pacing import paced
from permtui.support.text import counted, first_few

_MOST_WARNINGS = 3


def together(label: str, edits: Iterable[Edit]) -> Edit:
    """Join edits to different things, each made against the same data, into one."""
    edits = list(edits)
    warnings = list(dict.fromkeys(warning for edit in edits for warning in edit.warnings))
    warnings = first_few(warnings, _MOST_WARNINGS, "more like that.")
    return Edit(label, tuple(change for edit in edits for change in edit.changes), tuple(warnings))


def in_turn(engine: Engine, label: str, makers: Iterable[Callable[[Engine], Edit]]) -> Edit:
    """Join edits that build on each other into one. Each is made against the data as the earlier ones leave it."""
    edits = []
    for make in makers:
        edits.append(make(engine))
        engine = engine.over(apply_changes(engine.data, edits[-1].changes))
    edit = together(label, edits)
    return edit._replace(changes=combined(edit.changes))


def for_each(label: Callable[[Sequence[str]], str], subjects: Sequence[str], make: Callable[[str], Edit]) -> Edit:
    """Make the same edit to each subject, leaving out those for whom it is refused. `label` is told who is left."""
    edits: dict[str, Edit] = {}
    refusals = []
    for subject in paced(dict.fromkeys(subjects), 16):
        try:
            edits[subject] = make(subject)
        except InputError as error:
            refusals.append(error)
    if refusals and not edits:
        raise refusals[0]
    changed = [subject for subject, edit in edits.items() if edit.changes]
    whole = together(label(changed or list(edits)), edits.values())
    return whole.warning(f"{len(refusals):,} left out. {refusals[0]}" if refusals else "")


def remove_entries(engine: Engine, held: Sequence[HeldEntry]) -> Edit:
    return _each_entry(engine, f"Remove {described(engine, held, 'from')}", held, lambda _: None)


def set_values(engine: Engine, held: Sequence[HeldEntry], value: bool | None, layer: Layer = Layer.PERSISTENT) -> Edit:
    """Give the entries a value, or flip each with None.

    In the transient `layer`, a what-if is laid over each. A parent or a prefix set to false is rarely what is meant, so
    only permissions change.
    """
    permissions = [one for one in held if one.entry.kind is Kind.PERMISSION]
    if not permissions:
        raise InputError("Only a permission is granted or denied.")
    label = f"{'Flip' if value is None else 'Grant' if value else 'Deny'} {described(engine, permissions)}"
    edit = _each_entry(
        engine,
        label,
        permissions,
        lambda entry: entry._replace(value=not entry.value if value is None else value),
        as_what_if=layer is Layer.TRANSIENT,
    )
    others = len(held) - len(permissions)
    return edit.warning(f"Only permissions change: {counted(others, 'entry', 'entries')} left out." if others else "")


def set_contexts(engine: Engine, held: Sequence[HeldEntry], contexts: Contexts) -> Edit:
    label = f"Make {described(engine, held)} apply{in_contexts(contexts) or ' everywhere'}"
    return _each_entry(engine, label, held, lambda entry: entry._replace(contexts=contexts))


def set_expiry(engine: Engine, held: Sequence[HeldEntry], expiry: Expiry) -> Edit:
    label = f"Make {described(engine, held)} last {show_expiry(expiry)}"
    if isinstance(expiry, Extension):
        later = expiry.after
        return _each_entry(
            engine, label, held, lambda entry: entry._replace(expiry=entry.expiry and later(entry.expiry))
        )
    return _each_entry(engine, label, held, lambda entry: entry._replace(expiry=expiry))


def copy_entries(engine: Engine, held: Sequence[HeldEntry], target: str, move: bool = False) -> Edit:
    """Copy or move entries to another subject. Each stays in its layer, so that a what-if stays one."""
    others = [one for one in held if one.subject != target]
    if not others:
        raise InputError(f"That is on {name_of(engine.data, target)} already. Name another.")
    label = f"{'Move' if move else 'Copy'} {described(engine, others, 'from')} to {name_of(engine.data, target)}"
    present = _still_held(engine, others)
    edits = [
        Editor(engine, target, layer).receive(label, entries)
        for layer in Layer
        if (entries := [one.entry for one in present if one.layer is layer])
    ]
    return together(label, [*edits, *([remove_entries(engine, others)] if move else [])])


def give_group(
    engine: Engine, subjects: Sequence[str], group: str, contexts: Contexts = (), expiry: Expiry = 0
) -> Edit:
    data, parent = engine.data, existing_parent(engine, group)
    conditions = in_contexts(contexts) + (f" {show_expiry(expiry)}" if expiry else "")
    return for_each(
        lambda given: f"Give {name_of(data, parent)} to {names_of(data, given)}{conditions}",
        subjects,
        lambda subject: Editor(engine, subject).add_parent(parent, contexts, expiry),
    )


def set_group(engine: Engine, subjects: Sequence[str], group: str, contexts: Contexts = ()) -> Edit:
    if len(subjects) == 1:
        return Editor(engine, subjects[0]).set_parent(group, contexts)
    data, parent = engine.data, existing_parent(engine, group)
    return for_each(
        lambda given: f"Make {name_of(data, parent)} the only parent of {names_of(data, given)}{in_contexts(contexts)}",
        subjects,
        lambda subject: Editor(engine, subject).set_parent(parent, contexts),
    )


def take_group(engine: Engine, subjects: Sequence[str], group: str, contexts: Contexts | None = None) -> Edit:
    """Take a group from the subjects, in every context unless some are given. The group may be gone."""
    data, parent = engine.data, qualified(group)
    contexts = without_global(contexts) if contexts and data.origin.is_luckperms else contexts
    links = [
        HeldEntry(subject, entry)
        for subject in paced(dict.fromkeys(subjects))
        for entry in data.record(subject).persistent
        if entry.kind is Kind.PARENT and entry.key == parent and entry.value and contexts in (None, entry.contexts)
    ]
    if not links:
        name = name_of(data, existing_parent(engine, group))
        raise InputError(f"{name} is not a parent of {names_of(data, subjects)}{in_contexts(contexts or ())}.")
    holders = names_of(data, {link.subject: None for link in links})
    label = f"Take {name_of(data, parent)} from {holders}{in_contexts(contexts or ())}"
    return _each_entry(engine, label, links, lambda _: None)


def existing_parent(engine: Engine, name: str) -> str:
    if not name.strip():
        raise InputError("Name a group.")
    return resolve_subject(engine.data, qualified(name))


def described(engine: Engine, held: Sequence[HeldEntry], preposition: str = "on") -> str:
    """Name the entries, as `kite.fly on vip` or `12 entries on 5 groups`."""
    data, first = engine.data, held[0].entry
    if len(held) > 1:
        are_permissions = all(one.entry.kind is Kind.PERMISSION for one in held)
        what = counted(len(held), "permission") if are_permissions else counted(len(held), "entry", "entries")
    else:
        what = entry_name(data, first)
    return f"{what} {preposition} {names_of(data, {one.subject: None for one in held})}"


def _each_entry(
    engine: Engine,
    label: str,
    held: Sequence[HeldEntry],
    change: Callable[[Entry], Entry | None],
    as_what_if: bool = False,
) -> Edit:
    by_place: dict[tuple[str, Layer], list[Entry]] = {}
    for one in paced(_still_held(engine, held)):
        by_place.setdefault((one.subject, Layer.TRANSIENT if as_what_if else one.layer), []).append(one.entry)
    edits = (
        Editor(engine, subject, layer).swap(label, entries, list(filter(None, map(change, entries))))
        for (subject, layer), entries in paced(by_place.items(), 16)
    )
    return together(label, edits)


def _still_held(engine: Engine, held: Sequence[HeldEntry]) -> list[HeldEntry]:
    """Leave out the entries that have gone since they were listed, so that they do not come back."""
    places = {(one.subject, one.layer) for one in held}
    present = {
        (subject, layer): {entry.meaning for entry in engine.data.record(subject).layer(layer)}
        for subject, layer in paced(places)
    }
    return [one for one in held if one.entry.meaning in present[one.subject, one.layer]]
