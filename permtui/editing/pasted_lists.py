"""Taking the permissions out of a pasted list: a plain one, a YAML one, or a page of a plugin's wiki.

Each line is first cleaned of its comment, its dash and its markup. In a plain list, what is left is the permission.
If any line looks like a wiki's, each is split into cells, and gives its nodes, or else its command:

  as pasted                             cells                              taken
  * **lamp.use** - Lights a lamp        lamp.use, Lights a lamp            lamp.use
  | /lamp move <to> | `lamp.move` |     /lamp move <to>, lamp.move         lamp.move
  | /lamp list [page] | none |          /lamp list [page], none            /lamp list
  See config.yml for more.              See config.yml for more.           nothing: it is listed as left out
"""

import re
from typing import NamedTuple

from permtui.editing.lp_syntax import is_lp_line
from permtui.model.errors import InputError
from permtui.support.text import counted, listed, shortened

MOST_LINES = 10_000
MOST_BYTES = 2_000_000
_MOST_NAMED = 6


def _any_of(*patterns: str) -> re.Pattern[str]:
    return re.compile("|".join(patterns))


class PastedList(NamedTuple):
    """This is what was taken from a pasted list, and what was not."""

    taken: list[str]
    """These are the nodes and /commands, in the list's order."""
    left: list[tuple[int, str]]
    """These lines say something but name no permission. Each comes with its number."""
    is_plain: bool
    """Whether it held nothing but permissions, so that there is nothing to tell."""

    @property
    def left_sentence(self) -> str:
        lines = listed((f'line {number} "{shortened(text)}"' for number, text in self.left), most=_MOST_NAMED)
        return lines and f"Left out, with no permission to take: {lines}."

    @property
    def taken_sentence(self) -> str:
        return f"Took {counted(len(self.taken), 'permission')} from the list: {listed(self.taken, most=MOST_LINES)}."


_LINE_END = _any_of(r"\r\n|\r|\n", r"(?<=</tr>)(?=<tr)")
_NOT_TEXT = re.compile("[\0-\b\v-\x1f\x7f-\x9f\ud800-\udfff]")
_YAML_HEADING = "permissions:"


def read_list(text: str) -> PastedList:
    """Take the node or /command from each line, without its bullet, quotes, markup and description."""
    lines = _LINE_END.split(text.removeprefix("\ufeff").rstrip("\r\n"))
    if len(lines) > MOST_LINES or len(text) > MOST_BYTES:
        raise InputError(f"The list is too long: the limit is {MOST_LINES:,} lines and {MOST_BYTES:,} bytes.")
    lines = [_cleaned(line) for line in lines]
    # Where no node has a dot, a lone word may be a node.
    has_headings = "." in text and any(map(_HEADING.fullmatch, lines))
    is_wiki = has_headings or any(map(_is_from_a_wiki, lines))
    found = PastedList([], [], not is_wiki)
    for number, line in enumerate(map(str.rstrip, lines), 1):
        if _NOT_TEXT.search(line):
            raise InputError(f"Line {number} holds a control character, or is not UTF-8. Save the list as UTF-8.")
        if line in ("", _YAML_HEADING):
            continue
        try:
            taken = _taken(line, is_wiki)
        except InputError as error:
            raise InputError(f'Line {number}: "{shortened(line)}" {error}') from None
        found.taken.extend(taken)
        if not taken and _says_something(line):
            found.left.append((number, line))
    if not found.taken:
        raise InputError("The list names no permission.")
    return found


def _says_something(line: str) -> bool:
    """Return whether the line is more than a rule, a table's border or a code fence."""
    return line == "*" or (bool(re.search(r"\w", line)) and not line.startswith("```"))


# Cleaning a line

_COMMENT = re.compile(r"(?:^|\s)#.*")
_QUOTED = re.compile(r"""(["'])(?P<inside>.+)\1,?""")
_BETWEEN_CSV_FIELDS = re.compile(r'"[,;]"')
_NODE_WITH_TEXT = re.compile(r"(?:prefix|suffix|meta|displayname)\.\S.*|r=.*", re.IGNORECASE)
"""These nodes may hold spaces and markup of their own, so they are taken as they are."""
_TAGS = "code|td|th|tr|li|ul|ol|table|thead|tbody|strong|em|span|div|pre|tt|b|i|u|p|list|icode"
_MARKUP = [
    (re.compile(pattern, re.IGNORECASE), plain)
    for pattern, plain in (
        # Invisible characters go.
        (r"[\xad\u200b\u200e\u200f\u2060]", ""),
        # A checkbox is a bullet.
        (r"^\[[ x*]\]\s*", "* "),
        # A link, [text](address), is its text.
        (r"\[([^\[\]]+)\]\([^()\s]+\)", r"\1"),
        # A tag of HTML or BBCode sets a cell apart. After a dot it is a placeholder, as in lamp.<list>.
        (rf"(?<!\.)<(?:{_TAGS})(?: [^<>]*)?>|</(?:{_TAGS})>|(?<!\.)\[(?:{_TAGS})\]|\[/(?:{_TAGS})\]", "`"),
        # Several nodes share a cell: a.b<br>c.d, `a.b` and `c.d`, or a.b,c.d outside brackets.
        (r"<br ?/?>", ", "),
        (r"`\s*(?:,|and)\s*`|(?<=\w),(?=[\w-]+\.\w)(?![^{(]{0,200}[})])", ", "),
        # The first field of a line of CSV is a cell.
        (r'^"([^"]*)"[,;](?=.)', r"\1\t"),
        # So is bold or italic text. A star or an underscore within a node is no markup.
        (r"(?<![\w.*])(\*\*|__|[*_])(?=[^\W_]|/)(\S.{0,200}?)\1(?![\w*])", r"`\2`"),
        # Markdown's backslashes go, as in lamp.\* and \<name\>.
        (r"\\([<>\[\]]|(?<=[\w.]\\)[*_])", r"\1"),
        # A node in brackets after a command is a cell, as in /lamp dim (Permission: lamp.dim).
        (r"^(/.*)\((?:perm\w*:?\s*)?([\w-]+(?:\.[\w*-]+)+)\)", r"\1`\2`"),
    )
]
"""Each kind of markup is replaced in turn by its plain form, in which backticks set a cell apart."""


def _cleaned(line: str) -> str:
    """Return the line without its comment, its leading dash and its markup."""
    line = _COMMENT.sub("", line).lstrip()
    if line[:2].strip() == "-":
        line = line[1:].lstrip()
    line = line.replace("\xa0", " ")
    is_quoted = _QUOTED.fullmatch(line.rstrip()) and not _BETWEEN_CSV_FIELDS.search(line)
    if not (is_quoted or _NODE_WITH_TEXT.fullmatch(line)):
        for pattern, plain in _MARKUP:
            line = pattern.sub(plain, line)
    return line


# Telling a wiki's list from a plain one

_HEADING = _any_of(r"[A-Z][a-z]+:?", r"[-=_]{3,}")
_BULLET = _any_of(
    r"[*+>]\s",
    r"[-=]>\s",
    r"[^\w\s!-~]\s",  # any symbol outside ASCII, such as •
    r"\d{1,4}[.)]\s",
)
_WIKI_MARK = _any_of(
    r"[`|\t]",  # the edge of a cell
    r"\*\*\w",  # bold text
    r"\s[-–—]\s|:\s",  # what comes before a description
)


def _is_from_a_wiki(line: str) -> bool:
    if _BULLET.match(line):
        return True
    line = line.rstrip()
    if _QUOTED.fullmatch(line) or _NODE_WITH_TEXT.fullmatch(line):
        return False
    may_be_shorthand = "{" in line  # as in shop.{buy|sell}
    is_prose = " " in line and not line.startswith("/")
    return is_prose or (bool(_WIKI_MARK.search(line)) and not may_be_shorthand)


# Taking the permissions from a line

_BETWEEN_CELLS = _any_of(r"[`|\t]", r"\s[-–—=]>?\s", r":(?:\s|$)", r"\s\s")
_AROUND_A_COMMAND = _any_of(r"[`|\t]", r"\s[-–—]\s", r":\s")
"""This splits less than `_BETWEEN_CELLS`, so that a command with doubled spaces stays whole."""
_NODE = re.compile(
    r"[\w:-]*[^\W\d][\w:-]*"  # a first part with a letter in it
    r"(?:\.(?:[\w:#/-]+|\*|\{[^{}\s]+\}))+"  # and further parts: a word, a star, or shorthand in braces
)
_ONLY_LOOKS_LIKE_A_NODE = _any_of(
    r"[\w-]+\.(?:ya?ml|jar|txt|md)",  # a file
    r"www\..*|.*\.(?:com|org|net|io|gg)/.*",  # an address
    r"v\d[\d.]*",  # a version
    r".*\.(?:#|\{\w+\})(?:\..*)?",  # a template, such as lamp.# or lamp.{name}
)
_TEMPLATE = re.compile(r"\w\.[<\[({#%]")
_COMMAND = re.compile(r"//?\w")
_ARGUMENTS = re.compile(r"\s*[<\[(].*")
_VALUE_OR_CONTEXT = re.compile(r"\W*(?:true|false)\W*|\(?[\w-]+=\S.*", re.IGNORECASE)
_YAML_CONDITION = re.compile(r"(?:context|world|server|expiry):\s*\S*$")


def _taken(line: str, is_wiki: bool) -> list[str]:
    """Return what one line names. In a wiki's list a lone `*` is a bullet, and a lone word a heading."""
    quoted = _QUOTED.fullmatch(line)
    unquoted = quoted["inside"] if quoted else line
    text = unquoted[bullet.end() :] if (bullet := _BULLET.match(unquoted)) else unquoted
    cells = [cell for cell in map(str.strip, _BETWEEN_CELLS.split(text)) if cell]
    if any(map(_is_lp_edit, [*cells, *_AROUND_A_COMMAND.split(text)])):
        raise InputError("is an edit, not a command to allow. `permtui run` makes such edits.")
    if quoted or _NODE_WITH_TEXT.fullmatch(line):
        return [unquoted]
    # Taking the node alone would turn a denial, or a node for one world, into a grant everywhere.
    if _is_yaml_key(cells, line, is_wiki) or _has_condition(cells, line):
        raise InputError("is more than a permission. List only the nodes.")
    if not is_wiki:
        return [line]
    return (_first_nodes(cells, line) or _command_in(cells)) if cells else []


def _is_yaml_key(cells: list[str], line: str, is_wiki: bool) -> bool:
    """Return whether the line is a node and a colon, after which a group's file gives its value or its contexts."""
    first = cells[0] if cells else ""
    is_heading = is_wiki and (" " in line or "." not in line)
    return line == f"{first}:" and not is_heading


def _has_condition(cells: list[str], line: str) -> bool:
    """Return whether the line gives a value or a context. In a wide table, `false` is the plugin's default."""
    is_wide_table = len(cells) > 2 and ("|" in line or "\t" in line)
    if not cells or cells[0].startswith(("/", "<")) or is_wide_table:
        return False
    after_the_node = " ".join(cells).partition(" ")[2]
    return bool(_VALUE_OR_CONTEXT.fullmatch(after_the_node) or _YAML_CONDITION.match(line))


def _first_nodes(cells: list[str], line: str) -> list[str]:
    """Return the nodes of the first cell that has any."""
    # Outside a table, what follows something like a node is its description, in which others are only mentioned.
    is_described = "." in cells[0].split()[0].rstrip(".") and "|" not in line
    return next(filter(None, map(_nodes_in, cells[:1] if is_described else cells)), [])


def _nodes_in(cell: str) -> list[str]:
    """Return the nodes that a cell is made of, or else the one that it starts with."""
    words = [word.strip("\"'") for word in re.split(r",?\s+", cell.rstrip(","))]
    if all(map(_is_node, words)):
        return words
    return words[:1] if _is_node(words[0]) else []


def _is_node(word: str) -> bool:
    return bool(_NODE.fullmatch(word)) and not _ONLY_LOOKS_LIKE_A_NODE.fullmatch(word)


def _command_in(cells: list[str]) -> list[str]:
    """Return the command in the first cell without its arguments, unless its node is a template to be filled in."""
    if not _COMMAND.match(cells[0]) or any(map(_TEMPLATE.search, cells)):
        return []
    return [_ARGUMENTS.sub("", cells[0])]


# Telling an lp command that changes data from one that a player is to be allowed

_PLACEHOLDER = re.compile(r"<[^<>]*>|\[[^\[\]]*\]")
_LP_TARGETS = ("user", "u", "group", "g", "track", "t")
_LP_TOPICS = ("permission", "perm", "p", "parent", "group", "g", "meta", "m")
_LP_READS = ("info", "i", "check", "c", "editor", "listmembers", "showtracks")
_LP_WRITES = re.compile(r"(?:create|delete)(?:group|track)|bulkupdate|sponge|import|applyedits")


def has_lp_edits(text: str) -> bool:
    """Return whether the text has a line that is an `lp` command which changes data."""
    return any(_is_lp_edit(line.lstrip(" \t>`")) for line in text.splitlines())


def _is_lp_edit(text: str) -> bool:
    """Return whether the text is an `lp` command that changes data.

    A command's usage has only placeholders, as in `lp user <user> promote`. An edit names something.
    """
    words = _PLACEHOLDER.sub("<>", text.lower()).split()[1:]
    return bool(words) and is_lp_line(text) and any(word != "<>" for word in _arguments_of_a_write(*words))


def _arguments_of_a_write(command: str, *words: str) -> tuple[str, ...]:
    """Return the arguments of an `lp` command that changes data, and none of one that only reads."""
    if command not in _LP_TARGETS or len(words) < 2:
        return words if _LP_WRITES.fullmatch(command) else ()
    name, *rest = words
    has_topic = rest[0] in _LP_TOPICS and len(rest) > 1
    verb, *arguments = rest[1:] if has_topic else rest
    return () if verb in _LP_READS else (name, *arguments)
