"""What a parser has found in a date string: some fields, perhaps a zone and a shift, and what was wrong."""

from minphp.library.dates.civil import MONTHS, WEEKDAYS, Fields, is_real_date
from minphp.library.dates.moments import Moment, Shift, moment_from, now
from minphp.library.dates.zones import ABBREVIATION, REGION, Zone, default_zone
from minphp.runtime.arrays import PhpArray
from minphp.runtime.values import Value

CLOCK = ("hour", "minute", "second", "microsecond")
MIDNIGHT = dict.fromkeys(CLOCK, 0)
EPOCH = {"year": 1970, "month": 1, "day": 1, **MIDNIGHT}
UNKNOWN_ZONE = "The timezone could not be found in the database"

ROMAN_MONTHS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII")
MONTH_NAMES = {name.lower()[:length]: number for number, name in enumerate(MONTHS, 1) for length in (3, None)}
MONTH_NAMES["sept"] = 9
MONTH_NUMBERS = MONTH_NAMES | {numeral.lower(): number for number, numeral in enumerate(ROMAN_MONTHS, 1)}
WEEKDAY_NUMBERS = {
    form.lower(): number for number, name in enumerate(WEEKDAYS) for form in (name, name + "s", name[:3])
}

Remark = tuple[int, str]  # a position, and a message


def hour_of_day(hour: int, meridian: str) -> int:
    return (0 if hour == 12 else hour) + 12 * (meridian[0] in "pP")


class Reading:
    def __init__(self, text: str) -> None:
        self.text = text
        self.fields: dict[str, int] = {}
        self.zone: Zone | None = None
        self.shift: Shift | None = None
        self.has_date = False
        self.times_seen = self.zones_seen = 0
        self.errors: list[Remark] = []
        self.warnings: list[Remark] = []

    def relative(self) -> Shift:
        self.shift = self.shift or Shift()
        return self.shift

    def check_ranges(self, position: int) -> None:
        """A date or time that does not exist carries over, with a warning."""
        get = self.fields.get
        if get("hour", 0) > 23 or get("minute", 0) > 59 or get("second", 0) > 59:
            self.warnings.append((position, "The parsed time was invalid"))
        has_date = self.has_date or "day" in self.fields
        if has_date and not is_real_date(get("year", 2000), get("month", 1), get("day", 0)):
            self.warnings.append((position, "The parsed date was invalid"))

    def first_error(self) -> str:
        position, message = self.errors[0]
        return f"({self.text}) at position {position} ({self.text[position : position + 1] or ' '}): {message}"

    def moment(self, zone: Zone | None, base: Moment | None = None) -> Moment:
        """The time that was meant. What the text leaves out is as at the base time, or else now."""
        fields = MIDNIGHT | self.fields if self.has_date and not self.times_seen else self.fields
        if base is None:
            base = now(zone or (self.zone if self.zone and self.zone.kind == REGION else default_zone()))
        if not fields and not self.shift and not self.zone:
            return base
        return self.over(base, {"microsecond": 0} | fields if fields else {}, self.zone or base.zone)

    def over(self, base: Moment, fields: dict[str, int], zone: Zone) -> Moment:
        local = Fields(*(fields.get(name, old) for name, old in zip(Fields._fields, base.local, strict=True)))
        local, microsecond = (self.shift or Shift()).apply(local, fields.get("microsecond", base.microsecond))
        return moment_from(local, microsecond, zone, None if self.has_date else base)

    def remarks(self) -> dict[str, Value]:
        return {
            "warning_count": len(self.warnings),
            "warnings": PhpArray(dict(self.warnings)),
            "error_count": len(self.errors),
            "errors": PhpArray(dict(self.errors)),
        }

    def report(self) -> PhpArray:
        """As date_parse() gives it."""
        report: dict[str, Value] = {name: self.fields.get(name, False) for name in Fields._fields}
        report["fraction"] = "microsecond" in self.fields and self.fields["microsecond"] / 1e6
        report |= self.remarks() | {"is_localtime": self.zones_seen > 0}
        if self.zones_seen:
            report |= _describe_zone(self.zone) if self.zone else {"zone_type": 0}
        if self.shift:
            report["relative"] = _describe_shift(self.shift)
        return PhpArray(report)


def _describe_zone(zone: Zone) -> dict[str, Value]:
    if zone.kind == REGION:
        return {"zone_type": zone.kind, **({"tz_abbr": "UTC"} if zone.name == "UTC" else {}), "tz_id": zone.name}
    offset, is_summer, abbreviation = zone.fixed
    facts = {"zone_type": zone.kind, "zone": offset - 3600 * is_summer, "is_dst": is_summer}
    return {**facts, "tz_abbr": abbreviation} if zone.kind == ABBREVIATION else facts


def _describe_shift(shift: Shift) -> PhpArray:
    facts = {name: shift.amounts[name + "s"] for name in Fields._fields}
    extras = {"weekday": shift.weekday, "weekdays": shift.working_days}
    extras[f"{shift.month_edge}_day_of_month"] = True if shift.month_edge else None
    return PhpArray(facts | {name: value for name, value in extras.items() if value is not None})
