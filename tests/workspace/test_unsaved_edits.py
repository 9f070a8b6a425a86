import pytest

from permtui.editing import groups
from permtui.editing.editor import Editor
from permtui.workspace.records import agreement
from permtui.workspace.saving.saver import ConflictError
from tests.support.files import LUCKPERMS, PIP, STORE, lay_out, own_format, paper_server, value

HELPER = "name: helper\npermissions:\n- homes.*\n- kit.a\n"
FILES = {"group:helper": f"{STORE}/groups/helper.yml", f"user:{PIP}": f"{STORE}/users/{PIP}.yml"}


@pytest.fixture
def clock(monkeypatch):
    """Seconds that have passed for the unsaved edits."""

    class Clock:
        now = 0.0

        def monotonic(self):
            return self.now

    monkeypatch.setattr(agreement, "time", Clock())
    return agreement.time


@pytest.fixture
def server(tmp_path):
    return paper_server(tmp_path, pip="parents:\n- default\n- helper\npermissions:\n- homes.*\n", helper=HELPER)


def unset(workspace, subject):
    workspace.stage(*Editor(workspace.engine, subject).unset_permission("homes.*")[:2])


@pytest.mark.parametrize("subject", FILES)
def test_a_removal_outlasts_a_missing_file(server, opened, clock, subject):
    workspace, file = opened(server), server / FILES[subject]
    unset(workspace, subject)
    content = file.read_bytes()
    file.unlink()
    workspace.reload(None)
    clock.now += 20
    assert not workspace.keep_time()
    file.write_bytes(content)
    workspace.reload(None)
    clock.now += 60
    workspace.keep_time()
    assert len(workspace.unsaved) == 1 and not workspace.warnings
    workspace.save()
    assert b"homes.*" not in file.read_bytes()


@pytest.mark.parametrize("subject", FILES)
def test_a_save_that_meets_a_missing_file_loses_no_removal(server, opened, subject):
    workspace, file = opened(server), server / FILES[subject]
    unset(workspace, subject)
    file.rename(server / "uploading")
    if subject == "group:helper":
        with pytest.raises(ConflictError):
            workspace.save()
    else:
        assert not workspace.save().applied
    (server / "uploading").rename(file)
    workspace.reload(None)
    assert workspace.save().applied and b"homes.*" not in file.read_bytes()


def test_an_edit_leaves_with_a_message_once_the_store_lastingly_agrees(server, opened, clock):
    workspace = opened(server)
    unset(workspace, "group:helper")
    (server / FILES["group:helper"]).write_text("name: helper\npermissions:\n- kit.a\n")
    workspace.reload(None)
    assert workspace.unsaved and not workspace.keep_time()
    clock.now += agreement.LASTING_SECONDS
    assert workspace.keep_time() and not workspace.unsaved
    assert workspace.warnings == ["No longer unsaved, since the store now says the same: Unset homes.* on helper."]


@pytest.mark.parametrize("renames", [False, True])
def test_a_restored_edit_does_not_quietly_bring_back_a_deleted_group(server, opened, renames):
    first = opened(server)
    grant = Editor(first.engine, "group:helper").set_permission("fly", True)
    first.stage(*(groups.rename_group(first.engine, "group:helper", "mod") if renames else grant)[:2])
    first.close()
    (server / FILES["group:helper"]).unlink()
    second = opened(server)
    assert second.restore_unsaved() and "group:helper has been deleted since" in second.warnings[0]
    with pytest.raises(ConflictError, match="deleted since"):
        second.save()
    assert not (server / FILES["group:helper"]).exists()


def test_edits_stay_with_their_store_when_the_config_names_another(server, opened):
    lay_out(server, {f"{LUCKPERMS}/json-storage/groups/default.json": "{}"})
    workspace, config = opened(server), server / LUCKPERMS / "config.yml"
    workspace.restore_unsaved()
    workspace.stage(*Editor(workspace.engine, "group:default").set_permission("*", True)[:2])
    config.write_text("storage-method: json\n")
    workspace.reload(None)
    assert not workspace.unsaved and "names another store" in workspace.warnings[0]
    assert opened(server).restore_unsaved() == 0
    config.write_text("storage-method: yaml\n")
    workspace.reload(None)
    assert value(workspace, "default", "a.b") is True


def test_a_bulk_edit_is_one_edit_also_after_a_restart(server, opened):
    first = opened(server)
    rename = groups.rename_group(first.engine, "group:helper", "mod")
    first.stage(*rename[:2])
    first.stage(*Editor(first.engine, "group:default").set_permission("fly", True)[:2])
    first.close()
    second = opened(server)
    assert second.restore_unsaved() == len(first.unsaved) > 5
    assert [edit.label for edit in second.unsaved_edits] == [rename.label, "Grant fly on default"]
    assert [second.undo(), second.undo(), second.undo()] == ["Grant fly on default", rename.label, None]


def test_renaming_there_and_back_leaves_nothing(server, opened):
    workspace = opened(server)
    for old, new in (("helper", "mod"), ("mod", "helper")):
        workspace.stage(*groups.rename_group(workspace.engine, f"group:{old}", new)[:2])
    assert workspace.unsaved_edits == ()


@pytest.mark.parametrize("parents", ["[{}, b]", "[group:{}, b]", "['group:{}']", '\n- "{}"', "\n- group:{}"])
def test_a_renamed_parent_keeps_its_spelling(tmp_path, run, parents):
    own_format(tmp_path, group_a="", group_b="", user_u=f"parents: {parents.format('a')}\n")
    run("group", "rename", "a", "c", "-d", tmp_path)
    assert (tmp_path / "subjects/user/u.yml").read_text() == f"parents: {parents.format('c')}\n"


def test_a_restored_rename_keeps_the_order_of_parents(tmp_path, opened):
    first = opened(own_format(tmp_path, group_a="", group_b="", user_u="parents:\n  - a\n  - b\n"))
    first.stage(*groups.rename_group(first.engine, "group:a", "c")[:2])
    first.close()
    second = opened(tmp_path)
    second.restore_unsaved()
    second.save()
    assert (tmp_path / "subjects/user/u.yml").read_text() == "parents:\n  - c\n  - b\n"
