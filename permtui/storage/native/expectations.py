"""Reading expectations.yml."""

from pathlib import Path

from permtui.model.errors import DataError
from permtui.model.expectations import Expectation
from permtui.storage.documents import strict
from permtui.storage.documents.tree import Node
from permtui.storage.file_cache import read_bytes
from permtui.support.text import did_you_mean

OUTCOMES = ("granted", "denied")


def read_expectations(content: bytes, file: str) -> tuple[Expectation, ...]:
    return tuple(_expectation(item, file) for item in strict.sequence(strict.parse_own(content), "The file"))


def load_expectations(path: Path) -> tuple[Expectation, ...]:
    try:
        content = read_bytes(path)
        if content is None:
            raise DataError("There is no such file. Pin a check in the explorer, or see docs/dev/formats.md.")
        return read_expectations(content, path.name)
    except DataError as error:
        raise DataError(error.cause, str(path), error.line) from None


def _expectation(item: Node, file: str) -> Expectation:
    found = strict.fields(item, "An expectation", ("subject", "permission", "contexts", "op", "expect"))
    for required in ("subject", "permission", "expect"):
        if required not in found:
            raise DataError(f'This expectation has no "{required}".', line=item.line)
    outcome = strict.word(found["expect"], '"expect"').lower()
    if outcome not in OUTCOMES:
        cause = f'"expect" must be granted or denied, but is "{outcome}".{did_you_mean(outcome, OUTCOMES)}'
        raise DataError(cause, line=found["expect"].line)
    return Expectation(
        strict.word(found["subject"], '"subject"'),
        strict.word(found["permission"], '"permission"'),
        strict.contexts(found.get("contexts"), '"contexts"'),
        outcome == "granted",
        strict.boolean(found["op"], '"op"') if "op" in found else None,
        file,
        item.line,
    )
