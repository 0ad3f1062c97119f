"""HTTP headers as PHP's command line has them: they may be set until output starts, and are never sent."""

import re

from minphp.library.registry import builtin, complain, constants
from minphp.runtime.arrays import PhpArray
from minphp.runtime.errors import warn
from minphp.runtime.running import current
from minphp.runtime.text import WHITESPACE, lower
from minphp.runtime.values import Ref

constants(CONNECTION_NORMAL=0, CONNECTION_ABORTED=1, CONNECTION_TIMEOUT=2)
_FOUND, _CREATED, _UNAUTHORIZED = 302, 201, 401


class Response:
    code = 0


def _output_origin() -> str:
    started_at = current().output.started_at
    return "(output started at {}:{})".format(*started_at) if started_at else ""


def _may_change_headers() -> bool:
    if origin := _output_origin():
        warn(f"Cannot modify header information - headers already sent by {origin}")
    return not origin


@builtin("header(string $header, bool $replace = true, int $response_code = 0): void")
def header(line: str, _replace: bool, code: int) -> None:
    """Check a header, and take the response code that it implies."""
    if not _may_change_headers():
        return
    line, response = lower(line.rstrip(WHITESPACE)), current().state(Response)
    if "\n" in line or "\r" in line:
        warn("Header may not contain more than a single header, new line detected")
    elif "\0" in line:
        warn("Header may not contain NUL bytes")
    else:
        response.code = code or _implied_code(line, response.code)


def _implied_code(line: str, code: int) -> int:
    if status := re.match(r"http/\S* +([0-9]{1,9})", line):
        return int(status[1])
    if line.startswith("location:") and code != _CREATED and not 300 <= code < 400:
        return _FOUND
    return _UNAUTHORIZED if line.startswith("www-authenticate:") else code


@builtin("header_remove(?string $name = null): void")
def header_remove(_name: str | None) -> None:
    """Warn if it is too late to remove a header. None is kept anyway."""
    _may_change_headers()


@builtin("headers_list(): array")
def headers_list() -> PhpArray:
    """Always empty, as on PHP's command line."""
    return PhpArray([])


@builtin("headers_sent(&$filename = null, &$line = null): bool")
def headers_sent(file: Ref | None, line: Ref | None) -> bool:
    """Whether output has started, and where."""
    started_at = current().output.started_at
    for reference, value in zip((file, line), started_at or ("", 0), strict=True):
        if reference:
            reference.assign(value)
    return started_at is not None


@builtin("http_response_code(int $response_code = 0): int|bool")
def http_response_code(code: int) -> int:
    """Read or set the response code. Gives the one before, if there was one."""
    response = current().state(Response)
    if not code:
        return response.code or False
    if origin := _output_origin():
        complain(f"Cannot set response code - headers already sent {origin}")
        return False
    previous, response.code = response.code, code
    return previous or True


@builtin("connection_status(): int")
@builtin("connection_aborted(): int")
def connection_status() -> int:
    """Always 0: there is no connection that could break."""
    return 0


@builtin("ignore_user_abort(?bool $enable = null): int")
def ignore_user_abort(enable: bool | None) -> int:
    """Read or change the setting of this name."""
    settings = current().settings
    previous = settings.flag("ignore_user_abort")
    if enable is not None:
        settings.set("ignore_user_abort", str(int(enable)))
    return int(previous)
