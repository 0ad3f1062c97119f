"""floor(), ceil() and round()."""

import math
from collections.abc import Callable

from minphp.library.registry import BadArgument, builtin, constants
from minphp.runtime.numbers import Number
from minphp.runtime.objects import PhpObject
from minphp.runtime.operators import float_power

constants(PHP_ROUND_HALF_UP=1, PHP_ROUND_HALF_DOWN=2, PHP_ROUND_HALF_EVEN=3, PHP_ROUND_HALF_ODD=4)

# Whether to round away from zero, given the side of the midpoint (-1, 0, 1), the digits kept, and the number itself.
Rule = Callable[[int, int, float], bool]

_RULES: dict[str, Rule] = {
    "HalfAwayFromZero": lambda side, kept, number: side >= 0,
    "HalfTowardsZero": lambda side, kept, number: side > 0,
    "HalfEven": lambda side, kept, number: side + kept % 2 > 0,
    "HalfOdd": lambda side, kept, number: side - kept % 2 >= 0,
    "PositiveInfinity": lambda side, kept, number: number > 0,
    "NegativeInfinity": lambda side, kept, number: number < 0,
    "TowardsZero": lambda side, kept, number: False,
    "AwayFromZero": lambda side, kept, number: True,
}
_NUMBERED_RULES = dict(enumerate(_RULES.values(), 1))
_BEYOND_PRECISION = 1e16
_EXACT_POWERS = 22  # of ten, as floats


@builtin("floor(int|float $num): float")
def floor(number: Number) -> float:
    """Round down."""
    return math.copysign(math.floor(number), number) if math.isfinite(number) else number


@builtin("ceil(int|float $num): float")
def ceil(number: Number) -> float:
    """Round up."""
    return math.copysign(math.ceil(number), number) if math.isfinite(number) else number


@builtin("round(int|float $num, int $precision = 0, RoundingMode|int $mode = RoundingMode::HalfAwayFromZero): float")
def round_(number: Number, places: int, mode: PhpObject | int) -> float:
    """Round to so many decimal places, or to tens, hundreds and so on if that is negative."""
    rule = _NUMBERED_RULES.get(mode) if isinstance(mode, int) else _RULES[mode.get("name")]
    if rule is None:
        raise BadArgument(3, "must be a valid rounding mode (RoundingMode::*)")
    if (isinstance(number, int) and places >= 0) or not math.isfinite(number) or number == 0:
        return float(number)
    return _round(float(number), places, rule)


def _round(number: float, places: int, rule: Rule) -> float:
    """The number is compared with the floats nearest to the decimals around it, so 1.005 counts as a midpoint."""
    scale, size = float_power(10, abs(places)), abs(number)

    def unscaled(digits: float) -> float:
        return digits / scale if places > 0 else digits * scale

    scaled = size * scale if places > 0 else size / scale
    if scaled >= _BEYOND_PRECISION:
        return number
    if math.isinf(scale):
        return 0.0
    kept = int(scaled) + (unscaled(int(scaled) + 1) == size)
    if unscaled(kept) != size:
        midpoint = unscaled(kept + 0.5)
        kept += rule((size > midpoint) - (size < midpoint), kept, number)
    result = unscaled(kept) if abs(places) <= _EXACT_POWERS else float(f"{kept}e{-places}")
    return math.copysign(result, number) if math.isfinite(result) else number
