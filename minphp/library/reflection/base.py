"""What the reflectors share. They make each other by name, through `reflect`, so their modules form no cycle."""

from functools import cached_property
from typing import Any, Generic, Self, TypeVar

from minphp.library.reflection.members import is_invoker
from minphp.library.reflection.modifiers import modifiers_of
from minphp.library.registry import method
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import Throw, error
from minphp.runtime.functions import Function
from minphp.runtime.members import Declared, Member
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current

Subject = TypeVar("Subject")
Declaration = TypeVar("Declaration", bound=Declared)
ClassMember = TypeVar("ClassMember", bound=Member)

SET_ACCESSIBLE = (
    "#[Deprecated(since: '8.5', message: 'as it has no effect since PHP 8.1')] "
    "public function setAccessible(bool $accessible): void"
)


def reflect(reflector: str, *subject: Any) -> Any:
    """A new reflector of the named class. The other arguments are those of its `aim`."""
    return current().require_class(reflector).allocate().aim(*subject)


def reflect_class(cls: PhpClass) -> PhpObject:
    return reflect("ReflectionEnum" if cls.kind == "enum" else "ReflectionClass", cls)


def reflect_function(function: Function, closure: PhpObject | None = None) -> PhpObject:
    if function.owner:
        return reflect("ReflectionMethod", function, function.owner, closure)
    return reflect("ReflectionFunction", function, closure)


def failure(message: str, code: int = 0) -> Throw:
    return error("ReflectionException", message, code)


def class_of(target: PhpObject | str, code: int = 0) -> PhpClass:
    """The class of an object, or the one with a name."""
    if isinstance(target, PhpObject):
        return target.cls
    if cls := current().find_class(target):
        return cls
    raise failure(f'Class "{target}" does not exist', code)


def extension_name(declared: Declared) -> str | None:
    """The extension that a built-in comes from. The methods that PHP gives to enums and closures have none."""
    if not declared.is_internal:
        return None
    if isinstance(declared, Function) and declared.owner:
        return None if is_invoker(declared) else extension_name(declared.owner)
    return current().library.extension_of(declared.name)


class Reflecting(PhpObject, Generic[Subject]):
    """An object that tells about one subject."""

    is_cloneable = is_serializable = False
    guarded_properties = frozenset(("name", "class"))

    def refuse_write(self, name: str) -> None:
        raise failure(f"Cannot set read-only property {self.cls.display_name}::${name}")

    @cached_property
    def subject(self) -> Subject:
        """`aim` puts the subject in place of this, unless a subclass skips its parent's constructor."""
        raise error("Error", "Internal error: Failed to retrieve the reflection object")

    def aim(self, subject: Subject) -> Self:
        self.subject = subject
        return self


class Uncloneable(Reflecting[Subject]):
    @method("/** @binding */ private function __clone(): void")
    def refuse_clone(self) -> None:
        """Private, so that no subclass can make reflectors cloneable."""
        raise failure("Cannot clone object using __clone()")


class Named(Reflecting[Declaration]):
    """A reflector with a `$name`."""

    def aim(self, subject: Declaration) -> Self:
        self.subject = subject
        self.props["name"] = subject.name
        return self

    @method("public function getName(): string")
    def get_name(self) -> str:
        """Its name, as it was declared."""
        return self.subject.name


class Documented(Named[Declaration], Uncloneable[Declaration]):
    @method("public function getDocComment(): string|false")
    def get_doc_comment(self) -> str | bool:
        """The doc comment before it, or false."""
        return (not self.subject.is_internal and self.subject.doc_comment) or False


class Global(Named[Declaration]):
    """A reflector of what has a namespace, and comes from a file or an extension."""

    def split_name(self) -> tuple[str, str]:
        namespace, _, short = self.subject.name.rpartition("\\")
        return namespace, short

    @method("public function getNamespaceName(): string")
    def get_namespace_name(self) -> str:
        """The part of its name before the last backslash."""
        return self.split_name()[0]

    @method("public function getShortName(): string")
    def get_short_name(self) -> str:
        """Its name without the namespace."""
        return self.split_name()[1]

    @method("public function getFileName(): string|false")
    def get_file_name(self) -> str | bool:
        """The file that declares it, or false for a built-in."""
        return not self.subject.is_internal and self.subject.file

    @method("public function getExtension(): ?ReflectionExtension")
    def get_extension(self) -> PhpObject | None:
        """The extension that it comes from, if it is built in."""
        name = extension_name(self.subject)
        return reflect("ReflectionExtension", name) if name else None

    @method("public function getExtensionName(): string|false")
    def get_extension_name(self) -> str | bool:
        """The name of the extension that it comes from, or false."""
        return extension_name(self.subject) or False


class Definition(Global[Declaration], Documented[Declaration]):
    """A reflector of a class or a function."""

    @method("public function inNamespace(): bool")
    def in_namespace(self) -> bool:
        """Whether its name has a namespace."""
        return self.split_name()[0] != ""

    @method("public function isInternal(): bool")
    def is_internal(self) -> bool:
        """Whether it is built in."""
        return self.subject.is_internal

    @method("public function isUserDefined(): bool")
    def is_user_defined(self) -> bool:
        """Whether a script declared it."""
        return not self.subject.is_internal

    @method("public function getStartLine(): int|false")
    def get_start_line(self) -> int | bool:
        """The line where its declaration starts, or false for a built-in."""
        return not self.subject.is_internal and self.subject.line

    @method("public function getEndLine(): int|false")
    def get_end_line(self) -> int | bool:
        """The line where its declaration ends, or false for a built-in."""
        return not self.subject.is_internal and self.subject.end_line


class OfClass(Reflecting[ClassMember]):
    """A reflector of a method, a property or a class constant."""

    def aim(self, subject: ClassMember) -> Self:
        self.subject = subject
        self.props["name"], self.props["class"] = subject.name, subject.owner.name
        return self

    @method("public function isPublic(): bool")
    def is_public(self) -> bool:
        """Whether it is public."""
        return self.subject.visibility == "public"

    @method("public function isPrivate(): bool")
    def is_private(self) -> bool:
        """Whether it is private."""
        return self.subject.visibility == "private"

    @method("public function isProtected(): bool")
    def is_protected(self) -> bool:
        """Whether it is protected."""
        return self.subject.visibility == "protected"

    @method("/** @binding */ public function isFinal(): bool")
    def is_final(self) -> bool:
        """Whether subclasses are barred from overriding it."""
        return self.subject.is_final

    @method("public function getModifiers(): int")
    def get_modifiers(self) -> int:
        """Its modifiers, as a sum of the `IS_` constants."""
        return modifiers_of(self.subject)

    @method("public function getDeclaringClass(): ReflectionClass")
    def get_declaring_class(self) -> PhpObject:
        """The class that declares it, or that took it from a trait."""
        return reflect_class(self.subject.owner)
