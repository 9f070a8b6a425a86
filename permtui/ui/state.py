"""What the admin is looking at."""

from dataclasses import dataclass, field
from enum import Flag, auto
from typing import TYPE_CHECKING, NamedTuple

from permtui.model.contexts import Contexts, parse_contexts
from permtui.model.entries import Layer
from permtui.model.errors import InputError
from permtui.model.expectations import Expectation
from permtui.model.problems import Problem
from permtui.present.lines import Jump
from permtui.rules.explanation import Question

if TYPE_CHECKING:
    from permtui.insight.actions import ActionAnswer
    from permtui.insight.commands.asking import Answer
    from permtui.insight.commands.command import Command
    from permtui.insight.denials import Denial


class Focus(Flag):
    """This says what has the focus, as far as that decides which keys matter."""

    NONE = 0
    # In the tree, with nothing asked.
    OVERVIEW = auto()
    TRACK = auto()
    PLAYER = auto()
    GROUP = auto()
    # On the overview's page.
    PAGE = auto()
    DENIAL = auto()
    # On a plugin's page.
    PLUGIN = auto()
    # In a subject's tabs.
    ENTRIES = auto()
    EFFECTIVE = auto()
    MEMBERS = auto()
    ANCESTORS = auto()
    MARKED_ENTRIES = auto()
    TABS = ENTRIES | EFFECTIVE | MEMBERS | ANCESTORS | MARKED_ENTRIES
    # With something asked.
    ANSWER = auto()
    BESIDE_ANSWER = auto()
    OPTION = auto()
    ACTION = auto()
    CHOICES = auto()
    # In any list.
    MARKED_SUBJECTS = auto()
    FILTER = auto()


class Peek(NamedTuple):
    """A peek is the row under the cursor, which the why panel explains while nothing is typed."""

    text: str
    """A node or a command. Empty for a row that only has a `note`."""
    contexts: Contexts = ()
    note: str = ""


class Asked(NamedTuple):
    """This is what the why panel answers, with a command resolved to its node."""

    typed: Question
    here: Question
    """With the contexts of the player's place too."""
    text: str
    """The node or the command."""
    answer: "Answer"


class Visited(NamedTuple):
    """This is where a jump started, kept for the way back."""

    jump: Jump
    focus: str
    """The id of the widget that had it."""
    overview: bool
    track: str
    plugin: str
    typed: tuple[str, str]
    """The permission and the contexts, for a return to the overview."""


class More(NamedTuple):
    """This row stands for the rest of its list."""

    command: str
    """What lists them all. Without one, the overview itself does."""
    number: int = 0
    """Tells it from others with the same command."""


class Refused(NamedTuple):
    """This row stands for a denial."""

    denial: "Denial"


class Noticed(NamedTuple):
    time: float
    text: str


@dataclass(eq=False, repr=False)
class ViewState:
    """The view's state is what the admin has chosen and typed, which the panes and the keys share."""

    subject: str = ""
    """On the overview or a track's page, the one under the cursor, if any."""
    permission: str = ""
    """As typed, like the contexts."""
    contexts: str = ""
    op: bool | None = None
    layer: Layer = Layer.PERSISTENT
    """The one that edits go to."""
    overview: bool = False
    track: str = ""
    """The one whose page shows."""
    plugin: str = ""
    """The name of the one whose page shows."""
    peek: Peek | None = None
    asked: Asked | None = None
    action: "ActionAnswer | None" = None
    """The answer, in place of `asked`, if the question is an action."""
    unanswered: str = ""
    """Why `asked` is None though something is typed."""
    asked_about: str = ""
    """The subject for whom the admin chose the question. It stays on screen as they go to others."""
    details: bool = False
    pasted: str = ""
    """A list that waits for the form that adds permissions."""
    searched: str = ""
    """What the search opens on, after the admin has left it for one of its entries."""
    trail: list[Visited] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    mended: list[Problem] = field(default_factory=list)
    """Those of the stored data that the unsaved edits do away with."""
    problem_at: Problem | None = None
    """The one that their list is to open on."""
    failures: dict[str, str] = field(default_factory=dict)
    """What has gone wrong in the background and is not right yet, by the work's name."""
    notices: tuple[Noticed, ...] = ()
    """The newest first."""
    loose_pins: list[Expectation] = field(default_factory=list)
    """Pinned where expectations.yml cannot be written, and so only until the explorer closes."""

    @property
    def shows_subject(self) -> bool:
        return not (self.overview or self.track or self.plugin)

    def typed_contexts(self) -> Contexts:
        """Return the typed contexts, leaving out a last word that is still being typed."""
        try:
            return parse_contexts(self.contexts)
        except InputError:
            head, _, last = self.contexts.rpartition(" ")
            if "=" in last.rstrip("=") or not last:
                raise
            return parse_contexts(head)

    def question(self) -> Question:
        """Return the question in the typed contexts only, which is where an edit goes."""
        return self._answered().typed

    def question_here(self) -> Question:
        return self._answered().here

    def command(self) -> "Command | None":
        return self.answer().command

    def answer(self) -> "Answer":
        return self._answered().answer

    def _answered(self) -> Asked:
        if not self.subject:
            typed = self.permission.strip()
            raise InputError("Pick a group or a player first." if typed else "Type a permission or a /command first.")
        parse_contexts(self.contexts)
        if self.asked is None:
            raise InputError(self.unanswered or "Type a permission or a /command first.")
        return self.asked
