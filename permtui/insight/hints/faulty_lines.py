"""Hints at a line that does not say what its author meant."""

from collections.abc import Iterator
from fnmatch import fnmatchcase

from permtui.insight.hints.hint import Hint, Remedy
from permtui.insight.hints.inquiry import Inquiry
from permtui.insight.malformed_nodes import mistake_in
from permtui.insight.wording import label_of
from permtui.model.dataset import Rules
from permtui.model.entries import Entry, Layer
from permtui.model.permissions import stems
from permtui.rules.explanation import Fate

_LINES_OF_AN_ENTRY = 4


def misread(inquiry: Inquiry) -> Iterator[Hint]:
    cause = inquiry.explanation.cause
    deciding_lines = range(cause.line, cause.line + _LINES_OF_AN_ENTRY) if cause and cause.line else ()
    for record in inquiry.records:
        for problem in record.problems:
            if problem.mend:
                shown = label_of(inquiry.data, (*problem.mend.add, *problem.mend.remove)[0])
                label = f"Rewrite {shown} on {inquiry.name(record.id)} so that LuckPerms reads it as meant"
                remedy = Remedy(record.id, Layer.PERSISTENT, problem.mend, label)
                if inquiry.could_matter(remedy.mend) and inquiry.would_change(remedy):
                    yield Hint("misread", str(problem), remedy)
            elif cause and cause.holder == record.id and problem.line in deciding_lines:
                yield Hint("misread", str(problem))
    missing = {link.entry.key for _, link in inquiry.with_fate(Fate.MISSING)} | {inquiry.question.subject}
    for problem in inquiry.data.problems:
        if problem.kind == "misread" and problem.subject in missing:
            yield Hint("misread", str(problem))


def malformed(inquiry: Inquiry) -> Iterator[Hint]:
    engine, topic = inquiry.engine, inquiry.topic
    for record, layer, entry in [(index.record, *one) for index in inquiry.indexes for one in index.malformed]:
        if topic.is_option and not entry.key.startswith((topic.key, "weight", "meta")):
            continue
        found = mistake_in(engine, record, entry, inquiry.wait)
        if found is None or (engine.rules is Rules.SPONGE and entry.key.endswith(".*") and found.meant):
            continue  # that one is for rules_differ
        message = f"On {inquiry.name(record.id)}, {found.message[0].lower()}{found.message[1:]}"
        meant = found.meant
        fits = found.glob and entry.key != "*" and fnmatchcase(topic.key, entry.key.replace("[", "[[]"))
        if fits and not topic.is_option and not (meant and engine.ruleset.covers(meant, topic)):
            meant = entry._replace(key=topic.key, node=topic.key)
        if meant:
            remedy = inquiry.respelling(record.id, layer, entry, meant)._replace(caution=found.caution)
            if inquiry.could_matter(remedy.mend) and inquiry.would_change(remedy):
                yield Hint("malformed-node", message, remedy)
        elif topic.is_option and entry.key.startswith(topic.key):
            yield Hint("malformed-node", message)


def rules_differ(inquiry: Inquiry) -> Iterator[Hint]:
    """Point out that `a.b` is held where `a.b.*` is needed, or the reverse."""
    key = inquiry.topic.key
    is_sponge = inquiry.engine.rules is Rules.SPONGE
    related = {"*", f"{key}.*", *stems(key), *(f"{stem}.*" for stem in stems(key))}
    named = [(index.record, *one) for index in inquiry.indexes for one in index.named(related)]
    for record, layer, entry in () if inquiry.topic.is_option else named:
        if found := _for_sponge(entry, key) if is_sponge else _for_luckperms(inquiry, entry, key):
            meant, why = found
            is_useless = is_sponge and entry.key != "*"
            added = entry._replace(key=meant.lower(), node=meant)
            # Where the entry does work as it is, to add its wildcard is a new decision, and may hand out a lot.
            remedy = inquiry.respelling(record.id, layer, entry if is_useless else None, added)
            if inquiry.would_change(remedy):
                message = f"{inquiry.name(record.id)} has {entry.node}, but {why}."
                yield Hint("rules-differ", message, remedy._replace(repairs=is_useless))


def _for_sponge(entry: Entry, key: str) -> tuple[str, str] | None:
    if entry.key.endswith(".*") and entry.key[:-2] in (key, *stems(key)):
        return entry.node[:-2], f"the Sponge rules have no wildcards: {entry.node[:-2]} covers all below it"
    if entry.key == "*":
        return key.partition(".")[0], "the Sponge rules have no wildcards: name each plugin's top node"
    return None


def _for_luckperms(inquiry: Inquiry, entry: Entry, key: str) -> tuple[str, str] | None:
    if entry.key == f"{key}.*":
        return key, f"a wildcard does not cover its own stem: that takes {key} itself"
    if key.startswith(entry.key + ".") and not inquiry.engine.ruleset.covers(entry, inquiry.topic):
        return f"{entry.node}.*", f"here a node does not cover those below it: that takes {entry.node}.*"
    return None
