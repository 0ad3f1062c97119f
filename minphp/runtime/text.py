"""Byte strings. Python's own `lower`, `upper` and `strip` know Unicode, so they would damage bytes above 127."""

WHITESPACE = " \t\n\r\v\f"
_ESCAPES = {code: f"\\x{code:02X}" for code in (*range(32), *range(127, 256))} | {
    ord(character): "\\" + letter for character, letter in zip("\n\r\t\f\v\\\x1b", "nrtfv\\e", strict=True)
}


def lower(text: str) -> str:
    return text.lower() if text.isascii() else text.encode("latin-1").lower().decode("latin-1")


def upper(text: str) -> str:
    return text.upper() if text.isascii() else text.encode("latin-1").upper().decode("latin-1")


def to_bytes(text: str) -> bytes:
    return text.encode("latin-1")


def from_bytes(data: bytes | bytearray) -> str:
    return data.decode("latin-1")


def from_host(text: str) -> str:
    """The PHP string for a Python one: a path, an argument, something typed."""
    return text if text.isascii() else text.encode("utf-8", "surrogateescape").decode("latin-1")


def to_host(text: str) -> str:
    """The Python string for a PHP one. Bytes that are not UTF-8 survive the way back."""
    return text if text.isascii() else text.encode("latin-1").decode("utf-8", "surrogateescape")


def quote_briefly(text: str, limit: int) -> str:
    """A string as traces and error messages show it."""
    return f"'{text[:limit].translate(_ESCAPES)}{'...' * (len(text) > limit)}'"


def plural(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
