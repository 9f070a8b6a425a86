"""Splicing YAML: block collections, comments and aliases."""

import re
from collections.abc import Iterator

from permtui.storage.documents import rendering
from permtui.storage.documents.splicing import DocumentEditor, SpliceError
from permtui.storage.documents.tree import Map, Node, Plain, Scalar, Seq, descendants
from permtui.storage.documents.yaml_reader import parse_yaml

_TO_DASH = re.compile(r"(?:\s|#[^\r\n]*|[&!]\S*)*+-")
_TO_COLON = re.compile(r"(?:\s|#[^\r\n]*)*+:")
_COMMENT = re.compile(r"[ \t]*(?<!\S)#[^\r\n]*")
_PROPERTIES = re.compile(r"(?:&\S+\s+)?")
_LINE_BREAK = re.compile(r"\r\n|\r|\n|")


class YamlEditor(DocumentEditor):
    def __init__(self, text: str, ascii_only: bool = False, dash_indent: int = 0) -> None:
        """`dash_indent` serves where the text has no list to go by."""
        super().__init__(text, ascii_only)
        self.style = self._own_style(rendering.Style(2, dash_indent, ascii_only))

    def start(self, value: list[Plain] | dict[str, Plain]) -> None:
        if self.root is not None and self.root.end > self.root.start:
            self._splice((self.root.start, self.root.end, ""))
        lines = self.newline.join([*rendering.block(value, self.style), ""])
        unfinished = self.text and not self.text.endswith(("\n", "\r"))
        self._splice((len(self.text), len(self.text), (self.newline if unfinished else "") + lines))

    def replace_scalar(self, node: Scalar, value: str | bool | int) -> None:
        anchor = _PROPERTIES.match(self.text, node.start, node.end)
        in_block_list = self.text[self.text.rfind("\n", 0, node.start) + 1 : node.start].strip() == "-"
        takes_colon = in_block_list or (":" in node.text and not node.alias)
        new = rendering.scalar(value, self.style, flow=not takes_colon, quote="" if node.alias else node.style)
        self._splice((anchor.end() if anchor else node.start, self._end(node), new))

    def append(self, sequence: Seq, item: Plain) -> None:
        if sequence.flow or sequence.alias:
            self._add_to_flow(sequence, [item])
        else:
            self._add_lines(sequence, rendering.block([item], self.style))

    def insert(self, mapping: Map, key: str, value: Plain) -> None:
        if mapping.flow or mapping.alias:
            self._add_to_flow(mapping, {key: value})
        else:
            self._add_lines(mapping, rendering.block({key: value}, self.style))

    def set_value(self, mapping: Map, index: int, value: Plain) -> None:
        if mapping.flow:
            super().set_value(mapping, index, value)
            return
        start, end = self._spans(mapping)[index]
        key, old = mapping.written[index]
        colon = self._after_colon(key)
        if isinstance(value, dict | list) and value:
            lines = ["", *rendering.nested(value, self.style)]
        else:
            lines = [" " + rendering.block(value, self.style)[0]]
        self._rewrite(colon, end, old, lines, self._column(start))

    def replace_item(self, sequence: Seq, index: int, item: Plain) -> None:
        if sequence.flow:
            super().replace_item(sequence, index, item)
            return
        start, end = self._spans(sequence)[index]
        old = sequence.items[index]
        if isinstance(old, Map) and old.flow and not self._is_tall(old):
            self._flow_replace(old, item, False)
        else:
            self._rewrite(start, end, old, rendering.block([item], self.style), self._column(start))

    def remove(self, container: Seq | Map, index: int) -> None:
        if container.flow:
            super().remove(container, index)
            return
        start, end = self._spans(container)[index]
        node = container.items[index] if isinstance(container, Seq) else container.written[index][1]
        after = self._after_colon(container.written[index][0]) if isinstance(container, Map) else start
        kept = [self.text[a:b] for a, b in self._comments(after, end, node) if self._starts_line(a)]
        end = self._line_end(end)
        if not self._starts_line(start):
            self._splice((start, end, "".join(self.newline + comment for comment in kept)))
            return
        line_break = _LINE_BREAK.match(self.text, end)
        assert line_break
        self._splice((self._line_start(start), line_break.end(), "".join(line + self.newline for line in kept)))

    def anchors(self) -> list[str]:
        return list(dict.fromkeys(node.alias for node in self._aliases()))

    def spell_out(self, anchors: list[str]) -> None:
        """Write out the aliases of these anchors, so that an edit to one place leaves the others alone."""
        aliases = [node for node in self._aliases() if node.alias in anchors]
        self._splice(*((node.start, node.end, rendering.spelt_out(node, self.style)) for node in aliases))

    def _aliases(self) -> list[Node]:
        return [node for node in descendants(self.root) if node.alias] if self.root else []

    def _parse(self, text: str) -> Node | None:
        return parse_yaml(text)

    def _flow_lines(self, value: Plain, tall: bool) -> list[str]:
        return [rendering.flow(value, self.style)]

    def _add_to_flow(self, container: Seq | Map, addition: list[Plain] | dict[str, Plain]) -> None:
        """Add to a flow collection.

        An empty `[]` or `{}` says nothing of style, so where blocks surround it, it becomes one.
        """
        if not self._spans(container) and self.root is not None:
            if container is self.root and isinstance(addition, dict):
                self.start(addition)
                return
            for owner in descendants(self.root):
                for index, (_, value) in enumerate(owner.written if isinstance(owner, Map) and not owner.flow else ()):
                    if value is container and isinstance(owner, Map):
                        self.set_value(owner, index, addition)
                        return
        if isinstance(container, Seq) and isinstance(addition, list):
            super().append(container, addition[0])
        elif isinstance(container, Map) and isinstance(addition, dict):
            super().insert(container, *next(iter(addition.items())))

    def _add_lines(self, container: Seq | Map, lines: list[str]) -> None:
        spans = self._spans(container)
        margin = self.newline + " " * self._column(spans[0][0])
        at = self._line_end(spans[-1][1])
        self._splice((at, at, "".join(margin + line for line in lines)))

    def _rewrite(self, start: int, end: int, old: Node, lines: list[str], column: int) -> None:
        """Put lines in a span's place. A comment on its first line stays there, and any others follow."""
        end = self._line_end(end)
        margin = self.newline + " " * column
        first, below = lines[0], ""
        for a, b in self._comments(start, end, old):
            if a <= self._line_end(start):
                first += self.text[a:b]
            else:
                below += self.newline + self.text[a:b] if self._starts_line(a) else margin + self.text[a:b].strip()
        self._splice((start, end, margin.join([first, *lines[1:]]) + below))

    def _comments(self, start: int, end: int, node: Node) -> Iterator[tuple[int, int]]:
        """Yield the comments in a span, each with the blanks before it. A # inside a scalar is none."""
        scalars = [(n.start, self._end(n)) for n in descendants(node) if isinstance(n, Scalar) and n.end > n.start]
        for gap_end, next_start in [*scalars, (end, end)]:
            yield from (found.span() for found in _COMMENT.finditer(self.text, start, max(start, gap_end)))
            start = next_start

    def _find_spans(self, container: Seq | Map) -> list[tuple[int, int]]:
        if container.flow or container.alias:
            return super()._find_spans(container)
        if isinstance(container, Map):
            return [(key.start, self._pair_end(key, value)) for key, value in container.written]
        spans = []
        position = container.start
        for item in container.items:
            dash = _TO_DASH.match(self.text, position)
            if dash is None:
                raise SpliceError("a list is laid out in an unusual way")
            position = self._end(item) if item.end > item.start else dash.end()
            spans.append((dash.end() - 1, position))
        return spans

    def _end(self, node: Node) -> int:
        """Return where the node's own text ends. The parsers count in the blank lines after a block scalar."""
        if node.alias or (not isinstance(node, Scalar) and node.flow):
            return node.end
        if isinstance(node, Scalar):
            return node.start + len(self.text[node.start : node.end].rstrip())
        return self._pair_end(*node.written[-1]) if isinstance(node, Map) else self._spans(node)[-1][1]

    def _pair_end(self, key: Scalar, value: Node) -> int:
        return self._end(value) if value.end > value.start else self._after_colon(key)

    def _after_colon(self, key: Scalar) -> int:
        colon = _TO_COLON.match(self.text, key.end)
        if colon is None:
            raise SpliceError("a key has no colon after it")
        return colon.end()

    def _column(self, position: int) -> int:
        return position - self._line_start(position)

    def _own_style(self, fallback: rendering.Style) -> rendering.Style:
        indent = dash_indent = None
        for owner in descendants(self.root) if self.root else ():
            for key, value in owner.written if isinstance(owner, Map) and not owner.flow else ():
                if isinstance(value, Scalar) or value.flow or value.alias:
                    continue
                if isinstance(value, Map) and indent is None:
                    indent = self._column(value.written[0][0].start) - self._column(key.start)
                elif (
                    isinstance(value, Seq) and dash_indent is None and (dash := _TO_DASH.match(self.text, value.start))
                ):
                    dash_indent = self._column(dash.end() - 1) - self._column(key.start)
            if indent is not None and dash_indent is not None:
                break
        indent = max(1, indent or dash_indent or fallback.indent)
        if dash_indent is None:
            dash_indent = indent if fallback.dash_indent else 0
        return fallback._replace(indent=indent, dash_indent=max(0, dash_indent))
