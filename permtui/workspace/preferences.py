"""The admin's own settings: config.yml and themes."""

import re
from collections.abc import Callable, Collection
from pathlib import Path
from typing import NamedTuple

from permtui.model.errors import DataError, SaveError
from permtui.storage.documents import strict
from permtui.storage.documents.decoding import decode
from permtui.storage.documents.tree import Map, Node, is_null, items_of
from permtui.storage.file_cache import is_stray, read_bytes
from permtui.storage.native.companions import YAML_SUFFIXES, yaml_file
from permtui.support.private_files import write_privately
from permtui.support.text import did_you_mean
from permtui.support.user_folders import config_folder
from permtui.workspace.folders import bundled

CONSOLES = "consoles"
COLOUR_ROLES = ("background", "panel", "text", "dim", "border", "accent", "selection", "granted", "denied", "warning")
_BASIC_COLOURS = ("black", "red", "green", "yellow", "blue", "magenta", "cyan", "white")
TERMINAL_COLOURS = ("default", *_BASIC_COLOURS, *(f"bright_{name}" for name in _BASIC_COLOURS))


class Preferences(NamedTuple):
    theme: str = ""
    ascii: bool | None = None
    keys: dict[str, str] = {}  # noqa: RUF012


class BackupSettings(NamedTuple):
    automatic: bool = True
    keep: int = 100
    megabytes: int = 200


class ThemeFile(NamedTuple):
    name: str
    dark: bool
    colours: dict[str, str]


def config_path() -> Path:
    return yaml_file(config_folder(), "config")


def config_sections(content: bytes) -> dict[str, Node]:
    return strict.fields(strict.parse_own(content), "The config", ("theme", "ascii", "keys", "backups", CONSOLES))


def read_preferences(commands: Collection[str], is_key: Callable[[str], bool]) -> Preferences:
    path = config_path()
    try:
        found = config_sections(read_bytes(path) or b"")
        keys = strict.fields(found.get("keys"), '"keys"', commands)
        return Preferences(
            strict.text(found.get("theme"), "The theme").strip().lower(),
            strict.boolean(found["ascii"], '"ascii"') if "ascii" in found else None,
            {command: ",".join(_key(item, is_key) for item in items_of(node)) for command, node in keys.items()},
        )
    except DataError as error:
        raise DataError(error.cause, str(path), error.line) from None


def read_backup_settings() -> BackupSettings:
    """Read `backups`, which is true or false, or has the fields of `BackupSettings`."""
    path = config_path()
    try:
        node = config_sections(read_bytes(path) or b"").get("backups")
        if node is not None and not isinstance(node, Map):
            return BackupSettings(strict.boolean(node, '"backups"'))
        found = strict.fields(node, '"backups"', BackupSettings._fields)
        is_on = strict.boolean(found.pop("automatic"), '"automatic"') if "automatic" in found else True
        return BackupSettings(is_on, **{name: _count(value, name) for name, value in found.items()})
    except DataError as error:
        raise DataError(error.cause, str(path), error.line) from None


def remember_theme(name: str) -> None:
    from permtui.storage.documents.splicing import SpliceError, put
    from permtui.storage.saving.rewriting import yaml_editor

    path = config_path()
    try:
        decoded = decode(read_bytes(path) or b"")
        editor = yaml_editor(decoded.text)
        if isinstance(editor.root, Map):
            put(editor, editor.root, "theme", name)
        elif is_null(editor.root):
            editor.start({"theme": name})
        write_privately(path.resolve(), decoded.encode(editor.text))
    except (OSError, DataError, SpliceError) as error:
        raise SaveError(f"The theme cannot be remembered in {path}: {getattr(error, 'strerror', error)}") from None


def theme_paths() -> dict[str, Path]:
    """Return the themes' files by name. The admin's own take the place of bundled ones."""
    paths = [path for folder in (bundled("themes"), config_folder() / "themes") for path in sorted(folder.glob("*"))]
    return {path.stem.lower(): path for path in paths if path.suffix in YAML_SUFFIXES and not is_stray(path.name)}


def read_theme(name: str, bundled_only: bool = False) -> ThemeFile:
    """Read a theme. What it leaves out is taken from the bundled dark or light one."""
    paths = {name: bundled("themes") / f"{name}.yml"} if bundled_only else theme_paths()
    if name not in paths:
        raise DataError(f'There is no theme "{name}".{did_you_mean(name, paths)} The themes are: {", ".join(paths)}.')
    dark, colours = _read_theme_file(paths[name])
    if len(colours) < len(COLOUR_ROLES):
        colours = _read_theme_file(bundled("themes") / f"{'dark' if dark else 'light'}.yml")[1] | colours
    return ThemeFile(name, dark, colours)


def _read_theme_file(path: Path) -> tuple[bool, dict[str, str]]:
    try:
        found = strict.fields(
            strict.parse_own(read_bytes(path) or b""), "A theme", ("dark", *COLOUR_ROLES), keep_empty=True
        )
        dark = strict.boolean(found.pop("dark"), '"dark"') if "dark" in found else True
        return dark, {role: _colour(node) for role, node in found.items()}
    except DataError as error:
        raise DataError(error.cause, str(path), error.line) from None


def _count(node: Node, name: str) -> int:
    if not re.fullmatch(r"[1-9][0-9]{0,8}", text := strict.word(node, f'"{name}"')):
        raise DataError(f'"{name}" must be a whole number above 0.', line=node.line)
    return int(text)


def _colour(node: Node) -> str:
    colour = strict.text(node, "A colour").strip().lower()
    if colour not in TERMINAL_COLOURS and not re.fullmatch(r"#[0-9a-f]{6}", colour):
        advice = did_you_mean(colour, TERMINAL_COLOURS) or ' Write "#rrggbb" in quotes, or a name such as bright_red.'
        raise DataError(f'"{colour}" is not a colour.{advice}', line=node.line)
    return colour


def _key(node: Node, is_key: Callable[[str], bool]) -> str:
    key = strict.word(node, "A key")
    key = "comma" if key == "," else key if len(key) == 1 else key.lower()
    if not is_key(key):
        raise DataError(f'"{key}" is not a key. Write one such as G, ctrl+g or f5, or a list of them.', line=node.line)
    return key
