"""Runs a program's declarations, and none of its other statements, so that Reflection can be asked about them."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from minphp.evaluator.classes import declare_class
from minphp.evaluator.constant_expressions import Deferred
from minphp.evaluator.functions import declare_function
from minphp.evaluator.scripts import run_unit
from minphp.evaluator.units import Context, Unit
from minphp.interpreter import Engine
from minphp.runtime.classes import PhpClass
from minphp.runtime.conversions import to_string
from minphp.runtime.errors import Exit, Fatal, Throw
from minphp.runtime.frames import slot_for
from minphp.runtime.values import Value
from minphp.syntax import nodes
from minphp.teaching.jobs import Program
from minphp.teaching.subjects import Subject, find_declarations


class Trouble(NamedTuple):
    """In the place of a value."""

    message: str


def reflector(subject: Subject) -> str:
    """PHP code that reflects a declaration. `$closure` and `$class` stand for those that have no name."""
    node, outer = subject.node, subject.outer
    owner = _class_name(subject.owner) if subject.owner else ""
    match node:
        case nodes.Class():
            return f"new ReflectionClass({_class_name(node)})"
        case nodes.Function() | nodes.Closure():
            return f"new ReflectionFunction({_callable(subject)})"
        case nodes.Method(name=name):
            return f"new ReflectionMethod({owner}, '{name}')"
        case nodes.Properties(items=[first, *_]):
            return f"new ReflectionProperty({owner}, '{first.name}')"
        case nodes.ClassConstants(items=[nodes.Initializer(name), *_]) | nodes.EnumCase(name=name):
            return f"new ReflectionClassConstant({owner}, '{name}')"
        case nodes.Constants(items=[first, *_]):
            return f"new ReflectionConstant('{first.resolved}')"
    assert outer and isinstance(node, nodes.Hook | nodes.Parameter)
    if isinstance(node, nodes.Hook):
        hooked = (
            f"new ReflectionProperty({owner}, '{outer.node.name}')" if isinstance(outer.node, nodes.Parameter) else ""
        )
        return f"({hooked or reflector(outer)})->getHook(PropertyHookType::{node.name.capitalize()})"
    if isinstance(outer.node, nodes.Hook):
        return f"{reflector(outer)}->getParameters()[0]"
    return f"new ReflectionParameter({_callable(outer)}, '{node.name}')"


def _class_name(node: nodes.Class) -> str:
    return f"{node.resolved}::class" if node.name else "$class"


def _callable(subject: Subject) -> str:
    if isinstance(subject.node, nodes.Method) and subject.owner:
        return f"[{_class_name(subject.owner)}, '{subject.node.name}']"
    return f"'{subject.node.resolved}'" if isinstance(subject.node, nodes.Function) else "$closure"


class Rehearsal:
    """It is made and used on its engine's thread."""

    def __init__(self, engine: Engine, program: Program) -> None:
        self.engine = engine
        self.machine = engine.machine
        self.unit = Unit(self.machine, program.name, program.source, program.tree)
        self.troubles: dict[nodes.Node, Trouble] = {}
        self.classes: dict[nodes.Node | None, PhpClass] = {}
        self.machine.heap.abandon()  # no destructor is to run
        self._declare_all([subject.node for subject in find_declarations(program.tree)])

    def _declare_all(self, declarations: list[nodes.Declaration]) -> None:
        """Again while that helps: a class may extend one that comes later."""
        waiting = [node for node in declarations if isinstance(node, nodes.Class | nodes.Function | nodes.Constants)]
        while True:
            outcomes = {node: self.attempt(partial(self._declare, node)) for node in waiting}
            self.troubles = {node: outcome for node, outcome in outcomes.items() if outcome}
            if len(self.troubles) == len(waiting):
                return
            waiting = [node for node in waiting if node in self.troubles]

    def _declare(self, node: nodes.Declaration) -> None:
        if isinstance(node, nodes.Class):
            name = node.resolved if node.name else f"class@anonymous\0{node.start}"
            self.classes[node] = declare_class(node, name, self.unit)
        elif isinstance(node, nodes.Function):
            declare_function(node, Context(self.unit))
        elif isinstance(node, nodes.Constants):
            tree = nodes.File([node], [])
            tree.dialect, tree.has_standard_attributes = self.unit.tree.dialect, self.unit.tree.has_standard_attributes
            run_unit(Unit(self.machine, self.unit.path, self.unit.source, tree), self.machine.globals)

    def reflect(self, subject: Subject) -> Trouble | None:
        """Put its reflector in `$r`."""
        for each in reversed(list(_with_outer(subject))):
            if trouble := self.troubles.get(each.node):
                return Trouble(f"{each.title} cannot be declared by itself. {trouble.message}")
            if isinstance(each.node, nodes.Class):
                self._assign("class", self.classes[each.node].name)
            elif isinstance(each.node, nodes.Closure):
                self._assign("closure", self._closure(each.node, self.classes.get(each.owner)))
        outcome = self.evaluate(f"$r = {reflector(subject)}")
        return outcome if isinstance(outcome, Trouble) else None

    def _closure(self, node: nodes.Closure, scope: PhpClass | None) -> Value:
        variables: dict[str, Value] = dict.fromkeys(use.name for use in node.uses)
        return Deferred(node, Context(self.unit, scope.name if scope else ""), is_constant=False).evaluate(
            scope, variables
        )

    def _assign(self, name: str, value: Value) -> None:
        self.machine.globals[slot_for(self.machine.globals, name)] = value

    def evaluate(self, code: str) -> Value:
        return self.attempt(lambda: self.engine.execute(f"return {code};", "the call", in_php=True))

    def attempt(self, task: Callable[[], Value]) -> Value:
        frame = self.machine.frame
        try:
            return task()
        except Throw as thrown:
            return Trouble(f"{thrown.value.cls.display_name}: {to_string(thrown.value.get('message'))}")
        except Fatal as fatal:
            return Trouble(f"Fatal error: {fatal.message}")
        except Exit:
            return Trouble("the script exits")
        finally:
            self.machine.frame = frame


def _with_outer(subject: Subject | None) -> Iterator[Subject]:
    while subject:
        yield subject
        subject = subject.outer
