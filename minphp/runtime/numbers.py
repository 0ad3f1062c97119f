"""Numbers to text and back."""

import math
import re

from minphp.runtime.text import WHITESPACE
from minphp.runtime.values import INT_MAX, INT_MIN, wrap_int

Number = int | float

_NUMBER = re.compile(r"[ \t\n\r\v\f]*([+-]?(?:[0-9]+(\.[0-9]*)?|(\.[0-9]+))([eE][+-]?[0-9]+)?)")
_FITS_SURELY = 18  # digits


def leading_number(text: str) -> tuple[Number | None, bool]:
    """The number that a string starts with, if any, and whether nothing but space follows it."""
    if len(text) <= _FITS_SURELY and text.isdecimal():
        return int(text), True
    match = _NUMBER.match(text)
    if match is None:
        return None, False
    number: Number = float(match[1])
    if match.group(2, 3, 4) == (None, None, None) and abs(number) <= 2.0**63:
        magnitude = int(match[1].lstrip("+-0") or "0")
        number = int_or_float(-magnitude if number < 0 else magnitude)
    return number, not text[match.end() :].strip(WHITESPACE)


def numeric(text: str) -> Number | None:
    """The value of a numeric string, or None if it is not one."""
    number, is_whole = leading_number(text)
    return number if is_whole else None


def leading_float(text: str) -> float:
    match = _NUMBER.match(text)
    return float(match[1]) if match else 0.0


def int_or_float(number: int) -> Number:
    return number if INT_MIN <= number <= INT_MAX else float(number)


def fits_int(number: float) -> bool:
    return INT_MIN <= number < 2.0**63


def truncate(number: float) -> int:
    """A float as an int: what does not fit wraps around, and what is not finite is 0."""
    return wrap_int(int(number)) if math.isfinite(number) else 0


def saturate(number: Number) -> int:
    """A numeric string's value as an int: what does not fit stops at the limit."""
    return max(INT_MIN, min(INT_MAX, int(number))) if math.isfinite(number) else 0


def format_float(number: float, precision: int = -1) -> str:
    """A float with so many significant digits. With -1, the fewest that read back the same."""
    if not math.isfinite(number):
        return "NAN" if number != number else "INF" if number > 0 else "-INF"
    text = repr(number).removesuffix(".0") if precision < 0 else f"{number:.{precision or 1}g}"
    if "e" not in text:
        return text
    mantissa, exponent = text.split("e")
    if precision < 0 and int(exponent) == 16:  # Python turns to exponents one digit sooner
        return mantissa.replace(".", "").ljust(17 + (number < 0), "0")
    return f"{mantissa}{'.0' * ('.' not in mantissa)}E{int(exponent):+}"


def format_float_literal(number: float, precision: int = -1) -> str:
    """A float as source code has it: never looking like an int."""
    text = format_float(number, precision)
    return text + ".0" if text.lstrip("-").isdecimal() else text
