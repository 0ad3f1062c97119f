"""The declarations that have attributes, each with what it stands in, and words for them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from minphp.dialects.sites import Site, items_of
from minphp.evaluator.scope import SUPERGLOBALS
from minphp.runtime.text import from_host, to_host
from minphp.syntax import nodes

_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\udc80-\udcff]")


class Subject(NamedTuple):
    node: nodes.Declaration
    outer: "Subject | None"  # the declaration around it, which need have no attributes
    namespace: str

    @property
    def items(self) -> list[nodes.Expression]:
        return items_of(self.node)

    @property
    def owner(self) -> nodes.Class | None:
        """The class that it is in."""
        if self.outer is None:
            return None
        return self.outer.node if isinstance(self.outer.node, nodes.Class) else self.outer.owner

    @property
    def scope(self) -> nodes.Class | None:
        """What `self` means in its attributes."""
        return self.node if isinstance(self.node, nodes.Class) else self.owner

    @property
    def site(self) -> Site:
        return Site(self.node, self.owner)

    @property
    def title(self) -> str:
        if isinstance(self.node, nodes.Class | nodes.Closure) and not self.node.name:
            return self.site.place
        kinds = {nodes.Hook: "hook", nodes.EnumCase: "enum case"}
        kind = self.node.kind if isinstance(self.node, nodes.Class) else kinds.get(type(self.node), self.site.place)
        return f"{kind} {self.name}"

    @property
    def name(self) -> str:
        outer = self.outer.name if self.outer else ""
        match self.node:
            case nodes.Class(name=name):
                return name or "class@anonymous"
            case nodes.Closure():
                return "{closure}"
            case nodes.Function(name=name):
                return f"{name}()"
            case nodes.Routine(name=name):
                return f"{outer}::{name}()"
            case nodes.Parameter(name=name):
                return f"${name} of {outer}"
            case nodes.Properties(items=items):
                return f"{outer}::" + ", ".join(f"${item.name}" for item in items)
            case nodes.ClassConstants(items=items):
                return f"{outer}::" + ", ".join(item.name for item in items)
            case nodes.Constants(items=items):
                return items[0].name
        assert isinstance(self.node, nodes.EnumCase)
        return f"{outer}::{self.node.name}"


def find_declarations(file: nodes.File) -> Iterator[Subject]:
    """All of them, in the order of the source."""
    namespace = ""
    pending: list[tuple[nodes.Node, Subject | None]] = [(file, None)]
    while pending:
        node, outer = pending.pop()
        if isinstance(node, nodes.Namespace):
            namespace = node.name or ""
        elif isinstance(node, nodes.Declaration):
            yield (outer := Subject(node, outer, namespace))
        pending += reversed([(child, outer) for child in node.children()])


def find_subjects(file: nodes.File) -> list[Subject]:
    return [subject for subject in find_declarations(file) if subject.node.attributes]


def outside_bodies(root: nodes.Node) -> Iterator[nodes.Node]:
    """The parts of an expression that run with it: not those of the closures and classes in it."""
    return root.walk(skipping=nodes.Declaration)


def needed_variables(root: nodes.Node) -> list[str]:
    """The variables that an expression reads from the scope that it is evaluated in."""
    found, given = [], set(SUPERGLOBALS)
    for node in outside_bodies(root):
        match node:
            case nodes.Variable(name):
                found.append(name)
            case nodes.Assign(target):
                given.update(needed_variables(target))
            case nodes.Closure(is_arrow=True, body=[result]):
                own = {parameter.name for parameter in node.parameters}
                found += [name for name in needed_variables(result) if name not in own]
            case nodes.Closure(uses=uses):
                found += [use.name for use in uses if not use.by_reference]
    return [name for name in dict.fromkeys(found) if name not in given]


def class_scope_word(root: nodes.Node) -> str | None:
    """The first word in an expression that means something only inside a class."""
    for node in outside_bodies(root):
        match node:
            case nodes.Name(resolved="self" | "parent" | "static" as word):
                return word
            case nodes.MagicConstant("__CLASS__" | "__TRAIT__" | "__METHOD__" | "__FUNCTION__" as word):
                return word
    return None


def one_line(text: str, most: int | None = None) -> str:
    line = to_host(re.sub(r"\s*[\r\n]\s*", " ", text, flags=re.ASCII))
    return from_host(printable(line if most is None or len(line) <= most else f"{line[: most - 3]}..."))


def printable(text: str) -> str:
    """A Python string with its control characters and stray bytes spelled out, so that it cannot steer a terminal."""
    return _CONTROL.sub(lambda found: f"\\x{ord(found[0]) & 255:02X}", text.replace("\r\n", "\n").expandtabs(4))
