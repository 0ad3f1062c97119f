"""Questions about classes and objects."""

from collections.abc import Iterable

from minphp.library.registry import BadArgument, builtin, complain
from minphp.runtime import cloning
from minphp.runtime.arrays import PhpArray, array_by_name
from minphp.runtime.classes import PhpClass
from minphp.runtime.conversions import to_bool
from minphp.runtime.errors import compile_error, deprecated, error, warn
from minphp.runtime.frames import STATIC
from minphp.runtime.objects import PhpObject, value_name
from minphp.runtime.properties import declared_property, read_property, visible_names
from minphp.runtime.running import current
from minphp.runtime.text import lower
from minphp.runtime.types import BUILTIN_TYPES
from minphp.runtime.values import Value, deref, is_shared_reference

_RESERVED_NAMES = {*BUILTIN_TYPES, "iterable", "self", "parent"}


def _class_of(subject: Value, autoload: bool = True) -> PhpClass | None:
    if isinstance(subject, PhpObject):
        return subject.cls
    if type(subject) is not str:
        raise BadArgument(1, f"must be of type object|string, {value_name(subject)} given", "TypeError")
    return current().find_class(subject, autoload)


def _existing_class_of(subject: Value) -> PhpClass:
    if isinstance(subject, PhpObject | str) and (cls := _class_of(subject)):
        return cls
    raise BadArgument(1, f"must be an object or a valid class name, {value_name(subject)} given", "TypeError")


@builtin("get_class(object $object = UNKNOWN): string")
def get_class(instance: PhpObject | None = None) -> str:
    """The name of an object's class."""
    if instance is not None:
        return instance.cls.name
    scope = current().scope
    if scope is None:
        raise error("Error", "get_class() without arguments must be called from within a class")
    deprecated("Calling get_class() without arguments is deprecated")
    return scope.name


@builtin("get_called_class(): string")
def get_called_class() -> str:
    """The name of the class that `static` means."""
    static = current().script_frame[STATIC]
    if static is None:
        raise error("Error", "get_called_class() must be called from within a class")
    return static.name


@builtin("get_parent_class(object|string $object_or_class = UNKNOWN): string|false")
def get_parent_class(subject: PhpObject | str | None = None) -> str | bool:
    """The name of the class that a class extends."""
    if subject is None:
        deprecated("Calling get_parent_class() without arguments is deprecated")
    cls = current().scope if subject is None else _existing_class_of(subject)
    return cls.parent.name if cls and cls.parent else False


@builtin("is_a(mixed $object_or_class, string $class, bool $allow_string = false): bool")
def is_a(subject: Value, name: str, allow_string: bool) -> bool:
    """Whether an object is of a class, or of one that derives from it."""
    return _derives(subject, name, allow_string, strictly=False)


@builtin("is_subclass_of(mixed $object_or_class, string $class, bool $allow_string = true): bool")
def is_subclass_of(subject: Value, name: str, allow_string: bool) -> bool:
    """Whether an object or a class derives from another class."""
    return _derives(subject, name, allow_string, strictly=True)


def _derives(subject: Value, name: str, allow_string: bool, strictly: bool) -> bool:
    cls = _class_of(subject) if isinstance(subject, PhpObject) or (allow_string and type(subject) is str) else None
    ancestor = cls and current().find_class(name, autoload=False)
    return bool(cls and ancestor and cls.is_a(ancestor.key) and not (strictly and cls is ancestor))


@builtin("get_object_vars(object $object): array")
def get_object_vars(instance: PhpObject) -> PhpArray:
    """The properties of an object that the caller may read."""
    scope = current().scope
    if not instance.cls.slots:
        return array_by_name(instance.stored_properties())
    return array_by_name((name, _property_entry(instance, name, scope)) for name in visible_names(instance, scope))


def _property_entry(instance: PhpObject, name: str, scope: PhpClass | None) -> Value:
    declared = declared_property(instance.cls, name, scope)
    if declared and declared.hooks:
        return read_property(instance, name, scope)
    key = declared.key if declared and not declared.is_static else name
    return instance.props[key] if is_shared_reference(instance.props, key) else deref(instance.props[key])


@builtin("get_mangled_object_vars(object $object): array")
def get_mangled_object_vars(instance: PhpObject) -> PhpArray:
    """All the stored properties of an object, under keys that show their visibility."""
    return array_by_name(instance.stored_properties())


@builtin("get_class_vars(string $class): array")
def get_class_vars(name: str) -> PhpArray:
    """The default values of the properties of a class that the caller may see."""
    cls, scope = current().find_class(name), current().scope
    if cls is None:
        raise BadArgument(1, f"must be a valid class name, {name} given", "TypeError")
    cls.initialize()
    visible = [each for each in cls.properties.values() if each.is_visible_from(scope) and not each.is_virtual]
    visible.sort(key=lambda declared: declared.is_static)
    return array_by_name((declared.name, deref(cls.initial_value(declared))) for declared in visible)


@builtin("get_class_methods(object|string $object_or_class): array")
def get_class_methods(subject: PhpObject | str) -> PhpArray:
    """The names of the methods of a class that the caller may call."""
    methods, scope = _existing_class_of(subject).methods.values(), current().scope
    return PhpArray([method.name for method in methods if method.is_visible_from(scope)])


@builtin("method_exists($object_or_class, string $method): bool")
def method_exists(subject: Value, name: str) -> bool:
    """Whether a class has a method, whatever its visibility."""
    cls = _class_of(subject)
    if cls is None:
        return False
    if method := cls.methods.get(lower(name)):
        return isinstance(subject, PhpObject) or method.visibility != "private" or method.owner is cls
    return cls.key == "closure" and lower(name) == "__invoke"


@builtin("property_exists($object_or_class, string $property): bool")
def property_exists(subject: Value, name: str) -> bool:
    """Whether a class declares a property, or an object has it, even if it is null or not visible."""
    cls = _class_of(subject)
    if cls is None:
        return False
    declared = cls.properties.get(name)
    if declared and (declared.visibility != "private" or declared.owner is cls):
        return True
    if not isinstance(subject, PhpObject) or name.startswith("\0"):
        return False
    declared = declared_property(cls, name, current().scope)
    if (declared.key if declared else name) in subject.props:
        return True
    return subject.absent_properties_are_elements and to_bool(subject.call("offsetexists", name))


def _kind_of(name: str, autoload: bool) -> str | None:
    cls = current().find_class(name, autoload)
    return cls.kind if cls else None


@builtin("class_exists(string $class, bool $autoload = true): bool")
def class_exists(name: str, autoload: bool) -> bool:
    """Whether there is a class or an enum of this name."""
    return _kind_of(name, autoload) in ("class", "enum")


@builtin("interface_exists(string $interface, bool $autoload = true): bool")
def interface_exists(name: str, autoload: bool) -> bool:
    """Whether there is an interface of this name."""
    return _kind_of(name, autoload) == "interface"


@builtin("trait_exists(string $trait, bool $autoload = true): bool")
def trait_exists(name: str, autoload: bool) -> bool:
    """Whether there is a trait of this name."""
    return _kind_of(name, autoload) == "trait"


@builtin("enum_exists(string $enum, bool $autoload = true): bool")
def enum_exists(name: str, autoload: bool) -> bool:
    """Whether there is an enum of this name."""
    return _kind_of(name, autoload) == "enum"


@builtin("class_alias(string $class, string $alias, bool $autoload = true): bool")
def class_alias(name: str, alias: str, autoload: bool) -> bool:
    """Give a class a second name."""
    machine, key = current(), lower(alias).removeprefix("\\")
    cls = machine.find_class(name, autoload)
    if cls is None:
        warn(f'Class "{name}" not found')
        return False
    if key.rpartition("\\")[2] in _RESERVED_NAMES:
        raise compile_error(f'Cannot use "{key}" as a class alias as it is reserved')
    if key == "_":
        deprecated('Using "_" as a class alias is deprecated since 8.4')
    known = machine.find_class(alias, autoload=False)
    if known and not (known.is_internal and machine.library.gives_way(key)):
        origin = "" if cls.is_internal else f" (previously declared in {cls.file}:{cls.line})"
        warn(f"Cannot redeclare {cls.kind} {alias}{origin}")
        return False
    machine.classes[key] = cls
    return True


@builtin("class_implements($object_or_class, bool $autoload = true): array|false")
def class_implements(subject: Value, autoload: bool) -> PhpArray | bool:
    """The interfaces that a class implements, each under its own name."""
    cls = _class_or_warning(subject, autoload)
    return cls is not None and _by_name(cls.interfaces)


@builtin("class_uses($object_or_class, bool $autoload = true): array|false")
def class_uses(subject: Value, autoload: bool) -> PhpArray | bool:
    """The traits that a class itself uses, each under its own name."""
    cls = _class_or_warning(subject, autoload)
    return cls is not None and _by_name(cls.traits)


@builtin("class_parents($object_or_class, bool $autoload = true): array|false")
def class_parents(subject: Value, autoload: bool) -> PhpArray | bool:
    """The classes that a class extends, nearest first, each under its own name."""
    cls = _class_or_warning(subject, autoload)
    if cls is None:
        return False
    parents = []
    while cls := cls.parent:
        parents.append(cls)
    return _by_name(parents)


def _class_or_warning(subject: Value, autoload: bool) -> PhpClass | None:
    cls = _class_of(subject, autoload)
    if cls is None:
        complain(f"Class {subject} does not exist{' and could not be loaded' * autoload}")
    return cls


def _by_name(classes: Iterable[PhpClass]) -> PhpArray:
    return PhpArray({cls.name: cls.name for cls in classes})


@builtin("spl_object_id(object $object): int")
def spl_object_id(instance: PhpObject) -> int:
    """An object's number, which another may get after its death."""
    return instance.id


@builtin("spl_object_hash(object $object): string")
def spl_object_hash(instance: PhpObject) -> str:
    """An object's number, as 32 hexadecimal digits."""
    return f"{instance.id:016x}{0:016x}"


@builtin("clone(object $object, array $withProperties = []): object")
def clone(instance: PhpObject, changes: PhpArray) -> PhpObject:
    """A shallow copy of an object, with some properties changed."""
    return cloning.clone(instance, current().scope, changes)
