"""What the text of some files tells of their classes, with the built-in ones. Nothing is run or loaded."""

import operator
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from minphp.dialects import attributes_2020, built_ins, dialect_named
from minphp.dialects.sites import attributes_of
from minphp.runtime.running import current
from minphp.runtime.text import lower
from minphp.syntax import nodes
from minphp.teaching.jobs import Program
from minphp.teaching.subjects import find_declarations

_OPERATORS = {"|": operator.or_, "&": operator.and_, "^": operator.xor, "+": operator.add, "-": operator.sub}
_MOST_STEPS = 50  # classes and constants may be defined in a circle


class Unknowable(Exception):
    """The answer lies outside the files, or only running them would give it."""


class KnownClass(NamedTuple):
    node: nodes.Class
    name: str
    dialect: str
    program: Program | None  # None for a built-in


class Classes:
    def __init__(self, programs: Iterable[Program]) -> None:
        self.declared: dict[str, list[KnownClass]] = defaultdict(list)
        self.functions: set[str] = set()
        self.by_node: dict[nodes.Node | None, KnownClass] = {}
        for program in programs:
            for node, _, _ in find_declarations(program.tree):
                if isinstance(node, nodes.Function):
                    self.functions.add(lower(node.resolved))
                elif isinstance(node, nodes.Class):
                    self.by_node[node] = KnownClass(node, node.resolved, program.tree.dialect, program)
                    self.declared[lower(node.resolved)].append(self.by_node[node])

    def names(self) -> list[str]:
        return [found[0].name for key, found in self.declared.items() if key] + current().library.class_names()

    def find(self, name: str, asker: Program | None) -> KnownClass | None:
        """Of several with one name, only the asker's own is sure to be the one meant."""
        found = self.declared.get(lower(name), []) if asker else []
        found = [cls for cls in found if cls.program is asker] or found
        if len(found) > 1:
            raise Unknowable
        if found:
            return found[0]
        built_in = current().find_class(name, autoload=False)
        return KnownClass(built_in.node, built_in.name, built_in.dialect, None) if built_in else None

    def require(self, name: nodes.Name, asker: Program | None, scope: KnownClass | None = None) -> KnownClass:
        if name.resolved == "parent" and scope and scope.node.parent:
            name = scope.node.parent
        if cls := scope if name.resolved == "self" else self.find(name.resolved, asker):
            return cls
        raise Unknowable

    def lineage(self, cls: KnownClass, *, with_interfaces: bool, depth: int = 0) -> Iterator[KnownClass]:
        """A class and all that it takes members from, in the order in which they count."""
        if depth == _MOST_STEPS:
            raise Unknowable
        yield cls
        traits = [name for use in cls.node.members if isinstance(use, nodes.TraitUse) for name in use.traits]
        for name in filter(None, [*traits, cls.node.parent, *(cls.node.interfaces if with_interfaces else ())]):
            yield from self.lineage(self.require(name, cls.program), with_interfaces=with_interfaces, depth=depth + 1)

    def implements(self, cls: KnownClass, interface: str) -> bool:
        return any(lower(each.name) == lower(interface) for each in self.lineage(cls, with_interfaces=True))

    def constructor(self, cls: KnownClass) -> tuple[nodes.Method, KnownClass] | None:
        """With the class that declares it."""
        for each in self.lineage(cls, with_interfaces=False):
            for member in each.node.members:
                if isinstance(member, nodes.Method) and lower(member.name) == "__construct":
                    return member, each
        return None

    def constants(self, cls: KnownClass) -> Iterator[tuple[nodes.Initializer | nodes.EnumCase, KnownClass]]:
        for each in self.lineage(cls, with_interfaces=True):
            for member in each.node.members:
                if isinstance(member, nodes.ClassConstants):
                    yield from ((item, each) for item in member.items)
                elif isinstance(member, nodes.EnumCase):
                    yield member, each

    def marker(self, cls: KnownClass) -> nodes.Attribute | None:
        """The attribute that makes an attribute class of this one."""
        if not dialect_named(cls.dialect).has_standard_attributes:
            return None
        markers = (each for each in attributes_of(cls.node) if is_marker(each, cls.dialect))
        return next(markers, None)

    def flags(self, marker: nodes.Attribute, cls: KnownClass) -> int | None:
        """What a marker allows, in the bits of `Attribute`. None if it has bits that mean nothing."""
        if not marker.arguments:
            return built_ins.EVERY_TARGET
        if not is_old_marker(marker, cls.dialect):
            flags = self._integer(marker.arguments[0].value, cls)
            return None if flags & ~(built_ins.EVERY_TARGET | built_ins.IS_REPEATABLE) else flags
        flags = self._integer(marker.arguments[0].value, cls, self.find("PhpAttribute", None))
        is_valid = not flags & ~(attributes_2020.TARGET_ALL | attributes_2020.IS_REPEATABLE)
        return attributes_2020.standard_flags(flags) if is_valid else None

    def _integer(
        self, node: nodes.Node | None, scope: KnownClass, spare: KnownClass | None = None, steps: int = 0
    ) -> int:
        """`spare` has the constants that `self` lacks."""

        def part(operand: nodes.Node) -> int:
            return self._integer(operand, scope, spare, steps)

        match node:
            case nodes.Literal(int(value)):
                return value
            case nodes.Unary("~" | "-" as sign, operand):
                return ~part(operand) if sign == "~" else -part(operand)
            case nodes.Binary("<<", left, nodes.Literal(int(places))) if places < 64:
                return part(left) << places
            case nodes.Binary(sign, left, right) if sign in _OPERATORS:
                return _OPERATORS[sign](part(left), part(right))
            case nodes.ClassConstant(nodes.Name() as name, nodes.Identifier(wanted)) if steps < _MOST_STEPS:
                for cls in filter(None, [self.require(name, scope.program, scope), spare]):
                    for constant, owner in self.constants(cls):
                        if constant.name == wanted and isinstance(constant, nodes.Initializer):
                            return self._integer(constant.value, owner, None, steps + 1)
        raise Unknowable


def is_old_marker(attribute: nodes.Attribute, dialect: str) -> bool:
    return dialect == attributes_2020.DIALECT.name and lower(attribute.name.resolved) == "phpattribute"


def is_marker(attribute: nodes.Attribute, dialect: str) -> bool:
    return lower(attribute.name.resolved) == "attribute" or is_old_marker(attribute, dialect)
