"""Using the backups: finding the one that is meant, restoring it, asking it, and saying what has changed since."""

import time
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from functools import cache
from itertools import islice
from typing import NamedTuple

from permtui.editing.applying import Comparer, apply_copy, named_subjects
from permtui.editing.editor import Edit
from permtui.insight.wording import name_of, names_of
from permtui.model.changes import Change, EntryChange, SubjectChange, apply_changes, by_subject
from permtui.model.copies import Copy, Part
from permtui.model.dataset import Dataset
from permtui.model.entries import Kind
from permtui.model.errors import DataError, InputError, UnknownSubjectError
from permtui.model.limits import MEGABYTE
from permtui.model.subjects import Record, collection_of, identifier_of
from permtui.model.times import parse_past, show_time
from permtui.rules.engine import Engine
from permtui.rules.explanation import Question
from permtui.support.progress import Progress
from permtui.support.text import counted, listed
from permtui.workspace.records.backups import Backup, Reason
from permtui.workspace.workspace import Workspace

LATEST = "latest"
_MOST_ACTIONS = 1_000_000
_MOST_BACKUPS_ASKED = 5
_LARGEST_ASKED = 4 * MEGABYTE
_MOST_CHANGES_TRIED = 40


class ChosenBackup(NamedTuple):
    backup: Backup
    copy: Copy
    subjects: list[str]
    """These are the ids of the subjects and tracks that the admin named."""


class ChangedSince(NamedTuple):
    """This is what turned a grant into a denial."""

    backup: Backup
    changes: list[Change]


def read_backup(workspace: Workspace, backup: Backup, players: Sequence[str] | None = None) -> Copy:
    from permtui.storage.luckperms.exports import read_copy

    copy = read_copy(backup.path, workspace.data.origin.is_luckperms, players)
    return copy._replace(name=f"the backup of {show_time(int(backup.time))}")


def find_backup(
    workspace: Workspace, when: str, names: Sequence[str] = (), progress: Progress | None = None
) -> ChosenBackup:
    """Return the newest backup made by that time that speaks for all the named subjects.

    For `latest`, it is the newest that differs from the present data, or simply the newest if none does.
    """
    backups = workspace.backups.all()
    if not backups:
        raise InputError("There is no backup of this data yet. permtui backup makes one.")
    when = when.strip()
    is_latest = when.lower() == LATEST
    chosen = [backup for backup in backups if when in (backup.path.name, str(backup.path))]
    if not chosen and not is_latest:
        moment = parse_past(when).stop
        if not (chosen := [backup for backup in backups if backup.time < moment]):
            raise InputError(f"No backup is that old. The oldest is from {show_time(int(backups[-1].time))}.")
    newest = None
    for found in _backups_covering(workspace, chosen or backups, names):
        newest = newest or found
        if not is_latest or _differs(workspace.stored, found, progress):
            return found
    if newest is None:
        raise InputError(f"No backup{'' if is_latest else ' of that time'} has {listed(names)}.")
    return newest


def restoring_edit(engine: Engine, found: ChosenBackup, progress: Progress | None = None) -> Edit:
    """Return the edit that makes the data what the backup holds."""
    edit = apply_copy(engine, found.copy, _restoring_label(found.copy), found.subjects, True, True, progress)
    if not found.subjects:
        return edit.warning(gaps_warning(found.copy, "stay as they are"))
    return edit.warning(*(_lost_members_warning(engine.data, found, subject) for subject in found.subjects))


def _restoring_label(copy: Copy) -> str:
    return f"Restore {copy.name}"


def _lost_members_warning(data: Dataset, found: ChosenBackup, subject: str) -> str:
    """Say who lost a deleted group, since bringing back the group alone does not give it back to them."""
    if collection_of(subject) != "group" or data.record(subject).stored:
        return ""
    past = found.copy.data

    def has_it(record: Record) -> bool:
        return any(entry.kind is Kind.PARENT and entry.key == subject for entry in record.persistent)

    lost = [one.id for one in past.at_hand() if has_it(one) and not has_it(data.record(one.id))]
    name = identifier_of(subject)
    lost += [
        f"track:{track}" for track, groups in past.tracks.items() if name in {*groups} - {*data.tracks.get(track, ())}
    ]
    names = listed(name_of(past, one) for one in lost if one not in found.subjects)
    return names and f"That does not give {name} back to {names}. Restore them too, by name."


def worth_listing(data: Dataset, changes: Sequence[Change]) -> list[Change]:
    """Leave out the entries of a subject that comes or goes whole, and the file that a player gains or loses."""
    whole = {c.subject for c in changes if isinstance(c, SubjectChange) and not data.always_exists(c.subject)}
    return [c for c in changes if isinstance(c, SubjectChange) == (c.subject in whole) and not c.is_void]


def part_restored(data: Dataset, copy: Copy, edit: Edit, chosen: Collection[Change]) -> Edit:
    """Return the part of `edit`, which restores the copy, that these rows of `worth_listing` stand for."""
    picked, rows = set(chosen), by_subject(worth_listing(data, edit.changes))
    whole = {change.subject for change in picked if picked.issuperset(rows.get(change.subject, ()))}
    changes = tuple(change for change in edit.changes if change in picked or change.subject in whole)
    if len(changes) == len(edit.changes):
        return Edit(edit.label, changes)
    names = names_of(data, dict.fromkeys(change.subject for change in chosen))
    return Edit(f"{_restoring_label(copy)}: {counted(len(picked), 'change')} to {names}", changes)


def gaps_warning(copy: Copy, consequence: str) -> str:
    """Return a sentence on what the backup does not hold, or nothing if it holds everything."""
    if Part.PLAYERS in copy.whole:
        return ""
    name = copy.name[0].upper() + copy.name[1:]
    if Part.GROUPS not in copy.whole:
        return f"{name} has only a few subjects. The others {consequence}."
    if any(record.collection == "user" for record in copy.data.at_hand()):
        return f"{name} has only the players whom one edit touched. The others {consequence}."
    return f"{name} has no players, so they {consequence}."


def reverting_edit(workspace: Workspace, engine: Engine, name: str, since: int) -> Edit:
    """Return the edit that takes back what the action log says that one admin has done since then."""
    from permtui.editing.reverting import Past, lines_by, revert

    if not engine.data.origin.is_luckperms:
        raise InputError("Only LuckPerms keeps an action log. permtui undo and permtui restore work here.")
    actions = workspace.source.actions(None, _MOST_ACTIONS)[::-1]
    theirs = lines_by(actions, name, since)
    players = list({action.subject for action in theirs if engine.data.is_player(action.subject)})
    backups, of_players, warnings = workspace.backups.all(), workspace.backups.that_may_hold("user:"), []
    if len(actions) == _MOST_ACTIONS:
        warnings.append(f"Only the newest {_MOST_ACTIONS:,} lines of the action log were read.")

    @cache
    def read(backup: Backup) -> tuple[Copy, Past] | None:
        try:
            copy = read_backup(workspace, backup, players)
        except DataError as error:
            warnings.append(f"A backup was passed over. {error}")
            return None
        return copy, Past(backup.time, copy.data)

    def backups_of(subject: str, moment: int) -> Iterator[Past]:
        usable = of_players if subject.startswith("user:") else backups
        earlier, later = [b for b in usable if b.time < moment], [b for b in usable if b.time >= moment]
        found = filter(None, map(read, [*earlier, *reversed(later)]))
        return (past for copy, past in found if copy.speaks_for(subject))

    return revert(engine, actions, theirs, backups_of).warning(*warnings)


def look_back(workspace: Workspace, when: str) -> None:
    """Have the workspace show a backup from now on, with today's plugins and config."""
    backup, copy, _ = find_backup(workspace, when)
    try:
        moment = min(parse_past(when).stop, time.time())
    except InputError:
        moment = backup.time
    workspace.look_back(copy, max(moment, backup.time))
    workspace.warnings.append(f"This is {copy.name}. {gaps_warning(copy._replace(name='it'), 'are as today')}".strip())


def changed_since(workspace: Workspace, question: Question) -> ChangedSince | None:
    """Find a recent backup that granted a permission which the stored data denies, and what changed since."""
    engine = workspace.stored
    if workspace.past or question.topic.is_option or engine.answer(question):
        return None
    players = [question.subject] if engine.data.is_player(question.subject) else []
    with suppress(DataError):
        backups = workspace.backups.all()
        now = workspace.backups.fingerprint(engine.data) if backups else ""
        may_differ = (b for b in backups if b.fingerprint != now or b.reason is not Reason.CHANGED)
        for backup in islice((b for b in may_differ if b.size <= _LARGEST_ASKED), _MOST_BACKUPS_ASKED):
            past = engine.over(read_backup(workspace, backup, players).laid_over(engine.data))
            if past.answer(question):
                return ChangedSince(backup, _what_denies(past, engine, question))
    return None


def _differs(engine: Engine, found: ChosenBackup, progress: Progress | None) -> bool:
    """Return whether the backup differs from the data.

    The groups come first, since they are quick to compare. What cannot be read now is not as it was.
    """
    try:
        edits = (apply_copy(engine, found.copy, "", found.subjects, p, True, progress) for p in (False, True))
        return any(edit.changes for edit in edits)
    except DataError:
        return True


def _what_denies(past: Engine, present: Engine, question: Question) -> list[Change]:
    """Return the changes along the subject's chain that alone deny it, or else all that may have a part."""
    chain = [
        visit.holdings.record.id
        for engine in (past, present)
        for record in [engine.data.record(question.subject)]
        for visit in engine.ruleset.chain(record, engine.situation(record, question.contexts, question.op))
    ]
    comparer = Comparer(past)
    changes = [c for s in dict.fromkeys(chain) for c in comparer.changes(past.data.record(s), present.data.record(s))]
    changes = worth_listing(past.data, changes)
    reach = set(past.ruleset.reach(question.topic.key))

    def is_near(change: Change) -> bool:
        return not isinstance(change, EntryChange) or change.slot.family == Kind.PARENT or change.slot.key in reach

    def denies(change: Change) -> bool:
        return not past.over(apply_changes(past.data, [change])).answer(question)

    changes.sort(key=lambda change: not is_near(change))
    return [*filter(denies, changes[:_MOST_CHANGES_TRIED])] or [*filter(is_near, changes)] or changes


def _backups_covering(workspace: Workspace, backups: Sequence[Backup], names: Sequence[str]) -> Iterator[ChosenBackup]:
    unknown: UnknownSubjectError | None = None
    is_known = False
    for backup in backups:
        copy = read_backup(workspace, backup)
        try:
            subjects = named_subjects(names, copy.data, workspace.stored.data)
        except UnknownSubjectError as error:
            unknown = error
            continue
        is_known = True
        if all(map(copy.speaks_for, subjects)):
            yield ChosenBackup(backup, copy, subjects)
    if unknown and not is_known:
        raise unknown
