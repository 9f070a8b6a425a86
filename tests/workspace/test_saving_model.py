"""Saves, refusals, undos, rivals, missing files, kills, switches of store and late commands, in a seeded order."""

import os
from functools import partial

import pytest

from permtui.workspace.live import sending
from permtui.workspace.records import agreement
from tests.support import stores
from tests.support.files import KIT, LUCKPERMS, PIP, own_format
from tests.support.game_server import GameServer
from tests.workspace.saving_model import SlowConsole, Store, World

FUZZ = int(os.environ.get("PERMTUI_FUZZ", "1"))
STEPS = 40
NEIGHBOURS = {
    "yaml": "json",
    "json": "json-combined",
    "yaml-combined": "yaml",
    "json-combined": "sqlite",
    "sqlite": "sqlite",
    "mariadb": "yaml",
    "postgresql": "postgresql",
    "h2": "yaml",
}
SPLIT = "split-storage: {enabled: true, methods: {user: sqlite, group: yaml, track: json, uuid: sqlite, log: sqlite}}\n"

pytestmark = pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")


@pytest.fixture(autouse=True)
def edits_wait(monkeypatch):
    """However slow the machine, no edit leaves because time has passed."""
    monkeypatch.setattr(agreement, "LASTING_SECONDS", 3600)
    monkeypatch.setattr(agreement, "MISSING_SECONDS", 3600)


def configured(root, text):
    (root / LUCKPERMS / "config.yml").write_text(text)
    return root


def built(method, root, database_server, prefix="luckperms_"):
    config = f"data:\n  table-prefix: {prefix}\n" if method == "sqlite" else ""
    stores.build(method, root, database_server, config, prefix)
    return Store(partial(configured, root, (root / LUCKPERMS / "config.yml").read_text()))


@pytest.mark.parametrize("seed", range(FUZZ))
@pytest.mark.parametrize("method", stores.WRITABLE)
def test_every_writable_store(tmp_path, database_server, method, seed):
    root, neighbour = tmp_path / "server", NEIGHBOURS[method]
    prefix = "other_" if neighbour == method else "luckperms_"
    pair = built(method, root, database_server), built(neighbour, root, database_server, prefix)
    World(f"{method}{seed}", pair, tmp_path).run(STEPS // 2 if method == "h2" else STEPS)


@pytest.mark.parametrize("seed", range(FUZZ))
def test_split_storage(tmp_path, seed):
    root = tmp_path / "server"
    *_, other = (built(method, root, None) for method in ("yaml", "json", "sqlite", "yaml-combined"))
    world = World(seed, (Store(partial(configured, root, SPLIT)), other), tmp_path)
    world.killed_save = world.refused_save = world.edit  # two stores cannot commit as one
    world.run(STEPS)


@pytest.mark.parametrize("seed", range(FUZZ))
def test_permtuis_own_format(tmp_path, seed):
    subjects = {
        "group_default": "permissions:\n  lamp.use: true\n",
        "group_chief": "parents: [default]\npermissions: {gate.open: true}\n",
        f"user_{PIP}": "parents:\n- chief\n- default\n",
        f"user_{KIT}": "name: Kit\n",
    }
    pair = [Store(partial(os.fspath, own_format(tmp_path / name, **subjects))) for name in ("one", "two")]
    World(seed, pair, tmp_path).run(STEPS)


@pytest.mark.parametrize("seed", range(FUZZ))
def test_a_slow_console(tmp_path, monkeypatch, seed):
    monkeypatch.setattr(sending, "SHOW_SECONDS", 0)
    monkeypatch.setattr(sending, "_LOOK_SECONDS", 0)
    with GameServer(tmp_path) as server:
        server.write_store()
        SlowConsole(seed, server.start().with_rcon()).run(STEPS // 2)
