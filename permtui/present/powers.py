"""The dangerous powers that an edit hands out, in words."""

from collections.abc import Collection, Sequence

from permtui.insight.audit import Finding, power_gains
from permtui.insight.powers import HeldPower
from permtui.model.contexts import in_contexts
from permtui.model.subjects import Record
from permtui.present.lines import Row
from permtui.rules.engine import Engine
from permtui.support.progress import Progress
from permtui.support.text import counted, listed

_MOST_WARNINGS = 6
_MOST_NAMES = 4


def power_rows(before: Engine, after: Engine, changed: Collection[str], progress: Progress | None = None) -> list[Row]:
    """For the top of a review. Nothing, if no one gains a power."""
    warnings = power_warnings(before, after, changed, progress)
    return [Row([("! ", "denied bold"), (warning, "denied bold")], wrap=2) for warning in warnings]


def power_warnings(
    before: Engine, after: Engine, changed: Collection[str], progress: Progress | None = None
) -> list[str]:
    return gain_sentences(power_gains(before, after, changed, progress))


def gain_sentences(gains: Sequence[Finding]) -> list[str]:
    sentences = [_gain(gain) for gain in gains if not gain.held.implied]
    if len(sentences) > _MOST_WARNINGS:
        sentences[_MOST_WARNINGS - 1 :] = [f"And {len(sentences) - _MOST_WARNINGS + 1:,} more dangerous powers."]
    return sentences


def abilities_text(held: HeldPower) -> str:
    """What follows "can"."""
    deeds = list(dict.fromkeys(ability.does for ability in held.abilities))
    return listed(deeds if len(deeds) <= 2 else [deeds[0], f"{len(deeds) - 1} more such things"])


def _gain(gain: Finding) -> str:
    held, cause = gain.held, gain.held.cause
    where = in_contexts(held.contexts)
    holder = cause.title.removeprefix("group:").removeprefix("user:")
    by = f"{cause.node} on {holder}" if cause.entry else "operator status" if cause.layer == "operator" else "a default"
    return f"Dangerous: {_who(gain.holders)} will be able to {abilities_text(held)}{where}, by {by}."


def _who(holders: Sequence[Record]) -> str:
    players = [record for record in holders if record.id.startswith("user:")]
    others = [record.short_title for record in holders[: len(holders) - len(players)]]
    names = [r.short_title for r in players] if len(players) <= _MOST_NAMES else [counted(len(players), "player")]
    if len(others) > _MOST_NAMES:
        others[_MOST_NAMES - 1 :] = [counted(len(others) - _MOST_NAMES + 1, "more group")]
    return listed([*others, *names], most=2 * _MOST_NAMES)
