"""The edits that mend the lint's problems, and those among them that provably change no answer."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache

from permtui.editing.editor import Edit, Editor
from permtui.editing.many import together
from permtui.editing.rewriting import Rewriter
from permtui.model.changes import PrimaryGroupChange, TrackChange, combined, in_slot
from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, Kind
from permtui.model.errors import InputError
from permtui.model.problems import Mend, Problem
from permtui.model.settings import Flag
from permtui.model.subjects import Record, identifier_of
from permtui.rules.engine import Engine
from permtui.support.pacing import paced
from permtui.support.text import counted


def repair_verb(problem: Problem) -> str:
    """Say in a word what mending the problem does, or nothing if there is no clear way."""
    if problem.mend and problem.kind == "wildcard-enables":
        return "deny"
    if _is_mended_by_removal(problem):
        return "remove"
    return "mend" if problem.mend or problem.kind == "stale-primary" else ""


def repairs(engine: Engine, problems: Sequence[Problem]) -> Edit:
    """Mend the problems in one edit. Those with no clear repair are left."""
    problems = [problem for problem in problems if repair_verb(problem)]
    by_subject: dict[str, list[Problem]] = {}
    for problem in problems:
        by_subject.setdefault(problem.subject, []).append(problem)
    gaps = by_subject.pop("", [])
    edits = [_of_subject(engine, subject, own) for subject, own in paced(by_subject.items(), 16)]
    return together(_label(problems), [*edits, _of_tracks(engine.data, gaps)])


def harmless(engine: Engine, problems: Iterable[Problem]) -> list[Problem]:
    """Return the problems whose repairs change no answer, for anyone, anywhere or later, in any selection."""
    data = engine.data
    if reason := why_unprovable(engine):
        raise InputError(reason)
    dropped = cache(lambda subject: [entry for entry in data.record(subject).persistent if entry.dropped])
    found = [problem for problem in paced(problems, 64) if _is_harmless(engine, problem, dropped)]
    emptied = _emptied_groups(data, found) if "json-combined" in data.origin.methods else ()
    return [problem for problem in found if problem.subject not in emptied]


def why_unprovable(engine: Engine) -> str:
    if engine.rules is not engine.data.default_rules:
        return "Repairs are proven only under the rules that the data's own server uses."
    return f"No repair can be proven while a file cannot be read. {engine.faults[0]}" if engine.faults else ""


def _is_mended_by_removal(problem: Problem) -> bool:
    return bool(problem.gap or (problem.mend and (not problem.mend.add or problem.kind == "redundant")))


def _is_harmless(engine: Engine, problem: Problem, dropped: Callable[[str], list[Entry]]) -> bool:
    # Not a missing group on a track: a promotion that it now stops would then lead on to the rank above.
    if problem.kind not in ("redundant", "expired", "stale-primary"):
        return False
    record = engine.data.record(problem.subject)
    if record.fault:
        return False
    if problem.kind == "stale-primary":
        return _primary_orders_nothing(engine, record)
    if problem.mend is None:
        return False
    entry = problem.mend.remove[0]
    # Of rivals LuckPerms loads only one, so taking one away could bring another to life.
    has_rival = any(other.meaning != entry.meaning for other in in_slot(dropped(record.id), entry.slot))
    moves_primary = (
        entry.kind is Kind.PARENT and engine.data.is_player(record.id) and _has_stale_primary(engine, record)
    )
    return not has_rival and (not moves_primary or _primary_orders_nothing(engine, record))


def _has_stale_primary(engine: Engine, player: Record) -> bool:
    return player.primary_group not in _lasting_groups(player)


def _primary_orders_nothing(engine: Engine, player: Record) -> bool:
    """Return whether the stored primary group breaks no tie of weights, or the server picks another anyway."""
    if engine.data.settings.primary_group_mode == "stored":
        return not any(e.kind is Kind.PARENT and e.expiry and not e.has_expired(engine.now) for e in player.persistent)
    parents = [e for e in player.persistent if e.kind is Kind.PARENT and not e.has_expired(engine.now)]
    settings = engine.data.settings
    is_plain = settings.primary_group_mode == "parents-by-weight" and not settings.on(Flag.POST_SORT)
    return is_plain and len(parents) == 1 and _always_counts(engine, player) and not player.transient


def _always_counts(engine: Engine, player: Record) -> bool:
    """Return whether the parent counts everywhere. Where none does, the stored primary group is the answer."""
    settings, groups = engine.data.settings, _lasting_groups(player)
    counts = settings.on(Flag.GLOBAL_GROUPS) and settings.on(Flag.GLOBAL_WORLD_GROUPS)
    return counts and any(engine.data.find(f"group:{group}") for group in groups)


def _lasting_groups(player: Record) -> list[str]:
    links = (e for e in player.persistent if e.kind is Kind.PARENT and e.value and not (e.contexts or e.dropped))
    return [identifier_of(link.key) for link in links if not link.expiry]


def _emptied_groups(data: Dataset, problems: Sequence[Problem]) -> set[str]:
    """Return the groups that the repairs leave with no nodes, in a store that then drops them."""
    going = {(p.subject, entry.meaning) for p in problems if p.mend for entry in p.mend.remove}
    groups = data.groups()
    return {group.id for group in groups if all((group.id, entry.meaning) in going for entry in group.persistent)}


def _of_subject(engine: Engine, subject: str, problems: Sequence[Problem]) -> Edit:
    mends = [problem.mend for problem in problems if problem.mend]
    # Of an entry that is there twice one copy is put back, unless the entry is to go altogether.
    unwanted = {entry.meaning for mend in mends if not mend.add for entry in mend.remove}
    add = tuple(entry for mend in mends for entry in mend.add if entry.meaning not in unwanted)
    edit = Editor(engine, subject).mend(Mend(tuple(entry for mend in mends for entry in mend.remove), add), "")
    if any(problem.kind == "stale-primary" for problem in problems):
        record = engine.data.record(subject)
        change = PrimaryGroupChange(subject, record.primary_group, _right_primary(engine, record))
        edit = edit._replace(changes=combined([*edit.changes, change]))
    return edit


def _right_primary(engine: Engine, player: Record) -> str:
    """Return the primary group that the server would work out."""
    loaded = Rewriter(engine).as_loaded(player)
    if loaded.primary_group != player.primary_group:
        return loaded.primary_group
    groups = (engine.data.record(f"group:{group}") for group in _lasting_groups(player))
    heaviest = max(groups, key=lambda group: engine.ruleset.weight(group) or 0, default=None)
    return heaviest.identifier if heaviest else player.primary_group


def _of_tracks(data: Dataset, problems: Sequence[Problem]) -> Edit:
    gaps = {problem.gap for problem in problems}
    left = {track: tuple(g for g in groups if (track, g) not in gaps) for track, groups in data.tracks.items()}
    return Edit("", combined(TrackChange(track, data.tracks[track], groups) for track, groups in left.items()))


def _label(problems: Sequence[Problem]) -> str:
    if len(problems) != 1:
        return f"Mend {counted(len(problems), 'finding')}"
    (problem,) = problems
    if problem.kind == "stale-primary":
        return f"Correct the primary group of {problem.name}"
    if problem.kind == "wildcard-enables":
        return f"Deny what {problem.about} turns on for {problem.name}"
    verb, mend = repair_verb(problem), problem.mend or Mend()
    if mend.remove and mend.add and mend.remove[0].node != mend.add[0].node:
        new = mend.add[0]
        return f"Change {mend.remove[0].label} to {new.node}{'' if new.value else ' = false'} on {problem.name}"
    about = problem.about or (*mend.add, *mend.remove)[0].label
    return f"{verb.capitalize()} {about} {'from' if _is_mended_by_removal(problem) else 'on'} {problem.name}"
