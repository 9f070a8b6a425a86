"""Permission keys, and what may be asked about a subject."""

import re
from typing import NamedTuple

from permtui.model import limits
from permtui.model.errors import InputError
from permtui.support.text import shortened

OPTION_MARK = "option:"
ACTION_MARK = "action:"
ACTIONS = ("build", "break", "place", "chest", "use", "interact", "pvp", "enter")
LIMIT_MARK = "limit:"
META_MARK = "meta:"
BARE_OPTIONS = ("prefix", "suffix", "weight", "displayname", "primarygroup")
ROOT_WILDCARDS = ("*", "'*'")
FALLBACK = "(fallback)"
"""Under the Sponge rules, this key answers for every permission that nothing more exact in its layer does."""

_BUILDING = re.compile(r"(?:can|anti)?build(?:ing)?|(?:block[-_]?)?(?:place|break)|interact|modify(?:world)?")
_NOT_BUILDING = ("group", "meta", "prefix", "suffix", "luckperms", "minecraft", "command", "worldedit")
_NOT_SPONGE = re.compile(r"[^A-Za-z0-9_.\-]")


class Topic(NamedTuple):
    """A topic is what a question asks about: a permission, or an option's key."""

    key: str
    is_option: bool = False

    def __str__(self) -> str:
        return OPTION_MARK + self.key if self.is_option else self.key


def topic_of(key: str, is_option: bool = False) -> Topic:
    key = key.strip().lower()
    if not key:
        raise InputError("Name an option." if is_option else "Name a permission.")
    if len(key) > limits.PERMISSION_LENGTH:
        raise InputError(too_long(key))
    return Topic(key, is_option)


def is_command(text: str) -> bool:
    return text.lstrip().startswith("/")


def is_action(text: str) -> bool:
    return text.lstrip().lower().startswith(ACTION_MARK)


def is_limit(text: str) -> bool:
    return text.lstrip().lower().startswith(LIMIT_MARK)


def is_for_the_game(text: str) -> bool:
    """Return whether this asks what the game does, as a command, an action or a limit does and a node does not."""
    return is_command(text) or is_action(text) or is_limit(text)


def action_behind(key: str) -> str:
    """Return the action that a node sounds like, such as `build` for `essentials.build`, or nothing."""
    parts = key.split(".")
    is_building = parts[0] not in _NOT_BUILDING and any(map(_BUILDING.fullmatch, parts))
    return key if key in ACTIONS else "build" if is_building else ""


def parse_topic(text: str) -> Topic:
    """Read `a.b` or `option:<key>`, as typed."""
    text = text.strip()
    if text.lower().startswith(OPTION_MARK):
        return topic_of(text[len(OPTION_MARK) :], is_option=True)
    if is_action(text) or is_limit(text):
        raise InputError(f"{shortened(text)} is not a node. permtui check and permtui who-can answer it.")
    return topic_of(text)


def as_asked(typed: str) -> str:
    """Turn `prefix` and `meta:homes` into `option:prefix` and `option:homes`."""
    text = typed.strip()
    if text.lower() in BARE_OPTIONS:
        return OPTION_MARK + text
    return OPTION_MARK + text[len(META_MARK) :] if text.lower().startswith(META_MARK) else text


def too_long(key: str) -> str:
    return f'"{shortened(key, 30)}" has {len(key):,} characters, and the limit is {limits.PERMISSION_LENGTH:,}.'


def stems(key: str) -> list[str]:
    """Return the keys above this one, nearest first: `a.b` and `a` for `a.b.c`."""
    found = []
    while (dot := key.rfind(".")) > 0:
        key = key[:dot]
        found.append(key)
    return found


def is_wildcard(key: str) -> bool:
    return key in ROOT_WILDCARDS or (key.endswith(".*") and len(key) > 2)


def is_pattern(key: str) -> bool:
    return key.startswith("r=")


def is_shorthand(key: str) -> bool:
    return ("{" in key or "(" in key) and not is_pattern(key)


def sponge_objection(key: str) -> str:
    """Return why the Sponge rules have no use for this key, or nothing if it is valid."""
    if key.endswith(".*"):
        return f'The Sponge rules have no wildcards, so "{key}" matches nothing. "{key[:-2]}" covers all below it.'
    if key == "*":
        return 'The Sponge rules have no wildcards, so "*" matches nothing. Name each plugin\'s top node.'
    if key != FALLBACK and (bad := _NOT_SPONGE.search(key)):
        character = "a space" if bad[0] == " " else f'"{bad[0]}"'
        return f'"{key}" holds {character}. The Sponge rules allow only letters, digits, "_", "-" and ".".'
    return ""


def plugin_of(node: str) -> str:
    """Return a permission's first part, which by convention names its plugin."""
    return node.partition(".")[0].lower()
