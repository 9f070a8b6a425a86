"""From a server's config, or a URL, to a way of connecting."""

import importlib
import os
import re
import sqlite3
from collections.abc import Mapping
from pathlib import Path
from typing import Any
from urllib.parse import quote, urlsplit

from sqlalchemy import URL, Engine, QueuePool, create_engine

from permtui.model.errors import DataError
from permtui.storage.file_cache import read_bytes
from permtui.storage.luckperms.config import Config
from permtui.support.secrets import split_url

PASSWORD_VARIABLE = "PERMTUI_DB_PASSWORD"
CONNECT_SECONDS = 5
_SCHEMES = {"mariadb": "mariadb", "mysql": "mysql", "postgresql": "postgresql", "postgres": "postgresql"}
_DRIVERS = {"mariadb": ("pymysql", "mysql"), "mysql": ("pymysql", "mysql"), "postgresql": ("psycopg", "postgres")}
_PREFIX_KEYS = ("table-prefix", "table_prefix", "prefix")


def url_of_config(method: str, config: Config) -> URL:
    address, database, username = (config.text(f"data.{k}") for k in ("address", "database", "username"))
    try:
        parts = urlsplit(f"//{address.strip()}")
        host, port = parts.hostname, parts.port
    except ValueError:
        host = port = None
    if not host:
        source = config.sources.get("data.address", "the config")
        raise DataError(f'The server stores in {method}, but "data.address" in {source} is not a host, or host:port.')
    password = config.text("data.password")
    name, _, query = database.partition("?")
    properties = dict(pair.partition("=")[::2] for pair in query.split("&") if pair)
    properties |= config.texts("data.pool-settings.properties") | {"table-prefix": config.table_prefix()}
    return URL.create(method, username, password, host, port, name, properties)


def parse_url(text: str) -> URL:
    try:
        url = split_url(text)
    except ValueError:
        raise DataError("The database URL is not valid. Its form is mariadb://user@host:port/database.") from None
    method = _SCHEMES.get(url.scheme.partition("+")[0])
    if method is None:
        raise DataError(f"permtui opens mariadb://, mysql://, postgresql:// and sqlite:/// URLs, not {url.scheme}://.")
    given = {key.lower(): value for key, value in url.query.items()}  # JDBC puts the account in the query
    password = url.password or given.get("password") or os.environ.get("LUCKPERMS_DATA_PASSWORD")
    return URL.create(method, url.user or given.get("user"), password, url.host or None, url.port, url.database, given)


def identity_of(url: URL) -> str:
    """Return a name that is the same for every URL of one store.

    MariaDB and MySQL are one family, and a port that is left out is the usual one.
    """
    family, port = ("postgresql", 5432) if url.drivername == "postgresql" else ("mysql", 3306)
    host = (url.host or "localhost").lower()
    host = "localhost" if host in ("127.0.0.1", "::1") else host
    schema = _properties(url).get("currentschema", "public") if family == "postgresql" else "public"
    within = "" if schema == "public" else f"{schema}."
    return f"{family}://{host}:{url.port or port}/{url.database}#{within}{prefix_of(url)}"


def prefix_of(url: URL) -> str:
    properties = _properties(url)
    return next((properties[key] for key in _PREFIX_KEYS if key in properties), "luckperms_")


def password_of(url: URL) -> str:
    return os.environ.get(PASSWORD_VARIABLE) or url.password or ""


def secrets_of(url: URL) -> list[str]:
    """List what no message may show.

    With the colon mistyped, the password is part of the user's name, which a refused login quotes.
    """
    user = url.username or ""
    may_hold_password = not url.password and not re.fullmatch(r"[\w.-]*", user)
    return [secret for secret in (user if may_hold_password else "", password_of(url)) if secret]


def install_advice(extra: str) -> str:
    as_tool = f'If pipx or uv installed it, install "permtui[{extra}] @ git+URL" in its place.'
    return f'{as_tool} In a checkout, with the pip that installed it, run: pip install ".[{extra}]"'


def server_engine(url: URL, server: Path) -> Engine:
    """Make the engine for a database server.

    `server` is the folder that a relative path in the properties starts at.
    """
    method, properties = url.drivername, _properties(url)
    driver, extra = _DRIVERS[method]
    try:
        importlib.import_module(driver)
    except ImportError:
        cause = f"Opening {method} takes the {driver} driver, the extra permtui[{extra}]."
        raise DataError(f"{cause} {install_advice(extra)}") from None
    if method == "postgresql":
        arguments = _postgres_arguments(properties, server)
    else:
        arguments = _mysql_arguments(properties, method, server, password_of(url))
    dialect = "postgresql" if method == "postgresql" else "mysql"
    target = url.set(f"{dialect}+{driver}", password=password_of(url), query={})
    return create_engine(target, connect_args=arguments, pool_pre_ping=True, hide_parameters=True)


def sqlite_engine(path: Path) -> Engine:
    def connect() -> sqlite3.Connection:
        # Never `rwc`, which would make an empty database of a missing one. Transactions are begun by hand.
        address = f"file:{quote(str(path))}?mode={'rw' if os.access(path, os.W_OK) else 'ro'}"
        return sqlite3.connect(address, uri=True, timeout=30, isolation_level=None, check_same_thread=False)

    return create_engine("sqlite://", creator=connect, poolclass=QueuePool, hide_parameters=True)


def _properties(url: URL) -> dict[str, str]:
    return {key.lower(): values[-1] for key, values in url.normalized_query.items()}


def _postgres_arguments(properties: Mapping[str, str], server: Path) -> dict[str, Any]:
    from permtui.storage.luckperms.sql.tls import postgres_tls  # SQLite should not pay for importing ssl

    arguments = postgres_tls(properties, server)
    if schema := properties.get("currentschema"):
        arguments["options"] = "-csearch_path=" + schema.replace("\\", "\\\\").replace(" ", "\\ ")
    timeouts = {"connect_timeout": CONNECT_SECONDS, "tcp_user_timeout": 30_000, "keepalives_idle": 15}
    return {**arguments, **timeouts, "application_name": "permtui", "client_encoding": "utf8"}


def _mysql_arguments(properties: Mapping[str, str], method: str, server: Path, password: str) -> dict[str, Any]:
    from permtui.storage.luckperms.sql.tls import mysql_tls

    arguments: dict[str, Any] = {"charset": "utf8mb4", "connect_timeout": CONNECT_SECONDS, "read_timeout": 90}
    arguments["password"] = password.encode(errors="surrogateescape")  # PyMySQL would send Latin-1, and Java UTF-8
    if named := properties.get("serverrsapublickeyfile"):
        key = named.encode() if named.lstrip().startswith("-----") else read_bytes(server / named)
        if not key:
            raise DataError(f"serverRSAPublicKeyFile names {server / named}, which does not exist.")
        arguments["server_public_key"] = key
    return arguments | mysql_tls(properties, method, server)
