"""Reading values from a string by a format."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from minphp.library.registry import builtin
from minphp.runtime.arrays import PhpArray
from minphp.runtime.errors import Throw, error
from minphp.runtime.numbers import saturate
from minphp.runtime.text import WHITESPACE
from minphp.runtime.values import INT_MAX, Ref, Value

_PIECE = re.compile(r"%%|%(?:(\*)|([0-9]+)\$)?([0-9]*)[lLh]?(\[\^?+\]?+[^\]]*\]|.?)|.", re.S)
_SHAPES = {
    **dict.fromkeys("dDu", "[+-]?[0-9]+"),
    **dict.fromkeys("xX", "(?:0[xX]|[+-])?[0-9a-fA-F]+"),
    **dict.fromkeys("feEg", r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"),
    **dict.fromkeys("sc", r"(?a)\S*"),
    "i": "0[xX][0-9a-fA-F]+|[+-]?(?:0[0-7]*|[0-9]+)",
    "o": "[+-]?[0-7]+",
    "n": "",
}
_LONGEST_NUMBER = 63
_MOST_POSITIONS = 255


class Field(NamedTuple):
    conversion: str
    width: int
    target: int | None


@builtin("sscanf(string $string, string $format, mixed &...$vars): array|int|null")
def sscanf(string: str, format: str, *references: Ref) -> Value:
    """Read values from a string by a format: into an array, or into variables."""
    return scan(string, format, references)


def scan(text: str, format: str, references: Sequence[Ref]) -> Value:
    pieces = list(_pieces(format.partition("\0")[0], len(references)))
    size = _count_targets(pieces, len(references))
    scanner = _Scanner(text.partition("\0")[0])
    found = list(scanner.values(pieces))
    if scanner.ran_out and not found:
        return -1 if references else None
    values = {target: value for target, value in found if target is not None}
    for target, value in values.items() if references else ():
        references[target].assign(value)
    return len(found) if references else PhpArray([values.get(target) for target in range(size)])


def _pieces(format: str, variables: int) -> Iterator[str | Field]:
    styles, next_target = set(), 0
    for match in _PIECE.finditer(format):
        skip, position, width, conversion = match.groups()
        if conversion is None:
            yield match[0][0]
            continue
        target = None if skip else saturate(float(position)) - 1 if position else next_target
        if target is not None:
            styles.add(bool(position))
            _check_target(target, variables, styles)
            next_target += 1
        if conversion == "[":
            raise _bad_format("Unmatched [ in format string")
        if conversion not in _SHAPES and not conversion.startswith("["):
            raise _bad_format('Bad scan conversion character "' + (conversion and conversion + '"'))
        yield Field(conversion, saturate(float(width or 0)), target)


def _check_target(target: int, variables: int, styles: set[bool]) -> None:
    if len(styles) > 1:
        raise _bad_format('cannot mix "%" and "%n$" conversion specifiers')
    if True in styles and not 0 <= target < (variables or _MOST_POSITIONS):
        raise _bad_format('"%n$" argument index out of range')
    if 0 < variables <= target:
        raise _bad_format("Different numbers of variable names and field specifiers")


def _count_targets(pieces: list[str | Field], variables: int) -> int:
    uses = Counter(piece.target for piece in pieces if isinstance(piece, Field) and piece.target is not None)
    size = variables or max(uses, default=-1) + 1
    for target in range(size):
        if uses[target] > 1:
            raise _bad_format('Variable is assigned by multiple "%n$" conversion specifiers')
        if variables and not uses[target]:
            raise _bad_format("Variable is not assigned by any conversion specifiers")
    return size


def _bad_format(message: str) -> Throw:
    return error("ValueError", message)


class _Scanner:
    def __init__(self, text: str) -> None:
        self.size = len(text)
        self.rest = text
        self.ran_out = False

    def values(self, pieces: list[str | Field]) -> Iterator[tuple[int | None, Value]]:
        """Each field's target and value, for as long as the text fits the format."""
        for piece in pieces:
            if isinstance(piece, Field):
                if (value := self._read(piece)) is None:
                    return
                yield piece.target, value
            elif piece in WHITESPACE:
                self.rest = self.rest.lstrip(WHITESPACE)
            elif self.rest.startswith(piece):
                self.rest = self.rest[1:]
            else:
                self.ran_out = not self.rest
                return

    def _read(self, field: Field) -> Value:
        kind = field.conversion[0]
        if kind == "n":
            return self.size - len(self.rest)
        if kind not in "c[":
            self.rest = self.rest.lstrip(WHITESPACE)
        width = field.width or (1 if kind == "c" else INT_MAX)
        window = self.rest[: width if kind in "sc[" else min(width, _LONGEST_NUMBER)]
        match = re.match(_SHAPES.get(kind) or _character_set(field.conversion[1:-1]), window)
        if not match or not window:
            lead = "" if kind in "sc[" else r"[+-]?\.?" if kind in "feEg" else "[+-]?"
            self.ran_out = window == self.rest and re.fullmatch(lead, window) is not None
            return None
        self.rest = self.rest[match.end() :]
        return match[0] if kind in "sc[" else _number(kind, match[0])


def _character_set(members: str) -> str:
    negation = "^" * members.startswith("^")
    ranges = re.findall("(?s)(.)(?:-(.))?", members.removeprefix("^"))
    return f"[{negation}{''.join('-'.join(map(re.escape, sorted(low + high))) for low, high in ranges)}]+"


def _number(kind: str, text: str) -> Value:
    if kind in "feEg":
        return float(text)
    if kind == "i":
        kind = "x" if "x" in text.lower() else "o" if text.lstrip("+-").startswith("0") else "d"
    number = int(text, {"x": 16, "X": 16, "o": 8}.get(kind, 10))
    if kind != "u":
        return saturate(number)
    number = number % 2**64 if abs(number) < 2**64 else 2**64 - 1
    return number if number <= INT_MAX else str(number)
