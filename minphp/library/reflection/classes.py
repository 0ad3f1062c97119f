"""ReflectionClass and ReflectionObject."""

from minphp.library.reflection import members
from minphp.library.reflection.attributes import HasAttributes
from minphp.library.reflection.base import (
    Definition,
    class_of,
    failure,
    reflect,
    reflect_class,
)
from minphp.library.reflection.modifiers import ABSTRACT, FINAL, PUBLIC, READONLY_CLASS, is_abstract_class, passes
from minphp.library.registry import builtin_class, method
from minphp.runtime.arrays import PhpArray
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import deprecated, error
from minphp.runtime.functions import split_arguments
from minphp.runtime.members import ClassConstant, Property
from minphp.runtime.objects import PhpObject
from minphp.runtime.properties import read_static, static_property, write_static
from minphp.runtime.running import current
from minphp.runtime.values import UNINITIALIZED, UNSET, Value

_MEMBERS = """
    public const int IS_IMPLICIT_ABSTRACT = 16;
    public const int IS_EXPLICIT_ABSTRACT = 64;
    public const int IS_FINAL = 32;
    public const int IS_READONLY = 65536;
    public string $name;
"""


@builtin_class("class ReflectionClass implements Reflector", _MEMBERS)
class ReflectionClass(Definition[PhpClass], HasAttributes):
    """Tells about a class, an interface, a trait or an enum."""

    instance: PhpObject | None = None  # of a ReflectionObject

    def attributed(self) -> tuple[PhpClass, PhpClass]:
        return self.subject, self.subject

    @method("public function __construct(object|string $objectOrClass)")
    def construct(self, target: PhpObject | str) -> None:
        """Reflect a class by its name, or the class of an object."""
        self.aim(class_of(target, code=-1))

    @method("public function __toString(): string")
    def to_string(self) -> str:
        """An outline of the class and all its members."""
        from minphp.library.reflection.descriptions import describe_class

        return describe_class(self.subject, self.instance)

    # What kind of class it is

    @method("public function isAnonymous(): bool")
    def is_anonymous(self) -> bool:
        """Whether it came from `new class`."""
        return self.subject.is_anonymous

    @method("public function isInstantiable(): bool")
    def is_instantiable(self) -> bool:
        """Whether any code may use it with `new`."""
        return self._is_concrete_with_public("__construct")

    @method("public function isCloneable(): bool")
    def can_be_cloned(self) -> bool:
        """Whether any code may clone its objects."""
        cls = self.subject
        return self._is_concrete_with_public("__clone") and cls.native.is_cloneable and not cls.is_opaque

    def _is_concrete_with_public(self, key: str) -> bool:
        cls = self.subject
        is_public = key not in cls.methods or cls.methods[key].visibility == "public"
        return cls.kind == "class" and not cls.is_abstract and is_public

    @method("public function isInterface(): bool")
    def is_interface(self) -> bool:
        """Whether it is an interface."""
        return self.subject.kind == "interface"

    @method("public function isTrait(): bool")
    def is_trait(self) -> bool:
        """Whether it is a trait."""
        return self.subject.kind == "trait"

    @method("/** @binding */ public function isEnum(): bool")
    def is_enum(self) -> bool:
        """Whether it is an enum."""
        return self.subject.kind == "enum"

    @method("public function isAbstract(): bool")
    def is_abstract(self) -> bool:
        """Whether it is declared abstract, or has an abstract member."""
        return is_abstract_class(self.subject)

    @method("public function isFinal(): bool")
    def is_final(self) -> bool:
        """Whether no class may extend it."""
        return self.subject.is_final

    @method("/** @binding */ public function isReadOnly(): bool")
    def is_readonly(self) -> bool:
        """Whether it is declared readonly."""
        return self.subject.is_readonly

    @method("public function getModifiers(): int")
    def get_modifiers(self) -> int:
        """Its modifiers, as a sum of the `IS_` constants."""
        cls = self.subject
        return ABSTRACT * cls.is_abstract | FINAL * cls.is_final | READONLY_CLASS * cls.is_readonly

    @method("public function isIterable(): bool")
    @method("public function isIterateable(): bool")
    def is_iterable(self) -> bool:
        """Whether it can have objects, and they are Traversable."""
        cls = self.subject
        return cls.kind in ("class", "enum") and not cls.is_abstract and cls.is_a("traversable")

    # Its relatives

    @method("public function getParentClass(): ReflectionClass|false")
    def get_parent_class(self) -> PhpObject | bool:
        """The class that it extends, or false."""
        return reflect_class(self.subject.parent) if self.subject.parent else False

    @method("public function getInterfaces(): array")
    def get_interfaces(self) -> PhpArray:
        """All the interfaces that it implements, by name."""
        return PhpArray({interface.name: reflect_class(interface) for interface in self.subject.interfaces})

    @method("public function getInterfaceNames(): array")
    def get_interface_names(self) -> PhpArray:
        """The names of all the interfaces that it implements."""
        return PhpArray([interface.name for interface in self.subject.interfaces])

    @method("public function getTraits(): array")
    def get_traits(self) -> PhpArray:
        """The traits that it uses itself, by name."""
        return PhpArray({trait.name: reflect_class(trait) for trait in self.subject.traits})

    @method("public function getTraitNames(): array")
    def get_trait_names(self) -> PhpArray:
        """The names of the traits that it uses itself."""
        return PhpArray([trait.name for trait in self.subject.traits])

    @method("public function getTraitAliases(): array")
    def get_trait_aliases(self) -> PhpArray:
        """Each name that an `as` rule gives, with the trait method behind it."""
        return PhpArray(dict(self.subject.trait_aliases))

    @method("public function isInstance(object $object): bool")
    def is_instance(self, instance: PhpObject) -> bool:
        """Whether an object is an instance of it."""
        return instance.cls.is_a(self.subject.key)

    @method("public function isSubclassOf(ReflectionClass|string $class): bool")
    def is_subclass_of(self, other: "ReflectionClass | str") -> bool:
        """Whether it extends or implements another class."""
        ancestor = class_of(other) if isinstance(other, str) else other.subject
        return ancestor is not self.subject and self.subject.is_a(ancestor.key)

    @method("public function implementsInterface(ReflectionClass|string $interface): bool")
    def implements_interface(self, other: "ReflectionClass | str") -> bool:
        """Whether it is, or implements, an interface."""
        interface = current().find_class(other) if isinstance(other, str) else other.subject
        if interface is None:
            raise failure(f'Interface "{other}" does not exist')
        if interface.kind != "interface":
            raise failure(f"{interface.display_name} is not an interface")
        return self.subject.is_a(interface.key)

    # Making objects

    @method("public function newInstance(mixed ...$args): object")
    def new_instance(self, *arguments: Value, named: dict[str, Value]) -> PhpObject:
        """Make an object, as `new` does."""
        cls = self.subject
        cls.check_instantiable()
        constructor = cls.constructor_for(cls)
        if constructor and constructor.visibility != "public":
            raise failure(f"Access to non-public constructor of class {cls.display_name}")
        if constructor is None and (arguments or named):
            consequence = "so you cannot pass any constructor arguments"
            raise failure(f"Class {cls.display_name} does not have a constructor, {consequence}")
        return cls.instantiate(*arguments, named=named)

    @method("public function newInstanceArgs(array $args = []): ?object")
    def new_instance_args(self, arguments: PhpArray) -> PhpObject:
        """Make an object, with the constructor's arguments in an array."""
        positional, named = split_arguments(arguments)
        return self.new_instance(*positional, named=named)

    @method("public function newInstanceWithoutConstructor(): object")
    def new_instance_without_constructor(self) -> PhpObject:
        """Make an object that has only its default values."""
        cls = self.subject
        if cls.is_internal and cls.is_final and cls.kind == "class" and cls.native is not PhpObject:
            consequence = "that cannot be instantiated without invoking its constructor"
            raise failure(f"Class {cls.name} is an internal class marked as final {consequence}")
        cls.check_instantiable()
        return cls.allocate()

    # Methods

    @method("public function getConstructor(): ?ReflectionMethod")
    def get_constructor(self) -> PhpObject | None:
        """Its constructor, which may be inherited, or null."""
        return self.get_method("__construct") if self.has_method("__construct") else None

    @method("public function hasMethod(string $name): bool")
    def has_method(self, name: str) -> bool:
        """Whether it has a method, in any letter case."""
        return members.find_method(self.subject, name, self.instance) is not None

    @method("public function getMethod(string $name): ReflectionMethod")
    def get_method(self, name: str) -> PhpObject:
        """One of its methods."""
        if found := members.find_method(self.subject, name, self.instance):
            return reflect("ReflectionMethod", found, self.subject)
        raise failure(f"Method {self.subject.name}::{name}() does not exist")

    @method("public function getMethods(?int $filter = null): array")
    def get_methods(self, wanted: int | None) -> PhpArray:
        """Its methods, or only those with any of the given modifiers."""
        methods = members.methods_of(self.subject, self.instance)
        return PhpArray([reflect("ReflectionMethod", each, self.subject) for each in methods if passes(each, wanted)])

    # Properties

    @method("public function hasProperty(string $name): bool")
    def has_property(self, name: str) -> bool:
        """Whether it has a property."""
        return members.find_property(self.subject, name, self.instance) is not None

    @method("public function getProperty(string $name): ReflectionProperty")
    def get_property(self, name: str) -> PhpObject:
        """One of its properties. `Ancestor::name` reaches a private one of an ancestor."""
        cls = self.subject
        found = members.find_property(cls, name, self.instance)
        if found is None and "::" in name:
            qualifier, _, name = name.partition("::")
            cls = class_of(qualifier, code=-1)
            if not self.subject.is_a(cls.key):
                problem = f"does not specify a base class of {self.subject.display_name}"
                raise failure(f"Fully qualified property name {cls.display_name}::${name} {problem}", -1)
            found = members.find_property(cls, name)
        if found is None:
            raise failure(f"Property {cls.name}::${name} does not exist")
        return reflect("ReflectionProperty", found, cls)

    @method("public function getProperties(?int $filter = null): array")
    def get_properties(self, wanted: int | None) -> PhpArray:
        """Its properties, or only those with any of the given modifiers."""
        cls, reflector = self.subject, current().require_class("ReflectionProperty")
        found = [declared for declared in members.properties_of(cls) if passes(declared, wanted)]
        if wanted is None or wanted & PUBLIC:
            found += members.dynamic_properties(self.instance)
        return PhpArray([reflector.allocate().aim(declared, cls) for declared in found])

    @method("public function getDefaultProperties(): array")
    def get_default_properties(self) -> PhpArray:
        """The values that its properties start with, by name."""
        self.subject.initialize()
        statics_first = sorted(members.properties_of(self.subject), key=lambda declared: not declared.is_static)
        values = {each.name: PhpClass.initial_value(each) for each in statics_first if not each.is_virtual}
        return PhpArray({name: value for name, value in values.items() if value is not UNINITIALIZED})

    @method("public function getStaticProperties(): array")
    def get_static_properties(self) -> PhpArray:
        """The values that its static properties have now, by name."""
        self.subject.initialize()
        statics = (declared for declared in members.properties_of(self.subject) if declared.is_static)
        return PhpArray({declared.name: read_static(declared) for declared in statics if _has_value(declared)})

    @method("public function getStaticPropertyValue(string $name, mixed $default = UNKNOWN): mixed")
    def get_static_property_value(self, name: str, default: Value = UNSET) -> Value:
        """Read a static property, whatever its visibility."""
        declared = self._static_property(name)
        if declared and _has_value(declared):
            return read_static(declared)
        if default is not UNSET:
            return default
        if declared:
            title = f"{self.subject.display_name}::${name}"
            raise error("Error", f"Typed property {title} must not be accessed before initialization")
        raise failure(f"Property {self.subject.name}::${name} does not exist")

    @method("public function setStaticPropertyValue(string $name, mixed $value): void")
    def set_static_property_value(self, name: str, value: Value) -> None:
        """Write a static property, whatever its visibility."""
        declared = self._static_property(name)
        if declared is None:
            raise failure(f"Class {self.subject.name} does not have a property named {name}")
        write_static(declared, value)

    def _static_property(self, name: str) -> Property | None:
        self.subject.initialize()
        declared = members.find_property(self.subject, name)
        return static_property(self.subject, name, self.subject) if declared and declared.is_static else None

    # Constants

    @method("public function hasConstant(string $name): bool")
    def has_constant(self, name: str) -> bool:
        """Whether it has a constant."""
        return name in self.subject.constants

    @method("public function getConstant(string $name): mixed")
    def get_constant(self, name: str) -> Value:
        """The value of a constant, whatever its visibility."""
        values = self.get_constants(None)
        if name not in values:
            advice = "use ReflectionClass::hasConstant() to check if the constant exists"
            deprecated(f"ReflectionClass::getConstant() for a non-existent constant is deprecated, {advice}")
        return values.get(name, False)

    @method("public function getConstants(?int $filter = null): array")
    def get_constants(self, wanted: int | None) -> PhpArray:
        """The values of its constants, or only of those with any of the given modifiers."""
        return PhpArray({constant.name: constant.value for constant in self._constants(wanted)})

    @method("public function getReflectionConstant(string $name): ReflectionClassConstant|false")
    def get_reflection_constant(self, name: str) -> PhpObject | bool:
        """One of its constants, or false."""
        return self.has_constant(name) and reflect("ReflectionClassConstant", self.subject.constants[name])

    @method("public function getReflectionConstants(?int $filter = null): array")
    def get_reflection_constants(self, wanted: int | None) -> PhpArray:
        """Its constants, or only those with any of the given modifiers."""
        return PhpArray([reflect("ReflectionClassConstant", constant) for constant in self._constants(wanted)])

    def _constants(self, wanted: int | None) -> list[ClassConstant]:
        return [constant for constant in self.subject.constants.values() if passes(constant, wanted)]


def _has_value(static: Property) -> bool:
    return static.owner.props[static.key] is not UNINITIALIZED


@builtin_class("class ReflectionObject extends ReflectionClass")
class ReflectionObject(ReflectionClass):
    """Tells about an object's class, and about the properties that only this object has."""

    @method("public function __construct(object $object)")
    def construct_for_object(self, instance: PhpObject) -> None:
        """Reflect an object."""
        self.aim(instance.cls).instance = instance
