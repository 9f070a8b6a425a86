from contextlib import asynccontextmanager

from textual import events

from permtui.model.permissions import plugin_of
from permtui.present.columns import Column
from permtui.present.lines import say
from permtui.ui.actions import picking
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.table_dialog import TableDialog
from permtui.ui.widgets.columns import share_out
from permtui.ui.widgets.table import Table
from tests.support.explorer import explorer

NODES = ["warps.use", "chat.colour", "warps.set", "chat.links", "fly"]


class Nodes(TableDialog):
    def __init__(self, nodes, typing):
        columns = [Column("node", str), Column("length", lambda node: str(len(node)), key=len, right=True)]
        super().__init__("Nodes", Table(columns, "node", plugin=plugin_of, stands_for=str), typing)
        self.nodes, self.taken = nodes, []

    def on_mount(self):
        self.fill(lambda _: self.nodes)

    def choices(self, node):
        return [Choice("Enter", "take", lambda: self.taken.append(node))]

    def about(self, node):
        return [say(f"About {node}.")]


@asynccontextmanager
async def listing(nodes=NODES, typing=False):
    async with explorer(demo="sponge", size=(80, 24)) as ui:
        await ui.app.push_screen(dialog := Nodes(nodes, typing))
        await ui.settle()
        yield ui, dialog.table


async def test_a_table_that_waits_for_its_items_neither_sorts_the_old_ones_nor_says_there_are_none():
    async with listing() as (ui, table):
        table.wait()
        await ui.press(">", "slash", *"warps", "enter")
        assert (table.is_loaded, table.shown) == (False, [])
        table.load(NODES)
        assert table.shown == ["warps.set", "warps.use"]


async def test_filters_and_counts_and_escape_clears_before_it_closes():
    async with listing() as (ui, table):
        assert "5 nodes" in ui.text
        await ui.press("slash", *"warps q", "backspace", *"set", "enter")
        assert (table.shown, ui.app.screen.taken) == (["warps.set"], [])
        assert "1 of 5 nodes" in ui.text
        assert "About warps.set." in ui.text
        await ui.press("escape")
        assert (table.shown, table.current) == (NODES, "warps.set")
        await ui.press("escape")
        assert ui.app.screen is ui.view


async def test_sorts_by_each_column_in_turn_and_in_reverse():
    async with listing() as (ui, table):
        await ui.press(">")
        assert table.shown == sorted(NODES)
        await ui.press(">", "<")
        assert table.shown[0] == "chat.colour"
        assert "length↑" in ui.text
        await ui.press(">")
        assert table.shown == NODES


async def test_folds_by_plugin_and_marks_a_whole_fold():
    async with listing() as (ui, table):
        await ui.press("B", "space")
        assert "▸ chat (2, 2 marked)" in ui.text
        assert "warps.use" not in ui.words
        await ui.press("down", "right", "down")
        assert table.current == "warps.use"
        assert picking.listed_subjects(ui.view) == ["chat.colour", "chat.links"]


async def test_marks_ranges_and_keeps_marks_and_cursor_over_a_reload():
    async with listing() as (ui, table):
        assert picking.listed_subjects(ui.view) == ["warps.use"]
        await ui.press("space", "down", ".")
        assert table.chosen == NODES[:3]
        table.load(["new", *NODES[1:][::-1]])
        assert (table.chosen, table.current) == (["warps.set", "chat.colour"], "warps.set")
        await ui.press("ctrl+a")
        assert "5 marked" in ui.text
        await ui.press("escape", "shift+down")
        assert len(table.chosen) == 2


async def test_a_long_list_that_opens_on_its_filter():
    async with listing([f"plugin{n % 50}.node{n}" for n in range(50_000)], typing=True) as (ui, table):
        await ui.press(*"node4999", "down", "<", "enter")
        assert "11 of 50,000 nodes" in ui.text
        assert ui.app.screen.taken == [max(table.shown)]


async def test_q_closes_only_the_dialog():
    async with listing() as (ui, _):
        await ui.press("q")
        assert ui.app.is_running
        assert ui.app.screen is ui.view


async def test_a_field_takes_a_pasted_list_whole_or_says_that_it_cannot():
    async with explorer(demo="sponge") as ui:
        await ui.press("c")
        ui.app.post_message(events.Paste("# where\n- world=end\r\n\n- 'team=red'  # ours\n"))
        await ui.until(lambda: ui.view.why.contexts.value == "world=end team=red")
        await ui.press("escape", "slash")
        ui.app.post_message(events.Paste("a.b\nc.d"))
        await ui.sees("only the first of the 2")


def test_the_widest_column_is_cut_and_ranked_ones_go():
    columns = [Column("a", str), Column("b", str), Column("c", str, rank=1)]
    assert share_out(columns, [50, 5, 10], 80) == [50, 5, 10]
    assert share_out(columns, [50, 5, 10], 60) == [41, 5, 10]
    assert share_out(columns, [50, 5, 10], 28) == [21, 5, 0]
