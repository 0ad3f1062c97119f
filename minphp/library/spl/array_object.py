"""ArrayObject, ArrayIterator and RecursiveArrayIterator."""

from minphp.library.registry import builtin_class, method
from minphp.library.spl.array_wrapper import FLAGS, ArrayWrapper
from minphp.library.spl.base import derived_class
from minphp.runtime.arrays import Cursor, Key, PhpArray
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import error
from minphp.runtime.frames import COUNT
from minphp.runtime.iteration import Pairs
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.values import Value, make_reference

_CHILD_ARRAYS_ONLY = 4


def _flags_if_given(flags: int) -> int | None:
    return flags if current().frame[COUNT] > 1 else None


@builtin_class("class ArrayObject implements IteratorAggregate, ArrayAccess, Serializable, Countable", FLAGS)
class ArrayObject(ArrayWrapper):
    """An array that is passed around as an object."""

    family = "ArrayObject"

    @method(
        "public function __construct(object|array $array = [], int $flags = 0, "
        "string $iteratorClass = ArrayIterator::class)"
    )
    def construct(self, source: Value, flags: int, iterator_class: str) -> None:
        """Wrap an array."""
        if current().frame[COUNT] > 2:
            self.iterator_class = derived_class(iterator_class, "ArrayIterator", 3)
        if current().frame[COUNT] > 0:
            self.wrap(source, _flags_if_given(flags))

    def _iterator_class(self) -> PhpClass:
        return self.iterator_class or current().require_class("ArrayIterator")

    @method("public function getIterator(): Iterator")
    def get_iterator(self) -> PhpObject:
        """An iterator that sees later changes too."""
        self._iterator_class().check_instantiable()
        iterator: ArrayIterator = self._iterator_class().allocate()
        iterator.follow(self)
        return iterator

    @method("public function exchangeArray(object|array $array): array")
    def exchange_array(self, source: Value) -> PhpArray:
        """Take new contents, and give the old."""
        self.check_not_sorting()
        old = self.table.snapshot()
        self.wrap(source)
        return old

    @method("public function setIteratorClass(string $iteratorClass): void")
    def set_iterator_class(self, name: str) -> None:
        """Choose the class that `getIterator()` makes."""
        self.iterator_class = derived_class(name, "ArrayIterator", 1)

    @method("public function getIteratorClass(): string")
    def get_iterator_class(self) -> str:
        """The class that `getIterator()` makes."""
        return self._iterator_class().name


@builtin_class("class ArrayIterator implements SeekableIterator, ArrayAccess, Serializable, Countable", FLAGS)
class ArrayIterator(ArrayWrapper):
    """Goes through an array, which may be changed on the way."""

    family = "ArrayIterator"
    cursor = Cursor(())

    @method("public function __construct(object|array $array = [], int $flags = 0)")
    def construct(self, source: Value, flags: int) -> None:
        """Wrap an array."""
        if current().frame[COUNT] > 0:
            self.wrap(source, _flags_if_given(flags))
            self.rewind()

    def iterate(self, by_reference: bool) -> Pairs | None:
        return None if self.overrides_iteration() else self._pairs(by_reference)

    def _pairs(self, by_reference: bool) -> Pairs:
        self.rewind()
        while (key := self.key()) is not None:
            yield key, make_reference(self.table.writable().data, key) if by_reference else self.table.array.get(key)
            self.advance()

    @method("public function rewind(): void")
    def rewind(self) -> None:
        """Go to the first element."""
        self.cursor_table = table = self.table
        self.cursor = Cursor(table.array.keys())

    @method("public function current(): mixed")
    def current_value(self) -> Value:
        """The element here."""
        return None if (key := self.key()) is None else self.table.array.get(key)

    @method("public function key(): string|int|null")
    def key(self) -> Key | None:
        """The key here."""
        table = self.table
        if table is not self.cursor_table:
            self.cursor, self.cursor_table = Cursor(table.array.keys(), self.cursor.index), table
        while (key := self.cursor.key(table.array)) is not None and not table.has(key):
            self.cursor.index += 1
        return key

    @method("public function next(): void")
    def advance(self) -> None:
        """Move on."""
        if self.valid():
            self.cursor.index += 1

    @method("public function valid(): bool")
    def valid(self) -> bool:
        """Whether there is an element here."""
        return self.key() is not None

    @method("public function seek(int $offset): void")
    def seek(self, offset: int) -> None:
        """Go to the element that has so many before it."""
        if offset >= 0:
            self.rewind()
            for _ in range(min(offset, self.count())):
                self.advance()
        if offset < 0 or not self.valid():
            raise error("OutOfBoundsException", f"Seek position {offset} is out of range")


@builtin_class(
    "class RecursiveArrayIterator extends ArrayIterator implements RecursiveIterator",
    "const int CHILD_ARRAYS_ONLY = 4;",
)
class RecursiveArrayIterator(ArrayIterator):
    """An ArrayIterator whose children are the arrays and objects among its elements."""

    @method("public function hasChildren(): bool")
    def has_children(self) -> bool:
        """Whether the element here can be entered."""
        element = self.current_value()
        return type(element) is PhpArray or (isinstance(element, PhpObject) and not self.flags & _CHILD_ARRAYS_ONLY)

    @method("public function getChildren(): ?RecursiveArrayIterator")
    def get_children(self) -> PhpObject | None:
        """An iterator of the same class over the element here."""
        element = self.current_value()
        if not self.valid() or (isinstance(element, PhpObject) and self.flags & _CHILD_ARRAYS_ONLY):
            return None
        if isinstance(element, PhpObject) and element.cls.is_a(self.cls.key):
            return element
        return self.cls.instantiate(element, self.flags)
