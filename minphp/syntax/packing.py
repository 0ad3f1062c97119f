"""Trees to bytes and back. A node is a tuple for `marshal`: the number of its kind, and then all that it has.

That loads three times as fast as a pickle. The bodies of routines and branches are packed apart, as many never run.
"""

import marshal
from collections.abc import Callable
from functools import cache
from operator import attrgetter
from types import CodeType
from typing import Any

from minphp.syntax import nodes
from minphp.syntax.cache import cached, version_stamp
from minphp.syntax.errors import Diagnostic

_KINDS = [kind for kind in vars(nodes).values() if isinstance(kind, type) and issubclass(kind, nodes.Node)]
_NUMBERS = {kind: number for number, kind in enumerate(_KINDS)}


def pack(tree: nodes.File) -> bytes:
    return marshal.dumps(_flatten(tree))


def unpack(data: bytes) -> nodes.File:
    packed = marshal.loads(data)
    tree = _builders()[packed[0]](packed)
    tree.diagnostics = [Diagnostic(*each) for each in tree.diagnostics]
    return tree


class _PackedBody:
    """Python asks this for the `body` of a node that has none of its own yet."""

    def __get__(self, node: Any, kind: type) -> Any:
        if node is None:
            raise AttributeError("body")
        body, builders = marshal.loads(node.packed_body), _builders()
        node.body, node.packed_body = body and [builders[packed[0]](packed) for packed in body], None
        return node.body


nodes.HasColdBody.body = _PackedBody()  # type: ignore[attr-defined]


def _flatten(value: Any) -> Any:
    if type(value) is list:
        return [*map(_flatten, value)]
    if not isinstance(value, nodes.Node):
        return tuple(value) if type(value) is Diagnostic else value
    plain, branches = _layout(number := _NUMBERS[type(value)])
    packed = (number, *plain(value), *[_flatten(getattr(value, name)) for name in branches])
    return (*packed, _pack_body(value)) if isinstance(value, nodes.HasColdBody) else packed


def _pack_body(node: Any) -> bytes:
    return marshal.dumps(_flatten(node.body))


@cache
def _layout(number: int) -> tuple[Callable[[nodes.Node], tuple[Any, ...]], list[str]]:
    plain, branches = _parts(_KINDS[number])
    return attrgetter(*plain), list(branches)


def _parts(kind: type[nodes.Node]) -> tuple[list[str], dict[str, str]]:
    """The names of all that a node has: the plain values; and the fields that hold more, each with its annotation."""
    bases = [vars(base) for base in reversed(kind.__mro__)]
    fields = {name: text for base in bases for name, text in base.get("__annotations__", {}).items()}
    filled_in = [name for base in bases for name, value in base.items() if type(value) in (int, bool, str, tuple)]
    branches = {name: text for name, text in fields.items() if not text.replace("None", "").islower()}
    plain = [name for name in dict.fromkeys([*fields, *filled_in]) if name not in branches and name[0] != "_"]
    if issubclass(kind, nodes.HasColdBody):
        branches.pop("body", None)
    return plain, branches


@cache
def _builders() -> list[Callable[[tuple[Any, ...]], Any]]:
    """A function for each kind of node, written out field by field: that spares a loop for every node."""
    scope: dict[str, Any] = {"new": object.__new__, "nodes": nodes, "builders": []}
    exec(cached("builders", version_stamp(), _compile_builders), scope)
    return scope["builders"]


def _compile_builders() -> CodeType:
    lines = []
    for kind in _KINDS:
        plain, branches = _parts(kind)
        targets = [*(f"node.{name}" for name in plain), *branches]
        targets += ["node.packed_body"] * issubclass(kind, nodes.HasColdBody)
        lines += ["@builders.append", "def build(packed):", f"    node = new(nodes.{kind.__name__})"]
        lines.append(f"    _, {', '.join(targets)} = packed")
        lines += [f"    node.{name} = {_rebuilding(name, text)}" for name, text in branches.items()]
        lines.append("    return node")
    return compile("\n".join(lines), "<builders>", "exec")


def _rebuilding(name: str, annotation: str) -> str:
    if "Diagnostic" in annotation:
        return name
    if annotation.startswith("list["):
        return f"{name} and [each and builders[each[0]](each) for each in {name}]"
    return f"{name} and builders[{name}[0]]({name})"
