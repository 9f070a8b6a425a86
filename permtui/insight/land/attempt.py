"""Who tries something where, with what every gate needs to know about them."""

import re
from dataclasses import dataclass
from functools import cached_property

from permtui.insight.sender import Sender
from permtui.model.contexts import Contexts, contexts_of, keys_of
from permtui.model.places import Point
from permtui.model.platforms import Platform
from permtui.model.plugin_settings import Setting
from permtui.model.plugins import Plugin, bare_name
from permtui.rules.engine import Engine

BUILDING = ("build", "break", "place")
ON_A_BLOCK = (*BUILDING, "chest", "use", "interact")
ANY_BLOCK = "any-block"
"""No one stores a node for this block, so only a wildcard grants it."""


@dataclass(frozen=True)
class Attempt(Sender):
    """An attempt is a player or a group at a place. Its contexts always name a world."""

    at: Point | None = None
    """None asks about the world as a whole."""
    wait: bool = True
    """Whether a question about a whole world may take longer than a key should."""

    @classmethod
    def of(
        cls,
        engine: Engine,
        subject: str,
        contexts: Contexts = (),
        at: Point | None = None,
        op: bool | None = None,
        wait: bool = True,
    ) -> "Attempt":
        """Return the attempt, in the main world unless the contexts name one. Mods name that by its dimension."""
        if "world" not in keys_of(contexts):
            is_modded = engine.data.settings.platform in (Platform.FABRIC, Platform.FORGE)
            contexts = contexts_of([*contexts, ("world", "overworld" if is_modded else engine.data.server.level_name)])
        return cls(engine, engine.data.record(subject), contexts, op, at=at, wait=wait)

    @cached_property
    def is_operator(self) -> bool:
        return bool(
            self.engine.ruleset.operator_level(self.record, self.engine.situation(self.record, self.contexts, self.op))
        )

    @property
    def operator(self) -> bool | None:
        """Return the status that a what-if can turn round, or None where it plays no part."""
        return self.explain("group.default").operator

    def granted_like(self, pattern: str) -> list[str]:
        """Return what the pattern's first group matches in each node that is stored along the chain, and granted."""
        chain = self.engine.ruleset.chain(self.record, self.engine.situation(self.record, self.contexts, self.op))
        found = (re.fullmatch(pattern, node) for visit in chain for node in visit.holdings.nodes)
        return sorted({match[1] for match in found if match and self.holds(match[0])})

    def settings(self, file: str) -> Setting:
        return self.engine.data.plugins.settings(file)

    def installed(self, name: str, folder: str = "") -> Plugin | None:
        return installed(self.engine, name, folder)


def installed(engine: Engine, name: str, folder: str = "") -> Plugin | None:
    """Return the plugin of that name. In a copy of a server that has no jars at all, its folder counts for it."""
    data = engine.data
    files = data.plugins.files
    if plugin := next((plugin for plugin in files.plugins if plugin.name.lower() == name.lower()), None):
        return plugin
    broken = (fault.file for fault in files.faults if fault.file.endswith(".jar"))
    if jar := next((jar for jar in broken if bare_name(jar).startswith(f"plugins{name.lower()}")), None):
        return Plugin(name, jar)
    has_config = not data.server.jars and data.plugins.settings(f"plugins/{folder or name}/config.yml").is_set
    return Plugin(name, "") if has_config else None
