"""Keeping a database's password out of messages and file names, even when its URL is mistyped."""

import re
from typing import NamedTuple
from urllib.parse import parse_qsl, unquote

_PASSWORDS = (
    r"((?::/+|//)[^\s:/@]*:).*(?=@)",  # mysql://user:PASSWORD@host, with any number of slashes
    r"((?<![^\s/('\"=])[^\s:/@]{1,200}:)(?!/)\S+(?=@[\w\[])",  # user:PASSWORD@host
    r"(:/+[^\s:/@\[]+:)(?!\d+(?![^\s/?;.,:)'\"])|\*\*\*|port\b)[^\s/]+",  # mysql://user:PASSWORD/database
    r"(?i)([?&;/](?:password|passwd|pwd)=)\S+",
)
"""They are compiled at the first message, as most runs have none."""
_QUERY = re.compile(r"\?(?=[\w.-]+=)")
_ADDRESS = re.compile(r"(?:([\w.-]*)|\[([0-9A-Fa-f:.]+)\])(?::(\d{1,5}))?(?:/([^/:;&=?@]*)/?)?\??")


class UrlParts(NamedTuple):
    scheme: str
    user: str
    password: str
    host: str
    port: int | None
    database: str
    query: dict[str, str]


def without_password(text: str) -> str:
    for pattern in _PASSWORDS:
        text = re.sub(pattern, r"\1***", text)
    return text


def split_url(url: str) -> UrlParts:
    """Split a database URL into its parts.

    A password may hold any character unescaped, so the address is what follows the last `@`. Raises ValueError.
    """
    scheme, _, rest = url.partition("://")
    rest, *query = _QUERY.split(rest, 1)
    account, _, place = rest.rpartition("@")
    address = _ADDRESS.fullmatch(place)
    if address is None or int(address[3] or 0) > 65_535:
        raise ValueError("not a database URL")
    user, _, password = map(unquote, account.partition(":"))
    host, port = address[1] or address[2] or "", int(address[3]) if address[3] else None
    properties = dict(parse_qsl("".join(query), keep_blank_values=True))
    return UrlParts(scheme.lower(), user, password, host, port, unquote(address[4] or ""), properties)


def address_of(url: str) -> str:
    """Return the URL without its account and its query. Raises ValueError."""
    split_url(url)
    scheme, _, rest = url.partition("://")
    return f"{scheme.lower()}://{_QUERY.split(rest, 1)[0].rpartition('@')[2].rstrip('?')}"
