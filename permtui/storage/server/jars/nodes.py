"""The nodes among a jar's text constants. Most dotted texts are class names, config keys and message keys.

A text is kept if its first part is the plugin's own: one that it declares, asks `hasPermission` about, or is named
like. Then whatever is a key in its bundled configs and messages is dropped, unless the code asks about it. Some plugins
keep their nodes in a bundled config, as `permission: kite.fly`, and those count as asked about.
"""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress

from permtui.model import limits
from permtui.model.errors import DataError
from permtui.model.plugins import Plugin, bare_name
from permtui.storage.server.jars.classes import BrokenClassError, JavaClass
from permtui.support.pacing import paced

MOST_TEXTS = 200_000
MOST_NODES = 20_000

# Since Java 9, a text that is joined to values has U+0001 in their place. Others write %s, {0} or [name].
_DOTTED = re.compile(r"([A-Za-z][\w-]*\.(?:[\w*-]+\.)*[\w*-]*)((?:\x01|%s|[{\[<])[\w.*\x01%{}\[\]<>-]*)?", re.ASCII)
_ASKS = re.compile(
    r"(?:has|check|test|require|set|with)\w{0,8}Perm(?:ission|s)?|isAuthorized|permission|isPermissionSet"
)
_READS = re.compile(
    r"get(?:String|Boolean|Int|Integer|Long|Double|List|StringList|ConfigurationSection|Message|Property)"
    r"|addDefault|translatable|tl|contains|isSet|getProperty|(?:get|send)?\w*(?:[mM]essages?|[mM]sg|Lang|Locale|Translat)\w*"
)
_SERVERS = ("org/bukkit/", "net/md_5/", "com/velocitypowered/", "org/spongepowered/")
_MENTIONS_PERMISSIONS = re.compile(rb"ermission|Perm|PERM|perms?\b|isAuthorized|Command|Cmd")
_NAMES_A_PREFIX = re.compile(rb"[pP]erm(?:ission)?s?Prefix|PERM(?:ISSION)?S?_PREFIX")
_ABOUT_TEXTS = re.compile(r"(?:Lang|Messages?|Locale|Locali[sz]|Translat)[^/]*$")
_ABOUT_PERMISSIONS = re.compile(r"Perm(?:issions?|s)?(?![a-z])[^/]*$")
_WORDS = re.compile(r"[A-Za-z][A-Za-z0-9]*(?:_[\w$]+)?")
_WORD = re.compile(r"[a-z]{3,}")
# "region." + action + ".own." + name is two texts, and since Java 9 one, with U+0001 for each value.
_START = re.compile(r"([a-z]+\.)(?:\x01\.[a-z]+\.\x01)?")
_JOINT = re.compile(r"(?:[a-z]+\.\x01)?\.[a-z]+\.\x01?")
_PACKAGES = {"com", "org", "net", "me", "io", "de", "java", "javax", "sun", "jdk", "www", "dev", "eu", "fr", "ru"}
_OTHERS = {"bukkit", "minecraft", "essentials", "worldedit", "acf", "example", "group"}
_NODE_WORD = re.compile(r"\.(?:cmd|commands?|admin|bypass|use)\b")
_FILE = re.compile(
    r"\.(?:java|kt|class|jar|ya?ml|json|json5|toml|conf|cfg|properties|txt|db|sqlite|png|dat|xml|csv|zip|gz|html|com|org|js|scala|log|tmp|error)$"
)
_KEY = re.compile(r"""^([ \t]*)["']?([\w.-]{1,120})["']?[ \t]*[:=]""", re.MULTILINE)
_SETTING = re.compile(
    r"""^[ \t-]*["']?([\w.-]{1,120})["']?:[ \t]+["']?([a-z][\w-]*(?:\.[\w*-]+){1,9})["']?[ \t]*(?:#|\r?$)""",
    re.MULTILINE,
)
_SHORTEST_NAME = 4
_FEW_KEYS = 4


class _Texts:
    def __init__(self) -> None:
        self.dotted: set[str] = set()
        self.asked: set[str] = set()
        self.asked_of_the_server: set[str] = set()
        """These are whole. Before one that is handed to its own method, the plugin may put a prefix."""
        self.adds_a_prefix = False
        """Whether a class has a field or method named like `permissionPrefix`."""
        self.groups: list[set[str]] = []
        """The dotted texts of each class that has to do with permissions."""
        self.from_parts: set[str] = set()
        """Without the plugin's prefix."""
        self.keys: set[str] = set()
        """Of configs and messages."""
        self.packages: set[str] = set()


def nodes_in(plugin: Plugin, classes: Mapping[str, bytes], resources: Mapping[str, bytes]) -> list[str]:
    """Return the nodes, sorted and in lower case. A stem ends in a dot."""
    texts = _read(classes, resources)
    asked = {text for text in texts.asked if _could_be_a_node(text, texts) and not _is_anothers(text, plugin)}
    roots = _named_roots(plugin, texts)
    # Some plugins ask for `region.list`, and put their `worldguard.` before it elsewhere.
    prefix = min((f"{root}." for root in roots if f"{root}." in texts.dotted), default="")
    if not prefix:
        roots |= _asked_roots(plugin, _asked_as_written(plugin, asked, texts))
    roots |= _command_roots(plugin, texts)
    sure = {text for text in asked if _root(text) in roots}
    labels = plugin.labels
    sure |= {text for text in asked & texts.asked_of_the_server if _root(text) in labels}
    sure |= {prefix + text for text in asked - sure - texts.asked_of_the_server if prefix}
    sure |= _with_prefix(texts.from_parts, prefix or f"{bare_name(plugin.name)}.")
    nodes = {
        text.lower() for text in sure.union(*(_likely_nodes(group, roots, texts) for group in paced(texts.groups)))
    }
    nodes -= {f"{_root(node)}." for node in nodes if node != f"{_root(node)}."}
    if len(nodes) > MOST_NODES:
        raise DataError(f"It holds more than the limit of {MOST_NODES:,} nodes.")
    return sorted(nodes)


def _likely_nodes(group: set[str], roots: set[str], texts: _Texts) -> set[str]:
    """Return those of one class's texts that start like nodes. Where most of them are keys, so are the rest."""
    own = {text for text in group if _root(text) in roots and _could_be_a_node(text, texts)} - texts.asked
    rest = own - texts.keys
    return set() if len(own - rest) > max(len(rest), _FEW_KEYS) else rest


def _with_prefix(texts: set[str], prefix: str) -> set[str]:
    def has_it(text: str) -> bool:
        return text.lower().startswith(prefix.lower()) or (
            len(_root(text)) > _SHORTEST_NAME and prefix.startswith(_root(text).lower())
        )

    return {text if has_it(text) else prefix + text for text in texts}


def _read(classes: Mapping[str, bytes], resources: Mapping[str, bytes]) -> _Texts:
    texts = _Texts()
    for name, content in paced([*classes.items(), *resources.items()], 1):
        if name in resources:
            _read_resource(name, content.decode("latin-1"), texts)
        else:
            texts.packages.add(".".join(name.split("/")[:2]))
            with suppress(BrokenClassError):  # obfuscators plant such members, and Java never loads them
                _read_class(name, JavaClass(content), texts)
        if max(len(texts.dotted), len(texts.keys), len(texts.from_parts)) > MOST_TEXTS:
            raise DataError(f"It holds more than the limit of {MOST_TEXTS:,} dotted texts.")
    return texts


def _read_class(name: str, java: JavaClass, texts: _Texts) -> None:
    texts.adds_a_prefix = texts.adds_a_prefix or bool(_NAMES_A_PREFIX.search(java.content))
    if dotted := set(filter(None, (_dotted(text.decode("latin-1")) for text in java.dotted_texts()))):
        asked = [(owner, _dotted(text)) for owner, text in java.strings_handed_to(_ASKS) if _dotted(text)]
        texts.asked |= {text for _, text in asked}
        texts.asked_of_the_server |= {text for owner, text in asked if owner.startswith(_SERVERS)}
        texts.keys |= {_dotted(text) for _, text in java.strings_handed_to(_READS, skip_default=True)}
        texts.dotted |= dotted
        if _may_hold_nodes(name, java):
            texts.groups.append(dotted)
    texts.from_parts.update(_nodes_from_parts(name, java))


def _may_hold_nodes(name: str, java: JavaClass) -> bool:
    if _ABOUT_PERMISSIONS.search(name):
        return True
    has_only_constants = b"(L" not in java.content  # no method in it takes an object
    return bool(has_only_constants or _MENTIONS_PERMISSIONS.search(java.content)) and not _ABOUT_TEXTS.search(name)


def _dotted(text: str) -> str:
    """Return the text if it has the shape of a node. One that the code goes on to add to is cut after its last dot."""
    found = _DOTTED.fullmatch(text)
    return "" if found is None else found[1][: found[1].rindex(".") + 1] if found[2] else text


def _nodes_from_parts(name: str, java: JavaClass) -> Iterator[str]:
    """Yield the nodes that a class about permissions puts together from words."""
    if not _ABOUT_PERMISSIONS.search(name):
        return
    strings, names = set(java.strings), java.names_used
    if "java/lang/Enum" in names and {"_", "."} <= strings:
        yield from _enum_names(strings & names)
    starts = {found[1] for text in strings if (found := _START.fullmatch(text))}
    if len(starts) == 1 and any(map(_JOINT.fullmatch, strings)):
        yield from (f"{start}{word}." for start in starts for word in strings if _WORD.fullmatch(word))


def _enum_names(constants: set[str]) -> Iterator[str]:
    """Yield `elytra.boost` for the constant `elytra_boost`, and the stem `kit.` for `kit_$1`."""
    for name in filter(_WORDS.fullmatch, constants):
        yield name.partition("$")[0].replace("_", ".")


def _read_resource(name: str, text: str, texts: _Texts) -> None:
    lists_nodes = "permission" in name.lower()
    if not lists_nodes:
        texts.keys.update(paced(_keys(text)))
    nodes = {found[2] for found in paced(_SETTING.finditer(text)) if lists_nodes or "permission" in found[1].lower()}
    texts.dotted |= nodes
    texts.asked_of_the_server |= nodes
    texts.asked |= nodes


def _keys(text: str) -> Iterator[str]:
    """Yield each key with those that it is indented under. That serves YAML, properties and tidy JSON."""
    above: list[tuple[int, str]] = []
    for found in _KEY.finditer(text):
        indent, key = len(found[1]), found[2]
        while above and above[-1][0] >= indent:
            above.pop()
        path = f"{above[-1][1]}.{key}" if above else key
        if len(above) < limits.NESTING:
            above.append((indent, path))
        if "." in path:
            yield from (path, f"{path.rpartition('.')[0]}.")


def _named_roots(plugin: Plugin, texts: _Texts) -> set[str]:
    """Return the first parts of the plugin's nodes. Case counts: beside `kite.fly`, `Kite.Speed` is a key."""
    declared = (*plugin.permissions, *(node for command in plugin.commands for node in command.permissions))
    own = {_root(node) for node in declared if not _is_anothers(node, plugin)}
    names = _names(plugin)

    def is_named(root: str) -> bool:
        bare = bare_name(root)
        return bare in names or (len(bare) >= _SHORTEST_NAME and any(name.startswith(bare) for name in names))

    used = Counter(_root(text) for text in texts.dotted if not _FILE.search(text))
    asked = {_root(text) for text in texts.asked}
    roots = {root for root in used if root.lower() in own or is_named(root)}
    # A mere beginning of the name, such as `server.` in ServersNPC, is often a word in other keys.
    roots = {
        root for root in roots if root.lower() in own or bare_name(root) in names or root in asked or len(roots) == 1
    }
    return {root for root in roots if root.islower() or root in asked or root.lower() not in roots} - _PACKAGES


def _asked_as_written(plugin: Plugin, asked: set[str], texts: _Texts) -> set[str]:
    """Leave out what the plugin hands to its own methods, if there is a sign that those put a prefix before it.

    The prefix may be known only as it runs: BentoBox makes `bskyblock.island.ban` of `island.ban`.
    """
    ends = {node.partition(".")[2] for node in plugin.permissions}.difference(plugin.permissions)
    is_prefixed = texts.adds_a_prefix or not ends.isdisjoint(asked - texts.asked_of_the_server)
    return asked & texts.asked_of_the_server if is_prefixed else asked


def _asked_roots(plugin: Plugin, asked: set[str]) -> set[str]:
    """Return the first part that is asked about most, and any that is a command's name."""
    counts = Counter(sorted(_root(text) for text in asked))
    labels = plugin.labels
    return {root for root, _ in counts.most_common(1)} | {root for root in counts if root.lower() in labels}


def _command_roots(plugin: Plugin, texts: _Texts) -> set[str]:
    """Return the commands' names under which most texts read like nodes, as `mv.bypass.limit` does."""
    labels = plugin.labels
    balance: Counter[str] = Counter()
    for text in paced(texts.dotted - texts.keys):
        balance[_root(text)] += 1 if _NODE_WORD.search(text) else -1
    return {root for root in labels if balance[root] > 0}


def _is_anothers(node: str, plugin: Plugin) -> bool:
    root = _root(node).lower()
    is_own = any(name.startswith(bare_name(root)) for name in _names(plugin))
    return not is_own and (root in _OTHERS or root in plugin.loads_after)


def _names(plugin: Plugin) -> set[str]:
    main = bare_name(plugin.main.rpartition(".")[2])
    return {bare_name(plugin.name), main, main.removesuffix("plugin")} - {"main", "plugin", "core", "bukkit", ""}


def _could_be_a_node(text: str, texts: _Texts) -> bool:
    is_class = ".".join(text.split(".")[:2]) in texts.packages and text not in texts.asked
    return not (is_class or _root(text) in _PACKAGES or (_FILE.search(text) and text not in texts.asked))


def _root(text: str) -> str:
    return text.partition(".")[0]
