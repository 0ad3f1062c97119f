"""The functions that consume an iterator."""

from minphp.library.registry import builtin
from minphp.runtime.arrays import PhpArray, array_from
from minphp.runtime.callables import Callback
from minphp.runtime.conversions import to_bool, to_key
from minphp.runtime.functions import split_arguments
from minphp.runtime.iteration import Pairs, inner_iterator, iterate
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current


@builtin("iterator_to_array(Traversable|array $iterator, bool $preserve_keys = true): array")
def iterator_to_array(iterator: PhpObject | PhpArray, preserve_keys: bool) -> PhpArray:
    """Collect all that an iterator gives."""
    if isinstance(iterator, PhpArray):
        return iterator if preserve_keys else PhpArray(iterator.shared_slots())
    if preserve_keys:
        return array_from((to_key(key), value) for key, value in iterate(iterator))
    return PhpArray([value for _, value in iterate(iterator, with_keys=False)])


@builtin("iterator_count(Traversable|array $iterator): int")
def iterator_count(iterator: PhpObject | PhpArray) -> int:
    """Run an iterator to its end, and count the steps."""
    return len(iterator) if isinstance(iterator, PhpArray) else sum(1 for _ in _steps(iterator))


@builtin("iterator_apply(Traversable $iterator, callable $callback, ?array $args = null): int")
def iterator_apply(iterator: PhpObject, callback: Callback, arguments: PhpArray | None) -> int:
    """Call a function at each step of an iterator, for as long as it returns true, and count the calls."""
    positional, named = split_arguments(arguments or PhpArray([]))
    calls = 0
    for _ in _steps(iterator):
        calls += 1
        if not to_bool(callback.apply(positional, named)):
            break
    return calls


def _steps(traversable: PhpObject) -> Pairs:
    """Move through an iterator without calling its `current()` or `key()`."""
    while (native := traversable.iterate(by_reference=False)) is None and not traversable.cls.is_a("iterator"):
        traversable = inner_iterator(traversable)
    if native is not None:
        yield from native
        return
    traversable.call("rewind")
    while to_bool(traversable.call("valid")):
        yield None, None
        traversable.call("next")


@builtin("spl_classes(): array")
def spl_classes() -> PhpArray:
    """The names of SPL's classes and interfaces."""
    library = current().library
    names = sorted(library.class_names(), key=str.lower)
    return PhpArray({name: name for name in names if library.extension_of(name) == "SPL"})
