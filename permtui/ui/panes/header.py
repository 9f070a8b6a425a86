"""The top line: what is open, and what needs attention."""

from typing import NamedTuple

from permtui.model.entries import Layer
from permtui.model.problems import Severity
from permtui.support.text import counted, shortened
from permtui.ui.state import ViewState
from permtui.ui.widgets.bars import Part
from permtui.workspace.workspace import Workspace

_BAR_CELLS = 8


class Status(NamedTuple):
    following: str = "watching files"
    """How changes to the data are noticed. It is empty if they are not."""
    loading: tuple[int, int] | None = None
    failing_pins: int = 0
    cannot_save: str = ""
    route: str = ""
    """Whether the server runs, and the way that edits go."""
    needs_pasting: bool = False
    waiting: int = 0
    """Edits whose commands have been handed over, and that the store does not show yet."""
    verbose: str = ""
    """The player for whom lp verbose runs."""
    denials: int = 0
    notices: int = 0
    """Those that the overview has not shown yet."""


def header_parts(workspace: Workspace, state: ViewState, status: Status) -> tuple[list[Part], list[Part]]:
    engine = workspace.engine
    origin = engine.data.origin
    left = [
        Part([(" permtui ", "accent bold")], rank=8),
        Part([(f" {origin.name[:30]}", "bold")], "run('overview')", 5, [(f" {shortened(origin.name, 10)}", "bold")]),
        _item("Paper" if engine.data.server.is_paper else origin.platform, "", "settings", 6),
        _item(origin.store, "", "settings", 7),
        _item(status.route, "warning" if status.needs_pasting else "", "console", 3),
    ]
    if engine.rules is not engine.data.default_rules:
        label, role = f" {engine.rules.label} rules", "warning bold reverse"
        left.insert(0, Part([(f"{label}, not this server's ", role)], "run('rules')"))
    elif not origin.is_luckperms:
        left.insert(2, _item(f"{engine.rules.label} rules", "", "rules"))
    stale = any(problem.stale for problem in (*engine.faults, *state.problems[:50]))
    unsaved = len(workspace.unsaved_edits) - status.waiting
    what_ifs = len(workspace.changes) - len(workspace.unsaved)
    grave = [problem for problem in state.problems if problem.severity is not Severity.INFO]
    misread = sum(problem.kind == "misread" and problem.severity is Severity.ERROR for problem in grave)
    right = [
        _freshness(stale, status.following),
        _item(_loading(*status.loading) if status.loading else "", "accent"),
        _item(counted(len(state.failures), "failure") + "!" if state.failures else "", "denied bold", "overview"),
        _item(counted(status.notices, "notice") if status.notices else "", "warning", "overview", 2),
        _item(f"verbose: {status.verbose}" if status.verbose else "", "accent bold", "verbose"),
        _item(status.cannot_save, "warning", rank=1),
        _item("what-if mode" if state.layer is Layer.TRANSIENT else "", "warning bold", "layer"),
        _item(counted(what_ifs, "what-if") if what_ifs else "", "warning", "save", 2),
        _item(f"{unsaved:,} unsaved" if unsaved > 0 else "", "warning bold", "save"),
        _item(f"{status.waiting:,} waiting for the server" if status.waiting else "", "warning", "save"),
        _denials(status.denials),
        _item(f"{counted(status.failing_pins, 'pin')} broken" if status.failing_pins else "", "denied bold", "pins"),
        _problems(len(grave), misread),
        _item(f"{len(state.mended):,} mended" if state.mended else "", "granted", "problems", 2),
    ]
    return left, [*map(_spaced, right), Part([(" ", "")])]


def _item(text: str, role: str, command: str = "", rank: int = 0) -> Part:
    return Part([(" · ", "dim"), (text, role)] if text else [], f"run('{command}')" if command else "", rank)


def _spaced(part: Part) -> Part:
    """Return the part with spaces in place of its dot. Any part at the right may come first, as others are left out."""
    line, short = ([("  ", ""), *spans[1:]] if spans else [] for spans in (part.line, part.short))
    return part._replace(line=line, short=short)


def _freshness(is_stale: bool, following: str) -> Part:
    if is_stale or not following:
        return _item("may be out of date", "denied bold", "problems")
    return _item(following, "dim", "problems", 9)


def _problems(count: int, misread: int) -> Part:
    text = counted(count, "problem") if count else ""
    if not misread:
        return _item(text, "warning", "problems")
    short = _item(f"{text}!", "denied bold").line
    return _item(f"{text} ({misread:,} serious)", "denied bold", "problems", 1)._replace(short=short)


def _denials(count: int) -> Part:
    short = _item(counted(count, "denial"), "accent bold").line if count else None
    return _item(counted(count, "new denial") if count else "", "accent bold", "denials", 4)._replace(short=short)


def _loading(done: int, total: int) -> str:
    cells = _BAR_CELLS * done // max(1, total)
    return f"players {'█' * cells}{'░' * (_BAR_CELLS - cells)}"
