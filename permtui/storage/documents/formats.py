"""The file formats that LuckPerms can store in."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from permtui.storage.documents.json_reader import parse_json
from permtui.storage.documents.plain_readers import parse_hocon, parse_toml
from permtui.storage.documents.tree import Node
from permtui.storage.documents.yaml_reader import parse_yaml


class Format(NamedTuple):
    name: str
    suffix: str
    parse: Callable[[str], Node | None]
    writable: bool


YAML = Format("yaml", ".yml", partial(parse_yaml, refuse_tabs=True), True)
JSON = Format("json", ".json", parse_json, True)
HOCON = Format("hocon", ".conf", parse_hocon, False)
TOML = Format("toml", ".toml", parse_toml, False)

FORMATS = {form.name: form for form in (YAML, JSON, HOCON, TOML)}
