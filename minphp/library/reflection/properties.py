"""ReflectionProperty."""

from typing import Self

from minphp.library.reflection.attributes import HasAttributes
from minphp.library.reflection.base import (
    SET_ACCESSIBLE,
    Documented,
    OfClass,
    class_of,
    failure,
    reflect_function,
)
from minphp.library.reflection.members import DynamicProperty, find_property
from minphp.library.reflection.modifiers import PRIVATE_SET, PROTECTED_SET
from minphp.library.reflection.types import reflect_type
from minphp.library.registry import BadArgument, builtin_class, method
from minphp.runtime.arrays import PhpArray
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import deprecated, error
from minphp.runtime.members import Property
from minphp.runtime.objects import PhpObject, value_name
from minphp.runtime.properties import (
    Access,
    read_property,
    read_static,
    static_property,
    write_property,
    write_static,
)
from minphp.runtime.types import Type
from minphp.runtime.values import UNINITIALIZED, UNSET, Ref, Value, assign_slot, deref, is_vacant

_MEMBERS = """
    public const int IS_STATIC = 16;
    public const int IS_READONLY = 128;
    public const int IS_PUBLIC = 1;
    public const int IS_PROTECTED = 2;
    public const int IS_PRIVATE = 4;
    public const int IS_ABSTRACT = 64;
    public const int IS_PROTECTED_SET = 2048;
    public const int IS_PRIVATE_SET = 4096;
    public const int IS_VIRTUAL = 512;
    public const int IS_FINAL = 32;
    public string $name;
    public string $class;
"""


@builtin_class("class ReflectionProperty implements Reflector", _MEMBERS)
class ReflectionProperty(OfClass[Property], Documented[Property], HasAttributes):
    """Tells about a property, and reads and writes it whatever its visibility."""

    scope: PhpClass  # the class in which it was looked up

    def aim(self, subject: Property, scope: PhpClass | None = None) -> Self:
        self.scope = scope or subject.owner
        return OfClass.aim(self, subject)

    def attributed(self) -> tuple[Property, PhpClass]:
        return self.subject, self.subject.owner

    @method("public function __construct(object|string $class, string $property)")
    def construct(self, target: PhpObject | str, name: str) -> None:
        """Reflect a property by its name, in a class or an object."""
        cls = class_of(target)
        found = find_property(cls, name, None if isinstance(target, str) else target)
        if found is None:
            raise failure(f"Property {cls.name}::${name} does not exist")
        self.aim(found, cls)

    @method("public function __toString(): string")
    def to_string(self) -> str:
        """A line with its declaration."""
        from minphp.library.reflection.descriptions import describe_property

        return describe_property(self.subject)

    @method("/** @binding */ public function getMangledName(): string")
    def get_mangled_name(self) -> str:
        """Its key in an `(array)` cast."""
        return self.subject.mangled_name

    # Its value

    @method("public function getValue(?object $object = null): mixed")
    def get_value(self, instance: PhpObject | None) -> Value:
        """Read it. A static property needs no object."""
        declared = self.subject
        if declared.is_static:
            return read_static(self._static())
        instance = self._holder(instance)
        if instance.cls is self.scope and not declared.hooks:
            if type(stored := instance.props.get(declared.key, UNSET)) is not Ref:
                return stored
        return read_property(instance, declared.name, self.scope)

    @method("public function setValue(mixed $objectOrValue, mixed $value = UNKNOWN): void")
    def set_value(self, target: Value, value: Value = UNSET) -> None:
        """Write it. For a static property, the object is null."""
        if self.subject.is_static:
            self._set_static(target, value)
        elif value is UNSET:
            raise error("ArgumentCountError", "ReflectionProperty::setValue() expects exactly 2 arguments, 1 given")
        elif isinstance(target, PhpObject):
            write_property(target, self.subject.name, value, self.scope)
        else:
            raise BadArgument(1, f"must be of type object, {value_name(target)} given", "TypeError")

    def _set_static(self, target: Value, value: Value) -> None:
        call = "Calling ReflectionProperty::setValue()"
        if value is UNSET:
            deprecated(f"{call} with a single argument is deprecated")
        elif target is not None and not isinstance(target, PhpObject):
            deprecated(f"{call} with a 1st argument which is not null or an object is deprecated")
        write_static(self._static(), target if value is UNSET else value)

    @method("/** @binding */ public function getRawValue(object $object): mixed")
    def get_raw_value(self, instance: PhpObject) -> Value:
        """Read what is stored, without the `get` hook."""
        access = self._raw_access(instance, "getRawValue")
        self._holder(instance)
        if access.declared is None or "get" not in access.declared.hooks:
            return self.get_value(instance)
        if access.declared.is_virtual:
            raise error("Error", f"Must not read from virtual property {access.title}")
        if is_vacant(access.stored):
            access.report_missing()
        return deref(access.stored)

    @method("/** @binding */ public function setRawValue(object $object, mixed $value): void")
    def set_raw_value(self, instance: PhpObject, value: Value) -> None:
        """Store a value, without the `set` hook."""
        access = self._raw_access(instance, "setRawValue")
        if access.declared is None or "set" not in access.declared.hooks:
            self.set_value(instance, value)
        elif access.declared.is_virtual:
            raise error("Error", f"Must not write to virtual property {access.title}")
        else:
            assign_slot(instance.props, access.key, access.declared.coerce(value))

    @method("public function isInitialized(?object $object = null): bool")
    def is_initialized(self, instance: PhpObject | None) -> bool:
        """Whether it has a value yet."""
        if self.subject.is_static:
            declared = self._static()
            return declared.owner.props[declared.key] is not UNINITIALIZED
        access = Access(self._holder(instance), self.subject.name, self.scope)
        return bool(access.declared and access.declared.is_virtual) or not is_vacant(access.stored)

    @method(SET_ACCESSIBLE)
    def set_accessible(self, is_accessible: bool) -> None:
        """Every property is accessible already."""

    def _static(self) -> Property:
        return static_property(self.scope, self.subject.name, self.scope)

    def _holder(self, instance: PhpObject | None) -> PhpObject:
        if instance is None:
            raise BadArgument(1, "must be provided for instance properties", "TypeError")
        if self.subject.owner.key not in instance.cls.lineage:
            raise failure("Given object is not an instance of the class this property was declared in")
        return instance

    def _raw_access(self, instance: PhpObject, method_name: str) -> Access:
        if self.subject.is_static:
            raise failure(f"May not use {method_name} on static properties")
        return Access(instance, self.subject.name, self.scope)

    # Its declaration

    @method("/** @binding */ public function isPrivateSet(): bool")
    def is_private_set(self) -> bool:
        """Whether it is `private(set)`."""
        return bool(self.get_modifiers() & PRIVATE_SET)

    @method("/** @binding */ public function isProtectedSet(): bool")
    def is_protected_set(self) -> bool:
        """Whether it is `protected(set)`."""
        return bool(self.get_modifiers() & PROTECTED_SET)

    @method("public function isStatic(): bool")
    def is_static(self) -> bool:
        """Whether it is static."""
        return self.subject.is_static

    @method("/** @binding */ public function isReadOnly(): bool")
    def is_readonly(self) -> bool:
        """Whether it is readonly."""
        return self.subject.is_readonly

    @method("public function isDefault(): bool")
    def is_default(self) -> bool:
        """Whether a class declares it."""
        return not self.is_dynamic()

    @method("/** @binding */ public function isDynamic(): bool")
    def is_dynamic(self) -> bool:
        """Whether it was added to an object without being declared."""
        return isinstance(self.subject, DynamicProperty)

    @method("/** @binding */ public function isAbstract(): bool")
    def is_abstract(self) -> bool:
        """Whether it has a hook that is still to be implemented."""
        return self.subject.is_abstract

    @method("/** @binding */ public function isVirtual(): bool")
    def is_virtual(self) -> bool:
        """Whether it has only hooks, and stores nothing."""
        return self.subject.is_virtual

    @method("/** @binding */ public function isPromoted(): bool")
    def is_promoted(self) -> bool:
        """Whether a constructor's parameter declares it."""
        return self.subject.is_promoted

    @method("public function getType(): ?ReflectionType")
    def get_type(self) -> PhpObject | None:
        """The type that it declares, or null."""
        return reflect_type(self.subject.type)

    @method("/** @binding */ public function getSettableType(): ?ReflectionType")
    def get_settable_type(self) -> PhpObject | None:
        """The type that may be assigned to it, which a `set` hook can widen."""
        if setter := self.subject.hooks.get("set"):
            return reflect_type(setter.parameters[0].type)
        return reflect_type(Type(["never"], (), None)) if self.subject.is_virtual else self.get_type()

    @method("public function hasType(): bool")
    def has_type(self) -> bool:
        """Whether it declares a type."""
        return self.subject.type is not None

    @method("/** @binding */ public function hasDefaultValue(): bool")
    def has_default_value(self) -> bool:
        """Whether it starts with a value. With no type, that is at least null."""
        declared = self.subject
        return declared.default is not None or not (declared.type or declared.is_virtual or self.is_dynamic())

    @method("public function getDefaultValue(): mixed")
    def get_default_value(self) -> Value:
        """The value that it starts with."""
        if not self.has_default_value():
            advice = "use ReflectionProperty::hasDefaultValue() to check if the default value exists"
            subject = "ReflectionProperty::getDefaultValue() for a property without a default value"
            deprecated(f"{subject} is deprecated, {advice}")
        return deref(PhpClass.initial_value(self.subject))

    # Its hooks

    @method("/** @binding */ public function hasHooks(): bool")
    def has_hooks(self) -> bool:
        """Whether it has any hook."""
        return bool(self.subject.hooks)

    @method("/** @binding */ public function getHooks(): array")
    def get_hooks(self) -> PhpArray:
        """Its hooks, under the keys "get" and "set"."""
        return PhpArray({kind: reflect_function(self.subject.hooks[kind]) for kind in sorted(self.subject.hooks)})

    @method("/** @binding */ public function hasHook(PropertyHookType $type): bool")
    def has_hook(self, kind: PhpObject) -> bool:
        """Whether it has a hook of one kind."""
        return kind.props["value"] in self.subject.hooks

    @method("/** @binding */ public function getHook(PropertyHookType $type): ?ReflectionMethod")
    def get_hook(self, kind: PhpObject) -> PhpObject | None:
        """Its hook of one kind, or null."""
        hook = self.subject.hooks.get(kind.props["value"])
        return reflect_function(hook) if hook else None
