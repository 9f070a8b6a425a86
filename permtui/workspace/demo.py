"""The demo, on a throw-away copy."""

import gzip
import os
import re
import shutil
import struct
import tempfile
import time
import tomllib
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from permtui.model.places import GAME_MODES
from permtui.workspace.folders import bundled


class Demo(NamedTuple):
    name: str
    source: str
    """Its place in demo-data."""
    folder: str
    subject: str = ""
    """With the permission, the question that it opens on. Without one, it opens on the overview."""
    permission: str = ""


SPONGE_DEMO = Demo("sponge", ".", "harbor", "user:alice", "warps.use.market")
PAPER_DEMO = Demo("paper", "paper-server", "lakeside")
DEMOS = {demo.name: demo for demo in (SPONGE_DEMO, PAPER_DEMO)}


@contextmanager
def demo_copy(demo: Demo) -> Iterator[tuple[Path, Path]]:
    """Yield a copy of a demo, and a folder for its unsaved edits and history. Its log ends just before now."""
    with tempfile.TemporaryDirectory(prefix="permtui-demo-", ignore_cleanup_errors=True) as scratch:
        folder = Path(scratch) / demo.folder
        shutil.copytree(
            bundled("demo-data") / demo.source,
            folder,
            ignore=shutil.ignore_patterns("paper-server"),
            copy_function=shutil.copyfile,
        )
        if demo is PAPER_DEMO:
            bring_to_life(folder, time.time())
        yield folder, Path(scratch) / "state"


_CLOCK = re.compile(r"^\[(\d\d):(\d\d):(\d\d)\]", re.MULTILINE)
_MOVED_EXPIRY = re.compile(r"\d+  # the demo moves this to (-?\d+) hours from now")
_TIMESTAMP = re.compile(r'(?<="timestamp":)\d+')
_LAST_LINE_SECONDS_AGO = 60
_LAST_ACTION_SECONDS_AGO = 2 * 3600


def bring_to_life(server: Path, now: float) -> None:
    _pack_jars(server)
    _place_players(server, now)
    _move_log(server / "logs" / "latest.log", now - _LAST_LINE_SECONDS_AGO)
    _move_actions(server / "plugins/LuckPerms/yaml-storage/actions.txt", int(now) - _LAST_ACTION_SECONDS_AGO)
    for user in server.glob("plugins/LuckPerms/yaml-storage/users/*.yml"):
        user.write_text(_MOVED_EXPIRY.sub(lambda found: str(int(now) + int(found[1]) * 3600), user.read_text()))


def _pack_jars(server: Path) -> None:
    """Make the demo's jars, each from the plugin.yml in a folder that is named for it."""
    for descriptor in server.glob("plugins/*.jar.d/plugin.yml"):
        with zipfile.ZipFile(descriptor.parent.with_suffix(""), "w") as jar:
            jar.writestr("plugin.yml", descriptor.read_bytes())
        shutil.rmtree(descriptor.parent)


def _place_players(server: Path, now: float) -> None:
    places = tomllib.loads((server / "places.toml").read_text())
    (server / "places.toml").unlink()
    uids = {world: number.to_bytes(16) for number, world in enumerate(places["worlds"], 1)}
    for world, uid in uids.items():
        (server / world).mkdir()
        (server / world / "uid.dat").write_bytes(uid)
    folder = server / places["worlds"][0] / "playerdata"
    folder.mkdir()
    spawn = [
        (3, f"Spawn{axis}".encode(), struct.pack(">i", at)) for axis, at in zip("XYZ", places["spawn"], strict=True)
    ]
    (folder.parent / "level.dat").write_bytes(_nbt_file([(10, b"Data", _compound(spawn))]))
    for uuid, place in places["players"].items():
        uid, mode = uids[place["world"]], GAME_MODES.index(place["gamemode"])
        tags = [
            (4, b"WorldUUIDMost", uid[:8]),
            (4, b"WorldUUIDLeast", uid[8:]),
            (3, b"playerGameType", mode.to_bytes(4)),
            (9, b"Pos", struct.pack(">Bi3d", 6, 3, *place["at"])),
        ]
        (folder / f"{uuid}.dat").write_bytes(_nbt_file(tags))
        os.utime(folder / f"{uuid}.dat", (now - place["minutes-ago"] * 60,) * 2)


def _nbt_file(tags: list[tuple[int, bytes, bytes]]) -> bytes:
    return gzip.compress(b"\x0a\0\0" + _compound(tags), mtime=0)


def _compound(tags: list[tuple[int, bytes, bytes]]) -> bytes:
    """Return NBT's form of the tags, each given as its type, its name and its packed value."""
    return b"".join(struct.pack(">BH", kind, len(name)) + name + value for kind, name, value in tags) + b"\0"


def _move_log(log: Path, end: float) -> None:
    def seconds(clock: re.Match[str]) -> int:
        return int(clock[1]) * 3600 + int(clock[2]) * 60 + int(clock[3])

    text = log.read_text()
    shift = end - max(map(seconds, _CLOCK.finditer(text)))
    log.write_text(_CLOCK.sub(lambda clock: time.strftime("[%H:%M:%S]", time.localtime(seconds(clock) + shift)), text))
    os.utime(log, (end, end))


def _move_actions(actions: Path, end: int) -> None:
    text = actions.read_text()
    shift = end - max(map(int, _TIMESTAMP.findall(text)))
    actions.write_text(_TIMESTAMP.sub(lambda found: str(int(found[0]) + shift), text))
