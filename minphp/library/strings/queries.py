"""Query strings, to and from arrays."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress

from minphp.library.registry import BadArgument, builtin, constants
from minphp.library.strings.urls import rawurlencode, urldecode, urlencode
from minphp.runtime.arrays import Key, PhpArray, string_key
from minphp.runtime.conversions import to_string
from minphp.runtime.errors import Throw, error, warn
from minphp.runtime.objects import PhpObject
from minphp.runtime.properties import read_property, visible_names
from minphp.runtime.running import current
from minphp.runtime.values import Ref, Resource, Value

PHP_QUERY_RFC1738, PHP_QUERY_RFC3986 = 1, 2
constants(PHP_QUERY_RFC1738=PHP_QUERY_RFC1738, PHP_QUERY_RFC3986=PHP_QUERY_RFC3986)

_INDEX = re.compile(r"\[([^\]]*)\]")


@builtin("parse_str(string $string, &$result): void")
def parse_str(string: str, result: Ref) -> None:
    """Read a query string into an array. Brackets in a name make nested arrays."""
    settings = current().settings
    separators = re.escape(settings.text("arg_separator.input") or "&")
    pairs = re.findall(f"[^{separators}]+", string.partition("\0")[0])
    limit = settings.integer("max_input_vars")
    if len(pairs) > limit:
        warn(f"Input variables exceeded {limit}. To increase the limit change max_input_vars in php.ini.")
    variables = PhpArray([])
    for pair in pairs[:limit]:
        name, _, value = pair.partition("=")
        name, *indexes = _path(urldecode(name).partition("\0")[0].lstrip(" "))
        if len(indexes) > settings.integer("max_input_nesting_level"):
            variables.remove(string_key(name))
        elif name:
            with suppress(Throw):  # an array that has no next key
                _store(variables, string_key(name), indexes, urldecode(value))
    result.assign(variables)


def _path(name: str) -> list[str]:
    """A variable's name, and then what is in each pair of brackets."""
    start = name.find("[")
    if start != 0 and (start < 0 or "]" not in name[start:]):
        return [re.sub(r"[ .\[]", "_", name)]
    path = [re.sub("[ .]", "_", name[:start])]
    while match := _INDEX.match(name, start):
        path.append(match[1])
        start = match.end()
    return path


def _store(array: PhpArray, key: Key, indexes: list[str], value: str) -> None:
    for index in indexes:
        if type(array.get(key)) is not PhpArray:
            array.put(key, PhpArray([]))
        array = array.get(key)
        key = array.append(None) if re.fullmatch(r"(?a)\s?", index) else string_key(index)
    array.put(key, value)


@builtin(
    'http_build_query(object|array $data, string $numeric_prefix = "", ?string $arg_separator = null, '
    "int $encoding_type = PHP_QUERY_RFC1738): string"
)
def http_build_query(data: PhpArray | PhpObject, numeric_prefix: str, separator: str | None, encoding: int) -> str:
    """Write an array, or an object's visible properties, as a query string."""
    if isinstance(data, PhpObject) and data.cls.is_a("unitenum"):
        raise BadArgument(1, f"must not be an enum, {data.cls.display_name} given", "TypeError")
    if separator is None:
        separator = current().settings.text("arg_separator.output") or "&"
    encode = rawurlencode if encoding == PHP_QUERY_RFC3986 else urlencode
    pairs: list[str] = []
    for key, value in _members(data):
        name = encode(key) if isinstance(key, str) else f"{numeric_prefix}{key}"
        pairs += _pairs(name, value, encode, (id(data),))
    return separator.join(pairs)


def _members(data: PhpArray | PhpObject) -> Iterator[tuple[Key, Value]]:
    if isinstance(data, PhpArray):
        return data.items()
    scope = current().scope
    return ((name, read_property(data, name, scope)) for name in list(visible_names(data, scope)))


def _pairs(name: str, value: Value, encode: Callable[[str], str], ancestors: tuple[int, ...]) -> Iterator[str]:
    if isinstance(value, PhpObject) and value.cls.is_a("unitenum"):
        if not value.cls.is_a("backedenum"):
            raise error("ValueError", f"Unbacked enum {value.cls.display_name} cannot be converted to a string")
        value = value.get("value")
    if isinstance(value, PhpArray | PhpObject):
        if id(value) not in ancestors:
            for key, member in _members(value):
                yield from _pairs(f"{name}%5B{encode(str(key))}%5D", member, encode, (*ancestors, id(value)))
    elif value is not None and not isinstance(value, Resource):
        yield f"{name}={'0' if value is False else encode(to_string(value))}"
