"""The date functions that work on timestamps."""

from minphp.library.dates.civil import MONTHS, WEEKDAYS, full_year, is_real_date
from minphp.library.dates.fixed_form import LayoutReader
from minphp.library.dates.formatting import FORMATS, RFC7231_FAULT, format_moment
from minphp.library.dates.free_form import read_free_form
from minphp.library.dates.moments import Moment, now
from minphp.library.dates.zones import REGION, UNIVERSAL, DefaultZone, Zone, default_zone, find_region
from minphp.library.registry import builtin, complain, constants, deprecated_constant, refuse_null_bytes
from minphp.runtime.arrays import PhpArray
from minphp.runtime.errors import E_NOTICE
from minphp.runtime.running import current

constants({f"DATE_{name}": layout for name, layout in FORMATS.items()})
deprecated_constant("DATE_RFC7231", FORMATS["RFC7231"], "8.5", RFC7231_FAULT)

_GREENWICH = Zone(REGION, "UTC")
_GREENWICH.fixed = _GREENWICH.fixed._replace(abbreviation="GMT")
_NUMERIC_LETTERS = set("BdhHiILmNostUwWyYzZjngG")
_LAST_YEAR = 32767
_FIELDS = "int $hour, ?int $minute = null, ?int $second = null, ?int $month = null, ?int $day = null, ?int $year = null"


def _moment(timestamp: int | None, zone: Zone) -> Moment:
    return Moment(now(UNIVERSAL).timestamp if timestamp is None else timestamp, 0, zone)


@builtin("date(string $format, ?int $timestamp = null): string")
def date(layout: str, timestamp: int | None) -> str:
    """A time, or the present, as text in the default zone."""
    return format_moment(layout, _moment(timestamp, default_zone()))


@builtin("gmdate(string $format, ?int $timestamp = null): string")
def gmdate(layout: str, timestamp: int | None) -> str:
    """A time, or the present, as text in UTC."""
    return format_moment(layout, _moment(timestamp, _GREENWICH))


@builtin("idate(string $format, ?int $timestamp = null): int|false")
def idate(letter: str, timestamp: int | None) -> int:
    """One part of a time, as an integer."""
    if letter in _NUMERIC_LETTERS:
        return int(date(letter, timestamp))
    complain("Unrecognized date format token" if len(letter) == 1 else "idate format is one char")
    return False


@builtin(f"mktime({_FIELDS}): int|false")
def mktime(*fields: int | None) -> int:
    """The timestamp of a time in the default zone. What is left out is as it is now."""
    return _timestamp_of(fields, default_zone())


@builtin(f"gmmktime({_FIELDS}): int|false")
def gmmktime(*fields: int | None) -> int:
    """The timestamp of a time in UTC. What is left out is as it is now."""
    return _timestamp_of(fields, UNIVERSAL)


def _timestamp_of(values: tuple[int | None, ...], zone: Zone) -> int:
    names = ("hour", "minute", "second", "month", "day", "year")
    given = {name: value for name, value in zip(names, values, strict=True) if value is not None}
    if "year" in given:
        given["year"] = 2000 if given["year"] == 100 else full_year(given["year"])
    return now(zone).with_fields(**given).timestamp


@builtin("checkdate(int $month, int $day, int $year): bool")
def checkdate(month: int, day: int, year: int) -> bool:
    """Whether a date exists."""
    return 1 <= year <= _LAST_YEAR and is_real_date(year, month, day)


@builtin("getdate(?int $timestamp = null): array")
def getdate(timestamp: int | None) -> PhpArray:
    """The parts of a time, by name."""
    moment = _moment(timestamp, default_zone())
    local = moment.local
    clock = {"seconds": local.second, "minutes": local.minute, "hours": local.hour}
    day = {"mday": local.day, "wday": local.weekday, "mon": local.month, "year": local.year, "yday": local.day_of_year}
    names = {"weekday": WEEKDAYS[local.weekday], "month": MONTHS[local.month - 1]}
    return PhpArray({**clock, **day, **names, 0: moment.timestamp})


@builtin("localtime(?int $timestamp = null, bool $associative = false): array")
def localtime(timestamp: int | None, by_name: bool) -> PhpArray:
    """The parts of a time, as C's function of this name gives them."""
    moment = _moment(timestamp, default_zone())
    local = moment.local
    parts = {"tm_sec": local.second, "tm_min": local.minute, "tm_hour": local.hour, "tm_mday": local.day}
    parts |= {"tm_mon": local.month - 1, "tm_year": local.year - 1900, "tm_wday": local.weekday}
    parts |= {"tm_yday": local.day_of_year, "tm_isdst": int(moment.observance.is_summer)}
    return PhpArray(parts if by_name else list(parts.values()))


@builtin("strtotime(string $datetime, ?int $baseTimestamp = null): int|false")
def strtotime(text: str, base: int | None) -> int:
    """The timestamp that an English text describes, or false."""
    reading = read_free_form(text)
    return not reading.errors and reading.moment(None, _moment(base, default_zone())).timestamp


@builtin("date_parse(string $datetime): array")
def date_parse(text: str) -> PhpArray:
    """The parts that strtotime() finds in a text, and what is wrong with it."""
    return read_free_form(text).report()


@builtin("date_parse_from_format(string $format, string $datetime): array")
def date_parse_from_format(layout: str, text: str) -> PhpArray:
    """The parts of a text that is written in a given layout, and what is wrong with it."""
    refuse_null_bytes(text, 2)
    return LayoutReader(text).read(layout).report()


@builtin("date_default_timezone_get(): string")
def date_default_timezone_get() -> str:
    """The name of the zone that is used where none is given."""
    return default_zone().name


@builtin("date_default_timezone_set(string $timezoneId): bool")
def date_default_timezone_set(name: str) -> bool:
    """Choose the zone that is used where none is given."""
    if zone := find_region(name):
        current().state(DefaultZone).chosen = zone
    else:
        complain(f"Timezone ID '{name}' is invalid", E_NOTICE)
    return zone is not None
