import json
import shutil

from permtui.editing.editor import Editor
from permtui.model.dataset import Dataset
from permtui.model.entries import parent_entry, permission_entry
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from tests.support import stores
from tests.support.files import STORE, lay_out, paper_server


def test_impact_is_one_line_for_all_who_share_it(tmp_path, run):
    players = [{"uuid": f"{n:08}-0000-4000-8000-000000000000", "name": f"p{n}"} for n in range(1203)]
    paper_server(tmp_path, more={"usercache.json": json.dumps(players)}, default="permissions: [warp.use]\n")
    out = run("deny", "default", "warp.use", "-c", "world=end", "--dry-run", "-d", tmp_path).out
    assert "- 1,204 members of default lose warp.use in world=end\n" in out
    assert "Checked 234 known nodes, with and without contexts." in out


def test_expectations_pass_fail_with_the_chain_and_refuse_an_unknown_subject(harbor, run):
    assert run("test", "-d", harbor).status == 0
    done = run("grant", "alice", "warps.admin.delete", "--json", "-d", harbor)
    [caution] = done.json["cautions"]
    assert caution["kind"] == "pin" and caution["text"] in done.err
    failed = run("test", "-d", harbor)
    assert failed.status == 1 and "should be denied, but is granted" in failed.out and "decides" in failed.out
    assert run("test", "--json", "-d", harbor).json["failures"][0]["cause"]["holder"] == "user:alice"
    lay_out(harbor, {"mine.yml": "- {subject: nobody, permission: a, expect: denied}\n"})
    assert run("test", harbor / "mine.yml", "-d", harbor).status == 2


def test_diff_between_an_export_and_the_files(tmp_path, run):
    old, new = (stores.build(method, tmp_path / method, None).location for method in ("export", "yaml"))
    assert run("diff", old, new)[:2] == (0, "No differences.\n")
    run("deny", "chief", "gate.*", "-d", new)
    done = run("diff", old, new)
    assert done.status == 1
    assert "- group:chief  gate.* = true\n+ group:chief  gate.* = false\n" in done.out
    assert "Pip loses gate.*" in done.out


def test_diff_sees_deleted_players_and_changed_settings(lakeside, tmp_path, run):
    new = shutil.copytree(lakeside, tmp_path / "new")
    next((new / STORE / "users").glob("3f6c*")).unlink()
    lay_out(new, {"ops.json": "[]"})
    found = run("diff", lakeside, new, "--json").json
    assert found["other"][0] == "The operators differ."
    assert any(line["effect"] == "lose" and "homes.*" in line["what"] for line in found["impact"]["lines"])


def test_an_edit_is_worded_by_its_kind_whatever_the_node_is_called():
    group = Record("group:mod", "", (permission_entry("luckperms.user.parent.add"), parent_entry("group:helper")))
    editor = Editor(Engine(Dataset({group.id: group})), group.id)
    assert editor.unset_permission("luckperms.user.parent.add").label == "Unset luckperms.user.parent.add on group:mod"
    assert editor.remove_parent("helper").label == "Remove the parent group:helper from group:mod"
