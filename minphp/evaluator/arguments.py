"""The second half of every call: evaluating the arguments into a new frame, and running the function."""

from collections.abc import Callable
from functools import cached_property
from typing import Any

from minphp.evaluator.places import is_referenceable, place
from minphp.evaluator.reading import before_reading
from minphp.evaluator.scope import CALLS, Code, Scope
from minphp.runtime.arrays import PhpArray, string_key, unshared_referent
from minphp.runtime.callables import Callback
from minphp.runtime.errors import error, notice, warn
from minphp.runtime.frames import CALLER, COUNT, FUNCTION, HEADER, LINE, Frame, extras_of
from minphp.runtime.functions import Function, add_named_argument, fill_skipped_arguments
from minphp.runtime.iteration import is_iterable, iterate
from minphp.runtime.objects import value_name
from minphp.runtime.values import Ref, Value, deref, make_reference
from minphp.syntax import nodes

Invoke = Callable[..., Value]  # takes the caller's frame; then the function, its `$this`, its `static` and its closure


class Argument:
    """Whether it is passed by reference is known only with the function, so that code is made on demand."""

    def __init__(self, node: nodes.Argument, scope: Scope) -> None:
        self.node = node
        self.scope = scope
        self.value = scope.value(node.value)

    @cached_property
    def is_variable(self) -> bool:
        return is_referenceable(self.node.value)

    @cached_property
    def reference(self) -> Code:
        node, scope = self.node.value, self.scope
        if not self.is_variable:
            return scope.reference_or_value(node)
        return before_reading(node, scope).then(place(node, scope).reference())

    def code_for(self, function: Function, position: int) -> Code:
        parameter = function.parameter_at(position)
        if parameter is None or not parameter.by_reference:
            return self.value
        if self.is_variable:
            return self.reference
        is_result = isinstance(self.node.value, (*CALLS, nodes.New, nodes.AssignReference))

        def wrap(frame: Frame) -> Ref:
            frame[LINE] = self.node.line
            if not (is_result or parameter.accepts_value):
                raise error("Error", f"{function.describe_argument(position)} could not be passed by reference")
            argument = self.reference(frame)
            if type(argument) is Ref:
                return argument
            if not parameter.accepts_value:
                frame[LINE] = self.node.line
                notice("Only variables should be passed by reference")
            return Ref(argument)

        return wrap

    def unpack(self, frame: Frame, callee: Frame) -> bool:
        """Add all of `...$arguments`, and say whether any was named."""
        function: Function = callee[FUNCTION]
        source = self.value(frame)
        frame[LINE] = self.node.line
        if not is_iterable(source):
            raise error("TypeError", f"Only arrays and Traversables can be unpacked, {value_name(source)} given")
        is_array, has_names = type(source) is PhpArray, False
        if is_array and type(source.data) is list and not function.takes_references:
            callee += source.values()
            return False
        for key, argument in source.entries() if is_array else iterate(source):
            if type(key) not in (int, str):
                raise error("Error", "Keys must be of type int|string during argument unpacking")
            is_named = type(key) is str and type(string_key(key)) is str
            if has_names and not is_named:
                raise error("Error", "Cannot use positional argument after named argument during unpacking")
            position = function.position_of(key) if is_named else len(callee) - HEADER
            parameter = function.parameter_at(position)
            if parameter is None or not parameter.by_reference:
                argument = deref(argument)
            elif is_array and self.is_variable:
                argument = make_reference(unshared_referent(self.reference(frame)).data, key)
            elif type(argument) is not Ref:
                if not is_array:
                    subject = f"Cannot pass by-reference argument {position + 1} of {function.title}()"
                    warn(f"{subject} by unpacking a Traversable, passing by-value instead")
                argument = Ref(argument)
            if is_named:
                add_named_argument(callee, key, position, argument)
            else:
                callee.append(argument)
            has_names |= is_named
        return has_names


class GeneralCall:
    """A call that has more to it than values in order: references, names, unpacking or `(...)`."""

    def __init__(
        self,
        given: list[nodes.Argument] | None,
        line: int,
        scope: Scope,
        keeps_reference: bool = False,
        discards: bool = False,
    ) -> None:
        self.arguments = None if given is None else [Argument(node, scope) for node in given]
        self.is_positional = _are_positional(given)
        self.line = line
        self.keeps_reference = keeps_reference
        self.discards = discards
        self.planned_for: Function | None = None  # the last one is enough, and holds nothing alive for long
        self.plan: list[Code] = []

    def run(self, frame: Frame, callee: Frame) -> Value:
        function, has_names = callee[FUNCTION], False
        if self.arguments is None:
            return Callback(*callee[:CALLER]).to_closure()
        if self.is_positional:
            if function is not self.planned_for:
                self.plan = [each.code_for(function, position) for position, each in enumerate(self.arguments)]
                self.planned_for = function
            for code in self.plan:
                callee.append(code(frame))
        else:
            has_names = _add_any(self.arguments, frame, callee, self.line)
        frame[LINE], callee[COUNT] = self.line, len(callee) - HEADER
        if has_names:
            fill_skipped_arguments(callee)
        if self.discards and function.no_discard:
            extras_of(callee).is_discarded = True
        return function.run(callee) if self.keeps_reference else deref(function.run(callee))


def _are_positional(given: list[nodes.Argument] | None) -> bool:
    for node in given or ():
        if node.name or node.unpack:
            return False
    return given is not None


def invoker(
    given: list[nodes.Argument] | None, line: int, scope: Scope, find: Code | None = None, **use: Any
) -> Invoke:
    """With `find`, the call is always of the function which that gives, and the frame alone is needed."""
    values: list[Any] = [scope.value(node.value) for node in given] if given else []
    is_positional, count = _are_positional(given), len(values)
    first, second, *others = values + [None] * (2 - count)
    known: Value = None
    general: GeneralCall | None = None

    def invoke(
        frame: Frame, function: Value = None, this: Value = None, static: Value = None, closure: Value = None
    ) -> Value:
        nonlocal known, general
        if function is None:
            function = known = known or find(frame)  # type: ignore[misc]
        if function.is_unusual or not is_positional:
            general = general or GeneralCall(given, line, scope, **use)
            return general.run(frame, [function, this, static, closure, frame, 0, 0, None])
        # The short lists are spelled out, as a loop would cost a fifth of the call.
        if first is None:
            callee = [function, this, static, closure, frame, 0, 0, None]
        elif second is None:
            callee = [function, this, static, closure, frame, 1, 0, None, first(frame)]
        else:
            callee = [function, this, static, closure, frame, count, 0, None, first(frame), second(frame)]
            for value in others:
                callee.append(value(frame))
        frame[LINE] = line
        return function.run(callee)

    return _short_call(find, invoke, first, second, line) if find and is_positional and count in (1, 2) else invoke


def _short_call(find: Code, invoke: Invoke, first: Code, second: Code | None, line: int) -> Invoke:
    """The commonest call of all: a named function with one or two arguments, and nothing left to decide."""
    count = 2 if second else 1
    known: Value = None
    plain: Function | None = None

    def call(frame: Frame) -> Value:
        if plain is None:
            return settle(frame)
        callee = [plain, None, None, None, frame, count, 0, None, first(frame)]
        if second:
            callee.append(second(frame))
        frame[LINE] = line
        return plain.run(callee)

    def settle(frame: Frame) -> Value:
        nonlocal known, plain
        known = known or find(frame)
        plain = None if known.is_unusual else known
        return invoke(frame, known)

    return call


def _add_any(arguments: list[Argument], frame: Frame, callee: Frame, line: int) -> bool:
    """Add arguments that may be named or unpacked, and say whether any was named."""
    function, has_names = callee[FUNCTION], False
    for argument in arguments:
        if argument.node.unpack:
            has_names |= argument.unpack(frame, callee)
        elif name := argument.node.name:
            frame[LINE], has_names = line, True
            position = function.position_of(name)
            add_named_argument(callee, name, position, argument.code_for(function, position)(frame))
        else:
            callee.append(argument.code_for(function, len(callee) - HEADER)(frame))
    return has_names
