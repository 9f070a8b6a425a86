"""The Effective tab's table: everything that holds, and where it comes from."""

from permtui.insight.effective import EffectiveValue
from permtui.model.permissions import plugin_of
from permtui.model.subjects import DEFAULT_GROUP
from permtui.present.columns import Column
from permtui.present.entries import option_text
from permtui.present.lines import Line, mark
from permtui.ui.widgets.table import Table


def effective_table(is_luckperms: bool) -> Table[EffectiveValue]:
    def origin(holding: EffectiveValue) -> str:
        cause = holding.cause
        if cause.layer in ("declared", "operator"):
            return "plugin default" if cause.layer == "declared" else "operator"
        if is_luckperms and cause.holder == DEFAULT_GROUP:
            return "default group"
        return cause.title.partition(":")[2] or cause.title if is_luckperms else cause.title

    columns = [
        Column("node", _line, key=lambda holding: holding.topic.key, whole=True),
        Column("from", origin, "dim", whole=True),
        Column("through", _through, "dim", rank=1),
    ]
    return Table(
        columns,
        "node",
        empty="Nothing applies in these contexts.",
        identity=lambda holding: holding.topic,
        plugin=lambda holding: "" if holding.topic.is_option else plugin_of(holding.topic.key),
        id="effective",
    )


def _line(holding: EffectiveValue) -> Line:
    if isinstance(holding.value, str):
        return [(f"{holding.topic.key} = ", ""), *option_text(holding.value)]
    return [mark(holding.value), (f" {holding.topic.key}", "")]


def _through(holding: EffectiveValue) -> str:
    node = holding.cause.node
    is_plain = holding.topic.is_option or holding.cause.layer == "operator" or node.lower() == holding.topic.key
    return "" if is_plain else node
