"""Operators, and the keywords that make expressions."""

from minphp.syntax import nodes
from minphp.syntax.grammar.base import Rules, appending, fixed, flag, optional_list, pick, separated
from minphp.syntax.tables import Symbols, choice, rule
from minphp.syntax.tokens import AMPERSAND, ASSIGNMENTS, CASTS, MAGIC_CONSTANTS, REFERENCE, SPELLINGS

_CASTS = [kind for kind in CASTS.values() if kind != "VOID_CAST"]
_INCLUDES = ["INCLUDE", "INCLUDE_ONCE", "REQUIRE", "REQUIRE_ONCE"]

# From the loosest to the tightest.
PRECEDENCE = (
    ("right", "THROW"),
    ("right", "ARROW_FUNCTION"),
    ("right", *_INCLUDES),
    ("left", "LOGICAL_OR"),
    ("left", "LOGICAL_XOR"),
    ("left", "LOGICAL_AND"),
    ("right", "PRINT"),
    ("right", "YIELD"),
    ("right", "DOUBLE_ARROW"),
    ("right", "YIELD_FROM"),
    ("right", "=", *ASSIGNMENTS.values()),
    ("left", "?", ":"),
    ("right", "COALESCE"),
    ("left", "BOOLEAN_OR"),
    ("left", "BOOLEAN_AND"),
    ("left", "|"),
    ("left", "^"),
    ("left", AMPERSAND, REFERENCE),
    ("nonassoc", "IS_EQUAL", "IS_NOT_EQUAL", "IS_IDENTICAL", "IS_NOT_IDENTICAL", "SPACESHIP"),
    ("nonassoc", "<", "IS_SMALLER_OR_EQUAL", ">", "IS_GREATER_OR_EQUAL"),
    ("left", "PIPE"),
    ("left", "."),
    ("left", "SL", "SR"),
    ("left", "+", "-"),
    ("left", "*", "/", "%"),
    ("right", "!"),
    ("right", "INSTANCEOF"),
    ("right", "~", "@", *_CASTS),
    ("right", "POW"),
    ("right", "CLONE"),
    ("right", "NO_ELSE"),
    ("right", "ELSEIF"),
    ("right", "ELSE"),
)

_BINARY = f"""
    LOGICAL_OR LOGICAL_XOR LOGICAL_AND COALESCE BOOLEAN_OR BOOLEAN_AND '|' '^' {AMPERSAND} {REFERENCE}
    IS_EQUAL IS_NOT_EQUAL IS_IDENTICAL IS_NOT_IDENTICAL SPACESHIP '<' IS_SMALLER_OR_EQUAL '>' IS_GREATER_OR_EQUAL
    PIPE '.' SL SR '+' '-' '*' '/' '%' POW
"""
_AMPERSANDS = (AMPERSAND, REFERENCE)
_ASSIGNMENTS = ASSIGNMENTS.values()
_MAGIC_CONSTANTS = MAGIC_CONSTANTS.values()


class Expressions(Rules):
    shorthands = [
        choice("expression", "variable", "scalar", "parenthesized", "complete_new", "closure"),
        choice("scalar", "number", "dereferenceable_scalar", "heredoc", "constant", "class_constant"),
        choice("ampersand", *_AMPERSANDS),
        choice("compound_operator", *_ASSIGNMENTS),
        flag("trailing_comma", "','"),
        separated("expressions", "expression"),
        # Arguments
        separated("argument_list", "argument"),
        choice("argument", "marked_argument"),
        pick(1, "arguments", "'(' argument_list trailing_comma ')'"),
        fixed(None, "arguments", "'(' ELLIPSIS ')'"),
        optional_list("optional_arguments", "arguments"),
        # `clone ($a)` is the operator, so the function's list is anything but one plain argument.
        pick(1, "clone_arguments", "'(' clone_argument_list trailing_comma ')'"),
        fixed(None, "clone_arguments", "'(' ELLIPSIS ')'"),
        appending("clone_argument_list", "clone_argument_list ',' argument"),
        # Match
        separated("match_arm_list", "match_arm"),
        optional_list("match_arms", "match_arm_list trailing_comma", 0),
    ]

    @rule("parenthesized", "'(' expression ')'")
    def parenthesized(self, p: Symbols) -> nodes.Expression:
        p[1].parenthesized = True
        return p[1]

    @rule("constant", "name")
    def constant(self, p: Symbols) -> nodes.Constant:
        return nodes.Constant(p[0])

    @rule("constant", *_MAGIC_CONSTANTS)
    def magic_constant(self, p: Symbols) -> nodes.MagicConstant:
        return nodes.MagicConstant(p[0].upper())

    # Operators

    @rule("expression", "variable '=' expression", "list_pattern '=' expression", "short_array '=' expression")
    def assign(self, p: Symbols) -> nodes.Assign:
        return nodes.Assign(p[0], p[2])

    @rule("expression", "variable '=' ampersand variable")
    def assign_reference(self, p: Symbols) -> nodes.AssignReference:
        return nodes.AssignReference(p[0], p[3])

    @rule("expression", "variable compound_operator expression %prec PLUS_EQUAL")
    def compound_assign(self, p: Symbols) -> nodes.CompoundAssign:
        return nodes.CompoundAssign(p[1][:-1], p[0], p[2])

    @rule("expression", "INC variable", "DEC variable")
    def prefix_increment(self, p: Symbols) -> nodes.Increment:
        return nodes.Increment(p[0], p[1], True)

    @rule("expression", "variable INC", "variable DEC")
    def postfix_increment(self, p: Symbols) -> nodes.Increment:
        return nodes.Increment(p[1], p[0], False)

    @rule("expression", *(f"expression {operator} expression" for operator in _BINARY.split()))
    def binary(self, p: Symbols) -> nodes.Binary:
        return nodes.Binary("!=" if p[1] == "<>" else p[1].lower(), p[0], p[2])

    @rule("expression", "'!' expression", "'~' expression", "'@' expression")
    @rule("expression", "'+' expression %prec ~", "'-' expression %prec ~")
    def unary(self, p: Symbols) -> nodes.Unary:
        return nodes.Unary(p[0], p[1])

    @rule("expression", *(f"{cast} expression" for cast in _CASTS))
    @rule("for_step", "VOID_CAST expression")
    def cast(self, p: Symbols) -> nodes.Cast:
        return nodes.Cast(SPELLINGS[self.token(p, 0).type].strip("()"), p[1])

    @rule("expression", "expression '?' expression ':' expression", "expression '?' ':' expression")
    def ternary(self, p: Symbols) -> nodes.Ternary:
        return nodes.Ternary(p[0], p[2] if len(p) == 5 else None, p[-1])

    @rule("expression", "expression INSTANCEOF class_reference")
    def instance_of(self, p: Symbols) -> nodes.InstanceOf:
        return nodes.InstanceOf(p[0], p[2])

    # Keywords

    @rule("expression", "ISSET '(' expressions trailing_comma ')'")
    def isset(self, p: Symbols) -> nodes.Isset:
        return nodes.Isset(p[2])

    @rule("expression", "EMPTY '(' expression ')'")
    def empty(self, p: Symbols) -> nodes.Empty:
        return nodes.Empty(p[2])

    @rule("expression", *(f"{keyword} expression" for keyword in _INCLUDES))
    def include(self, p: Symbols) -> nodes.Include:
        return nodes.Include(p[0].lower(), p[1])

    @rule("expression", "EVAL '(' expression ')'")
    def eval(self, p: Symbols) -> nodes.Include:
        return nodes.Include("eval", p[2])

    @rule("expression", "PRINT expression")
    def print(self, p: Symbols) -> nodes.Print:
        return nodes.Print(p[1])

    @rule("expression", "THROW expression")
    def throw(self, p: Symbols) -> nodes.Throw:
        return nodes.Throw(p[1])

    @rule("expression", "CLONE expression")
    def clone(self, p: Symbols) -> nodes.Clone:
        return nodes.Clone(p[1])

    @rule("expression", "EXIT optional_arguments", "CLONE clone_arguments")
    def keyword_call(self, p: Symbols) -> nodes.Call:
        return nodes.Call(self.place(nodes.Name("\\" + SPELLINGS[self.token(p, 0).type]), p, 0), p[1])

    @rule("expression", "YIELD", "YIELD expression", "YIELD expression DOUBLE_ARROW expression")
    def yield_(self, p: Symbols) -> nodes.Yield:
        return nodes.Yield(p[1] if len(p) == 4 else None, p[-1] if len(p) > 1 else None)

    @rule("expression", "YIELD_FROM expression")
    def yield_from(self, p: Symbols) -> nodes.YieldFrom:
        return nodes.YieldFrom(p[1])

    @rule("expression", "MATCH '(' expression ')' '{' match_arms '}'")
    def match(self, p: Symbols) -> nodes.Match:
        return nodes.Match(p[2], p[5])

    @rule("match_arm", "expressions trailing_comma DOUBLE_ARROW expression")
    def match_arm(self, p: Symbols) -> nodes.MatchArm:
        return nodes.MatchArm(p[0], p[3])

    @rule("match_arm", "DEFAULT trailing_comma DOUBLE_ARROW expression")
    def default_arm(self, p: Symbols) -> nodes.MatchArm:
        return nodes.MatchArm(None, p[3])

    @rule("expression", "NEW class_reference")
    @rule("complete_new", "NEW class_reference arguments")
    def new(self, p: Symbols) -> nodes.New:
        return nodes.New(p[1], p[2] if len(p) > 2 else [])

    @rule("complete_new", "NEW anonymous_class", "NEW attributes anonymous_class")
    def new_anonymous(self, p: Symbols) -> nodes.New:
        declaration, arguments = p[-1]
        declaration.attributes = p[1] if len(p) > 2 else []
        return nodes.New(self.place(declaration, p, 1, len(p) - 1), arguments)

    # Arguments

    @rule("arguments", "'(' ')'")
    @rule("clone_arguments", "'(' ')'")
    def no_arguments(self, p: Symbols) -> list[nodes.Argument]:
        return []

    @rule("argument", "expression", "nested_attribute")
    def argument(self, p: Symbols) -> nodes.Argument:
        return nodes.Argument(p[0])

    @rule("marked_argument", "identifier ':' expression", "identifier ':' nested_attribute")
    def named_argument(self, p: Symbols) -> nodes.Argument:
        return nodes.Argument(p[2], p[0])

    @rule("marked_argument", "ELLIPSIS expression")
    def unpacked_argument(self, p: Symbols) -> nodes.Argument:
        return nodes.Argument(p[1], None, True)

    @rule("clone_arguments", "'(' expression ',' ')'")
    def lone_clone_argument(self, p: Symbols) -> list[nodes.Argument]:
        return [self.place(nodes.Argument(p[1]), p, 1)]

    @rule("clone_argument_list", "marked_argument", "expression ',' argument")
    def first_clone_arguments(self, p: Symbols) -> list[nodes.Argument]:
        return p if len(p) == 1 else [self.place(nodes.Argument(p[0]), p, 0), p[2]]
