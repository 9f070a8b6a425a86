import threading
from contextlib import closing
from uuid import UUID

import pytest

from permtui.storage.sql import users as sql_users
from permtui.workspace import following
from tests.support import databases, stores
from tests.support.explorer import Driver, explorer, make_app
from tests.support.files import KIT, STORE, lay_out, paper_server
from tests.support.waiting import PATIENCE_SECONDS


@pytest.mark.parametrize("kind", ["sqlite", "mariadb", "postgresql"])
async def test_finds_a_player_among_too_many_to_list(kind, tmp_path, database_server, monkeypatch):
    monkeypatch.setattr(sql_users, "USERS_IN_MEMORY", 1)
    store = stores.build(kind, tmp_path, database_server)
    names = [*(f"guest{number}" for number in range(2_000)), "zora"]
    players = [{"uuid": str(UUID(int=n)), "username": name, "primary_group": "default"} for n, name in enumerate(names)]
    with store.engine.connect() as connection:
        connection.execute(databases.tables().tables["luckperms_players"].insert(), players)
    zora = f"user:{players[-1]['uuid']}"
    async with explorer(store.location, subject="pip", permission="lamp.use") as ui:
        await ui.until(lambda: not ui.view.status.loading)
        assert zora not in {record.id for record in ui.view.workspace.data.at_hand()}
        await ui.press("/", *"zor", "enter")
        assert ui.view.state.subject == zora
        await ui.sees("✓ GRANTED by group:default")


async def test_enter_waits_for_a_player_who_is_still_being_loaded(tmp_path, monkeypatch):
    root = paper_server(tmp_path, default="permissions:\n- lamp.use\n")
    lay_out(root / STORE, {f"users/{KIT}.yml": "name: Zora\n"})
    gate, load_players = threading.Event(), following.load_players
    monkeypatch.setattr(following, "load_players", lambda *given: gate.wait(PATIENCE_SECONDS) and load_players(*given))
    app, opener = make_app(root, subject="group:default", permission="lamp.use")
    with closing(opener):
        async with app.run_test() as pilot:
            ui = Driver(pilot)
            await ui.until(lambda: ui.view and ui.view.status.loading)
            await pilot.press("/", *"zor", "enter")
            await ui.until(lambda: app.key_order.idle)
            await ui.sees("No match so far.")
            gate.set()
            await ui.until(lambda: ui.view.state.subject == f"user:{KIT}")
            assert not ui.view.subjects.finder.display
