"""Taking parts of an array, and adding or removing elements at a position."""

from itertools import islice

from minphp.library.arrays.building import renumbered
from minphp.library.registry import BadArgument, builtin
from minphp.library.strings.basics import span
from minphp.runtime.arrays import Key, PhpArray, array_from, unshared_referent
from minphp.runtime.conversions import to_array
from minphp.runtime.values import Ref, Value, deref, is_shared_reference


@builtin("array_push(array &$array, mixed ...$values): int")
def array_push(variable: Ref, *values: Value) -> int:
    """Add values at the end, and give the new size."""
    array = unshared_referent(variable)
    for value in values:
        array.append(value)
    return len(array.data)


@builtin("array_pop(array &$array): mixed")
def array_pop(variable: Ref) -> Value:
    """Take the last element off, and give it."""
    return unshared_referent(variable).pop() if variable.value.data else None


@builtin("array_shift(array &$array): mixed")
def array_shift(variable: Ref) -> Value:
    """Take the first element off, and give it. The rest are renumbered."""
    return deref(_splice(variable, 0, 1, []).pop()) if variable.value.data else None


@builtin("array_unshift(array &$array, mixed ...$values): int")
def array_unshift(variable: Ref, *values: Value) -> int:
    """Add values at the start, and give the new size."""
    _splice(variable, 0, 0, list(values))
    return len(variable.value)


@builtin("array_splice(array &$array, int $offset, ?int $length = null, mixed $replacement = []): array")
def array_splice(variable: Ref, offset: int, length: int | None, replacement: Value) -> PhpArray:
    """Put other values in place of a part of an array, and give that part."""
    start, stop = span(len(variable.value), offset, length)
    return _splice(variable, start, stop, to_array(replacement).shared_slots())


def _splice(variable: Ref, start: int, stop: int, replacement: list[Value]) -> PhpArray:
    array = unshared_referent(variable)
    if type(array.data) is list:
        removed = PhpArray(array.data[start:stop])
        array.data[start:stop] = replacement
        array.cursor = None
        return removed
    entries = list(array.data.items())
    removed = renumbered(entries[start:stop])
    entries[start:stop] = [(0, element) for element in replacement]
    variable.value = renumbered(entries)
    return removed


@builtin("array_slice(array $array, int $offset, ?int $length = null, bool $preserve_keys = false): array")
def array_slice(array: PhpArray, offset: int, length: int | None, preserve_keys: bool) -> PhpArray:
    """A part of an array, by position."""
    data = array.data
    start, stop = span(len(data), offset, length)
    if type(data) is list and not preserve_keys and Ref not in map(type, data[start:stop]):
        return PhpArray(data[start:stop])
    keys = range(start, stop) if type(data) is list else islice(data, start, stop)
    entries = [(key, data[key] if is_shared_reference(data, key) else deref(data[key])) for key in keys]
    return _rebuilt(entries, preserve_keys)


@builtin("array_reverse(array $array, bool $preserve_keys = false): array")
def array_reverse(array: PhpArray, preserve_keys: bool) -> PhpArray:
    """An array with the elements in the opposite order."""
    if type(array.data) is list and not preserve_keys:
        return PhpArray(array.shared_slots()[::-1])
    return _rebuilt(list(array.entries())[::-1], preserve_keys)


def _rebuilt(entries: list[tuple[Key, Value]], preserve_keys: bool) -> PhpArray:
    return array_from(entries) if preserve_keys else renumbered(entries)


@builtin("array_chunk(array $array, int $length, bool $preserve_keys = false): array")
def array_chunk(array: PhpArray, length: int, preserve_keys: bool) -> PhpArray:
    """Split an array into arrays of a given size."""
    if length < 1:
        raise BadArgument(2, "must be greater than 0")
    elements = list(array.entries()) if preserve_keys else array.shared_slots()
    chunks = (elements[start : start + length] for start in range(0, len(elements), length))
    return PhpArray([array_from(chunk) if preserve_keys else PhpArray(chunk) for chunk in chunks])
