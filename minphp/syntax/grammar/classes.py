"""Classes, interfaces, traits, enums, and their members."""

from minphp.syntax import nodes
from minphp.syntax.grammar.base import Rules, fixed, optional, optional_list, pick, repeated, separated
from minphp.syntax.tables import SomeNode, Symbols, choice, rule


def first_doc_comment(items: list[nodes.Initializer]) -> str | None:
    """The comment before a list belongs to the declaration, and through it to the first item."""
    comment, items[0].doc_comment = items[0].doc_comment, None
    return comment


class Classes(Rules):
    shorthands = [
        separated("class_modifiers", "class_modifier", ""),
        optional_list("anonymous_modifiers", "class_modifiers"),
        optional("parent", "EXTENDS class_name"),
        optional_list("interfaces", "IMPLEMENTS class_names"),
        optional_list("parent_interfaces", "EXTENDS class_names"),
        # Members
        pick(1, "class_body", "'{' members '}'"),
        repeated("members", "member"),
        choice("member", "member_declaration"),
        separated("modifiers", "modifier", ""),
        optional_list("optional_modifiers", "modifiers"),
        optional_list("constant_modifiers", "modifiers"),  # apart, so that an error expects only "function"
        choice("property_modifiers", "modifiers"),
        separated("properties", "property_item"),
        separated("class_constants", "class_constant_item"),
        choice("method_body", "braced_statements"),
        fixed(None, "method_body", "';'"),
        # Hooks
        pick(1, "hooks", "'{' hook_list '}'"),
        optional("optional_hooks", "hooks"),
        repeated("hook_list", "hook"),
        choice("hook", "plain_hook"),
        optional("hook_parameters", "parameters"),
        choice("hook_body", "method_body"),
        pick(1, "hook_body", "DOUBLE_ARROW expression ';'"),
        # Traits
        pick(1, "trait_rules", "'{' trait_rule_list '}'"),
        separated("trait_rule_list", "ended_trait_rule", ""),
        pick(0, "ended_trait_rule", "trait_rule ';'"),
        choice("trait_method", "qualified_method"),
    ]

    def at_keyword(self, node: SomeNode, p: Symbols, position: int) -> SomeNode:
        """PHP reports the line of a declaration's keyword, not that of its modifiers."""
        node.line = self.token(p, position).lineno
        return node

    @rule("class_modifier", "ABSTRACT", "FINAL", "READONLY")
    @rule("modifier", "PUBLIC", "PROTECTED", "PRIVATE", "PUBLIC_SET", "PROTECTED_SET", "PRIVATE_SET")
    @rule("modifier", "STATIC", "ABSTRACT", "FINAL", "READONLY")
    def modifier(self, p: Symbols) -> str:
        return p[0].lower()

    @rule("property_modifiers", "VAR")
    def var(self, p: Symbols) -> list[str]:
        return ["var"]

    @rule("declaration", "CLASS STRING parent interfaces doc_comment class_body")
    @rule("declaration", "class_modifiers CLASS STRING parent interfaces doc_comment class_body")
    def class_(self, p: Symbols) -> nodes.Class:
        node = nodes.Class([], p[0] if len(p) > 6 else [], p[-2], "class", p[-5], None, p[-4], p[-3], p[-1])
        return self.at_keyword(node, p, len(p) - 6)

    @rule("anonymous_class", "anonymous_modifiers CLASS optional_arguments parent interfaces doc_comment class_body")
    def anonymous_class(self, p: Symbols) -> tuple[nodes.Class, list[nodes.Argument] | None]:
        node = self.class_(p)
        node.name = None
        return node, p[-5]

    @rule("declaration", "INTERFACE STRING parent_interfaces doc_comment class_body")
    def interface(self, p: Symbols) -> nodes.Class:
        return nodes.Class([], [], p[3], "interface", p[1], None, None, p[2], p[4])

    @rule("declaration", "TRAIT STRING doc_comment class_body")
    def trait(self, p: Symbols) -> nodes.Class:
        return nodes.Class([], [], p[2], "trait", p[1], None, None, [], p[3])

    @rule("declaration", "ENUM STRING return_type interfaces doc_comment class_body")
    def enum(self, p: Symbols) -> nodes.Class:
        return nodes.Class([], [], p[4], "enum", p[1], p[2], None, p[3], p[5])

    # Members

    @rule("member_declaration", "property_modifiers optional_type properties ';'")
    def properties(self, p: Symbols) -> nodes.Properties:
        return nodes.Properties([], p[0], first_doc_comment(p[2]), p[1], p[2], None)

    @rule("member_declaration", "property_modifiers optional_type property_item hooks")
    def hooked_property(self, p: Symbols) -> nodes.Properties:
        return nodes.Properties([], p[0], first_doc_comment([p[2]]), p[1], [p[2]], p[3])

    @rule("property_item", "VARIABLE doc_comment", "VARIABLE '=' expression doc_comment")
    def property_item(self, p: Symbols) -> nodes.Initializer:
        return nodes.Initializer(p[0][1:], p[2] if len(p) > 2 else None, p[-1])

    @rule("member_declaration", "constant_modifiers CONST class_constants ';'")
    @rule("member_declaration", "constant_modifiers CONST type class_constants ';'")
    def class_constants(self, p: Symbols) -> nodes.ClassConstants:
        return nodes.ClassConstants([], p[0], first_doc_comment(p[-2]), p[2] if len(p) > 4 else None, p[-2])

    @rule("class_constant_item", "STRING '=' expression doc_comment", "keyword '=' expression doc_comment")
    @rule("constant_item", "STRING '=' expression doc_comment")
    def constant_item(self, p: Symbols) -> nodes.Initializer:
        return nodes.Initializer(p[0], p[2], p[3])

    @rule("member_declaration", "CASE doc_comment identifier default ';'")
    def enum_case(self, p: Symbols) -> nodes.EnumCase:
        return nodes.EnumCase([], [], p[1], p[2], p[3])

    @rule(
        "member_declaration",
        "optional_modifiers FUNCTION returns_reference identifier doc_comment parameters return_type method_body",
    )
    def method(self, p: Symbols) -> nodes.Method:
        return self.at_keyword(nodes.Method([], p[0], p[4], p[2], p[3], p[5], p[6], p[7], False), p, 1)

    @rule("plain_hook", "optional_modifiers returns_reference STRING doc_comment hook_parameters hook_body")
    def hook(self, p: Symbols) -> nodes.Hook:
        body = p[5]
        if is_arrow := isinstance(body, nodes.Expression):
            statement = nodes.ExpressionStatement(body) if p[2].lower() == "set" else nodes.Return(body)
            body = [self.place(statement, p, 5)]
        hook = nodes.Hook([], p[0], p[3], p[1], p[2], p[4] or [], None, body, is_arrow, p[4] is not None)
        return self.at_keyword(hook, p, 2)

    # Traits

    @rule("member", "USE class_names trait_rules")
    def trait_use(self, p: Symbols) -> nodes.TraitUse:
        return nodes.TraitUse(p[1], p[2])

    @rule("trait_rules", "';'", "'{' '}'")
    def no_trait_rules(self, p: Symbols) -> list[nodes.Node]:
        return []

    @rule("trait_method", "identifier")
    @rule("qualified_method", "class_name DOUBLE_COLON identifier")
    def trait_method(self, p: Symbols) -> tuple[nodes.Name | None, str]:
        return p[0] if len(p) > 1 else None, p[-1]

    @rule("trait_rule", "qualified_method INSTEADOF class_names")
    def trait_precedence(self, p: Symbols) -> nodes.TraitPrecedence:
        return nodes.TraitPrecedence(p[0][0], p[0][1], p[2])

    @rule("trait_rule", "trait_method AS STRING", "trait_method AS plain_keyword")
    def trait_alias(self, p: Symbols) -> nodes.TraitAlias:
        return nodes.TraitAlias(p[0][0], p[0][1], None, p[2])

    @rule("trait_rule", "trait_method AS modifier", "trait_method AS modifier identifier")
    def trait_modifier(self, p: Symbols) -> nodes.TraitAlias:
        return nodes.TraitAlias(p[0][0], p[0][1], p[2], p[3] if len(p) > 3 else None)
