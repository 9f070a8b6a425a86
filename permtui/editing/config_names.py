"""Where a group or a track is named in files that no edit rewrites."""

from collections.abc import Iterator

from permtui.insight.group_mentions import mentions_of
from permtui.model.dataset import Dataset
from permtui.model.subjects import identifier_of
from permtui.support.text import listed

_MOST_PLACES = 8


def naming_group(data: Dataset, subject: str) -> list[str]:
    """Return a warning for LuckPerms' config, for the declarations, and for each plugin that names the group."""
    if not data.origin.is_luckperms:
        return []
    name, settings = identifier_of(subject), data.settings
    by_key = {"group-weight": settings.group_weights, "group-name-rewrite": settings.group_name_rewrite}
    keys = [key for key, groups in by_key.items() if name in groups]
    node = f"group.{name}"
    declared = [key for key, one in data.declarations.items() if key == node or node in one.children]
    return [
        _in_config(name, [*keys, *_formats(data, f"_from_group_{name}")]),
        f"A plugin or permissions.yml declares {node}, which permtui does not change." if declared else "",
        *_in_plugins(data, name),
    ]


def _in_plugins(data: Dataset, name: str) -> Iterator[str]:
    by_plugin: dict[str, list[str]] = {}
    for mention in mentions_of(data, name):
        by_plugin.setdefault(mention.plugin, []).append(f"{mention.what} ({mention.place})")
    for plugin, places in by_plugin.items():
        yield f"{plugin} names {name} in {listed(places, most=_MOST_PLACES)}. Change that yourself."


def naming_track(data: Dataset, name: str) -> str:
    return _in_config(name, list(_formats(data, f"_on_track_{name}")))


def _formats(data: Dataset, ending: str) -> Iterator[str]:
    for kind, stack in (("prefix", data.settings.prefix), ("suffix", data.settings.suffix)):
        if any(element.endswith(ending) for element in stack.format):
            yield f"meta-formatting.{kind}.format"


def _in_config(name: str, keys: list[str]) -> str:
    return f"LuckPerms' config names {name} under {listed(keys)}. Change that yourself." if keys else ""
