"""The walk itself, and what it knows about the place it has reached."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any, NoReturn, TypeVar

from minphp.syntax import nodes
from minphp.syntax.errors import CompileError, Diagnostic
from minphp.syntax.names import RELATIVE_CLASSES, RESERVED_CLASS_NAMES, Imports, last_part, lower

Rule = Callable[[Any, "Context"], None]
SomeRule = TypeVar("SomeRule", bound=Rule)


class Rules:
    """A decorator that files each rule of a module under the nodes it checks."""

    def __init__(self) -> None:
        self.by_node_type: dict[type[nodes.Node], Rule] = {}

    def __call__(self, *node_types: type[nodes.Node]) -> Callable[[SomeRule], SomeRule]:
        def register(rule: SomeRule) -> SomeRule:
            self.by_node_type.update(dict.fromkeys(node_types, rule))
            return rule

        return register


class Scope:
    """The body of one routine or, with no routine, the top level of a file."""

    def __init__(self, routine: nodes.Routine | None = None, name: str = "", hooked_property: str = "") -> None:
        self.routine = routine
        self.name = name  # as messages give it: "f", "A::f", "A::$b::get", "{closure:f():3}"
        self.hooked_property = hooked_property
        self.returns_reference = routine is not None and routine.by_reference
        self.returns: list[nodes.Return] = []
        self.jumps = 0  # how many statements have been met that leave a block
        self.variables: dict[str, None] = {}
        self.static_variables: set[str] = set()
        self.sets_response_header = False
        # The loops and switches around this place, outermost first. A Try among them stands for its `finally`.
        self.enclosing: tuple[nodes.Statement, ...] = ()
        self.labels: dict[str, tuple[nodes.Statement, ...]] = {}
        self.gotos: list[tuple[nodes.Goto, tuple[nodes.Statement, ...]]] = []


class ClassScope:
    """A class, and the members that it has declared so far."""

    def __init__(self, node: nodes.Class, name: str) -> None:
        self.node = node
        self.name = name
        self.kind = node.kind
        self.methods: set[str] = set()
        self.properties: set[str] = set()
        self.constants: set[str] = set()


class Context:
    def __init__(self, rules: dict[type[nodes.Node], Rule], file: nodes.File, imports: Imports, path: str) -> None:
        self._rules = rules
        self.file = file
        self.imports = imports
        self.path = path
        self.line = 1  # like PHP, blame the line of the node entered last
        self.scope = Scope()
        self.class_: ClassScope | None = None

    def visit(self, node: nodes.Node | None) -> None:
        """Check a node by its rule; one that has none is as good as its children."""
        if node is None:
            return
        self.line = node.line
        if rule := self._rules.get(type(node)):
            rule(node, self)
        else:
            self.visit_all(node.children())

    def visit_all(self, several: Iterable[nodes.Node] | None) -> None:
        for node in several or ():
            self.visit(node)

    def fail(self, message: str, line: int | None = None) -> NoReturn:
        raise CompileError(message, line or self.line)

    def warn(self, message: str) -> None:
        self.file.diagnostics.append(Diagnostic("warning", message, self.line))

    def compile_warn(self, message: str) -> None:
        """Give a warning that no error handler sees."""
        self.file.diagnostics.append(Diagnostic("compile warning", message, self.line))

    def deprecate(self, message: str) -> None:
        self.file.diagnostics.append(Diagnostic("deprecated", message, self.line))

    def is_class_known(self) -> bool:
        """Whether it is settled what `self` means here. Closures, traits and included files can be given any class."""
        if isinstance(self.scope.routine, nodes.Closure):
            return False
        return self.class_.kind != "trait" if self.class_ else self.scope.routine is not None

    def require_class_scope(self, name: str) -> None:
        """Refuse a `self`, `parent` or `static` that can have no meaning."""
        if name not in RELATIVE_CLASSES or not self.is_class_known():
            return
        if self.class_ is None:
            self.fail(f'Cannot use "{name}" when no class scope is active')
        if name == "parent" and self.class_.node.parent is None:
            self.fail('Cannot use "parent" when current class scope has no parent')

    def require_unreserved(self, name: str, role: str) -> None:
        if lower(last_part(name)) in RESERVED_CLASS_NAMES:
            self.fail(f'Cannot use "{name}" as {role} as it is reserved')
        if name == "_":
            self.deprecate(f'Using "_" as {role} is deprecated since 8.4')
