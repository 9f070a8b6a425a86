"""What stops a player from building though the node is granted, as far as the server's files show."""

import re
from collections.abc import Iterator

from permtui.insight.gates import Gate, Says
from permtui.model.dataset import Dataset
from permtui.rules.explanation import Explanation
from permtui.support.text import listed

_BUILDING = re.compile(r"(anti)?build(ing)?|(block[-_]?)?(break|place)|destroy|interact|modifyworld")
_NOT_BUILDING = ("group", "command", "minecraft", "luckperms", "meta", "prefix", "suffix", "displayname")
_REGIONS = "worldguard redprotect residence preciousstones protectionstones yawp orbis leukocyte"
_CLAIMS = """griefprevention griefdefender towny factions lands huskclaims husktowns plotsquared kingdoms claimchunk
simpleclaimsystem ultimateclaims bentobox askyblock superiorskyblock2 iridiumskyblock
ftbchunks openpartiesandclaims flan goml"""
_PROTECTS = {
    **dict.fromkeys(_REGIONS.split(), "regions"),
    **dict.fromkeys(_CLAIMS.split(), "claims"),
    **dict.fromkeys(("lwc", "bolt", "blocklocker", "lockettepro"), "locked blocks"),
}


def is_about_building(node: str) -> bool:
    parts = node.split(".")
    return parts[0] not in _NOT_BUILDING and any(map(_BUILDING.fullmatch, parts))


def obstacles(data: Dataset, explanation: Explanation) -> list[Gate]:
    topic = explanation.question.topic
    if topic.is_option or not explanation.granted or not is_about_building(topic.key):
        return []
    return [*_game_mode(data, explanation), *_spawn_protection(data, explanation), *_plugins(data)]


def _game_mode(data: Dataset, explanation: Explanation) -> Iterator[Gate]:
    modes = _active(explanation, "gamemode")
    for mode in ("adventure", "spectator"):
        if mode in modes:
            yield Gate("game-mode", Says.SOMETIMES, f"In {mode} mode the game lets no one build, whatever the node.")
        elif not modes and data.server.game_mode == mode:
            yield Gate(
                "game-mode",
                Says.SOMETIMES,
                f"server.properties starts players in {mode} mode, in which no one can build.",
            )


def _spawn_protection(data: Dataset, explanation: Explanation) -> Iterator[Gate]:
    """The game keeps it only in the main world, and only while the server has an operator."""
    server, worlds = data.server, _active(explanation, "world")
    is_elsewhere = worlds and worlds.isdisjoint((server.level_name.lower(), "overworld"))
    is_operator = explanation.operator or (
        explanation.operator is None and explanation.question.subject in data.operators
    )
    if server.spawn_protection > 0 and not is_elsewhere and not is_operator:
        radius = server.spawn_protection
        yield Gate(
            "spawn-protection",
            Says.SOMETIMES,
            f"Spawn protection lets only operators build within {radius} blocks of the spawn of {server.level_name}"
            f"{'' if data.operators else ', once there is an operator'} (spawn-protection in server.properties).",
        )


def _plugins(data: Dataset) -> Iterator[Gate]:
    found = {plugin.name: _PROTECTS.get(plugin.name.lower()) for plugin in data.plugins.files.plugins}
    if protected := [f"{name}'s {what}" for name, what in found.items() if what]:
        yield Gate(
            "protection-plugin",
            Says.UNKNOWN,
            f"{listed(protected)} can stop building too, and permtui does not read them.",
        )


def _active(explanation: Explanation, key: str) -> set[str]:
    typed = {value for name, value in explanation.question.contexts if name == key}
    return typed | {context.value for context in explanation.contexts if context.key == key}
