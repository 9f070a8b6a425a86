import random

import pytest

from permtui.storage.luckperms.h2.dumps import Table


def table(rows):
    return Table("".join("\0\t".join(row) + "\0\n" for row in rows).encode())


@pytest.mark.parametrize("seed", range(40))
def test_searching_and_comparing_agree_with_the_rows(seed):
    chance = random.Random(seed)

    def word():
        return "".join(chance.choices("aAb\t\né", k=chance.randint(0, 3)))

    old = list({(word(), word(), word()): None for _ in range(chance.choice([0, 1, 30, 300]))})
    new = list(old)
    for _ in range(chance.choice([0, 1, 3, 100])):
        row = new.pop(chance.randrange(len(new))) if new and chance.random() < 0.6 else (word(), word(), word())
        if chance.random() < 0.6 and row not in new:
            new.insert(chance.randint(0, len(new)), row)

    searched = table(new)
    assert list(map(tuple, searched)) == new
    assert searched.keys_that_differ(table(old)) == {row[0] for row in set(old) ^ set(new)}
    for key in (word() for _ in range(40)):  # the last are found by the index
        assert list(map(tuple, searched.with_key(key))) == [row for row in new if row[0] == key]
    assert list(map(tuple, searched.containing("ab"))) == [r for r in new if any("ab" in f.lower() for f in r)]
