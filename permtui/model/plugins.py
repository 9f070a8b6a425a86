"""The installed plugins, and the server's other files that bear on a command."""

import re
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from permtui.model.plugin_settings import Setting
from permtui.model.problems import Place, Problem
from permtui.model.profiles import Profile, SettingKey, Usage, filled

if TYPE_CHECKING:
    from permtui.model.land import Land


def bare_name(name: str) -> str:
    """Return the name in lower case with only its letters and digits: `Multiverse-Core` is `multiversecore`."""
    return "".join(filter(str.isalnum, name.lower()))


def version_numbers(version: str) -> tuple[int, ...]:
    """Return (7, 0, 9) for `7.0.9+5934e49`. Zeros at the end are dropped, so that 5 equals 5.0."""
    found = re.search(r"[0-9]{1,9}(?:\.[0-9]{1,9})*", version)
    return tuple(map(int, re.sub(r"(\.0+)+$", "", found[0]).split("."))) if found else ()


class PluginCommand(NamedTuple):
    """A plugin command is one entry under `commands` in a plugin.yml."""

    name: str
    aliases: tuple[str, ...] = ()
    permissions: tuple[str, ...] = ()
    """Any one of them suffices."""
    description: str = ""
    line: int = 0


class Plugin(NamedTuple):
    name: str
    jar: str
    """For a plugin that only the log shows, this is its folder."""
    descriptor: str = ""
    """The member of the jar that describes it, such as plugin.yml."""
    main: str = ""
    commands: tuple[PluginCommand, ...] = ()
    loads_after: frozenset[str] = frozenset()
    """Other plugins' names, in lower case; so too `loads_before`."""
    loads_before: frozenset[str] = frozenset()
    loads_at_startup: bool = False
    permissions: tuple[str, ...] = ()
    """The nodes that it declares, and their children."""
    version: str = ""
    depends: tuple[str, ...] = ()
    """The plugins without which the server does not load it."""
    provides: tuple[str, ...] = ()
    """Other names that it answers to, as FastAsyncWorldEdit does to WorldEdit."""
    missing: tuple[str, ...] = ()
    """Those of `depends` that are absent, or are not loaded themselves. With any, it is not loaded."""
    enabled_in: Place | None = None
    """Where the log shows that the server enabled it, if its jar is not here. Copies of servers often lack jars."""

    @property
    def file(self) -> str:
        return f"{self.jar}!{self.descriptor}" if self.descriptor else self.jar

    @property
    def labels(self) -> set[str]:
        """Return the names and aliases of the commands in its plugin.yml."""
        return {label for command in self.commands for label in (command.name, *command.aliases)}

    @property
    def is_mod(self) -> bool:
        return self.jar.startswith("mods/")

    def is_older(self, *version: int) -> bool:
        """Return whether the plugin is known to be older than that version, which is given without closing zeros."""
        return () < version_numbers(self.version) < version


def with_missing_dependencies(plugins: Sequence[Plugin]) -> tuple[Plugin, ...]:
    """Fill in `missing`. LuckPerms counts as there, since its data is."""
    loaded = list(plugins)
    while True:
        names = {"luckperms", *(name.lower() for plugin in loaded for name in (plugin.name, *plugin.provides))}
        still = [plugin for plugin in loaded if names.issuperset(map(str.lower, plugin.depends))]
        if len(still) == len(loaded):
            return tuple(p._replace(missing=tuple(n for n in p.depends if n.lower() not in names)) for p in plugins)
        loaded = still


class ServerAlias(NamedTuple):
    """A server alias is a label with the lines that it runs, as under `aliases` in commands.yml."""

    lines: tuple[str, ...]
    line: int = 0
    file: str = "commands.yml"


class CommandFiles(NamedTuple):
    plugins: tuple[Plugin, ...] = ()
    aliases: Mapping[str, ServerAlias] = {}
    faults: tuple[Problem, ...] = ()
    """The files among these that cannot be read."""


class CodeNodes(NamedTuple):
    """These are the nodes and commands that one plugin's classes show."""

    nodes: Sequence[str] = ()
    """A stem ends in a dot."""
    fault: Problem | None = None
    commands: Sequence[Usage] = ()
    """The commands and subcommands that its annotations and classes show."""


class Plugins:
    """Gives the plugins and their files, each read when first asked for. This base class has none."""

    @property
    def files(self) -> CommandFiles:
        return CommandFiles()

    @property
    def listed(self) -> bool:
        """Return whether `files` would return at once. The first time, it opens every jar: tenths of a second."""
        return True

    @property
    def scanned(self) -> bool:
        """Return whether `scan` would return at once."""
        return True

    def scan(self) -> Mapping[str, CodeNodes]:
        """Return what each jar's code shows. The first time, this reads every jar that is not in the cache: seconds."""
        return {}

    def code(self, plugin: Plugin) -> CodeNodes:
        """Return what `scan` has for one plugin, and read no other jar."""
        return self.scan().get(plugin.jar, CodeNodes())

    def configured_commands(self) -> Sequence[Usage]:
        """Return the commands that the plugins' configs make, such as menus and scripts."""
        return ()

    def config_faults(self) -> list[Problem]:
        """Return what is wrong with the files that may make more commands."""
        return []

    def learnt_commands(self) -> Sequence[Usage]:
        """Return the commands whose nodes /lp verbose has shown on this server."""
        return ()

    @property
    def land(self) -> "Land":
        """Return the regions and claims. A change to one that was read makes a new `Plugins`."""
        from permtui.model.land import Land

        return Land()

    def settings(self, file: str) -> Setting:
        """Return a plugin's file, named from the server's folder. A change to it makes a new `Plugins`."""
        return Setting(Place(file))

    def file_names(self, pattern: str) -> list[str]:
        """Return the files that a name with `*` in it stands for."""
        return []

    def may_be_loaded(self, plugin: Plugin) -> bool:
        """Return whether each plugin that it depends on has a jar, or at least a folder: copies often lack jars."""
        return all(self.file_names(f"plugins/{name}/*") for name in plugin.missing)

    def profile(self, plugin: Plugin) -> Profile | None:
        """Return the plugin's profile for its version, if it has one that can be read."""
        return None

    def profiles(self, word: str = "") -> list[tuple[Plugin, Profile]]:
        """Return the installed plugins' profiles. With a word, those whose text lacks it may be left unread."""
        return []

    def profile_faults(self, everything: bool = False) -> list[Problem]:
        """Return what is wrong in the admin's profiles of the installed plugins, or with `everything` in all."""
        return []


def setting_at(plugins: Plugins, key: SettingKey, values: Mapping[str, str] | None = None) -> Setting:
    return plugins.settings(filled(key.file, values or {})).get(filled(key.key, values or {}))


def is_on(plugins: Plugins, key: SettingKey, values: Mapping[str, str] | None = None) -> bool:
    setting = setting_at(plugins, key, values)
    if key.has:
        texts = setting.texts if setting.is_set else key.default.split(",")
        return filled(key.has, values or {}) in (text.strip().lower() for text in texts)
    return setting.is_on(Setting.means_on(key.default))
