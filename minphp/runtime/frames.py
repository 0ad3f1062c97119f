"""The record of one call. It is a plain list, the fastest thing that Python can index.

The caller fills in the header and the arguments; the function adds a slot for each other variable.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from minphp.runtime.values import UNSET, Value, deref

if TYPE_CHECKING:
    from minphp.runtime.generators import Producer

Frame = list[Any]

FUNCTION = 0
THIS = 1
STATIC = 2  # the class that `static` means
CLOSURE = 3  # the closure through which the function was called
CALLER = 4
COUNT = 5  # of the arguments passed by position
LINE = 6  # kept up to date only before what may call out, warn or throw
EXTRAS = 7
HEADER = 8


class Extras:
    """What few calls need."""

    surplus: list[Value] | tuple[()] = ()  # the arguments beyond the declared parameters
    named: dict[str, Value] | None = None  # the named arguments that a variadic parameter collects
    slots: dict[str, int] | None = None  # once variables were added that the function's text does not name
    is_discarded = False  # the caller ignores the result of a function that has #[NoDiscard]
    called_as = ""  # the method that `__call` stands in for
    producer: Producer  # in a generator


def extras_of(frame: Frame) -> Extras:
    if frame[EXTRAS] is None:
        frame[EXTRAS] = Extras()
    return frame[EXTRAS]


def slots_of(frame: Frame) -> dict[str, int]:
    """Where each variable is in the frame."""
    extras = frame[EXTRAS]
    return frame[FUNCTION].slots if extras is None or extras.slots is None else extras.slots


def own_slots(frame: Frame) -> dict[str, int]:
    """The same, for adding to."""
    extras = extras_of(frame)
    if extras.slots is None:
        extras.slots = dict(frame[FUNCTION].slots)
    return extras.slots


def slot_for(frame: Frame, name: str) -> int:
    """The slot of a variable that is named at run time. It is made if need be."""
    slot = slots_of(frame).get(name)
    if slot is None:
        slot = own_slots(frame)[name] = len(frame)
        frame.append(UNSET)
    return slot


def find_variable(frame: Frame, name: str) -> Value:
    """What a variable holds: a value, a reference or UNSET."""
    slot = slots_of(frame).get(name)
    return UNSET if slot is None else frame[slot]


def variables_of(frame: Frame) -> dict[str, Value]:
    """The variables that are set. Those bound by `&` are references."""
    return {name: frame[slot] for name, slot in slots_of(frame).items() if frame[slot] is not UNSET}


def arguments_of(frame: Frame) -> list[Value]:
    """The arguments passed by position, as they are now."""
    surplus = frame[EXTRAS].surplus if frame[EXTRAS] else ()
    return [deref(argument) for argument in (*frame[HEADER : HEADER + frame[COUNT] - len(surplus)], *surplus)]


def named_arguments_of(frame: Frame) -> dict[str, Value]:
    return frame[EXTRAS] and frame[EXTRAS].named or {}


def callers(frame: Frame | None) -> Iterator[Frame]:
    """A frame, and those below it."""
    while frame is not None:
        yield frame
        frame = frame[CALLER]


def location(frame: Frame) -> tuple[str, int]:
    """The file and line that an error is reported at: those of the nearest code that is not built in."""
    while frame[FUNCTION].is_internal:
        if frame[CALLER] is None:
            return "Unknown", 0
        frame = frame[CALLER]
    return frame[FUNCTION].file, frame[LINE]
