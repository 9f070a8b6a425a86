import pytest

from tests.support.explorer import explorer
from tests.support.files import PIP, lay_out, own_format, paper_server

SHOWN = "[/x] &c[Admin] \\x1b[31m\\x07"


@pytest.mark.parametrize("size", [(80, 24), (120, 40)])
async def test_the_demo_opens_on_a_denial_with_all_three_panes(size):
    async with explorer(demo="sponge", size=size) as ui:
        for expected in ("user (6)", "Persistent", "team = red", "DENIED by group:builder", "builder.yml:5", "decides"):
            assert expected in ui.text


async def test_the_answer_follows_each_key_and_each_move(harbor):
    async with explorer(harbor, subject="bob") as ui:
        await ui.type("wwarps.use.redkee")
        assert "NOT SET" not in ui.text and "✓ warps.use.redkeep" in ui.text
        await ui.press("right")
        assert "GRANTED by faction:red" in ui.text
        assert "world=end (session.yml)" in ui.text
        await ui.press("escape", "c", *"World = Plots")
        assert "needs world=end,nether" in ui.text
        assert "world=plots (typed)" in ui.text
        await ui.press("escape", "j")
        assert "GRANTED by group:moderator" in ui.text


async def test_explains_an_option_with_a_preview_of_its_colours(harbor):
    async with explorer(harbor, subject="carol", permission="option:prefix") as ui:
        assert 'SET to "&6&l[Mod] "  [Mod]  by group:moderator' in ui.text
        assert "loses: moderator comes first" in ui.words


async def test_enter_jumps_to_the_entry_and_backspace_returns(harbor):
    async with explorer(harbor, subject="alice", permission="warps.use.market") as ui:
        await ui.press("w", "enter", "enter")
        assert (ui.view.state.subject, ui.view.detail.selection.entry.key) == ("group:builder", "warps")
        await ui.press("home", "enter")
        assert ui.view.state.subject == "group:member"
        await ui.press("backspace", "backspace")
        assert ui.view.state.subject == "user:alice"
        assert ui.view.why.rows.has_focus


@pytest.mark.parametrize(
    ("typed", "name"), [("OMA", "Tomas"), ("c19d07e46a3b", "Juno"), ("a6e7-1d", "Tomas"), ("group:pa", "patron")]
)
async def test_finds_by_part_of_a_name_or_uuid(lakeside, typed, name):
    async with explorer(lakeside) as ui:
        await ui.press("slash", *typed, "enter")
        assert ui.view.record.short_title == name
        assert "Players (4)" in ui.text


async def test_escape_leaves_the_finder_where_it_began(harbor):
    async with explorer(harbor, subject="dave") as ui:
        await ui.press("slash", *"fay")
        assert ui.view.state.subject == "user:fay"
        await ui.type("zz")
        assert "No match" in ui.text
        await ui.press("escape")
        assert ui.view.state.subject == "user:dave"


async def test_the_effective_tab_folds_filters_and_asks(harbor):
    async with explorer(harbor, subject="carol") as ui:
        await ui.press("2", "tab")
        assert "homes.teleport" in ui.text
        await ui.until(lambda: ui.view.detail.effective.select(lambda held: held.topic.key == "homes.teleport"))
        await ui.press("left")
        assert "homes.teleport" not in ui.text
        await ui.press("slash", *"max", "enter", "enter")
        assert "myplugin" not in ui.text
        assert "SET to 10 by group:moderator" in ui.text


async def test_the_inheritance_tab_and_the_tracks(lakeside):
    async with explorer(lakeside, subject="resident") as ui:
        await ui.press("3")
        for expected in (
            "1 resident  weight 10",
            "2 └ default",
            "Direct members  1 player and 1 group",
            "group helper",
        ):
            assert expected in ui.text
        await ui.press("end", "up", "right", "down")
        assert [line[1:15].strip() for line in ui.lines[15:19]] == ["ranks", "1 default !", "2 resident", "3 patron"]
        assert "track ranks" in ui.lines[1] and "Lowest first" in ui.lines[2]


async def test_the_operator_toggle_the_rules_switch_and_the_settings(lakeside):
    async with explorer(lakeside, subject="wren", permission="warps.admin.create") as ui:
        assert "lakeside" in ui.lines[0] and "yaml" in ui.lines[0] and "rules" not in ui.lines[0]
        assert "DENIED by Warps 2.1" in ui.text
        await ui.press("@")
        assert "GRANTED by Warps 2.1" in ui.text
        await ui.press("S")
        assert "world_nether: nether" in ui.text
        await ui.press("escape", "r", "down", "enter")
        assert "Sponge rules, not this server's" in ui.lines[0]
        assert "By the Sponge rules, which this server does not use" in ui.text
        assert "NOT SET" in ui.text


async def test_a_misread_grant_is_impossible_to_miss(lakeside):
    async with explorer(lakeside, subject="default", permission="warps.admin.delete", size=(80, 24)) as ui:
        assert "1 serious" in ui.lines[0]
        assert "! Misread, line 8" in ui.text
        assert 'reads "- warps.admin.delete: false" as a grant' in ui.words


async def test_the_mouse_selects_switches_tabs_and_jumps(harbor):
    async with explorer(harbor, subject="alice") as ui:
        await ui.pilot.click("#tree", offset=(4, 4))
        await ui.settle()
        assert ui.view.state.subject == "user:carol"
        await ui.pilot.click("#persistent", offset=(4, 1), times=2)
        await ui.settle()
        assert ui.view.state.subject == "group:moderator"
        await ui.pilot.click(offset=(ui.lines[1].index("Inheritance"), 1))
        await ui.sees("Ancestors")


async def test_a_small_terminal_shows_one_pane_at_a_time(harbor):
    async with explorer(harbor, subject="alice", permission="homes.set", size=(60, 16)) as ui:
        assert "GRANTED" in ui.text and "Subjects" not in ui.text
        await ui.press("escape")
        assert "Subjects" in ui.text and "GRANTED" not in ui.text
        await ui.press("tab")
        assert "Persistent" in ui.text and "Subjects" not in ui.text
        await ui.pilot.resize_terminal(80, 24)
        await ui.until(lambda: all(pane in ui.text for pane in ("Subjects", "Persistent", "GRANTED")))


async def test_text_from_the_data_stays_text_in_every_view(tmp_path):
    quoted = '"[/x] &c[Admin] \\e[31m\\a"'
    own_format(
        tmp_path,
        user_a=f"name: {quoted}\npermissions: {{a: true, {quoted}: true}}\noptions: {{prefix: {quoted}}}\n",
        user_b="",
    )
    async with explorer(tmp_path, subject="user:a", permission="a", size=(160, 50)) as ui:
        for keys in (
            [],
            ["2"],
            ["3"],
            ["!"],
            ["escape", "W"],
            ["escape", "f"],
            ["escape", "d"],
            ["s"],
            ["escape", "X"],
            ["escape", "o"],
        ):
            await ui.press(*keys)
            assert SHOWN in ui.text, keys
            assert "\x1b" not in ui.text and "\x07" not in ui.text


async def test_keys_can_be_remapped_and_the_footer_and_help_follow(harbor, private_home):
    lay_out(private_home, {"config/permtui/config.yml": "keys:\n  grant: [f5, j]\n  down: J\n"})
    async with explorer(harbor, subject="alice", permission="new.node") as ui:
        assert "F5 grant" in ui.lines[-1]
        await ui.press("g")
        assert not ui.view.workspace.changes
        await ui.press("J", "j", "enter")
        assert [change.subject for change in ui.view.workspace.changes] == ["user:bob"]
        await ui.press("?")
        assert "F5 j" in ui.text


@pytest.mark.parametrize(
    ("files", "launch", "said"),
    [
        ({"config.yml": "keys:\n  grnat: G\n"}, {}, 'config.yml:2: "keys" has no key "grnat". Did you mean grant?'),
        ({"config.yml": "keys: {grant: contrl+g}\n"}, {}, "is not a key"),
        ({"themes/mine.yml": "dark: true\naccent: #ff0000\n"}, {"theme": "mine"}, "mine.yml:2:"),
        ({"themes/dark.yml": "[unclosed"}, {}, "not valid YAML"),
        ({}, {"theme": "lihgt"}, "Did you mean light?"),
    ],
)
async def test_a_broken_config_or_theme_gives_one_message(harbor, private_home, files, launch, said):
    lay_out(private_home / "config" / "permtui", files)
    async with explorer(harbor, subject="alice", permission="homes.set", **launch) as ui:
        assert said in ui.view.notice.text
        assert "GRANTED" in ui.text


async def test_a_theme_of_ones_own_is_chosen_by_name_and_remembered(harbor, private_home):
    config = lay_out(
        private_home / "config" / "permtui", {"config.yml": "# mine\n", "themes/plum.yml": 'accent: "#aa00aa"\n'}
    )
    async with explorer(harbor) as ui:
        await ui.press("ctrl+p", *"theme", "enter", "slash", *"plum", "enter", "enter")
    assert (config / "config.yml").read_text() == "# mine\ntheme: plum\n"
    async with explorer(harbor) as ui:
        assert ui.app.colours.theme.colours["accent"] == "#aa00aa"


async def test_with_no_data_it_says_what_it_looked_for_and_offers_the_demo(tmp_path):
    async with explorer(tmp_path) as ui:
        await ui.sees("plugins/LuckPerms/")
        await ui.press("enter")
        await ui.sees("DENIED")


async def test_copying_reaches_the_clipboard_and_a_file(tmp_path, private_home):
    async with explorer(paper_server(tmp_path), subject=PIP, permission="a.b") as ui:
        await ui.press("y")
        assert ui.app.clipboard.startswith("○ NOT SET")
        assert "/lp verbose" in ui.app.clipboard
        assert (private_home / "state/permtui/copied.txt").read_text() == ui.app.clipboard
