"""Attributes, types, functions, classes and their members."""

from minphp.syntax import nodes
from minphp.syntax.printer.layout import Layout, source

_VISIBILITIES = ("public", "protected", "private")
_MODIFIER_ORDER = (
    *_VISIBILITIES,
    *("public(set)", "protected(set)", "private(set)", "static", "abstract", "final", "readonly"),
)
_CLOSERS = {"#[": "]", "<<": ">>", "<": ">"}


def _words(*words: str) -> str:
    return " ".join(filter(None, words))


def _modifiers(node: nodes.Declaration) -> str:
    """In PHP's order, and with the `public` that a member leaves unsaid."""
    modifiers = set(node.modifiers)
    if isinstance(node, nodes.Method | nodes.Properties | nodes.ClassConstants) and modifiers.isdisjoint(_VISIBILITIES):
        modifiers.add("public")
    return " ".join(modifier for modifier in _MODIFIER_ORDER if modifier in modifiers)


def _inline(node: nodes.Declaration, text: str, layout: Layout) -> str:
    return _words(layout.join(node.attributes, " "), _modifiers(node), text)


def _on_own_lines(node: nodes.Declaration, text: str, layout: Layout) -> str:
    return "".join(map(layout.line, [*map(layout.show, node.attributes), _words(_modifiers(node), text)]))


# Attributes


@source.register
def _attribute_group(node: nodes.AttributeGroup, layout: Layout) -> str:
    inner = layout._replace(long_arrays=node.opener == "<")
    items = ", ".join(_group_item(item, inner) for item in node.items)
    return f"{node.opener}{items}{_CLOSERS[node.opener]}"


def _group_item(node: nodes.Expression, layout: Layout) -> str:
    if isinstance(node, nodes.Attribute):
        return layout.show(node.name) + (layout.arguments(node.arguments) if node.has_parentheses else "")
    # A bare `>>` would close the group.
    has_shift = any(getattr(below, "operator", "") == ">>" for below in node.walk())
    return f"({layout.show(node)})" if has_shift else layout.show(node)


@source.register
def _nested_attribute(node: nodes.Attribute, layout: Layout) -> str:
    return layout.show(nodes.AttributeGroup("<", [node], False))


# Types


@source.register
def _named_type(node: nodes.NamedType, layout: Layout) -> str:
    return node.name.text


@source.register
def _nullable_type(node: nodes.NullableType, layout: Layout) -> str:
    return f"?{layout.show(node.type)}"


@source.register
def _union_type(node: nodes.UnionType, layout: Layout) -> str:
    return "|".join(f"({text})" if "&" in text else text for text in map(layout.show, node.types))


@source.register
def _intersection_type(node: nodes.IntersectionType, layout: Layout) -> str:
    return layout.join(node.types, "&")


# Routines


@source.register
def _parameter(node: nodes.Parameter, layout: Layout) -> str:
    variable = f"{'&' * node.by_reference}{'...' * node.variadic}${node.name}{layout.optional(' = ', node.default)}"
    hooks = "" if node.hooks is None else layout.block(node.hooks)
    return _inline(node, _words(layout.optional("", node.type), variable, hooks), layout)


def _signature(node: nodes.Routine, layout: Layout, uses: str = "") -> str:
    parameters = layout.join(node.parameters)
    return f"{'&' * node.by_reference}{node.name}({parameters}){uses}{layout.optional(': ', node.return_type)}"


def _body(node: nodes.Routine, layout: Layout) -> str:
    match node.body:
        case None:
            return ";"
        case [nodes.Return(nodes.Expression() as value) | nodes.ExpressionStatement(value)] if node.is_arrow:
            return f" => {layout.show(value)}"
        case body:
            return f" {layout.block(body)}"


@source.register
def _function(node: nodes.Function | nodes.Method, layout: Layout) -> str:
    return _on_own_lines(node, f"function {_signature(node, layout)}{_body(node, layout)}\n", layout)


@source.register
def _closure(node: nodes.Closure, layout: Layout) -> str:
    signature = _signature(node, layout, f" use({layout.join(node.uses)})" if node.uses else "")
    text = _inline(node, f"{'fn' if node.is_arrow else 'function '}{signature}{_body(node, layout)}", layout)
    return f"({text})" if node.is_arrow and (node.parenthesized or layout.is_followed) else text


@source.register
def _closure_use(node: nodes.ClosureUse, layout: Layout) -> str:
    return f"{'&' * node.by_reference}${node.name}"


@source.register
def _hook(node: nodes.Hook, layout: Layout) -> str:
    head = _signature(node, layout) if node.has_parameter_list else "&" * node.by_reference + node.name
    return _on_own_lines(node, head + _body(node, layout) + ";" * node.is_arrow, layout)


# Classes


def class_source(node: nodes.Class, layout: Layout, arguments: str = "") -> str:
    """The text of a class. An anonymous one has the arguments of its `new` in the middle."""
    heading = _words(node.kind + arguments, node.name or "") + layout.optional(": ", node.backing_type)
    inherits = "extends" if node.kind == "interface" else "implements"
    interfaces = f"{inherits} {layout.join(node.interfaces)}" if node.interfaces else ""
    text = _words(heading, layout.optional("extends ", node.parent), interfaces, layout.block(node.members))
    return _on_own_lines(node, f"{text}\n", layout) if node.name else _inline(node, text, layout)


source.register(nodes.Class, class_source)


@source.register
def _initializer(node: nodes.Initializer, layout: Layout) -> str:
    return node.name + layout.optional(" = ", node.value)


@source.register
def _properties(node: nodes.Properties, layout: Layout) -> str:
    items = ", ".join(f"${layout.show(item)}" for item in node.items)
    end = ";" if node.hooks is None else f" {layout.block(node.hooks)}"
    return _on_own_lines(node, _words(layout.optional("", node.type), items + end), layout)


@source.register
def _constants(node: nodes.ClassConstants | nodes.Constants, layout: Layout) -> str:
    type_ = layout.optional(" ", node.type) if isinstance(node, nodes.ClassConstants) else ""
    return _on_own_lines(node, f"const{type_} {layout.join(node.items)};", layout)


@source.register
def _enum_case(node: nodes.EnumCase, layout: Layout) -> str:
    return _on_own_lines(node, f"case {node.name}{layout.optional(' = ', node.value)};", layout)


@source.register
def _trait_use(node: nodes.TraitUse, layout: Layout) -> str:
    return layout.line(f"use {layout.join(node.traits)}" + (f" {layout.block(node.rules)}" if node.rules else ";"))


@source.register
def _trait_precedence(node: nodes.TraitPrecedence, layout: Layout) -> str:
    return layout.line(f"{layout.show(node.trait)}::{node.method} insteadof {layout.join(node.instead_of)};")


@source.register
def _trait_alias(node: nodes.TraitAlias, layout: Layout) -> str:
    method = f"{layout.show(node.trait)}::{node.method}" if node.trait else node.method
    return layout.line(_words(method, "as", node.modifier or "", node.alias or "") + ";")
