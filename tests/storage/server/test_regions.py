import random

import pytest

from permtui.insight.actions import ask_action
from permtui.model.errors import DataError
from permtui.model.places import Point
from permtui.storage.server import regions as reader
from permtui.storage.server.regions import parse_regions
from tests.support.files import PIP, lay_out, recorded
from tests.support.land import CLAIMS, IS_PIP, REGIONS, claim, guarded, region

INSIDE = Point(5, 64, 5)


def parsed(*regions):
    return parse_regions("regions.yml", ("regions:\n" + "".join(regions)).encode())


def everything(regions):
    points = [Point(x, 64, z) for x in range(-60, 70, 13) for z in range(-60, 70, 13)]
    return regions.fault, list(regions.mentioning("")), regions.dropped(), [regions.at(point) for point in points]


def test_the_quick_way_reads_what_the_parser_reads(monkeypatch):
    chance, slips = (
        random.Random(5),
        ["", " ", "\t", "'", "#", "{", "*a", "0", "-", "\n", "\r\n", ".5", "E7", ": ", "x"],
    )
    whole = recorded("regions")["random-00"]["files"][REGIONS]
    texts = [whole]
    for _ in range(120):
        at = chance.randrange(len(whole))
        texts.append(whole[:at] + chance.choice(slips) + whole[at + chance.choice([0, 1, 4]) :])

    def is_quick(text):
        try:
            return reader._by_layout("", text) is not None
        except DataError:
            return True

    assert sum(map(is_quick, texts)) > 25
    quick = [everything(parse_regions("", text.encode())) for text in texts]
    monkeypatch.setattr(reader, "_by_layout", lambda *_: None)
    assert quick == [everything(parse_regions("", text.encode())) for text in texts]


@pytest.mark.parametrize(
    "text",
    [
        region("a").replace("x: 0.0", "x: -1.0E7"),
        region("a").replace("\n", "\r\n"),
        region("a", low=10, high=0),
        region("'123'", "allowed-cmds: null, price-group: gold, other: {a: b}"),
        region("a") + "    stray: 4\n",
        region("a", "blocked-cmds: [/essentials:tp]"),
        region("b", members="&m {}", low=20, high=30) + region("a", members="*m"),
    ],
)
def test_oddities_that_load(text):
    regions = parsed(text)
    assert (len(regions.at(INSIDE)), regions.fault, regions.dropped()) == (1, None, [])


@pytest.mark.parametrize(
    ("text", "line"),
    [
        (region("a", priority="high"), 9),
        (region("a", "pvp: deny, pvp-group: members"), 6),
        (region("a").replace("        priority: 0\n", ""), 2),
        (region("a").replace("cuboid", "Cuboid"), 2),
    ],
)
def test_a_region_that_is_dropped_leaves_the_others(text, line):
    regions = parsed(text, region("b"))
    assert ([one.id for one in regions.at(INSIDE)], [problem.line for problem in regions.dropped()]) == (["b"], [line])


@pytest.mark.parametrize(
    ("text", "line", "protects_all"),
    [
        (region("123"), 10, False),
        (region("a.b"), 10, False),
        pytest.param(region("b", "x: " + "[" * 999 + "]" * 999), 14, False, id="deep"),
        (region("b", "pvp: [deny"), 14, True),
    ],
)
def test_what_stops_the_loading(text, line, protects_all):
    regions = parsed(region("a"), text)
    assert (regions.count, regions.fault.line, regions.protects_all) == (0, line, protects_all)


def test_of_parents_in_a_ring_the_last_link_is_dropped():
    regions = parsed(*(region(name, more=f"parent: {parent}") for name, parent in ("ab", "bc", "ca", "db")))
    assert ["".join(one.id for one in regions.lineage(regions.get(key))) for key in "abcd"] == ["abc", "bc", "c", "dbc"]


@pytest.mark.parametrize(
    ("file", "text"),
    [
        (REGIONS, "regions:\n" + region("farm")),
        (f"{CLAIMS}/ClaimData/1.yml", claim()),
        (f"{CLAIMS}/ClaimData/2.yml", claim()),
    ],
)
def test_an_edit_is_watched_and_shows(tmp_path, opened, file, text):
    more = {f"{CLAIMS}/ClaimData/1.yml": claim(low=50, high=60)}
    workspace = opened(
        guarded(tmp_path, region("farm", members=IS_PIP), plugins=["WorldGuard", "GriefPrevention"], more=more)
    )
    assert ask_action(workspace.engine, f"user:{PIP}", "build", at=INSIDE).granted
    assert (tmp_path / file).parent in workspace.source.folders()
    lay_out(tmp_path, {file: text})
    assert workspace.reload([tmp_path / file])
    assert not ask_action(workspace.engine, f"user:{PIP}", "build", at=INSIDE).granted
