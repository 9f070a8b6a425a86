"""A group's or a player's standing in words: the name in chat, ranks and places on tracks."""

from permtui.model.contexts import Contexts
from permtui.model.dataset import Dataset
from permtui.model.permissions import Topic
from permtui.model.subjects import Record
from permtui.present.chat_colours import preview
from permtui.present.lines import Line, plain
from permtui.rules.engine import Engine


def in_chat(text: str) -> Line:
    return preview(text) or [(text, "")]


def is_only_colour(text: str) -> bool:
    return plain(in_chat(f"{text}Name")).strip() == "Name"


def chat_option(engine: Engine, record: Record, key: str, contexts: Contexts = ()) -> str:
    """Return the prefix or the suffix, with its colour codes."""
    return str(engine.value(record, Topic(key, True), contexts) or "")


def own_chat_tag(record: Record) -> Line:
    """Show the prefix that a group itself sets, or else its suffix."""
    for key, lead in (("prefix", ""), ("suffix", "…")):
        own = [e for e in record.persistent if e.is_option and e.key == key and e.value and e.text.strip()]
        if own:
            best = max(own, key=lambda entry: (not entry.contexts, entry.priority))
            text = best.text.strip()
            return in_chat(f"{text}colour only") if is_only_colour(text) else [(lead, "dim"), *in_chat(text)]
    return []


def chat_name(engine: Engine, record: Record, contexts: Contexts = ()) -> Line:
    """Return the name as chat shows it, with the reason if that leaves a part out. A prefix's colour runs on."""
    parts = {key: chat_option(engine, record, key, contexts) for key in ("prefix", "suffix")}
    remark: Line = []
    # Listing the plugins opens every jar, which a page does not wait for.
    if any(parts.values()) and engine.data.server.jars and engine.data.plugins.listed:
        from permtui.insight.commands.rank_display import hidden_in_chat

        for key in reversed(parts):
            if gate := hidden_in_chat(engine, record, key, contexts):
                parts[key], remark = "", [(" · ", "dim"), (f"{key} not shown: {gate.brief}", "warning")]
    return [*in_chat(parts["prefix"] + (record.name or record.identifier) + parts["suffix"]), *remark]


def track_places(data: Dataset, group: str) -> list[tuple[str, int, int]]:
    """Return each track that the group is on, with its position and the track's length."""
    return [(name, on.index(group) + 1, len(on)) for name, on in sorted(data.tracks.items()) if group in on]
