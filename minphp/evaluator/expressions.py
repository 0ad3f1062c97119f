"""The expressions that are neither operators, variables nor calls."""

from collections.abc import Callable

from minphp.evaluator.assignments import reference_to
from minphp.evaluator.constants import relative_class
from minphp.evaluator.scope import Code, Scope, expression, folding
from minphp.runtime import conversions
from minphp.runtime.arrays import PhpArray, string_key
from minphp.runtime.classes import EnumCase
from minphp.runtime.cloning import clone
from minphp.runtime.comparison import identical
from minphp.runtime.conversions import to_bool, to_key
from minphp.runtime.errors import Throw, error
from minphp.runtime.frames import EXTRAS, LINE, Frame
from minphp.runtime.iteration import is_iterable, iterate
from minphp.runtime.objects import PhpObject, type_name, value_name
from minphp.runtime.text import lower
from minphp.runtime.traces import format_briefly
from minphp.runtime.types import is_subclass
from minphp.runtime.values import UNSET, Value
from minphp.syntax import nodes
from minphp.syntax.names import RELATIVE_CLASSES

_CASTS: dict[str, Callable[[Value], Value]] = {
    "int": conversions.to_int,
    "float": conversions.to_float,
    "string": conversions.to_string,
    "bool": conversions.to_bool,
    "array": conversions.to_array,
    "object": conversions.to_object,
    "void": lambda value: None,
}


def applying(action: Callable[[Value], Value], operand: Code, line: int) -> Code:
    """Code that does something to a value, which may warn or throw."""

    def apply(frame: Frame) -> Value:
        value = operand(frame)
        frame[LINE] = line
        return action(value)

    return apply


# Arrays


@folding(nodes.Array)
def constant_array(node: nodes.Array, scope: Scope) -> Value:
    """One array serves every run: the code holds it too, so whoever writes to it gets a copy."""
    array = PhpArray([])
    for item in node.items:
        if item is None or item.by_reference or item.unpack or (value := scope.constant(item.value)) is UNSET:
            return UNSET
        key = scope.constant(item.key) if item.key else None
        if type(key) is str or (type(key) is int and key < 2**62):
            array.put(to_key(key), value)
        elif item.key:
            return UNSET
        else:
            array.append(value)
    return array


@expression(nodes.Array)
def array(node: nodes.Array, scope: Scope) -> Code:
    items = [item for item in node.items if item]
    values = [reference_to(item.value, scope) if item.by_reference else scope.value(item.value) for item in items]
    if not any(item.key or item.unpack for item in items):
        return lambda frame: PhpArray([value(frame) for value in values])
    keys = [scope.constant(item.key) if item.key else None for item in items]
    if all(type(key) is str for key in keys):
        entries = list(zip(map(string_key, keys), values, strict=True))  # type: ignore[arg-type]
        return lambda frame: PhpArray({key: value(frame) for key, value in entries})
    steps = [(item, item.key and scope.value(item.key), value) for item, value in zip(items, values, strict=True)]

    def build(frame: Frame) -> PhpArray:
        result = PhpArray([])
        for item, key, value in steps:
            offset, element = key(frame) if key else None, value(frame)
            frame[LINE] = item.line
            if item.unpack:
                _spread(element, result)
            elif key:
                result.put(to_key(offset), element)
            else:
                result.append(element)
        return result

    return build


def _spread(source: Value, array: PhpArray) -> None:
    if not is_iterable(source):
        kind = "TypeError" if isinstance(source, PhpObject) else "Error"
        raise error(kind, f"Only arrays and Traversables can be unpacked, {value_name(source)} given")
    if type(source) is PhpArray and type(source.data) is type(array.data) is list:
        array.data += source.shared_slots()
        return
    for key, element in source.entries() if type(source) is PhpArray else iterate(source):
        if type(key) not in (int, str):
            raise error("Error", "Keys must be of type int|string during array unpacking")
        if type(to_key(key)) is int:
            array.append(element)
        else:
            array.put(key, element)


# Choosing


@expression(nodes.Ternary)
def ternary(node: nodes.Ternary, scope: Scope) -> Code:
    if node.then is None:
        first, second = scope.value(node.test), scope.value(node.otherwise)
        return lambda frame: value if to_bool(value := first(frame)) else second(frame)
    test, then, otherwise = scope.condition(node.test), scope.value(node.then), scope.value(node.otherwise)
    return lambda frame: then(frame) if test(frame) else otherwise(frame)


@expression(nodes.Match)
def match(node: nodes.Match, scope: Scope) -> Code:
    subject = scope.value(node.subject)
    arms = [(scope.value(test), scope.value(arm.result)) for arm in node.arms for test in arm.tests or ()]
    default = next((scope.value(arm.result) for arm in node.arms if arm.tests is None), None)
    known = [(scope.constant(test), scope.value(arm.result)) for arm in node.arms for test in arm.tests or ()]
    table = dict(reversed(known)) if all(type(value) in (int, str) for value, _ in known) else {}

    def choose(frame: Frame) -> Value:
        value = subject(frame)
        if table and type(value) in (int, str):
            if value in table:
                return table[value](frame)
        else:
            for test, result in arms:
                if identical(value, test(frame)):
                    return result(frame)
        if default:
            return default(frame)
        frame[LINE] = node.line
        raise _unhandled(value, scope)

    return choose


def _unhandled(value: Value, scope: Scope) -> Throw:
    is_brief = isinstance(value, int | float | str | EnumCase | None)
    is_shown = is_brief and not scope.machine.settings.flag("zend.exception_ignore_args")
    shown = format_briefly(value) if is_shown else f"of type {type_name(value)}"
    return error("UnhandledMatchError", f"Unhandled match case {shown}")


# Objects


@expression(nodes.InstanceOf)
def instance_of(node: nodes.InstanceOf, scope: Scope) -> Code:
    operand = scope.value(node.operand)
    is_named = isinstance(node.class_, nodes.Name)
    name = node.class_.resolved if isinstance(node.class_, nodes.Name) else ""
    class_: Code = (lambda frame: name) if is_named else scope.value(node.class_)
    answers: dict[type, bool] = {}

    def in_general(frame: Frame, value: Value) -> bool:
        target = class_(frame)
        frame[LINE] = node.line
        if isinstance(target, PhpObject):
            target = target.cls.key
        elif type(target) is not str:
            raise error("Error", "Class name must be a valid object or a string")
        elif lower(target) in RELATIVE_CLASSES:
            target = relative_class(lower(target), frame).key
        answer = isinstance(value, PhpObject) and is_subclass(value.cls, target.removeprefix("\\"))
        if is_named and name != "static":
            answers[type(value)] = answer
        return answer

    def test(frame: Frame) -> bool:
        value = operand(frame)
        answer = answers.get(type(value))
        return in_general(frame, value) if answer is None else answer

    return test


@expression(nodes.Clone)
def clone_(node: nodes.Clone, scope: Scope) -> Code:
    def copy(value: Value) -> Value:
        if not isinstance(value, PhpObject):
            raise error(
                "TypeError", f"clone(): Argument #1 ($object) must be of type object, {value_name(value)} given"
            )
        return clone(value, scope.owner)

    return applying(copy, scope.value(node.operand), node.line)


@expression(nodes.Throw)
def throw(node: nodes.Throw, scope: Scope) -> Code:
    def raise_(value: Value) -> None:
        if not isinstance(value, PhpObject):
            raise error("Error", "Can only throw objects")
        if not value.cls.is_a("throwable"):
            raise error("Error", "Cannot throw objects that do not implement Throwable")
        raise Throw(value)

    return applying(raise_, scope.value(node.operand), node.line)


# The rest


@expression(nodes.Cast)
def cast(node: nodes.Cast, scope: Scope) -> Code:
    return applying(_CASTS[node.type], scope.value(node.operand), node.line)


@expression(nodes.Print)
def print_(node: nodes.Print, scope: Scope) -> Code:
    output = scope.machine.output

    def write(text: str) -> int:
        output.write(text)
        return 1

    return applying(write, scope.text(node.operand), node.line)


@expression(nodes.ShellCommand)
def shell_command(node: nodes.ShellCommand, scope: Scope) -> Code:
    def refuse(frame: Frame) -> None:
        frame[LINE] = node.line
        scope.machine.library.explain_absence("shell_exec")
        raise error("Error", "Call to undefined function shell_exec()")

    return refuse


@expression(nodes.Yield)
def yield_(node: nodes.Yield, scope: Scope) -> Code:
    key, line = node.key and scope.value(node.key), node.line
    if node.value is None:
        value: Code = lambda frame: None  # noqa: E731
    elif scope.function.returns_reference:
        value = reference_to(node.value, scope, "Only variable references should be yielded by reference")
    else:
        value = scope.value(node.value)

    def produce(frame: Frame) -> Value:
        producer = frame[EXTRAS].producer
        given, produced = key(frame) if key else None, value(frame)
        if not key:
            given = producer.largest_key + 1
        if type(given) is int and given > producer.largest_key:
            producer.largest_key = given
        frame[LINE] = line
        return producer.produce(given, produced)

    return produce


@expression(nodes.YieldFrom)
def yield_from(node: nodes.YieldFrom, scope: Scope) -> Code:
    operand = scope.value(node.operand)

    def delegate(frame: Frame) -> Value:
        source = operand(frame)
        frame[LINE] = node.line
        return frame[EXTRAS].producer.produce_all(source)

    return delegate
