"""Values to JSON."""

import math
import re
from _json import encode_basestring, encode_basestring_ascii  # `json` is slow to import
from collections.abc import Iterable, Iterator

from minphp.library.json import codes
from minphp.library.json.codes import JsonError
from minphp.library.json.outcome import conclude
from minphp.library.registry import builtin
from minphp.runtime.arrays import Key, PhpArray
from minphp.runtime.numbers import format_float, numeric
from minphp.runtime.objects import PhpObject
from minphp.runtime.properties import read_property, visible_names
from minphp.runtime.running import current
from minphp.runtime.text import from_host, to_bytes
from minphp.runtime.values import Ref, Value

_HEX_FLAGS = codes.HEX_TAG | codes.HEX_AMP | codes.HEX_APOS | codes.HEX_QUOT
_STRING_FLAGS = _HEX_FLAGS | codes.NUMERIC_CHECK
_HEX_ESCAPES = (
    (codes.HEX_TAG, "<", "\\u003C"),
    (codes.HEX_TAG, ">", "\\u003E"),
    (codes.HEX_AMP, "&", "\\u0026"),
    (codes.HEX_APOS, "'", "\\u0027"),
    (codes.HEX_QUOT, '\\"', "\\u0022"),
)
_NOT_ASCII = "[^\0-\x7f]+"
_LINE_TERMINATOR = "[\u2028\u2029]"
# A lead byte with as many bytes as it calls for, unless one of those could start a character itself.
_SEQUENCE = rb"[\xc2-\xdf]%b?|[\xe0-\xef]%b{0,2}|[\xf0-\xf4]%b{0,3}|[\x80-\xff]" % ((rb"[\x80-\xc1\xf5-\xff]",) * 3)


@builtin("json_encode(mixed $value, int $flags = 0, int $depth = 512): string|false")
def json_encode(value: Value, flags: int, depth: int) -> str | bool:
    """Write a value as JSON."""
    encoder = Encoder(flags, depth)
    try:
        text = encoder.document(value)
    except JsonError:
        text = ""
    is_partial = flags & codes.PARTIAL_OUTPUT
    conclude(encoder.problem, 0 if is_partial else flags)
    return text if is_partial or encoder.problem == "NONE" else False


class Encoder:
    __slots__ = ("depth", "flags", "max_depth", "open_arrays", "problem")

    def __init__(self, flags: int, max_depth: int) -> None:
        self.flags = flags
        self.max_depth = max_depth
        self.depth = 0
        self.problem = "NONE"  # the last one
        self.open_arrays: set[PhpArray] = set()

    def document(self, value: Value) -> str:
        """The whole text. A slash can stand only inside a string, so all are escaped at once."""
        text = self.encode(value)
        return text if self.flags & codes.UNESCAPED_SLASHES else text.replace("/", "\\/")

    def encode(self, value: Value) -> str:
        kind = type(value)
        if kind is str:
            if not self.flags & _STRING_FLAGS and value.isascii():
                return encode_basestring(value)
            if self.flags & codes.NUMERIC_CHECK and (number := numeric(value)) is not None and math.isfinite(number):
                return self.encode(number)
            return self._string(value) or self._fail("UTF8")
        if kind is int:
            return str(value)
        if kind is PhpArray:
            return self._array(value)
        if kind is bool:
            return "true" if value else "false"
        if kind is float:
            return self._float(value)
        if kind is Ref:
            return self.encode(value.value)
        if isinstance(value, PhpObject):
            return self._object(value)
        return "null" if value is None else self._fail("UNSUPPORTED_TYPE")

    def _fail(self, problem: str, stand_in: str = "null") -> str:
        self.problem = problem
        if not self.flags & codes.PARTIAL_OUTPUT:
            raise JsonError(problem)
        return stand_in

    def _float(self, number: float) -> str:
        if not math.isfinite(number):
            self.problem = "INF_OR_NAN"  # PHP goes on, and fails at the end
            return "0"
        text = format_float(number, current().settings.serialize_precision).lower()
        return text + ".0" if self.flags & codes.PRESERVE_ZERO_FRACTION and "." not in text else text

    def _string(self, text: str) -> str | None:
        quoted = encode_basestring(text) if text.isascii() else self._unicode(to_bytes(text))
        return _escape_markup(quoted, self.flags) if quoted and self.flags & _HEX_FLAGS else quoted

    def _bad_key(self) -> str:
        self.problem = "UTF8"  # PHP goes on, and fails at the end
        return '""'

    def _unicode(self, data: bytes) -> str | None:
        flags = self.flags
        try:
            text = data.decode()
        except UnicodeDecodeError:
            if not flags & (codes.INVALID_UTF8_IGNORE | codes.INVALID_UTF8_SUBSTITUTE):
                return None
            text = _mend(data, "" if flags & codes.INVALID_UTF8_IGNORE else "\ufffd")
        quoted = encode_basestring(text)
        if not flags & codes.UNESCAPED_UNICODE:
            return re.sub(_NOT_ASCII, _escape_match, quoted)
        if not flags & codes.UNESCAPED_LINE_TERMINATORS:
            quoted = re.sub(_LINE_TERMINATOR, _escape_match, quoted)
        return from_host(quoted)

    def _array(self, array: PhpArray) -> str:
        data = array.data
        if array in self.open_arrays:
            return self._fail("RECURSION")
        self.open_arrays.add(array)
        is_list = type(data) is list or ((0 in data or not data) and array.is_list())
        if self.flags & codes.FORCE_OBJECT or not is_list:
            text = self._members(data.items() if type(data) is dict else enumerate(data))
        else:
            self.depth += 1
            text = self._close("[", [self.encode(element) for element in array.slots()], "]")
        self.open_arrays.remove(array)
        return text

    def _members(self, members: Iterable[tuple[Key, Value]]) -> str:
        self.depth += 1
        colon, parts = ": " if self.flags & codes.PRETTY_PRINT else ":", []
        for key, value in members:
            parts.append(f"{self._string(str(key)) or self._bad_key()}{colon}{self.encode(value)}")
        return self._close("{", parts, "}")

    def _close(self, opener: str, parts: list[str], closer: str) -> str:
        if self.depth > self.max_depth:
            self._fail("DEPTH")
        self.depth -= 1
        if not (self.flags & codes.PRETTY_PRINT and parts):
            return opener + ",".join(parts) + closer
        outer = "\n" + "    " * self.depth
        inner = outer + "    "
        return opener + inner + ("," + inner).join(parts) + outer + closer

    def _object(self, instance: PhpObject) -> str:
        # The guard is the machine's, because `jsonSerialize` may call `json_encode` again.
        guards, mark = current().guards, (id(instance), "json", "")
        if mark in guards:
            return self._fail("RECURSION")
        guards.add(mark)
        try:
            if instance.cls.is_a("jsonserializable"):
                if (substitute := instance.call("jsonserialize")) is not instance:
                    return self.encode(substitute)
            elif instance.cls.kind == "enum":
                value = instance.get("value")
                return self._fail("NON_BACKED_ENUM", "0") if value is None else self.encode(value)
            return self._members(_public_properties(instance))
        finally:
            guards.discard(mark)


def _public_properties(instance: PhpObject) -> Iterator[tuple[Key, Value]]:
    if any(slot.hooks for slot in instance.cls.slots.values()):
        return ((name, read_property(instance, name, None)) for name in visible_names(instance, None))
    is_plain = type(instance).to_array is PhpObject.to_array or instance.cls.key == "closure"
    entries = instance.stored_properties() if is_plain else instance.to_array().entries()
    return (entry for entry in entries if not str(entry[0]).startswith("\0"))


def _escape_match(match: re.Match[str]) -> str:
    return encode_basestring_ascii(match[0])[1:-1]


def _escape_markup(quoted: str, flags: int) -> str:
    text = quoted[1:-1]
    for flag, plain, escaped in _HEX_ESCAPES:
        if flags & flag:
            text = text.replace(plain, escaped)
    return f'"{text}"'


def _mend(data: bytes, stand_in: str) -> str:
    replacement = stand_in.encode()
    return re.sub(_SEQUENCE, lambda match: match[0] if _is_character(match[0]) else replacement, data).decode()


def _is_character(sequence: bytes) -> bool:
    return sequence.decode(errors="ignore").encode() == sequence
