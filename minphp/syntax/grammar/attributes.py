"""The three notations for attributes. This is their union: each dialect later refuses what it lacks."""

from minphp.syntax import nodes
from minphp.syntax.grammar.base import Rules, separated
from minphp.syntax.tables import Symbols, rule


class Attributes(Rules):
    shorthands = [
        separated("attributes", "attribute_group", ""),
        separated("attribute_list", "attribute"),
        separated("annotation_list", "expression"),
    ]

    @rule("attribute", "class_name", "class_name arguments")
    def attribute(self, p: Symbols) -> nodes.Attribute:
        return nodes.Attribute(p[0], p[1], True) if len(p) > 1 else nodes.Attribute(p[0], [], False)

    @rule(
        "attribute_group",
        "ATTRIBUTE attribute_list trailing_comma ']'",
        "OPEN_ANGLE attribute_list trailing_comma CLOSE_ANGLE",
        "OPEN_CHEVRONS annotation_list trailing_comma CLOSE_CHEVRONS",
    )
    def attribute_group(self, p: Symbols) -> nodes.AttributeGroup:
        return nodes.AttributeGroup(p[0], p[1], p[2])

    @rule("nested_attribute", "OPEN_NESTED_ANGLE attribute CLOSE_ANGLE")
    def nested_attribute(self, p: Symbols) -> nodes.Attribute:
        """A value, unlike a group, has no node for its brackets, so its place takes them in."""
        return self.place(p[1], p, 0, 2)

    @rule("top_statement", "attributes top_declaration")
    @rule("inner_statement", "attributes declaration")
    @rule("member", "attributes member_declaration")
    @rule("parameter", "attributes plain_parameter")
    @rule("hook", "attributes plain_hook")
    @rule("expression", "attributes closure")
    def attributed(self, p: Symbols) -> nodes.Declaration:
        p[1].attributes = p[0]
        return self.place(p[1], p, 0, 1)
