"""The permissions that a Bukkit or Nukkit server declares: in plugin jars, in permissions.yml, and by itself."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple, TypeAlias

from permtui.model import limits
from permtui.model.descriptions import Declaration, Description
from permtui.model.errors import DataError
from permtui.model.platforms import Platform
from permtui.model.plugins import Plugin, with_missing_dependencies
from permtui.model.problems import Problem, Scope, Severity
from permtui.model.registered import luckperms, paper
from permtui.model.settings import Flag, Settings
from permtui.storage.documents.decoding import decode
from permtui.storage.documents.scalars import java_text, typed
from permtui.storage.documents.tree import Map, Node, Scalar, Seq
from permtui.storage.documents.yaml_reader import parse_yaml, too_deep
from permtui.storage.file_cache import Loaded, taken
from permtui.storage.server.plugin_folder import DescriptorCache, descriptor_members
from permtui.storage.server.surroundings import ServerFiles

ByKey: TypeAlias = dict[str, tuple[Declaration, Description]]

_DEFAULTS = {
    **{word: word for word in ("true", "false")},
    **{prefix + word: "op" for word in ("op", "operator", "admin") for prefix in ("", "is")},
    **{prefix + word: "not op" for word in ("op", "operator", "admin") for prefix in ("!", "not")},
}
_PAPERS_OWN = "paper-plugin.yml"


class Declared(NamedTuple):
    declarations: list[Declaration]
    descriptions: list[Description]
    problems: list[Problem]
    plugin: Plugin | None = None
    """Whose jar this is, with only its names and dependencies."""


class _RefusedError(Exception):
    """Bukkit skips this declaration, and loads the plugin's others."""


def read_declarations(
    files: ServerFiles | None, settings: Settings, is_paper: bool | None, jars: DescriptorCache
) -> Declared:
    """Return all that is declared. The first declaration of a key counts, and Paper reads permissions.yml first."""
    platform = settings.platform
    if not platform.traits.declares:
        return Declared([], described_only(), [])
    first: ByKey = {}
    unloaded: ByKey = {}
    for declared, is_loaded in _of_files(files, platform, is_paper, jars) if files else ():
        for declaration, description in zip(declared.declarations, declared.descriptions, strict=True):
            (first if is_loaded else unloaded).setdefault(declaration.key, (declaration, description))
    register_luckperms(first, settings)
    if platform is Platform.BUKKIT:
        register_paper(first)
    # A plugin that is not loaded hands out no defaults and no children, but its nodes can still be looked up.
    described = [*first.values(), *(pair for key, pair in unloaded.items() if key not in first)]
    return Declared([pair[0] for pair in first.values()], [pair[1] for pair in described], [])


def _of_files(
    files: ServerFiles, platform: Platform, is_paper: bool | None, jars: DescriptorCache
) -> Iterator[tuple[Declared, bool]]:
    """Yield what each file declares, and whether the server may load it."""
    cache, problems = files.cache, files.problems
    loaded = []
    if platform is Platform.BUKKIT:
        own = files.root / (files.text("bukkit.yml", "settings.permissions-file") or "permissions.yml")
        loaded.append(cache.get(own, partial(_read_server_file, cache.name(own)), Scope.DECLARATIONS))
    first_jar = len(loaded)
    descriptors = descriptor_members(platform, is_paper)
    paths = cache.listing(files.root / "plugins", problems, Scope.DECLARATIONS)
    for path in paths:
        if path.suffix == ".jar":
            read = partial(_read_jar, path, cache.name(path), descriptors, jars)
            loaded.append(cache.get_by_path(path, read, Scope.DECLARATIONS))
    unloaded = _not_loaded({path.name for path in paths}, loaded[first_jar:])
    for declared in filter(None, (taken(one, problems) for one in loaded)):
        problems += declared.problems
        yield declared, not (declared.plugin and declared.plugin.jar in unloaded)


def _not_loaded(beside: set[str], jars: list[Loaded[Declared]]) -> set[str]:
    """Return the jars that depend on a plugin with neither a jar nor a folder. Copies of servers often lack jars."""
    if not jars or any(one.fault or (one.value and not one.value.plugin) for one in jars):
        return set()  # an unread jar may be the one needed
    plugins = with_missing_dependencies([one.value.plugin for one in jars if one.value and one.value.plugin])
    return {plugin.jar for plugin in plugins if not beside.issuperset(plugin.missing)}


def _read_server_file(file: str, content: bytes) -> Declared:
    declared = Declared([], [], [])
    declared.problems.extend(_declare_all(parse_yaml(decode(content).text), "op", "the server", file, declared))
    return declared


def _read_jar(path: Path, file: str, members: tuple[str, ...], jars: DescriptorCache) -> Declared | None:
    from permtui.storage.server.plugin_descriptors import UnsoundJarError, with_dependencies

    declared = Declared([], [], [])
    if not path.is_file():
        return None
    try:
        descriptor = jars.get(path, file, members)
    except UnsoundJarError as error:
        cause = f"{error.cause} The server cannot load it either, so its permissions are left out."
        declared.problems.append(Problem("unreadable", Severity.WARNING, cause, file))
    else:
        if descriptor and isinstance(descriptor.root, Map):
            _declare_plugin(descriptor.root, f"{file}!{descriptor.member}", declared)
        plugin = Plugin(path.stem, file, descriptor.member if descriptor else "")
        return declared._replace(plugin=with_dependencies(plugin, descriptor.root if descriptor else None))
    return declared


def _declare_plugin(root: Map, file: str, declared: Declared) -> None:
    try:
        words = (node.text for key in ("name", "version") if isinstance(node := root.get(key), Scalar))
        is_papers = file.endswith(f"!{_PAPERS_OWN}")
        default = _default(root.get("defaultPerm" if is_papers else "default-permission")) or "op"
        refusals = _declare_all(root.get("permissions"), default, " ".join(words) or file, file, declared)
        # Any other slip in a jar is not the admin's to mend.
        if refusals and is_papers:
            cause = f"Paper refuses to load this plugin, so its permissions are left out. {refusals[0].message}"
            declared.problems.append(refusals[0]._replace(message=cause))
            del declared.declarations[:], declared.descriptions[:]
    except DataError as error:
        raise DataError(error.cause, file, error.line) from None


def _declare_all(node: Node | None, default: str, owner: str, file: str, declared: Declared) -> list[Problem]:
    """Add the sound declarations, and give a problem for each of the others."""
    refusals = []
    for key, body in node.present().values() if isinstance(node, Map) else ():
        found: list[tuple[Declaration, Description]] = []
        try:
            _declare(key, body, default, owner, file, found, 1)
        except _RefusedError as refusal:
            cause = f'The server skips "{key.text}": {refusal}.'
            refusals.append(Problem("misread", Severity.WARNING, cause, file, key.line))
        declared.declarations.extend(pair[0] for pair in found)
        declared.descriptions.extend(pair[1] for pair in found)
    return refusals


def _declare(
    key: Scalar,
    body: Node,
    default: str,
    owner: str,
    file: str,
    found: list[tuple[Declaration, Description]],
    depth: int,
) -> None:
    if depth > limits.NESTING:
        raise too_deep(key.line)
    if not isinstance(body, Map):
        raise _RefusedError("it must be a map, with keys such as default and children")
    if body.get("default") is not None and not (default := _default(body.get("default")) or ""):
        raise _RefusedError("its default must be true, false, op or not op")
    children = {}
    for child, value in _children(body.get("children")):
        if isinstance(value, Map):
            _declare(child, value, default, owner, file, found, depth + 1)
        children[child.text.lower()] = value is not False
    text = " ".join((java_text(body.get("description")) or "").split())
    declaration = Declaration(key.text.lower(), default, children, owner, file, key.line)
    found.append((declaration, Description(key.text, text, owner, {}, file, key.line)))


def _children(node: Node | None) -> Iterator[tuple[Scalar, bool | Map]]:
    if isinstance(node, Seq):
        yield from ((item, True) for item in node.items if isinstance(item, Scalar) and typed(item) is not None)
    elif isinstance(node, Map):
        for key, value in {pair[0].text: pair for pair in node.pairs}.values():
            stated = typed(value) if isinstance(value, Scalar) else value
            if not isinstance(stated, bool | Map):
                raise _RefusedError(f'its child "{key.text}" must be true, false or a declaration')
            yield key, stated
    elif node is not None:
        raise _RefusedError("its children must be a list or a map")


def _default(node: Node | None) -> str | None:
    return _DEFAULTS.get(re.sub(r"[^a-z!]", "", (java_text(node) or "").lower()))


def register_luckperms(declared: ByKey, settings: Settings) -> None:
    """Add LuckPerms' own nodes. A default that an earlier declaration has already handed out stays."""
    default = "op" if settings.on(Flag.COMMANDS_ALLOW_OP) else "false"
    for key, pair in _luckperms_nodes(default).items():
        if key not in declared or declared[key][0].default == "false":
            declared[key] = pair


def register_paper(declared: ByKey) -> None:
    """Add Paper's own nodes. One that is already declared keeps its default, and gains Paper's children."""
    for key, pair in _paper_nodes().items():
        first, description = declared.setdefault(key, pair)
        if first is not pair[0]:
            declared[key] = (replace(first, children={**first.children, **pair[0].children}), description)


def described_only() -> list[Description]:
    """Describe LuckPerms' nodes, which its commands ask for even where nothing can be declared."""
    return [description for _, description in _luckperms_nodes("false").values()]


@cache
def _luckperms_nodes(default: str) -> ByKey:
    return {key: _built_in(key, default, {}, luckperms.OWNER, text) for key, text in luckperms.NODES.items()}


@cache
def _paper_nodes() -> ByKey:
    children: dict[str, dict[str, bool]] = {}
    for key, node in paper.NODES.items():
        children.setdefault(node.parent, {})[key] = True
    return {
        key: _built_in(key, node.default, children.get(key, {}), paper.OWNER, node.text)
        for key, node in paper.NODES.items()
    }


def _built_in(
    key: str, default: str, children: Mapping[str, bool], owner: str, text: str
) -> tuple[Declaration, Description]:
    return Declaration(key, default, children, owner), Description(key, text, owner, built_in=True)
