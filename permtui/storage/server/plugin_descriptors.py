"""A jar's own account of itself: its name, its commands and when it loads."""

import json
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from permtui.model import limits
from permtui.model.errors import DataError
from permtui.model.plugins import Plugin, PluginCommand
from permtui.storage.documents.decoding import decode
from permtui.storage.documents.scalars import java_text, java_texts
from permtui.storage.documents.tree import Map, Node, Scalar
from permtui.storage.documents.yaml_reader import parse_yaml
from permtui.storage.file_cache import os_failure
from permtui.storage.private_cache import cached

_MOD_ID = re.compile(r"""\bmodid"?\s*[=:]\s*["']([\w.-]+)""", re.IGNORECASE)
_MOD_VERSION = re.compile(r"""(?<![\w-])version"?\s*[=:]\s*["']([0-9][^"']*)""", re.IGNORECASE)


class UnsoundJarError(DataError):
    """The archive is damaged, so that the server cannot load it either."""

    def __init__(self, file: str = "") -> None:
        super().__init__("This is not a sound jar.", file)


class Descriptor(NamedTuple):
    member: str
    root: Node | None = None
    """Of one in YAML."""
    mod_id: str = ""
    """Of any other."""
    mod_version: str = ""


@contextmanager
def opened_jar(path: Path) -> Iterator[zipfile.ZipFile]:
    """Open the jar. Whatever goes wrong with it while it is open becomes a DataError."""
    if not path.is_file():
        raise DataError("This is not a regular file.")
    try:
        with zipfile.ZipFile(path) as jar:
            yield jar
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OverflowError):
        raise UnsoundJarError from None
    except OSError as error:
        raise os_failure(error) from None


def read_member(jar: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise UnsoundJarError  # Java knows no other method, and Python unpacks those without a bound
    with jar.open(member) as stream:
        content = stream.read(limits.UNPACKED_JAR_MEMBER_BYTES + 1)
    if len(content) > limits.UNPACKED_JAR_MEMBER_BYTES:
        raise DataError(
            f"It unpacks to more than the limit of {limits.UNPACKED_JAR_MEMBER_BYTES // limits.MEGABYTE} MB."
        )
    return content


def read_descriptor(path: Path, name: str, members: tuple[str, ...]) -> Descriptor | None:
    """Read the first of the members that the jar has. With none of them, the server does not load it."""
    # Opening a large jar takes tens of milliseconds, and every start needs every jar's descriptor.
    read = partial(_first_member, path, name, members)
    member, text = cached("descriptors", path, [path], members, read, list, _two_texts)
    if not member:
        return None
    if not member.endswith(".yml"):
        version = _MOD_VERSION.search(text)
        return Descriptor(member, mod_id=_mod_id(text), mod_version=version[1] if version else "")
    try:
        return Descriptor(member, root=parse_yaml(text))
    except DataError as error:
        raise DataError(error.cause, f"{name}!{member}", error.line) from None


def _first_member(path: Path, name: str, members: tuple[str, ...]) -> tuple[str, str]:
    """Return the name and the text of the first member that the jar has. Both are empty if it has none."""
    member = ""
    try:
        with opened_jar(path) as jar:
            member = next((member for member in members if member in jar.NameToInfo), "")
            return member, decode(read_member(jar, jar.getinfo(member))).text if member else ""
    except UnsoundJarError:
        raise UnsoundJarError(name) from None
    except DataError as error:
        raise DataError(error.cause, f"{name}!{member}" if member else name, error.line) from None


def _two_texts(kept: Any) -> tuple[str, str]:
    member, text = kept
    if not (isinstance(member, str) and isinstance(text, str)):
        raise TypeError("The cache is damaged.")
    return member, text


def described_plugin(jar: str, descriptor: Descriptor) -> Plugin:
    plugin = Plugin(descriptor.mod_id or Path(jar).stem, jar, descriptor.member, version=descriptor.mod_version)
    return _from_yaml(plugin, descriptor.root)


def _mod_id(text: str) -> str:
    if found := _MOD_ID.search(text):
        return found[1]
    try:
        about = json.loads(text, strict=False)
    except (ValueError, RecursionError):
        return ""
    name = about.get("id") or about.get("Name") if isinstance(about, dict) else None
    return name if isinstance(name, str) else ""


def _from_yaml(plugin: Plugin, root: Node | None) -> Plugin:
    if not isinstance(root, Map):
        return plugin
    # Paper and BungeeCord read no commands from their own descriptors.
    commands = root.get("commands") if plugin.descriptor in ("plugin.yml", "nukkit.yml") else None
    pairs = commands.pairs if isinstance(commands, Map) else ()
    return with_dependencies(plugin, root)._replace(
        version=version.text if isinstance(version := root.get("version"), Scalar) else "",
        main=java_text(root.get("main")) or "",
        commands=tuple({key.text: _command(key, body) for key, body in pairs if ":" not in key.text}.values()),
        loads_after=_names(root.get("depend")) | _names(root.get("softdepend")),
        loads_before=_names(root.get("loadbefore")),
        loads_at_startup=(java_text(root.get("load")) or "").lower() == "startup",
        permissions=tuple(dict.fromkeys(_permissions(root.get("permissions")))),
    )


def with_dependencies(plugin: Plugin, root: Node | None) -> Plugin:
    """Fill in the plugin's names and those that it depends on, which is all that decides whether it is loaded."""
    if not isinstance(root, Map):
        return plugin
    return plugin._replace(
        name=(java_text(root.get("name")) or plugin.name).replace(" ", "_"),
        depends=tuple(name.replace(" ", "_") for name in _required_plugins(plugin.descriptor, root)),
        provides=tuple(name.replace(" ", "_") for name in java_texts(root.get("provides"))),
    )


def _required_plugins(descriptor: str, root: Map) -> list[str]:
    if descriptor != "paper-plugin.yml":
        return list(java_texts(root.get("depends" if descriptor == "bungee.yml" else "depend")))
    sections = root.get("dependencies")
    server = sections.get("server") if isinstance(sections, Map) else None
    pairs = server.pairs if isinstance(server, Map) else ()
    return [key.text for key, body in pairs if isinstance(body, Map) and java_text(body.get("required")) != "false"]


def _command(key: Scalar, body: Node) -> PluginCommand:
    name = key.text.lower().strip()
    if not isinstance(body, Map):
        return PluginCommand(name, line=key.line)
    aliases = tuple(alias.lower() for alias in java_texts(body.get("aliases")) if ":" not in alias)
    permissions = tuple(filter(None, (java_text(body.get("permission")) or "").lower().split(";")))
    description = " ".join((java_text(body.get("description")) or "").split())
    return PluginCommand(
        name, aliases, tuple(node.strip() for node in permissions if node.strip()), description, key.line
    )


def _permissions(node: Node | None) -> Iterator[str]:
    if not isinstance(node, Map):
        yield from (text.lower() for text in java_texts(node))
        return
    for key, body in node.pairs:
        yield key.text.lower()
        if isinstance(body, Map):
            yield from _permissions(body.get("children"))


def _names(node: Node | None) -> frozenset[str]:
    return frozenset(name.lower().replace(" ", "_") for name in java_texts(node))
