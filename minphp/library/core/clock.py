"""What time it is, and waiting."""

import time

from minphp.library.registry import BadArgument, builtin, complain
from minphp.runtime.arrays import PhpArray
from minphp.runtime.callables import resolve_callable
from minphp.runtime.errors import error
from minphp.runtime.running import current

_MICRO, _NANO = 10**6, 10**9
_LONGEST_NAP = 0.05  # Ctrl-C reaches this thread only while it is awake


@builtin("time(): int")
def unix_time() -> int:
    """The seconds since the start of 1970."""
    return int(time.time())


def _seconds_and_microseconds() -> tuple[int, int]:
    return divmod(time.time_ns() // 1000, _MICRO)


@builtin("microtime(bool $as_float = false): string|float")
def microtime(as_float: bool) -> str | float:
    """The time to the microsecond: a float, or the string "fraction seconds"."""
    seconds, microseconds = _seconds_and_microseconds()
    return seconds + microseconds / _MICRO if as_float else f"0.{microseconds:06}00 {seconds}"


@builtin("gettimeofday(bool $as_float = false): array|float")
def gettimeofday(as_float: bool) -> PhpArray | str | float:
    """The time to the microsecond, with the offset of the default time zone."""
    if as_float:
        return microtime(True)
    seconds, microseconds = _seconds_and_microseconds()
    offset, is_summer = map(int, resolve_callable("date").call("Z I").split())
    return PhpArray({"sec": seconds, "usec": microseconds, "minuteswest": -offset // 60, "dsttime": is_summer})


@builtin("hrtime(bool $as_number = false): array|int|float|false")
def hrtime(as_number: bool) -> PhpArray | int:
    """A clock that never goes back: nanoseconds, or a pair of seconds and nanoseconds."""
    now = time.perf_counter_ns()
    return now if as_number else PhpArray(list(divmod(now, _NANO)))


def _wait(seconds: float) -> None:
    current().output.flush()
    end = time.monotonic() + seconds
    while (left := end - time.monotonic()) > 0:
        time.sleep(min(left, _LONGEST_NAP))


def _not_negative(amount: int, position: int = 1) -> int:
    if amount < 0:
        raise BadArgument(position, "must be greater than or equal to 0")
    return amount


@builtin("sleep(int $seconds): int")
def sleep(seconds: int) -> int:
    """Wait for some seconds."""
    _wait(_not_negative(seconds))
    return 0


@builtin("usleep(int $microseconds): void")
def usleep(microseconds: int) -> None:
    """Wait for some millionths of a second."""
    _wait(_not_negative(microseconds) / _MICRO)


@builtin("time_nanosleep(int $seconds, int $nanoseconds): array|bool")
def time_nanosleep(seconds: int, nanoseconds: int) -> bool:
    """Wait for some seconds and nanoseconds."""
    duration = _not_negative(seconds) + _not_negative(nanoseconds, 2) / _NANO
    if nanoseconds >= _NANO:
        raise error("ValueError", "Nanoseconds was not in the range 0 to 999 999 999 or seconds was negative")
    _wait(duration)
    return True


@builtin("time_sleep_until(float $timestamp): bool")
def time_sleep_until(timestamp: float) -> bool:
    """Wait until a time."""
    remaining = timestamp - time.time()
    if remaining > 0:
        _wait(remaining)
    else:
        complain("Argument #1 ($timestamp) must be greater than or equal to the current time")
    return remaining > 0


@builtin("set_time_limit(int $seconds): bool")
def set_time_limit(seconds: int) -> bool:
    """Allow the script so many more seconds of processor time; with 0, any."""
    current().settings.set("max_execution_time", str(seconds))
    current().limits.restart_clock()
    return True
