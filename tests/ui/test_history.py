import pytest

from tests.cli.test_log import ACTIONS, line
from tests.support.explorer import explorer
from tests.support.files import PIP, paper_server


@pytest.fixture
def root(tmp_path):
    log = line(100, "GROUP", "default", "permission set a.b true") + line(200, "GROUP", "default", "setweight 1", "Ash")
    log += line(300, "USER", "Pip", "parent add vip", uniqueId=PIP)
    log += line(400, "GROUP", "default", "permission unset c.d")
    return paper_server(tmp_path, more={ACTIONS: log}, default="permissions:\n- a.b\n- c.d\n")


async def test_the_history_widens_from_the_entry_to_the_server(root):
    async with explorer(root, subject="default") as ui:
        await ui.press("enter", "H")
        assert "History of a.b on default" in ui.text and "1 action" in ui.text
        await ui.press("H")
        assert "History of default" in ui.text and "setweight 1" in ui.text and "parent add" not in ui.text
        await ui.press("H")
        assert "History of the whole server" in ui.text and "player Pip" in ui.text
        await ui.press("down", "down", "enter")  # past the backup that was made at launch
        assert ui.view.state.subject == f"user:{PIP}"


@pytest.mark.parametrize(("node", "is_known"), [("a.b", True), ("c.d", False)])
async def test_the_why_panel_says_who_set_the_deciding_entry_if_the_log_knows(root, node, is_known):
    async with explorer(root, subject="Pip", permission=node) as ui:
        await ui.settle()
        assert ("Last changed by Kit" in ui.words) == is_known and "GRANTED" in ui.words
