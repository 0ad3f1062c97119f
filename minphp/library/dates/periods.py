"""DatePeriod."""

import itertools
import re
from typing import NamedTuple, cast

from minphp.library.core.internal_iterator import iterator_over
from minphp.library.dates.base import DateObject, new_object, restored
from minphp.library.dates.datetimes import Dated
from minphp.library.dates.free_form import read_free_form
from minphp.library.dates.intervals import DateInterval, read_duration
from minphp.library.dates.moments import Moment
from minphp.library.dates.zones import offset_zone
from minphp.library.registry import builtin_class, method, running_name
from minphp.runtime.arrays import PhpArray
from minphp.runtime.classes import PhpClass
from minphp.runtime.cloning import shallow_copy
from minphp.runtime.conversions import to_int, to_string
from minphp.runtime.errors import Throw, deprecated, error
from minphp.runtime.iteration import Pairs, refuse_reference
from minphp.runtime.objects import PhpObject
from minphp.runtime.values import Value

_EXCLUDE_START_DATE, _INCLUDE_END_DATE = 1, 2
_MOST_RECURRENCES = 2**31 - 8
_PROPERTIES = {
    "start": "?DateTimeInterface",
    "current": "?DateTimeInterface",
    "end": "?DateTimeInterface",
    "interval": "?DateInterval",
    "recurrences": "int",
    "include_start_date": "bool",
    "include_end_date": "bool",
}
_ISO_TIME = re.compile(r"[0-9]{4}(-?[0-9]{2}){2}T[0-9]{2}(:?[0-9]{2}){2}Z")
_ISO_RECURRENCES = re.compile(r"R[0-9]{1,9}")


class Period(NamedTuple):
    """The objects are the period's own: a script only ever gets copies."""

    start: Dated
    end: Dated | None
    interval: DateInterval
    recurrences: int  # the ends that are included count too
    include_start_date: bool
    include_end_date: bool


def _malformed(message: str) -> Throw:
    return error("DateMalformedPeriodStringException", message)


def _period(start: Dated, interval: DateInterval, end: Dated | None, recurrences: int, options: int) -> Period:
    if end is None and not 1 <= recurrences < _MOST_RECURRENCES:
        limits = f"greater or equal to 1 and lower than {_MOST_RECURRENCES}"
        raise _malformed(f"{running_name()}(): Recurrence count must be {limits}")
    includes_start, includes_end = not options & _EXCLUDE_START_DATE, bool(options & _INCLUDE_END_DATE)
    start, end = _at(start.cls, start.state), end and _at(start.cls, end.state)
    total = recurrences + includes_start + includes_end
    return Period(start, end, cast(DateInterval, shallow_copy(interval)), total, includes_start, includes_end)


def _at(cls: PhpClass, moment: Moment) -> Dated:
    return cls.allocate().fill(moment)


def _read_period(text: str, options: int, class_name: str) -> Period:
    """From an ISO 8601 repeating interval, such as R4/2012-07-01T00:00:00Z/P7D."""
    times, shift, recurrences = [], None, 0
    for part in text.split("/"):
        if _ISO_TIME.fullmatch(part) and not (reading := read_free_form(part[:-1])).errors:
            times.append(new_object(class_name, reading.moment(offset_zone(0))))
        elif _ISO_RECURRENCES.fullmatch(part):
            recurrences = int(part[1:])
        elif (shift := read_duration(part)) is None:
            raise _malformed(f"Unknown or bad format ({text})")
    if times and shift and (times[1:] or recurrences):
        end = times[1] if times[1:] else None
        return _period(times[0], new_object("DateInterval", shift), end, recurrences, options)
    lacking = "a start date" if not times else "an interval" if not shift else "an end date or a recurrence count"
    raise _malformed(f'{running_name()}(): ISO interval must contain {lacking}, "{text}" given')


@builtin_class(
    "class DatePeriod implements IteratorAggregate",
    f"public const int EXCLUDE_START_DATE = {_EXCLUDE_START_DATE};"
    f"public const int INCLUDE_END_DATE = {_INCLUDE_END_DATE};"
    + "".join(f"public {kind} ${name};" for name, kind in _PROPERTIES.items()),
)
class DatePeriod(DateObject[Period]):
    """The times that follow one another at an interval, from a start to an end or a number of times."""

    title = "DatePeriod"
    guarded_properties = frozenset(_PROPERTIES)

    def fill(self, state: Period) -> PhpObject:
        super().fill(state)
        self.props.update(self.describe())
        return self

    def describe(self) -> dict[str, Value]:
        facts = {"start": None, "current": None} | self.state._asdict()
        return {name: shallow_copy(fact) if isinstance(fact, PhpObject) else fact for name, fact in facts.items()}

    def restore(self, data: PhpArray) -> None:
        kinds = (Dated, Dated | None, DateInterval, int, bool, bool)
        facts = [data.get(name, "") for name in Period._fields]
        if not all(map(isinstance, facts, kinds)):
            self.refuse_data()
        self.fill(Period(*facts))

    def iterate(self, by_reference: bool) -> Pairs | None:
        refuse_reference(by_reference)
        return self._times() if self.cls.methods["getiterator"].is_native else None

    def _times(self) -> Pairs:
        start, end, interval, recurrences, includes_start, includes_end = self.state
        moment = start.state if includes_start else start.state.shifted(interval.shift())
        for index in itertools.count():
            is_over = moment.instant >= end.state.instant + includes_end if end else index >= recurrences
            if is_over:
                return
            yield index, new_object(start.title, moment)
            moment = moment.shifted(interval.shift())

    @staticmethod
    @method(
        "/** @binding */ "
        "public static function createFromISO8601String(string $specification, int $options = 0): static"
    )
    def create_from_iso_string(cls: PhpClass, text: str, options: int) -> PhpObject:
        """The period for an ISO 8601 repeating interval, such as "R4/2012-07-01T00:00:00Z/P7D"."""
        return cls.allocate().fill(_read_period(text, options, "DateTimeImmutable"))

    @method("public function __construct($start, $interval = UNKNOWN, $end = UNKNOWN, $options = UNKNOWN)")
    def construct(self, *arguments: Value) -> None:
        """From a start, an interval, an end or a number of recurrences, and options."""
        match arguments:
            case Dated() as start, DateInterval() as interval, Dated() as end, *options:
                self.fill(_period(start, interval, end, 0, sum(map(to_int, options))))
            case Dated() as start, DateInterval() as interval, int() | float() | str() as count, *options:
                self.fill(_period(start, interval, None, to_int(count), sum(map(to_int, options))))
            case str() | int() as text, *options if len(options) <= 1:
                advice = "use DatePeriod::createFromISO8601String() instead"
                deprecated(f"Calling DatePeriod::__construct(string $isostr, int $options = 0) is deprecated, {advice}")
                self.fill(_read_period(to_string(text), sum(map(to_int, options)), "DateTime"))
            case _:
                raise error(
                    "TypeError",
                    "DatePeriod::__construct() accepts (DateTimeInterface, DateInterval, int [, int]), or "
                    "(DateTimeInterface, DateInterval, DateTime [, int]), or (string [, int]) as arguments",
                )

    @method("public function getStartDate(): DateTimeInterface")
    def get_start_date(self) -> PhpObject:
        """The time that it starts at."""
        return shallow_copy(self.state.start)

    @method("public function getEndDate(): ?DateTimeInterface")
    def get_end_date(self) -> PhpObject | None:
        """The time that it ends at, if it was given one."""
        return self.state.end and shallow_copy(self.state.end)

    @method("public function getDateInterval(): DateInterval")
    def get_date_interval(self) -> PhpObject:
        """The interval between its times."""
        return shallow_copy(self.state.interval)

    @method("public function getRecurrences(): ?int")
    def get_recurrences(self) -> int | None:
        """How often it repeats, if it was given that."""
        return self.state.recurrences - self.state.include_start_date - self.state.include_end_date or None

    @staticmethod
    @method("public static function __set_state(array $array): DatePeriod")
    def set_state(cls: PhpClass, data: PhpArray) -> PhpObject:
        """Rebuild a period from what var_export() wrote."""
        return restored(cls, data)

    @method("/** @binding */ public function getIterator(): Iterator")
    def get_iterator(self) -> PhpObject:
        """An iterator over its times."""
        return iterator_over(new_object("DatePeriod", self.state))
