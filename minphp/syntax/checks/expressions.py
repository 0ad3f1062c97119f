"""Operators, arrays, calls and references to classes."""

from contextlib import suppress

from minphp.syntax import nodes
from minphp.syntax.checks.context import Context, Rules
from minphp.syntax.checks.folding import UNKNOWN, fold, type_name, unchain, value_name, with_skips
from minphp.syntax.checks.variables import (
    PLACES,
    forbid_nullsafe_reference,
    is_nullsafe_chain,
    member_name,
    place,
    writable,
)
from minphp.syntax.errors import CompileError
from minphp.syntax.names import RELATIVE_CLASSES, lower

rule = Rules()

# By whether the inner and the outer ternary have a middle part. A chain of `?:` means the same either way.
_NESTED_TERNARIES = {
    (True, True): ("a ? b : c ? d : e", "(a ? b : c) ? d : e", "a ? b : (c ? d : e)"),
    (True, False): ("a ? b : c ?: d", "(a ? b : c) ?: d", "a ? b : (c ?: d)"),
    (False, True): ("a ?: b ? c : d", "(a ?: b) ? c : d", "a ?: (b ? c : d)"),
}


@rule(nodes.Literal, nodes.Identifier)
def leaf(node: nodes.Expression, context: Context) -> None:
    """There is nothing to check, and this is quicker than looking for children."""


@rule(nodes.Constant)
def constant(node: nodes.Constant, context: Context) -> None:
    context.imports.resolve_constant(node.name)


@rule(nodes.MagicConstant)
def magic_constant(node: nodes.MagicConstant, context: Context) -> None:
    node.namespace = context.imports.namespace


@rule(nodes.Binary)
def binary(node: nodes.Binary, context: Context) -> None:
    first, links = unchain(node)
    place(first, context, "isset" if links[0].operator == "??" else "read")
    for link, is_skipped in with_skips(first, links):
        right = link.right
        if link.operator == "|>" and type(right) is nodes.Closure and right.is_arrow and not right.parenthesized:
            context.fail("Arrow functions on the right hand side of |> must be parenthesized")
        if is_skipped and link.operator != "??":
            _never_compiled(right, context)
        else:
            context.visit(right)


def _never_compiled(node: nodes.Expression, context: Context) -> None:
    """PHP has nothing to say about the right side of `false && …`. A `yield` there still makes a generator."""
    diagnostics = context.file.diagnostics
    kept = [remark for remark in diagnostics if not node.line < remark.line < node.end_line]
    outer = context.scope, context.class_
    with suppress(CompileError):
        context.visit(node)
    context.scope, context.class_ = outer
    diagnostics[:] = kept


@rule(nodes.Cast)
def cast(node: nodes.Cast, context: Context) -> None:
    context.visit(node.operand)
    forbid_unset_cast(node, context)


def forbid_unset_cast(node: nodes.Cast, context: Context) -> None:
    if node.type == "unset":
        context.fail("The (unset) cast is no longer supported")


@rule(nodes.Ternary)
def ternary(node: nodes.Ternary, context: Context) -> None:
    test = node.test
    if type(test) is nodes.Ternary and not test.parenthesized and (test.then or node.then):
        forms = _NESTED_TERNARIES[test.then is not None, node.then is not None]
        context.fail("Unparenthesized `{}` is not supported. Use either `{}` or `{}`".format(*forms))
    context.visit_all(node.children())


@rule(nodes.Match)
def match_(node: nodes.Match, context: Context) -> None:
    context.visit(node.subject)
    defaults = [arm for arm in node.arms if arm.tests is None]
    if len(defaults) > 1:
        context.fail("Match expressions may only contain one default arm", defaults[1].line)
    context.visit_all(node.arms)


@rule(nodes.Array)
def array(node: nodes.Array, context: Context) -> None:
    items = array_items(node, context)
    for item in items:
        context.visit(item.key)
        if item.by_reference:
            writable(item.value, context)
        else:
            context.visit(item.value)
    check_literal_array(items, context)


def array_items(node: nodes.Array, context: Context) -> list[nodes.ArrayItem]:
    """The items of an array that is a value, where the forms of a pattern are not allowed."""
    if node.keyword == "list":
        context.fail("Cannot use list() as standalone expression")
    items: list[nodes.ArrayItem] = []
    for item in node.items:
        if item is None:
            context.fail("Cannot use empty array elements in arrays", items[-1].line if items else None)
        items.append(item)
    return items


def check_literal_array(items: list[nodes.ArrayItem], context: Context) -> None:
    """PHP builds an array of literals while it compiles, so what would be thrown is fatal instead."""
    if not any(item.unpack or type(item.key) is nodes.Array for item in items):
        return
    pairs = [(item.key and fold(item.key), fold(item.value)) for item in items]
    if any(key is UNKNOWN or value is UNKNOWN for key, value in pairs):
        return
    for item, (key, value) in zip(items, pairs, strict=True):
        if item.unpack and type(value) is not list:
            context.fail(f"Only arrays and Traversables can be unpacked, {value_name(value)} given")
        if type(key) is list:
            context.fail("Illegal offset type")


@rule(nodes.Yield)
def yield_(node: nodes.Yield, context: Context) -> None:
    _mark_generator(context)
    context.visit(node.key)
    if node.value and context.scope.returns_reference and type(node.value) in PLACES:
        forbid_nullsafe_reference(node.value, context)
        place(node.value, context, "write")
    else:
        context.visit(node.value)


@rule(nodes.YieldFrom)
def yield_from(node: nodes.YieldFrom, context: Context) -> None:
    _mark_generator(context)
    if context.scope.returns_reference:
        context.fail('Cannot use "yield from" inside a by-reference generator')
    context.visit(node.operand)


def _mark_generator(context: Context) -> None:
    if context.scope.routine is None:
        context.fail('The "yield" expression can only be used inside a function')
    context.scope.routine.is_generator = True


# Classes


def class_reference(node: nodes.Expression | nodes.Class, context: Context) -> None:
    if type(node) is nodes.Name:
        context.require_class_scope(context.imports.resolve_class(node))
        return
    context.visit(node)
    if isinstance(node, nodes.Expression):
        require_class_name(node, context)


def require_class_name(node: nodes.Expression, context: Context) -> None:
    """Refuse a literal that stands for a class and cannot name one."""
    name = fold(node)
    if name is not UNKNOWN and type(name) is not str:
        context.fail("Illegal class name")
    if type(name) is str and lower(bare := name.removeprefix("\\")) in RELATIVE_CLASSES:
        context.fail(f"'\\{bare}' is an invalid class name")


def is_class_name_fetch(node: nodes.ClassConstant) -> bool:
    return type(node.name) is nodes.Identifier and node.name.text.lower() == "class"


@rule(nodes.StaticProperty)
def static_property(node: nodes.StaticProperty, context: Context) -> None:
    class_reference(node.class_, context)
    member_name(node.name, context)


@rule(nodes.ClassConstant)
def class_constant(node: nodes.ClassConstant, context: Context) -> None:
    if is_class_name_fetch(node) and type(node.class_) not in (nodes.Name, nodes.Literal):
        context.visit(node.class_)
        if (value := fold(node.class_)) is not UNKNOWN:
            context.fail(f'Cannot use "::class" on {type_name(value)}')
        return
    class_reference(node.class_, context)
    context.visit(node.name)


@rule(nodes.InstanceOf)
def instance_of(node: nodes.InstanceOf, context: Context) -> None:
    context.visit(node.operand)
    class_reference(node.class_, context)


# Calls


@rule(nodes.Call)
def call(node: nodes.Call, context: Context) -> None:
    if type(node.callee) is nodes.Name:
        context.imports.resolve_function(node.callee)
    else:
        context.visit(node.callee)
    _arguments(node.arguments, context)


@rule(nodes.MethodCall)
def method_call(node: nodes.MethodCall, context: Context) -> None:
    context.visit(node.base)
    _method_name(node.name, context)
    if node.arguments is None and is_nullsafe_chain(node):
        context.fail("Cannot combine nullsafe operator with Closure creation")
    _arguments(node.arguments, context)


@rule(nodes.StaticCall)
def static_call(node: nodes.StaticCall, context: Context) -> None:
    match node.class_, node.name:
        case nodes.StaticProperty(nodes.Name(text) as parent, nodes.Identifier(name)), nodes.Identifier(hook) if (
            text.lower() == "parent" and hook.lower() in ("get", "set") and not node.class_.parenthesized
        ):
            context.imports.resolve_class(parent)
            _parent_hook_call(node, name, hook, context)
        case _:
            class_reference(node.class_, context)
            _method_name(node.name, context)
    _arguments(node.arguments, context)


def _parent_hook_call(node: nodes.StaticCall, name: str, hook: str, context: Context) -> None:
    routine = context.scope.routine
    refusal = f"Must not use parent::${name}::{hook}()"
    if context.class_ is None:
        context.fail('Cannot use "parent" when no class scope is active')
    if node.arguments is None:
        context.fail("Cannot create Closure for parent property hook call")
    if not isinstance(routine, nodes.Hook):
        context.fail(f"{refusal} outside a property hook")
    if name != context.scope.hooked_property:
        context.fail(f"{refusal} in a different property (${context.scope.hooked_property})")
    if hook.lower() != routine.name.lower():
        context.fail(f"{refusal} in a different property hook ({routine.name.lower()})")


@rule(nodes.New)
def new(node: nodes.New, context: Context) -> None:
    class_reference(node.class_, context)
    if node.arguments is None:
        context.fail("Cannot create Closure for new expression")
    _arguments(node.arguments, context)


def _method_name(node: nodes.Expression, context: Context) -> None:
    context.visit(node)
    if type(node) is not nodes.Identifier and (name := fold(node)) is not UNKNOWN and type(name) is not str:
        context.fail("Method name must be a string")


def _arguments(arguments: list[nodes.Argument] | None, context: Context) -> None:
    after_unpacking = after_named = False
    for argument in arguments or ():
        value = argument.value
        if argument.unpack:
            if after_named:
                context.fail("Cannot use argument unpacking after named arguments")
            after_unpacking = True
        elif argument.name:
            after_named = True
        elif after_unpacking:
            context.fail("Cannot use positional argument after argument unpacking")
        elif after_named:
            context.fail("Cannot use positional argument after named argument")
        if type(value) in PLACES and not argument.unpack and not is_nullsafe_chain(value):
            place(value, context, "argument")
        else:
            context.visit(value)
