"""Fitting styled lines to a width: cutting, padding and wrapping, by terminal cells."""

import re

from rich.cells import cell_len, set_cell_size

from permtui.present.lines import Line, Row, cleaned

_SHORTEST_ELIDED = 12
_WORDS = re.compile(r" +|[^ ]+")


def width_of(line: Line) -> int:
    return sum(cell_len(text) for text, _ in line)


def fitted(line: Line, width: int, right: Line | None = None) -> Line:
    """Cut or pad the line to exactly `width` cells. `right` goes at the edge if there is room for it."""
    used, width = width_of(line), max(0, width)  # margins can leave less than nothing of a tiny terminal
    if right and used + 1 + width_of(right) <= width:
        return [*line, (" " * (width - used - width_of(right)), ""), *right]
    if used <= width:
        return [*line, (" " * (width - used), "")]
    line = _with_key_elided(line, used - width)
    if width_of(line) <= width:
        return fitted(line, width)
    kept: Line = []
    room = width - 1
    for text, roles in line:
        if cell_len(text) > room:
            return [*kept, (set_cell_size(text, room) + "…", roles)] if width > 0 else []
        kept.append((text, roles))
        room -= cell_len(text)
    return kept


def laid_out(row: Row, width: int) -> list[Line]:
    """Return the row's lines, each exactly `width` cells."""
    line, right = cleaned(row.line), cleaned(row.right or [])
    if row.wrap is None:
        if right and row.keeps_right and width > 2 * width_of(right):
            return [[*fitted(line, width - width_of(right) - 1), (" ", ""), *right]]
        return [fitted(line, width, right)]
    indent = min(row.wrap, width // 3)
    if width_of(line) <= width:
        lines = [line]
    elif row.head:
        head = cleaned(row.line[: row.head])
        rest = _wrapped([(" " * indent, ""), *cleaned(row.line[row.head :])], width, indent + 2)
        lines = (
            [head, *rest]
            if any(text.strip() for text, _ in head[1:])
            else [[*head[:1], (" " * (indent - 1), ""), *rest[0][1:]], *rest[1:]]
        )
    else:
        lines = _wrapped(line, width, indent)
    if right and row.keeps_right and width_of(lines[-1]) + 1 + width_of(right) > width:
        lines.append([])
    return [*(fitted(one, width) for one in lines[:-1]), fitted(lines[-1], width, right)]


def _with_key_elided(line: Line, excess: int) -> Line:
    """Cut the middle out of a long permission, since its end is what tells it from its neighbours."""
    at, (text, roles) = max(enumerate(line), key=lambda item: len(item[1][0]))
    room = len(text) - excess - 1
    if room < _SHORTEST_ELIDED or "." not in text or " " in text.strip() or not text.isascii():
        return line
    return [*line[:at], (text[: room // 3] + "…" + text[room // 3 - room :], roles), *line[at + 1 :]]


def _wrapped(line: Line, width: int, indent: int) -> list[Line]:
    lines: list[Line] = [[]]
    used = 0
    for text, roles in line:
        for word in _WORDS.findall(text):
            size = cell_len(word)
            if used + size > width and (word.isspace() or size <= width - indent):
                if word.isspace():
                    used = width
                    continue
                lines.append([(" " * indent, "")])
                used = indent
            while used + size > width > indent + 1:
                head = set_cell_size(word, width - used).rstrip(" ")
                lines[-1].append((head, roles))
                lines.append([(" " * indent, "")])
                word, used = word[len(head) :], indent
                size = cell_len(word)
            lines[-1].append((word, roles))
            used += size
    return lines
