"""Naming subjects and entries in a sentence: in the admin's words on LuckPerms data, and in Sponge's elsewhere."""

from collections import Counter
from collections.abc import Collection, Iterable

from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, Kind
from permtui.model.subjects import collection_of
from permtui.support.text import counted, listed

_FEW = 3
_NOUNS = {"user": "player", "group": "group"}


def name_of(data: Dataset, subject: str) -> str:
    record = data.record(subject)
    return record.short_title if data.origin.is_luckperms else record.title


def label_of(data: Dataset, entry: Entry) -> str:
    if entry.kind is Kind.PARENT and data.origin.is_luckperms:
        return entry.key.removeprefix("group:") or '""'
    return entry.label


def entry_name(data: Dataset, entry: Entry) -> str:
    """Return `the parent vip` for a parent, and the label of any other entry."""
    return f"the parent {name_of(data, entry.key)}" if entry.kind is Kind.PARENT else entry.label


def counted_holders(data: Dataset, subjects: Iterable[str]) -> str:
    """Count subjects as `2 groups and 1 player` on LuckPerms, and elsewhere as `3 subjects`."""
    nouns = _NOUNS if data.origin.is_luckperms else {}
    kinds = Counter(nouns.get(collection_of(subject), "subject") for subject in subjects)
    return listed([counted(kinds[noun], noun) for noun in sorted(kinds)])


def described(data: Dataset, entry: Entry) -> str:
    """Describe an entry in words that follow "the": `denial of kite.fly`, `parent vip`, `meta homes = 5`."""
    if entry.kind is Kind.PARENT:
        return f"parent {label_of(data, entry)}"
    if not entry.is_option:
        return f"{'grant' if entry.value else 'denial'} of {entry.label}"
    if not data.origin.is_luckperms:
        return f"option {entry.label}"
    return f"meta {entry.label}" if entry.kind is Kind.META else f'{entry.key} "{entry.text}"'


def names_of(data: Dataset, subjects: Collection[str]) -> str:
    """Name the subjects, as `Pip and vip` or `2 groups and 40 players`."""
    if len(subjects) <= _FEW:
        return listed(name_of(data, subject) for subject in subjects)
    collections = list(map(collection_of, subjects))
    groups, users = collections.count("group"), collections.count("user")
    counts = ((groups, "group"), (users, user_noun(data)), (len(subjects) - groups - users, "other subject"))
    return listed(counted(number, noun) for number, noun in counts if number)


def user_noun(data: Dataset) -> str:
    return "player" if data.origin.is_luckperms else "user"


def subject_noun(data: Dataset) -> str:
    return "group or player" if data.origin.is_luckperms else "subject"
