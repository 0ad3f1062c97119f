"""What a nested write asks of each step on its way, and the steps that all kinds of place share."""

from enum import Enum

from minphp.runtime.arrays import Key, PhpArray, unshared
from minphp.runtime.conversions import to_string
from minphp.runtime.errors import deprecated, error
from minphp.runtime.limits import SMALL, reserve
from minphp.runtime.objects import PhpObject
from minphp.runtime.operators import Increment, Operation, add, concatenate, extend_missing
from minphp.runtime.types import describe_holder, typed_holders
from minphp.runtime.values import Holder, Ref, Value, assign_slot, deref, is_vacant

Address = tuple[Holder, Key]


class Mode(Enum):
    """What the whole statement does."""

    WRITE = 1  # what is missing is made, silently
    UPDATE = 2  # what is missing is made, with a warning
    UNSET = 3  # what is missing stays so


class Use(Enum):
    """What the next step takes this one for."""

    ARRAY = 1
    OBJECT = 2
    REFERENCE = 3


def container_at(holder: Holder, key: Key, mode: Mode) -> Value:
    """What is in a place, ready to have an element changed: an array, which may be new; an object; or a string."""
    kind = type(deref(holder[key]))
    if kind is PhpArray:
        return unshared(holder, key)
    value = deref(holder[key])
    if kind is str or isinstance(value, PhpObject):
        return value
    if value is not None and value is not False:
        is_unset = mode is Mode.UNSET
        problem = "Cannot unset offset in a non-array variable" if is_unset else "Cannot use a scalar value as an array"
        raise error("Error", problem)
    container = PhpArray([])
    if mode is not Mode.UNSET:
        for declared in typed_holders(holder[key]) if type(holder[key]) is Ref else ():
            if declared.type and PhpArray not in declared.type.exact:
                place = f"a reference held by {describe_holder(declared)}"
                raise error("TypeError", f"Cannot auto-initialize an array inside {place}")
        assign_slot(holder, key, container)
    if value is False:
        deprecated("Automatic conversion of false to array is deprecated")
    return container


def update_slot(holder: Holder, key: Key, operation: Operation, operand: Value) -> Value:
    """`.=`, `+=` and their kin, on a place that has a value. Strings and arrays grow where they are."""
    if type(holder[key]) is int and type(operand) is int and type(result := operation(holder[key], operand)) is int:
        holder[key] = result
        return result
    kind = type(deref(holder[key]))
    if operation is concatenate and kind is str and (type(operand) is str or _is_quietly_text(operand)):
        return _append(holder, key, to_string(operand))
    if operation is add and kind is PhpArray and type(operand) is PhpArray:
        return extend_missing(unshared(holder, key), operand)
    stored = holder[key]
    result = operation(deref(stored), operand)
    if type(stored) is not Ref or is_vacant(stored):
        holder[key] = result
        return result
    if stored.holders and type(result) is float and kind is int:
        for declared in typed_holders(stored):
            check_overflow(operation, operand, declared.type, f"a reference held by {describe_holder(declared)}")
    return stored.assign(result)


def _is_quietly_text(value: Value) -> bool:
    """Whether it becomes a string with no warning and no call, either of which might change the place."""
    return value is None or (type(value) in (int, bool, float) and value == value)


def _append(holder: Holder, key: Key, suffix: str) -> str:
    if len(suffix) >= SMALL:
        reserve(len(suffix))
    # CPython extends a string without copying it only while one local variable alone holds it.
    text = holder[key]
    if type(text) is Ref:
        reference, text = text, text.value
        reference.value = None
        text += suffix
        reference.value = text
    else:
        holder[key] = None
        text += suffix
        holder[key] = text
    return text


def check_overflow(operation: Operation, step: Value, declared_type: Value, place: str) -> None:
    """`++` and `--` do not turn a typed int into a float."""
    if type(operation) is Increment and float not in declared_type.exact:
        verb, limit = ("increment", "maximal") if step > 0 else ("decrement", "minimal")
        raise error("TypeError", f"Cannot {verb} {place} past its {limit} value")
