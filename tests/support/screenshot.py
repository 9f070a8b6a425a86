"""Has the explorer draw the README's picture of itself: a region, a fix, a plugin and a backup, shown in turn."""

import asyncio
import os
import re
import tempfile
import time
from pathlib import Path

import pytest

from tests.support.clock import stop_the_clock
from tests.support.explorer import explorer

_STEPS = (
    (["/", *"essentials", "enter", "/", *"mira", "enter", "w", *"action:build", "enter"], "REFUSED by WorldGuard"),
    (["D", "enter", "f"], "Widen"),
    (["enter", "s", "enter", "0", "/", *"essentials", "enter"], "from rank"),
    (["0", "H"], "groups and tracks"),
)
# A viewer that plays no animation shows the first frame.
_TURNS = """<style>
.later { opacity: 0; animation: 20s step-end infinite; }
#frame-1 { animation-name: from-second; } @keyframes from-second { 30%, to { opacity: 1; } }
#frame-2 { animation-name: from-third; } @keyframes from-third { 55%, to { opacity: 1; } }
#frame-3 { animation-name: from-fourth; } @keyframes from-fourth { 80%, to { opacity: 1; } }
@media (prefers-reduced-motion) { .later { animation: none !important; } }
</style>"""


async def frames():
    async with explorer(demo="paper", theme="dark", size=(108, 26)) as ui:
        await ui.sees("Refused lately (3)")
        for keys, sign in _STEPS:
            await ui.press(*keys)
            await ui.sees(sign)
            await ui.settle()
            # A viewer should not fetch fonts from elsewhere to show it.
            yield re.sub(
                r"@font-face \{.*?\}", "", ui.app.export_screenshot(title="permtui --demo --paper"), flags=re.S
            )


async def draw():
    first, *later = [frame async for frame in frames()]
    box = re.search(r'viewBox="[^"]+"', first)[0]
    layers = "".join(f'<g id="frame-{number}" class="later">{frame}</g>' for number, frame in enumerate(later, 1))
    picture = f'<svg {box} xmlns="http://www.w3.org/2000/svg">{_TURNS}{first}{layers}</svg>\n'
    picture = picture.replace("<text ", '<text xml:space="preserve" ')  # or some viewers drop a cell's leading blanks
    (Path(__file__).parents[2] / "docs" / "screenshot.svg").write_text(picture)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home, pytest.MonkeyPatch.context() as patch:
        os.environ.update(XDG_CONFIG_HOME=home, XDG_STATE_HOME=home, XDG_CACHE_HOME=home, TZ="UTC")
        time.tzset()
        stop_the_clock(patch)
        asyncio.run(draw())
