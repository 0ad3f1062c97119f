"""The three kinds of ReflectionType."""

from minphp.library.reflection.base import Uncloneable, reflect
from minphp.library.registry import builtin_class, method
from minphp.runtime.arrays import PhpArray
from minphp.runtime.objects import PhpObject
from minphp.runtime.types import BUILTIN_TYPES, Type


def reflect_type(declared: Type | None) -> PhpObject | None:
    if declared is None:
        return None
    classes, others = declared.classes, declared.builtins - {"null"}
    if any(len(group) > 1 for group in classes):
        is_alone = len(classes) == 1 and not declared.builtins
        return reflect("ReflectionIntersectionType" if is_alone else "ReflectionUnionType", declared)
    is_named = declared.is_iterable_alias or len(classes) + len(others) <= 1
    return reflect("ReflectionNamedType" if is_named else "ReflectionUnionType", declared)


@builtin_class("abstract class ReflectionType implements Stringable")
class ReflectionType(Uncloneable[Type]):
    """A declared type."""

    @method("public function allowsNull(): bool")
    def allows_null(self) -> bool:
        """Whether null passes."""
        return self.subject.allows_null

    @method("public function __toString(): string")
    def to_string(self) -> str:
        """The type as source text."""
        declared = self.subject
        return f"{'?' * declared.allows_null}iterable" if declared.is_iterable_alias else str(declared)


@builtin_class("class ReflectionNamedType extends ReflectionType")
class ReflectionNamedType(ReflectionType):
    """A type with one name, which may allow null too."""

    @method("public function getName(): string")
    def get_name(self) -> str:
        """Its name, without a `?`."""
        return self.to_string().removeprefix("?")

    @method("public function isBuiltin(): bool")
    def is_builtin(self) -> bool:
        """Whether it is something other than a class, an interface or `static`."""
        declared = self.subject
        return declared.is_iterable_alias or not (declared.classes or "static" in declared.builtins)


@builtin_class("/** @binding */ class ReflectionUnionType extends ReflectionType")
class ReflectionUnionType(ReflectionType):
    """A type such as `int|string`."""

    @method("public function getTypes(): array")
    def get_types(self) -> PhpArray:
        """The types that it is made of."""
        union = self.subject
        parts = [Type((), [group], union.scope) for group in union.classes]
        parts += [Type([name], (), union.scope) for name in BUILTIN_TYPES if name in union.builtins]
        return PhpArray([reflect_type(part) for part in parts])


@builtin_class("/** @binding */ class ReflectionIntersectionType extends ReflectionType")
class ReflectionIntersectionType(ReflectionType):
    """A type such as `Countable&Traversable`."""

    @method("public function getTypes(): array")
    def get_types(self) -> PhpArray:
        """The types that it is made of."""
        return PhpArray([reflect_type(Type((), [(name,)], self.subject.scope)) for name in self.subject.classes[0]])
