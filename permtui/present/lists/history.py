"""The list of who changed what."""

from collections.abc import Sequence

from permtui.model.actions import Action
from permtui.model.dataset import Dataset
from permtui.model.subjects import collection_of, identifier_of
from permtui.present.as_json import Json
from permtui.present.clock import ago, date_text, when_text
from permtui.present.columns import Column
from permtui.present.lines import Jump, Line, Row, say
from permtui.present.lists.listing import Listing


def history_listing(data: Dataset, actions: Sequence[Action], is_of_one: bool = False) -> Listing[Action]:
    """List the actions. With `is_of_one`, the explorer leaves out the subject that they all share."""
    who: Column[Action] = Column("who", lambda action: action.actor)
    on: Column[Action] = Column("on", lambda action: action_subject_cell(data, action))

    def in_full(action: Action) -> list[Row]:
        subject = action_subject_cell(data, action)
        start = f"{date_text(action.time)}, {action.actor}{' on ' if subject else ''}"
        return [Row([(start, ""), *subject, (f": {action.description}", "")], wrap=0)]

    return Listing(
        actions,
        [
            Column("when", lambda action: when_text(action.time), "dim", key=lambda action: -action.time, whole=True),
            who,
            *([] if is_of_one else [on]),
            Column("did", lambda action: action.brief),
        ],
        "action",
        empty="Nothing is logged. Hand edits and imports are never logged.",
        about=in_full,
        opens=lambda action: Jump(action.subject) if action.subject else None,
        printed=[
            Column("when", lambda action: date_text(action.time), "dim"),
            who,
            on,
            Column("did", lambda action: action.description),
        ],
        as_json=lambda: {"actions": list(map(_action_json, actions))},
    )


def action_subject_cell(data: Dataset, action: Action) -> Line:
    """Name the action's subject by the name that it had then."""
    if not action.subject:
        return []
    collection = collection_of(action.subject)
    kind = "player" if collection == "user" and data.origin.is_luckperms else collection
    name = action.subject_name or (data.record(action.subject).name if collection == "user" else "")
    return [(f"{kind} ", "dim"), (name or identifier_of(action.subject), "bold")]


def last_change_row(action: Action) -> Row:
    when = f" {ago(action.time)}" if action.time else ""
    return say(f"Last changed by {action.actor}{when}: {action.brief}", "dim")


def _action_json(action: Action) -> Json:
    return {"time": action.time, "actor": action.actor, "subject": action.subject or None, "action": action.description}
