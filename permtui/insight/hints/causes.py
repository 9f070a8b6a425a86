"""The likely causes of an answer. Each is proven: with the obstacle gone, the answer is worked out again."""

from itertools import islice

from permtui.insight.hints import contexts, faulty_lines, game, obstacles, others, outranking, typos
from permtui.insight.hints.entry_index import entry_index_of
from permtui.insight.hints.hint import Hint
from permtui.insight.hints.inquiry import Inquiry
from permtui.insight.known_nodes import known_nodes
from permtui.rules.engine import Engine
from permtui.rules.explanation import Explanation
from permtui.support.pacing import paced

MOST_KINDS = 3
_MOST_OF_A_KIND = 2
_MOST_VISITS = 10_000
_LIKELIEST_FIRST = (
    game.platform,
    faulty_lines.misread,
    faulty_lines.malformed,
    obstacles.expired,
    contexts.context_mismatch,
    obstacles.config_excludes,
    outranking.outranked,
    game.members_differ,
    others.duplicate_name,
    obstacles.missing_parent,
    faulty_lines.rules_differ,
    typos.similar,
)


def hints_for(engine: Engine, explanation: Explanation, wait: bool = False) -> list[Hint]:
    """Find the likely causes of an answer, the likeliest first. Without `wait`, no jar is read for it."""
    inquiry = Inquiry(engine, explanation, wait)
    found: list[Hint] = []
    for finder in _LIKELIEST_FIRST:
        if len({hint.kind for hint in found}) < MOST_KINDS:
            found += islice((hint for hint in finder(inquiry) if hint not in found), _MOST_OF_A_KIND)
    # Someone else nearly always has it, so that is only news where nothing is amiss.
    is_explained = any(hint.remedy or hint.kind in ("missing-parent", "duplicate-name") for hint in found)
    if len({hint.kind for hint in found}) < MOST_KINDS and not is_explained:
        found += others.other_group(inquiry)
    return found


def prepare_hints(engine: Engine) -> None:
    """Index the groups and the known nodes now, rather than when a key first needs them."""
    from permtui.insight.powers import powers_under

    groups = (record for record in engine.data.records.values() if record.collection != "user")
    visits = 0
    for record in paced(islice(groups, others.MOST_GROUPS), 1):
        engine.ruleset.holdings(record)
        entry_index_of(record, engine.rules)
        # Each group of a long chain or a cycle would walk all of it, and a hint needs the powers of only a few.
        if visits < _MOST_VISITS:
            visits += len(engine.ruleset.chain(record, engine.situation(record, ())))
            powers_under(engine).of(record)
    typos.slips_among(known_nodes(engine.data, wait=False))
