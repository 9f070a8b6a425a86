"""session.yml: a running server's state, laid over any kind of data."""

from dataclasses import replace
from typing import NamedTuple

from permtui.model.contexts import Contexts, without_global
from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, Kind
from permtui.model.errors import PermtuiError
from permtui.model.lookup import resolve_subject
from permtui.model.nodes import node_entry
from permtui.model.problems import Problem, Severity
from permtui.model.subjects import Record, as_uuid, collection_of, identifier_of
from permtui.storage.documents import strict
from permtui.storage.native.subject_reader import read_layer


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
    """A subject that exists only while the server runs is fine, but a LuckPerms player needs a UUID."""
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
