"""A parsed document. Each value keeps its line, and the span of text that it came from."""

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from permtui.model.contexts import Contexts, as_mapping
from permtui.model.entries import Entry

Plain: TypeAlias = "str | bool | int | list[Plain] | dict[str, Plain]"
"""What can be written."""


class _Spanned:
    __slots__ = ("alias", "end", "line", "start")

    line: int
    start: int
    end: int
    alias: str
    """The anchor's name, when this stands for a value written elsewhere."""


class Scalar(_Spanned):
    __slots__ = ("style", "text")

    def __init__(self, text: str, style: str, line: int, start: int = 0, end: int = 0) -> None:
        self.text = text
        self.style = style
        """The quote or block mark. Empty for a plain scalar, whose text may mean a number, a boolean or null."""
        self.line, self.start, self.end, self.alias = line, start, end, ""


class Seq(_Spanned):
    __slots__ = ("flow", "items")

    def __init__(self, flow: bool, line: int, start: int = 0) -> None:
        self.items: list[Node] = []
        self.flow = flow
        self.line, self.start, self.end, self.alias = line, start, start, ""


class Map(_Spanned):
    __slots__ = ("flow", "pairs", "written")

    def __init__(self, flow: bool, line: int, start: int = 0) -> None:
        self.written: list[tuple[Scalar, Node]] = []
        self.pairs = self.written
        """As `written`, but with YAML's `<<` merged in. A repeated key stands each time."""
        self.flow = flow
        self.line, self.start, self.end, self.alias = line, start, start, ""

    def get(self, key: str) -> "Node | None":
        """Return the last value for the key, unless that is null."""
        for name, value in reversed(self.pairs):
            if name.text == key:
                return None if is_null(value) else value
        return None

    def present(self) -> "dict[str, tuple[Scalar, Node]]":
        """Return the pairs that count: the last of equal keys, and none that is null."""
        last = {pair[0].text: pair for pair in self.pairs}
        return {name: pair for name, pair in last.items() if not is_null(pair[1])}


Node: TypeAlias = Scalar | Seq | Map

_NULLS = frozenset({"", "~", "null", "Null", "NULL"})


def is_null(node: Node | None) -> bool:
    return node is None or (isinstance(node, Scalar) and not node.style and node.text in _NULLS)


def items_of(node: Node | None) -> list[Node]:
    """Return a list's items. A lone value counts as a list of one."""
    if isinstance(node, Seq):
        return node.items
    return [] if node is None or is_null(node) else [node]


def shape_of(node: Node) -> str:
    return "a list" if isinstance(node, Seq) else "a map" if isinstance(node, Map) else "a single value"


def descendants(node: Node) -> Iterator[Node]:
    """Yield the node and all that is written inside it, in the order of the text."""
    yield node
    if node.alias or isinstance(node, Scalar):
        return
    for child in node.items if isinstance(node, Seq) else (part for pair in node.written for part in pair):
        yield from descendants(child)


class Site(NamedTuple):
    """A site is where an entry is written."""

    entry: Entry
    container: Seq | Map
    node: Node


def plain_contexts(contexts: Contexts) -> dict[str, Plain]:
    """Return contexts in the form that files use, where a lone value stands without a list."""
    return {key: values[0] if len(values) == 1 else [*values] for key, values in as_mapping(contexts).items()}
