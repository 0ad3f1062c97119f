"""The types of values, conversions between them, and a script's own variables."""

import re
from collections.abc import Callable

from minphp.library.registry import BadArgument, builtin
from minphp.runtime.arrays import PhpArray, array_by_name
from minphp.runtime.conversions import to_array, to_bool, to_float, to_int, to_object, to_string
from minphp.runtime.errors import Throw, error
from minphp.runtime.frames import slots_of
from minphp.runtime.iteration import is_iterable as can_iterate
from minphp.runtime.numbers import numeric
from minphp.runtime.objects import PhpObject, type_name, value_name
from minphp.runtime.running import current
from minphp.runtime.text import WHITESPACE, lower
from minphp.runtime.values import INT_MAX, INT_MIN, UNSET, Ref, Resource, Value, deref, is_shared_reference

_OLD_NAMES = {type(None): "NULL", bool: "boolean", int: "integer", float: "double", str: "string", PhpArray: "array"}
_CASTS: dict[str, Callable[[Value], Value]] = {
    **dict.fromkeys(("int", "integer"), to_int),
    **dict.fromkeys(("float", "double"), to_float),
    **dict.fromkeys(("bool", "boolean"), to_bool),
    "string": to_string,
    "array": to_array,
    "object": to_object,
    "null": lambda _: None,
}
_DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz"
_BASE_PREFIXES = {"0x": 16, "0b": 2, "0o": 8}


@builtin("gettype(mixed $value): string")
def gettype(value: Value) -> str:
    """The type of a value, by its old name: "integer", "double", "NULL"."""
    if isinstance(value, Resource):
        return "resource" if value.is_open else "resource (closed)"
    return _OLD_NAMES.get(type(value), "object")


@builtin("get_debug_type(mixed $value): string")
def get_debug_type(value: Value) -> str:
    """The type of a value as a declaration would name it."""
    if isinstance(value, Resource):
        return f"resource ({value.kind if value.is_open else 'closed'})"
    return type_name(value)


@builtin("settype(mixed &$var, string $type): bool")
def settype(variable: Ref, name: str) -> bool:
    """Cast a variable in place."""
    if lower(name) == "resource":
        raise error("ValueError", "Cannot convert to resource type")
    if lower(name) not in _CASTS:
        raise BadArgument(2, "must be a valid type")
    try:
        converted = _CASTS[lower(name)](variable.value)
    except Throw:
        if lower(name) == "string":
            variable.assign("")  # PHP has let go of the object by the time that it throws
        raise
    variable.assign(converted)
    return True


@builtin("intval(mixed $value, int $base = 10): int")
def intval(value: Value, base: int) -> int:
    """A value as an int. A string may be in another base; base 0 goes by its prefix."""
    return to_int(value) if base == 10 or type(value) is not str else parse_integer(value, base)


def parse_integer(text: str, base: int) -> int:
    """The integer that a string starts with. What does not fit stops at the limit."""
    text = lower(text).lstrip(WHITESPACE)
    sign = -1 if text.startswith("-") else 1
    text = text[text.startswith(("+", "-")) :]
    if text[:2] in _BASE_PREFIXES and base in (0, _BASE_PREFIXES[text[:2]]):
        base, text = _BASE_PREFIXES[text[:2]], text[2:]
    base = base or (8 if text.startswith("0") else 10)
    if not 2 <= base <= len(_DIGITS):
        return 0
    digits = re.split(f"[^{_DIGITS[:base]}]", text, maxsplit=1)[0].lstrip("0")[:65]  # more overflow in any base
    return max(INT_MIN, min(INT_MAX, sign * int(digits or "0", base)))


@builtin("floatval(mixed $value): float")
@builtin("doubleval(mixed $value): float")
def floatval(value: Value) -> float:
    """A value as a float."""
    return to_float(value)


@builtin("boolval(mixed $value): bool")
def boolval(value: Value) -> bool:
    """A value as true or false."""
    return to_bool(value)


@builtin("strval(mixed $value): string")
def strval(value: Value) -> str:
    """A value as a string."""
    return to_string(value)


@builtin("is_null(mixed $value): bool")
def is_null(value: Value) -> bool:
    """Whether a value is null."""
    return value is None


@builtin("is_bool(mixed $value): bool")
def is_bool(value: Value) -> bool:
    """Whether a value is true or false."""
    return type(value) is bool


@builtin("is_int(mixed $value): bool")
@builtin("is_integer(mixed $value): bool")
@builtin("is_long(mixed $value): bool")
def is_int(value: Value) -> bool:
    """Whether a value is an int."""
    return type(value) is int


@builtin("is_float(mixed $value): bool")
@builtin("is_double(mixed $value): bool")
def is_float(value: Value) -> bool:
    """Whether a value is a float."""
    return type(value) is float


@builtin("is_string(mixed $value): bool")
def is_string(value: Value) -> bool:
    """Whether a value is a string."""
    return type(value) is str


@builtin("is_array(mixed $value): bool")
def is_array(value: Value) -> bool:
    """Whether a value is an array."""
    return type(value) is PhpArray


@builtin("is_object(mixed $value): bool")
def is_object(value: Value) -> bool:
    """Whether a value is an object."""
    return isinstance(value, PhpObject)


@builtin("is_resource(mixed $value): bool")
def is_resource(value: Value) -> bool:
    """Whether a value is a resource that is still open."""
    return isinstance(value, Resource) and value.is_open


@builtin("is_scalar(mixed $value): bool")
def is_scalar(value: Value) -> bool:
    """Whether a value is a bool, an int, a float or a string."""
    return type(value) in (str, int, float, bool)


@builtin("is_numeric(mixed $value): bool")
def is_numeric(value: Value) -> bool:
    """Whether a value is a number, or a string that holds one and nothing else but space."""
    return numeric(value) is not None if type(value) is str else type(value) in (int, float)


@builtin("is_iterable(mixed $value): bool")
def is_iterable(value: Value) -> bool:
    """Whether a value is an array or a Traversable."""
    return can_iterate(value)


@builtin("is_countable(mixed $value): bool")
def is_countable(value: Value) -> bool:
    """Whether a value is an array or a Countable."""
    return type(value) is PhpArray or (isinstance(value, PhpObject) and value.cls.is_a("countable"))


@builtin("get_defined_vars(): array")
def get_defined_vars() -> PhpArray:
    """The variables of the calling code, by name."""
    frame = current().script_frame
    return array_by_name(
        (name, frame[slot] if is_shared_reference(frame, slot) else deref(frame[slot]))
        for name, slot in slots_of(frame).items()
        if frame[slot] is not UNSET
    )


@builtin("get_resource_type($resource): string")
def get_resource_type(resource: Value) -> str:
    """What kind of resource this is, or "Unknown" once it is closed."""
    return resource.kind if require_resource(resource).is_open else "Unknown"


@builtin("get_resource_id($resource): int")
def get_resource_id(resource: Value) -> int:
    """The number of a resource."""
    return require_resource(resource).id


def require_resource(value: Value, position: int = 1) -> Resource:
    """PHP has no type to declare for a resource, so each function checks for itself."""
    if not isinstance(value, Resource):
        raise BadArgument(position, f"must be of type resource, {value_name(value)} given", "TypeError")
    return value
