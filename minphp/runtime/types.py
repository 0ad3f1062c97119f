"""Declared types: what they admit, and what they convert."""

from __future__ import annotations

import weakref
from collections.abc import Collection
from functools import cache
from typing import TYPE_CHECKING, Any

from minphp.runtime.arrays import PhpArray
from minphp.runtime.callables import is_callable
from minphp.runtime.comparison import identical
from minphp.runtime.conversions import float_string_to_int, float_to_int, to_bool, to_string
from minphp.runtime.errors import error
from minphp.runtime.frames import FUNCTION, STATIC
from minphp.runtime.numbers import fits_int, numeric
from minphp.runtime.objects import PhpObject, type_name
from minphp.runtime.running import current
from minphp.runtime.text import lower
from minphp.runtime.values import UNSET, Ref, Value

if TYPE_CHECKING:
    from minphp.runtime.classes import PhpClass
    from minphp.runtime.members import Property

# In the order in which PHP writes a union.
BUILTIN_TYPES = (
    *("mixed", "static", "callable", "object", "array", "string", "int", "float"),
    *("bool", "false", "true", "void", "never", "null"),
)
_PYTHON_TYPES = {"array": PhpArray, "string": str, "int": int, "float": float, "bool": bool, "null": type(None)}


@cache
def _exact_types(builtins: frozenset[str]) -> frozenset[type]:
    names = _PYTHON_TYPES.keys() if "mixed" in builtins else {"null"} if "void" in builtins else builtins
    return frozenset(kind for name, kind in _PYTHON_TYPES.items() if name in names)


class Type:
    """A union of built-in types and of classes. Each entry of `classes` is an intersection, mostly of one."""

    is_iterable_alias = False  # written `iterable`, which Reflection still shows

    def __init__(self, builtins: Collection[str], classes: Collection[tuple[str, ...]], scope: PhpClass | None) -> None:
        self.builtins = frozenset(builtins)
        self.classes = tuple(classes)
        self.scope = scope  # what `self` and `parent` are relative to
        self.is_mixed = "mixed" in builtins
        self.allows_null = self.is_mixed or "null" in builtins
        # The Python types whose every value passes as it is. Those of objects are added as they are met.
        self.exact: set[type] = set(_exact_types(self.builtins))

    def __str__(self) -> str:
        return self.describe(resolved=False)

    def describe(self, resolved: bool = True, static: PhpClass | None = None) -> str:
        groups = ["&".join(self.class_name(name) if resolved else name for name in group) for group in self.classes]
        names = [name for name in BUILTIN_TYPES if name in self.builtins]
        if len(groups) + len(names) > 1:
            groups = [f"({group})" if "&" in group else group for group in groups]
        parts = [part.partition("\0")[0] for part in groups]
        parts += [static.display_name if static and name == "static" else name for name in names]
        if len(parts) == 2 and parts[1] == "null" and "&" not in parts[0]:
            return f"?{parts[0]}"
        return "|".join(parts)

    def within(self, scope: PhpClass | None) -> Type:
        twin = Type(self.builtins, self.classes, scope)
        twin.is_iterable_alias = self.is_iterable_alias
        return twin

    def class_name(self, name: str) -> str:
        if self.scope and name == "self":
            return self.scope.name
        return self.scope.parent.name if self.scope and self.scope.parent and name == "parent" else name

    def accepts(self, value: Value) -> bool:
        """Whether the value passes as it is."""
        if type(value) in self.exact:
            return True
        builtins = self.builtins
        if isinstance(value, PhpObject):
            if self.is_mixed or "object" in builtins or self._has_class(value.cls):
                self.exact.add(type(value))
                return True
            if "static" in builtins:
                static = self.scope if self.scope and self.scope.is_final else current().frame[STATIC]
                if static and value.cls.is_a(static.key):
                    return True
        if type(value) is bool:
            return ("true" if value else "false") in builtins
        return self.is_mixed or ("callable" in builtins and is_callable(value))

    def _has_class(self, cls: PhpClass) -> bool:
        return any(all(is_subclass(cls, self.class_name(name)) for name in group) for group in self.classes)

    def coerce(self, value: Value, strict: bool | None = None) -> Value:
        """The value as this type has it, or UNSET if it cannot. The running code says how strict to be, unless told."""
        if self.accepts(value):
            return value
        builtins = self.builtins
        if type(value) is int and "float" in builtins:
            return float(value)
        if current().frame[FUNCTION].is_strict if strict is None else strict:
            return UNSET
        if isinstance(value, PhpObject):
            return to_string(value) if "string" in builtins and "__tostring" in value.cls.methods else UNSET
        return self._coerce_scalar(value) if type(value) in (int, float, str, bool) else UNSET

    def _coerce_scalar(self, value: Value) -> Value:
        builtins = self.builtins
        number = numeric(value) if type(value) is str else +value
        if number is not None and "int" in builtins:
            if type(number) is int:
                return number
            if "float" not in builtins and fits_int(number):
                return float_string_to_int(value, number) if type(value) is str else float_to_int(number)
        if number is not None and "float" in builtins:
            return float(number)
        if "string" in builtins:
            return to_string(value)
        return to_bool(value) if "bool" in builtins else UNSET


def is_subclass(cls: PhpClass, name: str) -> bool:
    """Whether a class is, extends or implements the named one. No class needs loading to tell."""
    key = lower(name)
    if key in cls.lineage:
        return True
    aliased = current().classes.get(key)
    return aliased is not None and aliased.key in cls.lineage


class TypedHolders:
    """The typed properties that a reference is bound to. Whatever is assigned through it must suit them all."""

    def __init__(self) -> None:
        self._holders: list[tuple[weakref.ref[Any], Property]] = []

    @staticmethod
    def register(reference: Ref, owner: PhpObject | PhpClass, declared: Property) -> None:
        holders = reference.holders = reference.holders or TypedHolders()
        holders.properties(reference)
        if not any(held() is owner and other is declared for held, other in holders._holders):
            holders._holders.append((weakref.ref(owner), declared))

    def properties(self, reference: Ref) -> list[Property]:
        """Those that hold it still."""
        self._holders = [
            (held, declared)
            for held, declared in self._holders
            if (owner := held()) is not None and owner.props.get(declared.key) is reference
        ]
        return [declared for _, declared in self._holders]

    def coerce(self, reference: Ref, value: Value, strict: bool | None = None) -> Value:
        result, first = value, None
        for declared in self.properties(reference):
            assert declared.type
            coerced = declared.type.coerce(value, strict)
            if coerced is UNSET:
                holder = describe_holder(declared)
                raise error("TypeError", f"Cannot assign {type_name(value)} to reference held by {holder}")
            if first and coerced is not result and not identical(coerced, result):
                raise error(
                    "TypeError",
                    f"Cannot assign {type_name(value)} to reference held by {describe_holder(first)} and "
                    f"{describe_holder(declared)}, as this would result in an inconsistent type conversion",
                )
            result, first = coerced, first or declared
        return result


def describe_holder(declared: Property) -> str:
    return f"property {declared.title} of type {declared.type}"


def typed_holders(reference: Ref) -> list[Property]:
    return reference.holders.properties(reference) if reference.holders else []
