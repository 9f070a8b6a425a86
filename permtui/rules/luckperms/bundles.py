"""The stages that read what plugins declare: children and defaults.

A bundle is a declared permission with children. Given
`staff: {kits: true}` and `kits: {kit.daily: true, kit.pvp: false}`:
    above("kit.pvp")       kits, staff                            the only keys worth looking up
    below staff = true     kits ✓, kit.daily ✓, kit.pvp ✗         worked out once for each bundle and value
    below staff = false    kits ✗, kit.daily ✗, kit.pvp ✓
"""

from collections.abc import Mapping
from functools import cached_property

from permtui.model.descriptions import Declaration
from permtui.rules.explanation import Stage
from permtui.rules.holdings import Decision
from permtui.rules.luckperms.handed_out import RegisteredNodes
from permtui.rules.luckperms.merged import Merged
from permtui.rules.luckperms.stages import settled

_MOST_REMEMBERED = 500_000


class Bundles:
    """This resolves the declared permissions' children and defaults."""

    def __init__(self, declarations: Mapping[str, Declaration], registered: RegisteredNodes | None = None) -> None:
        self._registered = registered
        self._declarations = declarations
        self._above: dict[str, list[str]] = {}
        self._below: dict[tuple[str, bool], dict[str, tuple[bool, str]]] = {}
        self._remembered = 0

    def children(self, nodes: Merged, permission: str) -> Decision | None:
        """Find a held key whose declared children reach the permission. A false one inverts them."""
        rivals = []
        for bundle in self.above(permission):
            if held := nodes.get(bundle):
                value, path = self._descent(bundle, held.entry.value, permission)
                rivals.append(Decision(value, Stage.CHILDREN, held, bundle, path))
        return settled(rivals)

    def declared_default(self, permission: str, operator: bool) -> Decision | None:
        """Decide by the permission's own default, then by that of a bundle above it.

        Otherwise a declared one is false.
        """
        own = self._own(permission)
        if own and own.holds_for(operator):
            return Decision(True, Stage.DECLARED, key=permission, declaration=own)
        rivals = []
        for bundle in self.above(permission):
            if (declared := self._own(bundle)) and declared.holds_for(operator):
                value, path = self._descent(bundle, True, permission)
                rivals.append(Decision(value, Stage.DECLARED, None, bundle, path, declared))
        return settled(rivals) or self.negation(permission, operator)

    def negation(self, permission: str, operator: bool) -> Decision | None:
        own = self._own(permission)
        if own is None or own.holds_for(operator):
            return None
        return Decision(False, Stage.DECLARED, key=permission, declaration=own)

    def _own(self, permission: str) -> Declaration | None:
        return self._declarations.get(permission) or (self._registered.get(permission) if self._registered else None)

    def above(self, permission: str) -> list[str]:
        """Return every declared permission that has this one among its descendants, nearest first."""
        if not self._parents_of(permission):
            return []
        if permission not in self._above:
            found, seen = [permission], {permission}
            for key in found:
                new = [parent for parent in self._parents_of(key) if parent not in seen]
                seen.update(new)
                found += new
            self._above[permission] = found[1:]
        return self._above[permission]

    def _descent(self, bundle: str, value: bool, permission: str) -> tuple[bool, tuple[str, ...]]:
        below = self._below.get((bundle, value)) or self._resolve(bundle, value)
        path = [permission]
        while path[-1] != bundle:
            path.append(below[path[-1]][1])
        return below[permission][0], tuple(reversed(path))

    def _resolve(self, bundle: str, value: bool) -> dict[str, tuple[bool, str]]:
        """Return each descendant's value and the parent that it was reached from: depth first, each once."""
        below: dict[str, tuple[bool, str]] = {}
        stack = [(bundle, value, "")]
        while stack:
            key, granted, parent = stack.pop()
            if key not in below:
                below[key] = (granted, parent)
                children = self._children_of(key)
                stack += ((child, stated == granted, key) for child, stated in reversed(list(children.items())))
        if self._remembered > _MOST_REMEMBERED:
            self._below.clear()
            self._remembered = 0
        self._remembered += len(below)
        self._below[bundle, value] = below
        return below

    def _children_of(self, key: str) -> Mapping[str, bool]:
        declared = self._declarations[key].children if key in self._declarations else {}
        added = self._registered.children_of(key) if self._registered else ()
        return {**declared, **dict.fromkeys(added, True)} if added else declared

    def _parents_of(self, key: str) -> list[str]:
        return [*self._parents.get(key, ()), *(self._registered.parents_of(key) if self._registered else ())]

    @cached_property
    def _parents(self) -> dict[str, list[str]]:
        parents: dict[str, list[str]] = {}
        for declaration in self._declarations.values():
            for child in declaration.children:
                parents.setdefault(child, []).append(declaration.key)
        return parents
