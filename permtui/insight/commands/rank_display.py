"""Works out whether the installed plugins show a rank: its prefix and suffix, and its place in the player list.

LuckPerms only stores these. Which plugin draws them, and from which format, is in that plugin's profile.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from permtui.insight.gates import Cure, Gate, Says
from permtui.model.contexts import Contexts
from permtui.model.dataset import Dataset
from permtui.model.permissions import Topic
from permtui.model.plugin_settings import Setting
from permtui.model.plugins import Plugin, bare_name, is_on, setting_at
from permtui.model.profiles import Display, SettingKey, Sorting, Tag
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from permtui.support.text import listed, shortened

CHAT = "chat"
PARTS = ("prefix", "suffix")
_DECIDE_THE_ORDER = ("weight", "primarygroup")
_NAMED_FOR_CHAT = re.compile(r"(?<!voice)(?<!interactive)chat(?!emoji|reaction|game|item|addon)|^carbon$")
"""Matches the names of the plugins that likely format chat, although no profile says how."""
_CAN_FORMAT_CHAT = ("cmi", "nucleus", "ftbranks", "skript")
"""These do much else, so they are thought of only where nothing is known to format chat."""
_LONGEST_FORMAT = 70
_EXPANSION_JARS = "plugins/PlaceholderAPI/expansions/*.jar"
_EXPANSIONS = {"luckperms": ("PlaceholderAPI",), "vault": ("PlaceholderAPI", "Vault")}
"""These expansions of PlaceholderAPI can fill in a prefix. Each comes with the plugins that it needs."""


class _Format(NamedTuple):
    """The format that a plugin uses for one player or group."""

    setting: Setting
    text: str
    title: str
    """Its key and file, and how it was chosen."""
    near_miss: str = ""
    """A sentence about a group's format that is passed over because of its spelling."""


def display_gates(engine: Engine, record: Record, key: str, contexts: Contexts = ()) -> list[Gate]:
    """Return what each plugin makes of this option. Most options have no such gates."""
    data = engine.data
    if key not in (*PARTS, *_DECIDE_THE_ORDER) or not data.origin.is_luckperms or not data.plugins.files.plugins:
        return []
    group = primary_group(engine, record, contexts)
    if key in _DECIDE_THE_ORDER:
        return [_sorting_gate(plugin, setting, order, group) for plugin, setting, order in sort_orders(data)]
    if not engine.value(record, Topic(key, True), contexts):
        return []
    displays = [(plugin, one) for plugin, profile in data.plugins.profiles("shows:") for one in profile.shows]
    gates = [
        gate
        for plugin, display in displays
        if not _why_off(data, plugin, display)
        if (gate := _display_gate(engine, plugin, display, record, group, key))
    ]
    if data.settings.platform.traits.is_proxy:
        return gates
    of_chat = [(plugin, display) for plugin, display in displays if display.where == CHAT]
    is_formatted = any(gate.name == CHAT for gate in gates)
    if others := _unread_chat_plugins(data, {plugin.name for plugin, _ in of_chat}, is_formatted):
        text = f"Chat may be formatted by {listed(others, 'or', 4)}, and permtui cannot tell if that shows the {key}."
        return [*gates, Gate("chat-plugin", Says.UNKNOWN, text, name=CHAT)]
    return gates if is_formatted else [_without_a_chat_plugin(data, of_chat, key), *gates]


def hidden_in_chat(engine: Engine, record: Record, key: str, contexts: Contexts = ()) -> Gate | None:
    """Return why chat leaves out the prefix or the suffix, if that is certain."""
    gates = [gate for gate in display_gates(engine, record, key, contexts) if gate.name == CHAT]
    return gates[0] if gates and all(gate.says is Says.HIDES for gate in gates) else None


def primary_group(engine: Engine, record: Record, contexts: Contexts = ()) -> str:
    if record.collection == "group":
        return record.identifier
    return str(engine.value(record, Topic("primarygroup", True), contexts) or "default")


def sort_orders(data: Dataset) -> Iterator[tuple[Plugin, Setting, dict[str, int]]]:
    """Yield each plugin that sorts players by a list of groups, with that list and each group's place in it."""
    for plugin, profile in data.plugins.profiles("sorts:"):
        for sorting in profile.sorts if data.plugins.may_be_loaded(plugin) else ():
            if setting := _sorting_setting(data, sorting):
                places = (setting.text or "")[len(sorting.after) :].lower().split(",")
                order = {name.strip(): at for at, equals in enumerate(places, 1) for name in equals.split("|")}
                yield plugin, setting, order


def _sorting_setting(data: Dataset, sorting: Sorting) -> Setting | None:
    plugins = data.plugins
    if (sorting.when and not is_on(plugins, sorting.when)) or (sorting.unless and is_on(plugins, sorting.unless)):
        return None
    items = setting_at(plugins, sorting.setting).values
    return next((item for item in items if (item.text or "").lower().startswith(sorting.after.lower())), None)


def _sorting_gate(plugin: Plugin, setting: Setting, order: dict[str, int], group: str) -> Gate:
    start = f"{plugin.name} sorts the player list by its own list of primary groups, not by weight."
    if group in order:
        text = f"{start} {group} is number {order[group]} of {max(order.values())}."
        return Gate("sorting", Says.ALLOWS, text, plugin.name, "sorting", setting.place)
    cure = Cure(f"Add {group} to {plugin.name}'s list", place=setting.place)
    text = f"{start} It lacks {group}, which therefore comes last."
    return Gate("sorting", Says.HIDES, text, plugin.name, "sorting", setting.place, (cure,))


def _why_off(data: Dataset, plugin: Plugin, display: Display) -> str:
    if not data.plugins.may_be_loaded(plugin):
        return f"{plugin.name} is not loaded, as it needs {listed(plugin.missing)}."
    if display.when and not is_on(data.plugins, display.when):
        return f"{plugin.name} has {display.when.key} switched off."
    return ""


def _unread_chat_plugins(data: Dataset, described: set[str], is_formatted: bool) -> list[str]:
    """Return who may format chat although no profile says how. `is_formatted` says whether another is known to."""
    names = [
        one.name for one in data.plugins.files.plugins if one.name not in described and data.plugins.may_be_loaded(one)
    ]
    likely = [name for name in names if _NAMED_FOR_CHAT.search(bare_name(name))]
    if is_formatted:
        return likely
    able = [name for name in names if bare_name(name) in _CAN_FORMAT_CHAT]
    return [*likely, *able, *["the proxy"] * data.server.behind_proxy]


def _without_a_chat_plugin(data: Dataset, of_chat: list[tuple[Plugin, Display]], part: str) -> Gate:
    reasons = [why for plugin, display in of_chat if (why := _why_off(data, plugin, display))]
    advice = " ".join(reasons) or "It takes one such as EssentialsX Chat with Vault, or LPC."
    text = f"LuckPerms does not format chat, and no plugin here is known to, so the {part} will not show. {advice}"
    return Gate("chat-plugin", Says.HIDES, text, name=CHAT, brief="no plugin formats chat")


def _display_gate(
    engine: Engine, plugin: Plugin, display: Display, record: Record, group: str, part: str
) -> Gate | None:
    data = engine.data
    faults = (data.plugins.settings(key.file).fault for key in display.formats)
    gate = Gate("rank-format", Says.UNKNOWN, "", plugin.name, display.where)
    if fault := next(filter(None, faults), None):
        return gate._replace(
            text=f"{plugin.name}'s format is unknown, as {fault.place} cannot be read: {fault.message}"
        )
    chosen = _chosen_format(engine, display, record, group, part)
    if chosen is None:
        return None
    gate = gate._replace(place=chosen.setting.place)
    tags = [tag._replace(text=tag.text.replace("<part>", part).replace("<PART>", part.upper())) for tag in display.tags]
    present = [tag for tag in tags if tag.text in chosen.text]
    if display.placeholder_api:
        found = re.finditer(rf"%({'|'.join(_EXPANSIONS)})_\w*{part}\w*%", chosen.text, re.IGNORECASE)
        present += [Tag(match[0], expansion=match[1].lower()) for match in found]
    obstacles = [(tag, _obstacle(data, tag)) for tag in present]
    shows = f"{plugin.name} shows it in {display.where}"
    if tag := next((tag for tag, obstacle in obstacles if not obstacle and not tag.sometimes), None):
        return gate._replace(says=Says.ALLOWS, text=f"{shows}, by {tag.text} in {chosen.title}.{chosen.near_miss}")
    hides = f"{plugin.name} will not show it in {display.where}"
    if blocked := next(((tag, obstacle) for tag, obstacle in obstacles if obstacle), None):
        tag, obstacle = blocked
        text = f"{hides}: {tag.text} {obstacle.text}."
        place = obstacle.place if obstacle.place.line else gate.place
        return obstacle._replace(text=text, plugin=plugin.name, name=gate.name, place=place)
    if present:
        return gate._replace(text=f"{shows} only if another plugin puts it in {present[0].text}.{chosen.near_miss}")
    quoted = f'"{shortened(chosen.text, _LONGEST_FORMAT)}"'
    text = f"{hides}: {chosen.title} is {quoted}, without {tags[0].text}.{chosen.near_miss}"
    cure = Cure(f"Put {tags[0].text} in the format", place=gate.place)
    return gate._replace(says=Says.HIDES, text=text, cures=(cure,), brief=f"{plugin.name}'s format lacks it")


def _obstacle(data: Dataset, tag: Tag) -> Gate | None:
    """Return what keeps the tag from being filled in. The gate's text goes on from the tag."""
    plugins = data.plugins
    loaded = {
        name.lower()
        for one in plugins.files.plugins
        if data.plugins.may_be_loaded(one)
        for name in (one.name, *one.provides)
    }
    needed = [tag.needs, *_EXPANSIONS.get(tag.expansion, ())]
    if missing := next((name for name in needed if name and name.lower() not in loaded), None):
        text = f"needs the plugin {missing}, which is not installed"
        return Gate(
            "missing-plugin", Says.HIDES, text, cures=(Cure(f"Install {missing}"),), brief=f"{missing} is missing"
        )
    if tag.expansion and not any(tag.expansion in name.lower() for name in plugins.file_names(_EXPANSION_JARS)):
        command = f"/papi ecloud download {tag.expansion}"
        text = f"needs PlaceholderAPI's {tag.expansion} expansion, which {command} installs"
        cure = Cure("Download the expansion", command=command)
        return Gate("missing-plugin", Says.HIDES, text, cures=(cure,), brief="an expansion is missing")
    if off := next((key for key in tag.when if not is_on(plugins, key)), None):
        place = setting_at(plugins, off).place
        cure = Cure(f"Set {off.key} to true", place=place)
        text = f"leaves it out while {off.key} is off"
        return Gate("rank-format", Says.HIDES, text, place=place, cures=(cure,), brief=f"{off.key} is off")
    return None


def _chosen_format(engine: Engine, display: Display, record: Record, group: str, part: str) -> _Format | None:
    """Return the first of the display's formats that is set for this player, or else the last one's default."""
    data = engine.data
    if display.group_from_vault and data.settings.vault_display_names:
        group = str(engine.value(data.record(f"group:{group}"), Topic("displayname", True)) or group)
    names = {"<group>": group, "<name>": record.name if record.collection == "user" else ""}
    near_miss = ""
    for key in display.formats:
        key = key._replace(key=key.key.replace("<part>", part))
        mark = next((mark for mark in names if mark in key.key), "")
        setting, spelt = _entry_for(data, key, mark, names[mark]) if mark else (setting_at(data.plugins, key), "")
        if setting.text is not None and spelt != names.get(mark, "") and not display.any_case:
            near_miss = f' Its format for "{spelt}" is passed over, since it knows the group as "{group}".'
        elif setting.text is not None or key.default:
            title = key.key.replace(mark, spelt) if mark else key.key
            why = " (it goes by the primary group)" if mark == "<group>" and record.collection == "user" else ""
            return _Format(setting, key.default if setting.text is None else setting.text, title + why, near_miss)
    return None


def _entry_for(data: Dataset, key: SettingKey, mark: str, name: str) -> tuple[Setting, str]:
    """Return the setting in the entry for this name, and its key. Other capitals are the second choice."""
    above, _, below = (part.strip(".") for part in key.key.partition(mark))
    entries = data.plugins.settings(key.file).get(above).children
    spelt = name if name in entries else next((other for other in entries if other.lower() == name.lower()), "")
    return (entries[spelt].get(below) if spelt else Setting()), spelt
