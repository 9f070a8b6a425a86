"""The line by which Essentials logs a refusal. It is translated, so each wording is read from the server's own copy."""

import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from permtui.model import limits
from permtui.model.errors import DataError
from permtui.storage.file_cache import read_bytes
from permtui.storage.server.properties import parse_properties
from permtui.support.pacing import paced

_CODES = re.compile(r"\x1b\[[0-9;]*[A-Za-z]|[§\x7f](?:#[0-9a-fA-F]{6}|[0-9a-fk-orxA-FK-ORX])")


def without_colours(text: str) -> str:
    return _CODES.sub("", text) if "\x1b" in text or "§" in text or "\x7f" in text else text


NAME_MARK = "{0}"
IN_ENGLISH = f"{NAME_MARK} was denied access to command."

_KEY = "deniedAccessCommand"
_LINE = re.compile(rb"\n%s[ \t]*[=:][^\r\n]{1,2000}" % _KEY.encode())
_MESSAGES = re.compile(r"messages(?:_\w+)?\.properties")
_MOST_LANGUAGES = 100
_SHORTEST_WORDING = 5
"""A message that is little more than the name would match too much."""


def refusal_wordings(server: Path | None) -> list[str]:
    """Return the message in every language, since no file shows which one Java has picked."""
    wordings = [IN_ENGLISH]
    for content in paced(_message_files(server / "plugins"), 1) if server else ():
        with suppress(DataError):
            if line := _LINE.search(b"\n" + content):
                text = parse_properties(line[0]).text(_KEY).replace("''", "'")
                wordings.append(without_colours(re.sub(r"</?[\w#:]+>|&[0-9a-fk-or]", "", text)).lstrip("§").strip())
    return [one for one in wordings if one.count(NAME_MARK) == 1 and len(one) >= len(NAME_MARK) + _SHORTEST_WORDING]


def _message_files(plugins: Path) -> Iterator[bytes]:
    """Yield Essentials' message files. A jar that cannot be read is reported with its permissions."""
    for folder in (plugins / "Essentials", plugins / "Essentials" / "messages"):
        for path in sorted(folder.glob("messages*.properties"))[:_MOST_LANGUAGES]:
            with suppress(DataError):
                yield read_bytes(path) or b""
    for path in sorted(path for path in plugins.glob("*.jar") if "essentials" in path.name.lower() and path.is_file()):
        failures = (OSError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError)
        with suppress(*failures), zipfile.ZipFile(path) as jar:
            members = [member for member in jar.infolist() if _MESSAGES.fullmatch(member.filename)]
            for member in members[:_MOST_LANGUAGES]:
                if member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    with jar.open(member) as stream:
                        yield stream.read(limits.UNPACKED_JAR_MEMBER_BYTES)
