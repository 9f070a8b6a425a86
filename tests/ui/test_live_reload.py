import os
import shutil
import time

import pytest
import watchfiles

from tests.support.explorer import explorer
from tests.support.files import KIT, LUCKPERMS, PIP, STORE, paper_server

GRANT = "permissions:\n- lamp.use\n"
DENIAL = "permissions:\n- lamp.use:\n    value: false\n"
ASKED = {"subject": "pip", "permission": "lamp.use"}


@pytest.mark.parametrize("poll", [False, True])
async def test_follows_edits_renames_and_files_and_folders_that_come_and_go(tmp_path, poll):
    root = paper_server(tmp_path / "server", default=GRANT)
    groups = root / STORE / "groups"
    async with explorer(root, poll=poll, **ASKED) as ui:
        await ui.watching()
        (groups / "default.yml").write_text(DENIAL)
        await ui.sees("Changed just now: it was GRANTED")
        (groups / "new.tmp").write_text(GRANT)
        os.replace(groups / "new.tmp", groups / "default.yml")
        await ui.sees("✓ GRANTED")
        shutil.rmtree(groups)
        await ui.sees("○ NOT SET")
        groups.mkdir()
        (groups / "default.yml").write_text(DENIAL)
        await ui.sees("✗ DENIED")
        (root / STORE / "users" / f"{KIT}.yml").write_text("name: Kit\n")
        await ui.sees("Players (2)")
        assert (ui.view.state.subject, ui.view.subjects.rows.target.subject) == (f"user:{PIP}",) * 2
        root.rename(tmp_path / "away")
        await ui.sees("The folder is gone")
        assert "✗ DENIED" in ui.text
        paper_server(root, default=GRANT)
        await ui.sees("✓ GRANTED")
        (groups / "default.yml").write_text(DENIAL)
        await ui.sees("✗ DENIED")


@pytest.mark.parametrize("file", ["groups/default.yml", f"users/{PIP}.yml"])
async def test_a_broken_file_keeps_its_last_good_data_until_it_is_mended(tmp_path, file):
    path = paper_server(tmp_path, default=GRANT) / STORE / file
    async with explorer(tmp_path, **ASKED) as ui:
        await ui.watching()
        path.write_text("permissions:\n- 'half\n")
        await ui.until(lambda: "out of date" in ui.lines[0] and "1 problem" in ui.lines[0])
        assert "✓ GRANTED" in ui.text
        await ui.press("!")
        assert "This is not valid YAML" in ui.words and ".yml:2" in ui.words
        path.write_text(DENIAL)
        await ui.sees("No problems found")
        await ui.press("escape")
        assert "✗ DENIED" in ui.text and "out of date" not in ui.lines[0]


async def test_a_file_that_stays_empty_is_believed_in_the_end(tmp_path):
    path = paper_server(tmp_path, default=GRANT) / STORE / "groups/default.yml"
    async with explorer(tmp_path, **ASKED) as ui:
        await ui.watching()
        path.write_text("")
        await ui.until(lambda: "NOT SET" in ui.text and "out of date" not in ui.lines[0])


async def test_the_config_reloads_and_the_cursor_and_scroll_stay(tmp_path):
    many = "permissions:\n- lamp.*\n" + "".join(f"- node.n{n}\n" for n in range(80))
    paper_server(tmp_path, default=many)
    async with explorer(tmp_path, subject="default", permission="lamp.use") as ui:
        await ui.watching()
        await ui.press("tab", "end", "up")
        rows = ui.view.detail.current_list
        place = (rows.cursor, rows.top)
        (tmp_path / LUCKPERMS / "config.yml").write_text("storage-method: yaml\napply-wildcards: false\n")
        await ui.sees("apply-wildcards is false")
        assert (rows.cursor, rows.top) == place and rows.top


async def test_a_node_that_runs_out_changes_the_open_screen(tmp_path, monkeypatch):
    expiry = int(time.time()) + 3600
    paper_server(tmp_path, default=f"permissions:\n- lamp.use:\n    expiry: {expiry}\n")
    async with explorer(tmp_path, **ASKED) as ui:
        assert "✓ GRANTED" in ui.text
        monkeypatch.setattr(time, "time", lambda: expiry + 1)
        await ui.sees("ran out for default")


async def test_exhausted_watches_fall_back_to_polling(tmp_path, monkeypatch):
    def exhausted(*_, **__):
        raise OSError("OS file watch limit reached")
        yield

    monkeypatch.setattr(watchfiles, "watch", exhausted)
    async with explorer(paper_server(tmp_path, default=GRANT), **ASKED) as ui:
        await ui.sees("permtui polls them instead")
        (tmp_path / STORE / "groups/default.yml").write_text(DENIAL)
        await ui.sees("✗ DENIED")
        assert "polling" in ui.lines[0]
