"""Results go to standard output; warnings and progress to standard error."""

import json
import os
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from functools import cache

import click

from permtui.model.errors import DataError
from permtui.model.problems import Problem
from permtui.present.lines import Line, Row, as_ascii, is_utf8_locale, plain
from permtui.support.text import printable

_COLOURS = {"granted": "green", "denied": "red", "unset": "yellow", "warning": "yellow", "accent": "cyan"}
_QUIET_SECONDS = 0.7
_WIDEST_COLUMN = 48


class Printer:
    def __init__(self) -> None:
        self._colour = sys.stdout.isatty() and not os.environ.get("NO_COLOR")
        self._ascii = not is_utf8_locale()

    def line(self, line: Line) -> None:
        # The preview of a prefix only repeats its text where there is no colour to show.
        spans = [span for span in line if not span[1].startswith("chat")]
        text = "".join(_styled(*span) for span in spans) if self._colour else plain(spans).rstrip()
        sys.stdout.write((as_ascii(text) if self._ascii else text) + "\n")

    def rows(self, rows: Iterable[Row]) -> None:
        for row in rows:
            self.line([*row.line, ("  ", ""), *row.right] if row.right else row.line)

    def table(self, rows: Iterable[Sequence[Line]]) -> None:
        """Print rows of cells. A column is as wide as its widest cell, within reason."""
        cells = list(rows)
        widths = [min(_WIDEST_COLUMN, max(len(plain(cell)) for cell in column)) for column in zip(*cells, strict=True)]
        for row in cells:
            line: Line = []
            for cell, width in zip(row[:-1], widths, strict=False):
                line += [*cell, (" " * (max(0, width - len(plain(cell))) + 2), "")] if width else []
            self.line([*line, *row[-1]])

    def text(self, text: str, role: str = "") -> None:
        self.line([(text, role)])


def print_json(value: object) -> None:
    sys.stdout.write(json.dumps(value) + "\n")


def warn(message: object) -> None:
    """Print a warning once in a run, though its problem may be met along several ways."""
    context = click.get_current_context(silent=True)
    said = context.meta.setdefault("warned", set()) if context else set()
    if str(message) not in said:
        said.add(str(message))
        note(f"warning: {message}")


def note(message: str) -> None:
    text = printable(message)
    click.echo(text if is_utf8_locale() else as_ascii(text), err=True)


def refuse_if_unreadable(faults: Sequence[Problem]) -> None:
    """Raise if there is a fault, since an answer that depends on an unreadable file is no answer."""
    if faults:
        first, *others = dict.fromkeys(str(fault) for fault in faults[:10])
        error = DataError(first)
        for other in others:
            error.add_note(other)
        raise error


def progress_line(total: Callable[[], int]) -> AbstractContextManager[Callable[[int], None] | None]:
    """Show how many players have been read. `total` is asked only if the line appears."""
    expected = cache(total)
    return _status_line(lambda done: f"{min(done, expected()):,} of {expected():,} players" if done else "working")


def save_progress() -> AbstractContextManager[Callable[[int, int], None] | None]:
    """Show how far a long save has got."""
    return _status_line(lambda done, total: f"saving, {done:,} of {total:,}")


@contextmanager
def _status_line(words: Callable[..., str]) -> Iterator[Callable[..., None] | None]:
    """Keep one line up to date on a terminal, once the work has taken a while."""
    next_at, has_shown = time.monotonic() + _QUIET_SECONDS, False

    def show(*counts: int) -> None:
        nonlocal next_at, has_shown
        if time.monotonic() >= next_at:
            next_at, has_shown = time.monotonic() + 0.2, True
            click.echo(f"\r\x1b[K{words(*counts)}...", err=True, nl=False)

    try:
        yield show if sys.stderr.isatty() else None
    finally:
        if has_shown:
            click.echo("\r\x1b[K", err=True, nl=False)


def _styled(text: str, roles: str) -> str:
    colour = next((_COLOURS[role] for role in roles.split() if role in _COLOURS), None)
    return (
        click.style(printable(text), colour, bold="bold" in roles or None, dim="dim" in roles or None)
        if roles
        else printable(text)
    )
