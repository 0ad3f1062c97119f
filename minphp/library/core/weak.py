"""WeakReference and WeakMap, on Python's weak references."""

from __future__ import annotations

import weakref
from collections.abc import Iterator

from minphp.library.core.internal_iterator import iterator_over
from minphp.library.registry import builtin_class, method
from minphp.runtime.arrays import Cursor, PhpArray
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import error
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.values import Value, deref, make_reference
from minphp.runtime.writing import Mode


class LiveReferences(weakref.WeakValueDictionary[int, "WeakReference"]):
    """An object has one WeakReference at a time. They are kept under their object's number."""


@builtin_class("/** @binding */ final class WeakReference")
class WeakReference(PhpObject):
    """Points to an object without keeping it alive."""

    is_cloneable = is_serializable = False
    has_fixed_properties = True
    target: weakref.ref[PhpObject] | None = None

    @method("public function __construct()")
    def construct(self) -> None:
        """Refuses: `create` makes these."""
        raise error("Error", "Direct instantiation of WeakReference is not allowed, use WeakReference::create instead")

    @staticmethod
    @method("public static function create(object $object): WeakReference")
    def create(cls: PhpClass, instance: PhpObject) -> WeakReference:
        """The weak reference to an object."""
        live = current().state(LiveReferences)
        reference = live.get(instance.id)
        if reference is None or reference.referent() is not instance:
            reference = live[instance.id] = cls.allocate()
            reference.target = weakref.ref(instance)
        return reference

    @method("public function get(): ?object")
    def referent(self) -> PhpObject | None:
        """The object, or null once it is gone."""
        return self.target() if self.target else None

    def debug_info(self) -> PhpArray:
        return PhpArray({"object": self.referent()})


@builtin_class("/** @binding */ final class WeakMap implements ArrayAccess, IteratorAggregate, Countable")
class WeakMap(PhpObject):
    """Maps objects to values. An entry goes when its object does."""

    __slots__ = ("keys", "values")  # so that the values die before the map's number is given back

    is_serializable = False
    has_fixed_properties = True

    def __init__(self) -> None:
        super().__init__()
        self.keys: dict[int, weakref.ref[PhpObject]] = {}  # by the object's number, as the values are
        self.values: dict[int, Value] = {}

    def _watch(self, key: PhpObject) -> None:
        owner, number = weakref.ref(self), key.id

        def forget(_: object) -> None:
            if (alive := owner()) is not None:
                alive._remove(number)

        self.keys[number] = weakref.ref(key, forget)

    def _remove(self, number: int) -> None:
        self.keys.pop(number, None)
        self.values.pop(number, None)

    @staticmethod
    def _number_of(key: Value) -> int:
        if not isinstance(key, PhpObject):
            raise error("TypeError", "WeakMap key must be an object")
        return key.id

    def read_element(self, key: Value, for_writing: Mode | None = None) -> Value:
        if key is None and for_writing:
            raise error("Error", "Cannot append to WeakMap")
        number = self._number_of(key)
        if number not in self.values:
            raise error("Error", f"Object {key.cls.display_name}#{number} not contained in WeakMap")
        return make_reference(self.values, number) if for_writing else deref(self.values[number])

    @method("public function offsetGet($object): mixed")
    def offset_get(self, key: Value) -> Value:
        """The value for an object."""
        return self.read_element(key)

    @method("public function offsetSet($object, mixed $value): void")
    def write_element(self, key: Value, value: Value) -> None:
        """Set the value for an object."""
        if key is None:
            raise error("Error", "Cannot append to WeakMap")
        if self._number_of(key) not in self.keys:
            self._watch(key)
        self.values[key.id] = value

    @method("public function offsetExists($object): bool")
    def has_element(self, key: Value) -> bool:
        """Whether an object has a value other than null."""
        return deref(self.values.get(self._number_of(key))) is not None

    @method("public function offsetUnset($object): void")
    def unset_element(self, key: Value) -> None:
        """Remove the entry for an object."""
        self._remove(self._number_of(key))

    @method("public function count(): int")
    def count(self) -> int:
        """How many entries there are."""
        return len(self.values)

    @method("public function getIterator(): Iterator")
    def get_iterator(self) -> PhpObject:
        """An iterator over the objects and their values."""
        return iterator_over(lambda: self.iterate(by_reference=False))

    def iterate(self, by_reference: bool) -> Iterator[tuple[Value, Value]]:
        entries = PhpArray(self.values)
        cursor = Cursor(entries.keys())
        while isinstance(number := cursor.key(entries), int):
            cursor.index += 1
            yield self.keys[number](), make_reference(self.values, number) if by_reference else entries.get(number)

    def copy_state(self, original: WeakMap) -> None:
        for number, value in PhpArray(original.values).entries():
            self.write_element(original.keys[int(number)](), value)

    def debug_info(self) -> PhpArray:
        return PhpArray([PhpArray({"key": key(), "value": self.values[number]}) for number, key in self.keys.items()])
