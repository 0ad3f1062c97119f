"""The orders that the SORT_ flags and callbacks stand for."""

from collections.abc import Callable, Sequence

from minphp.library.arrays.quicksort import arrange
from minphp.library.registry import complain, constants
from minphp.library.strings.natural import natural_compare
from minphp.runtime.classes import EnumCase
from minphp.runtime.comparison import compare, order
from minphp.runtime.conversions import to_float, to_int, to_string
from minphp.runtime.errors import E_DEPRECATED
from minphp.runtime.numbers import numeric
from minphp.runtime.objects import UNCOMPARABLE, PhpObject
from minphp.runtime.text import lower
from minphp.runtime.values import Value

Comparison = Callable[[Value, Value], int]

SORT_REGULAR, SORT_NUMERIC, SORT_STRING, SORT_DESC, SORT_ASC, SORT_LOCALE_STRING, SORT_NATURAL = range(7)
SORT_FLAG_CASE = 8
constants(
    SORT_ASC=SORT_ASC,
    SORT_DESC=SORT_DESC,
    SORT_REGULAR=SORT_REGULAR,
    SORT_NUMERIC=SORT_NUMERIC,
    SORT_STRING=SORT_STRING,
    SORT_LOCALE_STRING=SORT_LOCALE_STRING,
    SORT_NATURAL=SORT_NATURAL,
    SORT_FLAG_CASE=SORT_FLAG_CASE,
)

_SCALARS = {int, float, str, bool, type(None)}
_EXACT_AS_FLOAT = 2**53
_CONVERSIONS: dict[int, Callable[[Value], Value]] = {
    SORT_NUMERIC: to_float,
    SORT_NUMERIC | SORT_FLAG_CASE: to_float,
    SORT_STRING: to_string,
    SORT_STRING | SORT_FLAG_CASE: lambda value: lower(to_string(value)),
    SORT_LOCALE_STRING: to_string,
    SORT_LOCALE_STRING | SORT_FLAG_CASE: to_string,
}


def comparison_for(flags: int) -> Comparison:
    if convert := _CONVERSIONS.get(flags):
        return lambda left, right: order(convert(left), convert(right))
    if flags & ~SORT_FLAG_CASE == SORT_NATURAL:
        return lambda left, right: natural_compare(to_string(left), to_string(right), flags != SORT_NATURAL)
    return _compare_grouping_enums


def _compare_grouping_enums(left: Value, right: Value) -> int:
    """Enum cases have no order, but array_unique() needs the same ones to end up side by side."""
    result = compare(left, right)
    if result == UNCOMPARABLE and isinstance(right, EnumCase):
        return order(left.id, right.id) if isinstance(left, PhpObject) else -1
    return result


def are_plain(values: Sequence[Value]) -> bool:
    """Whether values can be converted with no warning and no call."""
    kinds = set(map(type, values))
    return kinds <= _SCALARS and (float not in kinds or all(value == value for value in values))


def python_keys(values: Sequence[Value], flags: int) -> Sequence[Value] | None:
    """Stand-ins that Python puts in the order that PHP gives the values, if there are such."""
    if flags & ~SORT_FLAG_CASE == SORT_NATURAL or not are_plain(values):
        return None
    if convert := _CONVERSIONS.get(flags):
        return list(map(convert, values))
    kinds = set(map(type, values))
    if kinds == {str}:
        if sum(text < ":" and numeric(text) is not None for text in values) <= 1:
            return values
        values = list(map(numeric, values))
    elif len(kinds) == 1 and type(None) not in kinds:
        return values
    return values if all(type(each) in (int, float) and abs(each) < _EXACT_AS_FLOAT for each in values) else None


def positions_by_flags(values: Sequence[Value], flags: int, descending: bool = False) -> list[int]:
    """The positions of some values, in the order of those values. Equal ones stay as they were."""
    if (keys := python_keys(values, flags)) is not None:
        return sorted(range(len(keys)), key=keys.__getitem__, reverse=descending)
    comparison = comparison_for(flags)
    return positions_by(values, (lambda left, right: -comparison(left, right)) if descending else comparison)


def positions_by(values: Sequence[Value], comparison: Comparison) -> list[int]:
    return arrange(len(values), lambda left, right: (comparison(values[left], values[right]) or left - right) > 0)


def for_sorting(ask: Callable[[Value, Value], Value]) -> Comparison:
    """A script's comparison, fit for a sort. One that gives a bool cannot say "less", so it is asked both ways."""
    has_complained = False

    def comparison(left: Value, right: Value) -> int:
        nonlocal has_complained
        result = ask(left, right)
        if type(result) is int:
            return result
        if type(result) is bool and not has_complained:
            has_complained = True
            advice = "return an integer less than, equal to, or greater than zero"
            complain(f"Returning bool from comparison function is deprecated, {advice}", E_DEPRECATED)
        return -to_int(ask(right, left)) if result is False else to_int(result)

    return comparison
