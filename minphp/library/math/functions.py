"""Powers, logarithms, angles and division. Where Python raises an error, PHP gives NAN or INF."""

import math
from collections.abc import Callable

from minphp.library.registry import BadArgument, builtin
from minphp.runtime.errors import error
from minphp.runtime.numbers import Number, int_or_float
from minphp.runtime.operators import float_power, power
from minphp.runtime.values import INT_MIN, Value

_OF_ONE_FLOAT = {
    "sin": "The sine of an angle in radians.",
    "cos": "The cosine of an angle in radians.",
    "tan": "The tangent of an angle in radians.",
    "asin": "The angle that has this sine.",
    "acos": "The angle that has this cosine.",
    "atan": "The angle that has this tangent.",
    "sinh": "The hyperbolic sine.",
    "cosh": "The hyperbolic cosine.",
    "tanh": "The hyperbolic tangent.",
    "asinh": "The inverse hyperbolic sine.",
    "acosh": "The inverse hyperbolic cosine.",
    "atanh": "The inverse hyperbolic tangent.",
    "exp": "e to a power.",
    "expm1": "exp($num) - 1, accurate even near zero.",
    "log10": "The logarithm to base 10.",
    "log1p": "log(1 + $num), accurate even near zero.",
    "sqrt": "The square root.",
}
_POLES = {
    "atanh": {1.0: math.inf, -1.0: -math.inf},
    "log1p": {-1.0: -math.inf},
    **{name: {0.0: -math.inf} for name in ("log", "log2", "log10")},
}


def _never_failing(name: str) -> Callable[[float], float]:
    partial, poles = getattr(math, name), _POLES.get(name, {})

    def total(number: float) -> float:
        try:
            return partial(number)
        except ValueError:
            return poles.get(number, math.nan)
        except OverflowError:
            return math.copysign(math.inf, number) if name == "sinh" else math.inf

    total.__doc__ = _OF_ONE_FLOAT.get(name)
    return total


for _name in _OF_ONE_FLOAT:
    builtin(f"{_name}(float $num): float")(_never_failing(_name))

_LOGARITHMS = {math.e: _never_failing("log"), 2.0: _never_failing("log2"), 10.0: _never_failing("log10")}


@builtin("log(float $num, float $base = M_E): float")
def log(number: float, base: float) -> float:
    """The logarithm, natural unless a base is given."""
    if base in _LOGARITHMS:
        return _LOGARITHMS[base](number)
    if base <= 0:
        raise BadArgument(2, "must be greater than 0")
    return math.nan if base == 1 else log(number, math.e) / math.log(base)


@builtin("abs(int|float $num): int|float")
def absolute(number: Number) -> Number:
    """A number without its sign."""
    return int_or_float(abs(number)) if isinstance(number, int) else abs(number)


@builtin("pow(mixed $num, mixed $exponent): object|int|float")
def pow_(base: Value, exponent: Value) -> Number:
    """The same as `$num ** $exponent`."""
    return power(base, exponent)


@builtin("fpow(float $num, float $exponent): float")
def fpow(base: float, exponent: float) -> float:
    """A power by the rules of IEEE 754."""
    return float_power(base, exponent)


@builtin("intdiv(int $num1, int $num2): int")
def intdiv(dividend: int, divisor: int) -> int:
    """Divide, and drop the fraction."""
    if divisor == 0:
        raise error("DivisionByZeroError", "Division by zero")
    if divisor == -1 and dividend == INT_MIN:
        raise error("ArithmeticError", "Division of PHP_INT_MIN by -1 is not an integer")
    return dividend // divisor if (dividend < 0) == (divisor < 0) else -(-dividend // divisor)


@builtin("fdiv(float $num1, float $num2): float")
def fdiv(dividend: float, divisor: float) -> float:
    """Divide by the rules of IEEE 754, so that dividing by zero gives INF or NAN."""
    return dividend / divisor if divisor else dividend * math.copysign(math.inf, divisor)


@builtin("fmod(float $num1, float $num2): float")
def fmod(dividend: float, divisor: float) -> float:
    """The remainder of a division of floats."""
    return math.nan if divisor == 0 or math.isinf(dividend) else math.fmod(dividend, divisor)


@builtin("hypot(float $x, float $y): float")
def hypot(x: float, y: float) -> float:
    """The distance of a point from the origin."""
    return math.hypot(x, y)


@builtin("atan2(float $y, float $x): float")
def atan2(y: float, x: float) -> float:
    """The angle of a point, as seen from the origin."""
    return math.atan2(y, x)


@builtin("pi(): float")
def pi() -> float:
    """The same as M_PI."""
    return math.pi


@builtin("deg2rad(float $num): float")
def deg2rad(degrees: float) -> float:
    """Degrees as radians."""
    return degrees / 180 * math.pi


@builtin("rad2deg(float $num): float")
def rad2deg(radians: float) -> float:
    """Radians as degrees."""
    return radians / math.pi * 180


@builtin("is_finite(float $num): bool")
def is_finite(number: float) -> bool:
    """Whether a float is neither infinite nor NAN."""
    return math.isfinite(number)


@builtin("is_infinite(float $num): bool")
def is_infinite(number: float) -> bool:
    """Whether a float is INF or -INF."""
    return math.isinf(number)


@builtin("is_nan(float $num): bool")
def is_nan(number: float) -> bool:
    """Whether a float is NAN."""
    return math.isnan(number)
