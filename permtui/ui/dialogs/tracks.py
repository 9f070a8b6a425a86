"""Every track with its groups, changed in place."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import ClassVar, NamedTuple, Protocol

from textual import on
from textual.binding import Binding, BindingType

from permtui.editing.tracks import is_group
from permtui.present.lines import Row, say
from permtui.rules.engine import Engine
from permtui.ui.dialogs.dialog import Choice, ListDialog
from permtui.ui.widgets.rows import Rows


class TrackRow(NamedTuple):
    track: str
    group: str = ""
    """Empty on the track's own row."""


class TrackEdits(Protocol):
    def create(self) -> None: ...
    def rename(self, track: str) -> None: ...
    def delete(self, track: str) -> None: ...
    def add_group(self, track: str, position: int) -> None: ...
    def move_group(self, track: str, group: str, position: int) -> None: ...
    def remove_group(self, track: str, group: str) -> None: ...


class TracksDialog(ListDialog):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("shift+up", "pick('K')", "Move the group up"),
        Binding("shift+down", "pick('J')", "Move the group down"),
    ]

    def __init__(self, engine: Callable[[], Engine], edits: TrackEdits, track: str) -> None:
        super().__init__("Tracks, the lowest group first", snug=True)
        self._engine, self._edits, self._first = engine, edits, TrackRow(track)

    def on_mount(self) -> None:
        self._list(self._first)

    def data_changed(self) -> None:
        """List the tracks again. The cursor goes to what is new, or else stays with its row."""
        known = {row.target for row in self.rows.rows}
        new = (row.target for row in self._rows() if row.target and row.target not in known)
        self._list(next(new, self.rows.target))

    @on(Rows.Moved)
    def _offer_keys(self) -> None:
        self.offer(*self.current_choices())

    def current_choices(self) -> Sequence[Choice]:
        at, edits = self.rows.target, self._edits
        last = [Choice("new-subject", "new track", edits.create), self.command("undo", "undo")]
        if not isinstance(at, TrackRow):
            return last
        groups = self._engine().data.tracks.get(at.track, ())
        position = groups.index(at.group) + 1 if at.group in groups else len(groups)
        of_track = [
            Choice("rename", "rename track", partial(edits.rename, at.track)),
            Choice("delete-subject", "delete track", partial(edits.delete, at.track)),
        ]
        of_group = [
            Choice("K", "up", partial(edits.move_group, at.track, at.group, max(1, position - 1))),
            Choice("J", "down", partial(edits.move_group, at.track, at.group, min(len(groups), position + 1))),
            Choice("unset", "take off", partial(edits.remove_group, at.track, at.group)),
        ]
        add = Choice("add-permission", "add group", partial(edits.add_group, at.track, position + 1))
        return [add, *([*of_group, *last, *of_track] if at.group else [*of_track, *last])]

    def _list(self, wanted: object) -> None:
        rows = list(self._rows()) or [say("There are no tracks. A track lists the ranks to be promoted through.")]
        self.show([*rows, Row([])])
        targets = [row.target for row in rows]
        if wanted and wanted in targets:
            self.rows.move_to(targets.index(wanted))
        self._offer_keys()

    def _rows(self) -> Iterator[Row]:
        engine = self._engine()
        for track, groups in sorted(engine.data.tracks.items()):
            short = "  needs two groups before anyone can move along it" if len(groups) < 2 else ""
            yield Row([(track, "bold"), (short, "dim")], TrackRow(track))
            width = max(map(len, groups), default=0)
            for position, group in enumerate(groups, 1):
                weight = engine.ruleset.weight(engine.data.record(f"group:{group}"))
                note = ("" if weight is None else f"weight {weight}", "dim")
                note = note if is_group(engine.data, group) else ("there is no such group", "denied")
                yield Row([(f"{position:4} ", "dim"), (group.ljust(width + 2), ""), note], TrackRow(track, group))
