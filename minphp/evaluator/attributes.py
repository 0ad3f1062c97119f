"""What PHP's own attributes do to the declarations that they stand on."""

from minphp.evaluator.constant_expressions import Deferred
from minphp.evaluator.units import Metadata
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import E_DEPRECATED, E_USER_DEPRECATED, E_USER_WARNING, E_WARNING
from minphp.runtime.members import Declared
from minphp.runtime.objects import PhpObject
from minphp.runtime.text import lower
from minphp.syntax import nodes

_FLAGS = {
    "override": "must_override",
    "returntypewillchange": "may_change_return_type",
    "sensitiveparameter": "is_sensitive",
    "allowdynamicproperties": "allows_dynamic_properties",
}


def apply_attributes(declared: Declared) -> None:
    metadata: Metadata = declared.metadata
    if not metadata.context.unit.tree.has_standard_attributes:
        return
    for attribute in (item for group in metadata.node.attributes for item in group.items):
        assert isinstance(attribute, nodes.Attribute)
        key = lower(attribute.name.resolved)
        if key in _FLAGS and hasattr(declared, _FLAGS[key]):
            setattr(declared, _FLAGS[key], True)
        elif key == "deprecated":
            declared.deprecation = Deprecation(attribute, metadata)
        elif key == "nodiscard" and hasattr(declared, "no_discard"):
            declared.no_discard = NoDiscard(attribute, metadata)


class Remark:
    """An attribute whose arguments go into a warning."""

    def __init__(self, attribute: nodes.Attribute, metadata: Metadata) -> None:
        self.attribute = attribute
        self.unit = metadata.context.unit
        self.arguments = [(each.name, Deferred(each.value, metadata.context)) for each in attribute.arguments or ()]
        self.is_being_made = False

    def instance(self, scope: PhpClass | None) -> PhpObject | None:
        """None if it has no arguments, or if they use the very thing that it stands on."""
        if not self.arguments or self.is_being_made:
            return None
        self.is_being_made = True
        try:
            values = [(name, value.evaluate(scope)) for name, value in self.arguments]
        finally:
            self.is_being_made = False
        cls = self.unit.machine.require_class(self.attribute.name.resolved)
        with self.unit.at(self.attribute.line, scope):
            positional = [value for name, value in values if not name]
            return cls.instantiate(*positional, named={name: value for name, value in values if name})

    @staticmethod
    def suffix(instance: PhpObject | None, name: str, lead: str) -> str:
        return f"{lead}{instance.get(name)}" if instance and instance.get(name) else ""


class Deprecation(Remark):
    def report(self, subject: str, scope: PhpClass | None) -> None:
        if self.is_being_made:
            return
        instance = self.instance(scope)
        details = self.suffix(instance, "since", " since ") + self.suffix(instance, "message", ", ")
        level = E_DEPRECATED if self.unit.is_internal else E_USER_DEPRECATED
        self.unit.machine.errors.report(level, f"{subject} is deprecated{details}")


class NoDiscard(Remark):
    def report(self, subject: str, scope: PhpClass | None) -> None:
        details = self.suffix(self.instance(scope), "message", ", ")
        demand = "should either be used or intentionally ignored by casting it as (void)"
        level = E_WARNING if self.unit.is_internal else E_USER_WARNING
        self.unit.machine.errors.report(level, f"The return value of {subject} {demand}{details}")
