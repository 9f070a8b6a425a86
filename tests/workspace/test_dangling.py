import pytest

from permtui.editing import groups
from permtui.editing.editor import Editor
from permtui.workspace.review import CautionKind, commit, review_unsaved
from tests.support import stores
from tests.support.files import KIT, PIP, STORE, lay_out, paper_server


def leaves(who, group):
    return f"This leaves {who} with {group}, a group that is not there."


def save_unsaved(workspace):
    review = review_unsaved(workspace)
    return commit(workspace, review, review.cautions)


@pytest.mark.parametrize("method", ["yaml", "json-combined", "sqlite"])
@pytest.mark.parametrize("edit", [groups.rename_group, groups.delete_group])
def test_someone_given_a_group_whose_end_is_unsaved(tmp_path, opened, run, method, edit):
    workspace = opened(stores.build(method, tmp_path, None).location)
    workspace.stage(*edit(workspace.engine, "group:chief", "boss" if edit is groups.rename_group else "")[:2])
    assert not review_unsaved(workspace).cautions
    assert run("parent", "add", "Kit", "chief", "-d", tmp_path).status == 0
    workspace.reload(None)
    warning = (leaves("kit" if method == "sqlite" else "Kit", "chief"),)
    for as_commands in (False, True):
        assert review_unsaved(workspace, as_commands).texts(CautionKind.MISSING_GROUP) == [*warning]
    assert save_unsaved(workspace).outcome.warnings == warning


def test_an_unsaved_parent_whose_group_is_deleted(tmp_path, opened):
    workspace = opened(paper_server(tmp_path, vip="name: vip\n"))
    workspace.stage(*Editor(workspace.engine, f"user:{PIP}").add_parent("vip")[:2])
    (tmp_path / STORE / "groups/vip.yml").unlink()
    workspace.reload(None)
    assert save_unsaved(workspace).outcome.warnings == (leaves("Pip", "vip"),)


@pytest.mark.parametrize("command", [["create", "gold"], ["rename", "vip", "gold"]])
def test_undoing_a_group_that_others_have_taken_up(tmp_path, run, command):
    assert not run("group", *command, "-d", paper_server(tmp_path, vip="name: vip\n")).err
    lay_out(tmp_path / STORE, {f"users/{KIT}.yml": "name: Kit\nparents: [gold]\n", "tracks/up.yml": "groups: [gold]\n"})
    assert leaves("Kit and the track up", "gold") in run("undo", "-d", tmp_path).err


def test_undoing_the_removal_of_a_parent_that_is_deleted_since(tmp_path, run):
    paper_server(tmp_path, pip="parents:\n- default\n- vip\n", vip="name: vip\n")
    run("parent", "remove", "Pip", "vip", "-d", tmp_path)
    (tmp_path / STORE / "groups/vip.yml").unlink()
    assert leaves("Pip", "vip") in run("undo", "-d", tmp_path).err
