"""Serializing values."""

from collections.abc import Iterable

from minphp.library.registry import builtin, complain
from minphp.library.serialize.incomplete import NAME_KEY, IncompleteObject
from minphp.library.serialize.nesting import Sharing, isolated
from minphp.runtime.arrays import Key, PhpArray
from minphp.runtime.classes import PhpClass
from minphp.runtime.conversions import to_string
from minphp.runtime.errors import error
from minphp.runtime.numbers import format_float
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.values import Ref, Value, deref

_OMITTED = 0  # in place of the number of an object that chose to be written as null


class Writer:
    """Numbers the values that it writes, so that an object or a reference that comes again can point back."""

    def __init__(self) -> None:
        self._count = 0
        self._numbers: dict[Ref | PhpObject, int] = {}
        self._open_arrays: set[PhpArray] = set()
        self._pieces: list[str] = []

    def write(self, element: Value) -> str:
        """The text for a value or a reference."""
        outer, self._pieces = self._pieces, []
        try:
            self._element(element)
            return "".join(self._pieces)
        finally:
            self._pieces = outer

    def _element(self, element: Value) -> None:
        self._count += 1
        value = deref(element)
        if isinstance(value, PhpObject):
            if not self._points_back(value, is_reference=element is not value):
                self._object(value)
        elif element is value or not self._points_back(element, is_reference=True):
            if type(value) is PhpArray:
                self._entries("a", value.entries(), len(value), value)
            else:
                self._pieces.append(_scalar(value))

    def _points_back(self, target: Ref | PhpObject, is_reference: bool) -> bool:
        number = self._numbers.setdefault(target, self._count)
        if number == self._count:
            return False
        if number == _OMITTED:
            self._pieces.append("N;")
        else:
            self._count -= is_reference  # a reference has no number of its own
            self._pieces.append(f"{'R' if is_reference else 'r'}:{number};")
        return True

    def _entries(self, heading: str, entries: Iterable[tuple[Key, Value]], count: int, owner: Value = None) -> None:
        self._pieces.append(f"{heading}:{count}:{{")
        for key, element in entries:
            self._pieces.append(_scalar(key))
            if type(element) is PhpArray:
                self._inner_array(element, owner)
            else:
                self._element(element)
        self._pieces.append("}")

    def _inner_array(self, array: PhpArray, owner: Value) -> None:
        """An array may hold itself by a reference that nothing else has, and so with nothing to point back to."""
        if array is owner or array in self._open_arrays:
            self._element(None)
            return
        self._open_arrays.add(array)
        try:
            self._element(array)
        finally:
            self._open_arrays.remove(array)

    def _object(self, instance: PhpObject) -> None:
        cls = instance.cls
        check_serializable(cls, "Serialization")
        if cls.kind == "enum":
            self._pieces.append(f"E:{_quoted(cls.name + ':' + instance.get('name'))};")
        elif cls.is_a("serializable") and "__serialize" not in cls.methods:
            self._pieces.append(self._custom(instance))
        elif (members := _members(instance)) is None:
            self._pieces.append("N;")
        else:
            name = isinstance(instance, IncompleteObject) and instance.original_name
            self._entries(f"O:{_quoted(name or cls.name)}", members.items(), len(members))

    def _custom(self, instance: PhpObject) -> str:
        data = instance.call("serialize")
        if data is None:
            self._numbers[instance] = _OMITTED
            return "N;"
        if type(data) is not str:
            raise error("Exception", f"{instance.cls.name}::serialize() must return a string or NULL")
        return f"C:{_quoted(instance.cls.name)}:{len(data)}:{{{data}}}"


def writing() -> Sharing[Writer]:
    """The writer of the `serialize` call that is under way, or a new one."""
    return Sharing(Writer)


def check_serializable(cls: PhpClass, operation: str) -> None:
    if cls.is_anonymous or not cls.native.is_serializable:
        raise error("Exception", f"{operation} of '{cls.display_name}' is not allowed")


def _quoted(text: str) -> str:
    return f'{len(text)}:"{text}"'


def _scalar(value: Value) -> str:
    kind = type(value)
    if kind is str:
        return f's:{len(value)}:"{value}";'
    if kind is int:
        return f"i:{value};"
    if kind is float:
        return f"d:{format_float(value, current().settings.serialize_precision)};"
    if kind is bool:
        return f"b:{value:d};"
    return "N;" if value is None else "i:0;"  # a resource


def _members(instance: PhpObject) -> dict[Key, Value] | None:
    cls = instance.cls
    if "__serialize" in cls.methods:
        with isolated():
            data = instance.call("__serialize")
        if type(data) is not PhpArray:
            raise error("TypeError", f"{cls.name}::__serialize() must return an array")
        return dict(data.entries())
    if "__sleep" in cls.methods:
        return _chosen_members(instance)
    members: dict[Key, Value] = dict(instance.stored_properties())
    if isinstance(instance, IncompleteObject):
        members.pop(NAME_KEY, None)
    return members


def _chosen_members(instance: PhpObject) -> dict[Key, Value] | None:
    cls = instance.cls
    misuse = (
        f"{cls.name}::__sleep() should return an array only containing the names of instance-variables to serialize"
    )
    with isolated():
        names = instance.call("__sleep")
    if type(names) is not PhpArray:
        complain(misuse)
        return None
    stored = dict(instance.stored_properties())
    known = stored.keys() | {slot.mangled_name for slot in cls.slots.values() if slot.type and not slot.is_virtual}
    chosen: dict[Key, Value] = {}
    for name in names.values():
        if type(name) is not str:
            complain(misuse)
            name = to_string(name)
        key = next((key for key in (name, f"\0{cls.name}\0{name}", f"\0*\0{name}") if key in known), None)
        shown = name.partition("\0")[0]
        if key is None:
            complain(f'"{shown}" returned as member variable from __sleep() but does not exist')
        elif key in chosen:
            complain(f'"{shown}" is returned from __sleep() multiple times')
        elif key in stored:  # a typed property that has no value is left out in silence
            chosen[key] = stored[key]
    return chosen


@builtin("serialize(mixed $value): string")
def serialize(value: Value) -> str:
    """Write a value as a string from which `unserialize` can make it again."""
    with writing() as writer:
        return writer.write(value)
