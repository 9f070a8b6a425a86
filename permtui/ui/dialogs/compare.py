"""Asking with whom or with which place to compare, and showing the differences."""

from permtui.insight.effective import Difference, Side, compare
from permtui.insight.verdicts import limit_differences
from permtui.model.contexts import in_contexts, parse_contexts
from permtui.model.errors import InputError
from permtui.model.lookup import resolve_subject
from permtui.present.lines import say
from permtui.present.lists.compare import compare_listing, side_names
from permtui.present.lists.listing import Listing
from permtui.rules.engine import Engine
from permtui.support.progress import Progress
from permtui.ui.dialogs.form import Ask, Form, Values
from permtui.ui.dialogs.listing import ListingDialog
from permtui.ui.view import ExplorerView


def compare_form(view: ExplorerView) -> Form[Side]:
    data, record = view.workspace.data, view.record
    one = Side(record.id, parse_contexts(view.state.contexts))
    asked = view.explanation.question.topic if view.explanation else None

    def other_side(values: Values) -> Side:
        name, there = values["With"].strip(), parse_contexts(values["Or in"])
        if "=" in name:  # a place, typed into the first field
            name, there = "", (*parse_contexts(name), *there)
        if not (name or there):
            raise InputError("Name someone for whom it works, or a place where it does.")
        return one.changed(resolve_subject(data, name, thorough=False) if name else one.subject, there)

    def heading(other: Side) -> str:
        shared = tuple(pair for pair in one.contexts if pair in other.contexts)
        return " and ".join(side_names(data, one, other)) + in_contexts(shared)

    def show(other: Side) -> None:
        def load(engine: Engine, _: Progress) -> Listing[Difference]:
            found = compare(engine, one, other, asked)
            first = sum(difference.topic == asked for difference in found)
            found[first:first] = limit_differences(engine, one, other)
            return compare_listing(engine.data, one, other, found)

        view.open(ListingDialog(view, heading(other), load, ("clone", "copy its entry to")))

    asks = [
        Ask("With", "", "a name or a UUID", view.vocabulary.subjects),
        Ask("Or in", "", "another place, such as world=nether or server=lobby", view.vocabulary.contexts, several=True),
    ]
    return Form(f"Compare {record.short_title}", asks, other_side, lambda other: [say(heading(other))], show, "compare")
