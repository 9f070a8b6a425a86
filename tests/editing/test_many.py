"""Edits to many entries, lists and purging."""

import pytest

from permtui.editing import many
from permtui.editing.purging import purge
from permtui.model.changes import apply_changes
from permtui.model.entries import Layer
from permtui.model.errors import InputError
from permtui.model.subjects import HeldEntry
from tests.support.files import KIT, PIP, STORE
from tests.support.ranks import held, ranked_server

ISLE = (("world", "isle"),)


@pytest.fixture
def engine(tmp_path, opened):
    pip = "parents:\n- member\npermissions:\n- shop.free\n- kite.fly\n"
    pip += "- kite.fly:\n    value: false\n    context: {world: end}\n"
    return opened(ranked_server(tmp_path, pip=pip)).engine


def entries(engine, subject, *starts):
    return [HeldEntry(subject, e) for e in engine.data.record(subject).persistent if e.node.startswith(starts)]


def after(engine, edit, name):
    return held(apply_changes(engine.data, edit.changes), name)


def test_flipping_leaves_what_is_no_permission_and_says_so(engine):
    edit = many.set_values(engine, entries(engine, "group:vip", ""), None)
    assert after(engine, edit, "vip") == ["-kite.fly", "group.member", "shop.tax", "weight.20"]
    assert edit.warnings == ("Only permissions change: 2 entries left out.",)


def test_as_a_what_if_the_stored_entries_stay(engine):
    edit = many.set_values(engine, entries(engine, "group:vip", "kite"), False, Layer.TRANSIENT)
    assert [(change.layer, change.after[0].value) for change in edit.changes] == [(Layer.TRANSIENT, False)]


def test_a_move_keeps_values_and_contexts_and_says_what_it_replaces(engine):
    edit = many.copy_entries(engine, entries(engine, f"user:{PIP}", "kite", "shop"), "group:vip", move=True)
    assert after(engine, edit, "Pip") == ["group.member"]
    assert {"kite.fly", "-kite.fly world=end", "shop.free"} <= set(after(engine, edit, "vip"))
    assert not edit.warnings
    edit = many.copy_entries(engine, entries(engine, "group:vip", "weight"), "group:mod")
    assert edit.warnings == ("That replaces what mod has for weight = 50.",)


def test_two_entries_that_would_come_to_one_place_are_refused(engine):
    with pytest.raises(InputError, match="same place"):
        many.set_contexts(engine, entries(engine, f"user:{PIP}", "kite"), ISLE)


def test_contexts_and_an_expiry_for_entries_of_several_subjects(engine):
    marked = [*entries(engine, "group:vip", "shop"), *entries(engine, f"user:{PIP}", "shop")]
    assert "-shop.tax world=isle" in after(engine, many.set_contexts(engine, marked, ISLE), "vip")
    edit = many.set_expiry(engine, marked, 4102444800)
    assert [node for node in after(engine, edit, "Pip") if "shop" in node] == ["shop.free temporary"]


def test_an_entry_that_has_gone_since_it_was_marked_does_not_come_back(engine):
    marked = entries(engine, "group:vip", "kite")
    later = engine.over(apply_changes(engine.data, many.remove_entries(engine, marked).changes))
    assert many.set_values(later, marked, False).changes == ()
    assert many.copy_entries(later, marked, "group:mod").changes == ()


def test_players_are_given_a_group_and_lose_one(engine):
    players = [f"user:{PIP}", f"user:{KIT}"]
    assert after(engine, many.give_group(engine, players, "mod", ISLE), "Kit") == ["group.mod world=isle", "group.vip"]
    edit = many.take_group(engine, players, "vip")
    assert (edit.label, after(engine, edit, "Kit")) == ("Take vip from Kit", ["group.default"])
    with pytest.raises(InputError, match="mod is not a parent of Pip and Kit"):
        many.take_group(engine, players, "mod")


@pytest.mark.parametrize(
    ("pattern", "gone"),
    [
        ("shop", {"shop.buy", "shop.sell", "shop.tax", "shop.free"}),
        ("SHOP.*", {"shop.buy", "shop.sell", "shop.tax", "shop.free"}),
        ("shop*", {"shop.buy", "shop.sell", "shop.tax", "shop.free", "shopkeeper.talk"}),
        ("*.set", {"Homes.Set"}),
        ("*e*", {"shop.sell", "shop.free", "shopkeeper.talk", "Homes.Set", "kite.fly"}),
        ("weight.*", {"weight.10", "weight.20", "weight.50"}),
        ("sho?.[a-z]*", set()),
    ],
)
def test_what_a_purge_takes(engine, pattern, gone):
    assert {entry.node for change in purge(engine, pattern).changes for entry in change.before} == gone


@pytest.mark.parametrize("pattern", ["", "*", "*.*", "."])
def test_a_purge_of_everything_is_refused(engine, pattern):
    with pytest.raises(InputError, match="Name a plugin's nodes"):
        purge(engine, pattern)


def test_a_purge_names_the_file_that_it_could_not_read(tmp_path, opened):
    engine = opened(ranked_server(tmp_path, more={f"{STORE}/groups/torn.yml": "permissions: [shop.x\n"})).engine
    assert "torn.yml may hold stays" in purge(engine, "shop").warnings[-1]
