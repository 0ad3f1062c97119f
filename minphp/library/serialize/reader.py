"""Unserializing values."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial

from minphp.library.registry import complain
from minphp.library.serialize.incomplete import NAME_KEY, IncompleteObject
from minphp.library.serialize.nesting import Sharing, isolated
from minphp.library.serialize.places import Place, place_in
from minphp.library.serialize.scanner import Scanner, to_clamped, to_number
from minphp.library.serialize.writer import check_serializable
from minphp.runtime.arrays import Key, PhpArray
from minphp.runtime.callables import NotCallable, resolve_callable
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import error, warn
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.text import lower
from minphp.runtime.values import Value

CLASS_NAME = re.compile(r"[0-9A-Za-z_\\\x80-\xff]*")
_LEAST_ENTRY = 2  # bytes, as PHP reckons when it refuses a count at sight


class Progress:
    """What an `unserialize` call shares with those that `Serializable` objects make inside it."""

    def __init__(self) -> None:
        self.places: list[Place | None] = []  # of the values so far; None for those of a call that failed
        self.sleepers: list[tuple[PhpObject, PhpArray | None]] = []  # for `__wakeup`, or `__unserialize` with data
        self.allowed_classes: set[str] | None = None
        self.max_depth = current().settings.integer("unserialize_max_depth")
        self.depth = 0

    def wake_objects(self) -> None:
        """No object wakes before everything has been read."""
        self.sleepers.reverse()
        with isolated():
            while self.sleepers:
                instance, data = self.sleepers[-1]
                if data is None:
                    instance.call("__wakeup")
                else:
                    instance.call("__unserialize", data)
                self.sleepers.pop()


class Reader(Scanner):
    def __init__(self, text: str, progress: Progress) -> None:
        super().__init__(text)
        self.progress = progress

    def read(self) -> Value:
        """The next value. Raises `Malformed`."""
        return self.read_place().value

    def read_place(self) -> Place:
        """Where the next value is: what wakes later may still change it through a reference."""
        places, place = self.progress.places, Place(PhpArray([None]), 0)
        known = len(places)
        try:
            self._read_into(place)
        except BaseException:
            places[known:] = [None] * (len(places) - known)
            raise
        return place

    def _read_into(self, place: Place) -> None:
        start = self.position
        if not self.text.startswith("R", start):
            self.progress.places.append(place)
        letter, number = self.head()
        if letter == "a":
            self._array(place, to_clamped(number))
        elif letter in "OC":
            self._object(place, start, to_number(number))
        elif letter == "E":
            place.store(self._enum_case(start, to_number(number)))
        elif letter == "R":
            place.store(self._earlier(place, to_number(number)).reference())
        elif letter == "r":
            value = self._earlier(place, to_number(number)).value
            place.store(value if isinstance(value, PhpObject) else self.fail())
        else:
            place.store(self._scalar(start, letter, number))

    def _scalar(self, start: int, letter: str, number: str) -> Value:
        if letter == "s":
            return self.quoted(start, to_number(number), '";')
        if letter == "i":
            return to_clamped(number)
        if letter == "d":
            return float(number)
        if letter == "S":
            return self.escaped(start, to_number(number))
        return number == "1" if letter == "b" else None

    def _key(self) -> Key:
        start = self.position
        letter, number = self.head()
        if letter not in "isS":
            self.fail(start if letter in "OCE" else None)
        return self._scalar(start, letter, number)

    def _earlier(self, place: Place, number: int) -> Place:
        places = self.progress.places
        earlier = places[number - 1] if 0 < number <= len(places) else None
        if earlier is None or (earlier.owner is place.owner and earlier.key == place.key):
            self.fail()
        return earlier

    def _array(self, place: Place, count: int) -> None:
        if count * _LEAST_ENTRY > self.remaining:
            self.fail()
        place.store(array := PhpArray([]))
        if count:
            self._entries(count, array)
        self.expect("}")

    def _entries(self, count: int, owner: PhpArray | PhpObject) -> None:
        progress = self.progress
        if 0 < progress.max_depth <= progress.depth:
            self.fail(
                complaint=f"Maximum depth of {progress.max_depth} exceeded. The depth limit can be changed using the "
                "max_depth unserialize() option or the unserialize_max_depth ini setting"
            )
        progress.depth += 1
        try:
            for _ in range(count):
                place, is_complete = place_in(owner, self._key()), False
                try:
                    self._read_into(place)
                    is_complete = True
                finally:
                    place.settle(is_complete)
        finally:
            progress.depth -= 1

    def _object(self, place: Place, start: int, length: int) -> None:
        name = self.quoted(start, length, '":') if length else self.fail(start + 2)
        if name.startswith("\\") or not CLASS_NAME.fullmatch(name):
            self.fail(start)
        allowed = self.progress.allowed_classes
        found = _find_class(name) if allowed is None or lower(name) in allowed else None
        cls = found or current().require_class("__PHP_Incomplete_Class")
        check_serializable(cls, "Unserialization")
        read_body = self._custom_body if self.text[start] == "C" else self._body
        read_body(cls, partial(_create, place, cls, None if found else name))

    def _body(self, cls: PhpClass, create: Callable[[], PhpObject]) -> None:
        if not self.remaining:
            warn("Bad unserialize data")
            self.fail(self.position - 2)
        room = self.remaining + 2
        if not 0 <= (count := self.count()) * _LEAST_ENTRY <= room:
            self.fail()
        self.expect(":{")
        if cls.is_a("serializable") and "__unserialize" not in cls.methods:
            warn(f"Erroneous data format for unserializing '{cls.name}'")
            self.fail()
        instance = create()
        data = PhpArray([]) if "__unserialize" in cls.methods else None
        must_wake = data is not None or "__wakeup" in cls.methods
        try:
            self._entries(count, instance if data is None else data)
        except BaseException:
            if must_wake:
                _skip_destructor(instance)
            raise
        if must_wake:
            self.progress.sleepers.append((instance, data))
        self.expect("}")

    def _custom_body(self, cls: PhpClass, create: Callable[[], PhpObject]) -> None:
        length = self.count()
        if self.remaining < 2:
            self.fail()
        self.expect(":{")
        if not 0 <= length < self.remaining:
            warn(f"Insufficient data for unserializing - {length} required, {self.remaining} present")
            self.fail()
        start, self.position = self.position, self.position + length
        self.expect("}")
        if cls.is_a("serializable"):
            create().call("unserialize", self.text[start : start + length])
        else:
            warn(f"Class {cls.name} has no unserializer")
            create()

    def _enum_case(self, start: int, length: int) -> Value:
        title = self.quoted(start, length, '";') if length else self.fail(start + 2)
        name, colon, case_name = title.partition(":")
        if not colon:
            self.fail(start, f"Invalid enum name '{title}' (missing colon)")
        if not CLASS_NAME.fullmatch(name):
            self.fail(start)
        cls = current().find_class(name) or self.fail(start, f"Class '{name}' not found")
        if cls.kind != "enum":
            self.fail(start, f"Class '{name}' is not an enum")
        case = cls.constants.get(case_name) or self.fail(complaint=f"Undefined constant {name}::{case_name}")
        return case.value if case.is_case else self.fail(complaint=f"{name}::{case_name} is not an enum case")


@contextmanager
def reading(text: str) -> Iterator[Reader]:
    """A reader that goes on from the `unserialize` call under way, if any. Objects wake when the outermost ends."""
    sharing = Sharing(Progress)
    with sharing as progress:
        if not sharing.is_outermost:
            yield Reader(text, progress)
            return
        try:
            yield Reader(text, progress)
            if progress.sleepers:
                progress.wake_objects()
        finally:
            for instance, _ in progress.sleepers:
                _skip_destructor(instance)


def _skip_destructor(instance: PhpObject) -> None:
    """An object that never woke is not destructed."""
    instance.heap.forgo_destructor(instance)


def _create(place: Place, cls: PhpClass, missing_name: str | None) -> PhpObject:
    cls.check_instantiable()
    instance: PhpObject = cls.allocate()
    if missing_name and isinstance(instance, IncompleteObject):
        instance.members.put(NAME_KEY, missing_name)
    place.store(instance)
    return instance


def _find_class(name: str) -> PhpClass | None:
    machine = current()
    if known := machine.classes.get(lower(name)):
        return known
    with isolated():
        cls = machine.find_class(name)
        if cls or not (loader := machine.settings.text("unserialize_callback_func")):
            return cls
        try:
            resolve_callable(loader).call(name)
        except NotCallable as reason:
            raise error("Error", f"Invalid callback {loader}, {reason}") from None
        if (cls := machine.find_class(name)) is None:
            complain(f"Function {loader}() hasn't defined the class it was called for")
        return cls
