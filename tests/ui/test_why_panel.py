"""Asking: commands, suggestions, places and the words on the screen."""

import pytest

from tests.support.explorer import explorer
from tests.support.files import PIP, paper_server
from tests.support.jars import jar

SMALL = (80, 24)


async def test_moving_over_an_entry_explains_it_on_one_line_with_its_place(tmp_path):
    paper_server(tmp_path, administrator="permissions:\n- lamp.use\n- lamp.carry.lit:\n    value: false\n")
    async with explorer(tmp_path, subject="administrator", size=SMALL) as ui:
        assert ui.view.why.region.height == 2
        await ui.press("enter", "down")
        assert "Why ─ lamp.carry.lit" in ui.text
        assert any("✗ DENIED by group administrator" in line and "administrator.yml:3" in line for line in ui.lines)
        assert "/ filter" in ui.lines[-1]
        await ui.press("escape")
        assert ui.view.why.region.height == 2 and "/ find" in ui.lines[-1]


async def test_a_half_typed_node_or_command_gets_suggestions_with_answers_and_no_verdict():
    async with explorer(demo="paper", subject="Mira") as ui:
        await ui.type("wessentials.")
        assert "NOT SET" not in ui.text
        assert "✓ essentials.fly" in ui.text and "○ essentials.gamemode" in ui.text and "Switches flying" in ui.text
        await ui.press("ctrl+u", *"/fl", "down")
        assert "▶ ✓ /fly" in ui.text
        await ui.press("enter")
        assert "✓ GRANTED by Mira" in ui.text and "needs essentials.fly (profile)" in ui.text


async def test_a_command_without_a_node_offers_its_plugins_nodes(tmp_path):
    descriptor = "name: Kites\nversion: 1\ncommands:\n  soar: {}\npermissions:\n  kites.fly: {}\n  kites.land: {}\n"
    paper_server(tmp_path, default="permissions:\n- kites.land\n", more={"plugins/Kites.jar": jar(descriptor)})
    async with explorer(tmp_path, subject="pip") as ui:
        await ui.press("w", *"/soar", "enter")
        assert "NOT SET" not in ui.text and ui.text.count("kites.fly") == 1
        await ui.press("down", "enter")
        assert ui.view.state.permission == "kites.land" and "✓ GRANTED" in ui.text


async def test_one_key_goes_from_the_last_place_to_none_and_through_the_worlds():
    async with explorer(demo="paper", subject="Mira", permission="/tp") as ui:
        assert "world=mines" in ui.lines[-2] and "last saved 3 min ago" in ui.lines[-2]
        await ui.press("N")
        assert "world=" not in ui.lines[-2] and "saved place ignored" in ui.lines[-2]
        await ui.press("N")
        assert "world=world " in ui.lines[-2] and "✓ GRANTED by group helper" in ui.text


@pytest.mark.parametrize(
    ("subject", "asked", "shown"),
    [
        ("pip", "prefix", ("SET to [V]", "priority 20", "priority 5")),
        ("vip", "weight", ("SET to 20",)),
        ("pip", "meta:homes", ("SET to 3 by group vip",)),
        ("pip", "primarygroup", ("SET to vip",)),
    ],
)
async def test_the_admins_words_for_options(tmp_path, subject, asked, shown):
    vip = "permissions:\n- weight.20\n- prefix.20.[V]\n- meta.homes.3\nparents:\n- default\n"
    paper_server(tmp_path, pip="parents:\n- vip\n", vip=vip, default="permissions:\n- prefix.5.[D]\n")
    async with explorer(tmp_path, subject=subject, permission=asked) as ui:
        assert all(part in ui.words for part in shown), ui.words
        assert "option" not in ui.text


async def test_an_order_that_no_tree_can_show_is_numbered(tmp_path):
    groups = {
        "light": "permissions:\n- weight.1\nparents:\n- heavy\n",
        "heavy": "permissions:\n- weight.9\n- lamp.use\n",
    }
    config = "post-traversal-inheritance-sort: true\n"
    paper_server(tmp_path, config, pip="parents:\n- light\n", **groups)
    async with explorer(tmp_path, subject="pip", permission="lamp.use") as ui:
        assert "2 heavy weight 9 via light" in ui.text and "3 light weight 1" in ui.text and "└" not in ui.words


async def test_the_order_of_the_look_up_comes_on_request(tmp_path):
    paper_server(tmp_path, default="permissions:\n- lamp.*\n")
    async with explorer(tmp_path, subject="pip", permission="lamp.use") as ui:
        assert "the nearest wildcard, lamp.*, decides" in ui.words and "regex" not in ui.words
        await ui.press("i")
        assert "regex patterns, wildcards (decides)" in ui.words


async def test_the_game_overruling_a_node_is_said_above_its_verdict(tmp_path):
    more = {"ops.json": f'[{{"uuid": "{PIP}", "name": "Pip", "level": 4}}]', "server.properties": ""}
    paper_server(tmp_path, default="permissions:\n- minecraft.command.seed:\n    value: false\n", more=more)
    async with explorer(tmp_path, subject="pip", permission="/seed") as ui:
        assert ui.words.index("✓ ALLOWED by the game") < ui.words.index("✗ DENIED")


async def test_what_else_stops_building_is_mentioned(tmp_path):
    more = {"server.properties": "spawn-protection=32\n"}
    paper_server(tmp_path, default="permissions:\n- essentials.build\n", more=more)
    async with explorer(tmp_path, subject="pip", permission="essentials.build") as ui:
        assert "✓ GRANTED" in ui.text and "within 32 blocks" in ui.words


@pytest.mark.parametrize(
    ("word", "command"), [("rank", "set-parent"), ("member", "add-parent"), ("promote", "promote")]
)
async def test_the_palette_finds_commands_by_the_admins_words(harbor, word, command):
    async with explorer(harbor) as ui:
        await ui.press("ctrl+p", *word)
        assert command in [found.id for found in ui.app.screen.table.items]


async def test_a_command_typed_on_the_overview_can_be_asked_of_everyone_or_of_someone():
    async with explorer(demo="paper") as ui:
        await ui.press("w", *"/tp", "enter")
        assert "For whom?" in ui.text
        await ui.press("W")
        assert "Who can run /tp" in ui.text and "Juno" in ui.words
        await ui.press("escape", "/", *"wren", "enter")
        assert "○ NOT SET" in ui.text and "player Wren" in ui.text
