"""LuckPerms' storage methods, with a row for each."""

from enum import Enum, auto
from typing import NamedTuple

from permtui.storage.documents.formats import FORMATS, Format


class Medium(Enum):
    """A medium is what a storage method keeps its data in."""

    FILES = auto()
    H2 = auto()
    SQLITE = auto()
    DATABASE_SERVER = auto()
    UNSUPPORTED = auto()
    OTHER = auto()


class Method(NamedTuple):
    medium: Medium
    places: tuple[str, ...] = ()
    """The names that its store may have in LuckPerms' folder. The server uses the first that exists."""
    form: Format | None = None
    is_combined: bool = False
    messaging_service: str = ""
    """The service by which servers tell each other of changes through this very database."""
    label: str = ""
    """What a message calls a store that permtui cannot open."""


METHODS = {
    "h2": Method(Medium.H2, ("luckperms-h2-v2.mv.db", "luckperms-h2.mv.db")),
    "sqlite": Method(Medium.SQLITE, ("luckperms-sqlite.db",)),
    "mariadb": Method(Medium.DATABASE_SERVER, messaging_service="sql"),
    "mysql": Method(Medium.DATABASE_SERVER, messaging_service="sql"),
    "postgresql": Method(Medium.DATABASE_SERVER, messaging_service="postgresql"),
    "mongodb": Method(Medium.UNSUPPORTED, label="MongoDB"),
    "rest": Method(Medium.UNSUPPORTED, label="a REST service"),
    "custom": Method(Medium.UNSUPPORTED, label="a custom store"),
    **{name: Method(Medium.FILES, (f"{name}-storage",), form) for name, form in FORMATS.items()},
    **{f"{name}-combined": Method(Medium.FILES, (f"{name}-storage",), form, True) for name, form in FORMATS.items()},
}
"""By the name that the config gives. The first is LuckPerms' default."""
DATABASE_FILES = {place: name for name, method in METHODS.items() if not method.form for place in method.places}


class Methods(NamedTuple):
    """These are the names of the storage methods in use, one for each kind of data."""

    user: str
    group: str
    track: str
    uuid: str
    log: str

    @classmethod
    def all(cls, method: str) -> "Methods":
        return cls(method, method, method, method, method)


def method_named(name: str) -> Method:
    """Return the method's row. An export, a URL and sponge-data are no methods of LuckPerms, and get an empty one."""
    return METHODS.get(name, Method(Medium.OTHER))


def share_a_place(one: str, other: str) -> bool:
    """Return whether two methods use the same file or folder, as `yaml` and `yaml-combined` do."""
    places = method_named(one).places
    return bool(places) and places == method_named(other).places
