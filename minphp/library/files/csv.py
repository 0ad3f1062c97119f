"""CSV as PHP has it. Python's `csv` differs: it drops the escape character, and has no null for a blank line."""

import re
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from minphp.library.files.streams import Stream, or_false, require_stream
from minphp.library.registry import BadArgument, builtin, complain
from minphp.runtime.arrays import PhpArray
from minphp.runtime.conversions import to_string
from minphp.runtime.errors import E_DEPRECATED
from minphp.runtime.frames import COUNT
from minphp.runtime.running import current
from minphp.runtime.text import WHITESPACE
from minphp.runtime.values import INT_MAX, Value


class CsvFormat(NamedTuple):
    separator: str
    enclosure: str
    escape: str  # may be empty

    def read(self, stream: Stream, limit: int = INT_MAX) -> PhpArray | None:
        """The next record, which goes on over several lines if an enclosure does."""
        line = stream.read_line(limit)
        return None if line is None else self.parse(line, stream.read_line)

    def parse(self, text: str, next_line: Callable[[], str | None] = lambda: None) -> PhpArray:
        if self.enclosure not in text:
            line = _without_ending(text)
            return PhpArray([_without_ending(field) for field in line.split(self.separator)] if line else [None])
        fields, space = [], WHITESPACE.replace(self.separator, "")
        while True:
            enclosed = ""
            if (unpadded := text.lstrip(space)).startswith(self.enclosure):
                enclosed, text = self._enclosed(unpadded[1:], next_line)
            bare, separator, text = text.partition(self.separator)
            fields.append(enclosed + _without_ending(bare))
            if not separator:
                return PhpArray(fields)

    def _enclosed(self, text: str, next_line: Callable[[], str | None]) -> tuple[str, str]:
        """What is inside an enclosure that has just opened, and what follows it."""
        special, start = _special_inside(self.enclosure, self.escape), 0
        pieces: list[str] = []
        while True:
            while match := special.search(text, start):
                if match[0] == self.enclosure:
                    return "".join(pieces) + text[start : match.start()], text[match.end() :]
                pieces.append(text[start : match.end() - (match[0] == self.enclosure * 2)])
                start = match.end()
            pieces.append(text[start:])
            text, start = next_line() or "", 0
            if not text:
                return "".join(pieces), ""

    def format(self, fields: PhpArray, ending: str) -> str:
        is_plain = frozenset("".join(self) + "\n\r\t ").isdisjoint
        texts = map(to_string, fields.values())
        return self.separator.join([text if is_plain(text) else self._enclose(text) for text in texts]) + ending

    def _enclose(self, field: str) -> str:
        if self.enclosure in field and self.escape != self.enclosure:
            not_escaped = f"(?<!{re.escape(self.escape)})" if self.escape else ""
            field = re.sub(not_escaped + re.escape(self.enclosure), lambda quote: quote[0] * 2, field)
        return self.enclosure + field + self.enclosure


@cache
def _special_inside(enclosure: str, escape: str) -> re.Pattern[str]:
    """Finds an escaped character, a doubled enclosure, or the closing one."""
    escaped = f"{re.escape(escape)}.|" if escape not in ("", enclosure) else ""
    return re.compile(f"{escaped}{re.escape(enclosure)}{{1,2}}", re.S)


def _without_ending(line: str) -> str:
    return line.removesuffix("\n").removesuffix("\r")


def checked_format(separator: str, enclosure: str, escape: str, position: int) -> CsvFormat:
    """Check the three arguments of the running built-in that start at a position."""
    for offset, character in enumerate((separator, enclosure)):
        if len(character) != 1:
            raise BadArgument(position + offset, "must be a single character")
    if len(escape) > 1:
        raise BadArgument(position + 2, "must be empty or a single character")
    return CsvFormat(separator, enclosure, escape)


def format_from(separator: str, enclosure: str, escape: str, position: int) -> CsvFormat:
    """The same, for the functions that want to be given an escape character."""
    csv_format = checked_format(separator, enclosure, escape, position)
    if current().frame[COUNT] < position + 2:
        complain("the $escape parameter must be provided as its default value will change", E_DEPRECATED)
    return csv_format


FORMAT = r'string $separator = ",", string $enclosure = "\"", string $escape = "\\"'


@builtin(f"str_getcsv(string $string, {FORMAT}): array")
def str_getcsv(text: str, separator: str, enclosure: str, escape: str) -> PhpArray:
    """The fields of one CSV record."""
    return format_from(separator, enclosure, escape, 2).parse(text)


@builtin(f"fgetcsv($stream, ?int $length = null, {FORMAT}): array|false")
def fgetcsv(stream: Value, length: int | None, separator: str, enclosure: str, escape: str) -> PhpArray | bool:
    """Read a CSV record. A blank line gives one null field."""
    require_stream(stream)
    csv_format = format_from(separator, enclosure, escape, 3)
    if not 0 <= (length or 0) < INT_MAX:
        raise BadArgument(2, f"must be between 0 and {INT_MAX - 1}")
    return or_false(csv_format.read(stream, length or INT_MAX))


@builtin(rf'fputcsv($stream, array $fields, {FORMAT}, string $eol = "\n"): int|false')
def fputcsv(stream: Value, fields: PhpArray, separator: str, enclosure: str, escape: str, ending: str) -> int:
    """Write a CSV record, and give its length."""
    require_stream(stream)
    record = format_from(separator, enclosure, escape, 3).format(fields, ending)
    return or_false(require_stream(stream).write(record))  # a __toString may have closed it
