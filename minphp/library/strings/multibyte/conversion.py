"""Telling encodings apart, and going from one to another."""

import re
import sys
from collections.abc import Callable, Iterator

from minphp.library.registry import BadArgument, builtin, complain
from minphp.library.strings.multibyte.encodings import (
    ASCII,
    INVALID,
    UTF8,
    Encoding,
    encoding_argument,
    find_encoding,
    options,
)
from minphp.runtime.arrays import PhpArray, array_from
from minphp.runtime.conversions import to_int, to_string
from minphp.runtime.errors import E_DEPRECATED
from minphp.runtime.objects import PhpObject
from minphp.runtime.text import lower
from minphp.runtime.values import Ref, Resource, Value

_NUMERIC_ENTITY = "&#(?:[xX]([0-9a-fA-F]{1,8})(?![0-9a-fA-F])|([0-9]{1,10})(?![0-9]));?"


def encoding_list(names: PhpArray | str, position: int) -> list[Encoding]:
    """The encodings in an array, or in a string with commas between them."""
    if isinstance(names, str):
        listed = [name.strip(" \t") for name in names.split(",")] if names else []
    else:
        listed = [to_string(name) for name in names.values()]
    if not listed:
        raise BadArgument(position, "must specify at least one encoding")
    encodings = []
    for name in listed:
        if lower(name) == "auto":
            encodings += [ASCII, UTF8]
        elif encoding := find_encoding(name):
            encodings.append(encoding)
        else:
            raise BadArgument(position, f'contains invalid encoding "{name}"')
    return encodings


def _guess(text: str, candidates: list[Encoding], is_strict: bool = False) -> Encoding | None:
    """The encoding in which a text looks most like ordinary writing. Those that come first have an advantage."""
    scores = {}
    for rank, encoding in enumerate(candidates):
        characters = encoding.decode(text)
        if not (is_strict and INVALID in characters):
            scores[rank] = sum(map(_oddness, characters)) * (1 + 0.3 * rank / len(candidates))
    return candidates[min(scores, key=scores.__getitem__)] if scores else None


def _oddness(character: str) -> int:
    if character == INVALID:
        return 1000
    if character > "\uffff":
        return 40
    if "!" <= character <= "/":
        return 6
    return 1 if character.isalpha() or character.isascii() or "\xa0" < character <= "\xff" else 30


@builtin("mb_detect_encoding(string $string, array|string|null $encodings = null, bool $strict = false): string|false")
def mb_detect_encoding(string: str, names: PhpArray | str | None, strict: bool) -> str | bool:
    """The most likely of some encodings for a string."""
    candidates = options().detect_order if names is None else encoding_list(names, 2)
    encoding = _guess(
        string, [each for each in candidates if each.name not in ("7bit", "8bit", "HTML-ENTITIES")], strict
    )
    return encoding is not None and encoding.name


@builtin("mb_check_encoding(array|string|null $value = null, ?string $encoding = null): bool")
def mb_check_encoding(value: PhpArray | str | None, name: str | None) -> bool:
    """Whether a string, or each key and value in an array, is valid in an encoding."""
    encoding = encoding_argument(name, 2)
    if value is None:
        complain("Calling mb_check_encoding() without argument is deprecated", E_DEPRECATED)
    return all(type(leaf) is str and INVALID not in encoding.decode(leaf) for leaf in _leaves(value))


def _leaves(value: Value, ancestors: tuple[PhpArray, ...] = ()) -> Iterator[Value]:
    """The strings in a value, keys included, and whatever in it is not plain data."""
    if value in ancestors:
        complain("Cannot not check circular references")
        yield value
    elif type(value) is PhpArray:
        for part in (*value.keys(), *value.values()):
            yield from _leaves(part, (*ancestors, value))
    elif isinstance(value, str | PhpObject | Resource):
        yield value


@builtin("mb_scrub(string $string, ?string $encoding = null): string")
def mb_scrub(string: str, name: str | None) -> str:
    """Put the substitute character in place of what is not valid."""
    encoding = encoding_argument(name, 2)
    return encoding.encode(encoding.decode(string))


@builtin(
    "mb_convert_encoding(array|string $string, string $to_encoding, array|string|null $from_encoding = null)"
    ": array|string|false"
)
def mb_convert_encoding(value: PhpArray | str, target_name: str, source_names: PhpArray | str | None) -> Value:
    """Convert a string, or the keys and values of an array, to another encoding."""
    target = encoding_argument(target_name, 2)
    sources = [options().internal] if source_names is None else encoding_list(source_names, 3)
    return _map_strings(value, lambda text: target.encode(_source(text, sources).decode(text)), with_keys=True)


@builtin(
    "mb_convert_variables(string $to_encoding, array|string $from_encoding, mixed &$var, mixed &...$vars): string|false"
)
def mb_convert_variables(target_name: str, source_names: PhpArray | str, *variables: Ref) -> str:
    """Convert the strings in some variables and arrays, and tell from which encoding."""
    target = encoding_argument(target_name, 1)
    texts = [leaf for variable in variables for leaf in _leaves(variable.value) if type(leaf) is str]
    source = _source("".join(texts), encoding_list(source_names, 2))
    for variable in variables:
        variable.assign(_map_strings(variable.value, lambda text: target.encode(source.decode(text)), with_keys=False))
    return source.name


def _source(text: str, candidates: list[Encoding]) -> Encoding:
    return (len(candidates) > 1 and _guess(text, candidates)) or candidates[0]


def _map_strings(
    value: Value, convert: Callable[[str], str], with_keys: bool, ancestors: tuple[PhpArray, ...] = ()
) -> Value:
    if type(value) is not PhpArray:
        return convert(value) if type(value) is str else value
    if value in ancestors:
        complain("Cannot convert recursively referenced values")
        return PhpArray([])
    keys = [convert(key) if with_keys and type(key) is str else key for key, _ in value.items()]
    members = [_map_strings(member, convert, with_keys, (*ancestors, value)) for member in value.values()]
    return array_from(zip(keys, members, strict=True))


def _ranges(conversion_map: PhpArray) -> list[list[int]]:
    """Groups of four: the first and last code point, an offset and a mask."""
    if len(conversion_map) % 4:
        raise BadArgument(2, "must have a multiple of 4 elements")
    if any(isinstance(value, PhpArray | PhpObject | Resource) for value in conversion_map.values()):
        raise BadArgument(2, "must only be composed of values of type int")
    numbers = [to_int(value) % 2**32 for value in conversion_map.values()]
    return [numbers[start : start + 4] for start in range(0, len(numbers), 4)]


@builtin("mb_encode_numericentity(string $string, array $map, ?string $encoding = null, bool $hex = false): string")
def mb_encode_numericentity(string: str, conversion_map: PhpArray, name: str | None, in_hex: bool) -> str:
    """Write the characters of some ranges as numeric entities."""
    encoding, ranges = encoding_argument(name, 3), _ranges(conversion_map)

    def entity(character: str) -> str:
        for first, last, offset, mask in ranges:
            if first <= ord(character) <= last and character != INVALID:
                return ("&#x{:X};" if in_hex else "&#{};").format(ord(character) + offset & mask)
        return character

    return encoding.encode("".join(map(entity, encoding.decode(string))))


@builtin("mb_decode_numericentity(string $string, array $map, ?string $encoding = null): string")
def mb_decode_numericentity(string: str, conversion_map: PhpArray, name: str | None) -> str:
    """Turn the numeric entities of some ranges into their characters."""
    encoding, ranges = encoding_argument(name, 3), _ranges(conversion_map)

    def character(entity: re.Match[str]) -> str:
        number = int(entity[1], 16) if entity[1] else int(entity[2])
        for first, last, offset, _ in ranges:
            if number < 2**32 and first <= (code := (number - offset) % 2**32) <= last:
                return chr(code) if code <= sys.maxunicode else INVALID
        return entity[0]

    return encoding.encode(re.sub(_NUMERIC_ENTITY, character, encoding.decode(string)))


@builtin("mb_parse_str(string $string, &$result): bool")
def mb_parse_str(string: str, result: Ref) -> bool:
    """Read a query string into an array."""
    from minphp.library.strings.queries import parse_str

    parse_str(string, result)
    return string != ""
