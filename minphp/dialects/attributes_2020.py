"""Attribute Amendments, 2020: PHP 8's attributes in the brackets they first had, and with their first marker.

The proposal's examples take three liberties with `PhpAttribute`. Each is granted here, to that class alone.
"""

import copy

from minphp.dialects import built_ins
from minphp.dialects.php8 import Attribute, Php8
from minphp.dialects.sites import Site
from minphp.evaluator.constant_expressions import Deferred
from minphp.evaluator.units import Metadata
from minphp.runtime.classes import PhpClass
from minphp.syntax import nodes
from minphp.syntax.names import last_part, lower

_MARKER = "PhpAttribute"
_KEY = _MARKER.lower()
TARGET_ALL, IS_REPEATABLE = 63, 1024


class OldMarker(Attribute):
    @property
    def is_marker(self) -> bool:
        return self.unit.machine.require_class(_MARKER).is_internal

    def arguments(self, scope: PhpClass | None) -> list[tuple[str | None, Deferred]]:
        """`self::X` is the marker's constant, unless the class has one of that name."""
        if not self.is_marker:
            return super().arguments(scope)
        arguments = copy.deepcopy(self.node.arguments or [])
        for node in (node for argument in arguments for node in argument.walk()):
            match node:
                case nodes.ClassConstant(nodes.Name(resolved="self") as name, nodes.Identifier(constant)):
                    if lower(constant) != "class" and not (scope and constant in scope.constants):
                        name.text = name.resolved = _MARKER
        return [(argument.name, Deferred(argument.value, self.metadata.context)) for argument in arguments]

    def flags_for(self, cls: PhpClass) -> int:
        return standard_flags(self.given_flags(cls, TARGET_ALL, IS_REPEATABLE))


def standard_flags(flags: int) -> int:
    """The old marker's flags in the bits of `Attribute`. Those that name no target allow every one."""
    targets = flags & TARGET_ALL
    repetition = built_ins.IS_REPEATABLE if flags & IS_REPEATABLE else 0
    return (built_ins.EVERY_TARGET if targets in (0, TARGET_ALL) else targets) | repetition


class Attributes2020(Php8):
    name = "attributes-2020"
    written = "<<Name(1), Other,>>"
    openers = ("<<", "#[")

    def validate(self, file: nodes.File, sites: list[Site]) -> None:
        own_names = {lower(name) for node in file.walk() for name in _class_names_from(node)}
        for node in file.walk():
            # Inside a namespace, the bare name falls back to the global class.
            if type(node) is nodes.Name and lower(node.text) == _KEY and lower(node.resolved) not in own_names:
                node.resolved = _MARKER
        marker = {} if _KEY in own_names else {_KEY: built_ins.CLASS}
        for site in sites:
            built_ins.validate_built_ins(site, built_ins.BUILT_INS | marker)

    def make_entry(self, metadata: Metadata, node: nodes.Attribute) -> Attribute:
        return OldMarker(metadata, node) if lower(node.name.resolved) == _KEY else Attribute(metadata, node)


def _class_names_from(node: nodes.Node) -> list[str]:
    """The classes that a node declares, or imports from a namespace."""
    if isinstance(node, nodes.Class):
        return [node.resolved]
    if not isinstance(node, nodes.Use):
        return []
    names = [f"{node.prefix or ''}\\{item.name}".lstrip("\\") for item in node.items]
    return [name for name in names if last_part(name) != name or lower(name) != _KEY]


DIALECT = Attributes2020()
