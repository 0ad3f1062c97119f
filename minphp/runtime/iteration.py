"""Going through arrays and objects as `foreach` does."""

from collections.abc import Iterator

from minphp.runtime.arrays import Cursor, PhpArray, unshared_referent
from minphp.runtime.classes import PhpClass
from minphp.runtime.conversions import to_bool
from minphp.runtime.errors import error, warn
from minphp.runtime.objects import PhpObject, value_name
from minphp.runtime.properties import property_reference, read_property, visible_names
from minphp.runtime.values import Ref, Value, make_reference

Pairs = Iterator[tuple[Value, Value]]


def is_iterable(value: Value) -> bool:
    return type(value) is PhpArray or (isinstance(value, PhpObject) and value.cls.is_a("traversable"))


def refuse_reference(by_reference: bool) -> None:
    if by_reference:
        raise error("Error", "An iterator cannot be used with foreach by reference")


def iterate(iterable: PhpArray | PhpObject, with_keys: bool = True, by_reference: bool = False) -> Pairs:
    """The keys and values of an array or a Traversable. Without keys, `key()` is not called."""
    if isinstance(iterable, PhpArray):
        return iterable.items()
    if (native := iterable.iterate(by_reference)) is not None:
        return _numbered(native, iterable)
    if not iterable.cls.is_a("iterator"):
        return iterate(inner_iterator(iterable), with_keys, by_reference)
    refuse_reference(by_reference)
    return _numbered(_drive(iterable, with_keys), iterable)


def _numbered(pairs: Pairs, iterable: PhpObject) -> Pairs:
    """PHP goes through an object with an unseen one, which takes a number like any other."""
    serial = iterable.heap.take_serial()
    yield from pairs
    del serial


def inner_iterator(aggregate: PhpObject) -> PhpObject:
    inner = aggregate.call("getiterator")
    if not isinstance(inner, PhpObject) or not inner.cls.is_a("traversable") or inner is aggregate:
        source = f"{aggregate.cls.display_name}::getIterator()"
        raise error("Exception", f"Objects returned by {source} must be traversable or implement interface Iterator")
    return inner


def _drive(iterator: PhpObject, with_keys: bool) -> Pairs:
    iterator.call("rewind")
    while to_bool(iterator.call("valid")):
        value = iterator.call("current")
        yield iterator.call("key") if with_keys else None, value
        del value
        iterator.call("next")


def iterate_properties(instance: PhpObject, scope: PhpClass | None, by_reference: bool = False) -> Pairs:
    """The properties that a scope can see, as they are when each is reached."""
    for name in visible_names(instance, scope):
        yield name, (property_reference if by_reference else read_property)(instance, name, scope)


def iterate_references(variable: Ref) -> Pairs:
    """References to the elements of the array in a variable, which the loop may change as it goes."""
    cursor = Cursor(variable.value.keys())
    while type(variable.value) is PhpArray and (key := cursor.key(variable.value)) is not None:
        make_reference(unshared_referent(variable).data, key)
        size, position = len(variable.value), cursor.index
        marks = list(map(id, variable.value.data[position : position + 2])) if _holds_list(variable) else []
        yield key, variable.value.data[key]
        cursor.index = (
            _position_after(variable.value.data, marks, position, size)
            if marks and _holds_list(variable)
            else position + 1
        )
    if type(variable.value) is not PhpArray:
        warn(f"foreach() argument must be of type array|object, {value_name(variable.value)} given")


def _holds_list(variable: Ref) -> bool:
    return type(variable.value) is PhpArray and type(variable.value.data) is list


def _position_after(elements: list[Value], marks: list[int], position: int, size: int) -> int:
    """Where to go on in a list whose elements may have moved, as array_shift() and array_splice() move them.

    `marks` has the identity of the element that was current, and of the next if there was one.
    """
    if position < len(elements) and id(elements[position]) == marks[0]:
        return position + 1
    identities = list(map(id, elements))
    if marks[0] in identities:
        return identities.index(marks[0]) + 1
    if identities.count(marks[-1]) == 1:
        return identities.index(marks[-1])
    return max(0, position + 1 - max(0, size - len(elements)))
