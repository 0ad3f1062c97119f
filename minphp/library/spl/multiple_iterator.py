"""MultipleIterator. It keeps its iterators, and dumps them, as an SplObjectStorage does."""

from minphp.library.registry import builtin_class, method
from minphp.library.spl.object_storage import ObjectMap
from minphp.runtime.arrays import Key, PhpArray
from minphp.runtime.comparison import identical
from minphp.runtime.conversions import to_key
from minphp.runtime.errors import error
from minphp.runtime.objects import PhpObject

_NEED_ALL, _KEYS_ASSOC = 1, 2


@builtin_class(
    "class MultipleIterator implements Iterator",
    "const int MIT_NEED_ANY = 0, MIT_NEED_ALL = 1, MIT_KEYS_NUMERIC = 0, MIT_KEYS_ASSOC = 2;",
)
class MultipleIterator(ObjectMap):
    """Moves several iterators in step."""

    flags = 0

    @method(
        "public function __construct(int $flags = MultipleIterator::MIT_NEED_ALL | MultipleIterator::MIT_KEYS_NUMERIC)"
    )
    @method("public function setFlags(int $flags): void")
    def set_flags(self, flags: int) -> None:
        """Choose whether all iterators must last, and how their results are keyed."""
        self.flags = flags

    @method("public function getFlags(): int")
    def get_flags(self) -> int:
        """The flags."""
        return self.flags

    @method("public function attachIterator(Iterator $iterator, string|int|null $info = null): void")
    def attach(self, iterator: PhpObject, label: Key | None) -> None:
        """Add an iterator, with the key for its results."""
        if label is not None and any(identical(label, other) for _, other in self.entries.values()):
            raise error("InvalidArgumentException", "Key duplication error")
        self.entries[iterator.id] = iterator, label

    @method("public function detachIterator(Iterator $iterator): void")
    def detach(self, iterator: PhpObject) -> None:
        """Remove an iterator."""
        self.entries.pop(iterator.id, None)

    @method("public function containsIterator(Iterator $iterator): bool")
    def contains(self, iterator: PhpObject) -> bool:
        """Whether an iterator is attached."""
        return iterator.id in self.entries

    @method("public function countIterators(): int")
    def count(self) -> int:
        """How many iterators are attached."""
        return len(self.entries)

    def _iterators(self) -> list[PhpObject]:
        return [iterator for iterator, _ in self.entries.values()]

    @method("public function rewind(): void")
    def rewind(self) -> None:
        """Rewind them all."""
        for iterator in self._iterators():
            iterator.call("rewind")

    @method("public function valid(): bool")
    def valid(self) -> bool:
        """Whether all are valid; or any, as the flags say."""
        quantifier = all if self.flags & _NEED_ALL else any
        return bool(self.entries) and quantifier(iterator.call("valid") is True for iterator in self._iterators())

    @method("public function key(): array")
    def key(self) -> PhpArray:
        """The key of each."""
        return self._collect("key")

    @method("public function current(): array")
    def current_value(self) -> PhpArray:
        """The value of each."""
        return self._collect("current")

    @method("public function next(): void")
    def advance(self) -> None:
        """Move them all on."""
        for iterator in self._iterators():
            iterator.call("next")

    def _collect(self, question: str) -> PhpArray:
        if not self.entries:
            raise error("RuntimeException", f"Called {question}() on an invalid iterator")
        answers = PhpArray([])
        for position, (iterator, label) in enumerate(list(self.entries.values())):
            is_valid = iterator.call("valid") is True
            if not is_valid and self.flags & _NEED_ALL:
                raise error("RuntimeException", f"Called {question}() with non valid sub iterator")
            answer = iterator.call(question) if is_valid else None
            if self.flags & _KEYS_ASSOC and label is None:
                raise error("InvalidArgumentException", "Sub-Iterator is associated with NULL")
            answers.put(to_key(label) if self.flags & _KEYS_ASSOC else position, answer)
        return answers
