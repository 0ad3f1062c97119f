"""What may stand as a default value, a constant's value or an attribute's argument."""

from collections.abc import Iterable

from minphp.syntax import nodes
from minphp.syntax.checks.context import Context
from minphp.syntax.checks.expressions import (
    array_items,
    check_literal_array,
    forbid_unset_cast,
    is_class_name_fetch,
    require_class_name,
)
from minphp.syntax.checks.folding import UNKNOWN, chosen_branch, fold, unchain, with_skips


def resolve_names(root: nodes.Node, context: Context) -> None:
    """Resolve the names in an expression without judging it. The closures and classes in it are checked in full."""
    pending = [root]
    while pending:
        match node := pending.pop():
            case nodes.Closure() | nodes.Class() | nodes.Constant() | nodes.MagicConstant():
                context.visit(node)
            case nodes.Call(nodes.Name() as name, arguments):
                context.imports.resolve_function(name)
                pending += reversed(arguments or [])
            case nodes.Name():
                context.imports.resolve_class(node)
            case _:
                pending += node.children()[::-1]


def constant_expression(root: nodes.Expression | None, context: Context, *, allow_objects: bool) -> None:
    """Members' values allow no `new` or `(object)`, since PHP would have no good moment to run them."""
    if root is None or type(root) is nodes.Literal:
        return
    line = context.line
    resolve_names(root, context)
    context.line = line
    pending = [root]
    while pending:
        node = pending.pop()
        pending += reversed([operand for operand in _operands(node, context) if operand is not None])
        if not allow_objects:
            _forbid_object(node, context)


def _forbid_object(node: nodes.Expression, context: Context) -> None:
    if type(node) is nodes.New:
        context.fail("New expressions are not supported in this context")
    if type(node) is nodes.Cast and node.type == "object":
        context.fail("Object casts are not supported in this context")


def _operands(node: nodes.Expression, context: Context) -> Iterable[nodes.Expression | None]:
    """Check one operation, and give those of its operands that could be evaluated."""
    match node:
        case nodes.Literal() | nodes.Constant() | nodes.MagicConstant() | nodes.Identifier():
            pass
        case nodes.Array():
            return _array(node, context)
        case nodes.ClassConstant():
            _class_constant(node, context)
            return (node.name,)
        case nodes.Binary():
            return _binary(node, context)
        case nodes.Unary(sign, operand) if sign != "@":
            return (operand,)
        case nodes.Cast(_, operand):
            forbid_unset_cast(node, context)
            return (operand,)
        case nodes.Ternary(test, then, otherwise):
            return (branch,) if (branch := chosen_branch(node)) else (test, then, otherwise)
        case nodes.Index(_, None):
            context.fail("Cannot use [] for reading")
        case nodes.Index(base, key) | nodes.Property(base, key):
            return (base, key)
        case nodes.New():
            return _new(node, context)
        case nodes.Closure(is_arrow=False):
            _closure(node, context)
        case nodes.Call(callee, None):
            _function_reference(callee, context)
        case nodes.StaticCall(class_, name, None):
            _named_class(class_, context)
            if not isinstance(name, nodes.Identifier) and type(fold(name)) is not str:
                context.fail("Cannot use dynamic method name in constant expression")
        case _:
            context.fail("Constant expression contains invalid operations")
    return ()


def _array(node: nodes.Array, context: Context) -> list[nodes.Expression | None]:
    items = array_items(node, context)
    check_literal_array(items, context)
    return [part for item in items for part in (item.key, item.value)]


def _binary(node: nodes.Binary, context: Context) -> list[nodes.Expression]:
    first, links = unchain(node)
    operands = [first]
    for link, is_skipped in with_skips(first, links):
        if link.operator == "|>":
            context.fail("Constant expression contains invalid operations")
        if not is_skipped:
            operands.append(link.right)
    return operands


def _class_constant(node: nodes.ClassConstant, context: Context) -> None:
    class_ = node.class_
    wants_name = is_class_name_fetch(node)
    if type(class_) is not nodes.Name:
        if fold(class_) is UNKNOWN or (wants_name and type(class_) is not nodes.Literal):
            context.fail(
                "(expression)::class cannot be used in constant expressions"
                if wants_name
                else "Dynamic class names are not allowed in compile-time class constant references"
            )
        require_class_name(class_, context)
        return
    if wants_name:
        context.require_class_scope(class_.resolved)
    if class_.resolved == "static":
        context.fail(
            "static::class cannot be used for compile-time class name resolution"
            if wants_name
            else '"static::" is not allowed in compile-time constants'
        )


def _named_class(node: nodes.Expression | nodes.Class, context: Context) -> None:
    if isinstance(node, nodes.Class):
        context.fail("Cannot use anonymous class in constant expression")
    if isinstance(node, nodes.Name):
        if node.resolved == "static":
            context.fail('"static" is not allowed in compile-time constants')
    elif fold(node) is UNKNOWN:
        context.fail("Cannot use dynamic class name in constant expression")
    else:
        require_class_name(node, context)


def _new(node: nodes.New, context: Context) -> list[nodes.Expression]:
    _named_class(node.class_, context)
    if node.arguments is None:
        context.fail("Cannot create Closure for new expression")
    after_named = False
    for argument in node.arguments:
        if argument.unpack:
            context.fail("Argument unpacking in constant expressions is not supported")
        if after_named and not argument.name:
            context.fail("Cannot use positional argument after named argument")
        after_named = bool(argument.name)
    return [argument.value for argument in node.arguments]


def _closure(node: nodes.Closure, context: Context) -> None:
    if "static" not in node.modifiers:
        context.fail("Closures in constant expressions must be static")
    if node.uses:
        context.fail("Cannot use(...) variables in constant expression")


def _function_reference(callee: nodes.Expression, context: Context) -> None:
    if isinstance(callee, nodes.Name):
        return
    if (name := fold(callee)) is UNKNOWN:
        context.fail("Cannot use dynamic function name in constant expression")
    if type(name) is not str:
        context.fail("Illegal function name")
