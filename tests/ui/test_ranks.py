"""Marked rows, pasted lists, ranks, tracks and groups in the explorer."""

from textual import events

from permtui.ui.actions import staging
from tests.support.explorer import explorer
from tests.support.files import contents
from tests.support.ranks import held, ranked_server, track

CAMPS = {
    "plugins/Camps.jar!plugin.yml": "name: Camps\ncommands:\n  camp: {permission: camps.go}\n  tent: {}\n  horn: {}\n"
    "permissions:\n  camps.tent: {default: false}\n  camps.other: {default: false}\n"
}


def own(ui, name):
    return held(ui.view.workspace.data, name)


def edits(ui):
    return [edit.label for edit in ui.view.workspace.edits]


async def paste(ui, text):
    ui.app.post_message(events.Paste(text))
    await ui.pilot.pause()
    await ui.settle()


async def test_marked_entries_are_moved_flipped_and_placed_each_as_one_edit(tmp_path):
    async with explorer(ranked_server(tmp_path), subject="member") as ui:
        await ui.press("tab", "down", "space", "down", "full_stop", "v", *"mod", "enter")
        assert own(ui, "member") == ["group.default", "weight.10"]
        assert edits(ui) == ["Move 3 permissions from member to mod"] and "1 unsaved" in ui.lines[0]
        await ui.press("u", "home", "down", "space", "space", "b", "f")
        assert own(ui, "member")[:2] == ["-Homes.Set", "-shop.sell"]
        await ui.press("home", "down", "space", "space", "b", "c", *"world=end", "enter")
        assert own(ui, "member")[:2] == ["-Homes.Set world=end", "-shop.sell world=end"]
        await ui.press("ctrl+a", "x")
        assert own(ui, "member") == []
        await ui.press("u", "u", "u")
        assert not edits(ui)


async def test_a_removed_or_implied_entry_takes_no_mark(tmp_path):
    async with explorer(ranked_server(tmp_path, pip="permissions: [a.one, a.two, a.three]\n"), subject="Pip") as ui:
        await ui.press("tab", "down", "x", "ctrl+a")
        assert "automatic" in ui.text and "removed" in ui.text and "2 marked" in ui.text


async def test_a_pasted_list_is_taken_whole_on_the_page_and_in_the_form(tmp_path):
    async with explorer(ranked_server(tmp_path), subject="mod") as ui:
        await paste(ui, "- a.one\r\n- a.two # why\r\n")
        await ui.press("enter", "a", "tab", "f", "shift+tab")
        await paste(ui, "b.one\nb.two:\n  value: false\n")
        assert 'Line 2: "b.two:" is more than a permission' in ui.words
        await paste(ui, "b.one\nb.two\n")
        await ui.press("enter")
        assert own(ui, "mod")[:4] == ["-b.one", "-b.two", "a.one", "a.two"]
        assert edits(ui) == ["Grant 2 permissions on mod", "Deny 2 permissions on mod"]


async def test_the_form_takes_a_command_shows_a_guess_and_offers_a_plugins_nodes(tmp_path):
    async with explorer(ranked_server(tmp_path, more=CAMPS), (80, 24), subject="mod") as ui:
        await ui.press("a", *"/ca", "right", "enter", "a", *"/tent")
        assert "likely needs camps.tent" in ui.text
        await ui.press("enter", "a", *"/horn", "enter")
        assert len(edits(ui)) == 2
        await ui.press("down", "down", "enter")
        assert own(ui, "mod")[:3] == ["camps.go", "camps.other", "camps.tent"]
        await paste(ui, "/camp\n/plugins\n/tent\n/version\n")
        assert "4 commands are taken as their nodes. Only likely: camps.tent." in ui.text


async def test_g_and_x_act_on_the_command_that_is_asked(tmp_path):
    async with explorer(ranked_server(tmp_path, more=CAMPS), subject="Pip", permission="/tent") as ui:
        await ui.press("g")
        assert "camps.tent" in own(ui, "Pip") and "likely" in ui.view.notice.text
        await ui.press("x")
        assert own(ui, "Pip") == ["group.member"]


async def test_promotion_asks_for_the_track_only_where_it_is_in_doubt(tmp_path):
    async with explorer(ranked_server(tmp_path, more=track("staff", "vip", "mod")), subject="Pip") as ui:
        await ui.press("+")
        assert own(ui, "Pip") == ["group.vip"]
        await ui.press("+")
        assert "1  Promote Pip from vip to mod on the track staff" in ui.words and "top of the track ranks" in ui.words
        await ui.press("1", "-")
        assert own(ui, "Pip") == ["group.vip"]
        await ui.press("O", *"member", "enter", "t", "down", "enter", "+")
        assert own(ui, "Pip") == ["group.member"] and "cannot be a what-if" in ui.view.notice.text


async def test_marked_members_are_given_a_group_and_lose_their_own(tmp_path):
    async with explorer(ranked_server(tmp_path, pip="parents:\n- vip\n"), subject="vip") as ui:
        await ui.press("3")
        ui.view.focus_on(ui.view.detail.members)
        await ui.press("end", "shift+up", "p", *"mod", "enter", "end", "shift+up", "x", "enter")
        assert own(ui, "Pip") == own(ui, "Kit") == ["group.mod"]
        assert len(edits(ui)) == 2


async def test_tracks_are_made_reordered_renamed_and_deleted(tmp_path):
    async with explorer(ranked_server(tmp_path)) as ui:
        await ui.press("L", "n", *"staff", "tab", *"mod", "enter", "a", *"vip", "enter", "K")
        assert ui.view.workspace.data.tracks["staff"] == ("vip", "mod")
        await ui.press("x", "escape", "R", *"crew", "enter")
        assert ui.view.workspace.data.tracks["crew"] == ("mod",) and ui.view.track == "crew"
        await ui.press("X", "enter")
        assert list(ui.view.workspace.data.tracks) == ["ranks"]


async def test_groups_are_made_cloned_and_deleted_and_a_player_is_added(tmp_path, opened):
    async with explorer(ranked_server(tmp_path, more={"server.properties": "online-mode=false\n"})) as ui:
        await ui.press("n", *"aide", "tab", *"Aide", "enter", "C", *"twin", "enter")
        await ui.press("n", "ctrl+n", *"Ash", "tab", "tab", *"twin", "enter")
        ui.view.go_to("group:twin")
        await ui.press("X", *"vip", "enter", "s", "enter")
    data = opened(tmp_path).data
    assert (held(data, "aide"), held(data, "Ash"), data.find("group:twin")) == (
        ["displayname.Aide"],
        ["group.vip"],
        None,
    )


async def test_a_player_who_is_added_and_deleted_again_leaves_nothing_to_save(tmp_path):
    async with explorer(ranked_server(tmp_path, more={"server.properties": "online-mode=false\n"})) as ui:
        await ui.press("n", "ctrl+n", *"Ash", "tab", "tab", *"vip", "enter", "X", "enter")
        assert "Delete all that is stored for Ash" in ui.view.notice.text and not edits(ui)


async def test_on_a_large_server_a_rename_and_a_purge_are_made_in_the_background(tmp_path, monkeypatch):
    monkeypatch.setattr(staging, "_FEW_SUBJECTS", 0)
    monkeypatch.setattr(staging, "_FEW_CHANGES", 0)
    before = contents(ranked_server(tmp_path))
    async with explorer(tmp_path, subject="vip") as ui:
        await ui.press("R", *"mod")
        assert "mod already exists" in ui.words
        await ui.press("s", "enter")
        assert ui.view.state.subject == "group:mods" and own(ui, "Kit") == ["group.mods"]
        await ui.press("ctrl+x", *"shop", "enter")
        assert edits(ui) == [
            "Rename vip to mods, for mod and Kit",
            "Purge shop: 3 entries from default, member and mods",
        ]
        assert contents(tmp_path) == before


async def test_a_rename_that_would_change_an_answer_asks_again(tmp_path):
    groups = {"artist": "permissions:\n- a.b\n", "builder": "permissions:\n- a.b:\n    value: false\n"}
    config, pip = "primary-group-calculation: parents-by-weight\n", "parents:\n- artist\n- builder\n"
    async with explorer(ranked_server(tmp_path, config, pip, **groups), subject="artist") as ui:
        await ui.press("R", *"cook", "enter")
        assert "a.b would go from true to false" in ui.words and not edits(ui)
        await ui.press("enter")
        assert own(ui, "Pip") == ["group.builder", "group.cook"]
