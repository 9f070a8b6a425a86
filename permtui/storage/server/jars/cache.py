"""The nodes and commands found in each jar, kept between runs until the jar changes."""

import hashlib
import json
import os
import tempfile
from contextlib import suppress
from pathlib import Path

from permtui.model.errors import DataError
from permtui.model.plugins import CodeNodes, Plugin
from permtui.model.profiles import Requirement, Source, Usage
from permtui.storage.file_cache import read_bytes, signature
from permtui.storage.private_cache import cache_folder
from permtui.version import __version__

MOST_JARS = 2_000
SMALLEST_JAR_BYTES = 16 * 1024
"""A smaller one is read as quickly as its cache would be."""

_FORMAT = 3


def cached_code(path: Path, plugin: Plugin) -> CodeNodes:
    now = signature(path)
    folder = cache_folder("jars") if now and now[2] >= SMALLEST_JAR_BYTES else None
    file = folder / f"{hashlib.sha256(os.fsencode(path.absolute())).hexdigest()[:32]}.json" if folder else None
    key = [_FORMAT, __version__, plugin.descriptor, *(now or ())]
    code = _stored(file, key, plugin) if file else None
    if code is None:
        from permtui.storage.server.jars.reading import read_code

        code = read_code(path, plugin)
        if file and signature(path) == now:  # not while it is being uploaded
            commands = [(one.pattern, [" ".join(n.nodes) for n in one.needs], one.is_sure) for one in code.commands]
            with suppress(OSError):
                _store(file, json.dumps({"key": key, "nodes": code.nodes, "commands": commands}))
    return code


def _stored(file: Path, key: object, plugin: Plugin) -> CodeNodes | None:
    """Return what the file holds, unless it is damaged or is of another jar."""
    try:
        kept = json.loads(read_bytes(file) or b"null")
        if kept["key"] != key:
            return None
        commands = [
            Usage(pattern.lower(), _requirements(needs), Source.JAR, plugin.name, is_sure=is_sure is True)
            for pattern, needs, is_sure in kept["commands"]
        ]
        return CodeNodes([node.lower() for node in kept["nodes"]], commands=commands)
    except (DataError, ValueError, RecursionError, TypeError, KeyError, AttributeError):
        return None


def _requirements(needs: list[str]) -> tuple[Requirement, ...]:
    return tuple(Requirement(tuple(nodes.split(" "))) for nodes in needs)


def _store(file: Path, text: str) -> None:
    with tempfile.NamedTemporaryFile("w", dir=file.parent, delete=False) as new:
        new.write(text)
    os.replace(new.name, file)
    kept = list(os.scandir(file.parent))
    if len(kept) > MOST_JARS:
        for old in sorted(kept, key=lambda entry: entry.stat().st_mtime)[: MOST_JARS // 4]:
            os.unlink(old)
