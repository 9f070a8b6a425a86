"""What a plugin's command needs, from all that is known of it: its profile, plugin.yml, jar, configs and the log."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from permtui.insight.commands.command import Basis, Call, Command, Need, NoNodeError, Typed
from permtui.insight.commands.labels import LOGIC
from permtui.insight.commands.likely import likely_node, nodes_to_guess_from, nodes_to_pick_from
from permtui.insight.commands.usages import (
    Fit,
    alias_labels,
    best_fit,
    command_of,
    commands_in_force,
    labels_in_force,
    next_words,
    switched_off_by,
    without_flags,
)
from permtui.insight.known_nodes import nodes_of_plugin
from permtui.model.dataset import Dataset
from permtui.model.plugins import Plugin, PluginCommand
from permtui.model.problems import Place
from permtui.model.profiles import CommandSource, Profile, Requirement, SettingKey, Usage, filled
from permtui.support.text import did_you_mean, shortened

READING = "The plugins' jars are still being read."
_NONE_FOUND = " No node was found in its jar: it may ask for none."
_FEW_COMMANDS = 4


class _Line(NamedTuple):
    """A line is a typed command in its plugin's own words, after the aliases."""

    labels: tuple[str, ...]
    """Its main name comes first."""
    arguments: tuple[str, ...]


class PluginCommands:
    def __init__(self, data: Dataset, wait: bool) -> None:
        self._data = data
        self._plugins = data.plugins
        self.has_jars = wait or data.plugins.scanned
        """Whether the jars' code may be used. It takes seconds to read the first time."""

    def resolve(self, plugin: Plugin, listed: PluginCommand | None, typed: Typed) -> Command:
        """Return the plugin's command. `listed` is its entry in the plugin.yml, if it has one."""
        line, profile = self._line(plugin, listed, typed), self._plugins.profile(plugin)
        declared = self._declared(plugin, listed, typed) if listed and listed.permissions else None
        if profile and (setting := self._switched_off_by(profile, line)):
            name = typed.whose(plugin.name, line.labels[0])
            raise NoNodeError(f"{name}, which {setting.key} in {setting.file} turns off.", plugin.name)
        fit = self._fit(plugin, listed, line)
        if fit is None:
            command = self._from_the_root(plugin, listed, line, typed, declared)
        else:
            command = command_of(self._plugins, fit, typed, plugin.name)
            command = self._beyond(plugin, listed, line, typed, command, fit) if fit.unknown else command
            if declared and not any(need.nodes == declared.needs[0].nodes for need in command.needs):
                command = command._replace(needs=(*command.needs, _root_need(declared)))
        if not (profile and (profile.each_command or profile.logic)):  # those describe their arguments themselves
            command = self._with_longer_node(plugin, command, _word_after(line, fit))
        call = Call(plugin, profile.logic if profile else "", command.name, typed)
        about = "" if listed is None or command.subcommand else listed.description
        command = command._replace(calls=(call,), description=command.description or about)
        return LOGIC[call.logic].refined(self._plugins, command, typed)

    def taking_over(self, typed: Typed) -> Plugin | None:
        """Return the plugin whose script or menu runs for this line, whoever else has its label."""
        usages = [one for one in self._plugins.configured_commands() if one.takes_over and _runs_for(one, typed)]
        # A line that is caught never gets as far as any command.
        names = [one.plugin for one in sorted(usages, key=lambda one: not one.is_exact)]
        loaded = {plugin.name: plugin for plugin in self._plugins.files.plugins if not plugin.missing}
        return next((loaded[name] for name in names if name in loaded), None)

    def unlisted_owners(self, typed: Typed, from_jars: bool = False) -> list[Plugin]:
        """Return the plugins that register the label as they run, those that are loaded first."""
        prefix, _, name = typed.label.rpartition(":")
        plugins = self._plugins
        by_name = {plugin.name: plugin for plugin in plugins.files.plugins}
        made = plugins.learnt_commands() if from_jars else plugins.configured_commands()
        owners = [
            by_name.get(one.plugin) or Plugin(one.plugin, "")
            for one in made
            if _runs_for(one, typed._replace(label=name))
        ]
        if from_jars:
            code = plugins.scan()
            in_jars = (one for one in by_name.values() if one.jar in code)
            owners[:0] = (one for one in in_jars if any(name in usage.labels for usage in code[one.jar].commands))
        for plugin, profile in plugins.profiles(f"/{name}"):
            if not profile.each_command and name in labels_in_force(plugins, profile):
                owners.append(plugin)
        distinct = {plugin.name: plugin for plugin in owners if prefix in ("", plugin.name.lower())}
        return sorted(distinct.values(), key=lambda plugin: bool(plugin.missing))

    def unlisted_labels(self) -> set[str]:
        plugins = self._plugins
        usages = [*plugins.configured_commands(), *plugins.learnt_commands()]
        usages += (usage for code in (plugins.scan().values() if self.has_jars else ()) for usage in code.commands)
        in_profiles = (
            labels_in_force(plugins, profile) for _, profile in plugins.profiles() if not profile.each_command
        )
        return {label for usage in usages for label in usage.labels}.union(*in_profiles)

    def subcommands(self, plugin: Plugin, listed: PluginCommand | None, typed: Typed) -> list[str]:
        """Return the words that can follow what is typed."""
        return next_words(self._usages(plugin, self.has_jars), *self._line(plugin, listed, typed))

    def every_command(self, plugin: Plugin) -> list[str]:
        """Return the plugin's commands and subcommands as they are typed, with the slash."""
        listed = [command.name for command in plugin.commands]
        profile = self._plugins.profile(plugin)
        usages = [
            one for one in self._usages(plugin, self.has_jars) if one.plugin or one.source is not CommandSource.VERBOSE
        ]
        known = (text for usage in usages for text, _ in usage.spellings())
        only_listed = profile is not None and profile.each_command
        texts = {*listed, *(text for text in known if not only_listed or text.partition(" ")[0] in listed)}
        return [f"/{text}" for text in sorted(texts)]

    def _line(self, plugin: Plugin, listed: PluginCommand | None, typed: Typed) -> _Line:
        labels = tuple(dict.fromkeys((*([listed.name] if listed else ()), typed.label.rpartition(":")[2])))
        profile = self._plugins.profile(plugin)
        aliases = alias_labels(self._plugins, profile) if profile else {}
        arguments = without_flags(typed.arguments, profile.flags) if profile and profile.flags else typed.arguments
        if words := next(filter(None, map(aliases.get, labels)), None):
            return _Line(words[:1], (*words[1:], *arguments))
        # A jar's annotations may name the command by any of its aliases.
        others = listed.aliases if listed and not (profile and profile.each_command) else ()
        return _Line((*labels, *others), arguments)

    def _switched_off_by(self, profile: Profile, line: _Line) -> SettingKey | None:
        """Return the setting that turns the typed command off, unless another line of the profile then holds."""
        fit, in_force = best_fit(profile.commands, *line), best_fit(commands_in_force(self._plugins, profile), *line)
        if fit is None or (in_force and len(in_force.path) == len(fit.path)):
            return None
        return switched_off_by(self._plugins, fit.usage)

    def _usages(self, plugin: Plugin, with_jar: bool) -> Iterator[Usage]:
        plugins = self._plugins
        if profile := plugins.profile(plugin):
            yield from commands_in_force(plugins, profile)
        yield from (usage for usage in plugins.configured_commands() if usage.plugin == plugin.name)
        if with_jar and not (profile and profile.each_command):
            yield from plugins.code(plugin).commands
            yield from (usage for usage in plugins.learnt_commands() if usage.plugin == plugin.name)

    def _fit(self, plugin: Plugin, listed: PluginCommand | None, line: _Line) -> Fit | None:
        """Return the best usage. The jar is read only where the profile and the configs leave something open."""
        profile = self._plugins.profile(plugin)
        if listed and profile and profile.each_command and not listed.permissions:
            node = filled(profile.each_command, {"name": listed.name})
            plain = Usage(listed.name, (Requirement((node,)),), place=Place(plugin.file, listed.line))
            fit = best_fit((*profile.commands, plain), *line)
            return fit._replace(unknown="") if fit else None
        if listed and listed.permissions and not line.arguments and not profile:
            return None
        fit = best_fit(self._usages(plugin, with_jar=False), *line)
        if self.has_jars and not (fit and fit.is_sure):
            fit = best_fit(self._usages(plugin, with_jar=True), *line)
        # In a jar, a root with no node mostly just leads on to the subcommands, which is no grant of any of them.
        is_bare_root = fit and fit.usage.source is CommandSource.JAR and not fit.usage.needs and len(fit.path) == 1
        return None if is_bare_root and next_words(self._usages(plugin, with_jar=True), line.labels, ()) else fit

    def _declared(self, plugin: Plugin, listed: PluginCommand, typed: Typed) -> Command:
        identity, needs = typed.whose(plugin.name, listed.name), (Need(listed.permissions),)
        command = Command(typed.label, listed.name, plugin.name, Basis.DECLARED, needs, identity)
        return command._replace(file=plugin.file, line=listed.line, source=CommandSource.PLUGIN_YML)

    def _from_the_root(
        self, plugin: Plugin, listed: PluginCommand | None, line: _Line, typed: Typed, declared: Command | None
    ) -> Command:
        """Return the command where no usage fits: by the node that its plugin.yml declares, and by a guess."""
        if declared and not line.arguments:
            return declared
        identity = typed.whose(plugin.name, line.labels[0])
        if not self.has_jars:
            if declared:
                return declared._replace(at_least=True)
            raise NoNodeError(f"{identity}, which declares no node. {READING}", plugin.name, pending=True)
        nodes = nodes_of_plugin(self._data, plugin)
        known = next_words(self._usages(plugin, with_jar=True), line.labels, ())
        guess = self._guess(plugin, listed, line, typed, line.arguments[:1] if declared or known else ())
        if declared and guess and guess not in declared.needs[0].nodes:
            return _guessed(
                declared._replace(needs=(_root_need(declared),)), guess, f'"{shortened(line.arguments[0])}"'
            )
        if declared:
            # Nodes that belong to none of its commands are a sign that the plugin asks for more further on.
            spare = set(nodes).difference(*(one.permissions for one in plugin.commands))
            if len(plugin.commands) > _FEW_COMMANDS:  # then most of those nodes are about its other commands
                spare = {node for node in spare if node.startswith(declared.node) or declared.name in node.split(".")}
            has_more = bool(known or spare)
            could_be_subcommand = line.arguments[0].replace("-", "").isalpha()
            basis = Basis.LIKELY if has_more and could_be_subcommand else Basis.DECLARED
            return declared._replace(at_least=True, basis=basis)
        if guess and not (known and not line.arguments and listed is None):
            bare = Command(typed.label, line.labels[0], plugin.name, Basis.LIKELY, (), identity)
            return _guessed(bare._replace(file=plugin.file, line=listed.line if listed else 0), guess, "it")
        raise self._no_node(plugin, listed, line, typed, nodes)

    def _beyond(
        self, plugin: Plugin, listed: PluginCommand | None, line: _Line, typed: Typed, command: Command, fit: Fit
    ) -> Command:
        """Return the command for a word that stands where a subcommand would, and that no usage has."""
        if not self.has_jars:
            raise NoNodeError(f"{command.identity}. {READING}", plugin.name, pending=True)
        word = f'"{shortened(fit.unknown)}"'
        if guess := self._guess(plugin, listed, line, typed, (fit.unknown,)):
            return _guessed(command._replace(needs=()), guess, word)
        known = next_words(self._usages(plugin, with_jar=True), line.labels, line.arguments[: fit.length - 1])
        return command.noting(f"If {word} is a subcommand, it may need another node.{did_you_mean(fit.unknown, known)}")

    def _with_longer_node(self, plugin: Plugin, command: Command, word: str) -> Command:
        """Doubt the command if its plugin has a node that is the command's own with the next typed word added."""
        if not (word and command.needs) or command.source in (CommandSource.GUESS, CommandSource.CONFIG):
            return command
        with_jar = self.has_jars and command.source is not CommandSource.PROFILE
        nodes = nodes_of_plugin(self._data, plugin) if with_jar else plugin.permissions
        for longer in (f"{node}.{word}" for node in command.every_node):
            if longer in nodes and longer not in command.every_node:
                needs = tuple(need._replace(is_root=True) for need in command.needs)
                return _guessed(command._replace(needs=needs, at_least=False), longer, f'"{shortened(word)}"')
            if any(node.startswith(f"{longer}.") for node in nodes):
                return command._replace(at_least=True).doubting(f"{plugin.name} also has nodes below {longer}.")
        return command

    def _guess(
        self,
        plugin: Plugin,
        listed: PluginCommand | None,
        line: _Line,
        typed: Typed,
        naming: tuple[str, ...],
    ) -> str | None:
        """Return a likely node. It counts only if it has the words of `naming` among its parts."""
        command = listed or PluginCommand(line.labels[0].lstrip("/"))
        nodes = nodes_to_guess_from(self._data, plugin)
        guess = likely_node(plugin, command, typed._replace(arguments=line.arguments), nodes)
        return guess if guess and set(naming) <= set(guess.split(".")) else None

    def _no_node(
        self, plugin: Plugin, listed: PluginCommand | None, line: _Line, typed: Typed, nodes: Sequence[str]
    ) -> NoNodeError:
        identity = typed.whose(plugin.name, line.labels[0])
        for count in range(len(typed.arguments), -1, -1):
            start = typed._replace(arguments=typed.arguments[:count])
            if words := self.subcommands(plugin, listed, start):
                advice = "".join(did_you_mean(word, words) for word in typed.arguments[count : count + 1])
                texts = [" ".join((f"/{typed.label}", *start.arguments, word)) for word in words]
                reason = f"{identity}. Each of its subcommands has its own node.{advice}"
                return NoNodeError(reason, plugin.name, texts)
        choices = nodes_to_pick_from(listed or PluginCommand(line.labels[0]), typed, nodes)
        reason = f"{identity}, which declares no node, so {plugin.name} checks what it likes."
        return NoNodeError(reason + ("" if choices else _NONE_FOUND), plugin.name, choices)


def _runs_for(usage: Usage, typed: Typed) -> bool:
    return usage.pattern == " ".join((typed.label, *typed.arguments)) if usage.is_exact else typed.label in usage.labels


def _word_after(line: _Line, fit: Fit | None) -> str:
    """Return the first typed word that the usage does not explain. A jar only counts arguments, without naming them."""
    explained = fit.length if fit else 1
    if fit and fit.usage.source is CommandSource.JAR:
        explained = 1 + max(at for at, word in enumerate(fit.usage.words[:explained]) if word.choices)
    return next(iter(line.arguments[explained - 1 :]), "")


def _root_need(declared: Command) -> Need:
    """Return the node that the plugin.yml declares, as one more need of a subcommand."""
    return declared.needs[0]._replace(purpose=f"for /{declared.name} itself", is_root=True)


def _guessed(command: Command, node: str, what: str) -> Command:
    note = f"{command.plugin} declares no node for {what}, so {node} is a guess by name."
    return command._replace(needs=(Need((node,)), *command.needs), source=CommandSource.GUESS).doubting(note)
