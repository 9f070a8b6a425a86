"""Learning a command's node from the checks that /lp verbose logs just after a player has typed it.

    Pip issued server command: /kite fly
    [LP] VB > pip - chat.spy - undefined          another plugin's, in the same second
    [LP] VB > pip - kite.fly - undefined

What was seen is remembered for that server. An argument may be a password, so one is kept only if a node spells it.
"""

import re
import threading
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from permtui.model import limits
from permtui.model.errors import DataError
from permtui.model.log_events import CommandUsed, NodeChecked
from permtui.model.plugins import Plugin, bare_name
from permtui.model.profiles import CommandSource, Requirement, Usage
from permtui.storage.file_cache import signature
from permtui.storage.private_cache import cache_folder, file_name_for, private_folder, read_json, write_json
from permtui.storage.server.logs.essentials import IN_ENGLISH, without_colours
from permtui.storage.server.logs.files import GrowingLog, current_log, day_of, rolled_logs, whole_log
from permtui.storage.server.logs.lines import LineReader
from permtui.support.pacing import paced
from permtui.support.user_folders import state_folder

FORMAT = 1
MOST_COMMANDS = 2_000
MOST_NODES = 60
SECONDS_AFTER = 1
"""The log's clock has only whole seconds, so a check may be stamped one later than its command."""

_ISSUED = b" issued server command: "
_ROLLED_LOGS = 3
_OVERLAP_BYTES = 64 * 1024
"""Read again each time, since the last look may have ended between a command and its checks."""
_EXCEPTION = re.compile(r"bypass|exempt|ignore|notif|silent|unlimited|cooldown|spy|\bothers?\b|\*")
_MOST_UNRELATED = 2
_learning = threading.Lock()


def memory_file(server: Path) -> Path:
    return state_folder() / "learnt" / file_name_for(server.resolve())


def learn_from_log(server: Path, plugins: Sequence[Plugin]) -> dict[str, list[str]]:
    """Read what is new in the server's logs, and return the nodes that were ever asked for after each command."""
    with _learning:
        file = memory_file(server)
        stored = read_json(file)
        before = _remembered(stored)
        seen = dict(before)
        mark_file = folder / file.name if (folder := cache_folder("logs")) else None
        old_mark, mark = read_json(mark_file) if mark_file else {}, dict[str, object]()
        # If the memory was deleted since the mark was made, the logs are read again from the start.
        for words, nodes in _tries(server, old_mark if old_mark.get("learnt") == bool(before) else {}, mark):
            if _usage(words, nodes, plugins) is None:
                continue  # it teaches nothing, and a mistyped label may hold a password
            every = dict.fromkeys((*seen.pop(" ".join(words), ()), *nodes))
            seen[" ".join(words)] = sorted(every, key=lambda node: not _is_related(node, words))[:MOST_NODES]
        seen = dict(list(seen.items())[-MOST_COMMANDS:])
        mark["learnt"] = bool(seen)
        with suppress(OSError):
            if seen != before:
                if stored.get("format", FORMAT) != FORMAT or not private_folder(file.parent):
                    return seen  # a newer permtui's file is left as it is
                write_json(file, {"format": FORMAT, "server": str(server.resolve()), "commands": seen})
            if mark_file and mark != old_mark:
                write_json(mark_file, mark)
        return seen


def learnt_usages(seen: dict[str, list[str]], plugins: Sequence[Plugin]) -> list[Usage]:
    """Return each command whose own check can be told from those that other plugins made at the same time."""
    return [usage for text, nodes in seen.items() if (usage := _usage(text.split(), nodes, plugins))]


def _remembered(stored: dict[str, object]) -> dict[str, list[str]]:
    commands = stored.get("commands") if stored.get("format") == FORMAT else None
    pairs = commands.items() if isinstance(commands, dict) else ()
    return {text: list(map(str, nodes)) for text, nodes in pairs if text.strip() and isinstance(nodes, list)}


def _tries(server: Path, old_mark: dict[str, object], mark: dict[str, object]) -> Iterator[tuple[list[str], list[str]]]:
    """Yield the tries in those parts of the logs that are past the old mark, and fill in the new mark."""
    current = current_log(server)
    rolled, now = rolled_logs(current)[-_ROLLED_LOGS:], signature(current)
    size = now[2] if now else 0
    mark |= {"rolled": [path.name for path in rolled], "size": size, "file": now and now[3]}
    known, read = old_mark.get("rolled"), old_mark.get("size")
    for path in rolled:
        if not (isinstance(known, list) and path.name in known):
            yield from _tries_in(whole_log(path), day_of(path))
    is_same = (known, old_mark.get("file")) == (mark["rolled"], mark["file"])
    unread = size - read if is_same and isinstance(read, int) and read <= size else size
    if unread:
        log = GrowingLog(current, min(unread + _OVERLAP_BYTES, limits.RECENT_LOG_BYTES))
        yield from _tries_in(_to_the_end(log), day_of(current))
        log.close()


def _to_the_end(log: GrowingLog) -> Iterator[bytes]:
    yield from log.new_lines()
    yield log.unfinished_line()


def _tries_in(lines: Iterable[bytes], day: time.struct_time) -> list[tuple[list[str], list[str]]]:
    """Return each command that checks followed, as the words that may be kept and the nodes."""
    reader = LineReader([IN_ENGLISH])
    tries: list[tuple[list[str], dict[str, None]]] = []
    last: dict[str, tuple[int, list[str], dict[str, None]]] = {}
    with suppress(DataError):  # the list of denials reports a damaged log
        for line in paced(lines):
            event = reader.event(line, day) if _ISSUED in line or (last and b" - " in line) else None
            if isinstance(event, CommandUsed):
                typed = without_colours(line.partition(_ISSUED)[2].decode(errors="replace")).lower().split()
                last[event.player.lower()] = (event.time, [event.command[1:], *typed[1:3]], {})
            elif isinstance(event, NodeChecked) and event.player.lower() in last:
                moment, words, nodes = last[event.player.lower()]
                if not 0 <= event.time - moment <= SECONDS_AFTER:
                    del last[event.player.lower()]
                    continue
                if not nodes:
                    tries.append((words, nodes))
                nodes[event.node] = None
    return [(_spelt(words, nodes), list(nodes)) for words, nodes in tries if re.fullmatch(r"[^<>|]+", words[0])]


def _spelt(words: list[str], nodes: Iterable[str]) -> list[str]:
    """Return the label and the arguments that one of the nodes spells, or else a mark for having had any."""
    label, *arguments = words
    for count in range(len(arguments), 0, -1):
        if any(all(_spells(node, word) for word in arguments[:count]) for node in nodes):
            return [label, *arguments[:count]]
    return [label, *["<argument>"] * bool(arguments)]


def _spells(node: str, word: str) -> bool:
    """Return whether a part of the node, after its first, is the word or starts with it, as `inspect` with `i`."""
    return word.isalpha() and any(part.startswith(word) for part in node.split(".")[1:])


def _is_related(node: str, words: list[str]) -> bool:
    label = words[0].rpartition(":")[2].lstrip("/")
    return label in node.split(".") or any(_spells(node, word) for word in words[1:])


def _usage(words: list[str], nodes: list[str], plugins: Sequence[Plugin]) -> Usage | None:
    prefix, _, label = words[0].rpartition(":")
    arguments = [word for word in words[1:] if word != "<argument>"]
    listing = [one for one in plugins if label in one.labels]
    owners = listing or [one for one in plugins if {prefix, label} & {bare_name(one.name), _initials(one.name)}]
    own = [node for node in nodes if any(_belongs_to(node, owner) for owner in owners)]
    if not listing:  # a command that is added as the server runs is known only by what its node spells
        own += [node for node in nodes if node not in own and label.lstrip("/") in node.split(".")]
    elif not own:  # its nodes have a prefix that its plugin.yml does not show
        own = [n for n in nodes if label in n.split(".") and not any(_belongs_to(n, other) for other in plugins)]
    own = [node for node in own if not _EXCEPTION.search(node.replace(words[-1], ""))]
    # The node of an alias mostly spells the command's own name.
    name = next((one.name for plugin in listing for one in plugin.commands if label in one.aliases), label.lstrip("/"))
    related = [node for node in own if _is_related(node, words) or name in node.split(".")[1:]]
    named = [node for node in related if all(_spells(node, word) for word in arguments)]
    if not (named or (0 < len(own) <= _MOST_UNRELATED and len(words) == 1)):
        return None
    last = (arguments or [name])[-1]
    node = min(named or own, key=lambda node: not node.endswith(f".{last}"))
    if len(words) > 1 and not arguments and not node.endswith(f".{last}"):
        return None  # it may be the node of a subcommand whose word could not be kept
    owner = next((one for one in (*owners, *plugins) if _belongs_to(node, one)), listing[0] if listing else None)
    is_sure = owner is not None and (last in node.split(".")[1:] or len(own) == 1)
    note = "/lp verbose showed this check after the command."
    needs = (Requirement((node,)),)
    return Usage(
        " ".join((label, *arguments)),
        needs,
        CommandSource.VERBOSE,
        owner.name if owner else "",
        is_sure=is_sure,
        note=note,
    )


def _belongs_to(node: str, plugin: Plugin) -> bool:
    root, name = node.partition(".")[0], bare_name(plugin.name)
    declared = (*plugin.permissions, *(one for command in plugin.commands for one in command.permissions))
    is_named = bare_name(root) in (name, _initials(plugin.name)) or (len(root) > 3 and name.startswith(bare_name(root)))
    return is_named or any(one.startswith(f"{root}.") for one in declared)


def _initials(name: str) -> str:
    return "".join(filter(str.isupper, name)).lower() or name
