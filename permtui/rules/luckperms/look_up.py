"""LuckPerms' look-up: the stages in their order, as in the table of docs/dev/precedence.md."""

from collections.abc import Sequence

from permtui.model.permissions import Topic, stems
from permtui.model.settings import Flag
from permtui.model.subjects import Record
from permtui.rules.explanation import Stage
from permtui.rules.holdings import Decision, Situation
from permtui.rules.luckperms import stages
from permtui.rules.luckperms.bundles import Bundles
from permtui.rules.luckperms.handed_out import RegisteredNodes
from permtui.rules.luckperms.stages import NodeStage
from permtui.rules.luckperms.walk import LuckPermsWalk

AUTO_OP = Topic("luckperms.autoop")
_SPONGE_SUBJECT_ORDER = (Stage.EXACT, Stage.PARENT_NODE, Stage.WILDCARD)
_OVERTURNABLE = (Stage.WILDCARD, Stage.PARENT_NODE)


class LookUp:
    def __init__(self, walk: LuckPermsWalk) -> None:
        self._walk = walk
        self._flags = walk.flags
        self._traits = walk.settings.platform.traits
        registered = RegisteredNodes(walk.data.plugins) if self._traits.declares else None
        self._bundles = bundles = Bundles(walk.data.declarations if self._traits.declares else {}, registered)
        self.node_stages = {
            Stage.EXACT: NodeStage(stages.exact, stages.itself),
            Stage.CHILDREN: NodeStage(bundles.children, bundles.above, Flag.CHILDREN),
            Stage.REGEX: NodeStage(stages.regex, stages.no_keys, Flag.REGEX),
            Stage.WILDCARD: NodeStage(stages.wildcard, stages.wildcards_over, Flag.WILDCARDS),
            Stage.PARENT_NODE: NodeStage(stages.parent_node, stems, Flag.PARENT_NODES),
        }
        """The stages that read the merged nodes, in their order."""
        self.switched_on = [name for name, stage in self.node_stages.items() if stage.is_on(self._flags)]

    def decide(self, record: Record, permission: str, situation: Situation) -> Decision | None:
        """Try the stages in order, and return the first answer."""
        nodes = self._walk.merged(record, situation)
        for stage in self._order(record):
            if found := self.node_stages[stage].find(nodes, permission):
                return self._overturned(found, record, permission, situation) or found
        if answers := self._by_default_subjects(record, permission, situation):
            return answers[0]
        if not self._has_player_stages(record):
            return None
        operator = self.is_operator(record, situation)
        if Flag.DECLARED_DEFAULTS in self._flags and (declared := self._bundles.declared_default(permission, operator)):
            return declared
        return Decision(True, Stage.OPERATOR, key="op") if operator else None

    def tried_for(self, record: Record) -> list[Stage]:
        """Return the stages that `decide` goes through for this subject."""
        tried = list(self._order(record))
        if self._default_subjects(record):
            tried.append(Stage.DEFAULT_SUBJECTS)
        if self._has_player_stages(record):
            tried += [Stage.DECLARED, Stage.OPERATOR] if Flag.DECLARED_DEFAULTS in self._flags else [Stage.OPERATOR]
        return tried

    def is_operator(self, player: Record, situation: Situation) -> bool:
        if situation.op is not None:
            return situation.op
        if Flag.AUTO_OP in self._flags:
            # Only the very node counts, never a wildcard over it, and the list of operators no longer does.
            held = self._walk.merged(player, situation).get(AUTO_OP.key)
            return held is not None and held.entry.value
        return Flag.ENABLE_OPS in self._flags and player.id in self._walk.data.operators

    def _overturned(self, found: Decision, record: Record, permission: str, situation: Situation) -> Decision | None:
        """Return the default denial, if there is one, that overturns a grant by a wildcard or a parent node."""
        if not found.value or found.stage not in _OVERTURNABLE:
            return None
        if Flag.NEGATIONS_FIRST not in self._flags and not self._walk.is_sponge_subject(record):
            return None
        denial = next((one for one in self._by_default_subjects(record, permission, situation) if not one.value), None)
        if self._has_player_stages(record) and Flag.DECLARED_DEFAULTS in self._flags:
            denial = self._bundles.negation(permission, self.is_operator(record, situation))
        return denial._replace(overturned=found.held) if denial else None

    def _by_default_subjects(self, record: Record, permission: str, situation: Situation) -> list[Decision]:
        return [
            answer._replace(stage=Stage.DEFAULT_SUBJECTS, within=answer.stage)
            for defaults in self._default_subjects(record)
            if (answer := self.decide(defaults, permission, situation))
        ]

    def _order(self, record: Record) -> Sequence[Stage]:
        return _SPONGE_SUBJECT_ORDER if self._walk.is_sponge_subject(record) else self.switched_on

    def _default_subjects(self, record: Record) -> list[Record]:
        asks = Flag.DEFAULT_SUBJECTS in self._flags or self._walk.is_sponge_subject(record)
        return self._walk.default_subjects(record) if asks else []

    def _has_player_stages(self, record: Record) -> bool:
        return self._traits.operator_stage and record.id.startswith("user:")
