"""Finds data and settings that do not fit the server around LuckPerms."""

from collections.abc import Iterable, Iterator

from permtui.insight.lint.finding import about_entry
from permtui.insight.wording import described
from permtui.model.dataset import Dataset
from permtui.model.problems import Problem, Severity
from permtui.model.subjects import Record
from permtui.rules.luckperms.game import unlisted_backend
from permtui.support.pacing import paced


def refused_bedrock_names(data: Dataset) -> Iterator[Problem]:
    """Report a Floodgate prefix that keeps LuckPerms' commands from finding Bedrock players."""
    prefix = data.server.bedrock_prefix
    if prefix and not data.settings.accepts_name(prefix):
        message = (
            f'Floodgate starts the names of Bedrock players with "{prefix}", and /lp user refuses such a name. '
            "Set allow-invalid-usernames: true, or name them by UUID."
        )
        has_joined = any(name.startswith(prefix.lower()) for name in data.server.recent_players)
        yield Problem("refused-names", Severity.WARNING if has_joined else Severity.INFO, message, "the config")


def worlds_on_a_proxy(data: Dataset, records: Iterable[Record]) -> Iterator[Problem]:
    """Report the entries that only a proxy reads, and that are limited to a world which is none of its backends."""
    for record in paced(records if data.server.backends else ()):
        for entry in record.persistent:
            if why := unlisted_backend(data, entry):
                message = f"The {described(data, entry)} does not apply here. {why}"
                yield about_entry(record, entry, "never-matches", Severity.WARNING, message)
