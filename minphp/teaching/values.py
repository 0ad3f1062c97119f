"""A value in brief, much as it would be written. Showing one runs none of the program's code."""

import itertools
import math
import re
from collections.abc import Iterator

from minphp.dialects.trees.mapping import Malformed
from minphp.dialects.trees.objects import from_objects
from minphp.dialects.trees.source import tree_source
from minphp.runtime.arrays import PhpArray
from minphp.runtime.classes import EnumCase
from minphp.runtime.members import unmangle
from minphp.runtime.objects import PhpObject
from minphp.runtime.values import Resource, Value, deref
from minphp.syntax.printer.literals import literal
from minphp.teaching.subjects import one_line

_MOST_ITEMS = (30, 20, 10, 5, 3)  # at each depth
_MOST_CHARACTERS = 200
_INDENT = "  "
_LOOKS_LIKE_A_NAME = re.compile(r"(\\?\w){1,200}", re.ASCII)  # its backslashes need no doubling


def show(value: Value, room: float = math.inf, around: tuple[Value, ...] = (), label: str = "") -> str:
    """On one line if that fits in `room`, and else with a line for each element."""
    if (text := _whole(value)) is not None:
        return label + text
    opening, closing = ("[", "]") if isinstance(value, PhpArray) else (f"{value.cls.display_name} {{", "}")
    line = f"{label}{opening}{', '.join(_parts(value, math.inf, around))}{closing}"
    if len(line) <= room:
        return line
    lines = ",\n".join(_parts(value, room - len(f"{_INDENT},"), around))
    return f"{label}{opening}\n{lines}".replace("\n", f"\n{_INDENT}") + closing


def _whole(value: Value) -> str | None:
    """The text of a value that is not shown part by part."""
    match value:
        case None | bool():
            return {None: "null", True: "true", False: "false"}[value]
        case str() if _LOOKS_LIKE_A_NAME.fullmatch(value):
            return f"'{value}'"
        case str() | int() | float():
            return one_line(literal(value), _MOST_CHARACTERS)
        case Resource():
            return f"resource({value.id})"
        case EnumCase():
            return f"{value.cls.name}::{value.props['name']}"
        case PhpObject() if value.cls.is_a("ast\\node"):
            try:
                return f"{value.cls.name} {{{one_line(tree_source(from_objects(value)))}}}"
            except Malformed:
                return None
    return None


def _parts(whole: PhpArray | PhpObject, room: float, around: tuple[Value, ...]) -> list[str]:
    is_cut_off = len(around) == len(_MOST_ITEMS) or any(whole is outer for outer in around)
    most = 0 if is_cut_off else _MOST_ITEMS[len(around)]
    first = list(itertools.islice(_labelled(whole), most + 1))
    return [show(item, room, (*around, whole), label) for label, item in first[:most]] + ["..."] * (len(first) > most)


def _labelled(whole: PhpArray | PhpObject) -> Iterator[tuple[str, Value]]:
    if isinstance(whole, PhpObject):
        return ((f"{unmangle(str(key))[0]}: ", deref(value)) for key, value in whole.stored_properties())
    is_list = whole.is_list()
    return (("" if is_list else f"{show(key)} => ", value) for key, value in whole.items())
