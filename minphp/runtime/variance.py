"""Whether one type, or one signature, may stand in for another."""

from collections.abc import Iterable

from minphp.runtime.classes import PhpClass
from minphp.runtime.functions import Function
from minphp.runtime.running import current
from minphp.runtime.text import lower
from minphp.runtime.types import Type

Verdict = bool | None  # None: a class that would decide it is not loaded


def every(verdicts: Iterable[Verdict]) -> Verdict:
    found = list(verdicts)
    return False if False in found else None if None in found else True


def some(verdicts: Iterable[Verdict]) -> Verdict:
    found = list(verdicts)
    return True if True in found else None if None in found else False


class Judge:
    """Compares types without loading classes, and notes the names that it lacked."""

    def __init__(self, subject: PhpClass) -> None:
        self.subject = subject  # the class being declared
        self.missing: list[str] = []

    def lineage(self, name: str, seen: tuple[str, ...] = ()) -> set[str] | None:
        machine, key = current(), lower(name)
        if cls := self.subject if key == self.subject.key else machine.find_class(name, autoload=False):
            return cls.lineage
        if key in machine.unlinked and key not in seen:
            return {key}.union(*(self.lineage(parent, (*seen, key)) or () for parent in machine.unlinked[key]))
        self.missing.append(name)
        return None

    def is_subclass(self, name: str, ancestor: str) -> Verdict:
        if lower(name) == lower(ancestor):
            return True
        lineage, other = self.lineage(name), self.lineage(ancestor)
        return None if lineage is None or other is None else other <= lineage

    def is_subtype(self, narrow: Type, wide: Type) -> Verdict:
        if narrow.builtins == wide.builtins and not (narrow.classes or wide.classes):
            return True
        if "never" in narrow.builtins or (wide.is_mixed and "void" not in narrow.builtins):
            return True
        added = _spelled_out(narrow) - _spelled_out(wide)
        groups = [tuple(map(narrow.class_name, group)) for group in narrow.classes]
        if "static" in added and narrow.scope:
            added.remove("static")
            groups.append((narrow.scope.name,))
        if "static" in wide.builtins and narrow.scope and narrow.scope.is_final:
            groups = [group for group in groups if tuple(map(lower, group)) != (narrow.scope.key,)]
        return False if added else every(self._fits(group, wide) for group in groups)

    def _fits(self, intersection: tuple[str, ...], wide: Type) -> Verdict:
        options = [
            every(some(self.is_subclass(name, wide.class_name(part)) for name in intersection) for part in group)
            for group in wide.classes
        ]
        if "object" in wide.builtins:
            options.append(some(True if self.lineage(name) else None for name in intersection))
        return some(options)

    def is_same(self, one: Type | None, other: Type | None) -> Verdict:
        if one is None or other is None:
            return one is other
        return every((self.is_subtype(one, other), self.is_subtype(other, one)))

    def takes_parameters_of(self, method: Function, overridden: Function) -> Verdict:
        if method.required > overridden.required or (overridden.variadic and not method.variadic):
            return False
        if overridden.returns_reference and not method.returns_reference:
            return False
        verdicts: list[Verdict] = []
        for position in range(max(len(method.parameters), len(overridden.parameters))):
            own, theirs = method.parameter_at(position), overridden.parameter_at(position)
            if theirs is None:
                continue
            if own is None or own.by_reference != theirs.by_reference:
                return False
            if own.type and not own.type.is_mixed:
                verdicts.append(theirs.type is not None and self.is_subtype(theirs.type, own.type))
        return every(verdicts)

    def returns_as(self, method: Function, overridden: Function) -> Verdict:
        if overridden.return_type is None:
            return True
        return method.return_type is not None and self.is_subtype(method.return_type, overridden.return_type)


def _spelled_out(declared: Type) -> set[str]:
    builtins = set(declared.builtins)
    return (builtins - {"bool"}) | {"true", "false"} if "bool" in builtins else builtins
