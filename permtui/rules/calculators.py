"""Where active contexts come from."""

import os
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple, Protocol

from permtui.model.contexts import NO_CONTEXT, Context, Contexts, Pair, contexts_of, keys_of
from permtui.model.dataset import ActiveContext, Dataset
from permtui.model.problems import Problem, Scope, Severity
from permtui.model.subjects import Record

ENTRY_POINT_GROUP = "permtui.context_calculators"


class SubjectRef(NamedTuple):
    """This names the subject that a calculator is asked about."""

    collection: str
    identifier: str
    name: str

    @property
    def id(self) -> str:
        return f"{self.collection}:{self.identifier}"

    def __str__(self) -> str:
        return self.id


class ContextCalculator(Protocol):
    """Gives a subject its active contexts.

    It may also have `matches(context, subject) -> bool`, which is asked about each context that an entry names.
    """

    def accumulate_contexts(self, subject: SubjectRef, contexts: set[Context]) -> None:
        """Add the subject's active contexts."""


class SessionCalculator:
    """This calculator gives each subject its `active-contexts` from session.yml."""

    name = "session.yml"

    def __init__(self, data: Dataset) -> None:
        self._contexts = data.session_contexts

    def accumulate_contexts(self, subject: SubjectRef, contexts: set[Context]) -> None:
        contexts.update(Context(*pair) for pair in self._contexts.get(subject.id, ()))


def installed_calculators() -> tuple[list[ContextCalculator], list[Problem]]:
    """Return the calculators that installed packages offer, and a problem for each that fails to load."""
    if not _may_be_offered():
        return [], []
    from importlib.metadata import entry_points

    calculators, problems = [], []
    for point in entry_points(group=ENTRY_POINT_GROUP):
        try:
            offered = point.load()
            is_factory = isinstance(offered, type) or not hasattr(offered, "accumulate_contexts")
            calculators.append(offered() if is_factory else offered)
        except Exception as error:
            problems.append(_failure(point.name, error)._replace(severity=Severity.WARNING, scope=Scope.NONE))
    return calculators, problems


def calculator_name(calculator: ContextCalculator) -> str:
    return str(getattr(calculator, "name", type(calculator).__name__))


def calculate(
    calculators: Sequence[ContextCalculator], record: Record, named: Iterable[Pair]
) -> tuple[list[ActiveContext], list[Problem]]:
    """Return the contexts that the calculators add or find among `named`, and a problem for each that fails."""
    subject = SubjectRef(record.collection, record.identifier, record.name or record.identifier)
    candidates = [Context(*pair) for pair in named]
    active: list[ActiveContext] = []
    problems = []
    for calculator in calculators:
        name = calculator_name(calculator)
        try:
            found: set[Context] = set()
            calculator.accumulate_contexts(subject, found)
            if matches := getattr(calculator, "matches", None):
                found.update([c for c in candidates if c not in found and matches(c, subject)])
            active += (ActiveContext(*pair, name) for pair in contexts_of((str(k), str(v)) for k, v in found))
        except Exception as error:
            problems.append(_failure(name, error))
    return active, problems


def with_typed(background: Iterable[ActiveContext], typed: Contexts) -> Iterator[ActiveContext]:
    """Yield the typed contexts, and then the others whose key was not typed."""
    replaced = keys_of(typed)
    yield from (ActiveContext(key, value, "typed") for key, value in typed)
    yield from (context for context in background if context.key not in replaced)


def _may_be_offered() -> bool:
    """Return False if no package offers a calculator. Asking importlib.metadata would take a tenth of a start."""
    usual = ("_frozen_importlib_external", "importlib_metadata")
    if any(hasattr(finder, "find_distributions") and finder.__module__ not in usual for finder in sys.meta_path):
        return True
    for place in sys.path:
        if os.path.isfile(place):
            return True
        with suppress(OSError):
            for name in os.listdir(place or "."):
                if name.lower().endswith("-info") and _names_the_group(os.path.join(place, name)):
                    return True
    return False


def _names_the_group(metadata: str) -> bool:
    try:
        with open(os.path.join(metadata, "entry_points.txt"), "rb") as points:
            return ENTRY_POINT_GROUP.encode() in points.read()
    except OSError:
        return False


def _failure(name: str, error: Exception) -> Problem:
    message = f"The context calculator {name} failed with {type(error).__name__}: {error}"
    return Problem("unreadable", Severity.ERROR, message, scope=Scope.EVERYTHING)


def active_contexts(data: Dataset, calculated: list[ActiveContext], typed: Contexts) -> list[ActiveContext]:
    """Return the active contexts under LuckPerms' rules. Only a player's own can be disabled or rewritten."""
    disabled = data.settings.disabled_contexts
    typed = tuple(pair for pair in typed if pair[0] not in disabled)
    calculated = [context for context in calculated if context.key not in disabled]
    rewritten = _rewritten_worlds(list(with_typed(calculated, typed)), data.settings.world_rewrite)
    active = [*with_typed([*data.static_contexts, *calculated], typed), *rewritten]
    return [context for context in active if context[:2] not in NO_CONTEXT]


def _rewritten_worlds(of_player: list[ActiveContext], rewrites: Mapping[str, str]) -> list[ActiveContext]:
    """Return the worlds that `world-rewrite` leads to from the player's, following it until it ends or loops."""
    worlds = [context.value for context in of_player if context.key == "world" and context.value != "global"]
    own = len(worlds)
    for world in worlds:
        target = rewrites.get(world, "")
        if target.strip() and target not in worlds and target != "global":
            worlds.append(target)
    return [ActiveContext("world", world, "world-rewrite") for world in worlds[own:]]
