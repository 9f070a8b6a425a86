"""Splicing JSON."""

import json
import re

from permtui.storage.documents.json_reader import parse_json
from permtui.storage.documents.splicing import Editor
from permtui.storage.documents.tree import Map, Node, Plain, Scalar, Seq


class JsonEditor(Editor):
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
