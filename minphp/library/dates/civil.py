"""The Gregorian calendar, for any year. Python's stops at 9999, but the calendar repeats every 400 years."""

from datetime import date
from typing import NamedTuple

DAY = 86400  # seconds
MICRO = 10**6
CYCLE_YEARS, CYCLE_DAYS = 400, 146097
MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)
WEEKDAYS = ("Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday")

_EPOCH = date(1970, 1, 1).toordinal()


class Fields(NamedTuple):
    """What a calendar and a clock show. Any field may be out of its range, and then carries into the next."""

    year: int
    month: int
    day: int
    hour: int = 0
    minute: int = 0
    second: int = 0

    @property
    def days(self) -> int:
        """The days from the start of 1970 to this date."""
        year, month = divmod(self.year * 12 + self.month - 1, 12)
        cycles, year = divmod(year - 1, CYCLE_YEARS)
        return date(year + 1, month + 1, 1).toordinal() - _EPOCH + cycles * CYCLE_DAYS + self.day - 1

    @property
    def clock(self) -> int:
        """The seconds since midnight."""
        return self.hour * 3600 + self.minute * 60 + self.second

    @property
    def seconds(self) -> int:
        return self.days * DAY + self.clock

    @property
    def weekday(self) -> int:
        """0 for Sunday."""
        return (self.days + 4) % 7

    @property
    def day_of_year(self) -> int:
        """0 for the first of January."""
        return self.days - Fields(self.year, 1, 1).days

    @property
    def iso_week(self) -> tuple[int, int]:
        """The year that the week belongs to, which is that of its Thursday, and its number."""
        thursday = fields_at((self.days + 4 - (self.weekday or 7)) * DAY)
        return thursday.year, thursday.day_of_year // 7 + 1

    def normalized(self) -> "Fields":
        return fields_at(self.seconds)


def fields_at(seconds: int) -> Fields:
    days, clock = divmod(seconds, DAY)
    cycles, ordinal = divmod(days + _EPOCH - 1, CYCLE_DAYS)
    day = date.fromordinal(ordinal + 1)
    return Fields(day.year + cycles * CYCLE_YEARS, day.month, day.day, clock // 3600, clock // 60 % 60, clock % 60)


def days_in_month(year: int, month: int) -> int:
    return Fields(year, month + 1, 1).days - Fields(year, month, 1).days


def is_real_date(year: int, month: int, day: int) -> bool:
    return 1 <= month <= 12 and 1 <= day <= days_in_month(year, month)


def iso_day_of_year(year: int, week: int, weekday: int) -> int:
    """Where a day of an ISO week falls, with 0 for the first of January. Monday is weekday 1."""
    return (week - 1) * 7 + weekday + 3 - (Fields(year, 1, 4).weekday or 7)


def full_year(year: int) -> int:
    """A year of two digits is between 1970 and 2069."""
    return year if not 0 <= year < 100 else year + (2000 if year < 70 else 1900)
