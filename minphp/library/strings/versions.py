"""Version numbers."""

import operator
import re

from minphp.library.registry import BadArgument, builtin
from minphp.runtime.comparison import order
from minphp.runtime.numbers import leading_number, saturate

_NUMBER = "#"
_STAGES = {"dev": 0, "a": 1, "b": 2, "RC": 3, "rc": 3, _NUMBER: 4, "p": 5}  # by how a word starts
_OPERATORS = {
    spelling: test
    for spellings, test in (
        ("< lt", operator.lt),
        ("<= le", operator.le),
        ("> gt", operator.gt),
        (">= ge", operator.ge),
        ("== = eq", operator.eq),
        ("!= <> ne", operator.ne),
    )
    for spelling in spellings.split()
}


@builtin("version_compare(string $version1, string $version2, ?string $operator = null): int|bool")
def version_compare(left: str, right: str, comparison: str | None) -> int | bool:
    """Compare two versions: -1, 0 or 1, or whether they stand as an operator says."""
    result = _compare(_parts(left), _parts(right)) if left and right else bool(left) - bool(right)
    if comparison is None:
        return result
    if comparison not in _OPERATORS:
        raise BadArgument(3, "must be a valid comparison operator")
    return _OPERATORS[comparison](result, 0)


def _parts(version: str) -> list[str]:
    if not version.startswith(_NUMBER):
        version = version[0] + re.sub("[^A-Za-z0-9]", ".", version[1:])
        version = re.sub(r"\.+|(?<=[0-9])(?=[^0-9.])|(?<=[^0-9.])(?=[0-9])", ".", version)
    return version.split(".")


def _compare(left: list[str], right: list[str]) -> int:
    for first, second in zip(left, right, strict=False):
        if result := order(_rank(first), _rank(second)):
            return result
    extra = left[len(right) :] or right[len(left) :]
    if not extra:
        return 0
    result = 1 if extra[0].isdecimal() else _compare(extra, [_NUMBER])
    return result if len(left) > len(right) else -result


def _rank(part: str) -> tuple[int, int]:
    if part[:1].isdecimal():
        return _STAGES[_NUMBER], saturate(leading_number(part)[0] or 0)
    return next((stage for start, stage in _STAGES.items() if part.startswith(start)), -1), 0
