"""Finds data and settings that do not fit the server around LuckPerms."""

from collections.abc import Iterable, Iterator

from permtui.insight.lint.entries import about_entry
from permtui.insight.wording import described
from permtui.model.accounts import forwarding_advice
from permtui.model.changes import is_default_parent
from permtui.model.dataset import Dataset
from permtui.model.problems import Problem, Severity
from permtui.model.subjects import Record
from permtui.rules.luckperms.game import unlisted_backend
from permtui.support.pacing import paced
from permtui.support.text import listed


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


def duplicate_names(data: Dataset, records: Iterable[Record]) -> Iterator[Problem]:
    by_name: dict[str, list[Record]] = {}
    for record in paced(records):
        if record.name and record.id.startswith("user:"):
            by_name.setdefault(record.name.lower(), []).append(record)
    for same in (same for same in paced(by_name.values()) if len(same) > 1):
        in_use = [record for record in same if not record.mark]
        at_risk = [record for record in same if in_use != [record] and _holds_something(data, record)]
        if len(in_use) == 1:
            for record in at_risk:
                message = f"The server knows {record.name} as {in_use[0].identifier}, so nothing stored here counts."
                problem = _problem(record, f"{message} Move it there.{forwarding_advice(data.server, record)}")
                yield problem._replace(cause="players with data under another UUID than the server knows them by")
        elif at_risk:
            first = at_risk[0]
            others = listed((record.identifier for record in same if record is not first), most=3)
            advice = "The server goes by UUID: move the data to the one in use."
            yield _problem(first, f"The same name is on {others}. {advice}")


def _holds_something(data: Dataset, record: Record) -> bool:
    return not data.origin.is_luckperms or not all(map(is_default_parent, record.persistent))


def _problem(record: Record, message: str) -> Problem:
    return Problem("duplicate-name", Severity.WARNING, message, record.file, 0, record.id, about=record.name)
