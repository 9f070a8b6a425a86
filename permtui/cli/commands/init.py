"""permtui init."""

from pathlib import Path

import click

from permtui.cli.options import json_option
from permtui.cli.output import Printer, print_json
from permtui.storage.native.starter import create_data_folder


@click.command("init")
@click.argument("path", default=".", type=click.Path(file_okay=False, path_type=Path))
@json_option
def command(path: Path, as_json: bool) -> None:
    """Make a new, commented data folder in permtui's own format."""
    files = create_data_folder(path.absolute())
    if as_json:
        print_json({"folder": str(path), "files": files})
        return
    printer = Printer()
    for file in files:
        printer.text(f"Wrote {path / file}")
    printer.text(f"Explore it with: permtui {path}")
