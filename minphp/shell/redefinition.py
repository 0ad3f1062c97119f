"""Declaring again replaces. This keeps track of what was replaced, and brings along the classes built on it."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from minphp.evaluator.classes import declare_class
from minphp.evaluator.units import Unit
from minphp.runtime.classes import PhpClass
from minphp.runtime.machine import Machine
from minphp.runtime.members import Declared


class Redefinitions:
    def __init__(self, machine: Machine, units: Mapping[str, Unit]) -> None:
        self.machine = machine
        self.units = units
        self._former: dict[str, Declared | None] = {}  # by title

    @contextmanager
    def allowed(self) -> Iterator[None]:
        usual, self.machine.on_redeclare = self.machine.on_redeclare, self._note
        try:
            yield
        finally:
            self.machine.on_redeclare = usual

    def _note(self, title: str) -> None:
        self._former.setdefault(title, self._find(title))

    def _find(self, title: str) -> Declared | None:
        kind, _, name = title.removesuffix("()").partition(" ")
        if kind == "function":
            return self.machine.find_function(name)
        return self.machine.find_constant(name) if kind == "constant" else self.machine.find_class(name, False)

    def take(self) -> list[str]:
        """The titles of what was replaced since the last call. A declaration that failed has replaced nothing."""
        former, self._former = self._former, {}
        return [title for title, declared in former.items() if self._find(title) is not declared]

    def outdated(self) -> Iterator[PhpClass]:
        """Each class, once, that extends, implements or uses one which has been replaced. Parents come first."""
        seen: set[str] = set()
        while any(isinstance(former, PhpClass) for former in self._former.values()):
            classes = [cls for cls in self.machine.classes.values() if cls.key not in seen and self._is_outdated(cls)]
            keys = {cls.key for cls in classes}
            first = next((cls for cls in classes if not any(base.key in keys for base in _bases(cls))), None)
            if first is None:
                return
            seen.add(first.key)
            yield first

    def _is_outdated(self, cls: PhpClass) -> bool:
        if cls.is_anonymous or cls.file not in self.units:
            return False
        replaced = self._former.values()
        return any(base in replaced and self.machine.classes[base.key] is not base for base in _bases(cls))

    def renew(self, cls: PhpClass) -> None:
        if cls.node in (unit := self.units[cls.file]).tree.walk():  # its file may have changed since
            declare_class(cls.node, cls.name, unit)


def _bases(cls: PhpClass) -> list[PhpClass]:
    return [*filter(None, [cls.parent]), *cls.interfaces, *cls.traits]
