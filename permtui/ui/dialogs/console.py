"""Setting up the way to a server's console, and testing it."""

from collections.abc import Callable
from functools import partial

from permtui.model.errors import InputError, PermtuiError
from permtui.present.consoles import PROMPTS, console_rows, status_rows
from permtui.present.lines import WORKING, Row, say
from permtui.storage.console.base import ConsoleKind, ConsoleSetting
from permtui.storage.console.finding import likely_consoles
from permtui.ui.dialogs.dialog import Choice, ListDialog
from permtui.ui.dialogs.form import Ask, Form
from permtui.ui.view import ExplorerView
from permtui.workspace.live.console_settings import checked_setting, remember_console
from permtui.workspace.live.link import try_console
from permtui.workspace.live.route import Route, route_of
from permtui.workspace.live.server import LiveServer

_SOCKET = "Socket"


class ConsoleSetUp(ListDialog):
    def __init__(self, view: ExplorerView, server: LiveServer, changed: Callable[[], object]) -> None:
        super().__init__(f"The console of {view.workspace.data.origin.name}", snug=True)
        self._workspace = view.workspace
        self._server = server
        self._changed = changed
        self._route: Route | None = None
        self._likely: list[ConsoleSetting] = []
        self._result: list[Row] = []
        self._failed: ConsoleSetting | None = None

    def on_mount(self) -> None:
        self.show([WORKING])
        self._look()

    def _look(self) -> None:
        def find(_: object) -> tuple[Route, list[ConsoleSetting]]:
            route = route_of(self._workspace)
            return route, [] if route.is_stopped else likely_consoles(self._server.folder, route.state.pid)

        self.work_out(find, self._found)

    def _found(self, found: tuple[Route, list[ConsoleSetting]]) -> None:
        is_first = self._route is None
        self._route, self._likely = found
        self._render_rows()
        best = self._route.console or next((setting.kind for setting in self._likely), None)
        if is_first and best:
            self.rows.move_to([row.target for row in self.rows.rows].index(best))

    def _render_rows(self) -> None:
        if (route := self._route) is None:
            return
        kind = self.rows.target
        rows = [*status_rows(route), Row([]), *console_rows(route, self._likely), Row([]), *self._result]
        self.show(rows, next((index for index, row in enumerate(rows) if kind and row.target == kind), None))
        choices = [Choice("Enter", "set up", self._ask)]
        if self._failed:
            choices.append(Choice("a", "keep it anyway", partial(self._keep, self._failed, "")))
        if route.console or route.setting:
            choices.append(Choice("t", "test", partial(self._test, route.setting, False)))
        if route.setting:
            choices.append(Choice("x", "forget", partial(self._keep, None, "")))
        self.offer(*choices)

    def _ask(self) -> None:
        kind = self.rows.target
        if not isinstance(kind, ConsoleKind) or self._route is None:
            return
        known = (self._failed, self._route.setting, *self._likely, ConsoleSetting(kind, ""))
        start, prompt = next(setting for setting in known if setting and setting.kind is kind), PROMPTS[kind]
        asks = [Ask(prompt.field, "" if start.value == "true" else start.value, prompt.example)]
        if kind is ConsoleKind.TMUX:
            asks.append(Ask(_SOCKET, start.socket, "only if tmux was started with -S or -L"))

        def make(values: dict[str, str]) -> ConsoleSetting:
            value = values[prompt.field].strip() or ("true" if kind is ConsoleKind.RCON else "")
            if not value:
                raise InputError(prompt.note)
            return checked_setting(kind, value, values.get(_SOCKET, ""))

        test = partial(self._test, keep=True)
        self.app.push_screen(
            Form(prompt.heading, asks, make, lambda _: [say(prompt.note, "dim")], test, "test and keep")
        )

    def _test(self, setting: ConsoleSetting | None, keep: bool) -> None:
        def passed(proof: str) -> None:
            if keep:
                self._keep(setting, f"{proof} ")
            else:
                self._tell("✓ ", proof, "granted")

        def failed(error: PermtuiError) -> None:
            self._failed = setting if keep else None
            self._tell("✗ ", str(error), "denied")

        self._failed, self._result = None, [say("Testing…", "dim")]
        self._render_rows()
        self.base.jobs.start("console test", lambda _: try_console(self._workspace, setting), passed, failed)

    def on_unmount(self) -> None:
        self.base.jobs.cancel("console test")

    def _keep(self, setting: ConsoleSetting | None, proof: str) -> None:
        path = remember_console(self._server.folder, setting)
        self._failed = None
        self._tell("✓ ", f"{proof}{'Kept in' if setting else 'Removed from'} {path}.", "granted")
        self._changed()
        self._look()

    def _tell(self, sign: str, text: str, role: str) -> None:
        self._result = [Row([(sign, f"{role} bold"), (text, role)], wrap=2)]
        self._render_rows()
