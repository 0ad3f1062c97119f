"""Values to and from binary strings."""

import math
import re
import struct
from collections.abc import Iterator

from minphp.library.registry import BadArgument, builtin, complain
from minphp.runtime.arrays import PhpArray, array_by_name
from minphp.runtime.conversions import to_float, to_int, to_string
from minphp.runtime.errors import error
from minphp.runtime.limits import reserve
from minphp.runtime.text import from_bytes, to_bytes
from minphp.runtime.values import Value, wrap_int

_LAYOUTS = "c=b C=B s=h S=H n>H v<H i=i I=I l=i L=I N>I V<I q=q Q=Q J>Q P<Q f=f g<f G>f d=d e<d E>d"
_NUMBERS = {layout[0]: struct.Struct(layout[1:]) for layout in _LAYOUTS.split()}
_FLOATS, _TEXTS, _NIBBLES, _MOVES = "fgGdeE", "aAZ", "hH", "xX@"
_C_INT_MAX = 2**31 - 1

Field = tuple[str, int, list[Value]]  # a code, its count and its values


@builtin("pack(string $format, mixed ...$values): string")
def pack(format: str, *values: Value) -> str:
    """Write values into a binary string, as a format says."""
    packed = bytearray()
    for code, count, arguments in list(_fields(format, values)):
        reserve(count)
        if code in _NUMBERS:
            packed += b"".join([_pack_number(code, argument) for argument in arguments])
        elif code in _TEXTS:
            packed += to_bytes(arguments[0][: count - (code == "Z")][:count].ljust(count, " " if code == "A" else "\0"))
        elif code in _NIBBLES:
            packed += _pack_nibbles(code, count, arguments[0])
        else:
            size = {"x": len(packed) + count, "X": len(packed) - count, "@": count}[code]
            if size < 0:
                complain(f"Type {code}: outside of string")
            packed = packed[: max(size, 0)].ljust(size, b"\0")
    return from_bytes(packed)


def _fields(format: str, values: tuple[Value, ...]) -> Iterator[Field]:
    used = 0
    for code, repeater in re.findall(r"(?s)(.)(\*|[0-9]*)", format):
        count = None if repeater == "*" else _count(repeater)
        if count is not None and count > _C_INT_MAX:
            raise error("ValueError", f"Type {code}: integer overflow in format string")
        field = _field(code, count, values[used:])
        used += len(field[2])
        yield field
    if used < len(values):
        complain(f"{len(values) - used} arguments unused")


def _count(digits: str) -> int:
    return int(min(float(digits or 1), _C_INT_MAX + 1))


def _field(code: str, count: int | None, values: tuple[Value, ...]) -> Field:
    if code in _MOVES:
        if count is None:
            complain(f"Type {code}: '*' ignored")
        return code, 1 if count is None else count, []
    if code in _TEXTS + _NIBBLES:
        if not values:
            raise error("ValueError", f"Type {code}: not enough arguments")
        text = to_string(values[0])
        return code, len(text) + (code == "Z") if count is None else count, [text]
    if code not in _NUMBERS:
        raise error("ValueError", f"Type {code}: unknown format code")
    if count is not None and count > len(values):
        raise error("ValueError", f"Type {code}: too few arguments")
    return code, count or 0, list(values[:count])


def _pack_number(code: str, value: Value) -> bytes:
    layout = _NUMBERS[code]
    if code not in _FLOATS:
        return struct.pack(layout.format.upper(), to_int(value) % 256**layout.size)
    number = to_float(value)
    try:
        return layout.pack(number)
    except OverflowError:
        return layout.pack(math.copysign(math.inf, number))


def _pack_nibbles(code: str, count: int, digits: str) -> bytes:
    def refuse(match: re.Match[str]) -> str:
        complain(f"Type {code}: illegal hex digit {match[0]}")
        return "0"

    if count > len(digits):
        complain(f"Type {code}: not enough characters in string")
    digits = re.sub("[^0-9a-fA-F]", refuse, digits[:count])
    digits += "0" * (len(digits) % 2)
    return bytes.fromhex(digits) if code == "H" else bytes.fromhex(digits[::-1])[::-1]


class _Failure(Exception):
    """Unpacking stops, with this warning."""


@builtin("unpack(string $format, string $string, int $offset = 0): array|false")
def unpack(format: str, string: str, offset: int) -> PhpArray | bool:
    """Read values from a binary string, as a format says."""
    if not 0 <= offset <= len(string):
        raise BadArgument(3, "must be contained in argument #2 ($data)")
    reader = _Reader(string, offset)
    try:
        for code, repeater, name in re.findall(r"(?s)(.)(\*|[0-9]*)([^/]*)/?", format):
            reader.read(code, None if repeater == "*" else _count(repeater), name[:200])
    except _Failure as failure:
        complain(str(failure))
        return False
    return array_by_name(reader.entries)


class _Reader:
    def __init__(self, text: str, start: int) -> None:
        self.text = text
        self.start = self.position = start
        self.entries: list[tuple[str, Value]] = []

    @property
    def remaining(self) -> int:
        return len(self.text) - self.position

    def read(self, code: str, count: int | None, name: str) -> None:
        if count is not None and count > _C_INT_MAX:
            raise _Failure(f"Type {code}: integer overflow")
        if code in _NUMBERS:
            self._read_numbers(code, count, name)
        elif code in _TEXTS:
            text = self._take(code, self.remaining if count is None else count)
            trimmed = {"a": text, "A": text.rstrip("\0 \t\r\n"), "Z": text.partition("\0")[0]}[code]
            self.entries.append((name or "1", trimmed))
        elif code in _NIBBLES:
            data = to_bytes(self._take(code, self.remaining if count is None else (count + 1) // 2))
            self.entries.append((name or "1", (data.hex() if code == "H" else data[::-1].hex()[::-1])[:count]))
        elif code == "x":
            for _ in range(self.remaining if count is None else count):
                self._take(code, 1)
        elif code == "X":
            if count is None:
                complain("Type X: '*' ignored")
            self.position = max(self.start, self.position - (1 if count is None else count))
        elif code == "@":
            if count is None or self.start + count > len(self.text):
                complain("Type @: outside of string")
            elif count:  # PHP ignores @0
                self.position = self.start + count
        else:
            raise error("ValueError", f"Invalid format type {code}")

    def _read_numbers(self, code: str, count: int | None, name: str) -> None:
        layout = _NUMBERS[code]
        for index in range(self.remaining // layout.size if count is None else count):
            (number,) = layout.unpack(to_bytes(self._take(code, layout.size)))
            key = name if name and count == 1 else f"{name}{index + 1}"
            self.entries.append((key, number if code in _FLOATS else wrap_int(number)))

    def _take(self, code: str, size: int) -> str:
        if size > self.remaining:
            provided = f"{self.remaining} {'was' if self.remaining == 1 else 'were'} provided"
            raise _Failure(f"Type {code}: not enough input values, need {size} values but only {provided}")
        self.position += size
        return self.text[self.position - size : self.position]
