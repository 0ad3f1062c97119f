"""The lexical side of reading serialized text. A failure leaves `position` at the offset that PHP reports."""

import re
from os.path import commonprefix
from typing import NoReturn

from minphp.library.registry import complain
from minphp.runtime.errors import E_DEPRECATED
from minphp.runtime.values import INT_MAX, INT_MIN

_HEAD = re.compile(
    r"N;|b:([01]);|i:([+-]?[0-9]+);|d:(NAN|-?INF|[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?);"
    r'|[Rr]:([0-9]+);|[sSOCE]:([0-9]+):"|a:([0-9]+):\{'
)
_COUNT = re.compile(r"[+-]?[0-9]*")
_ESCAPED_BYTE = re.compile(r"\\([0-9a-fA-F]{2})|([^\\])")
_LONGEST_INT = len(str(INT_MAX))


class Malformed(Exception):
    """The text is not a serialized value."""


def to_number(digits: str) -> int:
    """Digits of any length as an int, which is exact as far as 64 bits and a little beyond."""
    if len(digits) < _LONGEST_INT and digits.isdecimal():
        return int(digits)
    magnitude = int(digits.lstrip("+-0")[: _LONGEST_INT + 1] or "0")
    return -magnitude if digits.startswith("-") else magnitude


def to_clamped(digits: str) -> int:
    if INT_MIN <= (number := to_number(digits)) <= INT_MAX:
        return number
    complain("Numerical result out of range")
    return INT_MIN if number < 0 else INT_MAX


class Scanner:
    def __init__(self, text: str) -> None:
        self.text = text
        self.position = 0

    @property
    def remaining(self) -> int:
        return len(self.text) - self.position

    def fail(self, position: int | None = None, complaint: str = "") -> NoReturn:
        if position is not None:
            self.position = position
        if complaint:
            complain(complaint)
        raise Malformed

    def expect(self, marks: str) -> None:
        """Step over these characters."""
        if not self.text.startswith(marks, self.position):
            self.fail(self.position + len(commonprefix([marks, self.text[self.position :]])))
        self.position += len(marks)

    def head(self) -> tuple[str, str]:
        """Step over the start of a value, and give its letter and its number."""
        match = _HEAD.match(self.text, self.position)
        if match is None:
            self.fail(complaint="Unexpected end of serialized data" * self.text.startswith("}", self.position))
        self.position = match.end()
        return match[0][0], match[match.lastindex or 0]

    def count(self) -> int:
        match = _COUNT.match(self.text, self.position)
        assert match
        self.position = match.end()
        return to_clamped(match[0])

    def quoted(self, start: int, length: int, closer: str) -> str:
        """The bytes of the string whose head began at `start`."""
        if length > self.remaining:
            self.fail(start + 2)
        self.position += length
        content = self.text[self.position - length : self.position]
        self.expect(closer)
        return content

    def escaped(self, start: int, length: int) -> str:
        """The same for the `S` format, in which `\\41` is one byte."""
        if length > self.remaining:
            self.fail(start + 2)
        characters = []
        for _ in range(length):
            match = _ESCAPED_BYTE.match(self.text, self.position) or self.fail(start)
            characters.append(match[2] or chr(int(match[1], 16)))
            self.position = match.end()
        self.expect('";')
        complain("Unserializing the 'S' format is deprecated", E_DEPRECATED)
        return "".join(characters)
