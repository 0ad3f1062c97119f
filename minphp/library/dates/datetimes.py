"""DateTime and DateTimeImmutable, which differ only in what their setters do with the new time."""

from collections.abc import Callable
from typing import Any

from minphp.library.dates.base import WAKEUP, DateObject, fail, new_object, restored
from minphp.library.dates.civil import MICRO, iso_day_of_year
from minphp.library.dates.fixed_form import LayoutReader
from minphp.library.dates.formatting import FORMATS, RFC7231_FAULT, format_moment
from minphp.library.dates.free_form import read_free_form
from minphp.library.dates.intervals import DateInterval, interval_between
from minphp.library.dates.moments import Moment
from minphp.library.dates.readings import EPOCH, Reading
from minphp.library.dates.timezones import DateTimeZone, describe_zone, zone_in
from minphp.library.dates.zones import offset_zone
from minphp.library.registry import BadArgument, builtin, builtin_class, method, refuse_null_bytes
from minphp.runtime.arrays import PhpArray
from minphp.runtime.classes import PhpClass
from minphp.runtime.cloning import shallow_copy
from minphp.runtime.comparison import order
from minphp.runtime.errors import error
from minphp.runtime.numbers import Number, fits_int, format_float
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.values import INT_MAX, INT_MIN, Value

Change = Callable[..., Moment | None]

_FORMAT = "public function format(string $format): string"
_GET_TIMEZONE = "public function getTimezone(): DateTimeZone|false"
_GET_OFFSET = "public function getOffset(): int"
_GET_TIMESTAMP = "public function getTimestamp(): int"
_GET_MICROSECOND = "/** @binding */ public function getMicrosecond(): int"
_DIFF = "public function diff(DateTimeInterface $targetObject, bool $absolute = false): DateInterval"
_DEPRECATIONS = {"RFC7231": f"#[Deprecated(since: '8.5', message: '{RFC7231_FAULT}')]"}


@builtin_class(
    "interface DateTimeInterface",
    "".join(f"{_DEPRECATIONS.get(name, '')} public const string {name} = '{text}';" for name, text in FORMATS.items())
    + f"{_FORMAT}; {_GET_TIMEZONE}; {_GET_OFFSET}; {_GET_TIMESTAMP}; {_GET_MICROSECOND}; {_DIFF}; {WAKEUP};"
    + "/** @binding */ public function __serialize(): array;"
    + "/** @binding */ public function __unserialize(array $data): void;",
)
class DateTimeInterface(PhpObject):
    """What DateTime and DateTimeImmutable have in common."""


class LastReading:
    reading = Reading("")


def _remembered(reading: Reading) -> Reading:
    current().state(LastReading).reading = reading
    return reading


@builtin("date_get_last_errors(): array|false")
def date_get_last_errors() -> PhpArray | bool:
    """What was wrong with the last date that was read, or false if nothing was."""
    reading = current().state(LastReading).reading
    return PhpArray(reading.remarks()) if reading.errors or reading.warnings else False


class Dated(DateObject[Moment]):
    """The methods that are the same in both classes."""

    def describe(self) -> dict[str, Value]:
        return {"date": format_moment("x-m-d H:i:s.u", self.state), **describe_zone(self.state.zone)}

    def restore(self, data: PhpArray) -> None:
        text, zone = data.get("date"), zone_in(data)
        if type(text) is not str or zone is None or (reading := read_free_form(text)).errors:
            self.refuse_data()
        self.fill(reading.moment(zone))

    def compare_to(self, other: PhpObject) -> int | None:
        if not isinstance(other, Dated):
            return None
        if self._state is None or other._state is None:
            raise error("DateObjectError", "Trying to compare an incomplete DateTime or DateTimeImmutable object")
        return order(self.state.instant, other.state.instant)

    def changed_to(self, moment: Moment) -> PhpObject:
        return self.fill(moment)

    @method('public function __construct(string $datetime = "now", ?DateTimeZone $timezone = null)')
    def construct(self, text: str, zone: DateTimeZone | None) -> None:
        """The time that a text describes. A zone in the text wins over the one given."""
        reading = _remembered(read_free_form(text or "now"))
        if reading.errors:
            raise error("DateMalformedStringException", f"Failed to parse time string {reading.first_error()}")
        self.fill(reading.moment(zone.state if zone else None))

    @staticmethod
    @method("public static function createFromTimestamp(int|float $timestamp): static")
    def create_from_timestamp(cls: PhpClass, timestamp: Number) -> PhpObject:
        """The time that is so many seconds after the start of 1970."""
        if not fits_int(timestamp):
            problem = (
                f"must be a finite number between {INT_MIN} and {INT_MAX}.999999, {format_float(timestamp, 6)} given"
            )
            raise BadArgument(1, problem, "DateRangeError")
        whole = int(timestamp)
        return cls.allocate().fill(Moment(whole, round((timestamp - whole) * MICRO), offset_zone(0)))

    @staticmethod
    @method("public static function getLastErrors(): array|false")
    def get_last_errors(cls: PhpClass) -> PhpArray | bool:
        """What was wrong with the last date that was read, or false if nothing was."""
        return date_get_last_errors()

    @builtin("date_format(DateTimeInterface $object, string $format): string")
    @method(_FORMAT)
    def format(self, layout: str) -> str:
        """A time as text, with the letters of date()."""
        return format_moment(layout, self.state)

    @builtin("date_timezone_get(DateTimeInterface $object): DateTimeZone|false")
    @method(_GET_TIMEZONE)
    def get_timezone(self) -> PhpObject:
        """The zone that a time is shown in."""
        return new_object("DateTimeZone", self.state.zone)

    @builtin("date_offset_get(DateTimeInterface $object): int")
    @method(_GET_OFFSET)
    def get_offset(self) -> int:
        """How many seconds a time's zone is ahead of UTC."""
        return self.state.observance.offset

    @builtin("date_timestamp_get(DateTimeInterface $object): int")
    @method(_GET_TIMESTAMP)
    def get_timestamp(self) -> int:
        """The seconds since the start of 1970."""
        return self.state.timestamp

    @method(_GET_MICROSECOND)
    def get_microsecond(self) -> int:
        """The millionths within the second."""
        return self.state.microsecond

    @builtin(
        "date_diff(DateTimeInterface $baseObject, DateTimeInterface $targetObject, bool $absolute = false)"
        ": DateInterval"
    )
    @method(_DIFF)
    def diff(self, target: "Dated", is_absolute: bool) -> DateInterval:
        """The interval from one time to another."""
        return interval_between(self.state, target.state, is_absolute)


@builtin_class("class DateTime implements DateTimeInterface")
class DateTime(Dated):
    """A date and time in a zone, which its setters change."""

    title = "DateTime"


@builtin_class("class DateTimeImmutable implements DateTimeInterface")
class DateTimeImmutable(Dated):
    """A date and time in a zone, whose setters give a new object."""

    title = "DateTimeImmutable"

    def changed_to(self, moment: Moment) -> PhpObject:
        twin: Any = shallow_copy(self)
        return twin.fill(moment)


def _add_makers(native: type[Dated], prefix: str, other: str) -> None:
    """Declare the static methods and the functions that make one of the two classes."""
    title = native.title
    layout_parameters = "string $format, string $datetime, ?DateTimeZone $timezone = null"

    @method(f"public static function __set_state(array $array): {title}")
    def set_state(cls: PhpClass, data: PhpArray) -> PhpObject:
        """Rebuild a time from what var_export() wrote."""
        return restored(cls, data)

    @method(f"public static function {other}: static")
    @method(f"/** @binding */ public static function createFromInterface(DateTimeInterface $object): {title}")
    def create_from_object(cls: PhpClass, source: Dated) -> PhpObject:
        """The same time in the same zone, as an object of this class."""
        return cls.allocate().fill(source.state)

    @method(f"public static function createFromFormat({layout_parameters}): {title}|false")
    def create_from_format(cls: PhpClass, layout: str, text: str, zone: DateTimeZone | None) -> Value:
        """Read a time that is written in a given layout, or give false."""
        refuse_null_bytes(text, 2)
        return _made_from(cls, LayoutReader(text).read(layout), zone)

    @builtin(f'{prefix}(string $datetime = "now", ?DateTimeZone $timezone = null): {title}|false')
    def create(text: str, zone: DateTimeZone | None) -> Value:
        """The time that a text describes, or false."""
        return _made_from(current().require_class(title), read_free_form(text or "now"), zone)

    @builtin(f"{prefix}_from_format({layout_parameters}): {title}|false")
    def create_by_layout(layout: str, text: str, zone: DateTimeZone | None) -> Value:
        """Read a time that is written in a given layout, or give false."""
        return create_from_format(current().require_class(title), layout, text, zone)

    for maker in (set_state, create_from_object, create_from_format):
        setattr(native, maker.__name__, staticmethod(maker))


def _made_from(cls: PhpClass, reading: Reading, zone: DateTimeZone | None) -> Value:
    return not _remembered(reading).errors and cls.allocate().fill(reading.moment(zone.state if zone else None))


_add_makers(DateTime, "date_create", "createFromImmutable(DateTimeImmutable $object)")
_add_makers(DateTimeImmutable, "date_create_immutable", "createFromMutable(DateTime $object)")


def _setter(name: str, parameters: str, function: str | None) -> Callable[[Change], Change]:
    """Declare a method of both classes, and the function that does the same to a DateTime."""

    def declare(change: Change) -> Change:
        def implementation() -> Callable[..., Value]:
            def run(target: Dated, *arguments: Value) -> Value:
                moment = change(target.state, *arguments)
                return moment is not None and target.changed_to(moment)

            run.__doc__ = change.__doc__
            return run

        no_discard = f"#[NoDiscard(message: 'as DateTimeImmutable::{name}() does not modify the object itself')]"
        for native, attribute in ((DateTime, ""), (DateTimeImmutable, no_discard)):
            # A setter with no function is a recent one, and has a binding return type.
            comment, returns = ("", native.title) if function else ("/** @binding */", "static")
            signature = f"{comment} {attribute} public function {name}({parameters}): {returns}"
            setattr(native, name, method(signature)(implementation()))
        if function:
            builtin(f"{function}(DateTime $object, {parameters}): DateTime{'|false' * (name == 'modify')}")(
                implementation()
            )
        return change

    return declare


@_setter("modify", "string $modifier", "date_modify")
def _modify(moment: Moment, text: str) -> Moment | None:
    """Change a time as a text such as "+1 day" or "noon" says."""
    reading = _remembered(read_free_form(text))
    if reading.errors:
        fail("DateMalformedStringException", f"Failed to parse time string {reading.first_error()}")
        return None
    is_timestamp = reading.fields == EPOCH and reading.zone and not reading.has_date
    return reading.over(moment, reading.fields, offset_zone(0) if is_timestamp else moment.zone)


@_setter("add", "DateInterval $interval", "date_add")
def _add(moment: Moment, interval: DateInterval) -> Moment:
    """Move a time on by an interval."""
    return interval.move(moment)


@_setter("sub", "DateInterval $interval", "date_sub")
def _subtract(moment: Moment, interval: DateInterval) -> Moment:
    """Move a time back by an interval."""
    if not interval.state.is_special:
        return interval.move(moment, -1)
    fail("DateInvalidOperationException", "Only non-special relative time specifications are supported for subtraction")
    return moment


@_setter("setTimezone", "DateTimeZone $timezone", "date_timezone_set")
def _set_timezone(moment: Moment, zone: DateTimeZone) -> Moment:
    """Show the same instant in another zone."""
    return moment.in_zone(zone.state)


@_setter("setTime", "int $hour, int $minute, int $second = 0, int $microsecond = 0", "date_time_set")
def _set_time(moment: Moment, hour: int, minute: int, second: int, microsecond: int) -> Moment:
    """Set the time of day."""
    return moment.with_fields(microsecond, hour=hour, minute=minute, second=second)


@_setter("setDate", "int $year, int $month, int $day", "date_date_set")
def _set_date(moment: Moment, year: int, month: int, day: int) -> Moment:
    """Set the date."""
    return moment.with_fields(moment.microsecond, year=year, month=month, day=day)


@_setter("setISODate", "int $year, int $week, int $dayOfWeek = 1", "date_isodate_set")
def _set_iso_date(moment: Moment, year: int, week: int, weekday: int) -> Moment:
    """Set the date by its ISO week."""
    return moment.with_fields(moment.microsecond, year=year, month=1, day=1 + iso_day_of_year(year, week, weekday))


@_setter("setTimestamp", "int $timestamp", "date_timestamp_set")
def _set_timestamp(moment: Moment, timestamp: int) -> Moment:
    """Set the time by its seconds since the start of 1970."""
    return Moment(timestamp, 0, moment.zone)


@_setter("setMicrosecond", "int $microsecond", None)
def _set_microsecond(moment: Moment, microsecond: int) -> Moment:
    """Set the millionths within the second."""
    if not 0 <= microsecond < MICRO:
        raise BadArgument(1, f"must be between 0 and {MICRO - 1}, {microsecond} given", "DateRangeError")
    return Moment(moment.timestamp, microsecond, moment.zone)
