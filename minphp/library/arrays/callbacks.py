"""The functions that call a callback for each element."""

from collections.abc import Iterator
from itertools import compress, zip_longest

from minphp.library.registry import builtin, constants
from minphp.runtime.arrays import Key, PhpArray, array_from
from minphp.runtime.callables import Callback
from minphp.runtime.conversions import to_bool
from minphp.runtime.errors import error
from minphp.runtime.iteration import Pairs, iterate_references
from minphp.runtime.objects import PhpObject
from minphp.runtime.properties import property_reference
from minphp.runtime.values import UNSET, Ref, Value, deref, is_vacant, make_reference

ARRAY_FILTER_USE_BOTH, ARRAY_FILTER_USE_KEY = 1, 2
constants(ARRAY_FILTER_USE_BOTH=ARRAY_FILTER_USE_BOTH, ARRAY_FILTER_USE_KEY=ARRAY_FILTER_USE_KEY)


def _call_for_each(callback: Callback, *columns: list[Value]) -> Iterator[Value]:
    """Call with one element of each column at a time. An element bound by `&` may be taken by reference."""
    if any(Ref in map(type, column) for column in columns):
        return (callback.apply(list(row)) for row in zip(*columns, strict=True))
    return map(callback.call, *columns)


@builtin("array_map(?callable $callback, array $array, array ...$arrays): array")
def array_map(callback: Callback | None, array: PhpArray, *others: PhpArray) -> PhpArray:
    """What a callback gives for each element, or for the elements of several arrays side by side."""
    if others:
        rows = map(list, zip_longest(*(each.shared_slots() for each in (array, *others))))
        return PhpArray(list(map(callback.apply if callback else PhpArray, rows)))
    if callback is None:
        return array
    results = list(_call_for_each(callback, array.shared_slots()))
    return PhpArray(results if type(array.data) is list else dict(zip(array.data, results, strict=True)))


@builtin("array_filter(array $array, ?callable $callback = null, int $mode = 0): array")
def array_filter(array: PhpArray, callback: Callback | None, mode: int) -> PhpArray:
    """The elements for which a callback gives true, or that are true themselves. They keep their keys."""
    keys, elements = list(array.keys()), array.shared_slots()
    columns = [elements, keys] if mode == ARRAY_FILTER_USE_BOTH else [keys] if mode else [elements]
    verdicts = _call_for_each(callback, *columns) if callback else map(deref, elements)
    return array_from(compress(zip(keys, elements, strict=True), map(to_bool, verdicts)))


@builtin("array_reduce(array $array, callable $callback, mixed $initial = null): mixed")
def array_reduce(array: PhpArray, callback: Callback, initial: Value) -> Value:
    """Fold an array into one value."""
    carry = [initial]  # handed over, not shared, so that the callback can add to an array without copying it
    for value in array.values():
        carry.append(callback.call(carry.pop(), value))
    return carry.pop()


def _first_key_where(array: PhpArray, callback: Callback, verdict: bool) -> Key | None:
    return next((key for key, value in array.items() if to_bool(callback.call(value, key)) is verdict), None)


@builtin("array_find(array $array, callable $callback): mixed")
def array_find(array: PhpArray, callback: Callback) -> Value:
    """The first value for which a callback gives true, or null."""
    return None if (key := array_find_key(array, callback)) is None else array.get(key)


@builtin("array_find_key(array $array, callable $callback): mixed")
def array_find_key(array: PhpArray, callback: Callback) -> Key | None:
    """The key of the first element for which a callback gives true, or null."""
    return _first_key_where(array, callback, True)


@builtin("array_any(array $array, callable $callback): bool")
def array_any(array: PhpArray, callback: Callback) -> bool:
    """Whether a callback gives true for some element."""
    return _first_key_where(array, callback, True) is not None


@builtin("array_all(array $array, callable $callback): bool")
def array_all(array: PhpArray, callback: Callback) -> bool:
    """Whether a callback gives true for every element."""
    return _first_key_where(array, callback, False) is None


@builtin("array_walk(object|array &$array, callable $callback, mixed $arg = UNKNOWN): true")
def array_walk(variable: Ref, callback: Callback, extra: Value = UNSET) -> bool:
    """Call a callback with each element, which it may take by reference, and its key."""
    _walk(variable, callback, [] if extra is UNSET else [extra], None)
    return True


@builtin("array_walk_recursive(object|array &$array, callable $callback, mixed $arg = UNKNOWN): true")
def array_walk_recursive(variable: Ref, callback: Callback, extra: Value = UNSET) -> bool:
    """Like array_walk, but going into the elements that are arrays."""
    _walk(variable, callback, [] if extra is UNSET else [extra], ())
    return True


def _walk(variable: Ref, callback: Callback, extra: list[Value], enclosing: tuple[Ref, ...] | None) -> None:
    """`enclosing` has the variables that the walk has gone into, or is None if it is to go into none."""
    is_array = type(variable.value) is PhpArray
    for key, element in iterate_references(variable) if is_array else _property_references(variable.value):
        if enclosing is None or type(element.value) is not PhpArray:
            callback.apply([element, key, *extra])
        elif element in enclosing:
            raise error("Error", "Recursion detected")
        else:
            _walk(element, callback, extra, (*enclosing, element))
        if not isinstance(variable.value, PhpArray | PhpObject):
            raise error("TypeError", "Iterated value is no longer an array or object")


def _property_references(instance: PhpObject) -> Pairs:
    """Every property that is set, whatever its visibility, under the key that an `(array)` cast gives it."""
    for key in list(instance.props):
        if is_vacant(instance.props.get(key, UNSET)):
            continue
        declared = instance.cls.slots.get(key)
        if declared is None or declared.hooks:
            yield declared.mangled_name if declared else key, make_reference(instance.props, key)
        elif declared.is_readonly:
            raise error("Error", f"Cannot acquire reference to readonly property {declared.title}")
        else:
            yield declared.mangled_name, property_reference(instance, declared.name, declared.owner)
