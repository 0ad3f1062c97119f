"""The language of strtotime(): a run of phrases, in which the longest that fits is taken at each point."""

import re
from collections.abc import Callable, Iterable
from functools import cache

from minphp.library.dates import readings
from minphp.library.dates.civil import full_year, iso_day_of_year
from minphp.library.dates.moments import AFTER_TODAY, FROM_TODAY, IN_THIS_WEEK
from minphp.library.dates.readings import EPOCH, MIDNIGHT, MONTH_NUMBERS, WEEKDAY_NUMBERS, Reading, hour_of_day
from minphp.library.dates.zones import find_zone
from minphp.runtime.numbers import numeric
from minphp.runtime.text import WHITESPACE, lower

Parts = dict[str, str]  # of a phrase, by the names of its groups
Action = Callable[[Reading, Parts], None]

_ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth"
_COUNTS = {word: number for number, word in enumerate(_ORDINALS.split(), 1)}
_COUNTS |= {"eight": 8, "next": 1, "last": -1, "previous": -1, "this": 0}
_UNITS = {
    word + ending: (unit, size)
    for words, unit, size in (
        ("usec microsecond \xc2\xb5sec", "microseconds", 1),
        ("msec millisecond", "microseconds", 1000),
        ("sec second", "seconds", 1),
        ("min minute", "minutes", 1),
        ("hour", "hours", 1),
        ("day", "days", 1),
        ("week", "days", 7),
        ("fortnight forthnight", "days", 14),
        ("month", "months", 1),
        ("year", "years", 1),
        ("weekday", "working days", 1),
    )
    for word in words.split()
    for ending in ("", "s")
} | {"ms": ("microseconds", 1000), "\xc2\xb5s": ("microseconds", 1)}


def _any_of(words: Iterable[str]) -> str:
    return f"(?i:{'|'.join(sorted(words, key=len, reverse=True))})"


# The pieces of phrases. As in date(), a doubled letter means that both digits must be there.
_PIECES = {
    "_": r"(?:[ \t]|\xc2\xa0|\xe2\x80\xaf)",
    "gap": r"[ \t.-]*",
    "y": r"(?P<year>\d{1,4})",
    "yy": r"(?P<year>\d\d)",
    "yyyy": r"(?P<year>\d{4})",
    "m": r"(?P<month>1[0-2]|0?\d)",
    "mm": r"(?P<month>1[0-2]|0\d)",
    "month": f"(?P<month>{_any_of(readings.MONTH_NAMES)}|{'|'.join(reversed(readings.ROMAN_MONTHS))})",
    "mon": f"(?P<month>{_any_of(name for name in readings.MONTH_NAMES if len(name) == 3 or name == 'sept')})",
    "d": r"(?P<day>3[01]|[0-2]?\d)(?:st|nd|rd|th)?",
    "dd": r"(?P<day>3[01]|[0-2]\d)",
    "after_day": r"[,.stndrh\t ]+",
    "h": r"(?P<hour>2[0-4]|[01]?\d)",
    "hh": r"(?P<hour>2[0-4]|[01]\d)",
    "h12": r"(?P<hour>1[0-2]|0?[1-9])",
    "i": r"(?P<minute>[0-5]?\d)",
    "ii": r"(?P<minute>[0-5]\d)",
    "s": r"(?P<second>60|[0-5]?\d)",
    "ss": r"(?P<second>60|[0-5]\d)",
    "fraction": r"(?P<fraction>\d+)",
    "meridian": r"(?P<meridian>[AaPp])\.?[Mm]\.?(?:[\t ]|\Z)",
    "zone": r"(?P<zone>(?:GMT)?[+-](?:\d\d:[0-5]\d:[0-5]\d|\d\d[0-5]\d[0-5]\d|(?:2[0-4]|[01]?\d)(?::?[0-5]?\d)?)"
    r"|[A-Z][a-z]+(?:[_/-][A-Za-z]+)+|\(?[A-Za-z]{1,6}\)?)",
    "count": f"(?P<count>{_any_of(_COUNTS)})",
    "unit": f"(?P<unit>{_any_of(_UNITS | WEEKDAY_NUMBERS)})",
    "weekday": f"(?P<unit>{_any_of(WEEKDAY_NUMBERS)})",
}


class Objection(Exception):
    """A phrase is well formed, but cannot be used."""

    def __init__(self, message: str, is_mild: bool = False) -> None:
        self.message = message
        self.is_mild = is_mild


def _start_time(reading: Reading) -> None:
    if reading.times_seen:
        raise Objection("Double time specification")
    reading.times_seen = 1
    reading.fields |= MIDNIGHT


def _forget_time(reading: Reading) -> None:
    reading.times_seen = 0
    reading.fields |= MIDNIGHT


def _absolute(reading: Reading, parts: Parts) -> None:
    """Take whichever of a date, a time and a zone a phrase has."""
    if "month" in parts:
        _date(reading, parts)
    if "hour" in parts:
        _time(reading, parts)
    if "zone" in parts:
        _zone(reading, parts)


def _date(reading: Reading, parts: Parts) -> None:
    if reading.has_date:
        raise Objection("Double date specification")
    reading.has_date = True
    reading.fields["month"] = MONTH_NUMBERS.get(lower(parts["month"])) or int(parts["month"])
    if year := parts.get("year"):
        reading.fields["year"] = full_year(int(year)) if len(year) < 4 else int(year)
    if year or "day" in parts:
        reading.fields["day"] = int(parts.get("day", 1))


def _time(reading: Reading, parts: Parts) -> None:
    _start_time(reading)
    reading.fields |= {name: int(parts[name]) for name in ("hour", "minute", "second") if name in parts}
    reading.fields["microsecond"] = int(parts.get("fraction", "")[:6].ljust(6, "0"))
    if "meridian" in parts:
        reading.fields["hour"] = hour_of_day(reading.fields["hour"], parts["meridian"])


def _zone(reading: Reading, parts: Parts) -> None:
    reading.zones_seen += 1
    if reading.zones_seen > 1:
        raise Objection("Double timezone specification", is_mild=reading.zones_seen == 2)
    reading.zone = find_zone(parts["zone"])
    if reading.zone is None:
        raise Objection(readings.UNKNOWN_ZONE)


def _time_or_year(reading: Reading, parts: Parts) -> None:
    """Four digits are a time, unless there has been one."""
    if reading.times_seen == 1:
        reading.fields["year"], reading.times_seen = int(parts["hour"] + parts["minute"]), 2
    else:
        _time(reading, parts)


def _year(reading: Reading, parts: Parts) -> None:
    reading.fields["year"] = int(parts["year"])


def _day_of_year(reading: Reading, parts: Parts) -> None:
    _date(reading, parts | {"month": "1"})


def _iso_week(reading: Reading, parts: Parts) -> None:
    _day_of_year(reading, parts)
    reading.relative().amounts["days"] = iso_day_of_year(
        int(parts["year"]), int(parts["week"]), int(parts.get("weekday", 1))
    )


def _timestamp(reading: Reading, parts: Parts) -> None:
    _zone(reading, {"zone": "+0"})
    reading.has_date, reading.times_seen = False, 0
    reading.fields |= EPOCH
    sign, amounts = -1 if "sign" in parts else 1, reading.relative().amounts
    seconds = numeric(parts.get("sign", "") + parts["seconds"])
    if not isinstance(seconds, int):
        raise Objection("Number out of range")
    amounts["seconds"] += seconds
    amounts["microseconds"] += sign * int(parts.get("fraction", "").ljust(6, "0"))


def _named_day(reading: Reading, parts: Parts) -> None:
    word = lower(parts["word"])
    if word in ("yesterday", "tomorrow"):
        reading.relative().amounts["days"] = 1 if word == "tomorrow" else -1
    _forget_time(reading)
    if word == "noon":
        _time(reading, {"hour": "12"})


def _quarter(reading: Reading, parts: Parts) -> None:
    """The back of an hour is a quarter past it, and the front a quarter to."""
    _forget_time(reading)
    _time(reading, parts | {"minute": "15"})
    if lower(parts["side"]) == "front":
        reading.fields |= {"hour": reading.fields["hour"] - 1, "minute": 45}


def _month_edge(reading: Reading, parts: Parts) -> None:
    reading.relative().month_edge = lower(parts["edge"])


def _move(reading: Reading, count: int, word: str, search: int) -> None:
    shift = reading.relative()
    if word in WEEKDAY_NUMBERS:
        shift.amounts["days"] += 7 * (count - 1 if count > 0 else count)
        shift.weekday, shift.weekday_search = WEEKDAY_NUMBERS[word], search
    elif word.startswith("weekday"):
        shift.working_days = count
    else:
        unit, size = _UNITS[word]
        shift.amounts[unit] += count * size


def _numbered_move(reading: Reading, parts: Parts) -> None:
    _move(reading, int(parts["number"]) * (-1) ** parts.get("signs", "").count("-"), lower(parts["unit"]), FROM_TODAY)


def _worded_move(reading: Reading, parts: Parts) -> None:
    count, word = _COUNTS[lower(parts["count"])], lower(parts["unit"])
    _move(reading, count, word, AFTER_TODAY if count else FROM_TODAY)
    if word in WEEKDAY_NUMBERS or word.startswith("weekday"):
        _forget_time(reading)
    elif word == "week":
        shift = reading.relative()
        shift.weekday, shift.weekday_search = 1 if shift.weekday is None else shift.weekday, IN_THIS_WEEK


def _weekday_of_month(reading: Reading, parts: Parts) -> None:
    count = _COUNTS[lower(parts["count"])]
    _move(reading, count, lower(parts["unit"]), FROM_TODAY)
    _forget_time(reading)
    reading.relative().search_month = 0 if count > 0 else 1


def _weekday(reading: Reading, parts: Parts) -> None:
    shift = reading.relative()
    shift.weekday = WEEKDAY_NUMBERS.get(lower(parts["unit"]), 1)
    shift.weekday_search = max(shift.weekday_search, FROM_TODAY)
    _forget_time(reading)


def _ago(reading: Reading, parts: Parts) -> None:
    if reading.shift:
        reading.shift.reverse()


def _nothing(reading: Reading, parts: Parts) -> None:
    """For words and marks that say nothing."""


# Between phrases of the same length, the first wins.
_PHRASES: list[tuple[str, Action]] = [
    (r"(?i:now)|[ .,\t\n\0]|\xc2\xa0|\xe2\x80\xaf", _nothing),
    (r"(?P<word>(?i:yesterday|today|tomorrow|midnight|noon))", _named_day),
    (r"@(?P<sign>-)?(?P<seconds>\d+)(?:\.(?P<fraction>\d{0,6}))?", _timestamp),
    (r"(?i:(?P<edge>first|last) day of)", _month_edge),
    (r"(?i:(?P<side>back|front) of )<h>(?:<_>*<meridian>)?", _quarter),
    (r"<count><_>+<weekday><_>+(?i:of)", _weekday_of_month),
    (r"<h12>(?:[:.]<ii>)?<_>*<meridian>", _absolute),
    (r"<h12>[:.]<i>[:.]<ss>(?:[:.]<fraction>|<_>*)<meridian>", _absolute),
    (r"[tT]<h>", _absolute),
    (r"[tT]?<h>[:.]<i>(?:[:.]<s>(?:\.<fraction>)?)?", _absolute),
    (r"[tT]?<hh><ii>", _time_or_year),
    (r"[tT]?<hh><ii><ss>", _absolute),
    (r"<m>/<d>(?:/<y>)?", _absolute),
    (r"(?P<year>[+-]\d{4,19})-<mm>-<dd>", _absolute),
    (r"<yyyy>/<mm>/<dd>/", _absolute),
    (r"<yyyy>/<m>/<d>", _absolute),
    (r"<yyyy>-<m>", _absolute),
    (r"<y>-<m>-<d>", _absolute),
    (r"<d><gap><month>[ .-]*<y>", _absolute),
    (r"<d>[.\t-]<m>[.-]<yyyy>", _absolute),
    (r"<d>[.\t]<m>\.<yy>", _absolute),
    (r"<month><gap><yyyy>", _absolute),
    (r"<yyyy><gap><month>", _absolute),
    (r"<month><gap><d><after_day><y>", _absolute),
    (r"<month><gap><d>(?:<after_day>|\Z)", _absolute),
    (r"<d><gap><month>", _absolute),
    (r"<yyyy><mm><dd>(?:[tT]<h>:?<ii>:?<ss>)?", _absolute),
    (r"<yyyy>:<mm>:<dd> <hh>:<ii>:<ss>", _absolute),
    (r"<yyyy>[.-]?(?P<day>36[0-6]|3[0-5]\d|[12]\d\d|0[1-9]\d|00[1-9])", _day_of_year),
    (r"<yyyy>-?W(?P<week>0[1-9]|[1-4]\d|5[0-3])(?:-?(?P<weekday>[0-7]))?", _iso_week),
    (r"<mon>-<dd>-<y>", _absolute),
    (r"<y>-<mon>-<dd>", _absolute),
    (r"<d>/<mon>/<yyyy>:<hh>:<ii>:<ss><_>+<zone>", _absolute),
    (r"<yyyy>", _year),
    (r"(?i:ago)", _ago),
    (r"<weekday>", _weekday),
    (r"(?P<unit>(?i:weekdays?))", _weekday),
    (r"<count><_>+<unit>", _worded_move),
    (r"(?=[A-Za-z]{3})<month>", _absolute),
    (r"<zone>", _absolute),
    (r"<month><gap><d><after_day><h12>[:.]<ii>(?:[:.]<ss>)?<_>*<meridian>", _absolute),
    (r"<month><gap><d><after_day>[tT]?<h>[:.]<i>(?:[:.]<s>)?", _absolute),
    (r"(?P<signs>[+-]+)?[ \t]*(?P<number>\d{1,13})<_>*<unit>", _numbered_move),
]


@cache
def _compiled_phrases() -> list[tuple[re.Pattern[str], Action]]:
    def expand(phrase: str) -> str:
        return re.sub(r"(?<!\?P)<(\w+)>", lambda piece: _PIECES[piece[1]], phrase)

    return [(re.compile(expand(phrase), re.ASCII), action) for phrase, action in _PHRASES]


def read_free_form(text: str) -> Reading:
    reading = Reading(text)
    if text == "now":
        return reading
    if not text:
        reading.errors.append((0, "Empty string"))
    position, text = 0, text.strip(WHITESPACE)
    while position < len(text):
        position = _read_phrase(reading, text, position)
    reading.check_ranges(len(text) + 1)
    return reading


def _read_phrase(reading: Reading, text: str, position: int) -> int:
    fitting = [(found, action) for phrase, action in _compiled_phrases() if (found := phrase.match(text, position))]
    if not fitting:
        reading.errors.append((position, "Unexpected character"))
        return position + 1
    found, action = max(fitting, key=lambda each: each[0].end())
    try:
        action(reading, {name: part for name, part in found.groupdict().items() if part is not None})
    except Objection as objection:
        (reading.warnings if objection.is_mild else reading.errors).append((position, objection.message))
    return found.end()
