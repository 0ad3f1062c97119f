"""Turns a file, as people save it, into source text: one character for each byte."""

from codecs import BOM_UTF8, BOM_UTF16_BE, BOM_UTF16_LE
from contextlib import suppress


def decode(data: bytes) -> str:
    """A byte-order mark is dropped, and UTF-16 becomes UTF-8. All other bytes pass through."""
    if data.startswith((BOM_UTF16_LE, BOM_UTF16_BE)):
        with suppress(UnicodeError):  # then the first two bytes were no mark
            data = data.decode("utf-16").encode()
    return data.removeprefix(BOM_UTF8).decode("latin-1")


def count_lines(text: str) -> int:
    """How many line ends there are in the text. LF, CRLF and CR are one each."""
    if "\r" in text:
        return text.count("\n") + text.count("\r") - text.count("\r\n")
    return text.count("\n")
