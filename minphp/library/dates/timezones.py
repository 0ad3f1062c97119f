"""DateTimeZone."""

from bisect import bisect_left
from collections.abc import Iterator
from functools import cache
from typing import Any

from minphp.library.dates import zones
from minphp.library.dates.base import DateObject, fail, new_object, restored
from minphp.library.dates.civil import DAY, Fields
from minphp.library.dates.formatting import FORMATS, format_moment
from minphp.library.dates.moments import Moment
from minphp.library.dates.zones import REGION, Zone, find_region, find_zone
from minphp.library.registry import BadArgument, builtin, builtin_class, method, refuse_null_bytes
from minphp.runtime.arrays import PhpArray
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import error
from minphp.runtime.objects import UNCOMPARABLE, PhpObject
from minphp.runtime.text import from_host, upper
from minphp.runtime.values import Value

_GROUPS = "AFRICA AMERICA ANTARCTICA ARCTIC ASIA ATLANTIC AUSTRALIA EUROPE INDIAN PACIFIC UTC"
_GROUP_BITS = {name: 1 << index for index, name in enumerate(_GROUPS.split())}
_ALL_WITH_OLD_NAMES, _PER_COUNTRY = 4095, 4096
_CONSTANTS = _GROUP_BITS | {"ALL": 2047, "ALL_WITH_BC": _ALL_WITH_OLD_NAMES, "PER_COUNTRY": _PER_COUNTRY}
_FIRST_CHANGE, _LAST_CHANGE = Fields(1840, 1, 1).seconds, Fields(9999, 1, 1).seconds
_SHORTEST_OBSERVANCE = 3 * DAY
_GREATEST_OFFSET = 100 * 3600


def describe_zone(zone: Zone) -> dict[str, Value]:
    return {"timezone_type": zone.kind, "timezone": zone.name}


def zone_in(data: PhpArray) -> Zone | None:
    """The zone that `describe_zone` described."""
    kind, name = data.get("timezone_type"), data.get("timezone")
    if type(kind) is not int or type(name) is not str or not zones.OFFSET <= kind <= REGION:
        return None
    return find_region(name) if kind == REGION else find_zone(name)


def _named_zone(name: str) -> Zone | None:
    refuse_null_bytes(name, 1)
    zone = find_zone(name)
    if zone and abs(zone.fixed.offset) < _GREATEST_OFFSET:
        return zone
    problem = "Timezone offset is out of range" if zone else "Unknown or bad timezone"
    fail("DateInvalidTimeZoneException", f"{problem} ({name})")
    return None


@builtin_class("class DateTimeZone", "".join(f"public const int {name} = {bits};" for name, bits in _CONSTANTS.items()))
class DateTimeZone(DateObject[Zone]):
    """A time zone: a region, an abbreviation or an offset."""

    title = "DateTimeZone"

    def describe(self) -> dict[str, Value]:
        return describe_zone(self.state)

    def restore(self, data: PhpArray) -> None:
        self.fill(zone_in(data) or self.refuse_data())

    def compare_to(self, other: PhpObject) -> int | None:
        if not isinstance(other, DateTimeZone):
            return None
        if self._state is None or other._state is None:
            raise error("DateObjectError", "Trying to compare uninitialized DateTimeZone objects")
        if self.state.kind != other.state.kind:
            raise error("DateException", "Cannot compare two different kinds of DateTimeZone objects")
        return 0 if self.state.name == other.state.name else UNCOMPARABLE

    @method("public function __construct(string $timezone)")
    def construct(self, name: str) -> None:
        """The zone with a name such as "Europe/Paris", "EST" or "+02:00"."""
        self._state = _named_zone(name)

    @builtin("timezone_name_get(DateTimeZone $object): string")
    @method("public function getName(): string")
    def get_name(self) -> str:
        """The name of a zone."""
        return self.state.name

    @builtin("timezone_offset_get(DateTimeZone $object, DateTimeInterface $datetime): int")
    @method("public function getOffset(DateTimeInterface $datetime): int")
    def get_offset(self, time: DateObject[Moment]) -> int:
        """How many seconds a zone is ahead of UTC at some time."""
        return self.state.at(time.state.timestamp).offset

    @builtin(
        "timezone_transitions_get(DateTimeZone $object, int $timestampBegin = PHP_INT_MIN, "
        "int $timestampEnd = 2147483647): array|false"
    )
    @method(
        "public function getTransitions(int $timestampBegin = PHP_INT_MIN, int $timestampEnd = 2147483647): array|false"
    )
    def get_transitions(self, begin: int, end: int) -> PhpArray | bool:
        """How a region's clocks are set at the start of a span, and each change during it."""
        zone = self.state
        return zone.kind == REGION and PhpArray([_transition(zone, at) for at in (begin, *_changes(zone, begin, end))])

    @builtin("timezone_location_get(DateTimeZone $object): array|false")
    @method("public function getLocation(): array|false")
    def get_location(self) -> PhpArray | bool:
        """The country and the coordinates of a region's chief city."""
        if self.state.kind != REGION:
            return False
        country, place, _, *comments = _places().get(self.state.name, ["??", "-9000-18000", ""])
        latitude, longitude = _degrees(place[: len(place) // 2], 2), _degrees(place[len(place) // 2 :], 3)
        facts = {"country_code": country, "latitude": latitude, "longitude": longitude}
        return PhpArray({**facts, "comments": from_host("".join(comments))})

    @staticmethod
    @method(
        "public static function listIdentifiers(int $timezoneGroup = DateTimeZone::ALL, ?string $countryCode = null)"
        ": array"
    )
    def list_identifiers(cls: PhpClass, groups: int, country: str | None) -> PhpArray:
        """The names of the regions in some continents, or in one country."""
        return timezone_identifiers_list(groups, country)

    @staticmethod
    @method("public static function __set_state(array $array): DateTimeZone")
    def set_state(cls: PhpClass, data: PhpArray) -> PhpObject:
        """Rebuild a zone from what var_export() wrote."""
        return restored(cls, data)


def _changes(zone: Zone, begin: int, end: int) -> Iterator[int]:
    """`zoneinfo` does not list the changes, so they are searched for."""
    end = min(end - 1, _LAST_CHANGE)
    for start in range(max(begin, _FIRST_CHANGE), end, _SHORTEST_OBSERVANCE):
        before, span = zone.at(start), range(start, min(start + _SHORTEST_OBSERVANCE, end) + 1)
        if zone.at(span[-1]) != before:
            yield span[bisect_left(span, True, key=lambda at: zone.at(at) != before)]


def _transition(zone: Zone, timestamp: int) -> PhpArray:
    offset, is_summer, abbreviation = zone.at(timestamp)
    time = format_moment(FORMATS["ATOM"], Moment(timestamp, 0, zones.UNIVERSAL))
    return PhpArray({"ts": timestamp, "time": time, "offset": offset, "isdst": is_summer, "abbr": abbreviation})


@cache
def _places() -> dict[str, list[str]]:
    """For each region in use: its country, its coordinates, its name, and perhaps a comment."""
    rows = (line.split("\t") for line in zones.database_lines("zoneinfo", "zone.tab"))
    return {row[2]: row for row in rows}


def _degrees(text: str, width: int) -> float:
    """From a sign, degrees, minutes and perhaps seconds."""
    minutes, seconds = int(text[width + 1 : width + 3]), int(text[width + 3 :] or 0)
    return round((int(text[1 : width + 1]) + minutes / 60 + seconds / 3600) * int(text[0] + "1"), 5)


@builtin("timezone_open(string $timezone): DateTimeZone|false")
def timezone_open(name: str) -> Any:
    """Like `new DateTimeZone`, but it gives false for a bad name."""
    return new_object("DateTimeZone", zone) if (zone := _named_zone(name)) else False


@builtin("timezone_identifiers_list(int $timezoneGroup = DateTimeZone::ALL, ?string $countryCode = null): array")
def timezone_identifiers_list(groups: int, country: str | None) -> PhpArray:
    """The names of the regions in some continents, or in one country."""
    if groups == _PER_COUNTRY:
        if country is None or len(country) != 2:
            condition = "when argument #1 ($timezoneGroup) is DateTimeZone::PER_COUNTRY"
            raise BadArgument(2, f"must be a two-letter ISO 3166-1 compatible country code {condition}")
        names = [name for name, row in _places().items() if row[0] == upper(country)]
    elif groups == _ALL_WITH_OLD_NAMES:
        names = list(zones.region_names().values())
    else:
        names = [name for name in (*_places(), "UTC") if groups & _GROUP_BITS[name.partition("/")[0].upper()]]
    return PhpArray(sorted(names, key=str.lower))


@builtin("timezone_version_get(): string")
def timezone_version_get() -> str:
    """The version of the database of zones."""
    from importlib.metadata import version

    return version("tzdata")
