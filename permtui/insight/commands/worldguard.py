"""WorldGuard's /region commands, whose node depends on what the player is to the region."""

import re
from itertools import pairwise

from permtui.insight.commands.command import Command, Need, Typed
from permtui.insight.commands.logic import Logic
from permtui.insight.commands.usages import without_flags
from permtui.model.contexts import overlaid
from permtui.model.plugins import Plugins

_NODES_BY_ROLE = {"": slice(0, 1), "owner": slice(1, 3), "member": slice(2, 3)}
"""The profile lists a stranger's node, an owner's and a member's. An owner may use a member's too."""
_PURPOSES = {"": "for one who is neither owner nor member", "owner": "as an owner", "member": "as a member"}
_LONGEST_VALUE = 20


class RegionCommands(Logic):
    def refined(self, plugins: Plugins, command: Command, typed: Typed) -> Command:
        if not any(map(_goes_by_role, command.needs)):
            return command
        profile = plugins.profile(command.calls[0].plugin)
        arguments = without_flags(typed.arguments, profile.flags if profile else ())[1:]
        if command.subcommand == "flag":
            command = _with_flags_value(command, arguments, is_emptied="-e" in typed.arguments)
        role = _role(command, typed, arguments[0]) if arguments else None
        if role is None:
            return command.doubting("The .own. node counts for the region's owners, and .member. for its members too.")
        needs = [need._replace(nodes=need.nodes[_NODES_BY_ROLE[role]]) for need in command.needs]
        needs[0] = needs[0]._replace(purpose=_PURPOSES[role])
        return command._replace(needs=tuple(needs))


def _goes_by_role(need: Need) -> bool:
    return len(need.nodes) == 3 and ".own." in need.nodes[1]


def _with_flags_value(command: Command, arguments: tuple[str, ...], is_emptied: bool) -> Command:
    """Spell the value as it enters the node: all of its words, cut down to their first letters and digits."""
    if len(arguments) < 2 or is_emptied:
        return command.doubting("The node of a flag has the flag's name and its value in it.")
    _, flag, *words = arguments
    if not words:
        return command
    value = re.sub("[^a-z0-9]", "", "".join(words))[:_LONGEST_VALUE]
    as_typed, as_asked = f".flags.{flag}.{words[0]}.", f".flags.{flag}.{value}."
    needs = (
        need._replace(nodes=tuple(node.replace(as_typed, as_asked, 1) for node in need.nodes)) for need in command.needs
    )
    return command._replace(needs=tuple(needs))


def _role(command: Command, typed: Typed, region: str) -> str | None:
    """Return "owner", "member" or nothing for the sender in the region, or None if that cannot be told."""
    from permtui.insight.land.attempt import Attempt
    from permtui.insight.land.worldguard import WorldGuard

    if (sender := typed.sender) is None:
        return None
    named = [("world", world.strip("\"'")) for flag, world in pairwise(typed.arguments) if flag == "-w"]
    attempt = Attempt.of(sender.engine, sender.record.id, overlaid(sender.contexts, tuple(named[-1:])), op=sender.op)
    return WorldGuard(attempt, command.calls[0].plugin, f"/{typed.label}").role_in(region)
