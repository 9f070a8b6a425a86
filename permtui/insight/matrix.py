"""Ranks against nodes: what each rank has, where it comes from, and where a higher rank lacks what a lower one has.

Ranks that meet the same holders of a node, in the same order, get the same answer, so the rules are asked once:
    shop.buy is named by    default, vip
    default, member         meet default          one question
    vip, mod, admin         meet vip, default     one question
"""

from collections.abc import Iterable, Mapping, Sequence
from enum import StrEnum
from typing import NamedTuple

from permtui.insight.commands.allowances import Allowance, allowance_of, installed_limits
from permtui.insight.known_nodes import KnownNodes
from permtui.insight.search import Query
from permtui.insight.sender import Sender
from permtui.model.contexts import Contexts, contexts_of
from permtui.model.dataset import Rules
from permtui.model.entries import parent_entry
from permtui.model.errors import InputError
from permtui.model.permissions import LIMIT_MARK, Topic
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from permtui.rules.explanation import Cause, Stage
from permtui.rules.holdings import Decision, Situation
from permtui.rules.tracing import cause_of
from permtui.support.pacing import paced
from permtui.support.text import did_you_mean

_MOST_COMPARED = 6_000
"""Beyond this many cells, held nodes are taken to differ, so that the matrix still opens at once."""


class GivenBy(StrEnum):
    OWN = "own"
    INHERITED = "inherited"
    DEFAULT = "default"
    """A plugin's declared default, or a default subject."""
    OPERATOR = "operator"
    """The rank makes its players operators, by auto-op."""


class Below(StrEnum):
    """These are the reasons why one rank counts as lower than another, the surest first."""

    TRACK = "track"
    INHERITANCE = "inheritance"
    WEIGHT = "weight"


class Gap(NamedTuple):
    """A gap is a node that a rank lacks, though a lower one has it."""

    lower: Record
    """A lower rank that has the node."""
    by: Below


class Cell(NamedTuple):
    value: bool | None = None
    origin: GivenBy | None = None
    cause: Cause | None = None
    gap: Gap | None = None
    allowance: Allowance | None = None
    """The number, in the row of a limit. `value` is then whether the rank may have any."""

    @property
    def is_sure_gap(self) -> bool:
        """Return whether a rank below on a track or by inheritance has the node. Weight alone is too weak a sign."""
        return self.gap is not None and self.gap.by is not Below.WEIGHT


class _Rank(NamedTuple):
    record: Record
    situation: Situation
    places: dict[str, int]
    """Each subject's place in its chain."""
    player: Record | None
    """This made-up player has only this rank. It is None where players get no more than their groups give."""
    is_operator: bool


def listed_nodes(known: KnownNodes) -> dict[str, str]:
    """Return every node, whether or not anyone holds it, with the first word of its plugin's name in lower case."""
    whole = (found for found in paced(known.below("")) if not found.node.endswith("."))
    return {found.node: found.plugin.lower().partition(" ")[0] for found in whole}


def matching_nodes(nodes: Mapping[str, str], query: Query) -> list[str]:
    """Return the nodes that the query finds, those that start with it first. A plugin's name finds all of its nodes."""
    fits, text = query.node_test(), " ".join(query.texts)
    found = [node for node, owner in nodes.items() if fits(node) or owner == text]
    return sorted(found, key=lambda node: not node.startswith(text))


class Matrix:
    def __init__(self, engine: Engine, track: str = "", contexts: Contexts = ()) -> None:
        """Take a track's groups in its order, or else every group, the lightest first."""
        self.engine = engine
        self.track = track = track.strip().lower()
        self.contexts = contexts
        ranks = [self._rank(record) for record in _groups(engine, track)]
        if not track:
            ranks.sort(key=lambda rank: (self._weight(rank), len(rank.places), rank.record.id))
        self._ranks = ranks
        self.ranks = [rank.record for rank in ranks]
        self._below = [self._lower_than(rank) for rank in ranks]
        self._holders: dict[str, list[str]] = {}
        self._with_patterns: set[str] = set()
        self._limits = installed_limits(engine.data.plugins)
        self._rows: dict[str, list[Cell]] = {}
        for subject in paced({subject for rank in ranks for subject in rank.places}, 4):
            holdings = engine.ruleset.holdings(engine.data.record(subject))
            for key in holdings.nodes:
                self._holders.setdefault(key, []).append(subject)
            if holdings.patterns or holdings.shorthands:
                self._with_patterns.add(subject)

    def row(self, node: str) -> Sequence[Cell]:
        """Return the node's cell for each of `ranks`."""
        cells = self._rows.get(node)
        if cells is None:
            is_limit = node.startswith(LIMIT_MARK) and node.removeprefix(LIMIT_MARK) in self._limits
            cells = self._rows[node] = self._numbers(node) if is_limit else self._with_gaps(self._answers(node))
        return cells

    def with_limits(self, nodes: Sequence[str], text: str) -> list[str]:
        """Return the nodes after a row for each limit that they set or spend, or that the text names."""
        shown = set(nodes)
        rows = [
            LIMIT_MARK + name
            for name, limit in self._limits.items()
            if (text and (LIMIT_MARK + name).startswith(text.strip().lower()))
            or not shown.isdisjoint(limit.spent_by)
            or any(node.startswith(limit.stem) for node in shown)
        ]
        return [*rows, *nodes]

    def interest(self, nodes: Iterable[str]) -> dict[str, int]:
        """Return 2 for each node that a rank holds and on which the ranks differ, and 1 for the other held ones."""
        held = [node for node in nodes if node in self._holders]
        compared = held[: _MOST_COMPARED // max(1, len(self.ranks))]
        alike = {node for node in paced(compared, 4) if len({cell.value for cell in self.row(node)}) == 1}
        return {node: 1 if node in alike else 2 for node in held}

    def has_gap(self, node: str) -> bool:
        return any(cell.is_sure_gap for cell in self.row(node))

    def _numbers(self, row: str) -> list[Cell]:
        """Return each rank's limit. A gap is a number below that of a lower rank."""
        limit, cells = self._limits[row.removeprefix(LIMIT_MARK)], []
        for rank in self._ranks:
            allowance = allowance_of(Sender(self.engine, rank.player or rank.record, self.contexts), limit)
            cell = self._answer(rank, Topic(allowance.node)) if allowance.node else Cell()
            is_own = cell.cause is not None and cell.cause.holder == rank.record.id
            cells.append(
                Cell(allowance.exceeds(0), GivenBy.OWN if is_own else cell.origin, cell.cause, None, allowance)
            )
        for at, cell in enumerate(cells):
            if cell.allowance and (number := cell.allowance.value) is not None:
                more = sum(1 << n for n, one in enumerate(cells) if one.allowance and one.allowance.exceeds(number))
                cells[at] = cell._replace(gap=self._gap(at, more))
        return cells

    def _answers(self, node: str) -> list[Cell]:
        keys = self.engine.ruleset.reach(node)
        holders = self._with_patterns.union(*(self._holders.get(key, ()) for key in keys))
        asked: dict[object, Cell] = {}
        cells = []
        for rank in self._ranks:
            met = tuple(sorted(rank.places.keys() & holders, key=rank.places.__getitem__))
            alike = (met, rank.situation.active, rank.is_operator)
            cell = asked.get(alike) or asked.setdefault(alike, self._answer(rank, Topic(node)))
            is_own = cell.origin is GivenBy.INHERITED and cell.cause is not None and cell.cause.holder == rank.record.id
            cells.append(cell._replace(origin=GivenBy.OWN) if is_own else cell)
        return cells

    def _answer(self, rank: _Rank, topic: Topic) -> Cell:
        engine = self.engine
        decision = engine.ruleset.decide(rank.record, topic, rank.situation)
        if rank.player and (decision is None or decision.stage is not Stage.EXACT):
            decision = _for_players(engine.ruleset.decide(rank.player, topic, rank.situation)) or decision
        if decision is None:
            return Cell()
        cause = cause_of(decision, rank.record, engine.rules)
        if decision.held and decision.held.record.collection != "defaults":
            return Cell(bool(decision.value), GivenBy.INHERITED, cause)
        declared = decision.declaration
        by_op = rank.is_operator and (declared is None or declared.holds_for(False) != declared.holds_for(True))
        return Cell(bool(decision.value), GivenBy.OPERATOR if by_op else GivenBy.DEFAULT, cause)

    def _with_gaps(self, cells: list[Cell]) -> list[Cell]:
        granted = sum(1 << at for at, cell in enumerate(cells) if cell.value)
        for at, cell in enumerate(cells if granted else ()):
            if not cell.value:
                cells[at] = cell._replace(gap=self._gap(at, granted))
        return cells

    def _gap(self, at: int, having: int) -> Gap | None:
        """Return a rank below this one that is among `having`, which has a bit for each column."""
        gaps = (
            Gap(self.ranks[found.bit_length() - 1], by) for by, lower in self._below[at] if (found := lower & having)
        )
        return next(gaps, None)

    def _rank(self, record: Record) -> _Rank:
        engine = self.engine
        situation = engine.situation(record, self.contexts)
        chain = engine.ruleset.chain(record, situation)
        places = {visit.holdings.record.id: at for at, visit in enumerate(chain)}
        if engine.rules is not Rules.LUCKPERMS or not engine.data.settings.platform.traits.operator_stage:
            return _Rank(record, situation, places, None, False)
        # A parent with no contexts may be switched off by the config, so the player has the rank here too.
        links = (parent_entry(record.id), parent_entry(record.id, contexts_of(situation.active)))
        player = Record(f"user:of {record.id}", persistent=links, primary_group=record.identifier)
        return _Rank(record, situation, places, player, bool(engine.ruleset.is_operator(player, situation)))

    def _lower_than(self, rank: _Rank) -> list[tuple[Below, int]]:
        """Return the ranks below this one for each reason, as a bit for each column."""
        name, tracks = rank.record.identifier, self.engine.data.tracks
        ladders = [tracks[self.track]] if self.track else [groups for groups in tracks.values() if name in groups]
        earlier = {f"group:{group}" for groups in ladders for group in groups[: groups.index(name)]}

        def bits(chosen: Sequence[bool]) -> int:
            return sum(is_chosen << at for at, is_chosen in enumerate(chosen))

        lower = [(Below.TRACK, bits([other.record.id in earlier for other in self._ranks]))]
        if not self.track:
            lower.append((Below.INHERITANCE, bits([other.record.id in rank.places for other in self._ranks])))
            weight = self._weight(rank)
            lower.append((Below.WEIGHT, bits([self._weight(other) < weight for other in self._ranks])))
        return lower

    def _weight(self, rank: _Rank) -> int:
        return self.engine.ruleset.weight(rank.record) or 0


def _groups(engine: Engine, track: str) -> list[Record]:
    data = engine.data
    if not track:
        return data.groups()
    if track not in data.tracks:
        raise InputError(f'No track is called "{track}".{did_you_mean(track, data.tracks)}')
    return [record for group in dict.fromkeys(data.tracks[track]) if (record := data.find(f"group:{group}"))]


def _for_players(decision: Decision | None) -> Decision | None:
    """Return the decision if only players get it.

    A plugin's own "no" counts as not set, unless it overturns a grant.
    """
    is_theirs = decision is not None and decision.stage in (Stage.DECLARED, Stage.OPERATOR)
    return decision if decision and is_theirs and (decision.value or decision.overturned) else None
