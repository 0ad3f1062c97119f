"""From the body of a class to its constants, properties and methods."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from minphp.evaluator.constant_expressions import Deferred
from minphp.evaluator.functions import php_function
from minphp.evaluator.signatures import declared_type, describe, function_from, is_marked
from minphp.evaluator.units import Context
from minphp.runtime.classes import PhpClass
from minphp.runtime.functions import Function, Run
from minphp.runtime.members import VISIBILITIES, ClassConstant, Property
from minphp.runtime.text import lower
from minphp.runtime.types import Type
from minphp.syntax import nodes
from minphp.syntax.hooks import is_backed

AnyNode = TypeVar("AnyNode", bound=nodes.Node)
Natives = Mapping[str, Callable[[Function], Run]]  # the methods of a built-in class that are written in Python


def add_members(cls: PhpClass, node: nodes.Class, context: Context, natives: Natives) -> None:
    for member in node.members:
        match member:
            case nodes.Method():
                _add_method(cls, member, context, natives)
            case nodes.Properties():
                for position, item in enumerate(member.items):
                    declared = _add_property(cls, member, item.name, context, position)
                    declared.doc_comment = item.doc_comment if position else declared.doc_comment or item.doc_comment
                    if item.value:
                        declared.default = Deferred(item.value, context._replace(property_name=item.name))
            case nodes.ClassConstants():
                for position, item in enumerate(member.items):
                    constant = _add_constant(cls, member, item.name, item.value, context, position)
                    constant.doc_comment = item.doc_comment if position else constant.doc_comment or item.doc_comment
                    constant.type = declared_type(member.type, cls)
            case nodes.EnumCase():
                _add_constant(cls, member, member.name, member.value, context).is_case = True


def _add_constant(
    cls: PhpClass,
    node: nodes.Declaration,
    name: str,
    value: nodes.Expression | None,
    context: Context,
    position: int = 0,
) -> ClassConstant:
    constant = cls.constants[name] = ClassConstant(name, cls, Deferred(value, context) if value else None)
    constant.set_modifiers(node.modifiers)
    describe(constant, node, context, "class constant", position)
    return constant


def _add_property(
    cls: PhpClass, node: nodes.Properties | nodes.Parameter, name: str, context: Context, position: int = 0
) -> Property:
    declared = cls.properties[name] = Property(name, cls)
    context = context._replace(property_name=name)
    declared.set_modifiers(node.modifiers)
    declared.type = declared_type(node.type, cls)
    declared.is_readonly = cls.is_readonly or "readonly" in node.modifiers
    declared.is_abstract |= cls.kind == "interface"
    declared.is_final |= "private(set)" in node.modifiers and declared.visibility != "private"
    declared.set_visibility = next((word for word in VISIBILITIES if f"{word}(set)" in node.modifiers), None)
    if declared.is_readonly:
        declared.set_visibility = declared.set_visibility or declared.visibility.replace("public", "protected")
    elif declared.set_visibility == declared.visibility:
        declared.set_visibility = None
    describe(declared, node, context, "property", position)
    declared.is_virtual = not is_backed(name, node.hooks or [])
    for hook in node.hooks or ():
        declared.hooks[lower(hook.name)] = _hook(declared, hook, node.type, context)
    return declared


def _hook(declared: Property, node: nodes.Hook, property_type: nodes.Type | None, context: Context) -> Function:
    kind, cls, body = lower(node.name), declared.owner, node.body
    name = f"${declared.name}::{kind}"
    if kind == "set" and not node.parameters:
        node.parameters = [_at(node, nodes.Parameter([], [], None, property_type, False, False, "value", None, None))]
    if kind == "set" and node.is_arrow:
        assert body and isinstance(body[0], nodes.ExpressionStatement)
        body = [_assignment(declared.name, body[0].expression, node)]
    hook = php_function(node, name, _inside(context, name), cls, body)
    hook.hooked_property, hook.visibility = declared.name, declared.visibility
    hook.is_abstract = node.body is None
    hook.return_type = declared.type if kind == "get" else Type({"void"}, (), cls)
    return hook


def _add_method(cls: PhpClass, node: nodes.Method, context: Context, natives: Natives) -> None:
    key, inner = lower(node.name), _inside(context, node.name)
    if key in natives:
        method = function_from(node, node.name, inner, cls, natives[key])
        method.is_native = True
    else:
        promoted = [each for each in node.parameters if each.is_promoted]
        for parameter in promoted:
            _add_property(cls, parameter, parameter.name, context).is_promoted = True
        assignments = [_assignment(p.name, _at(p, nodes.Variable(p.name)), p, p.by_reference) for p in promoted]
        method = php_function(node, node.name, inner, cls, [*assignments, *(node.body or [])] if promoted else None)
    method.is_abstract |= cls.kind == "interface"
    if key == "__tostring" and method.return_type is None:
        method.return_type = Type({"string"}, (), cls)
    if cls.is_internal and method.return_type and key != "__tostring":
        is_binding = cls.is_final or method.is_final or is_marked(node, "@binding") or is_marked(cls.node, "@binding")
        method.has_tentative_return_type = not is_binding
    (cls.hidden_methods if cls.is_internal and is_marked(node, "@hidden") else cls.methods)[key] = method


def _inside(context: Context, method: str) -> Context:
    unit, class_name, trait_name, _, _, property_name = context
    return Context(unit, class_name, trait_name, method, f"{class_name}::{method}", property_name)


def _assignment(name: str, value: nodes.Expression, origin: nodes.Node, by_reference: bool = False) -> nodes.Statement:
    """`$this->name = value;`, which promotion and the short `set` hook stand for."""
    target = nodes.Property(nodes.Variable("this"), _at(origin, nodes.Identifier(name)))
    assignment = (nodes.AssignReference if by_reference else nodes.Assign)(_at(origin, target), value)
    return _at(origin, nodes.ExpressionStatement(_at(origin, assignment)))


def _at(origin: nodes.Node, node: AnyNode) -> AnyNode:
    node.line = origin.line
    return node
