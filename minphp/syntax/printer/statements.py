"""Statements."""

from collections.abc import Iterable

from minphp.syntax import nodes
from minphp.syntax.printer.layout import Layout, source
from minphp.syntax.printer.literals import literal


def _one_each(template: str, several: Iterable[nodes.Node], layout: Layout) -> str:
    return "".join(layout.line(template.format(layout.show(node))) for node in several)


def _body_or_end(body: list[nodes.Statement] | None, layout: Layout) -> str:
    return ";" if body is None else f" {layout.block(body)}"


@source.register
def _file(node: nodes.File, layout: Layout) -> str:
    return f"<?php\n{layout.lines(node.body)}"


@source.register
def _block(node: nodes.Block, layout: Layout) -> str:
    return layout.lines(node.body)


@source.register
def _expression_statement(node: nodes.ExpressionStatement, layout: Layout) -> str:
    return layout.line(f"{layout.show(node.expression)};")


@source.register
def _echo(node: nodes.Echo, layout: Layout) -> str:
    return _one_each("echo {};", node.values, layout)


@source.register
def _inline_html(node: nodes.InlineHtml, layout: Layout) -> str:
    return layout.line(f"echo {literal(node.text)};")


@source.register
def _variables(node: nodes.Global | nodes.Static, layout: Layout) -> str:
    return _one_each("global {};" if isinstance(node, nodes.Global) else "static ${};", node.variables, layout)


@source.register
def _unset(node: nodes.Unset, layout: Layout) -> str:
    return _one_each("unset({});", node.targets, layout)


# Control flow


@source.register
def _if(node: nodes.If, layout: Layout) -> str:
    text = f"if {layout.join(node.branches, ' elseif ')}"
    match node.otherwise:
        case None:
            return layout.line(text)
        case [nodes.If() as nested] if nested.end == node.end:  # it had no braces around it
            return layout.line(f"{text} else {layout.show(nested).strip()}")
        case otherwise:
            return layout.line(f"{text} else {layout.block(otherwise)}")


@source.register
def _branch(node: nodes.Branch, layout: Layout) -> str:
    return f"({layout.show(node.test)}) {layout.block(node.body)}"


@source.register
def _while(node: nodes.While, layout: Layout) -> str:
    return layout.line(f"while ({layout.show(node.test)}) {layout.block(node.body)}")


@source.register
def _do_while(node: nodes.DoWhile, layout: Layout) -> str:
    return layout.line(f"do {layout.block(node.body)} while ({layout.show(node.test)});")


@source.register
def _for(node: nodes.For, layout: Layout) -> str:
    rest = "".join(f"; {layout.join(part)}" if part else ";" for part in (node.tests, node.steps))
    return layout.line(f"for ({layout.join(node.initial)}{rest}) {layout.block(node.body)}")


@source.register
def _foreach(node: nodes.Foreach, layout: Layout) -> str:
    item = layout.show(nodes.ArrayItem(node.key, node.value, node.by_reference))
    return layout.line(f"foreach ({layout.show(node.subject)} as {item}) {layout.block(node.body)}")


@source.register
def _switch(node: nodes.Switch, layout: Layout) -> str:
    return layout.line(f"switch ({layout.show(node.subject)}) {layout.block(node.cases)}")


@source.register
def _switch_case(node: nodes.SwitchCase, layout: Layout) -> str:
    return layout.line(f"{layout.optional('case ', node.test) or 'default'}:") + layout.deeper().lines(node.body)


@source.register
def _break(node: nodes.Break, layout: Layout) -> str:
    return layout.line(f"{node.keyword}{layout.optional(' ', node.levels)};")


@source.register
def _return(node: nodes.Return, layout: Layout) -> str:
    return layout.line(f"return{layout.optional(' ', node.value)};")


@source.register
def _try(node: nodes.Try, layout: Layout) -> str:
    finally_ = "" if node.finally_ is None else f" finally {layout.block(node.finally_)}"
    return layout.line(f"try {layout.block(node.body)}{layout.join(node.catches, '')}{finally_}")


@source.register
def _catch(node: nodes.Catch, layout: Layout) -> str:
    return f" catch ({layout.join(node.classes, '|')}{layout.optional(' ', node.variable)}) {layout.block(node.body)}"


@source.register
def _goto(node: nodes.Goto, layout: Layout) -> str:
    return layout.line(f"goto {node.label};")


@source.register
def _label(node: nodes.Label, layout: Layout) -> str:
    return layout.line(f"{node.name}:")


# The outline of a file


@source.register
def _declare(node: nodes.Declare, layout: Layout) -> str:
    return layout.line(f"declare({layout.join(node.directives)}){_body_or_end(node.body, layout)}")


@source.register
def _namespace(node: nodes.Namespace, layout: Layout) -> str:
    return layout.line(f"namespace {node.name or ''}".rstrip() + _body_or_end(node.body, layout))


@source.register
def _use(node: nodes.Use, layout: Layout) -> str:
    if node.prefix:
        return layout.line(f"use {node.prefix}\\{{{layout.join(node.items)}}};")
    first, *others = node.items
    return layout.line(f"use {', '.join([layout.show(first), *map(_imported_name, others)])};")


@source.register
def _use_item(node: nodes.UseItem, layout: Layout) -> str:
    return _imported_name(node) if node.kind == "class" else f"{node.kind} {_imported_name(node)}"


def _imported_name(node: nodes.UseItem) -> str:
    return f"{node.name} as {node.alias}" if node.alias else node.name


@source.register
def _halt_compiler(node: nodes.HaltCompiler, layout: Layout) -> str:
    return layout.line("__HALT_COMPILER();")
