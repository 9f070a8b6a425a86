"""Items that LuckPerms reads otherwise than their author meant: what it does, and what would work."""

from collections.abc import Iterator
from typing import NamedTuple

from permtui.model.entries import Entry, Kind
from permtui.model.errors import DataError
from permtui.storage.documents.scalars import java_boolean, java_integer, java_text, spelt_boolean, typed
from permtui.storage.documents.tree import Map, Node, Scalar, Seq, is_null, items_of, shape_of
from permtui.storage.luckperms.files.items import KEY_FIELDS, Parts, read_item, written_item
from permtui.support.text import nearest, shortened

_SHARED = ("expiry", "context", "server", "world")
_OWN = {"permissions": "value", "meta": "value", "prefixes": "priority", "suffixes": "priority"}
_ATTRIBUTE_NAMES = frozenset({*_SHARED, *_OWN.values()})
_SYNONYMS = {"expires": "expiry", "expire": "expiry", "until": "expiry", "weight": "priority", "when": "context"}


class Misreading(NamedTuple):
    message: str
    line: int
    meant: Entry | None
    grants: bool = False
    """Whether the misreading leaves a grant, which may give more than its author meant."""


class _Oddity(NamedTuple):
    cause: str
    line: int
    is_ignored: bool = True
    """Whether LuckPerms passes over the text, rather than reads it as something else."""
    cure: str = ""
    grants: bool = False


def misreading(section: str, item: Node, parts: Parts | None, read: Entry | None) -> Misreading | None:
    if isinstance(item, Map) and (key := _under_indented_key(item)):
        meant = intended(section, key, item)
        outcome = f'takes "{parts.key.text}" for the {_noun(section)}' if parts else "skips the item"
        if len(item.pairs) == 1:
            return Misreading(
                f'LuckPerms skips "{key.text}:", as nothing follows the colon.{_cure(meant)}', key.line, meant
            )
        cause = f'The lines after "{key.text}:" are not indented under it, so LuckPerms {outcome}. Indent them.'
        return Misreading(cause, key.line, meant)
    if parts is None or read is None:
        return _skipped(section, item)
    oddities = list(_oddities(section, parts, read))
    if not oddities:
        return None
    meant = intended(section, parts.key, parts.attributes)
    if meant and meant.meaning == read.meaning:
        ignored = next((oddity for oddity in oddities if oddity.is_ignored), None)
        return Misreading(ignored.cause, ignored.line, None, ignored.grants) if ignored else None
    first = oddities[0]
    return Misreading(first.cause + (first.cure or _cure(meant)), first.line, meant, first.grants)


def intended(section: str, key: Scalar, attributes: Node | None) -> Entry | None:
    """Return the most generous reading of an item, made by respelling it and reading that as the server would."""
    respelt = Map(True, key.line)
    own = _OWN.get(section, "value")
    if isinstance(attributes, Scalar):
        respelt.written.append((Scalar(own, "", key.line), attributes))
    for mapping in items_of(attributes):
        for name, value in mapping.pairs if isinstance(mapping, Map) else ():
            if name is not key and (known := _attribute_name(name.text)):
                respelt.written.append((Scalar(known, "", name.line), value))
    denied = _meant_boolean(respelt.get("value")) is False
    respelt.written[:] = [(name, _respelt_value(section, name.text, value)) for name, value in respelt.written]
    try:
        entry = read_item(section, Parts(Scalar(key.text, "'", key.line), respelt, False))
    except DataError:
        return None
    return entry._replace(value=False) if denied and section == "parents" else entry


def _oddities(section: str, parts: Parts, read: Entry) -> Iterator[_Oddity]:
    key, attributes = parts.key, parts.attributes
    grants = read.value and read.kind not in (Kind.PARENT, Kind.PREFIX, Kind.SUFFIX, Kind.META)
    if not key.style and java_text(key) != key.text:
        yield _Oddity(f'LuckPerms reads the key {key.text} as "{java_text(key)}".', key.line, is_ignored=False)
    if isinstance(attributes, Scalar):
        shown = f'"- {shortened(key.text)}: {shortened(attributes.text)}"'
        advice = ' To deny, put "value: false" on the next line, indented.' if section == "permissions" else ""
        yield _Oddity(
            f"LuckPerms reads {shown} as {_effect(read)}.", key.line, is_ignored=False, cure=advice, grants=grants
        )
    if isinstance(attributes, Seq):
        cause = f'LuckPerms ignores the list under "{key.text}", and reads {_effect(read)}.'
        yield _Oddity(cause, key.line, grants=grants)
    if not isinstance(attributes, Map):
        return
    allowed = (*_SHARED, _OWN.get(section), KEY_FIELDS[section] if parts.flat else None)
    present = attributes.present()
    for name, value in attributes.pairs:
        last = present.get(name.text)
        if last and last[0] is not name:
            yield _Oddity(f'"{name.text}" is given twice, and LuckPerms ignores all but the last.', name.line)
        elif name.text not in allowed:
            if not (section == "parents" and name.text == "value" and java_boolean(value)):
                cause = f'LuckPerms ignores "{shortened(name.text)}" here, and reads {_effect(read)}.'
                yield _Oddity(cause, name.line, grants=grants)
        elif oddity := _odd_value(section, name.text, name.line, value, read):
            yield oddity


def _odd_value(section: str, name: str, line: int, value: Node, read: Entry) -> _Oddity | None:
    shown = f'"{name}: {shortened(value.text)}"' if isinstance(value, Scalar) else f'"{name}" as {shape_of(value)}'
    if name == "value" and section == "permissions" and java_boolean(value) is None:
        cause = f"LuckPerms cannot make true or false of {shown}, and ignores it: this is a grant."
        return _Oddity(cause, line, grants=True)
    if name == "value" and section == "meta" and (not isinstance(value, Scalar) or value.text != read.text):
        return _Oddity(f'LuckPerms reads {shown} as "{read.text}".', line, is_ignored=False)
    if name in ("expiry", "priority") and java_integer(value, 64 if name == "expiry" else 32) is None:
        result = "never expires (it wants seconds since 1970)" if name == "expiry" else "has priority 0"
        return _Oddity(f"LuckPerms ignores {shown}, so the entry {result}.", line)
    if name == "context" and not isinstance(value, Map):
        return _Oddity(
            f'LuckPerms ignores {shown}, so the entry applies everywhere. It wants "key: value" lines.', line
        )
    for key, values in value.pairs if name == "context" and isinstance(value, Map) else ():
        if is_null(values):
            return _Oddity(f'LuckPerms ignores the context "{key.text}", which has no value.', line)
        for one in items_of(values):
            if isinstance(one, Scalar) and isinstance(typed(one), int | float) and not _reads_as_typed(one):
                return _Oddity(
                    f'LuckPerms reads the context {key.text}: {one.text} as "{java_text(one)}".', line, is_ignored=False
                )
    return None


def _skipped(section: str, item: Node) -> Misreading | None:
    if is_null(item):
        return None
    if isinstance(item, Scalar):
        meant = intended(section, item, None) if item.text and section != "meta" else None
        why = "it is not text to YAML" if section in ("permissions", "parents") else "it has no attributes"
        return Misreading(f'LuckPerms skips "{shortened(item.text)}", as {why}.{_cure(meant)}', item.line, meant)
    field = KEY_FIELDS[section]
    advice = f'Give each {_noun(section)} its own "- " line, or name it with "{field}:".'
    return Misreading(f"LuckPerms skips this item, finding no one {_noun(section)} in it. {advice}", item.line, None)


def _under_indented_key(item: Map) -> Scalar | None:
    key, value = item.pairs[0] if item.pairs else (None, None)
    is_name = key is not None and key.text not in _ATTRIBUTE_NAMES and key.text not in KEY_FIELDS.values()
    return key if is_name and is_null(value) and key and key.text else None


def _attribute_name(name: str) -> str | None:
    name = name.lower()
    return (
        name if name in _ATTRIBUTE_NAMES else _SYNONYMS.get(name) or next(iter(nearest(name, _ATTRIBUTE_NAMES)), None)
    )


def _respelt_value(section: str, name: str, value: Node) -> Node:
    if name == "value" and section == "permissions":
        return Scalar("false" if _meant_boolean(value) is False else "true", "", value.line)
    if name == "value" and isinstance(value, Scalar):
        return Scalar(value.text, "'", value.line)
    if name != "context":
        return value
    context = Map(True, value.line)
    for part in items_of(value):
        if isinstance(part, Scalar) and "=" in part.text:
            key, _, text = part.text.partition("=")
            context.written.append((Scalar(key.strip(), "'", part.line), Scalar(text.strip(), "'", part.line)))
        for key_node, one in part.pairs if isinstance(part, Map) else ():
            keep = not isinstance(one, Scalar) or is_null(one) or _reads_as_typed(one)
            context.written.append(
                (key_node, Scalar(one.text, "'", one.line) if isinstance(one, Scalar) and not keep else one)
            )
    return context


def _meant_boolean(node: Node | None) -> bool | None:
    for reading in (java_boolean(node), spelt_boolean(node)):
        if reading is not None:
            return reading
    close = nearest(node.text, ("true", "false", "deny", "denied")) if isinstance(node, Scalar) else []
    return close[0] == "true" if close else None


def _reads_as_typed(scalar: Scalar) -> bool:
    """Return whether the server reads a context's value as it was meant. `yes` for "true" counts as that."""
    return isinstance(typed(scalar), bool) or java_text(scalar) == scalar.text


def _effect(read: Entry) -> str:
    where = "" if read.contexts else " everywhere"
    if read.kind is Kind.PARENT and read.value:
        return f"a parent that applies{where or ' as written'}"
    if read.kind in (Kind.PREFIX, Kind.SUFFIX):
        return f"a {read.kind} of priority {read.priority}"
    return f'the value "{read.text}"' if read.kind is Kind.META else f"a {'grant' if read.value else 'denial'}"


def _cure(meant: Entry | None) -> str:
    from permtui.storage.documents import rendering

    return f" This works: - {rendering.flow(written_item(meant, flat=False), rendering.Style())}" if meant else ""


def _noun(section: str) -> str:
    return "meta key" if section == "meta" else KEY_FIELDS[section]
