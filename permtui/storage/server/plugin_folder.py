"""A server's plugins or mods, read on demand."""

import os
import re
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from permtui.model.errors import DataError
from permtui.model.platforms import Platform
from permtui.model.plugin_settings import Setting
from permtui.model.plugins import (
    CodeNodes,
    CommandFiles,
    Plugin,
    PluginCommand,
    Plugins,
    ServerAlias,
    with_missing_dependencies,
)
from permtui.model.problems import Place, Problem, unreadable
from permtui.model.profiles import CommandMaker, Profile, Usage
from permtui.storage.documents.decoding import decode
from permtui.storage.documents.scalars import java_texts
from permtui.storage.documents.tree import Map
from permtui.storage.documents.yaml_reader import parse_yaml
from permtui.storage.file_cache import ParsedFiles, Signature, names_in, read_bytes, signature
from permtui.support.pacing import lazy, paced

if TYPE_CHECKING:  # a folder without jars never needs their readers
    from permtui.model.land import Land
    from permtui.storage.server.plugin_descriptors import Descriptor
    from permtui.storage.server.profiles import Profiles

T = TypeVar("T")

_ALIASES = "commands.yml"
_MOST_FILES = 2_000
_MOD_DESCRIPTORS = (
    "fabric.mod.json",
    "META-INF/neoforge.mods.toml",
    "META-INF/mods.toml",
    "META-INF/sponge_plugins.json",
    "mcmod.info",
    "manifest.json",
)
_PROXY_DESCRIPTORS = {Platform.BUNGEE: ("bungee.yml", "plugin.yml"), Platform.VELOCITY: ("velocity-plugin.json",)}


class DescriptorCache:
    """This reads a jar's descriptor once for both its declarations and its commands, as opening a jar is slow."""

    def __init__(self) -> None:
        self._parsed = ParsedFiles()

    def get(self, path: Path, name: str, members: tuple[str, ...]) -> "Descriptor | None":
        from permtui.storage.server.plugin_descriptors import read_descriptor

        return self._parsed.get((path, members), signature(path), partial(read_descriptor, path, name, members))


class PluginFolder:
    def __init__(self, server: Path | None) -> None:
        self.descriptor_cache = DescriptorCache()
        self._server = server
        self._signatures: dict[str, Signature | None] = {}
        self._known = ParsedFiles()
        self._descriptors: tuple[str, ...] = ()
        self._last: _Installed | None = None
        self._without_a_server = _WithoutAServer()
        self._watched: set[Path] = set()

    @property
    def folders(self) -> list[Path]:
        """Return the folders of the plugins' files that any answer has needed."""
        self._watched |= set(self._last.folders if self._last else ())
        return sorted(self._watched)

    def read(self, platform: Platform = Platform.BUKKIT, is_paper: bool | None = None) -> Plugins:
        """Return the plugins, as the same object until one of their files changes."""
        if server := self._server:
            descriptors = descriptor_members(platform, is_paper)
            if descriptors != self._descriptors:
                self._descriptors, self._signatures, self._known = descriptors, {}, ParsedFiles()
            names = [*_jars(server, "plugins"), *_jars(server, "mods"), _ALIASES]
            signatures = {name: signature(f"{server}/{name}") for name in names}
            last = self._last
            if last is None or signatures != self._signatures or last.is_outdated:
                self._last = _Installed(server, descriptors, self.descriptor_cache, signatures, self._known)
                if last and signatures == self._signatures:
                    self._last.keep_code_of(last)
                self._signatures = signatures
        return self._last or self._without_a_server


class _WithoutAServer(Plugins):
    """Data outside a server's folder has no plugins, but its platform's own commands are still in a profile."""

    def profile(self, plugin: Plugin) -> Profile | None:
        return self._profiles.get(plugin)

    @lazy
    def _profiles(self) -> "Profiles":
        from permtui.storage.server.profiles import Profiles

        return Profiles(lambda name: None)


class _Installed(Plugins):
    def __init__(
        self,
        server: Path,
        descriptors: tuple[str, ...],
        descriptor_cache: DescriptorCache,
        signatures: Mapping[str, Signature | None],
        known: ParsedFiles,
    ) -> None:
        self._server = server
        self._descriptors = descriptors
        self._descriptor_cache = descriptor_cache
        self._signatures = signatures
        self._known = known
        """What earlier readings made of each file. It outlives this object, so one new jar is one jar to read."""
        self._code: dict[str, CodeNodes] | None = None
        self._scanning = threading.Lock()
        self._asked_for: dict[str, Signature | None] = {}
        """The files and folders that were read on demand, as they were then."""
        self._settings: dict[str, Setting] = {}

    @property
    def is_outdated(self) -> bool:
        return any(signature(self._server / name) != then for name, then in list(self._asked_for.items()))

    @property
    def folders(self) -> list[Path]:
        names = {os.path.dirname(name) if os.path.splitext(name)[1] else name for name in list(self._asked_for)}
        return [self._server / name for name in names]

    def keep_code_of(self, other: "_Installed") -> None:
        """Take over what was read from the jars, which have not changed."""
        self._code = other._code
        if "_files" in vars(other):
            vars(self)["_files"] = other._files

    @property
    def land(self) -> "Land":
        return self._land

    @lazy
    def _land(self) -> "Land":
        from permtui.storage.server.land import LandFiles

        return LandFiles(self._server, self._note, self._known)

    def settings(self, file: str) -> Setting:
        if (known := self._settings.get(file)) is None:
            known = self._settings[file] = self._read_settings(file)
        return known

    def file_names(self, pattern: str) -> list[str]:
        if "*" not in pattern:
            return [pattern]
        self._note(pattern.partition("*")[0].rpartition("/")[0])
        found = islice(self._server.glob(re.sub(r"(?<=[^/*])\*\*+|\*\*+(?!/)", "*", pattern)), _MOST_FILES)
        return sorted(str(path.relative_to(self._server)) for path in found if path.is_file())

    def configured_commands(self) -> Sequence[Usage]:
        return [usage for found in self._configured for usage in found.commands]

    def config_faults(self) -> list[Problem]:
        return [found.fault for found in self._configured if found.fault]

    @lazy
    def _configured(self) -> list[CodeNodes]:
        return [self._made_by(maker) for _, profile in self.profiles("makes:") for maker in profile.makes]

    def _made_by(self, maker: CommandMaker) -> CodeNodes:
        from permtui.storage.server.command_cache import cached_commands

        def read() -> CodeNodes:
            from permtui.storage.server.config_commands import ConfigCommands

            return ConfigCommands(self._server, self._read_settings, maker).read(files)

        files = self.file_names(maker.setting.file)
        for name in {*files, *map(os.path.dirname, files)}:
            self._note(name)
        return cached_commands(
            self._server / maker.setting.file, [self._server / file for file in files], repr(maker), read
        )

    def learnt_commands(self) -> Sequence[Usage]:
        return self._learnt

    @lazy
    def _learnt(self) -> list[Usage]:
        from permtui.storage.server.learning import learn_from_log, learnt_usages, memory_file

        seen = learn_from_log(self._server, self.files.plugins)
        self._note(str(memory_file(self._server)))
        return learnt_usages(seen, self.files.plugins)

    def profile(self, plugin: Plugin) -> Profile | None:
        return self._profiles.get(plugin)

    def profiles(self, word: str = "") -> list[tuple[Plugin, Profile]]:
        wanted = [plugin for plugin in self.files.plugins if self._profiles.mentions(plugin, word)]
        return [(plugin, profile) for plugin in wanted if (profile := self.profile(plugin))]

    def profile_faults(self, everything: bool = False) -> list[Problem]:
        return self._profiles.faults(self.files.plugins, everything)

    @lazy
    def _profiles(self) -> "Profiles":
        from permtui.storage.server.profiles import Profiles

        return Profiles(self._note, self._server)

    def _note(self, name: str) -> None:
        self._asked_for.setdefault(name, signature(self._server / name))

    def _read_settings(self, file: str) -> Setting:
        from permtui.storage.server.plugin_settings import parse_settings

        # Parts of the name can come from a typed command.
        if file.startswith("/") or ".." in file.split("/") or "\0" in file:
            return Setting(Place(file))
        self._note(file)
        try:
            content = read_bytes(self._server / file)
            return Setting(Place(file)) if content is None else parse_settings(file, content)
        except DataError as error:
            return Setting(Place(file), fault=unreadable(error, file))

    @property
    def files(self) -> CommandFiles:
        return self._files

    @property
    def listed(self) -> bool:
        return "_files" in vars(self) or self.scanned

    @property
    def scanned(self) -> bool:
        return self._code is not None or not any(name.endswith(".jar") for name in self._signatures)

    def scan(self) -> Mapping[str, CodeNodes]:
        if self._code is None:
            self.configured_commands()  # so that the screen never waits for the first reading of these two
            self.learnt_commands()
            self._code = {plugin.jar: self.code(plugin) for plugin in self.files.plugins}
        return self._code

    def code(self, plugin: Plugin) -> CodeNodes:
        from permtui.storage.server.command_cache import cached_commands

        def read() -> CodeNodes:
            from permtui.storage.server.jars.reading import read_code

            return read_code(path, plugin)

        path = self._server / plugin.jar
        if plugin.jar not in self._signatures:
            return CodeNodes()
        faults: list[Problem] = []
        with self._scanning:  # several jobs may want the nodes at once
            code = self._once(
                "code", plugin.jar, partial(cached_commands, path, [path], plugin.descriptor, read), faults
            )
        return code or CodeNodes(fault=faults[0])

    @lazy
    def _files(self) -> CommandFiles:
        faults: list[Problem] = []
        jars = paced((name for name in self._signatures if name.endswith(".jar")), 1)
        found = (self._once("descriptor", jar, partial(self._plugin, jar), faults) for jar in jars)
        plugins = tuple(filter(None, found))
        if not any(fault.file.startswith("plugins/") for fault in faults):
            plugins += tuple(self._without_jars(plugins))
        return CommandFiles(
            plugins if faults else with_missing_dependencies(plugins),  # an unread jar may be the one needed
            self._parsed(_ALIASES, _read_aliases, faults) or {},
            tuple(faults),
        )

    def _without_jars(self, with_jars: Sequence[Plugin]) -> Iterator[Plugin]:
        """Yield the plugins that the last start enabled, and of which only the folder is here.

        Every server has folders of no plugin, so the log is read only for one that has a profile or is depended on.
        """
        needed = {name for plugin in with_jars for name in plugin.depends}
        taken = {name for plugin in with_jars for name in (plugin.name, *plugin.provides)}
        folders = set(_names_in(self._server, "plugins")) - taken - {"LuckPerms"}  # permtui knows that one itself
        wanted = {name for name in folders if name in needed or self._profiles.mentions(Plugin(name, ""), "")}
        if not wanted:
            return
        from permtui.storage.server.logs.last_start import enabled_at_last_start

        for name, version, place in enabled_at_last_start(self._server):
            if name in wanted:
                plugin = Plugin(name, f"plugins/{name}", version=version, enabled_in=place)
                yield _described_by(self.profile(plugin), plugin)

    def _plugin(self, jar: str) -> Plugin | None:
        from permtui.storage.server.plugin_descriptors import described_plugin

        members = _MOD_DESCRIPTORS if jar.startswith("mods/") else self._descriptors
        descriptor = self._descriptor_cache.get(self._server / jar, jar, members)
        return described_plugin(jar, descriptor) if descriptor else None

    def _parsed(self, name: str, parse: Callable[[bytes], T], faults: list[Problem]) -> T | None:
        def load() -> T | None:
            content = read_bytes(self._server / name)
            return None if content is None else parse(content)

        return self._once("content", name, load, faults)

    def _once(self, part: str, name: str, load: Callable[[], T], faults: list[Problem]) -> T | None:
        try:
            return self._known.get((part, name), self._signatures[name], load)
        except DataError as error:
            faults.append(unreadable(error, name))
            return None


def descriptor_members(platform: Platform, is_paper: bool | None) -> tuple[str, ...]:
    """Return the members that may describe a jar in `plugins`. The first that is there counts."""
    if platform is Platform.BUKKIT and is_paper is False:
        return ("plugin.yml",)
    return platform.traits.descriptors or _PROXY_DESCRIPTORS.get(platform) or (*_MOD_DESCRIPTORS, "plugin.yml")


def _read_aliases(content: bytes) -> dict[str, ServerAlias]:
    """Read the aliases in the server's commands.yml."""
    root = parse_yaml(decode(content).text)
    aliases = root.get("aliases") if isinstance(root, Map) else None
    if not isinstance(aliases, Map):
        return {}
    return {
        label.lower(): ServerAlias(tuple(java_texts(lines)), key.line)
        for label, (key, lines) in aliases.present().items()
        if " " not in label and not isinstance(lines, Map)
    }


def _described_by(profile: Profile | None, plugin: Plugin) -> Plugin:
    """Fill in what the profile knows of the plugin.yml."""
    if profile is None:
        return plugin
    labels = (command.split("|") for command in profile.registers)
    commands = tuple(PluginCommand(name, tuple(aliases)) for name, *aliases in labels)
    return plugin._replace(commands=commands, provides=profile.provides)


def _jars(server: Path, folder: str) -> list[str]:
    return [f"{folder}/{name}" for name in _names_in(server, folder) if name.endswith(".jar")]


def _names_in(server: Path, folder: str) -> list[str]:
    try:
        return names_in(server / folder)
    except OSError:
        return []
