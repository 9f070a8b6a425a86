"""sponge-data/<collection>/<identifier>.json: Sponge's subjects other than users and groups."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from permtui.model.contexts import Contexts, without_global
from permtui.model.entries import Entry, Kind, option_entry, parent_entry, permission_entry
from permtui.model.errors import DataError
from permtui.model.problems import Problem, Scope, Severity
from permtui.model.subjects import SERVICE_DEFAULTS, Record, collection_of, identifier_of
from permtui.storage.documents.decoding import decode
from permtui.storage.documents.json_reader import parse_json
from permtui.storage.documents.splicing import DocumentEditor, position_of
from permtui.storage.documents.tree import Map, Node, Plain, Scalar, Seq, Site, is_null, plain_contexts
from permtui.storage.file_cache import FileCache
from permtui.storage.luckperms.files.holder_files import encoding_problems
from permtui.storage.luckperms.files.items import context_pairs
from permtui.storage.saving.rewriting import Revision, Splicer, json_rewrite

_SECTIONS = ("permissions", "options", "parents")
_ALWAYS_THERE = (SERVICE_DEFAULTS, "defaults:user", "defaults:group", "system:console")


class SpongeData:
    def __init__(self, files: FileCache, folder: Path) -> None:
        self._files = files
        self.folder = folder
        self._paths: dict[str, Path] = {}
        self.folders = [folder]

    def read(self, problems: list[Problem]) -> dict[str, Record]:
        files = self._files
        records = {subject: Record(subject, stored=False) for subject in _ALWAYS_THERE}
        listed = files.listing(self.folder, problems, Scope.EVERYTHING)
        collections = [path for path in listed if path.is_dir() and path.name.lower() not in ("user", "group")]
        paths = {}
        for folder in collections:
            for path in files.listing(folder, problems, Scope.EVERYTHING):
                subject = f"{folder.name}:{path.stem}".lower()
                read = partial(_read_file, subject, files.name(path))
                if path.suffix == ".json" and (record := files.record(path, subject, read)):
                    records[subject], paths[subject] = record, path
        self._paths, self.folders = paths, [self.folder, *collections]
        return records

    def locate(self, subject: str) -> "SpongeFile":
        usual = self.folder / collection_of(subject) / f"{identifier_of(subject)}.json"
        return SpongeFile(self._paths.get(subject, usual), subject)


@dataclass(frozen=True)
class SpongeFile:
    path: Path
    subject: str

    def read(self, text: str) -> dict[str, Record]:
        return {self.subject: _read(parse_json(text), self.subject, "")}

    def blank(self, subject: str) -> Record:
        return Record(subject, stored=False)

    def rewrites(
        self, text: str, revisions: Sequence[Revision], ascii_only: bool
    ) -> Iterator[Callable[[], str | None]]:
        new = revisions[0].new

        def edit(editor: DocumentEditor) -> None:
            if not isinstance(editor.root, Map):
                editor.start({section: [] for section in _SECTIONS})
            _SpongeSplicer(editor).reconcile(new.persistent)

        yield partial(json_rewrite, text, edit, ascii_only) if new.stored else lambda: None


def _read_file(subject: str, file: str, content: bytes) -> Record:
    decoded = decode(content)
    record = _read(parse_json(decoded.text), subject, file)
    return record._replace(problems=record.problems + encoding_problems(decoded, file, subject))


def _read(root: Node | None, subject: str, file: str) -> Record:
    entries, problems = [], []
    for entry, _, node in _sites(root):
        cause = ""
        if entry.dropped:
            cause = f'LuckPerms never matches a key with capitals in sponge-data. Write "{entry.key}".'
        elif entry.kind is Kind.PERMISSION and isinstance(node, Scalar) and node.text.lower() not in ("true", "false"):
            cause = f'LuckPerms reads "{node.text}" here as a denial. Write true or false.'
        if cause:
            problems.append(Problem("misread", Severity.ERROR, cause, file, entry.line, subject))
        entries.append(entry)
    return Record(subject, persistent=tuple(entries), file=file, problems=tuple(problems))


def _blocks(root: Node | None, section: str) -> Iterator[tuple[Contexts, Map, Node]]:
    if root is None or is_null(root):
        return
    blocks = root.get(section) if isinstance(root, Map) else root
    if blocks is not None and not (isinstance(root, Map) and isinstance(blocks, Seq)):
        raise DataError(f'"{section}" must be a list of {{"context": …, "data": …}}.', line=blocks.line)
    for block in blocks.items if isinstance(blocks, Seq) else ():
        context, data = (block.get("context"), block.get("data")) if isinstance(block, Map) else (None, None)
        shape = Seq if section == "parents" else Map
        if not (isinstance(block, Map) and isinstance(context, Map) and isinstance(data, shape)):
            raise DataError(f'Each item of "{section}" needs a "context" and its "data".', line=block.line)
        yield without_global(context_pairs(context)), block, data


def _sites(root: Node | None) -> Iterator[Site]:
    for section in _SECTIONS:
        for contexts, _, data in _blocks(root, section):
            if isinstance(data, Seq):
                yield from (Site(_parent(item, contexts), data, item) for item in data.items)
            elif isinstance(data, Map):
                yield from (Site(_valued(section, *pair, contexts), data, pair[1]) for pair in data.present().values())


def _valued(section: str, key: Scalar, value: Node, contexts: Contexts) -> Entry:
    if not isinstance(value, Scalar):
        raise DataError(f'"{key.text}" must have a single value.', line=key.line)
    if section == "options":
        return option_entry(key.text, value.text, contexts)._replace(line=key.line)
    entry = permission_entry(key.text, value.text.lower() == "true", contexts)
    return entry._replace(line=key.line, dropped=entry.key != key.text)


def _parent(item: Node, contexts: Contexts) -> Entry:
    collection, name = (item.get("collection"), item.get("subject")) if isinstance(item, Map) else (None, None)
    if not isinstance(collection, Scalar) or not isinstance(name, Scalar):
        raise DataError('A parent needs a "collection" and a "subject".', line=item.line)
    return parent_entry(f"{collection.text}:{name.text}", contexts)._replace(line=name.line)


class _SpongeSplicer(Splicer):
    def sites(self) -> list[Site]:
        return list(_sites(self.editor.root))

    def succession(self, entry: Entry) -> object:
        return (entry.slot, entry.dropped)

    def replace(self, site: Site, entry: Entry) -> None:
        if isinstance(site.container, Map):
            value = entry.text if entry.is_option else entry.value
            self.editor.set_value(site.container, position_of(site.container, site.node), value)

    def add(self, entry: Entry) -> None:
        addition: list[Plain] | dict[str, Plain]
        if entry.kind is Kind.PARENT:
            section, addition = (
                "parents",
                [{"collection": collection_of(entry.key), "subject": identifier_of(entry.key)}],
            )
        elif entry.kind is Kind.PERMISSION:
            section, addition = "permissions", {entry.key: entry.value}
        else:
            section, addition = "options", {entry.key: entry.text}
        root = self.editor.root
        assert isinstance(root, Map)
        # The server refuses a file with two blocks for the same contexts.
        block = next((block for contexts, block, _ in _blocks(root, section) if contexts == entry.contexts), None)
        if block:
            self.extend(block, "data", addition)
        else:
            self.extend(root, section, [{"context": plain_contexts(entry.contexts), "data": addition}])
