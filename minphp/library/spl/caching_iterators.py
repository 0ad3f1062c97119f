"""CachingIterator and RecursiveCachingIterator."""

from minphp.library.registry import BadArgument, builtin_class, method
from minphp.library.spl.base import first_argument_as
from minphp.library.spl.outer_iterators import IteratorIterator
from minphp.runtime.arrays import PhpArray, string_key, unshared_referent
from minphp.runtime.conversions import to_bool, to_key, to_string
from minphp.runtime.errors import Throw, error, warn
from minphp.runtime.objects import PhpObject, type_name
from minphp.runtime.running import current
from minphp.runtime.values import Ref, Value

_CALL_TOSTRING, _USE_KEY, _USE_CURRENT, _USE_INNER, _CATCH_GET_CHILD, _FULL_CACHE = 1, 2, 4, 8, 16, 256
_STRING_SOURCES = _CALL_TOSTRING | _USE_KEY | _USE_CURRENT | _USE_INNER
_PUBLIC_FLAGS = 0xFFFF


def _checked(flags: int, position: int) -> int:
    if (flags & _STRING_SOURCES).bit_count() > 1:
        raise BadArgument(
            position,
            "must contain only one of CachingIterator::CALL_TOSTRING, CachingIterator::TOSTRING_USE_KEY, "
            "CachingIterator::TOSTRING_USE_CURRENT, or CachingIterator::TOSTRING_USE_INNER",
        )
    return flags & _PUBLIC_FLAGS


@builtin_class(
    "class CachingIterator extends IteratorIterator implements ArrayAccess, Countable, Stringable",
    """const int CALL_TOSTRING = 1, CATCH_GET_CHILD = 16, TOSTRING_USE_KEY = 2, TOSTRING_USE_CURRENT = 4,
        TOSTRING_USE_INNER = 8, FULL_CACHE = 256;""",
)
class CachingIterator(IteratorIterator):
    """Stays one element behind its inner iterator, and so can tell whether another follows."""

    flags = 0
    text = ""
    children: PhpObject | None = None

    def __init__(self) -> None:
        super().__init__()
        self.cache = Ref(PhpArray([]))

    def forget(self) -> None:
        self.pair, self.text, self.children = None, "", None

    def fetch_children(self) -> None:
        """Only the recursive kind has any."""

    @method("public function __construct(Iterator $iterator, int $flags = CachingIterator::CALL_TOSTRING)")
    def construct_with_flags(self, inner: PhpObject, flags: int) -> None:
        """The flags say what it gives as a string, and whether it keeps all elements."""
        flags = _checked(flags, 2)
        self.start("CachingIterator", inner)
        self.flags = flags

    @method("public function rewind(): void")
    def rewind(self) -> None:
        """Empty the cache, and go to the first element."""
        self.rewind_inner()
        self.cache.value = PhpArray([])
        self.advance()

    @method("public function valid(): bool")
    def valid(self) -> bool:
        """Whether there is an element here."""
        return super().valid()

    @method("public function next(): void")
    def advance(self) -> None:
        """Move on."""
        if not self.fetch():
            return
        if self.flags & _FULL_CACHE:
            key = to_key(self.key())
            unshared_referent(self.cache).put(key, self.current_value())
        self.fetch_children()
        if self.flags & (_USE_INNER | _CALL_TOSTRING):
            self.text = to_string(self.inner if self.flags & _USE_INNER else self.current_value())
        self.ask_inner("next")

    @method("public function hasNext(): bool")
    def has_next(self) -> bool:
        """Whether another element follows."""
        return self.inner_is_valid()

    @method("/** @binding */ public function __toString(): string")
    def to_string(self) -> str:
        """The element, its key or the inner iterator, as the flags say."""
        self._require(_STRING_SOURCES, "fetch string value")
        if self.flags & (_USE_KEY | _USE_CURRENT):
            return to_string(self.key() if self.flags & _USE_KEY else self.current_value())
        return self.text

    @method("public function getFlags(): int")
    def get_flags(self) -> int:
        """The flags."""
        self.check_constructed()
        return self.flags

    @method("public function setFlags(int $flags): void")
    def set_flags(self, flags: int) -> None:
        """Change the flags. Turning the full cache on empties it."""
        old, flags = self.get_flags(), _checked(flags, 1)
        for flag, name in ((_CALL_TOSTRING, "CALL_TO_STRING"), (_USE_INNER, "TOSTRING_USE_INNER")):
            if old & ~flags & flag:
                raise error("InvalidArgumentException", f"Unsetting flag {name} is not possible")
        if flags & ~old & _FULL_CACHE:
            self.cache.value = PhpArray([])
        self.flags = flags

    def _require(self, flags: int, ability: str = "use a full cache") -> None:
        if not self.get_flags() & flags:
            problem = f"{self.cls.display_name} does not {ability} (see CachingIterator::__construct)"
            raise error("BadMethodCallException", problem)

    def _cache_key(self, offset: Value) -> int | str:
        key = string_key(first_argument_as("string", offset))
        self._require(_FULL_CACHE)
        return key

    @method("public function offsetGet($key): mixed")
    def offset_get(self, offset: Value) -> Value:
        """An element of the cache."""
        if (key := self._cache_key(offset)) not in self.cache.value:
            warn(f'Undefined array key "{key}"')
        return self.cache.value.get(key)

    @method("public function offsetSet($key, mixed $value): void")
    def offset_set(self, offset: Value, value: Value) -> None:
        """Store an element in the cache."""
        key = self._cache_key(offset)
        unshared_referent(self.cache).put(key, value)

    @method("public function offsetUnset($key): void")
    def offset_unset(self, offset: Value) -> None:
        """Remove an element from the cache."""
        key = self._cache_key(offset)
        unshared_referent(self.cache).remove(key)

    @method("public function offsetExists($key): bool")
    def offset_exists(self, offset: Value) -> bool:
        """Whether the cache has an element under a key."""
        return self._cache_key(offset) in self.cache.value

    @method("public function getCache(): array")
    def get_cache(self) -> PhpArray:
        """All the elements so far."""
        self._require(_FULL_CACHE)
        return self.cache.value

    @method("public function count(): int")
    def count(self) -> int:
        """How many elements the cache has."""
        return len(self.get_cache())


@builtin_class("class RecursiveCachingIterator extends CachingIterator implements RecursiveIterator")
class RecursiveCachingIterator(CachingIterator):
    """A CachingIterator that takes each element's children before the inner iterator moves on."""

    @method("public function __construct(Iterator $iterator, int $flags = RecursiveCachingIterator::CALL_TOSTRING)")
    def construct_recursive(self, inner: PhpObject, flags: int) -> None:
        """The iterator has to be a recursive one."""
        if not inner.cls.is_a("recursiveiterator"):
            raise BadArgument(1, f"must be of type RecursiveIterator, {type_name(inner)} given", "TypeError")
        flags = _checked(flags, 2)
        self.start("RecursiveCachingIterator", inner)
        self.flags = flags

    def fetch_children(self) -> None:
        try:
            if not to_bool(self.ask_inner("haschildren")):
                return
            children = self.ask_inner("getchildren")
        except Throw:
            if not self.flags & _CATCH_GET_CHILD:
                raise
        else:
            self.children = current().require_class("RecursiveCachingIterator").instantiate(children, self.flags)

    @method("public function hasChildren(): bool")
    def has_children(self) -> bool:
        """Whether the element here can be entered."""
        return self.get_children() is not None

    @method("public function getChildren(): ?RecursiveCachingIterator")
    def get_children(self) -> PhpObject | None:
        """The children of the element here."""
        self.check_constructed()
        return self.children
