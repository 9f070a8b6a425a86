"""Unsaved edits and past saves are kept by the store that they belong to, and carry its name."""

import glob
from collections.abc import Iterable, Mapping
from pathlib import Path

from permtui.model.changes import Change
from permtui.model.subjects import collection_of
from permtui.storage.source import Source
from permtui.workspace.folders import state_folder_for


class StoreFolders:
    def __init__(self, source: Source, state: Path | None) -> None:
        self.stores = source.stores()
        """Those that the data on show was read from."""
        self.shared = state or state_folder_for(source.identity)
        """For all the stores of one data folder or URL. Format 1 lies here."""
        self._identity = source.identity
        self._within = state

    def of(self, store: str) -> Path:
        return self.shared if store == self._identity else state_folder_for(store, self._within)

    @property
    def unsaved(self) -> Path:
        """Return the folder that this store's unsaved edits are written to."""
        return self.of(self.stores.group) / "unsaved"

    def all(self) -> list[Path]:
        user, group, track, other, _ = self.stores
        return list(dict.fromkeys([self.shared, *map(self.of, (group, user, track, other))]))

    def has_unsettled_saves(self) -> bool:
        """Return whether the history has a save that is not known to have been made."""
        return any(glob.glob("history/*.pending", root_dir=folder) for folder in self.all())

    def is_shared(self, folder: Path) -> bool:
        """Return whether a file that names no store may, in this folder, be another store's."""
        return folder == self.shared and self.stores.group != self._identity

    def names(self, changes: Iterable[Change]) -> dict[str, str]:
        """Return the store of each collection that the changes touch."""
        return {kind: self.stores.holding(kind) for kind in {collection_of(change.subject) for change in changes}}

    def are_open(self, names: Mapping[str, str]) -> bool:
        return all(self.stores.holding(kind) == store for kind, store in names.items())
