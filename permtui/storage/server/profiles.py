"""Reading the plugins' profiles: those that come with permtui, and the admin's own."""

import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import TypeVar

from permtui.model.errors import DataError
from permtui.model.plugins import Plugin, bare_name, version_numbers
from permtui.model.problems import Place, Problem, unreadable
from permtui.model.profiles import (
    FORMAT,
    OWN_WORLD,
    PLACEHOLDER,
    Alias,
    CommandMaker,
    Display,
    FileForm,
    GivenNodes,
    GroupList,
    Limit,
    OperatorRule,
    Overrules,
    Pick,
    Profile,
    Requirement,
    SettingKey,
    Sorting,
    Switch,
    Tag,
    Usage,
    first_part,
)
from permtui.storage.documents import strict
from permtui.storage.documents.scalars import spelt_boolean
from permtui.storage.documents.tree import Map, Node, Scalar, Seq, items_of
from permtui.storage.file_cache import names_in, read_bytes
from permtui.support.text import did_you_mean, listed
from permtui.support.user_folders import config_folder

T = TypeVar("T")

SHIPPED = Path(__file__).parents[2] / "profiles"
LOGIC = ("essentials", "cmi", "worldguard")
"""The modules that a profile may name."""

_ON_A_SERVER = "permtui-profiles"
_SECTIONS = (
    "commands",
    "aliases",
    "renames",
    "switches",
    "limits",
    "defaults",
    "children",
    "gives",
    "names-groups",
    "nodes",
    "shows",
    "sorts",
    "makes",
    "flags",
    "operators",
    "provides",
    "registers",
    "seen-by-essentials",
)
_HEAD = ("format", "plugin", "checked", "folder", "includes", "sure", "logic", "each-command", "versions", "packages")
_SETTING = ("file", "key", "default", "has")
_WORD = re.compile(r"[^\s<>|]+(?:\|[^\s<>|]+)*|(?:[\w-]+:)?<([a-z][a-z0-9-]*)(?::[^\s<>|]+(?:\|[^\s<>|]+)*)?>")
_LABELS_IN_A_SETTING = re.compile(r"(?:^ +/[^:\n]*|aliases): (?:\{(?:file|key):|[&*])|^ *renames:", re.MULTILINE)
_DEFAULTS = {word: word for word in ("true", "false", "op", "not op")}


class Profiles:
    """Finds each plugin's profile by its name, and reads it when first asked. The admin's is laid over permtui's."""

    def __init__(self, note: Callable[[str], None], server: Path | None = None) -> None:
        """`note` is told of each of the admin's files and folders, so that a change to it is noticed."""
        self._note = note
        self._own: dict[str, Path] = {}
        for folder in (config_folder() / "profiles", *([server / _ON_A_SERVER] if server else ())):
            note(str(folder))
            self._own |= _files_in(folder)
        self._shipped = {name.removesuffix(".yml") for name in names_in(SHIPPED)}
        self._read: dict[tuple[str, str, str], Profile | None] = {}
        self._texts: dict[str, str] = {}
        self._faults: dict[str, Problem] = {}

    def get(self, plugin: Plugin) -> Profile | None:
        key = (plugin.name, plugin.version, plugin.main)
        if key not in self._read:
            self._read[key] = self._load(plugin, ())
        return self._read[key]

    def mentions(self, plugin: Plugin, word: str) -> bool:
        """Return False if the plugin has no profile that could hold the word. This parses nothing."""
        name = bare_name(plugin.name)
        if name in self._own or name not in self._shipped:
            return name in self._own
        if word.startswith("/"):  # a label also stands after the bar in `/region|rg`
            label = rf"(?<!/)/(?:\S*[|:])?{re.escape(word[1:])}(?![\w.-])"
            return bool(re.search(label, self._text(name)) or _LABELS_IN_A_SETTING.search(self._text(name)))
        return word.lower() in self._text(name)

    def _text(self, name: str) -> str:
        """Return a shipped profile's text, with that of the profiles that it includes."""
        if name not in self._texts:
            text = (SHIPPED / f"{name}.yml").read_text("utf-8").lower()
            bases = map(bare_name, "".join(re.findall(r"\nincludes:([^#\n]*)", text)).split(","))
            self._texts[name] = text + "".join(self._text(base) for base in bases if base in self._shipped)
        return self._texts[name]

    def faults(self, installed: Iterable[Plugin], everything: bool) -> list[Problem]:
        by_name = {bare_name(plugin.name): plugin for plugin in installed}
        for name in self._own:
            if everything or name in by_name:
                self.get(by_name.get(name) or Plugin(name, ""))
        return [fault for name, fault in self._faults.items() if everything or name in by_name]

    def _load(self, plugin: Plugin, including: tuple[str, ...]) -> Profile | None:
        name = bare_name(plugin.name)

        def included(other: str) -> Profile | None:
            is_loop = bare_name(other) in (*including, name)
            return None if is_loop else self._load(Plugin(other, ""), (*including, name))

        profile = None
        for path in filter(None, (SHIPPED / f"{name}.yml" if name in self._shipped else None, self._own.get(name))):
            file = f"permtui/profiles/{path.name}" if path.parent == SHIPPED else str(path)
            if path.parent != SHIPPED:
                self._note(file)
            try:
                read = parse_profile(read_bytes(path) or b"", file, plugin, included)
            except DataError as error:
                self._faults[name] = unreadable(error, file)._replace(kind="profile")
            else:
                profile = read.over(profile) if read and profile else read or profile
        return profile


def _files_in(folder: Path) -> dict[str, Path]:
    try:
        paths = [folder / name for name in names_in(folder)]
    except OSError:
        return {}
    return {bare_name(path.stem): path for path in paths if path.suffix in (".yml", ".yaml")}


def parse_profile(
    content: bytes, file: str, plugin: Plugin, included: Callable[[str], Profile | None]
) -> Profile | None:
    """Return the profile as it holds for this version of the plugin, or None if it is about another of that name.

    Raises DataError at the first slip in it.
    """
    root = strict.parse_own(content)
    # A newer format may have keys that this one lacks, so its number is looked at first.
    if isinstance(root, Map) and (number := root.get("format")) and strict.word(number, "format") != str(FORMAT):
        raise DataError(f"This permtui reads profiles of format {FORMAT} only. Update permtui.", line=number.line)
    head = strict.fields(root, "A profile", (*_HEAD, *_SECTIONS))
    if "plugin" not in head:
        raise DataError('A profile needs "plugin:", with the name in the plugin.yml.', line=1)
    reader = _Reader(head, file)
    if bare_name(reader.plugin) != bare_name(Path(file).stem):
        raise DataError(f"Name the file after its plugin: {bare_name(reader.plugin)}.yml.", line=head["plugin"].line)
    profile = reader.for_version(head, plugin.version)._replace(
        checked=strict.text(head.get("checked"), "checked"),
        logic=_choice(head["logic"], "logic", {name: name for name in LOGIC}) if "logic" in head else "",
        each_command=_node(head["each-command"]) if "each-command" in head else "",
    )
    packages = {
        _package(key): strict.fields(body, f"The package {key.text}", (*_SECTIONS, "versions"))
        for key, body in strict.pairs(head.get("packages"), "packages")
    }
    by_package = {package: reader.for_version(found, plugin.version) for package, found in packages.items()}
    if own := [package for package in packages if f"{plugin.main.lower()}.".startswith(f"{package}.")]:
        profile = by_package[max(own, key=len)].over(profile)
    elif packages and plugin.main:
        return None
    elif len(packages) == 1:
        profile = by_package.popitem()[1].over(profile)
    for node in items_of(head.get("includes")):
        base = included(strict.word(node, "includes"))
        if base is None:
            raise DataError(f"There is no profile of {strict.word(node, 'includes')} to include.", line=node.line)
        profile = profile.over(base)
    return profile


class _Reader:
    def __init__(self, head: dict[str, Node], file: str) -> None:
        self.plugin = strict.word(head["plugin"], "plugin")
        self._file = file
        self._folder = _path(head["folder"], "folder") if "folder" in head else f"plugins/{self.plugin}"
        self._is_sure = "sure" not in head or strict.boolean(head["sure"], "sure")

    def for_version(self, found: dict[str, Node], version: str) -> Profile:
        """Return these sections, under those for the nearest version."""
        profile = self._sections(found)
        by_version = {
            _version_of(key): self._sections(strict.fields(body, f"Version {key.text}", _SECTIONS))
            for key, body in strict.pairs(found.get("versions"), "versions")
        }
        if not by_version:
            return profile
        wanted = version_numbers(version) or max(by_version)
        nearest = max((start for start in by_version if start <= wanted), default=min(by_version))
        return by_version[nearest].over(profile)

    def _sections(self, found: dict[str, Node]) -> Profile:
        def pairs(name: str) -> Iterator[tuple[Scalar, Node]]:
            return strict.pairs(found.get(name), name)

        def items(name: str) -> list[Node]:
            return strict.sequence(found.get(name), name)

        commands = [self._command(key, body) for key, body in pairs("commands")]
        aliases = [self._alias(_pattern(key), body) for key, body in pairs("aliases")]
        aliases += (Alias(_fixed_words(_pattern(key)), (), self._setting(body), True) for key, body in pairs("renames"))
        return Profile(
            self.plugin,
            commands=tuple(usage for usage, _ in commands),
            aliases=(*aliases, *(alias for _, alias in commands if alias)),
            switches=tuple(map(self._switch, items("switches"))),
            limits={key.text.lower(): self._limit(key, body) for key, body in pairs("limits")},
            defaults={_node(key): _choice(body, "A default", _DEFAULTS) for key, body in pairs("defaults")},
            children={_node(key): _children(key, body) for key, body in pairs("children")},
            gives=tuple(map(self._given_nodes, items("gives"))),
            names_groups=tuple(map(self._group_list, items("names-groups"))),
            shows=tuple(map(self._display, items("shows"))),
            sorts=tuple(map(self._sorting, items("sorts"))),
            operators=tuple(map(self._operator_rule, items("operators"))),
            makes=tuple(map(self._maker, items("makes"))),
            flags=tuple(strict.word(flag, "A flag").lower() for flag in items("flags")),
            provides=tuple(strict.word(name, "A plugin's name") for name in items("provides")),
            registers=tuple(strict.word(labels, "A command").lower() for labels in items("registers")),
            seen_by_essentials="seen-by-essentials" in found
            and strict.boolean(found["seen-by-essentials"], "seen-by-essentials"),
            nodes={_node(key): strict.text(body, "A node's description") for key, body in pairs("nodes")},
        )

    def _command(self, key: Scalar, body: Node) -> tuple[Usage, Alias | None]:
        pattern = _pattern(key)
        allowed = ("needs", "aliases", "own", "others", "about", "note", "sure", "if", "unless")
        found: dict[str, Node]
        found = strict.fields(body, key.text, allowed) if isinstance(body, Map) else {"needs": body}
        _require(found, key, key.text, "needs")
        arguments = {name for word in pattern.split() if (match := _WORD.fullmatch(word)) and (name := match[1])}
        for name in ("own", "others"):
            if name in found and "player" not in arguments:
                raise DataError(f'With "{name}", the command needs an argument named <player>.', line=key.line)
        when, unless = (self._setting_in(found, name) for name in ("if", "unless"))
        if any(PLACEHOLDER.search(" ".join(setting)) for setting in (when, unless) if setting):
            raise DataError("The setting that turns a command on or off can have no placeholder.", line=key.line)
        needs = found["needs"].items if isinstance(found["needs"], Seq) else [found["needs"]]
        is_for_operators = isinstance(found["needs"], Scalar) and found["needs"].text == "operators"
        usage = Usage(
            pattern,
            () if is_for_operators else tuple(self._requirement(need, arguments) for need in needs),
            plugin=self.plugin,
            place=Place(self._file, key.line),
            description=strict.text(found.get("about"), "about"),
            is_sure=strict.boolean(found["sure"], "sure") if "sure" in found else self._is_sure,
            others=_nodes(found.get("others"), arguments),
            note=strict.text(found.get("note"), "note"),
            own=_nodes(found.get("own"), arguments),
            when=when,
            unless=unless,
            is_for_operators=is_for_operators,
        )
        return usage, self._alias(pattern, found["aliases"]) if "aliases" in found else None

    def _requirement(self, node: Node, arguments: set[str]) -> Requirement:
        if not isinstance(node, Map):
            return Requirement(_nodes(node, arguments))
        found = strict.fields(node, "A need", ("node", "setting", "for", "if", "unless", "sometimes"))
        _require(found, node, "A need", *(() if "setting" in found else ("node",)))
        return Requirement(
            _nodes(found.get("node"), arguments),
            f"for {strict.word(found['for'], 'for')}" if "for" in found else "",
            self._setting_in(found, "if"),
            self._setting_in(found, "unless"),
            "sometimes" in found and strict.boolean(found["sometimes"], "sometimes"),
            self._setting_in(found, "setting"),
        )

    def _alias(self, pattern: str, body: Node) -> Alias:
        words = _fixed_words(pattern)
        if isinstance(body, Map):
            return Alias(words, setting=self._setting(body))
        labels = [strict.word(item, "An alias").lower().removeprefix("/") for item in items_of(body)]
        if any(" " in label for label in labels):
            raise DataError("An alias is one word. For a subcommand's other names, write list|ls.", line=body.line)
        return Alias(words, tuple(labels))

    def _switch(self, node: Node) -> Switch:
        texts = ("when-on", "when-off", "when-bypassed")
        found = strict.fields(node, "A switch", ("nodes", *_SETTING, *texts, "then", "bypass"))
        _require(found, node, "A switch", "nodes", "key")
        on, off, bypassed = (strict.text(found.get(name), name) for name in texts)
        if bool(on) == bool(off):
            raise DataError('A switch needs either "when-on:" or "when-off:".', line=node.line)
        then = _choice(found["then"], "then", {"allowed": True, "refused": False}) if "then" in found else None
        return Switch(_nodes(found["nodes"]), self._key(found), on, off, then, _nodes(found.get("bypass")), bypassed)

    def _operator_rule(self, node: Node) -> OperatorRule:
        found = strict.fields(node, "An item of operators", ("nodes", "overrule", "level", "if", "unless"))
        _require(found, node, "An item of operators", "nodes", "overrule")
        overrules = _choice(found["overrule"], "overrule", {str(one): one for one in Overrules})
        level = _choice(found["level"], "level", {str(one): one for one in range(1, 5)}) if "level" in found else 1
        when, unless = (self._setting_in(found, name) for name in ("if", "unless"))
        return OperatorRule(_nodes(found["nodes"]), overrules, level, when, unless)

    def _limit(self, key: Scalar, body: Node) -> Limit:
        allowed = ("nodes", "pick", "unlimited", "otherwise", "most", "tiers", "default-tier", "spent-by", "used")
        found = strict.fields(body, "A limit", (*allowed, "stacks", "by-group", "least"))
        stacks, by_group = (self._setting_in(found, name) for name in ("stacks", "by-group"))
        _require(found, key, "A limit", *(() if by_group else ("nodes",)))
        ending = "<tier>" if "tiers" in found else "<number>"
        node = f"{by_group.key}.{ending}" if by_group else _node(found["nodes"])
        if not node.endswith(ending):
            raise DataError(f"This limit's node must end in {ending}.", line=found["nodes"].line)
        least = self._number(found["least"]) if "least" in found else None
        if isinstance(least, SettingKey):
            raise DataError("least must be a whole number.", line=found["least"].line)
        return Limit(
            key.text.lower(),
            self.plugin,
            node.removesuffix(ending),
            _choice(found["pick"], "pick", {str(pick): pick for pick in Pick}) if "pick" in found else Pick.HIGHEST,
            _nodes(found.get("unlimited")),
            self._number(found["otherwise"]) if "otherwise" in found else 0,
            self._number(found["most"]) if "most" in found else None,
            self._setting_in(found, "tiers"),
            _node(found["default-tier"]) if "default-tier" in found else "",
            _nodes(found.get("spent-by")),
            self._setting_in(found, "used"),
            self._is_sure,
            stacks,
            by_group,
            least,
        )

    def _given_nodes(self, node: Node) -> GivenNodes:
        found = strict.fields(node, "An item of gives", ("file", "key", "to"))
        _require(found, node, "An item of gives", "key")
        return GivenNodes(self._key(found), strict.text(found.get("to"), "to"))

    def _group_list(self, node: Node) -> GroupList:
        found = strict.fields(node, "An item of names-groups", ("file", "key", "in"))
        in_keys = "in" in found and _choice(found["in"], "in", {"keys": True, "values": False})
        return GroupList(self._key(found), in_keys)

    def _display(self, node: Node) -> Display:
        flags = ("any-case", "group-from-vault", "placeholder-api")
        found = strict.fields(node, "An item of shows", ("in", "formats", "tags", "if", *flags))
        formats, tags = (strict.sequence(found.get(name), name) for name in ("formats", "tags"))
        if not ("in" in found and formats and tags):
            raise DataError('An item of shows needs "in:", and the lists "formats:" and "tags:".', line=node.line)
        any_case, from_vault, placeholders = (name in found and strict.boolean(found[name], name) for name in flags)
        return Display(
            strict.word(found["in"], "in"),
            tuple(map(self._setting, formats)),
            tuple(map(self._tag, tags)),
            self._setting_in(found, "if"),
            any_case,
            from_vault,
            placeholders,
        )

    def _tag(self, node: Node) -> Tag:
        if not isinstance(node, Map):
            return Tag(strict.word(node, "A tag"))
        found = strict.fields(node, "A tag", ("text", "needs", "if", "sometimes"))
        _require(found, node, "A tag", "text")
        return Tag(
            strict.word(found["text"], "text"),
            strict.text(found.get("needs"), "needs"),
            tuple(map(self._setting, strict.sequence(found.get("if"), "if"))),
            "sometimes" in found and strict.boolean(found["sometimes"], "sometimes"),
        )

    def _sorting(self, node: Node) -> Sorting:
        found = strict.fields(node, "An item of sorts", ("file", "key", "after", "if", "unless"))
        _require(found, node, "An item of sorts", "key")
        when, unless = (self._setting_in(found, name) for name in ("if", "unless"))
        return Sorting(self._key(found), strict.text(found.get("after"), "after"), when, unless)

    def _maker(self, node: Node) -> CommandMaker:
        found = strict.fields(
            node, "An item of makes", ("file", "key", "labels", "needs", "if", "form", "sure", "note")
        )
        return CommandMaker(
            self.plugin,
            self._key(found),
            strict.text(found.get("labels"), "labels"),
            tuple(strict.word(item, "needs") for item in items_of(found.get("needs"))),
            strict.text(found.get("if"), "if"),
            _choice(found["form"], "form", {str(form): form for form in FileForm})
            if "form" in found
            else FileForm.PLAIN,
            strict.boolean(found["sure"], "sure") if "sure" in found else self._is_sure,
            strict.text(found.get("note"), "note"),
        )

    def _number(self, node: Node) -> int | SettingKey:
        if isinstance(node, Scalar) and re.fullmatch(r"-?[0-9]{1,9}", node.text):
            return int(node.text)
        if not isinstance(node, Map):
            raise DataError("This must be a whole number, or a setting such as {key: max-homes}.", line=node.line)
        return self._setting(node)

    def _setting(self, node: Node) -> SettingKey:
        found: dict[str, Node]
        found = strict.fields(node, "A setting", _SETTING) if isinstance(node, Map) else {"key": node}
        _require(found, node, "A setting", "key")
        return self._key(found)

    def _setting_in(self, found: dict[str, Node], name: str) -> SettingKey | None:
        return self._setting(found[name]) if name in found else None

    def _key(self, found: dict[str, Node]) -> SettingKey:
        file = _path(found["file"], "file") if "file" in found else "config.yml"
        key, default, has = (strict.text(found.get(name), name) for name in ("key", "default", "has"))
        return SettingKey(f"{self._folder}/{file}", key, default, has.lower())


def _require(found: dict[str, Node], node: Node, what: str, *names: str) -> None:
    if missing := [f'"{name}:"' for name in names if name not in found]:
        raise DataError(f"{what} lacks {listed(missing)}.", line=node.line)


def _pattern(key: Scalar) -> str:
    words = key.text.lower().removeprefix("/").split()
    if not key.text.startswith("/") or not words or (words[0].startswith("<") and ":" not in words[0]):
        raise DataError("A command starts with a slash and its label, as in /orbit list.", line=key.line)
    if odd := [word for word in words if not _WORD.fullmatch(word)]:
        raise DataError(f'"{odd[0]}" is not a word, word|word, <name> or <name:word|word>.', line=key.line)
    return " ".join(words)


def _fixed_words(pattern: str) -> tuple[str, ...]:
    """Return the command's words before its first argument, each by its first spelling."""
    return tuple(word.partition("|")[0] for word in pattern.partition(" <")[0].split())


def _node(node: Node) -> str:
    text = strict.word(node, "A node").lower()
    if len(text.split()) > 1:
        raise DataError(f'The node "{text}" has a space in it. Write "a or b" for a choice.', line=node.line)
    return text


def _nodes(node: Node | None, arguments: set[str] | None = None) -> tuple[str, ...]:
    """Read `a or b`, or a list. If `arguments` are given, every placeholder must be one of them."""
    nodes = []
    for item in node.items if isinstance(node, Seq) else [node] if node else []:
        for text in strict.word(item, "A node").split(" or "):
            nodes.append(_node(Scalar(text, "", item.line)))
            for name in PLACEHOLDER.findall(nodes[-1]):
                if arguments is not None and name not in (*arguments, OWN_WORLD):
                    cause = f"The command has no argument <{name}>.{did_you_mean(name, arguments)}"
                    raise DataError(cause, line=item.line)
    return tuple(nodes)


def _children(parent: Scalar, body: Node) -> tuple[str, ...]:
    children, start = _nodes(body), first_part(_node(parent))
    if odd := [child for child in children if not child.startswith(start) or "<" in child]:
        cause = f"The child {odd[0]} must start with {start} as its parent does, and have no placeholder."
        raise DataError(cause, line=parent.line)
    return children


def _path(node: Node, what: str) -> str:
    path = strict.word(node, what)
    if path.startswith("/") or ".." in path.split("/"):
        raise DataError(f"{what} must lie inside the server's folder.", line=node.line)
    return path.rstrip("/")


def _choice(node: Node, what: str, choices: dict[str, T]) -> T:
    flag = spelt_boolean(node)
    text = strict.word(node, what).lower() if flag is None else str(flag).lower()
    if text not in choices:
        raise DataError(f"{what} must be {listed(choices, 'or')}.{did_you_mean(text, choices)}", line=node.line)
    return choices[text]


def _package(key: Scalar) -> str:
    if not re.fullmatch(r"\w+(\.\w+)*", key.text):
        raise DataError(f'"{key.text}" is no Java package. Write it as in {{org.example: {{}}}}.', line=key.line)
    return key.text.lower()


def _version_of(key: Scalar) -> tuple[int, ...]:
    if not re.fullmatch(r"[0-9]{1,9}(\.[0-9]{1,9})*", key.text):
        raise DataError("Name the first version that the section holds for, such as 5.0.", line=key.line)
    return version_numbers(key.text)
