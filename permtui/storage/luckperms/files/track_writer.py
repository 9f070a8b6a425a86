"""Splicing a track's groups into its own file, or into the combined one."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import partial
from pathlib import Path

from permtui.model.changes import TrackChange
from permtui.storage.documents.formats import YAML, Format
from permtui.storage.documents.scalars import java_text
from permtui.storage.documents.splicing import DocumentEditor, SpliceError, put
from permtui.storage.documents.tree import Map, Plain, Scalar, Seq
from permtui.storage.luckperms.files.holder_files import read_track, read_tracks
from permtui.storage.saving.rewriting import json_rewrite, yaml_map_rewrites, yaml_rewrites


@dataclass(frozen=True)
class TrackFile:
    path: Path
    form: Format
    combined: bool

    def read(self, text: str) -> dict[str, tuple[str, ...]]:
        root = self.form.parse(text)
        return read_tracks(root) if self.combined else {self.path.stem.lower(): read_track(root)}

    def rewrites(
        self, text: str, changes: Sequence[TrackChange], ascii_only: bool
    ) -> Iterator[Callable[[], str | None]]:
        def edit(editor: DocumentEditor) -> None:
            for change in changes:
                self._edit(editor, change)

        if not self.combined and changes[0].after is None:
            yield lambda: None
        elif self.form is YAML:
            yield from (yaml_map_rewrites if self.combined else yaml_rewrites)(text, edit, ascii_only)
        else:
            yield partial(json_rewrite, text, edit, ascii_only)

    def _edit(self, editor: DocumentEditor, change: TrackChange) -> None:
        if change.after is None:
            while isinstance(editor.root, Map) and (keys := _keys_of(editor.root, change.name)):
                editor.remove(editor.root, keys[-1])
            return
        groups: list[Plain] = [*change.after]
        root, body = editor.root, self._body(editor, change.name)
        if not isinstance(root, Map):
            editor.start(
                {change.name: {"groups": groups}} if self.combined else {"name": change.name, "groups": groups}
            )
        elif body is None:
            put(editor, root, change.name, {"groups": groups})
        elif groups and isinstance(listed := body.get("groups"), Seq) and listed.items:
            self._reorder(editor, change.name, change.after)
        else:
            put(editor, body, "groups", groups)

    def _reorder(self, editor: DocumentEditor, name: str, wanted: tuple[str, ...]) -> None:
        """Remove the groups that go, so that the others keep their lines and comments; then write over the rest."""
        present = [(java_text(item) or "").lower() for item in self._list(editor, name).items]
        for tag, start, end, _, _ in reversed(SequenceMatcher(None, present, wanted).get_opcodes()):
            for index in reversed(range(start, end)) if tag == "delete" else ():
                editor.remove(self._list(editor, name), index)
        while len((listed := self._list(editor, name)).items) > len(wanted):
            editor.remove(listed, len(listed.items) - 1)
        for index, group in enumerate(wanted):
            listed = self._list(editor, name)
            item = listed.items[index] if index < len(listed.items) else None
            if item is None:
                editor.append(listed, group)
            elif not isinstance(item, Scalar) or item.start == item.end:
                editor.replace_item(listed, index, group)
            elif (java_text(item) or "").lower() != group:
                editor.replace_scalar(item, group)

    def _body(self, editor: DocumentEditor, name: str) -> Map | None:
        body = editor.root
        if self.combined and isinstance(body, Map):
            keys = _keys_of(body, name)
            body = body.written[keys[-1]][1] if keys else None
        return body if isinstance(body, Map) else None

    def _list(self, editor: DocumentEditor, name: str) -> Seq:
        body = self._body(editor, name)
        listed = body.get("groups") if body else None
        if not isinstance(listed, Seq):
            raise SpliceError("the track's groups are not a list")
        return listed


def _keys_of(root: Map, name: str) -> list[int]:
    return [index for index, (key, _) in enumerate(root.written) if key.text.lower() == name]
