"""What decided, in the few words that a table's cell has room for."""

from permtui.insight.wording import name_of
from permtui.model.dataset import Dataset
from permtui.model.entries import Layer
from permtui.rules.explanation import Cause, Stage

_OPERATOR = "being an operator"


def grant_label(data: Dataset, cause: Cause, asked: str = "") -> str:
    """Name a cause that grants, where being an operator counts as the cause of a default for operators."""
    return _OPERATOR if needs_operator(data, cause) else cause_label(data, cause, asked)


def needs_operator(data: Dataset, cause: Cause) -> bool:
    declaration = data.declarations.get(cause.node) if cause.layer == "declared" else None
    return declaration is not None and declaration.default == "op"


def cause_label(data: Dataset, cause: Cause, asked: str = "") -> str:
    """Name a cause as `kite.* on pilot`, or just `pilot` where the entry is the very node that was `asked`."""
    if cause.stage is Stage.OPERATOR:
        return _OPERATOR
    if cause.entry is None:
        return "LuckPerms itself" if cause.layer == "derived" else f"default of {cause.title}"
    holder = name_of(data, cause.holder) + (" (transient)" if cause.layer == Layer.TRANSIENT else "")
    return holder if cause.node.lower() == asked or cause.stage is Stage.OPTION else f"{cause.node} on {holder}"
