"""Finding Java, and an H2 driver that can be trusted."""

import base64
import hashlib
import os
import re
import shutil
from pathlib import Path
from typing import NamedTuple

from permtui.model.errors import DataError
from permtui.storage.file_cache import read_bytes
from permtui.storage.luckperms.snapshots import EXPORT_ROUTE

JAR_VARIABLE = "PERMTUI_H2_JAR"
OLD, NEW = "1.4.199", "2.1.214"
_CHECKSUMS = {OLD: "MSWhZ0O8a0z7thq7p4MgPx+2gjCqD9yXiY95b5ml1C4=", NEW: "1iPNwPYdIYz1SajQnxw5H/kQlhFrIuJHVHX85PvnK9A="}
_OWN_JARS = ("libs/h2-driver-{}.jar", "libs/h2-driver-legacy-{}.jar", "lib/h2_driver-{}.jar")
"""Where LuckPerms keeps its driver. Up to 5.0 the folder was lib/."""
_SYSTEM_JARS = Path("/usr/share/java")
_OLD_HEADER = re.compile(rb"H:2,[^\n]*\bformat:1,")


class Driver(NamedTuple):
    java: str
    jar: bytes
    """The checked bytes are the ones that run, whatever happens to the file in the meantime."""


def version_for(header: bytes) -> str:
    """The H2 that LuckPerms uses on a file that starts so. Its name may be anything, as a backup's is."""
    return OLD if _OLD_HEADER.match(header) else NEW


def find_driver(data_folder: Path, version: str) -> Driver:
    return Driver(_java(), _jar(data_folder, version))


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java") or (shutil.which("java", path=f"{home}/bin") if home else None)
    if java is None:
        raise DataError(f"Opening H2 takes Java, and there is no java on the PATH. {EXPORT_ROUTE}")
    return os.path.abspath(java)


def _jar(data_folder: Path, version: str) -> bytes:
    if named := os.environ.get(JAR_VARIABLE):
        if not (content := read_bytes(named)):
            raise DataError(f"{JAR_VARIABLE} names {named}, which does not exist. {EXPORT_ROUTE}")
        return content
    names = [name.format(version) for name in _OWN_JARS]
    for name in names:
        if content := read_bytes(data_folder / name):
            if base64.b64encode(hashlib.sha256(content).digest()).decode() == _CHECKSUMS[version]:
                return content
            raise _lacking(f"{name} does not have the checksum of H2 {version}, so permtui will not run it.")
    if content := read_bytes(_SYSTEM_JARS / f"h2-{version}.jar"):
        return content
    raise _lacking(f"Opening this takes H2 {version}, and there is no {names[0]}.")


def _lacking(cause: str) -> DataError:
    return DataError(f"{cause} Name one that you trust in {JAR_VARIABLE}. Or: {EXPORT_ROUTE}")
