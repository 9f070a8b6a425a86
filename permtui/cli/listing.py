"""Printing a list as text, JSON, CSV or Markdown."""

import functools
import sys
from collections.abc import Callable
from typing import Any, TypeVar

import click

from permtui.cli.output import Printer, print_json, refuse_if_unreadable
from permtui.present.lines import Line
from permtui.present.lists.listing import Listing
from permtui.present.lists.reports import OutputFormat, report_lines

T = TypeVar("T")


def with_format(command: Callable[..., Any]) -> Callable[..., Any]:
    """Add --format below `with_data`, and pass the command `form` in place of `as_json`."""

    @functools.wraps(command)
    def choosing(*arguments: Any, as_json: bool, form: str | None, **rest: Any) -> Any:
        if as_json and form not in (None, OutputFormat.JSON):
            raise click.UsageError(f"Give either --json or --format {form}.")
        return command(*arguments, form=OutputFormat(form or ("json" if as_json else "text")), **rest)

    choice = click.Choice([form.value for form in OutputFormat], case_sensitive=False)
    return click.option("--format", "form", type=choice, help="How to print the list. Default: text.")(choosing)


def print_listing(listing: Listing[T], form: OutputFormat) -> None:
    refuse_if_unreadable(listing.faults)
    if form is OutputFormat.JSON:
        print_json(listing.as_json())
    elif form is not OutputFormat.TEXT:
        sys.stdout.writelines(f"{line}\n" for line in report_lines(form, listing.report_columns, listing.items))
    elif listing.as_rows:
        Printer().rows(listing.as_rows())
    elif listing.items:
        columns = [column for column in listing.printed or listing.columns if any(map(column.text, listing.items))]
        titles: list[Line] = [[(column.title, "bold")] for column in columns]
        rows = ([column.spans(item) for column in columns] for item in listing.items)
        Printer().table([titles, *rows] if listing.is_titled else rows)
    elif listing.empty:
        Printer().text(listing.empty)
