import logging

import pytest

import permtui
from permtui.editing.editor import Editor
from permtui.model.errors import SaveError
from permtui.workspace.review import (
    CautionKind,
    UnseenCautionError,
    commit,
    review_edit,
    review_undo,
    review_unsaved,
)
from permtui.workspace.saving.saver import ConflictError
from tests.support.files import STORE, paper_server

PINNED = "- subject: group:default\n  permission: lamp.use\n  expect: granted\n"


def kinds(review):
    return [caution.kind for caution in review.cautions]


def grant(workspace, node, value=True):
    return Editor(workspace.engine, "group:default").set_permission(node, value)


def test_nothing_is_saved_with_a_caution_unseen(tmp_path, opened):
    workspace = opened(paper_server(tmp_path))
    review = review_edit(workspace, grant(workspace, "luckperms.editor"))
    assert kinds(review) == [CautionKind.POWER]
    with pytest.raises(UnseenCautionError):
        commit(workspace, review, ())
    assert "luckperms.editor" not in (tmp_path / STORE / "groups/default.yml").read_text()
    commit(workspace, review, review.cautions)
    assert "luckperms.editor" in (tmp_path / STORE / "groups/default.yml").read_text()


def test_an_undo_has_the_cautions_and_the_impact_of_a_save(tmp_path, opened, run):
    run("grant", "group:default", "lamp.use", "-d", paper_server(tmp_path))
    workspace = opened(tmp_path)
    workspace.source.expectations_path.write_text(PINNED)
    workspace.reload(None)
    review = review_undo(workspace)
    assert kinds(review) == [CautionKind.PIN] and review.impact().nodes == 1
    assert [caution["kind"] for caution in run("undo", "--json", "-d", tmp_path).json["cautions"]] == ["pin"]


def test_only_a_conflict_that_was_seen_is_overwritten(tmp_path, opened, run):
    workspace = opened(paper_server(tmp_path))
    workspace.stage(*grant(workspace, "lamp.use")[:2])
    early = review_unsaved(workspace)
    run("deny", "group:default", "lamp.use", "-d", tmp_path)
    with pytest.raises(ConflictError):
        commit(workspace, early, early.cautions)
    review = review_unsaved(workspace)
    assert kinds(review) == [CautionKind.CONFLICT]
    with pytest.raises(ConflictError):
        commit(workspace, review, ())
    commit(workspace, review, review.cautions)
    assert run("check", "group:default", "lamp.use", "-d", tmp_path).status == 0


def test_an_edit_staged_after_the_review_is_not_saved_with_it(tmp_path, opened):
    workspace = opened(paper_server(tmp_path))
    workspace.stage(*grant(workspace, "lamp.use")[:2])
    review = review_unsaved(workspace)
    workspace.stage(*grant(workspace, "*")[:2])
    with pytest.raises(SaveError):
        commit(workspace, review, review.cautions)
    assert len(workspace.unsaved) == 2


def test_a_program_is_told_the_cautions_and_still_saves(tmp_path, caplog):
    service = permtui.load(paper_server(tmp_path))
    service.subject("group:default").persistent.set_permission("luckperms.editor", True)
    [caution] = service.cautions()
    service.save()
    assert caplog.record_tuples == [("permtui", logging.WARNING, caution)]
    assert permtui.load(tmp_path).subject("group:default").has_permission("luckperms.editor")
