"""What was probably meant, when an error is about an unknown name."""

import re

from minphp.runtime.text import lower
from minphp.shell.symbols import Symbols, label_of, members_of
from minphp.teaching.spelling import nearest

_UNKNOWN = re.compile(
    r"""(?:Call\ to\ undefined|Undefined)\ (?:method|property:|constant)\ (?P<owner>\S+)::(?P<member>[^\s(]+)
      | Access\ to\ undeclared\ static\ property\ (?P<holder>\S+)::(?P<static>\S+)
      | Call\ to\ undefined\ function\ (?P<function>\S+)\(\)
      | Undefined\ variable\ \$(?P<variable>\S+)
      | Undefined\ constant\ "(?P<constant>\S+)"
      | (?:Class|Interface|Trait|Attribute\ class)\ ["'](?P<class>\S+)["']\ (?:not\ found|does\ not\ exist)
    """,
    re.VERBOSE | re.ASCII,
)


def correction(message: str, symbols: Symbols) -> str | None:
    if not (found := _UNKNOWN.match(message)):
        return None
    kind = found.lastgroup or ""
    name = found[kind]
    if kind == "variable":
        return nearest(f"${name}", (f"${each}" for each in symbols.variables()))
    if cls := symbols.machine.find_class(found["owner"] or found["holder"] or "", autoload=False):
        near = nearest(name, map(label_of, members_of(cls)))
        return near and f"{cls.display_name}::{near}{'()' * (lower(near) in cls.methods)}"
    known = {"function": symbols.function_names, "constant": symbols.constant_names, "class": symbols.class_names}
    if kind not in known or not (near := nearest(name, known[kind]())):
        return None
    needs_backslash = symbols.imports.namespace and (kind == "class" or "\\" in near)
    return "\\" * bool(needs_backslash) + near + "()" * (kind == "function")
