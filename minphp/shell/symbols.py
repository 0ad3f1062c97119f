"""The names that mean something at the prompt. Looking at them runs none of the program's code."""

from collections.abc import Iterable, Mapping

from minphp.runtime.classes import PhpClass
from minphp.runtime.frames import FUNCTION, STATIC, THIS, Frame, variables_of
from minphp.runtime.functions import Function
from minphp.runtime.machine import Machine
from minphp.runtime.members import Declared, GlobalConstant, Member, Property
from minphp.runtime.objects import PhpObject
from minphp.runtime.text import lower
from minphp.runtime.values import Value, deref
from minphp.syntax import nodes
from minphp.syntax.errors import CompileError
from minphp.syntax.names import Imports, last_part


class Symbols:
    def __init__(self, machine: Machine, frame: Frame) -> None:
        self.machine = machine
        self.frame = frame
        self.imports = Imports()
        self._alias_names: set[str] = set()  # as they were written, which `Imports` does not keep

    @property
    def scope(self) -> PhpClass | None:
        return self.frame[FUNCTION].owner

    def adopt(self, imports: Imports, tree: nodes.File) -> None:
        """Take over the imports that some code has left."""
        self.imports = imports
        items = (node for node in tree.walk() if isinstance(node, nodes.UseItem))
        self._alias_names |= {item.alias or last_part(item.name) for item in items}

    def aliases(self, kind: str) -> dict[str, str]:
        """By the name that each stands for."""
        return {name: alias for alias in self._alias_names if (name := self.imports.imported(kind, alias))}

    def variables(self) -> dict[str, Value]:
        found = {name: deref(value) for name, value in variables_of(self.frame).items()}
        return found if self.frame[THIS] is None else {"this": self.frame[THIS], **found}

    def function_names(self) -> list[str]:
        return _names(self.machine.functions) + self.machine.library.function_names()

    def class_names(self) -> list[str]:
        return _names(self.machine.classes) + self.machine.library.class_names()

    def constant_names(self) -> list[str]:
        return _names(self.machine.constants) + self.machine.library.constant_names()

    def function(self, text: str) -> Function | None:
        self.imports.resolve_function(name := nodes.Name(text))
        return self.machine.find_function(name.resolved) or self.machine.find_function(text)

    def constant(self, text: str) -> GlobalConstant | None:
        self.imports.resolve_constant(name := nodes.Name(text))
        return self.machine.find_constant(name.resolved) or self.machine.find_constant(text)

    def class_(self, text: str, autoload: bool = False) -> PhpClass | None:
        """By the name as PHP would resolve it here, or else by its full name."""
        relatives = {"self": self.scope, "static": self.frame[STATIC], "parent": self.scope and self.scope.parent}
        if lower(text) in relatives:
            return relatives[lower(text)]
        try:
            resolved = self.imports.resolve_class(nodes.Name(text))
        except CompileError:
            return None
        return self.machine.find_class(resolved, autoload) or self.machine.find_class(text, autoload)


def of_the_program(table: Mapping[str, Declared]) -> list[Declared]:
    """Those that are not built in, and have a name."""
    return [each for each in dict.fromkeys(table.values()) if not each.is_internal and "\0" not in each.name]


def _names(table: Mapping[str, Declared]) -> list[str]:
    return [declared.name for declared in of_the_program(table)]


def members_of(cls: PhpClass) -> list[Member]:
    return [*cls.constants.values(), *cls.properties.values(), *cls.methods.values()]


def dynamic_properties(instance: PhpObject) -> Iterable[str]:
    return [key for key in instance.props if key not in instance.cls.slots]


def label_of(member: Member) -> str:
    """As it is written after `::`."""
    return f"${member.name}" if isinstance(member, Property) else member.name
