"""From a tree back to source text, laid out as PHP lays out the message of a failed `assert()`.

Like PHP, it has one spelling for each meaning: `and` becomes `&&`, `list()` becomes `[]`, and `echo 1, 2` becomes
two statements. Unlike PHP, it never leaves out a parenthesis or a modifier that the meaning depends on.
"""

from minphp.syntax.nodes import Node
from minphp.syntax.printer import declarations, expressions, statements  # noqa: F401  (each registers its nodes)
from minphp.syntax.printer.layout import Layout


def to_source(node: Node, *, resolved: bool = False) -> str:
    """With `resolved`, names are given in full, as Reflection shows them in default values."""
    return Layout(resolved=resolved).show(node).rstrip("\n")
