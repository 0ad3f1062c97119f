"""Arrays as sets: differences, intersections, and dropping repeats.

The sixteen differences and intersections vary only in how they compare keys and how they compare values.
"""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from minphp.library.arrays import orders
from minphp.library.arrays.orders import Comparison
from minphp.library.arrays.quicksort import arrange
from minphp.library.registry import BadArgument, builtin, running_name
from minphp.runtime.arrays import Key, PhpArray, array_from
from minphp.runtime.callables import NotCallable, resolve_callable
from minphp.runtime.conversions import to_int, to_string
from minphp.runtime.errors import error
from minphp.runtime.objects import value_name
from minphp.runtime.values import Value

IGNORED, BUILT_IN, CALLBACK = "ignored", "built in", "callback"

_VARIANTS = {  # how values are compared, how keys are, and the two in words
    "array_{}": (BUILT_IN, IGNORED, "values"),
    "array_{}_key": (IGNORED, BUILT_IN, "keys"),
    "array_{}_assoc": (BUILT_IN, BUILT_IN, "keys and values"),
    "array_{}_ukey": (IGNORED, CALLBACK, "keys (compared by a callback)"),
    "array_{}_uassoc": (BUILT_IN, CALLBACK, "keys (compared by a callback) and values"),
    "array_u{}": (CALLBACK, IGNORED, "values (compared by a callback)"),
    "array_u{}_assoc": (CALLBACK, BUILT_IN, "keys and values (compared by a callback)"),
    "array_u{}_uassoc": (CALLBACK, CALLBACK, "keys and values (each compared by a callback)"),
}

_as_strings = orders.comparison_for(orders.SORT_STRING)


class Entry(NamedTuple):
    rank: Value  # the key or the value: whichever the entries are sorted by
    key: Key
    value: Value


class Merge:
    """Sorts each array and goes along them side by side. A careless callback gets the result that it gets in PHP."""

    def __init__(self, arrays: Sequence[PhpArray], by_key: Comparison | None, by_value: Comparison | None) -> None:
        self.has_keys = by_key is not None
        self.comparison = orders.for_sorting(by_key or by_value or _as_strings)
        self.confirm = by_value if by_key else None
        self.first, *self.others = map(self._sorted, arrays)

    def _sorted(self, array: PhpArray) -> deque[Entry]:
        entries = [Entry(key if self.has_keys else value, key, value) for key, value in array.items()]
        positions = orders.positions_by([entry.rank for entry in entries], self.comparison)
        return deque(entries[position] for position in positions)

    def order(self, left: Entry, right: Entry) -> int:
        return self.comparison(left.rank, right.rank)

    def difference(self) -> Iterator[Key]:
        contains = self._has_somewhere if self.has_keys else self._has_next
        while self.first:
            is_found = any(contains(other, self.first[0]) for other in self.others)
            equals = self._take_equals()
            if not is_found:
                yield from equals

    def intersection(self) -> Iterator[Key]:
        while self.first:
            lacking = next((other for other in self.others if not self._has_next(other, self.first[0])), None)
            if lacking is None:
                yield from self._take_equals()
            elif not lacking:
                return
            else:
                self.first.popleft()
                while self.first and self.order(self.first[0], lacking[0]) < 0:
                    self.first.popleft()

    def _has_next(self, other: deque[Entry], entry: Entry) -> bool:
        """Drop what comes before an entry, and then its match if that is next."""
        while other and (result := self.order(entry, other[0])) > 0:
            other.popleft()
        if not other or result or not self._values_agree(entry, other[0]):
            return False
        other.popleft()
        return True

    def _has_somewhere(self, other: deque[Entry], entry: Entry) -> bool:
        match = next((each for each in other if self.order(entry, each) == 0), None)
        return match is not None and self._values_agree(entry, match)

    def _values_agree(self, entry: Entry, match: Entry) -> bool:
        return self.confirm is None or to_int(self.confirm(entry.value, match.value)) == 0

    def _take_equals(self) -> list[Key]:
        taken = [self.first.popleft()]
        while not self.has_keys and self.first and self.order(taken[-1], self.first[0]) == 0:
            taken.append(self.first.popleft())
        return [entry.key for entry in taken]


def _by_own_keys(arrays: Sequence[PhpArray], by_value: Comparison | None, intersects: bool) -> Iterator[Key]:
    for key, value in arrays[0].items():
        found = (key in other and not (by_value and to_int(by_value(value, other.get(key)))) for other in arrays[1:])
        if all(found) if intersects else not any(found):
            yield key


def _by_text(arrays: Sequence[PhpArray], intersects: bool) -> Iterable[Key]:
    first, *others = arrays
    if not first.data or not (intersects or any(others)):
        return first.keys()
    texts = [set(map(to_string, other.values())) for other in others]
    found = set.intersection(*texts) if intersects else set.union(*texts)
    return (key for key, value in first.items() if (to_string(value) in found) is intersects)


def _surviving_keys(arguments: tuple[Value, ...], values: str, keys: str, intersects: bool) -> Iterable[Key]:
    arrays, callbacks = _split(arguments, (values, keys).count(CALLBACK))
    by_value = callbacks[0] if values == CALLBACK else _as_strings if values == BUILT_IN else None
    if keys == BUILT_IN:
        return _by_own_keys(arrays, by_value, intersects)
    if not callbacks and (not intersects or (arrays[1:] and all(orders.are_plain(each.values()) for each in arrays))):
        return _by_text(arrays, intersects)
    merge = Merge(arrays, callbacks[-1] if keys == CALLBACK else None, by_value)
    return merge.intersection() if intersects else merge.difference()


def _split(arguments: tuple[Value, ...], callback_count: int) -> tuple[Sequence[PhpArray], list[Comparison]]:
    count = len(arguments) - callback_count
    if count < 1:
        expected = f"at least {callback_count + 1} arguments"
        raise error("ArgumentCountError", f"{running_name()}() expects {expected}, {len(arguments)} given")
    callbacks = [_comparison(value, position) for position, value in enumerate(arguments[count:], count + 1)]
    for position, value in enumerate(arguments[:count], 1):
        if type(value) is not PhpArray:
            raise BadArgument(position, f"must be of type array, {value_name(value)} given", "TypeError")
    return arguments[:count], callbacks


def _comparison(value: Value, position: int) -> Comparison:
    try:
        return resolve_callable(value).call
    except NotCallable as reason:
        raise BadArgument(position, f"must be a valid callback, {reason}", "TypeError") from None


def _keeping(array: PhpArray, keys: Iterable[Key]) -> PhpArray:
    kept = set(keys)
    return array_from(entry for entry in array.entries() if entry[0] in kept)


def _set_operation(values: str, keys: str, intersects: bool, words: str) -> Callable[..., PhpArray]:
    def operation(*arguments: Value) -> PhpArray:
        return _keeping(arguments[0], _surviving_keys(arguments, values, keys, intersects))

    operation.__doc__ = (
        f"The elements of an array whose {words} are in {'all' if intersects else 'none'} of the others."
    )
    return operation


for _pattern, (_values, _keys, _words) in _VARIANTS.items():
    _rest = "...$rest" if CALLBACK in (_values, _keys) else "array ...$arrays"
    for _name in ("diff", "intersect"):
        _declare = builtin(f"{_pattern.format(_name)}(array $array, {_rest}): array")
        _declare(_set_operation(_values, _keys, _name == "intersect", _words))


@builtin("array_unique(array $array, int $flags = SORT_STRING): array")
def array_unique(array: PhpArray, flags: int) -> PhpArray:
    """An array with only the first of each set of equal values."""
    if len(array) <= 1:
        return array
    keys, values = array.keys(), array.values()
    stand_ins = list(map(to_string, values)) if flags == orders.SORT_STRING else orders.python_keys(values, flags)
    if stand_ins is not None:
        return _keeping(array, dict(zip(reversed(stand_ins), reversed(keys), strict=True)).values())
    return _keeping(array, (keys[position] for position in _distinct(values, orders.comparison_for(flags))))


def _distinct(values: list[Value], comparison: Comparison) -> list[int]:
    first, *rest = arrange(len(values), lambda left, right: comparison(values[left], values[right]) > 0)
    kept = [first]
    for position in rest:
        if comparison(values[kept[-1]], values[position]):
            kept.append(position)
        else:
            kept[-1] = min(kept[-1], position)
    return kept
