"""A typed command, and the nodes that it comes to."""

from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from permtui.insight.gates import Gate
from permtui.insight.sender import Sender
from permtui.model.errors import InputError
from permtui.model.plugins import Plugin
from permtui.model.profiles import CommandSource
from permtui.support.text import listed

SENDER = "$sender"
"""The argument that stands for whoever types the command."""
_MOST_NAMED = 12


class Basis(StrEnum):
    """The basis says how sure the step from a command to its nodes is."""

    DECLARED = "declared"
    """The plugin.yml says so."""
    KNOWN = "known"
    """A platform's or a plugin's fixed rule."""
    LIKELY = "likely"


class Need(NamedTuple):
    nodes: tuple[str, ...]
    """Any one of them suffices."""
    purpose: str = ""
    """What it is asked for, if not for the command itself: "for creative mode"."""
    is_root: bool = False
    """Whether it is the node of the whole command, and so of every subcommand."""

    def __str__(self) -> str:
        return " ".join(filter(None, (listed(self.nodes, "or", 4), self.purpose)))


class Command(NamedTuple):
    label: str
    """As typed, without its slash."""
    name: str
    plugin: str
    basis: Basis
    needs: tuple[Need, ...]
    """All must hold. The first is the command's own. With none, everyone may run it."""
    identity: str
    """Whose command this is: "/createhome is Essentials' /sethome"."""
    description: str = ""
    sometimes: tuple[Need, ...] = ()
    """Asked for in cases that the files do not show. They never settle the verdict."""
    blockers: tuple[str, ...] = ()
    """Nodes that refuse the command when false, but need not be set."""
    notes: tuple[str, ...] = ()
    notes_if_refused: tuple[str, ...] = ()
    file: str = ""
    line: int = 0
    source: CommandSource = CommandSource.BUILT_IN
    subcommand: str = ""
    at_least: bool = False
    """Whether only the needs of the start of the line are known, so that the plugin may ask for more."""
    calls: tuple["Call", ...] = ()
    """The plugins' commands that it runs: one, or several for an alias."""
    gates: tuple[Gate, ...] = ()
    """What stops this very line, whoever types it."""

    @property
    def node(self) -> str:
        return self.needs[0].nodes[0] if self.needs else ""

    @property
    def narrowest(self) -> Need:
        """Return the need by which to deny this command and as little else as can be."""
        return next((need for need in reversed(self.needs) if not need.is_root), self.needs[-1])

    @property
    def nodes(self) -> tuple[str, ...]:
        """Return what a grant of the command gives: the first node of each need."""
        return tuple(dict.fromkeys(need.nodes[0] for need in self.needs))

    @property
    def every_node(self) -> list[str]:
        """Return the nodes of all its needs, with each that can stand in for another."""
        return list(dict.fromkeys(node for need in self.needs for node in need.nodes))

    @property
    def lead(self) -> str:
        """Return the sentence up to its needs."""
        name = f"{self.label} {self.subcommand}".strip()
        is_plain = self.plugin and self.identity == Typed(self.label).whose(self.plugin, name)
        start = f"{possessive(self.plugin)} /{name}" if is_plain else f"{self.identity}, which"
        if self.at_least:
            return f"{start} needs at least"
        return f"{start} likely needs" if self.basis is Basis.LIKELY else f"{start} needs"

    @property
    def sentence(self) -> str:
        return f"{self.lead} {', and '.join(map(str, self.needs)) or 'no node'}"

    def noting(self, *notes: str) -> "Command":
        return self._replace(notes=tuple(dict.fromkeys((*self.notes, *notes))))

    def doubting(self, reason: str) -> "Command":
        return self.noting(reason)._replace(basis=Basis.LIKELY)


class Typed(NamedTuple):
    label: str
    """In lower case, without the first slash: WorldEdit's `//wand` is `/wand`."""
    arguments: tuple[str, ...] = ()
    """In lower case."""
    sender: Sender | None = None
    """None for a question about everyone, such as who-can."""
    as_written: tuple[str, ...] = ()
    """The arguments with their capitals, where those are known."""

    @property
    def world(self) -> str:
        return self.sender.world if self.sender else ""

    def names_sender(self, name: str) -> bool:
        return name == SENDER or (self.sender is not None and self.sender.is_named(name))

    def whose(self, owner: str, name: str) -> str:
        """Return "/gm is Essentials' /gamemode". `name` may go on with a subcommand."""
        root, _, subcommand = name.partition(" ")
        owners = possessive(owner) if owner else "a"
        if root == self.label:
            return f"/{name} is {owners} command"
        is_typed_out = subcommand and self.arguments[: subcommand.count(" ") + 1] == tuple(subcommand.split())
        return f"/{self.label}{f' {subcommand}' if is_typed_out else ''} is {owners} /{name}"


class Call(NamedTuple):
    """A call is a plugin's command as it is run, after every alias."""

    plugin: Plugin
    logic: str
    name: str
    typed: Typed


class NoNodeError(InputError):
    """The command leads to no node that could be asked about."""

    def __init__(
        self,
        reason: str,
        plugin: str = "",
        choices: Sequence[str] = (),
        nearest: Sequence[str] = (),
        pending: bool = False,
    ) -> None:
        heading = "Pick one" if choices and choices[0].startswith("/") else "Nodes to pick from"
        super().__init__(f"{reason} {heading}: {listed(choices, most=_MOST_NAMED)}." if choices else reason)
        self.reason = reason
        """The message without the choices, for where they are listed below it."""
        self.plugin = plugin
        self.choices = tuple(choices)
        """The plugin's nodes or subcommands, to pick from."""
        self.nearest = tuple(nearest)
        """Commands that may have been meant, each with its slash."""
        self.pending = pending
        """The answer needs the jars' code, which has not been read yet."""


class NeedsNoNodeError(NoNodeError):
    """Everyone may run the command, so there is no node to grant or to list the holders of."""


class UnknownCommandError(NoNodeError):
    """Nothing that permtui can see has this label."""


def possessive(name: str) -> str:
    return name + ("'" if name.endswith("s") else "'s")
