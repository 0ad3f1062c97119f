"""Encoding, decoding and validating JSON."""

from minphp.library.json import codes
from minphp.library.json.codes import JsonError
from minphp.library.json.decoder import decode
from minphp.library.json.encoder import Encoder
from minphp.library.registry import BadArgument, builtin
from minphp.runtime.errors import error
from minphp.runtime.running import current
from minphp.runtime.values import Value

_MAX_DEPTH = 2**31 - 1


class LastError:
    name = "NONE"


def _conclude(problem: str, flags: int) -> None:
    if not flags & codes.THROW_ON_ERROR:
        current().state(LastError).name = problem
    elif problem != "NONE":
        raise error("JsonException", codes.MESSAGES[problem], codes.CODES[problem])


def _read(json: str, flags: int, depth: int, depth_position: int) -> Value:
    if json and not 0 < depth <= _MAX_DEPTH:
        _conclude("NONE", flags)
        raise BadArgument(depth_position, "must be greater than 0" if depth <= 0 else f"must be less than {_MAX_DEPTH}")
    try:
        value, problem = decode(json, flags, depth - 1), "NONE"  # the innermost values count as a level
    except JsonError as failure:
        value, problem = None, failure.name
    _conclude(problem, flags)
    return value


@builtin("json_encode(mixed $value, int $flags = 0, int $depth = 512): string|false")
def json_encode(value: Value, flags: int, depth: int) -> str | bool:
    """Write a value as JSON."""
    encoder = Encoder(flags, depth)
    try:
        text = encoder.document(value)
    except JsonError:
        text = ""
    is_partial = flags & codes.PARTIAL_OUTPUT
    _conclude(encoder.problem, 0 if is_partial else flags)
    return text if is_partial or encoder.problem == "NONE" else False


@builtin("json_decode(string $json, ?bool $associative = null, int $depth = 512, int $flags = 0): mixed")
def json_decode(json: str, associative: bool | None, depth: int, flags: int) -> Value:
    """Read a value from JSON."""
    if associative is not None:
        flags = flags | codes.OBJECT_AS_ARRAY if associative else flags & ~codes.OBJECT_AS_ARRAY
    return _read(json, flags, depth, 3)


@builtin("json_validate(string $json, int $depth = 512, int $flags = 0): bool")
def json_validate(json: str, depth: int, flags: int) -> bool:
    """Tell whether a string is JSON."""
    if flags not in (0, codes.INVALID_UTF8_IGNORE):
        raise BadArgument(3, "must be a valid flag (allowed flags: JSON_INVALID_UTF8_IGNORE)")
    _read(json, flags | codes.OBJECT_AS_ARRAY, depth, 2)
    return json_last_error() == 0


@builtin("json_last_error(): int")
def json_last_error() -> int:
    """Give the JSON_ERROR_* code of the last encoding or decoding."""
    return codes.CODES[current().state(LastError).name]


@builtin("json_last_error_msg(): string")
def json_last_error_msg() -> str:
    """Describe how the last encoding or decoding went."""
    return codes.MESSAGES[current().state(LastError).name]
