"""What a plugin does that its profile cannot say as data. A profile names its module under `logic`."""

from collections.abc import Iterable, Mapping

from permtui.insight.commands.command import Command, Typed
from permtui.insight.gates import Gate
from permtui.insight.sender import Sender
from permtui.model.contexts import Pair
from permtui.model.plugins import Plugin, PluginCommand, Plugins, ServerAlias
from permtui.model.profiles import Profile


class Logic:
    """This base class adds nothing. A plugin's module overrides what it needs."""

    def turns_off(self, plugins: Plugins, label: str) -> str:
        """Return a sentence if the plugin's config turns this label of its own off."""
        return ""

    def hands_over(self, plugins: Plugins, label: str, command: PluginCommand) -> bool:
        """Return whether the plugin lets another that has the label run it."""
        return False

    def finds_unlisted(self, plugin: Plugin, other: Profile) -> bool:
        """Return whether `hands_over` also holds for the other plugin's commands that no plugin.yml lists."""
        return False

    def aliases(self, plugins: Plugins) -> Mapping[str, ServerAlias]:
        """Return the labels that the plugin takes as it runs, each with the line that it stands for."""
        return {}

    def refined(self, plugins: Plugins, command: Command, typed: Typed) -> Command:
        """Return one of the plugin's own commands, with the needs that its profile cannot give."""
        return command

    def gates(self, sender: Sender, command: Command) -> Iterable[Gate]:
        """Return what the plugin has against this use of a command, its own or another's."""
        return ()

    def action_gates(self, sender: Sender, action: str) -> Iterable[Gate]:
        """Return what the plugin has against an action, such as `build`, wherever it is tried."""
        return ()

    def caveats(self, plugins: Plugins, command: Command) -> Iterable[str]:
        """Return what `gates` may hold against a player, for a list that goes by the nodes alone."""
        return ()

    def spends(self, sender: Sender, command: Command) -> bool:
        """Return False if this use of one of the plugin's commands takes nothing from the sender's limit."""
        return True

    def contexts(self, plugins: Plugins, uuid: str, now: float) -> Iterable[Pair]:
        """Return the contexts that the plugin gives a player."""
        return ()
