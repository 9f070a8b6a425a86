"""The directory of players: read one at a time at first, then all, then only those who change."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from permtui.model.accounts import marked, offline_id
from permtui.model.directory import Directory, LoadedDirectory, NodeFilter
from permtui.model.server import Server
from permtui.model.subjects import Record, default_user
from permtui.storage.luckperms.store import SearchableUsers, UserStore
from permtui.storage.server.names import NameList, best_name
from permtui.support.progress import StepProgress

_FIRST_PAGE = 1_000
_PROGRESS_STEP = 50


class Naming(NamedTuple):
    """Naming gives a store's users their names and marks, and adds the players who are known only by name."""

    lists: Sequence[NameList] = ()
    """The most trusted first."""
    server: Server = Server()

    def has_same_lists(self, other: "Naming") -> bool:
        return list(map(id, self.lists)) == list(map(id, other.lists))

    def has_same_mode(self, other: "Naming") -> bool:
        """Return whether both servers tell accounts apart alike. If not, any record's mark may differ."""
        ours, theirs = self.server, other.server
        return (ours.online_mode, ours.behind_proxy) == (theirs.online_mode, theirs.behind_proxy)

    def one(self, subject: str, record: Record | None) -> Record | None:
        if record is None or record.name == record.name.lower():
            name = best_name(record.name if record else "", [names.name_of(subject) for names in self.lists])
            if record is None:
                return marked(default_user(subject, name), self.server) if name else None
            record = record if name == record.name else record._replace(name=name)
        return marked(record, self.server)

    def everyone(self, records: Iterable[Record]) -> Iterator[Record]:
        unseen: dict[str, str] = {}
        for names in reversed(self.lists):
            unseen.update(names.everyone)
        for record in records:
            known = unseen.pop(record.id, "")
            if known and known != record.name and (name := best_name(record.name, [known])) != record.name:
                record = record._replace(name=name)
            yield marked(record, self.server)
        yield from (marked(default_user(subject, name), self.server) for subject, name in unseen.items() if name)


class LazyDirectory:
    """This directory reads each player on first use, and then keeps to that reading."""

    complete = False

    def __init__(self, store: UserStore, naming: Naming, known: dict[str, Record | None]) -> None:
        self.store = store
        self.naming = naming
        self.known = known
        self._named: dict[str, list[str]] = {}

    def fetch(self, subject: str) -> Record | None:
        if subject not in self.known:
            self.known.setdefault(subject, self.naming.one(subject, self.store.fetch(subject)))
        return self.known[subject]

    def named(self, name: str, thorough: bool) -> list[str]:
        if name not in self._named or (thorough and not self._named[name]):
            listed = [subject for names in self.naming.lists for subject in names.named(name)]
            # A list can be out of date: where the record has a name of its own, that one counts.
            listed = [s for s in listed if (record := self.fetch(s)) and record.name.lower() == name]
            found = [*self.store.named(name, thorough and not listed), *listed]
            # A list keeps only a name's latest UUID, but the offline one follows from the name.
            twins = {offline_id(record.name) for record in map(self.fetch, found) if record}.difference(found)
            found += (s for s in twins if (record := self.fetch(s)) and record.name.lower() == name)
            self._named[name] = list(dict.fromkeys(found))
        return self._named[name]

    def at_hand(self) -> dict[str, Record]:
        return {subject: record for subject, record in dict(self.known).items() if record}

    def search(self, text: str, most: int) -> list[Record]:
        found = [self.naming.one(record.id, record) for record in self.store.search(text, most)]
        return list(filter(None, (self.known.setdefault(record.id, record) for record in found if record)))

    def stream(self) -> Iterator[Record]:
        return self.naming.everyone(self.store.stream())

    def holding(self, wanted: NodeFilter) -> Iterator[Record]:
        if not isinstance(self.store, SearchableUsers):
            return self.stream()
        # They are kept, or an edit to 10,000 of them would fetch each again.
        named = (self.naming.one(record.id, record) or record for record in self.store.holding(wanted))
        return (self.known.setdefault(record.id, record) or record for record in named)

    def count(self) -> int:
        return self.store.count()


class Players:
    """This keeps the directory up to date, reading again only what changed."""

    def __init__(self) -> None:
        self._directory: LazyDirectory | LoadedDirectory | None = None
        self._users: Mapping[str, Record] | UserStore | None = None
        self._naming = Naming()
        self._loaded: tuple[LazyDirectory, dict[str, Record]] | None = None
        self._missed_anyone = False

    def directory(
        self, users: Mapping[str, Record] | UserStore, naming: Naming, paths: Collection[Path] | None
    ) -> Directory:
        if not naming.has_same_mode(self._naming):
            self._directory = self._loaded = None
        same_names = naming.has_same_lists(self._naming)
        current = self._directory if users is self._users else None
        if isinstance(users, Mapping):
            last, last_users = self._directory, self._users
            if not current and same_names and isinstance(last, LoadedDirectory) and isinstance(last_users, Mapping):
                current = _read_again(last, last_users, users, naming)
            elif current is None or not same_names:
                current = LoadedDirectory({record.id: record for record in naming.everyone(users.values())})
        elif current is None:
            current = LazyDirectory(users, naming, {})
        else:
            current = self._refreshed(current, users, naming, same_names, paths)
        self._directory, self._users, self._naming = current, users, naming
        return current

    def load(self, progress: StepProgress) -> None:
        lazy = self._directory
        if not isinstance(lazy, LazyDirectory):
            return
        if not lazy.store.fits_in_memory():
            self._loaded = (lazy, {record.id: record for record in lazy.search("", _FIRST_PAGE)})
            return
        total = lazy.count()
        progress(0, total)
        records = {}
        for done, record in enumerate(lazy.stream()):
            records[record.id] = record
            if done % _PROGRESS_STEP == 0:
                progress(min(done, total), total)
        self._loaded = (lazy, records)

    def _refreshed(
        self,
        current: LazyDirectory | LoadedDirectory,
        store: UserStore,
        naming: Naming,
        same_names: bool,
        paths: Collection[Path] | None,
    ) -> LazyDirectory | LoadedDirectory:
        loaded, self._loaded = self._loaded, None
        if isinstance(current, LazyDirectory) and loaded and loaded[0].store is store:
            if not store.fits_in_memory():
                return LazyDirectory(store, naming, {**loaded[1], **current.known})
            # What was read before or during the load may be older or newer than it, so that is read once more.
            records = {**loaded[1], **current.at_hand()}
            since = store.changed(None)
            changed = None if since is None or self._missed_anyone else since | current.known.keys()
            whole = self._updated(
                LoadedDirectory(records), store, naming, naming.has_same_lists(loaded[0].naming), changed
            )
            whole.index_names()
            return whole
        if isinstance(current, LoadedDirectory):
            return self._updated(current, store, naming, same_names, store.changed(paths))
        changed = None if paths is None else store.changed(paths)
        self._missed_anyone |= changed is None and paths is not None
        if same_names and changed is not None and not changed:
            return current
        known = dict(current.known)
        if changed is not None and not same_names:
            changed = changed | {subject for subject, record in known.items() if not (record and record.name)}
        for subject, record in _fetched(store, known.keys() if changed is None else changed):
            known[subject] = _kept(known.get(subject), naming.one(subject, record))
        return LazyDirectory(store, naming, known)

    def _updated(
        self,
        current: LoadedDirectory,
        store: UserStore,
        naming: Naming,
        same: bool,
        changed: set[str] | None,
    ) -> LoadedDirectory:
        old = current.at_hand()
        updates: dict[str, Record | None]
        if changed is None:
            fresh = {record.id: record for record in naming.everyone(store.stream())}
            updates = {s: fresh.get(s) for s in fresh.keys() | old.keys() if fresh.get(s) != old.get(s)}
        else:
            updates = {s: _kept(old.get(s), naming.one(s, record)) for s, record in _fetched(store, changed)}
        if not same:
            listed = (subject for names in naming.lists for subject in names.everyone if subject not in updates)
            unnamed = [s for s in listed if s not in old or not old[s].name or not old[s].stored]
            recent = naming.server.recent_players
            twins = [s for name in recent for s in current.named(name, False) if s not in updates]
            updates |= {s: naming.one(s, old[s] if s in old and old[s].stored else None) for s in (*unnamed, *twins)}
        updates = {subject: record for subject, record in updates.items() if record != old.get(subject)}
        return current.updated(updates) if updates else current


def _fetched(store: UserStore, subjects: Collection[str]) -> list[tuple[str, Record | None]]:
    fetch = store.fetch_many(subjects).get if isinstance(store, SearchableUsers) else store.fetch
    return [(subject, fetch(subject)) for subject in subjects]


def _read_again(
    last: LoadedDirectory, before: Mapping[str, Record], users: Mapping[str, Record], naming: Naming
) -> LoadedDirectory:
    """Update the directory from a new reading.

    After a change to a file of all players, most have only moved to another line, and need no naming.
    """
    listed, moved, others = last.at_hand(), {}, []
    for subject, record in users.items():
        old = before.get(subject)
        if old is record:
            continue
        if old and old.name == record.name and listed.get(subject) is old:
            moved[subject] = record
        else:
            others.append(subject)
    if len(users) - sum(subject not in before for subject in others) < len(before):
        others += before.keys() - users.keys()
    return last.updated({subject: naming.one(subject, users.get(subject)) for subject in others}, moved)


def _kept(old: Record | None, new: Record | None) -> Record | None:
    """Return the new record, or the last good content of one that can no longer be read."""
    if new and new.fault and old and old.stored and (old.fault is None or old.fault.stale):
        return old._replace(fault=new.fault._replace(stale=True))
    return new
