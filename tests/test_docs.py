"""The manual's examples are run, and its tables are held to the code."""

import re
import shlex
from pathlib import Path

import pytest

import permtui
from permtui.model import limits
from permtui.ui.commands import DEFAULT_KEYS
from permtui.ui.keymap import is_key
from permtui.workspace.preferences import read_preferences, read_theme
from tests.support.files import lay_out

ROOT = Path(__file__).parent.parent
PAGES = {path.stem: path.read_text() for path in (ROOT / "docs").glob("*.md")}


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
    lay_out(private_home / "config" / "permtui", files_in("config"))
    preferences = read_preferences(list(DEFAULT_KEYS), is_key)
    assert preferences.keys == {"grant": "g,f5", "who-can": "ctrl+w"}
    assert read_theme(preferences.theme).colours["accent"] == "#d9a0ff"


def test_every_key_and_limit_is_listed():
    assert all(f"| `{command}` |" in PAGES["explorer"] for command in DEFAULT_KEYS)
    for name, limit in vars(limits).items():
        if name.isupper() and name != "MEGABYTE":
            stated = f"{limit // limits.MEGABYTE} MB" if name.endswith("BYTES") else f"{limit:,}"
            assert stated in PAGES["performance"], name


def test_links_lead_somewhere():
    for path in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        assert all((path.parent / target).exists() for target in re.findall(r"\]\(([^)#]+)", path.read_text())), path
