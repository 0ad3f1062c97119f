"""Taking arguments in: counting them, checking their types and filling in defaults."""

from collections.abc import Callable

from minphp.evaluator.scope import Scope
from minphp.runtime.arrays import PhpArray
from minphp.runtime.errors import Throw, deprecated, error
from minphp.runtime.frames import CALLER, FUNCTION, HEADER, LINE, Frame, extras_of, named_arguments_of
from minphp.runtime.functions import Function, Parameter
from minphp.runtime.objects import value_name
from minphp.runtime.text import plural
from minphp.runtime.types import typed_holders
from minphp.runtime.values import UNSET, Ref, Value


def check_argument(frame: Frame, parameter: Parameter, position: int, argument: Value) -> Value:
    """An argument as its parameter takes it. The caller's file decides how strict to be."""
    declared, function, caller = parameter.type, frame[FUNCTION], frame[CALLER]
    if declared is None:
        return argument
    if type(argument) is Ref:
        if type(argument.value) in declared.exact or declared.accepts(argument.value):
            return argument
        if typed_holders(argument):  # it is not converted behind a typed property's back
            raise _wrong_type(frame, parameter, position, argument.value)
        argument.value = check_argument(frame, parameter, position, argument.value)
        return argument
    if type(argument) is int and float in declared.exact and int not in declared.exact:
        return float(argument)
    frame[LINE] = parameter.line
    strict = caller[FUNCTION].is_strict
    value = declared.coerce(argument, strict)
    if value is UNSET and argument is None and function.is_internal and not strict:
        if (value := declared.coerce(False, strict)) is not UNSET:
            name = f" (${parameter.name})" * (not parameter.is_variadic)
            subject = f"{function.title}(): Passing null to parameter #{position + 1}{name}"
            deprecated(f"{subject} of type {declared} is deprecated")
    if value is UNSET:
        raise _wrong_type(frame, parameter, position, argument)
    return value


def _wrong_type(frame: Frame, parameter: Parameter, position: int, argument: Value) -> Throw:
    declared, function, caller = parameter.type, frame[FUNCTION], frame[CALLER]
    assert declared
    frame[LINE] = parameter.line
    expected = declared.describe().replace("object|array", "array") if function.is_native else declared.describe()
    problem = f"must be of type {expected}, {value_name(argument)} given"
    if not function.is_internal and not caller[FUNCTION].is_internal:
        problem += f", called in {caller[FUNCTION].file} on line {caller[LINE]}"
    return error("TypeError", f"{function.describe_argument(position)} {problem}")


def wrong_count(frame: Frame, count: int) -> Throw:
    function: Function = frame[FUNCTION]
    is_exact = function.required == function.arity and not (function.variadic and function.is_internal)
    bound = "exactly" if is_exact else "at least" if count < function.required else "at most"
    if function.is_internal:
        expected = plural(function.required if count < function.required else function.arity, "argument")
        return error("ArgumentCountError", f"{function.title}() expects {bound} {expected}, {count} given")
    caller = frame[CALLER]
    site = "" if caller[FUNCTION].is_internal else f" in {caller[FUNCTION].file} on line {caller[LINE]}"
    frame[LINE] = function.parameters[count].line
    problem = f"{count} passed{site} and {bound} {function.required} expected"
    return error("ArgumentCountError", f"Too few arguments to function {function.title}(), {problem}")


def plain_defaults(function: Function, scope: Scope) -> dict[int, list[Value]]:
    """For each number of arguments after which all the defaults are literal: those defaults."""
    found: dict[int, list[Value]] = {} if function.variadic else {function.arity: []}
    for parameter in reversed(function.parameters if found else []):
        default = scope.constant(parameter.default.node) if parameter.default else UNSET
        if default is UNSET or parameter.by_reference:
            break
        found[parameter.position] = [default, *found[parameter.position + 1]]
    return found


def receiver(function: Function, scope: Scope) -> Callable[[Frame, list[Value]], None]:
    """Code that completes a frame, whatever the number of arguments in it. It is given the other variables."""
    parameters, variadic, arity = function.parameters[: function.arity], function.variadic, function.arity
    defaults = [scope.constant_expression(each.default.node) if each.default else None for each in parameters]

    def receive(frame: Frame, variables: list[Value]) -> None:
        count = len(frame) - HEADER
        if count > arity:
            extras_of(frame).surplus = frame[HEADER + arity :]
            del frame[HEADER + arity :]
        frame += [UNSET] * (len(function.parameters) - min(count, arity))
        frame += variables
        if function.is_internal and (count < function.required or (count > arity and not variadic)):
            raise wrong_count(frame, count)
        for position, parameter in enumerate(parameters):
            if position < count:
                argument = frame[HEADER + position]
            elif default := defaults[position]:
                frame[LINE] = parameter.line
                argument = Ref(default(frame)) if parameter.by_reference else default(frame)
            else:
                raise wrong_count(frame, count)
            if parameter.type and type(argument) not in parameter.type.exact:
                argument = check_argument(frame, parameter, position, argument)
            frame[HEADER + position] = argument
        if variadic:
            frame[HEADER + arity] = _collect(frame, variadic)

    return receive


def _collect(frame: Frame, variadic: Parameter) -> PhpArray:
    surplus = enumerate(extras_of(frame).surplus, variadic.position)
    rest = PhpArray([check_argument(frame, variadic, position, argument) for position, argument in surplus])
    for name, argument in named_arguments_of(frame).items():
        rest.put(name, check_argument(frame, variadic, variadic.position + len(extras_of(frame).surplus), argument))
    return rest
