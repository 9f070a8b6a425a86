"""CMI has one command, `/cmi NAME`, and takes short labels for it as it runs."""

from collections.abc import Mapping

from permtui.insight.commands.logic import Logic
from permtui.model.plugins import Plugins, ServerAlias

_ALIAS_FILES = ("plugins/CMI/Settings/Alias.yml", "plugins/CMI/Alias.yml")
"""The second is its place up to 9.1."""


class Cmi(Logic):
    def aliases(self, plugins: Plugins) -> Mapping[str, ServerAlias]:
        """Return the labels that Alias.yml switches on. The comment above each tells what it runs."""
        files = (plugins.settings(file) for file in _ALIAS_FILES)
        root = next((one for one in files if one.is_set or one.fault), None)
        found = {}
        for key, body in root.get("Alias").children.items() if root else ():
            if (body.get("Enabled") if body.children else body).is_on():
                label = key.removeprefix("/").lower()
                line = body.comment[1:] if body.comment.startswith("/cmi ") else f"cmi {label} $1-"
                found[label] = ServerAlias((line,), body.place.line, body.place.file)
        return found
