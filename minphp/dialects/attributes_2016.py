"""Attributes, 2016: `<<Name(1)>>` is a name with values, and a value that is not a literal is kept as a tree."""

from minphp.dialects.base import NAMED_DECLARATIONS, Dialect
from minphp.dialects.entries import Entry
from minphp.dialects.sites import Site, attributes_of
from minphp.evaluator.units import Metadata
from minphp.runtime.arrays import PhpArray, array_by_name
from minphp.runtime.classes import PhpClass
from minphp.runtime.values import Value
from minphp.syntax import nodes
from minphp.syntax.errors import CompileError


class KeptAttribute(Entry):
    node: nodes.Attribute

    def values(self) -> list[Value]:
        """Fresh ones at each call, so what a program does to them changes nothing here."""
        from minphp.dialects.trees.objects import to_objects, whole_value  # not needed until Reflection asks

        self.tell("read")
        values = [to_objects(whole_value(each.value, self.unit.source)) for each in self.node.arguments or ()]
        if not all(isinstance(value, int | float | str) for value in values):
            self.tell("kept as a tree")
        return values


class Attributes2016(Dialect[KeptAttribute]):
    name = "attributes-2016"
    written = "<<Name(1), Other>>"
    read_with = "getAttributes"
    gives = "name => list of values; [] for none"
    openers = ("<<",)
    places = (*NAMED_DECLARATIONS, "class constant")
    covers_whole_list = False
    keeps_trees = True

    def accept_item(self, item: nodes.Expression) -> nodes.Attribute:
        attribute = super().accept_item(item)
        if not self.plain_arguments(attribute) and attribute.has_parentheses:
            self.lacks("empty parentheses in an attribute", attribute)
        return attribute

    def validate(self, file: nodes.File, sites: list[Site]) -> None:
        for site in sites:
            seen = set()
            for attribute in attributes_of(site.node):
                self.validate_name(attribute.name)
                if attribute.name.text in seen:
                    raise CompileError(f"Redeclared attribute {attribute.name.text}", attribute.line)
                seen.add(attribute.name.text)

    def validate_name(self, name: nodes.Name) -> None:
        if name.text.startswith("__"):
            raise CompileError(f"Unknown special attribute {name.text}", name.line)

    def make_entries(self, metadata: Metadata) -> list[KeptAttribute]:
        return [KeptAttribute(metadata, node, node.name.text) for node in attributes_of(metadata.node)]

    def get_attributes(self, metadata: Metadata, scope: PhpClass | None, name: str | None, flags: int) -> Value:
        if name is not None:
            self.refuse_call(metadata, " with no argument")
        return array_by_name([(entry.name, self.present(entry.values())) for entry in self.entries(metadata)])

    def present(self, values: list[Value]) -> Value:
        return PhpArray(values)


DIALECT = Attributes2016()
