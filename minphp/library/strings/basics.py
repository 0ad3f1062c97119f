"""Measuring, cutting, joining and padding."""

import re
from collections import Counter
from typing import TypeVar

from minphp.library.registry import BadArgument, builtin, complain, constants, running_name
from minphp.runtime.arrays import PhpArray, array_from
from minphp.runtime.conversions import to_string
from minphp.runtime.errors import E_DEPRECATED, error
from minphp.runtime.limits import reserve
from minphp.runtime.running import current
from minphp.runtime.text import lower, upper

Sliceable = TypeVar("Sliceable", str, list[str])

STR_PAD_LEFT, STR_PAD_RIGHT, STR_PAD_BOTH = range(3)
constants(STR_PAD_LEFT=STR_PAD_LEFT, STR_PAD_RIGHT=STR_PAD_RIGHT, STR_PAD_BOTH=STR_PAD_BOTH)

_TRIM = r'(string $string, string $characters = " \n\r\t\v\x00"): string'


@builtin("strlen(string $string): int")
def strlen(string: str) -> int:
    """The number of bytes in a string."""
    return len(string)


@builtin("substr(string $string, int $offset, ?int $length = null): string")
def substr(string: str, offset: int, length: int | None) -> str:
    """A part of a string. A negative offset or length counts from the end."""
    if length is None:
        return string[offset:]
    if length < 0:
        return string[offset:length]
    if offset < 0:
        offset = max(0, offset + len(string))
    return string[offset : offset + length]


def span(size: int, offset: int, length: int | None) -> tuple[int, int]:
    """Where the part that `substr` would take starts and ends."""
    start = max(0, size + offset) if offset < 0 else min(offset, size)
    if length is None:
        return start, size
    return start, max(start, size + length) if length < 0 else min(size, start + length)


@builtin("ord(string $character): int")
def byte_value(character: str) -> int:
    """The value of a byte."""
    if len(character) == 1:
        return ord(character)
    if not character:
        complain("Providing an empty string is deprecated", E_DEPRECATED)
        return 0
    complain("Providing a string that is not one byte long is deprecated. Use ord($str[0]) instead", E_DEPRECATED)
    return ord(character[0])


@builtin("chr(int $codepoint): string")
def byte_with_value(codepoint: int) -> str:
    """The byte that has a value."""
    if not 0 <= codepoint <= 255:
        complain(
            "Providing a value not in-between 0 and 255 is deprecated, this is because a byte value must be in the "
            "[0, 255] interval. The value used will be constrained using % 256",
            E_DEPRECATED,
        )
    return chr(codepoint % 256)


@builtin("implode(array|string $separator, ?array $array = null): string")
@builtin("join(array|string $separator, ?array $array = null): string")
def implode(separator: PhpArray | str, array: PhpArray | None) -> str:
    """Join an array's values, with a separator between them."""
    if array is None:
        if isinstance(separator, str):
            problem = "If argument #1 ($separator) is of type string, argument #2 ($array) must be of type array"
            raise error("TypeError", f"{running_name()}(): {problem}, null given")
        return implode("", separator)
    if not isinstance(separator, str):
        raise BadArgument(1, "must be of type string, array given", "TypeError")
    try:
        return separator.join(array.slots())
    except TypeError:
        pass
    return separator.join([to_string(value) for value in array.values()])


@builtin("explode(string $separator, string $string, int $limit = PHP_INT_MAX): array")
def explode(separator: str, string: str, limit: int) -> PhpArray:
    """Split a string at a separator. A negative limit drops that many parts from the end."""
    if not separator:
        raise BadArgument(1, "must not be empty")
    return PhpArray(string.split(separator)[:limit] if limit < 0 else string.split(separator, max(limit - 1, 0)))


def chunks(whole: Sliceable, length: int) -> list[Sliceable]:
    if length < 1:
        raise BadArgument(2, "must be greater than 0")
    return [whole[start : start + length] for start in range(0, len(whole), length)]


@builtin("str_split(string $string, int $length = 1): array")
def str_split(string: str, length: int) -> PhpArray:
    """Cut a string into pieces of one length."""
    return PhpArray(list(string) if length == 1 else chunks(string, length))


@builtin(r'chunk_split(string $string, int $length = 76, string $separator = "\r\n"): string')
def chunk_split(string: str, length: int, separator: str) -> str:
    """Cut a string into pieces of one length, and end each with a separator."""
    pieces = chunks(string, length)
    reserve(len(pieces) * len(separator))
    return separator.join(pieces) + separator


class Tokenizer:
    """The string that `strtok` is working through."""

    text: str | None = None
    position = 0


@builtin("strtok(string $string, ?string $token = null): string|false")
def strtok(string: str, token: str | None) -> str | bool:
    """The first token of a string; or, given only the separators, the next token of the same string."""
    state = current().state(Tokenizer)
    if token is None:
        token = string
    else:
        state.text, state.position = string, 0
    if state.text is None:
        complain("Both arguments must be provided when starting tokenization")
        return False
    match = re.compile(f"[^{re.escape(token)}]+" if token else "(?s).+").search(state.text, state.position)
    if match:
        state.position = match.end() + 1
    elif state.position < len(state.text):  # only separators were left
        state.text = None
    return match[0] if match else False


@builtin("str_repeat(string $string, int $times): string")
def str_repeat(string: str, times: int) -> str:
    """Repeat a string."""
    if times < 0:
        raise BadArgument(2, "must be greater than or equal to 0")
    reserve(len(string) * times)
    return string * times


@builtin('str_pad(string $string, int $length, string $pad_string = " ", int $pad_type = STR_PAD_RIGHT): string')
def str_pad(string: str, length: int, padding: str, side: int) -> str:
    """Fill a string up to a length."""
    if length <= len(string):
        return string
    left, right = margins(length - len(string), padding, side)
    return left + string + right


def margins(missing: int, padding: str, side: int) -> tuple[str, str]:
    """What to put on the left and on the right of a text that is so many characters short."""
    if not padding:
        raise BadArgument(3, "must not be empty")
    if side not in (STR_PAD_LEFT, STR_PAD_RIGHT, STR_PAD_BOTH):
        raise BadArgument(4, "must be STR_PAD_LEFT, STR_PAD_RIGHT, or STR_PAD_BOTH")
    reserve(missing)
    filler = padding * (missing // len(padding) + 1)
    left = (missing, 0, missing // 2)[side]
    return filler[:left], filler[: missing - left]


@builtin("strrev(string $string): string")
def strrev(string: str) -> str:
    """Reverse the bytes of a string."""
    return string[::-1]


def expand_ranges(characters: str) -> str:
    """A list of characters, with each range such as `a..z` spelled out."""
    if ".." not in characters:
        return characters
    expanded, index = "", 0
    while index < len(characters):
        first, dots, last = characters[index], characters[index + 1 : index + 3], characters[index + 3 : index + 4]
        if dots == ".." and last >= first:
            expanded += "".join(map(chr, range(ord(first), ord(last) + 1)))
            index += 3
        elif characters.startswith("..", index):
            complain("Invalid '..'-range" + _range_problem(characters[:index][-1:], characters[index + 2 : index + 3]))
        else:
            expanded += first
        index += 1
    return expanded


def _range_problem(first: str, last: str) -> str:
    if not first or not last:
        return f", no character to the {'right' if first else 'left'} of '..'"
    return ", '..'-range needs to be incrementing" if first > last else ""


@builtin("trim" + _TRIM)
def trim(string: str, characters: str) -> str:
    """Take whitespace, or other characters, off both ends."""
    return string.strip(expand_ranges(characters))


@builtin("ltrim" + _TRIM)
def ltrim(string: str, characters: str) -> str:
    """Take whitespace, or other characters, off the start."""
    return string.lstrip(expand_ranges(characters))


@builtin("rtrim" + _TRIM)
@builtin("chop" + _TRIM)
def rtrim(string: str, characters: str) -> str:
    """Take whitespace, or other characters, off the end."""
    return string.rstrip(expand_ranges(characters))


@builtin("strtolower(string $string): string")
def strtolower(string: str) -> str:
    """Turn ASCII letters into lower case."""
    return lower(string)


@builtin("strtoupper(string $string): string")
def strtoupper(string: str) -> str:
    """Turn ASCII letters into upper case."""
    return upper(string)


@builtin("ucfirst(string $string): string")
def ucfirst(string: str) -> str:
    """Turn the first byte into upper case."""
    return upper(string[:1]) + string[1:]


@builtin("lcfirst(string $string): string")
def lcfirst(string: str) -> str:
    """Turn the first byte into lower case."""
    return lower(string[:1]) + string[1:]


@builtin(r'ucwords(string $string, string $separators = " \t\r\n\f\v"): string')
def ucwords(string: str, separators: str) -> str:
    """Turn the first byte of each word into upper case."""
    separators = expand_ranges(separators) if string else ""
    result: list[str] = []
    for character in string:
        result.append(upper(character) if not result or result[-1] in separators else character)
    return "".join(result)


@builtin("count_chars(string $string, int $mode = 0): array|string")
def count_chars(string: str, mode: int) -> PhpArray | str:
    """How often each byte occurs; or which bytes do, or do not."""
    if not 0 <= mode <= 4:
        raise BadArgument(2, "must be between 0 and 4 (inclusive)")
    counts = Counter(map(ord, string))
    chosen = [byte for byte in range(256) if mode == 0 or (byte in counts) == (mode in (1, 3))]
    return "".join(map(chr, chosen)) if mode >= 3 else array_from((byte, counts[byte]) for byte in chosen)
