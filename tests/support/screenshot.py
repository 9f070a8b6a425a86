"""Has the explorer draw the README's picture of itself."""

import asyncio
import os
import re
import tempfile
from pathlib import Path

from tests.support.explorer import explorer


async def draw():
    async with explorer(demo="sponge", theme="dark", size=(116, 34)) as ui:
        picture = ui.app.export_screenshot(title="permtui --demo")
    # A viewer should not fetch fonts from elsewhere to show it.
    picture = re.sub(r"@font-face \{.*?\}", "", picture, flags=re.DOTALL)
    (Path(__file__).parents[2] / "docs" / "screenshot.svg").write_text(picture)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(XDG_CONFIG_HOME=home, XDG_STATE_HOME=home)
        asyncio.run(draw())
