"""Finds the declarations that have attributes, and the names among what stands between their brackets."""

from collections.abc import Iterator
from typing import NamedTuple

from minphp.syntax import nodes
from minphp.syntax.names import KEYWORD_CONSTANTS, lower

_PLACES: dict[type, str] = {
    nodes.Class: "class",
    nodes.Function: "function",
    nodes.Closure: "closure",
    nodes.Method: "method",
    nodes.Hook: "method",
    nodes.Properties: "property",
    nodes.ClassConstants: "class constant",
    nodes.EnumCase: "class constant",
    nodes.Parameter: "parameter",
    nodes.Constants: "constant",
}


class Site(NamedTuple):
    """A declaration that has attributes, and the class that it is in, if any."""

    node: nodes.Declaration
    owner: nodes.Class | None

    @property
    def place(self) -> str:
        is_anonymous = isinstance(self.node, nodes.Class) and self.node.name is None
        return "anonymous class" if is_anonymous else _PLACES[type(self.node)]


def find_sites(root: nodes.Node) -> Iterator[Site]:
    """In the order of the source."""
    pending: list[tuple[nodes.Node, nodes.Class | None]] = [(root, None)]
    while pending:
        node, owner = pending.pop()
        if isinstance(node, nodes.Declaration) and node.attributes:
            yield Site(node, owner)
        if type(node) is nodes.Class:
            owner = node
        pending += reversed([(child, owner) for child in node.children()])


def items_of(declaration: nodes.Declaration) -> list[nodes.Expression]:
    return [item for group in declaration.attributes for item in group.items]


def attributes_of(declaration: nodes.Declaration) -> list[nodes.Attribute]:
    return [item for item in items_of(declaration) if isinstance(item, nodes.Attribute)]


def as_attribute(item: nodes.Expression) -> nodes.Attribute | None:
    """Between `<<` and `>>` the parser reads `A` as a constant and `A(1)` as a call. None if it is neither."""
    match item:
        case nodes.Attribute():
            return item
        case _ if item.parenthesized:
            return None
        case nodes.Constant(name) if lower(name.text) not in KEYWORD_CONSTANTS:
            attribute = nodes.Attribute(name, [], False)
        case nodes.Call(nodes.Name() as name, arguments):
            attribute = nodes.Attribute(name, arguments, True)
        case _:
            return None
    attribute.line, attribute.end_line, attribute.start, attribute.end = item.line, item.end_line, item.start, item.end
    return attribute
