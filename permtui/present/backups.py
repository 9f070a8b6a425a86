"""The list of backups, and what has changed since one."""

import time
from collections.abc import Sequence

from permtui.editing.editor import Edit
from permtui.model.changes import Change, SubjectChange, by_subject
from permtui.model.copies import Part
from permtui.model.dataset import Dataset
from permtui.model.errors import DataError
from permtui.model.limits import MEGABYTE
from permtui.model.times import show_past
from permtui.present.as_json import Json
from permtui.present.as_json.changes import change_json
from permtui.present.columns import Column
from permtui.present.entries import change_lines, change_rows
from permtui.present.lines import Jump, Line, Row, say
from permtui.present.lists.listing import Listing, itself
from permtui.workspace.records.backups import Backup, Reason
from permtui.workspace.restoring import ChangedSince, worth_listing

_MOST_LINES = 4


def backups_listing(backups: Sequence[Backup]) -> Listing[Backup]:
    return Listing(
        backups,
        [
            Column("when", backup_time),
            Column("size", _size, "dim"),
            Column("holds", backup_contents),
        ],
        "backup",
        empty="There is no backup of this data yet.",
        as_json=lambda: {"backups": list(map(backup_json, backups))},
    )


def backup_time(backup: Backup) -> str:
    """Give the time to the second, as `restore` takes it."""
    return time.strftime("%Y-%m-%d %H:%M:%S", time.localtime(backup.time))


def backup_contents(backup: Backup) -> str:
    """Say what a backup holds, and why it was made."""
    from permtui.storage.luckperms.exports import read_header

    try:
        header = read_header(backup.path)
    except DataError as error:
        return error.cause
    if header is None:
        return "This is not a backup that permtui wrote."
    if backup.reason is Reason.EDIT:
        return f'before "{header.note}": groups, tracks and the players that it touched'
    return "everything" if Part.PLAYERS in header.whole else header.note or "groups and tracks"


def backup_json(backup: Backup) -> Json:
    return {
        "time": int(backup.time),
        "automatic": backup.reason is not Reason.ASKED,
        "holds": backup_contents(backup),
        "bytes": backup.size,
        "path": str(backup.path),
    }


def changed_since_rows(data: Dataset, since: ChangedSince | None) -> list[Row]:
    """Say that a backup still allowed what is denied now, and which changes came between."""
    if since is None:
        return []
    head = f"It worked in the backup made {show_past(int(since.backup.time), time.time())}. Changed since:"
    rows = [
        Row([("  ", ""), *line], Jump(change.subject) if data.exists(change.subject) else None, wrap=4)
        for change in since.changes
        for line in change_lines(data, change, in_words=True)
    ]
    if len(rows) > _MOST_LINES + 1:
        rows[_MOST_LINES:] = [say(f"… and {len(rows) - _MOST_LINES:,} more", "dim", 2)]
    return [Row([("→ ", "warning"), (head, "warning")], wrap=2), *rows]


def changed_since_json(since: ChangedSince | None) -> Json:
    if since is None:
        return {}
    return {"changed_since": {"backup": backup_json(since.backup), "changes": list(map(change_json, since.changes))}}


def since_listing(data: Dataset, restoring: Edit) -> Listing[Change]:
    """List what has changed since a backup. Each item is the change that takes it back."""
    own = by_subject(restoring.changes)

    def lines(change: Change) -> list[Line]:
        return change_lines(data, change.inverted(), in_words=True)

    def what(change: Change) -> Line:
        return [span for sign, _, *rest in lines(change) for span in (sign, *rest, ("  ", ""))][:-1]

    def whose(change: Change) -> str:
        return lines(change)[0][1][0].strip()

    def about(change: Change) -> list[Row]:
        shown = own[change.subject] if isinstance(change, SubjectChange) else [change]
        return change_rows(data, [one.inverted() for one in shown], _MOST_LINES)

    return Listing(
        worth_listing(data, restoring.changes),
        [Column("of", whose, "bold"), Column("since then", what)],
        "change",
        empty="Nothing has changed since.",
        notes=[say(warning, "dim") for warning in restoring.warnings],
        about=about,
        identity=lambda change: change.target,
        stands_for=itself,
    )


def _size(backup: Backup) -> str:
    return f"{backup.size / MEGABYTE:.1f} MB" if backup.size >= MEGABYTE else f"{backup.size / 1024:.1f} kB"
