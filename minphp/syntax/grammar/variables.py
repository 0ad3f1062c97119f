"""Names, variables, arrays, and the chains of `[]`, `->`, `::` and `()` that follow them."""

from minphp.syntax import nodes
from minphp.syntax.errors import ParseError
from minphp.syntax.grammar.base import Rules, fixed, optional, pick, separated
from minphp.syntax.tables import Symbols, choice, rule
from minphp.syntax.tokens import KEYWORDS

_MODIFIERS = ("STATIC", "ABSTRACT", "FINAL", "PRIVATE", "PROTECTED", "PUBLIC", "READONLY")
_OTHER_KEYWORDS = sorted({*KEYWORDS.values()} - {*_MODIFIERS, "HALT_COMPILER", "ECHO"})


class Variables(Rules):
    shorthands = [
        # Names
        choice("plain_keyword", *_OTHER_KEYWORDS),
        choice("keyword", "plain_keyword", *_MODIFIERS),
        choice("identifier", "STRING", "keyword"),
        choice("class_name", "name"),
        choice("class_reference", "class_name", "new_variable", "parenthesized"),
        separated("class_names", "class_name"),
        # What each kind of suffix may follow
        choice("variable", "callable_variable", "static_property", "property"),
        choice("callable_variable", "simple_variable", "call"),
        choice("class_value", "variable", "parenthesized", "dereferenceable_scalar", "class_constant", "complete_new"),
        choice("container", "class_value", "constant"),
        choice("callee", "callable_variable", "parenthesized", "dereferenceable_scalar", "complete_new"),
        choice("new_variable", "simple_variable"),
        # Members
        choice("arrow", "OBJECT_OPERATOR", "NULLSAFE_OBJECT_OPERATOR"),
        pick(1, "computed_name", "'{' expression '}'"),
        choice("property_name", "computed_name", "simple_variable"),
        choice("method_name", "member_identifier", "computed_name", "simple_variable"),
        optional("optional_expression", "expression"),
        # Arrays
        choice("dereferenceable_scalar", "short_array", "string"),
        separated("array_item_list", "array_item"),
        choice("array_items", "array_item_list"),  # so that an error expects only the closing bracket
        fixed(None, "array_item", ""),
    ]

    @rule("plain_keyword", "ECHO")
    def echo_keyword(self, p: Symbols) -> str:
        if p[0] == "<?=":
            raise ParseError('Cannot use "<?=" as an identifier', self.token(p, 0).lineno, self.token(p, 0).index)
        return p[0]

    @rule("name", "STRING", "NAME_QUALIFIED", "NAME_FULLY_QUALIFIED", "NAME_RELATIVE")
    @rule("class_name", "STATIC")
    def name(self, p: Symbols) -> nodes.Name:
        return nodes.Name(p[0])

    @rule("property_name", "STRING")
    @rule("member_identifier", "identifier")
    def identifier(self, p: Symbols) -> nodes.Identifier:
        return nodes.Identifier(p[0])

    @rule("simple_variable", "VARIABLE")
    @rule("plain_variable", "VARIABLE")
    def variable(self, p: Symbols) -> nodes.Variable:
        return nodes.Variable(p[0][1:])

    @rule("simple_variable", "'$' computed_name", "'$' simple_variable")
    def variable_variable(self, p: Symbols) -> nodes.VariableVariable:
        return nodes.VariableVariable(p[1])

    @rule("callable_variable", "container '[' optional_expression ']'")
    @rule("new_variable", "new_variable '[' optional_expression ']'")
    def index(self, p: Symbols) -> nodes.Index:
        return nodes.Index(p[0], p[2])

    @rule("property", "container arrow property_name")
    @rule("new_variable", "new_variable arrow property_name")
    def property(self, p: Symbols) -> nodes.Property:
        return nodes.Property(p[0], p[2], p[1] == "?->")

    @rule("static_property", "class_name DOUBLE_COLON simple_variable", "class_value DOUBLE_COLON simple_variable")
    @rule("new_variable", "class_name DOUBLE_COLON simple_variable", "new_variable DOUBLE_COLON simple_variable")
    def static_property(self, p: Symbols) -> nodes.StaticProperty:
        name = p[2].name
        return nodes.StaticProperty(p[0], self.place(nodes.Identifier(name), p, 2) if type(name) is str else name)

    @rule("class_constant", "class_name DOUBLE_COLON member_identifier", "class_value DOUBLE_COLON member_identifier")
    @rule("class_constant", "class_name DOUBLE_COLON computed_name", "class_value DOUBLE_COLON computed_name")
    def class_constant(self, p: Symbols) -> nodes.ClassConstant:
        return nodes.ClassConstant(p[0], p[2])

    @rule("call", "name arguments", "callee arguments")
    def call(self, p: Symbols) -> nodes.Call:
        return nodes.Call(p[0], p[1])

    @rule("call", "READONLY arguments")
    def readonly_call(self, p: Symbols) -> nodes.Call:
        """Functions of this name are older than the keyword."""
        return nodes.Call(self.place(nodes.Name(p[0]), p, 0), p[1])

    @rule("call", "container arrow property_name arguments")
    def method_call(self, p: Symbols) -> nodes.MethodCall:
        return nodes.MethodCall(p[0], p[2], p[3], p[1] == "?->")

    @rule("call", "class_name DOUBLE_COLON method_name arguments", "class_value DOUBLE_COLON method_name arguments")
    def static_call(self, p: Symbols) -> nodes.StaticCall:
        return nodes.StaticCall(p[0], p[2], p[3])

    # Arrays

    @rule("short_array", "'[' array_items ']'")
    @rule("dereferenceable_scalar", "ARRAY '(' array_items ')'")
    @rule("list_pattern", "LIST '(' array_items ')'")
    def array(self, p: Symbols) -> nodes.Array:
        items = p[-2]
        return nodes.Array(items if items[-1] else items[:-1], "" if p[0] == "[" else p[0].lower())

    @rule("array_item", "expression", "list_pattern", "nested_attribute")
    def array_item(self, p: Symbols) -> nodes.ArrayItem:
        return nodes.ArrayItem(None, p[0])

    @rule("array_item", "expression DOUBLE_ARROW expression", "expression DOUBLE_ARROW list_pattern")
    @rule("array_item", "expression DOUBLE_ARROW nested_attribute")
    def keyed_item(self, p: Symbols) -> nodes.ArrayItem:
        return nodes.ArrayItem(p[0], p[2])

    @rule("array_item", "ampersand variable", "expression DOUBLE_ARROW ampersand variable")
    def reference_item(self, p: Symbols) -> nodes.ArrayItem:
        return nodes.ArrayItem(p[0] if len(p) > 2 else None, p[-1], True)

    @rule("array_item", "ELLIPSIS expression")
    def unpacked_item(self, p: Symbols) -> nodes.ArrayItem:
        return nodes.ArrayItem(None, p[1], False, True)
