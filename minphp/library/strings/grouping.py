"""Numbers with their thousands grouped."""

import math
from decimal import MAX_PREC, ROUND_HALF_UP, Context, Decimal

from minphp.library.math.rounding import round_
from minphp.library.registry import builtin
from minphp.runtime.limits import reserve
from minphp.runtime.numbers import Number, fits_int

_EXACT = Context(prec=MAX_PREC, rounding=ROUND_HALF_UP)
_HALF_UP = 1  # as `round` numbers its modes
_MOST_PLACES = 318  # PHP writes zeros beyond these


@builtin(
    'number_format(int|float $num, int $decimals = 0, ?string $decimal_separator = ".", '
    '?string $thousands_separator = ","): string'
)
def number_format(number: Number, decimals: int, point: str | None, separator: str | None) -> str:
    """Round a number, and write it with its thousands grouped."""
    if not math.isfinite(number):
        return str(abs(number))
    reserve(decimals)
    rounded = _round(number, max(-_MOST_PLACES, min(decimals, _MOST_PLACES)))
    whole, _, fraction = f"{rounded:z,.{max(0, min(decimals, _MOST_PLACES))}f}".partition(".")
    whole = whole.replace(",", "," if separator is None else separator)
    return whole + ("." if point is None else point) + fraction.ljust(decimals, "0") if fraction else whole


def _round(number: Number, places: int) -> Decimal | float:
    """Integers stay exact, even those that a float cannot hold."""
    if isinstance(number, float) and not (abs(number) >= 2**52 and fits_int(number)):
        return round_(number, places, _HALF_UP)
    return _EXACT.quantize(Decimal(number), Decimal(1).scaleb(-places))
