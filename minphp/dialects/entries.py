"""One attribute on one declaration of a running program, and a way to watch what happens to it."""

from collections.abc import Callable
from functools import cached_property
from typing import Literal, NamedTuple

from minphp.evaluator.units import Metadata
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import error
from minphp.runtime.functions import Function
from minphp.runtime.objects import PhpObject
from minphp.runtime.values import UNSET, Value
from minphp.syntax import nodes

Step = Literal[
    "read", "passed over", "refused", "kept as a tree", "resolved", "checked", "rejected", "evaluated", "memoized"
]


class Entry:
    """Making one, or looking at its fields, runs nothing."""

    is_evaluated = False
    _constructible: PhpClass | None = None

    def __init__(self, metadata: Metadata, node: nodes.Expression, name: str) -> None:
        self.metadata = metadata
        self.node = node
        self.name = name  # empty where the dialect has no names
        self.unit = metadata.context.unit
        self._watch = self.unit.machine.state(Watch)

    @property
    def source(self) -> str:
        return self.unit.text_of(self.node)

    def tell(self, step: Step, detail: str = "") -> None:
        if self._watch.observer:
            self._watch.observer(Event(step, self, detail))

    @cached_property
    def _stand_in(self) -> Function:
        return self.unit.stand_in(None)

    def construct(self, cls: PhpClass, line: int, positional: list[Value], named: dict[str, Value]) -> PhpObject:
        """`new`, as if written outside any class on this line. It is `Unit.at` spelled out, since it is hot."""
        machine = self.unit.machine
        caller = machine.frame
        machine.frame = [self._stand_in, None, None, None, caller, 0, line, None]
        try:
            if cls is not self._constructible:
                cls.check_instantiable()
                cls.constructor_for(None)
                self._constructible = cls
            return cls.instantiate(*positional, named=named)
        finally:
            machine.frame = caller


class MemoizedEntry(Entry):
    """Its value is made when it is first asked for, and kept. If making it throws, the next call tries again."""

    _value: Value = UNSET
    _is_under_way = False

    def value(self, scope: PhpClass | None) -> Value:
        self.tell("read")
        if self.is_evaluated:
            self.tell("memoized")
            return self._value
        if self._is_under_way:
            raise error("Error", f"Annotation {self.name or self.source} asks for itself while it is being evaluated")
        self._is_under_way = True
        try:
            self._value = self.make(scope)
        finally:
            self._is_under_way = False
        self.is_evaluated = True
        return self._value

    def make(self, scope: PhpClass | None) -> Value:
        raise NotImplementedError


class Event(NamedTuple):
    """The machine's frames tell which call is the cause.

    - read: Reflection hands the attribute out, or looks at it for a call that asks for it by name.
    - passed over: a call that asked for another name, the detail, found nothing on its declaration.
    - refused: Reflection was asked in a way that the attribute's dialect does not have.
    - kept as a tree: its values are handed out unevaluated.
    - resolved: its class was found.
    - checked: its target and its repetition are about to be judged.
    - rejected: it cannot be instantiated, and the detail says why.
    - evaluated: it, or its arguments, are about to be run.
    - memoized: the value that was made earlier is handed out again.
    """

    step: Step
    entry: Entry
    detail: str


class Watch:
    """Set `machine.state(Watch).observer` to be told of every event."""

    observer: Callable[[Event], object] | None = None
