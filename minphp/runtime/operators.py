"""Arithmetic, bitwise and string operators, for operands of any type."""

import math
import operator
from collections.abc import Callable

from minphp.runtime.arrays import PhpArray
from minphp.runtime.conversions import float_string_to_int, float_to_int, to_string
from minphp.runtime.errors import Throw, deprecated, error, warn
from minphp.runtime.numbers import Number, int_or_float, leading_number, numeric
from minphp.runtime.objects import type_name, value_name
from minphp.runtime.values import INT_MAX, INT_MIN, Value, wrap_int

Operation = Callable[[Value, Value], Value]


def _unsupported(left: Value, symbol: str, right: Value) -> Throw:
    return error("TypeError", f"Unsupported operand types: {type_name(left)} {symbol} {type_name(right)}")


def _number(value: Value) -> Number | None:
    kind = type(value)
    if kind is int or kind is float:
        return value
    if kind is not str:
        return int(bool(value)) if value is None or kind is bool else None
    number, is_whole = leading_number(value)
    if number is not None and not is_whole:
        warn("A non-numeric value encountered")
    return number


def _integer(value: Value) -> int | None:
    number = _number(value)
    if not isinstance(number, float):
        return number
    return float_string_to_int(value, number) if type(value) is str else float_to_int(number)


def _operands(left: Value, symbol: str, right: Value, convert: Callable[[Value], Value]) -> tuple[Value, Value]:
    if (first := convert(left)) is None or (second := convert(right)) is None:
        raise _unsupported(left, symbol, right)
    return first, second


def _arithmetic(symbol: str, apply: Operation) -> Operation:
    def operate(left: Value, right: Value) -> Value:
        if type(left) is not int or type(right) is not int:
            left, right = _operands(left, symbol, right, _number)
        result = apply(left, right)
        if type(result) is float or INT_MIN <= result <= INT_MAX:
            return result
        return apply(float(left), float(right))

    return operate


_add_numbers = _arithmetic("+", operator.add)
subtract = _arithmetic("-", operator.sub)
multiply = _arithmetic("*", operator.mul)


def add(left: Value, right: Value) -> Value:
    if type(left) is int and type(right) is int and INT_MIN <= (total := left + right) <= INT_MAX:
        return total
    if type(left) is not PhpArray or type(right) is not PhpArray:
        return _add_numbers(left, right)
    return extend_missing(left.copy(), right) if right.data else left


def extend_missing(union: PhpArray, other: PhpArray) -> PhpArray:
    for key, element in other.entries():
        if key not in union:
            union.put(key, element)
    return union


def divide(left: Value, right: Value) -> Number:
    if type(left) is not int or type(right) is not int:
        left, right = _operands(left, "/", right, _number)
    if right == 0:
        raise error("DivisionByZeroError", "Division by zero")
    if type(left) is int and type(right) is int and left % right == 0:
        return int_or_float(left // right)
    return float(left) / float(right)


def modulo(left: Value, right: Value) -> int:
    if type(left) is not int or type(right) is not int:
        left, right = _operands(left, "%", right, _integer)
    if right == 0:
        raise error("DivisionByZeroError", "Modulo by zero")
    return left % abs(right) if left >= 0 else -(-left % abs(right))  # the sign is the dividend's


def power(left: Value, right: Value) -> Number:
    base, exponent = _operands(left, "**", right, _number)
    if type(base) is int and type(exponent) is int and exponent >= 0:
        return _integer_power(base, exponent)
    if base == 0 and exponent < 0:
        deprecated("Power of base 0 and negative exponent is deprecated")
    return float_power(base, exponent)


def _integer_power(base: int, exponent: int) -> Number:
    """By squaring. The step at which it turns to floats decides the last digit."""
    result: Number = 1
    while exponent:
        if exponent % 2:
            exponent -= 1
            result = multiply(result, base)
        else:
            exponent //= 2
            base = multiply(base, base)
        if type(result) is float or type(base) is float:
            return result * float_power(base, exponent)
    return result


def float_power(base: Number, exponent: Number) -> float:
    """C's `pow`, which gives INF and NAN where Python raises."""
    exponent = float(exponent)
    try:
        return math.pow(base, exponent)
    except (OverflowError, ValueError):
        if base < 0 and exponent % 1:
            return math.nan
        return math.copysign(math.inf, base) if exponent % 2 == 1 else math.inf


def _shift_operands(left: Value, symbol: str, right: Value) -> tuple[int, int]:
    number, places = (left, right) if type(left) is type(right) is int else _operands(left, symbol, right, _integer)
    if places < 0:
        raise error("ArithmeticError", "Bit shift by negative number")
    return number, min(places, 64)


def shift_left(left: Value, right: Value) -> int:
    number, places = _shift_operands(left, "<<", right)
    return wrap_int(number << places)


def shift_right(left: Value, right: Value) -> int:
    number, places = _shift_operands(left, ">>", right)
    return number >> places


def _bitwise(symbol: str, apply: Operation) -> Operation:
    def operate(left: Value, right: Value) -> Value:
        if type(left) is not str or type(right) is not str:
            return apply(*_operands(left, symbol, right, _integer))
        common = "".join(map(chr, map(apply, map(ord, left), map(ord, right))))
        return common + max(left, right, key=len)[len(common) :] if symbol == "|" else common

    return operate


def bitwise_not(value: Value) -> Value:
    if type(value) is str:
        return "".join(chr(ord(character) ^ 255) for character in value)
    if type(value) not in (int, float):
        raise error("TypeError", f"Cannot perform bitwise not on {value_name(value)}")
    return ~(value if type(value) is int else float_to_int(value))


def concatenate(left: Value, right: Value) -> str:
    return to_string(left) + to_string(right)


class Increment:
    """The operation of `++`, with a step of 1, and of `--`, with -1. It remembers the value that it last changed."""

    before: Value = None

    def __call__(self, value: Value, step: int) -> Value:
        result = value + step if type(value) is int and INT_MIN < value < INT_MAX else _increment(value, step)
        self.before = value
        return result


def _increment(value: Value, step: int) -> Value:
    number = numeric(value) if type(value) is str else value
    if type(number) is int or type(number) is float:
        return _add_numbers(number, step)
    verb = "Increment" if step > 0 else "Decrement"
    if type(value) is str:
        return _increment_text(value, step)
    if value is None and step > 0:
        return 1
    if value is not None and type(value) is not bool:
        raise error("TypeError", f"Cannot {verb.lower()} {type_name(value)}")
    warn(f"{verb} on type {type_name(value)} has no effect, this will change in the next major version of PHP")
    return value


def _increment_text(text: str, step: int) -> Value:
    if step > 0:
        deprecated("Increment on non-numeric string is deprecated, use str_increment() instead")
        return successor(text) if text else "1"
    if text:
        deprecated("Decrement on non-numeric string has no effect and is deprecated")
        return text
    deprecated("Decrement on empty string is deprecated as non-numeric")
    return -1


def successor(text: str) -> str:
    """The next string as an odometer of letters and digits counts: "Az" gives "Ba", and "zz" gives "aaa"."""
    head = text.rstrip("zZ9")
    tail = text[len(head) :].translate(str.maketrans("zZ9", "aA0"))
    if not head:
        return tail[0].replace("0", "1") + tail
    last = head[-1]
    return head[:-1] + (chr(ord(last) + 1) if last.isascii() and last.isalnum() else last) + tail


OPERATIONS: dict[str, Operation] = {
    "+": add,
    "-": subtract,
    "*": multiply,
    "/": divide,
    "%": modulo,
    "**": power,
    "<<": shift_left,
    ">>": shift_right,
    "&": _bitwise("&", operator.and_),
    "|": _bitwise("|", operator.or_),
    "^": _bitwise("^", operator.xor),
    ".": concatenate,
}
