"""JSON to values. Python's C scanner reads what it can, and what it refuses goes to `parser`."""

from json import JSONDecoder
from typing import Any, NoReturn

from minphp.library.json import codes
from minphp.library.json.codes import JsonError
from minphp.runtime.arrays import PhpArray, string_key
from minphp.runtime.running import current
from minphp.runtime.text import to_bytes
from minphp.runtime.values import INT_MAX, INT_MIN, Value

_DEEPEST = 50_000  # both readers recurse, and the C scanner does so on the C stack
SPACE = " \t\n\r"


def _refuse(text: str) -> NoReturn:
    raise ValueError(text)


scan = JSONDecoder(parse_constant=_refuse, object_pairs_hook=tuple).raw_decode


def decode(text: str, flags: int, max_depth: int) -> Value:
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
