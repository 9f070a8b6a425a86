"""How an edit's label and refusals name things: in LuckPerms' words on its data, and in Sponge's elsewhere."""

from collections.abc import Collection

from permtui.insight.wording import name_of
from permtui.model.dataset import Dataset
from permtui.model.subjects import collection_of
from permtui.support.text import counted, listed

_FEW = 3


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
