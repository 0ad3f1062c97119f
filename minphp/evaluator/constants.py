"""Literals, constants and the names of classes."""

import os

from minphp.evaluator.scope import Code, Scope, expression, folding
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import error
from minphp.runtime.frames import FUNCTION, LINE, STATIC, Frame
from minphp.runtime.objects import PhpObject, type_name, value_name
from minphp.runtime.running import current
from minphp.runtime.text import lower
from minphp.runtime.values import UNSET, Value
from minphp.syntax import nodes
from minphp.syntax.names import KEYWORD_VALUES, RELATIVE_CLASSES


@folding(nodes.Literal)
def literal(node: nodes.Literal, scope: Scope) -> Value:
    return node.value


@folding(nodes.Identifier)
def identifier(node: nodes.Identifier, scope: Scope) -> Value:
    return node.text


@folding(nodes.MagicConstant)
def magic_constant(node: nodes.MagicConstant, scope: Scope) -> Value:
    context, path = scope.context, scope.unit.path
    return {
        "__LINE__": node.line,
        "__FILE__": path,
        "__DIR__": os.path.dirname(path) or os.getcwd(),
        "__NAMESPACE__": node.namespace,
        "__CLASS__": scope.owner.name if scope.owner and context.trait_name else context.class_name,
        "__TRAIT__": context.trait_name,
        "__FUNCTION__": context.function_name,
        "__METHOD__": context.method_name,
        "__PROPERTY__": context.property_name,
    }[node.name]


@folding(nodes.Constant)
def keyword_constant(node: nodes.Constant, scope: Scope) -> Value:
    if (node.name.fallback or node.name.resolved) == "__COMPILER_HALT_OFFSET__":
        return next((each.end for each in scope.unit.tree.body if type(each) is nodes.HaltCompiler), UNSET)
    return KEYWORD_VALUES.get(node.name.resolved, UNSET)


@expression(nodes.Constant)
def constant(node: nodes.Constant, scope: Scope) -> Code:
    name, machine, known = node.name, scope.machine, UNSET

    def fetch(frame: Frame) -> Value:
        nonlocal known
        if known is not UNSET:
            return known
        frame[LINE] = node.line
        found = machine.find_constant(name.resolved) or (name.fallback and machine.find_constant(name.fallback))
        if not found:
            raise error("Error", f'Undefined constant "{name.resolved}"')
        if not found.deprecation and not isinstance(found.value, PhpObject):
            known = found.value
        return found.read()

    return fetch


@folding(nodes.ClassConstant)
def class_name(node: nodes.ClassConstant, scope: Scope) -> Value:
    if not _asks_for_name(node) or type(node.class_) is not nodes.Name:
        return UNSET
    if node.class_.resolved == "self" and scope.owner:
        return scope.owner.name
    return UNSET if node.class_.resolved in RELATIVE_CLASSES else node.class_.resolved


def _asks_for_name(node: nodes.ClassConstant) -> bool:
    return type(node.name) is nodes.Identifier and lower(node.name.text) == "class"


@expression(nodes.ClassConstant)
def class_constant(node: nodes.ClassConstant, scope: Scope) -> Code:
    if _asks_for_name(node):
        return _name_of_class(node, scope)
    class_, name, owner = class_reference(node.class_, scope), scope.value(node.name), scope.owner
    written = node.class_.resolved if isinstance(node.class_, nodes.Name) else ""
    is_fixed = written not in ("", "static") and type(node.name) is nodes.Identifier
    known, is_in_constant = UNSET, scope.is_constant

    def fetch(frame: Frame) -> Value:
        nonlocal known
        if known is not UNSET:
            return known
        cls, text = class_(frame), name(frame)
        frame[LINE] = node.name.line
        if type(text) is not str:
            raise error("TypeError", f"Cannot use value of type {type_name(text)} as class constant name")
        if text not in cls.constants and lower(text) == "class":
            return cls.name
        title = f"{written}::{text}" if is_in_constant else ""
        found = cls.constant(text, owner, title)
        value = found.read_in_constant(title) if is_in_constant else found.read()
        if is_fixed and not found.deprecation:
            known = value
        return value

    return fetch


def _name_of_class(node: nodes.ClassConstant, scope: Scope) -> Code:
    if isinstance(name := node.class_, nodes.Name):
        is_global = scope.function.is_script and not scope.is_constant

        def relative_name(frame: Frame) -> str:
            frame[LINE] = node.line
            return relative_class(name.resolved, frame, "use", is_global).name

        return relative_name
    operand = scope.value(name)

    def name_of_object(frame: Frame) -> str:
        if isinstance(value := operand(frame), PhpObject):
            return value.cls.name
        frame[LINE] = node.line
        raise error("TypeError", f'Cannot use "::class" on {value_name(value)}')

    return name_of_object


def class_reference(node: nodes.Expression, scope: Scope) -> Code:
    """Code that gives the class before a `::`, or after a `new`."""
    line = node.line
    if not isinstance(node, nodes.Name):
        operand = scope.value(node)

        def computed(frame: Frame) -> PhpClass:
            value = operand(frame)
            frame[LINE] = line
            return class_named_by(value, frame)

        return computed
    name, known = node.resolved, None

    def named(frame: Frame) -> PhpClass:
        nonlocal known
        if known is None:
            frame[LINE] = line
            known = class_named_by(name, frame)
        return known

    return (lambda frame: frame[STATIC] or named(frame)) if name == "static" else named


def class_named_by(value: Value, frame: Frame) -> PhpClass:
    if isinstance(value, PhpObject):
        return value.cls
    if type(value) is not str:
        raise error("Error", "Class name must be a valid object or a string")
    keyword = lower(value)
    return relative_class(keyword, frame) if keyword in RELATIVE_CLASSES else current().require_class(value)


def relative_class(keyword: str, frame: Frame, verb: str = "access", is_global: bool = False) -> PhpClass:
    cls = frame[STATIC] if keyword == "static" else frame[FUNCTION].owner
    if cls is None:
        where = "in the global scope" if is_global else "when no class scope is active"
        raise error("Error", f'Cannot {verb} "{keyword}" {where}')
    if keyword == "parent" and cls.parent is None:
        raise error("Error", f'Cannot {verb} "parent" when current class scope has no parent')
    return cls.parent if keyword == "parent" else cls
