"""Finding a LuckPerms installation from any path in it."""

import os
from pathlib import Path
from typing import NamedTuple

from permtui.model.errors import DataError
from permtui.model.platforms import Platform
from permtui.storage.documents.formats import FORMATS
from permtui.storage.file_cache import read_bytes
from permtui.storage.luckperms.methods import DATABASE_FILES

CONFIG_NAMES = ("config.yml", "luckperms.conf")
LOOKED_FOR = (
    "plugins/LuckPerms/ (Paper, Bukkit, Nukkit, BungeeCord) or plugins/luckperms/ (Velocity)",
    "config/luckperms/luckperms.conf (Sponge, Fabric, Forge, NeoForge)",
    "mods/LuckPerms_LuckPerms/ (Hytale) or data/ (standalone)",
    "a LuckPerms folder, a storage folder such as yaml-storage/, or an export",
)
_HYTALE_FOLDER = "LuckPerms_LuckPerms"
_USUAL_FOLDERS = ("plugins/LuckPerms", "plugins/luckperms", "LuckPerms", f"mods/{_HYTALE_FOLDER}", "data")
_SERVER_FILES = {"bukkit.yml": Platform.BUKKIT, "nukkit.yml": Platform.NUKKIT, "velocity.toml": Platform.VELOCITY}
_SQLITE_SUFFIXES = (".db", ".sqlite", ".sqlite3")


class Layout(NamedTuple):
    data: Path
    """LuckPerms' data folder."""
    opened: Path
    """The folder that the admin named, where session.yml and expectations.yml are looked for."""
    config: Path | None = None
    server: Path | None = None
    platform: Platform = Platform.OTHER
    store: Path | None = None
    """The storage folder, database file or export that was named, whatever the config says is live."""
    url: str = ""
    table_prefix: str | None = None
    """The one that a sqlite:/// URL names, whatever the config says."""

    def names_other_tables(self, configured_prefix: str) -> bool:
        return self.table_prefix not in (None, configured_prefix)

    @property
    def is_copy(self) -> bool:
        """Return whether the folder lies in a server where it is never read, as plugins/LuckPerms.bak does."""
        outer = self.data.absolute().parents[1:3]
        if any(folder.name == "plugins" and (folder.parent / "server.properties").exists() for folder in outer):
            return True
        if self.server is None or self.data.name.lower() in ("luckperms", _HYTALE_FOLDER.lower()):
            return False
        return not any(_is_same_folder(self.server / name, self.data) for name in _USUAL_FOLDERS)

    @property
    def root(self) -> Path:
        return self.server or self.data

    @property
    def home(self) -> Path:
        """Return the folder that the server runs in, as far as can be told."""
        return self.server or self.data.parent


def find_layout(path: Path) -> Layout | None:
    if path.is_dir():
        found = layout_of_server(path) or _from_folder(path)
        return found._replace(opened=path) if found else None
    if path.name in CONFIG_NAMES or any(storage_format(folder) for folder in (path.parent, path.parent.parent)):
        return find_layout(path.parent)
    if path.name.endswith((".json", ".gz", *_SQLITE_SUFFIXES)):
        return _around(path.parent)._replace(store=path)
    return None


def storage_format(folder: Path) -> str | None:
    """Return `yaml` for yaml-storage, and so on. A copy under another name is known by what it holds."""
    for name in FORMATS:
        if folder.name == f"{name}-storage":
            return name
    for name, form in FORMATS.items():
        if next((folder / "groups").glob(f"*{form.suffix}"), None) or _is_combined_store(folder, form.suffix):
            return name
    return None


def method_of(store: Path) -> str:
    """Return the storage method that a named folder or file holds, or `export`."""
    if name := store.is_dir() and storage_format(store):
        suffix = FORMATS[name].suffix
        separate = next((store / "groups").glob(f"*{suffix}"), None) or not (store / f"groups{suffix}").exists()
        return name if separate else f"{name}-combined"
    return "h2" if store.name.endswith(".mv.db") else "sqlite" if store.name.endswith(_SQLITE_SUFFIXES) else "export"


def stores_in(folder: Path) -> list[Path]:
    names = [*(f"{name}-storage" for name in FORMATS), *DATABASE_FILES]
    return [folder / name for name in names if (folder / name).exists()]


def not_loaded(layout: Layout) -> str:
    """Return what to say of a save to a store that the server does not use."""
    cause = f"does not read {layout.data.name}" if layout.is_copy else "is set to another store"
    return f"The server {cause}, so it will not load this."


def layout_of_server(root: Path) -> Layout | None:
    # A proxy's folder may still hold what another server left in it.
    own = ["plugins/luckperms"] if (root / "velocity.toml").exists() else []
    for name in (*own, *_USUAL_FOLDERS):
        if _is_data_folder(root / name):
            return _around(root / name)
    config = root / "config" / "luckperms" / "luckperms.conf"
    homes = [root / "luckperms", root / "mods" / "luckperms", config.parent]
    if not config.exists():
        return next((_around(folder) for folder in homes if _is_data_folder(folder)), None)
    if _mentions(config, Platform.SPONGE.traits.config_sign) and homes[0].is_dir():
        return _around(homes[0])
    used = [folder for folder in homes if stores_in(folder) or (folder / "contexts.json").exists()]
    return _around((used or [folder for folder in homes if folder.is_dir()])[0], config)


def _from_folder(folder: Path) -> Layout | None:
    if folder.parent.name == "config" and (folder / "luckperms.conf").exists():
        return layout_of_server(folder.parent.parent) or _around(folder)
    if _is_data_folder(folder) or (folder.name == "luckperms" and _around(folder).config):
        return _around(folder)
    if folder.name in ("groups", "users", "tracks") and storage_format(folder.parent):
        folder = folder.parent
    return _around(folder.parent)._replace(store=folder) if storage_format(folder) else None


def _around(data: Path, config: Path | None = None) -> Layout:
    """Find the config, the server and the platform that go with a data folder."""
    above = data.parent
    server = above.parent if above.name in ("plugins", "mods", "config") else None
    own = next((data / name for name in CONFIG_NAMES if _is_config(data / name)), None)
    if own and own.name == "config.yml":
        return Layout(data, data, own, server, _platform_of_yaml(own, server))
    shared = config or (server or above) / "config" / "luckperms" / "luckperms.conf"
    if data.name == "luckperms" and shared.exists() and shared != own:
        if above.name == "mods":
            return Layout(data, data, shared, server, Platform.FABRIC)
        return Layout(data, data, shared, above, Platform.SPONGE)
    if own and ((data / "sponge-data").is_dir() or _mentions(own, Platform.SPONGE.traits.config_sign)):
        return Layout(data, data, own, server, Platform.SPONGE)
    if own and server:
        is_fabric = any((server / name).exists() for name in (".fabric", "fabric-server-launcher.properties"))
        return Layout(data, data, own, server, Platform.FABRIC if is_fabric else Platform.FORGE)
    return Layout(data, data, own, server)


def _platform_of_yaml(config: Path, server: Path | None) -> Platform:
    """Tell the platform by the server's own files, or else by the config's keys and place.

    Configs get copied between servers.
    """
    if server and (platform := _platform_of_server(server)):
        return platform
    for platform in (Platform.BUNGEE, Platform.NUKKIT, Platform.HYTALE, Platform.BUKKIT):
        if _mentions(config, platform.traits.config_sign):
            return platform
    folder = _name_on_disk(config.parent)
    if (server and folder == "luckperms") or _mentions(config, "cancel-failed-logins"):
        return Platform.VELOCITY
    if folder == _HYTALE_FOLDER:
        return Platform.HYTALE
    if server or folder == "LuckPerms" or _mentions(config, "vault-"):
        return Platform.BUKKIT
    return Platform.STANDALONE if folder == "data" else Platform.OTHER


def _platform_of_server(server: Path) -> Platform | None:
    """Tell the platform by the server's files, or return None where they are those of several."""
    by_jar = {
        platform
        for jar in (server / "plugins").glob("[Ll]uck[Pp]erms-*.jar")
        for platform in (Platform.BUKKIT, Platform.NUKKIT, Platform.BUNGEE, Platform.VELOCITY)
        if jar.name.lower().startswith(f"luckperms-{platform}")
    }
    by_file = {platform for name, platform in _SERVER_FILES.items() if (server / name).exists()}
    by_file |= {Platform.BUNGEE} if _mentions(server / "config.yml", "listeners:") else set()
    return next((found.pop() for found in (by_jar, by_file) if len(found) == 1), None)


def _name_on_disk(folder: Path) -> str:
    """Return the folder's name as it is really spelt.

    A case-blind disk answers to `LuckPerms` for Velocity's `luckperms`, and the other way round.
    """
    try:
        names = [name for name in os.listdir(folder.parent) if name.lower() == folder.name.lower()]
    except OSError:
        return folder.name
    return names[0] if len(names) == 1 else folder.name


def _is_same_folder(one: Path, other: Path) -> bool:
    return os.path.realpath(one) == os.path.realpath(other)


def _is_data_folder(folder: Path) -> bool:
    return bool(stores_in(folder)) or any(_is_config(folder / name) for name in CONFIG_NAMES)


def _is_config(path: Path) -> bool:
    """Return whether this is LuckPerms' config. Every plugin has a config.yml, so this one must show whose it is."""
    if not path.exists():
        return False
    is_ours = path.name == "luckperms.conf" or path.parent.name.lower() == "luckperms"
    return is_ours or bool(stores_in(path.parent)) or _mentions(path, "storage-method")


def _is_combined_store(folder: Path, suffix: str) -> bool:
    return all((folder / f"{name}{suffix}").is_file() for name in ("groups", "tracks"))


def _mentions(path: Path, key: str) -> bool:
    try:
        return key.encode() in (read_bytes(path) or b"")
    except DataError:
        return False
