"""The `world-rewrite` setting."""

from collections.abc import Mapping

from permtui.model.dataset import ActiveContext


def with_rewritten_worlds(active: list[ActiveContext], rewrites: Mapping[str, str]) -> list[ActiveContext]:
    """Add the world that each active world maps to, and the one that that maps to, until a loop or an end."""
    result = list(active)
    seen = {context.value for context in active if context.key == "world"}
    for context in result:
        target = rewrites.get(context.value, "") if context.key == "world" else ""
        if target.strip() and target not in seen and target != "global":
            seen.add(target)
            result.append(ActiveContext("world", target, "world-rewrite"))
    return result
