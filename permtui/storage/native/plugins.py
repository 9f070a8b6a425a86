"""plugins/<id>.yml: what a plugin registers at start-up."""

from typing import NamedTuple

from permtui.model.descriptions import Description
from permtui.model.entries import Entry, permission_entry
from permtui.model.plugins import Plugin
from permtui.model.subjects import SERVICE_DEFAULTS
from permtui.storage.documents import strict
from permtui.storage.documents.tree import Node, Scalar, is_null
from permtui.storage.native.subject_reader import read_layer


class PluginFile(NamedTuple):
    plugin: Plugin
    descriptions: list[Description]
    defaults: dict[str, tuple[Entry, ...]]
    """Transient entries, by default subject."""


def read_plugin(content: bytes, plugin_id: str, file: str) -> PluginFile:
    found = strict.fields(strict.parse_own(content), "A plugin", ("name", "version", "descriptions", "defaults"))
    name = strict.text(found.get("name"), "The name") or plugin_id
    version = strict.text(found.get("version"), "The version")
    owner = f"{name} {version}".strip()
    described = strict.pairs(found.get("descriptions"), '"descriptions"')
    defaults = strict.pairs(found.get("defaults"), '"defaults"')
    descriptions = [_description(key, value, owner, file) for key, value in described]
    layers = {
        f"defaults:{key.text.strip().lower()}": read_layer(value, "A default subject", file) for key, value in defaults
    }
    if given := tuple(_default_entry(one) for one in descriptions if one.default is not None and one.stem):
        layers[SERVICE_DEFAULTS] = (*layers.get(SERVICE_DEFAULTS, ()), *given)
    return PluginFile(Plugin(name, file, version=version), descriptions, layers)


def _default_entry(description: Description) -> Entry:
    entry = permission_entry(description.stem, bool(description.default))
    return entry._replace(file=description.file, line=description.line)


def _description(key: Scalar, node: Node, owner: str, file: str) -> Description:
    if isinstance(node, Scalar):
        return Description(key.text.strip(), "" if is_null(node) else node.text, owner, {}, file, key.line)
    found = strict.fields(node, "A description", ("description", "roles", "default"))
    assigned = strict.pairs(found.get("roles"), '"roles"')
    roles = {role.text.strip().lower(): strict.boolean(value, f'The role "{role.text}"') for role, value in assigned}
    text = strict.text(found.get("description"), "A description")
    default = strict.boolean(found["default"], '"default"') if "default" in found else None
    return Description(key.text.strip(), text.strip(), owner, roles, file, key.line, default=default)
