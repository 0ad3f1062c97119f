"""Stream filters: the built-in ones that change case, rotate letters and convert base64."""

import re
from collections.abc import Callable

from minphp.library.files.streams import Conversion, Stream, require_stream
from minphp.library.registry import builtin, complain, constants
from minphp.library.strings.escaping import str_rot13
from minphp.library.strings.transfer import base64_decode, base64_encode
from minphp.runtime.arrays import PhpArray
from minphp.runtime.conversions import to_int, to_string
from minphp.runtime.errors import error
from minphp.runtime.text import lower, upper
from minphp.runtime.values import Resource, Value

_READ, _WRITE = 1, 2
DIRECTIONS = {"read": _READ, "write": _WRITE}
constants(STREAM_FILTER_READ=_READ, STREAM_FILTER_WRITE=_WRITE, STREAM_FILTER_ALL=_READ | _WRITE)


def _in_groups(size: int, convert: Callable[[str], str]) -> Conversion:
    """Convert whole groups of bytes, and hold the rest back until more comes or the stream ends."""
    held = ""

    def conversion(text: str, is_last: bool) -> str:
        nonlocal held
        text = held + text
        end = len(text) if is_last else len(text) - len(text) % size
        held = text[end:]
        return convert(text[:end])

    return conversion


def _base64_encoder(options: PhpArray) -> Conversion:
    width, line_break = to_int(options.get("line-length")) // 4 * 4, to_string(options.get("line-break-chars", "\r\n"))
    if width <= 0:
        return _in_groups(3, base64_encode)
    separator = ""

    def in_lines(text: str) -> str:
        nonlocal separator
        encoded, lines = base64_encode(text), []
        for start in range(0, len(encoded), width):
            lines.append(separator + encoded[start : start + width])
            separator = line_break
        return "".join(lines)

    return _in_groups(width // 4 * 3, in_lines)


def _base64_decoder(_options: PhpArray) -> Conversion:
    decode = _in_groups(4, lambda digits: str(base64_decode(digits, False)))
    return lambda text, is_last: decode(re.sub(r"[^A-Za-z0-9+/=]", "", text), is_last)


_FILTERS: dict[str, Callable[[PhpArray], Conversion]] = {
    "string.rot13": lambda _: _in_groups(1, str_rot13),
    "string.toupper": lambda _: _in_groups(1, upper),
    "string.tolower": lambda _: _in_groups(1, lower),
    "convert.base64-encode": _base64_encoder,
    "convert.base64-decode": _base64_decoder,
}


class Filter(Resource):
    kind = "stream filter"

    def __init__(self, stream: Stream, conversion: Conversion) -> None:
        super().__init__()
        self.stream, self.conversion = stream, conversion


def _attach(value: Value, name: str, mode: int, parameters: Value, goes_first: bool) -> Filter | bool:
    stream = require_stream(value)
    if name not in _FILTERS:
        complain(f'Unable to create or locate filter "{name}"')
        return False
    if not mode & (_READ | _WRITE):
        mode = _READ * bool(set("r+") & set(stream.mode)) | _WRITE * bool(set("wa+") & set(stream.mode))
    conversion = None
    for direction in (_READ, _WRITE):
        if mode & direction:
            conversion = _FILTERS[name](parameters if type(parameters) is PhpArray else PhpArray([]))
            stream.add_filter(conversion, direction == _READ, goes_first)
    return conversion is not None and Filter(stream, conversion)


@builtin("stream_filter_append($stream, string $filter_name, int $mode = 0, mixed $params = UNKNOWN)")
def stream_filter_append(stream: Value, name: str, mode: int, parameters: Value = None) -> Filter | bool:
    """Pass what is read or written through a filter, after the others."""
    return _attach(stream, name, mode, parameters, goes_first=False)


@builtin("stream_filter_prepend($stream, string $filter_name, int $mode = 0, mixed $params = UNKNOWN)")
def stream_filter_prepend(stream: Value, name: str, mode: int, parameters: Value = None) -> Filter | bool:
    """Pass what is read or written through a filter, before the others."""
    return _attach(stream, name, mode, parameters, goes_first=True)


@builtin("stream_filter_remove($stream_filter): bool")
def stream_filter_remove(attached: Value) -> bool:
    """Take a filter off its stream, and pass on what it held back."""
    if not (isinstance(attached, Filter) and attached.is_open and attached.stream.is_open):
        raise error("TypeError", "stream_filter_remove(): supplied resource is not a valid stream filter resource")
    attached.stream.remove_filter(attached.conversion)
    attached.is_open = False
    return True


@builtin("stream_get_filters(): array")
def stream_get_filters() -> PhpArray:
    """The names of the filters that there are."""
    return PhpArray(list(_FILTERS))
