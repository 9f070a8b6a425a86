"""WorldGuard's regions.yml, read as its `YamlRegionFile` reads it."""

import math
import re
from functools import partial

from _ruamel_yaml import CParser  # type: ignore[import-not-found]
from ruamel.yaml.error import YAMLError
from ruamel.yaml.parser import ParserError

from permtui.model.errors import DataError
from permtui.model.land import Box, People, Region, RegionFlag, Regions, UnreadRegion
from permtui.model.places import Point
from permtui.model.problems import Problem, Severity
from permtui.storage.documents.decoding import decode
from permtui.storage.documents.scalars import java_text, java_texts, typed
from permtui.storage.documents.tree import Map, Node, Scalar, Seq
from permtui.storage.documents.yaml_reader import parse_yaml
from permtui.support.pacing import paced
from permtui.support.text import shortened

_STATE_FLAGS = ("passthrough", "build", "block-break", "block-place", "chest-access", "use", "interact", "pvp", "entry")
_LIST_FLAGS = ("allowed-cmds", "blocked-cmds")
_AUDIENCES = {name.replace("_", ""): name for name in ("ALL", "NONE", "OWNERS", "MEMBERS", "NON_OWNERS", "NON_MEMBERS")}
_VALID_ID = re.compile(r"[A-Za-z0-9_,'+/-]+")
_NO_HEIGHT = 2**31

_PROTECTS_ALL = "WorldGuard cannot load it either, and then refuses all building in that world."
_STOPS = "This stops WorldGuard's loading: at its next start, it may protect nothing or refuse all building."

# The layout that WorldGuard writes.
_HEAD = re.compile(r"(?:#.*\n|\n)*+regions:")
_REGION_KEY = re.compile(r"\n    ('?)(\w[\w+/-]*)\1:(?=\n        \w)", re.ASCII)
_ODD_LINE = re.compile(r"\n(?! {8}|#|\n|\Z)")
_ALIAS = re.compile(r"\*(?<=[\s\[{,]\*)\w")
_DEEP = re.compile(r"[\[{](?:[^\[\]{}]*+[\[{]){7}")
"""The C parser takes minutes over deep nesting, where the full reader stops early."""
_N = r"(-?(?:0|[1-9][0-9]{0,9})(?:\.[0-9]+(?:E-?[0-9])?)?)"
_CORNERS = re.compile(rf"\n {{8}}min: \{{x: {_N}, y: {_N}, z: {_N}\}}\n {{8}}max: \{{x: {_N}, y: {_N}, z: {_N}\}}")
_POINT = re.compile(rf"\n {{8}}- \{{x: {_N}, z: {_N}\}}")


class _DroppedError(DataError):
    """WorldGuard leaves this region out, and loads the others."""


def parse_regions(file: str, content: bytes) -> Regions:
    """Return the regions. For a file that is broken, return none, with the fault and its consequence."""
    try:
        text = decode(content).text.replace("\r\n", "\n")
        return Regions(file, _by_layout(file, text) or _by_parsing(file, text))
    except DataError as error:
        # WorldGuard catches the errors of YAML's parser, but neither those of its scanner nor its own.
        is_caught = isinstance(error.__context__, ParserError)
        message = f"{error.cause} {_PROTECTS_ALL if is_caught else _STOPS}"
        return Regions(file, None, Problem("unreadable", Severity.ERROR, message, file, error.line), is_caught)


def _by_parsing(file: str, text: str) -> dict[str, UnreadRegion]:
    root = parse_yaml(text, refuse_tabs=True)
    regions = root.get("regions") if isinstance(root, Map) else None
    pairs = regions.present().values() if isinstance(regions, Map) else ()
    return {key.text: _already_read(_region(file, key, body)) for key, body in paced(pairs, 8) if isinstance(body, Map)}


def _by_layout(file: str, text: str) -> dict[str, UnreadRegion] | None:
    """Find only where each region lies, which is ten times quicker. Return None unless WorldGuard laid the file out."""
    head = _HEAD.match(text)
    if head is None or "\t" in text or _ALIAS.search(text) or _DEEP.search(text):
        return None
    before, *parts = _REGION_KEY.split(text[head.end() :])
    if before or len(_ODD_LINE.findall(text, head.end())) != len(parts) // 3:
        return None
    try:
        CParser(text).raw_parse()
    except YAMLError:
        return None
    found, line = {}, head[0].count("\n") + 2
    for quote, name, body in paced(zip(parts[::3], parts[1::3], parts[2::3], strict=True), 64):
        key = Scalar(name, quote, line)
        read = partial(_region_in, file, key, body)
        box = _extent(body) if isinstance(typed(key), str) else None
        found[name] = UnreadRegion(box, body.lower(), read) if box else _already_read(read(), body.lower())
        line += body.count("\n") + 1
    return found


def _extent(body: str) -> Box | None:
    """Return a box that the region lies within, if that is plain to see."""
    if "poly2d" not in body:
        corners = _CORNERS.search(body)
        if corners is None or body.count(" min:") + body.count(" max:") != 2:
            return None
        x, y, z, far_x, far_y, far_z = map(math.floor, map(float, corners.groups()))
        is_ordered = x <= far_x and y <= far_y and z <= far_z
        return Box(Point(x, y, z), Point(far_x, far_y, far_z)) if is_ordered else None
    points = [Point(math.floor(float(x)), -_NO_HEIGHT, math.floor(float(z))) for x, z in _POINT.findall(body)]
    if not points or len(points) != body.count("\n        - ") or "\n        points:\n        - " not in body:
        return None
    return Box.around(*points, points[0]._replace(y=_NO_HEIGHT))


def _already_read(found: Region | Problem, text: str = "") -> UnreadRegion:
    return UnreadRegion(found.box if isinstance(found, Region) else None, text, lambda: found)


def _region_in(file: str, key: Scalar, body: str) -> Region | Problem:
    """Parse the text that follows a region's key."""
    try:
        parsed = parse_yaml(body)
    except DataError as error:
        return Problem("unreadable", Severity.ERROR, error.cause, file, key.line + max(0, error.line - 1))
    return _region(file, key, parsed if isinstance(parsed, Map) else Map(False, 1), key.line - 1)


def _region(file: str, key: Scalar, body: Map, offset: int = 0) -> Region | Problem:
    """Raise DataError for what stops the whole loading. `offset` is added to the lines of `body`."""
    name = shortened(key.text)
    if not isinstance(typed(key), str):
        raise DataError(f"The id {name} needs quotes, or YAML takes it for a number or a switch.", line=key.line)
    fields = {field: value for field, (_, value) in body.present().items()}
    try:
        box, outline = _shape(fields, key)
        if not _VALID_ID.fullmatch(key.text):
            raise DataError(f'The id "{name}" may hold only letters, digits and _ , \' + / -.', line=key.line)
        priority = int(_number(fields.get("priority"), "priority"))
        flags, ignored = _flags(fields.get("flags"), file, name, offset)
    except _DroppedError as error:
        message = f"WorldGuard drops the region {name}, which then protects nothing: {error.cause}"
        line = error.line + offset if error.line else key.line
        return Problem("region-dropped", Severity.ERROR, message, file, line, about=name)
    owners, members = (_people(body, field, offset) for field in ("owners", "members"))
    parent = java_text(fields.get("parent")) or ""
    return Region(key.text, key.line, priority, box, outline, parent, flags, owners, members, ignored)


def _shape(fields: dict[str, Node], key: Scalar) -> tuple[Box | None, tuple[Point, ...]]:
    kind = java_text(fields.get("type"))
    if kind == "global":
        return None, ()
    if kind == "cuboid":
        return Box.around(_corner(fields.get("min"), "min"), _corner(fields.get("max"), "max")), ()
    if kind != "poly2d":
        raise _DroppedError("its type must be cuboid, poly2d or global.")
    low, high = (int(_number(fields.get(field), field)) for field in ("min-y", "max-y"))
    outline = []
    for point in _items(fields.get("points")):
        try:
            outline.append(_corner(point, "points", low))
        except _DroppedError:
            continue
    if not outline:
        raise DataError(f"The polygon {shortened(key.text)} has no points.", line=key.line)
    return Box.around(*outline, outline[0]._replace(y=high)), tuple(outline)


def _corner(node: Node | None, field: str, y: int | None = None) -> Point:
    def axis(name: str) -> int:
        return math.floor(_number(node.get(name) if isinstance(node, Map) else None, f"{name} in {field}"))

    return Point(axis("x"), axis("y") if y is None else y, axis("z"))


def _number(node: Node | None, what: str) -> float:
    value = typed(node) if isinstance(node, Scalar) else None
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise _DroppedError(f"it has no number for {what}.", line=node.line if node else 0)
    return max(-_NO_HEIGHT, min(value, _NO_HEIGHT - 1))


def _flags(node: Node | None, file: str, name: str, offset: int) -> tuple[dict[str, RegionFlag], tuple[Problem, ...]]:
    pairs = {key.text.lower(): (key, value) for key, value in node.pairs} if isinstance(node, Map) else {}
    flags, ignored = {}, []
    audiences = {flag.removesuffix("-group"): _audience(*pairs[flag]) for flag in pairs if flag.endswith("-group")}
    for flag, (key, written) in pairs.items():
        value: bool | tuple[str, ...] | None
        if flag in _STATE_FLAGS:
            value, takes = {"allow": True, "deny": False}.get((java_text(written) or "").lower()), "allow or deny"
        elif flag in _LIST_FLAGS:
            words = [typed(item) for item in _items(written) if isinstance(item, Scalar)]
            value = tuple(word for word in words if isinstance(word, str)) if isinstance(written, Seq) else None
            takes = "a list, such as [/home, /spawn]"
        else:
            continue
        if value is not None:
            audience = audiences.get(flag) or ("NON_MEMBERS" if flag == "entry" else "ALL")
            flags[flag] = RegionFlag(value, audience, key.line + offset)
        elif not isinstance(written, Scalar) or typed(written) is not None:
            message = f"WorldGuard ignores {flag} in the region {name}: it takes {takes}."
            ignored.append(Problem("region-flag", Severity.WARNING, message, file, key.line + offset, about=name))
    return flags, tuple(ignored)


def _audience(key: Scalar, value: Node) -> str:
    """Return whom a flag is for. Another plugin's flag may end in `-group` too, and hold anything."""
    text = java_text(value) or ""
    meant = _AUDIENCES.get(re.sub("[^A-Z]", "", text.upper()))
    is_ours = key.text.removesuffix("-group") in (*_STATE_FLAGS, *_LIST_FLAGS)
    if text != meant and (meant or is_ours or not text):
        choices = meant or f"one of {', '.join(_AUDIENCES.values())}"
        raise _DroppedError(f"{shortened(key.text)} must be {choices}, in capitals.", line=key.line)
    return meant or ""


def _people(body: Map, field: str, offset: int) -> People:
    key, node = body.present().get(field, (None, None))
    if key is None or not isinstance(node, Map):
        return People()
    uuids, names, groups = (
        [text.strip().lower() for item in _items(node.get(kind)) for text in java_texts(item)]
        for kind in ("unique-ids", "players", "groups")
    )
    return People(frozenset(uuids), frozenset(names), tuple(groups), key.line + offset)


def _items(node: Node | None) -> list[Node]:
    """Return a list's items. To WorldGuard, a lone value is no list."""
    return node.items if isinstance(node, Seq) else []
