"""DateInterval. Its amounts are ordinary properties, which a script may change."""

import copy
import math
import re
from collections.abc import Iterator
from typing import Any

from minphp.library.dates.base import DateObject, fail, new_object, restored
from minphp.library.dates.civil import MICRO
from minphp.library.dates.differences import difference
from minphp.library.dates.free_form import read_free_form
from minphp.library.dates.moments import UNITS, Moment, Shift
from minphp.library.registry import builtin, builtin_class, method
from minphp.runtime.arrays import PhpArray
from minphp.runtime.classes import PhpClass
from minphp.runtime.conversions import to_float, to_int
from minphp.runtime.errors import error, warn
from minphp.runtime.objects import UNCOMPARABLE, PhpObject
from minphp.runtime.values import Value, wrap_int

_AMOUNTS = dict(zip("ymdhis", UNITS, strict=False))  # the unit of each property
_PROPERTIES = (*_AMOUNTS, "f", "invert", "days")
_DESIGNATED = re.compile(
    r"P(?!\Z)(?:(?P<years>#)Y)?(?:(?P<months>#)M)?(?:(?P<weeks>#)W)?(?:(?P<days>#)D)?"
    r"(?:T(?!\Z)(?:(?P<hours>#)H)?(?:(?P<minutes>#)M)?(?:(?P<seconds>#)S)?)?".replace("#", "[0-9]{1,12}")
)
_POSITIONAL = re.compile(
    r"P(?P<years>##)-(?P<months>#)-(?P<days>#)T(?P<hours>#):(?P<minutes>#):(?P<seconds>#)".replace("#", "[0-9]{2}")
)


def read_duration(text: str) -> Shift | None:
    """An ISO 8601 duration, such as P1DT12H."""
    found = _DESIGNATED.fullmatch(text) or _POSITIONAL.fullmatch(text)
    if found is None:
        return None
    amounts = {unit: int(digits) for unit, digits in found.groupdict("0").items()}
    amounts["days"] += 7 * amounts.pop("weeks", 0)
    return Shift(**amounts)


@builtin_class("class DateInterval")
class DateInterval(DateObject[Shift]):
    """A length of time in years, months, days, hours, minutes and seconds."""

    title = "DateInterval"
    phrase: str | None = None  # what it was made from, which is then all that dumps show
    is_duration = False  # then its hours are time that passes, even if the clocks change meanwhile

    def fill(self, state: Shift) -> Any:
        self.props.update({name: wrap_int(state.amounts[unit]) for name, unit in _AMOUNTS.items()})
        self.props.update(f=state.amounts["microseconds"] / MICRO, invert=0, days=False)
        return super().fill(state)

    def copy_state(self, original: Any) -> None:
        super().copy_state(original)
        self.phrase, self.is_duration = original.phrase, original.is_duration

    def stored_properties(self) -> Iterator[tuple[str, Value]]:
        stored = dict(super().stored_properties())
        if self._state is None:
            return iter(stored.items())
        return iter(({key: value for key, value in stored.items() if key not in _PROPERTIES} | self.describe()).items())

    def describe(self) -> dict[str, Value]:
        if self.phrase is not None:
            return {"from_string": True, "date_string": self.phrase}
        amounts = self.shift().amounts
        facts = {name: amounts[unit] for name, unit in _AMOUNTS.items()} | {"f": amounts["microseconds"] / MICRO}
        return facts | {"invert": to_int(self.get("invert")), "days": self.get("days"), "from_string": False}

    def restore(self, data: PhpArray) -> None:
        if type(phrase := data.get("date_string")) is str:
            reading = read_free_form(phrase)
            if reading.errors:
                raise error("Error", f"Unknown or bad format {reading.first_error()}")
            self.fill(reading.relative()).phrase = phrase
            return
        self.fill(Shift(**{unit: to_int(data.get(name, -1)) for name, unit in _AMOUNTS.items()}))
        days = data.get("days", -1)
        self.props.update(f=to_float(data.get("f")), invert=to_int(data.get("invert")))
        self.props["days"] = days is not False and to_int(days)

    def compare_to(self, other: PhpObject) -> int:
        if isinstance(other, DateInterval):
            warn("Cannot compare DateInterval objects")
        return UNCOMPARABLE

    def shift(self, direction: int = 1) -> Shift:
        """The amounts as they are now, whatever `invert` says."""
        shift, fraction = copy.copy(self.state), to_float(self.get("f")) * MICRO
        shift.amounts = {unit: to_int(self.get(name)) * direction for name, unit in _AMOUNTS.items()}
        shift.amounts["microseconds"] = round(fraction) * direction if math.isfinite(fraction) else 0
        return shift

    def move(self, moment: Moment, direction: int = 1) -> Moment:
        if self.state.is_special:
            return moment.shifted(self.shift())
        amounts = self.shift(-direction if to_int(self.get("invert")) else direction).amounts
        if not self.is_duration:
            return moment.shifted(Shift(**amounts))
        moment = moment.shifted(Shift(years=amounts["years"], months=amounts["months"], days=amounts["days"]))
        return Moment(moment.timestamp, moment.microsecond + Shift(**amounts).clock, moment.zone)

    @method("public function __construct(string $duration)")
    def construct(self, duration: str) -> None:
        """The interval for an ISO 8601 duration, such as "P1DT12H"."""
        if (shift := read_duration(duration)) is None:
            raise error("DateMalformedIntervalStringException", f"Unknown or bad format ({duration})")
        self.fill(shift).is_duration = True

    @staticmethod
    @method("public static function createFromDateString(string $datetime): DateInterval")
    def create_from_date_string(cls: PhpClass, phrase: str) -> Value:
        """The interval for a relative phrase, such as "3 days ago"."""
        return interval_from_phrase(phrase)

    @builtin("date_interval_format(DateInterval $object, string $format): string")
    @method("public function format(string $format): string")
    def format(self, layout: str) -> str:
        """An interval as text, with codes such as %d and %H filled in."""
        amounts, days, sign = self.shift().amounts, self.get("days"), "-" if to_int(self.get("invert")) else ""
        codes = {"a": "(unknown)" if days is False else str(to_int(days)), "r": sign, "R": sign or "+", "%": "%"}
        for letter, unit in (_AMOUNTS | {"f": "microseconds"}).items():
            codes[letter], codes[letter.upper()] = (
                str(amounts[unit]),
                str(amounts[unit]).zfill(6 if letter == "f" else 2),
            )
        return re.sub(r"(?s)%(.?)", lambda code: codes.get(code[1], code[1] and code[0]), layout)

    @staticmethod
    @method("public static function __set_state(array $array): DateInterval")
    def set_state(cls: PhpClass, data: PhpArray) -> PhpObject:
        """Rebuild an interval from what var_export() wrote."""
        return restored(cls, data)


@builtin("date_interval_create_from_date_string(string $datetime): DateInterval|false")
def interval_from_phrase(phrase: str) -> Value:
    """The interval for a relative phrase, such as "3 days ago", or false."""
    reading = read_free_form(phrase)
    if reading.errors:
        problem = f"Unknown or bad format {reading.first_error()}"
    elif reading.has_date or reading.times_seen or reading.zones_seen:
        problem = f"String '{phrase}' contains non-relative elements"
    else:
        interval = new_object("DateInterval", reading.relative())
        interval.phrase = phrase
        return interval
    fail("DateMalformedIntervalStringException", problem, names_itself=False)
    return False


def interval_between(start: Moment, end: Moment, is_absolute: bool) -> DateInterval:
    is_backwards = end.instant < start.instant
    shift, days = difference(*((end, start) if is_backwards else (start, end)), is_backwards)
    interval = new_object("DateInterval", shift)
    interval.props.update(invert=int(is_backwards and not is_absolute), days=days)
    return interval
