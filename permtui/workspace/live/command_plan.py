"""The `lp` commands that leave a server as a save would, in an order that is safe to stop in.

They lead from what the server has loaded to what it is to load. Moving Pip from vip, their only parent, to jail:
  PLAYERS_JOIN    lp user … parent add jail                  first, or LuckPerms would give them `default`
  PRIMARY_GROUPS  lp user … parent switchprimarygroup jail
  PLAYERS_LEAVE   lp user … permission unset group.vip       `parent remove` can refuse a primary group
"""

import time
from collections.abc import Callable, Iterator, Sequence
from enum import IntEnum, auto
from typing import NamedTuple

from permtui.model.changes import (
    Change,
    EntryChange,
    PrimaryGroupChange,
    TrackChange,
    apply_changes,
    by_subject,
    deletes,
    split_tracks,
)
from permtui.model.contexts import Contexts
from permtui.model.dataset import Rules
from permtui.model.entries import Entry, Kind, Layer, Slot, TwinKey, are_twins, parent_entry, twin_key
from permtui.model.subjects import DEFAULT_GROUP, Record, collection_of, identifier_of
from permtui.rules.engine import Engine
from permtui.storage.luckperms import commands as lp
from permtui.support.text import printable
from permtui.workspace.records.agreement import says_the_same
from permtui.workspace.saving.consequences import completed


class AsLoaded:
    """This is the stored data as a running LuckPerms has loaded it. Its commands work on that, and are judged by it."""

    def __init__(self, engine: Engine) -> None:
        self.data = engine.data
        is_luckperms = engine.rules is Rules.LUCKPERMS
        self._rules = (engine if is_luckperms else Engine(engine.data, Rules.LUCKPERMS, engine.calculators)).ruleset
        self._now = time.time()
        self._records: dict[str, Record] = {}
        self._twins: dict[str, dict[TwinKey, list[Entry]]] = {}

    def record(self, subject: str) -> Record:
        if subject not in self._records:
            self._records[subject] = self._rules.as_loaded(self.data.record(subject))
        return self._records[subject]

    def entries(self, subject: str) -> list[Entry]:
        return [e for e in self.record(subject).persistent if not (e.dropped or e.has_expired(self._now))]

    def twins(self, subject: str, entry: Entry) -> list[Entry]:
        if subject not in self._twins:
            found = self._twins[subject] = {}
            for held in self.entries(subject):
                found.setdefault(twin_key(held), []).append(held)
        return self._twins[subject].get(twin_key(entry), [])

    def holds(self, subject: str, entry: Entry) -> bool:
        return any(says_the_same(held, entry) for held in self.twins(subject, entry)) or entry.has_expired(self._now)

    def lacks(self, subject: str, entry: Entry) -> bool:
        return not (self.record(subject).fault or self.twins(subject, entry))

    def has_track(self, change: TrackChange) -> bool:
        return self.data.tracks.get(change.name) == change.after


class CommandStage(IntEnum):
    """Commands are sent in these stages, in this order.

    What restricts comes before what allows, and a parent is joined before the one that it replaces is left.
    """

    CREATE_GROUPS = auto()
    DENY = auto()
    TAKE_AWAY = auto()
    LEAVE_UNREPLACED = auto()
    FILL_NEW_GROUPS = auto()
    GROUPS_JOIN = auto()
    GROUPS_LEAVE = auto()
    PLAYERS_JOIN = auto()
    PRIMARY_GROUPS = auto()
    PLAYERS_LEAVE = auto()
    GRANT = auto()
    REMOVE_REPLACED = auto()
    LIFT_DENIALS = auto()
    TRACKS = auto()
    DELETE_GROUPS = auto()


class LpCommand(NamedTuple):
    stage: CommandStage
    subject: str
    words: lp.Words
    is_shown: Callable[[AsLoaded], bool]
    """Whether that data shows the command's effect."""
    goes_with_last: bool = False
    """The one before it shows only once this has run too, or must not be left without it."""
    slot: Slot | None = None
    """The entries that it changes, unless it is about a whole subject, a primary group or a track."""

    def makes(self, change: Change) -> bool:
        """Return whether this is the command, or one of the commands, for a change to the same subject."""
        if isinstance(change, EntryChange):
            return change.slot == self.slot
        return self.slot is None and isinstance(change, PrimaryGroupChange) == (
            self.stage is CommandStage.PRIMARY_GROUPS
        )


class CommandPlan(NamedTuple):
    label: str
    """What the platform calls LuckPerms' command."""
    commands: list[LpCommand]
    obstacles: list[str]
    """What no command can do. Running the rest would leave half an edit."""
    remarks: list[str]
    """Where the commands leave other text than a save would, though the server reads the same."""
    lines: list[str]
    """These are the commands for the admin to paste, after the obstacles and remarks as comments."""

    def with_obstacle(self, obstacle: str) -> "CommandPlan":
        """Return the plan with no line left to paste, for an obstacle that would make its commands do harm."""
        return self._replace(obstacles=[obstacle, *self.obstacles], lines=[f"# {printable(obstacle)}"])

    def line(self, command: LpCommand) -> str:
        return lp.command_line(self.label, command.words)


def plan_commands(stored: Engine, changes: Sequence[Change]) -> CommandPlan:
    return _Planner(stored, changes).plan()


def shown_in(stored: Engine, commands: Sequence[LpCommand]) -> list[bool]:
    loaded = AsLoaded(stored)
    return [command.is_shown(loaded) for command in commands]


class _Planner:
    def __init__(self, before: Engine, changes: Sequence[Change]) -> None:
        lasting = completed(before.data, [change for change in changes if change.layer is Layer.PERSISTENT])
        self._tracks, others = split_tracks(lasting)
        self._by_subject = by_subject(others)
        self._before = AsLoaded(before)
        self._after = AsLoaded(before.over(apply_changes(before.data, lasting)))
        self._obstacles: list[str] = []
        self._remarks: list[str] = []
        self._deleted = {s for s, own in self._by_subject.items() if collection_of(s) == "group" and deletes(own)}
        self._differences = {s: self._difference(s) for s in self._by_subject if s not in self._deleted}
        self._granted = {entry.key for _, added in self._differences.values() for entry in added if entry.value}

    def plan(self) -> CommandPlan:
        data = self._before.data
        commands = [command for subject in self._by_subject for command in self._for_subject(subject)]
        commands += (command for change in self._tracks for command in self._for_track(change))
        label = data.lp_label
        commands.sort(key=lambda command: command.stage)
        written = [(command, line) for command in commands if (line := self._line(label, command))]
        if not commands and not self._obstacles and not self._remarks and self._changes_stored_text():
            self._remarks.append("No command is needed: this changes nothing that LuckPerms loads.")
        lines = [
            *(f"# {printable(text)}" for text in (*self._obstacles, *self._remarks)),
            *(line for _, line in written),
        ]
        return CommandPlan(label, [command for command, _ in written], self._obstacles, self._remarks, lines)

    def _changes_stored_text(self) -> bool:
        records = ((self._before.data.record(s), self._after.data.record(s)) for s in self._by_subject)
        return any(old.stored != new.stored or _timeless(old) != _timeless(new) for old, new in records)

    def _difference(self, subject: str) -> tuple[list[Entry], list[Entry]]:
        """Return the entries that the subject loses, and those that it gains."""
        before, after = self._before, self._after
        old, new = before.entries(subject), after.entries(subject)
        was, now = {entry.meaning for entry in old}, {entry.meaning for entry in new}
        removed = [entry for entry in old if entry.meaning not in now and not after.holds(subject, entry)]
        return removed, [entry for entry in new if entry.meaning not in was and not before.holds(subject, entry)]

    def _for_subject(self, subject: str) -> Iterator[LpCommand]:
        name, was_stored = identifier_of(subject), self._before.data.is_stored(subject)
        if subject in self._deleted:
            if was_stored:
                yield LpCommand(
                    CommandStage.DELETE_GROUPS,
                    subject,
                    ["deletegroup", name],
                    lambda now: not now.data.is_stored(subject),
                )
            return
        is_new = collection_of(subject) == "group" and subject != DEFAULT_GROUP and not was_stored
        if is_new and self._after.data.is_stored(subject):
            yield LpCommand(
                CommandStage.CREATE_GROUPS, subject, ["creategroup", name], lambda now: now.data.is_stored(subject)
            )
        self._remark_on_name(subject)
        removed, added = self._differences[subject]
        primary = list(self._for_primary_group(subject))
        yield from primary
        twins = {twin_key(entry): entry for entry in reversed(removed)}
        for entry in added:
            for command in self._adding(subject, entry, twins.get(twin_key(entry))):
                # No one is in a new group yet, so nothing that it is given can reach anyone too early.
                yield command._replace(stage=CommandStage.FILL_NEW_GROUPS) if is_new else command
        joins = bool(primary) or any(entry.kind is Kind.PARENT and entry.value for entry in added)
        replaced = {twin_key(entry) for entry in added}
        # Sponge keeps one value for a key, and `meta set` clears the others.
        cleared = {
            entry.slot for entry in added if not lp.is_holder(subject) or self._clears_other_values(subject, entry)
        }
        for entry in removed:
            is_cleared = entry.slot in cleared and (entry.kind is Kind.META or not lp.is_holder(subject))
            if not is_cleared and twin_key(entry) not in replaced:
                yield from self._removing(subject, entry, joins)

    def _adding(self, subject: str, entry: Entry, twin: Entry | None) -> Iterator[LpCommand]:
        """Yield the commands that add an entry. `twin` is the entry that LuckPerms replaces with it."""
        steps = [lp.set_words(subject, entry, self._clears_other_values(subject, entry))]
        if lp.is_holder(subject):
            if entry.kind is Kind.PARENT and not self._can_be_named(entry.key):
                steps = [lp.set_node_words(entry)]
            if twin and entry.expiry:
                steps = lp.retiming_words(steps[0], twin, entry)
        if entry.kind is Kind.PARENT and (entry.value or twin):
            stage = _joining(subject) if entry.value else _leaving(subject)
        else:
            stage = CommandStage.GRANT if entry.value else CommandStage.DENY
        self._object_if_garbled(entry)
        if entry.kind is Kind.PARENT and entry.key == subject:
            self._obstacles.append(f"No command makes {identifier_of(subject)} its own parent; use /lp editor.")
        for number, words in enumerate(steps):
            command = self._command(stage, subject, words, entry, lambda now: now.holds(subject, entry))
            yield command._replace(goes_with_last=number > 0)

    def _removing(self, subject: str, entry: Entry, joins: bool) -> Iterator[LpCommand]:
        words = lp.unset_words(subject, entry)
        record = self._before.data.record(subject)
        if not entry.value:
            stage = CommandStage.LIFT_DENIALS
        elif entry.kind is Kind.PARENT:
            stage = _leaving(subject) if joins else CommandStage.LEAVE_UNREPLACED
            primary = (record.primary_group, self._before.record(subject).primary_group)
            if identifier_of(entry.key) in primary and not entry.contexts and not entry.expiry:
                words = lp.unset_node_words(entry)
        else:
            stage = (
                CommandStage.REMOVE_REPLACED
                if entry.is_option or entry.key in self._granted
                else CommandStage.TAKE_AWAY
            )
        # In a database, a row that LuckPerms loads another over comes to light once that one is gone.
        hidden = {old.meaning for old in record.persistent if old.dropped and are_twins(old, entry)} - {entry.meaning}
        command = self._command(stage, subject, words, entry, lambda now: now.lacks(subject, entry))
        yield from (command, *[command._replace(goes_with_last=True)] * len(hidden))

    def _for_primary_group(self, subject: str) -> Iterator[LpCommand]:
        new = self._after.record(subject)
        group = new.primary_group
        if collection_of(subject) != "user" or group == self._before.record(subject).primary_group:
            return
        command = LpCommand(
            CommandStage.PRIMARY_GROUPS, subject, [], lambda now: now.record(subject).primary_group == group
        )
        target, lasting = lp.target_words(subject), parent_entry(f"group:{group}")
        parents = [entry for entry in self._after.entries(subject) if entry.kind is Kind.PARENT]
        held = [entry for entry in parents if entry.key == lasting.key] if self._is_group(lasting.key) else []
        everywhere = [entry for entry in held if not entry.contexts]
        sole = [e for e in held if e.value and not e.expiry and sum(p.contexts == e.contexts for p in parents) == 1]
        if everywhere and all(entry.value for entry in everywhere):
            yield command._replace(words=[*target, "parent", "switchprimarygroup", group])
            if all(entry.expiry for entry in everywhere):  # the switch has made them a member for good
                words = lp.unset_node_words(lasting)
                leaving = self._command(command.stage, subject, words, lasting, lambda now: now.lacks(subject, lasting))
                yield leaving._replace(goes_with_last=True)
        elif sole:
            yield command._replace(words=[*target, "parent", "set", group, *lp.context_words(sole[0].contexts)])
        else:
            self._remarks.append(f"No command makes {group} the primary group of {new.short_title}, who is not in it.")

    def _for_track(self, change: TrackChange) -> Iterator[LpCommand]:
        change = change._replace(before=self._before.data.tracks.get(change.name))
        for number, (words, group) in enumerate(() if change.is_void else lp.track_steps(change)):
            if group and not self._is_group(f"group:{group}"):
                self._obstacles.append(f"No command puts {group} on the track {change.name}: there is no such group.")
            yield LpCommand(CommandStage.TRACKS, change.subject, words, lambda now: now.has_track(change), number > 0)

    def _command(
        self, stage: CommandStage, subject: str, words: lp.Words, entry: Entry, is_shown: Callable[[AsLoaded], bool]
    ) -> LpCommand:
        if any("=" in key for key, _ in entry.contexts):
            self._obstacles.append(f"No command can name the context {entry.conditions}; use /lp editor.")
        has_defaults = bool(self._before.data.origin.default_contexts) and lp.is_holder(subject)
        contexts = lp.context_words(entry.contexts, has_defaults)
        return LpCommand(stage, subject, [*lp.target_words(subject), *words, *contexts], is_shown, slot=entry.slot)

    def _clears_other_values(self, subject: str, entry: Entry) -> bool:
        """Return whether `meta set` is the command for it. That refuses a value which is there already, even denied."""
        if entry.kind is not Kind.META or not entry.value or entry.expiry or entry.text.startswith("@"):
            return False
        rivals = [other for other in self._after.entries(subject) if other.slot == entry.slot]
        return len(rivals) == 1 and not self._before.twins(subject, entry)

    def _is_group(self, group: str) -> bool:
        return group == DEFAULT_GROUP or self._after.data.record(group).stored

    def _can_be_named(self, parent: str) -> bool:
        """Return whether `parent add` is safe for this group.

        `parent add` takes a name that is no group's for a display name, and so could add another group.
        """
        return self._is_group(parent) and " " not in parent

    def _remark_on_name(self, subject: str) -> None:
        name = self._after.data.record(subject).name
        if name and collection_of(subject) == "user" and not self._before.data.record(subject).name:
            self._remarks.append(f"No command stores the name {name}: only permtui knows it until they first join.")

    def _object_if_garbled(self, entry: Entry) -> None:
        garbled = (entry.kind, entry.key) in ((Kind.META, "key"), (Kind.PERMISSION, "permission"))
        if garbled and not {"yaml", "yaml-combined"}.isdisjoint(self._before.data.origin.methods):
            self._obstacles.append(f'In YAML, LuckPerms garbles the {entry.kind} "{entry.key}" when it saves.')

    def _line(self, label: str, command: LpCommand) -> str:
        try:
            return lp.command_line(label, command.words)
        except lp.UnquotableError:
            self._obstacles.append(f"LuckPerms' commands cannot quote this; use /lp editor: {' '.join(command.words)}")
            return ""


def _timeless(record: Record) -> list[tuple[str, bool, Contexts]]:
    return sorted((entry.node, entry.value, entry.contexts) for entry in record.persistent)


def _joining(subject: str) -> CommandStage:
    return CommandStage.PLAYERS_JOIN if collection_of(subject) == "user" else CommandStage.GROUPS_JOIN


def _leaving(subject: str) -> CommandStage:
    return CommandStage.PLAYERS_LEAVE if collection_of(subject) == "user" else CommandStage.GROUPS_LEAVE
