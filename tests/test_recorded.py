import json

import pytest

from tests.support import databases
from tests.support.files import lay_out, recorded

CASES = {
    f"{suite}/{name}": case for suite in ("servers", "typed", "surprises") for name, case in recorded(suite).items()
}


@pytest.mark.parametrize("name", CASES)
def test_answers_as_recorded(name, tmp_path, run):
    case = CASES[name]
    if "h2" in name:
        databases.need_h2()
    lay_out(tmp_path, case["files"])
    data = ["-d", tmp_path / case.get("open", ".")]
    if "open" in case and "session.yml" in case["files"]:
        data += ["--session", tmp_path / "session.yml"]
    questions = [json.dumps({k: v for k, v in check.items() if k != "expect"}) for check in case["checks"]]

    done = run("check", "--batch", "-", "--explain", *data, stdin="\n".join(questions))

    assert done.status == 0
    for check, line in zip(case["checks"], done.out.splitlines(), strict=True):
        answer = json.loads(line)
        cause = answer["cause"] or {"node": ""}
        got = {**cause, "value": answer["value"], "node": cause["node"].lower()}
        got["hints"] = sorted({hint["kind"] for hint in answer["hints"]})
        assert {field: got[field] for field in check["expect"]} == check["expect"], check
    kinds = {problem["kind"] for problem in run("lint", "--json", *data).json["problems"]}
    assert kinds >= set(case.get("lint", []))
