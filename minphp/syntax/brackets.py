"""Pairs up brackets on the way from the lexer to the parser."""

from collections.abc import Callable

from minphp.syntax.errors import ParseError
from minphp.syntax.tokens import Token

NESTING_LIMIT = 2000

OPENERS = {"(": "(", "[": "[", "{": "{", "ATTRIBUTE": "[", "CURLY_OPEN": "{", "DOLLAR_OPEN_CURLY_BRACES": "{"}
CLOSERS = {")": "(", "]": "[", "}": "{"}
ANGLES = {"<", ">", "SL", "SR"}


def too_deep(token: Token) -> ParseError:
    return ParseError(f"Brackets are nested more than {NESTING_LIMIT} deep", token.lineno, token.index)


def mismatched(opener: Token | None, closer: Token) -> ParseError:
    if opener is None:
        return ParseError(f"Unmatched '{closer.type}'", closer.lineno, closer.index)
    return ParseError(f"{_unclosed(opener, closer)} does not match '{closer.type}'", closer.lineno, closer.index)


def left_open(opener: Token, end: Token) -> ParseError:
    return ParseError(_unclosed(opener, end), end.lineno, end.index, incomplete=True)


def _unclosed(opener: Token, found: Token) -> str:
    where = "" if opener.lineno == found.lineno else f" on line {opener.lineno}"
    return f"Unclosed '{OPENERS[opener.type]}'{where}"


class AttributeBrackets:
    """Tells `<A>` and `<<A>>` from comparisons and shifts, by asking the parser what could come next.

    An operator stays one wherever PHP allows it, except for the `>>` that closes a `<<`.
    """

    def __init__(self, accepts: Callable[[str], bool]) -> None:
        self.accepts = accepts
        self.open: list[tuple[str, int]] = []  # each closer that is awaited, and inside how many ordinary brackets

    def kind_of(self, operator: str, depth: int) -> str:
        if operator in ("<", "SL"):
            return operator if self.accepts(operator) else self._opener(operator, depth)
        if self.open and self.open[-1] == (operator, depth):
            self.open.pop()
            return "CLOSE_ANGLE" if operator == ">" else "CLOSE_CHEVRONS"
        return operator

    def _opener(self, operator: str, depth: int) -> str:
        if operator == "SL":
            opener, closer = "OPEN_CHEVRONS", "SR"
        else:
            is_nested = self.open and self.open[-1][0] == ">" and self.accepts("OPEN_NESTED_ANGLE")
            opener, closer = "OPEN_NESTED_ANGLE" if is_nested else "OPEN_ANGLE", ">"
        self.open.append((closer, depth))
        return opener
