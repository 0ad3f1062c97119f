"""The encodings that the `mb_` functions know, each on one of Python's codecs."""

import codecs
import re
import sys

from minphp.library.registry import BadArgument, complain
from minphp.runtime.errors import E_DEPRECATED
from minphp.runtime.running import current
from minphp.runtime.text import from_bytes, lower, to_bytes

INVALID = "\udfff"  # stands for bytes that are no character; no decoder gives a lone surrogate
codecs.register_error("minphp.mark", lambda problem: (INVALID, getattr(problem, "end", 0)))

# The name, the codec, the name in mail headers if that differs, and then other names.
_TABLE = """
7bit ascii -
8bit latin-1 - binary
UCS-4 utf-32-be - ISO-10646-UCS-4 UCS4
UCS-4BE utf-32-be - byte4be
UCS-4LE utf-32-le - byte4le
UCS-2 utf-16-be - ISO-10646-UCS-2 UCS2 UNICODE
UCS-2BE utf-16-be - byte2be
UCS-2LE utf-16-le - byte2le
UTF-32 utf-32-be - utf32
UTF-32BE utf-32-be -
UTF-32LE utf-32-le -
UTF-16 utf-16-be - utf16
UTF-16BE utf-16-be -
UTF-16LE utf-16-le -
UTF-8 utf-8 - utf8
UTF-7 utf-7 - utf7
ASCII ascii US-ASCII ANSI_X3.4-1968 iso-ir-6 ANSI_X3.4-1986 ISO_646.irv:1991 US-ASCII ISO646-US us IBM367 IBM-367 \
cp367 csASCII
EUC-JP euc-jp - EUC EUC_JP eucJP x-euc-jp
SJIS shift-jis Shift_JIS x-sjis SHIFT-JIS
CP932 cp932 Shift_JIS MS932 Windows-31J MS_Kanji
SJIS-win cp932 Shift_JIS SJIS-ms SJIS-open
ISO-2022-JP iso2022-jp -
JIS iso2022-jp-ext ISO-2022-JP
GB18030 gb18030 - gb-18030 gb-18030-2000
Windows-1252 cp1252 - cp1252
Windows-1254 cp1254 - CP1254 CP-1254 WINDOWS-1254
ISO-8859-1 latin-1 - ISO8859-1 latin1
ISO-8859-2 iso8859-2 - ISO8859-2 latin2
ISO-8859-3 iso8859-3 - ISO8859-3 latin3
ISO-8859-4 iso8859-4 - ISO8859-4 latin4
ISO-8859-5 iso8859-5 - ISO8859-5 cyrillic
ISO-8859-6 iso8859-6 - ISO8859-6 arabic
ISO-8859-7 iso8859-7 - ISO8859-7 greek
ISO-8859-8 iso8859-8 - ISO8859-8 hebrew
ISO-8859-9 iso8859-9 - ISO8859-9 latin5
ISO-8859-10 iso8859-10 - ISO8859-10 latin6
ISO-8859-13 iso8859-13 - ISO8859-13
ISO-8859-14 iso8859-14 - ISO8859-14 latin8
ISO-8859-15 iso8859-15 - ISO8859-15
ISO-8859-16 iso8859-16 - ISO8859-16
EUC-CN gb2312 CN-GB CN-GB EUC_CN eucCN x-euc-cn gb2312
CP936 gbk - CP-936 GBK
BIG-5 big5 BIG5 CN-BIG5 BIG-FIVE BIGFIVE
CP950 cp950 BIG5
EUC-KR euc-kr - EUC_KR eucKR x-euc-kr
UHC cp949 - CP949
Windows-1251 cp1251 - CP1251 CP-1251 WINDOWS-1251
CP866 cp866 - CP-866 IBM866 IBM-866
KOI8-R koi8-r - KOI8R
KOI8-U koi8-u - KOI8U
CP850 cp850 - CP-850 IBM850 IBM-850
"""


class Encoding:
    """Turns PHP's strings of bytes into Python's strings of characters, and back."""

    def __init__(self, name: str, codec: str, mime_name: str, *aliases: str) -> None:
        self.name = name
        self.codec = codec
        self.mime_name = name if mime_name == "-" else mime_name
        self.aliases = aliases
        self.extends_ascii = not codec.startswith(("utf-16", "utf-32", "utf-7", "iso2022"))
        self.is_single_byte = codec.startswith(("ascii", "latin", "iso8859", "cp125", "cp8", "koi8"))

    def decode(self, text: str) -> str:
        if self.extends_ascii and text.isascii():
            return text
        data = to_bytes(text)
        if self.codec.endswith("-be") and not self.name.endswith("BE"):
            for codec in (self.codec, self.codec.replace("-be", "-le")):
                if data.startswith(byte_order_mark := "\ufeff".encode(codec)):
                    return data.removeprefix(byte_order_mark).decode(codec, "minphp.mark")
        return data.decode(self.codec, "minphp.mark")

    def encode(self, characters: str) -> str:
        """What the encoding lacks is replaced, as `mb_substitute_character` says."""
        if self.extends_ascii and characters.isascii():
            return characters
        if not self.has(characters):
            characters = "".join([each if self.has(each) else self._substitute(each) for each in characters])
        return from_bytes(characters.encode(self.codec))

    def has(self, characters: str) -> bool:
        try:
            characters.encode(self.codec)
        except UnicodeEncodeError:
            return False
        return not self.name.startswith("UCS-2") or max(characters, default="") <= "\uffff"

    def _substitute(self, character: str) -> str:
        choice = options().substitute
        if isinstance(choice, int):
            return chr(choice) if self.has(chr(choice)) else "?"
        if choice == "none":
            return ""
        return "?" if character == INVALID else ("U+{:X}" if choice == "long" else "&#x{:X};").format(ord(character))


class Windows1252(Encoding):
    """PHP keeps the five unassigned bytes as the control characters of the same number. Python refuses them."""

    def __init__(self, *description: str) -> None:
        super().__init__(*description)
        self.characters = "".join(bytes([byte]).decode(self.codec, "ignore") or chr(byte) for byte in range(256))
        self.bytes = {ord(character): byte for byte, character in enumerate(self.characters)}

    def decode(self, text: str) -> str:
        return text.translate(self.characters)

    def encode(self, characters: str) -> str:
        return "".join([each if self.has(each) else self._substitute(each) for each in characters]).translate(
            self.bytes
        )

    def has(self, characters: str) -> bool:
        return all(ord(character) in self.bytes for character in characters)


class HtmlEntities(Encoding):
    """ASCII, with entities for all else."""

    def decode(self, text: str) -> str:
        from html.entities import name2codepoint

        def character(entity: re.Match[str]) -> str:
            code = (
                name2codepoint.get(entity[3], -1) if entity[3] else int(entity[1] or entity[2], 16 if entity[1] else 10)
            )
            return chr(code) if 0 <= code <= sys.maxunicode else entity[0]

        return re.sub("&(?:#[xX]([0-9a-fA-F]{1,10})|#([0-9]{1,10})|([A-Za-z0-9]+));", character, text)

    def encode(self, characters: str) -> str:
        from html.entities import codepoint2name

        def entity(match: re.Match[str]) -> str:
            code = ord(match[0])
            return self._substitute(INVALID) if match[0] == INVALID else f"&{codepoint2name.get(code, f'#{code}')};"

        return re.sub("[^\0-\x7f]", entity, characters)


ENCODINGS = [
    HtmlEntities("HTML-ENTITIES", "utf-8", "-", "HTML", "html"),
    *((Windows1252 if "cp1252" in row else Encoding)(*row.split()) for row in _TABLE.strip().splitlines()),
]
_BY_NAME = {
    **{lower(name): encoding for encoding in reversed(ENCODINGS) for name in (encoding.mime_name, *encoding.aliases)},
    **{lower(encoding.name): encoding for encoding in ENCODINGS},
}
UTF8, ASCII = _BY_NAME["utf-8"], _BY_NAME["ascii"]


class Options:
    """What a script has chosen."""

    def __init__(self) -> None:
        self.internal = self.output = find_encoding(current().settings.text("default_charset")) or UTF8
        self.detect_order = [ASCII, UTF8]
        self.substitute: int | str = ord("?")
        self.language = "neutral"
        self.last_named: str | None = None


def options() -> Options:
    return current().state(Options)


def find_encoding(name: str) -> Encoding | None:
    return _BY_NAME.get(lower(name))


def encoding_argument(name: str | None, position: int) -> Encoding:
    """The encoding that an argument names; for null, the internal one."""
    chosen = options()
    if name is None:
        return chosen.internal
    encoding = find_encoding(name)
    if encoding is None:
        raise BadArgument(position, f'must be a valid encoding, "{name}" given')
    if isinstance(encoding, HtmlEntities) and name != chosen.last_named:
        complain(
            "Handling HTML entities via mbstring is deprecated; use htmlspecialchars, htmlentities, or "
            "mb_encode_numericentity/mb_decode_numericentity instead",
            E_DEPRECATED,
        )
    chosen.last_named = name
    return encoding
