"""Files as people save them, and faults: the clean file's answer, or one message that names the cause."""

import os

import pytest

from tests.support.files import LUCKPERMS, PIP, STORE, lay_out, own_format, paper_server

CLEAN = "name: Zoë\npermissions:\n  a.b: true\n"


@pytest.mark.parametrize(
    ("name", "content"),
    [
        *(
            ("zoe.yml", CLEAN.encode(encoding))
            for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "utf-32")
        ),
        ("zoe.yml", CLEAN.replace("\n", "\r\n")),
        ("zoe.yml", CLEAN.replace("\n", "\r")),
        ("zoe.yml", CLEAN.replace("true", "Yes")),
        ("zoe.yml", CLEAN.replace("permissions:\n  a.b", "PERMISSIONS:\n  A.B")),
        ("zoe.yaml", CLEAN),
        ("Zoe.YML", CLEAN),
    ],
)
def test_own_format_as_people_save_it(tmp_path, run, name, content):
    strays = {
        f"subjects/user/{stray}": "[" for stray in (".zoe.yml.swp", "zoe.yml~", "#zoe.yml#", "zoe.yml.bak", ".#zoe.yml")
    }
    lay_out(tmp_path, {"permtui.yaml": "", f"subjects/user/{name}": content, "subjects/group/empty.yml": "", **strays})
    done = run("check", " ZOË ", " A.b ", "--json", "-d", tmp_path)
    assert (done.status, done.err, done.json["cause"]["holder"], done.json["cause"]["line"]) == (0, "", "user:zoe", 3)


def test_numeric_and_non_latin_names_and_values_stay_as_typed(tmp_path, run):
    own_format(
        tmp_path,
        user_007="parents: [2024, Стража]\n",
        group_2024="options: {n: 010, b: no}\n",
        group_стража="permissions: {1.5: on}\n",
    )
    assert [run("option", "get", "007", key, "-d", tmp_path).out for key in "nb"] == ["010\n", "no\n"]
    assert run("check", "007", "1.5", "-d", tmp_path).status == 0


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("permisions:\n  a: true\n", ':1: A subject has no key "permisions". Did you mean permissions?'),
        ("permissions:\n  a: true\n  A: false\n", ':3: "A" is already on line 2'),
        ("permissions:\n  a: flase\n", ':2: "a" must be true or false, but is "flase". Did you mean false?'),
        ("permissions:\n  a:\n", ':2: "a" must be true or false, but is empty'),
        ("permissions:\n  - a\n", ':2: "permissions" must hold "key: value" lines, but is a list'),
        ("parents: g\n", ':1: "parents" must be a list'),
        ("parents:\n- group: g\n", ":2: Write a parent as"),
        ("options:\n  prefix: [Admin]\n", ':2: The option "prefix" must be text'),
        ("contexts:\n- permissions: {a: true}\n", ':2: This block needs a "when"'),
        ("permissions:\n\ta: true\n", ":2: YAML does not allow a tab"),
        ("name:\xa0U\nparents: []\n", ":1: This line has a no-break space"),
        ("name: a\n---\nname: b\n", ":2: A second document"),
        ("name: a\x00b\n", ":1: This line holds a control character"),
        ("# ok\nname: Zoë\n".encode("cp1252"), ":2: This line is not UTF-8"),
    ],
)
def test_a_slip_in_own_format_is_an_error_with_its_place(tmp_path, run, content, message):
    done = run("check", "user:u", "a", "-d", own_format(tmp_path, user_u=content))
    assert (done.status, done.out) == (2, "")
    assert f"subjects/user/u.yml{message}" in done.err


def test_a_newer_format_and_a_subject_in_two_files_are_refused(tmp_path, run):
    lay_out(own_format(tmp_path, user_u=""), {"subjects/user/u.yaml": ""})
    assert "holds user:u too" in run("check", "u", "a", "-d", tmp_path).err
    assert "Upgrade permtui" in run("check", "x", "a", "-d", lay_out(tmp_path, {"permtui.yml": "format: 2"})).err


def test_only_an_answer_that_depends_on_the_broken_file_is_refused(tmp_path, run):
    own_format(tmp_path, user_u="permissions: {a: true}\nparents: [g]\n", user_v="", group_g="[")
    assert [run("check", *asked, "-d", tmp_path).status for asked in (("u", "a"), ("u", "b"), ("v", "b"))] == [0, 2, 1]
    assert run("who-can", "a", "-d", tmp_path)[:2] == (2, "")


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({f"{STORE}/groups/default.yml": "name: x\npermissions:\n- a\t\n"}, "default.yml:3: YAML does not allow a tab"),
        (
            {f"{STORE}/groups/default.yml": "permissions:\n- *\n"},
            "default.yml:2: Text that starts with * or & must be put in quotes",
        ),
        ({f"{STORE}/users/{PIP}.yml": "name: Pip\nparents: [\n"}, f"{PIP}.yml:"),
        ({f"{LUCKPERMS}/contexts.json": "{"}, "contexts.json:1: This is not valid JSON"),
        ({"ops.json": "[{"}, "ops.json:1: This is not valid JSON"),
        ({"session.yml": "transiet: {}"}, "Did you mean transient?"),
    ],
)
def test_a_luckperms_file_that_cannot_be_read(tmp_path, run, files, message):
    done = run("check", "pip", "a", "-d", paper_server(tmp_path, more=files))
    assert done.status == 2 and message in done.err


@pytest.mark.parametrize(
    ("files", "granted", "message"),
    [
        (
            {"groups/default.yml": "# é\npermissions: [a]\n".encode("cp1252")},
            True,
            "default.yml:1: The server will refuse this file",
        ),
        ({"groups/default.yml": "permissions: [a]\n".encode("utf-16")}, True, "not UTF-8"),
        ({"groups/default.yml": "parents: [vip]\n", "groups/VIP.yml": "permissions: [a]\n"}, False, 'Rename it "vip"'),
        ({"groups/default.yml": "parents: [vip]\n", "groups/vip.yaml": "permissions: [a]\n"}, False, 'end in ".yml"'),
        ({"groups/default.yml": "Permissions: [a]\n"}, False, 'It reads "permissions"'),
        ({"groups/default.yml": "permissions:\n- a:\n"}, False, "nothing follows the colon. This works: - a"),
        ({"groups/default.yml": "permissions:\n- a:\n    value: 'False'\n"}, True, "This works: - {a: {value: false}}"),
        ({"groups/default.yml": "permissions:\n- a:\n    expiry: 7d\n"}, True, "never expires"),
        ({"groups/default.yml": "permissions:\n- a:\n    context: world=end\n"}, True, "context: {world: end}"),
        ({"groups/default.yml": "meta:\n- homes: 5\n"}, False, "This works: - {homes: {value: '5'}}"),
        ({"groups/default.yml": "parents:\n- 2024\n"}, False, "This works: - '2024'"),
    ],
)
def test_what_luckperms_misreads_is_read_as_it_does_and_said(tmp_path, run, files, granted, message):
    lay_out(paper_server(tmp_path) / STORE, files)
    assert run("check", "pip", "a", "--json", "-d", tmp_path).json["granted"] is granted
    problems = run("lint", "--json", "-d", tmp_path).json["problems"]
    assert any(p["kind"] == "misread" and message in f"{p['file']}:{p['line']}: {p['message']}" for p in problems), (
        problems
    )


def test_json_is_as_lenient_as_the_servers(tmp_path, run):
    text = "// by hand\n{permissions: [\n  'a.b', /* two */\n  {permission: \"c\\u002ed\", value: FALSE},\n]}"
    lay_out(tmp_path, {"json-storage/groups/g.json": text})
    answers = [run("check", "g", key, "--json", "-d", tmp_path).json for key in ("a.b", "c.d")]
    assert [(answer["value"], answer["cause"]["line"]) for answer in answers] == [(True, 3), (False, 4)]


def test_hocon_follows_no_include_and_no_variable(tmp_path, run, monkeypatch):
    monkeypatch.setenv("SECRET", "hunter2")
    lay_out(
        tmp_path, {"other.conf": "permissions=[a]", "hocon-storage/groups/g.conf": f'include "{tmp_path}/other.conf"'}
    )
    lay_out(tmp_path, {"hocon-storage/groups/h.conf": "meta=[{key=k, value=${SECRET}}]"})
    said = [run("check", "g", "a", "-d", tmp_path), run("option", "get", "h", "k", "-d", tmp_path)]
    assert [done.status for done in said] == [2, 2] and "hunter2" not in str(said)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda path: path.symlink_to(path), "loop of symbolic links"),
        (lambda path: path.symlink_to("nowhere"), "link to a file that does not exist"),
        (os.mkfifo, "not a regular file"),
        (os.mkdir, "not a regular file"),
    ],
)
def test_what_is_not_a_file(tmp_path, run, make, message):
    make(own_format(tmp_path, user_u="parents: [g]\n", group_h="") / "subjects/group/g.yml")
    done = run("check", "u", "a", "-d", tmp_path)
    assert done.status == 2 and "subjects/group/g.yml: " in done.err and message in done.err


def test_a_file_that_may_not_be_read(tmp_path, run, monkeypatch):
    def guarded(path, *arguments, real=os.open):
        if str(path).endswith("default.yml"):
            raise PermissionError(13, "Permission denied")
        return real(path, *arguments)

    paper_server(tmp_path)
    monkeypatch.setattr(os, "open", guarded)
    done = run("check", "pip", "a", "-d", tmp_path)
    assert done.status == 2 and "default.yml: Permission denied" in done.err
