"""Copying a role template: what it would grant, by plugin, with rows to drop first."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from permtui.editing.editor import Editor
from permtui.insight.wording import name_of
from permtui.model.entries import Entry, Kind
from permtui.model.errors import InputError
from permtui.model.permissions import Topic
from permtui.present.columns import Column
from permtui.present.lines import Line, say
from permtui.present.lists.listing import Listing, answer_word
from permtui.rules.engine import Engine
from permtui.support.progress import Progress
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.listing import ListingDialog
from permtui.ui.view import ExplorerView


class Offer(NamedTuple):
    """One permission of a template, and what the subject has for it now."""

    entry: Entry
    plugin: str
    text: str
    now: bool | str | None


class TemplateDialog(ListingDialog[Offer]):
    def __init__(self, view: ExplorerView, subject: str, role: str) -> None:
        super().__init__(view, f"Copy the role {role} to {name_of(view.workspace.data, subject)}", self._listing)
        self._subject, self._template = subject, f"role-template:{role}"
        self._dropped: set[Entry] = set()

    def choices(self, item: Offer | None) -> Sequence[Choice]:
        if item is None:
            return []
        offers, is_dropped = self.table.items, item.entry in self._dropped
        others = {offer.entry for offer in offers if offer.plugin != item.plugin}
        only = Choice("p", f"only {item.plugin}", partial(self._drop, others))
        return [
            Choice("Enter", f"copy {len(offers) - len(self._dropped):,}", self._copy),
            Choice("unset", "keep" if is_dropped else "drop", partial(self._drop, self._dropped ^ {item.entry})),
            *(
                [only if self._dropped != others else Choice("p", "all plugins", partial(self._drop, set()))]
                * bool(others)
            ),
        ]

    def _listing(self, engine: Engine, _: Progress) -> Listing[Offer]:
        data, record = engine.data, engine.data.record(self._subject)
        role = data.record(self._template)
        described = {one.stem.lower(): one for one in data.descriptions if role.identifier in one.roles}
        offers = [
            Offer(entry, one.owner if one else "", one.text if one else "", engine.value(record, Topic(entry.key)))
            for entry in role.transient
            if entry.kind is Kind.PERMISSION
            for one in [described.get(entry.key)]
        ]
        columns: list[Column[Offer]] = [
            Column("will", self._will_cell, whole=True),
            Column("permission", lambda offer: f"{offer.entry.label} {offer.entry.conditions}".strip(), whole=True),
            Column("now", lambda offer: answer_word(offer.now), "dim"),
            Column("plugin", lambda offer: offer.plugin),
            Column("description", lambda offer: offer.text, "dim", rank=1),
        ]
        return Listing(
            sorted(offers, key=lambda offer: (offer.plugin, offer.entry.key)),
            columns,
            "permission",
            about=lambda offer: [say(offer.text)] if offer.text else [],
            identity=lambda offer: offer.entry,
        )

    def _will_cell(self, offer: Offer) -> Line:
        if offer.entry in self._dropped:
            return [("skip ", "dim")]
        return [("grant", "granted")] if offer.entry.value else [("deny ", "denied")]

    def _drop(self, dropped: set[Entry]) -> None:
        self._dropped = dropped
        self.reload()

    def _copy(self) -> None:
        kept = [offer.entry for offer in self.table.items if offer.entry not in self._dropped]
        if not kept:
            raise InputError("Every row is dropped, so there is nothing to copy.")
        editor = Editor(self._view.workspace.engine, self._subject, self._view.state.layer)
        self._view.stage(editor.copy_template(self._template, kept), self.action_close)
