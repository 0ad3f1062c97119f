"""Replacing parts of strings."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import chain, repeat

from minphp.library.registry import BadArgument, builtin, complain
from minphp.library.strings.basics import span
from minphp.runtime.arrays import PhpArray, array_from
from minphp.runtime.conversions import to_int, to_string
from minphp.runtime.errors import E_DEPRECATED
from minphp.runtime.frames import COUNT
from minphp.runtime.running import current
from minphp.runtime.text import lower
from minphp.runtime.values import Ref, Value

Strings = PhpArray | str
Splitter = Callable[[str, str], list[str]]

_REPLACE = "(array|string $search, array|string $replace, array|string $subject, &$count = null): array|string"


@builtin("str_replace" + _REPLACE)
def str_replace(search: Strings, replace: Strings, subject: Strings, count: Ref | None) -> Strings:
    """Replace each occurrence of a string, or of several strings one after another."""
    if count is None and type(search) is str and type(replace) is str and type(subject) is str:
        return subject.replace(search, replace) if search else subject
    return _Replacer(search, replace, str.split).apply(subject, count)


@builtin("str_ireplace" + _REPLACE)
def str_ireplace(search: Strings, replace: Strings, subject: Strings, count: Ref | None) -> Strings:
    """Replace each occurrence of a string, or of several strings, in any case."""
    return _Replacer(search, replace, _split_in_any_case).apply(subject, count)


def _split_in_any_case(text: str, separator: str) -> list[str]:
    parts, start = [], 0
    for part in lower(text).split(lower(separator)):
        parts.append(text[start : start + len(part)])
        start += len(part) + len(separator)
    return parts


class _Replacer:
    def __init__(self, search: Strings, replace: Strings, split: Splitter) -> None:
        if isinstance(search, str) and not isinstance(replace, str):
            raise BadArgument(2, "must be of type string when argument #1 ($search) is a string", "TypeError")
        self.needles = [search] if isinstance(search, str) else search.values()
        self.replace = replace
        self.split = split
        self.count = 0

    def apply(self, subject: Strings, count: Ref | None) -> Strings:
        if isinstance(subject, str):
            subject = self._apply_to_text(subject)
        else:
            subject = array_from([(key, self._apply_to_text(to_string(text))) for key, text in subject.items()])
        if count is not None:
            count.assign(self.count)
        return subject

    def _apply_to_text(self, text: str) -> str:
        for needle, replacement in zip(self.needles, _each(self.replace, to_string, ""), strict=False):
            if not text:
                break
            if needle := to_string(needle):
                parts = self.split(text, needle)
                self.count += len(parts) - 1
                text = replacement.join(parts)
        return text


def _each(argument: Value, convert: Callable[[Value], Value], filler: Value) -> Iterator[Value]:
    """An argument that is either one value for all rounds, or an array with a value for each."""
    if type(argument) is PhpArray:
        return chain(map(convert, argument.values()), repeat(filler))
    return repeat(argument)


@builtin(
    "substr_replace(array|string $string, array|string $replace, array|int $offset, array|int|null $length = null)"
    ": array|string"
)
def substr_replace(string: Strings, replace: Strings, offset: Value, length: Value) -> Strings:
    """Put a string in place of a part of another, or of each in an array."""
    edits = zip(_each(offset, to_int, 0), _each(length, to_int, None), _each(replace, to_string, ""), strict=True)
    if not isinstance(string, str):
        return array_from([(key, _splice(to_string(text), *next(edits))) for key, text in string.items()])
    for position, argument in ((3, offset), (4, length)):
        if type(argument) is PhpArray:
            raise BadArgument(position, "cannot be an array when working on a single string", "TypeError")
    return _splice(string, *next(edits))


def _splice(text: str, offset: int, length: int | None, replacement: str) -> str:
    start, end = span(len(text), offset, length)
    return text[:start] + replacement + text[end:]


@builtin("strtr(string $string, array|string $from, ?string $to = null): string")
def strtr(string: str, old: Strings, new: str | None) -> str:
    """Swap bytes for others; or the keys of an array for its values, the longest first and in one pass."""
    if isinstance(old, str) and new is not None:
        return string.translate(str.maketrans(old[: len(new)], new[: len(old)]))
    if current().frame[COUNT] == 2:
        if isinstance(old, str):
            raise BadArgument(2, "must be of type array, string given", "TypeError")
        return _replace_pairs(string, old)
    if not isinstance(old, str):
        raise BadArgument(2, "must be of type string, array given", "TypeError")
    complain("Passing null to parameter #3 ($to) of type ?string is deprecated", E_DEPRECATED)
    return string


def _replace_pairs(string: str, pairs: PhpArray) -> str:
    if string and "" in pairs:
        complain("Ignoring replacement of empty string")
    present = {needle: value for key, value in pairs.items() if (needle := str(key)) and needle in string}
    if not present:
        return string
    if len(present) == 1:  # no pattern has to be compiled
        [(needle, value)] = present.items()
        if type(value) is str:
            return string.replace(needle, value)
    return _longest_of(tuple(present)).sub(lambda match: to_string(present[match[0]]), string)


@lru_cache(maxsize=512)
def _longest_of(needles: tuple[str, ...]) -> re.Pattern[str]:
    return re.compile("|".join(map(re.escape, sorted(needles, key=len, reverse=True))))
