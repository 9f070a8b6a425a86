"""Contexts that can never be active, such as `wrld=nether` or `world=*`, and what was meant by them."""

import re
from typing import NamedTuple

from permtui.insight.similar_names import is_slip
from permtui.model.contexts import Contexts, Pair, as_mapping, contexts_of, show_contexts
from permtui.model.dataset import Dataset
from permtui.model.places import GAME_MODES
from permtui.model.platforms import Platform

_KEYS = ("server", "world", "gamemode", "dimension-type")
_QUOTES = "“”„‘’«»'`"
_DIMENSION_TYPES = {"normal": "overworld", "nether": "the_nether", "end": "the_end"}


class DeadContext(NamedTuple):
    why: str
    """Follows a colon."""
    meant: Contexts | None = None
    """All of the entry's contexts, put right."""


def dead_context(data: Dataset, contexts: Contexts) -> DeadContext | None:
    static = {(context.key, context.value) for context in data.static_contexts}
    for pair in contexts:
        if pair not in static and (found := _of_pair(data, pair)):
            why, instead = found
            others = [other for other in contexts if other != pair]
            meant = None if instead is None else contexts_of([*others, *instead])
            return DeadContext(why, meant)
    if data.settings.satisfy_mode == "all-values-per-key":
        for key, values in as_mapping(contexts).items():
            if key in ("server", "gamemode") and len(values) > 1 and not static >= {(key, value) for value in values}:
                return DeadContext(f"context-satisfy-mode asks for every {key} at once. Give each its own entry")
    return None


def _of_pair(data: Dataset, pair: Pair) -> tuple[str, list[Pair] | None] | None:
    """Return why the context never holds, and the pairs to put in its place."""
    key, value = pair
    if key in data.settings.disabled_contexts:
        return f"the config lists {key} under disabled-contexts", None
    if key != key.strip("!") or value.startswith("!"):
        left_out = show_contexts([(key.strip("! "), value.lstrip("!= "))])
        cure = f"For everywhere but there, set it with no context, and set the opposite in {left_out}"
        return f'a context has no "not". {cure}', None
    if (unquoted := (key.strip(_QUOTES), value.strip(_QUOTES))) != pair and all(unquoted):
        return "the quotes are read as part of the name", [unquoted]
    if value.startswith("=") and (bare_value := value.lstrip("= ")):
        return 'the second "=" is read as part of the name', [(key, bare_value)]
    if key in _KEYS and re.fullmatch(r"<.*>|\[.*\]|\$[{\w].*|%.*%", value):
        return f"{value} is still a placeholder. Put the real name in its place", None
    if value == "*":
        return f"a context has no wildcards. For every {key}, name none", []
    if "*" in value:
        return f"a context has no wildcards. Name each {key}", None
    if parts := [(key, part.strip()) for part in value.split(",") if "," in value and part.strip()]:
        return f'"{value}" is read as one name. Give each {key} as a value of its own', parts
    if not data.origin.is_luckperms:
        return ("the game calls it world", [("world", value)]) if is_slip(key, "world", 6) else None
    meant = _respelt(data, key, value)
    if meant is None:
        return f"the game modes are {', '.join(GAME_MODES)}", None
    return None if meant == pair else (f"LuckPerms calls it {show_contexts([meant])}", [meant])


def _respelt(data: Dataset, key: str, value: str) -> Pair | None:
    platform = data.settings.platform
    if key not in _KEYS:
        return next((known for known in _KEYS if is_slip(key, known)), key), value
    if key == "gamemode" and value not in GAME_MODES and platform is not Platform.HYTALE:
        modes = (mode for number, mode in enumerate(GAME_MODES) if value == str(number) or is_slip(value, mode))
        return next(((key, mode) for mode in modes), None if platform is Platform.BUKKIT else (key, value))
    if key == "dimension-type":
        return key, _DIMENSION_TYPES.get(value, value.removeprefix("minecraft:"))
    if key == "world" and platform in (Platform.FABRIC, Platform.FORGE):
        return key, value if value in data.settings.world_rewrite.values() else value.removeprefix("minecraft:")
    return key, value
