"""Minecraft's colour codes, for a preview beside the raw text."""

import re

from permtui.present.lines import Line

_NAMES = (
    *("black", "dark_blue", "dark_green", "dark_aqua", "dark_red", "dark_purple", "gold", "gray"),
    *("dark_gray", "blue", "green", "aqua", "red", "light_purple", "yellow", "white"),
)
_HEX = (
    *("#000000", "#0000aa", "#00aa00", "#00aaaa", "#aa0000", "#aa00aa", "#ffaa00", "#aaaaaa"),
    *("#555555", "#5555ff", "#55ff55", "#55ffff", "#ff5555", "#ff55ff", "#ffff55", "#ffffff"),
)
_FORMATS = {"l": "bold", "m": "strike", "n": "underline", "o": "italic"}
_TAGS = {"bold": "l", "b": "l", "italic": "o", "i": "o", "underlined": "n", "strikethrough": "m", "reset": "r"}
_TAGS |= {name: f"{number:x}" for number, name in enumerate(_NAMES)}
_CODE = re.compile(
    r"[&§]x(?P<spread>(?:[&§][0-9a-f]){6})|[&§<{]#(?P<hex>[0-9a-f]{6})[>}]?|[&§](?P<code>[0-9a-fk-or])"
    rf"|<(?P<tag>{'|'.join(_TAGS)})>|</(?:{'|'.join(_TAGS)}|#[0-9a-f]{{6}})>",
    re.IGNORECASE,
)


def preview(text: str) -> Line:
    """Show the text as a player sees it in chat, or nothing if it has no colour codes."""
    spans: Line = []
    colour, formats, position = "#ffffff", "", 0
    for found in _CODE.finditer(text):
        spans.append((text[position : found.start()], f"chat {colour}{formats}"))
        position = found.end()
        code = (found["code"] or _TAGS.get((found["tag"] or "").lower(), "r")).lower()
        if digits := found["hex"] or (found["spread"] or "")[1::2]:
            colour, formats = f"#{digits}", ""
        elif code in _FORMATS:
            formats += f" {_FORMATS[code]}"
        elif code != "k":
            colour, formats = "#ffffff" if code == "r" else _HEX[int(code, 16)], ""
    spans.append((text[position:], f"chat {colour}{formats}"))
    return [span for span in spans if span[0]] if position else []
