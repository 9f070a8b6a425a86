"""Taking back what one admin did, from the action log and the backups.

A line of the log says what was set, and not what was there. So each subject's lines are first played forwards, from
the last backup if there is one, to learn what each of the admin's replaced. Then those are taken back, newest first:
  Owner  permission set shop.sell false
  Quill  permission unset shop.sell      the line above tells its value, so it is denied again
  Quill  permission unset ghost.node     nothing tells its value, so it is only listed
  Quill  permission set bell.ring true   Owner has changed it since, so it stays
  Owner  permission set bell.ring false
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import NamedTuple, TypeAlias

from permtui.editing.editor import Edit
from permtui.editing.lp_syntax import Arguments, Effect, EffectReader
from permtui.editing.rewriting import Rewriter
from permtui.editing.running import Runner, after_effect
from permtui.insight.wording import name_of
from permtui.model.actions import Action
from permtui.model.changes import is_default_parent
from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, Kind, are_twins, parent_entry
from permtui.model.errors import InputError
from permtui.model.nodes import node_entry
from permtui.model.subjects import DEFAULT_GROUP, Record, collection_of, identifier_of
from permtui.rules.engine import Engine
from permtui.support.actor import ACTOR_PREFIX
from permtui.support.pacing import paced
from permtui.support.text import counted, did_you_mean, first_few, listed


class Past(NamedTuple):
    """This is the data in one backup, with the time at which it was made."""

    time: float
    data: Dataset


BackupsOf: TypeAlias = Callable[[str, int], Iterator[Past]]
"""This yields a subject's backups: those from before a time, newest first, and then the later ones, oldest first."""
Tracks: TypeAlias = Mapping[str, tuple[str, ...]]

_CONTEXT = re.compile(r"[\w:-]+=\S+")
_DURATION = re.compile(r"\d+(y|mo|[wdhms])|\d{10,}")
_ONE_WORD_COMMANDS = (
    "clear",
    "setweight",
    "setdisplayname",
    "promote",
    "demote",
    "create",
    "delete",
    "clone",
    "rename",
)
_MOST_LISTED = 40
_MOST_LATER_BACKUPS = 10
_DEFAULT_PARENT = parent_entry(DEFAULT_GROUP)


def lines_by(actions: Sequence[Action], name: str, since: int) -> list[Action]:
    """Return one admin's lines. On a network the log calls them `Quill@lobby`, and `Quill` stands for every server."""
    name = name.strip().lower()
    theirs = [a for a in actions if name in (a.actor.lower(), a.actor.lower().partition("@")[0])]
    if not theirs:
        actors = sorted({action.actor for action in actions})
        advice = did_you_mean(name, actors) or (f" It has {listed(actors)}." if actors else " It is empty.")
        raise InputError(f'The action log has nothing by "{name}".{advice}')
    return [action for action in theirs if action.time >= since]


def revert(engine: Engine, oldest_first: Sequence[Action], theirs: Sequence[Action], backups_of: BackupsOf) -> Edit:
    """Return the edit that takes back `theirs`. Its warnings list each line that is not taken back whole."""
    meant, touched = set(theirs), {action.subject for action in theirs}
    # The web editor logs what it adds before what that replaces.
    actions = sorted(oldest_first, key=lambda action: (action.time, action.description.startswith("webeditor add")))
    reverter = _Reverter(engine)
    # The tracks go first, since a promotion can only be read with the track that it moved along.
    for of_tracks in (True, False):
        chosen = (a for a in actions if a.subject in touched and a.subject.startswith("track:") == of_tracks)
        steps = [_Step(action, action in meant, reverter.runner.tracks) for action in paced(chosen)]
        by_subject: dict[str, list[_Step]] = {}
        for step in steps:
            by_subject.setdefault(step.action.subject, []).append(step)
        for own in paced(by_subject.values(), 8):
            _learn(engine, own, backups_of)
        for step in paced(reversed(steps), 8):
            reverter.take_back(step)
    who = theirs[0].actor.partition("@")[0] if theirs else "anyone"
    edit = reverter.runner.edit(f"Take back {counted(len(theirs), 'action')} by {who}")
    notes = [note for _, note in sorted(chain(*reverter.notes.values()))]
    return edit.warning(*first_few(notes, _MOST_LISTED, "more. permtui log lists every line."))


class _Step:
    """A step is one line of the log, read. `_learn` adds what it replaced."""

    def __init__(self, action: Action, is_theirs: bool, tracks: Tracks) -> None:
        self.action = action
        self._tracks = tracks
        self.is_theirs = is_theirs
        self.is_from_editor = action.description.startswith("webeditor ")
        self.verb, *self.words = _logged_words(action) or [""]
        self.track = tracks.get(self.words[0].lower(), ()) if self.words else ()
        self.effect: Effect | None = None
        self.before = Record(action.subject, stored=False)
        """The entries that it replaced, as far as they are known, and the primary group."""
        self.is_known = False
        """Whether `before` is all that it replaced."""
        self.had_default = True
        self.groups: tuple[tuple[str, ...] | None, ...] = ()
        """For a track: its groups before and after the line, if they are known."""
        if collection_of(action.subject) != "track":
            with suppress(InputError):  # such as a line that another plugin has logged
                self.effect = self._read()

    def unplayed(self) -> "_Step":
        """Return the same line with nothing learnt, to be played without changing this one."""
        return _Step(self.action, False, self._tracks)

    def _read(self) -> Effect:
        args = Arguments(self.words, self.action.time)
        if self.verb in ("create", "delete", "clone", "rename"):
            return Effect(lambda _: True)
        if self.verb in ("promote", "demote"):
            args.word("the track")
            contexts, groups = args.contexts(), [f"group:{group}" for group in self.track]
            if not groups:
                raise InputError("The track is gone.")
            first = parent_entry(groups[0], contexts)
            return Effect(lambda e: e.kind is Kind.PARENT and e.key in groups and e.contexts == contexts, first)
        if self.is_from_editor:
            named = node_entry(args.word("the node"))._replace(value=args.one_of(("true", "false")) == "true")
            named = named._replace(contexts=args.contexts())
            return Effect(lambda entry: _says(entry, named), named if self.verb == "add" else None, named)
        reader = EffectReader(str.lower, lambda name: self._tracks.get(name.lower(), ()), "")
        return reader.read(self.action.subject, Arguments([self.verb, *self.words], self.action.time))

    def moved(self, link: Entry, direction: int) -> Entry | None:
        """Return the link one place along the track, in the line's direction or against it. None is off the track."""
        position = self.track.index(identifier_of(link.key)) + direction * (1 if self.verb == "promote" else -1)
        if not 0 <= position < len(self.track):
            return None
        return parent_entry(f"group:{self.track[position]}", link.contexts)._replace(expiry=link.expiry)


@dataclass
class _Knowledge:
    """This is what is known of a user or a group at one point of the log."""

    record: Record
    is_whole: bool = False
    settled: list[Effect] = field(default_factory=list)
    """These effects have been played, so each entry that they would take is known to be present or absent."""

    def play(self, step: _Step, rewriter: Rewriter) -> None:
        effect, record = step.effect, self.record
        if effect is None:
            return
        is_missing = record.collection == "group" and record.id != DEFAULT_GROUP and not record.stored
        if self.is_whole and is_missing and step.verb not in ("create", "clone"):  # it came by a rename, or unlogged
            self.is_whole, self.settled = False, []
        taken = tuple(filter(effect.takes, record.persistent))
        step.before = record._replace(persistent=taken)
        step.is_known = self.is_whole or self._has_settled(step, effect, taken)
        step.had_default = not self.is_whole or any(map(is_default_parent, record.persistent))
        if step.verb in ("promote", "demote"):
            step.is_known = len(taken) == 1 or (step.is_known and not taken and step.verb == "promote")
            given = (step.moved(taken[0], 1) if taken else effect.gives) if step.is_known else None
            follows = given and taken and not given.contexts and identifier_of(taken[0].key) == record.primary_group
            primary_group = identifier_of(given.key) if given and follows else ""
            effect = step.effect = Effect(effect.takes, given, primary_group=primary_group)
        elif effect.only and not effect.primary_group and _meanings(taken) == _meanings([effect.gives]):
            # LuckPerms logs only what changed something, so what seemed known was not so.
            step.before, step.is_known = record._replace(persistent=()), False
        self.record = after_effect(record, effect, step.action.time)._replace(stored=step.verb != "delete")
        if step.verb in ("clone", "rename") or (step.verb in ("promote", "demote") and not step.is_known):
            self.is_whole, self.settled = False, []
        else:
            self.is_whole = self.is_whole or step.verb in ("create", "delete")
            self.settled += [] if self.is_whole else [effect]
        if self.is_whole and record.collection == "user":
            self.record = rewriter.in_effect(self.record)

    def _has_settled(self, step: _Step, effect: Effect, taken: Sequence[Entry]) -> bool:
        if effect.only:
            return any(earlier.takes(effect.only) for earlier in self.settled)
        one = effect.gives or next(iter(taken), None)
        if one is None or "clear" in (step.verb, *step.words[:1]) or step.verb in ("delete", "clone"):
            return False
        return any(earlier.takes(one) for earlier in self.settled if not earlier.only)


def _learn(engine: Engine, steps: Sequence[_Step], backups_of: BackupsOf) -> None:
    """Work out what each of the admin's lines on one subject replaced, from the last backup and the lines since."""
    subject = steps[0].action.subject
    served: dict[Past | None, set[int]] = {}
    for index, step in enumerate(steps):
        if step.is_theirs:
            base = next(backups_of(subject, step.action.time), None)
            is_earlier = base and base.time < step.action.time <= engine.now
            served.setdefault(base if is_earlier else None, set()).add(index)
    for base, indices in served.items():
        if base:
            start = next(index for index, step in enumerate(steps) if step.action.time >= int(base.time))
        else:
            base, start = _backup_by_content(engine, steps, min(indices), backups_of)
        again = [
            steps[index] if index in indices else steps[index].unplayed() for index in range(start, max(indices) + 1)
        ]
        _play(engine, subject, base.data if base else None, again)


def _backup_by_content(
    engine: Engine, steps: Sequence[_Step], first: int, backups_of: BackupsOf
) -> tuple[Past | None, int]:
    """Find a backup that was made before these lines though its time does not show it, and the line to start from.

    The server's clock may differ from this machine's. Such a backup is not the present data, and the lines lead from
    it to just that.
    """
    subject = steps[0].action.subject
    logged = [step.action.time for step in steps if not step.action.actor.startswith(ACTOR_PREFIX)]
    last = max((moment for moment in logged if moment <= engine.now), default=0)
    present = _play(engine, subject, engine.data, [])
    for base in islice(backups_of(subject, 0), _MOST_LATER_BACKUPS):
        if base.time >= last and _play(engine, subject, base.data, []) != present:
            for start in (first, 0):
                if _play(engine, subject, base.data, [step.unplayed() for step in steps[start:]]) == present:
                    return base, start
    return None, 0


def _play(engine: Engine, subject: str, start: Dataset | None, steps: Sequence[_Step]) -> object:
    """Tell each line what it replaced, and return what they leave, in a form that can be compared."""
    if collection_of(subject) == "track":
        return _play_track(steps, start.tracks.get(identifier_of(subject)) if start else None)
    rewriter = Rewriter(engine)
    knowledge = _Knowledge(rewriter.in_effect(start.record(subject)), True) if start else _Knowledge(Record(subject))
    for step in steps:
        knowledge.play(step, rewriter)
    return {(entry.node, entry.value, entry.contexts) for entry in knowledge.record.persistent}


def _play_track(steps: Sequence[_Step], groups: tuple[str, ...] | None) -> tuple[str, ...] | None:
    """Note each line's groups before and after. None is a track that is unknown or gone."""
    for step in steps:
        before, (group, position) = groups, [*step.words, "", ""][:2]
        if step.verb in ("create", "clear"):
            groups = ()
        elif step.verb == "reorder":
            groups = tuple(re.findall(r"[^\[\], ]+", " ".join(step.words)))
        elif step.verb in ("delete", "rename"):
            groups = None
        elif groups is not None and step.verb in ("append", "add", "insert", "remove"):
            others = [other for other in groups if other != group]
            index = int(position) - 1 if position.isdecimal() else len(others)
            groups = (*others[:index], *([] if step.verb == "remove" else [group]), *others[index:])
        step.groups = (before, groups)
    return groups


class _Reverter:
    """A reverter is given the lines newest first, and takes back those of the admin."""

    def __init__(self, engine: Engine) -> None:
        self.runner = Runner(engine)
        self.notes: dict[str, list[tuple[int, str]]] = {}
        """What is not taken back whole, by subject, each with its time."""
        self._data = engine.data
        self._later: dict[str, list[_Step]] = {}

    def take_back(self, step: _Step) -> None:
        action = step.action
        later = self._later.setdefault(action.subject, [])
        if not step.is_theirs:
            # What permtui itself has changed since shows in the data. Its lines may be a revert and the undo of it.
            later += [] if action.actor.startswith(ACTOR_PREFIX) else [step]
            return
        if collection_of(action.subject) == "track":
            note = self._on_track(step, later)
        elif step.effect is None:
            note = "stays: permtui does not know what it did."
        elif step.verb in ("create", "clone", "rename"):
            note = self._on_whole(step, later)
        else:
            note = self._on_entries(step, step.effect, later)
        if note:
            name = action.subject_name or name_of(self._data, action.subject)
            self.notes.setdefault(action.subject, []).append((action.time, f'"{action.description}" on {name} {note}'))

    def _on_entries(self, step: _Step, effect: Effect, later: Sequence[_Step]) -> str:
        record = self.runner.record(step.action.subject)
        is_gone = not record.stored and not self._data.always_exists(record.id)
        if is_gone and step.verb != "delete":
            return "stays: the group is gone."
        going, coming, doubt = self._inverse(step, effect, record)
        unchanged = {entry.meaning for entry in going} & {entry.meaning for entry in coming}
        kept = [entry for entry in record.persistent if entry not in going or entry.meaning in unchanged]
        going = [entry for entry in going if entry.meaning not in unchanged]
        coming = [entry for entry in coming if not any(are_twins(entry, held) for held in kept)]
        others = {e: s.action.actor for s in later if s.effect for e in (*going, *coming) if s.effect.takes(e)}
        if effect.gives and not going and not unchanged and step.words[:1] != ["switchprimarygroup"]:
            rivals = [entry for entry in kept if effect.takes(entry) and not is_default_parent(entry)]
            if effect.only or rivals:  # it has been changed again, or taken back already
                return ""
        kept += [entry for entry in going if entry in others]
        coming = [entry for entry in coming if entry not in others]
        links = [e for e in coming if e.kind is Kind.PARENT and e.value and not e.contexts]
        if links and not step.had_default and not any(s.effect and s.effect.takes(_DEFAULT_PARENT) for s in later):
            kept = [entry for entry in kept if not is_default_parent(entry)]
        primary = record.primary_group
        left = [identifier_of(entry.key) for entry in going if entry.kind is Kind.PARENT and entry not in others]
        if primary in (effect.primary_group, *left) or (links and primary == "default" and not step.had_default):
            primary = step.before.primary_group or (identifier_of(links[0].key) if links else primary)
        if coming or not is_gone or step.is_known:
            self.runner.put(record._replace(persistent=(*kept, *coming), primary_group=primary, stored=True))
        if others:
            return (
                f"stays{' in part' * bool(coming or left)}: {listed(dict.fromkeys(others.values()))} changed it later."
            )
        return doubt

    def _inverse(self, step: _Step, effect: Effect, record: Record) -> tuple[list[Entry], list[Entry], str]:
        """Return the entries to take away, those to give back, and what cannot be known."""
        given, named, coming = effect.gives, effect.only, list(step.before.persistent)
        going = [e for e in record.persistent if given and effect.takes(e) and _says(e, given)]
        if step.words[:1] == ["switchprimarygroup"]:
            doubt = "" if step.before.primary_group else "stays: the primary group before it is not known."
            return going if step.is_known else [], coming, doubt
        if effect.shortens_by:
            going = list(filter(effect.takes, record.persistent))
            return going, coming or [e._replace(expiry=e.expiry + effect.shortens_by) for e in going], ""
        if step.is_known:
            return going, coming, ""
        if step.verb in ("promote", "demote"):
            going = list(filter(effect.takes, record.persistent))
            if len(going) == 1:
                return going, list(filter(None, [step.moved(going[0], -1)])), ""
            return [], [], "stays: their place on the track before it is not known."
        if given and named:
            is_sure = given.kind is not Kind.PERMISSION and not given.expiry
            return going, [], "" if is_sure or step.is_from_editor else "is unset: what it was before is not known."
        if named and step.is_from_editor:
            held = [entry for entry in self._data.record(record.id).persistent if _says(entry, named)]
            return [], held or [named], "is given back, but whether and when it was to expire is not known."
        if named and named.kind is not Kind.PERMISSION and not named.expiry:
            return [], [] if named.key == record.id else [named], ""  # LuckPerms logs leaving oneself as done
        if going or coming:
            return going, coming, "is taken back, but it may have replaced more than the log and the backups show."
        return [], [], "stays: neither the log nor a backup says what it removed."

    def _on_whole(self, step: _Step, later: Sequence[_Step]) -> str:
        record = self.runner.record(step.action.subject)
        if step.verb == "rename":
            renamed = self.runner.record(f"group:{' '.join(step.words).lower()}")
            if record.stored or not renamed.stored:
                return "stays: the groups have changed since." if record.stored == renamed.stored else ""
            self.runner.put(Record(record.id, persistent=renamed.persistent))
            self.runner.put(Record(renamed.id, stored=False))
            self.runner.relink(renamed.identifier, record.identifier)
        elif later:
            return f"stays: {listed(dict.fromkeys(other.action.actor for other in later))} changed it later."
        elif step.verb == "clone":
            if not step.is_known:
                return "stays: neither the log nor a backup says what it replaced."
            self._replace_whole(step.before)
        elif any(entry.kind not in (Kind.WEIGHT, Kind.DISPLAYNAME) for entry in record.persistent):
            return "stays: it has been given more since."
        else:
            self._replace_whole(Record(record.id, stored=False))
        return ""

    def _replace_whole(self, record: Record) -> None:
        """Put the record in place, and drop the notes on the subject's later lines, which no longer matter."""
        self.runner.put(record)
        self.notes.pop(record.id, None)

    def _on_track(self, step: _Step, later: Sequence[_Step]) -> str:
        tracks, name = self.runner.tracks, identifier_of(step.action.subject)
        now, (before, after), word = tracks.get(name), step.groups, " ".join(step.words[:1]).lower()
        if step.verb in ("rename", "clone"):
            if word in tracks and step.verb == "rename" and now is None:
                tracks[name] = tracks.pop(word)
            elif step.verb == "clone" and word in tracks and tracks[word] == now:
                del tracks[word]
                return "is deleted: whether it replaced a track of that name is not known."
            elif word in tracks:
                return "stays: the tracks have changed since."
        elif others := [s.action.actor for s in later if word in s.words[:1] or s.verb in ("clear", "reorder")]:
            return f"stays: {listed(dict.fromkeys(others))} changed it later."
        elif step.verb in ("append", "add", "insert"):
            tracks.update({} if now is None else {name: tuple(group for group in now if group != word)})
        elif step.verb == "create":
            if now:
                return "stays: it has been given groups since."
            tracks.pop(name, None)
        elif before is None or (step.verb == "remove" and word not in before):
            return "stays: neither the log nor a backup says what the track was before."
        elif step.verb == "remove":
            if now is not None and word not in now:
                lower = [now.index(group) + 1 for group in before[: before.index(word)] if group in now]
                tracks[name] = (*now[: max(lower, default=0)], word, *now[max(lower, default=0) :])
        elif now == after:
            tracks[name] = before
        elif now != before:
            return "stays: the track has changed since."
        return ""


def _logged_words(action: Action) -> list[str]:
    """Return the line's words as a command has them. The log has no quotes, and writes a duration as `1d 2h`."""
    is_from_editor = action.description.startswith("webeditor ")
    words = action.description.removeprefix("webeditor ").split(" ")
    if collection_of(action.subject) == "track" or words[0] in ("promote", "demote"):
        return words
    length = 1 if is_from_editor or words[0] in _ONE_WORD_COMMANDS else 2
    head, rest, verb = words[:length], words[length:], words[:length][-1]
    has_key = verb == "settrack" or (head[0] == "meta" and not verb.startswith(("clear", "unset")))
    head, rest = [*head, *rest[:has_key]], rest[has_key:]

    def last(pattern: re.Pattern[str]) -> Iterator[str]:
        while len(rest) > (verb != "clear") and pattern.fullmatch(rest[-1]):
            yield rest.pop()

    contexts = [*last(_CONTEXT)]
    duration = "".join(last(_DURATION)) if "temp" in verb else ""
    has_value = is_from_editor or (head[0] == "permission" and verb.startswith("set"))
    value = rest.pop() if has_value and rest[1:] else ""
    return [*head, *([" ".join(rest)] if rest else []), *filter(None, (value, duration)), *contexts]


def _says(entry: Entry, named: Entry) -> bool:
    """Return whether the entry is the one named, whatever its expiry, which the log gives only roughly if at all."""
    return (entry.node, entry.value, entry.contexts) == (named.node, named.value, named.contexts)


def _meanings(entries: Iterable[Entry | None]) -> set[object]:
    return {entry.meaning for entry in entries if entry}
