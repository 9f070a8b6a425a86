"""The nodes and commands found in a jar or in a plugin's configs, kept between runs until those files change."""

import os
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from permtui.model.plugins import CodeNodes
from permtui.model.problems import Place
from permtui.model.profiles import CommandSource, Requirement, Usage
from permtui.storage.file_cache import signature
from permtui.storage.private_cache import cache_folder, file_name_for, read_json, write_json
from permtui.version import __version__

MOST_FILES = 2_000
SMALLEST_BYTES = 16 * 1024
"""Less than this is read as quickly as its cache would be."""

_FORMAT = 8


def cached(name: Path, files: Sequence[Path], how: str, read: Callable[[], CodeNodes]) -> CodeNodes:
    """Return what `read` makes of the files. `how` stands for whatever else its result depends on."""
    now = [signature(file) for file in files]
    folder = cache_folder("jars") if sum(one[2] for one in now if one) >= SMALLEST_BYTES else None
    if folder is None:
        return read()
    file, key = folder / file_name_for(name), repr((_FORMAT, __version__, how, list(map(str, files)), now))
    with suppress(TypeError, ValueError, KeyError, AttributeError):  # a damaged cache is read anew
        if (kept := read_json(file))["key"] == key:
            return CodeNodes([node.lower() for node in kept["nodes"]], commands=[_usage(*row) for row in kept["rows"]])
    found = read()
    if not found.fault and [signature(file) for file in files] == now:  # not while one is being uploaded
        with suppress(OSError):
            write_json(file, {"key": key, "nodes": found.nodes, "rows": list(map(_row, found.commands))})
            _drop_oldest(folder)
    return found


def _row(usage: Usage) -> tuple[object, ...]:
    needs = [need.nodes for need in usage.needs]
    return usage.pattern, needs, usage.source, usage.plugin, usage.place, usage.is_sure, usage.description, usage.note


def _usage(
    pattern: str, needs: Any, source: str, plugin: str, place: Any, is_sure: bool, about: str, note: str
) -> Usage:
    required = tuple(Requirement(tuple(node.lower() for node in nodes)) for nodes in needs)
    return Usage(pattern.lower(), required, CommandSource(source), plugin, Place(*place), about, is_sure, note=note)


def _drop_oldest(folder: Path) -> None:
    kept = list(os.scandir(folder))
    if len(kept) > MOST_FILES:
        for old in sorted(kept, key=lambda entry: entry.stat().st_mtime)[: MOST_FILES // 4]:
            os.unlink(old)
