"""What the plugins' profiles show to be wrong: in the profiles themselves, and in the nodes that set a limit."""

from collections.abc import Iterator, Sequence

from permtui.insight.commands.allowances import installed_limits, is_unlisted_tier
from permtui.insight.lint.finding import about_entry
from permtui.model.dataset import Dataset
from permtui.model.entries import Kind
from permtui.model.permissions import is_shorthand
from permtui.model.plugins import setting_at
from permtui.model.problems import Problem, Severity
from permtui.model.subjects import Record
from permtui.support.pacing import paced
from permtui.support.text import did_you_mean, listed


def unreadable_profiles(data: Dataset) -> list[Problem]:
    return [fault._replace(severity=Severity.WARNING) for fault in data.plugins.profile_faults(everything=True)]


def unloaded_plugins(data: Dataset) -> Iterator[Problem]:
    for plugin in data.plugins.files.plugins:
        if plugin.missing:
            message = f"{plugin.name} is not loaded: it depends on {listed(plugin.missing)}, which the server lacks."
            yield Problem("not-loaded", Severity.INFO, message, plugin.jar, about=plugin.name)


def unlisted_tiers(data: Dataset, records: Sequence[Record]) -> Iterator[Problem]:
    """Report each granted node that names a tier which the plugin's config lacks."""
    for limit in installed_limits(data.plugins).values():
        if not limit.tiers or not data.plugins.settings(limit.tiers.file).is_set:
            continue
        tiers = setting_at(data.plugins, limit.tiers)
        cause = f"name a tier that {limit.tiers.key} lacks"
        for record in paced(records, 64):
            for entry in record.persistent:
                if not (entry.key.startswith(limit.stem) and entry.kind is Kind.PERMISSION and entry.value):
                    continue
                if is_unlisted_tier(data.plugins, limit, entry.key) and not is_shorthand(entry.key):
                    tier = entry.key.removeprefix(limit.stem)
                    advice = did_you_mean(tier, tiers.children) or " Add it there, with its number."
                    message = f"{entry.label} does nothing: {limit.tiers.key} in {tiers.place} has no {tier}.{advice}"
                    yield about_entry(record, entry, "unlisted-tier", Severity.WARNING, message, cause=cause)
