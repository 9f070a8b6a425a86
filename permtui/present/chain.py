"""The chain of an Explanation as rows: who is asked in what order, and what each has to say."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from permtui.model.contexts import show_contexts
from permtui.model.dataset import Rules
from permtui.model.entries import Kind, Layer
from permtui.present.entries import entry_line, short_place, unsaved_word
from permtui.present.lines import Jump, Line, Row
from permtui.rules.explanation import Explanation, Fate, Match, Step
from permtui.support.text import counted

_MOST_LINKS = 60
_DEEPEST_TREE = 5
_WIDEST_HOLDER = 34


class _Link(NamedTuple):
    """One subject of the chain, with its layers in the order asked."""

    number: int
    layers: tuple[Step, ...]

    @property
    def step(self) -> Step:
        return self.layers[0]

    @property
    def speaking(self) -> list[Step]:
        return [step for step in self.layers if step.entries or step.skipped_parents]


def chain_rows(
    explanation: Explanation,
    full_paths: bool = False,
    compact: bool = False,
    sponge_data: bool | None = None,
    narrow: bool = False,
) -> list[Row]:
    """Return the rows of the chain.

    Sponge data keeps its collections' names and shows every layer, or with `compact` those that hold something.
    LuckPerms data names a layer only where a transient entry takes part. `narrow` leaves out the weights, and the node
    where it is the one asked about.
    """
    sponge_data = explanation.rules is Rules.SPONGE if sponge_data is None else sponge_data
    by_holder = groupby(explanation.steps, key=lambda step: step.holder)
    links = [_Link(number, tuple(steps)) for number, (_, steps) in enumerate(by_holder, 1)]
    shown = _worth_showing(links)
    layered = sponge_data or any(step.layer is Layer.TRANSIENT for link in shown for step in link.speaking)
    holders = _holders(links, shown, sponge_data, narrow)
    unsaid = explanation.question.topic.key if narrow else ""
    width = min(_WIDEST_HOLDER, max((sum(len(text) for text, _ in holder) for holder in holders), default=0))
    rows, previous = [], 0
    for link, holder in zip(shown, holders, strict=True):
        if link.number > previous + 1:
            rows.append(Row([(f"  … {counted(link.number - previous - 1, 'other')} with nothing to say", "dim")]))
        previous = link.number
        padding = " " * max(0, width - sum(len(text) for text, _ in holder))
        for step in link.layers if sponge_data and not compact else link.speaking or link.layers[-1:]:
            names_layer = link.speaking or (sponge_data and not compact)
            layer = f"{step.layer.value if names_layer else '':<10} " if layered else ""
            rows += _step_rows(step, [*holder, (f"{padding}  {layer}", "dim")], full_paths, unsaid, sponge_data)
            holder = [(_continued(holder), "dim")]
    return rows


def _worth_showing(links: Sequence[_Link]) -> Sequence[_Link]:
    """Return all of the links, or of a very long chain only its ends and those that hold a matching entry."""
    if len(links) <= _MOST_LINKS:
        return links
    speaking = [link for link in links if link.speaking]
    deciding = [link for link in speaking if any(m.fate is Fate.DECIDES for s in link.layers for m in s.entries)]
    kept = {link.number for link in (*links[:5], *links[-3:], *speaking[: 2 * _MOST_LINKS], *deciding)}
    return [link for link in links if link.number in kept]


def _holders(links: Sequence[_Link], shown: Sequence[_Link], sponge_data: bool, narrow: bool) -> list[Line]:
    """Draw the holders as a tree if that reads in the order asked.

    Otherwise each is numbered and says whose parent it is.
    """
    steps = [link.step for link in links]
    names = {step.holder: step.title if sponge_data else _bare(step.title) for step in steps}
    branches = _branches(steps) if len(shown) == len(links) else None
    holders = []
    for link in shown:
        step = link.step
        lead = branches[link.number - 1] if branches else f"{link.number:>{len(str(len(links)))}} "
        weight = "" if step.weight is None else f" {step.weight}" if sponge_data else f" weight {step.weight}"
        via = f" via {_bare(names[step.via])}" if not branches and step.via in names else ""
        holders.append([(lead, "dim"), (names[step.holder], ""), ("" if narrow else weight + via, "dim")])
    return holders


def _branches(steps: Sequence[Step]) -> list[str] | None:
    path: list[str] = []
    for step in steps:
        is_under_its_child = step.depth <= len(path) and (step.depth < 2 or path[step.depth - 1] == step.via)
        if not is_under_its_child or step.depth > _DEEPEST_TREE:
            return None
        path[step.depth :] = [step.holder]
    branches = []
    continuing: set[int] = set()
    for step in reversed(steps):
        trunk = "".join("│ " if depth in continuing else "  " for depth in range(1, step.depth))
        branches.append(trunk + ("├ " if step.depth in continuing else "└ ") if step.depth else "")
        continuing = {depth for depth in continuing if depth < step.depth} | {step.depth}
    return branches[::-1]


def _bare(title: str) -> str:
    collection, _, name = title.partition(":")
    return name if collection in ("user", "group") else title


def _continued(head: Line) -> str:
    """Return a prefix of the same width, with only the tree's lines that go on downwards."""
    lead = "".join("│" if character in "├│" else " " for character in head[0][0])
    return lead.ljust(sum(len(text) for text, _ in head))


def _step_rows(step: Step, head: Line, full_paths: bool, unsaid: str, sponge_data: bool) -> Iterator[Row]:
    matches = (*step.entries, *step.skipped_parents)
    if not matches:
        yield Row([("  ", ""), *head, ("–", "dim")], Jump(step.holder, step.layer))
    for position, match in enumerate(matches):
        decides = match.fate is Fate.DECIDES
        lead = [(_continued(head), "dim")] if position else head
        lead = [(text, role or "bold") for text, role in lead] if decides else lead
        line = [("▶ " if decides else "  ", "accent bold"), *lead, *_match(match, unsaid, sponge_data)]
        place = str(match.place) if full_paths else short_place(match.place)
        place = unsaved_word(step.layer) if match.entry.unsaved else place
        target = Jump(step.holder, step.layer, match.entry.meaning)
        yield Row(line, target, None if decides else [(place, "dim")], wrap=6, head=1 + len(lead))


def _match(match: Match, unsaid: str, sponge_data: bool) -> Line:
    entry = match.entry
    decides, applies = match.fate is Fate.DECIDES, match.fate in (Fate.DECIDES, Fate.LOSES)
    shown = entry_line(entry, "bold" if decides else "" if applies else "dim")
    if entry.kind is Kind.PARENT and entry.value and not applies:
        shown = [(f"parent {entry.label if sponge_data else _bare(entry.label)}", "dim")]
    elif entry.kind is Kind.PERMISSION and entry.key == unsaid:
        shown = [shown[0], (str(entry.value).lower(), shown[1][1])]
    where = f" in {show_contexts(entry.contexts)}" if entry.contexts and applies else ""
    reason = f"loses: {match.reason}" if match.fate is Fate.LOSES else match.reason
    return [*shown, (f"{where}  ", "dim"), (reason, "accent bold" if decides else "dim" if applies else "warning")]
