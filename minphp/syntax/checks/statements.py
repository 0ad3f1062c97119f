"""`if`, loops, `switch` and `try`."""

from minphp.syntax import nodes
from minphp.syntax.checks.context import Context, Rules
from minphp.syntax.checks.jumps import inside
from minphp.syntax.checks.variables import PLACES, assignable, is_referable, place, takes_references
from minphp.syntax.names import RELATIVE_CLASSES

rule = Rules()


@rule(nodes.ExpressionStatement)
def expression_statement(node: nodes.ExpressionStatement, context: Context) -> None:
    context.visit(node.expression)


@rule(nodes.If)
def if_(node: nodes.If, context: Context) -> None:
    jumps_before = context.scope.jumps
    context.visit_all(node.children())
    node.can_jump = context.scope.jumps > jumps_before


@rule(nodes.While)
def while_(node: nodes.While, context: Context) -> None:
    context.visit(node.test)
    inside(node, node.body, context)


@rule(nodes.DoWhile)
def do_while(node: nodes.DoWhile, context: Context) -> None:
    inside(node, node.body, context)
    context.visit(node.test)


@rule(nodes.For)
def for_(node: nodes.For, context: Context) -> None:
    context.visit_all([*node.initial, *node.tests, *node.steps])
    inside(node, node.body, context)


@rule(nodes.Foreach)
def foreach(node: nodes.Foreach, context: Context) -> None:
    if type(node.key) is nodes.Array:
        context.fail("Cannot use list as key element")
    by_reference = node.by_reference or takes_references(node.value)
    writes_subject = by_reference and type(node.subject) in PLACES and is_referable(node.subject)
    place(node.subject, context, "write" if writes_subject else "read")
    assignable(node.value, context)
    if node.key:
        assignable(node.key, context)
    inside(node, node.body, context)


@rule(nodes.Switch)
def switch(node: nodes.Switch, context: Context) -> None:
    context.visit(node.subject)
    defaults = [case for case in node.cases if case.test is None]
    if len(defaults) > 1:
        context.fail("Switch statements may only contain one default clause", defaults[1].line)
    inside(node, node.cases, context)


@rule(nodes.Try)
def try_(node: nodes.Try, context: Context) -> None:
    if not node.catches and node.finally_ is None:
        context.fail("Cannot use try without catch or finally")
    context.visit_all([*node.body, *node.catches])
    inside(node, node.finally_ or (), context)


@rule(nodes.Catch)
def catch(node: nodes.Catch, context: Context) -> None:
    for name in node.classes:
        if context.imports.resolve_class(name) in RELATIVE_CLASSES:
            context.fail("Bad class name in the catch statement")
    if node.variable and node.variable.name == "this":
        context.fail("Cannot re-assign $this")
    if node.variable:
        context.scope.variables[node.variable.name] = None
    context.visit_all(node.body)
