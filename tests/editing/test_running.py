"""lp commands as one edit."""

import random
from dataclasses import replace

import pytest

from permtui.editing.applying import apply_copy
from permtui.editing.rewriting import Rewriter
from permtui.editing.running import run_lines
from permtui.model.changes import apply_changes
from permtui.model.contexts import contexts_of
from permtui.model.copies import Copy, Part
from permtui.model.errors import InputError
from permtui.rules.engine import Engine
from permtui.workspace.live.command_plan import plan_commands
from permtui.workspace.saving.consequences import completed
from tests.support.files import KIT, LUCKPERMS, PIP, contents
from tests.support.random_data import GROUPS, KEYS, random_edit, random_engine
from tests.support.ranks import held, ranked_server

TEXTS = ("1", "&a[VIP] ", "two  spaces", "a.b", "", "@a", "null", "x=y", "it's")


def as_loaded(engine, changes, subjects, with_primary_groups):
    data = apply_changes(engine.data, completed(engine.data, changes))
    records = map(Rewriter(engine.over(data)).in_effect, map(data.record, subjects))
    return data.tracks, {
        r.id: ({entry.meaning for entry in r.persistent}, r.primary_group * with_primary_groups, data.exists(r.id))
        for r in records
    }


@pytest.mark.parametrize("seed", [seed for seed in range(90) if seed % 3])
def test_what_commands_prints_runs_as_the_same_edit(seed):
    chance, data = random.Random(seed), random_engine(seed).data
    origin = data.origin._replace(default_contexts=contexts_of([("server", "s")] * (seed % 2)))
    engine = Engine(replace(data, origin=origin, tracks={"a": tuple(chance.sample(GROUPS, 3)), "b": ("g1",)}))
    other = replace(random_engine(seed + 3).data, tracks={name: tuple(chance.sample(GROUPS, 4)) for name in "ac"})
    groups = [record for record in other.records.values() if record.collection == "group"]
    # No command makes a group its own parent.
    groups = [g._replace(persistent=tuple(entry for entry in g.persistent if entry.key != g.id)) for g in groups]
    other = replace(other, records={group.id: group for group in groups[: 4 + seed % 2]})
    subjects = [record.id for record in data.everyone()]
    edits = [random_edit(chance, engine, subjects, [*KEYS, "A.b"], TEXTS) for _ in range(12)]
    edits.append(apply_copy(engine, Copy("", other, frozenset([Part.GROUPS])), "", players=True, prune=True))
    checked = 0
    for edit in filter(None, edits):
        plan = plan_commands(engine, edit.changes)
        if plan.commands and not plan.obstacles:
            again = run_lines(engine, plan.lines)
            touched = {change.subject for change in (*edit.changes, *again.changes)}
            # A remark says that no command sets a primary group which the player is not in.
            found, wanted = (as_loaded(engine, one.changes, touched, not plan.remarks) for one in (again, edit))
            assert found == wanted, plan.lines
            checked += 1
    assert checked


@pytest.fixture
def server(tmp_path):
    return ranked_server(tmp_path, "primary-group-calculation: parents-by-weight\n")


def after(opened, server, lines):
    engine = opened(server).engine
    edit = run_lines(engine, lines.split("\n"))
    return apply_changes(engine.data, edit.changes), edit


@pytest.mark.parametrize(
    ("lines", "who", "entries"),
    [
        ("/LP U pip P SET Kite.fly", "Pip", ["Kite.fly", "group.member"]),
        (f"> `/perms user {PIP} perm set a false hub end`", "Pip", ["-a server=hub world=end", "group.member"]),
        ("lp user Pip permission set a global end", "Pip", ["a world=end", "group.member"]),
        (
            "lpb u Pip g addtemp vip 1d2h world=a world=b",
            "Pip",
            ["group.member", "group.vip world=a world=b temporary"],
        ),
        ("lp u Pip parent set default\nlp u Pip promote", "Pip", ["group.member"]),
        ("lp u Pip promote ranks -s", "Pip", ["group.vip"]),
        ("lp u Pip promote ranks world=a --dont-add-to-first", "Pip", ["group.member"]),
        ("lp u Pip demote ranks", "Pip", ["group.default"]),
        ("lp u Pip parent add mod\nlp u Pip parent settrack ranks 3", "Pip", ["group.mod", "group.vip"]),
        ("lp u Pip parent add vip world=a\nlp u Pip parent cleartrack ranks", "Pip", ["group.default"]),
        ("lp u Pip p set a\nlp u Pip m set k v\nlp u Pip parent clear", "Pip", ["a", "group.default", "meta.k.v"]),
        ("lp u Pip p set a\nlp u Pip p set b w=x\nlp u Pip clear w=x", "Pip", ["a", "group.member"]),
        ("lp u Kit clone Pip", "Pip", ["group.vip"]),
        ("lp u Pip m set k 1\nlp u Pip m set K a{SPACE}b", "Pip", ["group.member", "meta.k.a b"]),
        (
            "lp u Pip m set k 1\nlp u Pip m settemp k 2 1h\nlp u Pip m unset k",
            "Pip",
            ["group.member", "meta.k.2 temporary"],
        ),
        (
            "lp g mod m addprefix 1 a\nlp g mod m setprefix \u201c[M] \u201d",
            "mod",
            ["group.vip", "prefix.50.[M] ", "weight.50"],
        ),
        ("lp g vip m addsuffix 70 a\nlp u Kit m setsuffix b", "Kit", ["group.vip", "suffix.71.b"]),
        (
            "lp u Kit m addprefix 1 a\nlp u Kit m addprefix 2 b\nlp u Kit m removeprefix 1",
            "Kit",
            ["group.vip", "prefix.2.b"],
        ),
        ("lp u Kit m addprefix 1 a\nlp u Kit m set k v\nlp u Kit m clear chat", "Kit", ["group.vip", "meta.k.v"]),
        ("lp creategroup new 5 Shown\nlp g shown setweight 7", "new", ["displayname.Shown", "weight.7"]),
        ("lp g mod setdisplayname M\nlp g mod setdisplayname mod", "mod", ["group.vip", "weight.50"]),
        ("lp g mod clone two\nlp g two parent remove vip", "two", ["weight.50"]),
        ("lp g vip rename donor", "Kit", ["group.vip"]),
        ("lp g vip rename donor --update-parent-lists", "Kit", ["group.donor"]),
        ("lp deletegroup vip --update-parent-lists", "mod", ["weight.50"]),
        ('lp bulkupdate users update permission group.mod "permission == GROUP.vip"', "Kit", ["group.mod"]),
        ('lp bulkupdate all delete "permission ~~ shop_%" "world != a"\nlp bulkupdate confirm 12', "default", []),
        ('lp bulkupdate groups update world a "permission !~ weight.%"', "mod", ["group.vip world=a", "weight.50"]),
    ],
)
def test_commands_do_what_luckperms_does(server, opened, lines, who, entries):
    assert held(after(opened, server, lines)[0], who) == entries


@pytest.mark.parametrize(
    ("second", "hours"),
    [("settemp a true 1h", 5), ("settemp a 1h accumulate", 6), ("settemp a 1h replace", 5), ("settemp a 9h replace", 9),
     ("settemp a false 1h", 1), ("unsettemp a 2h", 3), ("unsettemp a 6h", None), ("unset a", 5)],
)  # fmt: skip
def test_a_temporary_entry_that_is_held_already(server, opened, second, hours):
    engine = opened(server).engine
    edit = run_lines(engine, ["lp u Pip p settemp a true 5h", f"lp u Pip p {second}"])
    left = [(entry.expiry - int(engine.now)) / 3600 for change in edit.changes for entry in change.after]
    assert left == ([hours] if hours else [])


def test_tracks(server, opened):
    lines = "lp createtrack a\nlp t a append mod\nlp t a insert vip 1\nlp t a clone b\nlp t b remove mod"
    data, _ = after(opened, server, lines + "\nlp t a rename c\nlp deletetrack ranks")
    assert data.tracks == {"b": ("vip",), "c": ("vip", "mod")}


def test_the_servers_default_contexts_apply(server, opened):
    (server / LUCKPERMS / "contexts.json").write_text('{"default-contexts": {"server": "hub"}}')
    data, _ = after(opened, server, "lp u Kit p set a\nlp u Kit p set b server=global")
    assert held(data, "Kit") == ["a server=hub", "b", "group.vip"]


@pytest.mark.parametrize(
    "line",
    ["lp editor", "lp sync", "lp user Pip info", "op Pip", "lp import all.json.gz", "lp", "lp user Nobody clear",
     "lp group vip parent add ghost", "lp group vip parent add vip", "lp group ghost clear", "lp deletegroup default",
     'lp group vip meta setprefix "open', "lp group vip permission set a true # why", "lp group vip setweight heavy",
     "lp group vip permission settemp a true 30", "lp group vip permission set a true world=", "lp creategroup ../up",
     "lp group vip permission set a\x1b[2J", "lp user Kit promote ranks", "lp track ranks insert mod 9",
     "lp group vip setweight 1 2", "lp bulkupdate all delete permission == a",
     "lp sponge defaults user permission clear", f"lp user {KIT} setweight 1"],
)  # fmt: skip
def test_a_line_that_cannot_be_run_refuses_them_all(server, run, line):
    before = contents(server)
    done = run("run", "-", "-d", server, stdin=f"# a guide\r\nlp creategroup new\r\n{line}\r\n")
    assert (done.status, "Line 3" in done.err, contents(server)) == (2, True, before)


def test_luckperms_keeps_a_stored_primary_group(tmp_path, opened):
    with pytest.raises(InputError, match="Line 1"):
        after(opened, ranked_server(tmp_path), "lp user Kit parent remove vip")


def test_lines_that_surprise_are_named(server, opened):
    lines = "lp creategroup vip\nlp g vip p set fine\nlp g vip m setprefix 1 Big Boss\nlp g vip p unset homes.set"
    assert [warning[:6] for warning in after(opened, server, lines)[1].warnings] == ["Line 1", "Line 3", "Line 4"]


def test_a_group_may_have_any_name_that_luckperms_takes(server, opened):
    data, _ = after(opened, server, "lp creategroup ★\nlp group ★ permission set a\nlp user Kit parent add ★")
    assert (held(data, "★"), held(data, "Kit")) == (["a"], ["group.vip", "group.★"])


def test_a_file_from_powershell_is_read(server, run, tmp_path):
    (file := tmp_path / "ranks.txt").write_text("lp creategroup café\r\n", encoding="utf-16")
    assert run("run", file, "--commands", "-d", server).out == "lp creategroup café\n"
