"""Laying arrays after or over one another."""

from collections.abc import Callable
from itertools import chain

from minphp.library.arrays.building import renumbered
from minphp.library.registry import builtin
from minphp.runtime.arrays import PhpArray
from minphp.runtime.conversions import to_array
from minphp.runtime.errors import error
from minphp.runtime.objects import PhpObject
from minphp.runtime.values import Value, deref

Path = tuple[PhpArray, ...]  # the arrays that enclose the one being worked on
Combine = Callable[[PhpArray, PhpArray, Path], None]


@builtin("array_merge(array ...$arrays): array")
def array_merge(*arrays: PhpArray) -> PhpArray:
    """Join arrays. A later string key replaces an earlier one, and the other keys are renumbered."""
    elements: list[Value] = []
    for array in arrays:
        if type(array.data) is not list:
            return renumbered(chain.from_iterable(map(PhpArray.entries, arrays)))
        elements += array.shared_slots()
    return PhpArray(elements)


@builtin("array_merge_recursive(array ...$arrays): array")
def array_merge_recursive(*arrays: PhpArray) -> PhpArray:
    """Join arrays, and in turn the values that have the same string key."""
    merged = PhpArray([])
    for array in arrays:
        _merge_into(merged, array, ())
    return merged


def _merge_into(target: PhpArray, source: PhpArray, path: Path) -> None:
    for key, element in source.entries():
        if type(key) is int:
            target.append(element)
        elif key in target:
            old, new = _as_array(target.get(key)), _as_array(deref(element))
            target.put(key, _descend(_merge_into, old, new, path, watched=old))
        else:
            target.put(key, element)


def _as_array(value: Value) -> PhpArray:
    return to_array(value) if isinstance(value, PhpArray | PhpObject) else PhpArray([value])


@builtin("array_replace(array $array, array ...$replacements): array")
def array_replace(array: PhpArray, *replacements: PhpArray) -> PhpArray:
    """An array with the elements of others put in under their own keys."""
    result = array.copy()
    for key, element in chain.from_iterable(map(PhpArray.entries, replacements)):
        result.put(key, element)
    return result


@builtin("array_replace_recursive(array $array, array ...$replacements): array")
def array_replace_recursive(array: PhpArray, *replacements: PhpArray) -> PhpArray:
    """Like array_replace, but where both sides have an array, the one is laid over the other."""
    result = array.copy()
    for replacement in replacements:
        _replace_in(result, replacement, ())
    return result


def _replace_in(target: PhpArray, source: PhpArray, path: Path) -> None:
    for key, element in source.entries():
        old, new = target.get(key), deref(element)
        if type(old) is PhpArray and type(new) is PhpArray:
            element = _descend(_replace_in, old, new, path, watched=new)
        target.put(key, element)


def _descend(combine: Combine, old: PhpArray, new: PhpArray, path: Path, watched: PhpArray) -> PhpArray:
    if watched in path:
        raise error("Error", "Recursion detected")
    result = old.copy()
    combine(result, new, (*path, watched))
    return result
