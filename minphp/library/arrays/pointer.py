"""The internal pointer that every array has."""

from weakref import WeakKeyDictionary

from minphp.library.arrays.access import array_key_first
from minphp.library.registry import builtin, complain, running_name
from minphp.runtime.arrays import Cursor, Key, PhpArray, array_by_name, unshared_referent
from minphp.runtime.errors import E_DEPRECATED
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.values import Ref, Value


class ObjectCursors(WeakKeyDictionary[PhpObject, Cursor]):
    """The pointers of the objects that have been treated as arrays."""


def _properties_of(instance: PhpObject) -> PhpArray:
    complain(f"Calling {running_name()}() on an object is deprecated", E_DEPRECATED)
    properties = array_by_name(instance.stored_properties())
    properties.cursor = current().state(ObjectCursors).setdefault(instance, Cursor(properties.keys()))
    return properties


def _readable(subject: PhpArray | PhpObject) -> PhpArray:
    return subject if isinstance(subject, PhpArray) else _properties_of(subject)


def _movable(variable: Ref) -> tuple[PhpArray, Cursor]:
    array = unshared_referent(variable) if type(variable.value) is PhpArray else _properties_of(variable.value)
    array.cursor = array.cursor or Cursor(array.keys())
    return array, array.cursor


@builtin("key(object|array $array): string|int|null")
def key(subject: PhpArray | PhpObject) -> Key | None:
    """The key at the internal pointer, or null if that is off the end."""
    array = _readable(subject)
    return array.cursor.key(array) if array.cursor else array_key_first(array)


@builtin("current(object|array $array): mixed")
@builtin("pos(object|array $array): mixed")
def current_value(subject: PhpArray | PhpObject) -> Value:
    """The value at the internal pointer, or false if that is off the end."""
    array = _readable(subject)
    return False if (here := key(array)) is None else array.get(here)


@builtin("next(object|array &$array): mixed")
def next_value(variable: Ref) -> Value:
    """Move the internal pointer forward, and give the value there."""
    array, cursor = _movable(variable)
    cursor.forward(array)
    return current_value(array)


@builtin("prev(object|array &$array): mixed")
def previous_value(variable: Ref) -> Value:
    """Move the internal pointer back, and give the value there."""
    array, cursor = _movable(variable)
    cursor.back(array)
    return current_value(array)


@builtin("reset(object|array &$array): mixed")
def reset(variable: Ref) -> Value:
    """Move the internal pointer to the first element, and give its value."""
    if isinstance(variable.value, PhpObject):
        return _jump(variable, to_end=False)
    if variable.value.cursor:
        unshared_referent(variable).cursor = None
    return current_value(variable.value)


@builtin("end(object|array &$array): mixed")
def end(variable: Ref) -> Value:
    """Move the internal pointer to the last element, and give its value."""
    return _jump(variable, to_end=True)


def _jump(variable: Ref, to_end: bool) -> Value:
    subject = variable.value if isinstance(variable.value, PhpObject) else None
    array = _properties_of(subject) if subject else unshared_referent(variable)
    array.cursor = Cursor.at_end(array) if to_end else Cursor(array.keys())
    if subject:
        current().state(ObjectCursors)[subject] = array.cursor
    return current_value(array)
