"""Characters to HTML entities and back."""

import re
import sys
from functools import cache

from minphp.library.registry import builtin, complain, constants
from minphp.library.strings.charsets import REPLACEMENT, UTF8, Charset, charset_named
from minphp.library.strings.entities import (
    ENT_HTML5,
    ENT_HTML401,
    ENT_XHTML,
    ENT_XML1,
    characters_by_name,
    entities_by_character,
    forbidden,
)
from minphp.runtime.arrays import PhpArray
from minphp.runtime.errors import E_NOTICE

HTML_ENTITIES = 1
ENT_IGNORE, ENT_SUBSTITUTE, ENT_DISALLOWED = 4, 8, 128
constants(HTML_SPECIALCHARS=0, HTML_ENTITIES=HTML_ENTITIES, ENT_NOQUOTES=0, ENT_COMPAT=2, ENT_QUOTES=3)
constants(ENT_IGNORE=ENT_IGNORE, ENT_SUBSTITUTE=ENT_SUBSTITUTE, ENT_DISALLOWED=ENT_DISALLOWED)
constants(ENT_HTML401=ENT_HTML401, ENT_XML1=ENT_XML1, ENT_XHTML=ENT_XHTML, ENT_HTML5=ENT_HTML5)

_DOCTYPE = ENT_HTML5  # as a mask
_QUOTE_FLAGS = {"'": 1, '"': 2}
_FLAGS = "int $flags = ENT_QUOTES | ENT_SUBSTITUTE | ENT_HTML401"
_ESCAPE = f"(string $string, {_FLAGS}, ?string $encoding = null, bool $double_encode = true): string"
_ENTITY = "&(?:#[xX]([0-9a-fA-F]+)|#([0-9]+)|([A-Za-z0-9]+));"


def _is_left_alone(character: str, flags: int) -> bool:
    return character in _QUOTE_FLAGS and not flags & _QUOTE_FLAGS[character]


@cache
def _table(flags: int, is_complete: bool, charset: Charset) -> dict[str, str]:
    entities = entities_by_character(flags & _DOCTYPE, is_complete)
    return {text: entity for text, entity in entities.items() if charset.has(text) and not _is_left_alone(text, flags)}


@cache
def _candidates(flags: int, is_complete: bool, charset: Charset, double_encode: bool) -> re.Pattern[str]:
    """All that may have to be escaped."""
    table = _table(flags, is_complete, charset)
    pairs = [re.escape(text) for text in table if len(text) > 1]
    singles = re.escape("".join(text for text in table if len(text) == 1))
    return re.compile("|".join([_ENTITY] * (not double_encode) + [*pairs, f"[{singles}]"]))


def _escape(text: str, flags: int, charset: Charset, is_complete: bool, double_encode: bool) -> str:
    def escape(match: re.Match[str]) -> str:
        if not match.lastindex:
            return table[match[0]]
        return match[0] if _is_entity(match, flags) else "&amp;" + pattern.sub(escape, match[0][1:])

    flags &= 0xFF
    runs = [text] if text.isascii() else charset.valid_runs(text)
    if len(runs) > 1 and not flags & (ENT_IGNORE | ENT_SUBSTITUTE):
        return ""
    table = _table(flags, is_complete, charset)
    pattern = _candidates(flags, is_complete, charset, double_encode)
    text = ("" if flags & ENT_IGNORE else REPLACEMENT).join([pattern.sub(escape, run) for run in runs])
    if flags & ENT_DISALLOWED:
        text = forbidden(flags & _DOCTYPE).sub(lambda match: _mask(match[0], charset, is_complete), text)
    return charset.write(text)


def _mask(character: str, charset: Charset, is_complete: bool) -> str:
    is_understood = charset.codec in ("utf-8", "latin-1") or (is_complete and charset.codec) or character < " "
    is_unassigned_byte = "\udc80" <= character <= "\udcff"
    return REPLACEMENT if is_understood and not is_unassigned_byte else character


def _code(entity: re.Match[str]) -> int:
    """The number in a numeric entity, or at least one that is too large if it is."""
    return int(entity[1], 16) if entity[1] else int(entity[2].lstrip("0")[:8] or "0")


def _is_entity(entity: re.Match[str], flags: int) -> bool:
    doctype = flags & _DOCTYPE
    if entity[3]:
        return entity[3] in characters_by_name(doctype, True)
    code = _code(entity)
    if code > sys.maxunicode or not flags & ENT_DISALLOWED or doctype == ENT_HTML401:
        return code <= sys.maxunicode
    return (doctype == ENT_HTML5 and 0xD800 <= code <= 0xDFFF) or _may_be_referred_to(chr(code), doctype)


def _may_be_referred_to(character: str, doctype: int) -> bool:
    return not forbidden(doctype).match(character) and (character, doctype) != ("\r", ENT_HTML5)


def _unescape(text: str, flags: int, charset: Charset, is_complete: bool) -> str:
    def unescape(entity: re.Match[str]) -> str:
        characters = _meaning(entity, flags & _DOCTYPE, is_complete)
        if characters and charset.has(characters) and not _is_left_alone(characters, flags):
            return charset.write(characters)
        return entity[0]

    return re.sub(_ENTITY, unescape, text)


def _meaning(entity: re.Match[str], doctype: int, is_complete: bool) -> str | None:
    if entity[3]:
        return characters_by_name(doctype, is_complete).get(entity[3])
    code = _code(entity)
    if code > sys.maxunicode or not _may_be_referred_to(chr(code), doctype):
        return None
    return chr(code) if is_complete or chr(code) in "&<>'\"" else None


@builtin("htmlspecialchars" + _ESCAPE)
def htmlspecialchars(string: str, flags: int, encoding: str | None, double_encode: bool) -> str:
    """Write the characters that markup is made of as entities."""
    return string and _escape(string, flags, charset_named(encoding), False, double_encode)


@builtin("htmlentities" + _ESCAPE)
def htmlentities(string: str, flags: int, encoding: str | None, double_encode: bool) -> str:
    """Write each character that has a named entity as that entity."""
    if not string:
        return ""
    charset = charset_named(encoding)
    if charset.codec is None:
        complain(
            "Only basic entities substitution is supported for multi-byte encodings other than UTF-8; "
            "functionality is equivalent to htmlspecialchars",
            E_NOTICE,
        )
    return _escape(string, flags, charset, _can_be_complete(flags, charset), double_encode)


def _can_be_complete(flags: int, charset: Charset) -> bool:
    return charset.codec is not None and flags & _DOCTYPE != ENT_XML1


@builtin(f"htmlspecialchars_decode(string $string, {_FLAGS}): string")
def htmlspecialchars_decode(string: str, flags: int) -> str:
    """Undo `htmlspecialchars`."""
    return _unescape(string, flags, UTF8, False)


@builtin(f"html_entity_decode(string $string, {_FLAGS}, ?string $encoding = null): string")
def html_entity_decode(string: str, flags: int, encoding: str | None) -> str:
    """Turn entities into their characters."""
    return _unescape(string, flags, charset_named(encoding), True) if "&" in string else string


@builtin(f'get_html_translation_table(int $table = HTML_SPECIALCHARS, {_FLAGS}, string $encoding = "UTF-8"): array')
def get_html_translation_table(table: int, flags: int, encoding: str) -> PhpArray:
    """What `htmlspecialchars` or `htmlentities` replaces, and with what."""
    charset = charset_named(encoding)
    entities = _table(flags & 0xFF, table == HTML_ENTITIES and _can_be_complete(flags, charset), charset)
    return PhpArray(dict(sorted((charset.write(text), entity) for text, entity in entities.items())))
