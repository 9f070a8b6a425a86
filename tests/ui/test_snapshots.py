"""After a deliberate change to the screen: pytest tests/ui/test_snapshots.py --snapshot-update."""

import pytest

from tests.support.clock import stop_the_clock
from tests.support.explorer import Driver, make_app

VIEWS = {
    "demo": ({"demo": "sponge"}, (80, 24), []),
    "fixes": ({"demo": "sponge", "theme": "light"}, (80, 24), ["f"]),
    "review": ({"demo": "sponge", "theme": "contrast"}, (80, 24), ["g", "s"]),
    "overview": ({"demo": "paper"}, (120, 40), []),
    "complaint": ({"demo": "paper", "theme": "light"}, (80, 24), ["enter", "enter"]),
    "paper": ({"demo": "paper", "subject": "resident", "permission": "/sethome"}, (120, 40), ["3"]),
    "matrix": ({"demo": "paper"}, (80, 24), ["M"]),
    "help": ({"demo": "paper", "subject": "Mira"}, (80, 24), ["?"]),
    "one-pane": ({"demo": "paper", "theme": "ansi", "subject": "Mira", "permission": "/tp"}, (60, 16), []),
}


@pytest.mark.parametrize("name", VIEWS)
def test_screen(name, snap_compare, monkeypatch):
    stop_the_clock(monkeypatch)
    launch, size, keys = VIEWS[name]
    app, opener = make_app(**launch)

    async def arrive(pilot):
        driver = Driver(pilot)
        await driver.until(lambda: driver.view)
        await driver.settle()
        await driver.press(*keys)

    try:
        assert snap_compare(app, terminal_size=size, run_before=arrive)
    finally:
        opener.close()
