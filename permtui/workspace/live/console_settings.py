"""Each server's console, as the admin's own config names it. Nothing in a data folder has a say in this."""

import os
import shlex
from pathlib import Path

from permtui.model.errors import DataError, InputError, SaveError
from permtui.storage.console.base import ConsoleKind, ConsoleSetting
from permtui.storage.documents import strict
from permtui.storage.documents.decoding import decode
from permtui.storage.documents.splicing import SpliceError, put
from permtui.storage.documents.tree import Map, Node, Plain, is_null
from permtui.storage.file_cache import read_bytes
from permtui.storage.saving.rewriting import yaml_editor
from permtui.support.private_files import write_privately
from permtui.support.text import listed
from permtui.workspace.preferences import CONSOLES, config_path, config_sections


def console_setting(server: Path) -> ConsoleSetting | None:
    """Read a server's console from the config.

    It raises DataError for a config that is broken, or that others could have put a program into.
    """
    path = config_path()
    try:
        settings = _settings(config_sections(read_bytes(path) or b"").get(CONSOLES))
    except DataError as error:
        raise DataError(error.cause, str(path), error.line) from None
    setting = settings.get(os.path.realpath(server))
    if setting and setting.kind is not ConsoleKind.RCON:
        status = path.stat()
        if status.st_uid not in (0, os.geteuid()) or status.st_mode & 0o002:
            raise DataError("Another account can change this file, so the console in it is not used.", str(path))
    return setting


def checked_setting(kind: ConsoleKind, value: str, socket: str = "") -> ConsoleSetting:
    value, socket = value.strip(), os.path.expanduser(socket.strip())
    if not value:
        raise InputError(f'"{kind}" needs a value.')
    if not (value + socket).isprintable():
        raise InputError(f'"{kind}" holds a line break or an invisible character, such as a no-break space.')
    if socket and (kind is not ConsoleKind.TMUX or not os.path.isabs(socket)):
        raise InputError('"socket" is for tmux, and is a full path.')
    if kind is ConsoleKind.RCON:
        value = value.lower()
        is_port = value.isascii() and value.isdigit() and len(value) < 6 and 0 < int(value) < 65_536
        if value not in ("true", "false") and not is_port:
            raise InputError('"rcon" is true, false or a port. The password stays in server.properties.')
    elif kind is ConsoleKind.FIFO and not os.path.isabs(value := os.path.expanduser(value)):
        raise InputError("Give the FIFO's full path.")
    elif kind is ConsoleKind.COMMAND:
        try:
            program = shlex.split(value)[0]
        except ValueError:
            raise InputError("The command has a quote that is not closed.") from None
        if not program or ("/" in program and not program.startswith(("/", "~"))):
            raise InputError("Name the command's program by its full path, or by a name on the PATH.")
    return ConsoleSetting(kind, value, socket)


def remember_console(server: Path, setting: ConsoleSetting | None) -> Path:
    """Write a server's console into the config, or with None take it out. The rest of the config stays as it is."""
    path, folder = config_path(), os.path.realpath(server)
    try:
        decoded = decode(read_bytes(path) or b"")
        text = _without(decoded.text, folder)
        content = decoded.encode(
            _with(text, os.fsencode(folder).decode(errors="replace"), setting) if setting else text
        )
        if _settings(config_sections(content).get(CONSOLES)).get(folder) != setting:
            raise SpliceError("it would not read back the same")
        write_privately(path.resolve(), content)
    except (OSError, DataError, SpliceError) as error:
        cause = error.strerror if isinstance(error, OSError) else error
        raise SaveError(f"The console cannot be remembered in {path}: {cause}") from None
    return path


def _settings(section: Node | None) -> dict[str, ConsoleSetting]:
    settings = {}
    for key, node in strict.pairs(section, f'"{CONSOLES}"'):
        fields = strict.fields(node, "A console", (*ConsoleKind, "socket"))
        kinds = [kind for kind in ConsoleKind if kind in fields]
        if not key.text.isprintable() or not os.path.isabs(os.path.expanduser(key.text)):
            raise DataError("Name a server by the full path of its folder.", line=key.line)
        if len(kinds) != 1:
            raise DataError(f"A console is one of {listed(ConsoleKind, 'or')}.", line=key.line)
        value, socket = strict.text(fields[kinds[0]], f'"{kinds[0]}"'), strict.text(fields.get("socket"), '"socket"')
        try:
            settings[_folder(key.text)] = checked_setting(kinds[0], value, socket)
        except InputError as error:
            raise DataError(str(error), line=fields[kinds[0]].line) from None
    return settings


def _folder(named: str) -> str:
    """Return the real path of a folder that the config names.

    The config is UTF-8, whatever the locale makes of a file's name.
    """
    return os.path.realpath(os.path.expanduser(os.fsdecode(named.encode(errors="surrogateescape"))))


def _without(text: str, folder: str) -> str:
    editor = yaml_editor(text)
    root = editor.root
    section = root.get(CONSOLES) if isinstance(root, Map) else None
    if isinstance(section, Map):
        places = [index for index, (key, _) in enumerate(section.written) if _folder(key.text) == folder]
        if places:
            editor.remove(section, places[-1])
            return _without(editor.text, folder)
    return text


def _with(text: str, folder: str, setting: ConsoleSetting) -> str:
    editor = yaml_editor(text)
    root = editor.root
    value: Plain = setting.value
    if setting.kind is ConsoleKind.RCON:
        value = int(setting.value) if setting.value.isdigit() else setting.value == "true"
    fields: dict[str, Plain] = {setting.kind.value: value, **({"socket": setting.socket} if setting.socket else {})}
    if not isinstance(root, Map):
        if root is not None and not is_null(root):
            raise SpliceError('it does not hold "key: value" lines')
        editor.start({CONSOLES: {folder: fields}})
    elif isinstance(section := root.get(CONSOLES), Map) and section.written:
        editor.insert(section, folder, fields)
    else:
        put(editor, root, CONSOLES, {folder: fields})
    return editor.text
