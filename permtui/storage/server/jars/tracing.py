"""Following texts through a plugin's methods on paper, to see which node is asked for after which word.

    if (args[0].equalsIgnoreCase("fly") && sender.hasPermission(PREFIX + "fly"))     gives `fly` and `kite.fly`

Each instruction is looked at once, with both ways of every branch, so no loop repeats and nothing takes effect.
"""

import operator
import re
import struct
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from permtui.storage.server.jars.classes import BrokenClassError, Classes, JavaClass, Member, Method
from permtui.storage.server.jars.values import (
    GAP,
    LABEL,
    MANY,
    OPERATOR,
    Choice,
    Facts,
    Given,
    Instance,
    Value,
    Word,
    cases_of,
    merged,
    texts_in,
)
from permtui.support.pacing import paced

MOST_STEPS = 1_500_000
"""For one jar. What was found until then is kept."""
_MOST_STEPS_AT_ONCE = 40_000
_DEEPEST_CALL = 7
_LONGEST_TEXT = 200
_LONGEST_LIST = 200
_SHORT_METHOD_BYTES = 80

_TYPE = re.compile(r"\[*(?:L[^;]*;|[A-Z])")
_ASKS = re.compile(r"(?:player)?(?:has|check|test|require)\w{0,8}Perm(?:ission|s)?|isAuthorized|playerHas", re.I)
NODE = re.compile(rf"[A-Za-z{GAP}][\w{GAP}-]*(?:\.[\w*{GAP}-]+)+")
SENDER_TYPE = re.compile(r"L[^;]*(?:Sender|Player|Permissible|Source|Issuer|Actor|User);")
REGISTERS = re.compile("setExecutor|registerSubCommands|addReplacements?")
_BUKKIT_COMMAND = "Lorg/bukkit/command/Command;"
_PARAMETERS = {
    _BUKKIT_COMMAND: Given.COMMAND,
    "[Ljava/lang/String;": Given.ARGUMENTS,
    "Ljava/util/List;": Given.ARGUMENTS,
}
_SENDER_IS = {"Player": 1, "ProxiedPlayer": 1, "ConsoleCommandSender": 0, "BlockCommandSender": 0}
_COLLECTION = re.compile(r"java/util/\w*(?:List|Set)")
_COLLECTS = {"asList", "of", "singletonList", "singleton", "newArrayList", "newHashSet", "listOf", "copyOf"}
_KEEPS_TEXT = {"toLowerCase", "toUpperCase", "trim", "intern", "toString", "valueOf", "requireNonNull"}

# The instructions that matter, by their numbers in the Java Virtual Machine Specification.
_ICONST_0, _BIPUSH, _SIPUSH, _LDC, _LDC_W, _ILOAD, _ILOAD_0, _AALOAD = 3, 16, 17, 18, 19, 21, 26, 50
_ISTORE, _ISTORE_0, _IASTORE, _AASTORE, _DUP, _SWAP, _IINC = 54, 59, 79, 83, 89, 95, 132
_IFEQ, _IF_ICMPEQ, _IF_ACMPEQ, _GOTO, _TABLESWITCH, _LOOKUPSWITCH, _IRETURN, _RETURN = (
    153,
    159,
    165,
    167,
    170,
    171,
    172,
    177,
)
_GETSTATIC, _PUTSTATIC, _GETFIELD, _PUTFIELD, _INVOKEVIRTUAL, _INVOKESPECIAL = 178, 179, 180, 181, 182, 183
_INVOKESTATIC, _INVOKEINTERFACE, _INVOKEDYNAMIC, _NEW, _ANEWARRAY, _ARRAYLENGTH = 184, 185, 186, 187, 189, 190
_CHECKCAST, _INSTANCEOF, _IFNULL, _IFNONNULL = 192, 193, 198, 199
_COMPARISONS = (operator.eq, operator.ne, operator.lt, operator.ge, operator.gt, operator.le)
_OTHERS = {
    number: effect
    for effect, numbers in {  # the slots that it takes from the stack, those that it leaves, and its length
        (0, 0, 1): (0,),
        (0, 1, 1): (1, 11, 12, 13),
        (0, 2, 1): (9, 10, 14, 15),
        (0, 2, 3): (20,),
        (1, 0, 1): (87, 194, 195),
        (1, 1, 1): (116, 118, 134, 139, 145, 146, 147),
        (1, 1, 2): (188,),
        (1, 2, 1): (133, 135, 140, 141),
        (2, 0, 1): (88,),
        (2, 1, 1): (46, 48, 51, 52, 53, *range(96, 116, 2), *range(120, 132, 2), 136, 137, 142, 144, 149, 150),
        (2, 2, 1): (47, 49, 117, 119, 138, 143),
        (3, 0, 1): (79, 81, 84, 85, 86),
        (3, 2, 1): (121, 123, 125),
        (4, 0, 1): (80, 82),
        (4, 1, 1): (148, 151, 152),
        (4, 2, 1): (*range(97, 116, 2), 127, 129, 131),
    }.items()
    for number in numbers
}


class Check(NamedTuple):
    """A check is a point where the code asks for a node."""

    node: str
    """It may have gaps. It is one gap if the sender goes to code that cannot be followed."""
    facts: Facts
    depth: int


@dataclass
class Trail:
    """A trail is what was seen while following one method."""

    checks: list[Check] = field(default_factory=list)
    calls: list[tuple[Facts, int]] = field(default_factory=list)
    """The facts and the depth at every call. They show how much work depends on a check."""


@dataclass
class _Path:
    stack: list[Value]
    variables: dict[int, Value]
    facts: Facts

    def take(self, count: int) -> list[Value]:
        if count > len(self.stack):
            raise BrokenClassError
        taken = self.stack[len(self.stack) - count :]
        del self.stack[len(self.stack) - count :]
        return taken

    def meet(self, other: "_Path | None") -> "_Path":
        if other is None:
            return self
        ours, theirs = self.facts, other.facts
        stack = [merged(a, ours, b, theirs) for a, b in zip(self.stack, other.stack, strict=False)]
        shared = self.variables.keys() & other.variables.keys()
        variables = {n: merged(self.variables[n], ours, other.variables[n], theirs) for n in shared}
        return _Path(stack, variables, ours.either(theirs))


class Tracer:
    """The tracer follows the methods of one jar, and notes what they check, compare, make and register."""

    def __init__(self, classes: Classes, is_command: Callable[[str], bool], is_node: Callable[[str], bool]) -> None:
        self.trail = Trail()
        self.commands: list[Instance] = []
        self.registrations: list[tuple[str, list[Value]]] = []
        """The calls that `REGISTERS` names, with their arguments."""
        self.objects: dict[str, Instance] = {}
        """What `object_of` has made, by class."""
        self.steps = 0
        self._asides = 0
        self._classes = classes
        self._is_command = is_command
        self._is_node = is_node
        self._statics: dict[str, dict[str, Value]] = {}
        self._calls: list[tuple[Method, Value]] = []
        self._last_step = 0

    def follow(self, java: JavaClass, method: Method, this: Instance | None, arguments: Sequence[Value] = ()) -> Value:
        """Return what the method returns, if that is known."""
        self.trail, self._calls = Trail(), []
        self._last_step = min(self.steps + _MOST_STEPS_AT_ONCE, MOST_STEPS)
        return self._enter(java, method, [*([] if method.is_static else [this]), *arguments], Facts())[0]

    @property
    def was_cut_short(self) -> bool:
        return self.steps >= self._last_step

    def static(self, member: Member) -> Value:
        """Return the value that a static field gets when its class is set up."""
        if member.owner not in self._statics:
            self._statics[member.owner] = {}
            if found := self._classes.find_method(member.owner, "<clinit>", "()V"):
                self._follow_aside(*found, None)
        return self._statics[member.owner].get(member.name)

    def object_of(self, java: JavaClass) -> Instance:
        """Return an object of the class, as its first constructor leaves it when nothing is known of the arguments."""
        if java.name not in self.objects:
            self.objects[java.name] = Instance(java.name)
            if constructor := next((method for method in java.methods.values() if method.name == "<init>"), None):
                self._follow_aside(java, constructor, self.objects[java.name])
        return self.objects[java.name]

    def _follow_aside(self, java: JavaClass, method: Method, this: Instance | None) -> None:
        """Follow a method in the middle of another, and leave that one's trail as it was."""
        if self._asides < _DEEPEST_CALL:
            trail, calls, steps_left = self.trail, self._calls, self._last_step - self.steps
            self._asides += 1
            self.follow(java, method, this)
            self._asides -= 1
            self.trail, self._calls, self._last_step = trail, calls, min(self.steps + steps_left, MOST_STEPS)

    def follow_command(self, java: JavaClass, method: Method, this: Instance) -> Trail:
        """Follow a method as if a player had typed a command. Its parameters are told apart by their types."""
        kinds = parameter_types(method.descriptor)
        arguments: list[Value] = []
        for kind in kinds:
            if SENDER_TYPE.fullmatch(kind):
                arguments.append(Given.OTHER_PLAYER if Given.SENDER in arguments else Given.SENDER)
            elif kind == "Ljava/lang/String;" and _BUKKIT_COMMAND in kinds:
                arguments.append(Word(LABEL))
            else:
                arguments += [_PARAMETERS.get(kind), *[None] * (kind in ("J", "D"))]
        self.follow(java, method, this, arguments)
        if self.was_cut_short or Given.SENDER not in arguments:
            self.trail.checks.append(Check(GAP, Facts(), 0))
        return self.trail

    def _enter(self, java: JavaClass, method: Method, arguments: list[Value], facts: Facts) -> tuple[Value, Facts]:
        """Look at each instruction that can be reached, the earliest first, so that paths meet before they go on."""
        self._calls.append((method, None if method.is_static else arguments[0]))
        waiting, seen, end = {0: _Path([], dict(enumerate(arguments)), facts)}, set[int](), None
        for _ in paced(range(len(method.code)), 128):
            if not waiting or self.was_cut_short:
                break
            self.steps += 1
            seen.add(at := min(waiting))
            path = waiting.pop(at)
            try:
                if _IRETURN <= method.code[at] <= _RETURN:
                    end = _Path(path.stack[-1:] or [None], {}, path.facts).meet(end)
                    continue
                for target, onward in self._step(java, method.code, at, path):
                    if target not in seen and target >= 0:
                        waiting[target] = onward.meet(waiting.get(target))
            except (BrokenClassError, IndexError, struct.error):
                self.trail.checks.append(Check(GAP, path.facts, len(self._calls)))
        self._calls.pop()
        return (end.stack[0], end.facts) if end and not waiting else (None, facts)

    def _step(self, java: JavaClass, code: bytes, at: int, path: _Path) -> list[tuple[int, _Path]]:
        """Return where the code can go from one instruction."""
        op = code[at]
        if _IFEQ <= op <= _LOOKUPSWITCH or op in (_IFNULL, _IFNONNULL):
            ways = [(target, facts) for target, facts in _branches(code, at, path) if facts]
            return [(target, _Path([*path.stack], {**path.variables}, facts)) for target, facts in ways]
        if _GETSTATIC <= op <= _NEW or op in (_LDC, _LDC_W, _INSTANCEOF):
            return [(at + self._use_constant(java, code, at, path), path)]
        length = _move_values(code, at, path)
        return [(at + length, path)] if length else []

    def _use_constant(self, java: JavaClass, code: bytes, at: int, path: _Path) -> int:
        """Carry out an instruction that names one of the class's constants, and return its length."""
        op = code[at]
        number = code[at + 1] if op == _LDC else code[at + 1] << 8 | code[at + 2]
        if op in (_LDC, _LDC_W):
            constant = java.constant(number)
            path.stack.append(None if isinstance(constant, Member) else constant)
        elif op == _INSTANCEOF:
            is_sender = path.take(1)[0] is Given.SENDER
            path.stack.append(_SENDER_IS.get(java.class_name(number).rpartition("/")[2]) if is_sender else None)
        elif op == _NEW:
            path.stack.append(self._new(java.class_name(number)))
        elif op <= _PUTFIELD:
            self._use_field(op, java.member(number), path)
        else:
            member, fixed = java.dynamic_call(number) if op == _INVOKEDYNAMIC else (java.member(number), [])
            slots, result_slots = _slots(member.descriptor)
            arguments = path.take(slots + (op not in (_INVOKESTATIC, _INVOKEDYNAMIC)))
            if op != _INVOKEDYNAMIC:
                result = self._call(op, member, arguments, path)
            elif fixed and isinstance(fixed[0], str):
                result = _fill(fixed[0].split(GAP), arguments)
            else:
                result = None
                self._follow_lambda(fixed, arguments, path)
            path.stack += [result, None][:result_slots]
        return 2 if op == _LDC else 5 if op in (_INVOKEINTERFACE, _INVOKEDYNAMIC) else 3

    def _new(self, kind: str) -> Value:
        if _COLLECTION.fullmatch(kind):
            return []
        made = Instance(kind)
        if self._is_command(kind):
            made.owner = next((this for _, this in reversed(self._calls) if isinstance(this, Instance)), None)
            self.commands.append(made)
        return made

    def _use_field(self, op: int, member: Member, path: _Path) -> None:
        """Read or write a field. Numbers and booleans are not kept, as other code is likely to change them."""
        slots = 2 if member.descriptor in ("J", "D") else 1
        if op in (_PUTSTATIC, _PUTFIELD):
            value = path.take(slots)[0]
            target = path.take(1)[0] if op == _PUTFIELD else None
            if member.descriptor.startswith(("L", "[")) and value is not None:
                if isinstance(target, Instance):
                    target.fields[member.name] = value
                elif op == _PUTSTATIC and member.owner in self._statics and not isinstance(value, Given | Word):
                    self._statics[member.owner].setdefault(member.name, value)
        elif op == _GETFIELD:
            target = path.take(1)[0]
            if target is None and member.descriptor == "Ljava/lang/String;" and not self._is_command(member.owner):
                java = self._classes.get(member.owner)  # a holder of nodes, of which there is only one
                target = self.object_of(java) if java and not java.is_abstract else None
            path.stack += [target.fields.get(member.name) if isinstance(target, Instance) else None, None][:slots]
        else:
            path.stack += [self.static(member) if member.descriptor.startswith(("L", "[")) else None, None][:slots]

    def _follow_lambda(self, fixed: Sequence[object], captured: list[Value], path: _Path) -> None:
        """Follow a lambda as if it started at once, since commands often go on in a task."""
        body = next((one for one in fixed if isinstance(one, Member) and one.name), None)
        found = self._classes.find_method(*body) if body else None
        if found and self._may_enter(found[1]) and any(isinstance(one, Given | Instance) for one in captured):
            self._enter(*found, captured, path.facts)

    def _may_enter(self, method: Method) -> bool:
        return len(self._calls) < _DEEPEST_CALL and sum(method is outer for outer, _ in self._calls) < 2

    def _call(self, op: int, member: Member, arguments: list[Value], path: _Path) -> Value:
        this = None if op == _INVOKESTATIC else arguments[0]
        owner = this.kind if isinstance(this, Instance) and op != _INVOKESPECIAL else member.owner
        if REGISTERS.fullmatch(member.name):
            self.registrations.append((member.name, arguments))
        if isinstance(this, Instance) and member.name != "<init>" and self._is_command(this.kind):
            for handed in arguments[1:]:
                if isinstance(handed, Instance) and handed is not this.owner and re.match("add|reg", member.name):
                    handed.owner = this
        found = self._classes.find_method(owner, member.name, member.descriptor)
        self.trail.calls.append((path.facts, len(self._calls)))
        before, result = len(self.trail.checks), None
        if found and self._may_enter(found[1]) and self._is_worth_entering(*found, arguments):
            result, path.facts = self._enter(*found, arguments, path.facts)
        elif not found and not _ASKS.fullmatch(member.name):
            result = self._library_call(member, arguments)
        if _ASKS.fullmatch(member.name) and all(check.node == GAP for check in self.trail.checks[before:]):
            node = _node_among(arguments)
            if not found or self._is_node(node):  # the plugin's own method may take the key of a setting
                del self.trail.checks[before:]
                return None if Given.OTHER_PLAYER in arguments else self._ask(node, path)
        if member.name == "isOp" and this is not Given.OTHER_PLAYER:
            return self._ask(OPERATOR, path)
        is_own = member.owner in self._classes.contents or (isinstance(this, Instance) and self._is_command(this.kind))
        if is_own and Given.SENDER in arguments and not (found and self._may_enter(found[1])):
            self.trail.checks.append(Check(GAP, path.facts, len(self._calls)))
        return result

    def _is_worth_entering(self, java: JavaClass, method: Method, arguments: list[Value]) -> bool:
        if any(one in (Given.SENDER, Given.ARGUMENTS) or isinstance(one, Word) for one in arguments):
            return True
        if any(isinstance(one, Instance) and self._is_command(one.kind) for one in arguments):
            return True
        is_known = any(isinstance(one, str | Instance) for one in arguments)
        if method.name == "<init>":
            return any(isinstance(one, str) for one in arguments)
        if SENDER_TYPE.search(method.descriptor):
            return b"ermission" in java.content
        return len(method.code) <= _SHORT_METHOD_BYTES and (is_known or method.descriptor.endswith("String;"))

    def _ask(self, node: str, path: _Path) -> Value:
        self.trail.checks.append(Check(node, path.facts, len(self._calls)))
        nodes = frozenset([node])
        path.facts = path.facts._replace(asked=path.facts.asked | nodes)
        return Choice({1: Facts(held=frozenset([nodes])), 0: Facts(lacked=nodes)})

    def _library_call(self, member: Member, arguments: list[Value]) -> Value:
        """Return what a method of Java or of the server gives, for the few that commands depend on."""
        name, (first, *rest) = member.name, arguments or [None]
        if name in ("equals", "equalsIgnoreCase", "areEqual", "contains") and len(rest) == 1:
            return _compare_word(first, rest[0]) or (None if name == "contains" else _compare_word(rest[0], first))
        if name in ("getPlayer", "getPlayerExact", "getOfflinePlayer") and member.owner.endswith(("Bukkit", "Server")):
            return Given.OTHER_PLAYER
        if name in ("getCommand", "getPluginCommand") and isinstance(arguments[-1], str):
            return Instance("PluginCommand", {"name": arguments[-1]})
        if name in _COLLECTS:
            return first if first is Given.ARGUMENTS else _flattened(arguments)
        if isinstance(first, Given):
            return _of_given(first, name, rest)
        if isinstance(first, Instance):
            return self._call_on_object(first, member, rest)
        if isinstance(first, list):
            if name in ("add", "addAll", "<init>") and len(first) < _LONGEST_LIST:
                first += _flattened([one for one in rest if not isinstance(one, int)])
            return _item(first, rest[0]) if name == "get" and rest else None
        if isinstance(first, str) and member.owner == "java/lang/String" and name not in _KEEPS_TEXT:
            return _changed_text(first, name, rest)
        return first if name in _KEEPS_TEXT and isinstance(first, str | Word) else None

    def _call_on_object(self, this: Instance, member: Member, arguments: list[Value]) -> Value:
        """Return what a method from outside the jar gives. Setters and getters are taken at their word."""
        name, fields = member.name, this.fields
        if this.kind in ("java/lang/StringBuilder", "java/lang/StringBuffer"):
            if name in ("<init>", "append") and arguments and "(I)V" not in member.descriptor:
                fields["text"] = _fill(["", "", ""], [fields.get("text", ""), arguments[0]])
            return this if name == "append" else fields.get("text") if name == "toString" else None
        if name == "getClass":
            return Instance("java/lang/Class", {"simplename": re.split("[/$]", this.kind)[-1]})
        if name == "<init>":
            fields.update({f"argument {n}": one for n, one in enumerate(arguments)})
        elif name.startswith("set") and arguments:
            fields[name[3:].lower()] = arguments[0]
        elif name in ("getName", "name", "toString"):
            return fields.get("name") or fields.get("argument 0")
        elif name.startswith("get"):
            return fields.get(name[3:].lower())
        return this if name == "requireNonNull" else None


def _move_values(code: bytes, at: int, path: _Path) -> int:
    """Carry out an instruction that only touches the stack and the variables. Return its length, or 0 at a dead end."""
    op, stack = code[at], path.stack
    if _ILOAD <= op < _ILOAD_0 + 20 or _ISTORE <= op < _IASTORE:
        first = _ILOAD if op < _ISTORE else _ISTORE
        kind, number = (op - first, code[at + 1]) if op < first + 5 else divmod(op - first - 5, 4)
        slots = 2 if kind in (1, 3) else 1
        if first == _ILOAD:
            stack += [path.variables.get(number), None][:slots]
        else:
            path.variables[number] = path.take(slots)[0]
        return 2 if op < first + 5 else 1
    if op in _OTHERS:
        taken, left, length = _OTHERS[op]
        path.take(taken)
        stack += [None] * left
        return length
    if op < _BIPUSH:
        stack.append(op - _ICONST_0)
    elif op <= _SIPUSH:
        stack.append(int.from_bytes(code[at + 1 : at + 2 + op - _BIPUSH], signed=True))
    elif op == _AALOAD:
        stack.append(_item(*path.take(2)))
    elif op == _AASTORE:
        array, _, item = path.take(3)
        if isinstance(array, list) and len(array) < _LONGEST_LIST:
            array.append(item)
    elif _DUP <= op < _SWAP:
        count, under = (op - _DUP) // 3 + 1, (op - _DUP) % 3
        taken_values = path.take(count + under)
        stack += [*taken_values[under:], *taken_values]
    elif op == _SWAP:
        stack += reversed(path.take(2))
    elif op == _IINC:
        path.variables[code[at + 1]] = None
    elif op == _ANEWARRAY:
        stack[-1] = []
    elif op == _ARRAYLENGTH:
        stack[-1] = Given.COUNT if stack[-1] is Given.ARGUMENTS else None
    elif op != _CHECKCAST:
        return 0
    return 2 if op == _BIPUSH else 3 if op in (_SIPUSH, _IINC, _ANEWARRAY, _CHECKCAST) else 1


def _branches(code: bytes, at: int, path: _Path) -> Iterator[tuple[int, Facts | None]]:
    """Yield each place that a jump may lead to, with the facts there, or with None if it cannot be taken."""
    op, facts = code[at], path.facts
    if op in (_TABLESWITCH, _LOOKUPSWITCH):
        value, (default, jumps) = path.take(1)[0], _switch_table(code, at)
        yield at + default, _facts_if(value, lambda n: n not in jumps, facts)
        for number, jump in jumps.items():
            yield at + jump, _facts_if(value, number.__eq__, facts)
        return
    target = at + struct.unpack_from(">h", code, at + 1)[0]
    if op == _GOTO:
        yield target, facts
        return
    has_two = _IF_ICMPEQ <= op < _GOTO
    value, other = path.take(2) if has_two else (path.take(1)[0], 0)
    if op in (_IFNULL, _IFNONNULL) and (isinstance(value, str) or value is Given.SENDER):
        yield target if op == _IFNONNULL else at + 3, facts
        return
    if op >= _IF_ACMPEQ or not isinstance(other, int) or (has_two and isinstance(value, int)):  # a loop's counter
        yield from ((target, facts), (at + 3, facts))
        return
    compare = _COMPARISONS[(op - _IFEQ) % len(_COMPARISONS)]
    yield target, _facts_if(value, lambda n: compare(n, other), facts)
    yield at + 3, _facts_if(value, lambda n: not compare(n, other), facts)


def _switch_table(code: bytes, at: int) -> tuple[int, dict[int, int]]:
    start = (at + 4) & ~3
    default, first = struct.unpack_from(">ii", code, start)
    if code[at] == _LOOKUPSWITCH:
        pairs = struct.unpack_from(f">{2 * first}i", code, start + 8)
        return default, dict(zip(pairs[::2], pairs[1::2], strict=True))
    (last,) = struct.unpack_from(">i", code, start + 8)
    return default, dict(enumerate(struct.unpack_from(f">{last - first + 1}i", code, start + 12), first))


def _facts_if(value: Value, passes: Callable[[int], bool], facts: Facts) -> Facts | None:
    """Return what is known once the value has passed a test, or None if it cannot pass."""
    if value is Given.COUNT:
        counts = [count for count in range(facts.fewest, facts.most + 1) if passes(count)]
        return facts._replace(fewest=counts[0], most=counts[-1]) if counts else None
    if not isinstance(value, int | Choice):
        return facts
    found = None
    for number, case in cases_of(value, facts).items():
        if passes(number):
            found = case.either(found or case)
    return found


def _node_among(arguments: list[Value]) -> str:
    """Return the node of a check. It may be the object that is called, as in `Perm.FLY.hasPermission(sender)`."""
    texts = (text for one in reversed(arguments) for text in texts_in(one, 2))
    return next(filter(NODE.fullmatch, texts), GAP).lower()


def _compare_word(text: Value, word: Value) -> Value:
    words = frozenset(one.lower() for one in texts_in(text, isinstance(text, list)) if GAP not in one)
    if not (words and isinstance(word, Word)):
        return None
    return Choice({1: Facts({word.position: words}, word.position + 1), 0: Facts()})


def _of_given(given: Given, method: str, arguments: list[Value]) -> Value:
    if given is Given.COMMAND and method in ("getName", "getLabel"):
        return Word(LABEL)
    if given is Given.ARGUMENTS and method == "isEmpty":
        return Choice({1: Facts(most=0), 0: Facts(fewest=1)})
    if given is Given.ARGUMENTS:
        return (
            Given.COUNT if method == "size" else _item(given, arguments[0]) if method == "get" and arguments else None
        )
    return given if method in ("getPlayer", "requireNonNull") else None


def _item(array: Value, index: Value) -> Value:
    if not isinstance(index, int) or not 0 <= index < MANY:
        return None
    if array is Given.ARGUMENTS:
        return Word(index)
    return array[index] if isinstance(array, list) and index < len(array) else None


def _changed_text(text: str, method: str, arguments: list[Value]) -> Value:
    if method == "isEmpty" and text.strip(GAP):
        return 0
    if method == "concat":
        return _fill([text, ""], arguments)
    if method in ("format", "formatted"):
        return _fill(text.split("%s"), _flattened(arguments))
    if method == "replace" and len(arguments) == 2:
        old, new = (chr(one) if isinstance(one, int) and 0 < one < 128 else one for one in arguments)
        return _fill(text.split(old), [new] * len(text)) if old and isinstance(old, str) else None
    return None


def _fill(parts: list[str], values: Sequence[Value]) -> str:
    """Join the parts, with a value or a gap between each two."""
    between = [value if isinstance(value, str) else "." if value == ord(".") else GAP for value in values]
    between += [GAP] * len(parts)
    text = parts[0] + "".join(map(operator.add, between, parts[1:]))
    return text if len(text) <= _LONGEST_TEXT else GAP


def _flattened(values: list[Value]) -> list[Value]:
    return [item for value in values for item in (value if isinstance(value, list) else [value])][:_LONGEST_LIST]


def parameter_types(descriptor: str) -> list[str]:
    return _TYPE.findall(descriptor.partition(")")[0])


@lru_cache(maxsize=4096)
def _slots(descriptor: str) -> tuple[int, int]:
    """Return how many slots a method's parameters take on the stack, and how many its result."""
    sizes = {"J": 2, "D": 2, "V": 0}
    return sum(sizes.get(kind, 1) for kind in parameter_types(descriptor)), sizes.get(descriptor.partition(")")[2], 1)
