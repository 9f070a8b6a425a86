"""Where two subjects' answers differ."""

from collections.abc import Sequence
from functools import partial

from permtui.insight.effective import Difference, EffectiveValue, compare
from permtui.insight.wording import name_of
from permtui.model.contexts import Contexts, in_contexts
from permtui.model.entries import Layer
from permtui.model.permissions import plugin_of
from permtui.present.columns import Column
from permtui.present.compare import no_difference, side, topic_label
from permtui.present.entries import short_place
from permtui.present.lines import Held, Row
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.table_dialog import TableDialog
from permtui.ui.view import ExplorerView
from permtui.ui.widgets.table import Table


class Comparison(TableDialog[Difference]):
    def __init__(self, view: ExplorerView, other: str, contexts: Contexts) -> None:
        self._view = view
        self._engine = view.workspace.engine
        self._subjects = (view.state.subject, other)
        self._contexts = contexts
        self._asked = view.why.explanation.question.topic if view.why.explanation else None
        data = self._engine.data
        self._names = [name_of(data, subject) for subject in self._subjects]
        columns: list[Column[Difference]] = [
            Column("permission", lambda difference: topic_label(data, difference.topic)),
            Column(self._names[0], lambda difference: side(data, difference.one)),
            Column(self._names[1], lambda difference: side(data, difference.other)),
        ]
        table = Table(
            columns,
            "difference",
            empty=no_difference(data, *self._subjects),
            identity=lambda difference: difference.topic,
            plugin=lambda difference: "" if difference.topic.is_option else plugin_of(difference.topic.key),
            stands_for=_deciding_entry,
        )
        where = in_contexts(contexts)
        super().__init__(" and ".join(self._names) + where, table)

    def on_mount(self) -> None:
        self._compare()

    def data_changed(self) -> None:
        if self._engine is not self._view.workspace.engine:
            self._engine = self._view.workspace.engine
            self._compare()

    def choices(self, item: Difference | None) -> Sequence[Choice]:
        if item is None:
            return []
        return [Choice("Enter", "explain", partial(self._explain, item)), self.command("clone", "copy its entry to")]

    def about(self, item: Difference) -> Sequence[Row]:
        return [self._in_full(name, holding) for name, holding in zip(self._names, item[1:], strict=True)]

    def _in_full(self, name: str, holding: EffectiveValue | None) -> Row:
        line = [(f"{name:<{max(map(len, self._names))}}  ", "bold"), *side(self._engine.data, holding)]
        if holding is None:
            return Row(line)
        where = in_contexts(holding.cause.contexts)
        return Row([*line, (where, "dim")], right=[(short_place(holding.cause.place), "accent")], wrap=2)

    def _compare(self) -> None:
        work = partial(compare, self._engine, *self._subjects, self._contexts, self._asked)
        self.fill(lambda _: work())

    def _explain(self, item: Difference) -> None:
        self.leave_and(partial(self._view.ask, str(item.topic)))


def _deciding_entry(difference: Difference) -> Held | None:
    """The other's, which is the one to copy, or else the subject's own."""
    causes = (holding.cause for holding in (difference.other, difference.one) if holding)
    return next((Held(cause.holder, Layer(cause.layer), cause.entry) for cause in causes if cause.entry), None)
