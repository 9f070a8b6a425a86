"""Plugins in the tree, and the reports that any table gives."""

import csv

from permtui.support.user_folders import state_folder
from tests.cli.test_lists import crowd
from tests.cli.test_plugins import KITES
from tests.support.explorer import explorer
from tests.support.files import paper_server
from tests.support.jars import jar


def kites(root):
    jars = {"plugins/Kites.jar": jar(KITES), "plugins/Tails.jar": jar("name: Tails\ndepend: [Vault]\n")}
    return paper_server(root, more=jars, vip="parents: [default]\npermissions: [weight.5, kites.soar]\n")


def report(suffix):
    (path,) = state_folder().glob(f"report-*.{suffix}")
    return path.read_text().splitlines()


async def test_marked_rows_are_granted_to_a_rank_and_the_page_follows(tmp_path):
    kites(tmp_path)
    async with explorer(tmp_path, size=(80, 24)) as ui:
        await ui.press("slash", *"kit", "enter", "enter")
        assert ui.view.state.plugin == "Kites" and "Tails !" in " ".join(ui.text.split())
        await ui.press("d", "x")
        assert not ui.view.workspace.changes
        await ui.press("space", "space", "g", *"default", "enter")
        held = {entry.node for entry in ui.view.workspace.data.record("group:default").persistent}
        assert held == {"kites.reel", "kites.soar"}
        assert "/soar kites.soar default" in " ".join(ui.words.split())


async def test_enter_asks_why_for_the_lowest_rank_and_backspace_returns(tmp_path):
    kites(tmp_path)
    async with explorer(tmp_path) as ui:
        await ui.press("end", "enter", "down", "enter", "down", "enter")
        state = ui.view.state
        assert (state.subject, state.permission, ui.view.explanation.granted) == ("group:vip", "/soar", True)
        await ui.press("backspace")
        assert (state.plugin, state.permission, ui.view.cursor.label) == ("Kites", "", "/soar")


async def test_the_page_of_a_plugin_that_is_removed_gives_way_to_the_overview(tmp_path):
    kites(tmp_path)
    async with explorer(tmp_path) as ui:
        await ui.watching()
        await ui.press("slash", *"kit", "enter", "enter")
        (tmp_path / "plugins" / "Kites.jar").unlink()
        await ui.until(lambda: ui.view.state.overview)


async def test_a_template_is_granted_as_its_stem_on_sponge_data(harbor):
    async with explorer(harbor) as ui:
        await ui.press("slash", *"plugins:warps", "enter", "enter", "slash", *"<warp>", "enter")
        await ui.press("g", *"group:builder", "enter")
        assert [entry.node for change in ui.view.workspace.changes for entry in change.after] == ["warps.use"]


async def test_a_dialog_exports_what_its_filter_leaves(lakeside):
    async with explorer(lakeside, size=(80, 24)) as ui:
        await ui.press("A", "slash", *"mira", "enter", "Y", "c")
        assert [(row["power"], row["who"]) for row in csv.DictReader(report("csv"))] == [("permissions", "Mira")]
        assert ui.app.clipboard.splitlines() == report("csv")


async def test_the_matrix_exports_the_marked_rows_with_every_rank(lakeside):
    async with explorer(lakeside, size=(40, 24)) as ui:
        await ui.press("M", *"homes.", "enter", "space", "space", "Y", "m")
        assert [line.count(" | ") for line in report("md")] == [5] * 4


async def test_who_can_folds_a_crowd_and_a_filter_finds_one_of_it(tmp_path):
    crowd(tmp_path, 30, default="permissions: [kite.fly]\n")
    async with explorer(tmp_path, subject="Pip", permission="kite.fly") as ui:
        await ui.press("W")
        assert "Everyone but Player0" in ui.text and "Player7" not in ui.words
        await ui.press("slash", *"player7", "enter", "enter")
        assert ui.view.record.name == "Player7"


async def test_compare_with_another_world(lakeside):
    async with explorer(lakeside, subject="Mira", contexts="world=world") as ui:
        await ui.press("=", "tab", *"world=nether", "enter")
        assert [str(one.topic) for one in ui.app.screen.table.items] == ["essentials.tp", "homes.set"]
