"""How the last encoding or decoding went."""

from minphp.library.json import codes
from minphp.library.registry import builtin
from minphp.runtime.errors import error
from minphp.runtime.running import current


class LastError:
    name = "NONE"


def conclude(problem: str, flags: int) -> None:
    if not flags & codes.THROW_ON_ERROR:
        current().state(LastError).name = problem
    elif problem != "NONE":
        raise error("JsonException", codes.MESSAGES[problem], codes.CODES[problem])


@builtin("json_last_error(): int")
def json_last_error() -> int:
    """Give the JSON_ERROR_* code of the last encoding or decoding."""
    return codes.CODES[current().state(LastError).name]


@builtin("json_last_error_msg(): string")
def json_last_error_msg() -> str:
    """Describe how the last encoding or decoding went."""
    return codes.MESSAGES[current().state(LastError).name]
