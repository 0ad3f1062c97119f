"""Classes, interfaces, traits and enums, as far as each can be judged alone."""

from functools import partial

from minphp.syntax import nodes
from minphp.syntax.checks.attributes import attributes
from minphp.syntax.checks.constant_expressions import constant_expression
from minphp.syntax.checks.context import ClassScope, Context, Rules, Scope
from minphp.syntax.checks.folding import fold, type_name
from minphp.syntax.checks.magic_methods import check_magic_method
from minphp.syntax.checks.modifiers import check_modifiers, is_public
from minphp.syntax.checks.properties import promoted_property, properties
from minphp.syntax.checks.routines import routine
from minphp.syntax.checks.types import BUILT_IN, declared_type
from minphp.syntax.names import RELATIVE_CLASSES, lower

rule = Rules()


@rule(nodes.Class)
def class_(node: nodes.Class, context: Context) -> None:
    check_modifiers(node.modifiers, "class" if node.name else "anonymous class", context)
    if node.name:
        _declare_name(node, node.name, context)
    if node.parent:
        _resolve_reference(node.parent, "class", context)
    for interface in node.interfaces:
        _resolve_reference(interface, "interface", context)
    owner = ClassScope(node, node.resolved or node.anonymous_name)
    outer, context.class_ = context.class_, owner
    attributes(node, context)
    backing_type = declared_type(node.backing_type, context)
    if backing_type not in (None, BUILT_IN["int"], BUILT_IN["string"]):
        context.fail(f"Enum backing type must be int or string, {backing_type} given")
    for member in node.members:
        context.line = member.line
        _member(member, owner, context)
    context.class_, context.line = outer, node.line


def _declare_name(node: nodes.Class, name: str, context: Context) -> None:
    if context.class_:
        context.fail("Class declarations may not be nested")
    article = "an" if node.kind in ("interface", "enum") else "a"
    context.require_unreserved(name, f"{article} {node.kind} name")
    node.resolved = context.imports.declare("class", name, node.line)


def _resolve_reference(name: nodes.Name, kind: str, context: Context) -> None:
    if context.imports.resolve_class(name) in RELATIVE_CLASSES:
        context.fail(f'Cannot use "{name.text}" as {kind} name, as it is reserved')


def _member(node: nodes.Node, owner: ClassScope, context: Context) -> None:
    match node:
        case nodes.Method():
            _method(node, owner, context)
        case nodes.Properties():
            properties(node, owner, context)
        case nodes.ClassConstants():
            _constants(node, owner, context)
        case nodes.EnumCase():
            _enum_case(node, owner, context)
        case nodes.TraitUse():
            _trait_use(node, owner, context)


# Methods


def _method(node: nodes.Method, owner: ClassScope, context: Context) -> None:
    name, key = f"{owner.name}::{node.name}", lower(node.name)
    check_modifiers(node.modifiers, "method", context)
    if "private" in node.modifiers and "final" in node.modifiers and key != "__construct":
        context.compile_warn("Private methods cannot be final as they are never overridden by other classes")
    if "abstract" in node.modifiers:
        _require_abstract_owner(node, owner, context)
    if owner.kind == "interface":
        _check_interface_method(node, name, context)
    _check_body(node, name, owner, context)
    if key in owner.methods:
        context.fail(f"Cannot redeclare {name}()")
    owner.methods.add(key)
    implied_return_type = BUILT_IN["string"] if key == "__tostring" else None
    promote = partial(promoted_property, owner) if key == "__construct" else None
    signature = routine(node, Scope(node, name), context, implied_return_type, promote)
    check_magic_method(node, name, signature, context)


def _require_abstract_owner(node: nodes.Method, owner: ClassScope, context: Context) -> None:
    if owner.kind == "trait" or "abstract" in owner.node.modifiers:
        return
    if owner.node.name is None:
        context.fail(f"Anonymous class method {node.name}() must not be abstract")
    if owner.kind != "class":
        context.fail(f"{owner.kind.capitalize()} method {owner.name}::{node.name}() must not be abstract")
    context.fail(f"Class {owner.name} declares abstract method {node.name}() and must therefore be declared abstract")


def _check_interface_method(node: nodes.Method, name: str, context: Context) -> None:
    if not is_public(node.modifiers):
        context.fail(f"Access type for interface method {name}() must be public")
    if "final" in node.modifiers:
        context.fail(f"Interface method {name}() must not be final")


def _check_body(node: nodes.Method, name: str, owner: ClassScope, context: Context) -> None:
    if owner.kind != "interface" and "abstract" not in node.modifiers:
        if node.body is None:
            context.fail(f"Non-abstract method {name}() must contain body")
        return
    subject = f"{'Interface' if owner.kind == 'interface' else 'Abstract'} function {name}()"
    if "private" in node.modifiers and owner.kind != "trait":
        context.fail(f"{subject} cannot be declared private")
    if node.body is not None:
        context.fail(f"{subject} cannot contain body")


# Constants and cases


def _constants(node: nodes.ClassConstants, owner: ClassScope, context: Context) -> None:
    check_modifiers(node.modifiers, "class constant", context)
    context.line = node.items[0].line
    type_ = declared_type(node.type, context)
    for item in node.items:
        name = f"{owner.name}::{item.name}"
        if type_ and type_.has_any("void", "never", "callable"):
            context.fail(f"Class constant {name} cannot have type {type_}")
        if "private" in node.modifiers and "final" in node.modifiers:
            context.fail(f"Private constant {name} cannot be final as it is not visible to other classes")
        constant_expression(item.value, context, allow_objects=False)
        if type_ and item.value and not type_.accepts(value := fold(item.value)):
            context.fail(f"Cannot use {type_name(value)} as value for class constant {name} of type {type_}")
        if owner.kind == "interface" and not is_public(node.modifiers):
            context.fail(f"Access type for interface constant {name} must be public")
        _declare_constant(item.name, owner, context)
    attributes(node, context)


def _enum_case(node: nodes.EnumCase, owner: ClassScope, context: Context) -> None:
    if owner.kind != "enum":
        context.fail("Case can only be used in enums")
    if owner.node.backing_type and node.value is None:
        context.fail(f"Case {node.name} of backed enum {owner.name} must have a value")
    if owner.node.backing_type is None and node.value:
        context.fail(f"Case {node.name} of non-backed enum {owner.name} must not have a value")
    constant_expression(node.value, context, allow_objects=False)
    _declare_constant(node.name, owner, context)
    attributes(node, context)


def _declare_constant(name: str, owner: ClassScope, context: Context) -> None:
    if name.lower() == "class":
        context.fail("A class constant must not be called 'class'; it is reserved for class name fetching")
    if name in owner.constants:
        context.fail(f"Cannot redefine class constant {owner.name}::{name}")
    owner.constants.add(name)


# Traits


def _trait_use(node: nodes.TraitUse, owner: ClassScope, context: Context) -> None:
    if owner.kind == "interface":
        trait = node.traits[0].text.removeprefix("\\")
        context.fail(f"Cannot use traits inside of interfaces. {trait} is used in {owner.name}")
    for below in node.walk():
        if isinstance(below, nodes.Name):
            _resolve_reference(below, "trait", context)
        elif isinstance(below, nodes.TraitAlias) and below.modifier:
            check_modifiers([below.modifier], "method", context)
            if below.modifier in ("static", "abstract"):
                context.fail(f'Cannot use "{below.modifier}" as method modifier in trait alias')
