"""The few built-in functions that PHP itself compiles in place of a call. Anything unusual goes to the real one."""

import copy
from collections.abc import Callable
from typing import Any

from minphp.evaluator.scope import Code
from minphp.runtime.arrays import PhpArray
from minphp.runtime.callables import callback_argument
from minphp.runtime.frames import COUNT, HEADER, Frame, extras_of
from minphp.runtime.functions import Function, split_arguments
from minphp.runtime.values import Value, deref

_TYPES = {
    "is_int": int,
    "is_float": float,
    "is_string": str,
    "is_bool": bool,
    "is_null": type(None),
    "is_array": PhpArray,
}


def _test_for(kind: type) -> Callable[[Value], bool]:
    return lambda value: type(value) is kind


# For a function of one argument: the type of argument that needs no checks (None for any), and the function itself.
UNARY: dict[str, tuple[type | None, Callable[[Any], Value]]] = {
    "strlen": (str, len),
    "count": (PhpArray, lambda array: len(array.data)),
    **{name: (None, _test_for(kind)) for name, kind in _TYPES.items()},
}
FORWARDING = ("call_user_func", "call_user_func_array")


def in_place(key: str, operand: Code, find: Code, invoke: Code) -> Code:
    kind, apply = UNARY[key]
    is_built_in = None

    def run(frame: Frame) -> Value:
        nonlocal is_built_in
        if not is_built_in:
            if is_built_in is None:
                is_built_in = find(frame).is_native  # a namespace may have a function of its own by that name
            if not is_built_in:
                return invoke(frame)
        value = operand(frame)
        return apply(value) if kind is None or type(value) is kind else _untraced(find(frame)).call(None, None, value)

    return run


def _untraced(function: Function) -> Function:
    twin = copy.copy(function)
    twin.is_traced = False
    return twin


def without_frame(function: Function, discards: bool) -> Function:
    """`call_user_func` with no frame of its own, so that errors and traces show the callee as called directly."""

    def forward(frame: Frame) -> Value:
        arguments, named = frame[HEADER + 1 :], None
        if function.name == "call_user_func_array":
            if frame[COUNT] != 2 or type(arguments[0]) is not PhpArray:
                return function.run(frame)
            arguments, named = split_arguments(arguments[0])
        callback = callback_argument(function, 0, frame[HEADER])
        inner = callback.function.frame_for(callback.this, callback.static, arguments, named, callback.closure)
        if discards and callback.function.no_discard:
            extras_of(inner).is_discarded = True
        return deref(callback.function.run(inner))

    twin = copy.copy(function)
    twin.run = forward
    return twin
