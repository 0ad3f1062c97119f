"""Between trees and source text."""

from collections.abc import Iterator

from minphp.dialects.trees.expressions import CloneOperator, ListPattern
from minphp.dialects.trees.mapping import Child, DocComment, Malformed, decode, encode
from minphp.dialects.trees.objects import whole_value
from minphp.syntax import nodes, printer
from minphp.syntax.errors import ParseError
from minphp.syntax.parser import parse
from minphp.syntax.printer.layout import Layout, source

_OPENING_TAGS = ("<?php", "<?=")


def parse_tree(code: str) -> Child:
    """Code with no opening tag is one expression."""
    try:
        return whole_value(_parse_expression(code), code)
    except ParseError:
        if not any(tag in code.lower() for tag in _OPENING_TAGS):
            raise
    return encode(parse(code))


def _parse_expression(code: str) -> nodes.Expression:
    match parse(f"{code}\n;", in_php=True).body:
        case [nodes.ExpressionStatement(expression)]:
            return expression
    raise ParseError("syntax error, code with no opening tag must be one expression", 1, 0)


def tree_source(tree: Child) -> str:
    """Text that parses back to the tree."""
    node = decode(tree)
    text = printer.to_source(node)
    if not isinstance(node, nodes.Expression | nodes.Statement | nodes.File):
        return text  # a piece, such as a parameter, that cannot be parsed alone
    try:
        printed = parse(f"{text}\n;", in_php=not isinstance(node, nodes.File))
    except ParseError as error:
        raise Malformed(f"it would be written {text}, which gives: {error.message}") from None
    for start, end in sorted(_expression_spans(printed, text), reverse=True):
        text = text[:start] + _without_spare_parentheses(text[start:end]) + text[end:]
    return f"({text})" if isinstance(node, nodes.Interpolation) else text  # bare, it would be read as plain text


def _expression_spans(node: nodes.Node, text: str) -> Iterator[tuple[int, int]]:
    """Where the outermost expressions are."""
    if not isinstance(node, nodes.Expression):
        for child in node.children():
            yield from () if isinstance(child, nodes.AttributeGroup) else _expression_spans(child, text)
    elif node.parenthesized:
        opening, closing = _parentheses_of(node, text)
        yield opening, closing + 1
    elif any(below.parenthesized for below in node.walk()):
        yield node.start, node.end


def _parentheses_of(node: nodes.Node, text: str) -> tuple[int, int]:
    return text.rindex("(", 0, node.start), text.index(")", node.end)


def _without_spare_parentheses(text: str) -> str:
    """The printer follows PHP's, which is generous with them. Only the parser can say for sure which are needed."""
    if (tree := _tree_if_valid(text)) is None:
        return text
    characters = list(text)
    for opening, closing in [_parentheses_of(node, text) for node in _maybe_spare(_parse_expression(text))]:
        characters[opening], characters[closing] = " " if text[opening - 1 : opening].isalpha() else "", ""
        if _tree_if_valid("".join(characters)) != tree:
            characters[opening], characters[closing] = "(", ")"
    shorter = "".join(characters)
    return text if shorter == text else _without_spare_parentheses(shorter)


def _maybe_spare(root: nodes.Expression) -> list[nodes.Node]:
    """The compiler insists on two pairs that the grammar could do without: `(a ? b : c) ? d : e` and `a |> (fn…)`."""
    needed: set[nodes.Node] = set()
    for node in root.walk():
        match node:
            case nodes.Ternary(nodes.Ternary() as inner) | nodes.Binary("|>", _, nodes.Closure(is_arrow=True) as inner):
                needed.add(inner)
    return [node for node in root.walk() if node.parenthesized and node not in needed]


def _tree_if_valid(text: str) -> Child:
    try:
        return encode(_parse_expression(text))
    except ParseError:
        return None


# The printer has one spelling for each meaning. These have kinds or fields of their own, so they keep theirs.


@source.register
def _clone(node: CloneOperator, layout: Layout) -> str:
    return f"(clone ({layout.show(node.operand)}))"


@source.register
def _list(node: ListPattern, layout: Layout) -> str:
    return f"list({layout.show(nodes.Array(node.items, ''))[1:-1]})"


@source.register
def _doc_comment(node: DocComment, layout: Layout) -> str:
    return node.opener
