"""Commands that annotations describe, in the styles of ACF, Cloud, Lamp, WorldEdit, Citizens and their like.

@CommandAlias("kite|kt") class Kite { @Subcommand("fly") @CommandPermission("kite.fly") void fly(…) }
"""

import re
from collections.abc import Iterable, Iterator, Sequence

from permtui.model import limits
from permtui.storage.server.jars.branches import ANY_WORD, Branch, Needs, Words, branches
from permtui.storage.server.jars.classes import Annotation, Classes, Element, JavaClass, Member, Method
from permtui.storage.server.jars.tracing import NODE, Tracer
from permtui.storage.server.jars.values import GAP, Instance, texts_in

MENTIONED = re.compile(rb"[/$](?:Sub[cC]ommand|Command(?:Alias|Method|Info\w*|Declaration|Metadata|Route)?|Route);")
"""A class without this among its constants has no such annotation."""

_NAMES_A_COMMAND = re.compile(r"Sub[cC]ommand|Command(?:Method|Info\w*|Declaration|Metadata|Route)?|Route|Execute")
_WORD_KEYS = ("value", "name", "names", "command", "cmdPath", "aliases", "alias")
_NODE_KEYS = ("permission", "permissions", "perm", "perms")
_DEFAULTS = ("Default", "DefaultFor", "CommandPlaceholder")
_ANY_ONE_SUFFICES = "CommandPermissions"
_PLACEHOLDER = re.compile(r"%\{?([\w.-]+)\}?")
_LAMP = re.compile("revxrsal|lamp")
_MOST_PATHS = 16


def words_in(annotations: Iterable[Annotation]) -> list[str]:
    """Return the names that annotations give to a command."""
    return [text for one in annotations if _NAMES_A_COMMAND.fullmatch(one.name) for text in one.texts(*_WORD_KEYS)]


class AnnotatedCommands:
    """This reads the annotations of one jar. Its registrations must have been traced, as they fill in placeholders."""

    def __init__(self, classes: Classes, tracer: Tracer, main_label: str) -> None:
        self._classes = classes
        self._tracer = tracer
        self._main_label = main_label
        self._replacements: dict[str, str] = {}
        self._registered_below: dict[str, list[Words]] = {}
        for name, arguments in tracer.registrations:
            if name.startswith("addReplacement"):
                pairs = [one for given in arguments[1:] for one in (given if isinstance(given, list) else [given])]
                for key, text in zip(pairs[::2], pairs[1::2], strict=False):
                    if isinstance(key, str) and isinstance(text, str):
                        self._replacements[key.lower().removeprefix("%")] = text
            elif name == "registerSubCommands":
                labels = "|".join(texts_in(arguments[1:3]))
                self._registered_below |= {one.kind: [(labels,)] for one in arguments[3:] if isinstance(one, Instance)}
        self._annotated = classes.containing(MENTIONED)
        self._nested_in = {
            nested.owner: (java, method)
            for java in self._annotated
            for method in java.methods.values()
            for annotation in method.annotations
            for nested in annotation.values.get("value", ())
            if annotation.name == "NestedCommand" and isinstance(nested, Member)
        }

    def of_methods(self) -> Iterator[Branch]:
        for java in self._annotated:
            for method in java.methods.values():
                if paths := method.annotations and self._method_paths(java, method, 0):
                    yield from self._with_needs(java, method, paths)

    def needs(self, annotations: Iterable[Annotation]) -> Needs:
        """Return the nodes that annotations ask for. One that cannot be worked out has a gap."""
        groups: list[tuple[str, ...]] = []
        for annotation in annotations:
            is_about_nodes = "Permission" in annotation.name
            keys = ("value",) if is_about_nodes else _NODE_KEYS if _NAMES_A_COMMAND.fullmatch(annotation.name) else ()
            nodes = [node for key in keys for one in annotation.values.get(key, ()) for node in self._nodes(one)]
            if annotation.name == _ANY_ONE_SUFFICES or "cloud" in annotation.package or not is_about_nodes:
                groups += [tuple(nodes)] if nodes else []
            else:
                groups += [(node,) for node in nodes]
        return tuple(groups)

    def _nodes(self, element: Element) -> list[str]:
        if isinstance(element, Annotation):
            return [node for group in self.needs([element]) for node in group]
        if isinstance(element, Member):
            return [next(filter(NODE.fullmatch, texts_in(self._tracer.static(element))), GAP).lower()]
        return self._filled(element).replace(",", " ").lower().split() if isinstance(element, str) else []

    def _filled(self, text: str) -> str:
        return _PLACEHOLDER.sub(lambda found: self._replacements.get(found[1].lower(), GAP), text)

    def _with_needs(self, java: JavaClass, method: Method, paths: list[Words]) -> Iterator[Branch]:
        own = self.needs(method.annotations)
        needs = own + self.needs(annotation for outer in self._outward(java) for annotation in self._of_class(outer))
        is_sure = True
        if not own:  # the method may ask by itself
            trail = self._tracer.follow_command(java, method, Instance(java.name))
            if found := next((one for one in branches(trail, paths[0][-1]) if one.needs), None):
                needs, is_sure = found.needs + needs, found.is_sure and len(found.words) == 1
            elif trail.checks and not needs:
                return
        for path in paths:
            yield Branch(path, needs, is_sure)

    def _method_paths(self, java: JavaClass, method: Method, depth: int) -> list[Words]:
        above = self._class_paths(java, depth)
        paths: list[Words] = []
        for annotation in method.annotations:
            own = self._paths(annotation)
            if annotation.name == "CommandAlias" or (annotation.name == "Command" and _LAMP.search(annotation.package)):
                paths += own
            elif annotation.name == "HelpCommand":
                paths += _joined(above, own or [("help|?",)])
            elif annotation.name in _DEFAULTS or (annotation.name == "Execute" and not own):
                paths += above
            elif _NAMES_A_COMMAND.fullmatch(annotation.name) and own:
                is_below = annotation.name.startswith(("Sub", "CommandInfo"))
                paths += _joined(above or [(self._main_label,) if is_below else ()], own)
        return paths

    def _class_paths(self, java: JavaClass, depth: int) -> list[Words]:
        """Return the words before those of the class's methods."""
        if java.name in self._nested_in and depth < limits.NESTING // 16:
            return self._method_paths(*self._nested_in[java.name], depth + 1)
        paths = self._registered_below.get(java.name, [])
        for outer in reversed(self._outward(java)):
            for annotation in sorted(self._of_class(outer), key=lambda one: one.name.startswith("Sub")):
                if annotation.name.startswith("Sub") and (own := self._paths(annotation)):
                    paths = _joined(paths or [(self._main_label,)], own)
                elif annotation.name == "CommandAlias" or _NAMES_A_COMMAND.fullmatch(annotation.name):
                    paths = self._paths(annotation) or paths
        return paths

    def _outward(self, java: JavaClass) -> list[JavaClass]:
        """Return the class and those that it is written inside."""
        parts = java.name.split("$")[: limits.NESTING]
        return list(filter(None, (self._classes.get("$".join(parts[:n])) for n in range(len(parts), 0, -1))))

    def _of_class(self, java: JavaClass) -> list[Annotation]:
        """Return its annotations, and those of its parents that it does not have itself."""
        lineage = reversed(self._classes.lineage(java.name))
        return list({annotation.name: annotation for one in lineage for annotation in one.annotations}.values())

    def _paths(self, annotation: Annotation) -> list[Words]:
        texts = (self._filled(text).lower().replace(".", " ") for text in annotation.texts(*_WORD_KEYS))
        paths = [tuple(_word(word) for word in text.split() if not word.startswith(("[", "-"))) for text in texts]
        single = "|".join(path[0] for path in paths if len(path) == 1)
        paths = [(single,)] * bool(single) + [path for path in paths if len(path) > 1]
        modifiers = "|".join(word for word in annotation.texts("modifiers") if word != "*").lower()
        return _joined(paths, [(modifiers,)]) if modifiers else paths


def _word(word: str) -> str:
    return ANY_WORD if word.startswith("<") else word


def _joined(starts: Sequence[Words], ends: Sequence[Words]) -> list[Words]:
    return [(*start, *end) for start in starts[:_MOST_PATHS] for end in ends[:_MOST_PATHS]][:_MOST_PATHS]
