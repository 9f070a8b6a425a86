"""Entries, causes and changes, each on one line."""

from collections.abc import Sequence

from permtui.insight.wording import name_of
from permtui.model.changes import Change, OrderChange, PrimaryGroupChange, SubjectChange, TrackChange, surplus
from permtui.model.contexts import in_contexts
from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, Kind, Layer, Slot
from permtui.model.problems import Place
from permtui.present.chat_colours import preview
from permtui.present.lines import Line, Row, Span, mark, say
from permtui.rules.explanation import BESIDE_THE_NODE, Cause, Stage
from permtui.support.text import counted, listed

_OPERATOR = "being an operator"


def entry_line(entry: Entry, role: str = "") -> Line:
    """Show an entry without its contexts and expiry."""
    if entry.kind is Kind.PERMISSION or not entry.value:
        sign = mark(entry.value)
        return [
            (sign[0] + " ", role if role == "dim" else sign[1]),
            (entry.label if entry.value or not entry.is_option else entry.node, role),
        ]
    if entry.kind is Kind.PARENT:
        return [(entry.label, role)]
    return [(f"{entry.key} = ", role), *option_text(entry.text, role)]


def option_text(text: str, role: str = "") -> Line:
    shown = f'"{text}"' if text != text.strip() or not text else text
    coloured = preview(text)
    return [(shown, role), *([("  ", ""), *coloured] if coloured else [])]


def short_place(place: Place) -> str:
    """Return the file's own name and the line, with a UUID cut to its start."""
    name = place.file.rpartition("/")[2].partition("!")[0].removeprefix("luckperms_")
    stem, dot, suffix = name.partition(".")
    return str(Place(f"{stem[:8]}…{dot}{suffix}" if len(stem) == 36 else name, place.line))


def cause_text(cause: Cause) -> str:
    """Return what follows "by" in a verdict."""
    if cause.layer == BESIDE_THE_NODE:
        return cause.title
    if cause.stage is Stage.OPERATOR:
        return "operator status"
    if cause.layer == "derived":
        return "LuckPerms itself"
    if not cause.node:
        return f"{cause.title}, which asks for no node"
    if cause.layer == "declared":
        return f"{cause.title}, the default of {cause.node}"
    entry = cause.entry
    what = (
        entry.key
        if entry and entry.is_option and cause.stage is Stage.OPTION
        else f"{cause.node} = {str(entry and entry.value).lower()}"
    )
    layer = " (transient)" if cause.layer == Layer.TRANSIENT else ""
    return f"{cause.title}{layer}, {what}" + in_contexts(cause.contexts)


def admins_title(title: str) -> str:
    """Name a subject as a LuckPerms admin would: `Mira` for `user:Mira`, and `group vip` for `group:vip`."""
    collection, _, name = title.partition(":")
    return {"user": name, "group": f"group {name}", "track": f"track {name}"}.get(collection, title)


def change_lines(data: Dataset, change: Change, in_words: bool = False) -> list[Line]:
    """Show a change as lines of a diff. With `in_words`, LuckPerms' subjects are named as an admin would say them."""
    in_words = in_words and data.origin.is_luckperms
    name = change.subject if isinstance(change, TrackChange) else data.record(change.subject).title
    title = (f"{admins_title(name) if in_words else name}  ", "bold")
    if isinstance(change, TrackChange):
        return [_track_line(change, title)]
    if isinstance(change, OrderChange):
        before, after = (", ".join(map(slot_label, side)) for side in (change.before, change.after))
        return [[("~ ", "warning"), title, (f"order {after}", ""), (f"  was {before}", "dim")]]
    if isinstance(change, PrimaryGroupChange):
        was = f"  was {change.before}" if change.before else ""
        return [[("~ ", "warning"), title, (f"primary group {change.after or 'cleared'}", ""), (was, "dim")]]
    if isinstance(change, SubjectChange):
        return [
            [
                ("+ ", "granted") if change.after else ("- ", "denied"),
                title,
                ("created" if change.after else "deleted", ""),
            ]
        ]
    lines = []
    for sign, entries in (("-", surplus(change.before, change.after)), ("+", surplus(change.after, change.before))):
        for entry in entries:
            stated = (
                f"{entry.label} = {str(entry.value).lower()}"
                if entry.kind is Kind.PERMISSION or not entry.value
                else entry.label
            )
            what = (
                f"parent {stated.removeprefix('group:') if in_words else stated}"
                if entry.kind is Kind.PARENT
                else stated
            )
            lines.append(
                [
                    (f"{sign} ", "granted" if sign == "+" else "denied"),
                    title,
                    (what, ""),
                    (f"  {entry.conditions}".rstrip(), "dim"),
                ]
            )
    return lines


def slot_label(slot: Slot) -> str:
    return slot.key + in_contexts(slot.contexts)


def _track_line(change: TrackChange, title: Span) -> Line:
    before, after = (" → ".join(groups or ()) or "no groups" for groups in (change.before, change.after))
    if change.after is None:
        return [("- ", "denied"), title, ("deleted", ""), (f"  was {before}", "dim")]
    if change.before is None:
        return [("+ ", "granted"), title, (f"created: {after}", "")]
    return [("~ ", "warning"), title, (after, ""), (f"  was {before}", "dim")]


def grant_label(data: Dataset, cause: Cause, asked: str = "") -> str:
    """Name a cause that grants, where being an operator counts as the cause of a default for operators."""
    return _OPERATOR if needs_operator(data, cause) else cause_label(data, cause, asked)


def needs_operator(data: Dataset, cause: Cause) -> bool:
    declaration = data.declarations.get(cause.node) if cause.layer == "declared" else None
    return declaration is not None and declaration.default == "op"


def cause_label(data: Dataset, cause: Cause, asked: str = "") -> str:
    """Name a cause as `kite.* on pilot`, or just `pilot` where the entry is the very node that was `asked`."""
    if cause.stage is Stage.OPERATOR:
        return _OPERATOR
    if cause.layer == BESIDE_THE_NODE:
        return cause.title
    if cause.entry is None:
        return "LuckPerms itself" if cause.layer == "derived" else f"default of {cause.title}"
    holder = name_of(data, cause.holder) + (" (transient)" if cause.layer == Layer.TRANSIENT else "")
    return holder if cause.node.lower() == asked or cause.stage is Stage.OPTION else f"{cause.node} on {holder}"


def unsaved_word(layer: str) -> str:
    """Return the label of an entry that an edit has added. A transient one is never to be saved."""
    return "what-if" if layer == Layer.TRANSIENT else "unsaved"


def change_rows(data: Dataset, changes: Sequence[Change], most: int, in_words: bool = True) -> list[Row]:
    """List the changes, each as a row that stands for it. Beyond `most`, the rest are only counted."""
    cut = len(changes) if len(changes) <= most + 1 else most
    rows = [Row(line, change, wrap=2) for change in changes[:cut] for line in change_lines(data, change, in_words)]
    if rest := changes[cut:]:
        is_one_subject = all(change.subject == changes[0].subject for change in changes)
        rows.append(say(f"… and {f'{len(rest):,} more' if is_one_subject else extent(rest, 'more change')}", "dim", 2))
    return rows


def worth_showing(changes: Sequence[Change]) -> list[Change]:
    """Leave out the entries of a deleted subject, which go without saying."""
    deleted = {change.subject for change in changes if isinstance(change, SubjectChange) and not change.after}
    return [change for change in changes if isinstance(change, SubjectChange) or change.subject not in deleted]


def extent(changes: Sequence[Change], noun: str = "change") -> str:
    """Sum the changes up, as in "40 changes to 2 groups and 17 players"."""
    tracks = {change.subject for change in changes if isinstance(change, TrackChange)}
    subjects = {change.subject for change in changes} - tracks
    groups, players = (sum(subject.startswith(kind) for subject in subjects) for kind in ("group:", "user:"))
    counts = {
        "group": groups,
        "player": players,
        "other subject": len(subjects) - groups - players,
        "track": len(tracks),
    }
    return f"{counted(len(changes), noun)} to {listed(counted(count, kind) for kind, count in counts.items() if count)}"
