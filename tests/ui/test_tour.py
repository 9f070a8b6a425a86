"""The keys of docs/tour.md, on the smallest terminal."""

from tests.support.explorer import explorer
from tests.support.files import STORE

SMALL = (80, 24)
MIRA = "3f6c1a52-8d0e-4b7a-9c41-5e2b7d90a1c3"


async def test_six_keys_go_from_the_first_denial_to_a_saved_fix(lakeside):
    async with explorer(lakeside, size=SMALL) as ui:
        await ui.sees("/tp ×3")
        await ui.press("D", "enter")
        await ui.sees("Essentials' /tp needs essentials.tp")
        await ui.press("f", "enter", "s", "enter")
        await ui.sees("Saved")
        assert "- mines" in (lakeside / STORE / "groups/helper.yml").read_text()
        assert "essentials.tp" not in (lakeside / STORE / f"users/{MIRA}.yml").read_text()
        await ui.press("D")
        await ui.sees("✓ essentials.tp")


async def test_the_other_complaints(lakeside):
    async with explorer(lakeside, size=SMALL) as ui:
        await ui.sees("/tp ×3")
        await ui.press("D", "down", "enter", "f")
        await ui.sees("Make patron on Tomas permanent")
        await ui.press("escape", "D", "end", "enter", "+")
        await ui.sees("GRANTED by group resident")
        await ui.press("/", *"tomas", "enter", "w", *"/sethome", "enter")
        await ui.sees("DENIED by group resident")


async def test_a_limit_and_what_a_promotion_makes_of_it(lakeside):
    async with explorer(lakeside, size=SMALL) as ui:
        await ui.press("/", *"wren", "enter", "w", *"limit:homes", "enter")
        await ui.sees("= 2  Wren may have 2 homes")
        await ui.press("+", "s")
        await ui.sees("Wren goes from 2 homes to 5")


async def test_looking_around(lakeside):
    async with explorer(lakeside, size=SMALL) as ui:
        for keys, shown in (
            ("H", "permission unset essentials.tp"),
            ("Fhomes", "homes.visiting"),
            ("Messentials", ".kits.daily"),
            ("A", "luckperms.user.promote"),
            ("!", "as a grant"),
        ):
            await ui.press(*keys)
            await ui.sees(shown)
            await ui.press("escape")


async def test_the_denials_of_harbor(harbor):
    async with explorer(harbor, size=SMALL) as ui:
        for name, node, verdict, keys, shown in (
            ("bob", "myplugin.commands.teleport.worlds.nether", "NOT SET", ["#"], "session.yml"),
            ("carol", "homes.inspect", "NOT SET", ["!"], "homes.*"),
            ("dave", "myplugin.commands.teleport.execute", "(transient)", ["=", *"erin", "enter"], "1 difference"),
            ("erin", "myplugin.chat.colour", "DENIED by defaults:user", ["g"], "GRANTED"),
        ):
            await ui.press("/", *name, "enter", "w", *node, "enter")
            await ui.sees(verdict)
            await ui.press(*keys)
            await ui.sees(shown)
            await ui.press("escape", "0")
