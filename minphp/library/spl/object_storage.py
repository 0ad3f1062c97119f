"""SplObjectStorage."""

from __future__ import annotations

from minphp.library.registry import builtin_class, method
from minphp.library.spl.base import SplObject, first_argument_as, private
from minphp.library.spl.serial_forms import expect_initial, ill_typed, packing, read_typed, unpacking
from minphp.runtime.arrays import Cursor, Key, PhpArray
from minphp.runtime.comparison import compare
from minphp.runtime.errors import error
from minphp.runtime.objects import UNCOMPARABLE, PhpObject, value_name
from minphp.runtime.values import Value

Entry = tuple[PhpObject, Value]  # an object, and the data that goes with it


def _replaced_by(name: str) -> str:
    return f"#[Deprecated(since: '8.5', message: 'use method SplObjectStorage::{name}() instead')]"


def _object(argument: Value) -> PhpObject:
    return argument if isinstance(argument, PhpObject) else first_argument_as("object", argument)


class ObjectMap(SplObject):
    __slots__ = ("entries",)

    def __init__(self) -> None:
        super().__init__()
        self.entries: dict[Key, Entry] = {}

    def copy_state(self, original: ObjectMap) -> None:
        self.entries.update(original.entries)

    def compare_to(self, other: PhpObject) -> int | None:
        if not isinstance(other, ObjectMap):
            return None
        return UNCOMPARABLE if compare(self._data_by_key(), other._data_by_key()) else None

    def _data_by_key(self) -> PhpArray:
        return PhpArray({key: info for key, (_, info) in self.entries.items()})

    @method("public function __debugInfo(): array")
    def show(self) -> PhpArray:
        """The properties, and each object with its data, for dumps."""
        storage = PhpArray([PhpArray({"obj": member, "inf": info}) for member, info in self.entries.values()])
        return self.members_with(private("SplObjectStorage", storage=storage))


@builtin_class("class SplObjectStorage implements Countable, SeekableIterator, Serializable, ArrayAccess")
class ObjectStorage(ObjectMap):
    """A set of objects, each of which may have data attached."""

    position = 0
    cursor: Cursor | None = None  # None stands for the start, so that rewinding costs nothing

    def _hash(self, member: PhpObject) -> Key:
        if not self.overrides("gethash"):
            return member.id
        if type(digest := self.call("gethash", member)) is not str:
            problem = f"Return value must be of type string, {value_name(digest)} returned"
            raise error("TypeError", f"{self.cls.display_name}::getHash(): {problem}")
        return digest

    def _key_here(self) -> Key | None:
        return self.cursor.key(PhpArray(self.entries)) if self.cursor else next(iter(self.entries), None)

    @method(f"{_replaced_by('offsetSet')} public function attach(object $object, mixed $info = null): void")
    @method("public function offsetSet($object, mixed $info = null): void")
    def attach(self, member: Value, info: Value) -> None:
        """Add an object, or replace its data."""
        key = self._hash(_object(member))
        self.entries[key] = self.entries[key][0] if key in self.entries else member, info

    @method(f"{_replaced_by('offsetUnset')} public function detach(object $object): void")
    @method("public function offsetUnset($object): void")
    def detach(self, member: Value) -> None:
        """Remove an object, and rewind."""
        self.entries.pop(self._hash(_object(member)), None)
        self.rewind()

    @method(f"{_replaced_by('offsetExists')} public function contains(object $object): bool")
    @method("public function offsetExists($object): bool")
    def contains(self, member: Value) -> bool:
        """Whether an object is here."""
        return self._hash(_object(member)) in self.entries

    @method("public function offsetGet($object): mixed")
    def offset_get(self, member: Value) -> Value:
        """The data of an object."""
        if (entry := self.entries.get(self._hash(_object(member)))) is None:
            raise error("UnexpectedValueException", "Object not found")
        return entry[1]

    def unset_element(self, key: Value) -> None:
        if isinstance(key, PhpObject) and not self.overrides("offsetunset") and not self.overrides("gethash"):
            self.entries.pop(key.id, None)  # unlike the method, the operator does not rewind
        else:
            super().unset_element(key)

    @method("public function addAll(SplObjectStorage $storage): int")
    def add_all(self, other: ObjectStorage) -> int:
        """Add the objects of another, and count the result."""
        for member, info in list(other.entries.values()):
            self.attach(member, info)
        self.position = 0
        return len(self.entries)

    @method("public function removeAll(SplObjectStorage $storage): int")
    def remove_all(self, other: ObjectStorage) -> int:
        """Remove the objects that another has, and count the rest."""
        return self._remove([member for member, _ in other.entries.values()])

    @method("public function removeAllExcept(SplObjectStorage $storage): int")
    def remove_all_except(self, other: ObjectStorage) -> int:
        """Remove the objects that another lacks, and count the rest."""
        return self._remove([member for member, _ in list(self.entries.values()) if not other.contains(member)])

    def _remove(self, members: list[PhpObject]) -> int:
        for member in members:
            self.detach(member)
        self.rewind()
        return len(self.entries)

    @method("public function getInfo(): mixed")
    def get_info(self) -> Value:
        """The data of the object here."""
        return None if (key := self._key_here()) is None else self.entries[key][1]

    @method("public function setInfo(mixed $info): void")
    def set_info(self, info: Value) -> None:
        """Replace the data of the object here."""
        if (key := self._key_here()) is not None:
            self.entries[key] = self.entries[key][0], info

    @method("public function count(int $mode = COUNT_NORMAL): int")
    def count(self, mode: int) -> int:
        """How many objects there are, in either mode."""
        return len(self.entries)

    @method("public function rewind(): void")
    def rewind(self) -> None:
        """Go to the first object."""
        self.cursor, self.position = None, 0

    @method("public function valid(): bool")
    def valid(self) -> bool:
        """Whether there is an object here."""
        return self._key_here() is not None

    @method("public function key(): int")
    def key(self) -> int:
        """The position."""
        return self.position

    @method("public function current(): object")
    def current_value(self) -> PhpObject:
        """The object here."""
        if (key := self._key_here()) is None:
            raise error("RuntimeException", "Called current() on invalid iterator")
        return self.entries[key][0]

    @method("public function next(): void")
    def advance(self) -> None:
        """Move on."""
        self.cursor = self.cursor or Cursor(list(self.entries))
        self.cursor.forward(PhpArray(self.entries))
        self.position += 1

    @method("/** @binding */ public function seek(int $offset): void")
    def seek(self, offset: int) -> None:
        """Go to the object that has so many before it."""
        if not 0 <= offset < len(self.entries):
            raise error("OutOfBoundsException", f"Seek position {offset} is out of range")
        self.cursor, self.position = Cursor(list(self.entries), offset), offset

    @method("public function unserialize(string $data): void")
    def unserialize(self, data: str) -> None:
        """Add the contents of what `serialize()` gave."""
        if not data:
            return
        with unpacking(data) as reader:
            if (count := read_typed(reader, int, "x:")) < 0:
                reader.fail()
            for _ in range(count):
                expect_initial(reader, "OCr")
                member, info = read_typed(reader, PhpObject), None
                if data.startswith(",", reader.position):
                    reader.expect(",")
                    info = reader.read()
                self.attach(member, info)
                reader.expect(";")
            self.load_members(read_typed(reader, PhpArray, "m:"))

    @method("public function serialize(): string")
    def serialize(self) -> str:
        """The contents in the older serialized form."""
        with packing() as writer:
            count = writer.write(len(self.entries))
            pairs = [f"{writer.write(member)},{writer.write(info)};" for member, info in list(self.entries.values())]
            return f"x:{count}{''.join(pairs)}m:{writer.write(self.members())}"

    @method("public function getHash(object $object): string")
    def get_hash(self, member: PhpObject) -> str:
        """What tells objects apart. A subclass may give equal ones the same."""
        return f"{member.id:016x}{0:016x}"

    @method("public function __serialize(): array")
    def export_state(self) -> PhpArray:
        """The objects, each followed by its data; then the properties."""
        return PhpArray([PhpArray([part for entry in self.entries.values() for part in entry]), self.members()])

    @method("public function __unserialize(array $data): void")
    def import_state(self, data: PhpArray) -> None:
        """Take back what `__serialize()` gave."""
        storage, members = data.get(0), data.get(1)
        if type(storage) is not PhpArray or type(members) is not PhpArray:
            raise ill_typed()
        if len(storage) % 2:
            raise error("UnexpectedValueException", "Odd number of elements")
        parts = storage.values()
        for member, info in zip(parts[::2], parts[1::2], strict=True):
            if not isinstance(member, PhpObject):
                raise error("UnexpectedValueException", "Non-object key")
            self.attach(member, info)
        self.load_members(members)
