"""PHP's ordered array, and the copy-on-write that makes it a value."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import takewhile
from sys import getrefcount
from typing import Any

from minphp.runtime.errors import error
from minphp.runtime.values import INT_MAX, INT_MIN, Holder, Ref, Value, assign_slot, deref, is_shared_reference

Key = int | str


class PhpArray:
    """`data` is a list while the keys are 0, 1, 2… and a dict from then on. Elements bound by `&` are references.

    An array takes its list or dict for its own. Change only an array that you made, or got from `unshared`.
    """

    __slots__ = ("cursor", "data", "next_key")

    def __init__(self, data: list[Value] | dict[Any, Value]) -> None:
        self.data: Any = data
        self.next_key: int | None = None  # of a dict; worked out when first needed
        self.cursor: Cursor | None = None  # the internal pointer, once it has moved

    def __del__(self) -> None:
        # Python frees a list from its end, PHP from its start; destructors and object numbers show it.
        try:
            if type(self.data) is list and getrefcount(self.data) + getrefcount(self) == _WHEN_DYING:
                self.data.reverse()
        except AttributeError:  # an interrupt came before `__init__` could begin
            pass

    def __len__(self) -> int:
        return len(self.data)

    def __contains__(self, key: Key) -> bool:
        data = self.data
        return key in data if type(data) is dict else type(key) is int and key >= 0 and key < len(data)

    def __repr__(self) -> str:
        return f"PhpArray({self.data!r})"

    def get(self, key: Key, default: Value = None) -> Value:
        return deref(self.data[key]) if key in self else default

    def keys(self) -> Sequence[Key]:
        return list(self.data) if type(self.data) is dict else range(len(self.data))

    def slots(self) -> Iterable[Value]:
        """The elements as they are held, references included."""
        return self.data.values() if type(self.data) is dict else self.data

    def values(self) -> list[Value]:
        """A new list of the values."""
        return list(map(deref, self.slots())) if self.has_references() else list(self.slots())

    def items(self) -> Iterator[tuple[Key, Value]]:
        return zip(self.keys(), self.values(), strict=True)

    def entries(self) -> Iterator[tuple[Key, Value]]:
        """Keys and elements for a new array to hold: like `items`, but what is bound by `&` stays so."""
        return zip(self.keys(), self.shared_slots(), strict=True)

    def shared_slots(self) -> list[Value]:
        """A new list of the elements, in which only a reference that something else holds too stays one."""
        if not self.has_references():
            return list(self.slots())
        data = self.data
        return [
            data[key] if is_shared_reference(data, key) or deref(data[key]) is self else deref(data[key])
            for key in self.keys()
        ]

    def has_references(self) -> bool:
        return Ref in map(type, self.slots())

    def is_list(self) -> bool:
        return type(self.data) is list or all(key == index for index, key in enumerate(self.data))

    def copy(self) -> PhpArray:
        if type(self.data) is list:
            twin = PhpArray(self.shared_slots())
        else:
            twin = PhpArray(dict(self.entries()) if self.has_references() else self.data.copy())
        twin.next_key = self.next_key
        twin.cursor = self.cursor and self.cursor.copy()
        return twin

    def put(self, key: Key, element: Value) -> None:
        """Store a value or a reference in place of what is there."""
        data = self.data
        if type(data) is list:
            if type(key) is int and 0 <= key <= len(data):
                data[key : key + 1] = (element,)
                return
            data = self._become_dict()
        if type(key) is int and self.next_key is not None and key >= self.next_key:
            self.next_key = min(key + 1, INT_MAX)
        data[key] = element

    def assign(self, key: Key, value: Value) -> Value:
        """`$array[$key] = $value`, which writes through a reference."""
        if key in self:
            return assign_slot(self.data, key, value)
        self.put(key, value)
        return value

    def append(self, element: Value) -> Key:
        if type(self.data) is list:
            self.data.append(element)
            return len(self.data) - 1
        key = self._next_key()
        key = 0 if key == INT_MIN else key
        if key in self.data:
            raise error("Error", "Cannot add element to the array as the next element is already occupied")
        self.put(key, element)
        return key

    def remove(self, key: Key) -> None:
        if key in self:
            data = self.data if type(self.data) is dict else self._become_dict()
            if type(key) is int:
                self._next_key()  # a removed key still counts
            del data[key]

    def pop(self) -> Value:
        """Take the last element off. Unlike `remove`, this gives its key back."""
        self.cursor = None
        if type(self.data) is list:
            return deref(self.data.pop())
        next_key = self._next_key()
        key, element = self.data.popitem()
        if key == next_key - 1:
            self.next_key = key
        return deref(element)

    def _next_key(self) -> int:
        if self.next_key is None:
            self.next_key = min(max((key + 1 for key in self.data if type(key) is int), default=INT_MIN), INT_MAX)
        return self.next_key

    def _become_dict(self) -> dict[Key, Value]:
        self.next_key = len(self.data) or INT_MIN
        self.data = dict(enumerate(self.data))
        return self.data


class Cursor:
    """A position in an array that may change under it: the internal pointer, or a `foreach` by reference."""

    __slots__ = ("index", "is_partial", "keys")

    def __init__(self, keys: Sequence[Key], index: int = 0) -> None:
        self.keys = keys
        self.index = index
        self.is_partial = False  # it lacks the keys before its first

    @staticmethod
    def at_end(array: PhpArray) -> Cursor:
        """Listing all the keys of a dict would make `end()` slow, so that waits until the cursor moves back."""
        if type(array.data) is list or not array.data:
            return Cursor(array.keys(), max(0, len(array) - 1))
        cursor = Cursor([next(reversed(array.data))])
        cursor.is_partial = True
        return cursor

    def copy(self) -> Cursor:
        twin = Cursor(self.keys[:], self.index)
        twin.is_partial = self.is_partial
        return twin

    def key(self, array: PhpArray) -> Key | None:
        """The key here; or the next, if that was removed. None off either end."""
        if self.index < 0:
            return None
        if type(array.data) is list:
            self.keys = array.keys()
        while self.index < len(self.keys) or self._take_in_new_keys(array):
            if (key := self.keys[self.index]) in array:
                return key
            self.index += 1
        return None

    def forward(self, array: PhpArray) -> None:
        if self.key(array) is not None:
            self.index += 1

    def back(self, array: PhpArray) -> None:
        if (key := self.key(array)) is not None:
            if self.is_partial:
                self.keys, self.is_partial = array.keys(), False
                self.index = self.keys.index(key)
            self.index -= 1
            while self.index >= 0 and self.keys[self.index] not in array:
                self.index -= 1

    def _take_in_new_keys(self, array: PhpArray) -> bool:
        if type(array.data) is dict:
            anchor = next((key for key in reversed(self.keys) if key in array.data), None)
            if anchor is not None or not self.is_partial:
                self.keys = self.keys if type(self.keys) is list else list(self.keys)
                self.keys += reversed(list(takewhile(lambda key: key != anchor, reversed(array.data))))
        return self.index < len(self.keys)


def string_key(text: str) -> Key:
    """A string that is an integer, written the one plain way, is that integer."""
    if text < ":" and text[-1:].isdecimal() and len(text) <= 20 and text.removeprefix("-").isdecimal():
        number = int(text)
        if str(number) == text and INT_MIN <= number <= INT_MAX:
            return number
    return text


def array_from(entries: Iterable[tuple[Key, Value]]) -> PhpArray:
    """An array with these keys, which must be proper ones already. It is held as a list if it is one."""
    array = PhpArray(dict(entries))
    return PhpArray(list(array.data.values())) if array.is_list() else array


def array_by_name(entries: Iterable[tuple[str, Value]]) -> PhpArray:
    """An array whose keys come from any strings."""
    return PhpArray({string_key(name): value for name, value in entries})


def _calibrate_sole_owner() -> int:
    holder = [Ref()]
    value = holder[0]
    return getrefcount(value)


def _calibrate_dying() -> int:
    counts = []

    class Probe:
        def __init__(self) -> None:
            self.data: list[Value] = []

        def __del__(self) -> None:
            counts.append(getrefcount(self.data) + getrefcount(self))

    Probe()
    return counts[0]


# What `getrefcount` says of an array that is in one place and in one local variable. More means that it is shared.
SOLE_OWNER = _calibrate_sole_owner()
_WHEN_DYING = _calibrate_dying()


def unshared(holder: Holder, key: Key) -> PhpArray:
    """The array in a place, ready to be changed: copied first, if anything else holds it."""
    array = holder[key]
    if type(array) is Ref:
        return unshared_referent(array)
    if getrefcount(array) > SOLE_OWNER:
        array = holder[key] = array.copy()
    return array


def unshared_referent(reference: Ref) -> PhpArray:
    array = reference.value
    if getrefcount(array) > SOLE_OWNER:
        array = reference.value = array.copy()
    return array
