"""Declared types: which combinations are refused, and how messages spell them."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple

from minphp.syntax import nodes
from minphp.syntax.checks.context import Context
from minphp.syntax.checks.folding import UNKNOWN, value_name
from minphp.syntax.names import BUILT_IN_TYPES, RELATIVE_CLASSES, SIMPLE_TYPES, lower

_MIXED = frozenset({"object", "array", "string", "int", "float", "true", "false", "null", "resource"})
_ORDER = ("static", "callable", "object", "array", "string", "int", "float", "bool", "false", "true", "void", "never")
_CONFUSABLE = {"boolean": "bool", "integer": "int", "double": "float", "resource": None}


class DeclaredType(NamedTuple):
    """A union of built-in types and of classes, where each of `classes` is an intersection of one name or more."""

    built_ins: frozenset[str] = frozenset()
    classes: tuple[tuple[str, ...], ...] = ()

    def __str__(self) -> str:
        if self.built_ins == _MIXED:
            return "mixed"
        built_ins = self.built_ins
        if built_ins >= {"true", "false"}:
            built_ins = built_ins - {"true", "false"} | {"bool"}
        parts = ["&".join(names) for names in self.classes] + [name for name in _ORDER if name in built_ins]
        if "null" in built_ins:
            if len(parts) == 1 and "&" not in parts[0]:
                return f"?{parts[0]}"
            parts.append("null")
        return "|".join(f"({part})" if "&" in part and len(parts) > 1 else part for part in parts)

    def union(self, other: DeclaredType) -> DeclaredType:
        return DeclaredType(self.built_ins | other.built_ins, self.classes + other.classes)

    def has_any(self, *built_ins: str) -> bool:
        return not self.built_ins.isdisjoint(built_ins)

    def accepts(self, value: Any) -> bool:
        """Whether a folded value could have this type."""
        if value is UNKNOWN:
            return True
        return value_name(value) in self.built_ins or (type(value) is int and "float" in self.built_ins)


BUILT_IN = {name: DeclaredType(frozenset({name})) for name in BUILT_IN_TYPES | {"static"}} | {
    "bool": DeclaredType(frozenset({"true", "false"})),
    "mixed": DeclaredType(_MIXED),
    "iterable": DeclaredType(frozenset({"array"}), (("Traversable",),)),
}


def declared_type(node: nodes.Type | None, context: Context) -> DeclaredType | None:
    match node:
        case nodes.NamedType():
            return _named(node, context)
        case nodes.NullableType(inner):
            return _require_combinable(_nullable(_named(inner, context), context), context)
        case nodes.UnionType():
            return _require_combinable(_union(node, context), context)
        case nodes.IntersectionType():
            return _intersection(node, context)
    return None


def _named(node: nodes.NamedType, context: Context) -> DeclaredType:
    name = node.name
    lowered = name.text.lower()
    if lowered in BUILT_IN:
        context.require_class_scope(lowered)
        name.resolved = lowered
        return BUILT_IN[lowered]
    if (bare := lowered.removeprefix("namespace").removeprefix("\\")) in SIMPLE_TYPES and "\\" in lowered:
        context.fail(f"Type declaration '{bare}' must be unqualified")
    resolved = context.imports.resolve_class(name)
    if resolved in RELATIVE_CLASSES:
        resolved = _relative(resolved, context)
    else:
        context.require_unreserved(resolved, "a type name")
    if name.text in _CONFUSABLE and not context.imports.imported("class", name.text):
        _warn_of_confusion(name, context)
    return DeclaredType(classes=((resolved,),))


def _relative(name: str, context: Context) -> str:
    """The class that `self` or `parent` stands for, if that is known already."""
    context.require_class_scope(name)
    if context.class_ is None or not context.is_class_known():
        return name
    class_ = context.class_.node
    return (class_.parent.resolved if class_.parent and name == "parent" else class_.resolved) or name


def _warn_of_confusion(name: nodes.Name, context: Context) -> None:
    meant = _CONFUSABLE[name.text]
    problem = (
        f'will be interpreted as a class name. Did you mean "{meant}"?'
        if meant
        else "is not a supported builtin type and will be interpreted as a class name."
    )
    or_import = ' or import the class with "use"' if context.imports.namespace else ""
    context.compile_warn(f'"{name.text}" {problem} Write "\\{name.resolved}"{or_import} to suppress this warning')


def _nullable(inner: DeclaredType, context: Context) -> DeclaredType:
    if inner.built_ins == _MIXED:
        context.fail("Type mixed cannot be marked as nullable since mixed already includes null")
    if inner.has_any("null"):
        context.fail("null cannot be marked as nullable")
    return inner.union(BUILT_IN["null"])


def _require_combinable(combined: DeclaredType, context: Context) -> DeclaredType:
    if combined.has_any("void"):
        context.fail("Void can only be used as a standalone type")
    if combined.has_any("never"):
        context.fail("never can only be used as a standalone type")
    return combined


def _union(node: nodes.UnionType, context: Context) -> DeclaredType:
    union = DeclaredType()
    names_a_class = False
    for member in filter(None, (declared_type(member, context) for member in node.types)):
        if member.built_ins == _MIXED:
            context.fail("Type mixed can only be used as a standalone type")
        if overlap := union.built_ins & member.built_ins:
            context.fail(f"Duplicate type {DeclaredType(overlap)} is redundant")
        if union.has_any("true", "false") and member.has_any("true", "false"):
            context.fail("Type contains both true and false, bool must be used instead")
        for names in member.classes:
            _forbid_redundancy(names, union.classes, context)
        names_a_class |= member.built_ins <= {"static"}
        union = union.union(member)
    if names_a_class and union.has_any("object"):
        context.fail(f"Type {union} contains both object and a class type, which is redundant")
    return union


def _intersection(node: nodes.IntersectionType, context: Context) -> DeclaredType:
    members: list[tuple[str, ...]] = []
    for written in node.types:
        member = _named(written, context)
        if member.built_ins or str(member) in RELATIVE_CLASSES:
            context.fail(f"Type {member} cannot be part of an intersection type")
        _forbid_redundancy(member.classes[0], members, context)
        members += member.classes
    return DeclaredType(classes=(tuple(name for (name,) in members),))


def _forbid_redundancy(names: tuple[str, ...], earlier: Iterable[tuple[str, ...]], context: Context) -> None:
    for other in earlier:
        shorter, longer = sorted((names, other), key=len)
        if not set(map(lower, shorter)) <= set(map(lower, longer)):
            continue
        wide, narrow = "&".join(shorter), "&".join(longer)
        if len(longer) == 1:
            context.fail(f"Duplicate type {wide} is redundant")
        if len(shorter) == len(longer):
            context.fail(f"Type {wide} is redundant with type {narrow}")
        context.fail(f"Type {narrow} is redundant as it is more restrictive than type {wide}")
