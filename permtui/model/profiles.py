"""What a plugin does with its nodes, as data. docs/profiles.md describes the file that this is read from."""

import re
from collections.abc import Mapping
from enum import StrEnum
from functools import cache
from itertools import takewhile
from typing import NamedTuple

from permtui.model.problems import Place

FORMAT = 1
PLACEHOLDER = re.compile(r"<([a-z][a-z0-9-]*)>")
OWN_WORLD = "own-world"
"""The placeholder for the world that the sender is in."""
_MOST_SPELLINGS = 1_000


def filled(text: str, values: Mapping[str, str]) -> str:
    """Return the text with each placeholder that has a value replaced by it."""
    return PLACEHOLDER.sub(lambda match: values.get(match[1], match[0]), text) if "<" in text else text


def first_part(node: str) -> str:
    """Return `essentials.` for `essentials.home`: the word by which to find the profiles that speak of a node."""
    return node.partition(".")[0] + "."


class CommandSource(StrEnum):
    """A command source is where permtui learnt which nodes a command needs."""

    PLUGIN_YML = "plugin.yml"
    PROFILE = "profile"
    BUILT_IN = "built-in"
    """The rules of the game, the server or LuckPerms."""
    JAR = "jar"
    CONFIG = "config"
    VERBOSE = "verbose"
    GUESS = "guess"


class SettingKey(NamedTuple):
    """A setting key says where a setting is in a plugin's files, and what makes it count as on."""

    file: str
    """From the server's folder. It may hold `*`, or `<uuid>` for the player who is asked about."""
    key: str
    default: str = ""
    """What the plugin takes when the file does not have the key."""
    has: str = ""
    """If given, it is on when this is its value or one of its items. It may hold placeholders."""

    @property
    def default_number(self) -> int:
        return int(self.default) if re.fullmatch(r"-?[0-9]{1,9}", self.default) else 0


class Requirement(NamedTuple):
    """A requirement has nodes that a command asks for. Its arguments fill their placeholders."""

    nodes: tuple[str, ...]
    """Any one of them suffices."""
    purpose: str = ""
    when: SettingKey | None = None
    unless: SettingKey | None = None
    sometimes: bool = False
    """It is asked for in cases that the files do not show, so it never settles the verdict."""
    setting: SettingKey | None = None
    """If set, this takes the place of the first of `nodes`. If it is set to nothing, no node is asked for."""


class Word(NamedTuple):
    """A word of a usage is fixed, an argument, or an argument with fixed choices."""

    name: str
    """The argument's name, if it has one."""
    choices: tuple[str, ...]
    """Empty for an argument that may be anything."""
    start: str = ""
    """What the argument must start with, as in `pl:<player>`. It is no part of the value."""

    def takes(self, text: str) -> bool:
        """Return whether the typed word can stand here. An argument named `number` takes only digits."""
        if self.choices:
            return text in self.choices
        return text.startswith(self.start) and (self.name != "number" or text.removeprefix(self.start).isdecimal())


class Usage(NamedTuple):
    """A usage is one way to type a command, with its needs. Profiles, jars, configs and the log all give these."""

    pattern: str
    """In lower case and without the first slash, as in `region|rg flag <id> <state:allow|deny>`."""
    needs: tuple[Requirement, ...]
    """All must hold, and the first is the command's own. With none, everyone may run it."""
    source: CommandSource = CommandSource.PROFILE
    plugin: str = ""
    place: Place = Place()
    description: str = ""
    is_sure: bool = True
    others: tuple[str, ...] = ()
    """The nodes of which one is needed when the argument `<player>` names someone else."""
    note: str = ""
    own: tuple[str, ...] = ()
    """The nodes of which one is needed when `<player>` is left out, or names the sender."""
    when: SettingKey | None = None
    """The setting without which the plugin has no such command. `unless` is the opposite."""
    unless: SettingKey | None = None
    is_for_operators: bool = False
    """Whether the plugin asks only if the sender is an operator, so that no node gives the command."""
    takes_over: bool = False
    """Whether it runs in place of any other plugin's command with its label."""
    is_exact: bool = False
    """Whether it runs only for these very words, with nothing after them."""

    @property
    def words(self) -> tuple[Word, ...]:
        return _words(self.pattern)

    @property
    def labels(self) -> tuple[str, ...]:
        return self.words[0].choices if self.words else ()

    def spellings(self) -> list[tuple[str, dict[str, str]]]:
        """Return its fixed words up to the first free argument, once for each choice, with the choices made."""
        found: list[tuple[str, dict[str, str]]] = [("", {})]
        for name, choices, _ in takewhile(lambda word: word.choices, self.words):
            picks = choices if name else choices[:1]
            found = [(f"{text} {pick}".lstrip(), {**values, name: pick}) for text, values in found for pick in picks]
            del found[_MOST_SPELLINGS:]
        return found


@cache
def _words(pattern: str) -> tuple[Word, ...]:
    words = []
    for text in pattern.split():
        start, bracket, inside = text.partition("<") if text[-1] == ">" else ("", "", "")
        name, _, choices = inside[:-1].partition(":") if bracket else ("", "", text)
        words.append(Word(name, tuple(choices.split("|")) if choices else (), start if bracket else ""))
    return tuple(words)


class Alias(NamedTuple):
    """An alias gives other labels for the start of a command, as `/mvtp` is for `/mv tp`."""

    words: tuple[str, ...]
    labels: tuple[str, ...] = ()
    setting: SettingKey | None = None
    """A setting that lists more labels."""
    renames: bool = False
    """Whether the setting's labels take the place of the command's own."""


class Switch(NamedTuple):
    """A switch is a setting, perhaps with a bypass node, that changes what some nodes do."""

    nodes: tuple[str, ...]
    """Patterns, in which `*` stands for the rest and a placeholder for one part."""
    setting: SettingKey
    when_on: str = ""
    when_off: str = ""
    allows: bool | None = None
    """Whether everyone or no one passes while the switch has something to say. With None, the node still decides."""
    bypass: tuple[str, ...] = ()
    when_bypassed: str = ""


class Overrules(StrEnum):
    """How far an operator level counts, against LuckPerms' answer."""

    DEFAULTS = "defaults"
    """It lets an operator pass where no entry decides."""
    DENIALS = "denials"
    """It lets an operator pass whatever the entries say."""
    EVERYTHING = "everything"
    """Only the level counts, so a grant gives nothing."""


class OperatorRule(NamedTuple):
    """An operator rule says that a plugin looks at the operator level itself, for some nodes."""

    nodes: tuple[str, ...]
    """Patterns, in which `*` stands for anything."""
    overrules: Overrules
    level: int = 1
    when: SettingKey | None = None
    unless: SettingKey | None = None


class Pick(StrEnum):
    HIGHEST = "highest"
    LOWEST = "lowest"
    SUM = "sum"


class Limit(NamedTuple):
    """A limit says how a plugin works out how many of something a player may have."""

    name: str
    plugin: str
    stem: str
    """The node up to its number or tier, with the dot."""
    pick: Pick = Pick.HIGHEST
    unlimited: tuple[str, ...] = ()
    otherwise: int | SettingKey = 0
    most: int | SettingKey | None = None
    """If given, the plugin asks for each number from here down, so a wildcard counts."""
    tiers: SettingKey | None = None
    """A map from tier to number. If given, the nodes end in a tier and not in a number."""
    default_tier: str = ""
    """The node that gives the tier named `default`."""
    spent_by: tuple[str, ...] = ()
    """The nodes of the commands that take one more."""
    used: SettingKey | None = None
    """A list or a map with an item for each that the player has."""
    is_sure: bool = True
    stacks: SettingKey | None = None
    """While this is on, all the numbers held are added to `otherwise`."""
    by_group: SettingKey | None = None
    """A map from group to number. If given, the highest of the player's groups counts, and no node has a number."""
    least: int | None = None
    """A meta value below this counts as this."""


class GivenNodes(NamedTuple):
    """These are the nodes in a list that the plugin attaches to players while it runs."""

    setting: SettingKey
    to: str = ""
    """Who gets them, if not everyone. permtui cannot tell who that is."""


class GroupList(NamedTuple):
    """A group list is a setting that names groups."""

    setting: SettingKey
    in_keys: bool = False


class Tag(NamedTuple):
    """A tag is the text in a format that a plugin replaces with the prefix or the suffix, for which `<part>` stands."""

    text: str
    needs: str = ""
    """The plugin without which it stays empty."""
    when: tuple[SettingKey, ...] = ()
    sometimes: bool = False
    """It has the prefix only if another plugin puts it there, as in a display name."""
    expansion: str = ""
    """The expansion of PlaceholderAPI that fills it in."""


class Display(NamedTuple):
    """A display is a place where a plugin draws a player's prefix and suffix, such as chat."""

    where: str
    formats: tuple[SettingKey, ...]
    """The first that is set counts. A key may hold `<part>`, and the player's `<name>` or primary `<group>`."""
    tags: tuple[Tag, ...]
    when: SettingKey | None = None
    any_case: bool = False
    group_from_vault: bool = False
    placeholder_api: bool = False


class Sorting(NamedTuple):
    """A sorting is a list of groups by which a plugin orders the player list."""

    setting: SettingKey
    after: str = ""
    """The start of the item that has the groups, with commas between them and `|` between equals."""
    when: SettingKey | None = None
    unless: SettingKey | None = None


class FileForm(StrEnum):
    """A file form is the way in which the files that make commands are written."""

    PLAIN = "plain"
    MENUS = "deluxemenus"
    SCRIPTS = "skript"


class CommandMaker(NamedTuple):
    """A command maker says where a plugin's files define commands, such as those that open its menus."""

    plugin: str
    setting: SettingKey
    """Each setting that this finds is one command's entry. The next three are read inside it."""
    labels: str = ""
    nodes: tuple[str, ...] = ()
    when: str = ""
    form: FileForm = FileForm.PLAIN
    is_sure: bool = True
    note: str = ""


class Profile(NamedTuple):
    plugin: str
    checked: str = ""
    logic: str = ""
    """The name of the Python module that adds what data cannot say."""
    each_command: str = ""
    """The node for any command in its plugin.yml, with `<name>` in it. If given, it has no other commands."""
    commands: tuple[Usage, ...] = ()
    """Of two that fit equally well, the first counts."""
    aliases: tuple[Alias, ...] = ()
    switches: tuple[Switch, ...] = ()
    limits: Mapping[str, Limit] = {}
    defaults: Mapping[str, str] = {}
    """The nodes that the plugin registers as it runs, each with `true`, `false`, `op` or `not op`."""
    children: Mapping[str, tuple[str, ...]] = {}
    """The children that the plugin gives to nodes as it runs."""
    gives: tuple[GivenNodes, ...] = ()
    names_groups: tuple[GroupList, ...] = ()
    nodes: Mapping[str, str] = {}
    """Further nodes that the plugin asks for, each with its description."""
    shows: tuple[Display, ...] = ()
    sorts: tuple[Sorting, ...] = ()
    makes: tuple[CommandMaker, ...] = ()
    flags: tuple[str, ...] = ()
    """The flags that take a value, such as `-w`. If there are any, no flag counts as an argument."""
    operators: tuple[OperatorRule, ...] = ()
    """The first that fits a node, and whose settings hold, counts."""
    provides: tuple[str, ...] = ()
    """The other names in its plugin.yml, for when its jar is not here."""
    registers: tuple[str, ...] = ()
    """The commands in its plugin.yml, each as `name|alias`, for when its jar is not here."""
    seen_by_essentials: bool = False
    """Whether it adds its commands in such a way that Essentials finds them, and hands its own labels over."""

    def over(self, base: "Profile") -> "Profile":
        """Return this profile with whatever `base` has besides."""
        replaced = [(switch.nodes, switch.setting) for switch in self.switches]
        return Profile(
            self.plugin,
            self.checked or base.checked,
            self.logic or base.logic,
            self.each_command or base.each_command,
            (*self.commands, *base.commands),
            (*self.aliases, *base.aliases),
            (*self.switches, *(switch for switch in base.switches if (switch.nodes, switch.setting) not in replaced)),
            {**base.limits, **self.limits},
            {**base.defaults, **self.defaults},
            {**base.children, **self.children},
            (*self.gives, *base.gives),
            (*self.names_groups, *base.names_groups),
            {**base.nodes, **self.nodes},
            self.shows or base.shows,
            self.sorts or base.sorts,
            (*self.makes, *base.makes),
            (*self.flags, *base.flags),
            self.operators or base.operators,
            self.provides or base.provides,
            self.registers or base.registers,
            self.seen_by_essentials or base.seen_by_essentials,
        )
