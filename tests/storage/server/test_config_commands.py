"""The commands that plugins' configs make."""

from permtui.storage import private_cache
from permtui.storage.server.plugin_folder import PluginFolder
from permtui.support.user_folders import config_folder
from tests.support.files import lay_out, paper_server
from tests.support.jars import jar

MENUS = """gui_menus:
  quarry: {file: mines/quarry.yml}
  rules: {open_command: [rules, Help Me]}
  rich:
    open_command: rich
    open_requirement: {requirements: {a: {type: has money, amount: 5}, b: {type: perm, permission: menus.rich}}}
"""
QUARRY = "open_command: quarry\nopen_requirement: {requirements: {may: {type: has permission, permission: menus.Dig}}}"
SCRIPT = """options:
    stem: kite
command /kite <text>:  # flies it
    aliases: /kt, k
    permission: {@stem}.fly
    trigger:
        permission: not.this
###
command /old:
###
command reel:
\ttrigger:
\t\tif player has permission "kite.reel":
"""


def installed(root, plugin, files):
    in_folder = {f"plugins/{plugin}/{name}": text for name, text in files.items()}
    return lay_out(root, {f"plugins/{plugin}.jar": jar(f"name: {plugin}"), **in_folder})


def made(root):
    usages = PluginFolder(root).read().configured_commands()
    return {one.pattern: " ".join(need.nodes[0] for need in one.needs) + "?" * (not one.is_sure) for one in usages}


def test_only_the_menus_that_the_config_lists_count(tmp_path):
    files = {"config.yml": MENUS, "gui_menus/mines/quarry.yml": QUARRY, "gui_menus/stray.yml": "open_command: stray"}
    expected = {"quarry": "menus.dig", "rules": "", "help me": "", "rich": "menus.rich?"}
    assert made(installed(tmp_path, "DeluxeMenus", files)) == expected


def test_a_scripts_commands_with_its_options_and_without_those_turned_off(tmp_path):
    files = {"scripts/a/kite.sk": SCRIPT, "scripts/-old/b.sk": "command /b:", "scripts/-c.sk": "command /c:"}
    expected = {"kite": "kite.fly", "kt": "kite.fly", "k": "kite.fly", "reel": "?"}
    assert made(installed(tmp_path, "Skript", files)) == expected


def test_a_node_is_made_of_the_files_name(tmp_path):
    files = {"menu/gems.yml": "menu-settings: {commands: [gems, <odd>]}", "menu/plain.yml": "menu-settings: {name: x}"}
    assert made(installed(tmp_path, "ChestCommands", files)) == {"gems": "chestcommands.open.gems.yml"}


def test_an_admins_profile_says_where_commands_lie(tmp_path):
    maker = '{file: "*.yml", key: links.*, needs: [<node>, links.<key>], if: closed}'
    lay_out(config_folder(), {"profiles/links.yml": f"plugin: Links\nmakes:\n- {maker}\n"})
    files = {"a.yml": "links: {wiki: {closed: false}, staff: {closed: true}, map: {closed: true, node: see.map}}"}
    assert made(installed(tmp_path, "Links", files)) == {"wiki": "", "staff": "links.staff", "map": "see.map"}


def test_the_cache_and_an_open_folder_follow_the_files(tmp_path, monkeypatch):
    monkeypatch.setattr(private_cache, "SMALLEST_BYTES", 0)
    root = installed(tmp_path, "Skript", {"scripts/kite.sk": SCRIPT})
    folder = PluginFolder(root)
    assert folder.read().configured_commands() == PluginFolder(root).read().configured_commands()
    lay_out(root, {"plugins/Skript/scripts/kite.sk": "command /new:\n"})
    assert [usage.pattern for usage in folder.read().configured_commands()] == ["new"]


def test_an_unknown_command_may_be_in_a_menu_that_cannot_be_read(tmp_path, run):
    installed(paper_server(tmp_path), "DeluxeMenus", {"config.yml": MENUS, "gui_menus/mines/quarry.yml": "a: ["})
    done = run("check", "Pip", "/quarry", "--data", tmp_path)
    assert done.status == 2 and "gui_menus/mines/quarry.yml:" in done.err
