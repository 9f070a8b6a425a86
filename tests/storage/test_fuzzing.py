"""Mangled files either read or are refused with a message. PERMTUI_FUZZ=<n> makes the seeded runs n times as many."""

import os
import random
from contextlib import suppress

import pytest

from permtui.insight.hints.causes import hints_for
from permtui.insight.lint.problems import lint
from permtui.model.changes import same_entries
from permtui.model.errors import DataError, PermtuiError
from permtui.model.permissions import Topic
from permtui.rules.explanation import Question
from permtui.storage.documents.formats import YAML
from permtui.storage.luckperms.files.holder_files import read_separate
from permtui.storage.luckperms.files.holder_reader import read_holder
from permtui.workspace.workspace import Workspace
from tests.support import stores
from tests.support.files import contents, lay_out, recorded
from tests.support.random_data import random_edit

TIMES = int(os.environ.get("PERMTUI_FUZZ", 1))
SCRAPS = [
    *b"\n\n\n  \t:-#[]{},\"'&*!|>?~\\=.0\xff\x00\r",
    b": ",
    b"- ",
    b"\n  ",
    b"null",
    b"<<",
    b"&a ",
    b"*a",
    b"---\n",
    b"1e999",
    b"\\ud800",
]


def mangled(chance, content):
    for _ in range(chance.randint(1, 3)):
        lines = content.split(b"\n")
        at, line = chance.randint(0, len(content)), chance.randrange(len(lines))
        scrap = chance.choice(SCRAPS)
        scrap = bytes([scrap]) if isinstance(scrap, int) else scrap
        content = chance.choice(
            [
                content[:at] + scrap + content[at:],
                content[:at] + scrap + content[at + chance.randint(1, 9) :],
                b"\n".join(lines[:line] + lines[line + 1 :]),
                b"\n".join([*lines[:line], chance.choice(lines), *lines[line:]]),
                b"\n".join([*lines[:line], lines[line].rpartition(b":")[0] + b": " + scrap, *lines[line + 1 :]]),
            ]
        )
    return content


@pytest.mark.parametrize("seed", range(TIMES))
@pytest.mark.parametrize("kind", ["harbor", "lakeside", "json", "yaml-combined", "hocon", "toml", "sponge-01"])
def test_reading_advising_and_saving(kind, seed, tmp_path, request):
    chance = random.Random(seed)
    if kind in recorded("luckperms-yaml"):
        root = lay_out(tmp_path, recorded("luckperms-yaml")[kind]["files"])
    else:
        root = (
            request.getfixturevalue(kind) if kind in ("harbor", "lakeside") else stores.build(kind, tmp_path, None).root
        )
    originals = contents(root)
    answered = 0
    for _ in range(40):
        for name in contents(root).keys() - originals.keys():
            (root / name).unlink()
        victims = chance.sample(sorted(originals), 2)
        lay_out(root, {**originals, **{name: mangled(chance, originals[name]) for name in victims}})
        try:
            workspace = Workspace.open(root)
        except DataError:
            continue
        everyone = list(workspace.data.everyone())
        lint(workspace.engine, everyone, True)
        for record in everyone:
            topic = Topic(chance.choice([entry.key for entry in record.persistent] or ["a"]) or "a")
            hints_for(workspace.engine, workspace.engine.explain(Question(record.id, topic)))
            answered += 1
        damaged = [record.id for record in everyone if record.file in victims] or [everyone[0].id]
        for _ in range(3):
            if edit := random_edit(chance, workspace.engine, damaged):
                workspace.stage(edit.label, edit.changes)
        intended = workspace.data
        with suppress(PermtuiError):
            workspace.save()
            assert all(
                same_entries(workspace.data.record(s).persistent, intended.record(s).persistent) for s in damaged
            )
        workspace.close()
    assert answered


@pytest.mark.parametrize("seed", range(TIMES))
def test_the_quick_way_through_tidy_files_reads_what_the_full_reader_does(seed):
    chance = random.Random(seed)
    files = [
        text
        for case in recorded("luckperms-yaml").values()
        for name, text in case["files"].items()
        if "yaml-storage/groups/" in name
    ]

    def outcome(read):
        try:
            record = read()
        except DataError:
            return None
        return [entry._replace(line=record.place(entry).line) for entry in record.persistent], record.problems

    for text in [
        *files,
        *(mangled(chance, chance.choice(files).encode()).decode(errors="ignore") for _ in range(1500)),
    ]:
        quick = outcome(lambda text=text: read_separate(text, "group:g", YAML, "g.yml"))
        assert quick == outcome(lambda text=text: read_holder(YAML.parse(text), "group:g", YAML, "g.yml")), text
