"""The shapes of expressions."""

import re
from functools import reduce

from minphp.dialects.trees.mapping import (
    EXPRESSION,
    NAME,
    NAME_PATTERN,
    WORD,
    WORD_PATTERN,
    Child,
    Codec,
    Each,
    Shape,
    Tree,
    children_of,
    chosen_by,
    decoder,
    encode,
    encoder,
    is_a,
    listed,
    null_if_empty,
    one,
    only,
    optional,
    shape,
    switches,
)
from minphp.syntax import nodes
from minphp.syntax.tokens import KEYWORDS


class CloneOperator(nodes.Clone):
    """Printed as the operator, where the printer would give the function."""


class ListPattern(nodes.Array):
    """Printed as `list(…)`, where the printer would give square brackets."""


def _named_or(other: Codec, node_type: type, pattern: str, reserved: set[str]) -> Codec:
    """Names are plain strings, as string literals are. In a name's place, a string that could be one is one."""

    def decode(child: Child) -> nodes.Node:
        is_name = isinstance(child, str) and re.fullmatch(pattern, child) and child.lower() not in reserved
        return node_type(child) if is_name else other.decode(child)

    return Codec(encode, decode)


_RESERVED = set(KEYWORDS) - {"static", "readonly", "enum"}
_NAMED = _named_or(EXPRESSION, nodes.Name, NAME_PATTERN, _RESERVED)
_CLASS = _named_or(one("a class", nodes.Expression, nodes.Class), nodes.Name, NAME_PATTERN, _RESERVED)
_MEMBER = _named_or(EXPRESSION, nodes.Identifier, WORD_PATTERN, set())

# Values and variables

# Only an offset in a string, as in "$a[-1]", is a negative literal.
encoder(nodes.Literal, lambda node: Tree("UNARY_MINUS", (-node.value,)), lambda node: repr(node.value)[0] == "-")
encoder(nodes.Literal, lambda node: node.value)
encoder(nodes.Name, lambda node: node.text)
encoder(nodes.Identifier, lambda node: node.text)
encoder(nodes.Variable, lambda node: Tree("VAR", (node.name,)))
shape("VAR", nodes.VariableVariable, name=EXPRESSION)
shape("CONST", nodes.Constant, name=NAME)
shape("MAGIC_CONST", nodes.MagicConstant, flags=chosen_by("name"))
shape("ENCAPS_LIST", nodes.Interpolation, parts=Each(EXPRESSION))
shape("DIM", nodes.Index, base=EXPRESSION, index=optional(EXPRESSION))
shape("PROP", nodes.Property, when={"nullsafe": False}, base=EXPRESSION, name=_MEMBER)
shape("NULLSAFE_PROP", nodes.Property, when={"nullsafe": True}, base=EXPRESSION, name=_MEMBER)
shape("STATIC_PROP", nodes.StaticProperty, class_=_NAMED, name=_MEMBER)
shape("CLASS_CONST", nodes.ClassConstant, class_=_NAMED, name=_MEMBER)


def _decode_variable(tree: Tree) -> nodes.Expression:
    [name] = children_of(tree, "VAR", 1)
    return nodes.Variable(name) if isinstance(name, str) else nodes.VariableVariable(EXPRESSION.decode(name))


def _encode_command(parts: list[nodes.Expression]) -> Child:
    if all(isinstance(part, nodes.Literal) for part in parts):
        return encode(parts[0]) if parts else ""
    return encode(nodes.Interpolation(parts))


def _decode_command(child: Child) -> list[nodes.Expression]:
    node = EXPRESSION.decode(child)
    return node.parts if isinstance(node, nodes.Interpolation) else [node]


decoder("VAR", _decode_variable)
shape("SHELL_EXEC", nodes.ShellCommand, parts=Codec(_encode_command, _decode_command))

# Arrays

shape("UNPACK", nodes.ArrayItem, when={"unpack": True}, value=EXPRESSION)
shape("ARRAY_ELEM", nodes.ArrayItem, flags=switches("by_reference"), value=EXPRESSION, key=optional(EXPRESSION))
_ITEMS = Each(optional(one("an array element", nodes.ArrayItem)))
decoder("LIST", Shape("LIST", ListPattern, items=_ITEMS).decode)
shape("LIST", nodes.Array, when={"keyword": "list"}, items=_ITEMS)
shape("ARRAY", nodes.Array, items=_ITEMS)

# Calls

_UNPACKED = Shape("UNPACK", nodes.Argument, when={"unpack": True, "name": None}, value=EXPRESSION)
_NAMED_ARGUMENT = shape("NAMED_ARG", nodes.Argument, name=WORD, value=EXPRESSION)


def _encode_argument(node: nodes.Argument) -> Child:
    if node.unpack:
        return _UNPACKED.encode(node)
    return _NAMED_ARGUMENT.encode(node) if node.name else encode(node.value)


def _decode_argument(child: Child) -> nodes.Argument:
    if is_a(child, "UNPACK"):
        return _UNPACKED.decode(child)
    return _NAMED_ARGUMENT.decode(child) if is_a(child, "NAMED_ARG") else nodes.Argument(EXPRESSION.decode(child))


_ARGUMENT_LIST = listed("ARG_LIST", Codec(_encode_argument, _decode_argument))
ARGUMENTS = Codec(
    lambda arguments: Tree("CALLABLE_CONVERT", ()) if arguments is None else _ARGUMENT_LIST.encode(arguments),
    lambda child: None if is_a(child, "CALLABLE_CONVERT") else _ARGUMENT_LIST.decode(child),
)
_EXIT = Shape(
    "EXIT",
    nodes.Call,
    when={"callee": nodes.Name("exit")},
    arguments=null_if_empty(only(Codec(_encode_argument, _decode_argument))),
)


def _is_exit(node: nodes.Call) -> bool:
    """It is a function now, but 7.1 had a kind for it."""
    match node:
        case nodes.Call(nodes.Name("\\exit"), [] | [nodes.Argument(_, None, False)]):
            return True
    return False


encoder(nodes.Call, _EXIT.encode, _is_exit)
decoder("EXIT", _EXIT.decode)
shape("CALL", nodes.Call, callee=_NAMED, arguments=ARGUMENTS)
for _kind, _nullsafe in (("METHOD_CALL", False), ("NULLSAFE_METHOD_CALL", True)):
    shape(_kind, nodes.MethodCall, when={"nullsafe": _nullsafe}, base=EXPRESSION, name=_MEMBER, arguments=ARGUMENTS)
shape("STATIC_CALL", nodes.StaticCall, class_=_NAMED, name=_MEMBER, arguments=ARGUMENTS)
shape("NEW", nodes.New, class_=_CLASS, arguments=ARGUMENTS)

# Operators

_OWN_KINDS = {">": "GREATER", ">=": "GREATER_EQUAL", "&&": "AND", "||": "OR", "??": "COALESCE", "|>": "PIPE"}
for _operator, _kind in (_OWN_KINDS | {"and": "AND", "or": "OR"}).items():
    shape(_kind, nodes.Binary, when={"operator": _operator}, left=EXPRESSION, right=EXPRESSION)
shape("BINARY_OP", nodes.Binary, flags=chosen_by("operator"), left=EXPRESSION, right=EXPRESSION)

for _operator, _kind in {"+": "UNARY_PLUS", "-": "UNARY_MINUS", "@": "SILENCE"}.items():
    shape(_kind, nodes.Unary, when={"operator": _operator}, operand=EXPRESSION)
shape("UNARY_OP", nodes.Unary, flags=chosen_by("operator"), operand=EXPRESSION)

for _operator, _kind in {"++": "INC", "--": "DEC"}.items():
    shape(f"PRE_{_kind}", nodes.Increment, when={"operator": _operator, "prefix": True}, target=EXPRESSION)
    shape(f"POST_{_kind}", nodes.Increment, when={"operator": _operator, "prefix": False}, target=EXPRESSION)

shape("ASSIGN", nodes.Assign, target=EXPRESSION, value=EXPRESSION)
shape("ASSIGN_REF", nodes.AssignReference, target=EXPRESSION, value=EXPRESSION)
shape("ASSIGN_COALESCE", nodes.CompoundAssign, when={"operator": "??"}, target=EXPRESSION, value=EXPRESSION)
shape("ASSIGN_OP", nodes.CompoundAssign, flags=chosen_by("operator"), target=EXPRESSION, value=EXPRESSION)
shape("CAST", nodes.Cast, flags=chosen_by("type"), operand=EXPRESSION)
shape("CONDITIONAL", nodes.Ternary, test=EXPRESSION, then=optional(EXPRESSION), otherwise=EXPRESSION)
shape("INSTANCEOF", nodes.InstanceOf, operand=EXPRESSION, class_=_NAMED)

# Keywords


def _encode_issets(node: nodes.Isset) -> Child:
    """`isset($a, $b)` is `isset($a) && isset($b)`."""
    tests = [encode(nodes.Isset([operand])) for operand in node.operands]
    return reduce(lambda left, right: Tree("AND", (left, right)), tests)


encoder(nodes.Isset, _encode_issets, lambda node: len(node.operands) > 1)
shape("ISSET", nodes.Isset, operands=only(EXPRESSION))
shape("EMPTY", nodes.Empty, operand=EXPRESSION)
shape("PRINT", nodes.Print, operand=EXPRESSION)
shape("THROW", nodes.Throw, operand=EXPRESSION)
decoder("CLONE", Shape("CLONE", CloneOperator, operand=EXPRESSION).decode)
shape("CLONE", nodes.Clone, operand=EXPRESSION)
shape("INCLUDE_OR_EVAL", nodes.Include, flags=chosen_by("keyword"), operand=EXPRESSION)
shape("YIELD", nodes.Yield, key=optional(EXPRESSION), value=optional(EXPRESSION))
shape("YIELD_FROM", nodes.YieldFrom, operand=EXPRESSION)
_ARM = shape("MATCH_ARM", nodes.MatchArm, tests=optional(listed("EXPR_LIST", EXPRESSION)), result=EXPRESSION)
shape("MATCH", nodes.Match, subject=EXPRESSION, arms=listed("MATCH_ARM_LIST", _ARM.codec))
