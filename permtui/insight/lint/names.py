"""Players who share a name, where that costs one of them their data."""

from collections.abc import Iterable, Iterator

from permtui.model.accounts import forwarding_advice
from permtui.model.changes import is_default_parent
from permtui.model.dataset import Dataset
from permtui.model.problems import Problem, Severity
from permtui.model.subjects import Record
from permtui.support.pacing import paced
from permtui.support.text import listed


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
