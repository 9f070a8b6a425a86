"""500 against 500,000 users, in real database servers."""

from itertools import islice

from permtui.workspace.workspace import Workspace
from tests.benchmarks import servers
from tests.benchmarks.explorer import explorer_on, first_verdict
from tests.benchmarks.measuring import ms, report, seconds, whole_process
from tests.support import databases
from tests.support.commands import PERMTUI
from tests.support.files import LUCKPERMS, lay_out
from tests.support.stores import row


def measure(folder):
    for kind in ("mariadb", "postgresql"):
        with databases.running(kind) as server:
            small, large = (_filled(server, folder / f"{kind}-{count}", count) for count in (500, 500_000))
            many, ratio = first_verdict(explorer_on(large), explorer_on(small))
            report(f"{kind}: launch to a verdict", f"{ms(many)}; {ratio:.2f}x that at 500 users", "2x", ratio <= 2)
            workspace = Workspace.open(large)
            found = [
                seconds(lambda text=text, w=workspace: w.data.players.search(text, 200))
                for text in ("player4", "r499999")
            ]
            workspace.close()
            report(
                f"{kind}: finding a player", f"{ms(found[0])} for a name's start, {ms(found[1])} for a rare part of one"
            )
            taken, peak = whole_process([*PERMTUI, "who-can", servers.ASKED, "-d", large], 1)
            report(f"{kind}: `who-can`", f"{taken:.1f} s, {peak:.0f} MB")
            export, peak = whole_process([*PERMTUI, "export", folder / "all.json.gz", "-d", large], 1)
            report(
                f"{kind}: `export`",
                f"{export:.1f} s, {peak:.0f} MB; {export / taken:.2f}x `who-can`",
                "300 MB",
                peak < 300,
            )


def _filled(server, root, count):
    name, schema = server.new_database(), databases.tables()
    engine = server.engine(name).execution_options(isolation_level="READ COMMITTED")
    schema.create_all(engine)
    with engine.begin() as connection:

        def insert(table, rows):
            connection.execute(schema.tables[f"luckperms_{table}"].insert(), rows)

        insert("groups", [{"name": group} for group in servers.groups()])
        insert(
            "group_permissions", [{"name": g, **row(node)} for g, nodes in servers.groups().items() for node in nodes]
        )
        people = servers.users(count)
        while batch := list(islice(people, 20_000)):
            insert("players", [{"uuid": u.uuid, "username": u.name.lower(), "primary_group": u.rank} for u in batch])
            insert("user_permissions", [{"uuid": u.uuid, **row(node)} for u in batch for node in u.nodes])
        if server.kind == "postgresql":
            connection.exec_driver_sql("ANALYZE")
    return lay_out(root, {f"{LUCKPERMS}/config.yml": server.config(name)})
