"""Finding, at the end of unfinished code, the chain that a `->` follows and the call that is open."""

from typing import NamedTuple

from minphp.runtime.functions import Function
from minphp.shell.highlighting import ARROWS, NAMES, Scan
from minphp.shell.inference import callee
from minphp.shell.symbols import Symbols
from minphp.syntax import nodes
from minphp.syntax.brackets import CLOSERS, OPENERS
from minphp.syntax.errors import CompileError
from minphp.syntax.parser import parse
from minphp.syntax.tokens import Token

_LINKS = (*ARROWS, "DOUBLE_COLON")
_OPERANDS = (*NAMES, "VARIABLE", "STATIC")


class OpenCall(NamedTuple):
    function: Function
    positional: int  # how many arguments before the current one are passed by position
    named: list[str]
    position: int  # of the parameter that the current argument is for


def parse_expression(text: str) -> nodes.Expression | None:
    try:
        statements = parse(f"{text};", in_php=True).body
    except CompileError:
        return None
    match statements:
        case [nodes.ExpressionStatement(expression)]:
            return expression
    return None


def expression_ending(scan: Scan, end: int, is_class: bool = False) -> nodes.Expression | None:
    """The chain whose last token is just before the one at `end`."""
    node = parse_expression(_chain_text(scan, end) + "::class" * is_class)
    return node.class_ if is_class and isinstance(node, nodes.ClassConstant) else node


def _chain_text(scan: Scan, end: int) -> str:
    tokens, start = scan.tokens, end
    while start:
        kind = tokens[start - 1].type
        if kind in (")", "]"):
            start = _opener_of(tokens, start - 1)
        elif start > 1 and tokens[start - 2].type in _LINKS:
            start -= 2
        else:
            start -= kind in _OPERANDS
            break
    if start and tokens[start - 1].type == "NEW":
        start -= 1
    return scan.text[tokens[start].index : tokens[end].index]


def _opener_of(tokens: list[Token], closer: int) -> int:
    depth = 0
    for position in range(closer, -1, -1):
        depth += (tokens[position].type in CLOSERS) - (tokens[position].type in OPENERS)
        if not depth:
            return position
    return 0


def open_call(scan: Scan, symbols: Symbols) -> OpenCall | None:
    """The innermost call of something known that the code ends in. An attribute is a call of its constructor."""
    positions = {token.index: position for position, token in enumerate(scan.tokens)}
    for depth, bracket in reversed(list(enumerate(scan.open))):
        if bracket.type == "{":
            break
        if bracket.type != "(":
            continue
        position = positions[bracket.index]
        text = f"{_chain_text(scan, position)}()"
        readings = [f"new {text}", text] if depth and scan.open[depth - 1].is_attribute else [text]
        for node in filter(None, map(parse_expression, readings)):
            if function := callee(node, symbols):
                return _with_arguments(function, scan.tokens[position + 1 :])
    return None


def _with_arguments(function: Function, tokens: list[Token]) -> OpenCall:
    names, depth = [""], 0  # a name for each argument, empty for those passed by position
    starts_at = 0
    for position, token in enumerate(tokens):
        depth += (token.type in OPENERS) - (token.type in CLOSERS)
        if token.type == "," and not depth:
            names.append("")
            starts_at = position + 1
        elif token.type == ":" and position == starts_at + 1:
            names[-1] = tokens[starts_at].value
    by_name = {parameter.name: parameter.position for parameter in function.parameters}
    position = by_name.get(names[-1], min(len(names) - 1, function.arity))
    return OpenCall(function, names[:-1].count(""), names[:-1], position)
