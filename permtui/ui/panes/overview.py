"""The server as a whole: its ranks, recent denials, what runs out soon and the worst problems."""

import time
from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar

from permtui.insight.membership import Expiring, Headcount
from permtui.insight.rank_tree import rank_tree
from permtui.insight.wording import label_of
from permtui.model.actions import Action
from permtui.model.entries import Layer
from permtui.model.problems import Problem, Severity
from permtui.present.clock import from_now
from permtui.present.columns import Column
from permtui.present.lines import Jump, Line, Row, plain
from permtui.present.problems import problem_owner
from permtui.rules.engine import Engine
from permtui.ui.panes.ranks_rows import rank_rows
from permtui.ui.state import More, Noticed, Refused
from permtui.ui.widgets.columns import GAP, in_columns
from permtui.ui.widgets.fitting import fitted, laid_out, width_of

if TYPE_CHECKING:
    from permtui.insight.denials import Denial

T = TypeVar("T")
_FEWEST_RANKS = 6
_MOST_ROWS = 1_000
_MOST_LINES_EACH = 3
_MOST_OPERATORS = 20
_SHORTEST_SENTENCE = 12


class OverviewNews(NamedTuple):
    """News is what the background has found out for the overview."""

    headcount: Headcount | None = None
    denials: "Sequence[Denial]" = ()
    problems: Sequence[Problem] = ()
    notices: Sequence[Noticed] = ()
    actions: Sequence[Action] = ()
    failures: tuple[str, ...] = ()
    no_denials: str = ""
    """What to say in their place, once a log has been read."""


class _Section(NamedTuple, Generic[T]):
    title: str
    items: Sequence[T]
    columns: Sequence[Column[T]]
    sentence: Callable[[T], Line] = lambda _: []
    command: str = ""
    """What lists them all."""
    target: Callable[[T], object] = lambda item: item
    brief: Sequence[Column[T]] = ()
    """These take the place of `columns` where the sentences must not be cut, and a line each is all that fits."""


def overview_rows(engine: Engine, news: OverviewNews, width: int, height: int, unfolded: bool) -> list[Row]:
    """Return the overview's rows.

    The start of every section is in sight, unless `unfolded`. Sentences wrap where the height allows.
    """
    ranks = rank_tree(engine)
    failures = [
        row for text in news.failures for row in _wrapped([("! ", "denied bold"), (text, "denied")], text, width)
    ]
    quiet = [Row([]), _summary("Refused lately", news.no_denials, "denials")]
    fewest = max(2, height // 7)
    for most, wraps in (
        (2 * fewest, True),
        (fewest + 1, True),
        (2 * fewest, False),
        (fewest + 1, False),
        (fewest, False),
    ):
        below = quiet[:] if news.no_denials and not news.denials else []
        for section in _sections(engine, news):
            below += _section_rows(section, _MOST_ROWS if unfolded and not section.command else most, width, wraps)
        room = height - len(below) - len(failures) - 1
        if len(ranks) <= room:
            break
    room = _MOST_ROWS if unfolded else max(_FEWEST_RANKS, room)
    shown = ranks if len(ranks) <= room else ranks[: room - 1]
    title = "Ranks" if engine.data.origin.is_luckperms else "Groups"
    rows = rank_rows(engine, shown, news.headcount, title, width) if ranks else [Row([("No groups yet.", "dim")])]
    rows = [*failures, *rows, *_more(len(ranks) - len(shown), ""), *below]
    gaps = [at for at, row in enumerate(rows) if not row.line]
    for at in [] if unfolded else gaps[::-1][: max(0, len(rows) - height)]:
        del rows[at]
    for extra in _extras(engine, news, width):
        rows += extra if len(rows) + len(extra) <= height else ()
    return rows


def _extras(engine: Engine, news: OverviewNews, width: int) -> Iterator[list[Row]]:
    """Yield the sections that are shown only if lines are left over."""
    data = engine.data
    if notes := [problem for problem in news.problems if problem.severity is Severity.INFO]:
        heading = [("Notes", "bold"), (f" ({len(notes):,})", "dim"), (f"  {notes[0].name}".rstrip(), "")]
        yield [Row([]), Row([*heading, (f"  {notes[0].message}", "dim")], notes[0])]
    if data.operators:
        known = filter(None, map(data.players.at_hand().get, islice(data.operators, _MOST_OPERATORS)))
        names = sorted((record.short_title for record in known), key=str.lower)
        rest = len(data.operators) - len(names)
        others = [f"{rest:,} more" if names else f"{rest:,}"] if rest else []
        yield [Row([]), _summary("Operators", ", ".join([*names, *others]), "audit")]
    if news.actions:
        from permtui.present.clock import when_text
        from permtui.present.lists.history import action_subject_cell

        columns: list[Column[Action]] = [
            Column("", lambda action: when_text(action.time) if action.time else "", "dim", whole=True),
            Column("", lambda action: action.actor),
            Column("", lambda action: action_subject_cell(data, action)),
            Column("", lambda action: action.brief, "dim"),
        ]
        lines = in_columns(columns, news.actions, width)[1]
        yield [
            Row([]),
            Row([("Changed lately", "bold")]),
            *(Row(line, More("history", at)) for at, line in enumerate(lines)),
        ]


def _summary(title: str, text: str, command: str) -> Row:
    return Row([(title, "bold"), (f"  {text}", "dim")], More(command))


def _sections(engine: Engine, news: OverviewNews) -> list[_Section[Any]]:
    expiry: list[Column[Expiring]] = [
        Column("", lambda one: one.record.short_title, "bold"),
        Column("", lambda one: label_of(engine.data, one.entry)),
        Column("", lambda one: from_now(one.entry.expiry, engine.now), "warning", whole=True),
    ]
    notice: list[Column[Noticed]] = [
        Column("", lambda notice: time.strftime("%H:%M", time.localtime(notice.time)), "dim")
    ]
    grave = [problem for problem in news.problems if problem.severity is not Severity.INFO]
    grave.sort(key=lambda problem: problem.severity is not Severity.ERROR)
    return [
        *([_denials(news.denials)] if news.denials else []),
        _Section(
            "Runs out this week",
            news.headcount.expiring if news.headcount else (),
            expiry,
            command="expiring",
            target=_jump,
        ),
        _Section("Problems", grave, [], _problem_line, "problems"),
        _Section("Notices", news.notices, notice, lambda notice: [(notice.text, "")]),
    ]


def _denials(denials: "Sequence[Denial]") -> "_Section[Denial]":
    from permtui.present.clock import when_text
    from permtui.present.lists.denials import answer_cell, asked_cell, reason_cell

    columns: list[Column[Denial]] = [
        Column("", lambda denial: when_text(denial.seen.last), "dim"),
        Column("", lambda denial: denial.name, "bold"),
        Column("", asked_cell, whole=True),
        Column("", answer_cell),
    ]
    brief = [
        columns[1],
        Column("", lambda denial: [answer_cell(denial)[0], (" ", ""), *asked_cell(denial)], whole=True),
    ]
    return _Section("Refused lately", denials, columns, reason_cell, "denials", Refused, brief)


def _section_rows(section: _Section[T], most: int, width: int, wraps: bool) -> list[Row]:
    if not section.items:
        return []
    items = section.items[: most + 1] if len(section.items) == most + 1 else section.items[:most]
    rows = [Row([]), Row([(section.title, "bold"), (f" ({len(section.items):,})", "dim")])]
    sentences = list(map(section.sentence, items))

    def joined(columns: Sequence[Column[T]]) -> tuple[list[Line], list[Line]]:
        heads = in_columns(columns, items, width)[1]
        return heads, [
            [*head, (" " * GAP * bool(head), ""), *rest] for head, rest in zip(heads, sentences, strict=True)
        ]

    heads, lines = joined(section.columns)
    is_too_wide = max(map(width_of, lines)) > width
    if is_brief := bool(is_too_wide and section.brief and not wraps):
        heads, lines = joined(section.brief)
    for head, sentence, line, target in zip(heads, sentences, lines, map(section.target, items), strict=True):
        if is_brief:
            rows += _wrapped(line, target, width)
        elif not (wraps and is_too_wide):
            rows.append(Row(line if width - width_of(head) > _SHORTEST_SENTENCE else head, target))
        elif len(section.columns) > 1:
            rows += [
                Row(head, target),
                *(_wrapped([(" " * GAP, ""), *sentence], None, width) if plain(sentence) else ()),
            ]
        else:
            rows += _wrapped(line, target, width)
    return [*rows, *_more(len(section.items) - len(items), section.command)]


def _wrapped(line: Line, target: object, width: int) -> list[Row]:
    lines = laid_out(Row(line, wrap=GAP), width)
    if len(lines) > _MOST_LINES_EACH:
        lines[_MOST_LINES_EACH - 1 :] = [fitted([*lines[_MOST_LINES_EACH - 1], (" ", "")], width)]
    return [Row(one, None if at else target) for at, one in enumerate(lines)]


def _jump(one: Expiring) -> Jump:
    return Jump(one.record.id, Layer.PERSISTENT, one.entry.meaning)


def _more(count: int, command: str) -> list[Row]:
    return [Row([(f"… and {count:,} more", "dim")], More(command))] if count else []


def _problem_line(problem: Problem) -> Line:
    flag = ("! ", "denied bold" if problem.severity is Severity.ERROR else "warning bold")
    owner = problem_owner(problem)
    return [flag, (f"{owner}  " if owner else "", "bold"), (problem.message, "")]
