"""permtui run."""

import io
from typing import Any, BinaryIO

import click

from permtui.cli.editing import save_options
from permtui.cli.saving import carry_out_edit
from permtui.editing.running import run_lines
from permtui.model import limits
from permtui.model.errors import InputError
from permtui.storage.documents.decoding import utf8_lines
from permtui.workspace.workspace import Workspace


@click.command("run")
@click.argument("file", type=click.File("rb"))
@save_options
def command(workspace: Workspace, file: BinaryIO, **how: Any) -> None:
    """Make the lp commands in FILE, or - for standard input, as one edit.

    It takes every command of LuckPerms' that changes data, one on each line. Lines that start with # are passed over.
    Any other line refuses the whole file. No line is sent to the server as typed.
    """
    content = file.read(limits.FILE_BYTES + 1)
    if len(content) > limits.FILE_BYTES:
        raise InputError(f"The file is larger than the limit of {limits.FILE_BYTES // limits.MEGABYTE} MB.")
    content = b"".join(utf8_lines(io.BytesIO(content), limits.FILE_BYTES))
    lines = [line.decode("utf-8-sig", "surrogateescape") for line in content.splitlines()]
    carry_out_edit(workspace, lambda engine: run_lines(engine, lines), **how)
