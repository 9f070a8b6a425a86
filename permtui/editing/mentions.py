"""Where a group or a track is named in files that no edit rewrites, so that a rename or a deletion can warn of it."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from permtui.model.dataset import Dataset
from permtui.model.plugin_settings import Setting
from permtui.model.problems import Place
from permtui.model.subjects import identifier_of
from permtui.support.text import listed

_MOST_PLACES = 8


class Mention(NamedTuple):
    plugin: str
    what: str
    """The setting, region or claim, in a few words."""
    place: Place


def group_mention_warnings(data: Dataset, subject: str) -> list[str]:
    """Return a warning for LuckPerms' config, for the declarations, and for each plugin that names the group."""
    if not data.origin.is_luckperms:
        return []
    name, settings = identifier_of(subject), data.settings
    by_key = {"group-weight": settings.group_weights, "group-name-rewrite": settings.group_name_rewrite}
    keys = [key for key, groups in by_key.items() if name in groups]
    node = f"group.{name}"
    declared = [key for key, one in data.declarations.items() if key == node or node in one.children]
    return [
        _config_warning(name, [*keys, *_formats(data, f"_from_group_{name}")]),
        f"A plugin or permissions.yml declares {node}, which permtui does not change." if declared else "",
        *_plugin_warnings(data, name),
    ]


def _plugin_warnings(data: Dataset, name: str) -> Iterator[str]:
    by_plugin: dict[str, list[str]] = {}
    for mention in mentions_of(data, name):
        by_plugin.setdefault(mention.plugin, []).append(f"{mention.what} ({mention.place})")
    for plugin, places in by_plugin.items():
        yield f"{plugin} names {name} in {listed(places, most=_MOST_PLACES)}. Change that yourself."


def track_mention_warning(data: Dataset, name: str) -> str:
    return _config_warning(name, list(_formats(data, f"_on_track_{name}")))


def _formats(data: Dataset, ending: str) -> Iterator[str]:
    for kind, stack in (("prefix", data.settings.prefix), ("suffix", data.settings.suffix)):
        if any(element.endswith(ending) for element in stack.format):
            yield f"meta-formatting.{kind}.format"


def _config_warning(name: str, keys: list[str]) -> str:
    return f"LuckPerms' config names {name} under {listed(keys)}. Change that yourself." if keys else ""


def mentions_of(data: Dataset, group: str) -> list[Mention]:
    """Return each place that names the group, in the order of the plugins."""
    return list(dict.fromkeys([*_mentions_in_settings(data, group), *_mentions_in_land(data, group)]))


def _mentions_in_settings(data: Dataset, group: str) -> Iterator[Mention]:
    # A value may list several groups, as in `GROUPS:owner,admin`, or hold the node `group.admin`.
    is_named = re.compile(rf"(?<![\w.-])(?:group\.)?{re.escape(group)}(?![\w.-])", re.IGNORECASE).search
    plugins = data.plugins
    for plugin, profile in plugins.profiles("names-groups:"):
        for (pattern, key, *_), in_keys in profile.names_groups:
            files = map(plugins.settings, plugins.file_names(pattern))
            for setting in (found for file in files for found in file.find(key)):
                if in_keys:
                    named = [child for name, child in setting.children.items() if name.lower() == group]
                else:
                    named = [value for value in _values_in(setting) if is_named(value.text or "")]
                yield from (Mention(plugin.name, setting.key or "its groups", one.place) for one in named)


def _mentions_in_land(data: Dataset, group: str) -> Iterator[Mention]:
    land = data.plugins.land
    for regions in map(land.regions, land.worlds()):
        for region in regions.mentioning(group):
            for people in (region.owners, region.members):
                if group in people.groups:
                    yield Mention("WorldGuard", f"the region {region.id}", Place(regions.file, people.line))
    for claim in land.claims().by_id.values():
        for trust in claim.trusted:
            if trust.node == f"group.{group}":
                yield Mention("GriefPrevention", f"the claim {claim.id}", claim.place._replace(line=trust.line))


def _values_in(setting: Setting) -> Iterator[Setting]:
    yield setting
    for part in (*setting.items, *setting.children.values()):
        yield from _values_in(part)
