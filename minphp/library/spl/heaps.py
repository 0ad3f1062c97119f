"""SplHeap and SplPriorityQueue. They sift as PHP does, which decides the order of equal elements."""

from __future__ import annotations

from collections.abc import Callable

from minphp.library.registry import builtin_class, method
from minphp.library.spl.base import SplObject, private
from minphp.runtime.arrays import PhpArray
from minphp.runtime.comparison import compare
from minphp.runtime.conversions import to_int
from minphp.runtime.errors import Throw, error
from minphp.runtime.iteration import Pairs, refuse_reference
from minphp.runtime.values import Value

_DATA, _PRIORITY, _BOTH = 1, 2, 3

Entry = tuple[Value, Value]  # what it is ordered by, and the value
Comparison = Callable[[Value, Value], int]


class BinaryHeap(SplObject):
    __slots__ = ("entries",)

    family: str  # the class that dumps name as the owner of the state
    flags = 0
    is_corrupted = is_changing = False

    def __init__(self) -> None:
        super().__init__()
        self.entries: list[Entry] = []

    def copy_state(self, original: BinaryHeap) -> None:
        self.entries, self.flags, self.is_corrupted = original.entries.copy(), original.flags, original.is_corrupted

    def order(self, first: Value, second: Value) -> int:
        """Positive if the first belongs nearer the top."""
        raise NotImplementedError

    def present(self, entry: Entry, flags: int) -> Value:
        return entry[1]

    def parse_entry(self, element: Value) -> Entry | None:
        """The entry for an element of the serialized form."""
        return element, element

    def accepts_flags(self, flags: int) -> bool:
        return flags == 0

    def _check_intact(self) -> None:
        if self.is_corrupted:
            raise error("RuntimeException", "Heap is corrupted, heap properties are no longer ensured.")

    def _check_changeable(self) -> None:
        self._check_intact()
        if self.is_changing:
            raise error("RuntimeException", "Heap cannot be changed when it is already being modified.")

    def _call_compare(self, first: Value, second: Value) -> int:
        return to_int(self.call("compare", first, second))

    def _sift(self, sift: Callable[[list[Entry], Comparison], None]) -> None:
        self.is_changing = True
        try:
            sift(self.entries, self._call_compare if self.overrides("compare") else self.order)
        except Throw:
            self.is_corrupted = True
            raise
        finally:
            self.is_changing = False

    def add(self, entry: Entry) -> bool:
        self._check_changeable()
        self.entries.append(entry)
        self._sift(_raise_last)
        return True

    @method("public function extract(): mixed")
    def extract(self) -> Value:
        """Take the top element off."""
        self._check_changeable()
        if not self.entries:
            raise error("RuntimeException", "Can't extract from an empty heap")
        top = self.entries[0]
        self._sift(_replace_top)
        return self.present(top, self.flags)

    @method("public function top(): mixed")
    def top(self) -> Value:
        """The top element."""
        self._check_intact()
        if not self.entries:
            raise error("RuntimeException", "Can't peek at an empty heap")
        return self.current_value()

    @method("public function count(): int")
    def count(self) -> int:
        """How many elements there are."""
        return len(self.entries)

    @method("public function isEmpty(): bool")
    def is_empty(self) -> bool:
        """Whether there are no elements."""
        return not self.entries

    def iterate(self, by_reference: bool) -> Pairs | None:
        refuse_reference(by_reference)
        return None if self.overrides_iteration() else self._pairs()

    def _pairs(self) -> Pairs:
        while self.entries:
            yield self.key(), self.top()
            self.advance()

    @method("public function rewind(): void")
    def rewind(self) -> None:
        """Do nothing, since iteration uses the heap up."""

    @method("public function current(): mixed")
    def current_value(self) -> Value:
        """The top element, or null."""
        return self.present(self.entries[0], self.flags) if self.entries else None

    @method("public function key(): int")
    def key(self) -> int:
        """How many elements lie under the top one."""
        return len(self.entries) - 1

    @method("public function next(): void")
    def advance(self) -> None:
        """Drop the top element."""
        self._check_changeable()
        if self.entries:
            self._sift(_replace_top)

    @method("public function valid(): bool")
    def valid(self) -> bool:
        """Whether any element is left."""
        return bool(self.entries)

    @method("public function recoverFromCorruption(): true")
    def recover(self) -> bool:
        """Allow use again after a comparison has thrown."""
        self.is_corrupted = False
        return True

    @method("public function isCorrupted(): bool")
    def get_is_corrupted(self) -> bool:
        """Whether a comparison has thrown, and may have left the elements out of order."""
        return self.is_corrupted

    def _elements(self) -> PhpArray:
        return PhpArray([self.present(entry, _BOTH) for entry in self.entries])

    @method("public function __debugInfo(): array")
    def show(self) -> PhpArray:
        """The properties and the state, for dumps."""
        state = private(self.family, flags=self.flags, isCorrupted=self.is_corrupted, heap=self._elements())
        return self.members_with(state)

    @method("public function __serialize(): array")
    def export_state(self) -> PhpArray:
        """The properties, then the flags and the elements."""
        self._check_intact()
        if self.is_changing:
            raise error("RuntimeException", "Cannot serialize heap while it is being modified.")
        return PhpArray([self.members(), PhpArray({"flags": self.flags, "heap_elements": self._elements()})])

    @method("public function __unserialize(array $data): void")
    def import_state(self, data: PhpArray) -> None:
        """Take back what `__serialize()` gave."""
        self._check_changeable()
        members, state = data.get(0), data.get(1)
        if len(data) != 2 or type(members) is not PhpArray or type(state) is not PhpArray:
            raise self._invalid_data()
        self.load_members(members)
        flags, elements = state.get("flags"), state.get("heap_elements")
        if type(flags) is not int or not self.accepts_flags(flags) or type(elements) is not PhpArray:
            raise self._invalid_data()
        self.flags = flags & _BOTH
        for element in elements.values():
            if (entry := self.parse_entry(element)) is None:
                raise self._invalid_data()
            self.add(entry)

    def _invalid_data(self) -> Throw:
        return error("Exception", f"Invalid serialization data for {self.cls.display_name} object")


def _raise_last(entries: list[Entry], order: Comparison) -> None:
    index, entry = len(entries) - 1, entries[-1]
    try:
        while index and order(entries[parent := (index - 1) // 2][0], entry[0]) < 0:
            entries[index], index = entries[parent], parent
    finally:
        entries[index] = entry


def _replace_top(entries: list[Entry], order: Comparison) -> None:
    """Let the last entry sink from the top. As in PHP, it still counts as a child on the way."""
    index, last = 0, entries[-1]
    try:
        while (child := 2 * index + 1) < len(entries) - 1:
            child += order(entries[child + 1][0], entries[child][0]) > 0
            if order(last[0], entries[child][0]) >= 0:
                break
            entries[index], index = entries[child], child
    finally:
        entries[index] = last
        entries.pop()


@builtin_class(
    "abstract class SplHeap implements Iterator, Countable",
    "abstract protected function compare(mixed $value1, mixed $value2): int;",
)
class Heap(BinaryHeap):
    """Keeps at its top the element that `compare()` finds greatest."""

    family = "SplHeap"

    @method("public function insert(mixed $value): true")
    def insert(self, value: Value) -> bool:
        """Add an element."""
        return self.add((value, value))


@builtin_class("class SplMinHeap extends SplHeap")
class MinHeap(Heap):
    """Keeps the least element at its top."""

    @method("protected function compare(mixed $value1, mixed $value2): int")
    def order(self, first: Value, second: Value) -> int:
        """Positive if the first is the lesser."""
        return compare(second, first)


@builtin_class("class SplMaxHeap extends SplHeap")
class MaxHeap(Heap):
    """Keeps the greatest element at its top."""

    @method("protected function compare(mixed $value1, mixed $value2): int")
    def order(self, first: Value, second: Value) -> int:
        """Positive if the first is the greater."""
        return compare(first, second)


@builtin_class(
    "class SplPriorityQueue implements Iterator, Countable",
    "const int EXTR_BOTH = 3, EXTR_PRIORITY = 2, EXTR_DATA = 1;",
)
class PriorityQueue(BinaryHeap):
    """Gives out first the value with the highest priority."""

    family = "SplPriorityQueue"
    flags = _DATA

    def present(self, entry: Entry, flags: int) -> Value:
        priority, value = entry
        if flags == _BOTH:
            return PhpArray({"data": value, "priority": priority})
        return priority if flags == _PRIORITY else value

    def parse_entry(self, element: Value) -> Entry | None:
        is_entry = type(element) is PhpArray and len(element) == 2 and "data" in element and "priority" in element
        return (element.get("priority"), element.get("data")) if is_entry else None

    def accepts_flags(self, flags: int) -> bool:
        return flags & _BOTH != 0

    @method("public function compare(mixed $priority1, mixed $priority2): int")
    def order(self, first: Value, second: Value) -> int:
        """Positive if the first priority is the higher."""
        return compare(first, second)

    @method("public function insert(mixed $value, mixed $priority): true")
    def insert(self, value: Value, priority: Value) -> bool:
        """Add a value."""
        return self.add((priority, value))

    @method("public function setExtractFlags(int $flags): int")
    def set_extract_flags(self, flags: int) -> int:
        """Choose whether the value, the priority or both are given out."""
        if not self.accepts_flags(flags):
            raise error("RuntimeException", "Must specify at least one extract flag")
        self.flags = flags & _BOTH
        return self.flags

    @method("public function getExtractFlags(): int")
    def get_extract_flags(self) -> int:
        """What is given out."""
        return self.flags
