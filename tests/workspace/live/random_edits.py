"""Random edits of every kind, and a server's state in a form that can be compared."""

from permtui.editing import groups, many, promoting, purging, tracks
from permtui.editing.editor import Editor
from permtui.model.errors import InputError, UnknownSubjectError
from permtui.model.subjects import HeldEntry
from permtui.workspace.live.command_plan import AsLoaded
from tests.support.files import KIT, PIP

PLAYERS = [f"user:{uuid}" for uuid in (PIP, KIT, "33333333-3333-4333-8333-333333333333")]
_GROUPS = ["default", "chief", "vip", "jail", "guest"]
_NODES = ["lamp.use", "Lamp.Use", "gate.*", "fly.use", "two words", "r=kit\\.[0-9]+", "*"]
_OPTIONS = {
    "homes": ["1", "9", "a.b"],
    "prefix": ["&c[Mod] ", "@a", "two  blanks", "§7Gäst "],
    "suffix": [" ★"],
    "weight": ["5", "50"],
    "displayname": ["VIP", "Big Chief"],
}
_CONTEXTS = [(), (), (), (("world", "end"),), (("mode", "creative"), ("world", "end"), ("world", "nether"))]
_EXPIRIES = [0, 0, 0, 4_000_000_000, 4_100_000_000]


def random_edit(engine, chance):
    """One to three edits as one."""
    while True:
        try:
            edit = many.in_turn(engine, "random", [lambda now: _one(now, chance)] * chance.randint(1, 3))
        except (InputError, UnknownSubjectError):
            continue
        if edit.changes:
            return edit


def _one(engine, chance):
    pick, data = chance.choice, engine.data
    group, other = pick([name for name in _GROUPS if data.find(f"group:{name}")]), pick(_GROUPS)
    player, track = pick(PLAYERS), pick(["ladder", "staff"])
    subject, contexts, expiry, key = (
        pick([player, f"group:{group}"]),
        pick(_CONTEXTS),
        pick(_EXPIRIES),
        pick([*_OPTIONS]),
    )
    editor, held = Editor(engine, subject), AsLoaded(engine).entries(subject)
    if not held:
        return editor.set_permission(pick(_NODES), True)
    entry = [HeldEntry(subject, pick(held))]
    return pick(
        [
            lambda: editor.set_permission(pick(_NODES), pick([True, False]), contexts, expiry),
            lambda: editor.set_option(key, pick(_OPTIONS[key]), contexts, expiry),
            lambda: editor.add_parent(other, contexts, expiry),
            lambda: editor.set_parent(other, contexts),
            lambda: editor.remove_parent(other, contexts),
            lambda: editor.delete_subject() if subject == player else purging.purge(engine, pick(_NODES[:4])),
            lambda: many.remove_entries(engine, entry),
            lambda: many.set_values(engine, entry, None),
            lambda: many.set_expiry(engine, entry, expiry),
            lambda: many.set_contexts(engine, entry, contexts),
            lambda: promoting.step(engine, player, pick([promoting.UP, promoting.DOWN]), track, contexts),
            lambda: groups.create_group(engine, other),
            lambda: groups.clone_group(engine, f"group:{group}", other),
            lambda: groups.rename_group(engine, f"group:{group}", other),
            lambda: groups.delete_group(engine, f"group:{group}", pick(["", other])),
            lambda: pick([tracks.create_track, tracks.delete_track])(data, track),
            lambda: tracks.rename_track(data, track, pick(["ladder", "staff"])),
            lambda: tracks.insert_group(data, track, group, pick([None, 1])),
            lambda: tracks.remove_group(data, track, other),
            lambda: tracks.move_group(data, track, group, pick([1, 2])),
        ]
    )()


def state(engine):
    """All that a server would load. An expiry may be a second off, so it is rounded."""
    subjects = [*PLAYERS, *(f"group:{name}" for name in _GROUPS if engine.data.find(f"group:{name}"))]
    found = {
        subject: (
            sorted((*entry.meaning[:-1], round(entry.expiry, -2)) for entry in AsLoaded(engine).entries(subject)),
            AsLoaded(engine).record(subject).primary_group,
        )
        for subject in subjects
    }
    return found | {"tracks": dict(engine.data.tracks)}
