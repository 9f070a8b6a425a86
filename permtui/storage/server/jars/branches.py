"""Which of the checks in a command's code decide whether it runs, for each word that can follow it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import reduce
from typing import NamedTuple, TypeAlias

from permtui.storage.server.jars.tracing import Check, Trail
from permtui.storage.server.jars.values import GAP, LABEL, OPERATOR, Facts
from permtui.support.pacing import paced

ANY_WORD = "<argument>"
Words: TypeAlias = tuple[str, ...]
"""A command's words as in a profile: `("kite|kt", "fly")`."""
Needs: TypeAlias = tuple[tuple[str, ...], ...]
"""Of each group, one node is needed."""

_EXCEPTION = re.compile(r"bypass|exempt|ignore|notif|silent|unlimited|cooldown|nodelay|override|\*")
_FOR_OTHERS = re.compile(r"[._-]others?\b")
_MOST_BRANCHES = 300
_MOST_CHECKS = 40
_MOST_ALTERNATIVES = 4
_FEW_CALLS = 25


class Branch(NamedTuple):
    words: Words
    needs: Needs
    is_sure: bool = True


def branches(trail: Trail, labels: str) -> Iterator[Branch]:
    """Yield what each way to type the command needs. The first word is `labels`, unless the code tests the label."""
    parts: defaultdict[Words, Trail] = defaultdict(Trail)
    for check in trail.checks:
        parts[_words(check.facts, labels)].checks.append(check)
    for facts, depth in paced(trail.calls):
        parts[_words(facts, labels)].calls.append((facts, depth))
    has_words = any(len(words) > 1 for words in parts)
    for words, part in paced(list(parts.items())[:_MOST_BRANCHES], 1):
        found = list(_by_number_of_arguments(words, part, has_words and len(words) == 1))
        # `hasPermission(node) && args[0].equals(word)`, or one check before all the words
        held = reduce(Facts.either, (facts for facts, _ in part.calls)).held if part.calls else ()
        if not found and held and (needs := _as_needs(held, words[-1])):
            found = [Branch(words, needs, not part.checks and all(map(_is_plain, held)))]
        if not (found or held) and part.calls and _only_adds(trail, part, words):
            found = [Branch(words, (), is_sure=False)]
        yield from found


def _only_adds(trail: Trail, part: Trail, words: Words) -> bool:
    """Return whether the branch seems to need no node: all of it was followed, and no check on the way stops it."""
    before = [check for check in trail.checks if not check.facts.words.keys() - {LABEL}] if len(words) > 1 else []
    return len(words) <= 2 and all(GAP not in c.node and c.node != OPERATOR for c in (*before, *part.checks))


def names_word(node: str, word: str) -> bool:
    """Return whether a node's last parts spell one of the alternatives in `word`."""
    parts = re.sub("[_-]", "", node).removesuffix(".use").split(".")
    return not {parts[-1], "".join(parts[-2:])}.isdisjoint(re.sub("[_-]", "", word).split("|"))


def _words(facts: Facts, labels: str) -> Words:
    typed = {at: "|".join(sorted(words, key=lambda word: (-len(word), word))) for at, words in facts.words.items()}
    return typed.get(LABEL, labels), *(typed.get(at, ANY_WORD) for at in range(max(typed, default=LABEL) + 1))


def _by_number_of_arguments(words: Words, part: Trail, has_subcommands: bool) -> Iterator[Branch]:
    """Yield a branch for each number of arguments that changes the nodes, as between `/fly` and `/fly Pip`."""
    last = None
    for extra in range(1 if has_subcommands else 3):
        count = len(words) - 1 + extra
        checks = [check for check in part.checks[:_MOST_CHECKS] if check.facts.fewest <= count <= check.facts.most]
        calls = [(facts, depth) for facts, depth in part.calls if facts.fewest <= count <= facts.most]
        found = _deciding(words, checks, calls, may_name_others=extra > 0)
        if found and found.needs != last:
            yield found._replace(words=(*words, *[ANY_WORD] * (extra if last else 0)))
            last = found.needs


def _deciding(
    words: Words, checks: list[Check], calls: list[tuple[Facts, int]], may_name_others: bool
) -> Branch | None:
    """Pick the check that decides. One after which the work goes on either way only changes what the command does."""
    word = next((word for word in reversed(words) if word != ANY_WORD), "")

    def stops(check: Check) -> bool:
        return all(facts.knows(check.node) for facts, _ in calls if check.node in facts.asked)

    def is_early(check: Check) -> bool:
        return sum(depth <= check.depth and check.node not in facts.asked for facts, depth in calls) <= _FEW_CALLS

    checks = [check for check in checks if GAP not in check.node and check.node != OPERATOR]
    others = [check for check in checks if _FOR_OTHERS.search(check.node)]
    named = [check for check in checks if names_word(check.node, word)]
    stopping = [check for check in checks if check not in others and not _EXCEPTION.search(check.node) and stops(check)]
    for_argument = [check for check in others if may_name_others and check.facts.fewest >= len(words)]
    if "help" in word.split("|") and len(checks) > 1:  # a help page shows each line to those who may use it
        stopping = named
    if not (candidates := for_argument or [check for check in named if check in stopping] or stopping or named):
        return None
    picked = candidates[0]
    # The widest group with the node has the alternatives: `hasPermission(node) || hasPermission(admin)`.
    groups = [group for facts, _ in calls for group in facts.held if picked.node in group]
    own = max((g for g in groups if len(g) <= _MOST_ALTERNATIVES), key=len, default=frozenset([picked.node]))
    needs = _as_needs([own], word) + _as_needs(picked.facts.held - {own}, word)
    is_sure = picked in stopping and (picked in named or (is_early(picked) and _is_plain(own)))
    return Branch(words, needs, is_sure) if needs else None


def _is_plain(group: frozenset[str]) -> bool:
    return GAP not in "".join(group)


def _as_needs(groups: Iterable[frozenset[str]], word: str) -> Needs:
    """Sort the groups and their nodes so that the command's own comes first. What is no known node is left out."""

    def own_first(node: str) -> tuple[bool, bool, int, str]:
        return not names_word(node, word), "admin" in node or "*" in node, -len(node), node

    groups = [group for group in groups if len(group) <= _MOST_ALTERNATIVES]
    needs = [tuple(sorted((n for n in group if GAP not in n and n != OPERATOR), key=own_first)) for group in groups]
    return tuple(sorted(filter(None, needs), key=lambda nodes: own_first(nodes[0])))
