import pytest

from permtui.model.contexts import parse_contexts, show_contexts
from permtui.workspace.server.places import Places
from tests.support.files import PIP, STORE, lay_out, paper_server
from tests.support.game_files import in_world, nbt, uid

PLAYER = f"user:{PIP}"
WORLDS = {
    "server.properties": "level-name=Isle\n",
    "Isle/uid.dat": uid(1),
    "Isle_nether/uid.dat": uid(2),
    "mines/uid.dat": uid(3),
    "void/uid.dat": uid(4),
    "void/DIM1/region/r": "",
}
FILE = f"Isle/playerdata/{PIP}.dat"
IN_MINES = "permissions:\n- dig.deep:\n    value: true\n    context:\n      world: mines\n"


@pytest.fixture
def places(tmp_path, opened):
    def of(files):
        workspace = opened(paper_server(tmp_path, more=files))
        return Places(workspace)

    return of


def where(places, typed=""):
    return show_contexts(places.contexts(parse_contexts(typed), places.last_place(PLAYER)))


@pytest.mark.parametrize(
    ("file", "expected"),
    [
        (in_world(1), "dimension-type=overworld gamemode=survival world=isle"),
        (in_world(2, 1), "dimension-type=the_nether gamemode=creative world=isle_nether"),
        (in_world(3, 2), "dimension-type=overworld gamemode=adventure world=mines"),
        (in_world(4, 3), "dimension-type=the_end gamemode=spectator world=void"),
        (in_world(9), "gamemode=survival"),
    ],
    ids=["main", "nether", "another overworld", "another end", "a world that is gone"],
)
def test_on_bukkit_the_worlds_uuid_decides(places, file, expected):
    assert where(places({**WORLDS, FILE: file})) == expected


def test_the_layout_with_dimensions(places):
    files = {
        "world/dimensions/minecraft/overworld/data/paper/metadata.dat": nbt(data={"uuid": (-1, -1, 0, 1)}),
        "world/dimensions/minecraft/the_nether/data/paper/metadata.dat": nbt(data={"uuid": (-1, -2, 0, 2)}),
        f"world/players/data/{PIP}.dat": in_world(2),
        f"world/playerdata/{PIP}.dat": in_world(1),
    }
    assert where(places(files)) == "dimension-type=the_nether gamemode=survival world=world_nether"


@pytest.mark.parametrize(("dimension", "world"), [("minecraft:the_end", "the_end"), (-1, "the_nether"), ("a:b", "a:b")])
def test_on_mods_the_dimension_is_the_world(tmp_path, opened, dimension, world):
    files = {
        "config/luckperms/luckperms.conf": 'storage-method = "yaml"\n',
        "config/luckperms/yaml-storage/groups/default.yml": "name: default\n",
        f"world/playerdata/{PIP}.dat": nbt(Dimension=dimension, playerGameType=0),
    }
    workspace = opened(lay_out(tmp_path, files))
    assert Places(workspace).last_place(PLAYER).world.name == world


def test_a_typed_world_wins_and_brings_its_dimension_type(places):
    found = places({**WORLDS, FILE: in_world(3, 1)})
    assert where(found, "world=isle_nether") == "dimension-type=the_nether gamemode=creative world=isle_nether"
    assert where(found, "world=unknown gamemode=survival") == "gamemode=survival world=unknown"


def test_commands_assume_a_place_only_with_here(tmp_path, run):
    paper_server(tmp_path, more={**WORLDS, FILE: in_world(3), f"{STORE}/groups/default.yml": IN_MINES})
    check = ("check", "-d", tmp_path, "pip", "dig.deep")
    assert [run(*check, *more).status for more in ([], ["--here"], ["--here", "-c", "world=isle"])] == [1, 0, 1]
    lay_out(tmp_path, {FILE: in_world(3)[:40]})
    broken = run(*check, "--here")
    assert (broken.status, broken.out) == (2, "")
    assert f"{FILE}: The file is cut short." in broken.err
