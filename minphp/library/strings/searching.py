"""Finding one string in another, and comparing two."""

import re

from minphp.library.registry import BadArgument, builtin
from minphp.library.strings.basics import span, substr
from minphp.runtime.text import lower

_POSITION = "(string $haystack, string $needle, int $offset = 0): int|false"
_PART = "(string $haystack, string $needle, bool $before_needle = false): string|false"
_SPAN = "(string $string, string $characters, int $offset = 0, ?int $length = null): int"
_OUTSIDE = "must be contained in argument #1 ($haystack)"


@builtin("str_contains(string $haystack, string $needle): bool")
def str_contains(haystack: str, needle: str) -> bool:
    """Whether a string has another in it."""
    return needle in haystack


@builtin("str_starts_with(string $haystack, string $needle): bool")
def str_starts_with(haystack: str, needle: str) -> bool:
    """Whether a string starts with another."""
    return haystack.startswith(needle)


@builtin("str_ends_with(string $haystack, string $needle): bool")
def str_ends_with(haystack: str, needle: str) -> bool:
    """Whether a string ends with another."""
    return haystack.endswith(needle)


@builtin("strpos" + _POSITION)
def strpos(haystack: str, needle: str, offset: int) -> int | bool:
    """Where a string first occurs in another."""
    if offset and abs(offset) > len(haystack):
        raise BadArgument(3, _OUTSIDE)
    position = haystack.find(needle, offset)
    return position >= 0 and position


@builtin("stripos" + _POSITION)
def stripos(haystack: str, needle: str, offset: int) -> int | bool:
    """Where a string first occurs in another, in any case."""
    return strpos(lower(haystack), lower(needle), offset)


@builtin("strrpos" + _POSITION)
def strrpos(haystack: str, needle: str, offset: int) -> int | bool:
    """Where a string last occurs in another. A negative offset is the last place where it may start."""
    if abs(offset) > len(haystack):
        raise BadArgument(3, _OUTSIDE)
    if offset < 0:
        position = haystack.rfind(needle, 0, len(haystack) + offset + len(needle))
    else:
        position = haystack.rfind(needle, offset)
    return position >= 0 and position


@builtin("strripos" + _POSITION)
def strripos(haystack: str, needle: str, offset: int) -> int | bool:
    """Where a string last occurs in another, in any case."""
    return strrpos(lower(haystack), lower(needle), offset)


def _part_at(haystack: str, position: int, before: bool) -> str | bool:
    return position >= 0 and (haystack[:position] if before else haystack[position:])


@builtin("strstr" + _PART)
@builtin("strchr" + _PART)
def strstr(haystack: str, needle: str, before: bool) -> str | bool:
    """A string from where another first occurs in it, or up to there."""
    return _part_at(haystack, haystack.find(needle), before)


@builtin("stristr" + _PART)
def stristr(haystack: str, needle: str, before: bool) -> str | bool:
    """A string from where another first occurs in it in any case, or up to there."""
    return _part_at(haystack, lower(haystack).find(lower(needle)), before)


@builtin("strrchr" + _PART)
def strrchr(haystack: str, needle: str, before: bool) -> str | bool:
    """A string from where a byte last occurs in it, or up to there."""
    return _part_at(haystack, haystack.rfind(needle[:1] or "\0"), before)


@builtin("strpbrk(string $string, string $characters): string|false")
def strpbrk(string: str, characters: str) -> str | bool:
    """A string from where any of some bytes first occurs in it."""
    if not characters:
        raise BadArgument(2, "must be a non-empty string")
    return string[strcspn(string, characters, 0, None) :] or False


@builtin("strspn" + _SPAN)
def strspn(string: str, characters: str, offset: int, length: int | None) -> int:
    """How many bytes in a row are among the given ones."""
    return _run_length(string, f"[{re.escape(characters)}]*", offset, length) if characters else 0


@builtin("strcspn" + _SPAN)
def strcspn(string: str, characters: str, offset: int, length: int | None) -> int:
    """How many bytes in a row are not among the given ones."""
    return _run_length(string, f"[^{re.escape(characters)}]*" if characters else "(?s).*", offset, length)


def _run_length(string: str, pattern: str, offset: int, length: int | None) -> int:
    start, end = span(len(string), offset, length)
    match = re.compile(pattern).match(string, start, end)
    return match.end() - start if match else 0


@builtin("substr_count(string $haystack, string $needle, int $offset = 0, ?int $length = null): int")
def substr_count(haystack: str, needle: str, offset: int, length: int | None) -> int:
    """How often a string occurs in another, without overlapping."""
    if not needle:
        raise BadArgument(2, "must not be empty")
    if abs(offset) > len(haystack):
        raise BadArgument(3, _OUTSIDE)
    if length is not None and abs(length) > (len(haystack) - offset if offset >= 0 else -offset):
        raise BadArgument(4, _OUTSIDE)
    return haystack.count(needle, *span(len(haystack), offset, length))


@builtin("strcmp(string $string1, string $string2): int")
def strcmp(left: str, right: str) -> int:
    """Compare two strings byte by byte: below zero if the first comes first, zero if they are the same."""
    if left == right:
        return 0
    for first, second in zip(left, right, strict=False):
        if first != second:
            return ord(first) - ord(second)
    return -1 if left < right else 1


@builtin("strcasecmp(string $string1, string $string2): int")
def strcasecmp(left: str, right: str) -> int:
    """Compare two strings, whatever their case."""
    return strcmp(lower(left), lower(right))


@builtin("strncmp(string $string1, string $string2, int $length): int")
def strncmp(left: str, right: str, length: int) -> int:
    """Compare the starts of two strings."""
    if length < 0:
        raise BadArgument(3, "must be greater than or equal to 0")
    return strcmp(left[:length], right[:length])


@builtin("strncasecmp(string $string1, string $string2, int $length): int")
def strncasecmp(left: str, right: str, length: int) -> int:
    """Compare the starts of two strings, whatever their case."""
    return strncmp(lower(left[:length]), lower(right[:length]), length)


@builtin(
    "substr_compare(string $haystack, string $needle, int $offset, ?int $length = null, "
    "bool $case_insensitive = false): int"
)
def substr_compare(haystack: str, needle: str, offset: int, length: int | None, ignores_case: bool) -> int:
    """Compare a part of a string with another string."""
    if length is not None and length < 0:
        raise BadArgument(4, "must be greater than or equal to 0")
    if offset > len(haystack) and length != 0:
        raise BadArgument(3, _OUTSIDE)
    return (strcasecmp if ignores_case else strcmp)(substr(haystack, offset, length), needle[:length])
