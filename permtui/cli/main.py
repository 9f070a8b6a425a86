"""The entry point: choosing a subcommand, and turning every expected failure into one message."""

import io
import os
import sys
from contextlib import suppress
from importlib import import_module
from pkgutil import iter_modules

import click

from permtui.cli import commands
from permtui.model.errors import InputError, NoDataError, PermtuiError
from permtui.support import tuning
from permtui.support.debug_log import debug
from permtui.support.secrets import without_password
from permtui.support.text import did_you_mean, printable
from permtui.version import NOT_ON_WINDOWS, __version__

_COMMANDS = sorted(module.name.replace("_", "-") for module in iter_modules(commands.__path__))
ERROR = 2


class _Commands(click.Group):
    """Loads only the subcommand that is used. Anything that is not one goes to the explorer."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        debug(f"permtui {__version__} {cmd_name}, on Python {sys.version.split()[0]}")
        command: click.Command = import_module(f"{commands.__name__}.{cmd_name.replace('-', '_')}").command
        return command

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            return _closed_pipe()  # click would exit with 1, which here means "denied"

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        first = args[0] if args else ""
        if first in _COMMANDS or first in ("-h", "--help", "--version") or (ctx.resilient_parsing and not args):
            return super().parse_args(ctx, args)
        is_word = first[:1].isalpha() and first.replace("-", "").replace("_", "").isalpha()
        # The explorer takes one path, so a word with another after it was meant as a command.
        has_operand = len(args) > 1 and not args[1].startswith("-")
        if is_word and not ctx.resilient_parsing and (has_operand or not os.path.exists(first)):
            advice = did_you_mean(first, _COMMANDS)
            if advice or has_operand:
                raise InputError(f'There is no command "{first}".{advice or " permtui --help lists them."}')
        return super().parse_args(ctx, ["explore", *args])


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, message="permtui %(version)s")
def permtui() -> None:
    """See why a player can't do something, and fix it.

    \b
    permtui [PATH]    opens the explorer on a server, a LuckPerms folder, an export or a database URL
    permtui --demo    opens it on a throw-away demo (permtui explore --help has its other options)

    \b
    Exit status: 0 for granted, clean or done; 2 for an error;
    1 for denied, not set, problems, failed expectations or differences.
    """


def main() -> None:
    if sys.platform == "win32":
        _complain(NOT_ON_WINDOWS)
        sys.exit(ERROR)
    if "_PERMTUI_COMPLETE" in os.environ:
        from permtui.cli.shell_completion import use_safe_completion

        use_safe_completion()
    tuning.tune_for_start()
    for stream in (sys.stdout, sys.stderr):
        with suppress(AttributeError):
            stream.reconfigure(errors="backslashreplace")  # type: ignore[union-attr]
    status = _run()
    debug("exit", status=status)
    tuning.tune_for_exit()
    sys.exit(status)


def _run() -> int:
    try:
        status = permtui.main(prog_name="permtui", standalone_mode=False)
        sys.stdout.flush()
        return status if isinstance(status, int) else 0
    except click.ClickException as error:
        _show_usage_error(error)
    except click.Abort:
        return 130
    except NoDataError as error:
        _complain(*error.cause.split("\n"), place=error.file)
    except PermtuiError as error:
        debug("refused", error=type(error))
        for message in (str(error), *vars(error).get("__notes__", ())):
            _complain(message)
    except BrokenPipeError:
        return _closed_pipe()
    except OSError as error:
        _complain(f"{error.filename or 'The output'}: {error.strerror or error}.")
        _discard_output()
    except MemoryError:
        _complain("There is not enough memory.")
    except Exception as error:
        from permtui.workspace.crashes import crash_report

        _complain(*crash_report(error).split("\n"))
    return ERROR


def _complain(*lines: str, place: str = "") -> None:
    """Print an error. A line break inside one of the lines came from the data, and is spelt out."""
    lines = (f"{place}: {lines[0]}" if place else lines[0], *lines[1:])
    with suppress(OSError):
        click.echo("permtui: " + "\n".join(printable(without_password(line)) for line in lines), err=True)


def _show_usage_error(error: click.ClickException) -> None:
    """Print click's message without passwords, since it may quote a mistyped database URL."""
    shown = io.StringIO()
    error.show(shown)
    with suppress(OSError):
        click.echo("\n".join(map(printable, without_password(shown.getvalue()).split("\n"))), err=True, nl=False)


def _closed_pipe() -> int:
    """End in silence, as a program killed by SIGPIPE does, since the reader has seen enough."""
    _discard_output()
    return 141


def _discard_output() -> None:
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
