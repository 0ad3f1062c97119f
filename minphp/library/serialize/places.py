"""Where the values that are being unserialized go. A later `R:` turns an earlier place into a reference."""

from minphp.library.registry import complain
from minphp.library.serialize.incomplete import IncompleteObject
from minphp.library.serialize.scanner import Malformed
from minphp.runtime.arrays import Key, PhpArray, string_key
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import deprecated, error, notice
from minphp.runtime.members import Property
from minphp.runtime.objects import PhpObject
from minphp.runtime.properties import bind_declared
from minphp.runtime.text import lower
from minphp.runtime.types import TypedHolders
from minphp.runtime.values import UNINITIALIZED, Holder, Ref, Value, deref, make_reference


class Place:
    """An element of an array."""

    __slots__ = ("key", "owner")

    def __init__(self, owner: Value, key: Key) -> None:
        self.owner = owner
        self.key = key

    @property
    def holder(self) -> Holder:
        return self.owner.data

    @property
    def value(self) -> Value:
        return deref(self.holder[self.key])

    def store(self, element: Value) -> None:
        self.holder[self.key] = element

    def reference(self) -> Ref:
        return make_reference(self.holder, self.key)

    def settle(self, is_complete: bool) -> None:
        """Called when its value has been read, or has failed to be."""


class PropertyPlace(Place):
    __slots__ = ("typed",)

    def __init__(self, instance: PhpObject, key: str) -> None:
        super().__init__(instance, key)
        self.typed: Property | None = None  # once its value is known to suit a type

    @property
    def holder(self) -> Holder:
        return self.owner.props

    @property
    def value(self) -> Value:
        return deref(self.holder.get(self.key))

    def reference(self) -> Ref:
        if self.key not in self.holder or self.holder[self.key] is UNINITIALIZED:
            raise Malformed
        reference = super().reference()
        if self.typed:
            TypedHolders.register(reference, self.owner, self.typed)
        return reference

    def settle(self, is_complete: bool) -> None:
        declared = self.owner.cls.slots.get(self.key)
        if declared is None or declared.type is None:
            return
        element, self.holder[self.key] = self.holder[self.key], UNINITIALIZED
        if is_complete:
            value = declared.coerce(deref(element), strict=True)
            if type(element) is Ref:
                bind_declared(self.owner, declared, element)
            else:
                self.store(value)
            self.typed = declared


def place_in(owner: PhpArray | PhpObject, key: Key) -> Place:
    """Make room for an element or a property."""
    if isinstance(owner, PhpArray):
        key = string_key(key) if isinstance(key, str) else key
    elif isinstance(owner, IncompleteObject):
        owner, key = owner.members, str(key)
    else:
        return _property_place(owner, str(key))
    owner.put(key, None)
    return Place(owner, key)


def _property_place(instance: PhpObject, name: str) -> Place:
    cls = instance.cls
    declared = cls.slots.get(name) or _declaration(cls, name)
    if declared and declared.is_virtual:
        complain(f"Cannot unserialize value for virtual property {cls.name}::${declared.name}")
        raise Malformed
    key = declared.key if declared else name
    if declared is None and key not in instance.props:
        title = cls.name + "::$" + (name.rpartition("\0")[2] if name.startswith("\0") else name.partition("\0")[0])
        if instance.has_fixed_properties or cls.is_readonly:
            raise error("Error", f"Cannot create dynamic property {title}")
        if not cls.allows_dynamic_properties:
            deprecated(f"Creation of dynamic property {title} is deprecated")
    instance.props[key] = None
    return PropertyPlace(instance, key)


def _declaration(cls: PhpClass, mangled: str) -> Property | None:
    """The property that a name means, though its visibility may have changed since it was written."""
    owner, name = "*", mangled
    if cls.properties and mangled.startswith("\0"):
        owner, _, name = mangled[1:].partition("\0")
        if not (owner and name):
            notice(f"{'Illegal' if len(mangled) < 3 or not owner else 'Corrupt'} member variable name")
            raise Malformed
    declared = cls.properties.get(name) if lower(owner) in ("*", cls.key) else None
    return None if declared is None or declared.is_static else declared
