"""What permtui says of a save to files, and what it adds to their action log."""

import json
import os
import shutil
import time

import pytest

from permtui.storage.luckperms.files.action_file import read_actions
from tests.support import stores
from tests.support.files import KIT, LUCKPERMS, PIP, STORE, lay_out, paper_server, value

OFF = "watch-files: false\n"
BOTH = "/lp search permtui and then /lp sync"


def aged(root, fresh=""):
    for path in root.rglob("*"):
        os.utime(path, (0, time.time() + (600 if fresh and path.match(fresh) else -600)))


@pytest.mark.parametrize(
    ("method", "config", "subject", "fresh", "notice"),
    [
        ("yaml", "", "default", "", "will notice by itself (watch-files); if not, run /lp sync."),
        ("yaml", "", "default", "default.yml", "Run /lp sync: the server ignores a file for 4 seconds"),
        ("yaml", "", "default", "chief.yml", "Run /lp sync: the server ignores all groups"),
        ("yaml", "", "Pip", "chief.yml", "Run /lp sync: the server ignores all groups, tracks and online players"),
        ("yaml", "", "Pip", f"{KIT}.yml", "will notice by itself"),
        ("json", OFF, "Pip", "", "Run /lp sync: watch-files is off"),
        ("json", f"{OFF}sync-minutes: 5\n", "Pip", "", "Run /lp sync, or wait up to 5 minutes:"),
        ("yaml-combined", f"{OFF}sync-minutes: 5\n", "Pip", "", f"Run {BOTH}: watch-files is off"),
        ("yaml-combined", OFF, "default", "", "Run /lp sync: watch-files is off"),
        ("yaml-combined", "", "Pip", "groups.yml", f"if not, run {BOTH}. Until it has loaded this, its next save"),
        ("json-combined", "", "Pip", "users.json", f"Run {BOTH}: the server ignores a file"),
        ("json-combined", "", "default", "users.json", "Run /lp sync: the server ignores the groups and tracks"),
        ("yaml", f"{OFF}apply-bungee-config-permissions: false\n", "Pip", "", "Run /lpb sync"),
    ],
)
def test_says_how_the_server_will_learn_of_it(tmp_path, run, method, config, subject, fresh, notice):
    stores.build(method, tmp_path, None, config)
    aged(tmp_path, fresh)
    assert notice in json.loads(run("grant", subject, "a.b", "--json", "-d", tmp_path).out)["notice"]


def test_a_group_that_has_just_been_deleted_counts_as_a_change(tmp_path, run):
    stores.build("yaml", tmp_path, None)
    aged(tmp_path)
    (tmp_path / STORE / "groups/chief.yml").unlink()
    os.utime(tmp_path / STORE / "groups", (0, time.time() + 600))
    assert "Run /lp sync" in run("group", "create", "chief", "-d", tmp_path).out


def test_a_stale_store_is_never_loaded(tmp_path, run):
    for method in ("json", "yaml"):
        stores.build(method, tmp_path, None)
    said = run("grant", "default", "a.b", "-d", tmp_path / LUCKPERMS / "json-storage").out
    assert "set to another store" in said and "sync" not in said


@pytest.mark.parametrize("method", ["yaml", "sqlite", "h2"])
def test_a_copy_in_the_plugins_folder_is_never_loaded(tmp_path, run, method):
    stores.build(method, tmp_path, None)
    copy = shutil.copytree(tmp_path / LUCKPERMS, tmp_path / "plugins/LuckPerms.bak")
    notice = json.loads(run("grant", "default", "a.b", "--json", "-d", copy).out)["notice"]
    assert notice == "The server does not read LuckPerms.bak, so it will not load this."


@pytest.mark.parametrize("flags", [[], ["--dry-run"]])
@pytest.mark.parametrize(("method", "warns"), [("json-combined", True), ("yaml-combined", False), ("json", False)])
def test_warns_of_a_group_that_json_combined_would_drop(tmp_path, run, method, warns, flags):
    stores.build(method, tmp_path, None)
    run("group", "create", "vip", "-d", tmp_path)
    run("grant", "vip", "a.b", "-d", tmp_path)
    done = run("unset", "vip", "a.b", *flags, "-d", tmp_path)
    assert ("give vip an entry" in " ".join((done.out + done.err).split())) == warns
    done = run("track", "create", "staff", *flags, "-d", tmp_path)
    assert ("give staff a group" in " ".join((done.out + done.err).split())) == warns


def test_a_combined_json_file_that_luckperms_emptied_is_read_and_written(tmp_path, run, opened):
    stores.build("json-combined", tmp_path, None)
    lay_out(tmp_path / LUCKPERMS, {f"json-storage/{kind}.json": "{}{}\n" for kind in ("users", "tracks")})
    assert run("grant", PIP, "a.b", "-d", tmp_path).status == run("track", "create", "t", "-d", tmp_path).status == 0
    assert value(opened(tmp_path), PIP, "a.b") is True
    assert json.loads((tmp_path / LUCKPERMS / "json-storage/tracks.json").read_text()) == {"t": {"groups": []}}


def test_saves_and_undos_join_the_action_log(tmp_path, run, opened):
    stores.build("yaml", tmp_path, None)
    log = lay_out(tmp_path, {f"{STORE}/actions.txt": "cut sho"}) / STORE / "actions.txt"
    run("grant", "Pip", 'a."é"', "-c", "world=end", "-d", tmp_path)
    run("track", "remove", "ladder", "chief", "-d", tmp_path)
    run("undo", "-d", tmp_path)
    cut, player, *_ = log.read_text().splitlines()
    assert cut == "cut sho"
    assert json.loads(player)["target"] == {"type": "USER", "uniqueId": PIP, "name": "Pip"}
    assert [(action.subject, action.description) for action in opened(tmp_path).source.actions(None, 9)] == [
        ("track:ladder", "append chief"),
        ("track:ladder", "remove chief"),
        (f"user:{PIP}", 'permission set a."é" true world=end'),
    ]


def test_a_log_that_cannot_be_written_stops_no_save(tmp_path, run):
    stores.build("yaml", tmp_path, None)
    (tmp_path / STORE / "actions.txt").mkdir()
    done = run("grant", "Pip", "a.b", "-d", tmp_path)
    assert done.status == 0 and "actions.txt cannot be written" in done.out + done.err


def test_reads_old_lines_and_long_logs_and_passes_over_the_rest(tmp_path):
    old = {"actor": KIT, "actorName": "Kit", "type": "G", "actedName": "VIP", "action": "clear"}
    new = {"timestamp": 5, "source": {"name": "Kit"}, "target": {"type": "TRACK", "name": "t"}, "description": "x" * 90}
    junk = ["", "[]", "7", '{"target": 1}', json.dumps(new | {"timestamp": "soon"}), "[" * 9000]
    (tmp_path / "log").write_text("\r\n".join([json.dumps(old), *junk, *[json.dumps(new)] * 3000]))
    assert read_actions(tmp_path / "log", "group:vip", 5) == [(0, "Kit", "group:vip", "VIP", "clear")]
    assert [len(read_actions(tmp_path / "log", None, most)) for most in (2, 9999)] == [2, 3001]


def test_an_action_log_with_no_readable_line_is_not_taken_for_empty(tmp_path, run):
    log = paper_server(tmp_path) / STORE / "actions.txt"
    log.write_text('{"timestamp":1,"sour')
    assert run("log", "-d", tmp_path).status == 0
    log.write_text('{"timestamp":1}\n', encoding="utf-16")
    assert "actions.txt: No line of this is an action" in run("log", "-d", tmp_path).err
    assert run("check", "Pip", "a", "-d", tmp_path).status == 1
    assert run("grant", "Pip", "a", "-d", tmp_path).status == 0
    assert "permission set a true" in run("log", "-d", tmp_path).out


def test_the_older_spelling_of_sync_minutes_counts_for_files_too(tmp_path, run):
    paper_server(tmp_path, "watch-files: false\ndata:\n  sync-minutes: 3\n")
    assert "or wait up to 3 minutes" in run("grant", "default", "a.b", "-d", tmp_path).out
