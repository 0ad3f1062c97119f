"""Functions, closures, parameters and types."""

from minphp.syntax import nodes
from minphp.syntax.grammar.base import Rules, appending, flag, optional, optional_list, pick, separated
from minphp.syntax.tables import Action, Symbols, choice, rule
from minphp.syntax.tokens import AMPERSAND, REFERENCE

_REFERENCE = REFERENCE  # SLY would read the plain name as a token's in the body of the class


def _type_rules(kind: str) -> list[Action]:
    """The same rules serve two kinds of type, as `static` cannot be a property's or a parameter's."""
    simple, intersection, union = f"simple_{kind}", f"{kind}_intersection", f"{kind}_union"
    member = f"{kind}_member"
    return [
        *choice(kind, simple),
        rule(kind, f"'?' {simple}")(lambda _, p: nodes.NullableType(p[1])),
        rule(kind, union)(lambda _, p: nodes.UnionType(p[0])),
        rule(kind, intersection)(lambda _, p: nodes.IntersectionType(p[0])),
        *choice(member, simple),
        rule(member, f"'(' {intersection} ')'")(lambda _, p: nodes.IntersectionType(p[1])),
        rule(union, f"{member} '|' {member}")(lambda _, p: p[::2]),
        *appending(union, f"{union} '|' {member}"),
        rule(intersection, f"{simple} {AMPERSAND} {simple}")(lambda _, p: p[::2]),
        *appending(intersection, f"{intersection} {AMPERSAND} {simple}"),
    ]


class Functions(Rules):
    shorthands = [
        # As in PHP, these two have symbols of their own, so that an error after them expects "(".
        choice("function", "FUNCTION"),
        choice("fn", "FN"),
        choice("function_name", "STRING", "READONLY"),
        flag("returns_reference", "ampersand"),
        pick(1, "braced_statements", "'{' inner_statements '}'"),
        # Parameters
        pick(1, "parameters", "'(' optional_parameter_list ')'"),
        optional_list("optional_parameter_list", "parameter_list trailing_comma", 0),
        separated("parameter_list", "parameter"),
        choice("parameter", "plain_parameter"),
        flag("is_reference", _REFERENCE),
        flag("is_variadic", "ELLIPSIS"),
        optional("default", "'=' expression"),
        # Closures
        choice("closure", "plain_closure"),
        optional_list("closure_uses", "USE '(' closure_use_list trailing_comma ')'", 2),
        separated("closure_use_list", "closure_use"),
        # Types
        _type_rules("type"),
        _type_rules("value_type"),
        choice("simple_type", "simple_value_type"),
        optional("optional_type", "value_type"),
        optional("return_type", "':' type"),
    ]

    @rule("simple_value_type", "name")
    def named_type(self, p: Symbols) -> nodes.NamedType:
        return nodes.NamedType(p[0])

    @rule("simple_value_type", "ARRAY", "CALLABLE")
    @rule("simple_type", "STATIC")
    def keyword_type(self, p: Symbols) -> nodes.NamedType:
        return nodes.NamedType(self.place(nodes.Name(p[0]), p, 0))

    @rule(
        "plain_parameter",
        "optional_modifiers optional_type is_reference is_variadic VARIABLE doc_comment default optional_hooks",
    )
    def parameter(self, p: Symbols) -> nodes.Parameter:
        return nodes.Parameter([], p[0], p[5], p[1], p[2], p[3], p[4][1:], p[6], p[7])

    @rule(
        "declaration", "function returns_reference function_name doc_comment parameters return_type braced_statements"
    )
    def function(self, p: Symbols) -> nodes.Function:
        return nodes.Function([], [], p[3], p[1], p[2], p[4], p[5], p[6], False)

    @rule(
        "plain_closure", "function returns_reference doc_comment parameters closure_uses return_type braced_statements"
    )
    def closure(self, p: Symbols) -> nodes.Closure:
        return nodes.Closure([], [], p[2], p[1], "", p[3], p[5], p[6], False, p[4])

    @rule(
        "plain_closure",
        "fn returns_reference doc_comment parameters return_type DOUBLE_ARROW expression %prec ARROW_FUNCTION",
    )
    def arrow_function(self, p: Symbols) -> nodes.Closure:
        return nodes.Closure([], [], p[2], p[1], "", p[3], p[4], [self.place(nodes.Return(p[6]), p, 6)], True, [])

    @rule("closure", "STATIC plain_closure")
    def static_closure(self, p: Symbols) -> nodes.Closure:
        p[1].modifiers = ["static"]
        return self.place(p[1], p, 0, 1)

    @rule("closure_use", "VARIABLE", "ampersand VARIABLE")
    def closure_use(self, p: Symbols) -> nodes.ClosureUse:
        return nodes.ClosureUse(p[-1][1:], len(p) > 1)
