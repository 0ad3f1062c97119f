"""`strftime`, as the C locale has it. It is deprecated, but template engines still call it."""

import re

from minphp.library.dates.functions import date, gmdate
from minphp.library.registry import builtin, running_name

_DEPRECATED = "#[Deprecated(since: '8.1', message: 'use IntlDateFormatter::format() instead')]"
_AS_DATE = dict(zip("aAdjuwVbBhmGyYHIMpPSzZs", "DldzNwWMFMmoyYHhiAasOTU", strict=True))
_SHORTHANDS = {
    "c": "%a %b %e %H:%M:%S %Y",
    "D": "%m/%d/%y",
    "x": "%m/%d/%y",
    "F": "%Y-%m-%d",
    "r": "%I:%M:%S %p",
    "R": "%H:%M",
    "T": "%H:%M:%S",
    "X": "%H:%M:%S",
    "n": "\n",
    "t": "\t",
}


@builtin(f"{_DEPRECATED} strftime(string $format, ?int $timestamp = null): string|false")
@builtin(f"{_DEPRECATED} gmstrftime(string $format, ?int $timestamp = null): string|false")
def strftime(layout: str, timestamp: int | None) -> str | bool:
    """A time as text, by a format with `%` codes: in the default zone, or for gmstrftime in UTC."""
    part = gmdate if running_name() == "gmstrftime" else date
    moment = int(part("U", timestamp))
    fields = {code: part(letter, moment) for code, letter in _AS_DATE.items()}
    day, weekday = int(fields["j"]), int(fields["w"])
    fields |= {"e": f"{int(fields['d']):2}", "k": f"{int(fields['H']):2}", "l": f"{int(fields['I']):2}"}
    fields |= {"j": f"{day + 1:03}", "C": f"{int(fields['Y']) // 100:02}", "g": fields["G"][-2:], "%": "%"}
    fields |= {"U": f"{(day + 7 - weekday) // 7:02}", "W": f"{(day + 7 - (weekday - 1) % 7) // 7:02}"}

    def expand(found: re.Match[str]) -> str:
        if found[2] in _SHORTHANDS:
            return re.sub(found.re, expand, _SHORTHANDS[found[2]])
        text = fields.get(found[2], found[0])
        return text[:-1].lstrip("0 ") + text[-1] if found[1] else text

    return re.sub(r"%(-?)[EO]?(.)", expand, layout) or False
