"""Declaring classes, and `new`."""

from collections.abc import Iterator

from minphp.evaluator.calls import construction
from minphp.evaluator.constants import class_reference
from minphp.evaluator.members import Natives, add_members
from minphp.evaluator.scope import Code, Scope, Step, expression, statement
from minphp.evaluator.signatures import declared_type, describe, is_marked
from minphp.evaluator.units import Context, Unit
from minphp.runtime.classes import EnumCase, PhpClass
from minphp.runtime.errors import Fatal, compile_error, error
from minphp.runtime.frames import LINE, Frame
from minphp.runtime.inheritance import link
from minphp.runtime.members import Property
from minphp.runtime.objects import PhpObject
from minphp.runtime.traits import Alias, Precedence
from minphp.runtime.types import Type
from minphp.syntax import nodes


@statement(nodes.Class)
def class_statement(node: nodes.Class, scope: Scope) -> Step:
    def declare(frame: Frame) -> None:
        if node not in scope.unit.hoisted:
            frame[LINE] = node.line
            declare_class(node, node.resolved, scope.unit)

    return Step(declare)


@expression(nodes.New)
def new(node: nodes.New, scope: Scope) -> Code:
    if not isinstance(declaration := node.class_, nodes.Class):
        return construction(node, class_reference(declaration, scope), scope)
    unit = scope.unit

    def anonymous(frame: Frame) -> PhpClass:
        if declaration not in unit.anonymous_classes:
            frame[LINE] = declaration.line
            number = next(unit.machine.anonymous_numbers)
            name = f"{declaration.anonymous_name}\0{unit.path}:{declaration.line}${number:x}"
            unit.anonymous_classes[declaration] = declare_class(declaration, name, unit)
        return unit.anonymous_classes[declaration]

    return construction(node, anonymous, scope)


def declare_class(
    node: nodes.Class,
    name: str,
    unit: Unit,
    may_autoload: bool = True,
    native: type[PhpObject] = PhpObject,
    natives: Natives | None = None,
) -> PhpClass:
    machine, context = unit.machine, Context(unit, name, name if node.kind == "trait" else "")
    cls = PhpClass(name, node.kind)
    cls.is_abstract, cls.is_readonly = "abstract" in node.modifiers, "readonly" in node.modifiers
    cls.is_final, cls.is_anonymous = "final" in node.modifiers or node.kind == "enum", node.name is None
    cls.native, cls.dialect = native, unit.tree.dialect
    cls.allows_dynamic_properties = cls.dialect != "php8"  # as all classes did when those dialects were proposed
    cls.is_opaque = unit.is_internal and is_marked(node, "@opaque")
    describe(cls, node, context, "class")
    machine.check_class_name(cls)
    add_members(cls, node, context, natives or {})
    implied = _make_enum(cls, node, unit) if node.kind == "enum" else []

    uses = [member for member in node.members if isinstance(member, nodes.TraitUse)]
    machine.unlinked[cls.key] = [each.resolved for each in (node.parent, *node.interfaces) if each]
    try:
        cls.traits = list(dict.fromkeys(_trait(each.resolved, cls, unit) for use in uses for each in use.traits))
        cls.parent = machine.require_class(node.parent.resolved) if node.parent else None
        interfaces = [machine.require_class(each.resolved, "Interface") for each in node.interfaces]
    finally:
        machine.unlinked.pop(cls.key, None)
    link(cls, interfaces + implied, [*_trait_rules(uses)], may_autoload)
    return cls


def _trait(name: str, user: PhpClass, unit: Unit) -> PhpClass:
    trait = unit.machine.find_class(name)
    if trait is None:
        raise Fatal(f'Trait "{name}" not found', user.location)
    if trait.kind != "trait":
        raise error("Error", f"{user.display_name} cannot use {trait.display_name} - it is not a trait")
    if trait.deprecation:
        trait.deprecation.report(f"Trait {trait.name} used by {user.display_name}", trait)
    return trait


def _trait_rules(uses: list[nodes.TraitUse]) -> Iterator[Precedence | Alias]:
    for rule in (rule for use in uses for rule in use.rules):
        if isinstance(rule, nodes.TraitPrecedence):
            yield Precedence(rule.trait.resolved, rule.method, [name.resolved for name in rule.instead_of])
        else:
            yield Alias(rule.trait.resolved if rule.trait else None, rule.method, rule.modifier, rule.alias)


def _make_enum(cls: PhpClass, node: nodes.Class, unit: Unit) -> list[PhpClass]:
    """Give an enum the members that every one has. The result is the interfaces that they come from."""
    cls.native = EnumCase
    backing = declared_type(node.backing_type, None)
    cls.backing_type = str(backing) if backing else None
    for name, declared in {"name": Type({"string"}, (), cls), "value": backing}.items():
        if declared:
            member = cls.properties[name] = Property(name, cls)
            member.type, member.is_readonly, member.set_visibility = declared, True, "protected"
    interfaces = list(map(unit.machine.require_class, ["UnitEnum", "BackedEnum"][: 1 + bool(backing)]))
    for key, method in (interfaces[0].methods | interfaces[-1].methods).items():
        if key in cls.methods:
            raise compile_error(f"Cannot redeclare {cls.name}::{key}()", cls.location)
        cls.methods[key] = method.copy_for(cls)
        cls.methods[key].is_abstract = False
    return interfaces
