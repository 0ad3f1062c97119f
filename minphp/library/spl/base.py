"""What SPL's classes have in common."""

from minphp.evaluator.parameters import check_argument
from minphp.library.registry import BadArgument
from minphp.runtime.arrays import PhpArray, array_by_name
from minphp.runtime.classes import PhpClass
from minphp.runtime.frames import FUNCTION
from minphp.runtime.functions import Parameter
from minphp.runtime.members import unmangle
from minphp.runtime.objects import PhpObject
from minphp.runtime.properties import Access
from minphp.runtime.running import current
from minphp.runtime.types import Type
from minphp.runtime.values import Value, deref

_ITERATOR_METHODS = ("rewind", "valid", "current", "key", "next")


class SplObject(PhpObject):
    """PHP's operators skip the methods of these, unless a subclass has replaced them.

    State that holds PHP values goes in `__slots__`: Python clears those before it gives the object's number back.
    """

    def overrides(self, method: str) -> bool:
        return not self.cls.methods[method].is_native

    def overrides_iteration(self) -> bool:
        return not self.cls.is_internal and any(map(self.overrides, _ITERATOR_METHODS))

    def members(self) -> PhpArray:
        """The real properties, as they are serialized."""
        return array_by_name(self.stored_properties())

    def load_members(self, members: PhpArray) -> None:
        for key, element in members.entries():
            name, owner = unmangle(str(key))
            scope = current().find_class(owner) if owner not in ("", "*") else self.cls
            access = Access(self, name, scope, quiet=True)
            if access.declared is None and access.key not in self.props:
                access.create_dynamic()
            if access.declared and access.declared.type:
                element = access.declared.coerce(deref(element), strict=True)
            self.props[access.key] = element

    def members_with(self, state: dict[str, Value]) -> PhpArray:
        """What a dump shows: the real properties, then the state."""
        return array_by_name([*self.stored_properties(), *state.items()])


def private(owner: str, **state: Value) -> dict[str, Value]:
    """State under the keys that it would have as a class's private properties."""
    return {f"\0{owner}\0{name}": value for name, value in state.items()}


def first_argument_as(kind: str, argument: Value) -> Value:
    """Check an argument whose parameter shows no type, because ArrayAccess's would not allow one."""
    frame = current().frame
    parameter = Parameter(frame[FUNCTION].parameters[0].name, 0)
    parameter.type = Type({kind}, (), None)
    return check_argument(frame, parameter, 0, argument)


def derived_class(name: str, ancestor: str, position: int, or_null: bool = False) -> PhpClass:
    """The class that an argument names, which has to be of a certain family."""
    cls = current().find_class(name)
    if cls is None or not cls.is_a(ancestor.lower()):
        expected = f"a class name derived from {ancestor}{' or null' * or_null}"
        raise BadArgument(position, f"must be {expected}, {name} given", "TypeError")
    return cls
