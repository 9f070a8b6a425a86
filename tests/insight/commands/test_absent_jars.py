"""A plugin of which a copy of the server has only the folder, and the log."""

import gzip

import pytest

from permtui.insight.commands.asking import ask
from permtui.insight.commands.command import UnknownCommandError
from permtui.insight.commands.resolving import find_command
from tests.support.files import PIP, paper_server

FOLDER = {"plugins/Essentials/config.yml": "ops-name-color: none\n"}
STARTING = "Starting minecraft server version 1.21.4"
ENABLING = "[Essentials] Enabling Essentials v2.21.0"
DONE = 'Done (9.1s)! For help, type "help"'


def log(*messages):
    return "".join(f"[10:00:00] [Server thread/INFO]: {message}\n" for message in messages)


@pytest.fixture
def engine(tmp_path, opened):
    return lambda files: opened(paper_server(tmp_path, more=files)).engine


def test_its_node_is_known_and_the_verdict_is_not_sure(engine):
    server = engine({**FOLDER, "logs/latest.log": log(STARTING, ENABLING, DONE)})
    answer = ask(server, f"user:{PIP}", "/gmc")
    assert (answer.command.basis, answer.command.nodes) == (
        "known",
        ("essentials.gamemode", "essentials.gamemode.creative"),
    )
    assert [(gate.kind, gate.says, str(gate.place)) for gate in answer.gates] == [
        ("no-jar", "unknown", "logs/latest.log:2")
    ]
    assert not answer.is_sure


def test_the_start_may_be_in_a_rolled_log(engine):
    rolled = gzip.compress(log(STARTING, ENABLING, DONE).encode())
    logs = {
        "logs/2026-01-01-1.log.gz": rolled,
        "logs/2026-01-02-1.log.gz": b"\x1f\x8btorn",
        "logs/latest.log": log(STARTING),
    }
    assert find_command(engine({**FOLDER, **logs}).data, "/home").plugin == "Essentials"


@pytest.mark.parametrize(
    "files",
    [
        FOLDER,
        {"logs/latest.log": log(STARTING, ENABLING, DONE)},
        {**FOLDER, "logs/latest.log": log(STARTING, DONE), "logs/2026-01-01-1.log": log(STARTING, ENABLING, DONE)},
        {**FOLDER, "logs/latest.log": log(STARTING, ENABLING, ENABLING.replace("Enabling", "Disabling"), DONE)},
        {**FOLDER, "logs/latest.log": log(*(f"<Pip> {message}" for message in (STARTING, ENABLING, DONE)))},
        {**FOLDER, "logs/latest.log": log(STARTING, DONE, ENABLING)},
    ],
    ids=["no log", "no folder", "removed since", "failed to start", "chat", "after the start"],
)
def test_anything_less_is_no_plugin(engine, files):
    with pytest.raises(UnknownCommandError):
        find_command(engine(files).data, "/home")


def test_it_meets_a_dependency_under_its_other_name(engine):
    files = {
        "plugins/Guard.jar!plugin.yml": "name: Guard\ndepend: [WorldEdit]\n",
        "plugins/FastAsyncWorldEdit/config.yml": "",
        "logs/latest.log": log(STARTING, "[FastAsyncWorldEdit] Enabling FastAsyncWorldEdit v2.11.0", DONE),
    }
    plugins = engine(files).data.plugins.files.plugins
    assert [(one.name, one.missing) for one in plugins] == [("Guard", ()), ("FastAsyncWorldEdit", ())]
