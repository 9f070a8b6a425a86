"""WorldGuard's /region commands, whose node depends on what the player is to the region."""

from permtui.insight.commands.command import Command, Need, Typed
from permtui.insight.commands.logic import Logic
from permtui.model.plugins import Plugins

_NODES_BY_ROLE = {"": slice(0, 1), "owner": slice(1, 3), "member": slice(2, 3)}
"""The profile lists a stranger's node, an owner's and a member's. An owner may use a member's too."""
_PURPOSES = {"": "for one who is neither owner nor member", "owner": "as an owner", "member": "as a member"}


class RegionCommands(Logic):
    def refined(self, plugins: Plugins, command: Command, typed: Typed) -> Command:
        if not any(map(_goes_by_role, command.needs)):
            return command
        role = _role(command, typed)
        if role is None:
            return command.doubting("The .own. node counts for the region's owners, and .member. for its members too.")
        needs = [need._replace(nodes=need.nodes[_NODES_BY_ROLE[role]]) for need in command.needs]
        needs[0] = needs[0]._replace(purpose=_PURPOSES[role])
        return command._replace(needs=tuple(needs))


def _goes_by_role(need: Need) -> bool:
    return len(need.nodes) == 3 and ".own." in need.nodes[1]


def _role(command: Command, typed: Typed) -> str | None:
    """Return "owner", "member" or nothing for the sender in the named region, or None if that cannot be told."""
    from permtui.insight.land.attempt import Attempt
    from permtui.insight.land.worldguard import WorldGuard

    sender, arguments = typed.sender, typed.arguments[1:]
    # An option such as -w moves the other arguments, and a flag's value is cut down before it enters a node.
    is_plain = not any(word.startswith("-") for word in arguments)
    if command.subcommand == "flag":
        is_plain = is_plain and len(arguments) in (2, 3) and all(map(str.isalnum, arguments[2:]))
    if sender is None or not arguments or not is_plain:
        return None
    attempt = Attempt.of(sender.engine, sender.record.id, sender.contexts, op=sender.op)
    return WorldGuard(attempt, command.calls[0].plugin, f"/{typed.label}").role_in(arguments[0])
