"""The parts of a compiled Java class: its constants, annotations, fields and methods. Nothing is run."""

import re
import struct
from collections.abc import Iterator, Mapping
from typing import NamedTuple, TypeAlias

from permtui.model import limits
from permtui.support.pacing import lazy, paced

_MAGIC = b"\xca\xfe\xba\xbe"
_TEXT, _INTEGER, _LONG, _DOUBLE, _CLASS, _STRING, _METHOD, _INTERFACE_METHOD = 1, 3, 5, 6, 7, 8, 10, 11
_NAME_AND_TYPE, _HANDLE = 12, 15
_SIZES = {3: 5, 4: 5, 5: 9, 6: 9, 7: 3, 8: 3, 9: 5, 10: 5, 11: 5, 12: 5, 15: 4, 16: 3, 17: 5, 18: 5, 19: 3, 20: 3}
_STATIC, _BRIDGE, _ABSTRACT = 0x8, 0x40, 0x400
_INVOKES = range(0xB6, 0xBA)
_LOAD = re.compile(rb"(?:\x13(..)|\x12(.))\Z", re.DOTALL)
_LOAD_BEFORE_DEFAULT = re.compile(rb"(?:\x13(..)|\x12(.))(?:[\x01-\x0f]|[\x10\x12].|[\x11\x13]..)\Z", re.DOTALL)


class BrokenClassError(Exception):
    """The bytes are not a class."""


class Member(NamedTuple):
    """A member is a field or a method, as code refers to it."""

    owner: str
    name: str
    descriptor: str
    """Its type in Java's notation: `(Ljava/lang/String;)Z` takes a text and returns a boolean."""


class Annotation(NamedTuple):
    name: str
    package: str
    values: Mapping[str, tuple["Element", ...]]
    """A lone value counts as a list of one."""

    def texts(self, *keys: str) -> list[str]:
        return [value for key in keys for value in self.values.get(key, ()) if isinstance(value, str) and value]


Element: TypeAlias = str | int | Member | Annotation | None
"""A class is a Member without a name, and an enum's constant is its field."""


class Method(NamedTuple):
    name: str
    descriptor: str
    is_static: bool
    annotations: tuple[Annotation, ...]
    code: bytes


class JavaClass:
    """A class is parsed part by part, as needed. Any use of a damaged class raises BrokenClassError."""

    def __init__(self, content: bytes) -> None:
        self.content = content
        self._starts, self._end = _locate_constants(content)
        self.is_abstract = bool(self._number(self._end) & _ABSTRACT)
        self.name = self.class_name(self._number(self._end + 2))
        self.parent = self.class_name(self._number(self._end + 4))
        count = self._number(self._end + 6)
        self.interfaces = [self.class_name(self._number(self._end + 8 + 2 * n)) for n in range(count)]
        self._members_read: dict[int, Member] = {}

    @property
    def annotations(self) -> tuple[Annotation, ...]:
        return self._annotations(self._body[2])

    @lazy
    def methods(self) -> dict[tuple[str, str], Method]:
        """Return the methods by name and descriptor. Those that the compiler added carry no annotations."""
        methods = {}
        for flags, name, descriptor, attributes in self._body[1]:
            at = attributes.get("Code")
            code = self.content[at + 8 : at + 8 + self._number(at + 4, 4)] if at else b""
            annotations = () if flags & _BRIDGE else self._annotations(attributes)
            methods[name, descriptor] = Method(name, descriptor, bool(flags & _STATIC), annotations, code)
        return methods

    @lazy
    def texts(self) -> list[str]:
        """Return every text in the class: its strings, and the names of all that it uses."""
        return [self.text(number) for number, at in enumerate(self._starts) if self.content[at] == _TEXT]

    @property
    def strings(self) -> list[str]:
        return [self.text(self._number(at + 1)) for at in self._starts if self.content[at] == _STRING]

    @property
    def classes_used(self) -> list[str]:
        return [self.text(self._number(at + 1)) for at in self._starts if self.content[at] == _CLASS]

    @property
    def names_used(self) -> set[str]:
        """Return the names of the classes, fields and methods that it uses."""
        return {self.text(self._number(at + 1)) for at in self._starts if self.content[at] in (_CLASS, _NAME_AND_TYPE)}

    def dotted_texts(self) -> list[bytes]:
        """Return the short texts with a dot. This is quick enough for every class of a jar."""
        content = self.content
        short = (at + 3 for at in self._starts if content[at] == _TEXT and content[at + 1] == 0)
        return [text for at in short if b"." in (text := content[at : at + content[at - 1]])]

    def strings_handed_to(self, methods: re.Pattern[str], skip_default: bool = False) -> Iterator[tuple[str, str]]:
        """Yield each string that is loaded just before a call of such a method, after the method's class."""
        content = self.content
        for number, start in enumerate(self._starts):
            if content[start] in (_METHOD, _INTERFACE_METHOD) and methods.fullmatch(self._name_and_type(start)[0]):
                at = self._end
                while (at := content.find(number.to_bytes(2), at + 1)) != -1:
                    before = content[at - 7 : at - 1] if content[at - 1] in _INVOKES else b""
                    if load := (skip_default and _LOAD_BEFORE_DEFAULT.search(before)) or _LOAD.search(before):
                        loaded = int.from_bytes(load[1] or load[2])
                        if loaded < len(self._starts) and isinstance(text := self.constant(loaded), str):
                            yield self.member(number).owner, text

    def text(self, number: int) -> str:
        at = self._start(number)
        if self.content[at] != _TEXT:
            return ""
        return self.content[at + 3 : at + 3 + self._number(at + 1)].decode(errors="replace")

    def class_name(self, number: int) -> str:
        return self.text(self._number(self._start(number) + 1)) if number else ""

    def member(self, number: int) -> Member:
        if number not in self._members_read:
            at = self._start(number)
            self._members_read[number] = Member(self.class_name(self._number(at + 1)), *self._name_and_type(at))
        return self._members_read[number]

    def constant(self, number: int) -> str | int | Member | None:
        """Return a string, an integer, a class or a method's handle. Other constants give None."""
        at = self._start(number)
        tag = self.content[at]
        if tag == _STRING:
            return self.text(self._number(at + 1))
        if tag == _INTEGER:
            return int.from_bytes(self.content[at + 1 : at + 5], signed=True)
        if tag == _CLASS:
            return Member(self.class_name(number), "", "")
        return self.member(self._number(at + 2)) if tag == _HANDLE else None

    def dynamic_call(self, number: int) -> tuple[Member, list[str | int | Member | None]]:
        """Return a call that Java links as it runs, with its fixed arguments: a joining of texts, or a lambda."""
        at = self._start(number)
        index = self._number(at + 1)
        arguments = self._bootstraps[index] if index < len(self._bootstraps) else []
        return Member("", *self._name_and_type(at)), [self.constant(argument) for argument in arguments]

    def _number(self, at: int, size: int = 2) -> int:
        if at + size > len(self.content):
            raise BrokenClassError
        return int.from_bytes(self.content[at : at + size])

    def _start(self, number: int) -> int:
        if number >= len(self._starts):
            raise BrokenClassError
        return self._starts[number]

    def _name_and_type(self, at: int) -> tuple[str, str]:
        pair = self._start(self._number(at + 3))
        return self.text(self._number(pair + 1)), self.text(self._number(pair + 3))

    @lazy
    def _body(self) -> tuple[list["_Declared"], list["_Declared"], dict[str, int]]:
        fields, at = self._members(self._end + 8 + 2 * len(self.interfaces))
        methods, at = self._members(at)
        return fields, methods, self._attributes(at)[0]

    def _members(self, at: int) -> tuple[list["_Declared"], int]:
        members, count, at = [], self._number(at), at + 2
        for _ in range(count):
            attributes, end = self._attributes(at + 6)
            flags, name, descriptor = struct.unpack_from(">HHH", self.content, at)
            members.append((flags, self.text(name), self.text(descriptor), attributes))
            at = end
        return members, at

    def _attributes(self, at: int) -> tuple[dict[str, int], int]:
        """Return where the content of each attribute starts, and where the last one ends."""
        starts, count, at = {}, self._number(at), at + 2
        for _ in range(count):
            starts[self.text(self._number(at))] = at + 6
            at += 6 + self._number(at + 2, 4)
        return starts, at

    @lazy
    def _bootstraps(self) -> list[list[int]]:
        found, at = [], self._body[2].get("BootstrapMethods", 0)
        for _ in range(self._number(at) if at else 0):
            count = self._number(at + 4)
            found.append([self._number(at + 6 + 2 * n) for n in range(count)])
            at += 4 + 2 * count
        return found

    def _annotations(self, attributes: Mapping[str, int]) -> tuple[Annotation, ...]:
        found = []
        for start in filter(None, map(attributes.get, ("RuntimeVisibleAnnotations", "RuntimeInvisibleAnnotations"))):
            at = start + 2
            for _ in range(self._number(start)):
                annotation, at = self._annotation(at, 0)
                found.append(annotation)
        return tuple(found)

    def _annotation(self, at: int, depth: int) -> tuple[Annotation, int]:
        package, _, name = self.text(self._number(at))[1:-1].replace("$", "/").rpartition("/")
        values, count, at = {}, self._number(at + 2), at + 4
        for _ in range(count):
            key = self.text(self._number(at))
            values[key], at = self._elements(at + 2, depth + 1)
        return Annotation(name, package, values), at

    def _elements(self, at: int, depth: int) -> tuple[tuple[Element, ...], int]:
        if depth > limits.NESTING:
            raise BrokenClassError
        tag, number = chr(self._number(at, 1)), self._number(at + 1)
        if tag == "@":
            annotation, at = self._annotation(at + 1, depth)
            return (annotation,), at
        if tag == "[":
            items: list[Element] = []
            at += 3
            for _ in range(number):
                more, at = self._elements(at, depth + 1)
                items += more
            return tuple(items), at
        if tag == "e":
            return (Member(self.text(number)[1:-1], self.text(self._number(at + 3)), ""),), at + 5
        if tag == "c":
            return (Member(self.text(number)[1:-1], "", ""),), at + 3
        return (self.text(number) if tag == "s" else self.constant(number),), at + 3


_Declared: TypeAlias = tuple[int, str, str, dict[str, int]]
"""The flags, name, descriptor and attributes of a field or a method."""


class Classes:
    """These are the classes of one jar, by name. Each is parsed when it is first needed."""

    def __init__(self, contents: Mapping[str, bytes]) -> None:
        self.contents = contents
        self._parsed: dict[str, JavaClass | None] = {}
        self._lineages: dict[str, list[JavaClass]] = {}

    def get(self, name: str) -> JavaClass | None:
        if name not in self._parsed:
            try:
                self._parsed[name] = JavaClass(self.contents[name]) if name in self.contents else None
            except BrokenClassError:  # obfuscators plant such members, and Java never loads them
                self._parsed[name] = None
        return self._parsed[name]

    def containing(self, pattern: re.Pattern[bytes]) -> list[JavaClass]:
        names = (name for name, content in paced(self.contents.items(), 16) if pattern.search(content))
        return list(filter(None, map(self.get, names)))

    def lineage(self, name: str) -> list[JavaClass]:
        """Return the class, its parents and then their interfaces, as far as they are in this jar."""
        if name not in self._lineages:
            found: list[JavaClass] = []
            parents, interfaces = [name], list[str]()
            while (parents or interfaces) and len(found) < limits.NESTING:
                if (java := self.get((parents or interfaces).pop(0))) and java not in found:
                    found.append(java)
                    parents.append(java.parent)
                    interfaces += java.interfaces
            self._lineages[name] = found
        return self._lineages[name]

    def find_method(self, owner: str, name: str, descriptor: str) -> tuple[JavaClass, Method] | None:
        """Find the code that a call leads to, which the class may have inherited."""
        for java in self.lineage(owner)[: 1 if name == "<init>" else None]:
            if (method := java.methods.get((name, descriptor))) and method.code:
                return java, method
        return None


def _locate_constants(content: bytes) -> tuple[list[int], int]:
    """Return where each constant starts, by its number, and where the last one ends. An unused number has 0."""
    if not content.startswith(_MAGIC):
        raise BrokenClassError
    count, at = int.from_bytes(content[8:10]), 10
    starts = [0]
    try:
        while len(starts) < count:
            starts.append(at)
            tag = content[at]
            if tag == _TEXT:
                at += 3 + (content[at + 1] << 8 | content[at + 2])
            else:
                at += _SIZES[tag]
                if tag in (_LONG, _DOUBLE):
                    starts.append(0)
    except (IndexError, KeyError):
        raise BrokenClassError from None
    return starts, at
