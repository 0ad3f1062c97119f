"""One value for a whole array: its sum, its product, its least and its greatest."""

from collections.abc import Sequence

from minphp.library.registry import BadArgument, builtin, complain
from minphp.runtime.arrays import PhpArray
from minphp.runtime.comparison import compare
from minphp.runtime.conversions import to_int
from minphp.runtime.numbers import Number, leading_number
from minphp.runtime.objects import PhpObject, type_name, value_name
from minphp.runtime.operators import OPERATIONS, Operation
from minphp.runtime.values import INT_MAX, Resource, Value


@builtin("array_sum(array $array): int|float")
def array_sum(array: PhpArray) -> Number:
    """The sum of the values."""
    values = array.values()
    if set(map(type, values)) == {int} and sum(map(abs, values)) <= INT_MAX:
        return sum(values)
    return _fold(values, OPERATIONS["+"], 0, "Addition")


@builtin("array_product(array $array): int|float")
def array_product(array: PhpArray) -> Number:
    """The product of the values."""
    return _fold(array.values(), OPERATIONS["*"], 1, "Multiplication")


def _fold(values: list[Value], operation: Operation, total: Number, title: str) -> Number:
    for value in values:
        if type(value) is not float and type(value) is not int and not _is_operand(value):
            complain(f"{title} is not supported on type {type_name(value)}")
            if isinstance(value, PhpArray | PhpObject):
                continue
            value = to_int(value)
        total = operation(total, value)
    return total


def _is_operand(value: Value) -> bool:
    if type(value) is str:
        return leading_number(value)[0] is not None
    return not isinstance(value, PhpArray | PhpObject | Resource)


@builtin("min(mixed $value, mixed ...$values): mixed")
def min_(*arguments: Value) -> Value:
    """The least of some values, or of those in an array."""
    values = _candidates(arguments)
    if _python_can_order(values):
        return min(values)
    if len(arguments) == 2:  # PHP has a shortcut for two, in which a tie goes to the second
        return values[0] if compare(values[0], values[1]) < 0 else values[1]
    least = values[0]
    for value in values[1:]:
        if compare(least, value) > 0 if len(arguments) == 1 else compare(value, least) < 0:
            least = value
    return least


@builtin("max(mixed $value, mixed ...$values): mixed")
def max_(*arguments: Value) -> Value:
    """The greatest of some values, or of those in an array."""
    values = _candidates(arguments)
    if _python_can_order(values):
        return max(values)
    greatest = values[0]
    for value in values[1:]:
        if compare(greatest, value) < 0 if len(arguments) == 1 else compare(value, greatest) > 0:
            greatest = value
    return greatest


def _candidates(arguments: tuple[Value, ...]) -> Sequence[Value]:
    if len(arguments) > 1:
        return arguments
    if type(arguments[0]) is not PhpArray:
        raise BadArgument(1, f"must be of type array, {value_name(arguments[0])} given", "TypeError")
    if not arguments[0].data:
        raise BadArgument(1, "must contain at least one element")
    return arguments[0].values()


def _python_can_order(values: Sequence[Value]) -> bool:
    if len(values) == 2:
        return type(values[0]) is type(values[1]) is int
    return set(map(type, values)) == {int}
