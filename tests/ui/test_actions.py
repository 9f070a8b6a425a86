"""Actions in the why panel, on the Paper demo and the smallest terminal."""

from permtui.model.places import Point
from tests.support.explorer import explorer

SMALL = (80, 24)
REGIONS = "plugins/WorldGuard/worlds/mines/regions.yml"


async def ask_for_mira(ui, question):
    await ui.press("/", *"mira", "enter", "w", *question, "enter")


async def test_an_action_is_asked_where_the_player_stood_and_follows_the_file(lakeside):
    async with explorer(lakeside, size=SMALL) as ui:
        await ask_for_mira(ui, "action:build")
        await ui.sees("at 212, 64, -40")
        assert ui.view.state.action.refusal.name == "quarry"
        await ui.press("g")
        assert ui.view.workspace.data is ui.view.workspace.stored.data
        await ui.press("f")
        await ui.sees("/rg flag -w mines quarry build")
        await ui.press("enter")
        assert ui.view.app.clipboard == "/rg flag -w mines quarry build\n"
        await ui.watching()
        (lakeside / REGIONS).write_text((lakeside / REGIONS).read_text().replace("build: deny", ""))
        await ui.sees("it was REFUSED")
        assert ui.view.state.action.granted


async def test_the_bypass_is_the_last_fix_and_is_staged(lakeside):
    async with explorer(lakeside, size=SMALL) as ui:
        await ask_for_mira(ui, "action:place 201 5 -59")
        assert ui.view.state.action.attempt.at == Point(201, 5, -59)
        await ui.press("f")
        await ui.sees("dangerous")
        await ui.press("end", "enter")
        await ui.until(lambda: ui.view.state.action.granted)
        assert ui.view.state.action.cause.kind == "bypass"


async def test_a_region_blocks_a_command(lakeside):
    (lakeside / REGIONS).write_text((lakeside / REGIONS).read_text().replace("build: deny", "blocked-cmds: [/home]"))
    async with explorer(lakeside, size=SMALL) as ui:
        await ask_for_mira(ui, "/home")
        await ui.sees("REFUSED by WorldGuard")
        await ui.press("w", "end", *" at 0 64 0", "enter")
        assert (ui.view.state.asked.text, ui.view.state.answer().granted) == ("/home", True)


async def test_an_action_is_pinned_with_its_point(lakeside):
    async with explorer(lakeside, size=SMALL) as ui:
        await ask_for_mira(ui, "action:place 201 5 -59")
        await ui.press("P")
        (result,) = (one for one in ui.view.pin_results if one.verdict)
        assert (result.expectation.permission, result.holds) == ("action:place 201, 5, -59", True)
        await ui.press("P")
        assert not any(one.verdict for one in ui.view.pin_results)


async def test_who_can_do_an_action(lakeside):
    async with explorer(lakeside, size=SMALL) as ui:
        await ask_for_mira(ui, "action:enter 201 5 -59")
        await ui.press("W")
        await ui.sees("Who can do action:enter 201, 5, -59")
        await ui.sees("Mira")
