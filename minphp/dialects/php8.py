"""PHP 8.5's own attributes: `#[Name(1)]` names a class, and nothing is judged until `newInstance()`."""

from __future__ import annotations

from functools import cached_property
from typing import NoReturn

from minphp.dialects import built_ins, dialect_named
from minphp.dialects.base import NAMED_DECLARATIONS, Dialect
from minphp.dialects.entries import Entry
from minphp.dialects.sites import Site
from minphp.evaluator.constant_expressions import Deferred
from minphp.evaluator.units import Metadata
from minphp.runtime.arrays import PhpArray
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import error
from minphp.runtime.objects import PhpObject, value_name
from minphp.runtime.running import current
from minphp.runtime.text import lower
from minphp.runtime.values import Value
from minphp.syntax import nodes

IS_INSTANCEOF = 2


class Attribute(Entry):
    """What a `ReflectionAttribute` stands for."""

    node: nodes.Attribute
    _checked_against: PhpClass | None = None

    def __init__(self, metadata: Metadata, node: nodes.Attribute) -> None:
        super().__init__(metadata, node, node.name.resolved)
        self.key = lower(self.name)

    @cached_property
    def is_repeated(self) -> bool:
        return sum(entry.key == self.key for entry in _attributes_on(self.metadata)) > 1

    @cached_property
    def _arguments(self) -> list[tuple[str | None, Deferred]]:
        context = self.metadata.context
        return [(argument.name, Deferred(argument.value, context)) for argument in self.node.arguments or ()]

    def arguments(self, scope: PhpClass | None) -> list[tuple[str | None, Deferred]]:
        """Each with its name, if it has one."""
        return self._arguments

    def evaluate_arguments(self, scope: PhpClass | None) -> tuple[list[Value], dict[str, Value]]:
        """Those passed by position, and those passed by name. Nothing is kept: each call evaluates them again."""
        self.tell("evaluated")
        positional, named = [], {}
        for name, argument in self.arguments(scope):
            if name is None:
                positional.append(argument.evaluate(scope))
            else:
                named[name] = argument.evaluate(scope)
        self.is_evaluated = True
        return positional, named

    def instantiate(self, scope: PhpClass | None) -> PhpObject:
        machine = self.unit.machine
        cls = machine.classes.get(self.key) or machine.find_class(self.name)
        if cls is None:
            self._reject(f'Attribute class "{self.name}" not found')
        self.tell("resolved")
        self.tell("checked")
        if cls is not self._checked_against:
            self._check(cls)
            self._checked_against = cls
        return self.construct(cls, self.node.line, *self.evaluate_arguments(scope))

    def _check(self, cls: PhpClass) -> None:
        marker = next((entry for entry in _attributes_on(cls.metadata) if entry.is_marker), None)
        if marker is None:
            self._reject(f'Attempting to use non-attribute class "{cls.name}" as attribute')
        flags = marker.flags_for(cls)
        if problem := (
            built_ins.wrong_target(self.name, self.metadata.target, flags)
            or built_ins.wrong_repeat(self.name, self.is_repeated, flags)
            or built_ins.wrong_kind(self.key, self.metadata.node)
        ):
            self._reject(problem)

    def _reject(self, problem: str) -> NoReturn:
        self.tell("rejected", problem)
        raise error("Error", problem)

    @property
    def is_marker(self) -> bool:
        """Whether this makes an attribute class of the class that it stands on."""
        return self.key == "attribute"

    def flags_for(self, cls: PhpClass) -> int:
        """What a marker allows, in the bits of `Attribute`."""
        return self.given_flags(cls, built_ins.EVERY_TARGET, built_ins.IS_REPEATABLE)

    def given_flags(self, cls: PhpClass, every_target: int, is_repeatable: int) -> int:
        arguments = self.arguments(cls)
        self.tell("read")
        flags = arguments[0][1].evaluate(cls) if arguments else every_target
        if type(flags) is not int:
            problem = f"Argument #1 ($flags) must be of type int, {value_name(flags)} given"
            raise error("Error", f"{self.name}::__construct(): {problem}")
        if flags & ~(every_target | is_repeatable):
            raise error("Error", "Invalid attribute flags specified")
        return flags


def _attributes_on(metadata: Metadata | None) -> list[Attribute]:
    entries = dialect_named(metadata.dialect).entries(metadata) if metadata else []
    return [entry for entry in entries if isinstance(entry, Attribute)]


class Php8(Dialect[Attribute]):
    name = "php8"
    written = "#[Name(1), Other]"
    read_with = "getAttributes"
    gives = "ReflectionAttribute objects"
    other_methods = ("getArguments", "newInstance", "getTarget", "isRepeated")
    openers: tuple[str, ...] = ("#[",)
    places = (*NAMED_DECLARATIONS, "class constant", "parameter", "closure", "anonymous class", "constant")
    has_trailing_comma = has_standard_attributes = True

    def validate(self, file: nodes.File, sites: list[Site]) -> None:
        for site in sites:
            built_ins.validate_built_ins(site, built_ins.BUILT_INS)

    def make_entries(self, metadata: Metadata) -> list[Attribute]:
        return [self.make_entry(metadata, node) for node in built_ins.attributes_for(metadata.node, metadata.target)]

    def make_entry(self, metadata: Metadata, node: nodes.Attribute) -> Attribute:
        return Attribute(metadata, node)

    def get_attributes(self, metadata: Metadata, scope: PhpClass | None, name: str | None, flags: int) -> Value:
        entries = self.entries(metadata)
        if name is not None:
            entries = _instances_of(name, entries) if flags & IS_INSTANCEOF else _named(name, entries)
            if not entries:
                self.tell_all(metadata, "passed over", name)
        reflector = current().require_class("reflectionattribute")
        return PhpArray([reflector.allocate().reflect(entry, scope) for entry in entries])


def _named(name: str, entries: list[Attribute]) -> list[Attribute]:
    key = lower(name)
    return [entry for entry in entries if entry.key == key]


def _instances_of(name: str, entries: list[Attribute]) -> list[Attribute]:
    machine = current()
    key = machine.require_class(name).key
    return [entry for entry in entries if (cls := machine.find_class(entry.name)) and cls.is_a(key)]


DIALECT = Php8()
