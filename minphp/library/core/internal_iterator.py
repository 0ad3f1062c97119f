"""InternalIterator: what `getIterator()` gives for a built-in class that `foreach` goes through natively."""

from collections.abc import Callable

from minphp.library.registry import builtin_class, method
from minphp.runtime.iteration import Pairs
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.values import Value


@builtin_class("/** @binding */ final class InternalIterator implements Iterator")
class InternalIterator(PhpObject):
    """Goes through a built-in collection."""

    is_cloneable = is_serializable = False
    has_fixed_properties = True
    walk: Callable[[], Pairs]
    pairs: Pairs | None = None
    pair: tuple[Value, Value] | None = None

    @method("private function __construct()")
    def construct(self) -> None:
        """Private: only a collection makes these."""

    def _here(self) -> tuple[Value, Value] | None:
        if self.pairs is None:
            self.rewind()
        return self.pair

    @method("public function current(): mixed")
    def current_value(self) -> Value:
        """The value here."""
        return pair[1] if (pair := self._here()) else None

    @method("public function key(): mixed")
    def key(self) -> Value:
        """The key here."""
        return pair[0] if (pair := self._here()) else None

    @method("public function next(): void")
    def advance(self) -> None:
        """Move on."""
        if self._here() and self.pairs:
            self.pair = None  # lets go of a weakly held key before the next is chosen
            self.pair = next(self.pairs, None)

    @method("public function valid(): bool")
    def valid(self) -> bool:
        """Whether there is anything here."""
        return self._here() is not None

    @method("public function rewind(): void")
    def rewind(self) -> None:
        """Go back to the start."""
        self.pairs = self.walk()
        self.pair = next(self.pairs, None)


def iterator_over(walk: Callable[[], Pairs]) -> PhpObject:
    """An iterator that calls a function for the keys and values, each time that it starts over."""
    iterator: InternalIterator = current().require_class("InternalIterator").allocate()
    iterator.walk = walk
    return iterator
