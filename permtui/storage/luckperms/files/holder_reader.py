"""A user or a group in a file store, read as LuckPerms reads it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from permtui.model.entries import Entry, java_int, option_entry
from permtui.model.errors import DataError
from permtui.model.problems import Mend, Problem, Severity
from permtui.model.subjects import Record
from permtui.storage.documents.formats import JSON, Format
from permtui.storage.documents.scalars import java_text
from permtui.storage.documents.tree import Map, Node, Scalar, Seq, Site, is_null, items_of, shape_of
from permtui.storage.luckperms.files import misreads
from permtui.storage.luckperms.files.clashes import with_losers_marked
from permtui.storage.luckperms.files.items import KEY_FIELDS, read_item, split_item
from permtui.support.text import nearest, shortened

_ALIASES = {
    "inheritance": "parents",
    "inherits": "parents",
    "groups": "parents",
    "options": "meta",
    "perms": "permissions",
}


class Ignored(NamedTuple):
    """This is text that the server passes over, and the entries that it was meant to give."""

    container: Seq | Map
    node: Node
    meant: tuple[Entry, ...]


@dataclass
class Reading:
    """A reading is all that was found in one holder's sections."""

    sites: list[Site] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    ignored: list[Ignored] = field(default_factory=list)


def primary_group_key(form: Format) -> str:
    return "primaryGroup" if form is JSON else "primary-group"


def read_holder(body: Node | None, subject: str, form: Format, file: str, offset: int = 0) -> Record:
    if not isinstance(body, Map):
        if body is not None and not is_null(body):
            raise DataError(
                f'This should hold sections such as "permissions:", but is {shape_of(body)}.', line=body.line
            )
        return Record(subject, file=file, offset=offset)
    is_user = subject.startswith("user:")
    reading = read_sections(body, ("name", "uuid", primary_group_key(form)) if is_user else ("name",))
    entries = with_losers_marked([site.entry for site in reading.sites], hash_order=True)
    problems = tuple(p._replace(file=file, line=p.line + offset, subject=subject) for p in reading.problems)
    name = primary_group = ""
    if is_user:
        written = body.get("name")
        name = written.text if isinstance(written, Scalar) and written.text != "null" else ""
        primary_group = (java_text(body.get(primary_group_key(form))) or "").lower()
    return Record(subject, name, entries, primary_group, file, offset, problems=problems)


def read_sections(body: Map, other_keys: tuple[str, ...] = ()) -> Reading:
    reading = Reading()
    last = {key.text: value for key, value in body.pairs}
    for section in KEY_FIELDS:
        if isinstance(items := last.get(section), Seq):
            for item in items.items:
                _read_one(reading, section, items, item)
    for key, value in body.pairs:
        name = key.text
        if name in other_keys or is_null(value):
            continue
        if name not in KEY_FIELDS:
            _report_unknown(reading, body, key, value, other_keys)
        elif value is not last[name]:
            cause = f'"{name}" comes again further down, and LuckPerms reads only the last. Join the two lists.'
            _report_section(reading, body, key, value, name, cause)
        elif not isinstance(value, Seq) and (isinstance(value, Scalar) or value.pairs):
            cause = f'LuckPerms ignores "{name}", which is {shape_of(value)} here. Make it a list: "- " before each.'
            _report_section(reading, body, key, value, name, cause)
    return reading


def _read_one(reading: Reading, section: str, items: Seq, item: Node) -> None:
    parts = split_item(section, item)
    entry = read_item(section, parts) if parts else None
    if entry:
        reading.sites.append(Site(entry, items, item))
        if isinstance(item, Scalar):
            return
    found = misreads.misreading(section, item, parts, entry)
    if found is None:
        return
    mend = Mend((entry,) if entry else (), (found.meant,)) if found.meant else None
    severity = Severity.ERROR if mend or not entry or found.grants else Severity.WARNING
    reading.problems.append(Problem("misread", severity, found.message, line=found.line, mend=mend))
    if found.meant and not entry:
        reading.ignored.append(Ignored(items, item, (found.meant,)))


def _report_unknown(reading: Reading, body: Map, key: Scalar, value: Node, other_keys: tuple[str, ...]) -> None:
    name = key.text.lower()
    cause = f'LuckPerms ignores the key "{shortened(key.text)}".'
    is_weight = name == "weight" and isinstance(value, Scalar) and java_int(value.text) is not None
    if is_weight and isinstance(value, Scalar):
        meant = (option_entry("weight", value.text),)
        _report(reading, body, key, value, meant, f'{cause} A weight is the permission "weight.{value.text}".')
    elif close := _ALIASES.get(name) or next(iter(nearest(name, (*KEY_FIELDS, *other_keys))), ""):
        _report_section(reading, body, key, value, close, f'{cause} It reads "{close}".')
    else:
        _report(reading, body, key, value, (), cause)


def _report_section(reading: Reading, body: Map, key: Scalar, value: Node, section: str, cause: str) -> None:
    guesses = list(_meant_by(section, value)) if section in KEY_FIELDS else []
    meant = tuple(entry for entry in guesses if entry) if all(guesses) else ()
    _report(reading, body, key, value, meant, cause)


def _report(reading: Reading, body: Map, key: Scalar, value: Node, meant: tuple[Entry, ...], cause: str) -> None:
    severity = Severity.ERROR if meant else Severity.WARNING
    reading.problems.append(Problem("misread", severity, cause, line=key.line, mend=Mend((), meant) if meant else None))
    if meant:
        reading.ignored.append(Ignored(body, value, meant))


def _meant_by(section: str, value: Node) -> Iterator[Entry | None]:
    if isinstance(value, Map):
        yield from (misreads.intended(section, key, None if is_null(item) else item) for key, item in value.pairs)
        return
    for item in items_of(value):
        parts = split_item(section, item)
        if isinstance(item, Scalar):
            yield misreads.intended(section, item, None) if item.text and section != "meta" else None
        else:
            yield misreads.intended(section, parts.key, parts.attributes) if parts else None
