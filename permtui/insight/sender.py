"""The player or group that a question is about, as a plugin sees them."""

from dataclasses import dataclass

from permtui.model.contexts import Contexts
from permtui.model.permissions import Topic
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from permtui.rules.explanation import Explanation, Question


@dataclass(frozen=True)
class Sender:
    """A sender is a subject in its contexts, of whom any node can be asked."""

    engine: Engine
    record: Record
    contexts: Contexts = ()
    op: bool | None = None
    steps: bool = False
    """Whether each explanation has its chain."""

    @property
    def name(self) -> str:
        return self.record.short_title

    @property
    def uuid(self) -> str:
        """Return the player's UUID, or nothing for a group."""
        return self.record.identifier if self.engine.data.is_player(self.record.id) else ""

    @property
    def world(self) -> str:
        """Return the world that the question names, or else the server's main world."""
        named = (value for key, value in self.contexts if key == "world")
        return next(named, self.engine.data.server.level_name).lower()

    def is_named(self, name: str) -> bool:
        return bool(self.uuid) and name in (self.record.name.lower(), self.uuid)

    def explain(self, key: str, is_option: bool = False) -> Explanation:
        question = Question(self.record.id, Topic(key, is_option), self.contexts, self.op)
        return self.engine.explain(question, self.steps)

    def value(self, key: str, is_option: bool = False) -> bool | str | None:
        return self.engine.value(self.record, Topic(key, is_option), self.contexts, self.op)

    def holds(self, node: str) -> bool:
        return self.value(node) is True

    def other(self, name: str) -> "Sender | None":
        """Return the player whom an argument names, taken to be in the same place."""
        if self.is_named(name):
            return self
        data = self.engine.data
        records = [data.record(subject) for subject in data.players.named(name, thorough=False)]
        return next((Sender(self.engine, record, self.contexts) for record in records if not record.mark), None)
