"""Splicing edits into LuckPerms' YAML and JSON files, in the form that LuckPerms reads correctly."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from permtui.model.changes import surplus
from permtui.model.entries import Entry, Kind
from permtui.model.subjects import Record, default_user
from permtui.storage.documents.formats import YAML, Format
from permtui.storage.documents.splicing import DocumentEditor, SpliceError, index_of, position_of, put
from permtui.storage.documents.tree import Map, Plain, Scalar, Seq, Site
from permtui.storage.luckperms.files.bulk_rewrites import (
    json_holders_rewritten,
    with_group_renamed,
    yaml_users_rewritten,
)
from permtui.storage.luckperms.files.combined_files import read_combined
from permtui.storage.luckperms.files.holder_files import read_separate
from permtui.storage.luckperms.files.holder_reader import Reading, primary_group_key, read_sections
from permtui.storage.luckperms.files.items import KEY_FIELDS, section_of, split_item, written_item
from permtui.storage.saving.rewriting import Revision, Splicer, json_rewrite, yaml_map_rewrites, yaml_rewrites


@dataclass(frozen=True)
class HolderFile:
    path: Path
    form: Format
    subject: str
    """Any one of the file's subjects, if it is a combined one."""
    combined: bool

    def read(self, text: str) -> dict[str, Record]:
        if self.combined:
            return read_combined(text, self.subject.partition(":")[0], self.form, "").records
        return {self.subject: read_separate(text, self.subject, self.form, "")}

    def blank(self, subject: str) -> Record:
        return default_user(subject) if subject.startswith("user:") else Record(subject, stored=False)

    def rewrites(
        self, text: str, revisions: Sequence[Revision], ascii_only: bool
    ) -> Iterator[Callable[[], str | None]]:
        def edit(editor: DocumentEditor) -> None:
            for revision in revisions:
                self._edit(revision, not text, editor)

        def spliced(piece: str, revision: Revision) -> str:
            one = partial(self._edit, revision, False)
            if self.form is YAML:
                return next(yaml_rewrites(piece, one, ascii_only))()
            return json_rewrite(piece, one, ascii_only)

        def quickly(piece: str, revision: Revision) -> str:
            return with_group_renamed(piece, revision) or spliced(piece, revision)

        if not self.combined and not revisions[0].new.stored:
            yield lambda: None
            return
        if not self.combined:
            if renamed := with_group_renamed(text, revisions[0]):
                yield lambda: renamed
        elif self.form is not YAML or self.subject.startswith("user:"):
            piecewise = yaml_users_rewritten if self.form is YAML else json_holders_rewritten
            yield from (partial(piecewise, text, revisions, way) for way in (quickly, spliced))
        if self.form is YAML:
            yield from (yaml_map_rewrites if self.combined else yaml_rewrites)(text, edit, ascii_only)
        else:
            yield partial(json_rewrite, text, edit, ascii_only)

    def _edit(self, revision: Revision, is_new_file: bool, editor: DocumentEditor) -> None:
        new = revision.new
        root = editor.root if isinstance(editor.root, Map) else None
        if not self.combined:
            if is_new_file:
                editor.start(written_holder(new, self.form, self.combined))
            else:
                _HolderSplicer(editor, self.form, None).revise(revision)
        elif not new.stored:
            while isinstance(editor.root, Map) and (index := index_of(editor.root, new.identifier)) is not None:
                editor.remove(editor.root, index)
        elif root is None:
            editor.start({new.identifier: written_holder(new, self.form, self.combined)})
        elif root.get(new.identifier) is None:
            put(editor, root, new.identifier, written_holder(new, self.form, self.combined))
        else:
            _HolderSplicer(editor, self.form, new.identifier).revise(revision)


def written_holder(record: Record, form: Format, combined: bool = False) -> dict[str, Plain]:
    """Return the whole of a user or a group, as LuckPerms lays it out."""
    whole: dict[str, Plain] = {}
    if record.collection == "user":
        whole.update({} if combined else {"uuid": record.identifier})
        whole.update({"name": record.name} if record.name else {})
        whole.update({primary_group_key(form): record.primary_group} if record.primary_group else {})
    elif not combined:
        whole["name"] = record.identifier
    for section in KEY_FIELDS:
        items = [written_item(e, form is not YAML) for e in record.persistent if section_of(e) == section]
        if items or (combined and section == "permissions"):
            whole[section] = items
    return whole


class _HolderSplicer(Splicer):
    def __init__(self, editor: DocumentEditor, form: Format, key: str | None) -> None:
        super().__init__(editor)
        self._flat = form is not YAML
        self._key = key
        self._primary_key = primary_group_key(form)
        self._read: tuple[object, Reading] = (None, Reading())
        self._mends = [problem.mend for problem in self._reading().problems if problem.mend]

    def sites(self) -> list[Site]:
        return self._reading().sites

    def revise(self, revision: Revision) -> None:
        old, new = revision
        self.reconcile(new.persistent)
        if new.primary_group == old.primary_group:
            return
        body = self._body
        if body is None:
            self.editor.start({self._primary_key: new.primary_group})
        elif not new.primary_group and (index := index_of(body, self._primary_key)) is not None:
            self.editor.remove(body, index)
        elif isinstance(written := body.get(self._primary_key), Scalar) and written.end > written.start:
            self.editor.replace_scalar(written, new.primary_group)
        else:
            put(self.editor, body, self._primary_key, new.primary_group)

    def reconcile(self, wanted: Sequence[Entry]) -> None:
        arriving = surplus(wanted, (site.entry for site in self.sites()))
        # Text that the server ignores goes once the entries that it was meant to give are written properly.
        while arriving and (
            mended := next((i for i in self._reading().ignored if _gives(i.meant, arriving, wanted)), None)
        ):
            self.editor.remove(mended.container, position_of(mended.container, mended.node))
        super().reconcile(wanted)
        body = self._body
        if self._key and body and not body.present():
            put(self.editor, body, "permissions", [])  # LuckPerms takes a holder with nothing under it for absent

    def successor(self, old: Entry, arriving: Sequence[Entry]) -> Entry | None:
        mended = [mend.add[0] for mend in self._mends if mend.remove[:1] and _same(mend.remove[0], old)]
        for new in arriving:
            if (old.key == new.key and old.kind is new.kind) or (mended and any(_same(m, new) for m in mended)):
                return new
        parents = (new for new in arriving if new.kind is Kind.PARENT) if old.kind is Kind.PARENT else ()
        return next((new for new in parents if new.line and new.contexts == old.contexts), None)

    def add(self, entry: Entry) -> None:
        item = written_item(entry, self._flat)
        root = self.editor.root
        if self._key and self._body is None and isinstance(root, Map):
            put(self.editor, root, self._key, {section_of(entry): [item]})
        else:
            self.extend(self._body, section_of(entry), [item])

    def replace(self, site: Site, entry: Entry) -> None:
        body = self._body
        section = next((name for name in KEY_FIELDS if body and body.get(name) is site.container), None)
        if section is None or not isinstance(site.container, Seq):
            raise SpliceError("the section is shared through a YAML alias")
        parts = split_item(section, site.node)
        value = parts.attributes.get("value") if parts and isinstance(parts.attributes, Map) else None
        was_misread = any(mend.remove[:1] and _same(mend.remove[0], site.entry) for mend in self._mends)
        # Among the permissions, the text of a meta entry is a part of its key.
        text = entry.text if section == "meta" else site.entry.text
        only_value = site.entry._replace(value=entry.value, text=text).meaning == entry.meaning
        if section != section_of(entry):
            self.remove(site)
            self.add(entry)
        elif (
            only_value and not was_misread and isinstance(value, Scalar) and entry.kind in (Kind.PERMISSION, Kind.META)
        ):
            self.editor.replace_scalar(value, entry.value if section == "permissions" else entry.text)
        else:
            as_spelt = entry._replace(node=site.entry.node) if only_value and entry.kind is Kind.PERMISSION else entry
            is_flat = self._flat or (parts is not None and parts.flat)
            self.editor.replace_item(
                site.container, position_of(site.container, site.node), written_item(as_spelt, is_flat)
            )

    @property
    def _body(self) -> Map | None:
        body = self.editor.root
        if self._key and isinstance(body, Map):
            body = body.get(self._key)
        return body if isinstance(body, Map) else None

    def _reading(self) -> Reading:
        body = self._body
        if self._read[0] is not body:
            other_keys = ("name", "uuid", "primary-group", "primaryGroup")
            self._read = (body, read_sections(body, other_keys) if body else Reading())
        return self._read[1]


def _same(one: Entry, other: Entry) -> bool:
    return one.meaning == other.meaning


def _gives(meant: Sequence[Entry], arriving: Sequence[Entry], wanted: Sequence[Entry]) -> bool:
    return all(any(_same(m, w) for w in wanted) for m in meant) and any(_same(m, a) for m in meant for a in arriving)
