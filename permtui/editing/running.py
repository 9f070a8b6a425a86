"""`lp` commands as one edit. They are run on a copy of the data, as LuckPerms would, and the edit is the difference."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase

from permtui.editing import checks, promoting, tracks
from permtui.editing.applying import changes_to
from permtui.editing.editor import Edit
from permtui.editing.holders import holders_of
from permtui.editing.lp_syntax import Arguments, Effect, EffectReader, Test, bare_line, split_line
from permtui.editing.rewriting import Rewriter
from permtui.insight.malformed_nodes import malformation
from permtui.model.changes import changed_record
from permtui.model.contexts import without_global
from permtui.model.dataset import Rules
from permtui.model.directory import NodeFilter
from permtui.model.entries import Entry, Kind, are_twins, option_entry, parent_entry, permission_entry
from permtui.model.errors import InputError, UnknownSubjectError
from permtui.model.limits import PERMISSION_LENGTH
from permtui.model.lookup import resolve_subject
from permtui.model.nodes import node_entry
from permtui.model.permissions import too_long
from permtui.model.subjects import DEFAULT_GROUP, Record, identifier_of
from permtui.rules.engine import Engine
from permtui.support.pacing import paced
from permtui.support.text import counted, did_you_mean, first_few, listed, printable, shortened

_FIELDS = ("permission", "server", "world")
_TRISTATES = {"1": True, "true": True, "t": True, "-1": False, "false": False, "f": False}
_UNDEFINED = ("0", "null", "none", "undefined", "undef")
_RELINKING = "--update-parent-lists"
_MOST_WARNINGS = 8


def run_lines(engine: Engine, lines: Iterable[str]) -> Edit:
    """Return the edit that the lines come to. One that cannot be run refuses them all, by its number."""
    if not engine.data.origin.is_luckperms:
        raise InputError("lp commands are for LuckPerms data, and this is in permtui's own format.")
    runner, count, warnings = Runner(engine), 0, []
    for number, line in paced(enumerate(lines, 1), 8):
        if not bare_line(line):
            continue
        try:
            if printable(bare_line(line)) != bare_line(line):
                raise InputError("It holds a control character, or bytes that are not UTF-8.")
            warnings += [f"Line {number}: {warning}" for warning in runner.run(split_line(line))]
        except (InputError, UnknownSubjectError) as error:
            raise InputError(f"Line {number}, {shortened(line.strip())}: {error} No line was run.") from None
        count += 1
    if not count:
        raise InputError("There is no lp command in it.")
    warnings = first_few(warnings, _MOST_WARNINGS, "more about other lines.")
    return runner.edit(f"Run {counted(count, 'lp command')}").warning(*warnings)


def after_effect(record: Record, effect: Effect, now: int) -> Record:
    """Return the record as the command leaves it."""
    named, given = effect.gives or effect.only, effect.gives
    twin = next((entry for entry in record.persistent if named and are_twins(entry, named)), None)
    if twin and given and effect.merge:
        if effect.merge == "accumulate":
            given = given._replace(expiry=twin.expiry + given.expiry - now)
        elif twin.value == given.value and not (effect.merge == "replace" and given.expiry > twin.expiry):
            given = twin
    elif twin and named and effect.shortens_by and twin.expiry - effect.shortens_by > now:
        given = named._replace(expiry=twin.expiry - effect.shortens_by)
    kept = [entry for entry in record.persistent if not effect.takes(entry)]
    primary_group = (effect.primary_group or record.primary_group) if record.collection == "user" else ""
    return record._replace(persistent=(*kept, *filter(None, [given])), primary_group=primary_group, stored=True)


class Runner:
    """A runner holds the subjects and tracks as the commands so far have left them."""

    def __init__(self, engine: Engine) -> None:
        self.tracks = dict(engine.data.tracks)
        self._engine = engine
        self._now = int(engine.now)
        self._rewriter = Rewriter(engine)
        self._records: dict[str, Record] = {}
        self._reader = EffectReader(self._group_named, self._track_to_move_on, engine.data.settings.temporary_add)
        self._warnings: list[str] = []

    def record(self, subject: str) -> Record:
        """Return the subject as a command would load it."""
        if subject in self._records:
            return self._records[subject]
        if (record := self._engine.data.record(subject)).fault:
            raise record.fault.as_error("Mend that first.")
        return self._rewriter.in_effect(record)

    def put(self, record: Record) -> None:
        self._records[record.id] = self._rewriter.in_effect(record)

    def edit(self, label: str) -> Edit:
        changed = {**dict.fromkeys(self._engine.data.tracks), **self.tracks}
        return Edit(label, tuple(changes_to(self._engine, self._records.values(), changed)))

    def run(self, words: Sequence[str]) -> list[str]:
        """Run one command, and return the warnings about it."""
        self._warnings = []
        args = Arguments(words, self._now, self._engine.data.origin.default_contexts)
        if args.optional("import", "applyedits"):
            raise InputError("permtui apply takes an export, with a preview. The web editor's edits need the server.")
        commands = {
            "user": self._user,
            "group": self._group,
            "track": self._track,
            "creategroup": self._creategroup,
            "deletegroup": self._deletegroup,
            "createtrack": self._createtrack,
            "deletetrack": self._deletetrack,
            "bulkupdate": self._bulkupdate,
            "sponge": self._sponge,
        }
        commands[args.one_of(list(commands))](args)
        args.end()
        if args.bare_contexts:
            advice = 'Text with a space in it needs "quotes".'
            self._warnings.append(f"LuckPerms reads its end as {listed(args.bare_contexts)}. {advice}")
        return self._warnings

    def relink(self, old: str, new: str) -> None:
        """Give everyone who has the group `old` the group `new` in its place, or none for an empty name."""
        node, update = f"group.{old}", _updater("permission", f"group.{new}") if new else None
        self._change_everywhere(("user", "group"), NodeFilter((node,)), lambda entry: entry.node == node, update)

    def _user(self, args: Arguments) -> None:
        record = self.record(self._player_named(args.word("the player")))
        verb = args.optional("promote", "demote", "clone")
        if verb == "clone":
            other = self.record(self._player_named(args.word("the other player")))
            self.put(other._replace(persistent=record.persistent, stored=True))
        elif verb:
            self._move(record, promoting.UP if verb == "promote" else promoting.DOWN, args)
        else:
            removes_parent = [word.lower() for word in args.words[:2]] == ["parent", "remove"]
            effect = self._reader.read(record.id, args, ("promote", "demote", "clone"))
            settings = self._engine.data.settings
            is_guarded = settings.prevent_primary_group_removal and settings.primary_group_mode == "stored"
            if removes_parent and is_guarded and effect.only == parent_entry(f"group:{record.primary_group}"):
                raise InputError("LuckPerms does not remove a primary group. Use parent set, or switch it first.")
            self._change(record, effect)

    def _group(self, args: Arguments) -> None:
        record = self.record(f"group:{self._group_named(args.word('the group'))}")
        verb = args.optional("clone", "rename")
        if not verb:
            self._change(record, self._reader.read(record.id, args, ("clone", "rename")))
            return
        relinks, name = verb == "rename" and args.flag(_RELINKING), self._new_name(args, "group")
        if self._is_group(name):
            if verb == "rename":
                raise InputError(f"{name} exists already.")
            self._warnings.append(f"{name} exists already, and the clone replaces all that it holds.")
        self.put(Record(f"group:{name}", persistent=record.persistent))
        if verb == "rename":
            self._delete_group(record.identifier, name, relinks)

    def _creategroup(self, args: Arguments) -> None:
        name, weight = self._new_name(args, "group"), args.optional_number()
        entries = [] if weight is None else [option_entry(Kind.WEIGHT, str(weight))]
        entries += [option_entry(Kind.DISPLAYNAME, args.word("a display name"))] if args.words else []
        if self._is_group(name):
            self._warnings.append(f"{name} exists already, and stays as it is.")
        else:
            self.put(Record(f"group:{name}", persistent=tuple(entries)))

    def _deletegroup(self, args: Arguments) -> None:
        relinks, name = args.flag(_RELINKING), args.word("the group").lower()
        if not self._is_group(name):
            raise InputError(f'No group is called "{name}".')
        self._delete_group(name, "", relinks)

    def _delete_group(self, name: str, successor: str, relinks: bool) -> None:
        if name == identifier_of(DEFAULT_GROUP):
            raise InputError("LuckPerms cannot do without the group default.")
        self.put(Record(f"group:{name}", stored=False))
        if relinks:
            self.relink(name, successor)
        elif successor:
            self._warnings.append(f"Its members keep the name {name}. {_RELINKING} or permtui group rename moves them.")

    def _createtrack(self, args: Arguments) -> None:
        tracks.check_tracks_readable(self._engine.data)
        if (name := self._new_name(args, "track")) in self.tracks:
            self._warnings.append(f"The track {name} exists already, and stays as it is.")
        self.tracks.setdefault(name, ())

    def _deletetrack(self, args: Arguments) -> None:
        del self.tracks[self._track_named(args.word("the track"))]

    def _track(self, args: Arguments) -> None:
        name = self._track_named(args.word("the track"))
        groups, verb = self.tracks[name], args.one_of(("append", "insert", "remove", "clear", "rename", "clone"))
        if verb in ("rename", "clone"):
            if (new := self._new_name(args, "track")) in self.tracks and verb == "rename":
                raise InputError(f"The track {new} exists already.")
            self.tracks[new] = self.tracks.pop(name) if verb == "rename" else groups
        elif verb == "clear":
            self.tracks[name] = ()
        elif verb == "remove":
            group = args.word("the group").lower()
            self.tracks[name] = tuple(other for other in groups if other != group)
            self._warnings += [] if group in groups else [f"{group} is not on the track {name}."]
        else:
            group = self._group_named(args.word("the group"))
            index = args.number("the position") - 1 if verb == "insert" else len(groups)
            if group in groups:
                self._warnings.append(f"{group} is on the track {name} already, and stays where it is.")
            elif 0 <= index <= len(groups):
                self.tracks[name] = (*groups[:index], group, *groups[index:])
            else:
                raise InputError(f"The position is from 1 to {len(groups) + 1}.")

    def _bulkupdate(self, args: Arguments) -> None:
        if args.optional("confirm"):  # the review takes its place
            args.words.clear()
            return
        args.flag("-s")
        holders = args.one_of(("all", "users", "groups"))
        is_update = args.one_of(("update", "delete")) == "update"
        update = _updater(args.one_of(_FIELDS), args.word("the new value")) if is_update else None
        constraints, args.words = [word.split(" ") for word in args.words], []
        tests = [_constraint(parts) for parts in constraints]
        if not tests:
            self._warnings.append("With no constraint, that reaches every entry.")
        words = [parts[2].lower() for parts in constraints if parts[0].lower() == "permission" and parts[1] == "=="]
        collections = ("user", "group") if holders == "all" else (holders.removesuffix("s"),)
        self._change_everywhere(collections, NodeFilter(tuple(words)), lambda e: all(test(e) for test in tests), update)

    def _sponge(self, args: Arguments) -> None:
        """Run a command on one of Sponge's other subjects, which hold one value a key and take no default contexts."""
        record = self.record(f"{args.word('the collection')}:{args.word('the subject')}".lower())
        if record.collection in ("user", "group") or (args.words and args.words[0].startswith("-t")):
            raise InputError("That changes no stored subject of Sponge's.")
        checks.check_storable(self._engine.data, record)
        topic = args.one_of(("permission", "parent", "option"))
        verbs = {"permission": ("set",), "parent": ("add", "remove"), "option": ("set", "unset")}[topic]
        verb = args.one_of((*verbs, "clear"))
        is_given, entry = verb in ("set", "add"), None
        if (topic, verb) == ("permission", "set"):
            entry, value = permission_entry(args.word("the permission")), args.one_of((*_TRISTATES, *_UNDEFINED))
            is_given, entry = value in _TRISTATES, entry._replace(value=_TRISTATES.get(value, True))
        elif topic == "parent" and verb != "clear":
            entry = parent_entry(f"{args.word('the collection')}:{args.word('the parent')}")
        elif verb != "clear":
            entry = option_entry(args.word("the key"), args.word("the value", may_be_empty=True) if is_given else "")
        contexts = args.contexts() if args.words else ()
        if entry is None:
            effect = Effect(lambda old: old.slot.family == topic and contexts in ((), old.contexts))
        else:
            placed = entry._replace(contexts=contexts)
            effect = Effect(lambda old: old.slot == placed.slot, placed if is_given else None)
        self.put(after_effect(record, effect, self._now))

    def _change(self, record: Record, effect: Effect) -> None:
        given, named = effect.gives, effect.only
        if given:
            if len(given.node) > PERMISSION_LENGTH:
                raise InputError(too_long(given.node))
            if given.kind is Kind.PARENT and given.key == record.id:
                raise InputError(f"{record.identifier} cannot be its own parent.")
            if given.kind is Kind.PERMISSION and (slip := malformation(given.node, Rules.LUCKPERMS)):
                self._warnings.append(slip.message)
            if effect.needs_priority:
                effect = effect._replace(gives=self._outranking(record, effect, given))
        new = after_effect(record, effect, self._now)
        if named and not given and len(new.persistent) == len(record.persistent) and not effect.shortens_by:
            what = f"{named.node} {named._replace(expiry=0).conditions}".strip()
            self._warnings.append(f"{record.short_title} has no {'temporary ' * bool(named.expiry)}{what} to remove.")
        elif given and effect.merge and set(new.persistent) == set(record.persistent):
            self._warnings.append(f"{record.short_title} has that already. Add accumulate to extend it.")
        self.put(new)

    def _outranking(self, record: Record, effect: Effect, given: Entry) -> Entry:
        """Give a prefix the priority that LuckPerms would: above all that are left, and at least the group's weight."""
        record = after_effect(record, effect._replace(gives=None), self._now)
        engine = self._engine_with(record)
        situation = engine.situation(record, given.contexts)
        inherited = [
            held.entry.priority
            for visit in engine.ruleset.chain(record, situation)
            for held in visit.holdings.options.get(given.key, ())
            if held.entry.kind is given.kind and held.entry.value and engine.ruleset.applies(held, situation)
        ]
        weight = engine.ruleset.weight(record) if record.collection == "group" else None
        priority = max(inherited, default=0) + 1
        priority = priority if weight is None else max(priority, weight)
        return option_entry(given.key, given.text, given.contexts, priority)._replace(expiry=given.expiry)

    def _move(self, record: Record, direction: int, args: Arguments) -> None:
        args.flag("-s")
        keeps_off = args.flag("--dont-add-to-first" if direction == promoting.UP else "--dont-remove-from-first")
        track, engine = args.words.pop(0) if args.words else "", self._engine_with(record)
        contexts = args.contexts()
        moved = changed_record(record, promoting.step(engine, record.id, direction, track, contexts).changes)
        groups = self.tracks[track.lower() or promoting.usual_track(engine.data)]
        places = [identifier_of(e.key) for e in record.persistent if e.kind is Kind.PARENT and e.contexts == contexts]
        if keeps_off and not set(places).intersection(groups if direction == promoting.UP else groups[1:]):
            self._warnings.append(f"{record.short_title} stays where they are.")
        else:
            self.put(moved._replace(stored=True))

    def _change_everywhere(
        self, collections: Sequence[str], wanted: NodeFilter, test: Test, update: Callable[[Entry], Entry] | None
    ) -> None:
        holders = holders_of(self._engine_with(*self._records.values()).data, wanted, test)
        for fault in holders.faults:
            raise fault.as_error("Mend that first.")
        for holder, _ in paced(holders.found):
            if holder.collection in collections and holder.stored:
                record = self.record(holder.id)
                updated = [update(entry) for entry in record.persistent if test(entry)] if update else []
                entries = [entry for entry in record.persistent if not test(entry)]
                for new in updated:
                    entries = [*(entry for entry in entries if not are_twins(entry, new)), new]
                self.put(record._replace(persistent=tuple(entries)))

    def _engine_with(self, *records: Record) -> Engine:
        """Return an engine over the groups and tracks so far, and these records."""
        data = self._engine.data
        groups = (record for record in self._records.values() if record.collection == "group")
        changed = {r.id: r if r.stored or data.always_exists(r.id) else None for r in (*groups, *records)}
        return self._engine.over(replace(data.with_records(changed), tracks=dict(self.tracks)))

    def _player_named(self, word: str) -> str:
        return resolve_subject(self._engine.data, f"user:{word}")

    def _is_group(self, name: str) -> bool:
        subject = f"group:{name}"
        return subject == DEFAULT_GROUP or (self._records.get(subject) or self._engine.data.record(subject)).stored

    def _group_named(self, word: str) -> str:
        """Find a group as LuckPerms does: by its name, or else by its display name."""
        if self._is_group(word.lower()):
            return word.lower()
        groups = self._engine_with().data.groups()
        for group in groups:
            if any(e.kind is Kind.DISPLAYNAME and e.text.lower() == word.lower() for e in group.persistent):
                return group.identifier
        raise InputError(f'No group is called "{word}".{did_you_mean(word, (group.identifier for group in groups))}')

    def _track_named(self, word: str) -> str:
        return tracks.existing_track(replace(self._engine.data, tracks=self.tracks), word)

    def _track_to_move_on(self, word: str) -> Sequence[str]:
        if len(groups := self.tracks[self._track_named(word)]) < 2:
            raise InputError(f"The track {word} needs two groups before anyone can be placed on it.")
        return groups

    def _new_name(self, args: Arguments, noun: str) -> str:
        checks.check_luckperms_name(name := args.word(f"the {noun}'s name").lower(), noun, plain=False)
        return name


def _updater(field: str, value: str) -> Callable[[Entry], Entry]:
    def update(old: Entry) -> Entry:
        if field == "permission":
            return node_entry(value)._replace(value=old.value, contexts=old.contexts, expiry=old.expiry)
        others = [pair for pair in old.contexts if pair[0] != field]
        return old._replace(contexts=without_global([*others, (field, value)]))

    return update


def _constraint(parts: Sequence[str]) -> Test:
    """Read `permission == a.b`. With `~~` and `!~`, % stands for any text and _ for any character."""
    if len(parts) != 3 or parts[0].lower() not in _FIELDS or parts[1] not in ("==", "!=", "~~", "!~"):
        raise InputError(f'"{" ".join(parts)}" is not a constraint. Write one in quotes: "permission == kite.fly".')
    field, comparison, wanted = parts[0].lower(), parts[1], parts[2].lower()
    as_glob = re.sub(r"[*?\[]", r"[\g<0>]", wanted).replace("%", "*").replace("_", "?")

    def test(entry: Entry) -> bool:
        value = entry.node.lower() if field == "permission" else dict(reversed(entry.contexts)).get(field, "global")
        return (fnmatchcase(value, as_glob) if "~" in comparison else value == wanted) != comparison.startswith("!")

    return test
