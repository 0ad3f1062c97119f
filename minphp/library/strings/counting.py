"""Counting with letters and digits, as spreadsheets number their columns."""

from minphp.library.registry import BadArgument, builtin
from minphp.runtime.operators import successor

_BORROWS = str.maketrans("aA0", "zZ9")


@builtin("str_increment(string $string): string")
def str_increment(string: str) -> str:
    """The string that comes next: "b" after "a", "Ba" after "Az"."""
    _check(string)
    return successor(string)


@builtin("str_decrement(string $string): string")
def str_decrement(string: str) -> str:
    """The string that comes before: "a" before "b", "Az" before "Ba"."""
    _check(string)
    if string[0] == "0" or string in ("a", "A"):
        raise BadArgument(1, f'"{string}" is out of decrement range')
    head = string.rstrip("aA0")
    tail = string[len(head) :].translate(_BORROWS)
    if not head or (head == "1" and tail):
        return tail if head else tail[1:]
    return head[:-1] + chr(ord(head[-1]) - 1) + tail


def _check(string: str) -> None:
    if not string:
        raise BadArgument(1, "must not be empty")
    if not (string.isascii() and string.isalnum()):
        raise BadArgument(1, "must be composed only of alphanumeric ASCII characters")
