"""The notations that PHP puts around PCRE: `/pattern/modifiers`, and `$1` in a replacement."""

import re
from functools import lru_cache

from minphp.runtime.text import WHITESPACE

_CLOSERS = {"(": ")", "[": "]", "{": "}", "<": ">"}
_PLACEHOLDER = re.compile(r"\\([\\$])|[\\$]([0-9]{1,2})|\$\{([0-9]{1,2})\}")
_PIECE = re.compile(r"\\.|[0-9A-Za-z]+|[^\\]", re.S)

Template = tuple[str | int, ...]  # text and the numbers of groups


class BadPattern(Exception):
    """Its text is PHP's warning."""


def split_literal(literal: str) -> tuple[str, str]:
    """What stands between the delimiters, and the modifiers."""
    literal = literal.lstrip(WHITESPACE)
    if not literal:
        raise BadPattern("Empty regular expression")
    opener = literal[0]
    if (opener.isascii() and opener.isalnum()) or opener in "\\\0":
        raise BadPattern("Delimiter must not be alphanumeric, backslash, or NUL byte")
    closer, depth = _CLOSERS.get(opener, opener), 1
    for match in _PIECE.finditer(literal, 1):
        depth += -1 if match[0] == closer else match[0] == opener
        if not depth:
            return literal[1 : match.start()], literal[match.end() :]
    raise BadPattern(f"No ending {'matching ' * (opener != closer)}delimiter '{closer}' found")


@lru_cache(maxsize=256)
def parse_replacement(replacement: str) -> Template:
    parts: list[str | int] = []
    position = 0
    for match in _PLACEHOLDER.finditer(replacement):
        parts += replacement[position : match.start()], match[1] or int(match[2] or match[3])
        position = match.end()
    return (*parts, replacement[position:])
