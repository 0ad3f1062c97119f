"""Finding members as Reflection sees them, which is not always as running code does."""

from minphp.runtime.callables import Closure
from minphp.runtime.classes import PhpClass
from minphp.runtime.functions import Function, Parameter
from minphp.runtime.members import ConstantExpression, Property
from minphp.runtime.objects import PhpObject
from minphp.runtime.text import lower


class DynamicProperty(Property):
    """One that an object has though its class does not declare it."""


def _is_listed(member: Property | Function, cls: PhpClass) -> bool:
    return member.owner is cls or member.visibility != "private"


def properties_of(cls: PhpClass) -> list[Property]:
    return [declared for declared in cls.properties.values() if _is_listed(declared, cls)]


def dynamic_properties(instance: PhpObject | None) -> list[Property]:
    if instance is None:
        return []
    cls = instance.cls
    return [DynamicProperty(key, cls) for key in instance.props if key not in cls.slots and key[:1] != "\0"]


def find_property(cls: PhpClass, name: str, instance: PhpObject | None = None) -> Property | None:
    if declared := cls.properties.get(name):
        return declared if _is_listed(declared, cls) else None
    return DynamicProperty(name, cls) if instance is not None and name in instance.props else None


def methods_of(cls: PhpClass, instance: PhpObject | None) -> list[Function]:
    methods = [method for method in cls.methods.values() if _is_listed(method, cls)]
    return [*methods, _invoker(cls, instance)] if cls.key == "closure" else methods


def find_method(cls: PhpClass, name: str, instance: PhpObject | None) -> Function | None:
    key = lower(name)
    return _invoker(cls, instance) if (cls.key, key) == ("closure", "__invoke") else cls.methods.get(key)


def _invoker(cls: PhpClass, instance: PhpObject | None) -> Function:
    """`Closure::__invoke` has the signature of the closure at hand, and with none it has no parameters."""
    if not isinstance(instance, Closure):
        instance = cls.allocate().fill(Function("", [], lambda _: lambda frame: None), None, None, [])
    assert isinstance(instance, Closure)
    return instance.invoker()


def prototype_of(method: Function, cls: PhpClass) -> Function | None:
    """It depends on the class: one may implement an interface with a method that it inherits."""
    key = lower(method.name)
    if cls.kind == "interface":
        return None
    for interface in reversed(_own_interfaces(cls)):
        if interface.methods.get(key, method) is not method:
            return interface.methods[key]
    if cls.parent is None or key not in cls.parent.methods:
        return None
    inherited = cls.parent.methods[key]
    if inherited is method:
        return prototype_of(method, cls.parent)
    return method.prototype and (prototype_of(inherited, cls.parent) or inherited)


def _own_interfaces(cls: PhpClass) -> list[PhpClass]:
    """Those that it has through neither its parent nor another interface."""
    sources = [cls.parent, *cls.interfaces] if cls.parent else cls.interfaces
    return [each for each in cls.interfaces if not any(each in source.interfaces for source in sources)]


def known_default(parameter: Parameter, function: Function) -> ConstantExpression | None:
    """A built-in may have an optional parameter whose default cannot be written in PHP."""
    if function.is_internal and (parameter.is_default_unknown or is_invoker(function)):
        return None
    return parameter.default


def is_invoker(function: Function) -> bool:
    return function.name == "__invoke" and function.owner is not None and function.owner.key == "closure"
