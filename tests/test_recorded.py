"""Every recorded case, through the command line. tests/recorded/README.md has their form and their sources."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from tests.support import databases
from tests.support.files import LUCKPERMS, lay_out, recorded

SUITES = sorted({path.stem for path in (Path(__file__).parent / "recorded").glob("*.json")} - {"state-format-1"})
CASES = {f"{suite}/{name}": case for suite in SUITES for name, case in recorded(suite).items()}
MOST_HINT_KINDS = 3


@pytest.mark.parametrize("name", CASES)
def test_as_recorded(name, tmp_path, run, monkeypatch):
    case = CASES[name]
    if name.startswith("luckperms-sql/h2"):
        databases.need_h2()
    monkeypatch.chdir(lay_out(tmp_path, case["files"]))
    data = ["-d", tmp_path / case.get("open", ".")]
    if "open" in case and "session.yml" in case["files"]:
        data += ["--session", tmp_path / "session.yml"]
    if "checks" in case:
        check_answers(run, case["checks"], data)
    if "lint" in case:
        assert {problem["kind"] for problem in run("lint", "--json", *data).json["problems"]} >= set(case["lint"])
    for step in case.get("steps", ()):
        with monkeypatch.context() as patch:
            for variable, value in step.get("env", {}).items():
                patch.setenv(variable, value)
            check_step(run, step, tmp_path)


def check_answers(run, checks, data):
    questions = [json.dumps({key: value for key, value in check.items() if key != "expect"}) for check in checks]
    explain = ["--explain"] if any("hints" in check["expect"] for check in checks) else []
    done = run("check", "--batch", "-", *explain, *data, stdin="\n".join(questions))
    assert done.status == 0, done.err
    for check, line in zip(checks, done.out.split("\n")[:-1], strict=True):
        answer, expected = json.loads(line), dict(check["expect"])
        cause = answer.get("cause") or {}
        got = {**cause, **answer, "node": (cause.get("node") or "").lower()}
        got["regions"] = sorted(answer.get("regions") or ())
        if hints := expected.pop("hints", None):
            kinds = {hint["kind"] for hint in answer["hints"]}
            assert kinds >= set(hints) and len(kinds) <= MOST_HINT_KINDS, check
        assert {field: got.get(field) for field in expected} == expected, check


def check_step(run, step, root):
    for name, text in step.get("write", {}).items():
        (root / name).unlink() if text is None else (root / name).write_text(text)
    before = stored_rows(root) if "rows" in step else set()
    done = run(*step["run"], stdin=step.get("stdin", ""))
    output = " ".join((done.out + done.err).lower().split())
    assert not done.err.startswith("Usage:") and done.status == step.get("exit", done.status), (step["run"], output)
    assert [words for words in step.get("says", ()) if words.lower() not in output] == [], output
    assert [words for words in step.get("never", ()) if words.lower() in output] == [], output
    if "json" in step:
        assert contains(done.json, step["json"]), (step, done.out)
    if "rows" in step:
        after = stored_rows(root)
        assert {"+": sorted(after - before), "-": sorted(before - after)} == step["rows"], step["run"]


def contains(got, wanted):
    """A map may have more keys, and a list more items, in any order. An empty list must be empty."""
    if isinstance(wanted, dict):
        return isinstance(got, dict) and all(key in got and contains(got[key], wanted[key]) for key in wanted)
    if isinstance(wanted, list) and wanted:
        return isinstance(got, list) and all(any(contains(item, one) for item in got) for one in wanted)
    return (type(got), got) == (type(wanted), wanted)


def stored_rows(root):
    """Return the SQLite store as LuckPerms loads it: a player with no group everywhere is in default."""
    with closing(sqlite3.connect(root / LUCKPERMS / "luckperms-sqlite.db")) as database:
        nodes = [
            (kind, *row[:-1], json.dumps(json.loads(row[-1]), sort_keys=True))
            for kind, holder in (("user", "uuid"), ("group", "name"))
            for row in database.execute(
                f"SELECT {holder}, permission, value, server, world, expiry, contexts FROM luckperms_{kind}_permissions"
            )
        ]
        players = database.execute("SELECT uuid, primary_group FROM luckperms_players").fetchall()
        groups = database.execute("SELECT name FROM luckperms_groups").fetchall()
        tracks = database.execute('SELECT name, "groups" FROM luckperms_tracks').fetchall()
    placed = {
        holder
        for _, holder, node, value, server, world, _, contexts in nodes
        if node.startswith("group.") and (value, server, world, contexts) == (1, "global", "global", "{}")
    }
    rows = [
        *nodes,
        *(("user", uuid, "group.default 1 global global 0 {}") for uuid, _ in players if uuid not in placed),
        *(("primary", uuid, primary if uuid in placed else "default") for uuid, primary in players),
        *(("exists", name) for (name,) in groups),
        *(("track", name, json.loads(ranks)) for name, ranks in tracks),
    ]
    return {" ".join(map(str, row)) for row in rows}
