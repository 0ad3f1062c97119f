"""ReflectionExtension."""

from collections.abc import Iterable
from typing import Self

from minphp.library.reflection.base import Uncloneable, failure, reflect, reflect_class
from minphp.library.registry import builtin_class, method
from minphp.runtime.arrays import PhpArray
from minphp.runtime.classes import PhpClass
from minphp.runtime.functions import Function
from minphp.runtime.members import GlobalConstant
from minphp.runtime.running import current
from minphp.runtime.text import lower
from minphp.runtime.values import Value


@builtin_class("class ReflectionExtension implements Reflector", "public string $name;")
class ReflectionExtension(Uncloneable[str]):
    """Lists the built-ins that minphp has of one of PHP's extensions."""

    def aim(self, subject: str) -> Self:
        self.props["name"] = subject
        return super().aim(subject)

    @method("public function __construct(string $name)")
    def construct(self, name: str) -> None:
        """Reflect an extension by its name, in any letter case."""
        library = current().library
        for extension in map(library.extension_of, library.function_names() + library.class_names()):
            if lower(extension) == lower(name):
                self.aim(extension)
                return
        raise failure(f'Extension "{name}" does not exist')

    @method("public function __toString(): string")
    def to_string(self) -> str:
        """An outline of all that it has."""
        from minphp.library.reflection.descriptions import describe_extension

        heading = f"{self.subject} version {self.get_version()}"
        return describe_extension(heading, self._constants(), self._functions(), self._classes())

    @method("public function getName(): string")
    def get_name(self) -> str:
        """Its name."""
        return self.subject

    @method("public function getVersion(): ?string")
    def get_version(self) -> Value:
        """The version of PHP that minphp follows."""
        version = current().find_constant("PHP_VERSION")
        return version and version.value

    @method("public function getFunctions(): array")
    def get_functions(self) -> PhpArray:
        """Its functions, by name."""
        return PhpArray({function.name: reflect("ReflectionFunction", function) for function in self._functions()})

    @method("public function getConstants(): array")
    def get_constants(self) -> PhpArray:
        """The values of its constants, by name."""
        return PhpArray({constant.name: constant.value for constant in self._constants()})

    @method("public function getClasses(): array")
    def get_classes(self) -> PhpArray:
        """Its classes, by name."""
        return PhpArray({cls.name: reflect_class(cls) for cls in self._classes()})

    @method("public function getClassNames(): array")
    def get_class_names(self) -> PhpArray:
        """The names of its classes."""
        return PhpArray(self._own(current().library.class_names()))

    @method("public function getDependencies(): array")
    def get_dependencies(self) -> PhpArray:
        """None: in minphp no extension can be missing for another."""
        return PhpArray([])

    @method("public function isPersistent(): bool")
    def is_persistent(self) -> bool:
        """Always true: no extension is loaded by a script."""
        return True

    @method("public function isTemporary(): bool")
    def is_temporary(self) -> bool:
        """Always false: no extension is loaded by a script."""
        return False

    def _own(self, names: Iterable[str]) -> list[str]:
        library = current().library
        return [name for name in names if library.extension_of(name) == self.subject]

    def _constants(self) -> list[GlobalConstant]:
        return list(filter(None, map(current().find_constant, self._own(current().library.constant_names()))))

    def _functions(self) -> list[Function]:
        return list(filter(None, map(current().find_function, self._own(current().library.function_names()))))

    def _classes(self) -> list[PhpClass]:
        return [current().require_class(name) for name in self.get_class_names().values()]
