import pytest

from permtui.insight.matrix import GivenBy, Matrix, matching_nodes
from permtui.insight.search import Query
from permtui.model.permissions import Topic
from tests.support.files import STORE, paper_server
from tests.support.random_data import CONTEXTS, KEYS, random_engine

SHOP = """name: BarrelShop
permissions:
  shop.look: {default: true}
  shop.admin: {default: op}
  trade.all: {default: false}
"""


def ladder(root, config=""):
    return paper_server(
        root,
        config,
        more={f"{STORE}/tracks/staff.yml": "groups: [default, mod, gone]\n", "plugins/Shop.jar!plugin.yml": SHOP},
        default="permissions: [shop.buy, weight.1]\n",
        vip="parents: [default]\npermissions:\n- shop.sell\n- weight.10\n"
        "- shop.buy:\n    value: false\n    context: {world: end}\n",
        mod="permissions: [weight.50]\n",
        owner="permissions: ['shop.*', luckperms.autoop, weight.99]\n",
    )


def rows(run, root, *arguments):
    return {row["permission"]: row for row in run("matrix", *arguments, "--json", "-d", root).json["rows"]}


@pytest.mark.parametrize("seed", range(40))
def test_every_cell_is_what_asking_that_rank_gives(seed):
    engine, contexts = random_engine(seed), CONTEXTS[seed % len(CONTEXTS)]
    matrix = Matrix(engine, contexts=contexts)
    for key in KEYS:
        cells = dict(zip((rank.id for rank in matrix.ranks), matrix.row(key), strict=True))
        for rank in matrix.ranks:
            cell = cells[rank.id]
            if not (cell.cause and cell.cause.layer in ("declared", "operator")):
                assert cell.value == engine.value(rank, Topic(key), contexts)
                assert (cell.origin is GivenBy.OWN) == bool(cell.cause and cell.cause.holder == rank.id)
            assert not cell.gap or (cells[cell.gap.lower.id].value and not cell.value)


def test_cells_say_where_each_answer_comes_from(tmp_path, run):
    found = rows(run, ladder(tmp_path), "shop")
    assert list(found) == ["shop.*", "shop.admin", "shop.buy", "shop.look", "shop.sell"]
    assert found["shop.buy"]["values"] == {
        "group:default": True,
        "group:vip": True,
        "group:mod": None,
        "group:owner": True,
    }
    assert found["shop.buy"]["origins"] == {"group:default": "own", "group:vip": "inherited", "group:owner": "own"}
    assert found["shop.look"]["origins"]["group:mod"] == "default"
    assert found["shop.admin"]["values"]["group:mod"] is None


def test_a_plugins_name_finds_nodes_that_are_not_named_after_it(tmp_path, run):
    assert list(rows(run, ladder(tmp_path), "BarrelShop")) == ["shop.admin", "shop.look", "trade.all"]


def test_auto_op_gives_a_ranks_players_what_operators_have(tmp_path, run):
    row = rows(run, ladder(tmp_path, "auto-op: true\n"), "minecraft.command.stop")["minecraft.command.stop"]
    assert row["origins"] == {"group:owner": "operator"}


def test_a_default_that_overturns_a_wildcard_shows_as_denied(tmp_path, run):
    ladder(tmp_path, "apply-default-negated-permissions-before-wildcards: true\n")
    assert rows(run, tmp_path, "shop.admin")["shop.admin"]["values"]["group:owner"] is False


def test_gaps_by_track_inheritance_and_weight(tmp_path, run):
    found = rows(run, ladder(tmp_path), "shop", "-c", "world=end")
    assert found["shop.buy"]["gaps"] == [
        {"group": "group:vip", "lower": "group:default", "by": "inheritance"},
        {"group": "group:mod", "lower": "group:default", "by": "track"},
    ]
    assert found["shop.sell"]["gaps"] == [{"group": "group:mod", "lower": "group:vip", "by": "weight"}]
    done = run("matrix", "shop", "--gaps", "--track", "Staff", "-d", tmp_path)
    assert done.out.splitlines()[0].split() == ["default", "mod"] and "shop.sell" not in done.out
    assert "! shop.buy: default has it, but mod does not." in done.out


def test_no_rows_and_no_such_track(tmp_path, run):
    assert run("matrix", "nothing", "-d", ladder(tmp_path)).status == 1
    done = run("matrix", "shop", "--track", "staf", "-d", tmp_path)
    assert done.status == 2 and "Did you mean staff?" in done.err


def test_a_command_gives_the_row_of_its_node(tmp_path, run):
    assert list(rows(run, ladder(tmp_path), "/pl")) == ["bukkit.command.plugins"]


def test_nodes_that_start_with_the_text_come_first():
    nodes = dict.fromkeys(["chat.message", "essentials.fly", "kit.use"], "")
    assert matching_nodes(nodes, Query(("ess",))) == ["essentials.fly", "chat.message"]
