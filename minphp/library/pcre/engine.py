"""PCRE2 itself. Only this module knows the `pcre2` package, whose low-level layer takes PCRE2's own option bits."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from typing import Any

from pcre2 import _cy as pcre2

from minphp.library.pcre.literals import BadPattern, parse_replacement, split_literal
from minphp.runtime.numbers import leading_number
from minphp.runtime.text import from_host, to_bytes

VERSION: str = pcre2.__libpcre2_version__

# Options for compiling.
_ANCHORED, _UTF, _ALT_BSUX = 0x80000000, 0x80000, 0x2
_MODIFIERS = {"i": 0x8, "m": 0x400, "s": 0x20, "x": 0x80, "n": 0x2000, "D": 0x10, "U": 0x40000, "J": 0x40}
_MODIFIERS |= {"A": _ANCHORED, "u": _UTF} | dict.fromkeys("rSX \n\r", 0)
# Options for matching and substituting.
_NO_UTF_CHECK, _NOT_EMPTY_AT_START, _NO_JIT = 0x40000000, 0x8, 0x2000
_GLOBAL, _UNSET_IS_EMPTY, _UNKNOWN_IS_UNSET, _REPLACEMENT_ONLY = 0x100, 0x400, 0x800, 0x20000

_BACKSLASH_C_REFUSED, _JIT_STACK_FULL = 185, -46
_FAILURES = {-47: "BACKTRACK_LIMIT", -53: "RECURSION_LIMIT", -36: "BAD_UTF8_OFFSET"}
_FAILURES |= dict.fromkeys(range(-23, -2), "BAD_UTF8")
# The compile errors for which PCRE2 points past the faulty character since 10.47, and PHP's own copy at it.
_POINTS_PAST = (103, 107, 108, 109, 111, 122, 144, 155, 167) if VERSION >= "10.47" else ()
_HIGHEST_LIMIT = 10**9

_LEADING_SETTINGS = r"(?:\(\*(?!ACCEPT|COMMIT|F\b|FAIL|PRUNE|SKIP|THEN)[A-Z_0-9=]+\))*"
_GROUP_NAME = re.compile(r"(?<!\\)(\(\?(?:P?<|'))(\w+)")
_CONTEXT = pcre2.create_match_context()
_span = pcre2.match_substring_span_bynumber

Span = tuple[int, int]  # (-1, -1) for a group that took no part
Match = tuple[list[Span], str]  # the groups up to the last that took part, and the name of the last (*MARK) passed


class MatchFailure(Exception):
    def __init__(self, name: str) -> None:
        self.name = name  # as in PREG_<name>_ERROR


class Subject:
    """A string, with what is costly to work out again for each match in it."""

    __slots__ = ("_is_utf8", "data", "is_ascii", "text")

    def __init__(self, text: str) -> None:
        self.text = text
        self.data = text.encode("latin-1")
        self.is_ascii = text.isascii()
        self._is_utf8: bool | None = None

    def is_utf8_at(self, offset: int) -> bool:
        if self._is_utf8 is None:
            self._is_utf8 = len(self.data.decode(errors="ignore").encode()) == len(self.data)
        return self._is_utf8 and not self.is_inside_character(offset)

    def is_inside_character(self, offset: int) -> bool:
        return "\x80" <= self.text[offset : offset + 1] < "\xc0"


class Pattern:
    def __init__(self, literal: str, limits: str, uses_jit: bool) -> None:
        source, modifiers = split_literal(literal)
        options = _options(modifiers)
        code = _compile(source, options)  # first as it is, for the offsets in errors
        self.is_utf: bool = pcre2.pattern_is_utf(code)
        self.groups = range(pcre2.pattern_capture_count(code) + 1)
        self.names = _group_names(code, source, options)
        self._may_mark = "(*" in source
        # After an empty match PHP steps on by itself, which only these can tell from PCRE2's own way.
        self._minds_start = "A" in modifiers or "\\G" in source or "\\K" in source or self._may_mark
        if "r" in modifiers:
            source = re.sub(_LEADING_SETTINGS, r"\g<0>(?r)", source, count=1)
        self._code = _compile(limits + source, options)
        if uses_jit:
            with suppress(pcre2.LibraryError):
                pcre2.jit_compile(self._code)

    def search(self, subject: Subject, offset: int, options: int = 0) -> Match | None:
        if self.is_utf and (subject.is_ascii or subject.is_utf8_at(offset)):
            options |= _NO_UTF_CHECK
        data = subject.data
        try:
            found = pcre2.match(self._code, data, len(data), offset, _CONTEXT, options)[0]
        except pcre2.LibraryError as failure:
            if failure.code == _JIT_STACK_FULL:  # the package gives the JIT a smaller stack than PHP does
                return self.search(subject, offset, options | _NO_JIT)
            raise MatchFailure(_FAILURES.get(failure.code, "INTERNAL")) from None
        if found is None:
            return None
        spans = [_span(found, data, group) for group in self.groups]
        while spans and spans[-1][0] < 0:
            spans.pop()
        if not spans or spans[0][0] > spans[0][1]:
            raise MatchFailure("INTERNAL")
        return spans, self._mark(found, data, offset, options) if self._may_mark else ""

    def _mark(self, found: Any, data: bytes, offset: int, options: int) -> str:
        """The package has no call for the mark, but a substitution can name it."""
        mark, _ = pcre2.substitute(self._code, b"${*MARK}", data, offset, options | _REPLACEMENT_ONLY, found)
        return mark.decode("latin-1")

    def scan(self, subject: Subject, offset: int = 0) -> Iterator[Match]:
        """All the matches. Where one is empty, the next is a longer one there, or else starts further on."""
        match = self.search(subject, offset)
        while match:
            yield match
            start, offset = match[0][0]
            if start == offset:
                if match := self.search(subject, offset, _NO_UTF_CHECK | _NOT_EMPTY_AT_START | _ANCHORED):
                    continue
                if offset == len(subject.data):
                    return
                offset += 1
                while self.is_utf and subject.is_inside_character(offset):
                    offset += 1
            match = self.search(subject, offset, _NO_UTF_CHECK)

    def replace_all(self, replacement: str, text: str) -> tuple[str, int] | None:
        """The new text and the number of matches, in one call to PCRE2. None where that might differ from PHP."""
        if self._minds_start:
            return None
        options = _GLOBAL | _UNSET_IS_EMPTY | _UNKNOWN_IS_UNSET
        try:
            result, count = pcre2.substitute(self._code, _substitution(replacement), to_bytes(text), 0, options)
        except pcre2.LibraryError:
            return None
        return result.decode("latin-1"), count


@lru_cache(maxsize=4096)
def compile_pattern(literal: str, uses_jit: bool, match_limit: str | None, depth_limit: str | None) -> Pattern:
    """A pattern under the `pcre.*` settings. It never changes, so interpreters may share it."""
    limits = _limit("MATCH", match_limit) + ("" if uses_jit else _limit("DEPTH", depth_limit))
    return Pattern(literal, limits, uses_jit)


def has_jit() -> bool:
    try:
        pcre2.jit_compile(_compile("", 0))
    except pcre2.LibraryError:
        return False
    return True


def _limit(kind: str, setting: str | None) -> str:
    number = leading_number(setting or "")[0] or 0
    return f"(*LIMIT_{kind}={int(number)})" if 0 <= number < _HIGHEST_LIMIT else ""


def _options(modifiers: str) -> int:
    options = 0
    for letter in modifiers:
        if letter not in _MODIFIERS:
            raise BadPattern("NUL byte is not a valid modifier" if letter == "\0" else f"Unknown modifier '{letter}'")
        options |= _MODIFIERS[letter]
    return options


def _compile(source: str, options: int) -> Any:
    try:
        return pcre2.compile(to_bytes(source), options, _ALT_BSUX)
    except pcre2.PatternError as failure:
        reason = failure.msg.partition("; ")[2]
        if failure.code == _BACKSLASH_C_REFUSED and options & _UTF:
            reason = "using \\C is incompatible with the 'u' modifier"
        raise BadPattern(
            f"Compilation failed: {reason} at offset {failure.pos - (failure.code in _POINTS_PAST)}"
        ) from None


def _group_names(code: Any, source: str, options: int) -> dict[int, str]:
    """The package tells of one group for each name. Those that share a name are found by giving each its own."""
    originals: dict[str, str] = {}

    def rename(opening: re.Match[str]) -> str:
        name = f"_{len(originals)}_again" if opening[2] in originals else opening[2]
        originals[name] = opening[2]
        return opening[1] + name

    if (distinct := _GROUP_NAME.sub(rename, source)) != source:
        with suppress(BadPattern):
            code = _compile(distinct, options)
    return {group: from_host(originals.get(name, name)) for name, group in pcre2.pattern_name_dict(code).items()}


@lru_cache(maxsize=256)
def _substitution(replacement: str) -> bytes:
    template = parse_replacement(replacement)
    parts = (f"${{{part}}}" if isinstance(part, int) else re.sub(r"[\\$]", r"\\\g<0>", part) for part in template)
    return to_bytes("".join(parts))
