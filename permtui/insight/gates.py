"""What decides beside a node: the game's own rules, another plugin's files, or the player's state."""

from collections.abc import Iterable, Sequence
from enum import StrEnum
from typing import NamedTuple

from permtui.model.problems import Place
from permtui.rules.explanation import Explanation


class Says(StrEnum):
    ALLOWS = "allows"
    REFUSES = "refuses"
    SOMETIMES = "sometimes"
    """It refuses in some places or cases, and the question does not say which is meant."""
    NOTHING = "nothing"
    """It was looked at, and has no say here."""
    HIDES = "hides"
    """It does not show a prefix or a rank that is set. That refuses nothing."""
    UNKNOWN = "unknown"
    """It may refuse, and permtui cannot read it."""


class Cure(NamedTuple):
    """One way past a gate: a node to set, a command to copy, or a place to open."""

    text: str
    """What it does, as an order: "Make Mira a member of farm"."""
    node: str = ""
    value: bool = True
    command: str = ""
    """Another plugin's command, with its slash. Several are one to a line."""
    place: Place = Place()
    is_bypass: bool = False
    """Whether it lifts far more than this one refusal. Such a cure is never offered first."""


class Gate(NamedTuple):
    """One thing that can stop a player whatever the node, and what it says to this question."""

    kind: str
    """A fixed id for JSON and for tests, such as `spawn-protection`."""
    says: Says
    text: str
    """A whole sentence that gives the cause. A refusal shows it after "REFUSED by <plugin>:"."""
    plugin: str = ""
    """Empty for the game itself."""
    name: str = ""
    """A short label for the chain, such as a region's id. Without one, the kind is shown."""
    place: Place = Place()
    cures: tuple[Cure, ...] = ()
    explanation: Explanation | None = None
    """The answer to the node that the gate asked for, if it asked for one."""
    brief: str = ""
    """A few words for the chain, where the sentence would repeat the label."""

    def only_sometimes(self, where: str = "") -> "Gate":
        """Return a refusal as one that holds only in some place, such as "In farm". Other gates stay as they are."""
        if self.says is not Says.REFUSES:
            return self
        lead = f"{where}, {self.plugin or 'the game'}" if where else self.plugin or "The game"
        brief = f"{where}: {self.text}" if where else self.brief
        return self._replace(says=Says.SOMETIMES, text=f"{lead} refuses: {self.text}", brief=brief)


def first_refusal(gates: Iterable[Gate]) -> Gate | None:
    """Return the gate that stops the player first, if any does."""
    return next((gate for gate in gates if gate.says is Says.REFUSES), None)


def cures_for(gates: Sequence[Gate]) -> list[Cure]:
    """Return the ways past the gates that refuse, or else past those that may. A bypass comes last."""
    stopping = [gate for gate in gates if gate.says is Says.REFUSES]
    stopping = stopping or [gate for gate in gates if gate.says is Says.SOMETIMES]
    return sorted(dict.fromkeys(cure for gate in stopping for cure in gate.cures), key=lambda cure: cure.is_bypass)
