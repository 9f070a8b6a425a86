"""The nodes and commands found in a jar or in a plugin's configs, kept between runs until those files change."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from permtui.model.plugins import CodeNodes
from permtui.model.problems import Place
from permtui.model.profiles import CommandSource, Requirement, Usage
from permtui.storage.private_cache import cached

_FORMAT = 9


def cached_commands(name: Path, files: Sequence[Path], how: str, read: Callable[[], CodeNodes]) -> CodeNodes:
    """Return what `read` makes of the files. `how` stands for whatever else its result depends on."""
    return cached("jars", name, files, (_FORMAT, how), read, _as_json, _from_json)


def _as_json(found: CodeNodes) -> object:
    return None if found.fault else {"nodes": found.nodes, "rows": list(map(_row, found.commands))}


def _from_json(kept: Any) -> CodeNodes:
    return CodeNodes([node.lower() for node in kept["nodes"]], commands=[_usage(*row) for row in kept["rows"]])


def _row(usage: Usage) -> tuple[object, ...]:
    needs = [need.nodes for need in usage.needs]
    return usage.pattern, needs, usage.source, usage.plugin, usage.place, usage.is_sure, usage.description, usage.note


def _usage(
    pattern: str, needs: Any, source: str, plugin: str, place: Any, is_sure: bool, about: str, note: str
) -> Usage:
    required = tuple(Requirement(tuple(node.lower() for node in nodes)) for nodes in needs)
    return Usage(pattern.lower(), required, CommandSource(source), plugin, Place(*place), about, is_sure, note=note)
