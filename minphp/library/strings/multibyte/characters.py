"""Measuring, cutting and searching by characters."""

import re
import sys
from bisect import bisect_right
from collections.abc import Callable
from itertools import accumulate
from unicodedata import category, east_asian_width

from minphp.library.registry import BadArgument, builtin, complain
from minphp.library.strings.basics import chunks, margins, span, substr
from minphp.library.strings.multibyte.case import fold_simply
from minphp.library.strings.multibyte.encodings import INVALID, UTF8, Encoding, encoding_argument
from minphp.library.strings.searching import strpos, strrpos
from minphp.runtime.arrays import PhpArray
from minphp.runtime.errors import E_DEPRECATED
from minphp.runtime.values import INT_MAX, INT_MIN

_ENCODING = "?string $encoding = null"
_POSITION = f"(string $haystack, string $needle, int $offset = 0, {_ENCODING}): int|false"
_PART = f"(string $haystack, string $needle, bool $before_needle = false, {_ENCODING}): string|false"
_TRIM = f"(string $string, ?string $characters = null, {_ENCODING}): string"
_SPACES = " \f\n\r\t\v\0\x85\xa0\u1680\u180e\u2028\u2029\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B)))
_BY_LEAD_BYTE = "(?s)[\xc2-\xdf].?|[\xe0-\xef].{,2}|[\xf0-\xf7].{,3}|."


@builtin(f"mb_strlen(string $string, {_ENCODING}): int")
def mb_strlen(string: str, name: str | None) -> int:
    """The number of characters in a string."""
    return len(encoding_argument(name, 2).decode(string))


@builtin(f"mb_substr(string $string, int $start, ?int $length = null, {_ENCODING}): string")
def mb_substr(string: str, start: int, length: int | None, name: str | None) -> str:
    """A part of a string, counted in characters."""
    if INT_MIN in (start, length):
        raise BadArgument(2 if start == INT_MIN else 3, f"must be between {INT_MIN + 1} and {INT_MAX}")
    encoding = encoding_argument(name, 4)
    if encoding.is_single_byte:
        return substr(string, start, length)
    return encoding.encode(substr(encoding.decode(string), start, length))


def _pieces(string: str, encoding: Encoding) -> list[str]:
    """The bytes of each character."""
    if encoding is UTF8:
        return re.findall(_BY_LEAD_BYTE, string)
    return list(string) if encoding.is_single_byte else list(map(encoding.encode, encoding.decode(string)))


@builtin(f"mb_str_split(string $string, int $length = 1, {_ENCODING}): array")
def mb_str_split(string: str, length: int, name: str | None) -> PhpArray:
    """Cut a string into pieces of so many characters."""
    pieces = _pieces(string, encoding_argument(name, 3))
    return PhpArray(["".join(group) for group in chunks(pieces, length)])


@builtin(f"mb_strcut(string $string, int $start, ?int $length = null, {_ENCODING}): string")
def mb_strcut(string: str, start: int, length: int | None, name: str | None) -> str:
    """A part of a string, counted in bytes, that splits no character."""
    encoding = encoding_argument(name, 4)
    start, end = span(len(string), start, length)
    if encoding is UTF8:
        boundaries = [0, *(match.end() for match in re.finditer("(?s).[\x80-\xbf]*", string))]
    else:
        boundaries = [0, *accumulate(map(len, _pieces(string, encoding)))]
    first = boundaries[bisect_right(boundaries, start) - 1]
    size = len(string) if length is None else length if length >= 0 else end - start
    return string[first : boundaries[bisect_right(boundaries, first + size) - 1]]


def _searchable(haystack: str, needle: str, name: str | None, ignores_case: bool = False) -> tuple[str, str]:
    encoding = encoding_argument(name, 4)
    haystack, needle = encoding.decode(haystack), encoding.decode(needle)
    return (fold_simply(haystack), fold_simply(needle)) if ignores_case else (haystack, needle)


@builtin("mb_strpos" + _POSITION)
def mb_strpos(haystack: str, needle: str, offset: int, name: str | None) -> int | bool:
    """At which character a string first occurs in another."""
    return strpos(*_searchable(haystack, needle, name), offset)


@builtin("mb_stripos" + _POSITION)
def mb_stripos(haystack: str, needle: str, offset: int, name: str | None) -> int | bool:
    """At which character a string first occurs in another, in any case."""
    return strpos(*_searchable(haystack, needle, name, ignores_case=True), offset)


@builtin("mb_strrpos" + _POSITION)
def mb_strrpos(haystack: str, needle: str, offset: int, name: str | None) -> int | bool:
    """At which character a string last occurs in another."""
    return strrpos(*_searchable(haystack, needle, name), offset)


@builtin("mb_strripos" + _POSITION)
def mb_strripos(haystack: str, needle: str, offset: int, name: str | None) -> int | bool:
    """At which character a string last occurs in another, in any case."""
    return strrpos(*_searchable(haystack, needle, name, ignores_case=True), offset)


def _part(haystack: str, position: int | bool, before: bool, name: str | None) -> str | bool:
    if position is False:
        return False
    return mb_substr(haystack, 0, position, name) if before else mb_substr(haystack, position, None, name)


@builtin("mb_strstr" + _PART)
def mb_strstr(haystack: str, needle: str, before: bool, name: str | None) -> str | bool:
    """A string from where another first occurs in it, or up to there."""
    return _part(haystack, mb_strpos(haystack, needle, 0, name), before, name)


@builtin("mb_stristr" + _PART)
def mb_stristr(haystack: str, needle: str, before: bool, name: str | None) -> str | bool:
    """A string from where another first occurs in it in any case, or up to there."""
    return _part(haystack, mb_stripos(haystack, needle, 0, name), before, name)


@builtin("mb_strrchr" + _PART)
def mb_strrchr(haystack: str, needle: str, before: bool, name: str | None) -> str | bool:
    """A string from where another last occurs in it, or up to there."""
    return _part(haystack, mb_strrpos(haystack, needle, 0, name), before, name)


@builtin("mb_strrichr" + _PART)
def mb_strrichr(haystack: str, needle: str, before: bool, name: str | None) -> str | bool:
    """A string from where another last occurs in it in any case, or up to there."""
    return _part(haystack, mb_strripos(haystack, needle, 0, name), before, name)


@builtin(f"mb_substr_count(string $haystack, string $needle, {_ENCODING}): int")
def mb_substr_count(haystack: str, needle: str, name: str | None) -> int:
    """How often a string occurs in another, without overlapping."""
    if not needle:
        raise BadArgument(2, "must not be empty")
    encoding = encoding_argument(name, 3)
    return encoding.decode(haystack).count(encoding.decode(needle))


def _columns(character: str) -> int:
    # Python 3.11 calls every unassigned code point wide.
    return 2 if east_asian_width(character) in "WF" and category(character) != "Cn" else 1


def _width(characters: str) -> int:
    return len(characters) if characters.isascii() else sum(map(_columns, characters))


@builtin(f"mb_strwidth(string $string, {_ENCODING}): int")
def mb_strwidth(string: str, name: str | None) -> int:
    """How many columns a string takes: two for each wide character, and one for any other."""
    return _width(encoding_argument(name, 2).decode(string))


@builtin(f'mb_strimwidth(string $string, int $start, int $width, string $trim_marker = "", {_ENCODING}): string')
def mb_strimwidth(string: str, start: int, width: int, marker: str, name: str | None) -> str:
    """Shorten a string to so many columns, and mark that it was."""
    encoding = encoding_argument(name, 5)
    characters = encoding.decode(string)
    if abs(start) > len(characters):
        raise BadArgument(2, "is out of range")
    characters = characters[start:]
    if width < 0:
        complain("passing a negative integer to argument #3 ($width) is deprecated", E_DEPRECATED)
        width += _width(characters)
        if width < 0:
            raise BadArgument(3, "is out of range")
    if _width(characters) <= width:
        return encoding.encode(characters)
    fitting = bisect_right(list(accumulate(map(_columns, characters))), width - _width(encoding.decode(marker)))
    return encoding.encode(characters[:fitting]) + marker


@builtin(
    'mb_str_pad(string $string, int $length, string $pad_string = " ", int $pad_type = STR_PAD_RIGHT, '
    f"{_ENCODING}): string"
)
def mb_str_pad(string: str, length: int, padding: str, side: int, name: str | None) -> str:
    """Fill a string up to so many characters."""
    encoding = encoding_argument(name, 5)
    missing = length - len(encoding.decode(string))
    if missing <= 0:
        return string
    return string.join(map(encoding.encode, margins(missing, encoding.decode(padding), side)))


def _trim(string: str, unwanted: str | None, name: str | None, strip: Callable[[str, str], str]) -> str:
    encoding = encoding_argument(name, 3)
    characters = encoding.decode(string)
    trimmed = strip(characters, _SPACES if unwanted is None else encoding.decode(unwanted))
    return string if trimmed == characters else encoding.encode(trimmed)


@builtin("mb_trim" + _TRIM)
def mb_trim(string: str, characters: str | None, name: str | None) -> str:
    """Take Unicode's whitespace, or other characters, off both ends."""
    return _trim(string, characters, name, str.strip)


@builtin("mb_ltrim" + _TRIM)
def mb_ltrim(string: str, characters: str | None, name: str | None) -> str:
    """Take Unicode's whitespace, or other characters, off the start."""
    return _trim(string, characters, name, str.lstrip)


@builtin("mb_rtrim" + _TRIM)
def mb_rtrim(string: str, characters: str | None, name: str | None) -> str:
    """Take Unicode's whitespace, or other characters, off the end."""
    return _trim(string, characters, name, str.rstrip)


@builtin(f"mb_ord(string $string, {_ENCODING}): int|false")
def mb_ord(string: str, name: str | None) -> int | bool:
    """The code point of the first character."""
    if not string:
        raise BadArgument(1, "must not be empty")
    first = encoding_argument(name, 2).decode(string[:8])[:1]
    return first not in ("", INVALID) and ord(first)


@builtin(f"mb_chr(int $codepoint, {_ENCODING}): string|false")
def mb_chr(codepoint: int, name: str | None) -> str | bool:
    """The character that has a code point."""
    encoding = encoding_argument(name, 2)
    return 0 <= codepoint <= sys.maxunicode and encoding.has(chr(codepoint)) and encoding.encode(chr(codepoint))
