"""range(): runs of integers, floats or characters."""

import math
from itertools import takewhile

from minphp.library.arrays.building import MOST_ELEMENTS, reserve_elements
from minphp.library.registry import BadArgument, builtin, complain
from minphp.runtime.arrays import PhpArray
from minphp.runtime.errors import error
from minphp.runtime.numbers import Number, fits_int, format_float, numeric
from minphp.runtime.values import INT_MIN

Bound = Number | str  # a string is one character, which may be a digit

_ARGUMENTS = {1: "#1 ($start)", 2: "#2 ($end)"}


@builtin("range(string|int|float $start, string|int|float $end, int|float $step = 1): array")
def range_(start: Bound, end: Bound, step: Number) -> PhpArray:
    """The numbers or characters from one to another, both included."""
    step = _checked_step(step)
    start, end = _bound(start, 1), _bound(end, 2)
    if isinstance(start, str) and isinstance(end, str):
        if isinstance(step, int):
            return PhpArray(list(map(chr, _integers(ord(start), ord(end), step))))
        if not (start + end).isdecimal():
            complain(
                "Argument #3 ($step) must be of type int when generating an array of characters, inputs converted to 0"
            )
    else:
        _warn_of_lone_character(start, 1, 2)
        _warn_of_lone_character(end, 2, 1)
    first, last = _as_number(start), _as_number(end)
    if isinstance(first, int) and isinstance(last, int) and isinstance(step, int):
        return PhpArray(list(_integers(first, last, step)))
    return PhpArray(_floats(float(first), float(last), float(step)))


def _checked_step(step: Number) -> Number:
    if _finite(step, 3) == 0:
        raise BadArgument(3, "cannot be 0")
    if isinstance(step, int) and step == INT_MIN:
        raise BadArgument(3, f"must be greater than {INT_MIN}")
    return int(step) if step == int(step) and fits_int(abs(step)) else step


def _finite(number: Number, position: int) -> Number:
    if not math.isfinite(number):
        raise BadArgument(position, f"must be a finite number, {format_float(abs(number))} provided")
    return number


def _bound(value: Bound, position: int) -> Bound:
    if not isinstance(value, str):
        return _finite(value, position)
    if len(value) == 1:
        return value
    if not value:
        complain(f"Argument {_ARGUMENTS[position]} must not be empty, casted to 0")
        return 0
    if (number := numeric(value)) is not None:
        return _finite(number, position)
    complain(f"Argument {_ARGUMENTS[position]} must be a single byte, subsequent bytes are ignored")
    return value[0]


def _warn_of_lone_character(bound: Bound, position: int, other: int) -> None:
    if isinstance(bound, str) and not bound.isdecimal():
        complain(
            f"Argument {_ARGUMENTS[other]} must be a single byte string if argument {_ARGUMENTS[position]} "
            f"is a single byte string, argument {_ARGUMENTS[position]} converted to 0"
        )


def _as_number(bound: Bound) -> Number:
    return numeric(bound) or 0 if isinstance(bound, str) else bound


def _check_step_fits(start: Number, end: Number, step: Number) -> None:
    if start < end and step < 0:
        raise BadArgument(3, "must be greater than 0 for increasing ranges")
    if 0 < abs(end - start) < abs(step):
        raise BadArgument(3, "must be less than the range spanned by argument #1 ($start) and argument #2 ($end)")


def _integers(start: int, end: int, step: int) -> range:
    _check_step_fits(start, end, step)
    step = abs(step)
    steps = abs(end - start) // step
    if steps >= MOST_ELEMENTS - 1:
        raise error(
            "ValueError",
            f"The supplied range exceeds the maximum array size by {steps - MOST_ELEMENTS + 1} elements: "
            f"start={min(start, end)}, end={max(start, end)}, step={step}. "
            f"Calculated size: {steps}. Maximum size: {MOST_ELEMENTS}.",
        )
    reserve_elements(steps)
    return range(start, end + 1, step) if start <= end else range(start, end - 1, -step)


def _floats(start: float, end: float, step: float) -> list[float]:
    _check_step_fits(start, end, step)
    step, (low, high) = abs(step), sorted((start, end))
    size = (high - low) / step + 1
    if size >= MOST_ELEMENTS:
        raise error(
            "ValueError",
            f"The supplied range exceeds the maximum array size by {size - MOST_ELEMENTS:.1f} elements: "
            f"start={low:.1f}, end={high:.1f}, step={step:.1f}. Max size: {MOST_ELEMENTS}",
        )
    reserve_elements(int(size))
    stride = math.copysign(step, end - start)
    later = (start + index * stride for index in range(1, int(size + 0.5)))
    return [start, *takewhile(lambda number: low <= number <= high, later)]
