"""Functions and closures, and what methods and hooks share with them: parameters, returns and generators."""

from collections.abc import Callable
from typing import NamedTuple

from minphp.syntax import nodes
from minphp.syntax.checks.attributes import attributes
from minphp.syntax.checks.constant_expressions import constant_expression
from minphp.syntax.checks.context import Context, Rules, Scope
from minphp.syntax.checks.folding import fold, is_null, type_name
from minphp.syntax.checks.jumps import check_gotos
from minphp.syntax.checks.modifiers import check_modifiers
from minphp.syntax.checks.types import DeclaredType, declared_type
from minphp.syntax.checks.variables import PLACES, forbid_nullsafe_reference, place
from minphp.syntax.names import lower, taken_variables

rule = Rules()

_AUTO_GLOBALS = {"GLOBALS", "_COOKIE", "_ENV", "_FILES", "_GET", "_POST", "_REQUEST", "_SERVER", "_SESSION"}
_GENERATOR_SUPERTYPES = {"generator", "iterator", "traversable"}

Promote = Callable[[nodes.Parameter, DeclaredType | None, Context], None]


class Signature(NamedTuple):
    parameter_types: list[DeclaredType | None]
    return_type: DeclaredType | None


@rule(nodes.Function)
def function(node: nodes.Function, context: Context) -> None:
    node.resolved = context.imports.declare("function", node.name, node.line)
    if node.resolved.lower() == "__autoload":
        context.fail("__autoload() is no longer supported, use spl_autoload_register() instead")
    if node.name.lower() == "assert":
        context.fail("Defining a custom assert() function is not allowed, as the function has special semantics")
    outer_class, context.class_ = context.class_, None
    routine(node, Scope(node, node.resolved), context)
    context.class_ = outer_class


@rule(nodes.Closure)
def closure(node: nodes.Closure, context: Context) -> None:
    node.namespace = context.imports.namespace
    outer = context.scope
    origin = outer.name if isinstance(outer.routine, nodes.Closure) else f"{outer.name}()"
    scope = Scope(node, f"{{closure:{origin if outer.routine else context.path}:{node.line}}}")
    for variable in node.uses:
        if variable.name == "this":
            context.fail("Cannot use $this as lexical variable")
        if variable.name in _AUTO_GLOBALS:
            context.fail("Cannot use auto-global as lexical variable")
        if variable.name in scope.static_variables:
            context.fail(f"Cannot use variable ${variable.name} twice")
        if any(parameter.name == variable.name for parameter in node.parameters):
            context.fail(f"Cannot use lexical variable ${variable.name} as a parameter name")
        scope.static_variables.add(variable.name)
        context.line = variable.line
    routine(node, scope, context)
    outer.variables.update(dict.fromkeys(taken_variables(node)))


def _refuse_promotion(parameter: nodes.Parameter, type_: DeclaredType | None, context: Context) -> None:
    context.fail("Cannot declare promoted property outside a constructor")


def routine(
    node: nodes.Routine,
    scope: Scope,
    context: Context,
    implied_return_type: DeclaredType | None = None,
    promote: Promote | None = None,
) -> Signature:
    """Check a routine in a scope of its own. Only a constructor has a way to `promote` parameters."""
    outer, context.scope = context.scope, scope
    context.line = node.line
    attributes(node, context)
    return_type = declared_type(node.return_type, context) or implied_return_type
    if node.by_reference and return_type and return_type.has_any("void"):
        context.deprecate(f"{scope.name}(): Returning by reference from a void function is deprecated")
    parameter_types = _parameters(node.parameters, promote or _refuse_promotion, context)
    signature_line = context.line
    context.visit_all(node.body)
    # What a `return` may say depends on a `yield` that can come after it.
    if not node.is_generator:
        for statement in scope.returns:
            _check_return(statement, node, return_type, context)
    elif return_type and not _admits_generator(return_type):
        context.fail(f"Generator return type must be a supertype of Generator, {return_type} given", signature_line)
    check_gotos(context)
    node.variables = tuple(scope.variables)
    context.scope, context.line = outer, node.end_line
    return Signature(parameter_types, return_type)


def _admits_generator(type_: DeclaredType) -> bool:
    is_one_intersection = len(type_.classes) == 1 and not type_.built_ins
    names = type_.classes[0] if is_one_intersection else ["&".join(names) for names in type_.classes]
    return type_.has_any("object") or any(lower(name) in _GENERATOR_SUPERTYPES for name in names)


# Parameters


def _parameters(parameters: list[nodes.Parameter], promote: Promote, context: Context) -> list[DeclaredType | None]:
    types = []
    for position, node in enumerate(parameters):
        context.line = node.line
        check_modifiers(node.modifiers, "parameter", context)
        _check_name_and_position(node, parameters[:position], context)
        constant_expression(node.default, context, allow_objects=True)
        types.append(type_ := declared_type(node.type, context))
        if type_ and type_.has_any("void", "never"):
            context.fail(f"{type_} cannot be used as a parameter type")
        if node.default:
            _check_default(node, node.default, type_, parameters[position + 1 :], context)
        attributes(node, context)
        if node.is_promoted:
            promote(node, type_, context)
    return types


def _check_name_and_position(node: nodes.Parameter, earlier: list[nodes.Parameter], context: Context) -> None:
    if node.name in _AUTO_GLOBALS:
        context.fail(f"Cannot re-assign auto-global variable {node.name}")
    if any(other.name == node.name for other in earlier):
        context.fail(f"Redefinition of parameter ${node.name}")
    if node.name == "this":
        context.fail("Cannot use $this as parameter")
    if earlier and earlier[-1].variadic:
        context.fail("Only the last parameter can be variadic")
    if node.variadic and node.default:
        context.fail("Variadic parameter cannot have a default value")
    if node.name == "http_response_header":
        context.scope.sets_response_header = True


def _check_default(
    node: nodes.Parameter,
    default: nodes.Expression,
    type_: DeclaredType | None,
    later: list[nodes.Parameter],
    context: Context,
) -> None:
    required = [other.name for other in later if other.default is None and not other.variadic]
    if type_ and not type_.accepts(value := fold(default)):
        if value is not None or node.is_promoted:
            context.fail(f"Cannot use {type_name(value)} as default value for parameter ${node.name} of type {type_}")
        context.deprecate(
            f"{context.scope.name}(): Implicitly marking parameter ${node.name} as nullable is deprecated, "
            "the explicit nullable type must be used instead"
        )
    elif required:
        context.deprecate(
            f"{context.scope.name}(): Optional parameter ${node.name} declared before "
            f"required parameter ${required[-1]} is implicitly treated as a required parameter"
        )


# Returns


@rule(nodes.Return)
def return_(node: nodes.Return, context: Context) -> None:
    context.scope.jumps += 1
    context.scope.returns.append(node)
    if node.value and context.scope.returns_reference and type(node.value) in PLACES:
        place(node.value, context, "write")
    else:
        context.visit(node.value)


def _check_return(node: nodes.Return, owner: nodes.Routine, type_: DeclaredType | None, context: Context) -> None:
    context.line = (node.value or node).line
    if owner.by_reference and type(node.value) in PLACES:
        forbid_nullsafe_reference(node.value, context)
    if type_ is None:
        return
    kind = "method" if context.class_ else "function"
    if type_.has_any("never"):
        if not owner.is_arrow:
            context.fail(f"A never-returning {kind} must not return")
    elif type_.has_any("void"):
        if node.value:
            advice = ' (did you mean "return;" instead of "return null;"?)' if is_null(node.value) else ""
            context.fail(f"A void {kind} must not return a value{advice}")
    elif node.value is None:
        advice = ' (did you mean "return null;" instead of "return;"?)' if type_.has_any("null") else ""
        context.fail(f"A {kind} with return type must return a value{advice}")
