"""The values that are plain from the tree, as far as the checks need them: for their type and their truth."""

import operator
from collections.abc import Iterator
from typing import Any

from minphp.syntax import nodes
from minphp.syntax.names import KEYWORD_VALUES

UNKNOWN: Any = object()

_TYPE_NAMES = {int: "int", float: "float", str: "string", bool: "bool", list: "array", type(None): "null"}
_INTEGERS = range(-(2**63), 2**63)
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul}
_BITWISE = {"|": operator.or_, "&": operator.and_, "^": operator.xor}
_COMPARISONS = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_SOME_TEXT = "text"  # stands for a string that is true, where only the evaluator could say which


def fold(node: nodes.Expression) -> Any:
    """The value of an expression whose names are resolved, or `UNKNOWN`. An array is a list of its items' nodes."""
    match node:
        case nodes.Literal(value):
            return value
        case nodes.Constant(name):
            return KEYWORD_VALUES.get(name.resolved, UNKNOWN)
        case nodes.Array(items):
            return items if all(map(_is_known_item, items)) else UNKNOWN
        case nodes.Unary(sign, operand):
            return _fold_unary(sign, fold(operand))
        case nodes.Binary():
            first, links = unchain(node)
            folded = fold(first)
            for link in links:
                folded = _fold_binary(link.operator, folded, link.right)
            return folded
        case nodes.Ternary():
            return UNKNOWN if (branch := chosen_branch(node)) is None else fold(branch)
        case nodes.MagicConstant("__LINE__"):
            return node.line
        case nodes.MagicConstant("__FILE__" | "__DIR__"):
            return _SOME_TEXT
        case nodes.ClassConstant(nodes.Name(), nodes.Identifier(text)) if text.lower() == "class":
            return _SOME_TEXT
    return UNKNOWN


def type_name(value: Any) -> str:
    return _TYPE_NAMES[type(value)]


def value_name(value: Any) -> str:
    """As `type_name`, but "true" or "false" for a boolean."""
    return str(value).lower() if type(value) is bool else type_name(value)


def is_null(node: nodes.Expression | None) -> bool:
    return node is not None and fold(node) is None


def unchain(node: nodes.Binary) -> tuple[nodes.Expression, list[nodes.Binary]]:
    """The first operand of `a . b . c…` and its operations from left to right, since it may be too long to recurse."""
    links = []
    first: nodes.Expression = node
    while type(first) is nodes.Binary:
        links.append(first)
        first = first.left
    return first, links[::-1]


def chosen_branch(node: nodes.Ternary) -> nodes.Expression | None:
    if (test := fold(node.test)) is UNKNOWN:
        return None
    return (node.then or node.test) if _is_true(test) else node.otherwise


def with_skips(first: nodes.Expression, links: list[nodes.Binary]) -> Iterator[tuple[nodes.Binary, bool]]:
    """Each operation of a chain, and whether what is on its left is known to settle it.

    It is lazy, so that the caller can resolve the names in each operand before that is folded.
    """
    folded = fold(first)
    for link in links:
        yield link, _settles(link.operator, folded)
        folded = _fold_binary(link.operator, folded, link.right)


def _settles(sign: str, left: Any) -> bool:
    if left is UNKNOWN:
        return False
    if sign == "??":
        return left is not None
    return sign in (("||", "or") if _is_true(left) else ("&&", "and"))


def _is_true(value: Any) -> bool:
    return bool(value) and value != "0"


def _is_known_item(item: nodes.ArrayItem | None) -> bool:
    if item is None or item.by_reference or item.unpack:
        return False
    return fold(item.value) is not UNKNOWN and (item.key is None or fold(item.key) is not UNKNOWN)


def _fold_unary(sign: str, operand: Any) -> Any:
    if sign == "!" and operand is not UNKNOWN:
        return not _is_true(operand)
    if sign == "~" and type(operand) is int:
        return ~operand
    if sign in "+-" and type(operand) in (int, float):
        return _fold_numbers(sign, 0, operand)
    return UNKNOWN


def _fold_binary(sign: str, left: Any, right_node: nodes.Expression) -> Any:
    if left is UNKNOWN:
        return UNKNOWN
    if _settles(sign, left):
        return left if sign == "??" else _is_true(left)
    right = fold(right_node)
    if right is UNKNOWN or sign == "??":
        return right
    if sign in ("&&", "and", "||", "or"):
        return _is_true(right)
    if sign == "." and type(left) in (str, int) and type(right) in (str, int):
        return f"{left}{right}"
    if type(left) in (int, float) and type(right) in (int, float):
        return _fold_numbers(sign, left, right)
    return UNKNOWN


def _fold_numbers(sign: str, left: Any, right: Any) -> Any:
    are_integers = type(left) is type(right) is int
    if sign in _COMPARISONS:
        return _COMPARISONS[sign](left, right)
    if sign in _BITWISE and are_integers:
        return _BITWISE[sign](left, right)
    if sign in _ARITHMETIC:
        result = _ARITHMETIC[sign](left, right)
    elif sign == "/" and right:
        result = left // right if are_integers and left % right == 0 else left / right
    else:
        return UNKNOWN
    return result if are_integers and type(result) is int and result in _INTEGERS else float(result)
