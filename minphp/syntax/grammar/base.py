"""What the topics of the grammar share: state, and shorthands for rules that only pass values on."""

from collections.abc import Generator
from typing import Any

from minphp.syntax.errors import Diagnostic
from minphp.syntax.tables import Action, Symbols, TableParser, rule
from minphp.syntax.tokens import Token


class Rules(TableParser):
    scanned: Generator[Token, None, None]
    diagnostics: list[Diagnostic]
    doc_comment: str | None = None  # the latest one that nothing has claimed

    @rule("doc_comment", "")
    def claim_doc_comment(self, p: Symbols) -> str | None:
        """Where this symbol stands in a rule decides which comment a declaration gets."""
        comment, self.doc_comment = self.doc_comment, None
        return comment

    def deprecate(self, message: str, line: int) -> None:
        self.diagnostics.append(Diagnostic("deprecated", message, line))


def pick(position: int, symbol: str, *alternatives: str) -> list[Action]:
    """The value of one of the symbols."""
    return [rule(symbol, *alternatives)(lambda _, p: p[position])]


def fixed(value: object, symbol: str, *alternatives: str) -> list[Action]:
    return [rule(symbol, *alternatives)(lambda _, p: value)]


def listed(symbol: str, *alternatives: str) -> list[Action]:
    """The values of all the symbols."""
    return [rule(symbol, *alternatives)(lambda _, p: p)]


def flag(symbol: str, present: str) -> list[Action]:
    """Whether something is there."""
    return [rule(symbol, "", present)(lambda _, p: bool(p))]


def optional(symbol: str, present: str) -> list[Action]:
    """The value of the last symbol, or None."""
    return [rule(symbol, "", present)(lambda _, p: p[-1] if p else None)]


def optional_list(symbol: str, present: str, position: int = -1) -> list[Action]:
    """The value of one of the symbols, or an empty list."""
    return [rule(symbol, "", present)(lambda _, p: p[position] if p else [])]


def separated(symbol: str, item: str, separator: str = "','") -> list[Action]:
    """A list of one or more."""
    return [*listed(symbol, item), *appending(symbol, f"{symbol} {separator} {item}")]


def repeated(symbol: str, item: str) -> list[Action]:
    """A list of none or more, without those that leave no node."""
    more = rule(symbol, f"{symbol} {item}")(lambda _, p: p[0] if p[1] is None else _append(p))
    return [*listed(symbol, ""), more]


def appending(symbol: str, *alternatives: str) -> list[Action]:
    """The list that is the first symbol, with the last one added."""
    return [rule(symbol, *alternatives)(lambda _, p: _append(p))]


def _append(p: Symbols) -> list[Any]:
    p[0].append(p[-1])
    return p[0]
