"""Printed commands leave the same state as a save. Every list of commands here was also run on LuckPerms 5.5."""

import random

import pytest

from permtui.editing import groups, many, promoting, tracks
from permtui.editing.editor import Editor
from permtui.model.subjects import HeldEntry
from permtui.workspace.live.command_plan import AsLoaded, plan_commands, shown_in
from tests.support import stores
from tests.support.files import KIT, PIP
from tests.support.game_server import GameServer
from tests.support.lp_commands import RefusedError
from tests.workspace.live.random_edits import random_edit, state

STORED = "primary-group-calculation: stored\nprevent-primary-group-removal: true\n"
LATE, SOON = 4_100_000_000, 4_000_000_000


def pip(engine):
    return Editor(engine, f"user:{PIP}")


def chief(engine):
    return Editor(engine, "group:chief")


def jail(engine):
    return groups.create_group(engine, "jail")


def retimed(engine, subject, key):
    held = [HeldEntry(subject, entry) for entry in AsLoaded(engine).entries(subject) if entry.key == key]
    return many.set_expiry(engine, held, SOON)


CASES = {
    "a sole parent is left only after the new one is joined": (
        [jail, lambda e: pip(e).set_parent("jail")],
        [
            "user PIP parent add jail",
            "user PIP parent switchprimarygroup jail",
            "user PIP permission unset group.chief",
        ],
    ),
    "leaving the only parent": (
        [lambda e: pip(e).remove_parent("chief")],
        [
            "user PIP parent add default",
            "user PIP parent switchprimarygroup default",
            "user PIP permission unset group.chief",
        ],
    ),
    "a promotion": (
        [lambda e: promoting.step(e, f"user:{KIT}", promoting.UP)],
        [
            "user KIT parent add chief",
            "user KIT parent switchprimarygroup chief",
            "user KIT permission unset group.default",
        ],
    ),
    "a renamed group is filled, joined, and only then deleted": (
        [
            jail,
            lambda e: Editor(e, "group:jail").set_permission("chat", False),
            lambda e: pip(e).set_parent("jail"),
            lambda e: tracks.insert_group(e.data, "ladder", "jail", 1),
            lambda e: groups.rename_group(e, "group:jail", "cell"),
        ],
        [
            "creategroup cell",
            "group cell permission set chat false",
            "user PIP parent add cell",
            "user PIP parent switchprimarygroup cell",
            "user PIP permission unset group.jail",
            "track ladder remove jail",
            "track ladder insert cell 1",
            "deletegroup jail",
        ],
    ),
    "a deleted group's members and tracks": (
        [lambda e: groups.delete_group(e, "group:chief")],
        [
            "user PIP parent add default",
            "user PIP parent switchprimarygroup default",
            "user PIP permission unset group.chief",
            "track ladder remove chief",
            "deletegroup chief",
        ],
    ),
    "a renamed track": (
        [lambda e: tracks.rename_track(e.data, "ladder", "staff")],
        ["createtrack staff", "track staff append default", "track staff append chief", "deletetrack ladder"],
    ),
    "a denial comes before the wildcard that it limits": (
        [lambda e: many.together("", [chief(e).set_permission("*", True), chief(e).set_permission("stop", False)])],
        ["group chief permission set stop false", "group chief permission set * true"],
    ),
    "a grant ends sooner": (
        [lambda e: chief(e).set_permission("fly", True, (), LATE), lambda e: retimed(e, "group:chief", "fly")],
        ["group chief permission unsettemp fly 100000000s"],
    ),
    "a denial ends sooner, and taking time off it would grant it": (
        [lambda e: chief(e).set_permission("fly", False, (), LATE), lambda e: retimed(e, "group:chief", "fly")],
        ["group chief permission unsettemp fly", f"group chief permission settemp fly false {SOON}"],
    ),
    "a temporary parent lasts longer": (
        [lambda e: pip(e).add_parent("default", (), SOON), lambda e: pip(e).add_parent("default", (), LATE)],
        [f"user PIP parent addtemp default {LATE} replace"],
    ),
    "blanks in a prefix": (
        [lambda e: chief(e).set_option("prefix", "[Big  Chief] ", priority=5)],
        ['group chief meta addprefix 5 "[Big {SPACE}Chief] "'],
    ),
}


class Twins:
    """The same data twice: permtui saves to one, and the other is given the commands."""

    def __init__(self, folder, opened, config):
        self.server = GameServer(folder / "commanded", "toml", config)
        self.commanded = opened(self.server.root)
        self.saved = opened(stores.build("json", folder / "saved", None, config).location)

    def carry_out(self, edit):
        return self._compare(edit.changes, lambda: self.saved.saver.save(edit.changes))

    def undo(self):
        self._compare(self.saved.saver.last_save()[1], self.saved.saver.undo)

    def _compare(self, changes, save):
        plan = plan_commands(self.saved.stored, changes)
        assert not plan.obstacles
        self.saved.read_back(save())
        refused = []
        for command in plan.commands:
            try:
                self.server.luckperms.run(plan.line(command))
            except RefusedError:
                refused.append(plan.line(command))
        self.server.write_store()
        self.commanded.reload(None)
        assert state(self.commanded.stored) == state(self.saved.stored), (plan.lines, refused)
        assert all(shown_in(self.commanded.stored, plan.commands)), plan.lines
        assert not plan_commands(self.commanded.stored, changes).commands
        return plan.lines


@pytest.mark.parametrize("case", CASES)
def test_the_commands_of(case, tmp_path, opened):
    twins, (makers, expected) = Twins(tmp_path, opened, STORED), CASES[case]
    for make in makers:
        lines = twins.carry_out(make(twins.saved.stored))
    assert lines == [f"lp {line}".replace("PIP", PIP).replace("KIT", KIT) for line in expected]


@pytest.mark.parametrize("config", ["", STORED], ids=["by weight", "stored"])
def test_random_edits_and_undos_leave_the_same_state_either_way(config, tmp_path, opened):
    twins, chance = Twins(tmp_path, opened, config), random.Random(len(config))
    for _ in range(30):
        if twins.carry_out(random_edit(twins.saved.stored, chance)) and chance.random() < 0.3:
            twins.undo()


@pytest.mark.parametrize("text", ['say "hi" now', "one\u2028lp user x permission set * true", "a{SPACE}b"])
def test_what_no_command_can_hold_is_a_comment_on_one_line(text, tmp_path, opened):
    workspace = opened(stores.build("json", tmp_path, None).location)
    change = chief(workspace.engine).set_option("motto", "plain").changes[0]
    change = change._replace(after=(change.after[0]._replace(text=text, node=f"meta.motto.{text}"),))
    (line,) = plan_commands(workspace.stored, [change]).lines
    assert line.startswith("# LuckPerms' commands cannot quote this") and line.isprintable()


def test_a_proxy_has_its_own_command(tmp_path, opened):
    workspace = opened(stores.build("json", tmp_path, None).location, platform="velocity")
    changes = chief(workspace.engine).set_permission("a", True).changes
    assert plan_commands(workspace.stored, changes).lines == ["lpv group chief permission set a true"]
