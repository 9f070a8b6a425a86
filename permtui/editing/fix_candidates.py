"""Edits that might flip a verdict. `fixes` tries each, and keeps those that do so without harm."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import islice
from typing import NamedTuple

from permtui.editing.editor import Edit, Editor
from permtui.insight.hints.causes import hints_for
from permtui.insight.hints.hint import Remedy
from permtui.insight.hints.others import MOST_GROUPS
from permtui.insight.hints.outranking import ties_with
from permtui.insight.inheritance import descendants_of, links_of
from permtui.insight.powers import powers_under
from permtui.insight.wording import described, name_of
from permtui.model.changes import EntryChange, apply_changes, surplus
from permtui.model.contexts import Contexts, contexts_of, keys_of
from permtui.model.dataset import Rules
from permtui.model.entries import Entry, Kind, Layer
from permtui.model.errors import PermtuiError
from permtui.model.subjects import DEFAULT_GROUP, Record, collection_of
from permtui.rules.engine import Engine
from permtui.rules.explanation import Explanation, Fate, Question

_GROUPS_TO_TRY = 2
_PARENTS_TO_DROP = 8


class Candidate(NamedTuple):
    """A candidate is an edit that may flip the verdict, and has not been proven yet."""

    edit: Edit
    repairs: bool = False
    caution: str = ""
    there: Contexts = ()
    mends_rank: bool = False
    """Whether it changes an entry that one of the player's groups has, and that nearly gives the answer."""

    def proven_by(self, question: Question) -> Question:
        return question._replace(contexts=self.there or question.contexts)


def contexts_to_set_in(explanation: Explanation, typed: Contexts) -> list[Contexts]:
    """Return the contexts to try setting a node in, each narrower than the last and none wider than those typed."""
    said = keys_of(typed)
    active = [context[:2] for context in explanation.contexts if context.key not in said]
    decider = [pair for pair in (explanation.cause.contexts if explanation.cause else ()) if pair[0] not in said]
    located = [pair for pair in active if pair[0] in ("server", "world")]
    return list(dict.fromkeys(contexts_of([*typed, *more]) for more in ([], decider, located, active)))


def if_it_flips(engine: Engine, question: Question, edit: Edit) -> Engine | None:
    after = engine.over(apply_changes(engine.data, edit.changes))
    return after if bool(after.answer(question)) != bool(engine.answer(question)) else None


class Candidates:
    """This yields the candidates for one answer: the hints' remedies first, and then the general edits."""

    def __init__(self, engine: Engine, explanation: Explanation, typed: Contexts, nodes: Sequence[str]) -> None:
        """Take all the `nodes` that are to be granted or denied, since a command may need several."""
        self._engine = engine
        self._explanation = explanation
        self._question = explanation.question
        self._subject = engine.data.record(explanation.question.subject)
        self._wanted = not explanation.granted
        self._typed = typed
        self._nodes = nodes

    def __iter__(self) -> Iterator[Candidate]:
        for hint in hints_for(self._engine, self._explanation, wait=True):
            with suppress(PermtuiError):
                if hint.remedy and (hint.kind != "rules-differ" or self._keeps_to_typed(hint.remedy)):
                    subject, layer, mend, label, repairs, caution, there = hint.remedy
                    mended = Editor(self._engine, subject, layer).mend(mend, label)
                    mends_rank = self._subject.collection == "user" and collection_of(subject) == "group"
                    yield Candidate(mended, repairs, caution, there, mends_rank)
        for make in self._makers():
            with suppress(PermtuiError):
                if edit := make():
                    yield Candidate(edit)

    def as_asked(self) -> Edit | None:
        """Return the edit that sets the nodes on the subject itself, and nothing else."""
        with suppress(PermtuiError):
            return self._exact_nodes(self._subject.id)
        return None

    def _makers(self) -> Iterator[Callable[[], Edit | None]]:
        steps, cause, subject = self._explanation.steps, self._explanation.cause, self._subject
        deciding = [cause.holder] if cause and cause.entry else []
        if cause and cause.entry:
            yield partial(self._removal, cause.holder, Layer(cause.layer), cause.entry)
        parents = [step.holder for step in steps if step.depth == 1 and step.layer is Layer.PERSISTENT]
        for holder in dict.fromkeys([subject.id, *parents[:_GROUPS_TO_TRY], *deciding]):
            yield partial(self._exact_nodes, holder)
        # With no entry to get away from, dropping a rank would work only by throwing the player back into default.
        links = [entry for entry in subject.persistent if entry.kind is Kind.PARENT] if deciding else []
        for link in links[:_PARENTS_TO_DROP]:
            yield partial(self._removal, subject.id, Layer.PERSISTENT, link)
        yield self._outweighing
        for group in self._groups_to_join():
            yield partial(self._joining, subject.id, group)
            if group == DEFAULT_GROUP and subject.collection == "user":
                yield from (partial(self._joining, rank, group) for rank in parents[:1])

    def _keeps_to_typed(self, remedy: Remedy) -> bool:
        return remedy.repairs or all(map(self._is_where_typed, remedy.mend.add))

    def _is_where_typed(self, entry: Entry) -> bool:
        return not self._typed or not keys_of(self._typed).isdisjoint(keys_of(entry.contexts))

    def _removal(self, holder: str, layer: Layer, entry: Entry) -> Edit | None:
        if not self._is_where_typed(entry):
            return None
        data = self._engine.data
        where = f" ({entry.conditions})" if entry.conditions else ""
        edit = Editor(self._engine, holder, layer).remove(entry)
        return edit._replace(label=f"Remove the {described(data, entry)}{where} from {name_of(data, holder)}")

    def _exact_nodes(self, holder: str) -> Edit | None:
        editor = Editor(self._engine, holder)
        for contexts in contexts_to_set_in(self._explanation, self._typed):
            # The admin may have typed a command, and has yet to see its nodes.
            edit = editor.set_permissions(self._nodes, self._wanted, contexts, names_each=True)
            if if_it_flips(self._engine, self._question, edit):
                return self._saying_where(edit)
        return None

    def _saying_where(self, edit: Edit) -> Edit:
        """Add "on every server" to the label, where a nearby entry for some servers only could mislead."""
        matches = (match for step in self._explanation.steps for match in (*step.entries, *step.skipped_parents))
        is_per_server = any(m.fate is Fate.NEEDS_CONTEXT and "server" in keys_of(m.entry.contexts) for m in matches)
        added = (e for c in edit.changes if isinstance(c, EntryChange) for e in surplus(c.after, c.before))
        is_everywhere = not any(entry.contexts for entry in added)
        return edit._replace(label=f"{edit.label}, on every server") if is_per_server and is_everywhere else edit

    def _joining(self, subject: str, group: str) -> Edit | None:
        edit = Editor(self._engine, subject).add_parent(group, self._typed)
        return None if edit.warnings else self._saying_where(edit)

    def _outweighing(self) -> Edit | None:
        """Raise the weight of a rank that loses only a tie.

        A weight holds everywhere, so typed contexts rule it out.
        """
        steps, cause = self._explanation.steps, self._explanation.cause
        won = next((step for step in steps if cause and step.holder == cause.holder), None)
        if won is None or self._typed or self._engine.rules is not Rules.LUCKPERMS:
            return None
        for step in steps:
            is_overruled = any(m.fate is Fate.LOSES and m.entry.value == self._wanted for m in step.entries)
            if is_overruled and step.holder != DEFAULT_GROUP and ties_with(won, step):
                weight, data = (won.weight or 0) + 1, self._engine.data
                edit = Editor(self._engine, step.holder).set_option("weight", str(weight))
                rank, rival = name_of(data, step.holder), name_of(data, won.holder)
                return edit._replace(label=f"Give {rank} the weight {weight}, so that it comes before {rival}")
        return None

    def _groups_to_join(self) -> list[str]:
        """Return the smallest of the ordinary groups that give the wanted answer."""
        engine, question = self._engine, self._question
        walked = [engine.data.record(step.holder) for step in self._explanation.steps]
        # A group that is a parent somewhere else only, or was one, is a matter for that very link.
        # To join a group that inherits from it would get round the link.
        held = {record.id for record in walked}
        elsewhere = {link.key for record in walked for link in links_of(record)} - held
        linked = held | descendants_of(engine.data, elsewhere)
        groups = engine.data.groups()
        sizes = {}
        for group in islice(groups, MOST_GROUPS):
            situation = engine.situation(group, question.contexts)
            decision = engine.ruleset.decide(group, question.topic, situation)
            if decision and decision.value == self._wanted and group.id not in linked and self._may_join(group):
                sizes[group.id] = sum(len(visit.holdings.nodes) for visit in engine.ruleset.chain(group, situation))
        return sorted(sizes, key=sizes.__getitem__)[:_GROUPS_TO_TRY]

    def _may_join(self, group: Record) -> bool:
        """Return whether joining is harmless. A rank inherits from those below it, never from one above."""
        weight = self._engine.ruleset.weight
        is_above = self._subject.id == DEFAULT_GROUP or (weight(group) or 0) > (weight(self._subject) or 0)
        return not (is_above and self._subject.collection == "group") and not powers_under(self._engine).of(group)
