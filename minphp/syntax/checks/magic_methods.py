"""The signatures that PHP demands of methods such as `__get`."""

from typing import NamedTuple

from minphp.syntax import nodes
from minphp.syntax.checks.context import Context
from minphp.syntax.checks.modifiers import is_public
from minphp.syntax.checks.routines import Signature
from minphp.syntax.checks.types import BUILT_IN, DeclaredType


class _Shape(NamedTuple):
    parameters: tuple[str, ...] | None  # None allows any
    returns: str | None  # None allows no declaration; "" allows any
    static: bool = False
    public: bool = True


_SHAPES = {
    "__construct": _Shape(None, None, public=False),
    "__destruct": _Shape((), None, public=False),
    "__clone": _Shape((), "void", public=False),
    "__get": _Shape(("string",), ""),
    "__set": _Shape(("string", ""), "void"),
    "__unset": _Shape(("string",), "void"),
    "__isset": _Shape(("string",), "bool"),
    "__call": _Shape(("string", "array"), ""),
    "__callstatic": _Shape(("string", "array"), "", static=True),
    "__tostring": _Shape((), "string"),
    "__debuginfo": _Shape((), "?array"),
    "__serialize": _Shape((), "array"),
    "__unserialize": _Shape(("array",), "void"),
    "__set_state": _Shape(("array",), "object", static=True),
    "__invoke": _Shape(None, ""),
    "__sleep": _Shape((), "array"),
    "__wakeup": _Shape((), "void"),
}


def check_magic_method(node: nodes.Method, name: str, signature: Signature, context: Context) -> None:
    shape = _SHAPES.get(node.name.lower())
    if shape is None:
        return
    context.line = node.line
    if shape.parameters is not None:
        _check_arity(node, name, len(shape.parameters), context)
    if shape.static != ("static" in node.modifiers):
        context.fail(f"Method {name}() {'must' if shape.static else 'cannot'} be static")
    if shape.public and not is_public(node.modifiers):
        context.warn(f"The magic method {name}() must have public visibility")
    typed_parameters = zip(node.parameters, signature.parameter_types, shape.parameters or (), strict=False)
    for number, (parameter, declared, expected) in enumerate(typed_parameters, 1):
        if declared and expected and not declared.has_any(expected):
            context.fail(f"{name}(): Parameter #{number} (${parameter.name}) must be of type {expected} when declared")
    if signature.return_type is None:
        return
    if shape.returns is None:
        context.fail(f"Method {name}() cannot declare a return type")
    if shape.returns and not _is_within(signature.return_type, shape.returns):
        context.fail(f"{name}(): Return type must be {shape.returns} when declared")


def _check_arity(node: nodes.Method, name: str, count: int, context: Context) -> None:
    parameters = [parameter for parameter in node.parameters if not parameter.variadic]
    if len(parameters) != count:
        demand = ("cannot take arguments", "must take exactly 1 argument", "must take exactly 2 arguments")[count]
        context.fail(f"Method {name}() {demand}")
    if any(parameter.by_reference for parameter in parameters):
        context.fail(f"Method {name}() cannot take arguments by reference")


def _is_within(declared: DeclaredType, expected: str) -> bool:
    allowed = {"never", *BUILT_IN[expected.removeprefix("?")].built_ins}
    if expected.startswith("?"):
        allowed.add("null")
    if expected == "object":
        return declared.built_ins <= allowed | {"static"}
    return declared.built_ins <= allowed and not declared.classes
