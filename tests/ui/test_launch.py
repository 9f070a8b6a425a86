"""What is loaded before the first verdict. Each module costs the launch about half a millisecond."""

import sys

from tests.support.terminal import Terminal

_AT_THE_FIRST_FRAME = """
import os, sys
from permtui.ui.explorer import Explorer
def list_modules(self):
    with open(os.environ["MODULES"], "w") as file:
        file.write(" ".join(sys.modules))
    os._exit(0)
Explorer._start_background_tasks = list_modules
from permtui.cli import main
main()
"""
_MOST_MODULES = 225
_CAN_WAIT = (
    "permtui.api",
    "permtui.editing.editor",
    "permtui.insight.audit",
    "permtui.insight.commands.resolving",
    "permtui.insight.hints",
    "permtui.insight.impact",
    "permtui.insight.land",
    "permtui.insight.lint",
    "permtui.insight.plugin_pages",
    "permtui.model.land",
    "permtui.storage.console",
    "permtui.storage.documents.yaml_editor",
    "permtui.storage.luckperms.files.combined_files",
    "permtui.storage.luckperms.h2",
    "permtui.storage.luckperms.sql",
    "permtui.storage.saving.rewriting",
    "permtui.storage.server.jars",
    "permtui.storage.server.logs",
    "permtui.ui.actions",
    "permtui.ui.dialogs",
    "permtui.ui.panes.overview",
    "permtui.workspace.live",
    "permtui.workspace.records.backups",
    "permtui.workspace.review",
    "permtui.workspace.saving.saver",
    "sqlalchemy",
    "watchfiles",
)


def test_the_first_frame_loads_only_what_it_needs(lakeside, tmp_path):
    """If this fails, import the newcomer inside the function that uses it."""
    command = [sys.executable, "-c", _AT_THE_FIRST_FRAME, lakeside, "--subject", "Mira", "--permission", "homes.set"]
    with Terminal(command, MODULES=str(tmp_path / "modules")) as terminal:
        terminal.expect("GRANTED")
        assert terminal.finish() == 0
    loaded = (tmp_path / "modules").read_text().split()
    assert [name for name in loaded if name.startswith(_CAN_WAIT)] == []
    assert len([name for name in loaded if name.startswith("permtui")]) <= _MOST_MODULES


def test_keys_typed_before_the_first_frame_reach_the_fields_that_are_mounted_after_it(lakeside):
    with Terminal([sys.executable, "-m", "permtui", lakeside, "--subject", "Mira"]) as terminal:
        terminal.expect("Subjects")
        terminal.send("whomes.set\r2")
        terminal.expect("GRANTED")
