"""The JSON that Python's scanner refuses.

This knows the few more things that PHP accepts (stray bytes, huge integers), and which of PHP's errors comes first.
"""

import re

from minphp.library.json import codes
from minphp.library.json.codes import JsonError
from minphp.library.json.decoder import SPACE, add_member, new_object, scan
from minphp.runtime.arrays import PhpArray
from minphp.runtime.text import from_host, to_host
from minphp.runtime.values import INT_MAX, INT_MIN, Value

_LONGEST_INT = len(str(INT_MIN))
_CHARACTER = (
    r"[\xc2-\xdf]T|\xe0[\xa0-\xbf]T|[\xe1-\xec\xee\xef]TT|\xed[\x80-\x9f]T"
    r"|\xf0[\x90-\xbf]TT|[\xf1-\xf3]TTT|\xf4[\x80-\x8f]TT"
).replace("T", r"[\x80-\xbf]")
_ESCAPE = r'\\(?:["\\/bfnrt]|u(?i:d[89ab]HH(?-i:\\u)d[c-f]HH|(?!d[89a-f])HHHH))'.replace("H", "[0-9a-f]")
_TOKEN = re.compile(
    rf"[{SPACE}]*+(?:(?P<mark>[][{{}}:,\"]|\Z)|(?P<word>true|false|null)"
    rf"|(?P<number>-?(?:0|[1-9][0-9]*)(?P<fraction>(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?))"
    rf"|(?P<CTRL_CHAR>[\0-\x1f])|(?P<SYNTAX>[ -\x7f]|{_CHARACTER})|(?P<UTF8>.))"
)
_STRING_BODY = re.compile(rf"(?:[ !#-\[\]-\x7f]+|{_CHARACTER}|{_ESCAPE})*+")
_LENIENT_STRING_BODY = re.compile(rf"(?:[ !#-\[\]-\xff]+|{_ESCAPE})*+")
_STRING_FAULT = re.compile(r"(?P<UTF16>\\u[0-9a-fA-F]{4})|(?P<SYNTAX>\\)|(?P<UTF8>[\x80-\xff])|(?P<CTRL_CHAR>)")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_WORDS = {"true": True, "false": False, "null": None}


class Parser:
    """`token` is a punctuation mark, "" at the end, or "string" or "scalar" with its `value`."""

    def __init__(self, text: str, flags: int) -> None:
        self.text = text
        self.flags = flags
        self.position = 0
        self.token = ""
        self.value: Value = None

    def document(self, max_depth: int) -> Value:
        self._advance()
        value = self._value(max_depth)
        self._advance()
        self._require("")
        return value

    def _value(self, depth: int) -> Value:
        if self.token in ("string", "scalar"):
            return self.value
        if self.token not in ("[", "{"):
            raise JsonError("SYNTAX")
        if not depth:
            raise JsonError("DEPTH")
        return self._array(depth - 1) if self.token == "[" else self._object(depth - 1)

    def _array(self, depth: int) -> PhpArray:
        elements: list[Value] = []
        while self._has_another("]", is_first=not elements):
            elements.append(self._value(depth))
        return PhpArray(elements)

    def _object(self, depth: int) -> Value:
        members = PhpArray({}) if self.flags & codes.OBJECT_AS_ARRAY else None
        while self._has_another("}", is_first=not members):
            self._require("string")
            name = self.value
            self._advance()
            self._require(":")
            self._advance()
            members = add_member(members, name, self._value(depth))
        return new_object() if members is None else members

    def _has_another(self, closer: str, is_first: bool) -> bool:
        self._advance()
        if self.token in ("]", "}"):
            if self.token != closer:
                raise JsonError("STATE_MISMATCH")
            return False
        if not is_first:
            self._require(",")
            self._advance()
        return True

    def _require(self, token: str) -> None:
        if self.token != token:
            raise JsonError("SYNTAX")

    def _advance(self) -> None:
        match = _TOKEN.match(self.text, self.position)
        assert match and match.lastgroup
        self.position = match.end()
        if match["mark"] == '"':
            self.token, self.value = "string", self._string()
        elif match["mark"] is not None:
            self.token = match["mark"]
        elif match["word"]:
            self.token, self.value = "scalar", _WORDS[match["word"]]
        elif match["number"]:
            self.token, self.value = "scalar", self._number(match["number"], is_whole=not match["fraction"])
        else:
            raise JsonError(match.lastgroup)

    def _number(self, text: str, is_whole: bool) -> Value:
        if not is_whole:
            return float(text)
        if len(text) <= _LONGEST_INT and INT_MIN <= int(text) <= INT_MAX:
            return int(text)
        return text if self.flags & codes.BIGINT_AS_STRING else float(text)

    def _string(self) -> str:
        is_lenient = self.flags & (codes.INVALID_UTF8_IGNORE | codes.INVALID_UTF8_SUBSTITUTE)
        body = (_LENIENT_STRING_BODY if is_lenient else _STRING_BODY).match(self.text, self.position)
        assert body
        if not self.text.startswith('"', body.end()):
            fault = _STRING_FAULT.match(self.text, body.end())
            assert fault and fault.lastgroup
            raise JsonError(fault.lastgroup)
        self.position = body.end() + 1
        stand_in = "\ufffd" if self.flags & codes.INVALID_UTF8_SUBSTITUTE else ""
        return from_host(scan(f'"{_STRAY_BYTE.sub(stand_in, to_host(body[0]))}"')[0])
