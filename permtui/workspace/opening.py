"""Opening what the explorer was started on, in a thread of its own."""

import threading
from concurrent.futures import Future
from contextlib import ExitStack
from typing import NamedTuple

from permtui.model.lookup import resolve_subject
from permtui.workspace.workspace import Workspace


class Launch(NamedTuple):
    location: str = "."
    demo: str = ""
    subject: str = ""
    permission: str = ""
    contexts: str = ""
    op: bool | None = None
    read_only: bool = False
    poll: bool = False
    theme: str = ""
    rules: str | None = None
    platform: str | None = None
    session: str | None = None
    as_of: str | None = None


class Opened(NamedTuple):
    workspace: Workspace
    launch: Launch
    """With the subject's id for its name, and the demo's question filled in."""


class Opener:
    def __init__(self, launch: Launch) -> None:
        self.launch = launch
        self.result: Future[Opened] = Future()
        self._demo = ExitStack()

    def begin(self, demo: str = "", location: str = "") -> None:
        """Start opening the data. With `demo` or `location`, that is opened in place of what was asked for."""
        if location:
            self.launch = self.launch._replace(location=location)
        if demo:
            self.launch = Launch(demo=demo, read_only=self.launch.read_only, poll=self.launch.poll)
        result = self.result = Future()

        def run() -> None:
            try:
                result.set_result(self._open(self.launch))
            except Exception as error:
                result.set_exception(error)

        threading.Thread(target=run, daemon=True).start()

    def discard_demo(self) -> None:
        self._demo.close()

    def close(self) -> None:
        if self.result.done() and not self.result.exception():
            self.result.result().workspace.close()
        self.discard_demo()

    def _open(self, launch: Launch) -> Opened:
        state = None
        if launch.demo:
            from permtui.workspace.demo import DEMOS, demo_copy

            demo = DEMOS[launch.demo]
            folder, state = self._demo.enter_context(demo_copy(demo))
            launch = launch._replace(location=str(folder))
            if not (launch.subject or launch.permission):
                launch = launch._replace(subject=demo.subject, permission=demo.permission)
        workspace = Workspace.open(
            launch.location, launch.rules, launch.platform, launch.session, launch.read_only, state
        )
        try:
            if launch.as_of is None:
                workspace.restore_unsaved()
            else:
                from permtui.workspace.restoring import look_back

                look_back(workspace, launch.as_of)
            subject = resolve_subject(workspace.data, launch.subject) if launch.subject else ""
        except BaseException:
            workspace.close()
            raise
        return Opened(workspace, launch._replace(subject=subject))
