"""The options that the subcommands share, and opening the data that they name."""

import functools
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from typing import Any, NamedTuple

import click

from permtui.cli.impact_json import counts_option
from permtui.cli.output import warn
from permtui.model.contexts import Contexts, contexts_of, parse_contexts
from permtui.model.dataset import Dataset, Rules
from permtui.model.errors import InputError, PermtuiError
from permtui.model.permissions import ACTION_MARK, ACTIONS, LIMIT_MARK
from permtui.model.platforms import Platform
from permtui.workspace.workspace import Workspace

Decorator = Callable[[Callable[..., Any]], Callable[..., Any]]


class Opening(NamedTuple):
    """These options say how to read whatever data is opened."""

    rules: str | None = None
    platform: str | None = None
    session: str | None = None


def stacked(*decorators: Decorator) -> Decorator:
    return lambda function: functools.reduce(lambda inner, decorator: decorator(inner), reversed(decorators), function)


def typed_contexts(context: click.Context, _: click.Parameter, values: Sequence[str]) -> Contexts:
    is_an_edit = any(option.name == "dry_run" for option in context.command.params)
    if is_an_edit and not all(map(str.strip, values)) and not context.resilient_parsing:
        warn("-c is empty, so it limits nothing. Leave it out to mean everywhere.")
    pairs: list[tuple[str, str]] = []
    for value in values:
        key, equals, rest = value.partition("=")
        # The shell has already kept "world=my world" together.
        is_one = equals and key.strip() and rest.strip() and not any(mark in rest for mark in '=,"')
        try:
            pairs += [(key.strip(), rest.strip())] if is_one else parse_contexts(value)
        except InputError as error:
            raise click.BadParameter(str(error)) from None
    return contexts_of(pairs)


contexts_option = click.option(
    "-c", "--context", "contexts", multiple=True, metavar="K=V", callback=typed_contexts, help="A context; repeatable."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
opening_options = stacked(
    click.option(
        "--rules", type=click.Choice([r.value for r in Rules], case_sensitive=False), help="Default: the data's own."
    ),
    click.option(
        "--platform", type=click.Choice([p.value for p in Platform], case_sensitive=False), help="Overrides the guess."
    ),
    click.option("--session", type=click.Path(), help="A session.yml with a running server's state."),
)
demo_options = stacked(
    click.option("--demo", is_flag=True, help="Use a throw-away copy of the demo."),
    click.option("--paper", is_flag=True, help="With --demo: its LuckPerms Paper server."),
)


as_of_option = click.option(
    "--as-of", metavar="WHEN", help="Ask a backup, with today's plugins and config: latest, 2d, or a date and time."
)


def with_data(writes: bool = False, backs_up: bool = True) -> Decorator:
    """Add the options that find the data, and pass the command the open `workspace`.

    With `backs_up`, the groups and tracks are backed up if they have changed: as found, and as a save leaves them.
    """

    def decorate(command: Callable[..., Any]) -> Callable[..., Any]:
        @functools.wraps(command)
        def opening(data: str, demo: bool, paper: bool, rules: str, platform: str, session: str, **rest: Any) -> Any:
            read_only, as_of = bool(rest.pop("read_only", False)), rest.pop("as_of", None)
            with opened(data, demo, paper, Opening(rules, platform, session), read_only, as_of) as workspace:
                if backs_up:
                    _back_up(workspace)
                status = command(workspace, **rest)
                if backs_up and writes:
                    _back_up(workspace)
                return status

        data_option = click.option(
            "-d",
            "--data",
            envvar="PERMTUI_DATA",
            default=".",
            metavar="PATH",
            type=click.Path(readable=False),
            help="The data. Default: $PERMTUI_DATA, else this folder.",
        )
        read_only_option = click.option("--read-only", is_flag=True, help="Refuse to save.")
        for_edits = [read_only_option, counts_option] if writes else []
        return stacked(data_option, demo_options, opening_options, *for_edits, json_option)(opening)

    return decorate


def _back_up(workspace: Workspace) -> None:
    if failure := workspace.back_up_if_changed():
        warn(failure)


@contextmanager
def opened(
    location: str, demo: bool, paper: bool, opening: Opening, read_only: bool = False, as_of: str | None = None
) -> Iterator[Workspace]:
    with ExitStack() as stack:
        state = None
        if demo or paper:
            from permtui.workspace.demo import PAPER_DEMO, SPONGE_DEMO, demo_copy

            folder, state = stack.enter_context(demo_copy(PAPER_DEMO if paper else SPONGE_DEMO))
            location = str(folder)
        workspace = Workspace.open(location, *opening, read_only or as_of is not None, state)
        stack.callback(workspace.close)
        if as_of is not None:
            from permtui.workspace.restoring import look_back

            look_back(workspace, as_of)
        while workspace.warnings:
            warn(workspace.warnings.pop(0))
        yield workspace


def complete(kind: str) -> Callable[[click.Context, click.Parameter, str], list[str]]:
    """Return a shell completer of a `subject`, `permission`, `question`, `group` or `track`, from the named data."""

    def suggestions(context: click.Context, _: click.Parameter, start: str) -> list[str]:
        from permtui.insight.vocabulary import Vocabulary

        given = context.params
        try:
            with opened(
                given.get("data") or ".", bool(given.get("demo")), bool(given.get("paper")), Opening(), True
            ) as workspace:
                vocabulary = Vocabulary(workspace.engine)
                sources: dict[str, Callable[[], Sequence[str]]] = {
                    "subject": lambda: vocabulary.subject_names(start),
                    "permission": lambda: vocabulary.permissions,
                    "question": lambda: [*vocabulary.permissions, *_for_the_game(workspace.data)],
                    "group": lambda: vocabulary.parents,
                    "track": lambda: sorted(workspace.data.tracks),
                }
                words = sources[kind]()
                return [word for word in words if word.lower().startswith(start.lower()) and word.isprintable()][:500]
        except PermtuiError:
            return []

    return suggestions


def _for_the_game(data: Dataset) -> list[str]:
    """Return the actions and the limits that this server can be asked about."""
    from permtui.insight.commands.allowances import installed_limits

    actions = [ACTION_MARK + action for action in ACTIONS] if data.server.found else []
    return [*actions, *(LIMIT_MARK + name for name in installed_limits(data.plugins))]


subject_argument = click.argument("subject", shell_complete=complete("subject"))
permission_argument = click.argument("permission", shell_complete=complete("question"))
