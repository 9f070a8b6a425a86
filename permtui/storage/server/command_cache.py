"""The nodes and commands found in a jar or in a plugin's configs, kept between runs until those files change."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from permtui.model.plugins import CodeNodes
from permtui.model.problems import Place
from permtui.model.profiles import CommandSource, Requirement, Usage
from permtui.storage.private_cache import cached

_FORMAT = 10
_KEPT = ("pattern", "source", "plugin", "place", "is_sure", "description", "note", "takes_over", "is_exact")


def cached_commands(name: Path, files: Sequence[Path], how: str, read: Callable[[], CodeNodes]) -> CodeNodes:
    """Return what `read` makes of the files. `how` stands for whatever else its result depends on."""
    return cached("jars", name, files, (_FORMAT, how), read, _as_json, _from_json)


def _as_json(found: CodeNodes) -> object:
    return None if found.fault else {"nodes": found.nodes, "rows": list(map(_row, found.commands))}


def _from_json(kept: Any) -> CodeNodes:
    return CodeNodes([node.lower() for node in kept["nodes"]], commands=list(map(_usage, kept["rows"])))


def _row(usage: Usage) -> dict[str, object]:
    return {**{name: getattr(usage, name) for name in _KEPT}, "needs": [need.nodes for need in usage.needs]}


def _usage(row: Any) -> Usage:
    needs = tuple(Requirement(tuple(node.lower() for node in nodes)) for nodes in row["needs"])
    usage = Usage(needs=needs, **{name: row[name] for name in _KEPT})
    return usage._replace(pattern=usage.pattern.lower(), source=CommandSource(usage.source), place=Place(*usage.place))
