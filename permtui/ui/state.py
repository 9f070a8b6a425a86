"""What the admin is looking at."""

from dataclasses import dataclass, field

from permtui.model.contexts import Contexts, parse_contexts
from permtui.model.entries import Layer
from permtui.model.errors import InputError
from permtui.model.expectations import Expectation
from permtui.model.permissions import parse_topic
from permtui.model.problems import Problem
from permtui.present.lines import Jump
from permtui.rules.explanation import Question


@dataclass
class ViewState:
    subject: str = ""
    permission: str = ""
    """As typed, like the contexts."""
    contexts: str = ""
    op: bool | None = None
    layer: Layer = Layer.PERSISTENT
    """The one that edits go to."""
    trail: list[tuple[Jump, str]] = field(default_factory=list)
    """Where jumps started, each with the id of the widget that had the focus."""
    problems: list[Problem] = field(default_factory=list)
    loose_pins: list[Expectation] = field(default_factory=list)
    """Pinned where expectations.yml cannot be written, and so only until the explorer closes."""

    def typed_contexts(self) -> Contexts:
        """Leaving out a last word that is still being typed."""
        try:
            return parse_contexts(self.contexts)
        except InputError:
            head, _, last = self.contexts.rpartition(" ")
            if "=" in last.rstrip("=") or not last:
                raise
            return parse_contexts(head)

    def question(self) -> Question:
        if not self.subject:
            raise InputError("Pick a subject first.")
        if not self.permission.strip():
            raise InputError("Type a permission first.")
        return Question(self.subject, parse_topic(self.permission), parse_contexts(self.contexts), self.op)
