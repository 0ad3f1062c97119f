"""Which module or file has each built-in. Finding out means importing them all, so the answer is cached."""

import importlib
import os
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from minphp.library import registry
from minphp.syntax import nodes
from minphp.syntax.cache import PACKAGE, cached, fingerprint, own_files, source_files, version_stamp
from minphp.syntax.front_end import parse
from minphp.syntax.source import decode

_LIBRARY = os.path.join(PACKAGE, "library")
_IN_WHEEL = os.path.join(PACKAGE, "stdlib")
STDLIB = _IN_WHEEL if os.path.isdir(_IN_WHEEL) else os.path.join(os.path.dirname(PACKAGE), "stdlib")

Entries = dict[str, tuple[str, str]]  # key => the name as written, and its module or its file in `stdlib/`


class Index(NamedTuple):
    functions: Entries
    classes: Entries
    constants: Entries


@cache
def index() -> Index:
    files = list(source_files(STDLIB, ".php"))
    return Index(*cached("library", f"{version_stamp()} {fingerprint(files)}", lambda: _build(files)))


def _build(files: list[os.DirEntry[str]]) -> tuple[Entries, ...]:
    for path in sorted(file.path for file in own_files() if file.path.startswith(_LIBRARY)):
        name = os.path.relpath(path, _LIBRARY).removesuffix(".py").replace(os.sep, ".")
        importlib.import_module(f"minphp.library.{name}".removesuffix(".__init__"))
    functions, classes, constants = (
        {key: (spec.name, spec.module) for key, spec in specs.items()}
        for specs in (registry.FUNCTIONS, registry.CLASSES, registry.CONSTANTS)
    )
    for path in sorted(file.path for file in files):
        relative = os.path.relpath(path, STDLIB).replace(os.sep, "/")
        classes |= {name.lower(): (name, relative) for name in _class_names(parse(read_stdlib(relative)).body)}
    return functions, classes, constants


def _class_names(statements: list[nodes.Statement], prefix: str = "") -> Iterator[str]:
    for node in statements:
        if isinstance(node, nodes.Namespace):
            prefix = f"{node.name}\\" if node.name else ""
            yield from _class_names(node.body or [], prefix)
        elif isinstance(node, nodes.Class):
            yield f"{prefix}{node.name}"


def read_stdlib(relative: str) -> str:
    with open(os.path.join(STDLIB, relative), "rb") as file:
        return decode(file.read())
