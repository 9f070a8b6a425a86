"""What a list is made of: its items, its columns, and what goes with a row."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, NamedTuple, TypeVar

from permtui.model.dataset import Dataset
from permtui.model.problems import Problem
from permtui.model.subjects import Record
from permtui.present.as_json import Json
from permtui.present.columns import Column
from permtui.present.lines import Jump, Line, Row

T = TypeVar("T")


class Why(NamedTuple):
    """A question for the why panel, as the admin would type it."""

    subject: str
    asked: str
    contexts: str | None = None
    """None keeps the contexts that are typed."""


def itself(item: Any) -> Any:
    return item


@dataclass(frozen=True)
class Listing(Generic[T]):
    """One list, worked out for the data as it is now. Only the first three fields are needed."""

    items: Sequence[T]
    columns: Sequence[Column[T]]
    noun: str
    plural: str = ""
    empty: str = "Nothing to list."
    faults: Sequence[Problem] = ()
    """Unreadable files that may hide an item. The explorer names them, and a subcommand refuses to answer."""

    # In the explorer
    notes: Sequence[Row] = ()
    """Sentences above the table."""
    about: Callable[[T], Sequence[Row]] | None = None
    """What the row under the cursor has no room for."""
    opens: Callable[[T], Jump | Why | None] | None = None
    """Where Enter leads. A `Jump` may name a track."""
    enter: str = "go there"
    identity: Callable[[T], Hashable] = itself
    """Keeps the cursor and the marks on an item when the list is worked out anew."""
    fold: Callable[[T], str] | None = None
    """The heading that an item folds under, if any."""
    starts_folded: bool = False
    stands_for: Callable[[T], object] | None = None
    """The `HeldEntry` or the subject's id that an edit of the row acts on."""
    text: Callable[[T], str] | None = None
    """What the filter looks in, if not the cells."""

    # On the command line
    printed: Sequence[Column[T]] = ()
    """The columns in print, if they differ: there is room for whole dates and paths."""
    is_titled: bool = False
    """Whether the printed columns get their titles."""
    as_rows: Callable[[], Iterable[Row]] | None = None
    """The whole text, for a list that is not printed as a table."""
    as_json: Callable[[], Json] = dict
    report: Sequence[Column[T]] = ()
    """The columns of CSV and Markdown, if not the printed ones: one fact each, in words."""

    @property
    def report_columns(self) -> Sequence[Column[T]]:
        return self.report or self.printed or self.columns


def subject_cell(data: Dataset, record: Record) -> Line:
    """Name a subject in a list that mixes groups and players."""
    if not data.origin.is_luckperms:
        return [(record.title, "")]
    if record.collection == "group":
        return [("group ", "dim"), (record.short_title, "bold")]
    return [(record.short_title, "")]


def answer_word(value: bool | str | None) -> str:
    """Give an answer as a report does, with no marks that need a legend."""
    return value if isinstance(value, str) else {True: "granted", False: "denied", None: "not set"}[value]
