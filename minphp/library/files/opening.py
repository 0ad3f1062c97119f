"""From the name that a script gives, which may be a URL, to an open stream."""

import binascii
import re
from collections.abc import Callable

from minphp.evaluator.scripts import find_included
from minphp.library.files import sources
from minphp.library.files.contexts import context_from
from minphp.library.files.locations import NETWORK_SCHEMES, disk_path, is_url, scheme_of
from minphp.library.files.streams import Stream
from minphp.library.files.wrappers import WrappedStream, handler_for
from minphp.library.registry import complain
from minphp.runtime.errors import error
from minphp.runtime.running import current
from minphp.runtime.text import from_bytes, lower, to_bytes
from minphp.runtime.values import Value

_PHP_STREAMS: dict[str, Callable[[str, str], Stream]] = {
    "stdin": sources.StandardInput,
    "fd/0": sources.StandardInput,
    "stdout": sources.StandardOutput,
    "fd/1": sources.StandardOutput,
    "stderr": sources.StandardError,
    "fd/2": sources.StandardError,
    "output": lambda uri, _: sources.ScriptOutput(uri, "wb"),
    "input": lambda uri, _: sources.MemoryStream(uri, "rb"),  # the body of a request, which a command has none of
    "memory": sources.MemoryStream,
    "temp": sources.TemporaryStream,
}


def open_stream(
    name: str, mode: str, context: Value = None, use_include_path: bool = False, position: int = 1
) -> Stream | None:
    """Open what an argument names. If that fails, warn and give None."""
    try:
        return open_or_fail(name, mode, context, use_include_path, position)
    except OSError as failure:
        reason = failure.strerror
    complain(f"Failed to open stream: {reason}", detail=name)
    return None


def open_or_fail(
    name: str, mode: str, context: Value = None, use_include_path: bool = False, position: int = 1
) -> Stream:
    """The same, but a failure is an OSError whose `strerror` is the reason."""
    path, context = from_bytes(disk_path(name, position)), context_from(context)
    if not name:
        raise error("ValueError", "Path must not be empty")
    stream: Stream
    match scheme := scheme_of(name):
        case _ if handler := handler_for(name, context):
            stream = WrappedStream(handler, name, mode)
        case "php" if lower(name).startswith("php://filter/") and "/resource=" in name:
            stream = _open_filtered(name, mode, context)
        case "php":
            stream = _open_php(name, mode)
        case "data":
            stream = _open_data(name, mode)
        case _ if scheme in NETWORK_SCHEMES:
            current().output.hint(f"{scheme}:// is outside minphp, which has no support for the network")
            raise OSError(None, "no suitable wrapper could be found")
        case _:
            if is_url(name):
                complain(
                    f'Unable to find the wrapper "{scheme}" - did you forget to enable it when you configured PHP?'
                )
            stream = sources.FileStream.open(find_included(current(), path) if use_include_path else path, mode)
    stream.context = context
    return stream


def _open_php(name: str, mode: str) -> Stream:
    target = lower(name).removeprefix("php://")
    target = "temp" if target.startswith("temp") else target  # PHP looks no further than this
    if target not in _PHP_STREAMS:
        complain("Invalid php:// URL specified")
        raise OSError(None, "operation failed")
    return _PHP_STREAMS[target](name, mode)


def _open_filtered(name: str, mode: str, context: Value) -> Stream:
    """`php://filter/read=one|two/write=three/resource=NAME`."""
    from minphp.library.files import filters

    chains, _, inner = name[len("php://filter") :].partition("/resource=")
    stream = open_or_fail(inner, mode, context)
    for chain in filter(None, chains.split("/")):
        direction, _, names = chain.rpartition("=")
        for each in names.split("|"):
            filters.stream_filter_append(stream, each, filters.DIRECTIONS.get(lower(direction), 0))
    return stream


def _open_data(name: str, mode: str) -> Stream:
    from urllib.parse import unquote_plus

    header, comma, body = name.removeprefix("data:").removeprefix("//").partition(",")
    if not comma:
        raise OSError(None, "rfc2397: no comma in URL")
    parameters = _data_parameters(header)
    if not parameters["base64"]:
        return sources.DataStream(name, mode, unquote_plus(body, "latin-1"), parameters)
    digits = re.sub(r"\s+|=+$", "", body)
    try:
        contents = binascii.a2b_base64(to_bytes(digits + "=" * (-len(digits) % 4)), strict_mode=True)
    except binascii.Error:
        raise OSError(None, "rfc2397: unable to decode") from None
    return sources.DataStream(name, mode, from_bytes(contents), parameters)


def _data_parameters(header: str) -> dict[str, str | bool]:
    media_type, *settings = header.removesuffix(";base64").split(";")
    if "/" not in media_type and (media_type or settings):
        raise OSError(None, "rfc2397: illegal media type")
    if not all("=" in setting for setting in settings):
        raise OSError(None, "rfc2397: illegal parameter")
    named = {key: value for key, _, value in (setting.partition("=") for setting in settings)}
    return {"mediatype": media_type or "text/plain", **named, "base64": header.endswith(";base64")}
