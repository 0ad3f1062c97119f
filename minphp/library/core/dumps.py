"""var_dump, print_r and var_export."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from minphp.library.registry import builtin
from minphp.runtime.arrays import Key, PhpArray
from minphp.runtime.classes import EnumCase
from minphp.runtime.conversions import to_string
from minphp.runtime.errors import Fatal, deprecated, warn
from minphp.runtime.members import unmangle
from minphp.runtime.numbers import format_float, format_float_literal
from minphp.runtime.objects import PhpObject
from minphp.runtime.properties import read_property
from minphp.runtime.running import current
from minphp.runtime.types import Type
from minphp.runtime.values import INT_MIN, Ref, Resource, Value, deref, is_vacant

Entries = list[tuple[Key, Value]]


def debug_entries(instance: PhpObject) -> Entries:
    """What a dump shows of an object, under keys that tell the visibility."""
    if "__debuginfo" in instance.cls.methods:
        info = instance.call("__debuginfo")
        if info is None:
            name = instance.cls.display_name
            deprecated(f"Returning null from {name}::__debugInfo() is deprecated, return an empty array instead")
            return []
        if type(info) is not PhpArray:
            raise Fatal("__debuginfo() must return an array")
    else:
        info = instance.debug_info()
    return list(instance.stored_properties() if info is None else info.entries())


class Dumper:
    def __init__(self, write: Callable[[str], object]) -> None:
        self.write = write
        self.open: set[int] = set()  # the arrays and objects that are being written

    @contextmanager
    def inside(self, value: Value) -> Iterator[None]:
        self.open.add(id(value))
        yield
        self.open.discard(id(value))


class VarDump(Dumper):
    def dump(self, element: Value, indent: str = "") -> None:
        value = deref(element)
        lead = indent + "&" * (type(element) is Ref)
        if id(value) in self.open:
            self.write(f"{indent}*RECURSION*\n")
        elif type(value) is PhpArray:
            self.write(f"{lead}array({len(value)}) {{\n")
            with self.inside(value):
                self._entries(list(value.entries()), indent, is_object=False)
        elif isinstance(value, PhpObject) and not isinstance(value, EnumCase):
            with self.inside(value):
                self._object(value, lead, indent)
        else:
            self.write(f"{lead}{self._scalar(value)}\n")

    @staticmethod
    def _scalar(value: Value) -> str:
        match value:
            case bool() | int():
                return f"{type(value).__name__}({str(value).lower()})"
            case float():
                return f"float({format_float(value, current().settings.serialize_precision)})"
            case str():
                return f'string({len(value)}) "{value}"'
            case EnumCase():
                return f"enum({value.cls.name}::{value.props['name']})"
            case Resource():
                return f"resource({value.id}) of type ({value.kind if value.is_open else 'Unknown'})"
        return "NULL"

    def _object(self, instance: PhpObject, lead: str, indent: str) -> None:
        entries = debug_entries(instance)
        self.write(f"{lead}object({instance.cls.display_name})#{instance.id} ({len(entries)}) {{\n")
        slots = instance.cls.slots
        missing = {key for key, slot in slots.items() if slot.type and is_vacant(instance.props.get(key))}
        missing -= {key for key, slot in slots.items() if slot.is_hidden}
        if missing and entries == list(instance.stored_properties()):
            shown = dict(entries)
            entries = [
                (slot.mangled_name, slot.type if key in missing else shown.pop(slot.mangled_name))
                for key, slot in slots.items()
                if key in missing or slot.mangled_name in shown
            ]
            entries += shown.items()
        self._entries(entries, indent, is_object=True)

    def _entries(self, entries: Entries, indent: str, is_object: bool) -> None:
        for key, element in entries:
            label = f'"{key}"' if type(key) is str else str(key)
            if is_object and type(key) is str:
                name, owner = unmangle(key)
                label = f'"{name}"' + {"": "", "*": ":protected"}.get(owner, f':"{owner}":private')
            self.write(f"{indent}  [{label}]=>\n")
            if isinstance(element, Type):
                self.write(f"{indent}  uninitialized({element})\n")
            else:
                self.dump(element, indent + "  ")
        self.write(f"{indent}}}\n")


class PrintR(Dumper):
    def dump(self, value: Value, indent: str = "") -> None:
        if type(value) is PhpArray:
            self.write("Array\n")
        elif isinstance(value, EnumCase):
            self.write(f"{value.cls.name} Enum{f':{value.cls.backing_type}' * bool(value.cls.backing_type)}\n")
        elif isinstance(value, PhpObject):
            self.write(f"{value.cls.display_name} Object\n")
        else:
            self.write(to_string(value))
            return
        if id(value) in self.open:
            self.write(" *RECURSION*")
            return
        with self.inside(value):
            is_array = type(value) is PhpArray
            entries = value.items() if is_array else debug_entries(value)
            self.write(f"{indent}(\n")
            for key, element in entries:
                name, owner = (key, "") if is_array else unmangle(str(key))
                visibility = {"": "", "*": ":protected"}.get(owner, f":{owner}:private")
                self.write(f"{indent}    [{name}{visibility}] => ")
                self.dump(deref(element), indent + " " * 8)
                self.write("\n")
            self.write(f"{indent})\n")


class VarExport(Dumper):
    def dump(self, value: Value, indent: str = "") -> None:
        if type(value) is not PhpArray and not isinstance(value, PhpObject):
            self.write(self._scalar(value))
            return
        if id(value) in self.open:
            warn("var_export does not handle circular references")
            self.write("NULL")
            return
        self.write(f"\n{indent}" if indent else "")
        with self.inside(value):
            if isinstance(value, PhpArray):
                self._entries("array (", list(value.items()), "  ", ")", indent)
            elif isinstance(value, EnumCase):
                self.write(f"\\{value.cls.name}::{value.props['name']}")
            elif value.cls.key == "stdclass":
                self._entries("(object) array(", _exported(value), "   ", ")", indent)
            else:
                self._entries(f"\\{value.cls.name}::__set_state(array(", _exported(value), "   ", "))", indent)

    def _entries(self, opening: str, entries: Entries, margin: str, closing: str, indent: str) -> None:
        self.write(f"{opening}\n")
        for key, element in entries:
            self.write(f"{indent}{margin}{self._scalar(key) if key != INT_MIN else key} => ")
            self.dump(deref(element), indent + "  ")
            self.write(",\n")
        self.write(indent + closing)

    @staticmethod
    def _scalar(value: Value) -> str:
        match value:
            case bool() | int():
                return f"{value + 1}-1" if value == INT_MIN else str(value).lower()
            case float():
                return format_float_literal(value, current().settings.serialize_precision)
            case str():
                return "'" + value.replace("\\", "\\\\").replace("'", "\\'").replace("\0", "' . \"\\0\" . '") + "'"
        return "NULL"


def _exported(instance: PhpObject) -> Entries:
    slots = instance.cls.slots.values()
    hooked = {
        slot.mangled_name: read_property(instance, slot.name, slot.owner) for slot in slots if "get" in slot.hooks
    }
    if type(instance).to_array is not PhpObject.to_array:
        return _unmangled((key, value) for key, value in instance.to_array().items() if value is not instance)
    stored = dict(instance.stored_properties())
    declared = [slot.mangled_name for slot in slots if slot.mangled_name in hooked or slot.mangled_name in stored]
    return _unmangled((dict.fromkeys(declared) | stored | hooked).items())


def _unmangled(entries: Iterable[tuple[Key, Value]]) -> Entries:
    return [(unmangle(key)[0] if type(key) is str else key, value) for key, value in entries]


def _render(kind: type[PrintR] | type[VarExport], value: Value, as_string: bool) -> str | None:
    parts: list[str] = []
    kind(parts.append).dump(value)
    if as_string:
        return "".join(parts)
    current().output.write("".join(parts))
    return None


@builtin("var_dump(mixed $value, mixed ...$values): void")
def var_dump(*values: Value) -> None:
    """Print values with their types."""
    for value in values:
        VarDump(current().output.write).dump(value)


@builtin("print_r(mixed $value, bool $return = false): string|true")
def print_r(value: Value, as_string: bool) -> str | bool:
    """Print a value for people to read."""
    text = _render(PrintR, value, as_string)
    return True if text is None else text


@builtin("var_export(mixed $value, bool $return = false): ?string")
def var_export(value: Value, as_string: bool) -> str | None:
    """Print a value as PHP code."""
    return _render(VarExport, value, as_string)
