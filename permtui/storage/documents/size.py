"""The limit on values, told by counting characters. A parser would take many seconds to reach it."""

import re

from permtui.model import limits
from permtui.model.errors import DataError

_TEXT_OR_COMMENT = re.compile(r"""(")(?:[^"\\\n]++|\\.)*+"|(')(?:[^'\\\n]++|\\.)*+'|(?:\#|//).*""")
_BEFORE_A_VALUE = ",;:=[{"
_LINE_BETWEEN_VALUES = re.compile(r"(?<![,\[{\n])\n++(?![\]}])")
_BLANKS = dict.fromkeys(map(ord, " \t\r"))


def too_many(line: int = 0) -> DataError:
    return DataError(f"The file holds more than the limit of {limits.VALUES_PER_DOCUMENT:,} values.", line=line)


def check_size(text: str, lines_separate: bool = False) -> None:
    """Refuse JSON with too many values, or with `lines_separate` HOCON or TOML. Keys count, as in YAML."""
    most = limits.VALUES_PER_DOCUMENT
    marks = _BEFORE_A_VALUE + "\n" * lines_separate
    if len(text) <= most or sum(map(text.count, marks)) <= most:
        return
    bare, texts = _TEXT_OR_COMMENT.subn(r"\1\2", text, count=most + 1)
    bare = bare.translate(_BLANKS)
    values = sum(map(bare.count, _BEFORE_A_VALUE)) - bare.count("[]") - bare.count("{}")
    if lines_separate:
        values += _LINE_BETWEEN_VALUES.subn("", bare, count=most + 1)[1]
    if max(values, texts) > most:
        raise too_many()


def check_yaml_size(text: str) -> None:
    """Refuse YAML that plainly has too many values. The reader counts those of any other exactly."""
    most = limits.VALUES_PER_DOCUMENT
    if len(text) <= 2 * most or 2 * sum(map(text.count, "-:,")) <= most:
        return
    bare = _TEXT_OR_COMMENT.sub(r"\1\2", text, count=most + 1)
    in_blocks = bare.count("- ") + 2 * sum(map(bare.count, (": ", ":\n", ":\r")))
    if max(in_blocks, bare.count(",")) > most:
        raise too_many()


def may_be_too_large(yaml: str) -> bool:
    """Return whether it takes the full reader to check the size.

    In LuckPerms' layout a line holds one value, and another after a colon.
    """
    most = limits.VALUES_PER_DOCUMENT
    if len(yaml) <= 2 * most or yaml.count("\n") + yaml.count(":") <= most:  # one character is counted far quicker
        return False
    return sum(map(yaml.count, ("\n", ": ", ":\n", ":\r"))) > most
