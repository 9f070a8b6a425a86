"""Random keys while the files change beneath. PERMTUI_FUZZ=<n> makes the seeded runs n times as many."""

import os
import random

import pytest

from permtui.storage.console.base import ConsoleError
from permtui.ui.commands import COMMANDS, LIST_KEYS
from permtui.workspace.live.server import LiveServer
from tests.support.explorer import explorer
from tests.support.files import contents

KEYS = [
    key
    for command in (*COMMANDS.values(), *LIST_KEYS.values())
    for key in command.keys.split(",")[:1]
    if key not in "qE"
]
KEYS += ["enter", "escape", "down", "tab"] * 5 + ["space", ".", "=", "[", "é", "*"]


@pytest.fixture(autouse=True)
def no_console(monkeypatch):
    """Random keys could set a console up and test it, which would run whatever they had typed."""

    def refuse(*_):
        raise ConsoleError("There is no console in this test.")

    monkeypatch.setattr(LiveServer, "console", refuse)


@pytest.mark.parametrize("seed", range(3 * int(os.environ.get("PERMTUI_FUZZ", 1))))
async def test_random_keys_never_crash_it(seed, harbor, lakeside):
    chance = random.Random(seed)
    root = (harbor, lakeside, lakeside)[seed % 3]
    asked = ("homes.set", "/tp", "")[seed % 3]
    originals = {root / name: content for name, content in contents(root).items()}
    async with explorer(root, permission=asked, size=(80, 24)) as ui:
        for _ in range(120):
            if chance.random() < 0.12:
                path = chance.choice(list(originals))
                content = originals[path]
                path.unlink(missing_ok=True)
                if chance.random() < 0.8:
                    path.write_bytes(chance.choice([content, content, content[: len(content) // 2], b"\xff["]))
            if chance.random() < 0.03:
                await ui.pilot.resize_terminal(*chance.choice([(80, 24), (160, 50), (40, 12), (5, 3)]))
            if chance.random() < 0.08:
                await ui.pilot.click(
                    offset=tuple(chance.randrange(side) for side in ui.app.size), times=chance.choice([1, 2])
                )
            if not ui.app.is_running:
                return  # a click on "quit"
            await ui.pilot.press(chance.choice(KEYS))
        await ui.settle()
        assert ui.app.is_running and ui.text.strip()


_SIZES = [(1, 1), (2, 1), (1, 24), (80, 1), (3, 2), (4, 4), (5, 3), (12, 5), (40, 12), (79, 21), (80, 24), (200, 60)]
_HARMLESS = ["down", "up", "pagedown", "end", "right", "tab", "space", "e"]
_OPENERS = [command.keys for command in COMMANDS.values() if command.id not in ("quit", "editor") and command.keys]


@pytest.mark.parametrize("seed", range(int(os.environ.get("PERMTUI_FUZZ", 1))))
async def test_no_size_crashes_it_with_any_dialog_open(seed):
    """Each key is pressed at a usable size or a tiny one, and whatever it opens is taken down to 1x1."""
    chance, opened = random.Random(seed), set()
    async with explorer(demo="paper", size=(80, 24)) as ui:
        for key in chance.sample(_OPENERS, len(_OPENERS)):
            ui.view.explain(
                chance.choice(["group:helper", ui.view.workspace.data.players.named("mira", False)[0]]), "/tp"
            )
            await ui.pilot.resize_terminal(*chance.choice(_SIZES))
            await ui.press(key)
            opened.add(type(ui.app.screen))
            for size in [(1, 1), chance.choice(_SIZES)] if ui.view.in_dialog else []:
                await ui.pilot.resize_terminal(*size)
                await ui.pilot.press(chance.choice(_HARMLESS))
                assert ui.lines
            for widget in ui.app.screen.query("Painted"):
                for width in range(6):  # a widget can be asked to draw before it has heard of its new size
                    widget.draw(width, chance.randrange(8))
            while ui.view.in_dialog:
                await ui.press("escape")
        await ui.pilot.resize_terminal(80, 24)
        await ui.settle()
        assert ui.app.is_running and ui.text.strip() and len(opened) > 10
