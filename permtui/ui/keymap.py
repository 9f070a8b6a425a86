"""The keys in force: the defaults, with the admin's own in their place."""

from collections.abc import Mapping

from textual import events
from textual.keys import Keys

_SHOWN = {
    "escape": "Esc",
    "up": "↑",
    "down": "↓",
    "left": "←",
    "right": "→",
    "pageup": "PgUp",
    "pagedown": "PgDn",
    "comma": ",",
}


class Keymap:
    def __init__(self, defaults: Mapping[str, str], own: Mapping[str, str]) -> None:
        """Both give a command's keys by its id, with commas between them."""
        taken = {key for keys in own.values() for key in keys.split(",")}
        self._defaults = defaults
        self.keys = {
            id: own[id].split(",") if id in own else [key for key in keys.split(",") if key and key not in taken]
            for id, keys in defaults.items()
        }

    def changes(self) -> dict[str, str]:
        """Return the keymap for Textual. A command whose key was given away gets one that no keyboard sends."""
        changed = {id: keys for id, keys in self.keys.items() if ",".join(keys) != self._defaults[id]}
        return {id: ",".join(keys) or f"unbound-{id}" for id, keys in changed.items()}

    def first(self, command: str) -> str:
        """Return the key to name in a sentence."""
        return next(iter(self.shown(command)), f"{command} (Ctrl+P)")

    def shown(self, command: str) -> list[str]:
        return [_shown(key) for key in self.keys[command]]


def is_key(key: str) -> bool:
    last = key.rpartition("+")[2]
    modifiers = set(key.split("+")[:-1])
    known = len(last) == 1 or last in ("comma", "space") or last in {member.value for member in Keys}
    return len(key) == 1 or (known and modifiers <= {"ctrl", "shift", "alt"})


def pressed(event: events.Key) -> str:
    """Return the key as `Keymap.shown` would name it."""
    is_plain = event.is_printable and event.key != "space" and not event.key.startswith(("ctrl+", "alt+"))
    return event.character if is_plain and event.character else _shown(event.key)


def _shown(key: str) -> str:
    return _SHOWN.get(key) or (key if len(key) == 1 else key.title())
