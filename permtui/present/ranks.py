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
    """Show the name as it appears in chat, where a prefix's last colour runs on into it."""
    prefix, suffix = (chat_option(engine, record, key, contexts) for key in ("prefix", "suffix"))
    return in_chat(prefix + (record.name or record.identifier) + suffix)


def track_places(data: Dataset, group: str) -> list[tuple[str, int, int]]:
    """Return each track that the group is on, with its position and the track's length."""
    return [(name, on.index(group) + 1, len(on)) for name, on in sorted(data.tracks.items()) if group in on]
