import time

import pytest

from permtui.model.errors import InputError
from permtui.model.times import parse_expiry
from tests.support.explorer import explorer
from tests.support.files import PIP, paper_server
from tests.support.ranks import ranked_server

DAY = 86_400
MISTYPED = ["wolrd=end", "world!=end", "world=!end", "!world=end", "world=“end”", "world=`end`", "world=<world>"]


def days_left(workspace):
    [expiry] = [entry.expiry for entry in workspace.data.record(f"user:{PIP}").persistent if entry.expiry]
    return round((expiry - time.time()) / DAY)


@pytest.mark.parametrize("text", ["100ms", "5ds", "1hh", "7", "1.5h"])
def test_a_unit_that_luckperms_lacks_is_refused(text):
    with pytest.raises(InputError):
        parse_expiry(text)


@pytest.mark.parametrize(("text", "seconds"), [("1m30s", 90), ("2 mins", 120), ("3 days, 2hrs", 3 * DAY + 7_200)])
def test_durations(text, seconds):
    assert parse_expiry(text) - time.time() == pytest.approx(seconds, abs=5)


@pytest.mark.parametrize("more", [["--for", ""], ["--for", " "], ["--extend"], ["--extend", "--for", "2099-01-01"]])
@pytest.mark.parametrize(
    "edit", [["grant", "Pip", "a.b"], ["parent", "add", "Pip", "vip"], ["option", "set", "Pip", "a", "b"]]
)
def test_a_duration_that_says_nothing_saves_nothing(tmp_path, run, edit, more):
    assert run(*edit, *more, "-d", paper_server(tmp_path, vip="name: vip\n")).status == 2
    assert run("undo", "-d", tmp_path).status == 2


@pytest.mark.parametrize(
    "edit", [["grant", "Pip", "a.b"], ["parent", "add", "Pip", "vip"], ["option", "set", "Pip", "a", "b"]]
)
def test_a_renewal_that_shortens_is_shown_and_an_extension_adds(tmp_path, run, opened, edit):
    run(*edit, "--for", "30d", "--extend", "-d", paper_server(tmp_path, vip="name: vip\n"))
    shorter = run(*edit, "--for", "7d", "--dry-run", "-d", tmp_path)
    assert "--extend" in shorter.err and "now ends on" in shorter.out and "No one's" not in shorter.out
    assert run(*edit, "--for", "7d", "--extend", "--json", "-d", tmp_path).json["cautions"] == []
    assert days_left(opened(tmp_path)) == 37


async def test_a_form_extends_with_a_plus(tmp_path, run):
    run("grant", "Pip", "a.b", "--for", "30d", "-d", paper_server(tmp_path))
    async with explorer(tmp_path, subject="Pip") as ui:
        await ui.press("a")
        fields = ui.app.screen.fields
        fields["Permission"].value, fields["Expires"].value = "a.b", "+7d"
        await ui.press("enter")
        assert days_left(ui.view.workspace) == 37


@pytest.mark.parametrize("context", MISTYPED)
@pytest.mark.parametrize("demo", [["--demo"], ["--paper"]])
def test_a_mistyped_context_is_a_caution(run, demo, context):
    [caution] = run("deny", "group:admin", "kite.fly", "-c", context, "--json", *demo).json["cautions"]
    assert caution["kind"] == "edit" and context in caution["text"]


@pytest.mark.parametrize(("context", "meant"), [("!world=end", "opposite in world=end"), ("world==end", 'second "="')])
def test_the_advice_keeps_what_was_meant(run, context, meant):
    assert meant in run("deny", "group:admin", "kite.fly", "-c", context, "--paper").err


@pytest.mark.parametrize(
    ("context", "meant"),
    [("world=nether", "isle_nether"), ("world=ilse", "isle"), ("server=loby", "lobby"), ("world=isle", ""),
     ("world=elsewhere", ""), ("server=lobby2", "")],
)  # fmt: skip
def test_a_place_that_is_nearly_one_of_this_servers_is_a_caution(tmp_path, run, context, meant):
    worlds = {"server.properties": "level-name=isle\n", "isle/level.dat": "", "isle_nether/level.dat": ""}
    paper_server(tmp_path, "server: lobby\n", more=worlds)
    cautions = run("deny", "Pip", "kite.fly", "-c", context, "--json", "-d", tmp_path).json["cautions"]
    assert [f'"{meant}"' in caution["text"] for caution in cautions] == [True] * bool(meant)


@pytest.mark.parametrize(
    "words", [["apply", ""], ["export", " "], ["export", "-"], ["group", "create", "a", "--above", ""]]
)
def test_an_empty_shell_variable_is_no_path_and_no_rank(tmp_path, monkeypatch, run, words):
    monkeypatch.chdir(tmp_path)
    assert run(*words, "--paper").status == 2


def test_an_empty_context_is_pointed_out_in_an_edit(run):
    assert "-c is empty" in run("grant", "group:admin", "kite.fly", "-c", "", "--paper").err
    assert "-c" not in run("check", "group:admin", "kite.fly", "-c", "", "--paper").err


@pytest.mark.parametrize("words", [["run", "-"], ["parent", "add", "default", "mod"]])
def test_a_cycle_is_one_caution_however_it_is_made(tmp_path, run, words):
    done = run(*words, "--json", "-d", ranked_server(tmp_path), stdin="lp group default parent add mod")
    assert ["default → mod → vip → member → default" in caution["text"] for caution in done.json["cautions"]] == [True]
