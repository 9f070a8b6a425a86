"""Resolving a typed command in the server's own order: commands.yml, the plugins, then the game's commands."""

import re
from collections.abc import Callable, Iterable, Iterator
from difflib import get_close_matches
from functools import partial
from itertools import takewhile
from pathlib import PurePath

from permtui.insight.commands import game, luckperms
from permtui.insight.commands.command import (
    SENDER,
    Basis,
    Call,
    Command,
    Need,
    NeedsNoNodeError,
    NoNodeError,
    Typed,
    UnknownCommandError,
    possessive,
)
from permtui.insight.commands.labels import LabelOwner, Registration, handing_over, installed_logic, labels_of
from permtui.insight.commands.likely import main_command_as, nodes_to_guess_from, nodes_to_pick_from, unlisted_node
from permtui.insight.commands.plugin_commands import READING, PluginCommands
from permtui.insight.commands.switches import without_unasked
from permtui.insight.known_nodes import nodes_of_plugin
from permtui.insight.sender import Sender
from permtui.model import limits
from permtui.model.dataset import Dataset
from permtui.model.errors import InputError
from permtui.model.permissions import too_long
from permtui.model.platforms import Platform
from permtui.model.plugins import Plugin, PluginCommand, ServerAlias, bare_name
from permtui.model.problems import Problem
from permtui.model.profiles import CommandSource
from permtui.support.pacing import lazy
from permtui.support.text import listed, nearest, shortened

_ALIAS_ARGUMENT = re.compile(r"(?<!\\)\$\$?([1-9][0-9]{0,3})(-?)")
_MOST_ALIAS_LINES = 100
_ALIKE = 0.75


def find_command(data: Dataset, text: str, wait: bool = True, sender: Sender | None = None) -> Command:
    """Return the typed command with its needs, which may be none.

    Some commands need the jars' code. If that is not read yet, `wait` says whether to read it now.
    With a sender, the needs are those for that player, who may be named in the arguments.
    """
    return game.with_case_note(data, _Resolver(data, wait).resolve(_typed(text, sender)), text)


def resolve_command(data: Dataset, text: str, wait: bool = True, sender: Sender | None = None) -> Command:
    """Return the typed command, for a caller that wants its nodes. Raises NeedsNoNodeError if it has none."""
    command = find_command(data, text, wait, sender)
    if not command.needs:
        raise NeedsNoNodeError(
            " ".join((f"{command.sentence}, so everyone may run it.", *command.notes)), command.plugin
        )
    return command


def subcommands_after(data: Dataset, text: str) -> list[str]:
    """Return the words that can follow the typed start of a command, as far as they are known without waiting."""
    return _Resolver(data, wait=False).subcommands(_typed(text, None))


def commands_of(data: Dataset, plugin: Plugin, wait: bool = True) -> list[str]:
    """Return every known command and subcommand of the plugin, as it is typed."""
    return PluginCommands(data, wait).every_command(plugin)


def _typed(text: str, sender: Sender | None) -> Typed:
    if len(text) > limits.PERMISSION_LENGTH:
        raise InputError(too_long(text))
    words = text.strip().removeprefix("/").split()
    if not words:
        raise NoNodeError("Name a command after the slash.")
    label, *arguments = map(str.lower, words)
    return Typed(label, tuple(arguments), sender, tuple(words[1:]))


def all_labels(data: Dataset) -> list[str]:
    """Return every label that the files show, without those of the form `plugin:label`."""
    return _Resolver(data, wait=False).labels()


class _Resolver:
    def __init__(self, data: Dataset, wait: bool) -> None:
        self._data = data
        self._of_plugins = PluginCommands(data, wait)
        self._labels = labels_of(data.plugins)
        self._files = data.plugins.files
        self._platform = data.settings.platform
        self._is_bukkit = self._platform is Platform.BUKKIT
        self._reads_plugin_yml = self._platform.traits.declares
        self._alias_lines = 0

    def labels(self) -> list[str]:
        if not self._data.origin.is_luckperms:
            return []
        own = game.BUKKIT if self._is_bukkit else game.own_labels(self._platform)
        plugins = self._labels.claims if self._reads_plugin_yml else ()
        labels = {*own, *plugins, *self._files.aliases, *self._plugins_aliases, *self._luckperms_labels()}
        labels |= {*self._of_plugins.unlisted_labels(), *self._bundled}
        return sorted(label for label in labels if ":" not in label and " " not in label)

    def resolve(self, typed: Typed) -> Command:
        if not self._data.origin.is_luckperms:
            raise NoNodeError(f"/{typed.label} is a command, and this data has no server to say which node it needs.")
        command = without_unasked(self._data.plugins, self._dispatch(typed, ()))
        faults = [fault for fault in self._files.faults if fault.file == "commands.yml"]
        faults += (one for one in self._data.plugins.profile_faults() if _is_about(one, command.plugin))
        for fault in faults:
            command = command.doubting(f"{fault.place} cannot be read, and may change this: {fault.message}")
        return command

    def subcommands(self, typed: Typed) -> list[str]:
        if claim := self._labels.holder(typed.label).claim:
            return self._of_plugins.subcommands(*claim, typed)
        owners = self._of_plugins.unlisted_owners(typed) or [*filter(None, [self._bundled.get(typed.label)])]
        owners = owners or self._of_plugins.unlisted_owners(typed, from_jars=self._of_plugins.has_jars)
        return self._of_plugins.subcommands(owners[0], None, typed) if owners else []

    def _dispatch(self, typed: Typed, through: tuple[str, ...]) -> Command:
        alias = self._files.aliases.get(typed.label) if self._is_bukkit else None
        if alias is None:
            return self._registered(typed)
        if typed.label in through:
            raise NoNodeError(f"commands.yml:{alias.line}: /{typed.label} runs itself, without end.")
        try:
            return self._through_alias(typed, alias, (*through, typed.label))
        except UnknownCommandError as unknown:
            reason = f"commands.yml:{alias.line} makes /{typed.label} an alias, which the server skips if it names a "
            reason += f"command that does not exist. {unknown}"
            try:
                return self._registered(typed).doubting(reason)
            except NoNodeError:
                raise UnknownCommandError(reason, nearest=unknown.nearest) from None

    def _through_alias(self, typed: Typed, alias: ServerAlias, through: tuple[str, ...]) -> Command:
        """Return the alias with the needs of all its lines, since each runs as the player."""
        if not alias.lines:
            raise NoNodeError(f"commands.yml:{alias.line}: /{typed.label} is turned off by an empty alias.")
        self._require_targets(typed.label, alias)
        commands, without = [], []
        for line in _alias_lines(alias, typed):
            self._alias_lines += 1
            if self._alias_lines > _MOST_ALIAS_LINES:
                raise InputError(f"commands.yml:{alias.line}: This runs more than {_MOST_ALIAS_LINES} commands.")
            try:
                commands.append(self._dispatch(line, through))
            except NoNodeError as error:
                if error.pending or isinstance(error, UnknownCommandError):
                    raise
                without.append(error)
        if not commands:
            first = without[0]
            raise NoNodeError(
                f"/{typed.label} is an alias in commands.yml. {first.reason}", first.plugin, first.choices
            )
        runs = listed(dict.fromkeys(f"/{command.label}" for command in commands))
        whose = f"; {commands[0].identity}" if len(commands) == 1 else ""
        return commands[0]._replace(
            label=typed.label,
            basis=max((command.basis for command in commands), key=list(Basis).index),
            needs=tuple(dict.fromkeys(need for command in commands for need in command.needs)),
            identity=f"/{typed.label} is an alias in commands.yml for {runs}{whose}",
            notes=(*(note for command in commands for note in command.notes), *(e.reason for e in without)),
            at_least=any(command.at_least for command in commands),
            calls=tuple(call for command in commands for call in command.calls),
            file="commands.yml",
            line=alias.line,
        )

    def _require_targets(self, label: str, alias: ServerAlias) -> None:
        """Raise unless each line's command exists when the server, going from the top down, registers the alias."""
        aliases = self._files.aliases
        above = set(takewhile(lambda other: other != label, aliases))
        for target in (line.lower().partition(" ")[0] for line in alias.lines):
            if target in above and not aliases[target].lines:
                raise UnknownCommandError(f"/{target} is turned off above it, on line {aliases[target].line}.")
            if target in aliases and target not in above:
                try:
                    self._registered(Typed(target))
                except UnknownCommandError:
                    line = aliases[target].line
                    raise UnknownCommandError(f"/{target} is only an alias on line {line}, not above it.") from None
                except NoNodeError as error:
                    if error.pending:
                        raise

    def _registered(self, typed: Typed) -> Command:
        label = typed.label
        if plugin := self._of_plugins.taking_over(typed):
            return self._of_plugins.resolve(plugin, None, typed)
        built_in = game.BUKKIT.get(label) if self._is_bukkit else None
        if built_in and built_in.keeps_its_name:
            return game.bukkit_command(self._data, typed)
        holder = self._labels.holder(label) if self._reads_plugin_yml else LabelOwner(None)
        owners = self._of_plugins.unlisted_owners(typed)
        alias = self._plugins_aliases.get(label)
        if holder.claim:
            command = self._of_listed(holder, holder.claim, owners, typed)
            return command.doubting(f"{alias.file} switches /{label} on too, and may take it.") if alias else command
        if alias:
            return self._of_plugins_alias(typed)
        if owners and not (built_in and owners[0].missing):
            return self._of_owners(owners, typed)
        if built_in:
            return game.bukkit_command(self._data, typed).noting(*filter(None, [holder.note]))
        if holder.disabled_by:
            raise NoNodeError(f"{holder.note} No node turns it on.", holder.disabled_by)
        if label.removeprefix("luckperms:") in self._luckperms_labels():
            return luckperms.luckperms_command(self._data, typed)
        if part := self._bundled.get(label):
            return self._of_plugins.resolve(part, None, typed)._replace(source=CommandSource.BUILT_IN)
        if self._platform is Platform.FORGE:
            return game.forge_command(self._data, typed)
        if not self._is_bukkit and label in game.own_labels(self._platform):
            return game.other_command(self._platform, typed)
        return self._unlisted(typed)

    def _of_listed(self, holder: LabelOwner, claim: Registration, owners: list[Plugin], typed: Typed) -> Command:
        """Return the command that a plugin.yml lists. Other plugins may take its label as they run."""
        # The holder was picked among all that list the label.
        rivals = [one for one in owners if typed.label not in one.labels and not one.missing]
        if rivals and all(self._labels.hands_over_to(rival, claim, typed.label) for rival in rivals):
            return self._of_owners(rivals, typed).noting(handing_over(claim.plugin, typed.label))
        try:
            command = self._of_holder(holder, claim, typed)
        except NoNodeError as error:
            if error.pending or not (rivals := [one for one in rivals if one.name != error.plugin]):
                raise
            clash = f"{claim.plugin.name} lists /{typed.label} too, and may keep it."
            return self._of_owners(rivals, typed).doubting(clash)
        return _with_rivals(command, [one for one in rivals if one.name != command.plugin])

    def _of_holder(self, holder: LabelOwner, claim: Registration, typed: Typed) -> Command:
        """Return the holder's command. Where load order decides, the rival that knows the line best stands in."""
        label, claims = typed.label, (claim, *holder.rivals)
        names = [one.plugin.name for one in claims]
        try:
            command = _best_of(partial(self._of_plugin, one, typed) for one in claims)
        except NoNodeError as error:
            notes = [holder.note, f"{listed(names)} each have it, and load order decides." if holder.rivals else ""]
            reason = " ".join(filter(None, (error.reason, *notes)))
            raise NoNodeError(reason, error.plugin, error.choices, (), error.pending) from None
        command = command.noting(*filter(None, [holder.note]))
        if not holder.rivals:
            return command
        others = [f"/{name.lower()}:{label}" for name in names if name != command.plugin]
        clash = f"{listed(names)} each have /{label}, and load order decides. Ask about {listed(others, 'or')} too."
        return command.doubting(clash)

    def _of_plugin(self, claim: Registration, typed: Typed) -> Command:
        if claim.plugin.name == "LuckPerms":
            return luckperms.luckperms_command(self._data, typed)
        return self._of_plugins.resolve(claim.plugin, claim.command, typed)

    def _of_owners(self, owners: list[Plugin], typed: Typed) -> Command:
        """Return the command of the plugin that registers the label as it runs, or of several the best fitting."""
        first, *others = owners
        rivals = [first, *(one for one in others if not one.missing and one.name not in first.provides)]
        command = _best_of(partial(self._of_plugins.resolve, one, None, typed) for one in rivals)
        return _with_rivals(command, [one for one in rivals if one.name != command.plugin])

    def _of_plugins_alias(self, typed: Typed) -> Command:
        alias = self._plugins_aliases[typed.label]
        line = next(_alias_lines(alias, typed))
        holder = self._labels.holder(line.label)
        command = self._of_plugin(holder.claim, line) if holder.claim else self._unlisted(line)
        identity = f"/{typed.label} is {possessive(command.plugin)} /{' '.join((line.label, *line.arguments[:1]))}"
        return command._replace(label=typed.label, identity=identity, file=alias.file, line=alias.line)

    @lazy
    def _plugins_aliases(self) -> dict[str, ServerAlias]:
        plugins = self._data.plugins
        return {label: alias for logic in installed_logic(plugins) for label, alias in logic.aliases(plugins).items()}

    @lazy
    def _bundled(self) -> dict[str, Plugin]:
        """Return the labels that the platform itself brings in a profile, each with the part that has it."""
        profiles = ((part, self._data.plugins.profile(part)) for part in game.bundled(self._data))
        return {
            label: part for part, profile in profiles if profile for one in profile.commands for label in one.labels
        }

    def _unlisted(self, typed: Typed) -> Command:
        """Return the command for a label that only a jar or the log shows, or else a guess by name."""
        if self._of_plugins.has_jars and (owners := self._of_plugins.unlisted_owners(typed, from_jars=True)):
            return self._of_owners(owners, typed)
        label = shortened(typed.label)
        name, labels = label.rpartition(":")[2], self.labels()
        close = [f"/{found}" for found in get_close_matches(name, labels, 3, _ALIKE) or nearest(name, labels)]
        advice = f" Did you mean {listed(close, 'or')}?" if close else ""
        if not self._of_plugins.has_jars:
            raise NoNodeError(f"No plugin lists /{label}.{advice} {READING}", nearest=close, pending=True)
        owner, _, name = typed.label.rpartition(":")
        guesses = []
        for plugin in (plugin for plugin in self._files.plugins if owner in ("", plugin.name.lower())):
            if (profile := self._data.plugins.profile(plugin)) and profile.commands:
                continue  # its profile would have the label
            nodes = nodes_to_guess_from(self._data, plugin)
            if main := main_command_as(self._data.plugins, plugin, name, nodes):
                command = self._of_plugins.resolve(plugin, main, typed)
                return command.doubting(f"No plugin lists /{label}. It seems to be {possessive(plugin.name)}.")
            if node := unlisted_node(plugin, typed._replace(label=name), nodes):
                guesses.append((node, plugin))
        if not guesses:
            raise self._unknown(typed._replace(label=name), f"No plugin lists a command /{label}.{advice}", close)
        node, plugin = min(guesses, key=lambda guess: (guess[0].count("."), len(guess[0])))
        others = [f"{other.name} has {guess}" for guess, other in guesses if other is not plugin]
        notes = [f"No plugin lists /{label}, so this is a guess by name from the nodes in {plugin.name}."]
        notes += [f"Besides, {listed(others, most=3)}."] if others else []
        identity = f"/{typed.label} may be {possessive(plugin.name)} command"
        command = Command(typed.label, name, plugin.name, Basis.LIKELY, (Need((node,)),), identity, notes=tuple(notes))
        return command._replace(source=CommandSource.GUESS, calls=(Call(plugin, "", name, typed),))

    def _unknown(self, typed: Typed, reason: str, close: list[str]) -> UnknownCommandError:
        owners = {
            node: plugin.name
            for plugin in self._files.plugins
            for node in ([] if plugin.commands else nodes_of_plugin(self._data, plugin))
            if typed.label in node.split(".")[:2]
        }
        if choices := nodes_to_pick_from(PluginCommand(typed.label), typed, list(owners)):
            reason += f" It may be one that {listed(dict.fromkeys(owners.values()), 'or', 3)} adds as it runs."
            return UnknownCommandError(reason, owners[choices[0]], choices, close)
        broken = [fault.file.partition("!")[0] for fault in self._files.faults if ".jar" in fault.file]
        if broken := [*broken, *(str(fault.place) for fault in self._data.plugins.config_faults())]:
            reason += f" It may be in {listed(broken, 'or', 3)}, which cannot be read."
        elif not self._files.plugins:
            reason += " There are no jars beside this data."
        elif not (close and self._reads_plugin_yml):
            reason += " Some add their commands only as they run; /lp verbose shows what those ask for."
        return UnknownCommandError(reason, nearest=close)

    def _luckperms_labels(self) -> tuple[str, ...]:
        return luckperms.PROXY_LABELS.get(self._platform, luckperms.LABELS)


def _best_of(resolvers: Iterable[Callable[[], Command]]) -> Command:
    """Return the first command that has the typed subcommand, or else any. If none has a node, raise as the first."""
    commands, errors = [], []
    for resolve in resolvers:
        try:
            commands.append(resolve())
        except NoNodeError as error:
            errors.append(error)
    if not commands:
        raise errors[0]
    return min(commands, key=lambda one: (not one.subcommand, one.basis is Basis.LIKELY and not one.needs))


def _with_rivals(command: Command, rivals: list[Plugin]) -> Command:
    names = listed(plugin.name for plugin in rivals)
    return command.doubting(f"{names} may take /{command.label} as it runs.") if rivals else command


def _is_about(fault: Problem, plugin: str) -> bool:
    return bare_name(PurePath(fault.file).stem) == bare_name(plugin)


def _alias_lines(alias: ServerAlias, typed: Typed) -> Iterator[Typed]:
    def argument(token: re.Match[str]) -> str:
        start = int(token[1]) - 1
        return " ".join(typed.arguments[start : None if token[2] else start + 1])

    # Paper puts the sender's name in place of `$sender`. For a question about everyone, it names no one else.
    sender = typed.sender.record.name.lower() if typed.sender and typed.sender.uuid else ""
    for line in alias.lines:
        text = _ALIAS_ARGUMENT.sub(argument, line.lower().replace("$sender", sender or SENDER))
        label, *arguments = text.split() or [""]
        yield Typed(label, tuple(arguments), typed.sender)
