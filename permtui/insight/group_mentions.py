"""Where other plugins' files name a group. No edit rewrites those, so a rename or a deletion lists them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from permtui.model.dataset import Dataset
from permtui.model.plugin_settings import Setting
from permtui.model.subjects import Place


class Mention(NamedTuple):
    plugin: str
    what: str
    """The setting, region or claim, in a few words."""
    place: Place


def mentions_of(data: Dataset, group: str) -> list[Mention]:
    """Return each place that names the group, in the order of the plugins."""
    return list(dict.fromkeys([*_in_configs(data, group), *_in_land(data, group)]))


def _in_configs(data: Dataset, group: str) -> Iterator[Mention]:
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


def _in_land(data: Dataset, group: str) -> Iterator[Mention]:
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
