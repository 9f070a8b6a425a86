"""Line ends, encodings and the limit on values."""

import io
import json
import random

import pytest

from permtui.model import limits
from permtui.model.errors import DataError
from permtui.storage.documents.decoding import utf8_lines
from permtui.storage.documents.formats import FORMATS
from tests.support.files import LUCKPERMS, PIP, STORE, lay_out, own_format, paper_server

GROUPS = {
    "yaml": "# crew\nname: default\npermissions:\n- a.one\n- a.two:\n    value: false\n# end\nparents: []\n",
    "json": json.dumps(
        {"name": "default", "permissions": [{"permission": f"a.{n}"} for n in ("one", "two")]}, indent=2
    ),
}
EDITS = [("grant", "a.new"), ("deny", "a.one"), ("unset", "a.one"), ("unset", "a.two"), ("grant", "a.two")]


@pytest.mark.parametrize("form", GROUPS)
@pytest.mark.parametrize("seed", range(15))
def test_with_mixed_line_ends_each_line_keeps_its_own(tmp_path, run, form, seed):
    chance = random.Random(seed)
    lines = [line + chance.choice(["\n", "\r\n"]) for line in GROUPS[form].splitlines()]
    path = tmp_path / f"{form}-storage/groups/default{FORMATS[form].suffix}"
    lay_out(tmp_path, {str(path): "".join(lines)})
    verb, node = EDITS[seed % len(EDITS)]
    assert run(verb, "default", node, "-d", tmp_path).status == 0
    after = path.read_bytes().decode().splitlines(keepends=True)
    texts = [line.rstrip() for line in after]
    once = [line for line in lines if texts.count(line.rstrip()) == GROUPS[form].splitlines().count(line.rstrip()) == 1]
    assert once and all(line in after for line in once)


def test_a_code_page_in_comments_alone_is_read_and_kept(tmp_path, run):
    content = "# café\npermissions:\n  lamp: true  # süß\n".encode("cp1252")
    own_format(tmp_path, group_crew=content)
    assert run("option", "set", "crew", "motto", "é", "-d", tmp_path).status == 0
    assert run("option", "get", "crew", "motto", "-d", tmp_path).out == "é\n"
    assert (tmp_path / "subjects/group/crew.yml").read_bytes().startswith(content)


def test_a_code_page_in_a_value_is_refused_at_its_line(tmp_path, run):
    own_format(tmp_path, group_crew="# café\noptions:\n  motto: café\n".encode("cp1252"))
    assert "crew.yml:3: This line is not UTF-8" in run("check", "crew", "a", "-d", tmp_path).err


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_lines_are_read_in_any_encoding_that_shows(encoding):
    lines = utf8_lines(io.BytesIO('{"a": "é"}\r\n{"b": "Ċ"}\r\n'.encode(encoding)), 100)
    assert [json.loads(line) for line in lines] == [{"a": "é"}, {"b": "Ċ"}]


@pytest.fixture
def small_limit(monkeypatch):
    monkeypatch.setattr(limits, "VALUES_PER_DOCUMENT", 100)


@pytest.mark.parametrize(
    ("form", "text"),
    [
        ("json", lambda n: json.dumps(["a,b:{c"] * n)),
        ("json", lambda n: json.dumps([10] * n, indent=1)),
        ("hocon", lambda n: "# a, b, c\n" * n + "a = [\n" + "  word\n" * n + "]\n"),
        ("yaml", lambda n: "# a, b: c\n" * n + "- a-b:c\n" * n),
        ("yaml", lambda n: "".join(f"key{number}: 'a, b: c'\n" for number in range(n // 2))),
        ("toml", lambda n: "a = [\n" + '  "x,y",\n' * n + "]\n"),
    ],
)
def test_values_are_counted_before_parsing(small_limit, form, text):
    assert FORMATS[form].parse(text(90))
    with pytest.raises(DataError, match="limit of 100 values"):
        FORMATS[form].parse(text(110) + "{ not parsed")


@pytest.mark.parametrize(
    ("name", "text"),
    [
        (f"{STORE}/groups/default.yml", "name: default\npermissions:\n" + "".join(f"- a.n{n}\n" for n in range(110))),
        ("ops.json", json.dumps([{"uuid": PIP, "name": "Pip"}] * 30)),
        ("usercache.json", json.dumps([{"uuid": PIP, "name": "Pip"}] * 30)),
    ],
    ids=["tidy", "ops", "usercache"],
)
def test_the_limit_holds_for_every_file(small_limit, tmp_path, run, name, text):
    assert "limit of 100 values" in run("lint", "-d", paper_server(tmp_path, more={name: text})).out


def test_the_limit_holds_for_combined_players(small_limit, tmp_path, run):
    users = "".join(f"{PIP[:-2]}{n:02}:\n  name: P{n}\n  primary-group: default\n" for n in range(30))
    files = {f"{LUCKPERMS}/config.yml": "storage-method: yaml-combined\n", f"{STORE}/users.yml": users}
    assert "limit of 100 values" in run("lint", "-d", lay_out(tmp_path, files)).out
