"""A question, and everything that led to its answer."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from permtui.model.contexts import Contexts
from permtui.model.dataset import ActiveContext, Rules
from permtui.model.descriptions import Description
from permtui.model.entries import Entry, Layer
from permtui.model.permissions import Topic
from permtui.model.problems import Place, Problem

BESIDE_THE_NODE = "game"
"""The layer of a cause that is no entry, such as a region. Its title says what decided."""


class Question(NamedTuple):
    subject: str
    topic: Topic
    contexts: Contexts = ()
    op: bool | None = None
    """Overrides what the data says of operator status."""


class Stage(StrEnum):
    EXACT = "exact"
    CHILDREN = "children"
    REGEX = "regex"
    WILDCARD = "wildcard"
    PARENT_NODE = "parent node"
    FALLBACK = "fallback"
    DEFAULT_SUBJECTS = "default subjects"
    DECLARED = "declared default"
    OPERATOR = "operator"
    OPTION = "option"


class Fate(StrEnum):
    DECIDES = "decides"
    LOSES = "loses"
    NEEDS_CONTEXT = "needs-context"
    EXPIRED = "expired"
    EXCLUDED = "excluded"
    """A setting keeps it from counting."""
    IGNORED = "ignored"
    MISSING = "missing"
    """A parent that does not exist."""


@dataclass(frozen=True, slots=True)
class Cause:
    """A cause says what decided. Besides a subject's layers, `layer` can be `declared`, `operator` or `derived`."""

    holder: str
    layer: str
    node: str
    contexts: Contexts = ()
    file: str | None = None
    line: int | None = None
    stage: str = Stage.EXACT
    path: tuple[str, ...] = ()
    """For a child permission, the bundles that lead down to it."""
    title: str = ""
    """The holder, by name where it has one."""
    entry: Entry | None = None

    @property
    def holder_name(self) -> str:
        """Return the holder's title without `group:` or `user:`."""
        return (self.title or self.holder).removeprefix("group:").removeprefix("user:")

    @property
    def place(self) -> Place:
        return Place(self.file or "", self.line or 0)


class Loss(StrEnum):
    """The ways of losing that a hint has more to say about."""

    ASKED_LATER = "asked-later"
    LESS_EXACT = "less-exact"
    OVERTURNED = "overturned"
    """By a plugin's default denial."""


class Lost(NamedTuple):
    """This says why an entry that matches and applies does not decide."""

    reason: str
    loss: Loss | None = None
    fate: Fate = Fate.LOSES


LESS_EXACT = Lost("less exact", Loss.LESS_EXACT)


class Match(NamedTuple):
    entry: Entry
    place: Place
    fate: Fate
    reason: str
    loss: Loss | None = None


class Step(NamedTuple):
    """A step has the matching entries in one layer of one subject."""

    holder: str
    title: str
    layer: Layer
    depth: int
    weight: int | None
    entries: tuple[Match, ...]
    skipped_parents: tuple[Match, ...]
    via: str = ""
    """The subject whose parent it was reached as; empty for the one asked and its own parents."""


class GameAnswer(NamedTuple):
    """A game answer says in one line where the game does not simply follow LuckPerms' answer."""

    text: str
    allows: bool | None = None
    """What the game does; None if the files cannot tell."""
    general: bool = False
    """True of any such question on this server, and so no finding about this one."""
    unsure: bool = False
    """Whether LuckPerms' own answer for the real player may be another."""


@dataclass(frozen=True, slots=True)
class Explanation:
    """An explanation is the answer to a question, with its cause and the steps that led there."""

    question: Question
    title: str
    rules: Rules
    value: bool | str | None
    """True, False or None for a permission; the text or None for an option."""
    cause: Cause | None
    contexts: tuple[ActiveContext, ...]
    steps: tuple[Step, ...] = ()
    stages: tuple[Stage, ...] = ()
    """LuckPerms' look-up stages, in the order tried."""
    operator: bool | None = None
    """None where operator status plays no part."""
    description: Description | None = None
    notes: tuple[str, ...] = ()
    doubts: tuple[Problem, ...] = ()
    """Files that this answer depends on and that cannot be read."""
    game: GameAnswer | None = None
    reason: str = ""
    """How a prefix, a suffix or the primary group was chosen."""

    @property
    def granted(self) -> bool:
        return self.value is True
