"""Objects, their numbers and their end. CPython's reference counts stand in for PHP's."""

from __future__ import annotations

import gc
import weakref
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, ClassVar

from minphp.runtime.arrays import PhpArray, array_by_name
from minphp.runtime.errors import Throw, chain, error, stack_overflow, warn
from minphp.runtime.running import current
from minphp.runtime.values import Ref, Resource, Value, assign_slot, deref, is_shared_reference, is_vacant

if TYPE_CHECKING:
    from minphp.runtime.classes import PhpClass
    from minphp.runtime.writing import Mode

UNCOMPARABLE = 1  # what PHP's comparison gives for values that have no order
_MOST_GENERATIONS = 60_000
_COLLECT_EVERY = 10_000  # new numbers


class Serial(int):
    """An object's number. It is given back when it dies, which is after the object's properties have."""

    __slots__ = ()
    free: ClassVar[list[int]]

    def __del__(self) -> None:
        self.free.append(+self)


class PhpObject:
    """Each PHP class has a Python subclass of this, so `type(value)` is a key for caches.

    A built-in class with state of its own derives from this, and overrides what it does differently.
    """

    __slots__ = ("__weakref__", "props", "serial")  # Python clears slots in this order

    cls: ClassVar[PhpClass]
    heap: ClassVar[Heap]
    defaults: ClassVar[dict[str, Value]]
    is_cloneable: ClassVar[bool] = True
    is_serializable: ClassVar[bool] = True
    refusal: ClassVar[str | None] = None  # why `new` may not make one
    has_fixed_properties: ClassVar[bool] = False
    absent_properties_are_elements = False  # as in an ArrayObject with ARRAY_AS_PROPS
    guarded_properties: ClassVar[frozenset[str]] = frozenset()  # a write to one of these goes to `refuse_write`

    def __init__(self) -> None:
        self.props = self.defaults.copy()  # by key: the name, or "\0Class\0name" if it is private
        heap = self.heap
        self.serial = heap.serial(heap.free.pop()) if heap.free else heap.take_serial()

    @property
    def id(self) -> int:
        return +self.serial

    def get(self, name: str) -> Value:
        """A property's value, whatever its visibility, with no hook or magic. None if it has none."""
        return deref(self.props.get(self._key(name)))

    def put(self, name: str, value: Value) -> None:
        """Store a property with no check at all."""
        key = self._key(name)
        self.props.setdefault(key)
        assign_slot(self.props, key, value)

    def _key(self, name: str) -> str:
        declared = self.cls.properties.get(name)
        return declared.key if declared else name

    def call(self, method: str, *arguments: Value) -> Value:
        """Call a method that is known to exist, whatever its visibility. Its name is in lower case."""
        return deref(self.cls.method(method).call(self, self.cls, *arguments))

    def stored_properties(self) -> Iterator[tuple[str, Value]]:
        """The properties that are set, under the keys of an `(array)` cast. Those bound by `&` stay references."""
        props, slots = self.props, self.cls.slots
        for key in list(props):
            if key in props and not is_vacant(props[key]) and not (key in slots and slots[key].is_hidden):
                name = slots[key].mangled_name if key in slots else key
                yield name, props[key] if is_shared_reference(props, key) else deref(props[key])

    def to_array(self) -> PhpArray:
        """The `(array)` cast."""
        return array_by_name(self.stored_properties())

    def debug_info(self) -> PhpArray | None:
        """What dumps show in place of the properties, if the class has no `__debugInfo`."""
        return None

    def compare_to(self, other: PhpObject) -> int | None:
        """The order of two objects, if it is not that of their properties."""
        return None

    def check_nested_write(self) -> None:
        """Called before anything is written into, or bound to, one of its properties."""

    def refuse_write(self, name: str) -> None:
        raise error("Error", f"Cannot modify readonly property {self.cls.display_name}::${name}")

    def copy_state(self, original: Any) -> None:
        """Take over, in a clone, what is not in the properties."""

    def iterate(self, by_reference: bool) -> Iterator[tuple[Value, Value]] | None:
        """Keys and values for `foreach`, if they are to be had without the Iterator methods."""
        return None

    def read_element(self, key: Value, for_writing: Mode | None = None) -> Value:
        """`$object[$key]`. It may give a reference, through which a nested write goes."""
        return self._array_access("offsetget", key)

    def write_element(self, key: Value, value: Value) -> None:
        self._array_access("offsetset", key, value)

    def has_element(self, key: Value) -> Value:
        return deref(self._array_access("offsetexists", key))

    def has_truthy_element(self, key: Value) -> bool | None:
        """The opposite of `empty`, if that is not to be found by the two methods above."""
        return None

    def bind_element(self, key: Value, reference: Ref) -> bool:
        """`$object[$key] = &$variable`. The result is whether the class can do that."""
        return False

    def unset_element(self, key: Value) -> None:
        self._array_access("offsetunset", key)

    def _array_access(self, method: str, *arguments: Value) -> Value:
        if not self.cls.is_a("arrayaccess"):
            raise error("Error", f"Cannot use object of type {self.cls.display_name} as array")
        return self.cls.methods[method].call(self, self.cls, *arguments)


class Destructible(PhpObject):
    """An object with work to do at its end. A class with `__destruct` gets this as a base."""

    __slots__ = ()

    def __init__(self) -> None:
        super().__init__()
        if self.heap.generation:
            self.heap.generations[self.id] = self.heap.generation
        self.heap.undestructed[self.id] = weakref.ref(self)

    def __del__(self) -> None:
        if not hasattr(self, "serial"):  # an interrupt cut `__init__` short
            return
        if current() is not None and current().heap is self.heap:
            self.heap.destruct(self)
        elif self.id in self.heap.undestructed:  # the collector ran on another thread
            self.heap.orphans.append(self)

    def destruct(self) -> None:
        destructor, machine = self.cls.methods["__destruct"], current()
        if destructor.is_visible_from(machine.scope):
            destructor.call(self, self.cls)
            return
        call = f"Call to {destructor.visibility} {self.cls.display_name}::__destruct() from {scope_name(machine.scope)}"
        if not machine.is_shutting_down:
            raise error("Error", call)
        warn(f"{call} during shutdown ignored")


class Heap:
    """The objects of one machine."""

    def __init__(self) -> None:
        self.free: list[int] = []
        self._highest = 0
        self._collect_at, self._collect_all_at = _COLLECT_EVERY, 4 * _COLLECT_EVERY
        self.serial: type[Serial] = type("Serial", (Serial,), {"__slots__": (), "free": self.free})
        self.undestructed: dict[int, weakref.ref[Destructible]] = {}
        self.orphans: list[Destructible] = []
        self.is_abandoned = False
        # CPython turns deep freeing into a loop, so a destructor that makes its own successor never overflows.
        self.generation = 0  # of the running destructor: 1, or 1 more than that of the one that made its object
        self.generations: dict[int, int] = {}
        # Python cannot raise out of a finalizer, so what a destructor throws waits here for the statement to end.
        self.pending: BaseException | None = None

    def take_serial(self) -> Serial:
        """Objects that are stuck in cycles keep their numbers, so running out of numbers is the cue to collect."""
        if not self.free and self._highest >= self._collect_at:
            self._collect_cycles()
        if self.free:
            return self.serial(self.free.pop())
        self._highest += 1
        return self.serial(self._highest)

    def _collect_cycles(self) -> None:
        self._collect_at = self._highest + _COLLECT_EVERY  # first, as destructors may make objects
        if self._highest < self._collect_all_at:
            gc.collect(1)  # only among the young, which keeps a growing heap from being walked again and again
        else:
            self._collect_all_at = 2 * self._highest
            gc.collect()
        self._collect_at -= len(self.free)

    def destruct(self, instance: Destructible) -> None:
        if self.undestructed.pop(instance.id, None) is None or self.is_abandoned:
            return
        earlier, self.pending = self.pending, None
        outer, self.generation = self.generation, self.generations.pop(instance.id, 0) + 1
        try:
            if self.generation > _MOST_GENERATIONS:
                raise stack_overflow()
            instance.destruct()
        except Throw as thrown:
            thrown.with_traceback(None)  # what it held ends now, and may throw in turn
            if earlier is None or isinstance(earlier, Throw):
                earlier = Throw(chain(self.displace(thrown.value), earlier.value if earlier else None))
        except BaseException as stop:
            earlier = stop.with_traceback(None)
        self.pending, self.generation = earlier or self.pending, outer

    def forgo_destructor(self, instance: PhpObject) -> None:
        """What was never fully made is not destructed."""
        self.undestructed.pop(instance.id, None)

    def displace(self, exception: PhpObject) -> PhpObject:
        """What is to be caught: the exception, unless a destructor threw another while it unwound the stack."""
        if isinstance(self.pending, Throw):
            exception, self.pending = chain(self.pending.value, exception), None
        self.raise_pending()
        return exception

    def raise_pending(self) -> None:
        if self.pending is not None:
            raise self._take_pending()

    def _take_pending(self) -> BaseException:
        pending, self.pending = self.pending, None
        assert pending is not None
        return pending

    def destruct_all(self) -> None:
        """Run the destructors of the objects that are left, oldest number first."""
        while self.orphans:
            self.destruct(self.orphans.pop())
        while self.undestructed and not self.is_abandoned:
            for number in sorted(self.undestructed):
                if number in self.undestructed and (instance := self.undestructed[number]()) is not None:
                    self.destruct(instance)
                    self.raise_pending()
                else:
                    self.undestructed.pop(number, None)

    def abandon(self) -> None:
        """After a fatal error no destructor runs."""
        self.is_abandoned = True


def scope_name(scope: PhpClass | None) -> str:
    return f"scope {scope.display_name}" if scope else "global scope"


_TYPE_NAMES = {type(None): "null", bool: "bool", int: "int", float: "float", str: "string", PhpArray: "array"}


def type_name(value: Value) -> str:
    """A value's type as messages name it: "int", "bool", "Foo"."""
    if isinstance(value, PhpObject):
        return value.cls.display_name
    return "resource" if isinstance(value, Resource) else _TYPE_NAMES[type(value)]


def value_name(value: Value) -> str:
    """The same, for the messages that say "true" and "false"."""
    return str(value).lower() if type(value) is bool else type_name(value)
