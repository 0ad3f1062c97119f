"""Whether all the bytes of a string are of one kind, as the C locale has it."""

import string

from minphp.library.registry import builtin, complain
from minphp.runtime.errors import E_DEPRECATED
from minphp.runtime.objects import type_name
from minphp.runtime.values import Value

_VISIBLE = string.ascii_letters + string.digits + string.punctuation
_KINDS = {
    "alnum": (string.ascii_letters + string.digits, "a letter or a digit"),
    "alpha": (string.ascii_letters, "a letter"),
    "cntrl": ("".join(map(chr, (*range(32), 127))), "a control character"),
    "digit": (string.digits, "a digit"),
    "graph": (_VISIBLE, "a visible character"),
    "lower": (string.ascii_lowercase, "a lower-case letter"),
    "print": (_VISIBLE + " ", "a visible character or a space"),
    "punct": (string.punctuation, "a punctuation mark"),
    "space": (string.whitespace, "whitespace"),
    "upper": (string.ascii_uppercase, "an upper-case letter"),
    "xdigit": (string.hexdigits, "a hexadecimal digit"),
}


def _declare(kind: str, members: str, description: str) -> None:
    def test(text: Value) -> bool:
        if type(text) is not str:
            text = _as_text(text)
        return text != "" and not text.lstrip(members)

    test.__doc__ = f"Whether a string is not empty, and each of its bytes is {description}."
    builtin(f"ctype_{kind}(mixed $text): bool")(test)


def _as_text(value: Value) -> str:
    """A small integer stands for a byte, and any other for its digits."""
    complain(f"Argument of type {type_name(value)} will be interpreted as string in the future", E_DEPRECATED)
    if type(value) is not int:
        return ""
    return chr(value % 256) if -128 <= value <= 255 else str(value)


for _kind, (_members, _description) in _KINDS.items():
    _declare(_kind, _members, _description)
