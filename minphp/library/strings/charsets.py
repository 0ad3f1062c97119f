"""The character sets that PHP knows without mbstring: those of the HTML functions."""

import re
from typing import NamedTuple

from minphp.library.registry import builtin, complain
from minphp.runtime.running import current
from minphp.runtime.text import from_bytes, lower, to_bytes

REPLACEMENT = "\ufffd"
_DEPRECATED = "#[Deprecated(since: '8.2', message: 'visit the php.net documentation for various alternatives')]"


class Charset(NamedTuple):
    codec: str | None  # None for the East Asian ones, of which only the ASCII part is understood
    valid: str = "."  # patterns for a character, and for what to skip as one mistake
    mistake: str = "."

    def read(self, text: str) -> str:
        return to_bytes(text).decode(self.codec or "latin-1", "surrogateescape")

    def write(self, characters: str) -> str:
        if self is not UTF8:
            characters = characters.replace(REPLACEMENT, "&#xFFFD;")
        return from_bytes(characters.encode(self.codec or "latin-1", "surrogateescape"))

    def has(self, characters: str) -> bool:
        return self is UTF8 or self._has_all(characters)

    def _has_all(self, characters: str) -> bool:
        if self.codec is None:
            return re.fullmatch(r"[ -\[\]-}]", characters) is not None  # the Japanese ones have a yen sign there
        return len(characters.encode(self.codec, "ignore")) == len(characters)

    def valid_runs(self, text: str) -> list[str]:
        """The characters of a text, split at each mistake."""
        runs = re.findall(f"(?s)((?:{self.valid})*+)({self.mistake}|)", text)
        return [self.read(run) for run, _ in runs[: 1 + sum(1 for _, mistake in runs if mistake)]]


_TRAIL, _NO_LEAD, _EUC = "[\x80-\xbf]", "[\x7f-\xc1\xf5-\xff]", "[\xa1-\xfe]"
_BIG5_PAIR = "[\x81-\xfe][@-~\xa1-\xfe]"
UTF8 = Charset(
    "utf-8",
    f"[\0-\x7f]+|(?!\xe0[\x80-\x9f]|\xed[\xa0-\xbf]|\xf0[\x80-\x8f]|\xf4[\x90-\xbf])"
    f"(?:[\xc2-\xdf]|[\xe0-\xef]{_TRAIL}|[\xf0-\xf4]{_TRAIL}{{2}}){_TRAIL}",
    f"[\xc2-\xdf]{_NO_LEAD}?|[\xe0-\xef]{_NO_LEAD}{{,2}}|[\xf0-\xf4]{_NO_LEAD}{{,3}}|.",
)
_CHARSETS = {
    name: charset
    for names, charset in {
        "utf-8": UTF8,
        "iso-8859-1 iso8859-1": Charset("latin-1"),
        "iso-8859-5 iso8859-5": Charset("iso8859-5"),
        "iso-8859-15 iso8859-15": Charset("iso8859-15"),
        "cp1251 windows-1251 win-1251": Charset("cp1251"),
        "cp1252 windows-1252 1252": Charset("cp1252"),
        "cp866 866 ibm866": Charset("cp866"),
        "koi8-r koi8-ru koi8r": Charset("koi8-r"),
        "macroman": Charset("mac-roman"),
        "big5 950": Charset(None, f"[\0-\x80\xff]|{_BIG5_PAIR}"),
        "big5-hkscs": Charset(None, f"[\0-\x7f]|{_BIG5_PAIR}"),
        "gb2312 936": Charset(None, f"[\0-\x8d\x90-\x9f]|{_EUC}{{2}}", f"{_EUC}[\x8e\x8f\xa0\xff]|."),
        "shift_jis sjis 932 sjis-win cp932": Charset(None, "[\0-\x7f\xa1-\xdf]|[\x81-\x9f\xe0-\xfc][@-~\x80-\xfc]"),
        "eucjp euc-jp eucjp-win": Charset(
            None,
            f"[\0-\x8d\x90-\x9f]|(?:\x8e|\x8f?{_EUC}){_EUC}",
            "[\x8e\xa1-\xfe][\xa0\xff]|\x8f[\xa0\xff]{,2}|.",
        ),
    }.items()
    for name in names.split()
}


def charset_named(name: str | None) -> Charset:
    name = name or current().settings.text("default_charset") or "utf-8"
    if lower(name) not in _CHARSETS:
        complain(f'Charset "{name}" is not supported, assuming UTF-8')
    return _CHARSETS.get(lower(name), UTF8)


@builtin(_DEPRECATED + " utf8_encode(string $string): string")
def utf8_encode(string: str) -> str:
    """Convert from ISO-8859-1 to UTF-8."""
    return UTF8.write(string)


@builtin(_DEPRECATED + " utf8_decode(string $string): string")
def utf8_decode(string: str) -> str:
    """Convert from UTF-8 to ISO-8859-1, with a question mark for what that lacks."""
    return from_bytes("?".join(UTF8.valid_runs(string)).encode("latin-1", "replace"))
