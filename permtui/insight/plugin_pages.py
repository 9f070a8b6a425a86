"""The installed plugins, and for each its commands and nodes and the ranks that have them."""

from collections import Counter
from collections.abc import Sequence
from pathlib import PurePosixPath
from typing import NamedTuple

from permtui.insight.activity import Activity
from permtui.insight.commands.allowances import Allowance, allowance_of
from permtui.insight.commands.command import Basis, Command, NoNodeError
from permtui.insight.commands.resolving import commands_of, find_command
from permtui.insight.known_nodes import NodeBasis, known_nodes, nodes_of_plugin
from permtui.insight.matrix import Matrix
from permtui.insight.players.census import plain_member
from permtui.insight.sender import Sender
from permtui.model.contexts import Contexts, contexts_of, ways_to_meet
from permtui.model.dataset import Dataset
from permtui.model.descriptions import Description
from permtui.model.entries import Kind
from permtui.model.errors import InputError
from permtui.model.permissions import ROOT_WILDCARDS, Topic
from permtui.model.plugins import Plugin, bare_name
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from permtui.support.pacing import lazy, paced
from permtui.support.text import did_you_mean, listed


class Installed(NamedTuple):
    plugin: Plugin
    is_loaded: bool = True
    trouble: tuple[str, ...] = ()
    """Why it is not loaded, and which of its files are broken."""

    @property
    def title(self) -> str:
        return f"{self.plugin.name} {self.plugin.version}".strip()


class Feature(NamedTuple):
    """A command or a node of a plugin."""

    label: str
    """`/home`, `homes.set` or `warps.use.<Warp>`."""
    needs: tuple[tuple[str, ...], ...] | None
    """One node of each group must hold. With no groups everyone may use it, and with None that is unknown."""
    description: str = ""
    is_sure: bool = True
    note: str = ""
    """Why its node is unknown or only likely."""
    typed: int = 0
    refused: int = 0
    described: Description | None = None

    @property
    def is_command(self) -> bool:
        return self.label.startswith("/")

    @property
    def nodes(self) -> list[str]:
        """Return what a grant of it gives."""
        return list(dict.fromkeys(need[0] for need in self.needs or ()))


class Access(NamedTuple):
    """This says who has a feature."""

    ranks: Sequence[Record] = ()
    """Those that have it, the lightest first."""
    only_by_star: bool = False
    somewhere: Sequence[tuple[Record, Contexts]] = ()
    """Further ranks, each with the contexts in which alone it has it."""
    everyone: bool = False
    """Whether a user with no group has it, by a default."""
    operators: bool = False


def installed_plugins(data: Dataset) -> list[Installed]:
    """Return the plugins by name, with those whose files cannot be read. This opens every jar once."""
    plugins = {plugin.jar: plugin for plugin in (*data.plugins.files.plugins, *data.descriptions.plugins)}
    trouble: dict[str, dict[str, None]] = {}
    for problem in (*data.problems, *data.plugins.files.faults):
        file = PurePosixPath(problem.file.partition("!")[0])
        if problem.kind == "unreadable" and file.parts[:1] in (("plugins",), ("mods",)):
            owners = [jar for jar, one in plugins.items() if file.parts[1:2] == (one.name,) and len(file.parts) > 2]
            is_plugin = len(file.parts) == 2 and (file.suffix == ".jar" or not data.origin.is_luckperms)
            for jar in [str(file)] if is_plugin else owners:
                trouble.setdefault(jar, {})[str(problem)] = None
    found = []
    for jar, plugin in plugins.items():
        lacks = [f"It is not loaded without {listed(plugin.missing)}, of which there is no jar."] * bool(plugin.missing)
        absent = [f"Its jar is not here. It ran at the last start: {plugin.enabled_in}."] * bool(plugin.enabled_in)
        found.append(Installed(plugin, not lacks, (*lacks, *absent, *trouble.pop(jar, ()))))
    found += [Installed(Plugin(PurePosixPath(jar).stem, jar), False, tuple(why)[:1]) for jar, why in trouble.items()]
    return sorted(found, key=lambda one: (one.plugin.name.lower(), one.plugin.jar))


def plugin_named(data: Dataset, name: str) -> Installed:
    """Find a plugin by its name, or by a start of its name or its file's name that only it has."""
    everyone, sought = installed_plugins(data), bare_name(name)
    exact = [one for one in everyone if sought == bare_name(one.plugin.name)]
    starting = [
        one
        for one in everyone
        if sought
        and any(bare_name(text).startswith(sought) for text in (one.plugin.name, PurePosixPath(one.plugin.jar).name))
    ]
    if exact or len(starting) == 1:
        return (exact or starting)[0]
    if starting:
        raise InputError(f'"{name}" could be {listed((one.plugin.name for one in starting), "or")}.')
    advice = did_you_mean(name, (one.plugin.name for one in everyone)) or " permtui plugins lists them."
    raise InputError(f'No plugin is called "{name}".{advice}')


def plugin_commands(data: Dataset, plugin: Plugin, wait: bool = True) -> list[str]:
    return commands_of(data, plugin, wait) if data.origin.is_luckperms else []


def node_features(data: Dataset, plugin: Plugin, wait: bool = True) -> list[Feature]:
    """Return the plugin's nodes. One that ends in a name comes with the names that the groups hold."""
    known, is_luckperms = known_nodes(data, wait), data.origin.is_luckperms
    found: dict[str, Feature] = {}
    for one in data.descriptions:
        if one.file.partition("!")[0] == plugin.jar or (one.built_in and one.owner == plugin.name):
            is_template = one.stem != one.id
            node = one.stem.lower() + (".*" if is_template and is_luckperms else "")
            found[one.id.lower()] = Feature(one.id, ((node,),) if one.stem else None, one.text, described=one)
    for node in paced(nodes_of_plugin(data, plugin) if is_luckperms and known.complete else plugin.permissions):
        about = known.get(node)
        text = about.description if about else ""
        if not node.endswith("."):
            found.setdefault(node, Feature(node, ((node,),), text))
        elif f"{node}*" not in found:
            found[f"{node}<name>"] = Feature(f"{node}<name>", ((f"{node}*",),), text)
    for stem in {label.partition(".<")[0].removesuffix(".*") for label in found if ".<" in label or ".*" in label}:
        held = (one.node for one in known.below(stem) if one.basis is NodeBasis.HELD and "." in stem)
        found |= {node: Feature(node, ((node,),)) for node in held if node not in (stem, f"{stem}.*")}
    return [found[label] for label in sorted(found)]


class PluginPage:
    def __init__(
        self,
        engine: Engine,
        installed: Installed,
        contexts: Contexts = (),
        activity: Activity | None = None,
        wait: bool = True,
    ) -> None:
        """List the plugin's features. Without `wait`, the jars' code counts only if it has been read already."""
        self.engine, self.installed = engine, installed
        self.is_complete = wait or engine.data.plugins.scanned
        self.matrix = Matrix(engine, contexts=contexts)
        self._typed = Counter(dict(activity.typed) if activity else ())
        self._refused: Counter[str] = Counter()
        for seen in list(activity.refusals.values()) if activity else ():
            self._refused[seen.command or seen.node] += seen.times
        self._access: dict[object, Access] = {}
        commands = [
            self._command(text[1:])
            for text in paced(plugin_commands(engine.data, installed.plugin, self.is_complete), 4)
        ]
        needs = {one.label: one.needs for one in commands}
        # `/fly on` needs what `/fly` does, and so says nothing new.
        self.commands = [one for one in commands if needs.get(one.label.rpartition(" ")[0], False) != one.needs]
        nodes = node_features(engine.data, installed.plugin, self.is_complete)
        self.nodes = [one._replace(refused=self._refused[one.label]) if self._refused else one for one in nodes]

    @property
    def features(self) -> list[Feature]:
        """Return the commands, and then the nodes that no command's row shows."""
        shown = {one.nodes[0] for one in self.commands if len(one.nodes) == 1}
        return [*self.commands, *(one for one in self.nodes if one.label.lower() not in shown)]

    def limits(self) -> dict[str, list[Allowance]]:
        """Return each of the plugin's limits, as it is for a plain member of each of the ranks."""
        engine, matrix = self.engine, self.matrix
        members = [Sender(engine, plain_member(rank.id), matrix.contexts) for rank in matrix.ranks]
        profile = engine.data.plugins.profile(self.installed.plugin)
        own = profile.limits if profile else {}
        return {name: [allowance_of(member, limit) for member in paced(members, 4)] for name, limit in own.items()}

    def default_of(self, feature: Feature) -> str:
        """Return the default that the plugin gives its node, such as `true` or `op`, or nothing."""
        data, node = self.engine.data, next(iter(feature.nodes), "")
        if declared := data.declarations.get(node):
            return declared.default
        return self._sponge_defaults.get(node, "")

    def access(self, feature: Feature) -> Access:
        """Work out who has it. This is left until a row is looked at, since a plugin may have thousands."""
        if feature.needs not in self._access:
            self._access[feature.needs] = Access() if feature.needs is None else self._work_out(feature.needs)
        return self._access[feature.needs]

    def _work_out(self, needs: Sequence[Sequence[str]]) -> Access:
        engine, matrix = self.engine, self.matrix

        def has(record: Record, contexts: Contexts, op: bool | None = None) -> bool:
            return all(any(engine.value(record, Topic(node), contexts, op) for node in need) for need in needs)

        rows = [[matrix.row(node) for node in need] for need in needs]
        having = [at for at in range(len(matrix.ranks)) if all(any(row[at].value for row in need) for need in rows)]
        causes = (row[at].cause for at in having for need in rows[:1] for row in need if row[at].value)
        by_star = bool(having and needs) and all(cause and cause.node in ROOT_WILDCARDS for cause in causes)
        ranks = [matrix.ranks[at] for at in having]
        keys = {key for need in needs for node in need for key in engine.ruleset.reach(node)}
        tried = {pair for key in keys for pair in self._in_contexts.get(key, ()) if pair[0] not in having}
        somewhere = [
            (matrix.ranks[at], there)
            for at, there in sorted(tried)
            if any(has(matrix.ranks[at], contexts_of([*matrix.contexts, *way])) for way in ways_to_meet(there))
        ]
        is_luckperms, newcomer = engine.data.origin.is_luckperms, Record("user:\0newcomer")
        everyone = not needs or (not is_luckperms and has(newcomer, matrix.contexts))
        operators = is_luckperms and not ranks and has(newcomer, matrix.contexts, op=True)
        return Access(ranks, by_star, somewhere, everyone, operators)

    @lazy
    def _in_contexts(self) -> dict[str, list[tuple[int, Contexts]]]:
        """Return, by key, the place of each rank that is granted it in some contexts, with those."""
        found: dict[str, list[tuple[int, Contexts]]] = {}
        for at, rank in enumerate(self.matrix.ranks):
            for entry in (*rank.persistent, *rank.transient):
                if entry.contexts and entry.value and entry.kind is Kind.PERMISSION:
                    found.setdefault(entry.key, []).append((at, entry.contexts))
        return found

    @lazy
    def _sponge_defaults(self) -> dict[str, str]:
        records = (record for record in self.engine.data.records.values() if record.collection == "defaults")
        return {
            entry.key: f"{'on' if entry.value else 'off'} for {record.identifier}"
            for record in records
            for entry in record.transient
            if entry.kind is Kind.PERMISSION and entry.file == self.installed.plugin.jar
        }

    def _command(self, line: str) -> Feature:
        plugin, root = self.installed.plugin, line.partition(" ")[0]
        own = next((command for command in plugin.commands if command.name == line), None)
        prefixed = f"{plugin.name.lower()}:"
        resolved = self._resolved(line)
        if resolved.plugin not in ("", plugin.name):  # another plugin has taken the plain label
            line = prefixed + line
            resolved = self._resolved(line)
        # The log names only a command's first word.
        labels = (
            {f"/{start}{label}" for label in (root, *(own.aliases if own else ())) for start in ("", prefixed)}
            if " " not in line
            else ()
        )
        used = [one for one in labels if self._typed[one] and self._resolved(one[1:]).plugin in ("", plugin.name)]
        typed, refused = (sum(counts[label] for label in used) for counts in (self._typed, self._refused))
        feature = Feature(f"/{line}", None, own.description if own else "", typed=typed, refused=refused)
        if isinstance(resolved, NoNodeError):
            return feature._replace(note=resolved.reason)
        is_sure = resolved.basis is not Basis.LIKELY
        note = "It may ask for more." if resolved.at_least else ""
        return feature._replace(
            needs=tuple(need.nodes for need in resolved.needs),
            description=resolved.description or feature.description,
            is_sure=is_sure,
            note=note if is_sure else " ".join(resolved.notes),
        )

    def _resolved(self, line: str) -> Command | NoNodeError:
        try:
            return find_command(self.engine.data, f"/{line}", self.is_complete)
        except InputError as error:
            return error if isinstance(error, NoNodeError) else NoNodeError(str(error))
