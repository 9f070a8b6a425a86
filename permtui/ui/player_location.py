"""The place that answers assume for a player: where they were last saved, a world of the admin's choice, or none."""

from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from permtui.model.contexts import Contexts, contexts_of
from permtui.model.errors import DataError, InputError
from permtui.model.places import LastPlace, Point, World
from permtui.present.clock import ago
from permtui.workspace.workspace import Workspace

if TYPE_CHECKING:
    from permtui.workspace.server.places import Places


class Here(NamedTuple):
    contexts: Contexts
    source: str = ""
    """Where those that were not typed come from."""
    note: str = ""
    at: Point | None = None
    """Where the player stood, if the question is about that world."""


class PlayerLocation:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._is_off = False
        self._world: World | None = None

    @property
    def applies(self) -> bool:
        return self._workspace.source.server is not None and self._workspace.data.origin.is_luckperms

    def read_place(self, subject: str) -> tuple[LastPlace | None, str]:
        """Return where the player was last saved, or else what is wrong with their file."""
        if not (self.applies and self._workspace.data.is_player(subject)):
            return None, ""
        try:
            return self._places.last_place(subject), ""
        except DataError as error:
            return None, str(error)

    def here(self, subject: str, typed: Contexts) -> Here:
        last, fault = self.read_place(subject)
        place = None if self._is_off else last
        if not (self.applies and (place or typed or self._world)):
            return Here(typed, note="saved place ignored" if last else "place not known" if fault else "")
        names_world = any(key == "world" for key, _ in typed)
        if self._world and not names_world:
            chosen = contexts_of([*typed, ("world", self._world.name)])
            return Here(self._places.contexts(chosen, place), "chosen world", "chosen world")
        contexts = self._places.contexts(typed, place)
        if place is None or contexts == self._places.contexts(typed, None):
            return Here(contexts, "the typed world", "saved place ignored" if last and self._is_off else "")
        saved = f"saved {ago(place.saved)}"
        at = place.point_in(contexts)
        return Here(contexts, f"last {saved}", f"gamemode {saved}" if names_world and not at else f"last {saved}", at)

    def assume_last_place(self, is_on: bool) -> None:
        """Turn the last saved place on or off, and forget a chosen world, for a question that brings its own."""
        self._is_off, self._world = not is_on, None

    def step(self, subject: str) -> str:
        """Go from the last place to none, and on through the server's worlds. Return a sentence on what now holds."""
        worlds, last = self._places.worlds() if self.applies else [], self.read_place(subject)[0]
        if not (worlds or last or self._is_off or self._world):
            raise InputError("There are no worlds or players' files beside this data, so type a world as a context.")
        if last and not (self._is_off or self._world):
            self._is_off = True
            return "No place is assumed: only typed contexts count."
        following = worlds[worlds.index(self._world) + 1 :] if self._world in worlds else [] if self._world else worlds
        self._is_off, self._world = False, next(iter(following), None)
        if self._world:
            return f"Asking in the world {self._world.name}, {worlds.index(self._world) + 1} of {len(worlds)}."
        return "Asking where each player was last saved."

    @cached_property
    def _places(self) -> "Places":
        from permtui.workspace.server.places import Places

        return Places(self._workspace)
