"""Numbers and strings, spelled so that they read back the same."""

import math
import re
from decimal import Decimal

_PLAIN_EXPONENTS = range(-4, 14)
_CONTROL = re.compile(r"[\x00-\x1f]")
_ESCAPES = {code: f"\\{code:03o}" for code in range(32)} | {
    ord(character): f"\\{letter}" for character, letter in zip("\n\r\t\f\v\x1b$\\", "nrtfve$\\", strict=True)
}


def literal(value: int | float | str) -> str:
    if isinstance(value, str):
        return _string(value)
    return _float(value) if isinstance(value, float) else str(value)


def escape(text: str, quote: str) -> str:
    """Text as it stands between double quotes or backticks."""
    return text.translate(_ESCAPES).replace(quote, f"\\{quote}")


def _string(text: str) -> str:
    if _CONTROL.search(text):
        return '"' + escape(text, '"') + '"'
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'"


def _float(value: float) -> str:
    if not math.isfinite(value):
        return str(value).upper()
    shortest = Decimal(repr(value)).normalize()
    digits, mark, exponent = format(shortest, "f" if shortest.adjusted() in _PLAIN_EXPONENTS else "E").partition("E")
    return f"{digits}{'' if '.' in digits else '.0'}{mark}{exponent}"
