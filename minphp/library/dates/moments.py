"""A point in time as seen from a zone, and moving it by "+1 month" or "next monday"."""

import time

from minphp.library.dates.civil import MICRO, Fields, days_in_month, fields_at
from minphp.library.dates.zones import Zone
from minphp.runtime.values import wrap_int

UNITS = ("years", "months", "days", "hours", "minutes", "seconds", "microseconds")
# How a weekday is looked for.
AFTER_TODAY, FROM_TODAY, IN_THIS_WEEK = range(3)


class Moment:
    """Never changed once made."""

    __slots__ = ("local", "microsecond", "observance", "timestamp", "zone")

    def __init__(self, timestamp: int, microsecond: int, zone: Zone) -> None:
        self.timestamp = wrap_int(timestamp + microsecond // MICRO)
        self.microsecond = microsecond % MICRO
        self.zone = zone
        self.observance = zone.at(self.timestamp)
        self.local = fields_at(self.timestamp + self.observance.offset)

    @property
    def instant(self) -> int:
        """In microseconds."""
        return self.timestamp * MICRO + self.microsecond

    def in_zone(self, zone: Zone) -> "Moment":
        return Moment(self.timestamp, self.microsecond, zone)

    def with_fields(self, microsecond: int = 0, **fields: int) -> "Moment":
        return moment_from(self.local._replace(**fields), microsecond, self.zone, self)

    def shifted(self, shift: "Shift") -> "Moment":
        return moment_from(*shift.apply(self.local, self.microsecond), self.zone, self)


def now(zone: Zone) -> Moment:
    return Moment(0, time.time_ns() // 1000, zone)


def moment_from(local: Fields, microsecond: int, zone: Zone, origin: Moment | None = None) -> Moment:
    """If the clocks show this time twice, the first is meant, unless the second has the offset of the origin."""
    seconds = local.seconds
    offset = zone.offset_for_clock(seconds)
    if origin and (usual := origin.observance.offset) != offset and zone.at(seconds - usual).offset == usual:
        offset = usual
    return Moment(seconds - offset, microsecond, zone)


class Shift:
    """The relative part of a date. It moves the calendar and the clock, whatever time passes meanwhile."""

    def __init__(self, **amounts: int) -> None:
        self.amounts = dict.fromkeys(UNITS, 0) | amounts
        self.weekday: int | None = None  # negative after "ago"
        self.weekday_search = AFTER_TODAY
        self.search_month: int | None = None  # look from the first of this month (0) or of the next (1)
        self.working_days: int | None = None
        self.month_edge: str | None = None  # "first" or "last"

    @property
    def is_special(self) -> bool:
        """Whether there is no way to undo it."""
        return self.weekday is not None or self.working_days is not None

    def reverse(self) -> None:
        self.amounts = {unit: -amount for unit, amount in self.amounts.items()}
        self.weekday = None if self.weekday is None else -self.weekday or -7
        self.working_days = self.working_days and -self.working_days

    @property
    def clock(self) -> int:
        """The hours and smaller units, in microseconds."""
        hours, minutes, seconds, microseconds = (self.amounts[unit] for unit in UNITS[3:])
        return (hours * 3600 + minutes * 60 + seconds) * MICRO + microseconds

    def apply(self, local: Fields, microsecond: int) -> tuple[Fields, int]:
        seconds, microsecond = divmod(microsecond + self.clock, MICRO)
        local = self._move_calendar(local)
        return local._replace(second=local.second + seconds), microsecond

    def _move_calendar(self, local: Fields) -> Fields:
        months = self.amounts["months"]
        if self.search_month is not None:
            local, months = local._replace(month=local.month + months + self.search_month, day=1), 0
        local = self._at_month_edge(local).normalized()
        if self.weekday is not None:
            local = local._replace(day=local.day + self._days_to(self.weekday, local.weekday)).normalized()
        local = Fields(
            local.year + self.amounts["years"], local.month + months, local.day + self.amounts["days"], *local[3:]
        )
        local = self._at_month_edge(local)
        if self.working_days is not None:
            local = local._replace(day=local.day + _working_span(self.working_days, local.weekday))
        return local

    def _at_month_edge(self, local: Fields) -> Fields:
        if self.month_edge is None:
            return local
        return local._replace(day=1 if self.month_edge == "first" else days_in_month(local.year, local.month))

    def _days_to(self, weekday: int, today: int) -> int:
        if self.weekday_search == IN_THIS_WEEK:
            return (weekday or 7) - (today or 7)
        if weekday < 0:
            return -weekday - today - 7
        skips_today = self.weekday_search == AFTER_TODAY and self.amounts["days"] >= 0
        return (weekday - today) % 7 or 7 * skips_today


def _working_span(count: int, weekday: int) -> int:
    """The days that it takes to pass so many working days."""
    since_monday = (weekday - 1) % 7
    start = min(since_monday, 4 if count > 0 else 5)  # a weekend counts as the Friday before or the Monday after
    weeks, days = divmod(start + count, 5)
    return weeks * 7 + days - since_monday
