"""Copying the members of traits into the class that uses them."""

from typing import NamedTuple

from minphp.runtime.classes import PhpClass
from minphp.runtime.comparison import identical
from minphp.runtime.functions import Function
from minphp.runtime.members import VISIBILITIES, ClassConstant, ConstantExpression, Property
from minphp.runtime.overriding import Overrides
from minphp.runtime.running import current
from minphp.runtime.text import lower


class Precedence(NamedTuple):
    trait: str
    method: str
    instead_of: list[str]


class Alias(NamedTuple):
    trait: str | None
    method: str
    modifier: str | None
    name: str | None


class Composition:
    def __init__(self, overrides: Overrides, rules: list[Precedence | Alias]) -> None:
        self.cls = overrides.cls
        self.overrides = overrides
        self.refuse = overrides.refuse
        self.excluded: set[tuple[PhpClass, str]] = set()
        self.origins: dict[str, PhpClass] = {}  # of the methods that were copied
        self.abstract: list[tuple[str, Function]] = []
        for rule in rules:
            if isinstance(rule, Precedence):
                self._read_precedence(rule)
        self.aliases = [(self._trait_of(rule), rule) for rule in rules if isinstance(rule, Alias)]

    def _named_trait(self, name: str) -> PhpClass:
        trait = current().find_class(name, autoload=False)
        if trait is None:
            raise self.refuse(f"Could not find trait {name}")
        if trait.kind != "trait":
            advice = "Only traits may be used in 'as' and 'insteadof' statements"
            raise self.refuse(f"Class {trait.name} is not a trait, {advice}")
        if trait not in self.cls.traits:
            raise self.refuse(f"Required Trait {trait.name} wasn't added to {self.cls.display_name}")
        return trait

    def _read_precedence(self, rule: Precedence) -> None:
        trait, key = self._named_trait(rule.trait), lower(rule.method)
        if key not in trait.methods:
            subject = f"{trait.name}::{rule.method}"
            raise self.refuse(f"A precedence rule was defined for {subject} but this method does not exist")
        for loser in map(self._named_trait, rule.instead_of):
            if (loser, key) in self.excluded:
                reason = f"Method of trait {loser.name} was defined to be excluded multiple times"
                raise self.refuse(f"Failed to evaluate a trait precedence ({rule.method}). {reason}")
            if loser is trait:
                raise self.refuse(
                    f"Inconsistent insteadof definition. The method {rule.method} is to be used from {trait.name}, "
                    f"but {trait.name} is also on the exclude list"
                )
            self.excluded.add((loser, key))

    def _trait_of(self, rule: Alias) -> PhpClass:
        method = rule.method
        candidates = [self._named_trait(rule.trait)] if rule.trait else self.cls.traits
        found = [trait for trait in candidates if lower(method) in trait.methods]
        if len(found) > 1:
            first, second = found[0].name, found[1].name
            raise self.refuse(
                f"An alias was defined for method {method}(), which exists in both {first} and {second}. "
                f"Use {first}::{method} or {second}::{method} to resolve the ambiguity"
            )
        if found:
            return found[0]
        if rule.trait:
            raise self.refuse(f"An alias was defined for {candidates[0].name}::{method} but this method does not exist")
        if rule.name:
            raise self.refuse(
                f"An alias ({rule.name}) was defined for method {method}(), but this method does not exist"
            )
        raise self.refuse(
            f"The modifiers of the trait method {method}() are changed, but this method does not exist. Error"
        )

    def add_members(self) -> None:
        """All but the abstract methods, which an inherited one may yet implement."""
        for trait in self.cls.traits:
            for key, method in trait.methods.items():
                rules = [rule for source, rule in self.aliases if source is trait and lower(rule.method) == key]
                for rule in rules:
                    if rule.name:
                        self.cls.trait_aliases[rule.name] = f"{trait.name}::{rule.method}"
                        self._add_method(trait, method, rule.name, [rule.modifier])
                if (trait, key) not in self.excluded:
                    self._add_method(trait, method, method.name, [rule.modifier for rule in rules if not rule.name])
        for trait in self.cls.traits:
            for constant in trait.constants.values():
                self._add_constant(trait, constant)
            for declared in trait.properties.values():
                self._add_property(trait, declared)

    def _add_method(self, trait: PhpClass, original: Function, name: str, modifiers: list[str | None]) -> None:
        method, key = original.copy_for(self.cls), lower(name)
        method.name = name
        method.is_final |= "final" in modifiers
        method.visibility = next((word for word in modifiers if word in VISIBILITIES), None) or method.visibility
        existing = self.cls.methods.get(key)
        if method.is_abstract:
            method.owner = trait  # messages name the trait, though `self` in its types is the class
            self.abstract.append((key, method))
        elif existing is None:
            self.cls.methods[key] = method
            self.origins[key] = trait
        elif key in self.origins and (existing.node is not method.node or existing.visibility != method.visibility):
            other_trait = self.origins[key]
            raise self.refuse(
                f"Trait method {trait.name}::{original.name} has not been applied as {self.cls.display_name}::{name}, "
                f"because of collision with {other_trait.name}::{existing.name}"
            )

    def add_abstract_methods(self) -> None:
        for key, method in self.abstract:
            existing = self.cls.methods.get(key)
            if existing is None:
                method.owner = self.cls
                self.cls.methods[key] = method
            else:
                prototype = existing.prototype
                self.overrides.method(existing, method, check_visibility=False)
                existing.prototype = prototype

    def _add_constant(self, trait: PhpClass, constant: ClassConstant) -> None:
        twin = constant.copy_for(self.cls)
        existing = self.cls.constants.setdefault(constant.name, twin)
        shapes = [(each.visibility, each.is_final, str(each.type)) for each in (existing, twin)]
        if shapes[0] != shapes[1] or not self._agree(existing.expression, twin.expression):
            raise self._clash(trait, existing, f"constant ({constant.name})")

    def _add_property(self, trait: PhpClass, declared: Property) -> None:
        if self.cls.is_readonly and not declared.is_readonly:
            subject = f"Readonly class {self.cls.display_name}"
            raise self.refuse(f"{subject} cannot use trait with a non-readonly property {declared.title}")
        twin = declared.copy_for(self.cls)
        existing = self.cls.properties.setdefault(declared.name, twin)
        if existing is twin:
            return
        if existing.hooks or twin.hooks:
            problem = "Conflict resolution between hooked properties is currently not supported"
            raise self._clash(trait, existing, f"hooked property (${declared.name})", problem)
        shapes = [
            (each.visibility, each.set_visibility, each.is_static, each.is_readonly, each.type and each.type.describe())
            for each in (existing, twin)
        ]
        has_same_default = self._agree(existing.default, twin.default)
        if (
            shapes[0] != shapes[1]
            or not has_same_default
            or (twin.type and bool(existing.default) != bool(twin.default))
        ):
            raise self._clash(trait, existing, f"property (${declared.name})")

    def _agree(self, one: ConstantExpression | None, other: ConstantExpression | None) -> bool:
        return one is other or identical(one and one.evaluate(self.cls), other and other.evaluate(self.cls))

    def _clash(
        self,
        trait: PhpClass,
        existing: Property | ClassConstant,
        member: str,
        problem: str = "However, the definition differs and is considered incompatible",
    ) -> BaseException:
        sources = (
            other
            for other in self.cls.traits
            if any(each.node is existing.node for each in (*other.properties.values(), *other.constants.values()))
        )
        first, name = next(sources, self.cls).display_name, self.cls.display_name
        subject = f"{first} and {trait.name} define the same {member} in the composition of {name}"
        return self.refuse(f"{subject}. {problem}. Class was composed")
