"""A name with two records."""

import json

import pytest

from permtui.model.accounts import offline_id
from permtui.model.errors import UnknownSubjectError
from permtui.model.lookup import namesakes, resolve_subject
from tests.support.files import KIT, PIP, STORE, lay_out, paper_server

ONLINE, OFFLINE = f"user:{PIP}", "user:7949cdae-78e9-3cfd-a603-9fc4ae82a488"
PROXIED = {"spigot.yml": "settings: {bungeecord: true}\n"}


def recent(*subjects):
    return {"usercache.json": json.dumps([{"name": "Pip", "uuid": subject[5:]} for subject in subjects])}


def mode(is_online):
    return {"server.properties": f"online-mode={str(is_online).lower()}\n"}


def twins(root, more):
    twin = {f"{STORE}/users/{OFFLINE[5:]}.yml": "name: Pip\nparents: [default]\n"}
    return paper_server(root, more=twin | more, default="permissions: [kite.fly]\n")


def loaded(workspace):
    workspace.load_players(lambda *_: None)
    workspace.reload()
    return workspace


def test_the_offline_id_follows_from_the_name():
    assert offline_id("Pip") == OFFLINE != offline_id("pip")


@pytest.mark.parametrize("all_read", [False, True])
@pytest.mark.parametrize(
    ("more", "live", "other", "title"),
    [
        (mode(True), ONLINE, OFFLINE, "user:Pip (unused offline UUID)"),
        (mode(True) | recent(OFFLINE), ONLINE, OFFLINE, "user:Pip (unused offline UUID)"),
        (mode(False) | recent(OFFLINE, ONLINE), OFFLINE, ONLINE, "user:Pip (unused Mojang UUID)"),
        (mode(False) | PROXIED | recent(ONLINE), ONLINE, OFFLINE, "user:Pip (unused offline UUID)"),
    ],
)
def test_the_live_record_answers_and_the_other_is_marked(tmp_path, opened, all_read, more, live, other, title):
    workspace = opened(twins(tmp_path, more))
    data = (loaded(workspace) if all_read else workspace).data
    assert resolve_subject(data, "pip") == live and namesakes(data, live) == [other]
    assert [data.record(subject).title for subject in (live, other)] == ["user:Pip", title]
    assert resolve_subject(data, title) == other


def test_where_the_files_do_not_tell_neither_is_chosen(tmp_path, opened):
    data = opened(twins(tmp_path, {})).data
    with pytest.raises(UnknownSubjectError, match=r"\(online\) or user:\S+ \(offline\)"):
        resolve_subject(data, "pip")
    assert resolve_subject(data, "Pip (offline)") == resolve_subject(data, "Pip (unused offline UUID)") == OFFLINE


def test_in_offline_mode_the_capitals_pick_the_player(tmp_path, opened):
    loud = offline_id("PIP")
    data = opened(twins(tmp_path, mode(False) | {f"{STORE}/users/{loud[5:]}.yml": "name: PIP\n"})).data
    assert [resolve_subject(data, name) for name in ("Pip", "user:PIP")] == [OFFLINE, loud]
    with pytest.raises(UnknownSubjectError, match="could be"):
        resolve_subject(data, "pip")


def test_a_name_that_has_changed_hands(tmp_path, opened):
    data = opened(paper_server(tmp_path, more=mode(True) | recent(f"user:{KIT}"))).data
    assert (
        data.record(ONLINE).title == "user:Pip (unused former UUID)"
        and resolve_subject(loaded(opened(tmp_path)).data, "pip") != ONLINE
    )


def test_a_lone_record_of_the_other_kind_is_answered_with_a_warning(tmp_path, run):
    done = run("check", "pip", "a", "-d", paper_server(tmp_path, more=mode(False)))
    assert "This is Pip's online record" in done.out


def test_lists_show_the_mark(tmp_path, run):
    assert "user:Pip (unused offline UUID)" in run("who-can", "kite.fly", "-d", twins(tmp_path, mode(True))).out


def test_marks_follow_the_servers_files(tmp_path, opened):
    workspace = loaded(opened(twins(tmp_path, PROXIED | mode(False) | recent(ONLINE))))

    def marks_after(files):
        lay_out(tmp_path, files)
        workspace.reload([tmp_path / name for name in files])
        return [workspace.data.record(subject).mark for subject in (ONLINE, OFFLINE)]

    assert marks_after(recent(OFFLINE)) == ["online", ""]
    assert marks_after(mode(True) | {"spigot.yml": "settings: {}\n"}) == ["", "offline"]


def test_a_name_that_only_the_log_knows(tmp_path, opened):
    workspace = loaded(opened(paper_server(tmp_path)))
    workspace.source.learn_name(f"user:{KIT}", "Kit")
    workspace.reload()
    assert resolve_subject(workspace.data, "kit") == f"user:{KIT}"
