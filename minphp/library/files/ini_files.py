"""Parsing text in the syntax of `php.ini`."""

import operator
import re
from typing import NoReturn

from minphp.library.core.platform import getenv
from minphp.library.files.contents import file_get_contents
from minphp.library.registry import BadArgument, builtin, constants
from minphp.runtime.arrays import PhpArray, string_key
from minphp.runtime.conversions import to_int, to_string
from minphp.runtime.errors import warn
from minphp.runtime.numbers import numeric
from minphp.runtime.running import current
from minphp.runtime.text import lower
from minphp.runtime.values import Value

NORMAL, RAW, TYPED = 0, 1, 2
constants(INI_SCANNER_NORMAL=NORMAL, INI_SCANNER_RAW=RAW, INI_SCANNER_TYPED=TYPED)

_KEYWORDS = {"null": None, **dict.fromkeys(("true", "on", "yes"), True)}
_KEYWORDS |= dict.fromkeys(("false", "off", "no", "none"), False)
_KEYWORD_TOKENS = {None: "NULL_NULL", True: "BOOL_TRUE", False: "BOOL_FALSE"}
_OPERATORS = {"|": operator.or_, "&": operator.and_, "^": operator.xor}
_VARIABLE = r"\$\{([^}]*?)(?::-([^}]*))?\}"
_QUOTED = r""""((?:\\"(?![\r\n]|\Z)|\\[^"]|\\|[^"\\])*+)"|'([^']*)\'"""
_WORD = r"""(?:[^$=\s;&|^~()!"'\0]|\$(?!\{))+"""
_BRACKETED_WORD = r"""(?:[^$\r\n;"'\]]|\$(?!\{))+"""
_LINE_END = r"[ \t]*(?:;[^\r\n]*)?(?:\r\n?|\n|\Z)"


class IniSyntaxError(Exception):
    """Its text says what was unexpected."""


class Parser:
    def __init__(self, text: str, mode: int) -> None:
        self.text = text.removeprefix("\xef\xbb\xbf").partition("\0")[0]
        self.mode = mode
        self.position = 0

    def take(self, pattern: str) -> re.Match[str] | None:
        match = re.compile(pattern, re.S | re.A).match(self.text, self.position)
        if match:
            self.position = match.end()
        return match

    def fail(self, expecting: str = "") -> NoReturn:
        found = self.text[self.position : self.position + 1]
        name = "END_OF_LINE" if found in "\r\n" else f"'{found}'"
        raise IniSyntaxError(name + (expecting and f", expecting {expecting}"))

    def file(self, with_sections: bool) -> PhpArray:
        result = section = PhpArray({})
        while self.position < len(self.text):
            if self.take(r"[ \t]*\["):
                name = self.bracketed()
                if with_sections:
                    result.put(string_key(name), section := PhpArray({}))
            elif not self.take(_LINE_END):
                self.entry(section)
        return result

    def bracketed(self) -> str:
        raw = self.take(r"[^\]\r\n]*") if self.mode == RAW else None
        name = raw[0].strip("\"'") if raw else "".join(iter(lambda: self.piece(_BRACKETED_WORD), None))
        if not self.take(r"\]"):
            raise IniSyntaxError("end of file, expecting ']'")
        return name

    def entry(self, section: PhpArray) -> None:
        label = self.take(r"""[^=\r\n;&|^$~(){}!"\[]+""") or self.fail()
        name = label[0].strip(" \t")
        offset = self.bracketed().strip(" \t") if self.take(r"\[") else None
        if offset is None and lower(name) in _KEYWORDS:
            raise IniSyntaxError(_KEYWORD_TOKENS[_KEYWORDS[lower(name)]])
        if name and self.take(r"[ \t]*=[ \t]*"):
            _store(section, name, offset, self.raw_value() if self.mode == RAW else self.value())
        if not self.take(_LINE_END):
            self.fail()

    def raw_value(self) -> str:
        if quoted := self.take(r'"([^\r\n]*)"(?=[ \t]*(?:;[^"\r\n]*)?(?:[\r\n]|\Z))'):
            return quoted[1]
        match = self.take(r'(?:"[^\r\n]*")?[^;\r\n]*')
        return match[0].rstrip(" \t") if match else ""

    def value(self) -> Value:
        if self.take(f"(?={_LINE_END})"):
            return ""
        if word := self.take(rf"(?i:{'|'.join(_KEYWORDS)})(?={_LINE_END})"):
            meaning = _KEYWORDS[lower(word[0])]
            return meaning if self.mode == TYPED else to_string(meaning)
        if self.mode == TYPED and (digits := self.take(rf"(?:-?[0-9]+|[0-9]*\.[0-9]+|[0-9]+\.)(?={_LINE_END})")):
            return _typed_number(digits[0])
        return self.expression()

    def expression(self) -> str:
        left = self.operand()
        while symbol := self.take(r"[ \t]*([|&^])[ \t]*"):
            left = str(_OPERATORS[symbol[1]](to_int(left), to_int(self.operand())))
        return left

    def operand(self) -> str:
        if symbol := self.take(r"([~!])[ \t]*"):
            number = to_int(self.operand())
            return str(~number if symbol[1] == "~" else int(not number))
        if self.take(r"\([ \t]*"):
            inner = self.expression()
            return inner if self.take(r"[ \t]*\)") else self.fail("'^' or '|' or '&' or ')'")
        pieces = list(iter(lambda: self.piece(_WORD), None))
        return "".join(pieces) if pieces else self.fail()

    def piece(self, word_pattern: str) -> str | None:
        """A quoted string, a variable, a word, or the space between two of these."""
        if quoted := self.take(rf"(?:[ \t]*(?=\"))?(?:{_QUOTED})(?:(?<=\")[ \t]*)?"):
            return quoted[2] if quoted[1] is None else re.sub(rf'{_VARIABLE}|\\(["\\$])', _substitute, quoted[1])
        if variable := self.take(_VARIABLE):
            return _substitute(variable)
        if self.take(r'[ \t]*".*'):
            raise IniSyntaxError("end of file, expecting TC_DOLLAR_CURLY or TC_QUOTED_STRING or '\"'")
        if word := self.take(word_pattern):
            return _word_value(word[0]) if word_pattern is _WORD else word[0]
        space = self.take(rf"(?!{_LINE_END})[ \t]+")
        return space[0] if space else None


def _word_value(word: str) -> str:
    if lower(word) in _KEYWORDS:
        raise IniSyntaxError(_KEYWORD_TOKENS[_KEYWORDS[lower(word)]])
    constant = current().find_constant(word) if word.isidentifier() else None
    return to_string(constant.value) if constant else word


def _substitute(match: re.Match[str]) -> str:
    if match[1] is None:
        return match[3]
    value = current().settings.given.get(match[1]) or getenv(match[1])
    return value if isinstance(value, str) else match[2] or ""


def _typed_number(digits: str) -> Value:
    number = numeric(digits)
    is_exact = type(number) is int or "." in digits
    return number if is_exact and not (digits[0] == "0" and len(digits) > 1 and "." not in digits) else digits


def _store(section: PhpArray, name: str, offset: str | None, value: Value) -> None:
    key = string_key(name)
    if offset is None:
        section.put(key, value)
        return
    if type(section.get(key)) is not PhpArray:
        section.put(key, PhpArray([]))
    if offset:
        section.get(key).put(string_key(offset), value)
    else:
        section.get(key).append(value)


def _parse(text: str, origin: str, with_sections: bool, mode: int) -> PhpArray | bool:
    if mode not in (NORMAL, RAW, TYPED):
        raise BadArgument(3, "must be one of INI_SCANNER_NORMAL, INI_SCANNER_RAW, or INI_SCANNER_TYPED")
    parser = Parser(text, mode)
    try:
        return parser.file(with_sections)
    except IniSyntaxError as unexpected:
        line = parser.text.count("\n", 0, parser.position) + 1
        warn(f"syntax error, unexpected {unexpected} in {origin} on line {line}\n")
        return False


def read_value(text: str) -> str:
    """What the right side of one setting means. What cannot be parsed means itself."""
    try:
        return Parser(f"value={text}", NORMAL).file(with_sections=False).get("value")
    except IniSyntaxError:
        return text


_OPTIONS = "bool $process_sections = false, int $scanner_mode = INI_SCANNER_NORMAL"


@builtin(f"parse_ini_string(string $ini_string, {_OPTIONS}): array|false")
def parse_ini_string(text: str, with_sections: bool, mode: int) -> PhpArray | bool:
    """The settings in INI text."""
    return _parse(text, "Unknown", with_sections, mode)


@builtin(f"parse_ini_file(string $filename, {_OPTIONS}): array|false")
def parse_ini_file(name: str, with_sections: bool, mode: int) -> PhpArray | bool:
    """The settings in an INI file."""
    if not name:
        raise BadArgument(1, "must not be empty")
    text = file_get_contents(name, use_include_path=True)
    return isinstance(text, str) and _parse(text, name, with_sections, mode)
