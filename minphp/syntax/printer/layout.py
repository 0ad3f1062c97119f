"""What a node must know about the place where it is printed."""

from __future__ import annotations

from collections.abc import Iterable
from functools import singledispatch
from typing import NamedTuple

from minphp.syntax import nodes


@singledispatch
def source(node: nodes.Node, layout: Layout) -> str:
    """The text of a node. That of a statement or a member is whole lines."""
    raise TypeError(f"cannot print a {type(node).__name__}")


class Layout(NamedTuple):
    resolved: bool = False
    indent: str = ""
    priority: int = 0  # an operator that binds less tightly than this needs parentheses
    is_followed: bool = False  # by an operator, which a `throw` or an `fn` would swallow
    long_arrays: bool = False  # `array(…)`, the only form that `<Name(…)>` takes

    def show(self, node: nodes.Node, priority: int = 0, is_followed: bool = False) -> str:
        return source(node, self._replace(priority=priority, is_followed=is_followed))

    def optional(self, prefix: str, node: nodes.Node | None) -> str:
        return prefix + self.show(node) if node else ""

    def join(self, several: Iterable[nodes.Node], separator: str = ", ") -> str:
        return separator.join(map(self.show, several))

    def arguments(self, several: list[nodes.Argument] | None) -> str:
        return "(...)" if several is None else f"({self.join(several)})"

    def line(self, text: str) -> str:
        return f"{self.indent}{text}\n"

    def lines(self, body: Iterable[nodes.Node]) -> str:
        return self.join(body, "")

    def deeper(self) -> Layout:
        return self._replace(indent=self.indent + "    ")

    def block(self, body: Iterable[nodes.Node]) -> str:
        return f"{{\n{self.deeper().lines(body)}{self.indent}}}"

    def within(self, priority: int) -> Layout:
        """The layout inside an operator of this priority: nothing follows the inside of parentheses."""
        return self._replace(is_followed=False) if priority < self.priority else self

    def last_operand(self, node: nodes.Node, priority: int) -> str:
        return self.show(node, priority, self.is_followed)

    def enclose(self, text: str, priority: int) -> str:
        return f"({text})" if priority < self.priority else text

    def enclose_if_followed(self, text: str) -> str:
        return f"({text})" if self.is_followed else text
