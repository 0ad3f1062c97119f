"""`==`, `===` and `<=>`, by PHP 8's rules."""

from collections.abc import Callable
from typing import Any

from minphp.runtime.arrays import PhpArray
from minphp.runtime.classes import EnumCase
from minphp.runtime.conversions import to_bool, to_number
from minphp.runtime.errors import error, notice
from minphp.runtime.numbers import Number, format_float, numeric
from minphp.runtime.objects import UNCOMPARABLE, PhpObject
from minphp.runtime.running import current
from minphp.runtime.values import UNSET, Value, deref, is_vacant

_NUMBERS = (int, float)


def identical(left: Value, right: Value) -> bool:
    kind = type(left)
    if kind is not type(right):
        return False
    if kind is not PhpArray:
        return left == right
    return left is right or (len(left.data) == len(right.data) and _guarded(_identical_arrays, left, right))


def _identical_arrays(left: PhpArray, right: PhpArray) -> bool:
    pairs = zip(left.items(), right.items(), strict=True)
    return all(key == other_key and identical(value, other) for (key, value), (other_key, other) in pairs)


def equal(left: Value, right: Value) -> bool:
    if type(left) is type(right) and type(left) is not PhpArray and left == right:
        return True
    return compare(left, right) == 0


def less(left: Value, right: Value) -> bool:
    return compare(left, right) < 0


def less_or_equal(left: Value, right: Value) -> bool:
    return compare(left, right) <= 0


def compare(left: Value, right: Value) -> int:
    """-1, 0 or 1. Values that have no order give 1 both ways round, so `a > b` must be asked as `b < a`."""
    left_kind, right_kind = type(left), type(right)
    if left_kind is right_kind:
        if left_kind is int or left_kind is float:
            return 0 if left == right else -1 if left < right else 1
        if left_kind is str:
            return compare_strings(left, right)
        if left_kind is PhpArray:
            return 0 if left is right else _guarded(_compare_arrays, left, right)
    if left_kind in _NUMBERS and right_kind in _NUMBERS:
        return order(float(left), float(right))
    if left_kind in _NUMBERS and right_kind is str:
        return _compare_number_with_string(left, right)
    if left_kind is str and right_kind in _NUMBERS:
        return UNCOMPARABLE if right != right else -_compare_number_with_string(right, left)
    if (left is None and right_kind is str) or (left_kind is str and right is None):
        return order(left or "", right or "")
    if left is None or right is None or left_kind is bool or right_kind is bool:
        return order(left != left or to_bool(left), right != right or to_bool(right))
    if isinstance(left, PhpObject) or isinstance(right, PhpObject):
        return _compare_with_object(left, right)
    if left_kind is PhpArray or right_kind is PhpArray:
        return 1 if left_kind is PhpArray else -1
    return compare(to_number(left), to_number(right))


def order(left: Any, right: Any) -> int:
    """Python's own order of two numbers or two strings."""
    return 0 if left == right else -1 if left < right else 1


def compare_strings(left: str, right: str) -> int:
    """As numbers if both are numeric, and else byte by byte."""
    if left < ":" and right < ":" and (first := numeric(left)) is not None and (second := numeric(right)) is not None:
        first_overflows, second_overflows = _overflows(left, first), _overflows(right, second)
        if first_overflows and type(second) is int:
            return 1 if first > 0 else -1
        if second_overflows and type(first) is int:
            return -1 if second > 0 else 1
        # Numbers that became the same only by being too large are told apart by their text.
        if first != second or not ((first_overflows and second_overflows) or abs(first) == float("inf")):
            return compare(first, second)
    return order(left, right)


def _overflows(text: str, number: Number) -> bool:
    return type(number) is float and text.strip().lstrip("+-").isdecimal()


def _compare_number_with_string(number: Number, text: str) -> int:
    if number != number:
        return UNCOMPARABLE
    if (other := numeric(text)) is not None:
        return compare(number, other)
    return order(str(number) if type(number) is int else format_float(number, current().settings.precision), text)


def _compare_arrays(left: PhpArray, right: PhpArray) -> int:
    if len(left) != len(right):
        return order(len(left), len(right))
    for key, value in left.items():
        if key not in right:
            return UNCOMPARABLE
        if result := compare(value, right.get(key)):
            return result
    return 0


def _compare_with_object(left: Value, right: Value) -> int:
    if not (isinstance(left, PhpObject) and isinstance(right, PhpObject)):
        if isinstance(left, EnumCase) or isinstance(right, EnumCase):
            return UNCOMPARABLE
        if isinstance(left, PhpObject):
            return 1 if (cast := _cast_like(left, right)) is None else compare(cast, right)
        return -1 if (cast := _cast_like(right, left)) is None else compare(left, cast)
    if left is right:
        return 0
    if (result := left.compare_to(right)) is not None:
        return result
    return _guarded(compare_properties, left, right) if left.cls is right.cls else UNCOMPARABLE


def _cast_like(instance: PhpObject, other: Value) -> Value:
    if type(other) in _NUMBERS:
        notice(f"Object of class {instance.cls.display_name} could not be converted to {type(other).__name__}")
        return 1
    return instance.call("__tostring") if type(other) is str and "__tostring" in instance.cls.methods else None


def compare_properties(left: PhpObject, right: PhpObject) -> int:
    if len(left.props) != len(right.props):
        return order(len(left.props), len(right.props))
    for key, stored in list(left.props.items()):
        other = right.props.get(key, UNSET)
        if key in left.cls.slots and left.cls.slots[key].is_hidden:
            continue
        if is_vacant(stored) != is_vacant(other):
            return UNCOMPARABLE
        if result := compare(deref(stored), deref(other)):
            return result
    return 0


def _guarded(comparison: Callable[[Any, Any], Any], left: Value, right: Value) -> Any:
    under_way, mark = current().guards, (id(left), "compare", "")
    if mark in under_way:
        raise error("Error", "Nesting level too deep - recursive dependency?")
    under_way.add(mark)
    try:
        return comparison(left, right)
    finally:
        under_way.discard(mark)
