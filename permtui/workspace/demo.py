"""The demo, on a throw-away copy."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from permtui.workspace.folders import bundled


class Demo(NamedTuple):
    name: str
    source: str
    """Its place in demo-data."""
    folder: str
    subject: str
    permission: str


SPONGE_DEMO = Demo("sponge", ".", "harbor", "user:alice", "warps.use.market")
PAPER_DEMO = Demo("paper", "paper-server", "lakeside", "user:Mira", "homes.teleport.others")
DEMOS = {demo.name: demo for demo in (SPONGE_DEMO, PAPER_DEMO)}


@contextmanager
def demo_copy(demo: Demo) -> Iterator[tuple[Path, Path]]:
    """The copy, and a folder for its unsaved edits and history that goes with it."""
    with tempfile.TemporaryDirectory(prefix="permtui-demo-", ignore_cleanup_errors=True) as scratch:
        folder = Path(scratch) / demo.folder
        shutil.copytree(
            bundled("demo-data") / demo.source,
            folder,
            ignore=shutil.ignore_patterns("paper-server"),
            copy_function=shutil.copyfile,
        )
        _pack_jars(folder)
        yield folder, Path(scratch) / "state"


def _pack_jars(server: Path) -> None:
    """The repository holds each jar's plugin.yml as text, in a folder named for the jar."""
    import zipfile

    for descriptor in server.glob("plugins/*.jar.d/plugin.yml"):
        with zipfile.ZipFile(descriptor.parent.with_suffix(""), "w") as jar:
            jar.writestr("plugin.yml", descriptor.read_bytes())
        shutil.rmtree(descriptor.parent)
