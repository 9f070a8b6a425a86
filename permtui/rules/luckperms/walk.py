"""Which nodes apply, and the walk through a holder's groups."""

from collections.abc import Sequence
from functools import cached_property, partial

from permtui.model.contexts import Pair, keys_of
from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, Kind, parent_entry
from permtui.model.settings import Flag
from permtui.model.subjects import DEFAULT_GROUP, SERVICE_DEFAULTS, Record, identifier_of
from permtui.rules.explanation import Fate
from permtui.rules.holdings import Held, Holdings, Situation, Visit
from permtui.rules.luckperms.handed_out import attached_to_everyone
from permtui.rules.luckperms.merged import Merged
from permtui.rules.luckperms.order import context_rank, in_order
from permtui.rules.ruleset import RuleSet
from permtui.rules.traversal import Branches, breadth_first, depth_first

_NODE_FLAGS = (("server", Flag.INCLUDE_GLOBAL), ("world", Flag.INCLUDE_GLOBAL_WORLD))
_PARENT_FLAGS = (("server", Flag.GLOBAL_GROUPS), ("world", Flag.GLOBAL_WORLD_GROUPS))
_IMPLIED_PARENT = parent_entry(DEFAULT_GROUP)
_MOST_USERS = 20_000
_MOST_MERGED_HOLDERS = 400_000


class LuckPermsWalk(RuleSet):
    def __init__(self, data: Dataset, now: float, holdings: dict[str, Holdings]) -> None:
        super().__init__(data, now, holdings)
        self.settings = settings = data.settings
        self.every_value = settings.satisfy_mode == "all-values-per-key"
        self.flags = {flag for flag in Flag if settings.on(flag)}
        self.on_sponge = settings.platform.traits.default_subjects
        self._node_needs = [(key, flag) for key, flag in _NODE_FLAGS if flag not in self.flags]
        self._parent_needs = [(key, flag) for key, flag in _PARENT_FLAGS if flag not in self.flags]
        self._weights: dict[str, int | None] = {}
        self._parents: dict[tuple[str, frozenset[Pair]], list[Holdings]] = {}
        self._branches = Branches(post_order=settings.traversal == "depth-first-post-order")
        self._merges: dict[str, Merged] = {}
        self._merged_holders = 0
        self._users: dict[str, tuple[Record, Record]] = {}

    def walk(self, record: Record, situation: Situation) -> list[Visit]:
        """Return the subject and its groups in the order that LuckPerms asks them."""
        root = self.holdings(self.as_loaded(record))
        if record.id.startswith("user:"):
            parents = tuple([held.entry.key for held in root.parents if self.applies(held, situation)])
            key = (parents, root.record.primary_group, situation.active)
            return self._shared_walk(root, key, partial(self._traverse, root, situation))
        return self._shared_walk(root, (record.id, situation.active), partial(self._traverse, root, situation))

    def merged(self, record: Record, situation: Situation) -> Merged:
        """Return the nodes along the subject's walk. The last result is cached, since questions come in runs."""
        nodes = self._merges.get(record.id)
        if nodes is None or nodes.record is not record or nodes.situation is not situation:
            shorthand = Flag.SHORTHAND in self.flags and not self.is_sponge_subject(record)
            applies = self._is_merged if self._parent_needs else self.applies
            nodes = Merged(record, self.walk(record, situation), applies, situation, shorthand)
            self._merged_holders += len(nodes.visits)
            if self._merged_holders > _MOST_MERGED_HOLDERS:
                self.forget_walks()
            self._merges[record.id] = nodes
        return nodes

    def chain(self, record: Record, situation: Situation) -> list[Visit]:
        walk = self.merged(record, situation).visits
        if not self.on_sponge:
            return walk
        visits = {visit.holdings.record.id: visit for visit in walk}
        for defaults in self.default_subjects(record):
            for visit in self.walk(defaults, situation):
                visits.setdefault(visit.holdings.record.id, visit)
        return list(visits.values())

    def forget_walks(self) -> None:
        super().forget_walks()
        self._merges.clear()
        self._users.clear()
        self._merged_holders = 0

    def default_subjects(self, record: Record) -> list[Record]:
        if not self.on_sponge or record.collection == "defaults":
            return []
        return [self.data.record(f"defaults:{record.collection}"), self.data.record(SERVICE_DEFAULTS)]

    def is_sponge_subject(self, record: Record) -> bool:
        """Return whether it is one of `sponge-data`'s, which LuckPerms resolves by simpler rules of their own."""
        return self.on_sponge and not record.id.startswith(("user:", "group:"))

    def as_loaded(self, record: Record) -> Record:
        if not record.id.startswith("user:"):
            return record
        cached = self._users.get(record.id)
        if cached is None or (cached[0] is not record and cached[1] is not record):
            if len(self._users) > _MOST_USERS:
                self._users.clear()
            cached = self._users[record.id] = (record, self._with_attached(self._with_default_group(record)))
        return cached[1]

    def applies(self, held: Held, situation: Situation) -> bool:
        entry = held.entry
        if entry.dropped or ((self._node_needs or self._parent_needs) and self._excluding(held)):
            return False
        return not (entry.contexts or entry.expiry) or super().applies(held, situation)

    def _is_merged(self, held: Held, situation: Situation) -> bool:
        """Return whether the entry counts as a node.

        Unlike in `applies`, a parent that is not followed may still do so.
        """
        if self._parent_needs and held.entry.kind is Kind.PARENT and not held.entry.dropped:
            keys = keys_of(held.entry.contexts)
            if all(key in keys for key, _ in self._node_needs):
                return super().applies(held, situation)
        return self.applies(held, situation)

    def obstacle(self, held: Held, situation: Situation) -> tuple[Fate, str] | None:
        if held.entry.dropped:
            return Fate.IGNORED, "dropped as the server loads it"
        if found := super().obstacle(held, situation):
            return found
        flag = self._excluding(held)
        return (Fate.EXCLUDED, f"off: {flag} is false") if flag else None

    def parent(self, held: Held) -> Record | None:
        parent = super().parent(held)
        if parent and self.is_sponge_subject(held.record) and not self.is_sponge_subject(parent):
            return None
        return parent

    def parents(self, holdings: Holdings, situation: Situation) -> list[Holdings]:
        record = holdings.record
        parents = self._parents.get((record.id, situation.active))
        if parents is None:
            parents = super().parents(holdings, situation)
            if len(parents) > 1:
                parents.sort(key=lambda parent: self._rank(parent.record, record))
            if len(self._parents) > _MOST_USERS:
                self._parents.clear()
            if not record.id.startswith("user:"):
                self._parents[record.id, situation.active] = parents
        return parents

    def weight(self, record: Record) -> int | None:
        if not record.id.startswith("group:"):
            return None
        if record.id not in self._weights:
            weight = super().weight(record)
            self._weights[record.id] = self.settings.group_weights.get(record.identifier) if weight is None else weight
        return self._weights[record.id]

    def primary_group(self, record: Record, situation: Situation) -> str:
        groups = self.primary_candidates(record, situation)
        return groups[0].identifier if groups else self.as_loaded(record).primary_group

    def primary_candidates(self, record: Record, situation: Situation) -> list[Record]:
        """Return the groups that `primary-group-calculation` picks the first of. With none, the stored one counts."""
        user = self.as_loaded(record)
        if self.settings.primary_group_mode == "parents-by-weight":
            links = [held for held in self.holdings(user).parents if self.applies(held, situation)]
            return sorted(filter(None, map(self.parent, links)), key=lambda group: -(self.weight(group) or 0))
        if self.settings.primary_group_mode == "all-parents-by-weight":
            groups = [visit.holdings.record for visit in self.walk(user, situation) if visit.depth]
            return sorted(groups, key=lambda group: self._rank(group, user))
        return []

    def _traverse(self, root: Holdings, situation: Situation) -> list[Visit]:
        parents_of = partial(self.parents, situation=situation)
        if self.is_sponge_subject(root.record):
            return depth_first(root, parents_of, set())
        if self.settings.traversal == "breadth-first":
            visits = breadth_first(root, parents_of)
        else:
            visits = self._branches.walk(root, parents_of, situation.active)
        if Flag.POST_SORT in self.flags:
            visits.sort(key=lambda visit: self._rank(visit.holdings.record, root.record))
        return visits

    def _rank(self, holder: Record, child: Record) -> tuple[bool, int, bool]:
        """Return the sort key of a holder: a user first, then heavier groups, then the child's stored primary group."""
        is_primary = holder.id == f"group:{child.primary_group}"
        return not holder.id.startswith("user:"), -(self.weight(holder) or 0), not is_primary

    @cached_property
    def _attached(self) -> tuple[Entry, ...]:
        return attached_to_everyone(self.data.plugins) if Flag.ATTACHMENTS in self.flags else ()

    def _with_attached(self, user: Record) -> Record:
        if not self._attached or self._attached[0] in user.transient:
            return user
        return user._replace(transient=(*user.transient, *self._attached))

    def _with_default_group(self, user: Record) -> Record:
        """Return the user as LuckPerms loads them: with a primary group, and in `default` if in no other."""
        stored = [
            entry
            for entry in user.persistent
            if entry.kind is Kind.PARENT and entry.value and not (entry.contexts or entry.dropped)
            if not (entry.expiry and self.has_expired(entry))
        ]
        primary = user.primary_group
        if stored and not primary and not self.data.origin.is_luckperms:
            # permtui's own format has no primary group, and that must not read as a user who lacks one.
            return user
        if stored and self.settings.primary_group_mode == "stored":
            groups = [identifier_of(entry.key) for entry in in_order(stored)]
            primary = primary if primary in groups else groups[0]
        if primary and stored:
            return user if primary == user.primary_group else user._replace(primary_group=primary)
        if any(entry.meaning == _IMPLIED_PARENT.meaning for entry in stored):
            return user._replace(primary_group="default")
        kept = [entry for entry in user.persistent if entry.slot != _IMPLIED_PARENT.slot]
        return user._replace(primary_group="default", persistent=(*kept, _IMPLIED_PARENT))

    def _excluding(self, held: Held) -> Flag | None:
        """Return the setting that keeps an entry without a server or a world from counting, if any does."""
        entry = held.entry
        if self.is_sponge_subject(held.record):
            return None
        needs = self._parent_needs if entry.kind is Kind.PARENT and entry.value else self._node_needs
        keys = keys_of(entry.contexts)
        return next((flag for key, flag in needs if key not in keys), None)

    def _in_order(self, entries: Sequence[Entry], holder: str) -> Sequence[Entry]:
        if holder.startswith(("user:", "group:")):
            return in_order(entries)
        return sorted(entries, key=lambda entry: context_rank(entry.contexts), reverse=True)
