"""The words that the data, the plugins and the server offer for completion."""

from bisect import bisect_left
from itertools import islice, takewhile
from typing import NamedTuple

from permtui.insight.commands.command import Basis, NoNodeError
from permtui.insight.coverage import known_topics, topics_of
from permtui.insight.known_nodes import KnownNodes, NodeBasis, known_nodes
from permtui.model.contexts import show_contexts
from permtui.model.errors import InputError
from permtui.model.permissions import LIMIT_MARK, OPTION_MARK, is_command
from permtui.rules.engine import Engine
from permtui.support.pacing import lazy
from permtui.support.text_index import TextIndex

_MOST_RANKED = 400
_MOST_PLAYERS = 5_000


class Suggestion(NamedTuple):
    text: str
    description: str = ""
    node: str = ""
    """What to ask about for the subject's present answer. Empty for a stem, and for a command with no node."""


class Vocabulary:
    """The words that can be completed, each list sorted and built on first use.

    With `wait`, it reads the jars' code.
    """

    def __init__(self, engine: Engine, wait: bool = False) -> None:
        self._engine = engine
        self._wait = wait

    def prepare(self) -> None:
        """Build the long lists now, rather than at the first key."""
        # Commands go first: they read the plugin.yml files, whose nodes the topics then have.
        _ = self.commands.text_index, self.topics.text_index, self.contexts

    def suggestions(self, typed: str, most: int = 8) -> list[Suggestion]:
        """Complete a node, an option or a command: first those that start with the text, then those that hold it."""
        typed = typed.lstrip().lower()
        if not is_command(typed):
            topics = map(self._of_topic, self.topics.completions(typed, most)) if typed else ()
            return [*(one for one in self._limits if len(typed) > 1 and one.text.startswith(typed)), *topics][:most]
        if " " in typed:
            start, _, last = typed.rpartition(" ")
            words = [word for word in self._subcommands(start) if word.startswith(last)]
            return [self._of_command(f"{start} {word}") for word in words[:most]]
        return [self._of_command(f"/{label}") for label in self.commands.completions(typed[1:], most)]

    def knows(self, typed: str) -> bool:
        """Return whether this is a whole node, option or command, rather than perhaps the start of one."""
        typed = typed.strip().lower()
        if is_command(typed):
            start, _, last = typed.rpartition(" ")
            if start and (words := self._subcommands(start)) and any(word.startswith(last) for word in words):
                return last in words
            return self.commands.has(typed[1:].partition(" ")[0].rpartition(":")[2])
        return (not typed.endswith(".") and self.topics.has(typed)) or any(one.text == typed for one in self._limits)

    @lazy
    def topics(self) -> "Words":
        """Return the permissions and stems, and the options as `option:<key>`."""
        data = self._engine.data
        words = {str(topic) for topic in known_topics(self._engine)}
        words.update(self._known.names)
        words.update(description.id.lower().partition("<")[0] for description in data.descriptions)
        layers = {
            id(record.persistent): record.persistent
            for record in islice(data.players.at_hand().values(), _MOST_PLAYERS)
        }
        words.update(str(topic) for layer in layers.values() for entry in layer for topic in topics_of(entry))
        return Words(sorted(word for word in words if word and not is_command(word)))

    @lazy
    def commands(self) -> "Words":
        """Return the commands' labels, without the slash."""
        from permtui.insight.commands.resolving import all_labels

        return Words(all_labels(self._engine.data))

    @lazy
    def permissions(self) -> list[str]:
        """Return whatever may be typed for a permission: nodes, and commands with their slash."""
        commands = [f"/{label}" for label in self.commands]
        return sorted([*commands, *(word for word in self.topics if not word.startswith(OPTION_MARK))])

    @lazy
    def options(self) -> list[str]:
        named = (word.removeprefix(OPTION_MARK) for word in self.topics if word.startswith(OPTION_MARK))
        return sorted({*named, "prefix", "suffix", "weight"})

    @lazy
    def contexts(self) -> "Words":
        data = self._engine.data
        records = islice(data.at_hand(), len(data.records) + _MOST_PLAYERS)
        pairs = {
            pair for record in records for entry in (*record.persistent, *record.transient) for pair in entry.contexts
        }
        pairs.update(*data.session_contexts.values(), (context[:2] for context in data.static_contexts))
        return Words(sorted(show_contexts([pair]) for pair in pairs))

    @lazy
    def parents(self) -> list[str]:
        data = self._engine.data
        groups = [group.identifier for group in data.groups()]
        return sorted(groups if data.origin.is_luckperms else [*groups, *data.records])

    @lazy
    def roles(self) -> list[str]:
        return sorted(r.identifier for r in self._engine.data.records.values() if r.collection == "role-template")

    @lazy
    def subjects(self) -> list[str]:
        """Return users and LuckPerms' groups by name. Other subjects, and a group named like a player, are in full."""
        data = self._engine.data
        records = list(data.at_hand())
        users = [record.name or record.identifier for record in records if record.collection == "user"]
        taken = set(map(str.lower, users))
        others = (
            record.identifier if data.origin.is_luckperms and record.identifier not in taken else record.id
            for record in records
            if record.collection != "user"
        )
        return sorted([*users, *others], key=str.lower)

    def subject_names(self, start: str = "") -> list[str]:
        data = self._engine.data
        records = [
            *data.at_hand(),
            *([] if data.players.complete else data.players.search(start.lower().removeprefix("user:"), 200)),
        ]
        return sorted(
            {name for record in records for name in (record.title, record.name or record.identifier)}, key=str.lower
        )

    @lazy
    def _known(self) -> KnownNodes:
        return known_nodes(self._engine.data, self._wait)

    @lazy
    def _limits(self) -> list[Suggestion]:
        from permtui.insight.commands.allowances import installed_limits

        plugins = self._engine.data.plugins
        limits = installed_limits(plugins) if self._wait or plugins.listed else {}
        return [
            Suggestion(LIMIT_MARK + name, f"{limit.plugin}: how many {limit.name}") for name, limit in limits.items()
        ]

    def _of_topic(self, word: str) -> Suggestion:
        known = self._known.get(word)
        if known is None or known.basis is NodeBasis.HELD:
            described = self._engine.data.descriptions.find(word)
            description = described.text if described else ""
        else:
            description = known.description or known.plugin
        return Suggestion(word, description, "" if word.endswith(".") else word)

    def _subcommands(self, start: str) -> list[str]:
        from permtui.insight.commands.resolving import subcommands_after

        try:
            return subcommands_after(self._engine.data, start)
        except InputError:
            return []

    def _of_command(self, text: str) -> Suggestion:
        from permtui.insight.commands.resolving import find_command

        try:
            command = find_command(self._engine.data, text, wait=False)
        except InputError as error:
            return Suggestion(text, error.plugin if isinstance(error, NoNodeError) else "")
        if not command.needs:
            return Suggestion(text, command.description or "needs no node", text)
        if command.basis is Basis.LIKELY:
            return Suggestion(text, f"likely {command.node}", command.node)
        return Suggestion(text, command.description or command.node, command.node)


class Words(list[str]):
    """A list of words, sorted without regard to case."""

    def has(self, word: str) -> bool:
        at = bisect_left(self, word.lower(), key=str.lower)
        return at < len(self) and self[at].lower() == word.lower()

    def completions(self, typed: str, most: int = 30) -> list[str]:
        """Return the words that start with the text, those with the fewest parts first, and then those that hold it."""
        typed = typed.lower()
        at = bisect_left(self, typed, key=str.lower)
        starting = takewhile(lambda word: word.lower().startswith(typed), self[at : at + max(most, _MOST_RANKED)])
        found = sorted(starting, key=lambda word: word.count("."))[:most]
        if len(found) < most and len(typed) > 1:
            holding = map(self.__getitem__, self.text_index.holding(typed))
            found += islice((word for word in holding if not word.startswith(typed)), most - len(found))
        return [word for word in found if word.lower() != typed]

    @lazy
    def text_index(self) -> TextIndex:
        return TextIndex(self)
