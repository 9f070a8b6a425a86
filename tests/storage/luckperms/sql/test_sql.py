import json
import threading

import pytest
import sqlalchemy as sql

from permtui.editing.editor import Editor
from permtui.editing.groups import rename_group
from permtui.model.errors import SaveError
from permtui.storage.luckperms.sql import store as sql_store
from permtui.storage.luckperms.sql import users as sql_users
from permtui.storage.luckperms.sql.database import Database
from permtui.workspace import following
from tests.support import databases, stores
from tests.support.files import KIT, LUCKPERMS, PIP, explain, lay_out, recorded, value
from tests.support.waiting import until

SERVERS = ["mariadb", "postgresql"]
on_servers = pytest.mark.parametrize("store", SERVERS, indirect=True)
on_all = pytest.mark.parametrize("store", ["sqlite", *SERVERS], indirect=True)
STRANGER = "99999999-0000-4000-8000-000000000009"
TABLES = databases.tables().tables


@pytest.fixture
def store(request, tmp_path, database_server):
    return stores.build(request.param, tmp_path, database_server)


@pytest.fixture
def hasty(monkeypatch):
    for pause in ("_INBOX_SECONDS", "_RETRY_SECONDS"):
        monkeypatch.setattr(sql_store, pause, 0)


def rows(store, table):
    with store.engine.connect() as connection:
        return connection.execute(TABLES[f"luckperms_{table}"].select()).mappings().all()


def insert(store, table, **row):
    with store.engine.connect() as connection:
        connection.execute(TABLES[f"luckperms_{table}"].insert(), row)


def follow(workspace, condition):
    until(lambda: (workspace.source.has_news() and workspace.reload(), condition())[1])


@pytest.mark.parametrize("kind", SERVERS)
def test_the_same_rows_give_the_recorded_answers(kind, tmp_path, database_server, run):
    case, server = recorded("luckperms-sql")["sqlite-00"], database_server(kind)
    data = lay_out(tmp_path, case["files"]) / LUCKPERMS
    name = server.new_database()
    databases.tables().create_all(server.engine(name))
    original = sql.create_engine(f"sqlite:///{data}/luckperms-sqlite.db", poolclass=sql.NullPool)
    with original.connect() as source, server.engine(name).connect() as target:
        for table in (table for table in TABLES.values() if not table.name.endswith(("messenger", "actions"))):
            target.execute(table.insert(), source.execute(table.select()).mappings().all())
    settings = [line for line in (data / "config.yml").read_text().splitlines() if "storage-method" not in line]
    (data / "config.yml").write_text(server.config(name) + "\n".join(settings))
    (data / "luckperms-sqlite.db").unlink()

    done = run("check", "--batch", "-", "-d", tmp_path, stdin="\n".join(map(json.dumps, case["checks"])))

    assert [json.loads(line)["value"] for line in done.out.splitlines()] == [
        c["expect"]["value"] for c in case["checks"]
    ]


@on_all
def test_a_save_touches_only_its_rows_and_is_logged(store, run):
    before = rows(store, "group_permissions")
    done = run("grant", "default", "gate.open", "-d", store.location)
    after = rows(store, "group_permissions")
    assert [(r["permission"], r["value"]) for r in before if r not in after] == [("gate.open", False)]
    assert [(r["permission"], r["value"]) for r in after if r not in before] == [("gate.open", True)]
    assert [(a["type"], a["acted_name"], a["action"]) for a in rows(store, "actions")] == [
        ("G", "default", "permission set gate.open true")
    ]
    assert ("have been told" if store.server else "/lp sync") in done.out


@on_all
def test_a_dry_run_shows_the_rows(store, run):
    done = run("deny", "kit", "a.b", "-c", "world=end", "--dry-run", "-d", store.location)
    assert f"+uuid={KIT}  permission=a.b  value=false  world=end" in done.out
    assert not rows(store, "actions")


@on_all
def test_a_value_too_long_for_its_column_is_refused(store, run):
    before = rows(store, "group_permissions")
    done = run("grant", "chief", "a" * 201, "-d", store.location)
    assert done.status == 2
    assert "201 characters, and luckperms_group_permissions.permission holds 200" in done.err
    assert rows(store, "group_permissions") == before


@pytest.mark.parametrize("store", ["mariadb"], indirect=True)
def test_tells_the_servers_through_the_messenger_table_and_never_creates_it(store, run):
    run("grant", "pip", "a.b", "-d", store.location)
    run("grant", "chief", "a.b", "-d", store.location)
    sent = [json.loads(row["msg"]) for row in rows(store, "messenger")]
    assert [(m["type"], m.get("content")) for m in sent] == [("userupdate", {"userUuid": PIP}), ("update", None)]
    TABLES["luckperms_messenger"].drop(store.engine)
    assert "/lp networksync" in run("grant", "pip", "c.d", "-d", store.location).out
    assert not sql.inspect(store.engine).has_table("luckperms_messenger")


@pytest.mark.parametrize("store", ["postgresql"], indirect=True)
def test_tells_the_servers_through_a_notification(store, run):
    with store.engine.connect() as listener:
        listener.exec_driver_sql('LISTEN "luckperms:update"')
        run("grant", "pip", "a.b", "-d", store.location)
        (notice,) = listener.connection.driver_connection.notifies(timeout=30, stop_after=1)
    assert json.loads(notice.payload)["content"] == {"userUuid": PIP}


def test_with_redis_it_says_to_sync(tmp_path, database_server, run):
    store = stores.build("mariadb", tmp_path, database_server, "redis:\n  enabled: true\n")
    assert "/lp networksync" in run("grant", "pip", "a.b", "-d", store.location).out
    assert not rows(store, "messenger")


@on_servers
def test_follows_the_servers_messages(store, opened, run, hasty, monkeypatch):
    monkeypatch.setattr(sql_store, "_CHECK_SECONDS", 9999)
    workspace = opened(store.location)
    workspace.source.has_news()
    workspace.load_players(lambda *_: None)
    run("grant", "pip", "a.b", "-d", store.location)
    follow(workspace, lambda: value(workspace, "pip", "a.b"))
    run("grant", "chief", "c.d", "-d", store.location)
    follow(workspace, lambda: value(workspace, "pip", "c.d"))


@on_all
@pytest.mark.parametrize("in_memory", [20_000, 1])
def test_follows_changes_that_no_message_announces(store, opened, hasty, monkeypatch, in_memory):
    monkeypatch.setattr(sql_store, "_CHECK_SECONDS", 0)
    monkeypatch.setattr(sql_users, "USERS_IN_MEMORY", in_memory)
    workspace = opened(store.location)
    workspace.source.has_news()
    workspace.load_players(lambda *_: None)
    assert workspace.data.players.complete == (in_memory > 1)
    assert value(workspace, "kit", "a.b") is None
    insert(store, "user_permissions", uuid=KIT, **stores.row(stores.Node("a.b")))
    follow(workspace, lambda: value(workspace, "kit", "a.b"))
    insert(store, "group_permissions", name="default", **stores.row(stores.Node("c.d")))
    follow(workspace, lambda: value(workspace, "kit", "c.d"))


@on_servers
def test_a_lost_connection_keeps_the_data_and_the_edits_and_comes_back(store, opened, hasty):
    workspace = opened(store.location)
    workspace.load_players(lambda *_: None)
    edit = Editor(workspace.engine, "group:chief").set_permission("a.b", True)
    workspace.stage(edit.label, edit.changes)
    store.server.kill()
    try:
        follow(workspace, lambda: workspace.data.problems)
        answer = explain(workspace, "pip", "a.b")
        assert answer.granted
        assert answer.doubts[0].stale
        with pytest.raises(SaveError):
            workspace.save()
    finally:
        store.server.start()
    follow(workspace, lambda: not workspace.data.problems)
    workspace.save()
    assert value(opened(store.location), "pip", "a.b") is True


@on_servers
@pytest.mark.parametrize("moment", ["first row", "last row", "commit", "after"])
def test_killing_the_database_during_a_save_leaves_all_of_it_or_none(store, opened, moment):
    workspace = opened(store.location)
    subjects = ["group:chief", "group:default", f"user:{KIT}"]
    for subject in subjects:
        edit = Editor(workspace.engine, subject).set_permission("half.way", True)
        workspace.stage(edit.label, edit.changes)
    inserted = []

    def after_statement(_connection, _cursor, statement, *_):
        if statement.startswith("INSERT") and "permissions" in statement:
            inserted.append(statement)
            if (moment, len(inserted)) in (("first row", 1), ("last row", 2)):
                store.server.kill()

    hooks = [
        ("after_cursor_execute", after_statement),
        ("commit", lambda _: moment == "commit" and store.server.kill()),
    ]
    for hook in hooks:
        sql.event.listen(sql.Engine, *hook)
    try:
        if moment == "after":
            workspace.save()
            store.server.kill()
        else:
            with pytest.raises(SaveError):
                workspace.save()
            assert len(workspace.unsaved) == 3
    finally:
        for hook in hooks:
            sql.event.remove(sql.Engine, *hook)
        store.server.start()
    found = [
        r
        for table in ("group_permissions", "user_permissions")
        for r in rows(store, table)
        if r["permission"] == "half.way"
    ]
    assert len(found) == len(rows(store, "actions")) == (3 if moment == "after" else 0)


def test_split_storage_takes_users_from_the_database_and_groups_from_files(tmp_path, database_server, run):
    store = stores.build("sqlite", tmp_path, database_server)
    methods = "user: sqlite, group: yml, track: yml, uuid: sqlite, log: sqlite"
    files = {
        "config.yml": f"split-storage: {{enabled: true, methods: {{{methods}}}}}\n",
        "yaml-storage/groups/chief.yml": "permissions: [from.file]\n",
    }
    lay_out(tmp_path / LUCKPERMS, files)
    assert [run("check", "pip", node, "-d", tmp_path).status for node in ("from.file", "new.perk", "gate.shut")] == [
        0,
        0,
        1,
    ]
    run("grant", "pip", "a.b", "-d", tmp_path)
    assert rows(store, "user_permissions")[-1]["permission"] == "a.b"


@pytest.mark.parametrize(
    ("kind", "service", "words"),
    [
        ("postgresql", "sql", "no server was told. Run /lp sync on each"),
        ("mariadb", "postgresql", "no server was told. Run /lp sync on each"),
        ("mariadb", "redis", "redis is not enabled"),
        ("mariadb", "pluginmsg", "Run /lp networksync"),
        ("postgresql", "none", "have been told"),
    ],
)
def test_says_only_what_the_messaging_service_makes_true(kind, service, words, tmp_path, database_server, run):
    store = stores.build(kind, tmp_path, database_server, f"messaging-service: {service}\n")
    assert words in run("grant", "pip", "a.b", "-d", store.location).out
    assert not rows(store, "messenger")


@pytest.mark.parametrize(
    ("store", "players", "nodes"),
    [
        ("mariadb", "utf8mb4 COLLATE utf8mb4_general_ci", "utf8mb4 COLLATE utf8mb4_unicode_ci"),
        ("mariadb", "latin1", "utf8mb3 COLLATE utf8mb3_unicode_ci"),
        ("postgresql", '"C"', '"POSIX"'),
    ],
    indirect=["store"],
)
def test_tables_of_different_collations_are_read_together(store, players, nodes, opened, run):
    insert(store, "user_permissions", uuid=STRANGER, **stores.row(stores.Node("gate.open")))
    how = "CONVERT TO CHARACTER SET" if store.server.kind == "mariadb" else "ALTER uuid TYPE VARCHAR(36) COLLATE"
    with store.engine.connect() as connection:
        for table, collation in (("players", players), ("user_permissions", nodes)):
            connection.exec_driver_sql(f"ALTER TABLE luckperms_{table} {how} {collation}")
    granted = run("who-can", "gate.open", "--json", "-d", store.location).json["granted"]
    assert [one["subject"] for one in granted] == [f"user:{STRANGER}"]
    workspace = opened(store.location)
    assert workspace.data.players.search("ж😀", 5) == workspace.data.players.named("ж😀", True) == []
    assert run("group", "rename", "chief", "elder", "-d", store.location).status == 0


@pytest.mark.parametrize("store", ["sqlite"], indirect=True)
def test_players_that_cannot_be_loaded_are_reported_once_and_tried_again(store, opened, monkeypatch):
    workspace, failures, attempts = opened(store.location), [], []
    stream = Database.stream_users

    def failing_twice(database, connection):
        attempts.append([problem.message for problem in workspace.data.problems])
        if len(attempts) <= 2:
            connection.exec_driver_sql("SELECT missing FROM luckperms_players")
        return stream(database, connection)

    monkeypatch.setattr(Database, "stream_users", failing_twice)
    monkeypatch.setattr(following, "_RETRY_SECONDS", 0)
    monkeypatch.setattr("gc.freeze", lambda: None)
    following.load_players(workspace, threading.Event(), lambda *_: None, failures.append)

    assert ["no such column" in str(failure) for failure in failures] == [True]
    assert "The players cannot be listed" in attempts[1][0]
    assert workspace.data.players.complete
    assert not workspace.data.problems


@on_servers
def test_reloading_everything_needs_no_message(store, opened):
    workspace = opened(store.location)
    insert(store, "group_permissions", name="default", **stores.row(stores.Node("c.d")))
    workspace.reload(None)
    assert value(workspace, "kit", "c.d") is True


@on_all
def test_a_large_save_takes_few_statements_and_can_be_called_off(store, opened):
    members = [f"00000000-0000-4000-9000-{number:012}" for number in range(1_100)]
    with store.engine.execution_options(isolation_level="SERIALIZABLE").begin() as connection:
        players = [{"uuid": uuid, "username": uuid[-6:], "primary_group": "chief"} for uuid in members]
        connection.execute(TABLES["luckperms_players"].insert(), players)
        links = [{"uuid": uuid, **stores.row(stores.Node("group.chief"))} for uuid in members]
        connection.execute(TABLES["luckperms_user_permissions"].insert(), links)
    workspace, before, statements = opened(store.location), rows(store, "user_permissions"), []

    def count(*_):
        statements.append(1)

    def call_off(done, total):
        if done > 0.7 * total:
            raise SaveError("Called off.")

    sql.event.listen(sql.Engine, "after_cursor_execute", count)
    try:
        edit = rename_group(workspace.engine, "group:chief", "elder")
        workspace.stage(edit.label, edit.changes)
        with pytest.raises(SaveError, match="Called off"):
            workspace.save(progress=call_off)
        assert rows(store, "user_permissions") == before
        workspace.save()
    finally:
        sql.event.remove(sql.Engine, "after_cursor_execute", count)
    assert len(statements) < 300
    assert {row["primary_group"] for row in rows(store, "players")} == {"default", "elder"}
    assert value(workspace, members[-1], "gate.shut") is True


@pytest.mark.parametrize("store", ["sqlite"], indirect=True)
def test_players_with_equal_rows_share_entries_that_still_name_their_own_row(store, opened, run):
    other = STRANGER.replace("9", "8")
    for number, uuid in ((70, STRANGER), (80, other)):
        insert(store, "user_permissions", id=number, uuid=uuid, **stores.row(stores.Node("a.b")))
    insert(store, "user_permissions", id=90, uuid=KIT, **stores.row(stores.Node("a.b")) | {"contexts": "[1"})
    workspace = opened(store.location)
    assert workspace.data.record(f"user:{STRANGER}").persistent is workspace.data.record(f"user:{other}").persistent
    assert [explain(workspace, uuid, "a.b").cause.line for uuid in (STRANGER, other)] == [70, 80]
    assert workspace.data.record(f"user:{KIT}").fault.line == 90
    assert run("unset", other, "a.b", "-d", store.location).status == 0
    assert [row["id"] for row in rows(store, "user_permissions") if row["permission"] == "a.b"] == [70, 90]
