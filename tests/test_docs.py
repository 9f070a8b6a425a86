"""The manual's examples are run, and its tables are held to the code."""

import json
import re
import shlex
import shutil
import time
import uuid
from pathlib import Path

import pytest

import permtui
from permtui.model import limits
from permtui.present.lists.reports import OutputFormat, report_lines
from permtui.ui.commands import DEFAULT_KEYS
from permtui.ui.keymap import is_key
from permtui.workspace.live.console_settings import console_setting
from permtui.workspace.preferences import BackupSettings, read_backup_settings, read_preferences, read_theme
from tests.support.files import lay_out
from tests.support.manual import with_tables

ROOT = Path(__file__).parent.parent
PATHS = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
PAGES = {path.stem: path.read_text() for path in PATHS if path.stem != "README"}


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", PAGES[page], re.DOTALL | re.MULTILINE)


def files_in(page):
    return {block.partition("\n")[0].removeprefix("# "): block for block in blocks(page, "yaml")}


@pytest.mark.parametrize("page", sorted(page for page in PAGES if blocks(page, "console")))
def test_commands_print_what_is_shown(page, harbor, run, monkeypatch):
    monkeypatch.chdir(harbor)
    for example in ("\n" + "".join(blocks(page, "console"))).split("\n$ ")[1:]:
        command, _, shown = example.partition("\n")
        piped, _, command = command.rpartition(" | ")
        done = run(*shlex.split(command)[1:], stdin="".join(shlex.split(piped)[1:]))
        pattern = ".*".join(re.escape(part.strip("\n")) for part in shown.split("..."))
        assert re.fullmatch(pattern, done.out.strip("\n"), re.DOTALL), done.out


def commands_of_the_jobs():
    last_cells = re.findall(r"^\|.*\|.*\| (`.*) \|$", PAGES["how-do-i"], re.MULTILINE)
    return [command for cell in last_cells for command in re.findall(r"`(.+?)`", cell) if command != "markdown"]


@pytest.mark.parametrize("command", commands_of_the_jobs())
def test_each_jobs_command_works_on_the_demo(command, lakeside, run, monkeypatch):
    monkeypatch.chdir(lakeside)
    shutil.copytree(lakeside, lakeside.with_name("staging"))
    pin = "- {subject: group:patron, permission: essentials.fly, expect: granted}"
    lay_out(lakeside, {"guide.txt": "/lp group patron permission set a.b true", "expectations.yml": pin})
    if re.match(r"restore|undo|.*--as-of", command):
        last_week = time.time() - 8 * 86_400
        with monkeypatch.context() as earlier:
            earlier.setattr(time, "time", lambda: last_week)
            run("backup")
        run("grant", "patron", "a.b")
    if "../ranks/ --dry-run" in command:
        run("export", "../ranks/", "--no-players")
    words = shlex.split(command.removesuffix(" < list.txt").replace("UUID", str(uuid.uuid4())))
    done = run(*words, stdin="* `shop.buy` - Lets a player buy.")
    assert done.status in (0, 1) and done.out, done.err


def test_the_python_examples(harbor, monkeypatch):
    monkeypatch.chdir(harbor.rename(harbor.with_name("demo-data")).parent)
    names = {}
    exec("".join(blocks("api", "python")), names)
    assert "group:explorer" in permtui.load("demo-data").subject("alice").persistent.parents()
    for kind in (permtui.PermissionService, permtui.Subject, permtui.SubjectData):
        assert all(f"`{name}`" in PAGES["api"] for name in vars(kind) if not name.startswith("_"))


def test_the_example_files_make_a_clean_data_folder(tmp_path, run):
    lay_out(tmp_path, files_in("formats"))
    assert [run(command, "-d", tmp_path).status for command in ("lint", "test")] == [0, 0]


def test_the_example_config_and_theme(private_home):
    lay_out(private_home / "config" / "permtui", files_in("reference"))
    preferences = read_preferences(list(DEFAULT_KEYS), is_key)
    assert preferences.keys == {"grant": "g,f5", "who-can": "ctrl+w"}
    assert read_theme(preferences.theme).colours["accent"] == "#d9a0ff"
    assert read_backup_settings() == BackupSettings()
    assert console_setting(Path("/srv/creative")).kind == "command"


def test_the_tables_of_keys_and_commands_are_the_codes():
    assert PAGES["reference"] == with_tables(PAGES["reference"]), "Run python -m tests.support.manual"
    assert all(f"| `{command}` |" in PAGES["reference"] for command in DEFAULT_KEYS)


@pytest.mark.parametrize("row", re.findall(r"^\| (`[^`]+` \| `\w+` \| `.*`) \|$", PAGES["json"], re.MULTILINE))
def test_each_list_has_the_json_fields_that_are_named(row, lakeside, run):
    command, key, *fields = re.findall(r"`(.+?)`", row)
    if key == "backups":
        run("backup", "-d", lakeside)
    assert set(fields) <= set(json.loads(run(*command.split(), "--json", "-d", lakeside).out)[key][0])


def test_the_example_list(harbor, opened):
    lay_out(harbor, {"subjects/group/unused.yml": ""})
    names = {}
    exec("".join(blocks("architecture", "python")), names)
    listing = names["empty_groups"](opened(harbor).engine)
    assert "unused" in "".join(report_lines(OutputFormat.CSV, listing.columns, listing.items))


def test_every_limit_is_listed():
    for name, limit in vars(limits).items():
        if name.isupper() and name != "MEGABYTE":
            stated = f"{limit // limits.MEGABYTE} MB" if name.endswith("BYTES") else f"{limit:,}"
            assert stated in PAGES["performance"], name


def test_links_lead_to_a_file_and_a_heading():
    for path in PATHS:
        for file, heading in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", path.read_text()):
            target = path.parent / file if file else path
            assert target.exists(), (path, file)
            if heading:
                titles = re.findall(r"^#+ (.*)", target.read_text().lower(), re.MULTILINE)
                assert heading in [re.sub(r"[^\w -]", "", title).replace(" ", "-") for title in titles], (path, heading)


def test_the_source_files_and_pages_that_are_named_exist():
    sources = [path for folder in ("permtui", "tests") for path in (ROOT / folder).rglob("*.py")]
    for page, text in PAGES.items():
        for named in re.findall(r"`([\w/]+\.py)`", text):
            assert any(path.match(named) for path in sources), (page, named)
    for path in sources:
        assert all((ROOT / page).exists() for page in re.findall(r"docs/[\w/-]+\.md", path.read_text())), path
