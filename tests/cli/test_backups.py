"""Exports, backups, and applying them."""

import errno
import gzip
import json
import os
import shutil
import stat
import time

import pytest

from tests.support import stores
from tests.support.backups import age
from tests.support.files import KIT, LUCKPERMS, PIP, STORE, contents, lay_out, paper_server
from tests.support.ranks import held, ranked_server

VIP = f"{STORE}/groups/vip.yml"


@pytest.fixture
def server(tmp_path, monkeypatch):
    monkeypatch.chdir(root := ranked_server(tmp_path / "live"))
    return root


def backups(run):
    return run("backup", "--list", "--json").json["backups"]


@pytest.mark.parametrize("method", ["yaml", "json-combined", "sqlite", "hocon", "toml-combined", "export"])
def test_an_export_is_the_same_from_every_store(method, tmp_path, database_server, run):
    location, model = (
        stores.build(m, tmp_path / n, database_server).location for m, n in ((method, "a"), ("json", "b"))
    )
    for name in ("all.json.gz", "all.json", "folder"):
        assert run("export", tmp_path / name, "-d", location).status == 0
        assert run("diff", location, tmp_path / name, "--json").json["changes"] == []
    assert run("export", tmp_path / "model", "-d", model).status == 0
    assert {n: text.lower() for n, text in contents(tmp_path / "folder").items()} == {
        n: text.lower() for n, text in contents(tmp_path / "model").items()
    }
    document = json.loads(gzip.decompress((tmp_path / "all.json.gz").read_bytes()))
    context = {"mode": "creative", "world": ["end", "nether"]}
    assert {"type": "permission", "key": "fly.use", "value": True, "context": context} in document["groups"]["chief"][
        "nodes"
    ]
    assert (document["users"][PIP]["primaryGroup"], document["tracks"]) == (
        "chief",
        {"ladder": {"groups": ["default", "chief"]}},
    )


def test_a_folder_changes_only_where_the_data_does(server, run, tmp_path):
    ranks = lay_out(tmp_path / "ranks", {"README.md": "Ours\n", ".git/HEAD": "ref\n"})
    assert run("export", ranks).status == 0
    before = contents(ranks)
    lay_out(server, {VIP: "permissions:\n- kite.fly\n- shop.tax:\n    value: false\n- weight.20\nparents: [member]\n"})
    (server / STORE / "groups/mod.yml").unlink()
    assert run("export", ranks).status == 0
    assert contents(ranks) == {name: text for name, text in before.items() if name != "groups/mod.yml"}


@pytest.mark.parametrize("path", ["plugins", STORE, "ops.json", "notes.json.gz", "server.properties", "all.zip"])
def test_an_export_overwrites_nothing_else(server, run, path):
    lay_out(server, {"ops.json": '{"groups": {}}', "notes.json.gz!gzip": "notes", "server.properties": "a=b\n"})
    before = contents(server)
    assert (run("export", path).status, contents(server)) == (2, before)


@pytest.mark.parametrize("command", [("export", "all.json.gz"), ("export", "ranks"), ("backup",)])
@pytest.mark.parametrize("trouble", ["full disk", "broken player"])
def test_a_failure_leaves_the_earlier_one_whole(server, run, monkeypatch, private_home, command, trouble):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    assert run(*command).status == 0
    if trouble == "full disk":
        monkeypatch.setattr(os, "fsync", full)
        monkeypatch.setattr("permtui.storage.luckperms.export_folders.sync_folder", full)
    else:
        lay_out(server, {f"{STORE}/users/{KIT}.yml": "parents: [\n"})
    before = (contents(server), contents(private_home / "state"))
    assert run(*command).status == 2
    assert (contents(server), contents(private_home / "state")) == before


@pytest.mark.parametrize("name", ["all.json", "all.json.gz"])
def test_an_export_that_is_cut_short_is_refused(server, run, tmp_path, name):
    assert run("export", tmp_path / name).status == 0
    whole, before = (tmp_path / name).read_bytes(), contents(server)
    for length in (0, 20, len(whole) // 2, whole.rfind(b"\n}"), len(whole) - 3):
        (tmp_path / name).write_bytes(whole[: length % (len(whole) - 2)])
        done = run("apply", tmp_path / name, "--prune", "--force")
        assert (done.status, name in done.err, contents(server)) == (2, True, before)


@pytest.mark.parametrize("layout", [{"indent": 2}, {"separators": (",", ":")}])
def test_an_export_that_was_reformatted_still_says_what_it_holds(server, run, tmp_path, opened, layout):
    made = run("backup", "vip", "--json").json["path"]
    with gzip.open(made) as file:
        (tmp_path / "vip.json").write_text(json.dumps(json.load(file), **layout))
    lay_out(server, {VIP: "permissions: []\n"})
    assert run("apply", tmp_path / "vip.json", "--prune", "--players").status == 0
    assert "kite.fly" in held(opened(server).data, "vip")
    assert held(opened(server).data, "mod") == ["group.vip", "weight.50"]


def test_an_empty_source_prunes_nothing_without_force(server, run, tmp_path, opened):
    empty, before = paper_server(tmp_path / "empty"), contents(server)
    assert (run("apply", empty, "--prune").status, contents(server)) == (2, before)
    assert run("export", tmp_path / "ranks", "--no-players").status == 0
    assert (run("apply", tmp_path / "ranks", "--prune", "--players").status, contents(server)) == (0, before)
    assert run("apply", empty, "--prune", "--force").status == 0
    assert (list(opened(server).data.records), opened(server).data.tracks) == (["group:default"], {})


def test_a_group_that_the_source_fails_to_load_is_not_pruned(server, run, tmp_path):
    staging, before = ranked_server(tmp_path / "staging"), contents(server)
    (staging / VIP).rename(staging / STORE / "groups/VIP.yml")
    assert (run("apply", staging, "--prune").status, contents(server)) == (2, before)


def test_only_the_named_subjects_are_applied(server, run, tmp_path, opened):
    staging = ranked_server(tmp_path / "staging", pip="parents: [vip]\n", vip="permissions: [a]\n", member="{}\n")
    (staging / STORE / "groups/mod.yml").unlink()
    (staging / STORE / "tracks/ranks.yml").write_text("groups: [vip]\n")
    assert run("apply", staging, "mod").status == 2
    assert run("apply", staging, "vip", "pip", "ranks", "mod", "--prune").status == 0
    data = opened(server).data
    assert (held(data, "vip"), held(data, "Pip"), data.tracks) == (["a"], ["group.vip"], {"ranks": ("vip",)})
    assert ("group:mod" in data.records, "shop.sell" in held(data, "member")) == (False, True)


@pytest.mark.parametrize("indent", [None, 1])
@pytest.mark.parametrize(
    "export",
    [
        {"groups": [{"name": "vip"}], "users": {}},
        {"groups": {"vip": {"nodes": []}}, "tracks": []},
        {"groups": {"vip": {"nodes": [{"key": "a", "value": True, "expiry": "soon"}]}}},
        {"groups": {"vip": {"nodes": [{"key": "a", "value": True, "context": "world=end"}]}}},
    ],
)
def test_an_export_with_a_part_of_the_wrong_shape_is_refused(server, run, tmp_path, export, indent):
    (path := tmp_path / "odd.json").write_text(json.dumps(export, indent=indent))
    before = contents(server)
    assert (run("apply", path, "--prune").status, run("lint", "-d", path).status, contents(server)) == (2, 2, before)


@pytest.mark.parametrize(("file", "name"), [("groups/vip.yml", "vip"), ("tracks/ranks.yml", "ranks")])
def test_a_file_that_is_empty_in_the_source_is_a_caution(server, run, tmp_path, file, name):
    (ranked_server(tmp_path / "staging") / STORE / file).write_text("")
    for named in ([], [name]):
        [caution] = run("apply", tmp_path / "staging", *named, "--dry-run", "--json").json["cautions"]
        assert name in caution["text"]


def test_a_players_broken_file_is_said_to_be_the_sources(server, run, tmp_path):
    done = run("apply", ranked_server(tmp_path / "staging", pip="parents: ["), "--players")
    assert (done.status, "staging" in done.err) == (2, True)


def test_restoring_a_deleted_group_alone_names_who_had_it(server, run):
    run("backup")
    run("group", "delete", "vip")
    [caution] = run("restore", "latest", "vip", "--json", "--dry-run").json["cautions"]
    assert all(name in caution["text"] for name in ("mod", "Kit", "ranks"))
    assert not run("restore", "latest", "vip", "mod", "Kit", "ranks", "--json").json["cautions"]


def test_a_name_cannot_lead_out_of_the_store(server, run, tmp_path):
    (tmp_path / "odd.json").write_text('{"groups": {"../../config": {"nodes": []}}}')
    before = contents(server)
    assert (run("apply", tmp_path / "odd.json").status, contents(server)) == (2, before)


def test_groups_are_backed_up_when_they_are_found_changed(server, run):
    for _ in range(2):
        run("check", "Kit", "kite.fly")
    run("grant", "Pip", "a")
    (first,) = backups(run)
    assert first["automatic"]
    assert [stat.S_IMODE(os.stat(p).st_mode) for p in (first["path"], os.path.dirname(first["path"]))] == [0o600, 0o700]
    run("grant", "vip", "kite.dive")
    lay_out(server, {VIP: "permissions: [\n"})
    assert "backed up" not in run("check", "Pip", "a").err
    assert len(backups(run)) == 2
    assert run("check", "Kit", "kite.dive", "--as-of", "latest").status == 0
    (server / VIP).unlink()
    assert run("restore", "latest").status == 0
    assert run("check", "Kit", "kite.dive").status == 0


def test_a_large_edit_backs_up_the_players_that_it_touches(server, run, opened):
    assert run("group", "delete", "vip").status == 0
    assert run("parent", "add", "Pip", "mod").status == 0
    assert run("restore", "latest").status == 0
    data = opened(server).data
    assert (held(data, "Kit"), held(data, "Pip")) == (["group.vip"], ["group.member", "group.mod"])


def test_a_time_picks_the_backup_and_a_name_the_subject(server, run, opened):
    for days, node in ((9, "old"), (3, "newer")):
        run("grant", "Pip", node)
        age(run("backup", "--json").json, days)
    run("grant", "vip", "today")
    assert [run("check", "Pip", "newer", "--as-of", when).status for when in ("2d", "1w", "2w", "soon")] == [0, 1, 2, 2]
    assert run("who-can", "today", "--as-of", "yesterday").status == 1
    assert run("restore", time.strftime("%Y-%m-%d", time.localtime(time.time() - 9 * 86_400)), "Pip").status == 0
    assert held(opened(server).data, "Pip") == ["group.member", "old"]
    assert "today" in held(opened(server).data, "vip")


def test_a_player_whom_a_backup_lacks_was_in_default(server, run):
    (server / STORE / f"users/{KIT}.yml").rename(server / "kit")
    run("backup")
    (server / "kit").rename(server / STORE / f"users/{KIT}.yml")
    assert [run("check", "Kit", node, "--as-of", "latest").status for node in ("shop.buy", "kite.fly")] == [0, 1]


def test_a_backup_is_asked_as_of_its_time(server, run):
    lay_out(server, {VIP: f"permissions:\n- boost:\n    expiry: {int(time.time()) - 86_400}\n"})
    age(run("backup", "--json").json, 3)
    assert [run("check", "Kit", "boost", *more).status for more in ((), ("--as-of", "2d"))] == [1, 0]


def test_a_denial_says_what_changed_since_it_worked(server, run):
    run("backup")
    lay_out(server, {VIP: "parents: [member]\npermissions: [other]\n", f"{STORE}/users/{PIP}.yml": "name: Pip\n"})
    changes = [
        run("check", *asked, "--json").json["changed_since"]["changes"]
        for asked in (("Kit", "kite.fly"), ("Pip", "shop.sell"))
    ]
    assert [[(c["subject"], c["removed"][0]["node"]) for c in one] for one in changes] == [
        [("group:vip", "kite.fly")],
        [(f"user:{PIP}", "group.member")],
    ]
    assert "changed_since" not in run("check", "Kit", "never.had", "--json").json


def test_backups_belong_to_their_store(server, run):
    run("backup")
    lay_out(
        server, {f"{LUCKPERMS}/config.yml": "storage-method: json\n", f"{LUCKPERMS}/json-storage/groups/a.json": "{}"}
    )
    assert backups(run) == []


def test_backups_are_bounded_and_can_be_switched_off(server, run, private_home):
    lay_out(private_home, {"config/permtui/config.yml": "backups: {keep: 3}\n"})
    asked = run("backup", "--json").json
    for node in "abcde":
        run("grant", "vip", node)
    assert (len(backups(run)), backups(run)[-1]) == (3, asked)
    before = backups(run)
    lay_out(private_home, {"config/permtui/config.yml": "backups: false\n"})
    assert run("group", "delete", "vip").status == 0
    assert backups(run) == before
    lay_out(private_home, {"config/permtui/config.yml": "backups: {keep: none}\n"})
    assert "config.yml:1" in run("check", "Pip", "a").err


def test_a_store_that_was_deleted_is_restored_once_the_server_has_made_it_anew(lakeside, run):
    run("backup", "-d", lakeside)
    shutil.rmtree(lakeside / STORE)
    assert "permtui restore latest" in run("restore", "latest", "-d", lakeside).err
    lay_out(lakeside / STORE, {"groups/default.yml": "name: default\n"})
    assert run("restore", "latest", "-d", lakeside).status == 0
    assert run("check", "Mira", "essentials.tp", "-c", "world=world", "-d", lakeside).status == 0


def test_a_copy_further_down_in_plugins_is_not_taken_for_the_servers_own(lakeside, run):
    copy = shutil.copytree(lakeside / "plugins/LuckPerms", lakeside / "plugins/backup/LuckPerms")
    done = run("grant", "default", "lamp.use", "-d", copy)
    assert done.status == 0 and "/lp sync" not in done.out + done.err
