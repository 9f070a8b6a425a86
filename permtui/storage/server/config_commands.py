"""The commands that a plugin's own files make: menus, scripts and aliases. Its profile says where they lie."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path, PurePath

from permtui.model.errors import DataError
from permtui.model.plugin_settings import Setting
from permtui.model.plugins import CodeNodes
from permtui.model.problems import Place, Problem, unreadable
from permtui.model.profiles import PLACEHOLDER, CommandMaker, CommandSource, FileForm, Requirement, Usage
from permtui.storage.documents.decoding import decode
from permtui.storage.file_cache import read_bytes
from permtui.support.pacing import paced

_LABEL = re.compile(r"[^<>|]{1,100}")
_SCRIPT_COMMAND = re.compile(r"command\s+/?([^\s:]+).*:\s*(?:#.*)?", re.IGNORECASE)
_SCRIPT_ENTRY = re.compile(r"(\s+)(\w[\w .-]*):\s*([^#]*).*", re.IGNORECASE)
_SCRIPT_OPTION = re.compile(r"\{@([^}]*)\}")
_SCRIPT_CHECK = re.compile(r"\b(?:has|have) (?:the )?permissions?\b|\bis(?: not|n't)? op\b")
_HAS_PERMISSION = ("has permission", "has perm", "haspermission", "hasperm", "perm")


class ConfigCommands:
    """This reads the files of one item of a profile's `makes`."""

    def __init__(self, server: Path, settings: Callable[[str], Setting], maker: CommandMaker) -> None:
        self._server = server
        self._settings = settings
        self._maker = maker
        self._faults: list[Problem] = []

    def read(self, files: Sequence[str]) -> CodeNodes:
        """Return the commands, with the fault of the first file that cannot be read."""
        reader = {FileForm.PLAIN: self._plain, FileForm.MENUS: self._menus, FileForm.SCRIPTS: self._script}[
            self._maker.form
        ]
        commands = [usage for file in paced(files, 1) for usage in reader(file)]
        return CodeNodes(fault=next(iter(self._faults), None), commands=commands)

    def _root(self, file: str) -> Setting:
        root = self._settings(file)
        self._faults += filter(None, [root.fault])
        return root

    def _usages(
        self, labels: Iterable[str], needs: Iterable[Sequence[str]], place: Place, doubt: str = ""
    ) -> Iterator[Usage]:
        maker = self._maker
        required = tuple(Requirement(tuple(node.lower() for node in nodes)) for nodes in needs)
        is_sure, note = maker.is_sure and not doubt, doubt or maker.note
        for label in dict.fromkeys(" ".join(label.lower().split()).removeprefix("/") for label in labels):
            if _LABEL.fullmatch(label):
                yield Usage(label, required, CommandSource.CONFIG, maker.plugin, place, is_sure=is_sure, note=note)

    def _plain(self, file: str) -> Iterator[Usage]:
        for entry in self._root(file).find(self._maker.setting.key):
            labels = entry.get(self._maker.labels) if self._maker.labels else None
            is_asked = not self._maker.when or entry.get(self._maker.when).is_on()
            node = next(filter(None, (_node_of(entry, one) for one in self._maker.nodes)), "") if is_asked else ""
            texts = labels.texts if labels else [entry.key]
            yield from self._usages(texts, [[node]] if node else [], (labels or entry).place)

    def _menus(self, file: str) -> Iterator[Usage]:
        """Yield DeluxeMenus' commands. Only the menus that its config lists are loaded, from there or from a file."""
        if PurePath(file).parts[2:] != ("config.yml",):
            return
        for listed in self._root(file).find("gui_menus.*"):
            own_file = listed.get("file").text
            menu = self._root(f"{PurePath(file).parent}/gui_menus/{own_file}") if own_file else listed
            demanded = menu.get("open_requirement")
            required = [one for one in demanded.find("requirements.*") if not one.get("optional").is_on()]
            nodes = [one.get("permission").text for one in required if _is_about_a_node(one)]
            bypass = f"deluxemenus.openrequirement.bypass.{listed.key}"
            needs = [(node, bypass) for node in nodes if node and "%" not in node]
            is_all = len(needs) == len(required) and not demanded.get("minimum_requirements").is_set
            doubt = "" if is_all else f"Its open_requirement at {demanded.place} asks for more than nodes."
            # Unless it registers the command, it catches the very line before the server looks for one.
            catches = not menu.get("register_command").is_on()
            for usage in self._usages(menu.get("open_command").texts, needs, menu.get("open_command").place, doubt):
                yield usage._replace(takes_over=catches, is_exact=catches)

    def _script(self, file: str) -> Iterator[Usage]:
        """Yield a Skript file's commands. A dash before the name of the file or of a folder turns it off."""
        if any(part.startswith("-") for part in PurePath(file).parts):
            return
        try:
            blocks = list(_blocks(decode(read_bytes(self._server / file) or b"").text))
        except DataError as error:
            self._faults.append(unreadable(error, file))
            return
        options = next((_entries(body) for _, head, body in blocks if head.strip().lower() == "options:"), {})
        for line, head, body in blocks:
            head, *body = (_SCRIPT_OPTION.sub(lambda o: options.get(o[1].lower(), o[0]), one) for one in (head, *body))
            if command := _SCRIPT_COMMAND.fullmatch(head):
                entries = _entries(body)
                labels = [command[1], *entries.get("aliases", "").split(",")]
                node = entries.get("permission", "")
                asks_more = any(map(_SCRIPT_CHECK.search, body))
                doubt = "Its trigger asks for more, which permtui does not follow." if asks_more else ""
                # A script's command pushes any other off its name, but its aliases do not.
                for usage in self._usages(labels, [[node]] if node else [], Place(file, line), doubt):
                    yield usage._replace(takes_over=usage.pattern == command[1].lower())


def _node_of(entry: Setting, template: str) -> str:
    """Fill the template from the entry's settings, its key and its file's name. It is empty if a setting is missing."""
    known = {"key": entry.key, "file": PurePath(entry.place.file).name}
    values = {name: known.get(name) or entry.get(name).text or "" for name in PLACEHOLDER.findall(template)}
    return PLACEHOLDER.sub(lambda found: values[found[1]], template) if all(values.values()) else ""


def _is_about_a_node(requirement: Setting) -> bool:
    return (requirement.get("type").text or "").lower() in _HAS_PERMISSION


def _blocks(script: str) -> Iterator[tuple[int, str, list[str]]]:
    """Yield each line that is not indented, with its number and the lines below it. Comments are left out."""
    block: tuple[int, str, list[str]] = (0, "", [])
    is_comment = False
    for number, line in enumerate(paced(re.split(r"\r\n?|\n", script)), 1):
        is_comment ^= line.strip() == "###"
        if is_comment or not line.strip() or line.lstrip().startswith("#"):
            continue
        if line[0].isspace():
            block[2].append(line.rstrip())
        else:
            yield block
            block = (number, line.rstrip(), [])
    yield block


def _entries(body: list[str]) -> dict[str, str]:
    """Return the `key: value` lines that stand directly below a block's head."""
    indent = body[0].removesuffix(body[0].lstrip()) if body else ""
    found = filter(None, map(_SCRIPT_ENTRY.fullmatch, body))
    return {entry[2].strip().lower(): entry[3].strip() for entry in found if entry[1] == indent}
