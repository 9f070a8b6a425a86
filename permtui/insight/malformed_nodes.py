"""Nodes that do not say what their author meant, and what was meant."""

import re
from functools import lru_cache
from typing import NamedTuple

from permtui.insight.known_nodes import known_nodes
from permtui.model.dataset import Rules
from permtui.model.entries import Entry, Kind, java_int, option_entry
from permtui.model.errors import InputError
from permtui.model.nodes import node_entry
from permtui.model.permissions import ROOT_WILDCARDS, is_pattern, is_shorthand, sponge_objection
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from permtui.rules.luckperms import patterns
from permtui.rules.luckperms.shorthand import expansions

_META_NODE = re.compile(r"(prefix|suffix|weight)(?:\s*[.:=]\s*(.*))?", re.IGNORECASE | re.DOTALL)
_NUMBER_FIRST = re.compile(r"(-?\d{1,9})\.(.+)", re.DOTALL)
_NUMBER_LAST = re.compile(r"(.+)\.(-?\d{1,9})", re.DOTALL)


class Unnumbered(NamedTuple):
    """This is a prefix, suffix or weight whose number is missing or misplaced."""

    key: str
    """`prefix`, `suffix` or `weight`."""
    message: str
    text: str = ""
    """The prefix or the weight that was probably meant, if that is clear."""
    priority: int | None = None


def unnumbered(node: str) -> Unnumbered | None:
    """Recognise a prefix, suffix or weight that LuckPerms takes for a permission, because its number is missing."""
    found = _META_NODE.fullmatch(node)
    if not found or node.endswith(".*"):
        return None
    key, rest = found[1].lower(), found[2] or ""
    is_number = java_int(rest.strip()) is not None
    if key == "weight":
        message = f'"{node}" is an ordinary permission, not a weight. A weight is "weight." and a whole number.'
        return Unnumbered(key, message, rest.strip() if is_number else "")
    if is_number or not rest:
        return Unnumbered(key, f'"{node}" has no text, so it is no {key}. Write {key}.<priority>.<text>.')
    text, priority = rest, None
    if numbered := _NUMBER_FIRST.fullmatch(rest):
        text, priority = numbered[2], int(numbered[1])
    elif numbered := _NUMBER_LAST.fullmatch(rest):
        text, priority = numbered[1], int(numbered[2])
    message = f'"{node}" is an ordinary permission, not a {key}: the priority comes first, as in "{key}.100.{text}".'
    return Unnumbered(key, message, text, priority)


_VALUE_IN_KEY = re.compile(r"(.+?)(?:\s*[:=]\s*|\s+)(true|false)", re.IGNORECASE)
_PLAIN = re.compile(r"\w[\w-]*(?:\.[\w-]+)*")
_PLAIN_WORDS = re.compile(r"[a-z]+(?:\.[a-z][\w-]*)+")


class Malformation(NamedTuple):
    """A malformation is what is wrong with a key, as far as its text alone shows."""

    message: str
    node: str = ""
    """The key that was probably meant, if that is clear."""
    value: bool | None = None
    """The value that was probably meant, if the key tries to state one."""
    glob: bool = False
    """The key uses stars as a shell would."""
    cause: str = ""
    """This names all keys with the same mistake, and follows their number, as in "3 nodes with a stray space"."""

    def mended(self, entry: Entry) -> Entry | None:
        if not self.node:
            return None
        value = entry.value if self.value is None else self.value
        return entry._replace(key=self.node.lower(), node=self.node, value=value)


@lru_cache(maxsize=16_384)
def malformation(node: str, rules: Rules) -> Malformation | None:
    if _PLAIN.fullmatch(node) and node.isascii():
        return None
    if rules is Rules.LUCKPERMS and is_pattern(node.lower()):
        cause = patterns.objection(node.lower())
        return Malformation(f'The pattern "{node}" matches nothing: {cause}.') if cause else None
    if rules is Rules.LUCKPERMS and (meta := _unnumbered_meta(node)):
        return meta
    return _slip(node) or (_for_sponge(node) if rules is Rules.SPONGE else _for_luckperms(node))


def _unnumbered_meta(node: str) -> Malformation | None:
    found = unnumbered(node) if node_entry(node).kind is Kind.PERMISSION else None
    return Malformation(found.message) if found else None


def _slip(node: str) -> Malformation | None:
    tight = re.sub(r"\s*\.\s*", ".", node.strip())
    if tight != node:
        return Malformation(
            f'"{node}" has a stray space, which makes it another key than "{tight}".',
            tight,
            cause="nodes with a stray space",
        )
    if node[:1] in ("-", "!", "^") and (rest := node[1:].strip()):
        return Malformation(
            f'The "{node[0]}" in "{node}" is part of the key, not a denial. Set {rest} to false.',
            rest,
            False,
            cause=f'nodes that start with "{node[0]}", which is part of the key and no denial',
        )
    if stated := _VALUE_IN_KEY.fullmatch(node):
        message = f'"{node}" is all one key. Set {stated[1]} to {stated[2].lower()}.'
        return Malformation(
            message, stated[1], stated[2].lower() == "true", cause="nodes with true or false in the key"
        )
    if node.startswith("/") and len(node) > 1:
        meant = node[1:] if "." in node and _PLAIN.fullmatch(node[1:].removesuffix(".*")) else ""
        return Malformation(
            f'"{node}" looks like a command. A permission has no slash.', meant, cause="nodes that start with a slash"
        )
    tidy = re.sub(r"\.{2,}", ".", node).strip(".").rstrip(",;")
    if tidy != node:
        return Malformation(
            f'"{node}" has a stray dot or comma, which makes it another key than "{tidy}".',
            tidy,
            cause="nodes with a stray dot or comma",
        )
    return None


def _for_sponge(node: str) -> Malformation | None:
    objection = sponge_objection(node)
    stem = node[:-2] if node.endswith(".*") and not sponge_objection(node[:-2]) else ""
    return Malformation(objection, stem, glob=not stem and "*" in node) if objection else None


def _for_luckperms(node: str) -> Malformation | None:
    if "*" in node.removesuffix(".*") and node not in ROOT_WILDCARDS:
        meant = f"{node[:-1]}.*" if node.count("*") == 1 and re.search(r"\w\*$", node) else ""
        cause = f'In "{node}" the star is an ordinary character: only a final ".*" is a wildcard.'
        return Malformation(cause, meant, glob=True)
    if is_shorthand(node) and re.search(r"[{(].*[,|-].*[})]", node) and not expansions(node):
        return Malformation(f'"{node}" expands to nothing: a range may span 250, and a key give 1,000 results.')
    if template := re.search(r"<[^<>]*>|(?<=\.)\[[\w -]+\](?=\.|$)", node):
        return Malformation(f'"{node}" still has the placeholder {template[0]}. Put the real name in its place.')
    if re.search(r"\s", node) and not node.lower().startswith(("prefix.", "suffix.", "meta.", "displayname.")):
        return Malformation(
            f'"{node}" has a space in it, and no plugin asks for such a key.',
            re.split(r"\s+#", node)[0] if " #" in node else "",
        )
    return None


_USUAL_PRIORITY = 100


class Mistake(NamedTuple):
    """A mistake is what is wrong with a stored entry's key, given its holder and the server's plugins."""

    message: str
    meant: Entry | None = None
    caution: str = ""
    """Why `meant` is only a guess."""
    glob: bool = False
    """The key uses stars as a shell would."""
    cause: str = ""
    """This names all keys with the same mistake, and follows their number, as in "3 nodes with a stray space"."""


def looks_mistaken(node: str, rules: Rules) -> bool:
    """Tell quickly whether the node may be mistaken. It lets through all that `mistake_in` reports."""
    return bool(malformation(node, rules) or (rules is Rules.LUCKPERMS and unnumbered(node)))


def mistake_in(engine: Engine, record: Record, entry: Entry, wait: bool) -> Mistake | None:
    """Return what is wrong with the entry's key, if anything. Only with `wait` may it read the plugins' jars."""
    is_luckperms = engine.rules is Rules.LUCKPERMS
    if is_luckperms and (meta := unnumbered(entry.node)):
        known = known_nodes(engine.data, wait)
        # A plugin that has nodes such as `prefix.rank1` lets the admin name more of them.
        is_a_plugins = known.knows(entry.key) or (
            bool(_PLAIN_WORDS.fullmatch(entry.key)) and known.knows(f"{meta.key}.*")
        )
        return None if is_a_plugins else Mistake(meta.message, _numbered(engine, record, entry, meta))
    found = malformation(entry.node, engine.rules)
    if found is None:
        return None
    if entry.node.startswith("/") and (command := _as_command(engine, entry, wait)):
        return command
    meant = found.mended(entry)
    if meant and engine.data.origin.is_luckperms:
        meant = _in_place_of(meant, node_entry(meant.node))
    return Mistake(found.message, meant, glob=found.glob, cause=found.cause)


def _as_command(engine: Engine, entry: Entry, wait: bool) -> Mistake | None:
    from permtui.insight.commands.command import Basis
    from permtui.insight.commands.resolving import resolve_command

    try:
        command = resolve_command(engine.data, entry.node, wait)
    except InputError:
        return None
    message = f'"{entry.node}" is a command, and no plugin asks for it as a permission. {command.sentence.rstrip(".")}.'
    caution = f"{command.node} is only likely to be what {entry.node} needs." if command.basis is Basis.LIKELY else ""
    return Mistake(
        message,
        entry._replace(key=command.node.lower(), node=command.node),
        caution,
        cause="commands in place of nodes",
    )


def _numbered(engine: Engine, record: Record, entry: Entry, meta: Unnumbered) -> Entry | None:
    if not meta.text:
        return None
    priority = meta.priority
    if priority is None:
        # Above all that the subject inherits, or it would still not show.
        chain = engine.ruleset.chain(record, engine.situation(record, entry.contexts))
        rivals = [held.entry.priority + 1 for visit in chain for held in visit.holdings.options.get(meta.key, ())]
        own = _USUAL_PRIORITY if record.collection == "user" else engine.ruleset.weight(record) or 1
        priority = max([own, *rivals])
    return _in_place_of(entry, option_entry(meta.key, meta.text, priority=priority))


def _in_place_of(old: Entry, new: Entry) -> Entry:
    return new._replace(value=old.value, contexts=old.contexts, expiry=old.expiry, line=old.line, file=old.file)
