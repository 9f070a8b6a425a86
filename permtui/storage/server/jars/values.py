"""What can be known of a value in a plugin's code without running it, and of the path that led there."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple, TypeAlias

GAP = "\x01"
"""Stands in a text for a part that is unknown. Java uses the same mark where it joins texts."""
LABEL = -1
"""The position of the command's label among its arguments."""
OPERATOR = "op"
"""Stands among nodes for being an operator."""
MANY = 99
"""More arguments than any command counts."""


class Facts(NamedTuple):
    """These facts must be true for the code to get to some point."""

    words: Mapping[int, frozenset[str]] = {}
    """For each position, the words of which one was typed there."""
    fewest: int = 0
    most: int = MANY
    """Bounds on the number of arguments."""
    held: frozenset[frozenset[str]] = frozenset()
    """Of each group, the sender has at least one node."""
    lacked: frozenset[str] = frozenset()
    asked: frozenset[str] = frozenset()
    """The nodes that were asked for on any way here."""

    def knows(self, node: str) -> bool:
        """Return whether the way here depended on the node."""
        return node in self.lacked or any(node in group for group in self.held)

    def both(self, other: "Facts") -> "Facts":
        """Return what is true when these facts and the others hold."""
        words = {at: self.words.get(at, one) & one or one for at, one in other.words.items()}
        fewest, most = max(self.fewest, other.fewest), min(self.most, other.most)
        held, lacked, asked = self.held | other.held, self.lacked | other.lacked, self.asked | other.asked
        return Facts({**self.words, **words}, fewest, most, held, lacked, asked)

    def either(self, other: "Facts") -> "Facts":
        """Return what is still true where two paths meet."""
        if self is other:
            return self
        words = {at: one | other.words[at] for at, one in self.words.items() if at in other.words}
        bounds = min(self.fewest, other.fewest), max(self.most, other.most)
        held = self.held & other.held
        if held != self.held and held != other.held:
            held |= {frozenset[str]().union(*(self.held ^ other.held))}
        return Facts(words, *bounds, held, self.lacked & other.lacked, self.asked | other.asked)


class Given(Enum):
    """These are the things that the server hands to a command, and those that code takes from them."""

    SENDER = "sender"
    COMMAND = "command"
    ARGUMENTS = "arguments"
    COUNT = "the number of arguments"
    OTHER_PLAYER = "a player who was looked up"


class Word(NamedTuple):
    """This stands for whatever was typed at one position."""

    position: int


@dataclass(eq=False)
class Choice:
    """A choice is a number or a boolean that depends on the path. Each value has the facts that lead to it."""

    cases: Mapping[int, Facts]


@dataclass(eq=False)
class Instance:
    """An instance is an object that the code makes."""

    kind: str
    """The name of its class."""
    fields: dict[str, "Value"] = field(default_factory=dict)
    owner: "Instance | None" = None
    """The object that made it, or was handed it."""


Value: TypeAlias = str | int | list["Value"] | Given | Word | Choice | Instance | None
"""None is unknown. A list is an array or a collection."""


def merged(one: Value, one_facts: Facts, other: Value, other_facts: Facts) -> Value:
    """Return the value that a variable has where two paths meet."""
    if one is other or (isinstance(one, str | int | Word) and one == other):
        return one
    if isinstance(one, Word) != isinstance(other, Word):  # `args.length > 0 ? args[0] : "help"`
        return one if isinstance(one, Word) else other
    if not (isinstance(one, int | Choice) and isinstance(other, int | Choice)):
        return None
    cases = dict(cases_of(one, one_facts))
    for number, facts in cases_of(other, other_facts).items():
        cases[number] = cases.get(number, facts).either(facts)
    return Choice(cases)


def cases_of(value: int | Choice, facts: Facts) -> Mapping[int, Facts]:
    return {value: facts} if isinstance(value, int) else {n: facts.both(case) for n, case in value.cases.items()}


def texts_in(value: Value, depth: int = 3) -> Iterator[str]:
    """Yield a text, or those that a list or an object holds."""
    if isinstance(value, str):
        yield value
    elif depth and isinstance(value, list | Instance):
        for item in value if isinstance(value, list) else value.fields.values():
            yield from texts_in(item, depth - 1)
