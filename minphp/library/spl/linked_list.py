"""SplDoublyLinkedList, SplQueue and SplStack."""

from __future__ import annotations

from collections import deque

from minphp.library.registry import BadArgument, builtin_class, method
from minphp.library.spl.base import SplObject, first_argument_as, private
from minphp.library.spl.serial_forms import ill_typed, packing, read_typed, unpacking
from minphp.runtime.arrays import PhpArray
from minphp.runtime.errors import error
from minphp.runtime.iteration import Pairs, refuse_reference
from minphp.runtime.values import Value

_DELETE, _LIFO, _FIXED_DIRECTION = 1, 2, 4


class Cell:
    """Holds one element, so that a traversal can find its place again after the list has changed."""

    __slots__ = ("is_removed", "value")

    def __init__(self, value: Value) -> None:
        self.value = value
        self.is_removed = False


class Cells(deque[Cell]):
    """A deque, where real links would be reference cycles and would hold destructors back."""

    def at(self, index: int) -> Cell | None:
        return self[index] if 0 <= index < len(self) else None

    def take(self, index: int) -> Value:
        cell = self[index]
        del self[index]
        value, cell.value, cell.is_removed = cell.value, None, True
        return value


class Traversal:
    def __init__(self, cells: Cells, flags: int = 0) -> None:
        self.cells = cells
        self.key = self.likely_index = len(cells) - 1 if flags & _LIFO else 0
        self.cell = cells.at(self.key)

    def move(self, flags: int) -> None:
        if self.cell is None:
            return
        step = -1 if flags & _LIFO else 1
        self.cell = self._neighbour(self.cell, step)
        if flags & (_LIFO | _DELETE) != _DELETE:
            self.key += step
        if flags & _DELETE and self.cells:
            self.cells.take(-1 if flags & _LIFO else 0)

    def _neighbour(self, cell: Cell, step: int) -> Cell | None:
        if cell.is_removed:
            return None
        if self.cells.at(self.likely_index) is not cell:
            self.likely_index = self.cells.index(cell)
        self.likely_index += step
        return self.cells.at(self.likely_index)


@builtin_class(
    "class SplDoublyLinkedList implements Iterator, Countable, ArrayAccess, Serializable",
    "const int IT_MODE_LIFO = 2, IT_MODE_FIFO = 0, IT_MODE_DELETE = 1, IT_MODE_KEEP = 0;",
)
class LinkedList(SplObject):
    """A list that grows and shrinks at both ends."""

    __slots__ = ("cells", "traversal")

    flags = 0

    def __init__(self) -> None:
        super().__init__()
        self.cells = Cells()
        self.traversal = Traversal(self.cells)

    def copy_state(self, original: LinkedList) -> None:
        self.flags = original.flags
        self.cells.extend(Cell(cell.value) for cell in original.cells)
        self.traversal = Traversal(self.cells)

    def iterate(self, by_reference: bool) -> Pairs | None:
        refuse_reference(by_reference)
        return None if self.overrides_iteration() else self._pairs()

    def _pairs(self) -> Pairs:
        traversal = Traversal(self.cells, flags := self.flags)
        while traversal.cell is not None:
            yield traversal.key, traversal.cell.value
            traversal.move(flags)

    def _elements(self) -> PhpArray:
        return PhpArray([cell.value for cell in self.cells])

    def _index(self, offset: Value) -> int:
        """Offsets count in the direction of iteration."""
        offset = offset if type(offset) is int else first_argument_as("int", offset)
        if not 0 <= offset < len(self.cells):
            raise BadArgument(1, "is out of range", "OutOfRangeException")
        return len(self.cells) - 1 - offset if self.flags & _LIFO else offset

    def _nonempty_cells(self, action: str) -> Cells:
        if not self.cells:
            raise error("RuntimeException", f"Can't {action} an empty datastructure")
        return self.cells

    @method("public function add(int $index, mixed $value): void")
    def add(self, offset: int, value: Value) -> None:
        """Insert an element at a position."""
        self.cells.insert(offset if offset == len(self.cells) else self._index(offset), Cell(value))

    @method("public function pop(): mixed")
    def pop(self) -> Value:
        """Take the last element off."""
        return self._nonempty_cells("pop from").take(-1)

    @method("public function shift(): mixed")
    def shift(self) -> Value:
        """Take the first element off."""
        return self._nonempty_cells("shift from").take(0)

    @method("public function push(mixed $value): void")
    def push(self, value: Value) -> None:
        """Add an element at the end."""
        self.cells.append(Cell(value))

    @method("public function unshift(mixed $value): void")
    def unshift(self, value: Value) -> None:
        """Add an element at the start."""
        self.cells.appendleft(Cell(value))

    @method("public function top(): mixed")
    def top(self) -> Value:
        """The last element."""
        return self._nonempty_cells("peek at")[-1].value

    @method("public function bottom(): mixed")
    def bottom(self) -> Value:
        """The first element."""
        return self._nonempty_cells("peek at")[0].value

    @method("public function __debugInfo(): array")
    def show(self) -> PhpArray:
        """The properties, the mode and the elements, for dumps."""
        return self.members_with(private("SplDoublyLinkedList", flags=self.flags, dllist=self._elements()))

    @method("public function count(): int")
    def count(self) -> int:
        """How many elements there are."""
        return len(self.cells)

    @method("public function isEmpty(): bool")
    def is_empty(self) -> bool:
        """Whether `count()` gives 0."""
        return not (self.call("count") if self.overrides("count") else self.cells)

    @method("public function setIteratorMode(int $mode): int")
    def set_iterator_mode(self, mode: int) -> int:
        """Choose the direction of iteration, and whether it removes the elements."""
        if self.flags & _FIXED_DIRECTION and (self.flags ^ mode) & _LIFO:
            raise error("RuntimeException", "Iterators' LIFO/FIFO modes for SplStack/SplQueue objects are frozen")
        self.flags = mode & (_LIFO | _DELETE) | self.flags & _FIXED_DIRECTION
        return self.flags

    @method("public function getIteratorMode(): int")
    def get_iterator_mode(self) -> int:
        """The mode of iteration."""
        return self.flags

    @method("public function offsetExists($index): bool")
    def offset_exists(self, offset: Value) -> bool:
        """Whether there is an element at a position."""
        return 0 <= first_argument_as("int", offset) < len(self.cells)

    @method("public function offsetGet($index): mixed")
    def offset_get(self, offset: Value) -> Value:
        """The element at a position."""
        return self.cells[self._index(offset)].value

    @method("public function offsetSet($index, mixed $value): void")
    def offset_set(self, offset: Value, value: Value) -> None:
        """Replace an element. A null index appends it."""
        if offset is None:
            self.push(value)
        else:
            self.cells[self._index(offset)].value = value

    @method("public function offsetUnset($index): void")
    def offset_unset(self, offset: Value) -> None:
        """Remove an element; those after it move up."""
        index = self._index(offset)
        if self.traversal.cell is self.cells[index]:
            self.traversal.cell = None
        self.cells.take(index)

    @method("public function rewind(): void")
    def rewind(self) -> None:
        """Go to the end at which iteration starts."""
        self.traversal = Traversal(self.cells, self.flags)

    @method("public function current(): mixed")
    def current_value(self) -> Value:
        """The element here."""
        return self.traversal.cell and self.traversal.cell.value

    @method("public function key(): int")
    def key(self) -> int:
        """The position."""
        return self.traversal.key

    @method("public function prev(): void")
    def retreat(self) -> None:
        """Move back."""
        self.traversal.move(self.flags ^ _LIFO)

    @method("public function next(): void")
    def advance(self) -> None:
        """Move on."""
        self.traversal.move(self.flags)

    @method("public function valid(): bool")
    def valid(self) -> bool:
        """Whether there is an element here."""
        return self.traversal.cell is not None

    @method("public function unserialize(string $data): void")
    def unserialize(self, data: str) -> None:
        """Take the contents from what `serialize()` gave."""
        if not data:
            return
        while self.cells:
            self.pop()
        with unpacking(data) as reader:
            self.flags = read_typed(reader, int)
            while reader.remaining:
                reader.expect(":")
                self.push(reader.read())

    @method("public function serialize(): string")
    def serialize(self) -> str:
        """The contents in the older serialized form."""
        with packing() as writer:
            return ":".join(map(writer.write, [self.flags, *self._elements().values()]))

    @method("public function __serialize(): array")
    def export_state(self) -> PhpArray:
        """The mode, the elements and the properties."""
        return PhpArray([self.flags, self._elements(), self.members()])

    @method("public function __unserialize(array $data): void")
    def import_state(self, data: PhpArray) -> None:
        """Take back what `__serialize()` gave."""
        flags, elements, members = map(data.get, range(3))
        if (type(flags), type(elements), type(members)) != (int, PhpArray, PhpArray):
            raise ill_typed()
        self.flags = flags
        self.cells.extend(map(Cell, elements.values()))
        self.load_members(members)


@builtin_class("class SplQueue extends SplDoublyLinkedList")
class Queue(LinkedList):
    """First in, first out."""

    flags = _FIXED_DIRECTION

    @method("public function enqueue(mixed $value): void")
    def enqueue(self, value: Value) -> None:
        """Add an element at the back."""
        self.push(value)

    @method("public function dequeue(): mixed")
    def dequeue(self) -> Value:
        """Take the element at the front."""
        return self.shift()


@builtin_class("class SplStack extends SplDoublyLinkedList")
class Stack(LinkedList):
    """Last in, first out."""

    flags = _FIXED_DIRECTION | _LIFO
