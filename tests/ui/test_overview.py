"""The page that the explorer opens on, and the pages that it leads to."""

import time
from hashlib import md5
from uuid import UUID

from permtui.insight.lint import survey
from permtui.model.errors import DataError
from permtui.workspace import following
from tests.support.explorer import explorer
from tests.support.files import KIT, LUCKPERMS, STORE, contents, lay_out, paper_server

SMALL = (80, 24)


def line_with(ui, *parts):
    return next(line for line in ui.lines if all(part in line for part in parts))


async def test_the_paper_demo_goes_from_launch_to_a_saved_fix_in_six_keys_at_most():
    keys = ["enter", "f", "enter", "s", "enter"]
    async with explorer(demo="paper", size=SMALL) as ui:
        await ui.sees("3 new denials")
        root = ui.view.workspace.source.root
        before = contents(root)
        for key in keys:
            await ui.press(key)
        await ui.sees("✓ /tp")
        await ui.until(lambda: not ui.view.workspace.unsaved)
        (saved,) = (text for name, text in contents(root).items() if text != before[name])
        assert b"essentials.tp" in saved
        assert "2 new denials" in ui.lines[0]
    assert len(keys) <= 6


async def test_it_opens_on_the_ranks_denials_expiries_and_problems_and_each_row_leads_somewhere():
    async with explorer(demo="paper", size=SMALL) as ui:
        await ui.sees("Refused lately (3)")
        assert line_with(ui, "└ helper").split("││")[1].split()[1:7] == ["helper", "[Helper]", "50", "1", "staff", "1"]
        assert ui.view.why.region.height == 2
        await ui.press("enter", "enter")
        assert ui.view.record.name == "Mira" and "Why ─ /tp" in ui.text and "needs world=world" in ui.text
        await ui.press("backspace", "down", "down", "down")
        assert ui.view.state.permission == ""
        assert line_with(ui, "Mira", "essentials.fly", "in 2 days")
        await ui.press("enter")
        assert ui.view.detail.selection.entry.key == "essentials.fly"
        await ui.press("backspace", "down", "enter")
        assert "mend it" in ui.text and len(ui.app.screen_stack) == 2
        await ui.press("q")
        assert ui.app.is_running and ui.app.screen is ui.view
        await ui.press("home", "down", "enter")
        assert ui.view.state.subject == "group:resident"


async def test_many_ranks_leave_room_for_the_problems_and_unfold(tmp_path):
    groups = {f"rank{n:02}": f"permissions:\n- weight.{n}\n" for n in range(1, 40)}
    paper_server(tmp_path, default="permissions:\n- lamp.use: false\n", **groups)
    async with explorer(tmp_path, size=SMALL) as ui:
        assert "Problems (1)" in ui.text and line_with(ui, "… and", "more")
        assert [line[1:12].strip() for line in ui.lines[4:6]] == ["rank39", "rank38"]
        await ui.press("enter", "end", "up", "enter")
        assert "… and" not in ui.words and len(ui.view.detail.page.rows) > 40


async def test_a_players_page_gives_their_standing():
    async with explorer(demo="paper", subject="Mira") as ui:
        await ui.sees("Commands  /tp")
        for fact in (
            "[Helper] [Resident] Mira · not op",
            "staff: helper, 1 of 2",
            "mines, survival · last saved 3 min ago",
            "lp verbose on Mira",
            "in 2 days",
        ):
            assert fact in ui.text


async def test_members_show_contexts_and_expiry_and_the_expired_are_not_current(tmp_path):
    now = int(time.time())
    kit = f"name: Kit\nparents:\n- vip:\n    expiry: {now - 7200}\n"
    pip = f"parents:\n- vip:\n    expiry: {now + 3 * 86400}\n    context:\n      world: mines\n"
    paper_server(tmp_path, pip=pip, more={f"{STORE}/users/{KIT}.yml": kit}, vip="name: vip\n")
    async with explorer(tmp_path, subject="vip") as ui:
        await ui.press("3")
        assert line_with(ui, "Pip", "world=mines", "in 3 days")
        assert "Direct members  1 player" in ui.text and "since it ran out: Kit 2 hours ago" in ui.text
        assert [member.record.name for member in ui.view.detail.members.items] == ["Pip"]


async def test_the_record_that_the_server_does_not_use_is_marked_in_the_tree(tmp_path):
    twin = UUID(bytes=md5(b"OfflinePlayer:Pip").digest(), version=3)
    more = {f"{STORE}/users/{twin}.yml": "name: Pip\n", "server.properties": "online-mode=true\n"}
    async with explorer(paper_server(tmp_path, more=more)) as ui:
        assert sorted(line[1:19].strip() for line in ui.lines if "Pip" in line[:20]) == ["Pip", "Pip (unused offl"]


async def test_the_transient_column_comes_with_a_what_if(tmp_path):
    async with explorer(paper_server(tmp_path), subject="pip", permission="lamp.use") as ui:
        assert "Transient" not in ui.text and "persistent" not in ui.text
        await ui.press("t", "down", "enter", "g")
        assert "Transient" in ui.text and line_with(ui, "Pip", "transient", "lamp.use", "decides")


async def test_a_problem_that_an_unsaved_edit_mends_shows_as_mended(lakeside):
    async with explorer(lakeside, subject="default", permission="warps.admin.delete") as ui:
        await ui.press("d")
        await ui.sees("1 mended")
        assert "serious" not in ui.lines[0] and "is mended, and not saved yet" in ui.text
        await ui.press("escape")
        assert "! problems" in ui.lines[-1]


async def test_a_background_failure_stays_in_sight_until_the_work_succeeds(tmp_path, monkeypatch):
    def fail(*_):
        raise DataError("The disk is on fire.")

    with monkeypatch.context() as patch:
        patch.setattr(survey, "survey", fail)
        async with explorer(paper_server(tmp_path)) as ui:
            await ui.watching()
            await ui.press("x", "escape")
            assert "1 failure!" in ui.lines[0] and "cannot be checked. The disk is on fire." in ui.text
            patch.undo()
            lay_out(tmp_path, {f"{STORE}/groups/vip.yml": "name: vip\n"})
            await ui.until(lambda: "1 failure" not in ui.lines[0] and "on fire" not in ui.text)


async def test_the_header_warns_when_following_fails(tmp_path, monkeypatch):
    def fail(*_):
        raise OSError("no more descriptors")

    monkeypatch.setattr(following, "follow", fail)
    async with explorer(paper_server(tmp_path)) as ui:
        await ui.sees("no more descriptors")
        assert "out of date" in ui.lines[0]


async def test_a_notice_outlasts_the_next_key(tmp_path):
    async with explorer(paper_server(tmp_path), subject="pip") as ui:
        ui.view.workspace.warnings.append("The server reverted a save.")
        await ui.sees("The server reverted a save.")
        await ui.press("tab")
        assert "1 notice" in ui.lines[0]
        await ui.press("0")
        assert "Notices (1)" in ui.text and "reverted a save" in ui.text and "1 notice" not in ui.lines[0]


async def test_a_server_that_does_not_open_leaves_the_others_to_choose(tmp_path):
    lay_out(tmp_path / "a", {f"{LUCKPERMS}/config.yml": "storage-method: mongodb\n"})
    paper_server(tmp_path / "b")
    async with explorer(tmp_path) as ui:
        await ui.press("enter")
        await ui.until(lambda: "mongodb" in ui.app.screen.notice.text.lower())
        await ui.press("down", "enter")
        await ui.sees("Players (1)")
