"""A record's entries, arranged for look-up."""

from collections.abc import Iterable
from typing import NamedTuple

from permtui.model.contexts import Pair
from permtui.model.dataset import ActiveContext
from permtui.model.descriptions import Declaration
from permtui.model.entries import Entry, Kind, Layer
from permtui.model.permissions import is_pattern, is_shorthand
from permtui.model.problems import Problem
from permtui.model.subjects import Record
from permtui.rules.explanation import Stage


class Held(NamedTuple):
    entry: Entry
    record: Record
    layer: Layer


class Holdings:
    """Holdings index one subject's entries in order of precedence.

    Each look-up checks contexts, expiry and settings itself.

    Each look-up checks contexts, expiry and settings itself.

    Each look-up checks contexts, expiry and settings itself.
    """

    __slots__ = ("nodes", "options", "parents", "patterns", "record", "shorthands")

    def __init__(self, record: Record, ordered: Iterable[Held]) -> None:
        self.record = record
        self.nodes: dict[str, list[Held]] = {}
        self.options: dict[str, list[Held]] = {}
        self.parents: list[Held] = []
        self.patterns: list[Held] = []
        self.shorthands: list[Held] = []
        for held in ordered:
            entry = held.entry
            if entry.kind is Kind.PERMISSION:
                self.nodes.setdefault(entry.key, []).append(held)
                if is_pattern(entry.key):
                    self.patterns.append(held)
                elif is_shorthand(entry.key):
                    self.shorthands.append(held)
                continue
            self.nodes.setdefault(entry.node.lower(), []).append(held)
            if entry.kind is not Kind.PARENT:
                self.options.setdefault(entry.key, []).append(held)
            elif entry.value:
                self.parents.append(held)


class Visit(NamedTuple):
    holdings: Holdings
    depth: int = 0
    child: str = ""
    """Whose parent it was reached as; empty for a root and its own parents."""


class Situation(NamedTuple):
    active: frozenset[Pair] = frozenset()
    op: bool | None = None
    sources: tuple[ActiveContext, ...] = ()
    doubts: tuple[Problem, ...] = ()


class Decision(NamedTuple):
    value: bool | str
    stage: Stage
    held: Held | None = None
    key: str = ""
    """The key that was found, which a shorthand entry only expands to."""
    path: tuple[str, ...] = ()
    declaration: Declaration | None = None
    overturned: Held | None = None
    parts: tuple[Held, ...] = ()
    """Every entry that goes into a stacked prefix or suffix."""
    note: str = ""
    within: Stage | None = None
    """The stage that matched inside a default subject."""


_USUAL_ORDER = (Layer.TRANSIENT, Layer.PERSISTENT)


def layer_order(subject: str) -> tuple[Layer, ...]:
    """Return the layers in the order that they are asked.

    For default subjects, what is stored beats what plugins register.
    """
    return _USUAL_ORDER[::-1] if subject.startswith("defaults:") else _USUAL_ORDER
