"""ReflectionEnum, and the reflectors of its cases."""

from minphp.library.reflection.base import failure, reflect, reflect_class
from minphp.library.reflection.classes import ReflectionClass
from minphp.library.reflection.constants import ReflectionClassConstant
from minphp.library.reflection.types import reflect_type
from minphp.library.registry import builtin_class, method
from minphp.runtime.arrays import PhpArray
from minphp.runtime.members import ClassConstant
from minphp.runtime.objects import PhpObject
from minphp.runtime.types import Type


def _reflect_case(case: ClassConstant) -> PhpObject:
    return reflect("ReflectionEnumBackedCase" if case.owner.backing_type else "ReflectionEnumUnitCase", case)


@builtin_class("/** @binding */ class ReflectionEnum extends ReflectionClass")
class ReflectionEnum(ReflectionClass):
    """Tells about an enum and its cases."""

    @method("public function __construct(object|string $objectOrClass)")
    def construct_for_enum(self, target: PhpObject | str) -> None:
        """Reflect an enum by its name, or by one of its cases."""
        self.construct(target)
        if not self.is_enum():
            raise failure(f'Class "{self.subject.display_name}" is not an enum', -1)

    @method("public function hasCase(string $name): bool")
    def has_case(self, name: str) -> bool:
        """Whether it has a case."""
        return self.has_constant(name) and self.subject.constants[name].is_case

    @method("public function getCase(string $name): ReflectionEnumUnitCase")
    def get_case(self, name: str) -> PhpObject:
        """One of its cases."""
        if self.has_case(name):
            return _reflect_case(self.subject.constants[name])
        title = f"{self.subject.name}::{name}"
        raise failure(f"{title} is not a case" if self.has_constant(name) else f"Case {title} does not exist")

    @method("public function getCases(): array")
    def get_cases(self) -> PhpArray:
        """Its cases, in order."""
        return PhpArray([_reflect_case(constant) for constant in self.subject.constants.values() if constant.is_case])

    @method("public function isBacked(): bool")
    def is_backed(self) -> bool:
        """Whether its cases have values."""
        return self.subject.backing_type is not None

    @method("public function getBackingType(): ?ReflectionNamedType")
    def get_backing_type(self) -> PhpObject | None:
        """The type of its cases' values, or null."""
        name = self.subject.backing_type
        return reflect_type(Type([name], (), None)) if name else None


@builtin_class("/** @binding */ class ReflectionEnumUnitCase extends ReflectionClassConstant")
class ReflectionEnumUnitCase(ReflectionClassConstant):
    """Tells about a case of an enum."""

    @method("public function __construct(object|string $class, string $constant)")
    def construct_for_case(self, target: PhpObject | str, name: str) -> None:
        """Reflect a case by its enum and its name."""
        self.construct(target, name)
        if not self.subject.is_case:
            raise failure(f"Constant {self.subject.title} is not a case")

    @method("public function getEnum(): ReflectionEnum")
    def get_enum(self) -> PhpObject:
        """The enum that it belongs to."""
        return reflect_class(self.subject.owner)

    @method("public function getValue(): UnitEnum")
    def get_case(self) -> PhpObject:
        """The case itself."""
        return self.get_value()


@builtin_class("/** @binding */ class ReflectionEnumBackedCase extends ReflectionEnumUnitCase")
class ReflectionEnumBackedCase(ReflectionEnumUnitCase):
    """Tells about a case that has a value."""

    @method("public function __construct(object|string $class, string $constant)")
    def construct_for_backed_case(self, target: PhpObject | str, name: str) -> None:
        """Reflect a case of a backed enum."""
        self.construct_for_case(target, name)
        if not self.subject.owner.backing_type:
            raise failure(f"Enum case {self.subject.title} is not a backed case")

    @method("public function getBackingValue(): int|string")
    def get_backing_value(self) -> int | str:
        """The value that stands for the case."""
        return self.subject.value.props["value"]
