"""What can be wrong with source text, before any of it runs."""

from typing import Literal, NamedTuple


class CompileError(Exception):
    """Source that PHP refuses with "Fatal error". A hint is advice of our own, for standard error."""

    def __init__(self, message: str, line: int, hint: str | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.line = line
        self.hint = hint
        self.diagnostics: list[Diagnostic] = []  # the remarks that came before it


class CatchableError(CompileError):
    """What PHP's parser finds wrong besides the syntax. It is thrown as a CompileError."""


class ParseError(CatchableError):
    """Source that PHP refuses with "Parse error". It is incomplete if more text could mend it."""

    def __init__(self, message: str, line: int, offset: int, *, incomplete: bool = False) -> None:
        super().__init__(message, line)
        self.offset = offset
        self.incomplete = incomplete


class Diagnostic(NamedTuple):
    """A remark that PHP makes while it compiles, and then carries on."""

    level: Literal["warning", "compile warning", "deprecated"]
    message: str
    line: int
