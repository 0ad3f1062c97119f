"""Where `break`, `continue` and `goto` may lead."""

from collections.abc import Iterable

from minphp.syntax import nodes
from minphp.syntax.checks.context import Context, Rules

rule = Rules()

_OUT_OF_FINALLY = "jump out of a finally block is disallowed"


def inside(owner: nodes.Statement, body: Iterable[nodes.Node], context: Context) -> None:
    """Check the body of a loop, a switch or a `finally`."""
    scope = context.scope
    outer = scope.enclosing
    scope.enclosing = (*outer, owner)
    context.visit_all(body)
    scope.enclosing = outer


@rule(nodes.Break)
def break_(node: nodes.Break, context: Context) -> None:
    context.scope.jumps += 1
    levels = _levels(node, context)
    enclosing = context.scope.enclosing
    targets = [owner for owner in enclosing if type(owner) is not nodes.Try]
    if not targets:
        context.fail(f"'{node.keyword}' not in the 'loop' or 'switch' context")
    if levels > len(targets):
        context.fail(f"Cannot '{node.keyword}' {levels} levels")
    if node.keyword == "continue" and type(targets[-levels]) is nodes.Switch:
        count = f" {levels}" if levels > 1 else ""
        advice = f'. Did you mean to use "continue {levels + 1}"?' if levels < len(targets) else ""
        context.compile_warn(f'"continue{count}" targeting switch is equivalent to "break{count}"{advice}')
    if enclosing[-levels] is not targets[-levels]:
        context.fail(_OUT_OF_FINALLY)


def _levels(node: nodes.Break, context: Context) -> int:
    if node.levels is None:
        return 1
    if type(node.levels) is not nodes.Literal:
        context.fail(f"'{node.keyword}' operator with non-integer operand is no longer supported")
    if type(node.levels.value) is not int or node.levels.value < 1:
        context.fail(f"'{node.keyword}' operator accepts only positive integers")
    return node.levels.value


@rule(nodes.Label)
def label(node: nodes.Label, context: Context) -> None:
    if node.name in context.scope.labels:
        context.fail(f"Label '{node.name}' already defined")
    context.scope.labels[node.name] = context.scope.enclosing


@rule(nodes.Goto)
def goto(node: nodes.Goto, context: Context) -> None:
    context.scope.jumps += 1
    context.scope.gotos.append((node, context.scope.enclosing))


def check_gotos(context: Context) -> None:
    """At the end of a scope, when all its labels are known."""
    for node, origin in context.scope.gotos:
        destination = context.scope.labels.get(node.label)
        if destination is None:
            context.fail(f"'goto' to undefined label '{node.label}'", node.line)
        entered = [owner for owner in destination if owner not in origin]
        if any(type(owner) is not nodes.Try for owner in entered):
            context.fail("'goto' into loop or switch statement is disallowed", node.line)
        if entered:
            context.fail("jump into a finally block is disallowed", node.line)
        if any(type(owner) is nodes.Try and owner not in destination for owner in origin):
            context.fail(_OUT_OF_FINALLY, node.line)
