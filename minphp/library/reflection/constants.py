"""ReflectionClassConstant and ReflectionConstant."""

from minphp.library.reflection.attributes import HasAttributes
from minphp.library.reflection.base import Documented, Global, OfClass, class_of, failure
from minphp.library.reflection.types import reflect_type
from minphp.library.registry import builtin_class, method
from minphp.runtime.classes import PhpClass
from minphp.runtime.members import ClassConstant, GlobalConstant
from minphp.runtime.objects import PhpObject
from minphp.runtime.properties import read_property
from minphp.runtime.running import current
from minphp.runtime.values import Value

_MEMBERS = """
    public const int IS_PUBLIC = 1;
    public const int IS_PROTECTED = 2;
    public const int IS_PRIVATE = 4;
    public const int IS_FINAL = 32;
    public string $name;
    public string $class;
"""


@builtin_class("class ReflectionClassConstant implements Reflector", _MEMBERS)
class ReflectionClassConstant(OfClass[ClassConstant], Documented[ClassConstant], HasAttributes):
    """Tells about a constant of a class."""

    def attributed(self) -> tuple[ClassConstant, PhpClass]:
        return self.subject, self.subject.owner

    @method("public function __construct(object|string $class, string $constant)")
    def construct(self, target: PhpObject | str, name: str) -> None:
        """Reflect a constant by its class and its name."""
        cls = class_of(target)
        if name not in cls.constants:
            raise failure(f"Constant {cls.name}::{name} does not exist")
        self.aim(cls.constants[name])

    @method("public function __toString(): string")
    def to_string(self) -> str:
        """A line with its type, its name and its value."""
        from minphp.library.reflection.descriptions import describe_class_constant

        self.get_name()  # it fails if the name was unset
        return describe_class_constant(self.subject)

    @method("public function getName(): string")
    def get_name(self) -> str:
        """Its name."""
        return read_property(self, "name", None)

    @method("public function getValue(): mixed")
    def get_value(self) -> Value:
        """Its value."""
        return self.subject.value

    @method("/** @binding */ public function isEnumCase(): bool")
    def is_enum_case(self) -> bool:
        """Whether it is a case of an enum."""
        return self.subject.is_case

    @method("/** @binding */ public function isDeprecated(): bool")
    def is_deprecated(self) -> bool:
        """Whether using it is deprecated."""
        return self.subject.deprecation is not None

    @method("/** @binding */ public function hasType(): bool")
    def has_type(self) -> bool:
        """Whether it declares a type."""
        return self.subject.type is not None

    @method("/** @binding */ public function getType(): ?ReflectionType")
    def get_type(self) -> PhpObject | None:
        """The type that it declares, or null."""
        return reflect_type(self.subject.type)


@builtin_class("/** @binding */ class ReflectionConstant implements Reflector", "public string $name;")
class ReflectionConstant(Global[GlobalConstant], HasAttributes):
    """Tells about a constant that is in no class."""

    def attributed(self) -> tuple[GlobalConstant, None]:
        return self.subject, None

    @method("public function __construct(string $name)")
    def construct(self, name: str) -> None:
        """Reflect a constant by its full name."""
        constant = current().find_constant(name)
        if constant is None:
            raise failure(f'Constant "{name}" does not exist')
        self.aim(constant).props["name"] = name

    @method("public function __toString(): string")
    def to_string(self) -> str:
        """A line with its type, its name and its value."""
        from minphp.library.reflection.descriptions import describe_constant

        return describe_constant(self.subject)

    @method("public function getValue(): mixed")
    def get_value(self) -> Value:
        """Its value."""
        return self.subject.value

    @method("public function isDeprecated(): bool")
    def is_deprecated(self) -> bool:
        """Whether using it is deprecated."""
        return self.subject.deprecation is not None
