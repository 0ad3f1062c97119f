"""The methods that read a declaration's attributes, which its dialect answers, and ReflectionAttribute."""

from __future__ import annotations

from typing import Self

from minphp.dialects import STANDARD, dialect_named
from minphp.dialects.base import Dialect
from minphp.dialects.built_ins import TARGETS
from minphp.dialects.entries import Entry
from minphp.dialects.php8 import IS_INSTANCEOF, Attribute
from minphp.evaluator.units import Metadata
from minphp.library.reflection.base import Reflecting, failure
from minphp.library.registry import BadArgument, builtin_class, method
from minphp.runtime.arrays import PhpArray, array_from
from minphp.runtime.classes import PhpClass
from minphp.runtime.functions import Function
from minphp.runtime.members import Declared
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.values import Value


class HasAttributes(PhpObject):
    """A base for each reflector of something that attributes may stand on."""

    def attributed(self) -> tuple[Declared, PhpClass | None]:
        """The declaration, and the class scope of its attributes' arguments."""
        raise NotImplementedError

    def _lookup(self) -> tuple[Dialect[Entry], Metadata | None, PhpClass | None]:
        """The declaration's dialect, its attributes if it has any, and their scope."""
        declared, scope = self.attributed()
        if metadata := declared.metadata:
            dialect = dialect_named(metadata.dialect)
            return dialect, metadata if dialect.entries(metadata) else None, scope
        if isinstance(declared, Function) and declared.unit:
            return dialect_named(declared.unit.tree.dialect), None, scope
        return dialect_named(scope.dialect if scope else STANDARD), None, scope

    @method("/** @binding */ public function getAttributes(?string $name = null, int $flags = 0): array")
    def get_attributes(self, name: str | None, flags: int) -> Value:
        """The attributes on this declaration, in the shape that its dialect gives them."""
        if flags & ~IS_INSTANCEOF:
            raise BadArgument(2, "must be a valid attribute filter flag")
        dialect, metadata, scope = self._lookup()
        if metadata:
            return dialect.get_attributes(metadata, scope, name, flags)
        if name is not None and flags:
            current().require_class(name)
        return dialect.no_attributes()

    @method("/** @hidden */ public function getAnnotations(?string $filter = null): array")
    def get_annotations(self, only: str | None) -> PhpArray:
        """The values of the annotations on this declaration, in metadata-2010 and annotations-2016."""
        dialect, metadata, scope = self._lookup()
        return dialect.get_annotations(metadata, scope, only) if metadata else PhpArray([])

    @method("/** @hidden */ public function getAnnotation(string $name): ?object")
    def get_annotation(self, name: str) -> Value:
        """The annotation of one class, or null, in metadata-2010."""
        dialect, metadata, scope = self._lookup()
        return metadata and dialect.get_annotation(metadata, scope, name)

    @method("/** @hidden */ public function hasAnnotation(string $name): bool")
    def has_annotation(self, name: str) -> bool:
        """Whether this declaration has an annotation of one class, in metadata-2010."""
        dialect, metadata, _ = self._lookup()
        return metadata is not None and dialect.has_annotation(metadata, name)


@builtin_class(
    "/** @binding */ class ReflectionAttribute implements Reflector",
    f"public const int IS_INSTANCEOF = {IS_INSTANCEOF}; public string $name;",
)
class ReflectionAttribute(Reflecting[Attribute]):
    """One attribute on a declaration: its name, its arguments, and the object that they make."""

    scope: PhpClass | None = None

    def reflect(self, attribute: Attribute, scope: PhpClass | None) -> Self:
        self.subject, self.scope, self.props["name"] = attribute, scope, attribute.name
        attribute.tell("read")
        return self

    @method("public function getName(): string")
    def get_name(self) -> str:
        """The full name of the attribute's class."""
        return self.subject.name

    @method("public function getTarget(): int")
    def get_target(self) -> int:
        """The kind of declaration that it stands on, as one of the TARGET constants of Attribute."""
        return TARGETS[self.subject.metadata.target]

    @method("public function isRepeated(): bool")
    def is_repeated(self) -> bool:
        """Whether the declaration has another attribute of the same name."""
        return self.subject.is_repeated

    @method("public function getArguments(): array")
    def get_arguments(self) -> PhpArray:
        """Evaluate the arguments. Named ones are under their names."""
        positional, named = self.subject.evaluate_arguments(self.scope)
        return array_from([*enumerate(positional), *named.items()])

    @method("public function newInstance(): object")
    def new_instance(self) -> PhpObject:
        """Check the attribute's class, target and repetition, and construct it."""
        return self.subject.instantiate(self.scope)

    @method("public function __toString(): string")
    def describe(self) -> str:
        """The name and the arguments, unevaluated."""
        from minphp.library.reflection.defaults import show_default  # it brings in the whole printer

        heading = f"Attribute [ {self.subject.name} ]"
        arguments = [
            (f"{name} = " if name else "") + show_default(argument, with_constants=True)
            for name, argument in self.subject.arguments(self.scope)
        ]
        if not arguments:
            return f"{heading}\n"
        lines = "".join(f"    Argument #{position} [ {text} ]\n" for position, text in enumerate(arguments))
        return f"{heading} {{\n  - Arguments [{len(arguments)}] {{\n{lines}  }}\n}}\n"

    @method("private function __clone(): void")
    def refuse_clone(self) -> None:
        """Private: there are no copies."""
        raise failure("Cannot clone object using __clone()")

    @method("private function __construct()")
    def refuse_construction(self, *ignored: Value) -> None:
        """Private: only getAttributes() makes these."""
        raise failure("Cannot directly instantiate ReflectionAttribute")
