"""Writes the manual's tables of keys and commands from the code. Run it with `python -m tests.support.manual`."""

import re
from pathlib import Path

import click

from permtui.cli.main import permtui
from permtui.ui.commands import DEFAULT_KEYS, LIST_KEYS, SECTIONS
from permtui.ui.keymap import Keymap

REFERENCE = Path(__file__).parents[2] / "docs" / "reference.md"
_KEYMAP = Keymap(DEFAULT_KEYS, {})


def with_tables(page):
    """Return the page with each table between its two comments written anew."""
    tables = {"keys": _keys(), "commands": _commands()}
    return re.sub(
        r"<!-- (\w+) -->\n.*?<!-- end -->",
        lambda found: f"<!-- {found[1]} -->\n{tables[found[1]]}<!-- end -->",
        page,
        flags=re.DOTALL,
    )


def _keys():
    sections = {**SECTIONS, "In a list": LIST_KEYS.values()}
    return "\n".join(
        _table(("Key", "Id", title), [(_key(one), f"`{one.id}`", one.help.replace("<", "&lt;")) for one in commands])
        for title, commands in sections.items()
    )


def _key(command):
    return " ".join(f"`{key}`" if len(key) == 1 else key for key in _KEYMAP.shown(command.id)[:1])


def _commands():
    context = click.Context(permtui)
    commands = {name: permtui.get_command(context, name) for name in permtui.list_commands(context)}
    rows = [(f"`{name}`", re.split(r"[.:]\s", command.help + " ")[0]) for name, command in commands.items()]
    return _table(("Command", "Does"), rows)


def _table(titles, rows):
    rows = [titles, ["---"] * len(titles), *rows]
    return "".join(f"| {' | '.join(' '.join(cell.split()) for cell in row)} |\n" for row in rows)


if __name__ == "__main__":
    REFERENCE.write_text(with_tables(REFERENCE.read_text()))
