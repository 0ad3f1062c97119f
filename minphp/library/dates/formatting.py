"""The letters of date()."""

import math
import re
from collections.abc import Callable

from minphp.library.dates.civil import DAY, MONTHS, WEEKDAYS, days_in_month
from minphp.library.dates.moments import Moment
from minphp.library.dates.zones import OFFSET, format_offset

FORMATS = {
    "ATOM": r"Y-m-d\TH:i:sP",
    "COOKIE": "l, d-M-Y H:i:s T",
    "ISO8601": r"Y-m-d\TH:i:sO",
    "ISO8601_EXPANDED": r"X-m-d\TH:i:sP",
    "RFC822": "D, d M y H:i:s O",
    "RFC850": "l, d-M-y H:i:s T",
    "RFC1036": "D, d M y H:i:s O",
    "RFC1123": "D, d M Y H:i:s O",
    "RFC7231": r"D, d M Y H:i:s \G\M\T",
    "RFC2822": "D, d M Y H:i:s O",
    "RFC3339": r"Y-m-d\TH:i:sP",
    "RFC3339_EXTENDED": r"Y-m-d\TH:i:s.vP",
    "RSS": "D, d M Y H:i:s O",
    "W3C": r"Y-m-d\TH:i:sP",
}
RFC7231_FAULT = "as this format ignores the associated timezone and always uses GMT"

_SUFFIXES = {1: "st", 2: "nd", 3: "rd", 21: "st", 22: "nd", 23: "rd", 31: "st"}
_PIECE = re.compile(r"\\?.", re.S)


def _year(moment: Moment, plus: bool) -> str:
    year = moment.local.year
    return f"{year:+05}" if plus or year < 0 else f"{year:04}"


def _abbreviation(moment: Moment) -> str:
    offset, _, abbreviation = moment.observance
    return "GMT" + format_offset(offset, "") if moment.zone.kind == OFFSET else abbreviation


def _offset_or_z(moment: Moment) -> str:
    is_universal = moment.zone.name == "UTC" or moment.observance.abbreviation in ("UTC", "Z", "+00:00")
    return "Z" if is_universal else format_offset(moment.observance.offset)


_LETTERS: dict[str, Callable[[Moment], object]] = {
    "d": lambda moment: f"{moment.local.day:02}",
    "D": lambda moment: WEEKDAYS[moment.local.weekday][:3],
    "j": lambda moment: moment.local.day,
    "l": lambda moment: WEEKDAYS[moment.local.weekday],
    "N": lambda moment: moment.local.weekday or 7,
    "S": lambda moment: _SUFFIXES.get(moment.local.day, "th"),
    "w": lambda moment: moment.local.weekday,
    "z": lambda moment: moment.local.day_of_year,
    "W": lambda moment: f"{moment.local.iso_week[1]:02}",
    "o": lambda moment: moment.local.iso_week[0],
    "F": lambda moment: MONTHS[moment.local.month - 1],
    "m": lambda moment: f"{moment.local.month:02}",
    "M": lambda moment: MONTHS[moment.local.month - 1][:3],
    "n": lambda moment: moment.local.month,
    "t": lambda moment: days_in_month(moment.local.year, moment.local.month),
    "L": lambda moment: days_in_month(moment.local.year, 2) - 28,
    "y": lambda moment: f"{int(math.fmod(moment.local.year, 100)):02}",
    "Y": lambda moment: _year(moment, plus=False),
    "x": lambda moment: _year(moment, plus=moment.local.year > 9999),
    "X": lambda moment: _year(moment, plus=True),
    "a": lambda moment: "am" if moment.local.hour < 12 else "pm",
    "A": lambda moment: "AM" if moment.local.hour < 12 else "PM",
    "B": lambda moment: f"{(moment.timestamp + 3600) % DAY * 1000 // DAY:03}",
    "g": lambda moment: moment.local.hour % 12 or 12,
    "G": lambda moment: moment.local.hour,
    "h": lambda moment: f"{moment.local.hour % 12 or 12:02}",
    "H": lambda moment: f"{moment.local.hour:02}",
    "i": lambda moment: f"{moment.local.minute:02}",
    "s": lambda moment: f"{moment.local.second:02}",
    "u": lambda moment: f"{moment.microsecond:06}",
    "v": lambda moment: f"{moment.microsecond // 1000:03}",
    "e": lambda moment: moment.zone.name,
    "I": lambda moment: int(moment.observance.is_summer),
    "O": lambda moment: format_offset(moment.observance.offset, ""),
    "P": lambda moment: format_offset(moment.observance.offset),
    "p": _offset_or_z,
    "T": _abbreviation,
    "Z": lambda moment: moment.observance.offset,
    "c": lambda moment: f"{moment.local.year:04}" + format_moment(r"-m-d\TH:i:sP", moment),
    "r": lambda moment: format_moment(FORMATS["RFC2822"], moment),
    "U": lambda moment: moment.timestamp,
}


def format_moment(layout: str, moment: Moment) -> str:
    return "".join(
        [str(_LETTERS[piece](moment)) if piece in _LETTERS else piece[-1] for piece in _PIECE.findall(layout)]
    )
