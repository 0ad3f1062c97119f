"""Backslashes and other ways to make a string safe to embed."""

import codecs
import re

from minphp.library.registry import builtin, refuse_null_bytes
from minphp.library.strings.basics import expand_ranges
from minphp.runtime.text import from_bytes, to_bytes

_CONTROLS = dict(zip("ntravbf", "\n\t\r\a\v\b\f", strict=True))
_LETTERS = {control: letter for letter, control in _CONTROLS.items()}
_SHELL_SPECIAL = r"""['"#&;`|*?~<>^()\[\]{}$\\\n]"""
_SLASHES = str.maketrans({"\0": r"\0", "'": r"\'", '"': r"\"", "\\": r"\\"})


@builtin("addslashes(string $string): string")
def addslashes(string: str) -> str:
    """Put a backslash before quotes, backslashes and null bytes."""
    return string.translate(_SLASHES)


@builtin("stripslashes(string $string): string")
def stripslashes(string: str) -> str:
    """Undo `addslashes`."""
    return re.sub(r"(?s)\\(.?)", lambda match: "\0" if match[1] == "0" else match[1], string)


@builtin("addcslashes(string $string, string $characters): string")
def addcslashes(string: str, characters: str) -> str:
    """Escape some characters as C does."""
    if not string:
        return ""
    return string.translate({ord(byte): _c_escape(byte) for byte in expand_ranges(characters) if byte in string})


def _c_escape(byte: str) -> str:
    return "\\" + (byte if " " <= byte <= "~" else _LETTERS.get(byte) or f"{ord(byte):03o}")


@builtin("stripcslashes(string $string): string")
def stripcslashes(string: str) -> str:
    """Read C's escapes."""
    return re.sub(r"(?s)\\(?:x([0-9a-fA-F]{1,2})|([0-7]{1,3})|(.))", _c_unescape, string)


def _c_unescape(match: re.Match[str]) -> str:
    hexadecimal, octal, other = match.groups()
    if other:
        return _CONTROLS.get(other, other)
    return chr(int(hexadecimal, 16) if hexadecimal else int(octal, 8) % 256)


@builtin("quotemeta(string $string): string")
def quotemeta(string: str) -> str:
    """Put a backslash before the characters that are special in a basic regular expression."""
    return re.sub(r"[.\\+*?[^\]$()]", r"\\\g<0>", string)


@builtin("escapeshellarg(string $arg): string")
def escapeshellarg(argument: str) -> str:
    """Quote a string so that a POSIX shell takes it as one argument."""
    return "'" + _shell_text(argument).replace("'", r"'\''") + "'"


@builtin("escapeshellcmd(string $command): string")
def escapeshellcmd(command: str) -> str:
    """Put a backslash before what is special to a POSIX shell, but for quotes that come in pairs."""

    def escape(match: re.Match[str]) -> str:
        return match[1] + re.sub(_SHELL_SPECIAL, r"\\\g<0>", match[2]) + match[1] if match[1] else "\\" + match[0]

    return re.sub(r"""(?s)(['"])(.*?)\1|""" + _SHELL_SPECIAL, escape, _shell_text(command))


def _shell_text(text: str) -> str:
    """Without the bytes that are not UTF-8, which a shell might misread."""
    refuse_null_bytes(text, 1)
    return from_bytes(to_bytes(text).decode(errors="ignore").encode())


@builtin("str_rot13(string $string): string")
def str_rot13(string: str) -> str:
    """Move each letter 13 places along the alphabet."""
    return codecs.encode(string, "rot13")
