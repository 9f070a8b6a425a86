"""A rename, a clone or a move must not undo what someone else has done to its source meanwhile."""

import pytest

from permtui.editing import groups, many, tracks
from permtui.editing.editor import Editor
from permtui.model.subjects import HeldEntry
from permtui.workspace.records import agreement
from permtui.workspace.review import CautionKind, commit, review_unsaved
from permtui.workspace.saving.saver import ConflictError
from tests.support import stores
from tests.support.files import KIT, value
from tests.support.game_server import GameServer

CHIEF = "group:chief"


def gate(engine):
    return [HeldEntry(CHIEF, entry) for entry in engine.data.record(CHIEF).persistent if entry.key == "gate.*"]


EDITS = {
    "rename": lambda engine: groups.rename_group(engine, CHIEF, "boss"),
    "clone": lambda engine: groups.clone_group(engine, CHIEF, "boss"),
    "move": lambda engine: many.copy_entries(engine, gate(engine), f"user:{KIT}", move=True),
    "new contexts": lambda engine: many.set_contexts(engine, gate(engine), (("world", "end"),)),
    "track rename": lambda engine: tracks.rename_track(engine.data, "ladder", "steps"),
}


def stage(workspace, edit):
    workspace.stage(edit.label, edit.changes)


@pytest.mark.parametrize("method", ["yaml", "sqlite"])
@pytest.mark.parametrize(
    ("edit", "rival"),
    [
        *((edit, "unset chief gate.*") for edit in ("rename", "clone", "move", "new contexts")),
        *((edit, "deny chief gate.*") for edit in ("rename", "clone", "move")),
        *((edit, "deny chief gate.shut") for edit in ("rename", "clone")),
        ("rename", "parent remove Pip chief"),
        ("rename", "parent add Kit chief"),
        ("rename", "deny Kit group.chief"),
        ("track rename", "track delete ladder"),
    ],
)
def test_a_rival_stops_the_save_and_only_force_overrules_that(tmp_path, opened, run, method, edit, rival):
    workspace = opened(stores.build(method, tmp_path, None).location)
    stage(workspace, EDITS[edit](workspace.engine))
    review = review_unsaved(workspace)
    assert run(*rival.split(), "-d", tmp_path).status == 0
    with pytest.raises(ConflictError):
        commit(workspace, review, review.cautions)
    workspace.reload(None)
    assert [c.needs_force for c in review_unsaved(workspace).cautions if c.kind is CautionKind.CONFLICT] == [True]


@pytest.mark.parametrize("edit", ["rename", "clone", "move"])
def test_it_is_still_found_after_a_while_and_a_restart(tmp_path, opened, run, monkeypatch, edit):
    monkeypatch.setattr(agreement, "LASTING_SECONDS", 0)
    first = opened(stores.build("sqlite", tmp_path, None).location)
    stage(first, EDITS[edit](first.engine))
    run("unset", "chief", "gate.*", "-d", tmp_path)
    first.reload(None)
    first.keep_time()
    first.close()
    second = opened(tmp_path)
    second.restore_unsaved()
    with pytest.raises(ConflictError):
        second.save()


def test_it_is_found_before_any_command_is_sent(tmp_path, opened):
    with GameServer(tmp_path) as server:
        workspace = opened(server.start().with_rcon().root)
        stage(workspace, EDITS["rename"](workspace.engine))
        review = review_unsaved(workspace)
        server.execute("lp group chief permission unset gate.*")
        with pytest.raises(ConflictError):
            commit(workspace, review, review.cautions)
        assert len(server.lines) == 1


def test_the_admins_own_edits_and_changes_elsewhere_are_no_conflict(tmp_path, opened, run):
    workspace = opened(stores.build("yaml", tmp_path, None).location)
    stage(workspace, Editor(workspace.engine, CHIEF).set_permission("kite.fly", True))
    stage(workspace, EDITS["clone"](workspace.engine))
    stage(workspace, Editor(workspace.engine, CHIEF).unset_permission("gate.*"))
    stage(workspace, groups.rename_group(workspace.engine, "group:boss", "lord"))
    run("deny", "default", "kite.dig", "-d", tmp_path)
    workspace.save()
    assert value(workspace, "lord", "kite.fly") is value(workspace, "lord", "gate.shut") is True


def test_undoing_a_rename_does_not_bring_back_a_revoked_node(tmp_path, run):
    stores.build("yaml", tmp_path, None)
    run("group", "rename", "chief", "boss", "-d", tmp_path)
    boss = next(tmp_path.rglob("boss.yml"))
    boss.write_text("".join(line for line in boss.read_text().splitlines(True) if "gate.*" not in line))
    assert run("undo", "-d", tmp_path).status == 2
