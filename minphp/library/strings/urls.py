"""Taking URLs apart, and percent-encoding."""

import re

from minphp.library.registry import BadArgument, builtin, constants
from minphp.library.strings.transfer import hex_byte
from minphp.runtime.arrays import PhpArray
from minphp.runtime.values import Value

Parts = dict[str, str | int]

_COMPONENTS = ("scheme", "host", "port", "user", "pass", "path", "query", "fragment")
constants({f"PHP_URL_{name.upper()}": number for number, name in enumerate(_COMPONENTS)})

_RAW_ESCAPES = [chr(byte) if bytes([byte]).isalnum() or byte in b"-_.~" else f"%{byte:02X}" for byte in range(256)]
_FORM_ESCAPES = [{"%20": "+", "~": "%7E"}.get(escape, escape) for escape in _RAW_ESCAPES]
_HIDE_CONTROLS = dict.fromkeys((*range(32), 127), "_")


@builtin("urlencode(string $string): string")
def urlencode(string: str) -> str:
    """Percent-encode as forms do, with `+` for a space."""
    return string.translate(_FORM_ESCAPES)


@builtin("rawurlencode(string $string): string")
def rawurlencode(string: str) -> str:
    """Percent-encode as RFC 3986 says."""
    return string.translate(_RAW_ESCAPES)


@builtin("urldecode(string $string): string")
def urldecode(string: str) -> str:
    """Decode percent-escapes, and `+` as a space."""
    return rawurldecode(string.replace("+", " "))


@builtin("rawurldecode(string $string): string")
def rawurldecode(string: str) -> str:
    """Decode percent-escapes."""
    return re.sub("%([0-9a-fA-F]{2})", hex_byte, string)


class _Malformed(Exception):
    pass


@builtin("parse_url(string $url, int $component = -1): array|string|int|false|null")
def parse_url(url: str, component: int) -> Value:
    """The components of a URL, or one of them. It does not check that the URL is valid."""
    parts = split_url(url)
    if parts is None:
        return False
    if component < 0:
        return PhpArray({name: parts[name] for name in _COMPONENTS if name in parts})
    if component >= len(_COMPONENTS):
        raise BadArgument(2, f"must be a valid URL component identifier, {component} given")
    return parts.get(_COMPONENTS[component])


def split_url(url: str) -> Parts | None:
    """The components that a URL has, by name. None if it is beyond making sense of."""
    try:
        parts = _split(url)
    except _Malformed:
        return None
    return {name: part.translate(_HIDE_CONTROLS) if isinstance(part, str) else part for name, part in parts.items()}


def _split(url: str) -> Parts:
    head, colon, rest = url.partition(":")
    looks_like_port = re.match(r"([0-9]{1,5})(/|\Z)", rest)
    if colon and re.fullmatch("[A-Za-z0-9+.-]+", head) and not looks_like_port:
        return {"scheme": head} | _after_scheme(head, rest)
    if url == ":":
        raise _Malformed
    if looks_like_port and not re.search("[?#]", head):
        return _from_authority(url.removeprefix("//"), _port(looks_like_port[1]))
    return _from_authority(url[2:]) if url.startswith("//") else _from_path(url)


def _after_scheme(scheme: str, rest: str) -> Parts:
    if scheme.lower() == "file" and rest.startswith("///"):
        has_drive_letter = rest[4:5] == ":"
        return _from_path(rest[2 + has_drive_letter :])
    if rest.startswith("//"):
        return _from_authority(rest[2:])
    return _from_path(rest) if rest else {}


def _from_authority(text: str, port: int | None = None) -> Parts:
    authority = re.split("[/?#]", text, maxsplit=1)[0]
    parts = _from_path(text[len(authority) :]) if text != authority else {}
    credentials, at, host = authority.rpartition("@")
    if at:
        parts.update(zip(("user", "pass"), credentials.split(":", 1), strict=False))
    if ":" in host and not (host.startswith("[") and host.endswith("]")):
        host, _, written_port = host.rpartition(":")
        if written_port and not port:
            port = _port(written_port)
    if not host:
        raise _Malformed
    parts["host"] = host
    return parts if port is None else parts | {"port": port}


def _port(text: str) -> int:
    number = re.match(r"(?a)\s*[+-]?[0-9]+", text)
    if len(text) > 5 or not number or not 0 <= int(number[0]) < 2**16:
        raise _Malformed
    return int(number[0])


def _from_path(text: str) -> Parts:
    parts: Parts = {}
    for name, mark in (("fragment", "#"), ("query", "?")):
        if mark in text:
            text, parts[name] = text.split(mark, 1)
    if text or not parts:
        parts["path"] = text
    return parts
