"""How PHP's values are held.

null, bool, int and float are Python's own; a string is a `str` with one character for each byte.
Arrays, objects and resources are `PhpArray`, `PhpObject` and `Resource`. A `Ref` is no value: it is what
a variable, an element or a property holds while it is bound by `&`.
"""

from __future__ import annotations

from sys import getrefcount
from typing import TYPE_CHECKING, Any

from minphp.runtime.running import current

if TYPE_CHECKING:
    from minphp.runtime.types import TypedHolders

Value = Any
Holder = Any  # a list or dict that has values and references in it: a frame, an array's data, an object's props

INT_MAX = 2**63 - 1
INT_MIN = -(2**63)


class Ref:
    """A value that several places share."""

    __slots__ = ("holders", "value")

    def __init__(self, value: Value = None) -> None:
        self.value = value
        self.holders: TypedHolders | None = None

    def assign(self, value: Value) -> Value:
        """Store a value, as the types of the properties that are bound to this allow."""
        if self.holders is not None:
            value = self.holders.coerce(self, value)
        self.value = value
        return value


# The two kinds of empty place are references, so that one test sends all that is unusual down the slow path.
UNSET = Ref()
UNINITIALIZED = Ref()  # a typed property that was never set, for which __get is not asked


class Resource:
    kind = "Unknown"  # what get_resource_type() says
    is_open = True

    def __init__(self) -> None:
        self.id = next(current().resource_ids)


def deref(stored: Value) -> Value:
    return stored.value if type(stored) is Ref else stored


def is_vacant(stored: Value) -> bool:
    return stored is UNSET or stored is UNINITIALIZED


def make_reference(holder: Holder, key: int | str) -> Ref:
    stored = holder[key]
    if type(stored) is not Ref or is_vacant(stored):
        stored = holder[key] = Ref(deref(stored))
    return stored


def assign_slot(holder: Holder, key: int | str, value: Value) -> Value:
    """Store a value in a place that exists, through its reference if it has one."""
    stored = holder[key]
    if type(stored) is Ref and not is_vacant(stored):
        return stored.assign(value)
    holder[key] = value
    return value


def _owners(holder: Holder, key: int | str) -> int:
    return getrefcount(holder[key])


_ONE_OWNER = _owners([Ref()], 0)


def is_shared_reference(holder: Holder, key: int | str) -> bool:
    """A reference that only one place holds acts as a plain value. The caller must not hold it in a variable."""
    return type(holder[key]) is Ref and _owners(holder, key) > _ONE_OWNER


def wrap_int(number: int) -> int:
    """Keep the low 64 bits, signed."""
    return (number - INT_MIN) % 2**64 + INT_MIN
