"""Making arrays from values, and from the keys and values of others."""

from collections import Counter
from collections.abc import Iterable

from minphp.library.registry import BadArgument, builtin, complain, constants
from minphp.runtime.arrays import Key, PhpArray, array_from, string_key
from minphp.runtime.conversions import to_key, to_string
from minphp.runtime.errors import error
from minphp.runtime.limits import reserve
from minphp.runtime.objects import PhpObject
from minphp.runtime.properties import has_property, read_property, visible_names
from minphp.runtime.running import current
from minphp.runtime.text import lower, upper
from minphp.runtime.values import INT_MAX, UNSET, Value

constants(CASE_LOWER=0, CASE_UPPER=1)

MOST_ELEMENTS = 2**30
_ELEMENT_SIZE = 16


def reserve_elements(count: int) -> None:
    reserve(count * _ELEMENT_SIZE)


def renumbered(entries: Iterable[tuple[Key, Value]]) -> PhpArray:
    """An array in which string keys are kept and the others count from 0."""
    data: dict[Key, Value] = {}
    number = 0
    for key, element in entries:
        if type(key) is int:
            key, number = number, number + 1
        data[key] = element
    return PhpArray(list(data.values()) if number == len(data) else data)


def _as_key(value: Value) -> Key:
    return value if type(value) is int else string_key(to_string(value))


@builtin("array_fill(int $start_index, int $count, mixed $value): array")
def array_fill(start: int, count: int, value: Value) -> PhpArray:
    """An array that has one value under consecutive keys."""
    if count < 0:
        raise BadArgument(2, "must be greater than or equal to 0")
    if count >= MOST_ELEMENTS:
        raise BadArgument(2, "is too large")
    if start + count - 1 > INT_MAX:
        raise error("Error", "Cannot add element to the array as the next element is already occupied")
    reserve_elements(count)
    return PhpArray([value] * count if start == 0 else dict.fromkeys(range(start, start + count), value))


@builtin("array_fill_keys(array $keys, mixed $value): array")
def array_fill_keys(keys: PhpArray, value: Value) -> PhpArray:
    """An array that has one value under each of the given keys."""
    return PhpArray(dict.fromkeys(map(_as_key, keys.values()), value))


@builtin("array_combine(array $keys, array $values): array")
def array_combine(keys: PhpArray, values: PhpArray) -> PhpArray:
    """An array with its keys from one array and its values from another."""
    if len(keys) != len(values):
        raise BadArgument(1, "and argument #2 ($values) must have the same number of elements")
    return array_from(zip(map(_as_key, keys.values()), values.shared_slots(), strict=True))


@builtin("array_pad(array $array, int $length, mixed $value): array")
def array_pad(array: PhpArray, length: int, value: Value) -> PhpArray:
    """Lengthen an array with a value: at its end, or at its start if the length is negative."""
    if abs(length) > MOST_ELEMENTS:
        raise BadArgument(2, "must not exceed the maximum allowed array size")
    missing = abs(length) - len(array)
    if missing <= 0:
        return array
    reserve_elements(missing)
    padding = [(0, value)] * missing
    return renumbered([*array.entries(), *padding] if length > 0 else [*padding, *array.entries()])


@builtin("array_flip(array $array): array")
def array_flip(array: PhpArray) -> PhpArray:
    """Exchange keys and values."""
    return PhpArray({value: key for key, value in _usable_as_keys(array, "flip")})


@builtin("array_count_values(array $array): array")
def array_count_values(array: PhpArray) -> PhpArray:
    """How often each value occurs."""
    return PhpArray(dict(Counter(value for _, value in _usable_as_keys(array, "count"))))


def _usable_as_keys(array: PhpArray, verb: str) -> Iterable[tuple[Key, Key]]:
    for key, value in array.items():
        if type(value) is int or type(value) is str:
            yield key, _as_key(value)
        else:
            complain(f"Can only {verb} string and integer values, entry skipped")


@builtin("array_change_key_case(array $array, int $case = CASE_LOWER): array")
def array_change_key_case(array: PhpArray, case: int) -> PhpArray:
    """Put all string keys in lower or upper case."""
    change = upper if case else lower
    return array_from((change(key) if type(key) is str else key, element) for key, element in array.entries())


@builtin("array_column(array $array, string|int|null $column_key, string|int|null $index_key = null): array")
def array_column(rows: PhpArray, column_key: Key | None, index_key: Key | None) -> PhpArray:
    """One element or property from each row, under keys from another if that is given."""
    column = PhpArray([])
    for row in rows.values():
        value = row if column_key is None else _cell(row, column_key)
        if value is UNSET:
            continue
        if index_key is None or (key := _cell(row, index_key)) is UNSET:
            column.append(value)
        else:
            column.put(to_key(key), value)
    return column


def _cell(row: Value, key: Key) -> Value:
    if type(row) is PhpArray:
        return row.get(_as_key(key), UNSET)
    if isinstance(row, PhpObject):
        name, scope = str(key), current().scope
        if name in visible_names(row, scope) or has_property(row, name, scope):
            return read_property(row, name, scope)
    return UNSET
