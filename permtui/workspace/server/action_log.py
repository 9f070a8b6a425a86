"""Who changed what: LuckPerms' action log, merged with permtui's saves and the commands that it sent."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from permtui.model.actions import Action
from permtui.model.changes import Change, EntryChange, SubjectChange, surplus
from permtui.model.entries import Entry, Kind
from permtui.model.subjects import collection_of
from permtui.storage.luckperms.commands import command_words, context_words, logged_as
from permtui.support.actor import ACTOR_PREFIX
from permtui.workspace.live.sent_log import sent_commands
from permtui.workspace.workspace import Workspace

MOST_ACTIONS = 5_000
_SAME_ACTION_SECONDS = 60
"""permtui puts a save or a command down before it is made, and the action log after."""


def history_of(workspace: Workspace, subject: str | None, most: int = MOST_ACTIONS) -> list[Action]:
    """Return the changes, the newest first and each once. Raises DataError if the action log is broken."""
    logged = workspace.source.actions(subject, most)
    sent = [
        Action(one.time, f"permtui via {one.via}", one.subject, "", one.line)
        for one in sent_commands(workspace)
        if subject in (None, one.subject)
    ][:most]
    saved = islice(_unlogged_saves(workspace, subject, logged), most)
    return sorted([*_without_echoes(logged, sent), *sent, *saved], key=lambda action: -action.time)[:most]


def _without_echoes(logged: Sequence[Action], sent: Sequence[Action]) -> Iterator[Action]:
    """Drop the server's own record of each command that permtui sent, which it logs as the console's."""
    times = defaultdict(list)
    for action in sent:
        words = action.description.replace('"', "").split()[1:]
        times[action.subject, _gist(logged_as(action.subject, words))].append(action.time)
    for action in logged:
        sent_at = times.get((action.subject, _gist(action.description)), ())
        if not (action.actor.lower().startswith(("console", "rcon")) and _is_near(action.time, sent_at)):
            yield action


def _unlogged_saves(workspace: Workspace, subject: str | None, logged: Sequence[Action]) -> Iterator[Action]:
    """Find the saves that neither the action log nor the commands sent to the console show."""
    own = {action.time for action in logged if action.actor.startswith(ACTOR_PREFIX)}
    is_luckperms = workspace.data.origin.is_luckperms
    for past in workspace.saver.past_saves():
        if past.certain and not past.via_console and not _is_near(past.time, own):
            for change in past.changes:
                if subject in (None, change.subject):
                    yield from (Action(past.time, past.who, change.subject, "", t) for t in _told(change, is_luckperms))


def _told(change: Change, is_luckperms: bool) -> Iterator[str]:
    if is_luckperms and collection_of(change.subject) in ("user", "group", "track"):
        yield from (logged_as(change.subject, words) for words in command_words(change))
    elif isinstance(change, SubjectChange):
        yield "create" if change.after else "delete"
    elif isinstance(change, EntryChange):
        added, contexts = surplus(change.after, change.before), context_words(change.slot.contexts)
        removed = () if added else surplus(change.before, change.after)
        yield from (" ".join([*_in_sponge_words(entry, bool(added)), *contexts]) for entry in (*removed, *added))


def _in_sponge_words(entry: Entry, adding: bool) -> list[str]:
    if entry.kind is Kind.PARENT:
        return ["parent", "add" if adding else "remove", entry.key]
    topic, key, value = ("option", entry.key, entry.text) if entry.is_option else ("permission", entry.node, "")
    return [topic, "set", key, value or str(entry.value).lower()] if adding else [topic, "unset", key]


def _gist(description: str) -> str:
    """Return the start of a command. The log words the rest differently, such as an expiry."""
    return " ".join(description.lower().split()[:3])


def _is_near(moment: int, others: Iterable[int]) -> bool:
    return any(abs(moment - other) <= _SAME_ACTION_SECONDS for other in others)
