"""Properties, declared or promoted, and their hooks."""

from typing import NamedTuple

from minphp.syntax import nodes
from minphp.syntax.checks.attributes import attributes
from minphp.syntax.checks.constant_expressions import constant_expression
from minphp.syntax.checks.context import ClassScope, Context, Scope
from minphp.syntax.checks.folding import fold, value_name
from minphp.syntax.checks.modifiers import check_modifiers, is_public, set_restriction
from minphp.syntax.checks.routines import routine
from minphp.syntax.checks.types import BUILT_IN, DeclaredType, declared_type
from minphp.syntax.hooks import is_backed


class _Property(NamedTuple):
    owner: ClassScope
    name: str
    modifiers: list[str]
    type: DeclaredType | None
    default: nodes.Expression | None = None

    def __str__(self) -> str:
        return f"{self.owner.name}::${self.name}"

    def is_readonly(self) -> bool:
        return "readonly" in self.modifiers or "readonly" in self.owner.node.modifiers


def properties(node: nodes.Properties, owner: ClassScope, context: Context) -> None:
    check_modifiers(node.modifiers, "property", context)
    context.line = (node.type or node.items[0]).line
    if owner.kind == "enum":
        context.fail(f"Enum {owner.name} cannot include properties")
    if "final" in node.modifiers and "private" in node.modifiers:
        context.fail("Property cannot be both final and private")
    if owner.kind == "interface":
        _check_in_interface(node, context)
    if "abstract" in node.modifiers and node.hooks is None:
        context.fail("Only hooked properties may be declared abstract")
    type_ = declared_type(node.type, context)
    for item in node.items:
        _declare(_Property(owner, item.name, node.modifiers, type_, item.value), node.hooks, context)
    attributes(node, context)


def promoted_property(owner: ClassScope, node: nodes.Parameter, type_: DeclaredType | None, context: Context) -> None:
    constructor = context.scope.routine
    if constructor and constructor.body is None:
        context.fail("Cannot declare promoted property in an abstract constructor")
    if node.variadic:
        context.fail("Cannot declare variadic promoted property")
    _declare(_Property(owner, node.name, node.modifiers, type_), node.hooks, context)


def _check_in_interface(node: nodes.Properties, context: Context) -> None:
    if "final" in node.modifiers:
        context.fail("Property in interface cannot be final")
    if not is_public(node.modifiers):
        context.fail("Property in interface cannot be protected or private")
    if "abstract" in node.modifiers:
        context.fail(
            "Property in interface cannot be explicitly abstract. All interface members are implicitly abstract"
        )
    if node.hooks is None:
        context.fail("Interfaces may only include hooked properties")


def _declare(property_: _Property, hooks: list[nodes.Hook] | None, context: Context) -> None:
    type_ = property_.type
    if type_ and type_.has_any("void", "never", "callable"):
        context.fail(f"Property {property_} cannot have type {type_}")
    if property_.name in property_.owner.properties:
        context.fail(f"Cannot redeclare {property_}")
    property_.owner.properties.add(property_.name)
    if property_.default:
        _check_default(property_, property_.default, context)
    if property_.is_readonly():
        _check_readonly(property_, context)
    if (restriction := set_restriction(property_.modifiers)) is not None:
        if type_ is None:
            context.fail(f"Property with asymmetric visibility {property_} must have type")
        if restriction < 0:
            context.fail(f"Visibility of property {property_} must not be weaker than set visibility")
    if hooks is not None:
        _hooks(property_, hooks, context)


def _check_default(property_: _Property, default: nodes.Expression, context: Context) -> None:
    constant_expression(default, context, allow_objects=False)
    type_ = property_.type
    if type_ is None or type_.accepts(value := fold(default)):
        return
    is_intersection = "&" in str(type_) and "|" not in str(type_)
    if value is None and not is_intersection:
        context.fail(
            f"Default value for property of type {type_} may not be null. "
            f"Use the nullable type {type_.union(BUILT_IN['null'])} to allow null default value"
        )
    context.fail(f"Cannot use {value_name(value)} as default value for property {property_} of type {type_}")


def _check_readonly(property_: _Property, context: Context) -> None:
    if property_.type is None:
        context.fail(f"Readonly property {property_} must have type")
    if property_.default:
        context.fail(f"Readonly property {property_} cannot have default value")
    if "static" in property_.modifiers:
        context.fail(f"Static property {property_} cannot be readonly")


# Hooks


def _hooks(property_: _Property, hooks: list[nodes.Hook], context: Context) -> None:
    if property_.is_readonly():
        context.fail("Hooked properties cannot be readonly")
    if not hooks:
        context.fail("Property hook list must not be empty")
    by_kind: dict[str, nodes.Hook] = {}
    for hook in hooks:
        _hook(property_, hook, context)
        if by_kind.setdefault(hook.name.lower(), hook) is not hook:
            context.fail(f'Cannot redeclare property hook "{hook.name}"')
    # A parent may bring hooks and a backing value, so then all this must wait until the class is linked.
    if property_.owner.node.parent is None:
        _check_as_a_whole(property_, by_kind, context)


def _hook(property_: _Property, node: nodes.Hook, context: Context) -> None:
    context.line = node.line
    check_modifiers(node.modifiers, "property hook", context)
    if "static" in property_.modifiers:
        context.fail("Cannot declare hooks for static property")
    if "final" in node.modifiers and "private" in property_.modifiers:
        context.fail("Property hook cannot be both final and private")
    if property_.owner.kind == "interface" or ("abstract" in property_.modifiers and node.body is None):
        _check_abstract_hook(property_, node, context)
    elif node.body is None:
        context.fail("Non-abstract property hook must have a body")
    kind = node.name.lower()
    if kind not in ("get", "set"):
        context.fail(f'Unknown hook "{node.name}" for property {property_}, expected "get" or "set"')
    if node.has_parameter_list:
        _check_hook_parameters(property_, node, context)
    scope = Scope(node, f"{property_}::{node.name}", hooked_property=property_.name)
    routine(node, scope, context, property_.type if kind == "get" else BUILT_IN["void"])


def _check_abstract_hook(property_: _Property, node: nodes.Hook, context: Context) -> None:
    if node.body is not None:
        context.fail("Abstract property hook cannot have body")
    if "private" in property_.modifiers:
        context.fail("Property hook cannot be both abstract and private")
    if "final" in node.modifiers:
        context.fail("Property hook cannot be both abstract and final")


def _check_hook_parameters(property_: _Property, node: nodes.Hook, context: Context) -> None:
    if node.name.lower() == "get":
        context.fail(f"get hook of property {property_} must not have a parameter list")
    if len(node.parameters) != 1:
        context.fail(f"{node.name} hook of property {property_} must accept exactly one parameters")
    (parameter,) = node.parameters
    subject = f"Parameter ${parameter.name} of {node.name} hook {property_}"
    if parameter.by_reference:
        context.fail(f"{subject} must not be pass-by-reference")
    if parameter.variadic:
        context.fail(f"{subject} must not be variadic")
    if parameter.default:
        context.fail(f"{subject} must not have a default value")
    if (parameter.type is None) != (property_.type is None):
        context.fail(
            f"Type of parameter ${parameter.name} of hook {property_}::set must be compatible with property type"
        )


def _check_as_a_whole(property_: _Property, hooks: dict[str, nodes.Hook], context: Context) -> None:
    backed = is_backed(property_.name, list(hooks.values()))
    if property_.default and not backed:
        context.fail(f"Cannot specify default value for virtual hooked property {property_}")
    if backed and len(hooks) == 2 and hooks["get"].by_reference:
        context.fail(
            f"Get hook of backed property {property_.owner.name}::{property_.name} "
            "with set hook may not return by reference"
        )
    if "abstract" in property_.modifiers and all(hook.body is not None for hook in hooks.values()):
        context.fail(f"Abstract property {property_} must specify at least one abstract hook")
    if not backed and len(hooks) == 1 and set_restriction(property_.modifiers):
        kind = "Read-only" if "get" in hooks else "Write-only"
        context.fail(f"{kind} virtual property {property_} must not specify asymmetric visibility")
