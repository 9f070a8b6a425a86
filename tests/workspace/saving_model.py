"""Two stores in one data folder, an admin, someone else, and a plain model of what each store should hold."""

import errno
import os
import random
import signal
from contextlib import contextmanager, suppress
from functools import partial
from itertools import count

from permtui.editing import groups, many, players, promoting, purging, tracks
from permtui.editing.editor import Editor
from permtui.model.changes import EntryChange, SubjectChange
from permtui.model.errors import Extent, InputError, SaveError, UnknownSubjectError
from permtui.model.subjects import HeldEntry
from permtui.storage.source import UnfinishedSaveError
from permtui.support import actor
from permtui.workspace.live.saving import PartlySavedError, save_changes, undo_save
from permtui.workspace.live.sending import NothingSentError
from permtui.workspace.records.traces import file_of
from permtui.workspace.saving.conflicts import conflicts_in
from permtui.workspace.saving.saver import ConflictError
from permtui.workspace.workspace import Workspace
from tests.support.files import KIT, PIP
from tests.support.stores import FAR_OFF

NODES = ["lamp.use", "gate.open", "kit.a", "*"]
NAMES = ["chief", "helper", "vip"]
PLAYERS = [f"user:{uuid}" for uuid in (PIP, KIT, "00000000-0000-4000-8000-000000000003")]
DISK_STEPS = ("fsync", "rename", "replace", "unlink")


def facts(data):
    """All that a store holds, by the target of the change that would alter it."""
    found = {(name, "track"): members for name, members in data.tracks.items()}
    for subject in {*data.records, *PLAYERS}:
        record = data.record(subject)
        if record.stored and not data.always_exists(subject):
            found[subject] = True
        if record.primary_group:
            found[subject, "primary group"] = record.primary_group
        for entry in record.persistent:
            target = (subject, "persistent", entry.slot)
            found[target] = tuple(sorted([*found.get(target, ()), entry.meaning]))
    return found


def with_changes(before, changes, data):
    after = dict(before)
    for change in changes:
        if isinstance(change, EntryChange):
            after[change.target] = tuple(sorted(entry.meaning for entry in change.after))
        elif not (isinstance(change, SubjectChange) and data.always_exists(change.subject)):
            after[change.target] = change.after
    return {key: fact for key, fact in after.items() if fact or (fact == () and key[1] == "track")}


def difference(before, after):
    return {key: (before.get(key), after.get(key)) for key in {*before, *after} if before.get(key) != after.get(key)}


def without_places(change):
    if not isinstance(change, EntryChange):
        return change
    sides = (tuple(e._replace(line=0, file="", unsaved=False, dropped=False) for e in side) for side in change[3:5])
    return EntryChange(*change[:3], *sides, change.partner)


def owner(key):
    return key if isinstance(key, str) else key[0]


def permissions_of(found, subject):
    own = (fact for key, fact in found.items() if key[:2] == (subject, "persistent"))
    return {meaning for meanings in own for meaning in meanings if meaning[0] == "permission"}


def random_edit(chance, engine):
    data, pick = engine.data, chance.choice
    present = sorted(subject for subject in data.records if subject.startswith("group:")) or ["group:default"]
    group, player, name, node = pick(present), pick(PLAYERS), pick(NAMES), pick(NODES)
    anyone, contexts = pick([group, group, player]), pick([(), (), (("world", "end"),)])
    held = [HeldEntry(anyone, entry) for entry in data.record(anyone).persistent if chance.random() < 0.6]
    track, other_track = chance.sample(["ladder", "staff"], 2)
    on_marked = [
        lambda: many.copy_entries(engine, held, pick([*present, player]), move=chance.random() < 0.7),
        lambda: many.set_values(engine, held, None),
        lambda: many.set_contexts(engine, held, contexts),
        lambda: many.set_expiry(engine, held, pick([0, FAR_OFF])),
    ]
    makers = [
        *(on_marked if held else ()),
        *[lambda: Editor(engine, anyone).set_permission(node, chance.random() < 0.7, contexts)] * 5,
        *[lambda: Editor(engine, anyone).unset_permission(node)] * 4,
        lambda: Editor(engine, anyone).set_option("homes", pick("123")),
        lambda: Editor(engine, player).set_parent(group),
        lambda: Editor(engine, player).remove_parent(group),
        lambda: many.give_group(engine, PLAYERS[:2], group),
        lambda: purging.purge(engine, node.partition(".")[0]),
        lambda: groups.create_group(engine, name),
        lambda: groups.rename_group(engine, group, name),
        lambda: groups.delete_group(engine, group, pick(["", *present])),
        lambda: groups.clone_group(engine, group, name),
        lambda: many.take_group(engine, PLAYERS, group),
        lambda: Editor(engine, player).delete_subject(),
        lambda: players.add_player(engine, player, "Ash", name),
        lambda: promoting.step(engine, player, pick([promoting.UP, promoting.DOWN]), "ladder"),
        lambda: tracks.create_track(data, track, ["default"]),
        lambda: tracks.insert_group(data, track, name, 1),
        lambda: tracks.move_group(data, track, group, pick([1, 2])),
        lambda: tracks.remove_group(data, track, group),
        lambda: tracks.rename_track(data, track, other_track),
        lambda: tracks.delete_track(data, track),
    ]
    with suppress(InputError, UnknownSubjectError):
        return pick(makers)()
    return None


@contextmanager
def failing_at(step, failure):
    """The disk's calls are counted, and `failure` comes before that one."""
    calls, real = count(1), {name: getattr(os, name) for name in DISK_STEPS}

    def guarded(call, *arguments, **how):
        if next(calls) == step:
            failure()
        return call(*arguments, **how)

    try:
        for name, call in real.items():
            setattr(os, name, partial(guarded, call))
        yield
    finally:
        for name, call in real.items():
            setattr(os, name, call)


def fill_disk():
    raise OSError(errno.ENOSPC, "No space left on device")


class Store:
    def __init__(self, choose):
        self.choose = choose
        """Makes it the live one, and gives the place to open."""
        self.facts = None
        self.saves = []
        self.unsaved = set()


class World:
    def __init__(self, seed, stores, scratch):
        self.chance = random.Random(seed)
        self.store, self.other = stores
        self.scratch = scratch
        for store in reversed(stores):
            self.location = store.choose()
            store.facts = self.read()
        self.admin = Workspace.open(self.location)
        self.admin.restore_unsaved()
        self.done = []

    def run(self, steps):
        weights = {self.edit: 8, self.save: 5, self.undo: 4, self.outside_edit: 3, self.refused_save: 2}
        weights |= {self.killed_save: 2, self.missing_file: 1, self.switch: 2, self.reopen: 1}
        weights |= {self.rival_during_rename: 2}
        try:
            for step in self.chance.choices(list(weights), list(weights.values()), k=steps):
                self.done.append(step.__name__)
                step()
                self.admin.reload(None)
                wrong = difference(self.store.facts, facts(self.admin.stored.data))
                assert not wrong, (self.done, wrong)
                assert self.unsaved() == self.store.unsaved, self.done
            self.switch()
            assert self.read() == self.store.facts
        finally:
            self.admin.close()

    def unsaved(self):
        return set(map(without_places, self.admin.unsaved))

    def read(self):
        with self.someone_else() as workspace:
            return facts(workspace.data)

    @contextmanager
    def someone_else(self):
        workspace, prefix = Workspace.open(self.location, state=self.scratch), actor.ACTOR_PREFIX
        try:
            actor.ACTOR_PREFIX = "sam@"
            actor.actor.cache_clear()
            yield workspace
        finally:
            actor.ACTOR_PREFIX = prefix
            actor.actor.cache_clear()
            workspace.close()

    def edit(self):
        for _ in range(10):
            if (edit := random_edit(self.chance, self.admin.engine)) and edit.changes:
                self.done.append(edit.label)
                self.admin.stage(edit.label, edit.changes)
                break
        self.store.unsaved = self.unsaved()

    def outside_edit(self, changes=None):
        with self.someone_else() as workspace:
            edit = None if changes else random_edit(self.chance, workspace.engine)
            self.done.append(edit and edit.label)
            with suppress(ConflictError):
                workspace.read_back(workspace.saver.save(changes or (edit.changes if edit else ())))
            self.store.facts = facts(workspace.data)

    def intended(self):
        """What a save would leave; None if it must be refused."""
        data, changes = self.admin.stored.data, self.admin.completed(self.admin.unsaved)
        return None if conflicts_in(data, changes).changes else with_changes(self.store.facts, changes, data)

    def saved(self, after):
        self.store.saves += filter(None, [difference(self.store.facts, after)])
        self.store.facts = after

    def save(self):
        after = self.intended()
        try:
            self.admin.save()
        except ConflictError:
            assert after is None, self.done
            assert self.unsaved() == self.store.unsaved
        else:
            self.saved(after)
            assert self.intended() in (after, None), self.done
        self.discard()

    def discard(self):
        self.admin.drop("discarding", self.admin.changes)
        self.store.unsaved = set()

    def rival_during_rename(self):
        """The new group holds just what the old one did at the save, or the save stops."""
        self.discard()
        data = self.admin.engine.data
        old = self.chance.choice([s for s in sorted(data.records) if s.startswith("group:")] or ["group:default"])
        make = self.chance.choice([groups.rename_group, groups.clone_group])
        try:
            edit = make(self.admin.engine, old, name := self.chance.choice(NAMES))
            with self.someone_else() as workspace:
                nodes = [entry for entry in workspace.data.record(old).persistent if entry.kind == "permission"]
                editor = Editor(workspace.engine, old)
                revoking = [editor.remove(entry) for entry in nodes]
                rival = self.chance.choice([*revoking, editor.set_permission(self.chance.choice(NODES), False)])
        except (InputError, UnknownSubjectError):
            return
        self.admin.stage(edit.label, edit.changes)
        self.done += [edit.label, rival.label]
        if rival.changes:
            self.outside_edit(rival.changes)
        held = permissions_of(self.store.facts, old)
        with suppress(ConflictError):  # without a reload: the explorer may not have seen the rival's edit yet
            self.admin.save()
            self.saved(self.read())
            assert permissions_of(self.store.facts, f"group:{name}") == held, self.done
        self.discard()

    def refused_save(self):
        self.interrupted(self.fail)

    def killed_save(self):
        self.interrupted(self.kill)

    def interrupted(self, interrupt):
        """All or nothing. After nothing, someone else makes the very same change, which is not ours to undo."""
        self.edit()
        after, changes = self.intended(), self.admin.unsaved
        if after in (None, self.store.facts):
            return
        interrupt(self.chance.randint(1, 12))
        found = self.read()
        assert found in (self.store.facts, after), self.done
        was_made = found == after
        self.done.append(was_made)
        self.saved(found)
        if not was_made:
            self.outside_edit(changes)
        self.admin.close()
        self.admin = Workspace.open(self.location)
        self.admin.restore_unsaved()
        assert was_made or self.unsaved() == self.store.unsaved or self.admin.warnings, self.done
        self.discard()

    def fail(self, step):
        with failing_at(step, fill_disk):
            try:
                self.admin.save()
            except SaveError as error:
                assert isinstance(error, UnfinishedSaveError) or "Nothing was saved" in str(error)

    def kill(self, step):
        self.admin.close()
        if child := os.fork():
            assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) in (0, -signal.SIGKILL), self.done
            return
        status = 1
        try:
            workspace = Workspace.open(self.location)
            workspace.restore_unsaved()
            with failing_at(step, lambda: os.kill(os.getpid(), signal.SIGKILL)):
                workspace.save()
            workspace.close()
            status = 0
        finally:
            os._exit(status)

    def undo(self):
        store, forced = self.store, self.chance.random() < 0.5
        self.discard()
        try:
            conflicts = self.admin.saver.undo(dry_run=True).conflicts
        except SaveError as error:
            assert not store.saves and "no save to take back" in str(error), self.done
            return
        assert store.saves, self.done
        last, before = store.saves[-1], store.facts
        touched = {key for key, sides in last.items() if before.get(key) not in sides}
        # A group that the save neither made nor deleted, and that someone has deleted since.
        gone = {s for s in map(owner, last) if s.startswith("group:") and s not in {*last, *before, "group:default"}}
        assert conflicts or not (touched or gone), self.done
        # Where someone has removed what the save had moved, undo would bring it back in its old place.
        is_partly_undone = any(before.get(key) == old for key, (old, _) in last.items())
        has_cause = touched or gone or is_partly_undone or any(isinstance(c, SubjectChange) for c in conflicts)
        assert has_cause or not conflicts, self.done
        try:
            self.admin.undo_save(conflicts if forced else ())
        except ConflictError:
            assert conflicts and not forced, self.done
            return
        assert forced or not conflicts
        store.saves.pop()
        after = {**before, **{key: old for key, (old, _) in last.items() if owner(key) not in gone}}
        after = {key: fact for key, fact in after.items() if fact is not None}
        kept = {owner(key) for key in after if owner(key) in before and owner(key) in last}
        store.facts = after | dict.fromkeys(kept, True)

    def missing_file(self):
        for file in sorted({file_of(self.admin.source, c.subject) for c in self.admin.unsaved} - {None}):
            if file.exists():
                file.rename(self.scratch / "uploading")
                self.admin.reload(None)
                self.admin.keep_time()
                (self.scratch / "uploading").rename(file)

    def switch(self):
        self.store, self.other = self.other, self.store
        before, self.location = self.location, self.store.choose()
        if self.location == before and self.chance.random() < 0.5:
            self.admin.warnings.clear()
            self.admin.reload(None)
            self.restored()
        else:
            self.reopen()

    def reopen(self):
        self.admin.close()
        self.admin = Workspace.open(self.location)
        self.admin.restore_unsaved()
        self.restored()

    def restored(self):
        """Only what the store holds already may be missing, and then with a word."""
        unsaved, data = self.unsaved(), self.admin.stored.data
        left = self.store.unsaved - unsaved
        assert unsaved <= self.store.unsaved, self.done
        assert not left or any("No longer unsaved" in warning for warning in self.admin.warnings), self.done
        assert with_changes(self.store.facts, left, data) == self.store.facts, self.done
        self.store.unsaved = unsaved


class SlowConsole:
    """Saves and undos through a console that now and then runs its commands only after permtui has given up."""

    def __init__(self, seed, server):
        self.chance = random.Random(seed)
        self.server = server
        self.admin = Workspace.open(server.root)
        self.earlier = []
        """What the server held before each save that undo should find."""
        self.done = []

    def run(self, steps):
        try:
            for step in self.chance.choices([self.save, self.late_save, self.undo], [2, 3, 2], k=steps):
                self.done.append(step.__name__)
                step()
            while self.earlier:
                self.undo()
            assert not list(self.admin.saver.past_saves()), self.done
        finally:
            self.admin.close()

    def held(self):
        self.admin.reload(None)
        return facts(self.admin.stored.data)

    def save(self):
        before, extent = self.held(), Extent.ALL
        edits = (random_edit(self.chance, self.admin.engine) for _ in count())
        edit = next(edit for edit in edits if edit and edit.changes)
        self.done.append(edit.label)
        try:
            save_changes(self.admin, edit.changes, edit.label)
        except (NothingSentError, PartlySavedError) as error:
            extent = error.extent
        assert (extent is Extent.UNKNOWN) == bool(self.server.waiting), self.done
        if self.server.waiting:
            sent = len(self.server.lines)
            with suppress(ConflictError):
                undo_save(self.admin)
            assert len(self.server.lines) == sent, "undo must wait, and not take back the save before"
            if self.chance.random() < 0.5:
                self.admin.close()
                self.server.catch_up()
                self.admin = Workspace.open(self.server.root)
            self.server.catch_up()
        if self.held() != before:
            assert extent is not Extent.NOTHING, self.done
            self.earlier.append(before)

    def late_save(self):
        self.server.faults = {len(self.server.lines) + self.chance.randint(1, 3): "late"}
        self.save()
        self.server.faults = {}

    def undo(self):
        if self.earlier:
            undo_save(self.admin)
            wrong = difference(self.earlier.pop(), self.held())
            assert not wrong, (self.done, wrong)
