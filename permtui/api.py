"""The Sponge permission model as a library."""

import logging
import re
import threading
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from math import inf
from os import PathLike, fspath
from typing import TYPE_CHECKING, TypeVar

from permtui.editing import checks
from permtui.editing.rewriting import detached
from permtui.model.changes import differences
from permtui.model.contexts import Context, Contexts, ContextsLike, as_mapping, from_mapping
from permtui.model.dataset import Dataset, Rules
from permtui.model.descriptions import Description, Descriptions
from permtui.model.entries import Entry, Kind, Layer, option_entry, parent_entry, permission_entry
from permtui.model.errors import InputError, SaveError, UnknownSubjectError
from permtui.model.lookup import resolve_subject
from permtui.model.nodes import node_entry
from permtui.model.permissions import FALLBACK, Topic, sponge_objection, topic_of
from permtui.model.subjects import (
    BUILT_IN_COLLECTIONS,
    SERVICE_DEFAULTS,
    Record,
    collection_of,
    identifier_of,
    qualified,
)
from permtui.rules.calculators import ContextCalculator
from permtui.rules.engine import Engine
from permtui.rules.explanation import Explanation, Question
from permtui.workspace.workspace import Workspace

if TYPE_CHECKING:
    from permtui.workspace.review import Review

T = TypeVar("T")


class PermissionService:
    """A service holds subjects, descriptions and context calculators, in memory or from `permtui.load`."""

    def __init__(self, rules: str = "sponge") -> None:
        if rules not in tuple(Rules):
            raise InputError("The rules are sponge or luckperms.")
        self._workspace: Workspace | None = None
        self._base = Engine(Dataset(), Rules(rules))
        self._calculators: list[ContextCalculator] = []
        self._descriptions: dict[str, Description] = {}
        self._layers: dict[tuple[str, Layer], tuple[Entry, ...]] = {}
        self._built: Engine | None = None
        self._lock = threading.RLock()
        """Held for every change. A question takes it only to build the engine, which is then never changed."""

    @property
    def rules(self) -> str:
        return self._base.rules.value

    def subject(self, name: str) -> "Subject":
        """Return a subject by `collection:identifier`, which may be new, or by a name or UUID that only one has."""
        subject = qualified(name)
        if ":" in name and ((subject, Layer.TRANSIENT) in self._layers or subject in self._base.data.records):
            return Subject(self, subject)
        if ":" not in name or self._workspace:
            try:
                return Subject(self, resolve_subject(self._engine.data, name))
            except UnknownSubjectError as error:
                if (
                    ":" not in name
                    or error.candidates
                    or (self._base.data.origin.is_luckperms and subject.startswith("user:"))
                ):
                    raise
        if not collection_of(subject) or not identifier_of(subject):
            raise InputError("Write collection:identifier, such as group:builder.")
        with self._lock:
            self._set(subject, Layer.TRANSIENT, self._entries(subject, Layer.TRANSIENT))
        return Subject(self, subject)

    def collections(self) -> list[str]:
        return list(dict.fromkeys([*BUILT_IN_COLLECTIONS, *sorted(map(collection_of, self._engine.data.records))]))

    def subjects(self, collection: str | None = None) -> list["Subject"]:
        data, wanted = self._engine.data, collection.lower() if collection else None
        records = data.everyone() if wanted in (None, "user") else data.records.values()
        return [Subject(self, subject) for subject in sorted(r.id for r in records if wanted in (None, r.collection))]

    def all_with_permission(
        self, permission: str, collection: str | None = None, contexts: ContextsLike = None
    ) -> dict[str, bool]:
        """Return each subject for whom the permission is granted or denied, inherited or not, with its value."""
        values = {subject.id: subject.permission_value(permission, contexts) for subject in self.subjects(collection)}
        return {subject: value for subject, value in values.items() if value is not None}

    def describe(
        self,
        permission: str,
        text: str = "",
        *,
        owner: str = "",
        roles: Mapping[str, bool] | None = None,
        default: bool | None = None,
    ) -> Description:
        """Register a description, in place of any with that id.

        Its roles fill the role templates, and its default the service's default subject, all as transient data.
        """
        if objection := sponge_objection(re.sub(r"<[^<>.]*>", "x", topic_of(permission).key)):
            raise InputError(objection)
        _check_value(default)
        assigned = {role.lower(): bool(value) for role, value in (roles or {}).items()}
        description = Description(permission.strip(), text, owner, assigned, default=default)
        key = description.id.lower()
        with self._lock:
            replaced = self._descriptions.get(key) or self._base.data.descriptions.find(key)
            withdrawn = dict.fromkeys(_assignments(replaced) if replaced and replaced.id.lower() == key else ())
            for subject, value in {**withdrawn, **_assignments(description)}.items() if description.stem else ():
                self.subject(subject).transient.set_permission(description.stem, value)
            self._descriptions[key], self._built = description, None
        return description

    def role_templates(self, role: str) -> dict[str, dict[str, bool]]:
        """Return the permissions that each plugin assigns to the role, by the descriptions' `owner`."""
        return self._engine.data.descriptions.assigned_to(role.strip().lower())

    def description(self, permission: str) -> Description | None:
        """Return the description of that id, or of a template that fits it."""
        return self._engine.data.descriptions.find(permission.strip())

    def descriptions(self) -> list[Description]:
        return list(self._engine.data.descriptions)

    def register_context_calculator(self, calculator: ContextCalculator) -> None:
        with self._lock:
            self._calculators.append(calculator)
            self._built = None

    def cautions(self) -> list[str]:
        """Return what `save` would warn of, such as a dangerous power or a broken pin. Nothing is written."""
        with self._lock:
            return [caution.text for caution in self._review()[1].cautions]

    def save(self, *, force: bool = False) -> None:
        """Write the persistent changes: all of them or none. Transient data is never written.

        Each caution is logged as a warning first. Where data might be lost, it saves only with `force`.
        """
        from permtui.workspace.review import commit

        with self._lock:
            workspace, review = self._review()
            seen = review.printed_cautions(force)
            for caution in seen:
                logging.getLogger("permtui").warning("%s", caution.text)
            commit(workspace, review, seen)
            self.reload()

    def reload(self) -> None:
        """Read the stored data again, giving up unsaved persistent changes. Transient ones stay."""
        if self._workspace is None:
            return
        with self._lock:
            self._workspace.source.has_news()
            self._workspace.reload(None)
            self._layers = {key: entries for key, entries in self._layers.items() if key[1] is Layer.TRANSIENT}
            self._base, self._built = self._workspace.stored, None

    def close(self) -> None:
        """Let go of any database connection."""
        if self._workspace:
            self._workspace.close()

    def _review(self) -> tuple[Workspace, "Review"]:
        from permtui.editing.editor import Edit
        from permtui.workspace.review import review_edit

        if self._workspace is None:
            raise SaveError("This service is in memory only. One from permtui.load() can be saved.")
        stored, data = self._base.data, self._engine.data
        changes = []
        for subject in (subject for subject, layer in self._layers if layer is Layer.PERSISTENT):
            checks.check_storable(stored, stored.record(subject))
            changes += differences(stored.record(subject), data.record(subject), stored.blank(subject))
        return self._workspace, review_edit(self._workspace, Edit("", tuple(changes)))

    def _entries(self, subject: str, layer: Layer) -> tuple[Entry, ...]:
        found = self._layers.get((subject, layer))
        return self._base.data.record(subject).layer(layer) if found is None else found

    def _set(self, subject: str, layer: Layer, entries: tuple[Entry, ...]) -> None:
        with self._lock:
            self._layers[subject, layer], self._built = entries, None

    @property
    def _engine(self) -> Engine:
        """Return the engine. It is built at the first question after a change, so that many in a row cost little."""
        if (engine := self._built) is None or engine.outdated:
            with self._lock:
                if (engine := self._built) is None or engine.outdated:  # another thread may have built it meanwhile
                    engine = self._built = self._build()
        return engine

    def _build(self) -> Engine:
        data = self._base.data
        records: dict[str, Record] = {}
        for (subject, layer), entries in self._layers.items():
            record = (records.get(subject) or data.record(subject)).with_layer(layer, entries)
            records[subject] = record._replace(stored=True) if layer is Layer.PERSISTENT else record
        if self._descriptions:
            data = replace(data, descriptions=Descriptions([*data.descriptions, *self._descriptions.values()]))
        return Engine(data.with_records(records), self._base.rules, [*self._base.calculators, *self._calculators])


class Subject:
    """A subject holds permissions, parents and options. Get one from `PermissionService.subject`."""

    def __init__(self, service: PermissionService, subject: str) -> None:
        self._service = service
        self.id = subject
        self.collection, _, self.identifier = subject.partition(":")

    @property
    def name(self) -> str:
        return self._service._engine.data.record(self.id).name or self.identifier

    @property
    def transient(self) -> "SubjectData":
        return SubjectData(self._service, self.id, Layer.TRANSIENT)

    @property
    def persistent(self) -> "SubjectData":
        """Return the stored data. A role template has no store, and gives its transient data."""
        return (
            self.transient
            if self.collection == "role-template"
            else SubjectData(self._service, self.id, Layer.PERSISTENT)
        )

    def has_permission(self, permission: str, contexts: ContextsLike = None) -> bool:
        return self._value(topic_of(permission), contexts) is True

    def permission_value(self, permission: str, contexts: ContextsLike = None) -> bool | None:
        """Return True for granted, False for denied, and None for not set."""
        value = self._value(topic_of(permission), contexts)
        return None if value is None else value is True

    def option(self, key: str, contexts: ContextsLike = None) -> str | None:
        value = self._value(topic_of(key, is_option=True), contexts)
        return value if isinstance(value, str) else None

    def explain(self, permission: str, contexts: ContextsLike = None) -> Explanation:
        return self._service._engine.explain(Question(self.id, topic_of(permission), from_mapping(contexts)))

    def explain_option(self, key: str, contexts: ContextsLike = None) -> Explanation:
        return self._service._engine.explain(Question(self.id, topic_of(key, is_option=True), from_mapping(contexts)))

    def active_contexts(self) -> dict[str, list[str]]:
        engine = self._service._engine
        return as_mapping(sorted(engine.situation(engine.data.record(self.id)).active))

    def parents(self, contexts: ContextsLike = None) -> list["Subject"]:
        """Return the direct parents that apply, in the order that they are asked."""
        return self._above(contexts, depth=1)

    def ancestors(self, contexts: ContextsLike = None) -> list["Subject"]:
        """Return every subject that this one inherits from, the nearest first. Default subjects are no ancestors."""
        return [subject for subject in self._above(contexts) if subject != self]

    def is_child_of(self, parent: "Subject | str", contexts: ContextsLike = None) -> bool:
        """Return whether it inherits from `parent`, directly or not. A bare name means a group."""
        return qualified(str(parent)) in map(str, self.ancestors(contexts))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Subject) and (other._service, other.id) == (self._service, self.id)

    def __hash__(self) -> int:
        return hash(self.id)

    def __str__(self) -> str:
        return self.id

    def __repr__(self) -> str:
        return f"<Subject {self.id}>"

    def _above(self, contexts: ContextsLike, depth: float = inf) -> list["Subject"]:
        engine = self._service._engine
        record = engine.ruleset.as_loaded(engine.data.record(self.id))
        situation, level = engine.situation(record, from_mapping(contexts)), [engine.ruleset.holdings(record)]
        found: dict[str, Subject] = {}
        while level and depth:
            parents = {p.record.id: p for child in level for p in engine.ruleset.parents(child, situation)}
            level, depth = [parent for subject, parent in parents.items() if subject not in found], depth - 1
            found |= {subject: Subject(self._service, subject) for subject in parents}
        return list(found.values())

    def _value(self, topic: Topic, contexts: ContextsLike) -> bool | str | None:
        engine = self._service._engine
        record, typed = engine.data.record(self.id), from_mapping(contexts) if contexts else ()
        if not (record.fault or engine.faults or engine.calculators):
            return engine.value(record, topic, typed)
        explanation = engine.explain(Question(self.id, topic, typed), steps=False)
        if doubts := explanation.doubts:
            raise doubts[0].as_error()
        return explanation.value


class SubjectData:
    """This is one layer of a subject. Each method speaks of the entries that name exactly the given contexts."""

    def __init__(self, service: PermissionService, subject: str, layer: Layer) -> None:
        self._service = service
        self._subject = subject
        self._layer = layer

    def permissions(self, contexts: ContextsLike = None) -> dict[str, bool]:
        return _permissions(self._in(contexts))

    def parents(self, contexts: ContextsLike = None) -> list[str]:
        return _parents(self._in(contexts))

    def options(self, contexts: ContextsLike = None) -> dict[str, str]:
        return _options(self._in(contexts))

    def all_permissions(self) -> dict[frozenset[Context], dict[str, bool]]:
        return self._by_contexts(_permissions)

    def all_parents(self) -> dict[frozenset[Context], list[str]]:
        return self._by_contexts(_parents)

    def all_options(self) -> dict[frozenset[Context], dict[str, str]]:
        return self._by_contexts(_options)

    def fallback(self, contexts: ContextsLike = None) -> bool | None:
        """Return the value for a permission that nothing more exact in this layer answers for."""
        return self.all_fallbacks().get(frozenset(Context(*pair) for pair in self._placed(contexts)))

    def all_fallbacks(self) -> dict[frozenset[Context], bool]:
        key = self._fallback_key
        found = self._by_contexts(lambda held: [e.value for e in held if e.kind is Kind.PERMISSION and e.key == key])
        return {contexts: values[0] for contexts, values in found.items()}

    def set_fallback(self, value: bool | None, contexts: ContextsLike = None) -> None:
        """Set the fallback value, or unset it with None. LuckPerms has none, so under its rules this sets `*`."""
        self.set_permission(self._fallback_key, value, contexts)

    def set_permission(self, permission: str, value: bool | None, contexts: ContextsLike = None) -> None:
        """Grant or deny a permission, or unset it with None."""
        _check_value(value)
        base = self._service._base
        topic_of(permission)
        make = node_entry if checks.holds_nodes(base.data, self._subject) else permission_entry
        entry = make(permission.strip())._replace(value=bool(value))
        if value is not None and entry.kind is Kind.PERMISSION:
            checks.check_entry(base, base.data.blank(self._subject), entry)
        self._put(entry, contexts, value is not None, lambda old: old.node.lower() == entry.node.lower())

    def set_permissions(
        self, permissions: Mapping[str, bool | None], contexts: ContextsLike = None, *, overwrite: bool = False
    ) -> None:
        """Set all of these or none. With `overwrite`, the other permissions in these contexts are removed."""
        with self._service._lock:
            before = self._entries
            try:
                if overwrite:
                    self.clear_permissions(contexts or {})
                for permission, value in permissions.items():
                    self.set_permission(permission, value, contexts)
            except InputError:
                self._service._set(self._subject, self._layer, before)
                raise

    def add_parent(self, parent: "Subject | str", contexts: ContextsLike = None) -> None:
        """Add a parent. A bare name means a group."""
        entry = parent_entry(qualified(str(parent)))
        if checks.holds_nodes(self._service._base.data, self._subject) and collection_of(entry.key) != "group":
            raise InputError("In LuckPerms only a group can be the parent of a user or a group.")
        self._put(entry, contexts, True)

    def remove_parent(self, parent: "Subject | str", contexts: ContextsLike = None) -> None:
        self._put(parent_entry(qualified(str(parent))), contexts, False)

    def set_option(self, key: str, value: str | None, contexts: ContextsLike = None) -> None:
        """Set an option, or unset it with None."""
        self._put(option_entry(topic_of(key, is_option=True).key, str(value)), contexts, value is not None)

    def clear(self) -> None:
        """Remove everything, in all contexts."""
        self._service._set(self._subject, self._layer, ())

    def clear_permissions(self, contexts: ContextsLike = None) -> bool:
        """Remove the permissions in these contexts: in all with None, and the global ones with `{}`.

        The fallback stays. This and the other `clear_` methods return whether anything was removed.
        """
        return self._clear(contexts, lambda entry: entry.kind is Kind.PERMISSION and entry.key != FALLBACK)

    def clear_parents(self, contexts: ContextsLike = None) -> bool:
        return self._clear(contexts, lambda entry: entry.kind is Kind.PARENT)

    def clear_options(self, contexts: ContextsLike = None) -> bool:
        return self._clear(contexts, lambda entry: entry.is_option)

    def copy_from(self, other: "SubjectData", *, overwrite: bool = False) -> None:
        """Take all that `other` holds, in all contexts. What it lacks is kept, unless `overwrite` is given."""
        data = self._service._base.data
        if other._service is not self._service:
            raise InputError("Data can be copied only within one service.")
        if checks.holds_nodes(data, other._subject) != checks.holds_nodes(data, self._subject):
            raise InputError("LuckPerms' users and groups can share data only with each other.")
        with self._service._lock:
            given = [detached(entry) for entry in other._entries if not entry.dropped]
            taken = {entry.slot for entry in given}
            kept = () if overwrite else (entry for entry in self._entries if entry.slot not in taken)
            if not self._is(other):
                self._service._set(self._subject, self._layer, (*kept, *given))

    def move_from(self, other: "SubjectData", *, overwrite: bool = False) -> None:
        """Copy all that `other` holds, and then clear it."""
        with self._service._lock:
            self.copy_from(other, overwrite=overwrite)
            if not self._is(other):
                other.clear()

    @property
    def _entries(self) -> tuple[Entry, ...]:
        return self._service._entries(self._subject, self._layer)

    @property
    def _fallback_key(self) -> str:
        return FALLBACK if self._service._base.rules is Rules.SPONGE else "*"

    def _is(self, other: "SubjectData") -> bool:
        return (other._subject, other._layer) == (self._subject, self._layer)

    def _in(self, contexts: ContextsLike) -> list[Entry]:
        wanted = self._placed(contexts)
        return [entry for entry in self._entries if entry.contexts == wanted]

    def _by_contexts(self, read: Callable[[list[Entry]], T]) -> dict[frozenset[Context], T]:
        placed: dict[frozenset[Context], list[Entry]] = {}
        for entry in self._entries:
            placed.setdefault(frozenset(Context(*pair) for pair in entry.contexts), []).append(entry)
        return {contexts: found for contexts, entries in placed.items() if (found := read(entries))}

    def _clear(self, contexts: ContextsLike, goes: Callable[[Entry], bool]) -> bool:
        with self._service._lock:
            entries, only = self._entries, None if contexts is None else self._placed(contexts)
            kept = tuple(entry for entry in entries if not (goes(entry) and only in (None, entry.contexts)))
            if kept != entries:
                self._service._set(self._subject, self._layer, kept)
            return kept != entries

    def _placed(self, contexts: ContextsLike) -> Contexts:
        return self._service._base.data.as_stored(from_mapping(contexts))

    def _put(self, entry: Entry, contexts: ContextsLike, keep: bool, rivals: Callable[[Entry], bool] = bool) -> None:
        entry = entry._replace(contexts=self._placed(contexts))
        with self._service._lock:
            entries = self._entries
            going = [old for old in entries if old.key == entry.key and old.slot[:3] == entry.slot[:3] and rivals(old)]
            if not keep or [old.meaning for old in going] != [entry.meaning]:
                kept = tuple(old for old in entries if old not in going) if going else entries
                self._service._set(self._subject, self._layer, (*kept, entry) if keep else kept)


def _permissions(entries: Iterable[Entry]) -> dict[str, bool]:
    return {entry.key: entry.value for entry in entries if entry.kind is Kind.PERMISSION and entry.key != FALLBACK}


def _parents(entries: Iterable[Entry]) -> list[str]:
    return [entry.key for entry in entries if entry.kind is Kind.PARENT and entry.value]


def _options(entries: list[Entry]) -> dict[str, str]:
    return {entry.key: entry.text for entry in reversed(entries) if entry.is_option and entry.value}


def _assignments(description: Description) -> dict[str, bool]:
    """Return the value that a description gives to each subject that it fills."""
    roles = {f"role-template:{role}": value for role, value in description.roles.items()}
    return roles if description.default is None else {**roles, SERVICE_DEFAULTS: description.default}


def _check_value(value: object) -> None:
    if not isinstance(value, bool | None):
        raise InputError("A permission's value is True, False or None.")


def load(
    path: str | PathLike[str],
    *,
    rules: str | None = None,
    platform: str | None = None,
    session: str | PathLike[str] | None = None,
) -> PermissionService:
    """Open permtui's own format, a LuckPerms server, folder or export, or a database URL."""
    workspace = Workspace.open(fspath(path), rules, platform, fspath(session) if session else None)
    workspace.uses_console = False
    service = PermissionService()
    service._workspace, service._base = workspace, workspace.stored
    return service
