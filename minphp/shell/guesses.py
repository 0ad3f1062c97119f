"""An entry cannot show the calls that will follow it. This notices when one proves its guessed dialect wrong."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from minphp.dialects.entries import Event, Watch
from minphp.evaluator.units import Unit
from minphp.runtime.frames import FUNCTION
from minphp.runtime.machine import Machine
from minphp.syntax import nodes

_BY_METHOD = {"getAnnotations": "annotations-2016", "getAttributes": "attributes-2020"}

# For each guess: the errors that come of taking its result for another dialect's, and that dialect.
_MISREADINGS = {
    "attributes-2016": (
        r"Call to a member function (getName|getArguments|newInstance|getTarget|isRepeated)\(\)|Undefined array key 0",
        "attributes-2020",
    ),
    "attributes-2020": (r'Undefined array key "', "attributes-2016"),
}


class Guesses:
    def __init__(self, machine: Machine) -> None:
        self.machine = machine
        self.doubted: dict[Unit, str] = {}  # each with the dialect that was advised for it
        self._last_read: Unit | None = None  # of the attribute that Reflection last dealt with, if it was guessed
        self._wanted = ""  # the dialect that has the call which was refused there

    @contextmanager
    def watching(self) -> Iterator[None]:
        watch = self.machine.state(Watch)
        other = watch.observer

        def observe(event: Event) -> None:
            self._note(event)
            if other:
                other(event)

        watch.observer = observe
        try:
            yield
        finally:
            watch.observer = other

    def _note(self, event: Event) -> None:
        unit = event.entry.unit
        self._last_read = unit if unit.tree.is_guessed else None
        is_refusal = event.step == "refused" and unit.tree.dialect != "metadata-2010"  # no other has its brackets
        self._wanted = _BY_METHOD.get(self.machine.frame[FUNCTION].name, "") if is_refusal else ""

    def advice(self, message: str) -> str | None:
        """What to type, if this error comes of a wrong guess."""
        if self._last_read is None:
            return None
        guess = self._last_read.tree.dialect
        pattern, wanted = (f"dialect {guess};", self._wanted) if self._wanted else _MISREADINGS.get(guess, ("", ""))
        if not (wanted and re.search(pattern, message)):
            return None
        self.doubted[self._last_read] = wanted
        return f"{guess} was only a guess. For this call, type\n    :dialect {wanted}"

    def take_doubted(self, dialect: str) -> list[Unit]:
        doubted, self.doubted, self._last_read = self.doubted, {}, None
        return [unit for unit, advised in doubted.items() if advised == dialect]


def adopt_attributes(unit: Unit, reading: Unit) -> None:
    """Give the declarations that a unit has made the attributes of another reading of the same source."""
    twins = {(type(node), node.start): node for node in reading.tree.walk() if isinstance(node, nodes.Declaration)}
    for metadata in unit.metadata.values():
        metadata.node = twins[type(metadata.node), metadata.node.start]
        metadata.context = metadata.context._replace(unit=reading)
        metadata.memo.clear()
