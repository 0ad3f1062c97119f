"""JSON to values.

Python's C scanner reads what it can, and what it refuses goes to `parser`.
"""

from json import JSONDecoder
from typing import Any, NoReturn

from minphp.library.json import codes
from minphp.library.json.codes import JsonError
from minphp.library.json.outcome import conclude, json_last_error
from minphp.library.registry import BadArgument, builtin
from minphp.runtime.arrays import PhpArray, string_key
from minphp.runtime.running import current
from minphp.runtime.text import to_bytes
from minphp.runtime.values import INT_MAX, INT_MIN, Value

_MAX_DEPTH = 2**31 - 1
_DEEPEST = 50_000  # both readers recurse, and the C scanner does so on the C stack
SPACE = " \t\n\r"


def _refuse(text: str) -> NoReturn:
    raise ValueError(text)


scan = JSONDecoder(parse_constant=_refuse, object_pairs_hook=tuple).raw_decode


def _read(json: str, flags: int, depth: int, depth_position: int) -> Value:
    if json and not 0 < depth <= _MAX_DEPTH:
        conclude("NONE", flags)
        raise BadArgument(depth_position, "must be greater than 0" if depth <= 0 else f"must be less than {_MAX_DEPTH}")
    try:
        value, problem = _decode(json, flags, depth - 1), "NONE"  # the innermost values count as a level
    except JsonError as failure:
        value, problem = None, failure.name
    conclude(problem, flags)
    return value


@builtin("json_decode(string $json, ?bool $associative = null, int $depth = 512, int $flags = 0): mixed")
def json_decode(json: str, associative: bool | None, depth: int, flags: int) -> Value:
    """Read a value from JSON."""
    if associative is not None:
        flags = flags | codes.OBJECT_AS_ARRAY if associative else flags & ~codes.OBJECT_AS_ARRAY
    return _read(json, flags, depth, 3)


@builtin("json_validate(string $json, int $depth = 512, int $flags = 0): bool")
def json_validate(json: str, depth: int, flags: int) -> bool:
    """Tell whether a string is JSON."""
    if flags not in (0, codes.INVALID_UTF8_IGNORE):
        raise BadArgument(3, "must be a valid flag (allowed flags: JSON_INVALID_UTF8_IGNORE)")
    _read(json, flags | codes.OBJECT_AS_ARRAY, depth, 2)
    return json_last_error() == 0


def _decode(text: str, flags: int, max_depth: int) -> Value:
    if len(text) < _DEEPEST or text.count("[") + text.count("{") < _DEEPEST:
        try:
            return _decode_quickly(text.strip(SPACE), flags, max_depth)
        except (ValueError, RecursionError):
            pass
    from minphp.library.json.parser import Parser  # its patterns are slow to compile

    return Parser(text, flags).document(min(max_depth, _DEEPEST))


def _decode_quickly(text: str, flags: int, max_depth: int) -> Value:
    source = text if text.isascii() else to_bytes(text).decode()
    tree, end = scan(source)
    if end < len(source):
        _refuse(text)
    return _adopt(tree, max_depth, bool(flags & codes.OBJECT_AS_ARRAY))


def _adopt(node: Any, depth: int, as_arrays: bool) -> Value:
    """The PHP value for what Python's scanner made."""
    kind = type(node)
    if kind is str:
        return node if node.isascii() else node.encode().decode("latin-1")
    if kind is int:
        return node if INT_MIN <= node <= INT_MAX else _refuse("a big integer")
    if kind is not list and kind is not tuple:
        return node
    if not depth:
        _refuse("too deep")
    depth -= 1
    if kind is list:
        return PhpArray([_adopt(element, depth, as_arrays) for element in node])
    result = PhpArray({}) if as_arrays else None
    for name, value in node:
        result = add_member(result, name if name.isascii() else _adopt(name, 0, False), _adopt(value, depth, as_arrays))
    return new_object() if result is None else result


def add_member(members: Value, name: str, value: Value) -> Value:
    """An object is None until it has its first value: PHP makes it only then, and object numbers show that."""
    if type(members) is PhpArray:
        members.data[string_key(name)] = value
    elif name.startswith("\0"):
        raise JsonError("INVALID_PROPERTY_NAME")
    else:
        members = members or new_object()
        members.props[name] = value
    return members


def new_object() -> Value:
    return current().require_class("stdclass").allocate()
