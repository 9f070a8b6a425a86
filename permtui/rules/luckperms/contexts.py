"""The contexts that are active for a question."""

from collections.abc import Mapping

from permtui.model.contexts import NO_CONTEXT, Contexts
from permtui.model.dataset import ActiveContext, Dataset
from permtui.rules.calculators import with_typed


def active_contexts(data: Dataset, calculated: list[ActiveContext], typed: Contexts) -> list[ActiveContext]:
    """Only a player's own contexts can be disabled or rewritten. The config's and contexts.json's stand as they are."""
    disabled = data.settings.disabled_contexts
    typed = tuple(pair for pair in typed if pair[0] not in disabled)
    calculated = [context for context in calculated if context.key not in disabled]
    rewritten = _rewritten_worlds(list(with_typed(calculated, typed)), data.settings.world_rewrite)
    active = [*with_typed([*data.static_contexts, *calculated], typed), *rewritten]
    return [context for context in active if context[:2] not in NO_CONTEXT]


def _rewritten_worlds(of_player: list[ActiveContext], rewrites: Mapping[str, str]) -> list[ActiveContext]:
    """Return the world that the player's world maps to, and the one that that maps to, until a loop or an end."""
    worlds = [context.value for context in of_player if context.key == "world" and context.value != "global"]
    own = len(worlds)
    for world in worlds:
        target = rewrites.get(world, "")
        if target.strip() and target not in worlds and target != "global":
            worlds.append(target)
    return [ActiveContext("world", world, "world-rewrite") for world in worlds[own:]]
