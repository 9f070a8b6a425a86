"""Reading LuckPerms' commands: a line into words, and the words for a user or a group into what they do.

`run` reads them as typed, and `revert` as the action log tells them. Both follow LuckPerms' own parser.
"""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias

from permtui.model.contexts import Contexts, without_global
from permtui.model.entries import Entry, Kind, are_twins, java_int, meta_entry, option_entry, parent_entry
from permtui.model.errors import InputError
from permtui.model.nodes import node_entry
from permtui.model.registered.luckperms import SHORT_COMMANDS, SHORT_TOPICS
from permtui.model.subjects import identifier_of
from permtui.model.times import duration_of
from permtui.support.text import did_you_mean, listed

Test: TypeAlias = Callable[[Entry], bool]

_LABEL = re.compile(r"/?(?:luckperms:)?(?:lp[bv]?|luckperms(?:bungee|velocity)?|perms?|permissions?)", re.IGNORECASE)
_QUOTES = '"\u201c\u201d'
_WORD = re.compile(f"[{_QUOTES}]([^{_QUOTES}]*)[{_QUOTES}]|([^ ]+)")
_MERGES = ("accumulate", "replace", "deny", "none")
_CHAT = (Kind.PREFIX, Kind.SUFFIX)
_META_KINDS = {
    **dict.fromkeys(("any", "all", "*"), (Kind.META, *_CHAT)),
    **dict.fromkeys(("chat", "chatmeta"), _CHAT),
    **dict.fromkeys(("prefix", "prefixes"), (Kind.PREFIX,)),
    **dict.fromkeys(("suffix", "suffixes"), (Kind.SUFFIX,)),
    "meta": (Kind.META,),
}
_CHAT_VERBS = [f"{verb}{temp}{kind}" for verb in ("add", "set", "remove") for temp in ("", "temp") for kind in _CHAT]
_VERBS = {
    "permission": ["set", "unset", "settemp", "unsettemp", "clear"],
    "parent": [
        "set",
        "add",
        "remove",
        "addtemp",
        "removetemp",
        "settrack",
        "cleartrack",
        "clear",
        "switchprimarygroup",
    ],
    "meta": ["set", "unset", "settemp", "unsettemp", "clear", *_CHAT_VERBS],
}


class Effect(NamedTuple):
    """An effect is what one command does to the entries of a user or a group."""

    takes: Test
    """The entries that it removes, or replaces."""
    gives: Entry | None = None
    only: Entry | None = None
    """If the command can take just one entry, this is it. Its value and expiry are not known."""
    primary_group: str = ""
    merge: str = ""
    """What to do if the temporary entry is held already: `accumulate`, `replace` or `deny`."""
    shortens_by: int = 0
    needs_priority: bool = False
    """The prefix or suffix is to outrank all that the subject inherits."""


def is_lp_line(line: str) -> bool:
    return bool(_LABEL.fullmatch(bare_line(line).partition(" ")[0]))


def bare_line(line: str) -> str:
    """Strip what a guide puts around a command. A comment or a code fence leaves nothing."""
    line = line.replace("\xa0", " ").replace("\t", " ").strip()
    return "" if line.startswith(("#", "```")) else line.removeprefix(">").strip().strip("`")


def split_line(line: str) -> list[str]:
    """Return the words after `lp`, with the short forms spelt out. There are no escapes, and ' is no quote."""
    if not is_lp_line(line):
        raise InputError("That is not an lp command.")
    found = list(_WORD.finditer(bare_line(line)))[1:]
    if any(word[2] and word[2][0] in _QUOTES for word in found):
        raise InputError("A quote is not closed.")
    words = [(word[2] or word[1]).replace("{SPACE}", " ") for word in found]
    if words:
        words[0] = SHORT_COMMANDS.get(words[0].lower(), words[0].lower())
    if len(words) > 2 and words[0] in ("user", "group"):
        words[2] = SHORT_TOPICS.get(words[2].lower(), words[2].lower())
    return words


class Arguments:
    """These are the words of one command that have not been read yet."""

    def __init__(self, words: Sequence[str], now: int, default_contexts: Contexts = ()) -> None:
        self.words = list(words)
        self.now = now
        self.bare_contexts: list[str] = []
        """Those that were given without `key=`, which is often a value that lacks its quotes."""
        self._default_contexts = default_contexts

    def word(self, what: str, may_be_empty: bool = False) -> str:
        if not self.words or not (self.words[0] or may_be_empty):
            raise InputError(f"It lacks {what}.")
        return self.words.pop(0)

    def optional(self, *choices: str) -> str:
        """Take the next word if it is one of these, in any case."""
        return self.words.pop(0).lower() if self.words and self.words[0].lower() in choices else ""

    def one_of(self, choices: Sequence[str]) -> str:
        if chosen := self.optional(*choices):
            return chosen
        if not self.words:
            raise InputError(f"It lacks one of {listed(choices, 'or', 8)}.")
        word = self.words[0]
        raise InputError(f'"{word}" is not a command that changes data.{did_you_mean(word, choices)}')

    def flag(self, name: str) -> bool:
        """Take a word such as `-s`, wherever it stands."""
        count, self.words = len(self.words), [word for word in self.words if word != name]
        return len(self.words) < count

    def optional_number(self) -> int | None:
        number = java_int(self.words[0]) if self.words else None
        self.words = self.words[number is not None :]
        return number

    def number(self, what: str) -> int:
        if (number := self.optional_number()) is None:
            raise InputError(f'"{self.word(what)}" is not a whole number, as {what} must be.')
        return number

    def optional_seconds(self) -> int | None:
        """Take a duration, or a time in epoch seconds."""
        word = self.words[0] if self.words else ""
        seconds = int(word) - self.now if re.fullmatch(r"[0-9]{1,15}", word) else duration_of(word)
        if seconds is not None and seconds < 0:
            raise InputError(f'"{word}" is a time in the past. A duration has a unit, such as {word}d.')
        self.words = self.words[seconds is not None :]
        return seconds

    def expiry(self) -> int:
        if (seconds := self.optional_seconds()) is None:
            raise InputError(f'"{self.word("a duration")}" is not a duration. Write one such as 7d or 1h30m.')
        return self.now + seconds

    def contexts(self) -> Contexts:
        """Take the rest. Of words without `=`, the second names a world and any other a server."""
        words, self.words, pairs = self.words, [], []
        for index, word in enumerate(words):
            if word.startswith(("#", "//")):
                raise InputError("LuckPerms would take that comment for contexts. Put it on a line of its own.")
            key, equals, value = word.partition("=")
            if not equals:
                key, value = "world" if index == 1 else "server", word
                self.bare_contexts += [] if value.lower() == "global" else [f"{key}={value}"]
            if not (key.strip() and value.strip()):
                raise InputError(f'"{word}" is not a context. Write key=value, such as world=nether.')
            pairs.append((key, value))
        return without_global(pairs) if words else self._default_contexts

    def end(self) -> None:
        if self.words:
            raise InputError(f'It has a word too many: "{self.words[0]}".')


class EffectReader(NamedTuple):
    """This reads what follows `lp user NAME` or `lp group NAME`, for the commands that change only entries."""

    group: Callable[[str], str]
    """Gives the name of the group that a word means, or raises."""
    track: Callable[[str], Sequence[str]]
    usual_merge: str = "deny"

    def read(self, subject: str, args: Arguments, others: Sequence[str] = ()) -> Effect:
        """Read one command.

        `others` are the commands that the caller reads itself, for the advice on a misspelt one.
        """
        own = ["setweight", "setdisplayname"] if subject.startswith("group:") else []
        topic = args.one_of([*_VERBS, "clear", *own, *others])
        if topic == "clear":
            return _clearing(tuple(Kind), args.contexts())
        if topic == "setweight":
            weight = option_entry(Kind.WEIGHT, str(args.number("the weight")))
            args.end()
            return Effect(lambda entry: entry.kind is Kind.WEIGHT, weight)
        if topic == "setdisplayname":
            name = option_entry(Kind.DISPLAYNAME, args.word("the name"), args.contexts())
            return Effect(_alike(name), None if name.text == identifier_of(subject) else name)
        verb = args.one_of([v for v in _VERBS[topic] if v != "switchprimarygroup" or subject.startswith("user:")])
        if topic == "parent":
            return self._parent(verb, args)
        return self._permission(verb, args) if topic == "permission" else self._meta(verb, args)

    def _permission(self, verb: str, args: Arguments) -> Effect:
        if verb == "clear":
            return _clearing([Kind.PERMISSION], args.contexts())
        entry = node_entry(args.word("the permission"))
        if verb.startswith("unset"):
            return _removing(entry, verb, args, may_shorten=True)
        return self._adding(entry._replace(value=args.optional("true", "false") != "false"), verb, args)

    def _parent(self, verb: str, args: Arguments) -> Effect:
        if verb == "clear":
            return _clearing([Kind.PARENT], args.contexts())
        if verb.startswith("remove"):
            return _removing(parent_entry(f"group:{args.word('the group')}"), verb, args, may_shorten=True)
        if verb.endswith("track"):
            return self._on_track(verb, args)
        name = self.group(args.word("the group"))
        link = parent_entry(f"group:{name}")
        if verb == "switchprimarygroup":
            args.end()
            return Effect(lambda entry: are_twins(entry, link), link, link, name)
        if verb == "set":
            link = link._replace(contexts=args.contexts())
            return Effect(_alike(link), link, primary_group=name)
        return self._adding(link, verb, args)

    def _on_track(self, verb: str, args: Arguments) -> Effect:
        name = args.word("the track")
        groups, link = self.track(name), None
        if verb == "settrack":
            word = args.word("a group or its position").lower()
            position = java_int(word) or 0
            if (group := groups[position - 1] if 0 < position <= len(groups) else word) not in groups:
                raise InputError(f'The track {name} has no "{word}".')
            link = parent_entry(f"group:{self.group(group)}")
        contexts = args.contexts()

        def takes(entry: Entry) -> bool:
            is_here = entry.contexts == contexts or not (contexts or link)
            return is_here and entry.kind is Kind.PARENT and identifier_of(entry.key) in groups

        return Effect(takes, link._replace(contexts=contexts) if link else None)

    def _meta(self, verb: str, args: Arguments) -> Effect:
        if verb == "clear":
            return _clearing(_META_KINDS[args.optional(*_META_KINDS) or "all"], args.contexts())
        if verb in _CHAT_VERBS:
            return self._chat(verb, args)
        key = args.word("the key")
        if verb.startswith("set"):
            effect = self._adding(meta_entry(key, args.word("the value", may_be_empty=True)), verb, args)
            slot = effect.gives and effect.gives.slot
        else:
            effect = Effect(bool)
            slot = meta_entry(key, "", args.contexts()).slot._replace(temporary="temp" in verb)
        return effect._replace(takes=lambda entry: entry.kind is Kind.META and entry.slot == slot, only=None)

    def _chat(self, verb: str, args: Arguments) -> Effect:
        kind = Kind.PREFIX if verb.endswith("prefix") else Kind.SUFFIX
        priority = args.optional_number() if verb.startswith("set") else args.number("the priority")
        text = args.word(f"the {kind}", may_be_empty=True) if args.words or not verb.startswith("remove") else "*"
        named = option_entry(kind, text, priority=priority or 0)
        if verb.startswith("add"):
            return self._adding(named, verb, args)
        if verb.startswith("set"):
            given = self._adding(named, verb, args).gives or named
            return Effect(_alike(given), given, needs_priority=priority is None)
        if text.lower() not in ("*", "null"):
            return _removing(named, verb, args, may_shorten=False)
        slot = named._replace(contexts=args.contexts()).slot._replace(temporary="temp" in verb)
        return Effect(lambda entry: entry.kind is kind and entry.slot == slot and entry.priority == priority)

    def _adding(self, entry: Entry, verb: str, args: Arguments) -> Effect:
        expiry = args.expiry() if "temp" in verb else 0
        merge = (args.optional(*_MERGES) or self.usual_merge) if expiry else ""
        given = entry._replace(expiry=expiry, contexts=args.contexts())
        return Effect(lambda other: are_twins(other, given), given, given, merge=merge)


def _removing(entry: Entry, verb: str, args: Arguments, may_shorten: bool) -> Effect:
    is_temporary = "temp" in verb
    seconds = args.optional_seconds() if is_temporary and may_shorten else None
    named = entry._replace(expiry=int(is_temporary), contexts=args.contexts())
    return Effect(lambda other: are_twins(other, named), only=named, shortens_by=seconds or 0)


def _clearing(kinds: Sequence[Kind], contexts: Contexts) -> Effect:
    """Return the effect of a `clear` command. With no context named, LuckPerms clears every context."""
    return Effect(lambda entry: entry.kind in kinds and contexts in ((), entry.contexts))


def _alike(given: Entry) -> Test:
    return lambda entry: entry.kind is given.kind and entry.contexts == given.contexts
