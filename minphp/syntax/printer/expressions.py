"""Expressions, with the parentheses that their operators need."""

import re

from minphp.syntax import nodes
from minphp.syntax.names import RELATIVE_CLASSES
from minphp.syntax.printer.declarations import class_source
from minphp.syntax.printer.layout import Layout, source
from minphp.syntax.printer.literals import escape, literal

# Priorities. They are PHP's printer's, which gives a few parentheses that the grammar could do without.
_PRINT, _YIELD, _PAIR, _YIELD_FROM, _ASSIGN, _TERNARY = 60, 70, 80, 85, 90, 100
_NOT, _INSTANCE_OF, _PREFIX = 220, 230, 240

# Each operator has its own priority, and those that it asks of its left and right operands.
_BINARY = {
    sign: (priority, priority + (leans != "left"), priority + (leans != "right"))
    for signs, priority, leans in (
        ("xor", 40, "left"),
        ("??", 110, "right"),
        ("|| or", 120, "left"),
        ("&& and", 130, "left"),
        ("|", 140, "left"),
        ("^", 150, "left"),
        ("&", 160, "left"),
        ("== != === !==", 170, "neither"),
        ("< <= > >=", 180, "neither"),
        ("|>", 183, "left"),
        (".", 185, "left"),
        ("<< >>", 190, "left"),
        ("+ -", 200, "left"),
        ("* / %", 210, "left"),
        ("**", 250, "right"),
    )
    for sign in signs.split()
} | {"<=>": (170, 181, 181)}
_SPELLINGS = {"and": "&&", "or": "||"}

_NAME = re.compile(r"[a-zA-Z_\x80-\xff][a-zA-Z0-9_\x80-\xff]*")
_CONTINUES_A_VARIABLE = re.compile(r"[a-zA-Z0-9_\x80-\xff\[]|\??->[a-zA-Z_\x80-\xff]")

_VARIABLES = (nodes.Variable, nodes.VariableVariable)
_PROPERTIES = (nodes.Property, nodes.StaticProperty)
_CALLABLE = (
    *_VARIABLES,
    *(nodes.Name, nodes.Index, nodes.Call, nodes.MethodCall, nodes.StaticCall),
    *(nodes.New, nodes.Clone, nodes.Array, nodes.Interpolation),
)
_DEREFERENCEABLE = (*_CALLABLE, *_PROPERTIES, nodes.ClassConstant)
_INDEXABLE = (*_DEREFERENCEABLE, nodes.Constant, nodes.MagicConstant)


# Names and values


@source.register
def _name(node: nodes.Name, layout: Layout) -> str:
    if not layout.resolved or not node.resolved:
        return node.text
    return node.resolved if node.resolved in RELATIVE_CLASSES else f"\\{node.resolved}"


@source.register
def _identifier(node: nodes.Identifier, layout: Layout) -> str:
    return node.text


@source.register
def _constant(node: nodes.Constant, layout: Layout) -> str:
    return node.name.resolved if layout.resolved and node.name.resolved else node.name.text


@source.register
def _magic_constant(node: nodes.MagicConstant, layout: Layout) -> str:
    return node.name


@source.register
def _literal(node: nodes.Literal, layout: Layout) -> str:
    text = literal(node.value)
    return layout.enclose(text, _PREFIX) if text.startswith("-") else text


@source.register
def _interpolation(node: nodes.Interpolation | nodes.ShellCommand, layout: Layout) -> str:
    quote = '"' if isinstance(node, nodes.Interpolation) else "`"
    texts = [escape(str(part.value), quote) if isinstance(part, nodes.Literal) else "" for part in node.parts]
    pieces = []
    for before, part, text, after in zip(["", *texts], node.parts, texts, [*texts[1:], ""], strict=False):
        if isinstance(part, nodes.Literal):
            pieces.append(text)
        elif isinstance(part, nodes.Variable) and not before.endswith("{") and not _CONTINUES_A_VARIABLE.match(after):
            pieces.append(layout.show(part))
        else:
            pieces.append(f"{{{layout.show(part)}}}")
    return quote + "".join(pieces) + quote


@source.register
def _array(node: nodes.Array, layout: Layout) -> str:
    items = ", ".join(layout.show(item) if item else "" for item in node.items)
    if node.items and node.items[-1] is None:
        items += ","
    return f"array({items})" if layout.long_arrays else f"[{items}]"


@source.register
def _array_item(node: nodes.ArrayItem, layout: Layout) -> str:
    if node.unpack:
        return f"...{layout.show(node.value)}"
    key = f"{layout.show(node.key, _PAIR, is_followed=True)} => " if node.key else ""
    return f"{key}{'&' * node.by_reference}{layout.show(node.value, _PAIR)}"


# Variables and calls


def _base(node: nodes.Expression, layout: Layout, bare: tuple[type, ...] = _INDEXABLE) -> str:
    """What stands before `[`, `->`, `::` or `(`."""
    if _is_arrow(node):
        return layout.show(node, is_followed=True)
    is_string = isinstance(node, nodes.Literal) and isinstance(node.value, str)
    return layout.show(node) if is_string or isinstance(node, bare) else f"({layout.show(node)})"


def _member(node: nodes.Expression, layout: Layout) -> str:
    """What stands after `->` or `$`."""
    if isinstance(node, nodes.Literal) and isinstance(node.value, str) and _NAME.fullmatch(node.value):
        return node.value
    return layout.show(node) if isinstance(node, (nodes.Identifier, *_VARIABLES)) else f"{{{layout.show(node)}}}"


def _scope(node: nodes.Expression, layout: Layout) -> str:
    return _base(node, layout, _DEREFERENCEABLE) + "::"


def _class_reference(node: nodes.Expression, layout: Layout) -> str:
    """What stands after `new` or `instanceof`, where a chain may have no calls in it."""
    start = node
    while isinstance(start, (nodes.Index, *_PROPERTIES)):
        start = start.class_ if isinstance(start, nodes.StaticProperty) else start.base
    return layout.show(node) if isinstance(start, (nodes.Name, *_VARIABLES)) else f"({layout.show(node)})"


@source.register
def _argument(node: nodes.Argument, layout: Layout) -> str:
    return (f"{node.name}: " if node.name else "..." * node.unpack) + layout.show(node.value)


@source.register
def _variable(node: nodes.Variable, layout: Layout) -> str:
    return f"${node.name}" if _NAME.fullmatch(node.name) else f"${{{literal(node.name)}}}"


@source.register
def _variable_variable(node: nodes.VariableVariable, layout: Layout) -> str:
    return f"${_member(node.name, layout)}"


@source.register
def _index(node: nodes.Index, layout: Layout) -> str:
    return f"{_base(node.base, layout)}[{layout.optional('', node.index)}]"


@source.register
def _property(node: nodes.Property | nodes.MethodCall, layout: Layout) -> str:
    text = f"{_base(node.base, layout)}{'?' * node.nullsafe}->{_member(node.name, layout)}"
    return text + layout.arguments(node.arguments) if isinstance(node, nodes.MethodCall) else text


@source.register
def _static_property(node: nodes.StaticProperty, layout: Layout) -> str:
    return f"{_scope(node.class_, layout)}${_member(node.name, layout)}"


@source.register
def _class_constant(node: nodes.ClassConstant, layout: Layout) -> str:
    name = layout.show(node.name)
    match node.class_:
        case nodes.Name(resolved=full) if layout.resolved and name.lower() == "class" and full not in RELATIVE_CLASSES:
            return literal(full)
    return _scope(node.class_, layout) + (name if isinstance(node.name, nodes.Identifier) else f"{{{name}}}")


@source.register
def _call(node: nodes.Call, layout: Layout) -> str:
    match node.callee:
        case nodes.Name(text) as name if layout.resolved and (name.fallback or name.resolved) == text:
            callee = name.resolved
        case other:
            callee = _base(other, layout, _CALLABLE)
    return callee + layout.arguments(node.arguments)


@source.register
def _static_call(node: nodes.StaticCall, layout: Layout) -> str:
    return _scope(node.class_, layout) + _member(node.name, layout) + layout.arguments(node.arguments)


@source.register
def _new(node: nodes.New, layout: Layout) -> str:
    if isinstance(node.class_, nodes.Class):
        arguments = "" if node.arguments == [] else layout.arguments(node.arguments)
        return f"new {class_source(node.class_, layout, arguments)}"
    return f"new {_class_reference(node.class_, layout)}{layout.arguments(node.arguments)}"


# Operators


def _prefix(sign: str, operand: nodes.Expression, priority: int, layout: Layout, asks: int = 0) -> str:
    return layout.enclose(sign + layout.within(priority).last_operand(operand, asks or priority + 1), priority)


@source.register
def _binary(node: nodes.Binary, layout: Layout) -> str:
    priority = _BINARY[node.operator][0]
    place = layout.within(priority)
    pieces = []
    # A loop down the left side, since a chain of `.` may be too long to recurse.
    while True:
        _, left, right = _BINARY[node.operator]
        operand = place.show(node.right, right, place.is_followed or (node.operator == "|>" and _is_arrow(node.right)))
        pieces.append(f" {_SPELLINGS.get(node.operator, node.operator)} {operand}")
        if not isinstance(node.left, nodes.Binary) or _BINARY[node.left.operator][0] < left:
            break
        node, place = node.left, place._replace(is_followed=True)
    return layout.enclose(layout.show(node.left, left, is_followed=True) + "".join(reversed(pieces)), priority)


def _is_arrow(node: nodes.Expression) -> bool:
    return isinstance(node, nodes.Closure) and node.is_arrow


@source.register
def _assignment(node: nodes.Assign | nodes.AssignReference | nodes.CompoundAssign, layout: Layout) -> str:
    if isinstance(node, nodes.CompoundAssign):
        sign = f"{node.operator}="
    else:
        sign = "=" if isinstance(node, nodes.Assign) else "=&"
    return _prefix(f"{layout.show(node.target)} {sign} ", node.value, _ASSIGN, layout, asks=_ASSIGN)


@source.register
def _increment(node: nodes.Increment, layout: Layout) -> str:
    target = layout.show(node.target)
    return layout.enclose(node.operator + target if node.prefix else target + node.operator, _PREFIX)


@source.register
def _unary(node: nodes.Unary, layout: Layout) -> str:
    if node.operator != "!":
        return _prefix(node.operator, node.operand, _PREFIX, layout)
    asks = _INSTANCE_OF if isinstance(node.operand, nodes.InstanceOf) else _PREFIX + 1
    return _prefix("!", node.operand, _NOT, layout, asks)


@source.register
def _cast(node: nodes.Cast, layout: Layout) -> str:
    return _prefix(f"({node.type})", node.operand, _PREFIX, layout)


@source.register
def _ternary(node: nodes.Ternary, layout: Layout) -> str:
    is_short_chain = isinstance(node.test, nodes.Ternary) and not node.test.then and not node.then
    test = layout.show(node.test, _TERNARY if is_short_chain else _TERNARY + 1, is_followed=True)
    then = f" {layout.show(node.then, _TERNARY + 1)} " if node.then else ""
    return _prefix(f"{test} ?{then}: ", node.otherwise, _TERNARY, layout)


@source.register
def _instance_of(node: nodes.InstanceOf, layout: Layout) -> str:
    operand = layout.show(node.operand, _INSTANCE_OF + 1, is_followed=True)
    return layout.enclose(f"{operand} instanceof {_class_reference(node.class_, layout)}", _INSTANCE_OF)


# Keywords


@source.register
def _isset(node: nodes.Isset, layout: Layout) -> str:
    text = " && ".join(f"isset({layout.show(operand)})" for operand in node.operands)
    return layout.enclose(text, _BINARY["&&"][0]) if len(node.operands) > 1 else text


@source.register
def _empty(node: nodes.Empty, layout: Layout) -> str:
    return f"empty({layout.show(node.operand)})"


@source.register
def _clone(node: nodes.Clone, layout: Layout) -> str:
    return f"\\clone({layout.show(node.operand)})"


@source.register
def _include(node: nodes.Include, layout: Layout) -> str:
    text = f"{node.keyword}({layout.show(node.operand)})"
    return text if node.keyword == "eval" else layout.enclose_if_followed(text)


@source.register
def _print(node: nodes.Print, layout: Layout) -> str:
    return _prefix("print ", node.operand, _PRINT, layout)


@source.register
def _throw(node: nodes.Throw, layout: Layout) -> str:
    return layout.enclose_if_followed(f"throw {layout.show(node.operand)}")


@source.register
def _yield(node: nodes.Yield, layout: Layout) -> str:
    if node.value is None:
        return layout.enclose("yield ", _YIELD)
    key = f"{layout.show(node.key, _PAIR, is_followed=True)} => " if node.key else ""
    return _prefix(f"yield {key}", node.value, _YIELD, layout, asks=_YIELD)


@source.register
def _yield_from(node: nodes.YieldFrom, layout: Layout) -> str:
    return _prefix("yield from ", node.operand, _YIELD_FROM, layout)


@source.register
def _match(node: nodes.Match, layout: Layout) -> str:
    return f"match ({layout.show(node.subject)}) {layout.block(node.arms)}"


@source.register
def _match_arm(node: nodes.MatchArm, layout: Layout) -> str:
    tests = ", ".join(layout.show(test, _PAIR, is_followed=True) for test in node.tests) if node.tests else "default"
    return layout.line(f"{tests} => {layout.show(node.result)},")
