"""Calling a Python function as a PHP one: the single place where built-ins' arguments are checked."""

from collections.abc import Callable
from types import FunctionType, MethodType

from minphp.evaluator.functions import announcing
from minphp.evaluator.parameters import check_argument, wrong_count
from minphp.library.registry import BadArgument
from minphp.runtime.callables import callback_argument
from minphp.runtime.errors import Throw, error
from minphp.runtime.frames import CALLER, COUNT, EXTRAS, FUNCTION, HEADER, STATIC, THIS, Frame, named_arguments_of
from minphp.runtime.functions import Function, Parameter, Run
from minphp.runtime.limits import escalate
from minphp.runtime.running import current
from minphp.runtime.types import Type
from minphp.runtime.values import Ref, Value

_HAS_STAR_ARGUMENTS = 4  # inspect.CO_VARARGS; that module is slow to import


def bind(implementation: Callable[..., Value]) -> Callable[[Function], Run]:
    return lambda function: announcing(function, _runner(function, implementation))


def _runner(function: Function, implementation: Callable[..., Value]) -> Run:
    machine, required, arity = current(), function.required, function.arity
    receiver = None if function.owner is None else STATIC if function.is_static else THIS
    takes_named = _has_keyword(implementation, "named")
    ignores_surplus = not function.variadic and implementation.__code__.co_flags & _HAS_STAR_ARGUMENTS
    defaults = _defaults(function)
    # For each of the first parameters, the types of argument that have passed as they were.
    passed: list[set[type]] = [set(), set(), set()]
    first, second, third = passed
    # For each short number of arguments that has been right, a function that needs no more than those.
    shortcuts: dict[int, Callable[..., Value]] = {}

    def in_general(frame: Frame) -> Value:
        arguments = frame[HEADER : HEADER + arity] if ignores_surplus else frame[HEADER:]
        count = len(arguments)
        if count < required or (count > arity and not function.variadic):
            raise wrong_count(frame, count)
        for position, argument in enumerate(arguments):
            parameter = function.parameter_at(position)
            assert parameter
            kind = type(argument.value if type(argument) is Ref and position == 0 else argument)
            if parameter.type and kind not in parameter.type.exact:
                arguments[position] = _convert(frame, parameter, position, argument)
            elif position < len(passed):
                passed[position].add(kind)
        own = (frame[receiver],) if receiver else ()
        if takes_named:
            return implementation(*own, *arguments, *defaults[count:], named=named_arguments_of(frame))
        if named_arguments_of(frame):
            raise error("ArgumentCountError", f"{function.title}() does not accept unknown named parameters")
        if count not in shortcuts and count <= len(passed):
            shortcuts[count] = _with_rest(implementation, len(own) + count, defaults[count:])
        return implementation(*own, *arguments, *defaults[count:])

    def run(frame: Frame) -> Value:
        machine.frame = frame
        try:
            count = frame[COUNT]
            if count in shortcuts and frame[EXTRAS] is None:
                call = MethodType(shortcuts[count], frame[receiver]) if receiver else shortcuts[count]
                if count == 0:
                    return call()
                if type(a := frame[HEADER]) in first or (type(a) is Ref and type(a.value) in first):
                    if count == 1:
                        return call(a)
                    if type(b := frame[HEADER + 1]) in second:
                        if count == 2:
                            return call(a, b)
                        if type(c := frame[HEADER + 2]) in third:
                            return call(a, b, c)
            return in_general(frame)
        except BadArgument as bad:
            raise error(bad.error_class, f"{function.describe_argument(bad.position - 1)} {bad.problem}") from None
        except Throw:
            raise
        except Exception as failure:
            escalate(failure)
        finally:
            machine.frame = frame[CALLER]

    return run


def _with_rest(implementation: Callable[..., Value], count: int, rest: list[Value]) -> Callable[..., Value]:
    """The function with its last arguments given. As Python's own defaults they cost nothing."""
    if not rest:
        return implementation
    code = implementation.__code__
    if code.co_argcount != count + len(rest) or code.co_kwonlyargcount:
        return lambda *arguments: implementation(*arguments, *rest)
    return FunctionType(code, implementation.__globals__, None, tuple(rest), implementation.__closure__)


def _has_keyword(implementation: Callable[..., Value], name: str) -> bool:
    code = implementation.__code__
    return name in code.co_varnames[code.co_argcount : code.co_argcount + code.co_kwonlyargcount]


def _defaults(function: Function) -> list[Value]:
    """One for each parameter, up to the first whose default is the Python function's own."""
    defaults: list[Value] = []
    for parameter in function.parameters[: function.arity]:
        if parameter.is_default_unknown:
            break
        if parameter.default is None or parameter.by_reference:
            defaults.append(None)
        else:
            value = parameter.default.evaluate(function.owner)
            defaults.append(parameter.type.coerce(value, strict=True) if parameter.type else value)
    return defaults


def _is_callback(declared: Type) -> bool:
    return declared.builtins - {"null"} == {"callable"} and not declared.classes


def _convert(frame: Frame, parameter: Parameter, position: int, argument: Value) -> Value:
    assert parameter.type
    if not _is_callback(parameter.type):
        return check_argument(frame, parameter, position, argument)
    return callback_argument(frame[FUNCTION], position, argument, parameter.type.allows_null)
