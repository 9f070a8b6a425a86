"""A long list is spliced in one pass, and must come out as it would one entry at a time."""

import json
import shutil

import pytest

from permtui.storage.documents.splicing import DocumentEditor
from permtui.storage.saving import rewriting
from tests.support import stores
from tests.support.files import paper_server

NODES = [f"shop.item{number}" for number in range(40)]
STEPS = [
    ("grant", NODES, []),
    ("deny", NODES[5:], []),
    ("grant", NODES[::2], ["-c", "world=end"]),
    ("unset", NODES[3:30:2] + NODES[-2:], []),
    ("unset", NODES[::2], ["-c", "world=end"]),
    ("unset", NODES, []),
]
LAYOUTS = {
    "flow": "permissions: [a.b, c.d]\n",
    "tall": "permissions: [\n  a.b  # why\n]\n",
    "empty": "permissions: []\n",
}


def texts(folder):
    return {
        str(path.relative_to(folder)): path.read_bytes()
        for path in folder.rglob("*.*")
        if path.is_file() and "actions" not in path.name
    }


@pytest.mark.parametrize("kind", ["yaml", "json", "yaml-combined", "json-combined", "native", *LAYOUTS])
def test_a_list_is_written_as_its_entries_would_be_with_few_parses(tmp_path, run, monkeypatch, harbor, kind):
    one = harbor if kind == "native" else tmp_path / "one"
    if kind in LAYOUTS:
        paper_server(one, default=f"name: default\n{LAYOUTS[kind]}")
    elif kind != "native":
        stores.build(kind, one, None)
    other = shutil.copytree(one, tmp_path / "other")
    subject, splices, splice = "group:admin" if kind == "native" else "group:default", [], DocumentEditor._splice

    def counted(editor, *edits):
        splices.append(editor._held_back is None)
        splice(editor, *edits)

    for verb, nodes, where in STEPS:
        with monkeypatch.context() as patch:
            patch.setattr(rewriting, "_LONG_LIST", 10_000)
            assert run(verb, subject, *nodes, *where, "-d", other).status == 0
        with monkeypatch.context() as patch:
            patch.setattr(DocumentEditor, "_splice", counted)
            assert run(verb, subject, *nodes, *where, "-d", one).status == 0
        assert texts(one) == texts(other)
        assert 0 < sum(splices) <= 8
        splices.clear()


def test_a_batch_goes_on_after_a_line_that_is_too_long(run, harbor):
    line = json.dumps({"subject": "erin", "permission": "a.b"})
    done = run("check", "--batch", "-", "-d", harbor, stdin=f"{'x' * 3_000_000}\n{line}\n")
    first, second = map(json.loads, done.out.splitlines())
    assert "line 1" in first["error"] and "limit" in first["error"] and second["value"] is None
