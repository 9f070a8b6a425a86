"""Commands for the running server: setting up its console, and lp verbose."""

from permtui.model.errors import InputError
from permtui.storage.console.base import ConsoleError
from permtui.ui.commands import Handlers
from permtui.ui.server_watch import ServerWatch
from permtui.ui.view import ExplorerView
from permtui.workspace.live.route import route_of
from permtui.workspace.live.verbose import Verbose, verbose_line


class LiveActions:
    def __init__(self, view: ExplorerView, watch: ServerWatch, is_demo: bool) -> None:
        self._view = view
        self._watch = watch
        self._is_demo = is_demo
        self._is_switching = False

    def handlers(self) -> Handlers:
        return {"console": self.console, "verbose": self.verbose}

    def console(self) -> None:
        from permtui.ui.dialogs.console import ConsoleSetUp

        self._check_not_demo()
        route = route_of(self._view.workspace)
        if route.server is None:
            raise InputError(route.no_console)
        self._view.app.push_screen(ConsoleSetUp(self._view, route.server, self._watch.look))

    def verbose(self) -> None:
        """On another player, it moves to them. Anywhere else it stops."""
        self._check_not_demo()
        view, watch = self._view, self._watch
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
                self._is_switching = False
                view.base.jobs.deliver(lambda: view.update_status(verbose=watch.verbose.name if watch.verbose else ""))

        if not self._is_switching:
            self._is_switching = True
            view.base.jobs.start("verbose", switch, lambda said: view.base.say(*said))

    def _check_not_demo(self) -> None:
        if self._is_demo:
            raise InputError("The demo has no server, and so no console.")
