from textual import events

from permtui.workspace.review import Caution, CautionKind, review_unsaved
from tests.support.explorer import explorer
from tests.support.ranks import ranked_server


async def type_together(ui, *keys):
    for key in [events.Key(key, key if len(key) == 1 else None) for key in keys]:
        ui.app.post_message(key)
    await ui.until(lambda: ui.app.key_order.idle)
    await ui.pilot.pause()
    await ui.settle()


async def test_an_enter_typed_with_the_key_has_seen_no_caution(harbor):
    async with explorer(harbor, subject="erin", permission="homes.set") as ui:
        await ui.press("P", "d")
        await type_together(ui, "s", "enter")
        assert ui.view.workspace.unsaved and ui.app.screen.review.cautions
        await ui.press("enter")
        assert not ui.view.workspace.unsaved


async def test_an_enter_typed_ahead_saves_an_edit_with_no_caution(harbor):
    async with explorer(harbor, subject="erin", permission="lamp.use") as ui:
        await ui.press("g")
        await type_together(ui, "s", "enter")
        await ui.until(lambda: not ui.view.workspace.unsaved)
        assert ui.view.workspace.stored.data.record("user:erin").persistent[-1].key == "lamp.use"


async def test_an_undo_shows_its_impact_and_the_pin_that_it_breaks(harbor):
    async with explorer(harbor, subject="erin", permission="lamp.use") as ui:
        await ui.press("g", "s", "enter", "P", "U")
        assert [caution.kind for caution in ui.app.screen.review.cautions] == ["pin"]
        assert "Erin loses lamp.use" in ui.words


async def test_what_an_edit_warned_of_is_a_caution_until_the_edit_loses_a_change(tmp_path):
    async with explorer(ranked_server(tmp_path)) as ui:
        ui.app.post_message(events.Paste("lp group vip meta setprefix 5 Big Boss\nlp group mod permission set a"))
        await ui.until(lambda: ui.view.workspace.unsaved)
        await type_together(ui, "s", "enter")
        assert ["server=Boss" in caution.text for caution in ui.app.screen.review.cautions] == [True]
        await ui.press("escape")
        workspace = ui.view.workspace
        workspace.drop("the prefix", [change for change in workspace.unsaved if change.subject == "group:vip"])
        assert not review_unsaved(workspace).cautions


async def test_taking_back_a_new_group_leaves_its_page(tmp_path, run):
    run("group", "create", "new", "-d", ranked_server(tmp_path))
    async with explorer(tmp_path, subject="new") as ui:
        await ui.press("U", "enter")
        await ui.until(lambda: not ui.view.state.subject)
        assert ui.view.workspace.data.find("group:new") is None


async def test_a_caution_that_needs_force_is_never_below_the_fold(tmp_path):
    async with explorer(ranked_server(tmp_path), subject="Pip", permission="a.b") as ui:
        await ui.press("g", "s")
        dialog, many = ui.app.screen, [Caution(CautionKind.EDIT, f"Slip {number}.") for number in range(60)]
        dialog.review = dialog.review._replace(cautions=[*many, Caution(CautionKind.STORE, "It may run.", True)])
        dialog.redraw(top=0)
        await ui.settle()
        assert "It may run." in ui.words
