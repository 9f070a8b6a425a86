"""Reading a plugin's config, in whichever format its name shows."""

from permtui.model.plugin_settings import Setting
from permtui.model.problems import Place
from permtui.storage.documents.decoding import decode
from permtui.storage.documents.formats import HOCON, JSON, TOML
from permtui.storage.documents.scalars import java_text
from permtui.storage.documents.tree import Map, Node, Seq
from permtui.storage.documents.yaml_reader import parse_yaml
from permtui.storage.server.properties import numbered_pairs


def parse_settings(file: str, content: bytes) -> Setting:
    """Parse YAML, JSON, HOCON, TOML or a properties file. Raises DataError if it is broken."""
    suffix = "." + file.rpartition(".")[2].lower()
    if suffix == ".properties":
        return _properties(file, content)
    # The row for YAML refuses tabs, which most plugins' parsers let pass.
    others = {form.suffix: form.parse for form in (HOCON, JSON, TOML)}
    text = decode(content).text
    root = others.get(suffix, parse_yaml)(text)
    comments = {
        number: line.lstrip(" \t#").rstrip()
        for number, line in enumerate(text.split("\n"), 2)
        if line.lstrip()[:1] == "#"
    }

    def setting(node: Node, line: int, key: str) -> Setting:
        place, comment = Place(file, line), comments.get(line, "")
        if isinstance(node, Map):
            children = {name: setting(value, written.line, name) for name, (written, value) in node.present().items()}
            return Setting(place, key, children=children, comment=comment)
        if isinstance(node, Seq):
            return Setting(place, key, items=tuple(setting(item, item.line, key) for item in node.items))
        return Setting(place, key, java_text(node), comment=comment)

    return setting(root, 1, "") if root else Setting(Place(file, 1))


def _properties(file: str, content: bytes) -> Setting:
    children = {key: Setting(Place(file, line), key, value) for line, key, value in numbered_pairs(content)}
    return Setting(Place(file, 1), children=children)
