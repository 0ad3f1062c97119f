"""What a class is made of, besides its methods."""

from __future__ import annotations

import copy
from collections.abc import Collection
from typing import TYPE_CHECKING, Any, Protocol, Self

from minphp.runtime.errors import Location, error
from minphp.runtime.objects import type_name, value_name
from minphp.runtime.values import UNSET, Value

if TYPE_CHECKING:
    from minphp.runtime.classes import PhpClass
    from minphp.runtime.functions import Function
    from minphp.runtime.types import Type

VISIBILITIES = ("public", "protected", "private")


class ConstantExpression(Protocol):
    """An initial value, which is worked out when it is first needed."""

    node: Any

    def evaluate(self, scope: PhpClass | None) -> Value: ...

    def summary(self) -> str:
        """How it is shown in a signature in an error message."""


class Notice(Protocol):
    """The remark that `#[Deprecated]` or `#[NoDiscard]` makes."""

    def report(self, subject: str, scope: PhpClass | None) -> None: ...


class Declared:
    """Anything that a declaration makes, and so anything that attributes may stand on."""

    name: str
    node: Any = None  # the declaration's tree
    metadata: Any = None  # its attributes, if it has any, for its dialect to read
    doc_comment: str | None = None
    file = ""
    line = end_line = 0
    is_internal = False
    deprecation: Notice | None = None

    @property
    def location(self) -> Location:
        return self.file, self.line


class Member(Declared):
    owner: PhpClass
    visibility = "public"
    is_static = is_final = is_abstract = False
    must_override = False  # it has #[Override]
    prototype: Self | None = None  # the topmost member that this one overrides

    def set_modifiers(self, modifiers: Collection[str]) -> None:
        self.visibility = "private" if "private" in modifiers else "protected" if "protected" in modifiers else "public"
        self.is_static = "static" in modifiers
        self.is_final = "final" in modifiers
        self.is_abstract = "abstract" in modifiers

    def is_visible_from(self, scope: PhpClass | None) -> bool:
        return self._admits(self.visibility, scope)

    def _admits(self, visibility: str, scope: PhpClass | None) -> bool:
        if visibility == "public" or scope is self.owner:
            return True
        if visibility == "private" or scope is None:
            return False
        root = (self.prototype or self).owner
        return scope.is_a(root.key) or root.is_a(scope.key)

    def copy_for(self, owner: PhpClass) -> Self:
        """The member as a class gets it from a trait."""
        twin = copy.copy(self)
        twin.owner = owner
        return twin


class Property(Member):
    type: Type | None = None
    default: ConstantExpression | None = None
    set_visibility: str | None = None  # if it was declared, or follows from `readonly`
    is_readonly = is_promoted = is_virtual = False
    is_hidden = False  # the private state of a built-in class, which in PHP is no property at all

    def __init__(self, name: str, owner: PhpClass) -> None:
        self.name = name
        self.owner = owner
        self.hooks: dict[str, Function] = {}  # "get" and "set"

    @property
    def key(self) -> str:
        """Where the value is: in an object's `props`, or in the owner's if it is static."""
        return self.mangled_name if self.visibility == "private" else self.name

    @property
    def mangled_name(self) -> str:
        if self.visibility == "public":
            return self.name
        return f"\0{self.owner.name if self.visibility == 'private' else '*'}\0{self.name}"

    @property
    def title(self) -> str:
        return f"{self.owner.display_name}::${self.name}"

    def is_writable_from(self, scope: PhpClass | None) -> bool:
        return self._admits(self.set_visibility or self.visibility, scope)

    def coerce(self, value: Value, strict: bool | None = None) -> Value:
        """The value as this property can hold it."""
        if self.type is None:
            return value
        if (coerced := self.type.coerce(value, strict)) is UNSET:
            problem = f"Cannot assign {value_name(value)} to property {self.title} of type {self.type}"
            raise error("TypeError", problem)
        return coerced

    def copy_for(self, owner: PhpClass) -> Self:
        twin = super().copy_for(owner)
        twin.type = self.type and self.type.within(owner)
        twin.hooks = {kind: hook.copy_for(owner) for kind, hook in self.hooks.items()}
        return twin


def unmangle(key: str) -> tuple[str, str]:
    """A property's name, and who may see it: "" for all, "*" for the family, or the one class."""
    if not key.startswith("\0") or key.count("\0") < 2:
        return key, ""
    owner, _, name = key[1:].rpartition("\0")
    return name, owner.partition("\0")[0]


class ClassConstant(Member):
    """A class constant or an enum case. A case's expression is its backing value, if it has one."""

    type: Type | None = None
    is_case = False
    _value: Value = UNSET
    _is_evaluating = False

    def __init__(self, name: str, owner: PhpClass, expression: ConstantExpression | None) -> None:
        self.name = name
        self.owner = owner
        self.expression = expression

    @property
    def title(self) -> str:
        return f"{self.owner.display_name}::{self.name}"

    @property
    def value(self) -> Value:
        if self._value is UNSET:
            self._value = self._evaluate()
        return self._value

    def read(self) -> Value:
        """The value, for code that names the constant."""
        self._announce()
        if self.is_case and self.owner.backing_type:
            self.owner.cases_by_value()
        return self.value

    def read_in_constant(self, written_as: str) -> Value:
        """The same for a constant expression, which may be the constant's own."""
        self._announce()
        if self._is_evaluating:
            raise error("Error", f"Cannot declare self-referencing constant {written_as}")
        self._is_evaluating = True
        try:
            return self.value
        finally:
            self._is_evaluating = False

    def _announce(self) -> None:
        if self.deprecation:
            self.deprecation.report(f"{'Enum case' if self.is_case else 'Constant'} {self.title}", self.owner)

    def _evaluate(self) -> Value:
        value = self.expression.evaluate(self.owner) if self.expression else None
        if self.is_case:
            return self.owner.make_case(self.name, value)
        if self.type is None:
            return value
        if (coerced := self.type.coerce(value, strict=True)) is UNSET:
            problem = f"Cannot assign {type_name(value)} to class constant {self.title} of type {self.type}"
            raise error("TypeError", problem)
        return coerced

    def copy_for(self, owner: PhpClass) -> Self:
        twin = super().copy_for(owner)
        twin.type = self.type and self.type.within(owner)
        twin._value = UNSET
        return twin


class GlobalConstant(Declared):
    def __init__(self, name: str, value: Value) -> None:
        self.name = name
        self.value = value

    def read(self) -> Value:
        if self.deprecation:
            self.deprecation.report(f"Constant {self.name}", None)
        return self.value
