"""A syntax tree and a list of tokens, for Rich to print. The code's own text is never read as markup."""

from collections.abc import Iterator
from typing import Any

from rich.console import Group
from rich.table import Table
from rich.text import Text
from rich.tree import Tree

from minphp.runtime.text import to_bytes
from minphp.syntax import nodes
from minphp.syntax.lexer import tokenize

_MOST_DEPTH = 10  # below this the guide lines would leave little room for the labels at 80 columns


def syntax_tree(node: nodes.Node) -> Group:
    """A line for each node, with its plain fields beside it. Fields that are empty or false are left out.

    A branch that goes too deep gets a number, under which it goes on as a tree of its own.
    """
    roots, trees = [node], []
    for number, root in enumerate(roots):  # which grows meanwhile
        trees.append(Tree(_label(root, f"part {number}" if number else ""), guide_style="dim"))
        _add_children(trees[-1], root, 1, roots)
    return Group(*trees)


def _add_children(tree: Tree, node: nodes.Node, depth: int, roots: list[nodes.Node]) -> None:
    for role, child in _children(node):
        branch = tree.add(label := _label(child, role))
        if depth < _MOST_DEPTH:
            _add_children(branch, child, depth + 1, roots)
        elif any(_children(child)):
            label.append(f" (see part {len(roots)})", "dim")
            roots.append(child)


def _children(node: nodes.Node) -> Iterator[tuple[str, nodes.Node]]:
    for field, value in node.fields():
        for position, child in enumerate(value if type(value) is list else [value]):
            if isinstance(child, nodes.Node):
                yield f"{field}[{position}]" if type(value) is list else field, child


def _label(node: nodes.Node, role: str) -> Text:
    label = Text.assemble((role and f"{role}: ", "dim"), (type(node).__name__, "bold"))
    for field, value in node.fields():
        if value is True:
            label.append(f" {field}", "magenta")
        elif isinstance(node, nodes.Literal) or (value and _is_plain(value)):
            label.append(f" {field}=", "dim").append(
                _quoted(" ".join(value) if type(value) is list else value), "green"
            )
    return label


def _is_plain(value: Any) -> bool:
    return type(value) is str or (type(value) is list and type(value[0]) is str)


def _quoted(value: object) -> str:
    """With control characters escaped, so that no code can steer the terminal."""
    return repr(to_bytes(value).decode("utf-8", "replace") if isinstance(value, str) else value)


def token_table(source: str, *, in_php: bool = False) -> Table:
    """All but the whitespace, under the names of PHP's `T_*` constants."""
    table = Table(box=None, pad_edge=False)
    table.add_column("Line", justify="right", style="dim")
    table.add_column("Token", no_wrap=True)
    table.add_column("Text", style="green", overflow="fold")
    for token in tokenize(source, in_php=in_php):
        if token.type != "WHITESPACE":
            name = token.type if len(token.type) == 1 else f"T_{token.type}"
            table.add_row(str(token.lineno), Text(name), Text(_quoted(token.value)))
    return table
