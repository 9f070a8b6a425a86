"""Whether the installed plugins show a prefix, and how they sort a rank."""

import pytest

from permtui.insight.commands.asking import ask
from permtui.insight.lint.problems import lint_everyone
from permtui.present.lines import plain
from permtui.present.ranks import chat_name
from tests.support.files import PIP, paper_server

PATRON = "permissions: [prefix.20.&6Patron, weight.20]\n"
ESSENTIALS_CONFIG = "plugins/Essentials/config.yml"
EXPANSION = {"plugins/PlaceholderAPI/expansions/Expansion-LuckPerms.jar": ""}


def plugins(*names):
    return {f"plugins/{name}.jar!plugin.yml": f"name: {name}\nversion: '5'\n" for name in names}


ESSENTIALS = plugins("Essentials", "EssentialsChat", "Vault")


@pytest.fixture
def engine_of(tmp_path, opened):
    def engine(files, patron=PATRON, config=""):
        config += "primary-group-calculation: parents-by-weight\n"
        return opened(paper_server(tmp_path, config, "parents: [patron]\n", files, patron=patron)).engine

    return engine


def gates(engine, option="prefix"):
    return [(gate.kind, gate.says) for gate in ask(engine, f"user:{PIP}", f"option:{option}").gates]


def essentials(config):
    return ESSENTIALS | {ESSENTIALS_CONFIG: config}


def lpc(text, *others):
    return plugins("LPC", *others) | {"plugins/LPC/config.yml": f"chat-format: '{text}'"}


@pytest.mark.parametrize(
    ("files", "kind", "says"),
    [
        (plugins("Essentials", "Vault"), "chat-plugin", "hides"),
        (plugins("voicechat"), "chat-plugin", "hides"),
        (plugins("ChatManager"), "chat-plugin", "hides"),
        (plugins("VentureChat"), "chat-plugin", "unknown"),
        (plugins("Vault") | {"spigot.yml": "settings: {bungeecord: true}"}, "chat-plugin", "unknown"),
        (plugins("Essentials", "EssentialsChat"), "missing-plugin", "hides"),
        (ESSENTIALS, "rank-format", "allows"),
        (essentials("add-prefix-suffix: false"), "rank-format", "hides"),
        (essentials("change-displayname: false"), "rank-format", "hides"),
        (essentials("add-prefix-suffix: false\nchat: {format: '{PREFIX}{DISPLAYNAME}'}"), "rank-format", "allows"),
        (essentials("chat: {group-formats: {patron: '{USERNAME}'}}"), "rank-format", "hides"),
        (essentials("chat: {group-formats: {Patron: '{USERNAME}', default: '{USERNAME}'}}"), "rank-format", "allows"),
        (essentials("chat: ["), "rank-format", "unknown"),
        (lpc("{prefix}{name}"), "rank-format", "allows"),
        (lpc("{name}"), "rank-format", "hides"),
        (lpc("{displayname}"), "rank-format", "unknown"),
        (lpc("%luckperms_prefix%"), "missing-plugin", "hides"),
        (lpc("%luckperms_prefix%", "PlaceholderAPI"), "missing-plugin", "hides"),
        (lpc("%luckperms_prefix%", "PlaceholderAPI") | EXPANSION, "rank-format", "allows"),
    ],
)
def test_a_prefix_in_chat(engine_of, files, kind, says):
    assert gates(engine_of(files)) == [(kind, says)]


def test_nothing_is_said_without_jars_or_without_a_value(engine_of):
    assert gates(engine_of({})) == []
    assert gates(engine_of(plugins("Vault")), "suffix") == []


@pytest.mark.parametrize(("config", "says"), [("", "allows"), ("vault-group-use-displaynames: false\n", "hides")])
def test_vault_gives_a_groups_display_name(engine_of, config, says):
    files = essentials("chat: {group-formats: {patron: '{USERNAME}'}}")
    engine = engine_of(files, "permissions: [prefix.20.x, displayname.Donor]", config)
    assert gates(engine) == [("rank-format", says)]


def test_tab_takes_the_groups_own_format_before_the_default(engine_of):
    groups = "PATRON: {tabprefix: '[P]'}\n_DEFAULT_: {tabprefix: '%luckperms-prefix%', tagprefix: '%luckperms-prefix%'}"
    engine = engine_of(plugins("TAB", "LPC") | {"plugins/TAB/groups.yml": groups})
    found = [gate for gate in ask(engine, f"user:{PIP}", "option:prefix").gates if gate.plugin == "TAB"]
    assert [(gate.says, gate.place.line) for gate in found] == [("hides", 1), ("allows", 2)]


@pytest.mark.parametrize(
    ("order", "more", "says"),
    [
        ("GROUPS:owner, vip|Patron", "", ["allows"]),
        ("GROUPS:owner,default", "", ["hides"]),
        ("GROUPS:owner", "assign-groups-by-permissions: true", []),
        ("PLACEHOLDER_HIGH_TO_LOW:%luckperms-weight%", "", []),
    ],
)
def test_tab_sorts_by_its_own_list(engine_of, order, more, says):
    config = f"scoreboard-teams: {{sorting-types: ['{order}']}}\n{more}"
    engine = engine_of(plugins("TAB", "LPC") | {"plugins/TAB/config.yml": config})
    assert gates(engine, "weight") == [("sorting", one) for one in says]
    assert ("not-sorted" in [problem.kind for problem in lint_everyone(engine)]) == (says == ["hides"])


@pytest.mark.parametrize(
    ("files", "severities"),
    [(plugins("Essentials", "EssentialsChat"), ["warning"]), (plugins("Vault"), ["info"]), (ESSENTIALS, [])],
)
def test_lint_reports_prefixes_that_cannot_show(engine_of, files, severities):
    problems = lint_everyone(engine_of(files))
    assert [problem.severity for problem in problems if problem.kind == "prefix-not-shown"] == severities


@pytest.mark.parametrize(("files", "is_drawn"), [(ESSENTIALS, True), (plugins("Essentials", "EssentialsChat"), False)])
def test_a_players_page_draws_the_prefix_only_if_chat_does(engine_of, files, is_drawn):
    engine = engine_of(files)
    assert engine.data.plugins.files.plugins
    assert plain(chat_name(engine, engine.data.record(f"user:{PIP}"))).startswith("PatronPip") == is_drawn


def test_an_unknown_chat_plugin_may_overrule_a_known_one(engine_of):
    assert gates(engine_of(lpc("{name}", "Chatty", "Skript"))) == [("rank-format", "hides"), ("chat-plugin", "unknown")]


@pytest.mark.parametrize(("folder", "says"), [({ESSENTIALS_CONFIG: "debug: false"}, "allows"), ({}, "hides")])
def test_a_dependency_counts_by_its_folder_too(engine_of, folder, says):
    chat = {"plugins/Chat.jar!plugin.yml": "name: EssentialsChat\ndepend: [Essentials]"}
    assert [one for _, one in gates(engine_of(chat | plugins("Vault") | folder))] == [says]
