"""What all lists share: CSV and Markdown. And the lists that sum up: who-can, compare and lint."""

import csv
import io
import random

import pytest

from permtui.insight.similar_names import SlipIndex, is_slip
from permtui.present.columns import Column
from permtui.present.lists.reports import OutputFormat, report_lines
from tests.support.files import STORE, paper_server

LISTS = ["audit", "who-can /fly", "search home", "denials", "log", "lint", "matrix homes", "compare Mira Wren"]
LISTS += ["plugins", "plugins essentials", "track list"]


def table(done):
    return list(csv.DictReader(io.StringIO(done.out)))


def crowd(root, players, **groups):
    """Player0 is in the group `banned`, and the others in default."""
    texts = (f"name: Player{n}\nparents: [{'default' if n else 'banned'}]\n" for n in range(players))
    users = {f"{STORE}/users/00000000-0000-4000-9000-{n:012}.yml": text for n, text in enumerate(texts)}
    paper_server(root, more=users, **{"banned": "name: banned\n", **groups})


@pytest.mark.parametrize("command", LISTS)
def test_every_list_is_a_table_in_both_formats(command, lakeside, run):
    text, as_csv, markdown = (
        run(*command.split(), "-d", lakeside, "--format", form) for form in ("text", "csv", "markdown")
    )
    titles, *rows = csv.reader(io.StringIO(as_csv.out))
    assert rows and {len(row) for row in rows} == {len(titles)}
    lines = markdown.out.splitlines()
    assert len(lines) == len(rows) + 2 and {line.count(" | ") for line in lines} == {len(titles) - 1}
    assert text.status == as_csv.status == markdown.status


def test_json_is_a_format_too_and_two_formats_are_refused(lakeside, run):
    assert run("audit", "-d", lakeside, "--format", "json").json == run("audit", "-d", lakeside, "--json").json
    assert run("audit", "-d", lakeside, "--format", "csv", "--json")[:2] == (2, "")
    assert run("lint", "-d", lakeside, "--format", "csv", "--fix")[:2] == (2, "")


@pytest.mark.parametrize(
    ("text", "in_csv", "in_markdown"),
    [
        ("=SUM(1)", "'=SUM(1)", "=SUM(1)"),
        (" -a.b", "' -a.b", " -a.b"),
        ("@a", "'@a", r"\@a"),
        ("+1", "'+1", "+1"),
        ("a;=b", '"a;=b"', "a;=b"),
        ('say "a", b', '"say ""a"", b"', 'say "a", b'),
        ("a\n=b\x1b", r"a\n=b\x1b", r"a\\n=b\\x1b"),
        ("a.*|<b>[c](d)`", "a.*|<b>[c](d)`", r"a.\*\|\<b\>\[c\](d)\`"),
        ("_a_ b_c &amp;", '"_a_ b_c &amp;"', r"\_a\_ b_c \&amp;"),
        ("www.a.b http://c", "www.a.b http://c", r"www\.a.b http\://c"),
    ],
)
def test_a_cell_or_a_title_stays_text(text, in_csv, in_markdown):
    columns = [Column(text, str)]
    assert list(report_lines(OutputFormat.CSV, columns, [text])) == [in_csv] * 2
    assert list(report_lines(OutputFormat.MARKDOWN, columns, [text]))[::2] == [f"| {in_markdown} |"] * 2


def test_the_matrix_report_gives_its_answers_in_words(lakeside, run):
    (row,) = table(run("matrix", "homes.basic", "-d", lakeside, "--format", "csv"))
    assert (row["default"], row["resident"], row["patron"]) == ("granted", "granted (inherited)", "")


def test_who_can_says_everyone_and_names_all_only_where_asked(tmp_path, run):
    crowd(tmp_path, 30)
    asked = ("who-can", "bukkit.command.help", "-d", tmp_path)
    assert run(*asked).out.startswith("everyone, by Paper's default\n") and "Player7" not in run(*asked).out
    assert run(*asked, "--all").out.count("user:Player") == 30
    assert len(run(*asked, "--json").json["granted"]) == len(table(run(*asked, "--format", "csv"))) == 31


def test_who_can_names_the_exceptions_and_those_with_another_cause(tmp_path, run):
    crowd(tmp_path, 30, default="permissions: [kite.fly]\n", pip="permissions: [kite.*]\nparents: [banned]\n")
    first, *rest = run("who-can", "kite.fly", "-d", tmp_path).out.splitlines()
    assert first.startswith("everyone but Player0, ")
    assert [line.split()[0] for line in rest] == ["29", "group:default", "user:Pip"]


def test_a_short_list_gives_the_names(tmp_path, run):
    crowd(tmp_path, 10)
    assert run("who-can", "bukkit.command.help", "-d", tmp_path).out.count("user:Player") == 10


def test_compare_with_itself_in_another_world_or_on_another_server(tmp_path, run):
    nodes = (
        "- a.here: {context: {server: isle}}\n- a.there: {context: {server: lobby}}\n- a.sky: {context: {world: sky}}\n"
    )
    paper_server(tmp_path, config="server: isle\n", default=f"permissions:\n{nodes}")

    def differences(*arguments):
        found = run("compare", "Pip", *arguments, "--json", "-d", tmp_path).json["differences"]
        return {one["permission"]: [answer["value"] is True for answer in one["answers"]] for one in found}

    assert differences("--against", "server=lobby") == {"a.here": [True, False], "a.there": [False, True]}
    assert differences("-c", "world=sky", "--against", "world=end") == {"a.sky": [True, False]}
    assert differences("-c", "world=sky", "Pip", "a.here", "--against", "world=end") == {}
    assert run("compare", "Pip", "-d", tmp_path).status == 2


@pytest.mark.parametrize(
    ("kind", "files"),
    [
        ("stale-track", {"more": {f"{STORE}/tracks/t.yml": "name: t\ngroups: [default, a, b, c, d]\n"}}),
        ("malformed-node", {"default": "permissions: [-a.a, -a.b, -a.c, -a.d]\n"}),
        (
            "never-matches",
            {"default": "permissions:\n" + "".join(f"- a.{n}: {{context: {{world: '*'}}}}\n" for n in "abcd")},
        ),
    ],
)
def test_lint_gives_one_line_to_one_cause(kind, files, tmp_path, run):
    paper_server(tmp_path, **files)
    assert [run("lint", "-d", tmp_path, *each).out.count(f"[{kind}]") for each in ((), ("--all",))] == [1, 4]
    assert [one["kind"] for one in run("lint", "--json", "-d", tmp_path).json["problems"]] == [kind] * 4


def test_the_index_of_slips_finds_what_trying_every_node_finds():
    chance = random.Random(1)
    nodes = sorted({f"shop.{''.join(chance.choices('abc_', k=chance.randint(3, 6)))}.use" for _ in range(300)})
    index = SlipIndex(nodes)
    for key in nodes[::5]:
        assert index.meant_by(key) == [node for node in nodes if is_slip(key, node)]
