"""Reading a date whose layout is given, as createFromFormat() does."""

import re
from collections.abc import Callable

from minphp.library.dates.civil import Fields, fields_at, full_year
from minphp.library.dates.moments import FROM_TODAY
from minphp.library.dates.readings import (
    CLOCK,
    EPOCH,
    MIDNIGHT,
    MONTH_NUMBERS,
    UNKNOWN_ZONE,
    WEEKDAY_NUMBERS,
    Reading,
    hour_of_day,
)
from minphp.library.dates.zones import ZONE_TEXT, offset_zone, zone_from
from minphp.runtime.text import lower

_NUMBERS = {  # for each letter: its field, its digits, and what to call it
    **dict.fromkeys("dj", ("day", r"\d\d?", "A two digit day")),
    **dict.fromkeys("mn", ("month", r"\d\d?", "A two digit month")),
    **dict.fromkeys("gGhH", ("hour", r"\d\d?", "A two digit hour")),
    **dict.fromkeys("xX", ("year", r"[+-]?\d{1,19}", "An expanded digit year")),
    "y": ("year", r"\d\d?", "A two digit year"),
    "Y": ("year", r"\d{1,4}", "A four digit year"),
    "i": ("minute", r"\d\d?", "A two digit minute"),
    "s": ("second", r"\d\d?", "A two digit second"),
    "u": ("microsecond", r"\d{1,6}", "A six digit microsecond"),
    "v": ("microsecond", r"\d{1,3}", "A three digit millisecond"),
}
_SEPARATORS = ";:/.,-()"
_NEED_NO_TEXT = "!|+"


class Mismatch(Exception):
    """The text does not have what the layout asks for."""


class LayoutReader:
    def __init__(self, text: str) -> None:
        self.reading = Reading(text)
        self.fields = self.reading.fields
        self.position = 0
        self.allows_more = False

    def read(self, layout: str) -> Reading:
        for letter in re.findall(r"\\?.", layout, re.S):
            start = self.position
            if start == len(self.reading.text) and letter not in _NEED_NO_TEXT:
                self.reading.errors.append((start, "Not enough data available to satisfy format"))
                break
            try:
                self._read_letter(letter)
            except Mismatch as mismatch:
                self.reading.errors.append((start, str(mismatch)))
        if self.position < len(self.reading.text):
            remarks = self.reading.warnings if self.allows_more else self.reading.errors
            remarks.append((self.position, "Trailing data"))
        if any(name in self.fields for name in CLOCK):
            self.fields |= MIDNIGHT | self.fields
        self.reading.check_ranges(self.position)
        return self.reading

    def _read_letter(self, letter: str) -> None:
        if letter in _NUMBERS:
            self._number(letter)
        elif letter in _SKIPPED:
            self._take(*_SKIPPED[letter])
        elif letter in _READERS:
            _READERS[letter](self)
        elif letter in _SEPARATORS:
            self._take(re.escape(letter), "The separation symbol could not be found")
        elif len(letter) > 1:
            self._take(re.escape(letter[1]), "The escaped character could not be found")
        else:
            self._take(re.escape(letter), "The format separator does not match")

    def _take(self, pattern: str, complaint: str) -> str:
        found = re.compile(pattern, re.ASCII | re.S).match(self.reading.text, self.position)
        if found is None:
            raise Mismatch(complaint)
        self.position = found.end()
        return found[0]

    def _number(self, letter: str) -> None:
        field, pattern, title = _NUMBERS[letter]
        if letter not in "xX" and (stray := self._take(r"\D*", "")):
            self.reading.errors.append((self.position - len(stray), "Unexpected data found."))
        digits = self._take(pattern, f"{title} could not be found")
        if letter in "is" and len(digits) < 2:
            raise Mismatch(f"{title} could not be found")
        number = int(digits.ljust(6, "0") if field == "microsecond" else digits)
        self.fields[field] = full_year(number) if letter == "y" else number
        if letter in "gh" and number > 12:
            raise Mismatch("Hour cannot be higher than 12")

    def _word(self, numbers: dict[str, int], complaint: str) -> int:
        word = lower(self._take("[A-Za-z]+", complaint))
        if word not in numbers:
            raise Mismatch(complaint)
        return numbers[word]

    def month_name(self) -> None:
        self.fields["month"] = self._word(MONTH_NUMBERS, "A textual month could not be found")

    def weekday_name(self) -> None:
        weekday = self._word(WEEKDAY_NUMBERS, "A textual day could not be found")
        shift = self.reading.relative()
        shift.weekday, shift.weekday_search = weekday, FROM_TODAY

    def day_of_year(self) -> None:
        days = int(self._take(r"\d{1,3}", "A three digit day-of-year could not be found"))
        if "year" not in self.fields:
            raise Mismatch("A 'day of year' can only come after a year has been found")
        year, month, day, *_ = Fields(self.fields["year"], 1, days + 1).normalized()
        self.fields.update(year=year, month=month, day=day)

    def meridian(self) -> None:
        meridian = self._take(r"(?i)[ap](?:m|\.m\.)", "A meridian could not be found")
        if "hour" not in self.fields:
            raise Mismatch("Meridian can only come after an hour has been found")
        self.fields["hour"] = hour_of_day(self.fields["hour"], meridian)

    def timestamp(self) -> None:
        self.fields.update(fields_at(int(self._take(r"[+-]?\d{1,19}", "Found unexpected data")))._asdict())
        self.reading.zone, self.reading.zones_seen = offset_zone(0), 1

    def zone(self) -> None:
        found = ZONE_TEXT.match(self.reading.text, self.position)
        assert found  # it may be empty
        self.reading.zone, self.reading.zones_seen, self.position = zone_from(found), 1, found.end()
        if self.reading.zone is None:
            raise Mismatch(UNKNOWN_ZONE)

    def reset_all(self) -> None:
        self.fields |= EPOCH
        self.reading.zone = None

    def reset_rest(self) -> None:
        self.fields |= EPOCH | self.fields

    def allow_more(self) -> None:
        self.allows_more = True


_SKIPPED = {
    " ": (r"(?:[ \t]|\xc2\xa0|\xe2\x80\xaf)*", ""),
    "?": (".", ""),
    "*": (r".?[^ \t.,:;/0-9-]*", ""),
    "#": (r"[;:/.,()-]", "The separation symbol ([;:/.,-]) could not be found"),
    "S": (r"(?i)st|nd|rd|th|", ""),
}
_READERS: dict[str, Callable[[LayoutReader], None]] = {
    **dict.fromkeys("MF", LayoutReader.month_name),
    **dict.fromkeys("Dl", LayoutReader.weekday_name),
    **dict.fromkeys("aA", LayoutReader.meridian),
    **dict.fromkeys("eOPpT", LayoutReader.zone),
    "z": LayoutReader.day_of_year,
    "U": LayoutReader.timestamp,
    "!": LayoutReader.reset_all,
    "|": LayoutReader.reset_rest,
    "+": LayoutReader.allow_more,
}
