"""A quick way through YAML sections that are laid out as LuckPerms writes them.

The text is cut into items. What an item says still comes from the full reader, but each distinct set of
attributes is parsed only once, and each distinct text gives one tuple of entries that all its holders share.
That is what makes 50,000 players quick and small. Anything unusual, such as a comment, is left to the full reader.
"""

import re
from functools import lru_cache

from permtui.model.contexts import Contexts
from permtui.model.entries import Entry, Kind, parent_entry
from permtui.model.errors import DataError
from permtui.model.nodes import SPECIAL_STARTS, node_entry
from permtui.storage.documents.formats import YAML
from permtui.storage.documents.tree import Map
from permtui.storage.luckperms.files.clashes import with_losers_marked
from permtui.storage.luckperms.files.holder_reader import read_sections
from permtui.storage.luckperms.files.items import KEY_FIELDS

WORD = r"(?!(?i:null|true|false|yes|no|on|off)\b)[A-Za-z_][A-Za-z0-9_.*+-]{0,199}"
"""A plain scalar that is certainly text."""

_SECTION = re.compile(rf"({'|'.join(KEY_FIELDS)}):(?: \[\]\n|\n((?:- .*\n(?:  .*\n)*+)*+))")
_PLAIN_NODE = rf"(?!{'|'.join(map(re.escape, SPECIAL_STARTS))})[a-z][a-z0-9_]{{0,40}}+\.[a-z0-9_.*+-]{{1,150}}+"
_ITEM = re.compile(
    rf"((?:- {_PLAIN_NODE}\n(?!  ))++)"  # a run of plain grants, which is most of a group
    rf"|- (?!(?:permission|group):)({WORD})(\n|:\n(?:    .*\n)++)(?!  )"  # a plain key, and what follows it
    r"|- '([ -&(-~]{1,200})'\n(?!  )"  # a key in quotes, alone
    r"|(- .*\n(?:  .*\n)*+)"
)
_EXPIRY = re.compile(r"(?<=\n    expiry: )[1-9][0-9]{0,17}(?=\n)")
_LONG = 1_000
_OTHER_BREAKS = re.compile("[\r\x85\u2028\u2029]")


def tidy_entries(text: str, margin: str = "") -> tuple[Entry, ...] | None:
    """Read the entries of the sections, each of whose lines starts with `margin`.

    None leaves them to the full reader.
    """
    return (_short_entries if len(text) < _LONG else _long_entries)(text, margin)


def _entries(text: str, margin: str) -> tuple[Entry, ...] | None:
    if _OTHER_BREAKS.search(text) or text.count("\n" + margin) < text.count("\n") - 1 or not text.startswith(margin):
        return None
    if margin:
        text = text[len(margin) :].replace("\n" + margin, "\n")
    sections: dict[str, tuple[Entry, ...]] = {}
    position, line = 0, 1
    while position < len(text):
        section = _SECTION.match(text, position)
        if section is None:
            return None
        name, items = section.groups("")
        entries = (_short_section if len(items) < _LONG else _section)(name, items, line + 1)
        if entries is None or name in sections:
            return None
        sections[name] = entries
        position, line = section.end(), line + 1 + items.count("\n")
    return with_losers_marked([entry for name in KEY_FIELDS for entry in sections.get(name, ())], hash_order=True)


def _section(name: str, items: str, line: int) -> tuple[Entry, ...] | None:
    entries = []
    permission, new = Kind.PERMISSION, tuple.__new__  # twice as quick as Entry()
    for run, key, attributes, quoted, other in _ITEM.findall(items):
        if run:
            if name != "permissions":
                return None
            for node in run[2:-1].split("\n- "):
                entries.append(new(Entry, (permission, node, node, True, (), 0, line, "", 0, "", False, False)))
                line += 1
            continue
        if quoted:
            key, attributes, other = quoted, "\n", f"- '{quoted}'\n"
        if key and name in ("permissions", "parents"):
            like = _attributes(name, attributes)
            if like is None:
                return None
            value, contexts, expiry, lines = like
            lower = key.lower()
            kind, node, text, priority = permission, key, "", 0
            if name == "parents" or lower.startswith(SPECIAL_STARTS):
                kind, lower, node, _, _, _, _, text, priority, *_ = _named(name, key)
            fields = (kind, lower, node, value, contexts, expiry, line, text, priority, "", False, False)
            entries.append(new(Entry, fields))
            line += lines
        else:
            item = other or f"- {key}{attributes}"
            whole = _parsed(name, item)
            if whole is None:
                return None
            entries.append(whole._replace(line=line + whole.line - 2))
            line += item.count("\n")
    return tuple(entries)


@lru_cache(maxsize=4_096)
def _named(section: str, key: str) -> Entry:
    return node_entry(key) if section == "permissions" else parent_entry(f"group:{key}")


@lru_cache(maxsize=4_096)
def _attributes(section: str, text: str) -> tuple[bool, Contexts, int, int] | None:
    """Read the value, the contexts, the expiry and the lines taken. One plain number reads as any other would."""
    expiry = _EXPIRY.search(text) if text.count("expiry") == 1 and text.isascii() and "\\" not in text else None
    like = _parsed(section, f"- key{_EXPIRY.sub('1', text) if expiry else text}")
    if like is None or (expiry and like.expiry != 1):
        return None
    return like.value, like.contexts, int(expiry[0]) if expiry else like.expiry, text.count("\n")


@lru_cache(maxsize=4_096)
def _parsed(section: str, item: str) -> Entry | None:
    try:
        root = YAML.parse(f"{section}:\n{item}")
        reading = read_sections(root) if isinstance(root, Map) else None
    except DataError:
        return None
    return reading.sites[0].entry if reading and len(reading.sites) == 1 and not reading.problems else None


# Many players share a short text. A long one is a group's, and each old version that is kept would hold its memory.
_short_entries = lru_cache(maxsize=30_000)(_entries)
_long_entries = lru_cache(maxsize=128)(_entries)
_short_section = lru_cache(maxsize=4_096)(_section)
