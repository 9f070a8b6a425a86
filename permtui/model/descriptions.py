"""What plugins say about their permissions."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from permtui.model.plugins import Plugin

_TEMPLATE = re.compile(r"<[^<>.]*>")


@dataclass(frozen=True, slots=True)
class Description:
    """A description says what a permission is for. Its id may hold template parts, as in `warp.to.<World>`."""

    id: str
    text: str = ""
    owner: str = ""
    roles: Mapping[str, bool] = field(default_factory=dict)
    file: str = ""
    line: int = 0
    built_in: bool = False
    """Whether the server or LuckPerms brings it, rather than a file."""
    default: bool | None = None
    """The value that it gives the service's default subject, and so everyone whom nothing else answers for."""

    @property
    def stem(self) -> str:
        """Return the id up to its first template part: the node that covers all that it describes."""
        template = _TEMPLATE.search(self.id)
        return self.id[: max(0, self.id.rfind(".", 0, template.start()))] if template else self.id


@dataclass(frozen=True, slots=True)
class Declaration:
    """A declaration is a permission as a Bukkit plugin registers it. Unlike a description, it changes answers."""

    key: str
    default: str
    """`true`, `false`, `op` or `not op`."""
    children: Mapping[str, bool]
    owner: str = ""
    file: str = field(default="", compare=False)
    line: int = field(default=0, compare=False)

    def holds_for(self, operator: bool) -> bool:
        return self.default in ("true", "op" if operator else "not op")


class Descriptions:
    """This finds descriptions by the permission that they describe. A later one replaces one of the same id."""

    def __init__(self, descriptions: Iterable[Description] = (), plugins: Iterable[Plugin] = ()) -> None:
        self.plugins = tuple(plugins)
        """The plugins of permtui's own format, each with its file in place of a jar."""
        self._by_id = {description.id.lower(): description for description in descriptions}
        templates = [key for key in self._by_id if _TEMPLATE.search(key)]
        self._templates = sorted(templates, key=lambda key: len(_TEMPLATE.findall(key)))

    def __iter__(self) -> Iterator[Description]:
        return iter(self._by_id.values())

    def assigned_to(self, role: str) -> dict[str, dict[str, bool]]:
        """Return each plugin's part of a role template."""
        by_owner: dict[str, dict[str, bool]] = {}
        for description in self:
            if role in description.roles and description.stem:
                by_owner.setdefault(description.owner, {})[description.stem.lower()] = description.roles[role]
        return by_owner

    def find(self, permission: str) -> Description | None:
        """Return the description of that very id, else the one with the fewest template parts that fits."""
        permission = permission.lower()
        if permission in self._by_id:
            return self._by_id[permission]
        parts = permission.split(".")
        for template in self._templates:
            wanted = template.split(".")
            if len(wanted) == len(parts) and all(map(_fits, wanted, parts)):
                return self._by_id[template]
        return None


def _fits(template_part: str, part: str) -> bool:
    fixed = _TEMPLATE.split(template_part)
    if len(fixed) == 1:
        return template_part == part
    return part.startswith(fixed[0]) and part.endswith(fixed[-1]) and len(part) > sum(map(len, fixed))
