"""Tables as H2 writes them out: one text for each, which is searched and compared without being parsed whole.

Nothing in it is escaped, which would take H2 half as long again. Fields and rows end in a NUL and one more
character, and counting those shows that no value held them.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TypeAlias

from permtui.model.errors import DataError
from permtui.storage.luckperms.h2.java import Java, literal, quoted
from permtui.storage.luckperms.sql.action_log import ACTION_COLUMNS
from permtui.storage.luckperms.sql.rows import NODE_COLUMNS
from permtui.support.pacing import lazy, paced

Texts: TypeAlias = Mapping[str, bytes]
"""By the table's name without its prefix."""

SCHEMA = "schema"
"""Stands for a table with a row for each column in the database: its table, its name and its width."""
PARTS: Mapping[str, Mapping[str, Sequence[str]]] = {
    "permissions": {
        "groups": ("name",),
        "group_permissions": ("name", *NODE_COLUMNS),
        "players": ("uuid", "username", "primary_group"),
        "user_permissions": ("uuid", *NODE_COLUMNS),
        "tracks": ("name", "groups"),
        SCHEMA: ("table_name", "column_name", "character_maximum_length"),
    },
    "log": {"actions": ACTION_COLUMNS},
}
"""What is dumped together. The log can be longer than all the rest, and is seldom needed."""

_FIELD_END, _ROW_END = b"\0\t", b"\0\n"
_FORM = (
    "'charset=UTF-8 writeColumnHeader=false fieldDelimiter= escape='"
    " || ' fieldSeparator=' || CHAR(0) || CHAR(9) || ' lineSeparator=' || CHAR(0) || CHAR(10)"
)
_STREAMING = "LAZY_QUERY_EXECUTION=1;CACHE_SIZE=2048;"
_SEARCHES_WORTH_AN_INDEX = 30
_FEW_DIFFERENCES = 30
_STRETCH = 1 << 16


def dump(java: Java, prefix: str, part: str) -> Texts:
    """Have Java write out a part's tables from its copy of the file."""
    statements = []
    for table, columns in PARTS[part].items():
        own = "INFORMATION_SCHEMA.COLUMNS WHERE TABLE_SCHEMA = 'PUBLIC'" if table == SCHEMA else quoted(prefix + table)
        for file, selected in ((table, ", ".join(map(quoted, columns))), (f"{table}-count", "COUNT(*)")):
            statements.append(f"CALL CSVWRITE('files/{file}', {literal(f'SELECT {selected} FROM {own}')}, {_FORM})")
    java.run(statements, _STREAMING)
    texts = {table: (java.files / table).read_bytes() for table in PARTS[part]}
    for table, text in texts.items():
        rows = int((java.files / f"{table}-count").read_bytes().removesuffix(_ROW_END))
        if (text.count(_ROW_END), text.count(_FIELD_END)) != (rows, rows * (len(PARTS[part][table]) - 1)):
            raise DataError(f"A value in {prefix}{table} holds a NUL character, which permtui cannot read from H2.")
    return texts


class Table:
    """A table's rows are each a list of texts. A row's key is its first field."""

    def __init__(self, text: bytes) -> None:
        self._text = text
        self._searches = 0

    def __len__(self) -> int:
        return self._text.count(_ROW_END)

    def __iter__(self) -> Iterator[list[str]]:
        return map(_fields, paced(_lines(self._text)))

    def keys(self) -> list[str]:
        return [key.decode(errors="replace") for key in self._index]

    def with_key(self, key: str) -> list[list[str]]:
        wanted = key.encode(errors="replace")
        self._searches += 1
        if self._searches > _SEARCHES_WORTH_AN_INDEX:
            return list(map(_fields, self._index.get(wanted, ())))
        return [row for row in self._around(self._text, wanted + _FIELD_END) if row[0] == key]

    def containing(self, text: str) -> Iterable[list[str]]:
        """Yield rows with this lower-case text in any field, whatever the case of their ASCII letters."""
        return paced(self._around(self._text.lower(), text.encode(errors="replace"))) if text else self

    def keys_that_differ(self, other: "Table") -> set[str]:
        own, others = _unmatched_rows(self._text, other._text)
        return {_fields(line)[0] for line in set(own).symmetric_difference(others)}

    @lazy
    def _index(self) -> Mapping[bytes, list[bytes]]:
        index = defaultdict(list)
        for line in paced(_lines(self._text)):
            index[line.partition(_FIELD_END)[0]].append(line)
        return index

    def _around(self, searched: bytes, wanted: bytes) -> Iterator[list[str]]:
        end = 0
        while (at := searched.find(wanted, end)) != -1:
            before = searched.rfind(_ROW_END, 0, at)
            end = searched.find(_ROW_END, at)
            if end == -1:
                return
            yield _fields(self._text[0 if before == -1 else before + len(_ROW_END) : end])
            end += len(_ROW_END)


def _unmatched_rows(old: bytes, new: bytes) -> tuple[list[bytes], list[bytes]]:
    """Return the rows that may be gone, and those that may be new.

    A server changes a few rows and keeps the order of the rest, so equal stretches are passed over unsplit.

    With the rows A B C D and A C D E, it passes A, misses B in the new, passes C D, and is left with E.
    """
    gone: list[bytes] = []
    come: list[bytes] = []
    at_old = at_new = 0
    for _ in range(_FEW_DIFFERENCES):
        equal = _equal_rows(old, at_old, new, at_new)
        at_old, at_new = at_old + equal, at_new + equal
        if at_old == len(old) or at_new == len(new):
            break
        row = old[at_old : old.index(_ROW_END, at_old) + len(_ROW_END)]
        if (before := new.find(_ROW_END + row, at_new)) == -1:
            gone += _lines(row)
            at_old += len(row)
        else:
            come += _lines(new[at_new : before + len(_ROW_END)])
            at_new = before + len(_ROW_END)
    return gone + _lines(old[at_old:]), come + _lines(new[at_new:])


def _equal_rows(old: bytes, at_old: int, new: bytes, at_new: int) -> int:
    """Return how many bytes of whole rows the two have in common from there on."""
    equal, step = 0, _STRETCH
    while step:
        stretch = old[at_old + equal : at_old + equal + step]
        if len(stretch) == step and new.startswith(stretch, at_new + equal):
            equal += step
        else:
            step //= 2
    last_end = old.rfind(_ROW_END, at_old, at_old + equal)
    return 0 if last_end == -1 else last_end + len(_ROW_END) - at_old


def _lines(text: bytes) -> list[bytes]:
    return text.split(_ROW_END)[:-1]


def _fields(line: bytes) -> list[str]:
    return line.decode(errors="replace").split(_FIELD_END.decode())
