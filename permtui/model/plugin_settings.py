"""The values in a plugin's own files, each with its line."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from permtui.model.problems import Place, Problem

_OFF = ("", "false", "no", "off", "0", "0.0")


@dataclass(frozen=True, slots=True, repr=False)  # a config may hold passwords
class Setting:
    """A setting is a value in a config, or the whole file. One that is not there has line 0, and nothing in it."""

    place: Place = field(default_factory=Place)
    key: str = ""
    """The last part of its path, as written."""
    text: str | None = None
    """The value, unless it is a list or a map."""
    items: tuple["Setting", ...] = ()
    children: Mapping[str, "Setting"] = field(default_factory=dict)
    fault: Problem | None = None
    """Why the file cannot be read. Every setting that is taken from it carries this."""
    comment: str = ""
    """The comment on the line above its key."""

    @staticmethod
    def means_on(text: str) -> bool:
        return text.lower() not in _OFF

    @property
    def is_set(self) -> bool:
        return self.place.line > 0

    @property
    def values(self) -> tuple["Setting", ...]:
        """Return a list's plain items. A lone value counts as a list of one."""
        return tuple(item for item in self.items or (self,) if item.text is not None)

    @property
    def texts(self) -> list[str]:
        return [item.text for item in self.values if item.text]

    def get(self, path: str) -> "Setting":
        """Return the setting at a dotted path, such as `world.enforce-access`."""
        return next(self.find(path), None) or Setting(Place(self.place.file), path, fault=self.fault)

    def find(self, path: str) -> Iterator["Setting"]:
        """Yield every setting at a dotted path, in which `*` stands for any key or item."""
        first, _, rest = path.partition(".")
        if not path:
            yield self
        elif path in self.children and path != "*":
            yield self.children[path]
        elif first == "*":
            yield from (found for child in (*self.children.values(), *self.items) for found in child.find(rest))
        elif first in self.children:
            yield from self.children[first].find(rest)

    def is_on(self, default: bool = False) -> bool:
        """Return False for false, zero and whatever is empty."""
        if not self.is_set:
            return default
        return bool(self.items or self.children) or self.means_on(self.text or "")

    def number(self, default: int = 0) -> int:
        try:
            return int(float(self.text or ""))
        except (ValueError, OverflowError):
            return default
