"""Styled text that belongs to no toolkit. Data goes in as text, and is never parsed for markup."""

import os
import sys
from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

from permtui.support.text import printable

Span: TypeAlias = tuple[str, str]
"""Text, and its roles: any of granted, denied, unset, warning, accent, dim and bold, or a `#rrggbb` colour."""
Line: TypeAlias = list[Span]

_LONGEST_SPAN = 2_000
_ASCII = str.maketrans("✓✗○▶▸▾●–—·…→←↑↓└├│─╭╮╰╯┃█░▁▔▊▎▌▐━⏎⚠×", "+xo>>v*---~><^v`||-++++##.__||||-<!x")


class Jump(NamedTuple):
    """A jump is where Enter on a row leads."""

    subject: str
    layer: str = ""
    meaning: object = None
    line: int = 0


class Row(NamedTuple):
    line: Line
    target: object = None
    """What the row stands for, if anything can be done with it."""
    right: Line | None = None
    """Shown at the right edge, if there is room."""
    wrap: int | None = None
    """The indent of further lines, for a row that wraps rather than being cut."""
    head: int = 0
    """How many spans make a heading, below which the rest goes if the row is too long for one line."""
    keeps_right: bool = False
    """Make room for `right` where there is none."""


def plain(line: Iterable[Span]) -> str:
    return "".join(printable(text) for text, _ in line)


def cleaned(line: Line) -> Line:
    """Return the line as it is safe to draw: no control characters, and no endless span."""
    return [(printable(text[:_LONGEST_SPAN]), roles) for text, roles in line if text]


def as_ascii(text: str) -> str:
    """Replace the marks with ASCII, for a terminal that is not UTF-8."""
    return text if text.isascii() else text.translate(_ASCII)


def mark(value: object) -> Span:
    return ("✓", "granted") if value else ("✗", "denied")


def say(text: str, role: str = "", indent: int = 0) -> Row:
    return Row([(" " * indent + text, role)], wrap=indent)


WORKING = say("Working it out…", "dim")


def is_utf8_locale() -> bool:
    """Return whether the terminal takes UTF-8.

    Python turns the C locale into a UTF-8 one for itself, which says nothing.
    """
    for name in ("LC_ALL", "LC_CTYPE", "LANG"):
        value = os.environ.get(name, "")
        set_by_python = name == "LC_CTYPE" and sys.flags.utf8_mode and value in ("C.UTF-8", "C.utf8", "UTF-8")
        if value and not (set_by_python and "PYTHONUTF8" not in os.environ):
            return "utf8" in value.lower().replace("-", "")
    return False
