import pytest

from tests.support.explorer import explorer
from tests.support.files import value
from tests.support.ranks import held, ranked_server, track


def rank(parent, weight, prefix, priority):
    return f"parents:\n- {parent}\npermissions:\n- weight.{weight}\n- prefix.{priority}.{prefix}\n"


def test_a_rank_between_two_is_one_edit(tmp_path, run, opened):
    ranked_server(
        tmp_path, member=rank("default", 10, "M", 10), vip=rank("member", 20, "V", 20), mod="parents: [member]\n"
    )
    assert run("group", "create", "mid", "--above", "member", "--prefix", "X", "-d", tmp_path).status == 0
    data = opened(tmp_path).data
    assert held(data, "mid") == ["group.member", "prefix.15.X", "weight.15"]
    assert held(data, "vip")[0] == "group.mid" and held(data, "mod") == ["group.member"]
    assert data.tracks["ranks"] == ("default", "member", "mid", "vip")
    run("undo", "-d", tmp_path)
    data = opened(tmp_path).data
    assert data.find("group:mid") is None and held(data, "vip")[0] == "group.member"


@pytest.mark.parametrize("weights", [(10, 20), (1, 2), (0, 0), (500, 900)])
@pytest.mark.parametrize("priorities", [(10, 50), (10, 11), (10, 10), (100, 200), (1, 3)])
def test_its_prefix_shows_and_loses_to_the_rank_above(tmp_path, run, opened, weights, priorities):
    member, vip = rank("default", weights[0], "M", priorities[0]), rank("member", weights[1], "V", priorities[1])
    run(
        "group",
        "create",
        "mid",
        "--above",
        "member",
        "--prefix",
        "X",
        "-d",
        ranked_server(tmp_path, member=member, vip=vip),
    )
    run("promote", "Pip", "-d", tmp_path)
    workspace = opened(tmp_path)
    assert [value(workspace, name, "option:prefix") for name in ("group:member", "Pip", "Kit")] == ["M", "X", "V"]


def test_with_two_tracks_one_must_be_named(tmp_path, run, opened):
    create = [
        "group",
        "create",
        "mid",
        "--above",
        "member",
        "-d",
        ranked_server(tmp_path, more=track("b", "member", "mod")),
    ]
    assert run(*create).status == 2
    assert run(*create, "--track", "b").status == 0
    assert opened(tmp_path).data.tracks == {"ranks": ("default", "member", "vip"), "b": ("member", "mid", "mod")}


async def test_the_form_makes_the_same(tmp_path):
    async with explorer(ranked_server(tmp_path)) as ui:
        await ui.press("n", *"top", "tab", "tab", *"vip", "enter")
        data = ui.view.workspace.data
        assert held(data, "top") == ["group.vip", "weight.30"] and data.tracks["ranks"][-1] == "top"


@pytest.mark.parametrize(
    ("more", "says"),
    [("--weight=15", ""), ("--weight=99", "above"), ("--weight=5", "below"), ("--parent=mod", "cycle")],
)
def test_a_weight_or_a_parent_that_goes_against_the_place_is_a_caution(tmp_path, run, more, says):
    done = run("group", "create", "mid", "--above", "member", more, "--json", "-d", ranked_server(tmp_path))
    assert [says in caution["text"] for caution in done.json["cautions"]] == [True] * bool(says)


@pytest.mark.parametrize(("heavier", "weight"), [(30, 25), (24, 22), (500, 30)])
def test_at_the_top_of_a_track_it_stays_below_the_next_heavier_group(tmp_path, run, opened, heavier, weight):
    run(
        "group",
        "create",
        "top",
        "--above",
        "vip",
        "-d",
        ranked_server(tmp_path, mod=f"permissions: [weight.{heavier}]"),
    )
    assert held(opened(tmp_path).data, "top") == ["group.vip", f"weight.{weight}"]
