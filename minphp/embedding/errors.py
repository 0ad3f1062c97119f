"""What Python code may have to catch."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from minphp.embedding.handles import PhpObject


class ConversionError(TypeError):
    """A value has no counterpart in the other language."""


class PhpError(Exception):
    """PHP code ended without giving a value. The interpreter can still be used."""


class PhpException(PhpError):
    """PHP threw something. `value` is the thrown object itself."""

    class_name: str
    message: str
    code: Any  # an int, unless the class has put something else there
    file: str
    line: int
    value: PhpObject


class PhpFatalError(PhpError):
    """PHP had a fatal error."""

    message: str
    file: str
    line: int


class PhpExit(PhpError):
    """PHP code called `exit`."""

    exit_code: int
