"""Natural order, in which "img10" comes after "img9"."""

import re
from os.path import commonprefix

from minphp.library.registry import builtin
from minphp.runtime.comparison import order
from minphp.runtime.text import WHITESPACE, upper

_LEADING_ZEROS = re.compile(r"\A0+(?=[0-9])")
_SPACES = re.compile(r"[ \t\n\r\v\f]*")
_DIGITS = re.compile(r"[0-9]*")


def natural_compare(left: str, right: str, fold_case: bool = False) -> int:
    """-1, 0 or 1."""
    if not left or not right:
        return order(len(left), len(right))
    if fold_case:
        left, right = upper(left), upper(right)
    left, right = _LEADING_ZEROS.sub("", left), _LEADING_ZEROS.sub("", right)
    here = there = len(commonprefix((left, right)).rstrip("0123456789" + WHITESPACE))
    while here < len(left) and there < len(right):
        here, there = here + len(_run(_SPACES, left, here)), there + len(_run(_SPACES, right, there))
        if (first := _run(_DIGITS, left, here)) and (second := _run(_DIGITS, right, there)):
            if first != second:
                are_fractions = "0" in (first[0], second[0])
                return order(first, second) if are_fractions else order((len(first), first), (len(second), second))
            here, there = here + len(first), there + len(second)
            if here == len(left) or there == len(right):
                break
        if result := order(left[here : here + 1] or "\0", right[there : there + 1] or "\0"):
            return result
        here, there = here + 1, there + 1
    return (here < len(left)) - (there < len(right))


def _run(pattern: re.Pattern[str], text: str, start: int) -> str:
    match = pattern.match(text, start)
    return match[0] if match else ""


@builtin("strnatcmp(string $string1, string $string2): int")
def strnatcmp(left: str, right: str) -> int:
    """Compare two strings, taking runs of digits as numbers."""
    return natural_compare(left, right)


@builtin("strnatcasecmp(string $string1, string $string2): int")
def strnatcasecmp(left: str, right: str) -> int:
    """Compare two strings whatever their case, taking runs of digits as numbers."""
    return natural_compare(left, right, fold_case=True)
