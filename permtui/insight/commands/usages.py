"""Matching a typed command against the ways to type it that permtui knows."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from permtui.insight.commands.command import Basis, Command, Need, NoNodeError, Typed
from permtui.model.plugins import Plugins, is_on, setting_at
from permtui.model.profiles import (
    OWN_WORLD,
    PLACEHOLDER,
    Alias,
    CommandSource,
    Profile,
    Requirement,
    SettingKey,
    Usage,
    Word,
    filled,
)
from permtui.support.text import listed

_SUREST_FIRST = (CommandSource.PROFILE, CommandSource.CONFIG, CommandSource.JAR, CommandSource.VERBOSE)
_FLAG = re.compile(r"-[a-z]+")
_NO_NODE = ("", "none")
_SHALLOWEST_WILDCARD = 3
"""In place of a missing argument, `a.b.c.*` may be asked. `a.command.*` would be all of the plugin."""


class Fit(NamedTuple):
    """A fit is a usage that matches what was typed, with the values of its arguments."""

    usage: Usage
    values: Mapping[str, str]
    path: tuple[str, ...]
    """The fixed words, as the usage first spells them."""
    missing: int
    """How many of its arguments were left out."""
    length: int
    """How many of the typed words it accounts for."""
    unknown: str = ""
    """The next typed word, if it stands where the command has subcommands and is none of them."""

    @property
    def is_sure(self) -> bool:
        return self.usage.is_sure and not self.unknown


def best_fit(usages: Iterable[Usage], labels: Iterable[str], arguments: tuple[str, ...]) -> Fit | None:
    """Return the usage that fits the most fixed words. `labels` are the command's names, of which any will do."""
    names = set(labels)
    rooted = [(usage, label) for usage in usages for label in usage.labels if label in names]
    fits = [fit for usage, label in rooted if (fit := _fit(usage, (label, *arguments)))]
    if not fits:
        return None
    best = min(fits, key=lambda fit: (-len(fit.path), -fit.length, fit.missing, _doubt(fit.usage)))
    if best.length <= len(arguments):
        is_known_whole = best.usage.source is CommandSource.CONFIG
        typed = arguments[: best.length - 1]
        if not is_known_whole and any(_next_words(usage, (label, *typed)) for usage, label in rooted):
            return best._replace(unknown=arguments[best.length - 1])
    return best


def next_words(usages: Iterable[Usage], labels: Iterable[str], arguments: tuple[str, ...]) -> list[str]:
    """Return the subcommands that can follow these arguments, each by its first spelling."""
    names = set(labels)
    rooted = ((usage, label) for usage in usages for label in usage.labels if label in names)
    return sorted({word for usage, label in rooted for word in _next_words(usage, (label, *arguments))})


def alias_labels(plugins: Plugins, profile: Profile) -> dict[str, tuple[str, ...]]:
    """Return each label that the profile's aliases give, with the words that it stands for."""
    found: dict[str, tuple[str, ...]] = {}
    for alias in profile.aliases:
        for label in _labels_of(plugins, alias):
            found.setdefault(label, alias.words)
    return found


def labels_in_force(plugins: Plugins, profile: Profile) -> set[str]:
    """Return the labels of the commands that the plugin's settings leave on, as they name them, with their aliases."""
    labels = {label for usage in commands_in_force(plugins, profile) for label in usage.labels}
    aliases = {alias for alias, words in alias_labels(plugins, profile).items() if words[0] in labels}
    renames = ((alias.words[0], alias.setting) for alias in profile.aliases if alias.renames and alias.setting)
    renamed = {label for label, key in renames if setting_at(plugins, key).texts}
    return (labels - renamed) | aliases


def _labels_of(plugins: Plugins, alias: Alias) -> list[str]:
    if alias.setting is None:
        return list(alias.labels)
    setting = setting_at(plugins, alias.setting)
    return re.findall(r"[^\s,/|]+", (" ".join(setting.texts) if setting.is_set else alias.setting.default).lower())


def without_flags(arguments: tuple[str, ...], with_value: tuple[str, ...]) -> tuple[str, ...]:
    """Return `spawn pvp` for `-w nether -e spawn pvp`, where -w takes a value."""
    pairs = zip(("", *arguments), arguments, strict=False)
    return tuple(word for before, word in pairs if before not in with_value and not _FLAG.fullmatch(word))


def command_of(plugins: Plugins, fit: Fit, typed: Typed, plugin: str) -> Command:
    """Return the command with the usage's needs, as the typed arguments and the plugin's settings make them."""
    if fit.usage.is_for_operators:
        identity = typed.whose(plugin, " ".join(fit.path))
        raise NoNodeError(f"{identity}, which only operators may run. No node gives it.", plugin)
    fit = fit._replace(values={OWN_WORLD: typed.world, **fit.values}) if typed.world else fit
    usage, needs, sometimes = fit.usage, [], []
    notes = [usage.note] if usage.note else []
    is_sure = fit.is_sure
    for requirement in _asked_for(plugins, fit):
        nodes = [filled(node, fit.values) for node in requirement.nodes]
        whole = tuple(node for node in nodes if not PLACEHOLDER.search(node))
        if not whole and requirement.nodes is usage.needs[0].nodes:
            whole, is_sure = tuple(PLACEHOLDER.sub("*", node) for node in nodes), False
            notes.append(f"It asks for {listed(nodes, 'or')}. Type the whole command for a sure answer.")
        if not whole:
            notes.append(f"It also needs {Need(tuple(nodes), requirement.purpose)}.")
        elif requirement.sometimes:
            sometimes.append(Need(whole, requirement.purpose))
        else:
            needs.append(Need(whole, requirement.purpose))
    player = fit.values.get("player")
    is_for_another = player and not typed.names_sender(player)
    if nodes := [filled(node, fit.values) for node in (usage.others if is_for_another else usage.own)]:
        need = Need(tuple(nodes), "for another player" if is_for_another else "")
        needs.insert(0 if usage.own else len(needs), need)
    doubts = list(dict.fromkeys(_unread_settings(plugins, fit)))
    name = " ".join(fit.path)
    return Command(
        typed.label,
        fit.path[0],
        plugin,
        Basis.KNOWN if is_sure and not doubts else Basis.LIKELY,
        tuple(needs),
        typed.whose(plugin, name),
        usage.description,
        tuple(sometimes),
        notes=(*notes, *doubts),
        file=usage.place.file,
        line=usage.place.line,
        source=usage.source,
        subcommand=" ".join(fit.path[1:]),
    )


def _doubt(usage: Usage) -> tuple[bool, int]:
    """Rank a usage among those that fit as well. What a jar only suggests gives way to what the log has shown."""
    return usage.source is CommandSource.JAR and not usage.is_sure, _SUREST_FIRST.index(usage.source)


def _asked_for(plugins: Plugins, fit: Fit) -> Iterator[Requirement]:
    """Yield the requirements that the plugin's settings leave on, each with the node that they give it."""
    for need in fit.usage.needs:
        setting = setting_at(plugins, need.setting, fit.values) if need.setting else None
        if setting and setting.is_set:
            node = (setting.text or "").strip().lower()
            need = need._replace(nodes=() if node in _NO_NODE else (node, *need.nodes[1:]))
        if need.nodes and not switched_off_by(plugins, need, fit.values):
            yield need


def _unread_settings(plugins: Plugins, fit: Fit) -> Iterator[str]:
    """Yield a sentence for each file that decides the command's needs, and is broken or not found by its argument."""
    keys = [key for need in fit.usage.needs for key in (need.when, need.unless, need.setting)]
    for key in filter(None, (*keys, fit.usage.when, fit.usage.unless)):
        file = plugins.settings(filled(key.file, fit.values))
        if file.fault:
            yield f"{file.fault.place} cannot be read: {file.fault.message}"
        elif "<" in key.file and not file.is_set:
            yield f"There is no {file.place.file} to say which node it needs."


def switched_off_by(
    plugins: Plugins, part: Usage | Requirement, values: Mapping[str, str] | None = None
) -> SettingKey | None:
    """Return the setting under its `if` or `unless` that turns a command or a need off, if one does."""
    if part.when and not is_on(plugins, part.when, values):
        return part.when
    return part.unless if part.unless and is_on(plugins, part.unless, values) else None


def commands_in_force(plugins: Plugins, profile: Profile) -> list[Usage]:
    return [usage for usage in profile.commands if not switched_off_by(plugins, usage)]


def _fit(usage: Usage, typed: tuple[str, ...]) -> Fit | None:
    words = usage.words
    left_out = words[len(typed) :]
    if not _starts_like(words, typed) or any(word.choices or word.start for word in left_out):
        return None
    pairs = list(zip(words, typed, strict=False))
    values = {word.name: text.removeprefix(word.start) for word, text in pairs if word.name}
    own = usage.needs[0].nodes if usage.needs else ()
    if left_out and own and all(_is_too_broad(filled(node, values)) for node in own):
        return None
    path = tuple(text if word.name else word.choices[0] for word, text in pairs if word.choices)
    return Fit(usage, values, path, len(left_out), len(pairs))


def _is_too_broad(node: str) -> bool:
    start, bracket, _ = node.partition("<")
    return bool(bracket) and start.count(".") < _SHALLOWEST_WILDCARD


def _starts_like(words: tuple[Word, ...], typed: tuple[str, ...]) -> bool:
    pairs = zip(words, typed, strict=False)
    return all(word.takes(text) for word, text in pairs)


def _next_words(usage: Usage, typed: tuple[str, ...]) -> tuple[str, ...]:
    words = usage.words
    if len(words) <= len(typed) or not _starts_like(words, typed):
        return ()
    following = words[len(typed)]
    return following.choices[: None if following.name else 1]
