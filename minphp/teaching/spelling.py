"""For a name that is not known, the nearest that is."""

from collections.abc import Iterable
from difflib import get_close_matches

from minphp.runtime.text import lower
from minphp.syntax.names import last_part


def nearest(name: str, known: Iterable[str], likeness: float = 0.7) -> str | None:
    """Neither case nor namespace counts, since to get those wrong is the commonest slip. The earlier of two wins."""
    by_key = {lower(last_part(each)): each for each in reversed(list(known)) if each != name}
    matches = get_close_matches(lower(last_part(name)), by_key, n=1, cutoff=likeness)
    return by_key[matches[0]] if matches else None


def did_you_mean(name: str, known: Iterable[str]) -> str:
    return f"; did you mean {near}?" if (near := nearest(name, known)) else ""
