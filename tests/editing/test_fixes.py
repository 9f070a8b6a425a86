"""The fixes are those that an experienced admin would choose."""

import random

import pytest

from permtui.editing.fixes import fixes_for
from permtui.insight.audit import power_gains
from permtui.model.changes import EntryChange, apply_changes, surplus
from permtui.model.permissions import Topic
from permtui.rules.explanation import Question
from tests.insight.powers.test_properties import dangerous_engine
from tests.support.files import KIT, PIP, STORE, lay_out, paper_server
from tests.support.jars import jar
from tests.support.random_data import KEYS

KITES = {
    "plugins/Kites.jar": jar(
        "name: Kites\ncommands:\n  soar: {permission: kites.soar}\n  reel: {}\n",
        "kites.command.reel",
        *(f"kites.trick.{name}" for name in ("dive", "loop", "spin", "stall")),
    )
}


def fixes(run, root, *asked):
    return run("check", *asked, "--fix", "--json", "-d", root).json["fixes"]


def labels(run, root, *asked):
    return [fix["description"] for fix in fixes(run, root, *asked)]


def effects(run, root, *asked):
    """Return what each fix changes, such as `+Pip kite.fly world=end` or `-vip a.b, +vip a.b=false`."""

    def shown(sign, subject, entry):
        name = subject.partition(":")[2].replace(PIP, "Pip")
        contexts = (f"{key}={','.join(values)}" for key, values in entry["contexts"].items())
        return " ".join([sign + name, entry["node"] + ("" if entry["value"] else "=false"), *contexts])

    return [
        ", ".join(
            shown(sign, change["subject"], entry)
            for sign, side in (("-", "removed"), ("+", "added"))
            for change in fix["changes"]
            for entry in change.get(side, ())
        )
        for fix in fixes(run, root, *asked)
    ]


@pytest.mark.parametrize("seed", range(20))
def test_no_fix_for_an_ordinary_node_hands_out_a_power_or_leaves_the_typed_world(seed):
    chance, engine = random.Random(seed), dangerous_engine(seed)
    for record in chance.sample(list(engine.data.everyone()), 3):
        question = Question(record.id, Topic(chance.choice(KEYS)), (("world", "x"),))
        for fix in fixes_for(engine, engine.explain(question)):
            changes = fix.edit.changes
            assert not power_gains(
                engine, engine.over(apply_changes(engine.data, changes)), {c.subject for c in changes}
            )
            added = [e for c in changes if isinstance(c, EntryChange) for e in surplus(c.after, c.before)]
            if fix.edit.label.startswith(("Grant", "Deny", "Widen")):
                assert all(("world", "x") in entry.contexts for entry in added), fix.edit.label


@pytest.mark.parametrize("held", ["'*'", "kite.fly, luckperms.user.*", "kite.fly, minecraft.command", "'r=.*'"])
def test_no_one_is_made_an_admin_for_one_node(tmp_path, run, held):
    paper_server(tmp_path, admin=f"permissions: [{held}]\n")
    assert effects(run, tmp_path, "pip", "kite.fly") == ["+Pip kite.fly", "+default kite.fly"]


def test_a_power_that_is_asked_for_goes_to_the_one_who_asks_alone(tmp_path, run):
    paper_server(tmp_path, admin="permissions: [minecraft.command.op, minecraft.command.stop]\n")
    assert effects(run, tmp_path, "pip", "minecraft.command.op") == ["+Pip minecraft.command.op"]


def test_a_rank_never_inherits_from_one_above(tmp_path, run):
    paper_server(tmp_path, vip="permissions: [weight.10]\n", mod="permissions: [weight.50, gavel.mute]\n")
    assert effects(run, tmp_path, "vip", "gavel.mute") == ["+vip gavel.mute"]
    assert effects(run, tmp_path, "default", "gavel.mute") == ["+default gavel.mute"]


def test_a_wildcard_counts_as_all_that_it_covers(tmp_path, run):
    paper_server(tmp_path, more=KITES, pilot="permissions: [kites.*]\n")
    joining = fixes(run, tmp_path, "pip", "kites.soar")[-1]
    assert effects(run, tmp_path, "pip", "kites.soar")[-1] == "+Pip group.pilot" and joining["broad"]
    assert (joining["wildcards"], joining["other_nodes"]) == (["kites.*"], 6)


@pytest.mark.parametrize(
    ("held", "asked", "first"),
    [
        ("kites.saor", "kites.soar", "Change kites.saor to kites.soar on default"),
        ("/soar", "kites.soar", "Change /soar to kites.soar on default"),
        ("{kites.soar: {context: {world: '*'}}}", "kites.soar", "Make kites.soar on default apply everywhere"),
    ],
)
def test_repairing_the_faulty_line_comes_first(tmp_path, run, held, asked, first):
    paper_server(tmp_path, more=KITES, default=f"permissions: [{held}]\n")
    assert labels(run, tmp_path, "pip", asked)[0] == first


def test_fixes_keep_to_the_typed_world_and_say_where_they_widen_to(tmp_path, run):
    default = "permissions: [{kite.fly: {context: {world: sky}}}]\n"
    paper_server(tmp_path, default=default, pilot="permissions: [kite.fly]\n")
    assert sorted(labels(run, tmp_path, "pip", "kite.fly", "-c", "world=plaza")) == [
        "Add the parent pilot to Pip in world=plaza",
        "Grant kite.fly on Pip in world=plaza",
        "Grant kite.fly on default in world=plaza",
        "Widen kite.fly on default to world=plaza too",
    ]


@pytest.mark.parametrize("typed", [[], ["-c", "world=isle"]])
def test_a_moderator_of_one_backend_does_not_become_one_of_all(tmp_path, run, typed):
    store = "plugins/luckperms/yaml-storage"
    files = {
        "plugins/luckperms/config.yml": "storage-method: yaml\nserver: proxy\n",
        f"{store}/groups/mod.yml": "permissions: [gavel.mute, gavel.ban]\n",
        f"{store}/users/{PIP}.yml": "name: Pip\nparents: [default, {mod: {context: {server: isle}}}]\n",
    }
    found = fixes(run, lay_out(tmp_path, files), "pip", "gavel.mute", *typed)
    added = [entry for fix in found for change in fix["changes"] for entry in change.get("added", ())]
    assert [entry["contexts"] for entry in added if entry["node"] == "group.mod"] == [{"world": ["isle"]}]
    assert found[0]["description"] == "Add the parent mod to Pip in world=isle too"


def test_a_likely_node_is_called_likely(tmp_path, run):
    found = fixes(run, paper_server(tmp_path, more=KITES), "pip", "/reel")
    assert {tuple(fix["cautions"]) for fix in found} == {("kites.command.reel is only likely to be what /reel needs.",)}


def test_a_denial_that_an_operator_passes_says_so(tmp_path, run):
    paper_server(tmp_path, more={"ops.json": f'[{{"uuid": "{PIP}", "name": "Pip", "level": 4}}]'})
    assert "It will not be enough." in run("check", "pip", "minecraft.command.give", "--fix", "-d", tmp_path).out


def test_a_fix_for_a_command_names_every_node_that_it_lacks(tmp_path, run):
    essentials = jar("name: Essentials\ncommands:\n  gamemode: {aliases: [gmc]}\n")
    paper_server(tmp_path, more={"plugins/EssentialsX.jar": essentials})
    assert (
        labels(run, tmp_path, "pip", "/gmc")[0] == "Grant essentials.gamemode and essentials.gamemode.creative on Pip"
    )


def test_fixes_come_narrowest_first_and_a_broad_one_says_so(harbor, run):
    fixes = run("check", "erin", "homes.inspect", "--fix", "--json", "-d", harbor).json["fixes"]
    assert [(fix["description"], fix["affects"], fix["broad"]) for fix in fixes] == [
        ("Grant homes.inspect on user:Erin", 0, False),
        ("Grant homes.inspect on group:member", 8, False),
        ("Add the parent group:admin to user:Erin", 0, True),
    ]
    assert "Hands out far more than was asked" in run("check", "erin", "homes.inspect", "--fix", "-d", harbor).out


@pytest.mark.parametrize(
    ("asked", "offered"),
    [
        (["tomas", "warps.use.vault"], "Make patron on Tomas permanent"),
        (
            ["wren", "warps.admin.delete"],
            "Rewrite warps.admin.delete on default so that LuckPerms reads it as meant",
        ),
        (["mira", "warps.use.spawn"], "Deny warps.use.spawn on Mira"),
    ],
)
def test_fixes_go_either_way(lakeside, run, asked, offered):
    assert offered in run("check", *asked, "--fix", "-d", lakeside).out


def test_a_rank_that_loses_a_tie_is_offered_a_weight(tmp_path, run):
    denial = "permissions: [{kite.fly: {value: false}}]\n"
    paper_server(tmp_path, pip="parents: [default, vip]\n", default=denial, vip="permissions: [kite.fly]\n")
    assert "neither has a weight" in run("check", "pip", "kite.fly", "-d", tmp_path).out
    assert "Give vip the weight 1, so that it comes before default" in labels(run, tmp_path, "pip", "kite.fly")
    assert not any("weight." in effect for effect in effects(run, tmp_path, "pip", "kite.fly", "-c", "world=end"))


def test_a_rank_that_lacks_default_inherits_it_and_is_not_taken_away(tmp_path, run):
    paper_server(tmp_path, pip="parents: [vip]\n", default="permissions: [kite.fly]\n", vip="permissions: [a.b]\n")
    assert "vip does not inherit from it" in run("check", "pip", "kite.fly", "-d", tmp_path).out
    found = effects(run, tmp_path, "pip", "kite.fly")
    assert "+vip group.default" in found and not any("-Pip group.vip" in effect for effect in found)


def test_a_rank_on_one_server_is_not_got_round_by_a_higher_one(tmp_path, run):
    pip = "parents: [default, {mod: {context: {server: isle}}}]\n"
    paper_server(tmp_path, pip=pip, mod="permissions: [gavel.mute]\n", senior="parents: [mod]\n")
    assert labels(run, tmp_path, "pip", "gavel.mute") == [
        "Grant gavel.mute on Pip, on every server",
        "Grant gavel.mute on default, on every server",
    ]


def test_a_power_asked_for_in_one_world_is_given_nowhere_else_and_is_marked(tmp_path, run):
    paper_server(tmp_path, pip="parents: [default]\npermissions: [{luckperms.editor: {expiry: 5}}]\n")
    (fix,) = fixes(run, tmp_path, "pip", "luckperms.editor", "-c", "world=end")
    assert effects(run, tmp_path, "pip", "luckperms.editor", "-c", "world=end") == ["+Pip luckperms.editor world=end"]
    assert fix["powers"][0].startswith("Dangerous: Pip will be able to open")


def test_a_fix_says_so_if_the_game_allows_it_already(tmp_path, run):
    operator = {"ops.json": f'[{{"uuid": "{PIP}", "name": "Pip", "level": 4}}]'}
    paper_server(tmp_path, more=operator, default="permissions: [{minecraft.command.ban: {value: false}}]\n")
    assert fixes(run, tmp_path, "pip", "/ban")[0]["cautions"][0].startswith("It changes nothing in the game.")


def test_a_line_for_some_worlds_is_repaired_though_none_is_typed(tmp_path, run):
    paper_server(tmp_path, default="permissions: [{kite.fly: {context: {world: 'isle,reef'}}}]\n")
    first = fixes(run, tmp_path, "pip", "kite.fly")[0]
    assert first["description"] == "Make kite.fly on default apply in world=isle,reef"
    assert "The answer changes in world=isle." in run("check", "pip", "kite.fly", "--fix", "-d", tmp_path).out
    assert not any(fix["repairs"] for fix in fixes(run, tmp_path, "pip", "kite.fly", "-c", "world=end"))


@pytest.mark.parametrize(("node", "first"), [("kite.fly", "group:vip"), ("luckperms.editor", f"user:{PIP}")])
def test_a_rank_that_nearly_has_it_is_mended_first_unless_that_spreads_a_power(tmp_path, run, node, first):
    vip = f"permissions:\n- {node}:\n    value: true\n    context:\n      world: lobby\n"
    kit = {f"{STORE}/users/{KIT}.yml": f"uuid: {KIT}\nname: Kit\nprimary-group: vip\nparents:\n- vip\n"}
    asked = [
        "check",
        "Pip",
        node,
        "-c",
        "world=end",
        "--fix",
        "-d",
        paper_server(tmp_path, "", "parents: [vip]\n", kit, vip=vip),
    ]
    assert run(*asked, "--json").json["fixes"][0]["changes"][0]["subject"] == first
    assert ("That goes for 1 player too" in run(*asked).out) == (first == "group:vip")
