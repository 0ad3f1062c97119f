"""Binary and unary operators. Each does the common types itself, and leaves the rest to `runtime`."""

import operator
from collections.abc import Callable, Container
from functools import partial
from typing import Any

from minphp.evaluator.calls import pipe
from minphp.evaluator.reading import quietly
from minphp.evaluator.scope import Code, Scope, expression, folding, last_line, may_assign
from minphp.runtime.comparison import compare, equal, identical, less, less_or_equal
from minphp.runtime.conversions import to_bool, to_string
from minphp.runtime.errors import FATAL_LEVELS
from minphp.runtime.frames import LINE, Frame
from minphp.runtime.limits import SMALL, reserve
from minphp.runtime.operators import OPERATIONS, Operation, bitwise_not, multiply
from minphp.runtime.values import UNSET, Ref, Value
from minphp.syntax import nodes

Finish = Callable[[Frame, Value, Value], Value]
Maker = Callable[[Code, Code, Finish], Code]

_NUMBERS = frozenset({int, float})
_SCALARS: frozenset[type] = frozenset({int, float, str, bool, type(None)})

# For each: Python's operator, the types for which that is right if both sides have the same, and PHP's whole rule.
_EXACT: dict[str, tuple[Operation, Container[type], Operation]] = {
    "<": (operator.lt, _NUMBERS, less),
    "<=": (operator.le, _NUMBERS, less_or_equal),
    ">": (operator.gt, _NUMBERS, lambda left, right: less(right, left)),
    ">=": (operator.ge, _NUMBERS, lambda left, right: less_or_equal(right, left)),
    "==": (operator.eq, _NUMBERS, equal),
    "!=": (operator.ne, _NUMBERS, lambda left, right: not equal(left, right)),
    "===": (operator.eq, _SCALARS, identical),
    "!==": (operator.ne, _SCALARS, lambda left, right: not identical(left, right)),
    "<=>": (lambda left, right: (left > right) - (left < right), {int}, compare),
    "&": (operator.and_, {int}, OPERATIONS["&"]),
    "|": (operator.or_, {int}, OPERATIONS["|"]),
    "^": (operator.xor, {int}, OPERATIONS["^"]),
}


@expression(nodes.Binary)
def binary(node: nodes.Binary, scope: Scope) -> Code:
    match node.operator:
        case "&&" | "and" | "||" | "or" if _is_settled_by_left(node, scope):
            return scope.condition(node.left)  # PHP does not even compile the right side, which may be invalid
        case "&&" | "and":
            first, second = scope.condition(node.left), scope.condition(node.right)
            return lambda frame: first(frame) and second(frame)
        case "||" | "or":
            first, second = scope.condition(node.left), scope.condition(node.right)
            return lambda frame: first(frame) or second(frame)
        case "xor":
            first, second = scope.condition(node.left), scope.condition(node.right)
            return lambda frame: first(frame) != second(frame)
        case "??":
            first, second = quietly(node.left, scope), scope.value(node.right)
            return lambda frame: second(frame) if (value := first(frame)) is None else value
        case "|>":
            return pipe(node, scope)
        case ".":
            return _concatenation(node, scope)
        case "===" | "!==" if (known := scope.constant(node.right)) is None or type(known) is bool:
            value = scope.value(node.left)
            return (
                (lambda frame: value(frame) is known)
                if node.operator == "==="
                else lambda frame: value(frame) is not known
            )
        case "+" | "-" if type(known := scope.constant(node.right)) is int:
            offset = partial(_offset, known, known if node.operator == "+" else -known)
            return _with_operands(node, scope, offset, OPERATIONS[node.operator])
        case ">>" if type(known := scope.constant(node.right)) is int and known >= 0:
            return _exact(node, scope, operator.rshift, {int}, OPERATIONS[">>"])
        case symbol if symbol in _ARITHMETIC:
            return _with_operands(node, scope, _ARITHMETIC[symbol], OPERATIONS[symbol])
        case symbol if symbol in _EXACT:
            return _exact(node, scope, *_EXACT[symbol])
    return _exact(node, scope, OPERATIONS[node.operator], (), OPERATIONS[node.operator])


def _is_settled_by_left(node: nodes.Binary, scope: Scope) -> bool:
    known = scope.constant(node.left)
    return known is not UNSET and to_bool(known) == (node.operator in ("||", "or"))


def _with_operands(node: nodes.Binary, scope: Scope, make: Maker, operation: Operation) -> Code:
    """Hand `make` a glance at each side, and the slow path, which takes whatever the glances gave."""
    left, right, line = scope.value(node.left), scope.value(node.right), last_line(node)

    def in_general(frame: Frame, a: Value, b: Value) -> Value:
        a, b = left(frame) if type(a) is Ref else a, right(frame) if type(b) is Ref else b
        frame[LINE] = line
        return operation(a, b)

    if not (scope.slot_of(node.left) and may_assign(node.right)):
        return make(scope.glance(node.left), scope.glance(node.right), in_general)
    slot = scope.temporary()  # PHP reads a variable on the left only after it has evaluated the right
    operate = make(scope.glance(node.left), operator.itemgetter(slot), in_general)

    def right_first(frame: Frame) -> Value:
        frame[slot] = right(frame)
        result, frame[slot] = operate(frame), None
        return result

    return right_first


def _offset(written: int, by: int, left: Code, right: Code, in_general: Finish) -> Code:
    def add(frame: Frame) -> Value:
        if type(a := left(frame)) is int and (result := a + by).bit_length() < 64:
            return result
        return a + by if type(a) is float and by else in_general(frame, a, written)

    return add


def _sum(left: Code, right: Code, in_general: Finish) -> Code:
    def add(frame: Frame) -> Value:
        a, b = left(frame), right(frame)
        if type(a) is int:
            if type(b) is int and (result := a + b).bit_length() < 64:
                return result
        elif type(a) is float and type(b) in _NUMBERS:
            return a + b
        return in_general(frame, a, b)

    return add


def _difference(left: Code, right: Code, in_general: Finish) -> Code:
    def subtract(frame: Frame) -> Value:
        a, b = left(frame), right(frame)
        if type(a) is int:
            if type(b) is int and (result := a - b).bit_length() < 64:
                return result
        elif type(a) is float and type(b) in _NUMBERS:
            return a - b
        return in_general(frame, a, b)

    return subtract


def _product(left: Code, right: Code, in_general: Finish) -> Code:
    def times(frame: Frame) -> Value:
        a, b = left(frame), right(frame)
        if type(a) is float:
            if type(b) in _NUMBERS:
                return a * b
        elif type(a) is int and (type(b) is float or (type(b) is int and (a * b).bit_length() < 64)):
            return a * b
        return in_general(frame, a, b)

    return times


def _quotient(left: Code, right: Code, in_general: Finish) -> Code:
    def divide(frame: Frame) -> Value:
        a, b = left(frame), right(frame)
        return a / b if type(a) is float and type(b) in _NUMBERS and b else in_general(frame, a, b)

    return divide


def _remainder(left: Code, right: Code, in_general: Finish) -> Code:
    def modulo(frame: Frame) -> Value:
        a, b = left(frame), right(frame)
        return a % b if type(a) is int and type(b) is int and a >= 0 and b > 0 else in_general(frame, a, b)

    return modulo


_ARITHMETIC: dict[str, Maker] = {"+": _sum, "-": _difference, "*": _product, "/": _quotient, "%": _remainder}


def _exact(node: nodes.Binary, scope: Scope, apply: Operation, kinds: Container[type], operation: Operation) -> Code:
    known = scope.constant(node.right)
    kind = type(known)

    def with_constant(left: Code, right: Code, in_general: Finish) -> Code:
        return lambda frame: apply(a, known) if type(a := left(frame)) is kind else in_general(frame, a, known)

    def with_any(left: Code, right: Code, in_general: Finish) -> Code:
        def run(frame: Frame) -> Value:
            a, b = left(frame), right(frame)
            return apply(a, b) if type(a) is type(b) and type(a) in kinds else in_general(frame, a, b)

        return run

    return _with_operands(node, scope, with_constant if kind in kinds else with_any, operation)


def _concatenation(node: nodes.Binary, scope: Scope) -> Code:
    """A whole chain of `.` at once."""
    parts = [node.right]
    while type(node.left) is nodes.Binary and node.left.operator == ".":
        node = node.left
        parts.append(node.right)
    if not (scope.slot_of(node.left) and may_assign(node.right)):
        return _joined([node.left, *reversed(parts)], scope)
    first = _exact(node, scope, operator.add, {str}, OPERATIONS["."])  # the right side may change the variable
    return _joined(parts[-2::-1], scope, first) if len(parts) > 1 else first


@expression(nodes.Interpolation)
def interpolation(node: nodes.Interpolation, scope: Scope) -> Code:
    return _joined(node.parts, scope)


def _joined(given: list[nodes.Expression], scope: Scope, first: Code | None = None) -> Code:
    parts: list[Any] = [known if type(known := scope.constant(part)) is str else scope.value(part) for part in given]
    lines = dict(zip(parts, map(last_line, given), strict=True))

    def join(frame: Frame) -> str:
        text = first(frame) if first else ""
        for part in parts:
            value = part if type(part) is str else part(frame)
            if type(value) is int:
                value = str(value)
            elif type(value) is not str:
                frame[LINE] = lines[part]
                value = to_string(value)
            text += value
        if len(text) >= SMALL:  # a string that doubles would outrun the watch on memory
            reserve(SMALL)
        return text

    return join


@folding(nodes.Unary)
def signed_number(node: nodes.Unary, scope: Scope) -> Value:
    if node.operator in "+-" and type(number := scope.constant(node.operand)) in _NUMBERS:
        return multiply(number, -1) if node.operator == "-" else number
    return UNSET


@expression(nodes.Unary)
def unary(node: nodes.Unary, scope: Scope) -> Code:
    if node.operator == "!":
        test = scope.condition(node.operand)
        return lambda frame: not test(frame)
    if node.operator == "@":
        return _silenced(scope.value(node.operand), scope)
    operand, sign, line = scope.value(node.operand), {"+": 1, "-": -1}.get(node.operator), node.line

    def operate(frame: Frame) -> Value:
        value = operand(frame)
        frame[LINE] = line
        return multiply(value, sign) if sign else bitwise_not(value)

    return operate


def _silenced(operand: Code, scope: Scope) -> Code:
    settings = scope.machine.settings

    def silence(frame: Frame) -> Value:
        before = settings.error_reporting
        settings.error_reporting &= FATAL_LEVELS
        try:
            return operand(frame)
        finally:
            if not settings.error_reporting & ~FATAL_LEVELS and before & ~FATAL_LEVELS:  # unless it was set meanwhile
                settings.error_reporting = before

    return silence
