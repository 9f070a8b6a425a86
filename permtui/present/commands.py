"""The step from a command to its nodes, and the nodes that the plugins know, as rows."""

from collections.abc import Sequence

from permtui.insight.commands.asking import Answer, Checked
from permtui.insight.commands.command import Basis, Command
from permtui.insight.gates import Gate, Says
from permtui.insight.known_nodes import KnownNode, NodeBasis
from permtui.model.profiles import CommandSource
from permtui.present.entries import short_place
from permtui.present.gates import gate_rows, refusal_row
from permtui.present.lines import Row, mark, say

_SOURCES = {
    CommandSource.PLUGIN_YML: "declared",
    CommandSource.PROFILE: "profile",
    CommandSource.BUILT_IN: "known to permtui",
    CommandSource.JAR: "from its jar",
    CommandSource.CONFIG: "from its config",
    CommandSource.VERBOSE: "seen in /lp verbose",
    CommandSource.GUESS: "guess",
}
_NODE_BASES = {
    NodeBasis.DECLARED: "declared",
    NodeBasis.KNOWN: "known to permtui",
    NodeBasis.CODE: "in its code",
    NodeBasis.HELD: "only seen in your data",
}
_WIDEST_NODE = 48


def headline_rows(answer: Answer, full_paths: bool = False) -> list[Row]:
    """Return the rows that go above the node's verdict, wherever that alone would pass for the command's."""
    command, refusal = answer.command, answer.refusal
    if answer.allowance:
        row = _allowance_row(answer.gates[0], answer.allowance.number, full_paths)
        # The verdict that follows is of a node, which would be a riddle where none gives the number.
        unheld = say(f"{answer.explanation.question.topic} would change it:", "dim")
        return [row] if answer.explanation.cause and answer.allowance.node else [row, unheld]
    if command is None:
        return [refusal_row(refusal, full_paths)] if refusal else []
    step = _step_of(answer, command)
    rows = [Row([("? ", "warning bold"), *step.line], wrap=2)] if command.basis is Basis.LIKELY else []
    if refusal:
        rows.insert(0, refusal_row(refusal, full_paths))
    elif answer.may_be_overruled:
        verdict, other = ("allowed", "refuses") if answer.granted else ("refused", "allows")
        rest = f": {verdict}, unless something that permtui cannot read {other} it"
        rows.insert(0, Row([("? NOT SURE", "warning bold"), (rest, "")], wrap=2))
    elif answer.granted != answer.explanation.granted:
        word, role = ("✓ ALLOWED", "granted bold") if answer.granted else ("✗ REFUSED", "denied bold")
        rows.append(Row([(word, role), (f" by the game: for /{command.label} it overrules the node", "")], wrap=2))
    return rows


def command_rows(answer: Answer, full_paths: bool = False) -> list[Row]:
    """Return the rows that go right under the verdict: the command's needs, and what else decides."""
    command = answer.command
    in_headline = answer.gates[0] if answer.allowance else answer.refusal
    gates = gate_rows((gate for gate in answer.gates if gate is not in_headline), full_paths)
    if command is None:
        return gates
    required = [check for check in answer.checks if check.is_required]
    lacking = [check for check in answer.checks if answer.granted and not check.is_required and not check.holds]
    is_listed = len(required) > 1
    return [
        *([] if command.basis is Basis.LIKELY else [_step_of(answer, command, 2)]),
        *map(_checked_row, required if is_listed else ()),
        *map(_checked_row, lacking),
        *_note_rows(command, (*command.notes, *_beyond_the_root(answer, command)), indent=2),
        *(say(note, "warning", 2) for note in command.notes_if_refused if not answer.granted),
        *gates,
    ]


def step_row(command: Command, indent: int = 0) -> Row:
    return _step(command, command.sentence, indent)


def _step_of(answer: Answer, command: Command, indent: int = 0) -> Row:
    """Return the sentence that leads from a command to its nodes.

    Several needs get a row each, so the sentence only leads up to them.
    """
    is_listed = sum(check.is_required for check in answer.checks) > 1
    return _step(command, f"{command.lead} each of these" if is_listed else command.sentence, indent)


def _step(command: Command, sentence: str, indent: int) -> Row:
    role = "warning" if command.basis is Basis.LIKELY else ""
    return Row([(" " * indent + sentence, role), (f" ({_SOURCES[command.source]})", "dim")], wrap=indent)


def _allowance_row(gate: Gate, number: str, full_paths: bool) -> Row:
    number = "?" if gate.says is Says.UNKNOWN else number
    place = str(gate.place) if full_paths else short_place(gate.place)
    line = [(f"= {number}", "granted bold" if gate.says is Says.ALLOWS else "warning bold"), (f"  {gate.text}", "")]
    return Row(line, right=[(place, "accent")] if place else None, wrap=2)


def described_command_rows(command: Command) -> list[Row]:
    place = f"{command.file}:{command.line}" if command.file else ""
    return [
        step_row(command),
        *([Row([(command.description, "")], right=[(place, "accent")])] if command.description else ()),
        *(say(f"It needs {need}.") for need in command.sometimes),
        *_note_rows(command, (*command.notes, *command.notes_if_refused)),
    ]


def known_rows(nodes: Sequence[KnownNode]) -> list[Row]:
    width = min(_WIDEST_NODE, max((len(known.node) for known in nodes), default=0))
    sources = [", ".join(filter(None, (known.plugin, _NODE_BASES[known.basis]))) for known in nodes]
    source_width = max(map(len, sources), default=0)
    return [
        Row([(f"{known.node:<{width}}  ", ""), (f"{source:<{source_width}}  ", "dim"), (known.description, "")])
        for known, source in zip(nodes, sources, strict=True)
    ]


def _beyond_the_root(answer: Answer, command: Command) -> list[str]:
    if not (command.at_least and answer.granted):
        return []
    return [f"The rest of the line is likely allowed: {command.plugin} may ask for more, which /lp verbose shows."]


def _note_rows(command: Command, notes: Sequence[str], indent: int = 0) -> list[Row]:
    return [say(note, "warning" if command.basis is Basis.LIKELY else "dim", indent) for note in notes]


def _checked_row(check: Checked) -> Row:
    node = check.explanation.question.topic.key if check.holds else " or ".join(check.need.nodes)
    purpose = check.need.purpose if check.is_required else f"needed only {check.need.purpose}"
    return Row([("  ", ""), mark(check.holds), (f" {node}", ""), (f"  {purpose}" if purpose else "", "dim")], wrap=4)
