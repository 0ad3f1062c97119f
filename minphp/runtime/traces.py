"""Stack traces, as arrays and as text."""

from minphp.runtime.arrays import PhpArray
from minphp.runtime.classes import EnumCase
from minphp.runtime.frames import (
    CALLER,
    FUNCTION,
    HEADER,
    LINE,
    THIS,
    Frame,
    arguments_of,
    callers,
    named_arguments_of,
)
from minphp.runtime.functions import Function
from minphp.runtime.numbers import format_float_literal
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.text import quote_briefly
from minphp.runtime.values import Resource, Value, deref


def backtrace(top: Frame | None, with_arguments: bool = True, with_objects: bool = False, limit: int = 0) -> PhpArray:
    """An entry for each call that led to a frame, as debug_backtrace() gives them."""
    entries: list[Value] = []
    variables: list[Value] = []
    for frame in callers(top):
        function, caller = frame[FUNCTION], frame[CALLER]
        if caller is None or (limit and len(entries) == limit):
            break
        # An included file takes over its includer's frame, variables and all, and leaves a bare header below it.
        variables = frame if len(frame) > HEADER or not variables else variables
        if _is_traced(function, caller[FUNCTION]):
            entry = {} if caller[FUNCTION].is_internal else {"file": caller[FUNCTION].file, "line": caller[LINE]}
            if function.is_script:
                if with_arguments and entries and function.name != "eval":
                    entry["args"] = PhpArray([function.file])
                entry["function"] = function.name
            else:
                entry |= _describe_call(function, frame[THIS], with_objects)
                if with_arguments:
                    entry["args"] = _arguments(frame if variables is frame else frame + variables[HEADER:])
            entries.append(PhpArray(entry))
    return PhpArray(entries)


def _is_traced(function: Function, caller: Function) -> bool:
    """What the built-ins that are written in PHP do among themselves is not shown."""
    return function.is_traced and not (function.is_internal and caller.is_internal and not caller.is_native)


def _describe_call(function: Function, this: PhpObject | None, with_object: bool) -> dict[str, Value]:
    entry: dict[str, Value] = {"function": function.name}
    if function.owner:
        entry["class"] = function.owner.name
        if this is not None and with_object:
            entry["object"] = this
        entry["type"] = "::" if this is None else "->"
    return entry


def _arguments(frame: Frame) -> PhpArray:
    function: Function = frame[FUNCTION]
    arguments = PhpArray([_conceal(function, *each) for each in enumerate(arguments_of(frame))])
    for name, value in named_arguments_of(frame).items():
        arguments.put(name, _conceal(function, function.arity, deref(value)))
    return arguments


def _conceal(function: Function, position: int, value: Value) -> Value:
    parameter = function.parameter_at(position)
    if parameter is None or not parameter.is_sensitive:
        return value
    return current().require_class("SensitiveParameterValue").instantiate(value)


def format_trace(trace: PhpArray, with_main: bool = True) -> str:
    entries = [entry for entry in trace.values() if type(entry) is PhpArray]
    lines = [f"#{number} {_format_entry(entry)}\n" for number, entry in enumerate(entries)]
    return "".join(lines) + f"#{len(lines)} {{main}}" * with_main


def _format_entry(entry: PhpArray) -> str:
    place = f"{entry.get('file')}({entry.get('line', 0)})" if "file" in entry else "[internal function]"
    name = "".join(str(entry.get(part, "")).partition("\0")[0] for part in ("class", "type", "function"))
    given = entry.get("args")
    arguments = given.items() if type(given) is PhpArray else ()
    shown = (f"{key}: " * (type(key) is str) + format_briefly(value) for key, value in arguments)
    return f"{place}: {name}({', '.join(shown)})"


def format_briefly(value: Value) -> str:
    settings = current().settings
    match value:
        case None:
            return "NULL"
        case bool() | int():
            return str(value).lower()
        case float():
            return format_float_literal(value, settings.precision)
        case str():
            return quote_briefly(value, settings.integer("zend.exception_string_param_max_len"))
        case EnumCase():
            return f"{value.cls.name}::{value.props['name']}"
        case PhpObject():
            return f"Object({value.cls.display_name})"
        case Resource():
            return f"Resource id #{value.id}"
    return "Array"
