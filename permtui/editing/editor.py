"""From what an admin asks for to changes: refusing what would not work, and warning of what may surprise."""

from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from typing import NamedTuple

from permtui.editing import checks
from permtui.editing.rewriting import Rewriter, detached, is_plain_parent
from permtui.editing.slips import cycle_warning, slip_warnings
from permtui.insight.inheritance import descendants_of, path_between
from permtui.insight.wording import entry_name, name_of
from permtui.model.changes import Change, PrimaryGroupChange, SubjectChange, changes_between
from permtui.model.contexts import Contexts, in_contexts, show_contexts
from permtui.model.entries import Entry, Kind, Layer, option_entry, parent_entry, permission_entry
from permtui.model.errors import InputError
from permtui.model.lookup import resolve_subject
from permtui.model.nodes import node_entry
from permtui.model.problems import Mend
from permtui.model.subjects import DEFAULT_GROUP, Record, collection_of, identifier_of, qualified
from permtui.model.times import Expiry, Extension
from permtui.rules.engine import Engine
from permtui.support.pacing import lazy
from permtui.support.text import counted, listed

_OWN_PRIORITY = 100


class Edit(NamedTuple):
    """An edit is one step of undo. With no changes, things already are as asked."""

    label: str
    changes: tuple[Change, ...]
    warnings: tuple[str, ...] = ()

    def warning(self, *warnings: str) -> "Edit":
        """Return the edit with these warnings too. Empty and repeated ones are left out."""
        return self._replace(warnings=tuple(dict.fromkeys(filter(None, (*self.warnings, *warnings)))))


class Editor:
    """An editor makes edits to one layer of one subject, against the data with its unsaved edits."""

    def __init__(self, engine: Engine, subject: str, layer: Layer = Layer.PERSISTENT) -> None:
        self._engine = engine
        self._data = engine.data
        self._layer = layer
        self._record = record = engine.data.record(subject)
        self._name = name_of(engine.data, subject)
        self._rewriter = Rewriter(engine)
        self._entries = record.layer(layer)
        self._leaving: tuple[Entry, ...] = ()
        if layer is Layer.PERSISTENT:
            checks.check_storable(engine.data, record)

    def without(self, entry: Entry) -> "Editor":
        """Return an editor whose edit also removes this entry, so that the two together change it."""
        editor = copy(self)
        editor._leaving = (entry,)
        return editor

    def set_permission(self, node: str, value: bool, contexts: Contexts = (), expiry: Expiry = 0) -> Edit:
        return self.set_permissions([node], value, contexts, expiry)

    def set_permissions(
        self, nodes: Sequence[str], value: bool, contexts: Contexts = (), expiry: Expiry = 0, names_each: bool = False
    ) -> Edit:
        """Grant or deny the nodes. One that is held already keeps its spelling, as the store will.

        The label counts several nodes, or with `names_each` lists them.
        """
        make = node_entry if self._holds_nodes else permission_entry
        entries, rivals = [], []
        for node in {node.strip().lower(): node.strip() for node in nodes}.values() or [""]:
            entry = self._placed(make(node)._replace(value=value), contexts, expiry)
            own = [old for old in self._rivals(entry) if old.node.lower() == entry.node.lower()]
            held = [old for old in own if old.slot == entry.slot and old.kind is Kind.PERMISSION]
            entries.append(entry._replace(node=held[0].node) if held else entry)
            rivals += own
        first = entries[0].label if entries[0].kind is Kind.PERMISSION else entries[0].node
        several = listed(nodes) if names_each else counted(len(entries), "permission")
        what = first if len(entries) == 1 else several
        return self._put(f"{'Grant' if value else 'Deny'} {what}", entries, rivals)

    def unset_permission(self, node: str, contexts: Contexts = ()) -> Edit:
        return self.unset_permissions([node], contexts)

    def unset_permissions(self, nodes: Sequence[str], contexts: Contexts = ()) -> Edit:
        named = {node.strip().lower(): node.strip() for node in nodes}
        held = [entry for entry in self._entries if entry.node.lower() in named]
        if len(named) == 1:
            return self._take(f"Unset {nodes[0].strip()} on", held, contexts)
        found = {entry.node.lower() for entry in held}
        edit = self._take(f"Unset {counted(len(found), 'permission')} on", held, contexts)
        lacking = listed((node for key, node in named.items() if key not in found), "or")
        return edit.warning(lacking and f"{self._name} has no {lacking} to unset.")

    def add_parent(self, name: str, contexts: Contexts = (), expiry: Expiry = 0) -> Edit:
        entry = self._placed(parent_entry(self._parent_id(name)), contexts, expiry)
        return self._put(f"Add the parent {name_of(self._data, entry.key)}", [entry], self._rivals(entry))

    def set_parent(self, name: str, contexts: Contexts = ()) -> Edit:
        """Replace every parent in exactly these contexts, and set the primary group, as `parent set` does."""
        entry = self._placed(parent_entry(self._parent_id(name)), contexts, 0)
        checks.check_entry(self._engine, self._record, entry)
        loaded = self._rewriter.as_found(self._record).layer(self._layer)
        going = [old for old in loaded if old.kind is Kind.PARENT and old.contexts == entry.contexts]
        left = listed(dict.fromkeys(name_of(self._data, old.key) for old in going if old.key != entry.key))
        label = f"Make {name_of(self._data, entry.key)} the only parent of {self._name}{in_contexts(entry.contexts)}"
        label += f", in place of {left}" if left else ""
        going += self._rewriter.expired(self._record) if self._layer is Layer.PERSISTENT else ()
        return self._edit(label, going, [entry], identifier_of(entry.key)).warning(*self._parent_warnings(entry))

    def remove_parent(self, name: str, contexts: Contexts = ()) -> Edit:
        parents = [entry for entry in self._entries if entry.kind is Kind.PARENT]
        named = qualified(name)
        parent = named if any(entry.key == named for entry in parents) else self._parent_id(name)
        held = [entry for entry in parents if entry.key == parent]
        return self._take(f"Remove the parent {name_of(self._data, parent)} from", held, contexts)

    def set_option(
        self, key: str, text: str, contexts: Contexts = (), expiry: Expiry = 0, priority: int | None = None
    ) -> Edit:
        entry = option_entry(key.strip(), text)
        if entry.kind is Kind.WEIGHT and self._holds_nodes:
            entry = node_entry(entry.node)  # to LuckPerms 007 is 7
        entry = self._placed(entry, contexts, expiry)
        rivals = [] if self._leaving and self._holds_nodes and entry.kind is not Kind.WEIGHT else self._rivals(entry)
        if entry.kind in (Kind.PREFIX, Kind.SUFFIX) and self._holds_nodes:
            priority = self._priority(entry, rivals) if priority is None else priority
            entry = self._placed(option_entry(entry.key, text, priority=priority), contexts, expiry)
        return self._put(f"Set {entry.label}", [entry], rivals)

    def unset_option(self, key: str, contexts: Contexts = ()) -> Edit:
        held = [entry for entry in self._entries if entry.is_option and entry.key == key.strip().lower()]
        return self._take(f"Unset {'' if self._holds_nodes else 'the option '}{key.strip()} on", held, contexts)

    def remove(self, entry: Entry) -> Edit:
        return self._edit(f"Remove {entry_name(self._data, entry)} from {self._name}", [entry], [])

    def replace(self, old: Entry, new: Entry, label: str = "") -> Edit:
        """Give an entry another value, or put it in this layer."""
        new = self._placed(new, new.contexts, new.expiry)
        rivals = [e for e in self._rivals(new) if e.node.lower() == new.node.lower() or not self._holds_nodes]
        return self._edit(label or f"Change {entry_name(self._data, old)} on {self._name}", [old, *rivals], [new])

    def swap(self, label: str, remove: Sequence[Entry], add: Sequence[Entry]) -> Edit:
        """Take some entries and give others, each in place of any with the same node and conditions."""
        add = [self._placed(detached(entry), entry.contexts, entry.expiry) for entry in add]
        checks.check_distinct(add, self._holds_nodes)
        rivals = [
            old
            for new in add
            for old in self._rivals(new)
            if old.slot == new.slot and (old.node.lower() == new.node.lower() or not self._holds_nodes)
        ]
        return self._edit(label, [*remove, *rivals], add).warning(self._replacing(rivals, [*remove, *add]))

    def receive(self, label: str, entries: Sequence[Entry]) -> Edit:
        """Give it another subject's entries, as if each were set here. Prefixes rival only at the same priority."""
        add = [self._placed(detached(entry), entry.contexts, entry.expiry) for entry in entries]
        checks.check_distinct(add, self._holds_nodes)
        parents = [entry for entry in add if entry.kind is Kind.PARENT]
        for entry in parents:
            checks.check_entry(self._engine, self._record, entry)
        rivals = [old for new in add for old in self._rivals(new) if old.priority == new.priority]
        warnings = (warning for entry in parents for warning in self._parent_warnings(entry))
        return self._edit(label, rivals, add).warning(self._replacing(rivals, add), *warnings)

    def mend(self, mend: Mend, label: str) -> Edit:
        rivals = [old for new in mend.add for old in self._rivals(new) if old.node == new.node and old.slot == new.slot]
        return self._edit(label, [*mend.remove, *rivals], mend.add)

    def copy_template(self, template: str, entries: Sequence[Entry]) -> Edit:
        """Give the subject these entries of a role template as its own."""
        given = list(map(detached, entries))
        rivals = [old for new in given for old in self._rivals(new)]
        return self._edit(f"Copy {template} to {self._name}", rivals, given)

    def delete_subject(self) -> Edit:
        """Delete what the subject stores itself. `groups.delete_group` also takes it from members and tracks."""
        record = self._record
        if not record.stored:
            raise InputError(f"Nothing is stored for {self._name}.")
        if self._data.origin.is_luckperms and record.id == DEFAULT_GROUP:
            raise InputError("LuckPerms cannot do without the group default.")
        blank = self._data.blank(record.id)
        emptied = changes_between(record.id, Layer.PERSISTENT, record.persistent, blank.persistent)
        gone = SubjectChange(record.id, True, False, record.name, record.primary_group)
        # Or an unsaved change of the primary group would outlive the deletion of a player who was only just added.
        primary = PrimaryGroupChange(record.id, record.primary_group, blank.primary_group)
        what = "all that is stored for " if self._data.is_player(record.id) else ""
        return Edit(f"Delete {what}{self._name}", (gone, *emptied, *([] if primary.is_void else [primary])))

    @lazy
    def _by_key(self) -> dict[str, list[Entry]]:
        by_key: dict[str, list[Entry]] = {}
        for entry in self._entries:
            by_key.setdefault(entry.key, []).append(entry)
        return by_key

    @property
    def _holds_nodes(self) -> bool:
        return checks.holds_nodes(self._data, self._record.id)

    def _placed(self, entry: Entry, contexts: Contexts, expiry: Expiry) -> Entry:
        if expiry and not self._holds_nodes:
            raise InputError("Only LuckPerms' players and groups can hold an entry that expires.")
        checks.check_contexts(contexts)
        contexts = self._data.as_stored(contexts)
        entry = entry._replace(contexts=contexts)
        if isinstance(expiry, Extension):
            same = (old for old in self._rivals(entry) if (old.value, old.text) == (entry.value, entry.text))
            expiry = expiry.after(max((old.expiry for old in (*same, *self._leaving)), default=0))
        return entry._replace(expiry=expiry)

    def _rivals(self, entry: Entry) -> list[Entry]:
        """Return the entries that this one replaces.

        A temporary entry is laid over a lasting one, as in LuckPerms, while a lasting one must clear both to hold.
        """
        slots = {entry.slot, entry.slot._replace(temporary=True)}
        return [old for old in self._by_key.get(entry.key, ()) if old.slot in slots]

    def _put(self, label: str, entries: Sequence[Entry], rivals: Sequence[Entry]) -> Edit:
        for entry in entries:
            checks.check_entry(self._engine, self._record, entry)
        first = entries[0]
        where = f" {'in ' if first.contexts else ''}{first.conditions}" if first.conditions else ""
        to = "to" if first.kind is Kind.PARENT else "on"
        edit = self._edit(f"{label} {to} {self._name}{where}", rivals, entries, self._successor(entries))
        warnings = (warning for entry in entries for warning in self._parent_warnings(entry))
        return edit.warning(*warnings, *slip_warnings(self._data, edit.changes))

    def _take(self, label: str, held: Sequence[Entry], contexts: Contexts) -> Edit:
        contexts = self._data.as_stored(contexts)
        going = [entry for entry in held if entry.contexts == contexts]
        staying = [entry for entry in held if entry.contexts != contexts]
        others = listed(dict.fromkeys(show_contexts(entry.contexts) or "no context" for entry in staying))
        nodes = listed(dict.fromkeys(entry.node for entry in staying))
        what = "It is" if len({entry.key for entry in held}) == 1 else f"{nodes}: also"
        edit = self._edit(f"{label} {self._name}", going, [])
        return edit.warning(others and f"{what} set for {others}, which stays.")

    def _edit(self, label: str, remove: Iterable[Entry], add: Sequence[Entry], primary_group: str = "") -> Edit:
        remove = [*remove, *self._leaving]
        changes = self._rewriter.changes(self._record, remove, add, self._layer, primary_group)
        return Edit(label, tuple(changes)).warning(self._left_in_default(remove, add))

    def _successor(self, add: Sequence[Entry]) -> str:
        """Return the new primary group, where the edit changes the present one to another."""
        primary = f"group:{self._record.primary_group}"
        leaves = any(is_plain_parent(entry) and entry.key == primary for entry in self._leaving)
        return identifier_of(add[0].key) if leaves and is_plain_parent(add[0]) else ""

    def _left_in_default(self, remove: Sequence[Entry], add: Sequence[Entry]) -> str:
        if self._layer is Layer.TRANSIENT or not any(map(is_plain_parent, remove)):
            return ""
        going = {entry.meaning for entry in remove}
        left = [*add, *(e for e in self._rewriter.as_found(self._record).persistent if e.meaning not in going)]
        has_group = any(is_plain_parent(entry) and not entry.has_expired(self._engine.now) for entry in left)
        is_alone = self._data.is_player(self._record.id) and not has_group
        return "A player with no other group is in default." if is_alone else ""

    def _replacing(self, rivals: Sequence[Entry], expected: Sequence[Entry]) -> str:
        meant = {entry.meaning for entry in expected}
        lost = listed(dict.fromkeys(entry_name(self._data, old) for old in rivals if old.meaning not in meant))
        return lost and f"That replaces what {self._name} has for {lost}."

    def _parent_id(self, name: str) -> str:
        if not name.strip():
            raise InputError("Name a parent.")
        return resolve_subject(self._data, qualified(name))

    def _priority(self, entry: Entry, rivals: Sequence[Entry]) -> int:
        """Return the priority of the prefix that it replaces, else one that shows here and loses to the ranks above.

        Between equal priorities the nearer rank wins, so sharing one is right where none is free.
        """
        if rivals:
            return max(rival.priority for rival in rivals)
        chain = self._engine.ruleset.chain(self._record, self._engine.situation(self._record, entry.contexts))
        inherited = [held.entry.priority for visit in chain for held in visit.holdings.options.get(entry.key, ())]
        low, weight = max(inherited, default=0), self._engine.ruleset.weight(self._record) or 0
        own = ([e.priority for e in rank.persistent if e.kind is entry.kind] for rank in self._ranks_above())
        high = min((max(priorities) for priorities in own if priorities and max(priorities) >= low), default=None)
        usual = low + 1 if inherited else weight or _OWN_PRIORITY
        if high is None:
            return usual
        return weight if low < weight < high else min(usual, max(low, high - 1))

    def _ranks_above(self) -> list[Record]:
        """Return the groups that inherit from the subject, or come after it on a track."""
        if self._record.collection != "group":
            return []
        name, above = self._record.identifier, descendants_of(self._data, {self._record.id})
        for ranks in self._data.tracks.values():
            above.update(f"group:{rank}" for rank in (ranks[ranks.index(name) :] if name in ranks else ()))
        return [self._data.record(group) for group in above - {self._record.id} if collection_of(group) == "group"]

    def _parent_warnings(self, entry: Entry) -> Iterator[str]:
        if entry.kind is not Kind.PARENT or not entry.value:
            return
        if collection_of(entry.key) == "role-template":
            yield "A role template is advice that changes with the plugins. Copy its permissions instead."
        if path := path_between(self._data, entry.key, self._record.id):
            yield cycle_warning(self._data, self._record.id, path)


def create_subject(engine: Engine, typed: str, name: str = "") -> Edit:
    """Create a subject, shown by `name` if there is one. A LuckPerms group keeps that as its display name."""
    data = engine.data
    subject = checks.new_subject_id(data, typed)
    record = data.record(subject)
    if record.stored or (data.origin.is_luckperms and subject == DEFAULT_GROUP):
        raise InputError(f"{name_of(data, subject)} already exists.")
    checks.check_storable(data, record)
    spelling = typed.strip().partition(":")[2].strip() or typed.strip()
    name = name.strip() or record.name or ("" if data.origin.is_luckperms or spelling.islower() else spelling)
    name = "" if name == record.identifier else name
    if not name.isprintable():
        raise InputError("The name holds a control character, or bytes that are not text.")
    if not data.origin.is_luckperms or record.collection == "user":
        return Edit(f"Create {subject}", (SubjectChange(subject, False, True, name, record.primary_group),))
    if record.collection != "group":
        return Edit(f"Create {subject}", (SubjectChange(subject, False, True),))
    shown = Editor(engine, subject).set_option(Kind.DISPLAYNAME, name).changes if name else ()
    return Edit(f"Create the group {record.identifier}", (SubjectChange(subject, False, True), *shown))


def make_persistent(engine: Engine, subject: str, entry: Entry) -> Edit:
    """Move a transient entry to the persistent layer."""
    stored = Editor(engine, subject).replace(entry, detached(entry))
    checks.check_entry(engine, engine.data.record(subject), entry)
    removed = Editor(engine, subject, Layer.TRANSIENT).remove(entry)
    return Edit(f"Make {entry.label} persistent", (*removed.changes, *stored.changes))
