"""Commands for the running server: setting up its console, and lp verbose."""

from permtui.model.errors import InputError
from permtui.storage.console.base import ConsoleError
from permtui.ui.dialogs.console import ConsoleSetUp
from permtui.ui.view import ExplorerView
from permtui.workspace.live.route import route_of
from permtui.workspace.live.verbose import Verbose, verbose_line


def console(view: ExplorerView) -> None:
    route = route_of(view.workspace)
    if route.server is None:
        raise InputError(route.no_console)
    view.open(ConsoleSetUp(view, route.server, view.server_watch.look))


def verbose(view: ExplorerView) -> None:
    """Start lp verbose for the selected player. On the same player, or on no player, stop it."""
    watch, jobs = view.server_watch, view.base.jobs
    running, is_player = watch.verbose, view.workspace.data.is_player(view.state.subject)
    name = view.record.name if is_player else ""
    if not (running or name):
        raise InputError("This player's name is not known." if is_player else "Pick a player first.")

    def switch(_: object) -> tuple[str, str]:
        try:
            watch.verbose = None
            if running and (failure := running.stop()):
                return f"lp verbose may still be on. {failure}", "denied"
            if running and name in ("", running.name):
                return "lp verbose is off.", ""
            watch.verbose = Verbose(view.workspace, name)
            keys = f"{view.key('denials')} lists what the server refuses them, and {view.key('verbose')} stops it"
            return f"lp verbose is on for {name}. {keys}.", ""
        except ConsoleError as error:
            line = verbose_line(view.workspace.data, name)
            return (
                f"{error} {view.key('console')} sets up a console. Or type this in the server's own: {line}",
                "warning",
            )
        finally:
            jobs.deliver(watch.show_status)

    if not jobs.is_running("verbose"):
        jobs.start("verbose", switch, lambda said: view.say(*said))
