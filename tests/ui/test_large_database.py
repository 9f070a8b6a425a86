from uuid import UUID

import pytest

from permtui.storage.sql import users as sql_users
from tests.support import databases, stores
from tests.support.explorer import explorer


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
