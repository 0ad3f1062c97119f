"""The `iconv` functions. Unlike the `mb_` ones, they refuse what is not valid."""

import codecs
from collections.abc import Callable
from functools import wraps
from typing import ParamSpec
from unicodedata import category, normalize

from minphp.library.registry import builtin, complain, constants
from minphp.library.strings.basics import substr
from minphp.library.strings.multibyte.encodings import find_encoding
from minphp.library.strings.searching import strpos, strrpos
from minphp.runtime.arrays import PhpArray
from minphp.runtime.errors import E_NOTICE, E_WARNING
from minphp.runtime.running import current
from minphp.runtime.text import from_bytes, lower, to_bytes, upper
from minphp.runtime.values import Value

Parameters = ParamSpec("Parameters")

constants(ICONV_IMPL="minphp", ICONV_VERSION="unknown")

_ILLEGAL = "Detected an illegal character in input string"
_INCOMPLETE = "Detected an incomplete multibyte character in input string"
_NOT_CHARSETS = ("idna", "punycode", "unicode-escape", "raw-unicode-escape", "undefined", "charmap")
_LOOKALIKES = """
    ßss ẞSS ÆAE æae ŒOE œoe ØO øo ÐD ðd ĐD đd ÞTH þth ŁL łl ĦH ħh ıi ŊN ŋn ŦT ŧt µu €EUR £GBP ¥JPY ¢c ©(C) ®(R) ™(TM)
    «<< »>> ‹< ›> ‘' ’' ‚, “" ”" „,, ‐- ‑- –- —-- −- ×x ÷/ ⁄/ •o ·. ¡! ¿? ←<- →-> ≤<= ≥>= ≠!=
"""
_TRANSLITERATIONS = {ord(entry[0]): entry[1:] for entry in _LOOKALIKES.split()}


class _Refusal(Exception):
    def __init__(self, message: str, level: int = E_NOTICE) -> None:
        self.message = message
        self.level = level


def _false_if_refused(function: Callable[Parameters, Value]) -> Callable[Parameters, Value]:
    @wraps(function)
    def guarded(*arguments: Parameters.args, **named: Parameters.kwargs) -> Value:
        try:
            return function(*arguments, **named)
        except _Refusal as refusal:
            message, level = refusal.message, refusal.level
        complain(message, level)
        return False

    return guarded


def _default_charset() -> str:
    return current().settings.text("default_charset") or "UTF-8"


def _codec(name: str) -> str | None:
    name = name.partition("//")[0] or "UTF-8"
    if encoding := find_encoding(name):
        return encoding.codec.removesuffix("-be") if encoding.name in ("UTF-16", "UTF-32") else encoding.codec
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        return None
    return None if codecs.lookup(name).name in _NOT_CHARSETS else name


def _codecs(source: str, target: str) -> tuple[str, str]:
    reader, writer = _codec(source), _codec(target)
    if not reader or not writer:
        raise _Refusal(f'Wrong encoding, conversion from "{source}" to "{target}" is not allowed', E_WARNING)
    return reader, writer


def _decode(text: str, codec: str, errors: str = "strict") -> str:
    decoder = codecs.getincrementaldecoder(codec)(errors)
    try:
        characters = decoder.decode(to_bytes(text))
    except UnicodeError:
        raise _Refusal(_ILLEGAL) from None
    if decoder.getstate()[0] and codec != "utf-7":
        raise _Refusal(_INCOMPLETE)
    return characters + decoder.decode(b"", final=True)


def _characters(text: str, name: str | None) -> str:
    return _decode(text, _codecs(name or _default_charset(), "UCS-4LE")[0])


def _transliterate(character: str, codec: str) -> str:
    if character.encode(codec, "ignore"):
        return character
    decomposed = normalize("NFKD", character.translate(_TRANSLITERATIONS)).translate(_TRANSLITERATIONS)
    plain = "".join(part for part in decomposed if category(part) != "Mn")
    return plain if plain.isascii() else "?"


@builtin("iconv(string $from_encoding, string $to_encoding, string $string): string|false")
@_false_if_refused
def iconv(source: str, target: str, string: str) -> str:
    """Convert to another encoding. `//TRANSLIT` after its name allows look-alikes, and `//IGNORE` gaps."""
    reader, writer = _codecs(source, target)
    errors = "ignore" if "//IGNORE" in upper(target) else "strict"
    characters = _decode(string, reader, errors)
    if "//TRANSLIT" in upper(target):
        characters = "".join([_transliterate(character, writer) for character in characters])
    try:
        return from_bytes(characters.encode(writer, errors))
    except UnicodeError:
        raise _Refusal(_ILLEGAL) from None


@builtin("iconv_strlen(string $string, ?string $encoding = null): int|false")
@_false_if_refused
def iconv_strlen(string: str, name: str | None) -> int:
    """The number of characters in a string."""
    return len(_characters(string, name))


@builtin("iconv_substr(string $string, int $offset, ?int $length = null, ?string $encoding = null): string|false")
@_false_if_refused
def iconv_substr(string: str, offset: int, length: int | None, name: str | None) -> str:
    """A part of a string, counted in characters."""
    part = substr(_characters(string, name), offset, length)
    return from_bytes(part.encode(_codecs("UCS-4LE", name or _default_charset())[1], "replace"))


@builtin("iconv_strpos(string $haystack, string $needle, int $offset = 0, ?string $encoding = null): int|false")
@_false_if_refused
def iconv_strpos(haystack: str, needle: str, offset: int, name: str | None) -> int | bool:
    """At which character a string first occurs in another."""
    return needle != "" and strpos(_characters(haystack, name), _characters(needle, name), offset)


@builtin("iconv_strrpos(string $haystack, string $needle, ?string $encoding = null): int|false")
@_false_if_refused
def iconv_strrpos(haystack: str, needle: str, name: str | None) -> int | bool:
    """At which character a string last occurs in another."""
    return needle != "" and strrpos(_characters(haystack, name), _characters(needle, name), 0)


@builtin('iconv_get_encoding(string $type = "all"): array|string|false')
def iconv_get_encoding(kind: str) -> Value:
    """The encodings that are assumed, all of which follow `default_charset`."""
    encodings = dict.fromkeys(("input_encoding", "output_encoding", "internal_encoding"), _default_charset())
    return PhpArray(encodings) if lower(kind) == "all" else encodings.get(lower(kind), False)
