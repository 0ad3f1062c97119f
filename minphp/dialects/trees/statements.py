"""The shapes of statements and declarations."""

from collections.abc import Iterator
from typing import Any

from minphp.dialects.trees import kinds
from minphp.dialects.trees.expressions import ARGUMENTS
from minphp.dialects.trees.mapping import (
    EXPRESSION,
    NAME,
    NAME_TEXT,
    NOTHING,
    WORD,
    Child,
    Codec,
    Each,
    Fields,
    Flagging,
    Malformed,
    Part,
    Shape,
    Tree,
    children_of,
    chosen_by,
    decoder,
    encode,
    encoder,
    is_a,
    listed,
    null_if_empty,
    one,
    only,
    optional,
    shape,
    switches,
    wrapper,
)
from minphp.syntax import nodes

# Bodies

_STATEMENT = one("a statement", nodes.Statement, nodes.Expression, nodes.File)


def _flattened(body: list[nodes.Statement]) -> Iterator[nodes.Node]:
    """Bare braces leave no trace, and `echo 1, 2` is two statements."""
    for statement in body:
        match statement:
            case nodes.Block(inner):
                yield from _flattened(inner)
            case nodes.ExpressionStatement(expression):
                yield expression
            case nodes.InlineHtml(text):
                yield nodes.Echo([nodes.Literal(text)])
            case nodes.Echo(several) | nodes.Global(several) | nodes.Static(several) | nodes.Unset(several):
                yield from (type(statement)([item]) for item in several)  # type: ignore[list-item]
            case _:
                yield statement


def _as_statement(child: Child) -> nodes.Statement:
    node = _STATEMENT.decode(child)
    if isinstance(node, nodes.File):
        return nodes.Block(node.body)
    return nodes.ExpressionStatement(node) if isinstance(node, nodes.Expression) else node


_STATEMENTS = listed("STMT_LIST", Codec(encode, _as_statement))
_BODY = Codec(lambda body: _STATEMENTS.encode(_flattened(body)), _STATEMENTS.decode)
encoder(nodes.File, lambda node: _BODY.encode(node.body))
decoder("STMT_LIST", lambda tree: nodes.File(_BODY.decode(tree), []))

# Simple statements


def _initializer(kind: str, **more: Any) -> Shape:
    return Shape(kind, nodes.Initializer, name=WORD, value=optional(EXPRESSION), **more)


_STATIC = _initializer("STATIC")
encoder(nodes.Static, lambda node: _STATIC.encode(node.variables[0]))
decoder("STATIC", lambda tree: nodes.Static([_STATIC.decode(tree)]))
shape("ECHO", nodes.Echo, values=only(EXPRESSION))
shape("GLOBAL", nodes.Global, variables=only(EXPRESSION))
shape("UNSET", nodes.Unset, targets=only(EXPRESSION))
shape("RETURN", nodes.Return, value=optional(EXPRESSION))
shape("BREAK", nodes.Break, when={"keyword": "break"}, levels=optional(EXPRESSION))
shape("CONTINUE", nodes.Break, when={"keyword": "continue"}, levels=optional(EXPRESSION))
shape("GOTO", nodes.Goto, label=WORD)
shape("LABEL", nodes.Label, name=WORD)
shape("HALT_COMPILER", nodes.HaltCompiler, offset=NOTHING)

# Control flow

_BRANCH = Shape("IF_ELEM", nodes.Branch, test=optional(EXPRESSION), body=_BODY)
_BRANCHES = listed("IF", _BRANCH.codec)


def _encode_if(node: nodes.If) -> Child:
    tree = _BRANCHES.encode(node.branches)
    otherwise = () if node.otherwise is None else (Tree("IF_ELEM", (None, _BODY.encode(node.otherwise))),)
    return Tree("IF", tree.children + otherwise)


def _decode_if(tree: Tree) -> nodes.If:
    branches = _BRANCHES.decode(tree)
    otherwise = branches.pop().body if branches and branches[-1].test is None else None
    if not branches or any(branch.test is None for branch in branches):
        raise Malformed("AST_IF needs a condition in each AST_IF_ELEM but a final else")
    return nodes.If(branches, otherwise)


def _perhaps_by_reference(field: str, codec: Codec) -> Part:
    def encode_part(node: nodes.Foreach | nodes.ClosureUse) -> Child:
        child = codec.encode(getattr(node, field))
        return Tree("REF", (child,)) if node.by_reference else child

    def decode_part(child: Child) -> Fields:
        by_reference = is_a(child, "REF")
        value = codec.decode(children_of(child, "REF", 1)[0] if by_reference else child)
        return {field: value, "by_reference": by_reference}

    return Part(encode_part, decode_part)


encoder(nodes.If, _encode_if)
decoder("IF", _decode_if)
shape("WHILE", nodes.While, test=EXPRESSION, body=_BODY)
shape("DO_WHILE", nodes.DoWhile, body=_BODY, test=EXPRESSION)
_EXPRESSIONS = null_if_empty(listed("EXPR_LIST", EXPRESSION))
shape("FOR", nodes.For, initial=_EXPRESSIONS, tests=_EXPRESSIONS, steps=_EXPRESSIONS, body=_BODY)
_ELEMENT = _perhaps_by_reference("value", EXPRESSION)
shape("FOREACH", nodes.Foreach, subject=EXPRESSION, key=optional(EXPRESSION), value=_ELEMENT, body=_BODY)
_CASE = shape("SWITCH_CASE", nodes.SwitchCase, test=optional(EXPRESSION), body=_BODY)
shape("SWITCH", nodes.Switch, subject=EXPRESSION, cases=listed("SWITCH_LIST", _CASE.codec))
_NAMES = listed("NAME_LIST", NAME)
_CAUGHT = Codec(lambda variable: variable.name, lambda child: nodes.Variable(WORD.decode(child)))
_CATCH = shape("CATCH", nodes.Catch, classes=_NAMES, variable=optional(_CAUGHT), body=_BODY)
shape("TRY", nodes.Try, body=_BODY, catches=listed("CATCH_LIST", _CATCH.codec), finally_=optional(_BODY))

# The outline of a file

_CONSTANT = _initializer("CONST_ELEM", doc_comment=NOTHING).codec
shape("CONST_DECL", nodes.Constants, items=Each(_CONSTANT))
shape("DECLARE", nodes.Declare, directives=listed("CONST_DECL", _CONSTANT), body=optional(_BODY))
shape("NAMESPACE", nodes.Namespace, name=optional(NAME_TEXT), body=optional(_BODY))
_IMPORTS = listed(
    "USE", shape("USE_ELEM", nodes.UseItem, flags=chosen_by("kind"), name=NAME_TEXT, alias=optional(WORD)).codec
)


def _decode_use(tree: Tree) -> nodes.Use:
    if not tree.children:
        raise Malformed("AST_USE must have children")
    return nodes.Use(None, _IMPORTS.decode(tree))


encoder(nodes.Use, lambda node: _IMPORTS.encode(node.items), lambda node: node.prefix is None)
decoder("USE", _decode_use)
shape("GROUP_USE", nodes.Use, prefix=NAME_TEXT, items=_IMPORTS)

# Types. Only `array` and `callable`, which are keywords, are nodes; other single types are names.


def _encode_named_type(node: nodes.NamedType) -> Child:
    keyword = kinds.KEYWORD_TYPES.get(node.name.text.lower())
    return Tree("TYPE", (), keyword[1]) if keyword else node.name.text


def _decode_type(child: Child) -> nodes.Type:
    if isinstance(child, Tree):
        return one("a type", nodes.Type).decode(child)
    return nodes.NamedType(NAME.decode(child))


_TYPE = Codec(encode, _decode_type)
_KEYWORD = Flagging(lambda node: [], lambda words: {"name": nodes.Name(words[0])})
encoder(nodes.NamedType, _encode_named_type)
decoder("TYPE", Shape("TYPE", nodes.NamedType, flags=_KEYWORD).decode)
shape("NULLABLE_TYPE", nodes.NullableType, type=_TYPE)
shape("TYPE_UNION", nodes.UnionType, types=Each(_TYPE))
shape("TYPE_INTERSECTION", nodes.IntersectionType, types=Each(_TYPE))

# Routines


def _member(flagging: Flagging) -> Flagging:
    """A member that names no visibility is public."""

    def words(node: nodes.Declaration) -> list[str]:
        return flagging.encode(node) + ["public"] * {"protected", "private"}.isdisjoint(node.modifiers)

    return flagging._replace(encode=words)


def _routine(kind: str, node_type: type, flags: Flagging, when: Fields | None = None, **layout: Codec) -> None:
    usual = {"parameters": _PARAMETERS, "uses": NOTHING, "body": optional(_BODY), "return_type": optional(_TYPE)}
    shape(kind, node_type, flags=flags, when=when, **usual | layout)


_PARAMETER_FLAGS = switches("by_reference", "variadic")
shape("PARAM", nodes.Parameter, flags=_PARAMETER_FLAGS, type=optional(_TYPE), name=WORD, default=optional(EXPRESSION))
_PARAMETERS = listed("PARAM_LIST", one("a parameter", nodes.Parameter))
_CAPTURE = _perhaps_by_reference("name", WORD)
_USES = listed("CLOSURE_USES", Codec(_CAPTURE.encode, lambda child: nodes.ClosureUse(**_CAPTURE.decode(child))))
_HOOK_PARAMETERS = Part(
    lambda node: _PARAMETERS.encode(node.parameters) if node.has_parameter_list else None,
    lambda child: {"parameters": null_if_empty(_PARAMETERS).decode(child), "has_parameter_list": child is not None},
)
_routine("FUNC_DECL", nodes.Function, switches("by_reference"))
_routine("METHOD", nodes.Method, _member(switches("by_reference")))
_routine("CLOSURE", nodes.Closure, switches("by_reference"), {"is_arrow": False}, uses=null_if_empty(_USES))
_routine("ARROW_FUNC", nodes.Closure, switches("by_reference"), {"is_arrow": True})
_routine("PROPERTY_HOOK", nodes.Hook, switches("by_reference", "is_arrow"), parameters=_HOOK_PARAMETERS)

# Classes

_CLASS_FLAGS = Flagging(
    lambda node: [*node.modifiers, node.kind if node.name else "anonymous"],
    lambda words: {
        "modifiers": words,
        "kind": next((word for word in words if word in ("interface", "trait", "enum")), "class"),
    },
)
_MEMBER = one("a member", nodes.Method, nodes.Properties, nodes.ClassConstants, nodes.EnumCase, nodes.TraitUse)
_MEMBERS = listed("STMT_LIST", _MEMBER)
shape(
    "CLASS", nodes.Class, flags=_CLASS_FLAGS, parent=optional(NAME), interfaces=null_if_empty(_NAMES), members=_MEMBERS
)
_PROPERTY = _initializer("PROP_ELEM", doc_comment=NOTHING).codec
shape("PROP_DECL", nodes.Properties, flags=_member(switches()), items=Each(_PROPERTY))
shape("CLASS_CONST_DECL", nodes.ClassConstants, flags=_member(switches()), items=Each(_CONSTANT))
shape("ENUM_CASE", nodes.EnumCase, name=WORD, value=optional(EXPRESSION))


def _method_reference(trait: Codec) -> Part:
    def decode_part(child: Child) -> Fields:
        trait_name, method = children_of(child, "METHOD_REFERENCE", 2)
        return {"trait": trait.decode(trait_name), "method": WORD.decode(method)}

    return Part(lambda node: Tree("METHOD_REFERENCE", (trait.encode(node.trait), node.method)), decode_part)


_NEW_MODIFIER = Flagging(lambda node: [node.modifier], lambda words: {"modifier": " ".join(words)})
shape("TRAIT_PRECEDENCE", nodes.TraitPrecedence, method=_method_reference(NAME), instead_of=_NAMES)
shape(
    "TRAIT_ALIAS", nodes.TraitAlias, flags=_NEW_MODIFIER, method=_method_reference(optional(NAME)), alias=optional(WORD)
)
_RULES = listed("TRAIT_ADAPTATIONS", one("a trait rule", nodes.TraitPrecedence, nodes.TraitAlias))
shape("USE_TRAIT", nodes.TraitUse, traits=_NAMES, rules=null_if_empty(_RULES))

# What declarations have gained since 7.1

_ATTRIBUTE_ARGUMENTS = Part(
    lambda node: ARGUMENTS.encode(node.arguments) if node.has_parentheses else None,
    lambda child: {"arguments": null_if_empty(ARGUMENTS).decode(child), "has_parentheses": child is not None},
)
shape("ATTRIBUTE", nodes.Attribute, name=NAME, arguments=_ATTRIBUTE_ARGUMENTS)
_GROUP = shape("ATTRIBUTE_GROUP", nodes.AttributeGroup, flags=chosen_by("opener"), items=Each(EXPRESSION))
wrapper("ATTRIBUTED", nodes.Declaration, "attributes", listed("ATTRIBUTE_LIST", _GROUP.codec))
wrapper("HOOKED", (nodes.Properties, nodes.Parameter), "hooks", listed("STMT_LIST", one("a hook", nodes.Hook)))
wrapper("TYPED", (nodes.Properties, nodes.ClassConstants), "type", _TYPE)
wrapper("TYPED", nodes.Class, "backing_type", _TYPE)
