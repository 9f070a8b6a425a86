"""Where two subjects differ, or one subject in two places."""

from collections.abc import Sequence

from permtui.insight.effective import Difference, EffectiveValue, Side
from permtui.insight.wording import name_of
from permtui.model.contexts import as_mapping, in_contexts, show_contexts
from permtui.model.dataset import Dataset
from permtui.model.entries import Layer
from permtui.model.permissions import Topic, plugin_of
from permtui.model.subjects import HeldEntry
from permtui.present.as_json import Json
from permtui.present.as_json.answers import holding_json
from permtui.present.columns import Column
from permtui.present.entries import cause_label, grant_label, short_place
from permtui.present.lines import Line, Row, mark, plain
from permtui.present.lists.listing import Listing, Why, answer_word


def compare_listing(
    data: Dataset, one: Side, other: Side, differences: Sequence[Difference], asked: str | None = None
) -> Listing[Difference]:
    names = side_names(data, one, other)
    width = max(map(len, names))

    def in_full(name: str, holding: EffectiveValue | None) -> Row:
        line = [(f"{name:<{width}}  ", "bold"), *_answer(data, holding)]
        if holding is None:
            return Row(line)
        where = in_contexts(holding.cause.contexts)
        return Row([*line, (where, "dim")], right=[(short_place(holding.cause.place), "accent")], wrap=2)

    def by(holding: EffectiveValue | None) -> str:
        return plain(_answer(data, holding)[1:]).strip()

    answers: list[Column[Difference]] = [
        Column(names[0], lambda difference: _answer(data, difference.one)),
        Column(names[1], lambda difference: _answer(data, difference.other)),
    ]
    permission: Column[Difference] = Column("permission", lambda difference: _label(data, difference.topic))
    return Listing(
        differences,
        [permission, *answers],
        "difference",
        empty=f"{names[0]} and {names[1]} get the same answers for {asked or 'every node that is known'}.",
        about=lambda difference: [in_full(names[0], difference.one), in_full(names[1], difference.other)],
        opens=lambda difference: Why(one.subject, str(difference.topic)),
        enter="explain",
        identity=lambda difference: difference.topic,
        fold=lambda difference: "" if difference.topic.is_option else plugin_of(difference.topic.key),
        stands_for=_deciding_entry,
        printed=[Column("", permission.cell), *answers],
        is_titled=True,
        as_json=lambda: {
            "subjects": [one.subject, other.subject],
            "contexts": [as_mapping(one.contexts), as_mapping(other.contexts)],
            "differences": list(map(_difference_json, differences)),
        },
        report=[
            permission,
            Column(names[0], lambda difference: answer_word(difference.one and difference.one.value)),
            Column(f"{names[0]}, by", lambda difference: by(difference.one)),
            Column(names[1], lambda difference: answer_word(difference.other and difference.other.value)),
            Column(f"{names[1]}, by", lambda difference: by(difference.other)),
        ],
    )


def side_names(data: Dataset, one: Side, other: Side) -> list[str]:
    """Name each side by its subject, and by the contexts that the other side lacks."""

    def name(side: Side, opposite: Side) -> str:
        own = show_contexts(pair for pair in side.contexts if pair not in opposite.contexts)
        return name_of(data, side.subject) + (f" in {own}" if own else "")

    return [name(one, other), name(other, one)]


def _label(data: Dataset, topic: Topic) -> str:
    if not (topic.is_option and data.origin.is_luckperms):
        return str(topic)
    return topic.key if topic.key in ("prefix", "suffix", "weight", "displayname") else f"meta {topic.key}"


def _answer(data: Dataset, holding: EffectiveValue | None) -> Line:
    if holding is None:
        return [("○ not set", "unset")]
    label = grant_label if holding.value is True else cause_label
    by = (f" {label(data, holding.cause, holding.topic.key)}", "dim")
    return [(f'"{holding.value}"', ""), by] if isinstance(holding.value, str) else [mark(holding.value), by]


def _deciding_entry(difference: Difference) -> HeldEntry | None:
    """Return the other's entry, which is the one to copy, or else the subject's own."""
    causes = (holding.cause for holding in (difference.other, difference.one) if holding)
    return next((HeldEntry(cause.holder, cause.entry, Layer(cause.layer)) for cause in causes if cause.entry), None)


def _difference_json(difference: Difference) -> Json:
    topic, *holdings = difference.topic, difference.one, difference.other
    return {"option" if topic.is_option else "permission": topic.key, "answers": list(map(holding_json, holdings))}
