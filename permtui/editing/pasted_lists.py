"""Taking the permissions out of a pasted list: a plain one, a YAML one, or a page of a plugin's wiki."""

import re
from typing import NamedTuple

from permtui.editing.lp_syntax import is_lp_line
from permtui.model.errors import InputError
from permtui.support.text import counted, listed, shortened

MOST_LINES = 10_000
MOST_BYTES = 2_000_000
_MOST_NAMED = 6

_COMMENT = re.compile(r"(?:^|\s)#.*")
_QUOTED = re.compile(r"""(["'])(.+)\1,?""")
_WIKI_BULLET = re.compile(r"(?:[*+>]|[-=]>|[^\w\s!-~]|\d{1,4}[.)])\s")
_WIKI_MARK = re.compile(r"[`|\t]|\*\*\w|\s[-–—]\s|:\s")
_BETWEEN_CELLS = re.compile(r"[`|\t]|\s[-–—=]>?\s|:(?:\s|$)|\s\s")
_NODE = re.compile(r"[\w:-]*[^\W\d][\w:-]*(?:\.(?:[\w:#/-]+|\*|\{[^{}\s]+\}))+")
_NODE_WITH_TEXT = re.compile(r"(?:prefix|suffix|meta|displayname)\.\S.*|r=.*", re.IGNORECASE)
_PLACEHOLDER = re.compile(r"\s*[<\[(].*")
_CONDITION = re.compile(r"\W*(?:true|false)\W*|\(?[\w-]+=\S.*", re.IGNORECASE)
_NO_NODE = re.compile(
    r"[\w-]+\.(?:ya?ml|jar|txt|md)|www\..*|.*\.(?:com|org|net|io|gg)/.*|v\d[\d.]*|.*\.(?:#|\{\w+\})(?:\..*)?"
)
"""A file, an address, a version or a template looks like a node, and is none."""
_NOT_TEXT = re.compile("[\0-\b\v-\x1f\x7f-\x9f\ud800-\udfff]")
_HEADING = re.compile(r"[A-Z][a-z]+:?|[-=_]{3,}")
_TAGS = "code|td|th|tr|li|ul|ol|table|thead|tbody|strong|em|span|div|pre|tt|b|i|u|p|list|icode"
_MARKUP = [
    (re.compile(pattern, re.IGNORECASE), plain)
    for pattern, plain in (
        (r"[\xad\u200b\u200e\u200f\u2060]", ""),
        (r"^\[[ x*]\]\s*", "* "),
        (r"\[([^\[\]]+)\]\([^()\s]+\)", r"\1"),
        (rf"(?<!\.)<(?:{_TAGS})(?: [^<>]*)?>|</(?:{_TAGS})>|(?<!\.)\[(?:{_TAGS})\]|\[/(?:{_TAGS})\]", "`"),
        (r"<br ?/?>", ", "),
        (r"`\s*(?:,|and)\s*`|(?<=\w),(?=[\w-]+\.\w)(?![^{(]{0,200}[})])", ", "),
        (r'^"([^"]*)"[,;](?=.)', r"\1\t"),
        (r"(?<![\w.*])(\*\*|__|[*_])(?=[^\W_]|/)(\S.{0,200}?)\1(?![\w*])", r"`\2`"),
        (r"\\([<>\[\]]|(?<=[\w.]\\)[*_])", r"\1"),
        (r"^(/.*)\((?:perm\w*:?\s*)?([\w-]+(?:\.[\w*-]+)+)\)", r"\1`\2`"),
    )
]
"""Markdown, HTML, BBCode and CSV, each with its plain form, in which backticks set a cell apart."""
_LP_TOPICS = ("permission", "perm", "p", "parent", "group", "g", "meta", "m")
_LP_READS = ("info", "i", "check", "c", "editor", "listmembers", "showtracks")
_LP_WRITES = re.compile(r"(?:create|delete)(?:group|track)|bulkupdate|sponge|import|applyedits")


class PastedList(NamedTuple):
    taken: list[str]
    """The nodes and /commands, in the list's order."""
    left: list[tuple[int, str]]
    """Each line that says something but names no permission, with its number."""
    is_plain: bool
    """Whether it held nothing but permissions, so that there is nothing to tell."""

    @property
    def left_sentence(self) -> str:
        lines = listed((f'line {number} "{shortened(text)}"' for number, text in self.left), most=_MOST_NAMED)
        return lines and f"Left out, with no permission to take: {lines}."

    @property
    def taken_sentence(self) -> str:
        return f"Took {counted(len(self.taken), 'permission')} from the list: {listed(self.taken, most=MOST_LINES)}."


def read_list(text: str) -> PastedList:
    """Take the node or /command from each line, without its bullet, quotes, markup and description."""
    lines = re.split(r"\r\n|\r|\n|(?<=</tr>)(?=<tr)", text.removeprefix("\ufeff").rstrip("\r\n"))
    if len(lines) > MOST_LINES or len(text) > MOST_BYTES:
        raise InputError(f"The list is too long: the limit is {MOST_LINES:,} lines and {MOST_BYTES:,} bytes.")
    lines = [_without_markup(_without_dash(_COMMENT.sub("", line).lstrip())) for line in lines]
    is_wiki = any(map(_is_from_a_wiki, lines)) or ("." in text and any(map(_HEADING.fullmatch, lines)))
    found = PastedList([], [], not is_wiki)
    for number, line in enumerate(lines, 1):
        line = line.rstrip()
        if _NOT_TEXT.search(line):
            raise InputError(f"Line {number} holds a control character, or is not UTF-8. Save the list as UTF-8.")
        try:
            taken = _taken(line, is_wiki) if line and line != "permissions:" else []
        except InputError as error:
            raise InputError(f'Line {number}: "{shortened(line)}" {error}') from None
        found.taken.extend(taken)
        if not taken and line != "permissions:" and (line == "*" or re.search(r"\w", line)) and line[:3] != "```":
            found.left.append((number, line))
    if not found.taken:
        raise InputError("The list names no permission.")
    return found


def has_lp_edits(text: str) -> bool:
    """Return whether the text has a line that is an `lp` command which changes data."""
    return any(_is_lp_edit(line.lstrip(" \t>`")) for line in text.splitlines())


def _is_lp_edit(text: str) -> bool:
    """Return whether the text is an `lp` command that changes data.

    A command's usage has only placeholders, as in `lp user <user> promote`. An edit names something.
    """
    words = re.sub(r"<[^<>]*>|\[[^\[\]]*\]", "<>", text.lower()).split()[1:]
    if not words or not is_lp_line(text):
        return False
    named = words[1:] if _LP_WRITES.fullmatch(words[0]) else []
    if words[0] in ("user", "u", "group", "g", "track", "t") and words[2:]:
        verb, *rest = words[3:] if words[2] in _LP_TOPICS and words[3:] else words[2:]
        named = [] if verb in _LP_READS else [words[1], *rest]
    return any(word != "<>" for word in named)


def _without_markup(line: str) -> str:
    is_quoted = _QUOTED.fullmatch(line.rstrip()) and not re.search(r'"[,;]"', line)
    if not (is_quoted or _NODE_WITH_TEXT.fullmatch(line)):
        for pattern, plain in _MARKUP:
            line = pattern.sub(plain, line)
    return line


def _without_dash(line: str) -> str:
    return (line[1:].lstrip() if line[:2].strip() == "-" else line).replace("\xa0", " ")


def _is_from_a_wiki(line: str) -> bool:
    bare = line.rstrip()
    if _WIKI_BULLET.match(line):
        return True
    if _QUOTED.fullmatch(bare) or _NODE_WITH_TEXT.fullmatch(bare):
        return False
    return bool(_WIKI_MARK.search(bare) and "{" not in bare) or (" " in bare and not bare.startswith("/"))


def _taken(line: str, is_wiki: bool) -> list[str]:
    """Return what one line names. In a wiki's list a lone `*` is a bullet, and a lone word a heading."""
    quoted = _QUOTED.fullmatch(line)
    text = quoted[2] if quoted else line
    text = text[bullet.end() :] if (bullet := _WIKI_BULLET.match(text)) else text
    cells = [cell for cell in map(str.strip, _BETWEEN_CELLS.split(text)) if cell]
    if any(map(_is_lp_edit, [*cells, *re.split(r"[`|\t]|\s[-–—]\s|:\s", text)])):
        raise InputError("is an edit, not a command to allow. `permtui run` makes such edits.")
    if quoted or _NODE_WITH_TEXT.fullmatch(line):
        return [quoted[2] if quoted else line]
    # Taking the node alone would turn a denial, or a node for one world, into a grant everywhere.
    is_key = (
        line.endswith(":")
        and line == f"{cells[0] if cells else ''}:"
        and not (is_wiki and (" " in line or "." not in line))
    )
    if is_key or _has_condition(cells, line):
        raise InputError("is more than a permission. List only the nodes.")
    if not is_wiki:
        return [line]
    nodes = next(filter(None, map(_nodes_in, cells[:1] if _is_described(cells, line) else cells)), [])
    command = next((cell for cell in cells[:1] if re.match(r"//?\w", cell)), "")
    names_a_template = any(re.search(r"\w\.[<\[({#%]", cell) for cell in cells)
    return nodes or ([_PLACEHOLDER.sub("", command)] if command and not names_a_template else [])


def _is_described(cells: list[str], line: str) -> bool:
    """Return whether all after the first cell is a description, in which a node is only mentioned."""
    return bool(cells) and "." in cells[0].split()[0].rstrip(".") and "|" not in line


def _has_condition(cells: list[str], line: str) -> bool:
    """Return whether the line gives a value or a context. In a wide table, `false` is the plugin's default."""
    if not cells or cells[0].startswith(("/", "<")) or (len(cells) > 2 and re.search(r"[|\t]", line)):
        return False
    rest = " ".join(cells).partition(" ")[2]
    return bool(_CONDITION.fullmatch(rest) or re.match(r"(?:context|world|server|expiry):\s*\S*$", line))


def _nodes_in(cell: str) -> list[str]:
    """Return the nodes that a cell is made of, or else the one that it starts with."""
    words = [word.strip("\"'") for word in re.split(r",?\s+", cell.rstrip(","))]
    nodes = [word for word in words if _NODE.fullmatch(word) and not _NO_NODE.fullmatch(word)]
    return words if nodes == words else words[:1] if words[0] in nodes else []
