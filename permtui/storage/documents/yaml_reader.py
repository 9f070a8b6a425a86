"""YAML, built from ruamel's event stream: far quicker than its loaders, and able to refuse bombs on the way."""

import copy
from collections.abc import Iterable
from typing import Any

from _ruamel_yaml import CParser  # type: ignore[import-not-found]
from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.reader import ReaderError

from permtui.model import limits
from permtui.model.errors import DataError
from permtui.storage.documents.size import check_yaml_size, too_many
from permtui.storage.documents.tree import Map, Node, Scalar, Seq

_SLOW_PARSER_CHARACTERS = 500_000


def parse_yaml(text: str, refuse_tabs: bool = False) -> Node | None:
    """Parse a YAML document.

    `refuse_tabs` turns away the tabs that the C parser lets pass and the server's does not.
    """
    check_yaml_size(text)
    small = len(text) <= _SLOW_PARSER_CHARACTERS
    try:
        if not (refuse_tabs and small and "\t" in text):
            try:
                return _build(iter(CParser(text).get_event, None))
            except YAMLError:
                # The C parser refuses some valid flow scalars, such as [group:builder].
                if not (small and ("[" in text or "{" in text)):
                    raise
        return _build(YAML(typ="safe", pure=True).parse(text))
    except YAMLError as error:
        raise _explained(error, text) from None
    except (AssertionError, ValueError, OverflowError) as error:
        raise DataError(f"This is not valid YAML: {error}.") from None


def _build(stream: Iterable[Any]) -> Node | None:
    top = Seq(False, 0)
    children: list[Node] = top.items
    open_collections: list[tuple[Seq | Map, list[Node], str | None, int]] = []
    anchors: dict[str, tuple[Node, int]] = {}
    written = expanded = 0
    node: Node
    for event in stream:
        kind = type(event)
        start = event.start_mark
        if kind is events.ScalarEvent:
            style = event.style or ("!" if event.tag == "tag:yaml.org,2002:str" else "")
            node = Scalar(event.value, style, start.line + 1, start.index, event.end_mark.index)
            children.append(node)
            written += 1
            if event.anchor:
                anchors[event.anchor] = (node, 1)
        elif kind is events.MappingStartEvent or kind is events.SequenceStartEvent:
            shape = Map if kind is events.MappingStartEvent else Seq
            opened = shape(bool(event.flow_style), start.line + 1, start.index)
            children.append(opened)
            open_collections.append((opened, children, event.anchor, written + expanded))
            children = []
            written += 1
            if len(open_collections) > limits.NESTING:
                raise too_deep(start.line + 1)
        elif kind is events.MappingEndEvent or kind is events.SequenceEndEvent:
            closed, outer, anchor, count_before = open_collections.pop()
            _fill(closed, children, event.end_mark.index)
            children = outer
            if anchor:
                anchors[anchor] = (closed, written + expanded - count_before)
        elif kind is events.AliasEvent:
            if event.anchor not in anchors:
                cause = "This alias names no anchor above it. If it is text that starts with *, put it in quotes."
                raise DataError(cause, line=start.line + 1)
            target, size = anchors[event.anchor]
            node = copy.copy(target)
            node.alias, node.start, node.end = event.anchor, start.index, event.end_mark.index
            children.append(node)
            expanded += size
            if expanded > limits.ALIAS_EXPANSION:
                cause = f"Aliases expand to more than the limit of {limits.ALIAS_EXPANSION:,} values."
                raise DataError(cause, line=start.line + 1)
        elif kind is events.DocumentStartEvent and top.items:
            raise DataError('A second document starts here. Remove the "---" line.', line=start.line + 1)
        if written > limits.VALUES_PER_DOCUMENT:
            raise too_many(start.line + 1)
    return top.items[0] if top.items else None


def too_deep(line: int = 0) -> DataError:
    return DataError(f"Values are nested deeper than the limit of {limits.NESTING}.", line=line)


def _fill(collection: Seq | Map, children: list[Node], end: int) -> None:
    collection.end = end if collection.flow or not children else children[-1].end
    if isinstance(collection, Seq):
        collection.items = children
        return
    merges = False
    for key, value in zip(children[::2], children[1::2], strict=True):
        if not isinstance(key, Scalar):
            raise DataError("A key must be text. If it starts with { or [, put it in quotes.", line=key.line)
        collection.written.append((key, value))
        merges = merges or key.text == "<<"
    if merges:
        collection.pairs = _merged(collection)


def _merged(mapping: Map) -> list[tuple[Scalar, Node]]:
    own = [pair for pair in mapping.written if pair[0].text != "<<" or pair[0].style]
    taken = {key.text for key, _ in own}
    inherited = []
    for key, value in mapping.written:
        if key.text != "<<" or key.style:
            continue
        for source in value.items if isinstance(value, Seq) else [value]:
            if not isinstance(source, Map):
                raise DataError('"<<" must be followed by a map or a list of maps.', line=key.line)
            inherited += [pair for pair in source.pairs if pair[0].text not in taken]
            taken.update(name.text for name, _ in source.pairs)
    return inherited + own


def _explained(error: YAMLError, text: str) -> DataError:
    """Turn a parser's error into a message.

    Only the parser's own words are passed on, never its excerpt: the line could hold a password.
    """
    if isinstance(error, ReaderError):
        control = next((at for at, c in enumerate(text) if not c.isprintable() and c not in "\t\r\n\xa0"), 0)
        return DataError("This line holds a control character.", line=text.count("\n", 0, control) + 1)
    if not isinstance(error, MarkedYAMLError) or error.problem_mark is None:
        return DataError("This is not valid YAML.")
    context = error.context or ""
    starts_earlier = error.context_mark and any(word in context for word in ("quoted", "flow", "simple key"))
    line = (error.context_mark if starts_earlier else error.problem_mark).line + 1
    at = text[error.problem_mark.index : error.problem_mark.index + 1]
    if at == "\t":
        return DataError("YAML does not allow a tab here. Use spaces.", line=line)
    for number, near in list(enumerate(text.split("\n", line), 1))[max(0, line - 2) : line]:
        if ":\xa0" in near or near.startswith("\xa0"):
            return DataError("This line has a no-break space where YAML needs an ordinary one.", line=number)
    if "alias" in context or "anchor" in context:
        return DataError("Text that starts with * or & must be put in quotes.", line=line)
    return DataError(f"This is not valid YAML: {' '.join(filter(None, (error.problem, context)))}.", line=line)
