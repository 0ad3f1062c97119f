"""A loaded file, and what its declarations remember of where they stand."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import Any, NamedTuple

from minphp.runtime.classes import PhpClass
from minphp.runtime.frames import Frame
from minphp.runtime.functions import Function
from minphp.runtime.machine import Machine
from minphp.syntax import nodes


class Unit:
    """One file, `eval` or entry at the prompt, parsed and checked."""

    def __init__(self, machine: Machine, path: str, source: str, tree: nodes.File, is_internal: bool = False) -> None:
        self.machine = machine
        self.path = path
        self.source = source
        self.tree = tree
        self.is_internal = is_internal
        lowered = source.lower()  # a glance at the text saves most files a walk of the tree
        self.may_have_nullsafe = "?->" in source
        self.may_have_labels, self.may_have_ticks = "goto" in lowered, "ticks" in lowered and "declare" in lowered
        self.hoisted: set[nodes.Node] = set()  # the declarations that were made before the first statement ran
        self.anonymous_classes: dict[nodes.Class, PhpClass] = {}
        self.metadata: dict[tuple[nodes.Node, str, int], Metadata] = {}

    @cached_property
    def declares(self) -> list[nodes.Declare]:
        return [node for node in self.tree.walk() if isinstance(node, nodes.Declare)]

    def text_of(self, node: nodes.Node) -> str:
        return self.source[node.start : node.end]

    def stand_in(self, scope: PhpClass | None, name: str = "") -> Function:
        """A function for code that is in none: it gives that code a file, a class scope and a strictness."""
        function = Function(name, [], lambda _: lambda frame: None)
        function.file, function.owner, function.unit = self.path, scope, self
        function.is_internal, function.is_strict, function.is_traced = self.is_internal, self.tree.strict_types, False
        return function

    @contextmanager
    def at(self, line: int, scope: PhpClass | None = None) -> Iterator[Frame]:
        """Have what is done inside seem to be done by this line, for errors, traces and `strict_types`."""
        frame = [self.stand_in(scope), None, scope, None, self.machine.frame, 0, line, None]
        with self.machine.inside(frame):
            yield frame


class Context(NamedTuple):
    """Where in its unit a piece of code is written, as the magic constants tell it."""

    unit: Unit
    class_name: str = ""
    trait_name: str = ""
    function_name: str = ""
    method_name: str = ""
    property_name: str = ""


class Metadata:
    """The attributes on one declaration. What they mean is up to the dialect of their unit.

    It is shared by all that the declaration makes: closures, and the copies of a trait's member.
    """

    def __init__(self, node: nodes.Declaration, context: Context, target: str, position: int) -> None:
        self.node = node
        self.context = context
        self.target = target  # "class", "function", "method", "property", "class constant", "parameter", "constant"
        self.position = position  # in `public $a, $b`, it is 1 for $b
        self.memo: dict[Any, Any] = {}  # the dialect's to use

    @property
    def dialect(self) -> str:
        return self.context.unit.tree.dialect


def metadata_of(node: nodes.Declaration, context: Context, target: str, position: int = 0) -> Metadata | None:
    if not node.attributes:
        return None
    return context.unit.metadata.setdefault((node, target, position), Metadata(node, context, target, position))
