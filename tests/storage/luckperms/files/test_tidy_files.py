"""The quick way through files as LuckPerms writes them must read what the full reader does."""

import json
import random

import pytest

from permtui.model.errors import DataError
from permtui.storage.documents.formats import JSON, YAML
from permtui.storage.luckperms.files.combined_files import KnownPieces, read_combined
from permtui.storage.luckperms.files.holder_files import read_separate

KEYS = ["a.b", "A.b", "a.*", "group.vip", "weight.5", "meta.k.v", "'*'", "yes", "group", "permission", "'prefix.1.x y'"]
ATTRIBUTES = [
    *(["value: false"], ["value: true"], ["value: maybe"], ["priority: 3"], ["server: s"], ["expires: 5"]),
    *([f"expiry: {number}"] for number in (1, 4102444800, 4102444801, "010", 0, -5, 10**17, 10**19, "'7'", "1_0")),
    ["context:", "  world: nether"],
    ["context:", "  expiry: 7"],
    ["context:", "  world: 'a", "expiry: 9", "  b'"],
    ['"expir\\x79": 1'],
]
UUIDS = [f"{number:08}-0000-4000-8000-000000000000" for number in range(3)]


def sections(chance):
    lines = []
    for name in chance.choices(["permissions", "parents", "meta", "prefixes"], [9, 9, 1, 1], k=chance.randint(0, 2)):
        lines.append(f"{name}:")
        for key in chance.choices(KEYS, [9, 3, 3, 3, 2, 2, 1, 1, 1, 1, 1], k=chance.randint(0, 3)):
            attributes = [line for one in chance.sample(ATTRIBUTES, chance.choice([0, 0, 1, 2])) for line in one]
            lines += [f"- {key}{':' * bool(attributes)}", *(f"    {line}" for line in attributes)]
    return lines


def head(chance):
    return [
        f"name: {chance.choice(['Alice', 'bob_1', 'null', '007'])}",
        f"primary-group: {chance.choice(['VIP', 'on'])}",
    ]


def outcome(read, *arguments):
    try:
        return read(*arguments)
    except DataError as error:
        return error.cause, error.line


def placed(record):
    entries = [entry._replace(line=record.place(entry).line) for entry in record.persistent]
    return record._replace(persistent=entries, offset=0, problems=list(map(str, record.problems)))


def both_ways(read):
    """Only YAML itself, and no copy of it, is read the quick way."""
    return [outcome(read, form) for form in (YAML, YAML._replace())]


@pytest.mark.parametrize("seed", range(8))
def test_a_separate_file_reads_the_same_either_way(seed):
    chance = random.Random(seed)
    for _ in range(150):
        subject, first = chance.choice(
            [("group:g", ["name: g"]), (f"user:{UUIDS[0]}", [f"uuid: {UUIDS[0]}", *head(chance)])]
        )
        text = "".join(f"{line}\n" for line in first + sections(chance))
        quick, full = both_ways(lambda form, text=text, who=subject: placed(read_separate(text, who, form, "f")))
        assert quick == full, text


@pytest.mark.parametrize("collection", ["user", "group"])
@pytest.mark.parametrize("seed", range(8))
def test_a_combined_file_reads_the_same_either_way(seed, collection):
    chance = random.Random(seed)
    for _ in range(100):
        text = ""
        for key in chance.choices(UUIDS if collection == "user" else ["default", "vip", "mod", "VIP", "no"], k=2):
            body = (head(chance) if collection == "user" else []) + sections(chance)
            text += f"{key}:\n" + "".join(f"  {line}\n" for line in body)

        def read(form, text=text):
            records, problems = read_combined(text, collection, form, "f")
            return [placed(record) for record in records.values()], problems

        quick, full = both_ways(read)
        assert quick == full, text


def as_yaml(users):
    return "".join(f"{uuid}:\n" + "".join(f"  {line}\n" for line in body) for uuid, body in users)


def as_json(users):
    bodies = [{"name": body[0], "permissions": [{"permission": line} for line in body[2:]]} for _, body in users]
    players = [json.dumps({uuid: body}, indent=2)[2:-2] for (uuid, _), body in zip(users, bodies, strict=True)]
    return "{\n" + ",\n".join(players) + "\n}\n"


@pytest.mark.parametrize(("form", "written"), [(YAML, as_yaml), (JSON, as_json)], ids=["yaml", "json"])
def test_a_changed_users_file_reads_as_if_for_the_first_time(form, written):
    chance, known, users = random.Random(1), KnownPieces(), []
    for _ in range(300):
        at = chance.randint(0, len(users))
        new = [(f"{chance.randrange(20):08}{UUIDS[0][8:]}", head(chance) + sections(chance))]
        users[at : at + chance.choice([0, 1, len(users) // 3])] = new
        text = written(users)
        text = chance.choice([text, text, text.replace("\n", "\r\n"), text[: chance.randrange(len(text))]])

        def read(*how, text=text):
            records, problems = read_combined(text, "user", *how)
            return [placed(record) for record in records.values()], problems

        assert outcome(read, form, "f", known) == outcome(read, form._replace(), "f"), text
    assert known.read
