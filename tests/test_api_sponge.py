"""The parts of the library that follow SpongeAPI's documented meaning."""

import pytest

import permtui
from permtui import Context
from tests.support.files import own_format, paper_server

NETHER = {"world": "nether"}
IN_NETHER, GLOBAL = frozenset({Context("world", "nether")}), frozenset()


@pytest.fixture
def service():
    return permtui.PermissionService()


def filled(subject):
    data = subject.persistent
    data.set_permissions({"a.b": True, "a.c": False})
    data.set_permission("a.d", True, NETHER)
    data.add_parent("top", NETHER)
    data.set_option("homes", "3")
    data.set_fallback(False)
    return data


def everything(data):
    return data.all_permissions(), data.all_parents(), data.all_options(), data.all_fallbacks()


def test_ancestors_come_nearest_first_and_cycles_end(service):
    for child, parent in ["ab", "ac", "bd", "de", "ea"]:
        service.subject(f"group:{child}").persistent.add_parent(parent)
    service.subject("group:c").persistent.add_parent(service.subject("group:f"), NETHER)
    a = service.subject("group:a")
    assert [subject.identifier for subject in a.ancestors()] == list("bcde")
    assert [subject.identifier for subject in a.parents()] == list("bc")
    assert a.is_child_of("e") and a.is_child_of("group:f", NETHER)
    assert not a.is_child_of("f") and not a.is_child_of(a) and not a.is_child_of("defaults:default")


def test_a_layer_by_context_and_clearing_it(service):
    data = filled(service.subject("user:pip"))
    permissions = {GLOBAL: {"a.b": True, "a.c": False}, IN_NETHER: {"a.d": True}}
    assert everything(data) == (permissions, {IN_NETHER: ["group:top"]}, {GLOBAL: {"homes": "3"}}, {GLOBAL: False})
    assert all(data.permissions(contexts) == held for contexts, held in permissions.items())
    assert data.clear_permissions({}) and data.all_permissions() == {IN_NETHER: {"a.d": True}}
    assert not data.clear_parents({}) and data.clear_parents() and data.clear_options() and data.clear_permissions()
    assert everything(data) == ({}, {}, {}, {GLOBAL: False})


def test_a_list_of_permissions_is_set_whole_or_not_at_all(service):
    data = filled(service.subject("user:pip"))
    before = everything(data)
    with pytest.raises(permtui.InputError):
        data.set_permissions({"x": True, "no good": True}, overwrite=True)
    assert everything(data) == before
    data.set_permissions({"x": True}, overwrite=True)
    assert data.all_permissions() == {GLOBAL: {"x": True}, IN_NETHER: {"a.d": True}}


def test_copying_merges_or_overwrites_and_moving_clears(service):
    source, target = filled(service.subject("user:pip")), service.subject("user:kit").transient
    whole = everything(source)
    target.set_permissions({"a.b": False, "own": True})
    target.copy_from(source)
    assert target.permissions() == {"own": True, "a.b": True, "a.c": False}
    source.move_from(source)
    target.move_from(source, overwrite=True)
    assert everything(target) == whole and not any(everything(source))


def test_a_fallback_answers_after_its_own_layer_and_before_a_parent(service):
    pip, top = service.subject("user:pip"), service.subject("group:top")
    top.persistent.set_permission("x", True)
    filled(pip)
    assert [pip.permission_value(node, NETHER) for node in ("a.b.c", "x", "other")] == [True, False, False]
    pip.persistent.set_fallback(True, NETHER)
    assert pip.has_permission("other", NETHER) and not pip.has_permission("other")


@pytest.mark.parametrize("node", ["(fallback)", "*"])
def test_a_fallback_is_saved_read_back_and_shown(tmp_path, run, node):
    service = permtui.load(paper_server(tmp_path) if node == "*" else own_format(tmp_path))
    service.subject("group:open").persistent.set_fallback(True, NETHER)
    assert len(service.cautions()) == 1
    service.save()
    assert permtui.load(tmp_path).subject("group:open").persistent.fallback(NETHER) is True
    done = run("check", "group:open", "any.thing", "-c", "world=nether", "-d", tmp_path)
    assert done.status == 0 and node in done.out
    assert node == "*" or run("lint", "-d", tmp_path).status == 0


def test_a_grant_below_a_fallback_denial_is_not_redundant(tmp_path, run):
    child = "parents: [top]\npermissions: {(fallback): false, a.b: true}\n"
    own_format(tmp_path, group_top="permissions: {a: true}\n", group_low=child)
    assert run("lint", "--json", "-d", tmp_path).json["problems"] == []


def test_a_descriptions_default_from_a_file_and_from_a_program(tmp_path):
    (own_format(tmp_path) / "plugins").mkdir()
    (tmp_path / "plugins/kits.yml").write_text("descriptions:\n  kits.use.<Kit>: {default: true}\n")
    service = permtui.load(tmp_path)
    pip = service.subject("user:pip")
    assert service.description("kits.use.daily").default is True and pip.explain("kits.use.daily").cause.line == 2
    service.describe("kits.use.<Kit>")
    assert pip.permission_value("kits.use.daily") is None


def test_a_calculator_needs_no_matches(service):
    class Arena:
        def accumulate_contexts(self, subject, contexts):
            contexts.add(Context("world", "nether"))

    filled(service.subject("user:pip")).set_permission("z", True, {"arena": "duel"})
    service.register_context_calculator(Arena())
    assert service.all_with_permission("a.d") == {"user:pip": True}


def test_contexts_are_listed_with_what_gives_them(tmp_path, run):
    run("init", tmp_path / "new")
    listed = run("contexts", "steve", "--json", "-d", tmp_path / "new").json["contexts"]
    assert [(one["value"], one["source"], one["entries"]) for one in listed] == [
        ("overworld", "session.yml", 0),
        ("duel", None, 1),
        ("end", None, 1),
        ("nether", None, 1),
    ]
    assert run("check", "steve", "example.commands.home", "-c", "arena=duel", "-d", tmp_path / "new").status == 1
