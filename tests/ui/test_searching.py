"""The indexes behind the finder, the completions and the hints must find what going through everything finds."""

import random
from uuid import UUID

import pytest

from permtui.insight.hints.entry_index import EntryIndex
from permtui.insight.similar_names import is_slip
from permtui.insight.vocabulary import Words
from permtui.model.dataset import Rules
from permtui.model.entries import permission_entry
from permtui.model.permissions import Topic
from permtui.model.subjects import Record
from permtui.support.text_index import TextIndex
from permtui.ui.panes.sorted_names import SortedNames, key_of


def word(chance, letters, longest):
    return "".join(chance.choices(letters, k=chance.randint(0, longest)))


@pytest.mark.parametrize("size", [0, 1, 30, 2_000])
def test_a_haystack_finds_every_text_that_holds_the_part(size):
    chance = random.Random(size)
    texts = [word(chance, "abcé\n", 8) for _ in range(size)]
    text_index = TextIndex(texts)
    for _ in range(100):
        part = word(chance, "abcé\n\0", 5)
        start, stop = sorted(chance.randint(0, size) for _ in range(2))
        assert list(text_index.holding(part, start, stop)) == [n for n in range(start, stop) if part in texts[n]]


def test_the_finder_lists_names_that_start_with_the_text_and_then_what_holds_it():
    chance = random.Random(1)
    users = [Record(f"user:{UUID(int=chance.getrandbits(128))}", "a" + word(chance, "abc1", 6)) for _ in range(1_500)]
    users.sort(key=key_of)
    names = SortedNames(list(map(key_of, users)))
    for text in ["user", *(word(chance, "abc1", 5) for _ in range(200))]:
        first = [user for user in users if user.name.startswith(text)]
        then = [u for u in users if text in u.name or (len(text) > 3 and text in u.identifier)]
        found = names.matching(text)
        assert list(found) == list(map(key_of, dict.fromkeys(first + then)))
        assert [found[at] for at in range(len(found))] == list(found)
    assert list(names.matching(users[7].identifier.replace("-", ""))) == [key_of(users[7])]


def test_completions_start_with_the_text_or_else_hold_it():
    words = Words(["essentials.home", "essentials.homes", "home.set", "warp.use"])
    assert words.completions("Home") == ["home.set", "essentials.home", "essentials.homes"]
    assert words.completions("essentials.home") == ["essentials.homes"]
    assert words.completions("home", most=2) == ["home.set", "essentials.home"]


def test_no_slip_escapes_the_hints_index():
    chance = random.Random(1)
    keys = sorted({word(chance, "aaab._", 8) for _ in range(1_500)} - {""})
    suspects = EntryIndex(Record("group:g", "", tuple(map(permission_entry, keys))), Rules.LUCKPERMS)
    slips = 0
    for target in chance.sample(keys, 100):
        expected = {key for key in keys if is_slip(key, target)}
        slips += len(expected)
        assert expected <= {entry.key for _, entry in suspects.near(Topic(target), [target])}
    assert slips > 100
