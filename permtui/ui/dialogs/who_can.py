"""The list of everyone who is granted a permission, or may run a command."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from permtui.insight.commands.command import Command
from permtui.insight.players.who_can import Grant, Grantee, WhoCan
from permtui.model.contexts import contexts_of, in_contexts, show_contexts
from permtui.present.causes import grant_label
from permtui.present.columns import Column
from permtui.present.commands import step_row
from permtui.present.entries import short_place
from permtui.present.lines import Jump, Row, say
from permtui.present.who_can import where_text, worded
from permtui.rules.engine import Engine
from permtui.rules.explanation import Question
from permtui.support.pacing import paced
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.subject_column import subject_cell
from permtui.ui.dialogs.table_dialog import TableDialog
from permtui.ui.jobs import Breathe
from permtui.ui.view import ExplorerView
from permtui.ui.widgets.table import Table

_MOST_GRANTEES = 60_000


class _Words(NamedTuple):
    where: str
    by: str
    place: str


class _Found(NamedTuple):
    grantees: list[Grantee]
    words: dict[int, _Words]
    notes: list[Row]


class WhoCanList(TableDialog[Grantee]):
    def __init__(self, view: ExplorerView, question: Question, command: Command | None = None) -> None:
        self._view = view
        self._engine = view.workspace.engine
        self._question = question
        self._command = command
        self._words: dict[int, _Words] = {}
        columns: list[Column[Grantee]] = [
            Column(
                "who",
                lambda one: subject_cell(self._engine.data, one[0]),
                key=lambda one: one[0].short_title.lower(),
                whole=True,
            ),
            Column("where", lambda one: self._words_for(one[1]).where, "warning"),
            Column("by", lambda one: self._words_for(one[1]).by),
            Column("file", lambda one: self._words_for(one[1]).place, "accent", rank=1),
        ]
        table = Table(
            columns,
            "holder",
            empty=f"No one can. Esc, then {view.key('fix')} suggests how to grant it.",
            identity=lambda one: one[0].id,
            stands_for=lambda one: one[0].id,
            text=lambda one: f"{one[0].title} {' '.join(self._words_for(one[1])[:2])}",
        )
        what = f"can run /{command.label}" if command else f"has {question.topic}"
        where = in_contexts(question.contexts)
        super().__init__(f"Who {what}{where}", table)

    def on_mount(self) -> None:
        self.work_out(partial(self._search, self._engine), self._found)

    def data_changed(self) -> None:
        if self._engine is not self._view.workspace.engine:
            self._engine = self._view.workspace.engine
            self.work_out(partial(self._search, self._engine), self._found)

    def choices(self, item: Grantee | None) -> Sequence[Choice]:
        edits = [self.command("marked", "edit the marked")] if self.table.marks else []
        return [Choice("Enter", "explain", partial(self._explain, item)), *edits] if item else []

    def _search(self, engine: Engine, breathe: Breathe) -> _Found:
        search = WhoCan(engine, self._command or self._question.topic, self._question.contexts, breathe)
        grantees = list(search)
        breathe()
        keys = [
            f"{bool(grant.only_in):d}{record.id.startswith('user:'):d}{record.name or record.id}".lower()
            for record, grant in paced(grantees)
        ]
        listed = [grantees[at] for at in sorted(range(len(keys)), key=keys.__getitem__)[:_MOST_GRANTEES]]
        more = len(grantees) - len(listed)
        notes = [
            *([step_row(self._command)] if self._command else []),
            *(say(f"! Unreliable: {fault}", "denied") for fault in search.faults[:3]),
            *([say(search.caveat, "warning")] if search.caveat else []),
            *([say(f"{more:,} more are left out: permtui who-can lists them all.", "dim")] if more else []),
        ]
        return _Found(listed, worded(listed, self._word), notes)

    def _word(self, grant: Grant) -> _Words:
        cause = grant.cause
        by = grant_label(self._engine.data, cause, self._question.topic.key)
        return _Words(where_text(grant), by, short_place(cause.place))

    def _words_for(self, grant: Grant) -> _Words:
        """Those of the last search's grants are not kept, and a few may still be on screen."""
        return self._words.get(id(grant)) or self._word(grant)

    def _found(self, found: _Found) -> None:
        self._words = found.words
        self.set_notes(found.notes)
        self.table.load(found.grantees)

    def _explain(self, item: Grantee) -> None:
        view, (record, grant) = self._view, item
        if grant.only_in:
            there = show_contexts(contexts_of([*self._question.contexts, *grant.only_in[0]]))
            asked = view.state.permission or str(self._question.topic)
            self.leave_and(partial(view.explain, record.id, asked, there))
        elif view.state.permission:
            self.leave_and(partial(view.jump, Jump(record.id), view.why.rows))
        else:
            self.leave_and(partial(view.explain, record.id, str(self._question.topic)))
