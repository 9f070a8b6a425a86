"""Past saves, so that the last can be taken back."""

import base64
import os
import time
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from permtui.model.changes import Change
from permtui.model.errors import SaveError
from permtui.storage.source import Backup
from permtui.workspace import codec
from permtui.workspace.folders import write_privately

KEPT_SAVES = 200


class PastSave(NamedTuple):
    path: Path
    time: int
    changes: list[Change]
    backups: dict[str, Backup]

    @property
    def certain(self) -> bool:
        """False if its process ended mid-save, so that it may never have been made."""
        return self.path.suffix == ".json"


class History:
    def __init__(self, folder: Path) -> None:
        self._folder = folder

    @contextmanager
    def recording(self, changes: Sequence[Change], backups: Mapping[str, Backup]) -> Iterator[None]:
        """Written before the save is, so that there is never a save that cannot be undone."""
        path = self._folder / f"{time.time_ns()}-{os.getpid()}.pending"
        files = {
            name: {"before": _packed(backup.before), "after": backup.digest_after} for name, backup in backups.items()
        }
        try:
            write_privately(path, codec.dump(changes, time=int(time.time()), files=files))
        except OSError as error:
            raise SaveError(
                f"The history in {self._folder} cannot be written: {error.strerror}. Nothing was saved."
            ) from None
        yield
        with suppress(OSError):
            path.rename(path.with_suffix(".json"))
            for old in self._paths()[KEPT_SAVES:]:
                old.unlink()

    def newest_first(self) -> Iterator[PastSave]:
        for path in self._paths():
            changes, document = codec.load(path)
            try:
                files = document["files"].items()
                backups = {name: Backup(_unpacked(file["before"]), file["after"]) for name, file in files}
                past = PastSave(path, int(document["time"]), changes, backups)
            except (ValueError, KeyError, TypeError, AttributeError, zlib.error):
                raise codec.damaged(path) from None
            yield past

    def forget(self, past: PastSave) -> None:
        with suppress(OSError):
            past.path.unlink()

    def _paths(self) -> list[Path]:
        return sorted((p for p in self._folder.glob("[0-9]*") if p.suffix in (".json", ".pending")), reverse=True)


def _packed(content: bytes | None) -> str | None:
    return None if content is None else base64.b64encode(zlib.compress(content, 1)).decode()


def _unpacked(text: str | None) -> bytes | None:
    return None if text is None else zlib.decompress(base64.b64decode(text))
