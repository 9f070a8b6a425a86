"""Who tries something where, with what every gate needs to know about them."""

import re
from dataclasses import dataclass
from functools import cached_property

from permtui.model.contexts import Contexts, as_mapping
from permtui.model.permissions import Topic
from permtui.model.places import Point
from permtui.model.plugin_settings import Setting
from permtui.model.plugins import Plugin, bare_name
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from permtui.rules.explanation import Explanation, Question

BUILDING = ("build", "break", "place")
ON_A_BLOCK = (*BUILDING, "chest", "use", "interact")


@dataclass(frozen=True)
class Attempt:
    engine: Engine
    subject: str
    contexts: Contexts
    """They always name a world."""
    at: Point | None = None
    """None asks about the world as a whole."""
    op: bool | None = None
    wait: bool = True
    """Whether to go through all regions of a world, however many."""

    @cached_property
    def record(self) -> Record:
        return self.engine.data.record(self.subject)

    @property
    def name(self) -> str:
        return self.record.short_title

    @cached_property
    def world(self) -> str:
        return as_mapping(self.contexts)["world"][0]

    @cached_property
    def is_operator(self) -> bool:
        return bool(
            self.engine.ruleset.operator_level(self.record, self.engine.situation(self.record, self.contexts, self.op))
        )

    @property
    def operator(self) -> bool | None:
        """Return the status that a what-if can turn round, or None where it plays no part."""
        return self.explain("group.default").operator

    def explain(self, node: str) -> Explanation:
        return self.engine.explain(Question(self.subject, Topic(node), self.contexts, self.op), steps=False)

    def has(self, node: str) -> bool:
        return self.engine.value(self.record, Topic(node), self.contexts, self.op) is True

    def granted_like(self, pattern: str) -> list[str]:
        """Return what the pattern's first group matches in each node that is stored along the chain, and granted."""
        chain = self.engine.ruleset.chain(self.record, self.engine.situation(self.record, self.contexts, self.op))
        found = (re.fullmatch(pattern, node) for visit in chain for node in visit.holdings.nodes)
        return sorted({match[1] for match in found if match and self.has(match[0])})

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


def is_older(plugin: Plugin, *version: int) -> bool:
    """Return whether the plugin is known to be older than that version."""
    found = re.match(r"[0-9]{1,9}(?:\.[0-9]{1,9})*", plugin.version)
    return found is not None and tuple(map(int, found[0].split("."))) < version
