"""All that ArrayObject and ArrayIterator share: an array behind an object."""

from __future__ import annotations

from minphp.library.registry import BadArgument, complain, method
from minphp.library.spl.base import SplObject, private
from minphp.library.spl.serial_forms import expect_initial, ill_typed, packing, read_typed, unpacking
from minphp.library.spl.tables import PropertyTable, Table
from minphp.runtime.arrays import Key, PhpArray
from minphp.runtime.callables import Callback
from minphp.runtime.classes import EnumCase, PhpClass
from minphp.runtime.comparison import compare
from minphp.runtime.conversions import to_bool, to_key
from minphp.runtime.elements import APPEND, read_element
from minphp.runtime.errors import E_DEPRECATED, error
from minphp.runtime.objects import PhpObject, value_name
from minphp.runtime.running import current
from minphp.runtime.values import Ref, Value, deref, make_reference
from minphp.runtime.writing import Mode

FLAGS = "const int STD_PROP_LIST = 1; const int ARRAY_AS_PROPS = 2;"
STD_PROP_LIST, ARRAY_AS_PROPS = 1, 2
_PUBLIC_FLAGS = 0xFFFF
_WRAPS_ITSELF = 0x1000000  # a flag of the serialized forms only


class ArrayWrapper(SplObject):
    __slots__ = ("backing", "cursor_table")

    family: str  # "ArrayObject" or "ArrayIterator"
    flags = 0
    iterator_class: PhpClass | None = None
    is_sorting = False

    def __init__(self) -> None:
        super().__init__()
        self.backing: Table | ArrayWrapper = Table(PhpArray([]))
        self.cursor_table: Table | None = None  # of an iterator: the table that its cursor was made for

    @property
    def table(self) -> Table:
        backing = self.backing
        return backing if isinstance(backing, Table) else backing.table

    def _chain(self) -> list[ArrayWrapper]:
        """This, what it wraps, and so on to the one that has the table."""
        return [self] if isinstance(self.backing, Table) else [self, *self.backing._chain()]

    def source(self) -> Value:
        """The array or object that this wraps. None if it is its own properties."""
        return self.backing.source() if isinstance(self.backing, Table) else self.backing

    def wrap(self, source: Value, flags: int | None = None) -> None:
        """Take new contents. If no flags are given, those of another wrapper come along."""
        if isinstance(source, PhpArray):
            self.backing = Table(source)
        elif isinstance(source, PhpObject):
            self._wrap_object(source)
        else:
            raise BadArgument(1, f"must be of type array, {value_name(source)} given", "TypeError")
        if flags is None:
            flags = source.flags if isinstance(source, ArrayWrapper) else 0
        self.set_flags(self.flags | flags)

    def _wrap_object(self, source: PhpObject) -> None:
        risk = "as it allows violating class constraints and invariants"
        complain(f"Using an object as a backing array for {self.family} is deprecated, {risk}", E_DEPRECATED)
        name = self.cls.display_name
        if isinstance(source, ArrayWrapper):
            self.backing = PropertyTable(self, is_own=True) if self in source._chain() else source
        elif isinstance(source, EnumCase):
            raise error("InvalidArgumentException", f"Enums are not compatible with {name}")
        elif type(source).to_array is not PhpObject.to_array:
            problem = f"Overloaded object of type {source.cls.display_name} is not compatible with {name}"
            raise error("InvalidArgumentException", problem)
        else:
            self.backing = PropertyTable(source, is_own=False)

    def check_not_sorting(self) -> None:
        if self.is_sorting:
            raise error("Error", "Modification of ArrayObject during sorting is prohibited")

    def _element_key(self, offset: Value, complaint: str = "Cannot access offset of type {} on ArrayObject") -> Key:
        return self.table.key(to_key(offset, complaint))

    def _isset_key(self, offset: Value) -> Key:
        return self._element_key(offset, "Cannot access offset of type {} in isset or empty")

    def read_element(self, key: Value, for_writing: Mode | None = None) -> Value:
        if self.overrides("offsetget"):
            return super().read_element(key)
        if not for_writing:
            return self.offset_get(key)
        self.check_not_sorting()
        table = self.table
        if key is None:
            return None
        if not table.has(key := self._element_key(key)):
            if for_writing is Mode.UNSET:
                return None
            if for_writing is Mode.UPDATE:
                self.offset_get(key)
            table.writable().put(key, None)
        return make_reference(table.writable().data, key)

    def write_element(self, key: Value, value: Value) -> None:
        (super().write_element if self.overrides("offsetset") else self.offset_set)(key, value)

    def has_element(self, key: Value) -> Value:
        if self.overrides("offsetexists"):
            return super().has_element(key)
        return self.table.has(key := self._isset_key(key)) and self.table.array.get(key) is not None

    def has_truthy_element(self, key: Value) -> bool:
        exists = to_bool(super().has_element(key)) if self.overrides("offsetexists") else self.offset_exists(key)
        return exists and to_bool(deref(self.read_element(key)))

    def bind_element(self, key: Value, reference: Ref) -> bool:
        if key is None or key is APPEND or self.overrides("offsetget"):
            return False
        self.offset_set(key, reference)
        return True

    def unset_element(self, key: Value) -> None:
        (super().unset_element if self.overrides("offsetunset") else self.offset_unset)(key)

    def to_array(self) -> PhpArray:
        return self.members() if self.flags & STD_PROP_LIST else self.table.snapshot()

    def compare_to(self, other: PhpObject) -> int | None:
        if not isinstance(other, ArrayWrapper):
            return None
        return compare(self.table.snapshot(), other.table.snapshot()) or None

    def copy_state(self, original: ArrayWrapper) -> None:
        self.follow(original)
        if original.source() is None:
            self.backing = PropertyTable(self, is_own=True)
        elif self.family == "ArrayObject":
            self.backing = Table(original.table.snapshot())

    def follow(self, other: ArrayWrapper) -> None:
        """Become a view of another wrapper."""
        self.backing, self.iterator_class = other, other.iterator_class
        self.set_flags(other.flags)

    @method("public function offsetExists(mixed $key): bool")
    def offset_exists(self, offset: Value) -> bool:
        """Whether there is an element under a key, even a null one."""
        return self.table.has(self._isset_key(offset))

    @method("public function offsetGet(mixed $key): mixed")
    def offset_get(self, offset: Value) -> Value:
        """The element under a key."""
        key, table = self._element_key(offset), self.table
        return deref(table.array.data[key]) if table.has(key) else read_element(PhpArray([]), key)

    @method("public function offsetSet(mixed $key, mixed $value): void")
    def offset_set(self, offset: Value, value: Value) -> None:
        """Store an element. A null key appends it."""
        self.check_not_sorting()
        if offset is None:
            self.table.append(value)
        else:
            key = self._element_key(offset)
            self.table.writable().put(key, value)

    @method("public function offsetUnset(mixed $key): void")
    def offset_unset(self, offset: Value) -> None:
        """Remove an element."""
        self.check_not_sorting()
        if self.table.has(key := self._element_key(offset, "Cannot unset offset of type {} on ArrayObject")):
            self.table.remove(key)

    @method("public function append(mixed $value): void")
    def append(self, value: Value) -> None:
        """Add an element at the end."""
        if isinstance(self.table, PropertyTable):
            raise error("Error", "Cannot append properties to objects, use ArrayObject::offsetSet() instead")
        self.write_element(None, value)

    @method("public function getArrayCopy(): array")
    def get_array_copy(self) -> PhpArray:
        """The elements as an array."""
        return self.table.snapshot()

    @method("public function count(): int")
    def count(self) -> int:
        """How many elements there are."""
        return self.table.count()

    @method("public function getFlags(): int")
    def get_flags(self) -> int:
        """The flags."""
        return self.flags

    @method("public function setFlags(int $flags): void")
    def set_flags(self, flags: int) -> None:
        """Choose what a cast shows, and whether elements can be reached as properties."""
        self.flags = flags & _PUBLIC_FLAGS
        self.absent_properties_are_elements = bool(flags & ARRAY_AS_PROPS)

    def _sort(self, function_name: str, *arguments: Value) -> bool:
        function, table, array = current().find_function(function_name), self.table, Ref(self.table.snapshot())
        assert function
        was_sorting, self.is_sorting = self.is_sorting, True
        try:
            function.call(None, None, array, *arguments)
        finally:
            self.is_sorting = was_sorting
        self._chain()[-1].backing = table.reordered(array.value)
        return True

    @method("public function asort(int $flags = SORT_REGULAR): true")
    def asort(self, flags: int) -> bool:
        """Sort by value."""
        return self._sort("asort", flags)

    @method("public function ksort(int $flags = SORT_REGULAR): true")
    def ksort(self, flags: int) -> bool:
        """Sort by key."""
        return self._sort("ksort", flags)

    @method("public function uasort(callable $callback): true")
    def uasort(self, callback: Callback) -> bool:
        """Sort by a comparison of the values."""
        return self._sort("uasort", callback.value)

    @method("public function uksort(callable $callback): true")
    def uksort(self, callback: Callback) -> bool:
        """Sort by a comparison of the keys."""
        return self._sort("uksort", callback.value)

    @method("public function natsort(): true")
    def natsort(self) -> bool:
        """Sort by value, in natural order."""
        return self._sort("natsort")

    @method("public function natcasesort(): true")
    def natcasesort(self) -> bool:
        """Sort by value, in natural order and ignoring case."""
        return self._sort("natcasesort")

    def _serial_flags(self) -> int:
        return self.flags | _WRAPS_ITSELF * (self.source() is None)

    def _restore(self, flags: int, source: Value) -> None:
        self.set_flags(flags)
        if flags & _WRAPS_ITSELF:
            self.backing = PropertyTable(self, is_own=True)
        elif isinstance(source, PhpArray | PhpObject):
            self.wrap(source)
        else:
            raise error("InvalidArgumentException", "Passed variable is not an array or object")

    @method("public function unserialize(string $data): void")
    def unserialize(self, data: str) -> None:
        """Take the contents from what `serialize()` gave."""
        if not data:
            return
        self.check_not_sorting()
        with unpacking(data) as reader:
            flags = read_typed(reader, int, "x:")
            if flags & _WRAPS_ITSELF:
                self._restore(flags, None)
            else:
                expect_initial(reader, "aOCr")
                self._restore(flags, read_typed(reader, PhpArray | PhpObject))
                reader.expect(";")
            self.load_members(read_typed(reader, PhpArray, "m:"))

    @method("public function serialize(): string")
    def serialize(self) -> str:
        """The contents in the older serialized form."""
        with packing() as writer:
            flags = writer.write(self._serial_flags())
            contents = "" if self.source() is None else f"{writer.write(self.source())};"
            return f"x:{flags}{contents}m:{writer.write(self.members())}"

    @method("public function __serialize(): array")
    def export_state(self) -> PhpArray:
        """The flags, the contents, the properties and the class of iterator."""
        name = self.iterator_class and self.iterator_class.name
        return PhpArray(
            [self._serial_flags(), self.source(), self.members(), None if name == "ArrayIterator" else name]
        )

    @method("public function __unserialize(array $data): void")
    def import_state(self, data: PhpArray) -> None:
        """Take back what `__serialize()` gave."""
        flags, source, members, iterator_class = map(data.get, range(4))
        is_complete = type(flags) is int and 1 in data and type(members) is PhpArray
        if not is_complete or not isinstance(iterator_class, str | None):
            raise ill_typed()
        self._restore(flags, source)
        self.load_members(members)
        if iterator_class is not None:
            self.iterator_class = _serialized_iterator_class(iterator_class)

    @method("public function __debugInfo(): array")
    def show(self) -> PhpArray:
        """The properties and the contents, for dumps."""
        return self.members_with({} if self.source() is None else private(self.family, storage=self.source()))


def _serialized_iterator_class(name: str) -> PhpClass:
    cls = current().find_class(name)
    if cls is None or not cls.is_a("arrayiterator"):
        reason = "this class does not implement the Iterator interface" if cls else "no such class exists"
        raise error(
            "UnexpectedValueException", f"Cannot deserialize ArrayObject with iterator class '{name}'; {reason}"
        )
    return cls
