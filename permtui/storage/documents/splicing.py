"""Editing a document by splicing its text, so that every other line stays as it was.

JSON is edited here, and so are the flow collections of YAML. After each edit the text is parsed again,
and nodes from before it must not be used, except within `Editor.together`.
"""

import json
import re
from abc import ABC, abstractmethod
from bisect import bisect_left
from collections.abc import Iterator
from contextlib import contextmanager

from permtui.storage.documents.json_reader import parse_json
from permtui.storage.documents.tree import Map, Node, Plain, Scalar, Seq

_TO_COMMA = re.compile(r"(?:\s|(?:#|//)[^\r\n]*)*+,")
_REST_OF_LINE = re.compile(r"[^\r\n]*")
_NOTHING_MORE = re.compile(r"[ \t]*(?:(?:#|//)[^\r\n]*)?(?:\r\n|\r|\n|\Z)")
_LINE = re.compile(r"([^\r\n]*)(\r\n|\r|\n|\Z)")


class SpliceError(Exception):
    """The text is laid out in a way that this edit cannot be made in."""


class DocumentEditor(ABC):
    def __init__(self, text: str, ascii_only: bool = False) -> None:
        self.text = text
        self.ascii_only = ascii_only
        self.root = self._parse(text)
        first_break = re.search(r"\r\n|\r|\n", text)
        self.newline = first_break[0] if first_break else "\n"
        self._mixes_line_ends = mixes_line_ends(text)
        self._held_back: list[tuple[int, int, str]] | None = None
        self._known_spans: dict[int, list[tuple[int, int]]] = {}

    @contextmanager
    def together(self) -> Iterator[None]:
        """Make the edits within as one, with one parse. No two may touch the same text."""
        edits = self._held_back = []
        try:
            yield
        finally:
            self._held_back = None
        if edits:
            self._splice(*edits)

    @abstractmethod
    def start(self, value: list[Plain] | dict[str, Plain]) -> None:
        """Write the top level of a document that has none."""

    @abstractmethod
    def replace_scalar(self, node: Scalar, value: str | bool | int) -> None: ...

    @abstractmethod
    def _parse(self, text: str) -> Node | None: ...

    @abstractmethod
    def _flow_lines(self, value: Plain, tall: bool) -> list[str]:
        """Write a value inside a flow collection. It is `tall` if its neighbours each span several lines."""

    def append(self, sequence: Seq, item: Plain) -> None:
        self._flow_add(sequence, "", item)

    def insert(self, mapping: Map, key: str, value: Plain) -> None:
        self._flow_add(mapping, self._flow_lines(key, False)[0] + ": ", value)

    def set_value(self, mapping: Map, index: int, value: Plain) -> None:
        key, old = mapping.written[index]
        if old.start == old.end:
            colon = re.compile(r"(?:\s*:)?").match(self.text, key.end)
            self._splice((key.end, colon.end() if colon else key.end, ": " + self._flow_lines(value, False)[0]))
        else:
            self._flow_replace(old, value, self._starts_line(key.start) and self._is_tall(mapping))

    def replace_item(self, sequence: Seq, index: int, item: Plain) -> None:
        old = sequence.items[index]
        self._flow_replace(old, item, self._is_tall(old))

    def remove(self, container: Seq | Map, index: int) -> None:
        spans = self._spans(container)
        start, end = spans[index]
        comma_after = _TO_COMMA.match(self.text, end)
        comma_before = _TO_COMMA.match(self.text, spans[index - 1][1]) if index else None
        cuts = []
        if comma_after and self.text[end : comma_after.end()].strip() == ",":
            end = comma_after.end()
        elif comma := comma_after or comma_before:
            cuts.append((comma.end() - 1, comma.end(), ""))
        rest = _NOTHING_MORE.match(self.text, end)
        if rest and self._starts_line(start):
            start, end = self._line_start(start), rest.end()
        elif comma_after:
            end += len(self.text[end : end + 80]) - len(self.text[end : end + 80].lstrip(" "))
        elif not self._starts_line(start):
            start = len(self.text[:start].rstrip(" "))
        self._splice((start, end, ""), *cuts)

    def _flow_add(self, container: Seq | Map, prefix: str, value: Plain) -> None:
        spans = self._spans(container)
        if not spans:
            self._flow_add_first(container, prefix, value)
            return
        start, end = spans[-1]
        if not self._starts_line(start):
            self._splice((end, end, f", {prefix}{self._flow_lines(value, False)[0]}"))
            return
        margin = self.newline + self._margin(start)
        tall = isinstance(container, Map) or "\n" in self.text[start:end]
        text = margin + prefix + margin.join(self._flow_lines(value, tall))
        comma = _TO_COMMA.match(self.text, end)
        after = comma.end() if comma else end
        # A comment at the end of the last item's line stays with that item.
        at = self._line_end(after) if _NOTHING_MORE.match(self.text, after) else after
        if comma:
            self._splice((at, at, text + ","))
        else:
            self._splice((end, at, "," + self.text[end:at] + text))

    def _flow_add_first(self, container: Seq | Map, prefix: str, value: Plain) -> None:
        at = container.end - 1
        self._splice((at, at, prefix + self._flow_lines(value, False)[0]))

    def _flow_replace(self, old: Node, value: Plain, tall: bool) -> None:
        margin = self.newline + self._margin(old.start)
        self._splice((old.start, old.end, margin.join(self._flow_lines(value, tall))))

    def _spans(self, container: Seq | Map) -> list[tuple[int, int]]:
        """Return where each item or pair starts and ends."""
        if id(container) not in self._known_spans:
            self._known_spans[id(container)] = self._find_spans(container)
        return self._known_spans[id(container)]

    def _find_spans(self, container: Seq | Map) -> list[tuple[int, int]]:
        if container.alias:
            raise SpliceError("the place is shared through a YAML alias")
        if isinstance(container, Seq):
            return [(item.start, item.end) for item in container.items]
        return [(key.start, max(key.end, value.end)) for key, value in container.written]

    def _splice(self, *edits: tuple[int, int, str]) -> None:
        if self._held_back is not None:
            self._held_back += edits
            return
        pieces, done = [], 0
        for start, end, new in sorted(edits, key=lambda edit: edit[:2]):
            if start < done:
                raise SpliceError("two edits touch the same text")
            pieces += [self.text[done:start], new]
            done = end
        text = "".join(pieces) + self.text[done:]
        if self._mixes_line_ends:
            text = with_line_ends_of(self.text, text)
        self.root = self._parse(text)
        self.text, self._known_spans = text, {}

    def _is_tall(self, node: Node) -> bool:
        return "\n" in self.text[node.start : node.end]

    def _line_start(self, position: int) -> int:
        newline = self.text.rfind("\n", 0, position)
        return max(newline, self.text.rfind("\r", newline + 1, position)) + 1

    def _line_end(self, position: int) -> int:
        rest = _REST_OF_LINE.match(self.text, position)
        return rest.end() if rest else position

    def _starts_line(self, position: int) -> bool:
        return not self.text[self._line_start(position) : position].strip()

    def _margin(self, position: int) -> str:
        """Return the white space that the position's line starts with."""
        line = self.text[self._line_start(position) : position]
        return line[: len(line) - len(line.lstrip())]


def index_of(mapping: Map, key: str) -> int | None:
    """Return where the key was last written."""
    return next((i for i in reversed(range(len(mapping.written))) if mapping.written[i][0].text == key), None)


def position_of(container: Seq | Map, node: Node) -> int:
    """Return the index of an item, or of the pair with this value."""

    def value(index: int) -> Node:
        return container.items[index] if isinstance(container, Seq) else container.written[index][1]

    indexes = range(len(container.items if isinstance(container, Seq) else container.written))
    for index in indexes[bisect_left(indexes, node.start, key=lambda index: value(index).start) :]:
        if value(index) is node:
            return index
    raise SpliceError("the entry is merged in from a YAML anchor")


def put(editor: DocumentEditor, mapping: Map, key: str, value: Plain) -> None:
    """Give the key this value, where it has none yet."""
    index = index_of(mapping, key)
    if index is None:
        editor.insert(mapping, key, value)
    else:
        editor.set_value(mapping, index, value)


def mixes_line_ends(text: str) -> bool:
    pairs = text.count("\r\n")
    return sum(map(bool, (pairs, text.count("\r") - pairs, text.count("\n") - pairs))) > 1


def with_line_ends_of(old: str, new: str) -> str:
    """Return the new text, in which a line that was there before ends as it did."""
    from difflib import SequenceMatcher

    was, now = _LINE.findall(old), _LINE.findall(new)
    # Only the few lines around the edit need comparing.
    start = _alike(was, now)
    end = _alike(was[start:][::-1], now[start:][::-1])
    start = max(0, start - 1)
    before, after = ([text for text, _ in lines[start : len(lines) - end]] for lines in (was, now))
    for old_at, new_at, size in SequenceMatcher(None, before, after, autojunk=False).get_matching_blocks():
        for offset in range(start, start + size):
            if was[old_at + offset][1] and now[new_at + offset][1]:
                now[new_at + offset] = was[old_at + offset]
    return "".join(text + line_end for text, line_end in now)


def _alike(one: list[tuple[str, str]], other: list[tuple[str, str]]) -> int:
    return next((at for at, (a, b) in enumerate(zip(one, other, strict=False)) if a != b), min(len(one), len(other)))


class JsonEditor(DocumentEditor):
    def start(self, value: list[Plain] | dict[str, Plain]) -> None:
        at = self.root.start if self.root else len(self.text)
        self._splice((at, len(self.text), self.newline.join([*self._flow_lines(value, True), ""])))

    def replace_scalar(self, node: Scalar, value: str | bool | int) -> None:
        self._flow_replace(node, value, False)

    def _parse(self, text: str) -> Node | None:
        return parse_json(text)

    def _flow_lines(self, value: Plain, tall: bool) -> list[str]:
        return json.dumps(value, ensure_ascii=self.ascii_only, indent=self._indent() if tall else None).split("\n")

    def _flow_add_first(self, container: Seq | Map, prefix: str, value: Plain) -> None:
        inside = self.text[container.start + 1 : container.end - 1]
        if inside.strip() or not self.root or not (self._is_tall(self.root) or container is self.root):
            super()._flow_add_first(container, prefix, value)
            return
        outer = self.newline + self._margin(container.start)
        inner = outer + self._indent()
        text = inner + prefix + inner.join(self._flow_lines(value, True)) + outer
        self._splice((container.start + 1, container.end - 1, text))

    def _indent(self) -> str:
        indented = re.search(r"\n([ \t]+)\S", self.text)
        return indented[1] if indented else "  "
