import pytest

from permtui.insight.blame import actions_on, last_change
from permtui.model.actions import Action
from permtui.model.contexts import parse_contexts
from permtui.model.nodes import node_entry

TRACKS = {"ranks": ("default", "vip"), "staff": ("mod", "admin")}


def entry(node, value=True, contexts="", expiry=0):
    return node_entry(node)._replace(value=value, contexts=parse_contexts(contexts), expiry=expiry)


@pytest.mark.parametrize(
    ("stored", "sets", "changes", "unrelated"),
    [
        (
            entry("a.B"),
            ["permission set A.b true", "webeditor add a.b true", "lp group vip permission set a.b true server=global"],
            ["permission set a.b false", "permission unset a.b", "webeditor remove a.b true", "permission clear"],
            ["permission set a.bc true", "permission set a.b true world=x", "permission settemp a.b true 1d", "create"],
        ),
        (
            entry("a.b", False, "world=x,y server=s", expiry=5),
            ["permission settemp a.b false 1d 2h server=s world=x world=y"],
            ["permission unsettemp a.b server=s world=x world=y", "clear"],
            ["permission set a.b false server=s world=x world=y", "permission clear world=z", "parent clear", ""],
        ),
        (
            entry("group.vip"),
            [
                "parent add vip",
                "parent set vip",
                "parent settrack ranks vip",
                "promote ranks",
                "webeditor add group.vip true",
            ],
            ["parent remove vip", "parent set mod", "permission unset group.vip"],
            ["parent add vip2", "promote staff", "parent switchprimarygroup vip", "parent addtemp vip 1d"],
        ),
        (
            entry("prefix.10.[V I P] "),
            ["meta addprefix 10 [V I P] ", "meta setprefix 10 [V I P] ", "webeditor add prefix.10.[V I P]  true"],
            ["meta removeprefix 10 *", "meta setprefix 20 other", "meta clear"],
            ["meta addprefix 20 [V I P] ", "meta addsuffix 10 [V I P] ", "permission clear"],
        ),
        (entry("meta.homes.5"), ["meta set homes 5"], ["meta set homes 50", "meta unset homes"], ["meta set home 5"]),
        (entry("weight.10"), ["setweight 10"], ["setweight 100"], ["setdisplayname 10"]),
        (entry("r=a.*"), ["permission set r=a.* true"], ["permission unset r=a.*"], ["permission unset r=b"]),
    ],
)
def test_what_a_line_of_the_log_does_to_an_entry(stored, sets, changes, unrelated):
    earlier = Action(1, "Kit", "group:vip", "vip", sets[0])
    for description in (*sets, *changes, *unrelated):
        action = earlier._replace(time=2, description=description)
        assert actions_on(stored, [action], TRACKS) == ([] if description in unrelated else [action]), description
        expected = action if description in sets else None if description in changes else earlier
        assert last_change(stored, [action, earlier], TRACKS) == expected, description
