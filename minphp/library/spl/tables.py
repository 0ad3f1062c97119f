"""Where an ArrayObject keeps its elements: in an array, or in an object's properties."""

from __future__ import annotations

import copy

from minphp.runtime.arrays import Key, PhpArray, array_by_name, unshared
from minphp.runtime.objects import PhpObject
from minphp.runtime.values import UNSET, Value, is_vacant


class Table:
    """An array. Read it through `array`, and change it through `writable()`."""

    def __init__(self, array: PhpArray) -> None:
        self.array = array

    def source(self) -> Value:
        """What the script gave."""
        return self.array

    def snapshot(self) -> PhpArray:
        return self.array

    def writable(self) -> PhpArray:
        return unshared(vars(self), "array")

    def key(self, key: Key) -> Key:
        return key

    def has(self, key: Key) -> bool:
        return key in self.array

    def count(self) -> int:
        return len(self.array)

    def append(self, value: Value) -> None:
        self.writable().append(value)

    def remove(self, key: Key) -> None:
        self.writable().remove(key)

    def reordered(self, array: PhpArray) -> Table:
        """A new table for the same elements in another order. Iterators take that as the sign to look again."""
        return Table(array)


class PropertyTable(Table):
    """An object's properties, of which only the public ones are elements."""

    def __init__(self, instance: PhpObject, is_own: bool) -> None:
        super().__init__(PhpArray(instance.props))
        self.slots = instance.cls.slots
        self.instance = None if is_own else instance  # an object that held itself would never be freed

    def source(self) -> Value:
        return self.instance

    def snapshot(self) -> PhpArray:
        entries = ((str(key), element) for key, element in self.array.entries() if not is_vacant(element))
        return array_by_name((self._mangled(key), element) for key, element in entries)

    def _mangled(self, key: str) -> str:
        return self.slots[key].mangled_name if key in self.slots else key

    def writable(self) -> PhpArray:
        return self.array

    def key(self, key: Key) -> Key:
        return str(key)

    def has(self, key: Key) -> bool:
        return not is_vacant(self.array.data.get(key, UNSET)) and not self._mangled(str(key)).startswith("\0")

    def count(self) -> int:
        return sum(map(self.has, self.array.data))

    def append(self, value: Value) -> None:
        self.array.put(str(self.snapshot().append(None)), value)

    def remove(self, key: Key) -> None:
        if key in self.slots:
            self.array.put(key, UNSET)
        else:
            self.array.remove(key)

    def reordered(self, array: PhpArray) -> Table:
        props = self.array.data
        keys = {self._mangled(key): key for key in props}
        for name in map(str, array.keys()):
            if name in keys:
                props[keys[name]] = props.pop(keys[name])
        return copy.copy(self)
