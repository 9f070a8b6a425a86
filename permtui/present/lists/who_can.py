"""The list of everyone who is granted a permission, or may run a command."""

from collections.abc import Callable
from typing import TypeVar

from permtui.insight.commands.command import Command
from permtui.insight.players.who_can import Grant, Grantee, WhoCan
from permtui.model.contexts import Contexts, contexts_of, show_contexts
from permtui.model.dataset import Dataset
from permtui.model.permissions import Topic
from permtui.model.subjects import Record
from permtui.present.columns import Column
from permtui.present.commands import step_row
from permtui.present.entries import cause_text, grant_label, needs_operator, short_place
from permtui.present.lines import say
from permtui.present.lists.listing import Listing, Why, subject_cell
from permtui.rules.engine import Engine
from permtui.rules.explanation import Cause
from permtui.support.pacing import paced
from permtui.support.progress import Progress
from permtui.support.text import counted, listed

T = TypeVar("T")
FEW = 20
"""Up to this many players are named one by one."""
_MOST_LISTED = 60_000
_MOST_WORDED = 20_000


class Crowds:
    """Counts the players who can by their cause, so that a long list can be told in a sentence."""

    def __init__(self, data: Dataset) -> None:
        self._data = data
        self._reason = once_per_grant(lambda grant: reason_text(data, grant.cause))
        self.sizes: dict[str, int] = {}
        """This maps each reason to the number of players who share it."""

    def count(self, record: Record, grant: Grant) -> bool:
        """Count one who can, and return whether their cause is still that of only a few."""
        if grant.only_in or not record.id.startswith("user:"):
            return True
        reason = self._reason(grant)
        size = self.sizes[reason] = self.sizes.get(reason, 0) + 1
        return size <= FEW

    def heading(self, record: Record, grant: Grant) -> str:
        """Return the reason that the player shares with a crowd, or nothing."""
        reason = "" if grant.only_in or not record.id.startswith("user:") else self._reason(grant)
        return reason if self.sizes.get(reason, 0) > FEW else ""

    def everyone(self, search: WhoCan) -> str:
        """Return `everyone` or `everyone but Pip` with the commonest cause, or nothing for a list that is not that."""
        can, cannot = sum(self.sizes.values()), search.players_without
        if can <= FEW or cannot > can // 2:
            return ""
        names = [record.short_title for record in search.first_without[: FEW // 2]]
        more = [f"{cannot - len(names):,} more"] if cannot > len(names) else []
        but = f" but {listed([*names, *more], most=FEW)}" if cannot else ""
        reason, size = max(self.sizes.items(), key=lambda pair: pair[1])
        by = "" if size <= can // 2 else f", by {reason}" if size == can else f", most by {reason}"
        return f"everyone{but}{by}"


def who_can_listing(
    engine: Engine, topic: Topic, command: Command | None, typed: str, contexts: Contexts, progress: Progress
) -> Listing[Grantee]:
    """Work out the explorer's list. `typed` is the node or the command, as the why panel takes it."""
    data, crowds = engine.data, Crowds(engine.data)
    search = WhoCan(engine, command or topic, contexts, progress)
    grantees = list(search)
    keys = []
    for record, grant in paced(grantees):
        crowds.count(record, grant)
        keys.append(f"{bool(grant.only_in):d}{record.id.startswith('user:'):d}{record.name or record.id}".lower())
    shown = [grantees[at] for at in sorted(range(len(keys)), key=keys.__getitem__)[:_MOST_LISTED]]
    more, everyone = len(grantees) - len(shown), crowds.everyone(search)
    where = once_per_grant(where_text)
    by = once_per_grant(lambda grant: grant_label(data, grant.cause, topic.key))

    def question(grantee: Grantee) -> Why:
        record, grant = grantee
        there = show_contexts(contexts_of([*contexts, *grant.only_in[0]])) if grant.only_in else None
        return Why(record.id, typed, there)

    return Listing(
        shown,
        [
            Column(
                "who", lambda one: subject_cell(data, one[0]), key=lambda one: one[0].short_title.lower(), whole=True
            ),
            Column("where", lambda one: where(one[1]), "warning"),
            Column("by", lambda one: by(one[1])),
            Column("file", lambda one: short_place(one[1].cause.place), "accent", rank=1),
        ],
        "holder",
        empty="No one can.",
        faults=search.faults,
        notes=[
            *([step_row(command)] if command else []),
            *([say(f"{everyone[0].upper()}{everyone[1:]}.", "granted bold")] if everyone else []),
            *([say(search.caveat, "warning")] if search.caveat else []),
            *([say(f"{more:,} more are left out: permtui who-can --all lists them.", "dim")] if more else []),
        ],
        opens=question,
        enter="explain",
        identity=lambda one: one[0].id,
        fold=(lambda one: (reason := crowds.heading(*one)) and f"players, by {reason}") if everyone else None,
        starts_folded=bool(everyone),
        stands_for=lambda one: one[0].id,
        text=lambda one: f"{one[0].title} {where(one[1])} {by(one[1])}",
        report=who_can_report(data),
    )


def who_can_report(data: Dataset) -> list[Column[Grantee]]:
    by = once_per_grant(lambda grant: _full_cause(data, grant.cause))
    return [
        Column("who", lambda one: one[0].title),
        Column("only in", lambda one: " or ".join(map(show_contexts, one[1].only_in))),
        Column("by", lambda one: by(one[1])),
        Column("file", lambda one: str(one[1].cause.place)),
    ]


def grant_text(data: Dataset, grant: Grant) -> str:
    """Return what is printed beside a name: where, by what, and in which file."""
    where = f"{where_text(grant)}: " if grant.only_in else ""
    return f"{where}{_full_cause(data, grant.cause)}  {grant.cause.place}".strip()


def crowd_text(reason: str, size: int) -> str:
    return f"{counted(size, 'player'):<24} {reason}"


def reason_text(data: Dataset, cause: Cause) -> str:
    """Return what follows "by" for many players at once."""
    if cause.layer == "declared" and not needs_operator(data, cause):
        return f"{cause.title}'s default"
    return f"their own {cause.node}" if cause.entry and cause.holder.startswith("user:") else grant_label(data, cause)


def where_text(grant: Grant) -> str:
    return f"only in {listed(map(show_contexts, grant.only_in), 'or', most=4)}" if grant.only_in else ""


def once_per_grant(word: Callable[[Grant], T]) -> Callable[[Grant], T]:
    """Remember the answers of `word`. Thousands share a few grants, which are slow to hash but keep their identity."""
    known: dict[int, tuple[Grant, T]] = {}

    def worded(grant: Grant) -> T:
        if (found := known.get(id(grant))) is None:
            if len(known) > _MOST_WORDED:
                known.clear()
            found = known[id(grant)] = (grant, word(grant))  # kept, so that no other grant can take its id
        return found[1]

    return worded


def _full_cause(data: Dataset, cause: Cause) -> str:
    return ("operator status, by " if needs_operator(data, cause) else "") + cause_text(cause)
