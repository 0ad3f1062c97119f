"""The ways in which running code complains or stops."""

from __future__ import annotations

from itertools import islice
from typing import TYPE_CHECKING

from minphp.runtime.frames import CALLER, callers, location
from minphp.runtime.running import current
from minphp.runtime.values import deref

if TYPE_CHECKING:
    from minphp.runtime.objects import PhpObject

E_ERROR, E_WARNING, E_PARSE, E_NOTICE = 1, 2, 4, 8
E_CORE_ERROR, E_CORE_WARNING, E_COMPILE_ERROR, E_COMPILE_WARNING = 16, 32, 64, 128
E_USER_ERROR, E_USER_WARNING, E_USER_NOTICE = 256, 512, 1024
E_RECOVERABLE_ERROR, E_DEPRECATED, E_USER_DEPRECATED = 4096, 8192, 16384
E_ALL = 30719
FATAL_LEVELS = E_ERROR | E_PARSE | E_CORE_ERROR | E_COMPILE_ERROR | E_USER_ERROR | E_RECOVERABLE_ERROR
_CALLS_SHOWN = 20

Location = tuple[str, int]


class Throw(Exception):
    """A PHP exception on its way to a `catch`. Keep the value, never this: its traceback holds every frame."""

    def __init__(self, value: PhpObject) -> None:
        self.value = value


class Fatal(BaseException):
    """A fatal error. Nothing catches it, and no destructor or `finally` runs."""

    def __init__(self, message: str, at: Location | None = None, level: int = E_ERROR) -> None:
        machine = current()
        self.message = message
        self.level = level
        self.file, self.line = at or location(machine.frame)
        self.trace = machine.errors.fatal_trace()
        machine.heap.abandon()


class Fault(BaseException):
    """A mistake in minphp itself."""

    def __init__(self, cause: BaseException) -> None:
        self.cause = cause
        self.file, self.line = location(current().frame)
        current().heap.abandon()


class Closing(BaseException):
    """Unwinds a coroutine that nothing can resume any more. `finally` blocks run, but nothing catches it."""


class Exit(BaseException):
    """`exit`. Destructors run as the stack unwinds, but no `finally` does."""

    def __init__(self, status: int) -> None:
        self.status = status


def error(class_name: str, message: str, code: int = 0) -> Throw:
    """A built-in exception, to be raised."""
    exception = current().require_class(class_name).allocate()
    exception.props.update(message=message, code=code)
    return Throw(exception)


def stack_overflow() -> Throw:
    """Its trace is cut short, or it would be the same call a hundred thousand times."""
    *_, last_shown = islice(callers(current().frame), _CALLS_SHOWN)
    rest, last_shown[CALLER] = last_shown[CALLER], None
    try:
        return error("Error", "Maximum call stack size reached. Infinite recursion?")
    finally:
        last_shown[CALLER] = rest


def compile_error(message: str, at: Location | None = None) -> Fatal:
    return Fatal(message, at, E_COMPILE_ERROR)


def warn(message: str) -> None:
    current().errors.report(E_WARNING, message)


def notice(message: str) -> None:
    current().errors.report(E_NOTICE, message)


def deprecated(message: str) -> None:
    current().errors.report(E_DEPRECATED, message)


def previous_of(exception: PhpObject) -> PhpObject | None:
    return deref(exception.props.get(private_key(exception, "previous")))


def private_key(exception: PhpObject, name: str) -> str:
    """Where Exception and Error keep a private property of theirs."""
    return f"\0{'Exception' if exception.cls.is_a('exception') else 'Error'}\0{name}"


def chain(exception: PhpObject, earlier: PhpObject | None) -> PhpObject:
    """Hang the exception that was under way at the end of the one that displaces it."""
    causes = _causes(exception)
    if earlier is not None and not any(cause in causes for cause in _causes(earlier)):
        causes[-1].props[private_key(causes[-1], "previous")] = earlier
    return exception


def _causes(exception: PhpObject) -> list[PhpObject]:
    causes = [exception]
    while (previous := previous_of(causes[-1])) and previous not in causes:
        causes.append(previous)
    return causes
