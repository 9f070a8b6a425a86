"""init and completion."""

from pathlib import Path

import click

from permtui.cli.options import json_option
from permtui.cli.output import Printer, print_json
from permtui.storage.native.starter import create_data_folder


@click.command()
@click.argument("path", default=".", type=click.Path(file_okay=False, path_type=Path))
@json_option
def init(path: Path, as_json: bool) -> None:
    """Make a new, commented data folder in permtui's own format."""
    files = create_data_folder(path.absolute())
    if as_json:
        print_json({"folder": str(path), "files": files})
        return
    printer = Printer()
    for file in files:
        printer.text(f"Wrote {path / file}")
    printer.text(f"Explore it with: permtui {path}")


@click.command()
@click.argument("shell", type=click.Choice(["bash", "zsh", "fish"]))
@click.pass_context
def completion(context: click.Context, shell: str) -> None:
    """Print the completion script. In ~/.bashrc: eval "$(permtui completion bash)"."""
    from click.shell_completion import get_completion_class

    script = get_completion_class(shell)
    assert script
    click.echo(script(context.find_root().command, {}, "permtui", "_PERMTUI_COMPLETE").source())
