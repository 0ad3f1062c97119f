"""Looking at an array: its size, its keys, its ends, and searching it."""

from collections.abc import Iterator
from itertools import compress, repeat

from minphp.library.registry import BadArgument, builtin, complain, constants
from minphp.runtime.arrays import Key, PhpArray, string_key
from minphp.runtime.comparison import equal, identical
from minphp.runtime.conversions import to_int, to_key
from minphp.runtime.errors import deprecated
from minphp.runtime.numbers import numeric
from minphp.runtime.objects import PhpObject
from minphp.runtime.values import UNSET, Value

COUNT_NORMAL, COUNT_RECURSIVE = 0, 1
constants(COUNT_NORMAL=COUNT_NORMAL, COUNT_RECURSIVE=COUNT_RECURSIVE)


@builtin("count(Countable|array $value, int $mode = COUNT_NORMAL): int")
@builtin("sizeof(Countable|array $value, int $mode = COUNT_NORMAL): int")
def count(value: PhpArray | PhpObject, mode: int) -> int:
    """The number of elements in an array or a Countable."""
    if mode not in (COUNT_NORMAL, COUNT_RECURSIVE):
        raise BadArgument(2, "must be either COUNT_NORMAL or COUNT_RECURSIVE")
    if isinstance(value, PhpArray):
        return _count_deeply(value, set()) if mode else len(value.data)
    return to_int(value.call("count"))


def _count_deeply(array: PhpArray, enclosing: set[PhpArray]) -> int:
    if array in enclosing:
        complain("Recursion detected")
        return 0
    enclosing.add(array)
    total = len(array) + sum([_count_deeply(each, enclosing) for each in array.values() if type(each) is PhpArray])
    enclosing.remove(array)
    return total


@builtin("array_is_list(array $array): bool")
def array_is_list(array: PhpArray) -> bool:
    """Whether the keys are 0, 1, 2 and so on, in that order."""
    return array.is_list()


@builtin("array_key_exists($key, array $array): bool")
@builtin("key_exists($key, array $array): bool")
def array_key_exists(key: Value, array: PhpArray) -> bool:
    """Whether an array has a key, even if its value is null."""
    if type(key) is str:
        return string_key(key) in array
    if key is None:
        deprecated("Using null as the key parameter for array_key_exists() is deprecated, use an empty string instead")
        return "" in array
    return to_key(key) in array


@builtin("array_keys(array $array, mixed $filter_value = UNKNOWN, bool $strict = false): array")
def array_keys(array: PhpArray, wanted: Value = UNSET, strict: bool = False) -> PhpArray:
    """The keys of an array, or only those that have a given value."""
    return PhpArray(list(array.keys() if wanted is UNSET else _keys_of(wanted, array, strict)))


@builtin("array_values(array $array): array")
def array_values(array: PhpArray) -> PhpArray:
    """The values of an array, numbered from 0."""
    return array if type(array.data) is list else PhpArray(array.shared_slots())


@builtin("array_key_first(array $array): string|int|null")
def array_key_first(array: PhpArray) -> Key | None:
    """The first key, or null if there is none."""
    return next(iter(array.data if type(array.data) is dict else array.keys()), None)


@builtin("array_key_last(array $array): string|int|null")
def array_key_last(array: PhpArray) -> Key | None:
    """The last key, or null if there is none."""
    return next(reversed(array.data if type(array.data) is dict else array.keys()), None)


@builtin("array_first(array $array): mixed")
def array_first(array: PhpArray) -> Value:
    """The first value, or null if there is none."""
    return None if (key := array_key_first(array)) is None else array.get(key)


@builtin("array_last(array $array): mixed")
def array_last(array: PhpArray) -> Value:
    """The last value, or null if there is none."""
    return None if (key := array_key_last(array)) is None else array.get(key)


@builtin("in_array(mixed $needle, array $haystack, bool $strict = false): bool")
def in_array(needle: Value, haystack: PhpArray, strict: bool) -> bool:
    """Whether an array has a value."""
    if type(needle) is str and needle in haystack.slots():
        return True
    return array_search(needle, haystack, strict) is not False


@builtin("array_search(mixed $needle, array $haystack, bool $strict = false): string|int|false")
def array_search(needle: Value, haystack: PhpArray, strict: bool) -> Key:
    """The first key that has a value, or false."""
    values = haystack.data if type(haystack.data) is list else list(haystack.slots())
    if not _python_can_search(needle, set(map(type, values)), strict):
        return next(_keys_of(needle, haystack, strict), False)
    return haystack.keys()[values.index(needle)] if needle in values else False


def _python_can_search(needle: Value, kinds: set[type], strict: bool) -> bool:
    """Whether Python's `==` gives PHP's answer for this needle and values of these kinds."""
    kind = type(needle)
    return kinds == {kind} and (kind is int or (kind is str and (strict or numeric(needle) is None)))


def _keys_of(needle: Value, haystack: PhpArray, strict: bool) -> Iterator[Key]:
    return compress(haystack.keys(), map(identical if strict else equal, repeat(needle), haystack.values()))
