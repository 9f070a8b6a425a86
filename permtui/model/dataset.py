"""Everything that answers depend on, as it stood at one moment."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import NamedTuple

from permtui.model.contexts import Contexts, without_global
from permtui.model.descriptions import Declaration, Descriptions
from permtui.model.directory import Directory, LoadedDirectory, NodeFilter
from permtui.model.entries import Entry, permission_entry
from permtui.model.expectations import Expectation
from permtui.model.plugins import Plugins
from permtui.model.problems import Problem
from permtui.model.server import Server
from permtui.model.settings import Settings
from permtui.model.subjects import DEFAULT_GROUP, Record, as_uuid, default_user, identifier_of


class Rules(StrEnum):
    SPONGE = "sponge"
    LUCKPERMS = "luckperms"

    @property
    def label(self) -> str:
        return "Sponge" if self is Rules.SPONGE else "LuckPerms"


class ActiveContext(NamedTuple):
    key: str
    value: str
    source: str


class Origin(NamedTuple):
    """An origin says where a data set came from, in the header's words."""

    name: str = "memory"
    store: str = ""
    platform: str = ""
    is_luckperms: bool = False
    default_contexts: Contexts = ()
    """Those that the server adds to an `lp` command that names none."""
    may_be_shared: bool = False
    """Whether the groups are in a database that other servers can reach."""
    methods: tuple[str, ...] = ()
    """LuckPerms' storage methods for the groups and the users, by their names in its config."""


@dataclass(frozen=True, eq=False)
class Dataset:
    """A data set never changes. A reload or an edit makes a new one, so no reader sees half of either."""

    records: Mapping[str, Record] = field(default_factory=dict)
    """Every subject but LuckPerms' players, and those players who differ from what `players` holds."""
    players: Directory = field(default_factory=lambda: LoadedDirectory({}))
    origin: Origin = field(default_factory=Origin)
    settings: Settings = field(default_factory=Settings)
    descriptions: Descriptions = field(default_factory=Descriptions)
    declarations: Mapping[str, Declaration] = field(default_factory=dict)
    tracks: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    operators: frozenset[str] = frozenset()
    static_contexts: tuple[ActiveContext, ...] = ()
    session_contexts: Mapping[str, Contexts] = field(default_factory=dict)
    expectations: tuple[Expectation, ...] = ()
    problems: tuple[Problem, ...] = ()
    """Those that belong to no one record."""
    plugins: Plugins = field(default_factory=Plugins)
    server: Server = field(default_factory=Server)

    @property
    def default_rules(self) -> Rules:
        return Rules.LUCKPERMS if self.origin.is_luckperms else Rules.SPONGE

    @property
    def lp_label(self) -> str:
        """Return what this platform calls LuckPerms' command, such as `lp` or `lpb`."""
        return self.settings.platform.traits.command

    def groups(self) -> list[Record]:
        return [record for record in self.records.values() if record.collection == "group"]

    def find(self, subject: str) -> Record | None:
        record = self.records.get(subject)
        if record is None and subject.startswith("user:"):
            return self.players.fetch(subject)
        return record

    def record(self, subject: str) -> Record:
        """Return the subject's record, or the one that it would start from."""
        return self.find(subject) or self.blank(subject)

    def blank(self, subject: str) -> Record:
        return default_user(subject) if self.is_player(subject) else Record(subject, stored=False)

    def is_player(self, subject: str) -> bool:
        return self.origin.is_luckperms and subject.startswith("user:") and as_uuid(identifier_of(subject)) is not None

    def exists(self, subject: str) -> bool:
        return self.find(subject) is not None or self.always_exists(subject)

    def is_stored(self, subject: str) -> bool:
        """Return whether the data stores this subject, or this `track:name`."""
        return identifier_of(subject) in self.tracks if subject.startswith("track:") else self.record(subject).stored

    def as_stored(self, contexts: Contexts) -> Contexts:
        """Return the contexts as an entry has them. To LuckPerms, `server=global` and `world=global` are none."""
        return without_global(contexts) if self.origin.is_luckperms else contexts

    def always_exists(self, subject: str) -> bool:
        built_in = subject.startswith("defaults:") or (self.origin.is_luckperms and subject == DEFAULT_GROUP)
        return built_in or self.is_player(subject)

    def everyone(self) -> Iterator[Record]:
        """Return every subject. This reads the players who are not in memory."""
        return self._with_players(self.players.stream())

    def holding(self, wanted: NodeFilter) -> Iterator[Record]:
        """Return every subject that may store such an entry.

        A database leaves out the other players on its own side.
        """
        return self._with_players(self.players.holding(wanted))

    def at_hand(self) -> Iterator[Record]:
        return self._with_players(self.players.at_hand().values())

    def with_records(self, changed: Mapping[str, Record | None]) -> "Dataset":
        merged = {**self.records, **changed}
        return replace(self, records={subject: record for subject, record in merged.items() if record is not None})

    def with_role_templates(self) -> "Dataset":
        """Give each `role-template:<role>` the descriptions' assignments, as transient entries."""
        entries: dict[str, dict[str, Entry]] = {}
        for description in self.descriptions:
            for role, value in description.roles.items():
                if description.stem:
                    entry = permission_entry(description.stem, value)
                    entry = entry._replace(file=description.file, line=description.line)
                    entries.setdefault(f"role-template:{role.lower()}", {})[entry.key] = entry
        templates = {}
        for subject, by_key in entries.items():
            record = self.record(subject)
            own = {entry.slot for entry in record.transient}
            added = tuple(entry for entry in by_key.values() if entry.slot not in own)
            templates[subject] = record._replace(transient=record.transient + added)
        return self.with_records(templates)

    def _with_players(self, players: Iterable[Record]) -> Iterator[Record]:
        records = self.records
        yield from records.values()
        for record in players:
            if record.id not in records:
                yield record
