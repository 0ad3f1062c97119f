"""What is written about a declaration: a doc comment, or a built-in's own description."""

import inspect
import re

from minphp.library import registry
from minphp.runtime.classes import PhpClass
from minphp.runtime.functions import Function
from minphp.runtime.members import Declared
from minphp.runtime.text import from_host, lower

_MARKS = re.compile(r"@(?:binding|hidden|or-value)\b")  # those of `library/registry.py`


def description_of(declared: Declared) -> str:
    """For a built-in. Those written in PHP have a doc comment, which scripts are not shown."""
    if text := _docstring(declared):
        return from_host(inspect.cleandoc(text))
    comment = _MARKS.sub("", declared.node.doc_comment or "") if declared.node else ""
    return re.sub(r"(?m)^[ \t]*\* ?", "", comment.removeprefix("/**").removesuffix("*/")).strip()


def _docstring(declared: Declared) -> str | None:
    if isinstance(declared, PhpClass):
        return registry.CLASSES[declared.key].native.__doc__ if declared.key in registry.CLASSES else None
    if not isinstance(declared, Function):
        return None
    if declared.owner is None:
        return registry.FUNCTIONS[lower(declared.name)].implementation.__doc__
    if declared.owner.key not in registry.CLASSES:
        return None
    declares = re.compile(rf"function &?{declared.name}\(")
    for base in registry.CLASSES[declared.owner.key].native.__mro__:
        for member in vars(base).values():
            python = getattr(member, "__func__", member)
            if any(map(declares.search, getattr(python, "signatures", ()))):
                return python.__doc__
    return None
