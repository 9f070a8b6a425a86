"""What an H2 file held at one moment, as records."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import Any

from permtui.model.directory import NodeFilter
from permtui.model.subjects import Record
from permtui.storage.luckperms.h2.dumps import SCHEMA, Table, Texts
from permtui.storage.luckperms.sql.rows import group_record, sure_words, track_groups, user_record
from permtui.support.pacing import lazy


class H2Contents:
    """The contents never change. They are also the `Tables` that a save is planned against."""

    def __init__(self, digest: str, texts: Texts, prefix: str, earlier: "H2Contents | None" = None) -> None:
        """Groups are taken over from an `earlier` one that has the same."""
        self.digest = digest
        self._prefix = prefix
        self._user_table = f"{prefix}user_permissions"
        self._texts = texts
        self._players = Table(texts["players"])
        self._user_nodes = Table(texts["user_permissions"])
        self._groups: Mapping[str, Record]
        if earlier and all(earlier._texts[table] == texts[table] for table in ("groups", "group_permissions")):
            self._groups = earlier._groups
        else:
            self._groups = self._read_groups()
        tracks = Table(texts["tracks"])
        self._tracks = {name.lower(): track_groups(name, groups, f"{prefix}tracks") for name, groups in tracks}

    def groups(self) -> Mapping[str, Record]:
        return self._groups

    def tracks(self) -> Mapping[str, tuple[str, ...]]:
        return self._tracks

    def user(self, uuid: str) -> Record | None:
        players, nodes = self._players.with_key(uuid), self._user_nodes.with_key(uuid)
        return self._user(uuid, players[0] if players else (), nodes) if players or nodes else None

    def users(self, uuids: Collection[str]) -> Mapping[str, Record]:
        return {record.id: record for record in map(self.user, uuids) if record}

    def every_user(self) -> Iterator[Record]:
        nodes = Table(self._texts["user_permissions"])  # so that its index goes when this is done
        unlisted = dict.fromkeys(nodes.keys())
        for player in self._players:
            unlisted.pop(player[0], None)
            if _is_loaded(player[0]):
                yield self._user(player[0], player, nodes.with_key(player[0]))
        yield from (self._user(uuid, (), nodes.with_key(uuid)) for uuid in unlisted if _is_loaded(uuid))

    def holders(self, wanted: NodeFilter) -> Iterator[Record]:
        words = sure_words(wanted)
        rows = self._user_nodes.containing(max(words, key=len, default=""))
        uuids = [
            uuid
            for uuid, _, node, value, _, _, expiry, _ in rows
            if all(word in node.lower() for word in words)
            and wanted.value in (None, value == "TRUE")
            and (wanted.expires_by is None or expiry != "0")
        ]
        if group := wanted.or_primary_group:
            players = self._players.containing(group if group.isascii() else "")
            uuids += (uuid for uuid, _, primary in players if primary.lower() == group)
        return filter(None, map(self.user, filter(_is_loaded, dict.fromkeys(uuids))))

    def players_like(self, text: str) -> Iterator[tuple[str, str]]:
        """Yield the UUID and the name of those with the lower-case text in either."""
        rows = ((uuid, "" if name == "null" else name) for uuid, name, _ in self._players.containing(text))
        return ((uuid, name) for uuid, name in rows if text in name.lower() or text in uuid)

    def count_players(self) -> int:
        return len(self._players)

    def primary_groups(self, uuids: Collection[str]) -> Mapping[str, str]:
        return {uuid: row[2] for uuid in uuids for row in self._players.with_key(uuid)}

    def width(self, table: str, column: str) -> int | None:
        return self._widths.get(((self._prefix + table).upper(), column.upper()))

    def table_names(self) -> set[str]:
        return {row[0] for row in Table(self._texts[SCHEMA])}

    def users_that_differ(self, other: "H2Contents") -> set[str]:
        uuids = self._players.keys_that_differ(other._players) | self._user_nodes.keys_that_differ(other._user_nodes)
        return {f"user:{uuid}" for uuid in uuids if _is_loaded(uuid)}

    @lazy
    def _widths(self) -> dict[tuple[str, str], int]:
        return {(table, column): int(width) for table, column, width in Table(self._texts[SCHEMA]) if width}

    def _read_groups(self) -> dict[str, Record]:
        nodes = defaultdict(list)
        for row in Table(self._texts["group_permissions"]):
            nodes[row[0]].append(row)
        table = f"{self._prefix}group_permissions"
        groups = (group_record(name, _typed(nodes[name.lower()]), table) for (name,) in Table(self._texts["groups"]))
        return {group.id: group for group in groups}

    def _user(self, uuid: str, player: Sequence[str], nodes: Iterable[list[str]]) -> Record:
        name, primary = player[1:] or (None, None)
        return user_record(uuid, name, primary, _typed(nodes), self._user_table)


def _typed(rows: Iterable[list[str]]) -> list[tuple[Any, ...]]:
    return [(int(row[1]), *row[2:]) for row in rows]


def _is_loaded(uuid: str) -> bool:
    """Return whether the server finds this UUID. It asks in lower case, and H2 tells the cases apart."""
    return uuid == uuid.lower()
