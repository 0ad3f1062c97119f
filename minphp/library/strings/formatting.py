"""The printf family."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from minphp.library.registry import builtin, complain
from minphp.runtime.arrays import PhpArray
from minphp.runtime.conversions import to_float, to_int, to_string
from minphp.runtime.errors import E_NOTICE, Throw, error
from minphp.runtime.limits import reserve
from minphp.runtime.numbers import format_float
from minphp.runtime.running import current
from minphp.runtime.values import Value

_C_INT_MAX = 2**31 - 1
_MAX_PRECISION = 53
_UNSIGNED_FORMATS = {"u": "d", "o": "o", "x": "x", "X": "X", "b": "b"}
_AMOUNT = r"\*(?:[0-9]+\$)?|[0-9]*"
_DIRECTIVE = re.compile(rf"%%|%(?:([0-9]*)\$)?((?:[-+ 0]|'.?)*)({_AMOUNT})(?:\.({_AMOUNT}))?l?(.?)", re.S)


class Star(NamedTuple):
    """A width or a precision that is taken from an argument."""

    position: int


class Directive(NamedTuple):
    position: int
    conversion: str
    padding: str
    aligns_left: bool
    shows_plus: bool
    width: int | Star
    precision: int | Star | None


class Template:
    """A format, cut into plain text and directives. If it has a fault, the pieces are those that come before."""

    def __init__(self, format: str) -> None:
        self.pieces: list[str | Directive] = []
        self.fault: str | None = None
        self.needed = 0
        self._next_position = 0
        start = 0
        try:
            for match in _DIRECTIVE.finditer(format):
                self.pieces += format[start : match.start()], "%" if match[0] == "%%" else self._directive(match)
                start = match.end()
        except ValueError as fault:
            self.fault = str(fault)
        self.pieces = [piece for piece in (*self.pieces, format[start:]) if piece]

    def _directive(self, match: re.Match[str]) -> Directive:
        number, flag_text, width_text, precision_text, conversion = match.groups()
        flags = re.findall("(?s)'?.", flag_text)
        if "'" in flags:
            raise ValueError("Missing padding character")
        padding = next((flag[-1] for flag in reversed(flags) if flag not in ("-", "+")), " ")
        width = self._amount(width_text, "Width")
        precision = None if precision_text is None else self._amount(precision_text, "Precision")
        if precision_text == "" and conversion in ("s", "o", "x", "X", "b"):
            precision = None
        return Directive(self._position(number), conversion, padding, "-" in flags, "+" in flags, width, precision)

    def _amount(self, text: str, title: str) -> int | Star:
        if text.startswith("*"):
            return Star(self._position(text[1:-1] or None))
        if float(text or 0) >= _C_INT_MAX:
            raise ValueError(f"{title} must be between 0 and {_C_INT_MAX}")
        return int(float(text or 0))

    def _position(self, number: str | None) -> int:
        if number is None:
            position = self._next_position = self._next_position + 1
        elif 0 < float(number or 0) < _C_INT_MAX:
            position = int(float(number))
        else:
            raise ValueError(f"Argument number specifier must be greater than zero and less than {_C_INT_MAX}")
        self.needed = max(self.needed, position)
        return position - 1


_template = lru_cache(maxsize=512)(Template)


def format_string(format: str, values: Sequence[Value], leading_arguments: int | None = 1) -> str:
    """Fill in a format. `leading_arguments` is how many come before the values, or None if those are in an array."""
    template = _template(format)
    result, needed = [], 0
    for piece in template.pieces:
        if isinstance(piece, str):
            result.append(piece)
        elif template.needed > len(values) and (missing := _first_missing(piece, len(values))):
            needed = max(needed, missing)
        else:
            result.append(_render(piece, values))
    if template.fault:
        raise error("ValueError", template.fault)
    if needed:
        raise _too_few(needed, len(values), leading_arguments)
    return "".join(result)


def _first_missing(directive: Directive, count: int) -> int:
    """The number, from 1, of the first value that a directive uses and was not given. 0 if there is none."""
    users = [user for user in (directive.width, directive.precision, directive) if isinstance(user, Star | Directive)]
    return next((user.position + 1 for user in users if user.position >= count), 0)


def _too_few(needed: int, given: int, leading: int | None) -> Throw:
    if leading is None:
        return error("ValueError", f"The arguments array must contain {needed} items, {given} given")
    return error("ArgumentCountError", f"{needed + leading} arguments are required, {given + leading} given")


def _render(directive: Directive, values: Sequence[Value]) -> str:
    position, conversion, padding, aligns_left, shows_plus, width, precision = directive
    if conversion == "s" and width == 0 and precision is None:
        return to_string(values[position])
    if isinstance(width, Star):
        width = _starred(values[width.position], "Width", 0)
    if isinstance(precision, Star):
        precision = _starred(values[precision.position], "Precision", -1)
        if precision == -1 and conversion not in ("g", "G", "h", "H"):
            raise error("ValueError", 'Precision -1 is only supported for "g", "G", "h" and "H" specifiers')
    text = _convert(values[position], conversion, precision, shows_plus)
    if width <= len(text) or conversion in "c%" or (conversion in "eEfFgGhH" and text.endswith(("INF", "NaN"))):
        return text
    reserve(width)
    if aligns_left:
        return text.ljust(width, " " if padding == "0" and conversion in "du" else padding)
    return text.zfill(width) if padding == "0" and conversion != "s" else text.rjust(width, padding)


def _starred(amount: Value, title: str, least: int) -> int:
    if type(amount) is not int:
        raise error("ValueError", f"{title} must be an integer")
    if not least <= amount <= _C_INT_MAX:
        raise error("ValueError", f"{title} must be between {least} and {_C_INT_MAX}")
    return amount


def _convert(value: Value, conversion: str, precision: int | None, shows_plus: bool) -> str:
    match conversion:
        case "s":
            return to_string(value)[:precision]
        case "d":
            return f"{to_int(value):+}" if shows_plus else str(to_int(value))
        case "e" | "E" | "f" | "F" | "g" | "G" | "h" | "H":
            text = _convert_float(to_float(value), conversion, 6 if precision is None else precision)
            return "+" + text if shows_plus and text[0] not in "-N" else text
        case "u" | "o" | "x" | "X" | "b":
            text = format(to_int(value) % 2**64, _UNSIGNED_FORMATS[conversion])
            return text if precision is None or conversion == "u" else ""  # PHP cuts the digits to nothing
        case "c":
            return chr(to_int(value) % 256)
        case "%":
            return "%"
        case "":
            raise error("ValueError", "Missing format specifier at end of string")
    raise error("ValueError", f'Unknown format specifier "{conversion}"')


def _convert_float(number: float, conversion: str, precision: int) -> str:
    if precision > _MAX_PRECISION:
        complain(
            f"Requested precision of {precision} digits was truncated to PHP maximum of {_MAX_PRECISION} digits",
            E_NOTICE,
        )
        precision = _MAX_PRECISION
    if not math.isfinite(number):
        return format_float(number).replace("NAN", "NaN")
    if conversion in "fF":
        return f"{number + 0.0:.{precision}f}"
    if conversion in "eE":
        mantissa, exponent = f"{number + 0.0:.{precision}e}".split("e")
        return f"{mantissa}{conversion}{int(exponent):+}"
    text = format_float(number, precision)
    return text if conversion in "GH" else text.lower()


@builtin("sprintf(string $format, mixed ...$values): string")
def sprintf(format: str, *values: Value) -> str:
    """Fill in a format with values."""
    return format_string(format, values)


@builtin("vsprintf(string $format, array $values): string")
def vsprintf(format: str, values: PhpArray) -> str:
    """Fill in a format with the values of an array."""
    return format_string(format, values.values(), None)


@builtin("printf(string $format, mixed ...$values): int")
def printf(format: str, *values: Value) -> int:
    """Print a format, filled in with values, and give the length of the output."""
    return _print(format_string(format, values))


@builtin("vprintf(string $format, array $values): int")
def vprintf(format: str, values: PhpArray) -> int:
    """Print a format, filled in with the values of an array, and give the length of the output."""
    return _print(vsprintf(format, values))


def _print(text: str) -> int:
    current().output.write(text)
    return len(text)
