"""A server's console in words: how things stand, and the ways to set one up."""

from collections.abc import Sequence
from typing import NamedTuple

from permtui.present.lines import Row
from permtui.storage.console.base import ConsoleKind, ConsoleSetting
from permtui.workspace.live.route import Route

_LABEL_CELLS = 9


class Prompt(NamedTuple):
    suits: str
    heading: str
    field: str
    example: str
    note: str


PROMPTS = {
    ConsoleKind.RCON: Prompt(
        "needs no set-up once server.properties turns it on",
        "RCON on this machine",
        "Port",
        "only if it is not the one in server.properties",
        "You vouch that this folder's server listens there, and not one that it was copied from. false turns RCON off.",
    ),
    ConsoleKind.TMUX: Prompt(
        "the server runs in a tmux session",
        "The server's tmux session",
        "Session",
        "minecraft",
        "permtui types only into the pane that has this folder's server in its foreground.",
    ),
    ConsoleKind.SCREEN: Prompt(
        "the server runs in a screen session",
        "The server's screen session",
        "Session",
        "minecraft",
        "permtui types only while this folder's server is in the foreground of the session's one window.",
    ),
    ConsoleKind.FIFO: Prompt(
        "the server reads a named pipe, as under systemd",
        "The FIFO that the server reads",
        "Path",
        "/run/minecraft.stdin",
        "The test asks LuckPerms about a made-up group, and looks for the answer in this server's log.",
    ),
    ConsoleKind.COMMAND: Prompt(
        "a program leads to it, such as docker exec",
        "A command that leads to the console",
        "Command",
        "docker exec mc rcon-cli",
        "It runs without a shell, once for each line, with the line as its last argument.",
    ),
}


def status_rows(route: Route) -> list[Row]:
    state = route.state
    process = f", as process {state.pid}" if state.pid else ""
    server = f"{state.running.value.capitalize()}{process}." if state.running.value else state.doubt
    if route.console:
        console = f"{route.console.label}, from {'your config' if route.setting else 'server.properties'}."
    else:
        console = f"None. {route.no_console}"
    if route.read_only:
        edits = "Not saved."
    elif route.refusal:
        edits = f"{'Sent through the console' if route.sends else 'Given as commands to paste'}. {route.refusal}"
    elif route.doubt:
        edits = "Saved directly, but only at your word that the server is stopped."
    elif route.race and route.console:
        edits = f"Sent through the console where commands can make them. {route.race}"
    else:
        edits = f"Saved directly{'; the console then has the server load them' if route.console else ''}."
    lacking = "warning" if route.needs_pasting else ""
    return [_labelled("Server", server), _labelled("Console", console, lacking), _labelled("Edits", edits)]


def console_rows(route: Route, likely: Sequence[ConsoleSetting]) -> list[Row]:
    """Return a row for each kind of console. `likely` are those that the server's process points to."""
    rows = []
    for kind, prompt in PROMPTS.items():
        found = next((setting for setting in likely if setting.kind is kind), None)
        if route.setting and route.setting.kind is kind:
            said = [(route.setting.value, "bold"), ("  in your config", "dim")]
        elif found:
            said = [(found.value, "bold"), ("  found: this server seems to run there", "granted")]
        else:
            said = [(prompt.suits, "dim")]
        mark = ("● " if route.console is kind else "○ ", "granted" if route.console is kind else "dim")
        rows.append(Row([mark, (kind.label.ljust(_LABEL_CELLS), ""), *said], kind, wrap=2 + _LABEL_CELLS))
    return rows


def _labelled(label: str, text: str, role: str = "") -> Row:
    return Row([(label.ljust(2 + _LABEL_CELLS), "bold"), (text, role)], wrap=2 + _LABEL_CELLS)
