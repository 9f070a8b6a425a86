"""The part of the explorer that actions and dialogs may use."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, Protocol

from textual.screen import Screen

from permtui.insight.expectations import Result
from permtui.insight.vocabulary import Vocabulary
from permtui.model.subjects import Record
from permtui.present.lines import Jump
from permtui.rules.explanation import Explanation
from permtui.ui.background.log_watch import LogWatch
from permtui.ui.background.server_watch import ServerWatch
from permtui.ui.base import BaseApp
from permtui.ui.player_location import PlayerLocation
from permtui.ui.state import Focus, ViewState
from permtui.workspace.workspace import Workspace

if TYPE_CHECKING:
    from permtui.editing.editor import Edit


class ExplorerView(Protocol):
    """`Explorer` provides this. It leaves the panes out, so that an action cannot come to depend on their layout."""

    workspace: Workspace
    state: ViewState
    is_demo: bool
    pin_results: list[Result]
    log_watch: LogWatch
    server_watch: ServerWatch
    player_location: PlayerLocation

    @property
    def base(self) -> BaseApp:
        """Return the application, with its jobs and keys."""

    @property
    def vocabulary(self) -> Vocabulary: ...

    @property
    def record(self) -> Record:
        """Return the selected subject. Raises `InputError` if there is none."""

    @property
    def track(self) -> str:
        """Return the track that is selected in the tree, if any."""

    @property
    def explanation(self) -> Explanation | None:
        """Return the answer that the why panel shows."""

    @property
    def shows_answer(self) -> bool:
        """Return whether the why panel is in sight. A small terminal shows one pane at a time."""

    @property
    def focus_kind(self) -> Focus: ...

    @property
    def cursor(self) -> object:
        """Return what the cursor of the focused pane is on."""

    @property
    def in_dialog(self) -> bool: ...

    def key(self, command: str) -> str:
        """Return the command's key, to name it in a sentence."""

    def say(self, text: str, role: str = "") -> None:
        """Show a message until the next key."""

    def open(self, dialog: Screen[Any]) -> None: ...

    def stage(self, edit: "Edit", then: Callable[[], object] | None = None) -> None:
        """Add the edit to the unsaved ones. A large one takes a while, so what must follow it goes in `then`."""

    def show_change(self, message: str, warnings: Sequence[str] = (), onward: str = "") -> None:
        """Show the data after an edit, and say what happened."""

    def reloaded(self) -> None:
        """Show the data after anything else has changed it, such as a save."""

    def refresh_data(self) -> bool:
        """Show the workspace as it is now. Returns whether the verdict changed."""

    def refresh_answer(self) -> bool:
        """Show what `state` now says. Returns whether the verdict changed."""

    def ask(self, permission: str, contexts: str | None = None) -> None: ...

    def explain(self, subject: str, text: str, contexts: str | None = None, op: bool | None = None) -> None:
        """Go to the subject, and open the why panel on a node or a command."""

    def jump(self, jump: Jump) -> None:
        """Go to a subject or one of its entries, remembering the way back."""

    def go_to(self, subject: str) -> None: ...

    def go_to_track(self, track: str) -> None: ...

    def go_to_overview(self) -> None: ...
