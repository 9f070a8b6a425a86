"""--here: asking in the place where the player was last saved."""

import click

from permtui.cli.output import note, warn
from permtui.model.contexts import Contexts
from permtui.model.errors import InputError
from permtui.model.places import Point, parse_point
from permtui.support.text import listed
from permtui.workspace.workspace import Workspace

here_option = click.option("--here", is_flag=True, help="Ask where the player was last saved, in their game mode.")
at_option = click.option(
    "--at",
    metavar="X,Y,Z",
    callback=lambda _, __, text: None if text is None else parse_point(text),
    help="Ask at this point, where regions and claims may decide.",
)


class HereOption:
    def __init__(self, workspace: Workspace, quiet: bool = False) -> None:
        from permtui.workspace.server.places import Places

        self._workspace = workspace
        self._places = Places(workspace)
        self._quiet = quiet

    def contexts(self, subject: str, typed: Contexts) -> Contexts:
        """Return the contexts to ask in.

        An unknown place is an error, since an answer for none would pass for the player's.
        """
        from permtui.present.places import place_text

        data = self._workspace.data
        title = data.record(subject).short_title
        if not data.is_player(subject):
            raise InputError(f"--here is for a LuckPerms player, and {title} is not one. Give contexts with -c.")
        place = self._places.last_place(subject)
        if place is None:
            raise InputError(f"This server has no player file for {title}, so --here cannot tell where. Use -c world=…")
        if place.world is None and "world" not in dict(typed):
            warn(f"{place.file} names a world that is not in this folder, so no world is assumed. Use -c world=…")
        elif not self._quiet:
            replaced = [key for key in ("world", "gamemode") if key in dict(typed)]
            instead = f", but asked in the typed {listed(replaced)}" if replaced else ""
            note(f"{title}: {place_text(place)}{instead}")
        return self._places.contexts(typed, place)

    def point(self, subject: str, contexts: Contexts) -> Point | None:
        """Return where the player stood, unless the question is about another world."""
        place = self._places.last_place(subject)
        return place.point_in(contexts) if place else None
