"""Functions, methods and hooks, whether written in PHP or in Python."""

from __future__ import annotations

import copy
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Self

from minphp.runtime.arrays import PhpArray
from minphp.runtime.errors import error, warn
from minphp.runtime.frames import CALLER, COUNT, FUNCTION, HEADER, LINE, Frame, extras_of
from minphp.runtime.members import ConstantExpression, Declared, Member, Notice
from minphp.runtime.running import current
from minphp.runtime.values import UNSET, Ref, Value, deref

if TYPE_CHECKING:
    from minphp.runtime.callables import Closure
    from minphp.runtime.classes import PhpClass
    from minphp.runtime.objects import PhpObject
    from minphp.runtime.types import Type

Run = Callable[[Frame], Value]

_READ_THEIR_CALLER = {"compact", "extract", "get_defined_vars", "func_get_args", "func_get_arg", "func_num_args"}


class Parameter(Declared):
    type: Type | None = None
    default: ConstantExpression | None = None
    by_reference = is_variadic = is_promoted = False
    accepts_value = False  # a few built-ins take a reference if they can get one, and else a value
    is_default_unknown = False  # a few are optional with no value that could be written
    is_sensitive = False

    def __init__(self, name: str, position: int) -> None:
        self.name = name
        self.position = position


class Function(Member):
    """Calling one is `function.run(frame)`. What returns by reference gives a `Ref`."""

    owner: PhpClass | None = None  # type: ignore[assignment]
    return_type: Type | None = None
    has_tentative_return_type = False
    returns_reference = is_generator = is_closure = is_strict = False
    is_script = False  # the top-level code of a file or an eval
    is_native = False  # written in Python
    is_traced = True
    hooked_property: str | None = None
    captured: tuple[tuple[str, bool], ...] = ()  # what a closure takes in: each name, and whether by reference
    no_discard: Notice | None = None
    may_change_return_type = False  # it has #[ReturnTypeWillChange]
    unit: Any = None  # the file that it is from

    def __init__(self, name: str, parameters: list[Parameter], prepare: Callable[[Function], Run]) -> None:
        self.name = name
        self.parameters = parameters
        self.prepare = prepare
        self.variadic = parameters[-1] if parameters and parameters[-1].is_variadic else None
        self.arity = len(parameters) - bool(self.variadic)
        self.required, self.takes_references, self._positions = 0, False, {}
        for parameter in parameters:
            self.takes_references |= parameter.by_reference
            if not parameter.is_variadic:
                self._positions[parameter.name] = parameter.position
                self.required = self.required if parameter.default else parameter.position + 1
        self.is_unusual = self.takes_references  # its calls cannot take the short way
        self.slots: dict[str, int] = {}
        self.statics: dict[str, Ref] = {}
        self.run: Run = self._first_run
        self._bound: dict[PhpClass | None, Function] = {}

    def __repr__(self) -> str:
        return f"<function {self.title}>"

    def _first_run(self, frame: Frame) -> Value:
        self.run = self.prepare(self)
        current().prepared.add(self)
        return self.run(frame)

    def forget_code(self) -> None:
        """Have the next call look all names up afresh."""
        self.run = self._first_run

    @property
    def title(self) -> str:
        return f"{self.owner.display_name}::{self.name}" if self.owner else self.name

    @property
    def kind(self) -> str:
        return "method" if self.owner and not self.is_closure else "function"

    def for_dynamic_call(self) -> Function:
        """Itself; but the built-ins that work on their caller's variables may be called only by name."""
        if not self.is_native or self.name not in _READ_THEIR_CALLER:
            return self

        def refuse(frame: Frame) -> Value:
            with current().inside(frame):
                raise error("Error", f"Cannot call {self.name}() dynamically")

        twin = copy.copy(self)
        twin.run = refuse
        return twin

    def signature(self) -> str:
        """As errors about inheritance show it."""
        returns = f": {self.return_type.describe()}" if self.return_type else ""
        parameters = ", ".join(map(self._show_parameter, self.parameters))
        return f"{'& ' * self.returns_reference}{self.title}({parameters}){returns}"

    def _show_parameter(self, parameter: Parameter) -> str:
        text = f"{parameter.type.describe()} " if parameter.type else ""
        text += f"{'&' * parameter.by_reference}{'...' * parameter.is_variadic}${parameter.name}"
        return f"{text} = {parameter.default.summary()}" if parameter.default else text

    def parameter_at(self, position: int) -> Parameter | None:
        return self.parameters[position] if position < self.arity else self.variadic

    def describe_argument(self, position: int) -> str:
        name = f" (${self.parameters[position].name})" if position < self.arity else ""
        title = self.owner.display_name if self.owner and self.owner.is_anonymous else self.title  # as PHP cuts it
        return f"{title}(): Argument #{position + 1}{name}"

    def copy_for(self, owner: PhpClass | None) -> Self:
        twin = copy.copy(self)
        twin.owner = owner
        twin.return_type = self.return_type and self.return_type.within(owner)
        twin.parameters = [copy.copy(parameter) for parameter in self.parameters]
        for parameter in twin.parameters:
            parameter.type = parameter.type and parameter.type.within(owner)
        twin.variadic = self.variadic and twin.parameters[-1]
        twin.statics = {}
        twin.forget_code()
        return twin

    def within(self, scope: PhpClass | None) -> Function:
        """A closure's function for another class scope. Code is prepared for one scope, which keeps it fast."""
        if scope is self.owner:
            return self
        self._bound.setdefault(self.owner, self)
        if scope not in self._bound:
            self._bound[scope] = self.copy_for(scope)
        return self._bound[scope]

    def call(self, this: PhpObject | None, static: PhpClass | None, *arguments: Value) -> Value:
        if self.takes_references:
            return self.apply(this, static, list(arguments))
        return self.run([self, this, static, None, current().frame, len(arguments), 0, None, *arguments])

    def apply(
        self,
        this: PhpObject | None,
        static: PhpClass | None,
        arguments: list[Value],
        named: dict[str, Value] | None = None,
        closure: Closure | None = None,
    ) -> Value:
        """Call with arguments that may be references, or named."""
        return self.run(self.frame_for(this, static, arguments, named, closure))

    def frame_for(
        self,
        this: PhpObject | None,
        static: PhpClass | None,
        arguments: list[Value],
        named: dict[str, Value] | None,
        closure: Closure | None,
    ) -> Frame:
        frame = [self, this, static, closure, current().frame, len(arguments), 0, None]
        for position, argument in enumerate(arguments):
            frame.append(self._pass(position, argument) if self.takes_references else deref(argument))
        if named:
            for name, argument in named.items():
                position = self.position_of(name)
                add_named_argument(frame, name, position, self._pass(position, argument))
            fill_skipped_arguments(frame)
        return frame

    def _pass(self, position: int, argument: Value) -> Value:
        parameter = self.parameter_at(position)
        if parameter is None or not parameter.by_reference:
            return deref(argument)
        if type(argument) is Ref:
            return argument
        if not parameter.accepts_value:
            warn(f"{self.describe_argument(position)} must be passed by reference, value given")
        return Ref(argument)

    def position_of(self, name: str) -> int:
        """Where a named argument goes. One that the variadic parameter collects goes to that."""
        if name in self._positions:
            return self._positions[name]
        if self.variadic is None:
            raise error("Error", f"Unknown named parameter ${name}")
        return self.arity


def split_arguments(arguments: PhpArray) -> tuple[list[Value], dict[str, Value]]:
    """Of the arguments in an array: those that go by position, and those that go by name."""
    positional, named = [], {}
    for key, argument in zip(arguments.keys(), arguments.slots(), strict=True):
        if isinstance(key, str):
            named[key] = argument
        elif named:
            raise error("Error", "Cannot use positional argument after named argument")
        else:
            positional.append(argument)
    return positional, named


def add_named_argument(frame: Frame, name: str, position: int, argument: Value) -> None:
    if position < frame[FUNCTION].arity:
        frame += [UNSET] * (HEADER + position + 1 - len(frame))
        is_repeated = frame[HEADER + position] is not UNSET
        frame[HEADER + position] = argument
    else:
        extras = extras_of(frame)
        extras.named = extras.named or {}
        is_repeated = name in extras.named
        extras.named[name] = argument
    if is_repeated:
        raise error("Error", f"Named parameter ${name} overwrites previous argument")


def fill_skipped_arguments(frame: Frame) -> None:
    """Give their defaults to the parameters that named arguments passed over."""
    function: Function = frame[FUNCTION]
    frame[COUNT], frame[LINE] = len(frame) - HEADER, function.line
    machine = current()
    machine.frame = frame
    try:
        for slot in range(HEADER, len(frame)):
            if frame[slot] is UNSET:
                frame[slot] = _skipped_argument(function, function.parameters[slot - HEADER])
    finally:
        machine.frame = frame[CALLER]


def _skipped_argument(function: Function, parameter: Parameter) -> Value:
    if parameter.default is None or parameter.is_default_unknown:
        problem = (
            "must be passed explicitly, because the default value is not known" if parameter.default else "not passed"
        )
        raise error("ArgumentCountError", f"{function.describe_argument(parameter.position)} {problem}")
    default = parameter.default.evaluate(function.owner)
    return Ref(default) if parameter.by_reference else default
