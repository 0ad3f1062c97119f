"""The distance between two moments, in calendar units."""

from minphp.library.dates.civil import DAY, MICRO, days_in_month
from minphp.library.dates.moments import Moment, Shift
from minphp.library.dates.zones import REGION


def difference(earlier: Moment, later: Moment, is_backwards: bool) -> tuple[Shift, int]:
    """The shift from one moment to a later one, and the whole days between them."""
    gained = later.observance.offset - earlier.observance.offset
    elapsed = later.instant - earlier.instant
    share_region = earlier.zone.kind == later.zone.kind == REGION and earlier.zone.name == later.zone.name
    # Within one region it is the clocks that are compared, so noon to noon is a day even if they change between.
    total_days, rest = divmod(elapsed + gained * MICRO * share_region, DAY * MICRO)
    if share_region and gained and total_days <= 0:
        total_days, rest = 0, elapsed
    elif share_region and gained > 0 and later.zone.at(later.timestamp - rest // MICRO - 1) != later.observance:
        rest -= gained * MICRO * (rest >= gained * MICRO)
    months, days = _months_and_days(earlier, later, total_days, is_backwards)
    seconds, microseconds = divmod(rest, MICRO)
    clock = {"hours": seconds // 3600, "minutes": seconds // 60 % 60, "seconds": seconds % 60}
    return Shift(years=months // 12, months=months % 12, days=days, **clock, microseconds=microseconds), total_days


def _months_and_days(earlier: Moment, later: Moment, total_days: int, is_backwards: bool) -> tuple[int, int]:
    """Days that are lacking are borrowed from the months next to the moment that is counted to."""
    start, end = earlier.local, later.local
    months = (end.year - start.year) * 12 + end.month - start.month
    days = end.day - start.day + total_days - (end.days - start.days)
    borrowed = 0
    while days < 0:
        year, month = (start.year, start.month + borrowed) if is_backwards else (end.year, end.month - borrowed - 1)
        days, borrowed = days + days_in_month(year, month), borrowed + 1
    return (months - borrowed, days) if borrowed <= months else (0, total_days)
