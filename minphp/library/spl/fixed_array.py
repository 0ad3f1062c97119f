"""SplFixedArray."""

from __future__ import annotations

from minphp.library.core.internal_iterator import iterator_over
from minphp.library.registry import BadArgument, builtin_class, method
from minphp.library.spl.base import SplObject
from minphp.runtime.arrays import PhpArray, array_from
from minphp.runtime.classes import PhpClass
from minphp.runtime.conversions import to_key
from minphp.runtime.errors import error
from minphp.runtime.iteration import Pairs, refuse_reference
from minphp.runtime.limits import reserve
from minphp.runtime.objects import PhpObject, type_name
from minphp.runtime.running import current
from minphp.runtime.values import INT_MAX, Value
from minphp.runtime.writing import Mode

_BAD_OFFSET = "Cannot access offset of type {} on SplFixedArray"
_BYTES_PER_ELEMENT = 16


@builtin_class("class SplFixedArray implements IteratorAggregate, ArrayAccess, Countable, JsonSerializable")
class FixedArray(SplObject):
    """An array with the keys 0, 1, 2… whose size changes only when asked."""

    __slots__ = ("elements",)

    def __init__(self) -> None:
        super().__init__()
        self.elements: list[Value] = []

    def copy_state(self, original: FixedArray) -> None:
        self.elements = original.elements.copy()

    def to_array(self) -> PhpArray:
        return array_from([*enumerate(self.elements), *self.members().entries()])

    def debug_info(self) -> PhpArray:
        return self.to_array()

    def iterate(self, by_reference: bool) -> Pairs | None:
        if self.overrides("getiterator"):
            return None
        refuse_reference(by_reference)
        return self._pairs()

    def _pairs(self) -> Pairs:
        yield from enumerate(self.elements)

    def read_element(self, key: Value, for_writing: Mode | None = None) -> Value:
        if self.overrides("offsetget"):
            return super().read_element(key)
        _refuse_append(key is None and for_writing is not None)
        return self.offset_get(key)

    def write_element(self, key: Value, value: Value) -> None:
        if self.overrides("offsetset"):
            super().write_element(key, value)
        else:
            _refuse_append(key is None)
            self.offset_set(key, value)

    def has_element(self, key: Value) -> Value:
        return super().has_element(key) if self.overrides("offsetexists") else self.offset_exists(key)

    def unset_element(self, key: Value) -> None:
        (super().unset_element if self.overrides("offsetunset") else self.offset_unset)(key)

    def _index(self, offset: Value) -> int:
        index = offset if type(offset) is int else _to_index(offset)
        if not 0 <= index < len(self.elements):
            raise error("OutOfBoundsException", "Index invalid or out of range")
        return index

    @method("public function __construct(int $size = 0)")
    def construct(self, size: int) -> None:
        """Start with so many nulls."""
        if size < 0 or not self.elements:
            self.set_size(size)

    @method(
        "#[Deprecated(since: '8.4', message: 'this method is obsolete, as serialization hooks are provided by "
        "__unserialize() and __serialize()')] public function __wakeup(): void"
    )
    def wake_up(self) -> None:
        """Turn the properties into elements."""
        if not self.elements:
            self.elements += self.members().values()
            self.props = self.defaults.copy()

    @method("/** @binding */ public function __serialize(): array")
    def export_state(self) -> PhpArray:
        """The elements, then the properties."""
        return self.to_array()

    @method("/** @binding */ public function __unserialize(array $data): void")
    def import_state(self, data: PhpArray) -> None:
        """Take back what `__serialize()` gave."""
        if not self.elements:
            self.elements += [value for key, value in data.items() if type(key) is int]
            self.load_members(PhpArray({key: element for key, element in data.entries() if type(key) is str}))

    @method("public function count(): int")
    @method("public function getSize(): int")
    def count(self) -> int:
        """The size."""
        return len(self.elements)

    @method("public function toArray(): array")
    @method("/** @binding */ public function jsonSerialize(): array")
    def get_elements(self) -> PhpArray:
        """The elements as an array."""
        return PhpArray(self.elements.copy())

    @staticmethod
    @method("public static function fromArray(array $array, bool $preserveKeys = true): SplFixedArray")
    def from_array(_: PhpClass, array: PhpArray, preserve_keys: bool) -> PhpObject:
        """One with the elements of an array."""
        keys = list(array.keys() if preserve_keys else range(len(array)))
        indexes = [key for key in keys if isinstance(key, int) and key >= 0]
        if indexes != keys:
            raise error("InvalidArgumentException", "array must contain only positive integer keys")
        if INT_MAX in indexes:
            raise error("InvalidArgumentException", "integer overflow detected")
        fixed: FixedArray = current().require_class("SplFixedArray").allocate()
        fixed.set_size(max(indexes, default=-1) + 1)
        for index, value in zip(indexes, array.values(), strict=True):
            fixed.elements[index] = value
        return fixed

    @method("public function setSize(int $size): true")
    def set_size(self, size: int) -> bool:
        """Cut elements off the end, or add nulls there."""
        if size < 0:
            raise BadArgument(1, "must be greater than or equal to 0")
        reserve(size * _BYTES_PER_ELEMENT)
        self.elements += [None] * (size - len(self.elements))
        dropped = PhpArray(self.elements[size:])  # an array frees its elements in PHP's order
        del self.elements[size:], dropped
        return True

    @method("public function offsetExists($index): bool")
    def offset_exists(self, offset: Value) -> bool:
        """Whether there is an element other than null at an index."""
        return 0 <= (index := _to_index(offset)) < len(self.elements) and self.elements[index] is not None

    @method("public function offsetGet($index): mixed")
    def offset_get(self, offset: Value) -> Value:
        """The element at an index."""
        return self.elements[self._index(offset)]

    @method("public function offsetSet($index, mixed $value): void")
    def offset_set(self, offset: Value, value: Value) -> None:
        """Replace an element."""
        self.elements[self._index(offset)] = value

    @method("public function offsetUnset($index): void")
    def offset_unset(self, offset: Value) -> None:
        """Make an element null."""
        self.offset_set(offset, None)

    @method("/** @binding */ public function getIterator(): Iterator")
    def get_iterator(self) -> PhpObject:
        """An iterator over the elements."""
        return iterator_over(self._pairs)


def _to_index(offset: Value) -> int:
    if offset is None or not isinstance(index := to_key(offset, _BAD_OFFSET), int):
        raise error("TypeError", _BAD_OFFSET.format(type_name(offset)))
    return index


def _refuse_append(is_append: bool) -> None:
    if is_append:
        raise error("Error", "[] operator not supported for SplFixedArray")
