"""A plugin's commands and subcommands, each with its nodes, as its classes show them.

Annotations are the plainest source. Without them, a plugin has either one class for each subcommand, whose constructor
or getters give its words and its node, or one method that compares the typed words and asks as it goes.
"""

import re
from collections import Counter
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass, field

from permtui.model.plugins import Plugin, bare_name
from permtui.model.profiles import CommandSource, Requirement, Usage
from permtui.storage.server.jars import annotations
from permtui.storage.server.jars.branches import ANY_WORD, Branch, Needs, Words, branches, names_word
from permtui.storage.server.jars.classes import BrokenClassError, Classes, JavaClass, Method
from permtui.storage.server.jars.tracing import NODE, REGISTERS, SENDER_TYPE, Tracer
from permtui.storage.server.jars.values import GAP, LABEL, Instance, Value, texts_in
from permtui.support.pacing import paced

MOST_COMMANDS = 3_000

_ABOUT_COMMANDS = re.compile(rb"Command|Cmd|setExecutor")
_COMMAND_CLASS = re.compile(r"(?:Command|Cmd|CMD|Executor)(?![a-z])")
_RUNS = re.compile(
    r"(?:on|handle|do)?(?:Sub)?(?:command|execute|perform|run|process|handle|invoke|call|cmd)(?:Cmd|Command)?", re.I
)
_SERVERS_OWN = (
    "org/bukkit/command/Command",
    "org/bukkit/command/defaults/BukkitCommand",
    "net/md_5/bungee/api/plugin/Command",
)
_NAME_KEY = re.compile(
    r"(?:get)?(?:sub)?(?:command|cmd|(?:command|cmd)?(?:names?|labels?|alias(?:es)?|keys|identifiers?))"
)
_NODE_KEY = re.compile(
    r"(?:get)?(?:required|command|base)?(?:permissions?|perms?|node)(?:node|string|required|to[a-z]+)?"
)
_MAY_USE = re.compile(r"(?:has|check|test)?[pP]erm(?:issions?)?|can(?:Use|Execute|Run)|isAuthorized")
_AROUND_THE_WORD = re.compile(r"(?:Sub)?(?:Command|Cmd|CMD)_?")
_MAY_ASK = re.compile(rb"[pP]erm|isOp|Command[A-Z]\w*Manager")
_WORD = re.compile(r"[\w/?+-]{1,40}")
_PATTERN_WORD = re.compile(rf"{ANY_WORD}|(?!-){_WORD.pattern}(?:\|{_WORD.pattern})*")
_DEEPEST_SUBCOMMAND = 5


@dataclass(eq=False)
class _Command:
    """This describes an object that stands for a command, or that runs one."""

    made: Instance
    names: list[str]
    needs: Needs
    labels: list[str] = field(default_factory=list)
    """The commands of the plugin.yml that it was registered for."""
    parent: "_Command | None" = None


def commands_in(classes: Classes, plugin: Plugin, nodes: Collection[str]) -> list[Usage]:
    """Return what the classes tell of the plugin's commands. `nodes` are those that it is known to have."""
    found: dict[Words, Branch] = {}
    with suppress(BrokenClassError):
        for branch in _Reader(classes, plugin, nodes).branches():
            if not branch.words[0] and branch.needs:
                branch = _under_likely_label(branch, plugin)
            is_whole = all(map(_PATTERN_WORD.fullmatch, branch.words)) and GAP not in "".join(sum(branch.needs, ()))
            if (
                is_whole
                and not _is_outweighed(branch, plugin, nodes)
                and branch.words[0] != ANY_WORD
                and len(found) < MOST_COMMANDS
            ):
                first = found.setdefault(branch.words, branch)
                if branch.is_sure and not first.is_sure:
                    found[branch.words] = branch
    return [
        Usage(
            " ".join(words),
            tuple(map(Requirement, dict.fromkeys(needs))),
            CommandSource.JAR,
            plugin.name,
            is_sure=is_sure,
        )
        for words, needs, is_sure in found.values()
    ]


def _is_outweighed(branch: Branch, plugin: Plugin, nodes: Collection[str]) -> bool:
    """Return whether the code only seems to ask for no node, while a declared node or a node's name says otherwise."""
    if branch.needs or branch.is_sure:
        return False
    labels = branch.words[0].split("|")
    is_declared = any(one.permissions and one.name in labels for one in plugin.commands)
    return is_declared or any(names_word(node, branch.words[-1]) for node in (*nodes, *plugin.permissions))


def _under_likely_label(branch: Branch, plugin: Plugin) -> Branch:
    """Give a label to the subcommand of a plugin that lists none: its name, or the first part of the node."""
    labels = dict.fromkeys((bare_name(plugin.name), branch.needs[0][0].partition(".")[0]))
    return Branch(("|".join(labels), *branch.words[1:]), branch.needs, is_sure=False)


class _Reader:
    def __init__(self, classes: Classes, plugin: Plugin, nodes: Collection[str]) -> None:
        self._classes = classes
        self._plugin = plugin
        self._nodes = {*nodes, *plugin.permissions}
        self._roots = {bare_name(plugin.name), *(node.partition(".")[0] for node in self._nodes)}
        self._declared = {label: one.name for one in reversed(plugin.commands) for label in (*one.aliases, one.name)}
        self._main = plugin.main.replace(".", "/")
        self._main_label = _main_label(plugin)
        self._command_classes = {java.name for java in classes.containing(_ABOUT_COMMANDS) if self._is_command(java)}
        self._tracer = Tracer(classes, self._command_classes.__contains__, self._is_own_node)
        self._trace_registrations()
        self._annotations = annotations.AnnotatedCommands(classes, self._tracer, self._main_label)
        self._stems: set[str] = set()
        """What the code puts before a subcommand's word to get its node."""
        self._executors = Counter[str]()
        """How many classes may run each label. One may only stand in, as until a licence is accepted."""

    def branches(self) -> Iterator[Branch]:
        annotated = list(self._annotations.of_methods())
        if any(branch.needs for branch in annotated):  # otherwise the nodes are asked for somewhere else
            yield from annotated
        commands = self._commands()
        parents = {command.parent for command in commands}
        for command in commands:
            if not (command.names or command.labels or command in parents):
                command.names = self._name_of_class(command)
        paths = {command: self._paths(command, command in parents) for command in commands}
        self._executors.update(label for command in commands for label in command.labels)
        in_code = {command: list(self._in_code(command, bool(paths[command][0]))) for command in paced(commands, 1)}
        for command in commands:
            yield from self._branches_of(command, *paths[command], in_code[command], command in parents)

    def _is_own_node(self, text: str) -> bool:
        return "." in text and text.partition(".")[0] in self._roots

    def _is_command(self, java: JavaClass) -> bool:
        lineage = self._classes.lineage(java.name)
        names = [name for one in lineage for name in (one.name, one.parent, *one.interfaces)]
        is_named = any(_COMMAND_CLASS.search(name.rpartition("/")[2]) for name in names)
        if java.is_abstract or any(name.endswith(("Exception", "Event", "/Enum")) for name in names):
            return False
        return is_named or any(_takes_words(method) for one in lineage for method in one.methods.values())

    def _runner(self, kind: str) -> tuple[JavaClass, Method] | None:
        """Find the method that is called when the command is typed."""
        methods = [(java, method) for java in self._classes.lineage(kind) for method in java.methods.values()]
        found = [
            (java, method)
            for java, method in methods
            if method.code and not method.is_static and (_takes_words(method) or _RUNS.fullmatch(method.name))
        ]
        return min(found, key=lambda one: (one[1].name != "onCommand", not _RUNS.fullmatch(one[1].name)), default=None)

    def _trace_registrations(self) -> None:
        """Follow the methods that make commands or register them. Then make those that the code finds by reflection."""
        for java in paced(
            self._classes.containing(re.compile(b"Command|Cmd|command|" + REGISTERS.pattern.encode())), 1
        ):
            if REGISTERS.search(" ".join(java.texts)) or not self._command_classes.isdisjoint(
                set(java.classes_used) - {java.name}
            ):
                this = self._tracer.object_of(java)
                for method in java.methods.values():
                    if method.name != "<init>" and self._registers(java, method):
                        self._tracer.follow(java, method, this)
        made = {one.kind for one in self._tracer.commands}
        for name in sorted(self._command_classes - made):
            self._tracer.object_of(self._classes.lineage(name)[0])

    def _registers(self, java: JavaClass, method: Method) -> bool:
        """Return whether the method seems to make a command or call a registration. A false alarm only costs time."""
        for found in re.finditer(rb"(?s)(?=([\xb6-\xb9\xbb])(..))", method.code):
            with suppress(BrokenClassError):
                number = int.from_bytes(found[2])
                if found[1] == b"\xbb" and java.class_name(number) in self._command_classes:
                    return True
                if found[1] != b"\xbb" and REGISTERS.fullmatch(java.member(number).name):
                    return True
        return False

    def _commands(self) -> list[_Command]:
        """Return each command once, however many times the tracing made it."""
        traced = self._tracer.commands[:MOST_COMMANDS]
        blank = [made for kind, made in self._tracer.objects.items() if kind in self._command_classes]
        alike: dict[tuple[str, ...], _Command] = {}
        by_kind: dict[str, _Command] = {}
        by_object: dict[Instance, _Command] = {}
        for made in paced([*traced, *blank], 1):
            command = self._described(made)
            if command.names or made.kind not in by_kind:
                command = alike.setdefault((made.kind, *command.names), command)
            else:
                command = by_kind[made.kind]
            by_object[made] = command
            by_kind.setdefault(made.kind, command)
        for made, command in by_object.items():
            if made.owner and (parent := by_object.get(made.owner)) is not command:
                command.parent = command.parent or parent
        for name, arguments in self._tracer.registrations:
            if name == "setExecutor" and len(arguments) == 2:
                target, executor = arguments
                label = target.fields.get("name") if isinstance(target, Instance) else None
                if isinstance(label, str) and isinstance(executor, Instance) and executor in by_object:
                    by_object[executor].labels += [label.lower()] * (label.lower() not in by_object[executor].labels)
        return list(alike.values())

    def _described(self, made: Instance) -> _Command:
        """Take a command's words and node from its annotations, its getters and its fields."""
        lineage = self._classes.lineage(made.kind)
        values: dict[str, Value] = {key.lower().replace("_", ""): value for key, value in made.fields.items()}
        for name, descriptor in dict.fromkeys(key for java in lineage for key in java.methods):
            key = name.lower()
            is_wanted = descriptor.startswith(("()L", "()[")) and (_NAME_KEY.fullmatch(key) or _NODE_KEY.fullmatch(key))
            if is_wanted and (getter := self._classes.find_method(made.kind, name, descriptor)):
                values[key.removeprefix("get")] = self._tracer.follow(*getter, made)
        own = lineage[0].annotations
        keys = sorted(filter(_NAME_KEY.fullmatch, values), key=lambda key: "alias" in key)
        if any(isinstance(values[key], str) for key in keys if "name" in key):  # then `command` is its parent's
            keys = [key for key in keys if key not in ("command", "cmd")]
        names = [text for key in keys if not isinstance(values[key], Instance) for text in texts_in(values[key])]
        nodes = [text for key in values if _NODE_KEY.fullmatch(key) for text in _node_in(values[key])]
        # A parent outside the jar, or an obfuscator, leaves only the order of the arguments to go by.
        unnamed = [value for key, value in values.items() if key.startswith("argument ") or len(key) < 3]
        nodes = nodes or [text for value in unnamed for text in _node_in(value) if text in self._nodes]
        if not any("alias" not in key and values[key] for key in keys):
            first = next((value for value in unnamed if isinstance(value, str | list) and value), None)
            names = [*filter(_WORD.fullmatch, texts_in(first)), *names]
        names = [name.lower().strip() for name in (*names, *annotations.words_in(own)) if GAP not in name]
        needs = self._annotations.needs(own) or tuple((node,) for node in nodes[:1]) or self._asked_by_itself(made)
        return _Command(made, list(dict.fromkeys(filter(None, names))), needs)

    def _name_of_class(self, command: _Command) -> list[str]:
        """Return `fly` for a class FlyCommand, if the plugin has a node that ends in that word."""
        word = _AROUND_THE_WORD.sub("", re.split("[/$]", command.made.kind)[-1]).lower()
        nodes = [group[0] for group in command.needs] or self._nodes
        is_named = word and not word.isdigit()  # the compiler numbers the classes that have no name
        return [word] if is_named and any(node.endswith(f".{word}") for node in nodes) else []

    def _asked_by_itself(self, made: Instance) -> Needs:
        """Return the node that a method such as `canUse(sender)` asks for."""
        for java in self._classes.lineage(made.kind):
            for method in java.methods.values():
                if method.code and _MAY_USE.fullmatch(method.name) and re.fullmatch(r"\(L[^;]*;\)Z", method.descriptor):
                    checks = self._tracer.follow_command(java, method, made).checks
                    nodes = tuple(dict.fromkeys(check.node for check in checks if NODE.fullmatch(check.node)))
                    return (nodes,) if nodes and GAP not in "".join(nodes) else ()
        return ()

    def _paths(self, command: _Command, has_children: bool, depth: int = 0) -> tuple[list[Words], bool]:
        """Return the words that lead to the command, and whether they are sure."""
        kind, names = command.made.kind, command.names
        if command.labels:
            return [("|".join(command.labels),)], True
        if kind == self._main:
            return [(self._main_label,)], len(self._plugin.commands) == 1
        if phrases := [tuple(name.split()) for name in names if " " in name and name.split()[0] in self._declared]:
            return [*phrases, *((name,) for name in names if name in self._declared)], True
        word = "|".join(name for name in names if _WORD.fullmatch(name))
        if command.parent and depth < _DEEPEST_SUBCOMMAND and command.parent.made.kind != self._main:
            above, is_sure = self._paths(command.parent, True, depth + 1)
            if above and word:
                own = "|".join(name for name in word.split("|") if name not in above[0][0].split("|")) or word
                return [(*path, own) for path in above], is_sure
        if not word:
            return [], False
        lineage = self._classes.lineage(kind)
        is_executor = any(name.startswith("org/bukkit/command/") for java in lineage for name in java.interfaces)
        if any(java.parent in _SERVERS_OWN for java in lineage) or (
            names[0] in self._declared and (is_executor or has_children)
        ):
            return [(word,)], True
        if names[0] in self._declared or (not self._declared and has_children):
            return [(word,)], False
        return [(self._main_label, word)], len(self._plugin.commands) == 1

    def _in_code(self, command: _Command, has_path: bool) -> Iterator[Branch]:
        """Yield what the command's own code asks for. The first word is empty, unless the code tests the label."""
        runner = self._runner(command.made.kind)
        if runner is None or not (has_path or runner[1].name == "onCommand"):
            return
        trail = self._tracer.follow_command(*runner, command.made)
        checks = trail.checks
        self._stems |= {check.node[:-1] for check in checks if re.fullmatch(rf"[\w.-]+\.{GAP}", check.node)}
        found = [branch for branch in branches(trail, "") if branch.needs or runner[1].name == "onCommand"]
        lineage = self._classes.lineage(command.made.kind)
        is_alone = command.labels and all(self._executors[label] == 1 for label in command.labels)
        if not checks and is_alone and not any(_MAY_ASK.search(java.content) for java in lineage):
            found = [Branch(("",), ())]
        tests_label = any(LABEL in facts.words for facts, _ in trail.calls)
        for branch in found:
            if branch.words[0] or not tests_label or (len(command.labels) == 1 and branch.needs):
                yield branch

    def _branches_of(
        self, command: _Command, paths: list[Words], is_sure: bool, in_code: list[Branch], has_children: bool
    ) -> Iterator[Branch]:
        for path in paths:
            own = self._own_branch(command, path)
            if own:
                yield own._replace(is_sure=is_sure and own.is_sure)
            for (label, *rest), needs, is_plain in in_code:
                if label or (own and not rest) or (has_children and not needs):
                    continue
                if len(path) > 1:  # its words may be counted from the label or from its own word
                    rest = [word for word in rest if word != ANY_WORD and word not in path[-1].split("|")]
                    if not needs or (rest and not names_word(needs[0][0], rest[-1])):
                        continue
                yield Branch((*path, *rest), (*needs, *(own.needs if own else ())), is_sure and is_plain)
        yield from (branch for branch in in_code if branch.words[0].partition("|")[0] in self._declared)

    def _own_branch(self, command: _Command, path: Words) -> Branch | None:
        """Return the command with the node that it states. The code that runs it may put a stem before that."""
        stated = command.needs[0][0] if command.needs else ""
        if self._is_own_node(stated):
            return Branch(path, command.needs)
        rest = stated or (path[-1].partition("|")[0] if len(path) > 1 else "")
        stems = sorted(self._stems) if rest else []
        if known := [stem + rest for stem in stems if stem + rest in self._nodes]:
            return Branch(path, ((known[0],),))
        if len(stems) == 1:
            return Branch(path, ((stems[0] + rest,),), is_sure=False)
        return Branch(path, command.needs, is_sure=False) if "." in stated and not self._nodes else None


def _takes_words(method: Method) -> bool:
    descriptor = method.descriptor
    is_candidate = descriptor.endswith(("[Ljava/lang/String;)V", "[Ljava/lang/String;)Z")) and len(method.name) < 3
    is_named = "[Ljava/lang/String;" in descriptor and re.match("execute|perform|run|onCommand", method.name)
    return bool((is_candidate or is_named) and SENDER_TYPE.search(descriptor))


def _node_in(value: Value) -> list[str]:
    """Return a text as it is, or the node that an object such as an enum's constant holds."""
    if isinstance(value, str):
        return [value.lower()] if value and " " not in value and GAP not in value else []
    return [text.lower() for text in texts_in(value, 2) if NODE.fullmatch(text) and GAP not in text][:1]


def _main_label(plugin: Plugin) -> str:
    """Return the command that is named like the plugin, or else its first. It is empty if the plugin lists none."""
    name = bare_name(plugin.name)
    named = (one.name for one in plugin.commands if name in map(bare_name, (one.name, *one.aliases)))
    return next(named, plugin.commands[0].name if plugin.commands else "")
