"""A quick way through YAML sections that are laid out as LuckPerms writes them.

The text is cut into items. What an item says still comes from the full reader, but each distinct set of
attributes is parsed only once, and each distinct text gives one tuple of entries that all its holders share.
That is what makes 50,000 players quick and small. Anything unusual, such as a comment, is left to the full reader.
"""

import re
from functools import lru_cache

from permtui.model.entries import Entry, parent_entry
from permtui.model.errors import DataError
from permtui.model.nodes import node_entry
from permtui.storage.documents.formats import YAML
from permtui.storage.documents.tree import Map
from permtui.storage.luckperms.clashes import with_losers_marked
from permtui.storage.luckperms.holder_reader import read_sections
from permtui.storage.luckperms.items import KEY_FIELDS

WORD = r"(?!(?i:null|true|false|yes|no|on|off)\b)[A-Za-z_][A-Za-z0-9_.*+-]{0,199}"
"""A plain scalar that is certainly text."""

_SECTION = re.compile(rf"({'|'.join(KEY_FIELDS)}):(?: \[\]\n|\n((?:- .*\n(?:  .*\n)*+)*+))")
_ITEM = re.compile(rf"- (?:(?!(?:permission|group):)({WORD})(\n(?!  )|:\n(?:    .*\n)++(?!  ))|.*\n(?:  .*\n)*+)")
_OTHER_BREAKS = re.compile("[\r\x85\u2028\u2029]")


@lru_cache(maxsize=30_000)
def tidy_entries(text: str, margin: str = "") -> tuple[Entry, ...] | None:
    """The entries of the sections, each of whose lines starts with `margin`. None leaves them to the full reader."""
    if _OTHER_BREAKS.search(text) or text.count("\n" + margin) < text.count("\n") - 1 or not text.startswith(margin):
        return None
    if margin:
        text = text[len(margin) :].replace("\n" + margin, "\n")
    sections: dict[str, list[Entry]] = {}
    position, line = 0, 1
    while position < len(text):
        section = _SECTION.match(text, position)
        if section is None or section[1] in sections:
            return None
        name, position, line = section[1], section.end(), line + 1
        entries = sections[name] = []
        for item in _ITEM.finditer(section[2] or ""):
            entry = _entry(name, item[0], item[1], item[2], line)
            if entry is None:
                return None
            entries.append(entry)
            line += item[0].count("\n")
    return with_losers_marked([entry for name in KEY_FIELDS for entry in sections.get(name, ())], hash_order=True)


def _entry(section: str, item: str, key: str | None, attributes: str, line: int) -> Entry | None:
    if key is None or section not in ("permissions", "parents"):
        whole = _parsed(section, item)
        return whole and whole._replace(line=line + whole.line - 2)
    like = _parsed(section, f"- key{attributes}")
    if like is None:
        return None
    kind, lower, node, _, _, _, _, text, priority, *_ = _named(section, key)
    return Entry(kind, lower, node, like.value, like.contexts, like.expiry, line, text, priority)


@lru_cache(maxsize=30_000)
def _named(section: str, key: str) -> Entry:
    return node_entry(key) if section == "permissions" else parent_entry(f"group:{key}")


@lru_cache(maxsize=4_096)
def _parsed(section: str, item: str) -> Entry | None:
    try:
        root = YAML.parse(f"{section}:\n{item}")
        reading = read_sections(root) if isinstance(root, Map) else None
    except DataError:
        return None
    return reading.sites[0].entry if reading and len(reading.sites) == 1 and not reading.problems else None
