"""The fields that several forms share."""

from permtui.insight.vocabulary import Vocabulary
from permtui.model.contexts import show_contexts
from permtui.model.entries import Entry
from permtui.model.times import show_time
from permtui.ui.dialogs.form import Ask

CONTEXTS, EXPIRES, GROUP = "Contexts", "Expires", "Group"


def contexts_field(vocabulary: Vocabulary, old: Entry | None = None, empty: str = "everywhere") -> Ask:
    return Ask(CONTEXTS, show_contexts(old.contexts) if old else "", empty, vocabulary.contexts, several=True)


def expiry_field(old: Entry | None = None) -> Ask:
    return Ask(
        EXPIRES, show_time(old.expiry) if old and old.expiry else "", "never; or 7d, 2030-01-31, or +7d to extend"
    )


def group_field(vocabulary: Vocabulary, label: str = GROUP, value: str = "", empty: str = "") -> Ask:
    return Ask(label, value, empty, vocabulary.parents)
