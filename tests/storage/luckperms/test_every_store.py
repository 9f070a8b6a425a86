"""One suite for every LuckPerms store."""

import subprocess

import pytest

from permtui.editing.editor import Editor, create_subject
from permtui.editing.groups import rename_group
from permtui.editing.tracks import create_track
from permtui.model.contexts import parse_contexts
from permtui.model.directory import NodeFilter
from permtui.workspace.saving.saver import ConflictError
from tests.support import stores
from tests.support.commands import PERMTUI
from tests.support.files import KIT, PIP, contents, explain, value

every_store = pytest.mark.parametrize("store", [*stores.WRITABLE, "old-h2", *stores.READ_ONLY], indirect=True)
writable = pytest.mark.parametrize("store", [*stores.WRITABLE, "old-h2"], indirect=True)
STRANGER = "user:99999999-0000-4000-8000-000000000009"
ANSWERS = [
    ("pip", "lamp.use", "", True),
    ("pip", "gate.open", "", False),
    ("pip", "gate.shut", "", True),
    ("pip", "fly.use", "world=end mode=creative", True),
    ("pip", "fly.use", "world=end", None),
    ("pip", "kit.12", "", True),
    ("pip", "old.perk", "", None),
    ("pip", "new.perk", "", True),
    ("pip", "option:homes", "", "9"),
    ("pip", "option:prefix", "", "§7Gäst "),
    ("KIT", "lamp.use", "server=isle", False),
    (KIT.replace("-", ""), "lamp.use", "", True),
    (STRANGER, "lamp.use", "", True),
]


@pytest.fixture
def store(request, tmp_path, database_server):
    return stores.build(request.param, tmp_path, database_server)


def stage(workspace, edit):
    workspace.stage(edit.label, edit.changes)


@every_store
def test_gives_the_same_answers(store, opened):
    workspace = opened(store.location)
    assert [(*asked, value(workspace, *asked)) for *asked, _ in ANSWERS] == ANSWERS
    assert workspace.data.tracks == {"ladder": ("default", "chief")}
    cause = explain(workspace, "pip", "gate.shut").cause
    assert (cause.holder, cause.node) == ("group:chief", "gate.*")
    assert cause.file and cause.line


@every_store
def test_who_can_covers_every_player_and_reading_writes_nothing(store, run):
    before = contents(store.root)
    granted = run("who-can", "lamp.use", "-c", "server=isle", "--json", "-d", store.location).json["granted"]
    assert {one["subject"] for one in granted} == {"group:default", "group:chief", f"user:{PIP}"}
    assert contents(store.root) == before


@pytest.mark.parametrize("store", stores.READ_ONLY, indirect=True)
def test_a_store_that_is_not_written_gives_lp_commands(store, run):
    before = contents(store.root)
    done = run("deny", "pip", "lamp.use", "-c", "world=my world", "-d", store.location)
    assert (done.status, done.out) == (2, f'lp user {PIP} permission set lamp.use false "world=my world"\n')
    assert "Nothing was saved" in done.err
    assert contents(store.root) == before


@writable
def test_saves_and_takes_back_every_kind_of_edit(store, opened):
    workspace = opened(store.location)
    hostile = "x'); DROP TABLE luckperms_groups; -- %s é😀"
    stage(workspace, create_subject(workspace.engine, "group:guard"))
    stage(
        workspace,
        Editor(workspace.engine, "group:guard").set_permission("wall.climb", True, parse_contexts("world=a,b k=v")),
    )
    stage(workspace, Editor(workspace.engine, "group:guard").set_option("prefix", hostile))
    stage(workspace, Editor(workspace.engine, STRANGER).add_parent("guard", expiry=stores.FAR_OFF))
    stage(workspace, Editor(workspace.engine, "group:default").set_permission("gate.open", True))
    stage(workspace, Editor(workspace.engine, f"user:{PIP}").unset_permission("new.perk"))
    stage(workspace, Editor(workspace.engine, f"user:{KIT}").delete_subject())

    workspace.save()

    for reader in (workspace, opened(store.location)):
        assert not reader.unsaved
        assert value(reader, STRANGER, "wall.climb", "world=b k=v") is True
        assert value(reader, STRANGER, "lamp.use") is True
        assert value(reader, "guard", "option:prefix") == hostile
        assert value(reader, "pip", "gate.open") is True
        assert value(reader, "pip", "new.perk") is None
        assert value(reader, KIT, "lamp.use", "server=isle") is True
    undoer = opened(store.location)
    undoer.undo_save()
    assert [(*asked, value(undoer, *asked)) for *asked, _ in ANSWERS] == ANSWERS
    assert "group:guard" not in undoer.data.records


@writable
def test_keeps_a_change_made_meanwhile_and_asks_only_about_the_same_entry(store, opened, run):
    workspace = opened(store.location)
    stage(workspace, Editor(workspace.engine, "group:chief").set_option("homes", "20"))
    stage(workspace, Editor(workspace.engine, "group:chief").set_permission("mine.dig", True))
    run("grant", "chief", "their.node", "-d", store.location)
    run("option", "set", "chief", "homes", "30", "-d", store.location)

    with pytest.raises(ConflictError) as refusal:
        workspace.save()
    assert [change.slot.key for change in refusal.value.changes] == ["homes"]
    assert value(opened(store.location), "chief", "mine.dig") is None

    workspace.save(overwrite=refusal.value.changes)
    assert [value(workspace, "chief", asked) for asked in ("option:homes", "mine.dig", "their.node")] == [
        "20",
        True,
        True,
    ]


@writable
def test_renames_a_group_with_its_members_track_and_primary_group_and_logs_it(store, opened):
    workspace, told = opened(store.location), []
    stage(workspace, rename_group(workspace.engine, "group:chief", "elder"))
    stage(workspace, create_track(workspace.data, "staff", ["elder"]))

    workspace.save(progress=lambda *counts: told.append(counts))

    assert told and all(0 <= done <= total for done, total in told)
    for reader in (workspace, opened(store.location)):
        assert reader.data.tracks == {"ladder": ("default", "elder"), "staff": ("elder",)}
        assert "group:chief" not in reader.data.records
        assert reader.data.record(f"user:{PIP}").primary_group == "elder"
        assert [(*asked, value(reader, *asked)) for *asked, _ in ANSWERS] == ANSWERS
    logged = workspace.source.actions(f"user:{PIP}", 10)
    assert {action.subject for action in logged} == {f"user:{PIP}"}
    assert {"parent add elder", "parent remove chief"} <= {action.description for action in logged}
    assert workspace.source.actions("track:staff", 10)
    assert len(workspace.source.actions(None, 3)) == 3
    workspace.undo_save()
    assert workspace.data.tracks == {"ladder": ("default", "chief")}
    assert workspace.data.record(f"user:{PIP}").primary_group == "chief"
    assert "group:elder" not in workspace.data.records


@writable
@pytest.mark.parametrize("holds_more", [True, False])
def test_a_player_who_loses_their_only_parent_falls_back_to_default(store, opened, holds_more):
    workspace, pip = opened(store.location), f"user:{PIP}"
    for node in () if holds_more else ("old.perk", "new.perk"):
        stage(workspace, Editor(workspace.engine, pip).unset_permission(node))
    stage(workspace, Editor(workspace.engine, pip).remove_parent("chief"))
    workspace.save()
    record = workspace.data.record(pip)
    assert (record.stored, record.primary_group) == (holds_more, "default")
    assert [entry.node for entry in record.persistent if entry.node.startswith("group.")] == ["group.default"]
    workspace.undo_save()
    assert workspace.data.record(pip).primary_group == "chief"
    assert [(*asked, value(workspace, *asked)) for *asked, _ in ANSWERS] == ANSWERS


@pytest.mark.parametrize("store", ["sqlite", "mariadb", "postgresql", "h2"], indirect=True)
def test_a_database_narrows_a_search_before_any_player_is_read(store, opened):
    players = opened(store.location).data.players

    def holders(**wanted):
        return sorted(record.name for record in players.holding(NodeFilter(**wanted)))

    assert holders() == ["kit", "pip"]
    assert holders(parts=("LAMP.", "use")) == holders(value=False) == ["kit"]
    assert holders(parts=("lamp",), or_primary_group="chief") == ["kit", "pip"]
    assert holders(expires_by=stores.FAR_OFF) == ["pip"]
    assert holders(parts=("lamp",), value=True) == holders(parts=("' OR 1=1 --",)) == []
    assert [record.name for record in players.search("ki", 10)] == ["kit"]
    assert [record.name for record in players.search("0001", 10)] == ["pip"]
    assert players.search("%", 10) == players.search("_", 10) == players.search("' OR 1=1 --", 10) == []


@pytest.mark.parametrize(
    ("store", "many"),
    [*((method, 12) for method in ("yaml", "json-combined", "sqlite", "mariadb", "postgresql")), ("h2", 3)],
    indirect=["store"],
)
def test_many_processes_at_once_lose_nothing(store, opened, many):
    commands = [[*PERMTUI, "grant", "chief", f"race.n{n}", "-d", store.location] for n in range(many)]
    processes = [subprocess.Popen(command, stdout=subprocess.DEVNULL) for command in commands]
    assert [process.wait() for process in processes] == [0] * many
    workspace = opened(store.location)
    assert all(value(workspace, "chief", f"race.n{n}") for n in range(many))
