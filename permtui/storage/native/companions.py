"""The two files that may lie beside any data: expectations.yml, and a server's state in session.yml."""

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from permtui.model.contexts import Contexts, without_global
from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, Kind
from permtui.model.errors import DataError, PermtuiError
from permtui.model.lookup import resolve_subject
from permtui.model.nodes import node_entry
from permtui.model.problems import Problem, Scope, Severity
from permtui.model.subjects import Record, as_uuid, collection_of, identifier_of
from permtui.storage.documents import strict
from permtui.storage.file_cache import FileCache, taken
from permtui.storage.native.expectations import read_expectations
from permtui.storage.native.subject_reader import read_layer

YAML_SUFFIXES = (".yml", ".yaml")


def yaml_file(folder: Path, stem: str) -> Path:
    """Return `<stem>.yml`, unless only `<stem>.yaml` exists."""
    paths = [folder / f"{stem}{suffix}" for suffix in YAML_SUFFIXES]
    return next((path for path in paths if path.exists()), paths[0])


class Companions:
    def __init__(self, files: FileCache, folder: Path, session: Path | None) -> None:
        if session and not session.exists():
            raise DataError("There is no such session file.", str(session))
        self._files = files
        self._folder = folder
        self._session = session

    @property
    def folders(self) -> list[Path]:
        return [self._folder, *([self._session.parent] if self._session else [])]

    @property
    def expectations_path(self) -> Path:
        return yaml_file(self._folder, "expectations")

    def laid_over(self, data: Dataset) -> Dataset:
        files = self._files
        problems: list[Problem] = []
        session_path, pins_path = self._session or yaml_file(self._folder, "session"), self.expectations_path
        session_name, pins_name = files.name(session_path), files.name(pins_path)
        session = taken(
            files.get(session_path, lambda raw: read_session(raw, session_name), Scope.EVERYTHING), problems
        )
        pins = taken(files.get(pins_path, lambda raw: read_expectations(raw, pins_name)), problems)
        data = replace(data, expectations=pins or (), problems=(*data.problems, *problems))
        return with_session(data, session, session_name) if session else data


class SessionSubject(NamedTuple):
    name: str
    line: int
    transient: tuple[Entry, ...] = ()
    contexts: Contexts = ()


def read_session(content: bytes, file: str) -> list[SessionSubject]:
    found = strict.fields(strict.parse_own(content), "A session", ("transient", "active-contexts"))
    layers = strict.pairs(found.get("transient"), '"transient"')
    active = strict.pairs(found.get("active-contexts"), '"active-contexts"')
    return [
        *(SessionSubject(key.text, key.line, read_layer(value, "A subject", file)) for key, value in layers),
        *(SessionSubject(key.text, key.line, (), strict.contexts(value, f'"{key.text}"')) for key, value in active),
    ]


def with_session(data: Dataset, session: list[SessionSubject], file: str) -> Dataset:
    records: dict[str, Record] = {}
    contexts: dict[str, Contexts] = {}
    problems = []
    for item in session:
        try:
            subject = _subject(data, item.name)
        except PermtuiError as error:
            problems.append(Problem("unreadable", Severity.WARNING, f"{error} It is skipped.", file, item.line))
            continue
        record = records.get(subject) or data.record(subject)
        entries = tuple(map(_as_node, item.transient)) if data.origin.is_luckperms else item.transient
        records[subject] = record._replace(transient=record.transient + entries)
        if item.contexts:
            contexts[subject] = item.contexts
    return replace(data.with_records(records), session_contexts=contexts, problems=(*data.problems, *problems))


def _subject(data: Dataset, name: str) -> str:
    """Return the id of a subject that the session names.

    A subject that exists only while the server runs is fine, but a LuckPerms player needs a UUID.
    """
    collection, identifier = collection_of(name.lower()).strip(), identifier_of(name.lower()).strip()
    if not identifier or (collection == "user" and (data.origin.is_luckperms or as_uuid(identifier))):
        try:
            return resolve_subject(data, name)
        except PermtuiError:
            if not identifier or data.origin.is_luckperms:
                raise
    return f"{collection}:{identifier}"


def _as_node(entry: Entry) -> Entry:
    kind = node_entry(entry.node) if entry.kind is Kind.PERMISSION else entry
    return kind._replace(value=entry.value, contexts=without_global(entry.contexts), line=entry.line, file=entry.file)
