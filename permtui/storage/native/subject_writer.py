"""Splicing edits into a subject's file."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from permtui.model.changes import tie_order
from permtui.model.contexts import Contexts, keys_of
from permtui.model.entries import Entry, Kind
from permtui.model.subjects import Record
from permtui.storage.documents.splicing import DocumentEditor, position_of
from permtui.storage.documents.tree import Map, Node, Plain, Scalar, Seq, Site, is_null, plain_contexts
from permtui.storage.documents.yaml_reader import parse_yaml
from permtui.storage.native.subject_reader import context_blocks, read_sites, read_subject
from permtui.storage.saving.rewriting import Revision, Splicer, yaml_rewrites


@dataclass(frozen=True)
class SubjectFile:
    path: Path
    subject: str

    def read(self, text: str) -> dict[str, Record]:
        return {self.subject: read_subject(parse_yaml(text), self.subject, "", self.path.stem)}

    def blank(self, subject: str) -> Record:
        return Record(subject, stored=False)

    def rewrites(
        self, text: str, revisions: Sequence[Revision], ascii_only: bool
    ) -> Iterator[Callable[[], str | None]]:
        new = revisions[0].new

        def edit(editor: DocumentEditor) -> None:
            if not text and new.name:
                editor.start({"name": new.name})
            _SubjectSplicer(editor).reconcile(new.persistent)
            if not editor.text:
                editor.start({"permissions": {}})

        if new.stored:
            yield from yaml_rewrites(text, edit, ascii_only, dash_indent=2)
        else:
            yield lambda: None


class _SubjectSplicer(Splicer):
    def sites(self) -> list[Site]:
        return read_sites(self.editor.root)

    def reconcile(self, wanted: Sequence[Entry]) -> None:
        """Bring the text to hold the entries, in their order.

        From the first parent or option that is out of order, each is written again.
        """
        super().reconcile(wanted)
        order, present = tie_order(wanted), [site.entry for site in self.sites()]
        pairs = enumerate(zip(order, tie_order(present), strict=False))
        again = order[next((index for index, (slot, other) in pairs if slot != other), len(order)) :]
        self.remove_all([entry for entry in present if entry.slot in again])
        self.add_all([entry for slot in again for entry in wanted if entry.slot == slot])

    def succession(self, entry: Entry) -> object:
        """Pair parents by their line, since one that swaps places with another has been given its line."""
        return (entry.contexts, entry.line) if entry.kind is Kind.PARENT else entry.slot

    def replace(self, site: Site, entry: Entry) -> None:
        if entry.kind is Kind.PARENT and isinstance(site.node, Scalar):
            bare = entry.key.removeprefix("group:")
            self.editor.replace_scalar(site.node, entry.key if ":" in site.node.text or ":" in bare else bare)
            return
        value = entry.value if entry.kind is Kind.PERMISSION else _option_value(entry.text)
        if isinstance(site.node, Scalar) and site.node.end > site.node.start:
            self.editor.replace_scalar(site.node, entry.text if entry.is_option and site.node.style else value)
        elif isinstance(site.container, Map):
            self.editor.set_value(site.container, position_of(site.container, site.node), value)

    def remove(self, site: Site) -> None:
        holder = next((i for i, block in enumerate(self._blocks()) if _holds(block[0], site.container)), None)
        super().remove(site)
        if holder is None:
            return
        block, _, sections = self._blocks()[holder]
        blocks = self._root.get(_spelt(self._root, "contexts")) if self._root else None
        if isinstance(blocks, Seq) and all(name == "when" or _is_empty(node) for name, node in sections.items()):
            self.editor.remove(blocks, position_of(blocks, block))

    def add(self, entry: Entry) -> None:
        section, addition = _written(entry)
        owner = self._block_for(entry, section) if entry.contexts else self._root
        if entry.contexts and owner is None:
            block: Plain = {"when": plain_contexts(entry.contexts), section: addition}
            self.extend(self._root, _spelt(self._root, "contexts"), [block])
        else:
            self.extend(owner, _spelt(owner, section), addition)

    def _block_for(self, entry: Entry, section: str) -> Map | None:
        """Find a block with these contexts, unless adding to it would put the entry ahead of earlier equals."""
        for block, contexts, sections in reversed(self._blocks()):
            if contexts == entry.contexts:
                return block
            rivals = section != "permissions" and len(keys_of(contexts)) == len(keys_of(entry.contexts))
            if rivals and section in sections:
                return None
        return None

    def _blocks(self) -> list[tuple[Map, Contexts, dict[str, Node]]]:
        return list(context_blocks(self._root.get(_spelt(self._root, "contexts")) if self._root else None))

    @property
    def _root(self) -> Map | None:
        return self.editor.root if isinstance(self.editor.root, Map) else None


def _written(entry: Entry) -> tuple[str, list[Plain] | dict[str, Plain]]:
    if entry.kind is Kind.PARENT:
        return "parents", [entry.key]
    if entry.kind is Kind.PERMISSION:
        return "permissions", {entry.node: entry.value}
    return "options", {entry.key: _option_value(entry.text)}


def _option_value(text: str) -> str | int:
    """Return a number for text that has only one spelling as one, so that it needs no quotes."""
    return int(text) if re.fullmatch(r"0|-?[1-9][0-9]{0,14}", text) else text


def _spelt(owner: Map | None, section: str) -> str:
    """Return the section's key as this file spells it."""
    return (
        next((key.text for key, _ in owner.pairs if key.text.strip().lower() == section), section) if owner else section
    )


def _holds(block: Map, container: Node) -> bool:
    return any(value is container for _, value in block.pairs)


def _is_empty(node: Node) -> bool:
    return is_null(node) or (isinstance(node, Seq) and not node.items) or (isinstance(node, Map) and not node.pairs)
