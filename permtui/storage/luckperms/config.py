"""LuckPerms' config.yml or luckperms.conf with the variables and secret files that override it, and contexts.json."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from permtui.model import settings as model
from permtui.model.contexts import Contexts, without_global
from permtui.model.entries import java_int
from permtui.model.errors import DataError
from permtui.model.platforms import Platform
from permtui.model.problems import Problem, Severity
from permtui.storage.documents.decoding import decode
from permtui.storage.documents.json_reader import parse_json
from permtui.storage.documents.plain_readers import parse_hocon
from permtui.storage.documents.scalars import java_boolean, java_text, typed
from permtui.storage.documents.tree import Map, Node, Scalar, Seq, is_null
from permtui.storage.documents.yaml_reader import parse_yaml
from permtui.storage.file_cache import read_bytes
from permtui.storage.luckperms.files.items import context_pairs
from permtui.storage.luckperms.methods import METHODS, Methods
from permtui.support.text import did_you_mean

SECRETS_VARIABLE = "LUCKPERMS_FILE_SECRET_DIRECTORY"
_METHOD_NAMES = tuple(METHODS)
_OTHER_NAMES = {"yml": "yaml", "flatfile": "json"}


class Override(NamedTuple):
    text: str
    source: str
    """`$LUCKPERMS_SERVER`, or a secret file's path."""

    def as_map(self) -> dict[str, str]:
        pairs = [item.split("=") for item in self.text.split(",")]
        if any(len(pair) != 2 for pair in pairs) or len({pair[0] for pair in pairs}) < len(pairs):
            raise DataError("LuckPerms cannot start with this value. Write it as a=b,c=d, each key once.", self.source)
        return {pair[0]: pair[1] for pair in pairs}

    def __repr__(self) -> str:
        """Leave out the text, which may be a password."""
        return f"Override({self.source})"


def override_of(path: str, home: Path | None) -> Override | None:
    """Find what overrides a key.

    For `data.table-prefix` that is the secret file `luckperms_data_table_prefix`, or else the variable
    `LUCKPERMS_DATA_TABLE_PREFIX`.
    """
    name = "luckperms_" + path.replace(".", "_").replace("-", "_")
    if folder := os.environ.get(SECRETS_VARIABLE):
        secret = (home or Path()) / folder / name.lower()
        try:
            content = read_bytes(secret)
        except DataError as error:
            raise DataError(error.cause, str(secret)) from None
        if content is not None:
            # LuckPerms takes the whole file, even a line break at its end.
            return Override(content.decode(errors="replace"), str(secret))
    text = os.environ.get(name.upper())
    return None if text is None else Override(text, f"${name.upper()}")


class Config:
    """A config can hold passwords, so it has no repr, and no message quotes more than a setting's name and value.

    Each key is read as LuckPerms reads it: from a secret file, else from a variable, else from the file.
    """

    def __init__(
        self, root: Node | None = None, file: str = "", platform: Platform = Platform.OTHER, home: Path | None = None
    ) -> None:
        """`home` is the folder that the server runs in."""
        self._root = root
        self._file = file
        self._traits = platform.traits
        self._home = home
        self.problems: dict[str, Problem] = {}
        self.sources: dict[str, str] = {}
        """Where each key that was asked for, and is set, got its value."""

    @classmethod
    def parse(
        cls, content: bytes, file: str, platform: Platform = Platform.OTHER, home: Path | None = None
    ) -> "Config":
        text = decode(content).text
        root = parse_hocon(text) if file.endswith(".conf") else parse_yaml(text)
        if root is not None and not is_null(root) and not isinstance(root, Map):
            raise DataError("This is not a LuckPerms config: it has no settings.", line=root.line)
        return cls(root, file, platform, home)

    def text(self, path: str, default: str = "") -> str:
        found = self._value(path)
        text = found.text if isinstance(found, Override) else java_text(found)
        return default if text is None else text

    def words(self, path: str) -> list[str]:
        found = self._value(path)
        if isinstance(found, Override):
            return found.text.split(",")
        if isinstance(found, Scalar) and java_text(found):
            self._report(
                path, f'LuckPerms ignores "{path}", which must be a list. Put each item on a line, after "- ".'
            )
        items = found.items if isinstance(found, Seq) else []
        return [text for item in items if (text := java_text(item)) is not None]

    def texts(self, path: str) -> dict[str, str]:
        found = self._value(path)
        if isinstance(found, Override):
            return found.as_map()
        texts = {}
        for key, (written, value) in found.present().items() if isinstance(found, Map) else ():
            if "." in key and self._traits.dots_nest:
                cause = f'{self._traits.label} splits "{key}" at its dot, so this line of {path} has no effect.'
                self.problems[f"{path}.{key}"] = Problem("misread", Severity.WARNING, cause, self._file, written.line)
            elif (text := java_text(value)) is not None:
                texts[key] = text
        return texts

    def flag(self, path: str) -> bool | None:
        found = self._value(path)
        if isinstance(found, Override):
            if found.text.lower() not in ("true", "false"):
                self._report(path, f'This is not exactly true, so LuckPerms takes "{path}" for false.')
            return found.text.lower() == "true"
        value = java_boolean(found)
        if isinstance(found, Scalar) and not self._traits.quoted_booleans and not isinstance(typed(found), bool):
            value = None
        if found is not None and value is None:
            self._report(path, f'"{path}" is not true or false, so LuckPerms uses its default. Write one, unquoted.')
        return value

    def choice(self, path: str, choices: Sequence[str]) -> str:
        value = self.text(path, choices[0]).lower()
        value = _OTHER_NAMES.get(value, value) if choices is _METHOD_NAMES else value
        value = value.replace("_", "-") if choices is model.META_STRATEGIES else value
        if value in choices:
            return value
        cause = f'LuckPerms does not know "{value}" for {path}, and uses {choices[0]}.{did_you_mean(value, choices)}'
        self._report(path, cause)
        return choices[0]

    def methods(self) -> Methods:
        if self.flag("split-storage.enabled"):
            return Methods(*(self.choice(f"split-storage.methods.{kind}", _METHOD_NAMES) for kind in Methods._fields))
        return Methods.all(self.choice("storage-method", _METHOD_NAMES))

    def table_prefix(self) -> str:
        return self.text("data.table-prefix", self.text("data.table_prefix", "luckperms_"))

    def sync_minutes(self) -> int:
        return java_int(self.text("sync-minutes", self.text("data.sync-minutes"))) or 0

    def messaging(self) -> str:
        """Return how servers tell each other of changes. `auto` means through the database."""
        service = self.text("messaging-service", "auto").lower()
        if service not in ("auto", "none"):
            return service
        return next((name for name in ("redis", "rabbitmq", "nats") if self.flag(f"{name}.enabled")), "auto")

    def connection(self) -> object:
        """Return a value that is equal for two configs that reach their stores in the same way."""
        texts = [self.text(f"data.{key}") for key in ("address", "database", "username", "password")]
        return texts, self.table_prefix(), self.texts("data.pool-settings.properties"), self.messaging()

    def _value(self, path: str) -> Override | Node | None:
        found = override_of(path, self._home) or self._node(self._root, path)
        if found is None:
            self.sources.pop(path, None)
        else:
            self.sources[path] = (
                found.source if isinstance(found, Override) else f"{Path(self._file).name}:{found.line}"
            )
        return found

    def _node(self, node: Node | None, path: str) -> Node | None:
        if not isinstance(node, Map):
            return None
        key, dot, rest = path.partition(".")
        if not dot or (self._traits.dots_nest and node.get(path) is not None):
            return node.get(path)
        return self._node(node.get(key), rest)

    def _report(self, path: str, cause: str) -> None:
        found = self._value(path)
        place = (found.source, 0) if isinstance(found, Override) else (self._file, found.line if found else 0)
        self.problems[path] = Problem("misread", Severity.WARNING, cause, *place)


class ContextsFile(NamedTuple):
    static: Contexts = ()
    for_commands: Contexts = ()
    """Added to an `lp` command that names none."""


def read_contexts_file(content: bytes) -> ContextsFile:
    root = parse_json(decode(content).text)
    if not isinstance(root, Map):
        return ContextsFile()
    return ContextsFile(*(without_global(context_pairs(root.get(k))) for k in ("static-contexts", "default-contexts")))
