"""The region that stands for an abbreviation or an offset."""

from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from minphp.library.dates.zones import region_names
from minphp.library.registry import builtin
from minphp.runtime.text import upper

_ABBREVIATIONS = {
    "UTC": ["UTC", "GMT"],
    "Europe/Paris": ["WET", "WEST"],
    "Europe/Berlin": ["CET", "CEST"],
    "MET": ["MET", "MEST"],
    "Africa/Brazzaville": ["WAT"],
    "Europe/Helsinki": ["EET", "EEST"],
    "Africa/Khartoum": ["CAT"],
    "Asia/Jerusalem": ["IST", "IDT"],
    "Africa/Johannesburg": ["SAST"],
    "Africa/Addis_Ababa": ["EAT"],
    "Europe/Moscow": ["MSK", "MSD"],
    "Asia/Karachi": ["PKT"],
    "Asia/Jakarta": ["WIB"],
    "Australia/Perth": ["AWST", "AWDT"],
    "Asia/Hong_Kong": ["HKT"],
    "Asia/Makassar": ["WITA"],
    "Asia/Seoul": ["KST"],
    "Asia/Tokyo": ["JST"],
    "Asia/Jayapura": ["WIT"],
    "Australia/Adelaide": ["ACST", "ACDT"],
    "Australia/Melbourne": ["AEST", "AEDT"],
    "Pacific/Guam": ["CHST"],
    "Pacific/Auckland": ["NZST", "NZDT"],
    "America/St_Johns": ["NST", "NDT"],
    "America/Anguilla": ["AST"],
    "America/New_York": ["EST", "EDT"],
    "America/Chicago": ["CST", "CDT"],
    "America/Denver": ["MST", "MDT"],
    "America/Los_Angeles": ["PST", "PDT"],
    "America/Anchorage": ["AKST", "AKDT"],
    "Pacific/Honolulu": ["HST", "HDT"],
    "Pacific/Samoa": ["SST"],
    "Europe/London": ["BST"],
    "America/Halifax": ["ADT"],
}
# Hours east of Greenwich.
_STANDARD: dict[float, str] = {
    -11: "Pacific/Apia",
    -10: "Pacific/Honolulu",
    -9: "America/Anchorage",
    -8: "America/Los_Angeles",
    -7: "America/Denver",
    -6: "America/Chicago",
    -5: "America/New_York",
    -4.5: "America/Caracas",
    -4: "America/Halifax",
    -3: "America/Sao_Paulo",
    -1: "Atlantic/Azores",
    0: "Europe/London",
    1: "Europe/Paris",
    2: "Europe/Helsinki",
    3: "Europe/Moscow",
    4: "Asia/Dubai",
    5: "Asia/Karachi",
    5.5: "Asia/Kolkata",
    5.75: "Asia/Katmandu",
    7: "Asia/Krasnoyarsk",
    8: "Asia/Shanghai",
    9: "Asia/Tokyo",
    10: "Australia/Melbourne",
    12: "Pacific/Auckland",
}
_SUMMER: dict[float, str] = {
    -8: "America/Anchorage",
    -7: "America/Los_Angeles",
    -6: "America/Denver",
    -5: "America/Chicago",
    -4: "America/New_York",
    -3: "America/Halifax",
    -2: "America/Sao_Paulo",
    0: "Atlantic/Azores",
    1: "Europe/London",
    2: "Europe/Paris",
    3: "Europe/Helsinki",
    4: "Europe/Moscow",
    6: "Asia/Yekaterinburg",
    7: "Asia/Novosibirsk",
    8: "Asia/Krasnoyarsk",
    10.5: "Australia/Adelaide",
    11: "Australia/Melbourne",
    13: "Pacific/Auckland",
}
_SEASONS = (datetime(2020, 1, 15), datetime(2020, 7, 15))


def _observes(region: str, abbreviation: str, offset: int) -> bool:
    zone = ZoneInfo(region)
    return any(zone.tzname(day) == abbreviation and zone.utcoffset(day) == timedelta(0, offset) for day in _SEASONS)


@builtin("timezone_name_from_abbr(string $abbr, int $utcOffset = -1, int $isDST = -1): string|false")
def timezone_name_from_abbr(abbreviation: str, offset: int, is_summer: int) -> str | bool:
    """A region that uses an abbreviation of today or, failing that, one that has an offset."""
    abbreviation = upper(abbreviation)
    usual = next((region for region, known in _ABBREVIATIONS.items() if abbreviation in known), None)
    if usual is None:
        return {0: _STANDARD, 1: _SUMMER}.get(is_summer, {}).get(offset / 3600, False)
    if offset == -1 or abs(offset) > 24 * 3600 or usual == "UTC":
        return usual
    regions = (usual, *sorted(name for name in region_names().values() if "/" in name))
    return next((region for region in regions if _observes(region, abbreviation, offset)), usual)
