"""A list as CSV or as a Markdown table. Whatever a cell holds, it stays text."""

import re
from collections.abc import Iterable, Iterator, Sequence
from enum import StrEnum
from typing import TypeVar

from permtui.present.columns import Column
from permtui.present.lines import Line, plain
from permtui.support.text import printable

T = TypeVar("T")

_FORMULA_STARTS = tuple("=+-@＝＋－＠")
_CSV_SPECIAL = re.compile(r'[",;]')
"""Spreadsheets split on a semicolon too, which the csv module would leave unquoted."""
_MARKUP = re.compile(r"[\\`*\[\]<>|~&$@]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.", re.IGNORECASE)
"""An underscore inside a word is no markup, and an address would become a link."""


class OutputFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    CSV = "csv"
    MARKDOWN = "markdown"


def report_lines(form: OutputFormat, columns: Sequence[Column[T]], items: Iterable[T]) -> Iterator[str]:
    yield from title_lines(form, columns)
    yield from (item_line(form, columns, item) for item in items)


def title_lines(form: OutputFormat, columns: Sequence[Column[T]]) -> list[str]:
    titles = _line(form, [_text(column.title) for column in columns])
    rule = "|" + "".join(" ---: |" if column.right else " --- |" for column in columns)
    return [titles, rule] if form is OutputFormat.MARKDOWN else [titles]


def item_line(form: OutputFormat, columns: Sequence[Column[T]], item: T) -> str:
    return _line(form, [_text(column.cell(item)) for column in columns])


def _text(cell: str | Line) -> str:
    if isinstance(cell, str):
        return printable(cell)
    # The preview of a prefix only repeats its text where there is no colour to show.
    return plain(span for span in cell if not span[1].startswith("chat")).strip()


def _line(form: OutputFormat, cells: Sequence[str]) -> str:
    if form is OutputFormat.MARKDOWN:
        return "| " + " | ".join(_MARKUP.sub(r"\\\g<0>", cell) for cell in cells) + " |"
    return ",".join(map(_csv_cell, cells))


def _csv_cell(text: str) -> str:
    text = f"'{text}" if text.lstrip().startswith(_FORMULA_STARTS) else text
    return '"' + text.replace('"', '""') + '"' if _CSV_SPECIAL.search(text) else text
