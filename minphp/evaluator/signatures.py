"""From a function's declaration to all that is known of it without running it."""

from collections.abc import Callable

from minphp.evaluator.attributes import apply_attributes
from minphp.evaluator.constant_expressions import Deferred
from minphp.evaluator.units import Context, metadata_of
from minphp.runtime.classes import PhpClass
from minphp.runtime.functions import Function, Parameter, Run
from minphp.runtime.members import Declared
from minphp.runtime.types import BUILTIN_TYPES, Type
from minphp.syntax import nodes

_STAND_INS = ("self", "parent", "iterable")


def describe(declared: Declared, node: nodes.Declaration, context: Context, target: str, position: int = 0) -> None:
    """Fill in what every declaration has."""
    declared.node, declared.doc_comment = node, node.doc_comment
    declared.file, declared.line, declared.end_line = context.unit.path, node.line, node.end_line
    declared.is_internal = context.unit.is_internal
    if declared.is_internal:
        declared.doc_comment = None
    if node.attributes:
        declared.metadata = metadata_of(node, context, target, position)
        apply_attributes(declared)


def is_marked(node: nodes.Declaration, mark: str) -> bool:
    """For the marks that `library/registry.py` describes."""
    return mark in (node.doc_comment or "")


def declared_type(
    node: nodes.Type | None, scope: PhpClass | None, is_nullable: bool = False, may_move: bool = False
) -> Type | None:
    """`self` and `parent` stay as they are in code that may move to another class: a closure's or a trait's."""
    if node is None:
        return None
    if type(node) is nodes.NamedType and not is_nullable and (name := node.name.resolved) not in _STAND_INS:
        return Type((name,), (), scope) if name in BUILTIN_TYPES else Type((), ((name,),), scope)  # as most are
    builtins, is_iterable = {"null"} if is_nullable else set(), False
    classes: list[tuple[str, ...]] = []
    relatives = {}
    if scope and not (may_move or scope.kind == "trait" or scope.is_anonymous):
        relatives = {"self": scope.name, "parent": scope.node.parent.resolved if scope.node.parent else "parent"}
    if isinstance(node, nodes.NullableType):
        builtins.add("null")
        node = node.type
    for part in node.types if isinstance(node, nodes.UnionType) else [node]:
        members = part.types if isinstance(part, nodes.IntersectionType) else [part]
        names = [each.name.resolved for each in members if isinstance(each, nodes.NamedType)]
        if names == ["iterable"]:
            builtins.add("array")
            classes.append(("Traversable",))
            is_iterable = part is node
        elif names[0] in BUILTIN_TYPES:
            builtins.add(names[0])
        else:
            classes.append(tuple(relatives.get(name, name) for name in names))
    result = Type({"mixed"} if "mixed" in builtins else builtins, classes, scope)
    result.is_iterable_alias = is_iterable
    return result


def function_from(
    node: nodes.Routine, name: str, context: Context, owner: PhpClass | None, prepare: Callable[[Function], Run]
) -> Function:
    may_move, is_optional, parameters = type(node) is nodes.Closure, True, []
    for position, each in reversed([*enumerate(node.parameters)]):
        is_optional &= bool(each.default or each.variadic)  # a default before a required parameter does not count
        parameters.append(_parameter(each, position, is_optional, context, owner, may_move))
    function = Function(name, parameters[::-1], prepare)
    function.owner, function.unit, function.is_strict = owner, context.unit, context.unit.tree.strict_types
    function.set_modifiers(node.modifiers)
    function.return_type = declared_type(node.return_type, owner, may_move=may_move)
    function.returns_reference, function.is_generator = node.by_reference, node.is_generator
    describe(function, node, context, "method" if type(node) in (nodes.Method, nodes.Hook) else "function")
    function.is_unusual |= (node.by_reference and not node.is_generator) or function.no_discard is not None
    return function


def _parameter(
    node: nodes.Parameter, position: int, is_optional: bool, context: Context, owner: PhpClass | None, may_move: bool
) -> Parameter:
    parameter = Parameter(node.name, position)
    parameter.by_reference, parameter.is_variadic = node.by_reference, node.variadic
    parameter.is_promoted = node.is_promoted
    parameter.accepts_value = context.unit.is_internal and is_marked(node, "@or-value")
    defaults_to_null = isinstance(node.default, nodes.Constant) and node.default.name.resolved == "null"
    parameter.type = declared_type(node.type, owner, defaults_to_null, may_move)
    if node.default and is_optional:
        parameter.default = Deferred(node.default, context)
        parameter.is_default_unknown = context.unit.is_internal and context.unit.text_of(node.default) == "UNKNOWN"
    describe(parameter, node, context, "parameter")
    return parameter
