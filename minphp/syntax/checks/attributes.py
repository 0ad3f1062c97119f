"""The arguments of attributes. Which forms and places a dialect accepts is for the dialect to say."""

from minphp.syntax import nodes
from minphp.syntax.checks.constant_expressions import constant_expression, resolve_names
from minphp.syntax.checks.context import Context, Scope


def attributes(node: nodes.Declaration, context: Context) -> None:
    for group in node.attributes:
        for item in group.items:
            if type(item) is nodes.Attribute and context.file.has_standard_attributes:
                _attribute(item, context)
            else:
                _outside_any_scope(item, context)


def _attribute(node: nodes.Attribute, context: Context) -> None:
    if node.arguments is None:
        context.fail("Cannot create Closure as attribute argument")
    context.imports.resolve_class(node.name)
    names: set[str] = set()
    for argument in node.arguments:
        if argument.unpack:
            context.fail("Cannot use unpacking in attribute argument list")
        if argument.name in names:
            context.fail(f"Duplicate named parameter ${argument.name}")
        if argument.name:
            names.add(argument.name)
        elif names:
            context.fail("Cannot use positional argument after named argument")
        constant_expression(argument.value, context, allow_objects=True)


def _outside_any_scope(node: nodes.Expression, context: Context) -> None:
    outer = context.scope, context.class_, context.line
    context.scope, context.class_ = Scope(), None
    if type(node) is nodes.Attribute:  # its values are kept as trees, or are for its dialect to judge
        resolve_names(node, context)
    else:
        context.visit(node)
    context.scope, context.class_, context.line = outer
