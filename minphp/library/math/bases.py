"""Numbers written in other bases."""

import math
from string import ascii_lowercase, digits

from minphp.library.registry import BadArgument, builtin
from minphp.runtime.errors import deprecated, error
from minphp.runtime.numbers import Number
from minphp.runtime.text import WHITESPACE, lower
from minphp.runtime.values import INT_MAX

_DIGITS = digits + ascii_lowercase
_PREFIXES = {2: "0b", 8: "0o", 16: "0x"}
_MOST_DIGITS = 64


def _read(text: str, base: int) -> Number:
    """A number too large for an int goes on as a float."""
    text = lower(text).strip(WHITESPACE).removeprefix(_PREFIXES.get(base, ""))
    values = [value for value in map(_DIGITS.find, text) if 0 <= value < base]
    if len(values) < len(text):
        deprecated("Invalid characters passed for attempted conversion, these have been ignored")
    number: Number = 0
    for value in values:
        following = number * base + value
        number = following if following <= INT_MAX else float(number) * base + value
    return number


@builtin("bindec(string $binary_string): int|float")
def bindec(text: str) -> Number:
    """Read a binary number."""
    return _read(text, 2)


@builtin("octdec(string $octal_string): int|float")
def octdec(text: str) -> Number:
    """Read an octal number."""
    return _read(text, 8)


@builtin("hexdec(string $hex_string): int|float")
def hexdec(text: str) -> Number:
    """Read a hexadecimal number."""
    return _read(text, 16)


@builtin("decbin(int $num): string")
def decbin(number: int) -> str:
    """Write an integer, taken as unsigned, in binary."""
    return f"{number % 2**64:b}"


@builtin("decoct(int $num): string")
def decoct(number: int) -> str:
    """Write an integer, taken as unsigned, in octal."""
    return f"{number % 2**64:o}"


@builtin("dechex(int $num): string")
def dechex(number: int) -> str:
    """Write an integer, taken as unsigned, in hexadecimal."""
    return f"{number % 2**64:x}"


@builtin("base_convert(string $num, int $from_base, int $to_base): string")
def base_convert(text: str, from_base: int, to_base: int) -> str:
    """Rewrite a number from one base, between 2 and 36, to another."""
    for position, base in ((2, from_base), (3, to_base)):
        if not 2 <= base <= len(_DIGITS):
            raise BadArgument(position, "must be between 2 and 36 (inclusive)")
    number = _read(text, from_base)
    if math.isinf(number):
        raise error("ValueError", f"An infinite value cannot be converted to base {to_base}")
    written = ""
    while number and len(written) < _MOST_DIGITS:
        written = _DIGITS[int(number % to_base)] + written
        number = number // to_base if isinstance(number, int) else float(math.floor(number / to_base))
    return written or "0"
