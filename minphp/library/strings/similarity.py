"""How alike two strings are."""

import re
from itertools import groupby

from minphp.library.registry import builtin
from minphp.runtime.text import upper
from minphp.runtime.values import Ref, wrap_int

_SOUNDEX_CODES = str.maketrans("BFPVCGJKQSXZDTLMNRAEIOUYHW", "111122222222334556--------")


@builtin(
    "levenshtein(string $string1, string $string2, int $insertion_cost = 1, int $replacement_cost = 1, "
    "int $deletion_cost = 1): int"
)
def levenshtein(source: str, target: str, insertion: int, replacement: int, deletion: int) -> int:
    """The least cost of the edits that turn one string into another."""
    costs = [length * insertion for length in range(len(target) + 1)]
    for old in source:
        row = [costs[0] + deletion]
        for new, diagonal, above in zip(target, costs, costs[1:], strict=False):
            row.append(min(diagonal + replacement * (old != new), above + deletion, row[-1] + insertion))
        costs = row
    return wrap_int(costs[-1])


@builtin("similar_text(string $string1, string $string2, &$percent = null): int")
def similar_text(left: str, right: str, percent: Ref | None) -> int:
    """How many bytes two strings have in common."""
    common = _common_length(left, right)
    if percent is not None:
        percent.assign(common * 200.0 / (len(left) + len(right) or 1))
    return common


def _common_length(left: str, right: str) -> int:
    """The longest common part, the first if there are several, and then likewise what is on either side of it."""
    here = size = 0
    for start in range(len(left)):
        while start + size < len(left) and left[start : start + size + 1] in right:
            here, size = start, size + 1
    if not size:
        return 0
    there = right.index(left[here : here + size])
    before = _common_length(left[:here], right[:there])
    return before + size + _common_length(left[here + size :], right[there + size :])


@builtin("soundex(string $string): string")
def soundex(string: str) -> str:
    """A key of four characters that is the same for English names that sound alike."""
    letters = re.sub("[^A-Z]", "", upper(string))
    codes = [code for code, _ in groupby(letters.translate(_SOUNDEX_CODES))]
    rest = "".join(codes[1:]).replace("-", "")
    return (letters[:1] + rest + "0000")[:4]
