"""Commands that move between the panes. These alone get the whole layout."""

from permtui.ui.layout import Layout
from permtui.ui.widgets.marking import MarkableRows
from permtui.ui.widgets.table import Table


def find(view: Layout) -> None:
    if isinstance(view.focused, Table):
        view.focused.action_filter()
    else:
        view.subjects.start_finding()
        view.focus_on(view.subjects.finder)


def why(view: Layout) -> None:
    view.focus_on(view.why.permission)


def contexts(view: Layout) -> None:
    view.focus_on(view.why.contexts)


def overview(view: Layout) -> None:
    view.subjects.stop_finding(keep=False)
    view.ask("")
    view.go_to_overview()
    view.focus_on(view.detail.page if view.single else view.subjects.rows)


def next_pane(view: Layout) -> None:
    _step_focus(view, 1)


def previous_pane(view: Layout) -> None:
    _step_focus(view, -1)


def tree(view: Layout) -> None:
    rows = view.focused
    if not (isinstance(rows, MarkableRows) and rows.back_out()):
        view.subjects.stop_finding(keep=False)
        view.focus_on(view.subjects.rows)


def back(view: Layout) -> None:
    view.jump_back()


def zoom(view: Layout) -> None:
    view.zoomed = not view.zoomed
    view.fit_to_terminal()
    view.refresh_answer()


def data_tab(view: Layout) -> None:
    _show_tab(view, "data")


def effective_tab(view: Layout) -> None:
    _show_tab(view, "effective")


def inheritance_tab(view: Layout) -> None:
    _show_tab(view, "inheritance")


def _show_tab(view: Layout, tab: str) -> None:
    if not view.state.shows_subject:
        view.go_to(view.record.id)
    view.detail.switch_to(tab)
    view.state.peek = None
    if view.detail.active or view.single:
        view.focus_on(view.detail.current_list)


def _step_focus(view: Layout, direction: int) -> None:
    order = view.focus_order()
    here = view.focused if view.focused in order else order[view.detail.active]
    assert here
    view.focus_on(order[(order.index(here) + direction) % len(order)])
