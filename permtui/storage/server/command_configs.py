"""The server's commands.yml, which changes where a command goes."""

from permtui.model.plugins import ServerAlias
from permtui.storage.documents.decoding import decode
from permtui.storage.documents.scalars import java_texts
from permtui.storage.documents.tree import Map
from permtui.storage.documents.yaml_reader import parse_yaml


def read_aliases(content: bytes) -> dict[str, ServerAlias]:
    root = parse_yaml(decode(content).text)
    aliases = root.get("aliases") if isinstance(root, Map) else None
    if not isinstance(aliases, Map):
        return {}
    return {
        label.lower(): ServerAlias(tuple(java_texts(lines)), key.line)
        for label, (key, lines) in aliases.present().items()
        if " " not in label and not isinstance(lines, Map)
    }
