"""Time zones, of PHP's three kinds: a fixed offset, an abbreviation, and a region with its history."""

import re
from datetime import UTC, datetime, timedelta
from functools import cache
from typing import NamedTuple

from minphp.library.dates.civil import CYCLE_DAYS, DAY, Fields
from minphp.runtime.running import current
from minphp.runtime.text import lower, upper

OFFSET, ABBREVIATION, REGION = 1, 2, 3

# Hours east of Greenwich.
_STANDARD = {
    "UTC": 0,
    "UCT": 0,
    "GMT": 0,
    "Z": 0,
    "WET": 0,
    "CET": 1,
    "MET": 1,
    "WAT": 1,
    "EET": 2,
    "CAT": 2,
    "IST": 2,
    "SAST": 2,
    "EAT": 3,
    "MSK": 3,
    "PKT": 5,
    "WIB": 7,
    "AWST": 8,
    "HKT": 8,
    "WITA": 8,
    "KST": 8.5,
    "JST": 9,
    "WIT": 9,
    "ACST": 9.5,
    "AEST": 10,
    "CHST": 10,
    "GST": 10,
    "NZST": 12,
    "NST": -3.5,
    "AST": -4,
    "EST": -5,
    "CST": -6,
    "MST": -7,
    "PST": -8,
    "AKST": -9,
    "HST": -10,
    "SST": -11,
    **{letter: hours for hours, letter in enumerate("ABCDEFGHIKLM", 1)},
    **{letter: -hours for hours, letter in enumerate("NOPQRSTUVWXY", 1)},
}
_SUMMER = {
    "BST": 1,
    "WEST": 1,
    "CEST": 2,
    "MEST": 2,
    "EEST": 3,
    "IDT": 3,
    "MSD": 4,
    "AWDT": 9,
    "ACDT": 10.5,
    "AEDT": 11,
    "NZDT": 13,
    "NDT": -2.5,
    "ADT": -3,
    "EDT": -4,
    "CDT": -5,
    "MDT": -6,
    "PDT": -7,
    "AKDT": -8,
    "HDT": -9.5,
}
ZONE_TEXT = re.compile(r"[ \t(]*(?:(?:GMT)?(?P<sign>[+-])(?P<digits>[0-9:]*)|(?P<word>[\w/+-]*))\)*", re.ASCII)
_OFFSET = re.compile(r"(\d\d?)|(\d\d?):(\d\d?)|(\d\d?)(\d\d)|(\d\d):?(\d\d):?(\d\d)")
_EPOCH = datetime(1970, 1, 1)
_EARLIEST, _LATEST = Fields(2, 1, 1).seconds, Fields(9000, 1, 1).seconds


class Observance(NamedTuple):
    """What a zone's clocks are set to at some time."""

    offset: int
    is_summer: bool
    abbreviation: str


class Zone:
    """A zone whose clocks never change."""

    def __init__(self, kind: int, name: str, offset: int = 0, is_summer: bool = False) -> None:
        self.kind = kind
        self.name = name
        self.fixed = Observance(offset, is_summer, name)

    def at(self, timestamp: int) -> Observance:
        return self.fixed

    def offset_for_clock(self, local_seconds: int) -> int:
        """A time that the clocks skip or repeat is read as before the change."""
        return self.fixed.offset


class Region(Zone):
    def __init__(self, name: str, key: str) -> None:
        from zoneinfo import ZoneInfo  # slow to import, and most scripts stay in UTC

        super().__init__(REGION, name)
        self.rules = ZoneInfo(key)

    def at(self, timestamp: int) -> Observance:
        local = _within_python_range(timestamp).replace(tzinfo=UTC).astimezone(self.rules)
        return Observance(_whole_seconds(local.utcoffset()), bool(local.dst()), local.tzname() or "")

    def offset_for_clock(self, local_seconds: int) -> int:
        return _whole_seconds(self.rules.utcoffset(_within_python_range(local_seconds)))


def _within_python_range(seconds: int) -> datetime:
    if seconds > _LATEST:
        seconds = _LATEST + (seconds - _LATEST) % (CYCLE_DAYS * DAY)
    return _EPOCH + timedelta(seconds=max(seconds, _EARLIEST))


def _whole_seconds(offset: timedelta | None) -> int:
    return int(offset.total_seconds()) if offset else 0


UNIVERSAL = Zone(REGION, "UTC")


def format_offset(offset: int, separator: str = ":") -> str:
    return f"{'-' if offset < 0 else '+'}{abs(offset) // 3600:02}{separator}{abs(offset) // 60 % 60:02}"


def offset_zone(offset: int) -> Zone:
    seconds = abs(offset) % 60
    return Zone(OFFSET, format_offset(offset) + (f":{seconds:02}" if seconds else ""), offset)


def database_lines(*path: str) -> list[str]:
    """A file of the `tzdata` package, without its comments."""
    from importlib.resources import files

    lines = files("tzdata").joinpath("/".join(path)).read_text("utf-8").splitlines()
    return [line for line in lines if not line.startswith("#")]


@cache
def region_names() -> dict[str, str]:
    """By their names in lower case."""
    return {name.lower(): name for name in database_lines("zones")}


def find_region(name: str) -> Zone | None:
    if lower(name) == "utc":
        return UNIVERSAL
    return Region(name, key) if (key := region_names().get(lower(name))) else None


def zone_from(text: re.Match[str]) -> Zone | None:
    """The zone that a match of ZONE_TEXT stands for."""
    if text["sign"]:
        if not (parts := _OFFSET.fullmatch(text["digits"])):
            return None
        amounts = zip(map(int, filter(None, parts.groups())), (3600, 60, 1), strict=False)
        return offset_zone(sum(amount * unit for amount, unit in amounts) * int(text["sign"] + "1"))
    word = upper(text["word"])
    if text["word"] != "UTC" and (hours := _STANDARD.get(word, _SUMMER.get(word))) is not None:
        return Zone(ABBREVIATION, word, int(hours * 3600), word in _SUMMER)
    return find_region(text["word"])


def find_zone(name: str) -> Zone | None:
    return zone_from(text) if (text := ZONE_TEXT.fullmatch(name)) else None


class DefaultZone:
    chosen: Zone | None = None  # by date_default_timezone_set()


def default_zone() -> Zone:
    machine = current()
    return machine.state(DefaultZone).chosen or find_region(machine.settings.text("date.timezone")) or UNIVERSAL
