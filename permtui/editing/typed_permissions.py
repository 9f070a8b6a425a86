"""Turning the permissions and /commands that an admin names into the nodes to set."""

from collections.abc import Container, Sequence
from typing import NamedTuple

from permtui.editing.editor import Edit
from permtui.insight.commands.command import Basis
from permtui.insight.commands.resolving import resolve_command
from permtui.insight.sender import Sender
from permtui.model.dataset import Dataset
from permtui.model.errors import InputError
from permtui.model.permissions import is_action, is_command, is_limit

_MOST_STEPS = 3


class Permissions(NamedTuple):
    nodes: list[str]
    steps: list[str]
    """How each command led to its node, in sentences."""
    guesses: list[str]
    """Those of the nodes that are only likely."""

    def explaining(self, edit: Edit) -> Edit:
        """Add to the edit how each command led to its node. Many are summed up, but every guess is named."""
        steps = self.steps
        if len(steps) > _MOST_STEPS:
            guessed = f" Only likely: {', '.join(self.guesses)}." if self.guesses else ""
            steps = [f"{len(steps):,} commands are taken as their nodes.{guessed}"]
        return edit._replace(warnings=(*steps, *edit.warnings))


def permissions_for(
    data: Dataset,
    typed: Sequence[str],
    grants: bool,
    wait: bool = True,
    held: Container[str] = (),
    sender: Sender | None = None,
) -> Permissions:
    """Return the nodes for what was typed.

    A command is granted by all that it needs. It is denied or unset by its last need alone, the narrowest: denying
    `/kit daily` leaves the other kits. What is `held` is taken as it is, since a node may be stored with a slash by
    mistake. With a sender, the nodes are those that this player or group is asked for, such as a region's owner.
    """
    found = Permissions([], [], [])
    for word in typed:
        if is_limit(word) and word.strip().lower() not in held:
            raise InputError(f"{word.strip()} is not a node. permtui check with --fix shows the nodes that raise it.")
        if is_action(word) and word.strip().lower() not in held:
            raise InputError(f"{word.strip()} is a question, and no node. Its fixes say what would allow it.")
        if not is_command(word) or word.strip().lower() in held:
            found.nodes.append(word)
            continue
        command = resolve_command(data, word, wait, sender)
        # Typed bare, /warp lists the warps. To deny it is to deny the command, and not only that list.
        is_bare = word.strip().lower() == f"/{command.name}"
        nodes = command.nodes if grants else (command.needs[0] if is_bare else command.narrowest).nodes
        found.nodes.extend(nodes)
        if command.basis is Basis.LIKELY:
            found.guesses.extend(nodes)
            found.steps.insert(0, f"{command.sentence}.")  # first, where a short preview still shows it
        else:
            found.steps.append(f"{command.sentence}.")
    return found
