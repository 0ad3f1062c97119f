"""Where attributes may stand, and the rules that PHP 8.5 applies to its own attributes while it compiles."""

from collections.abc import Mapping

from minphp.dialects.sites import Site, attributes_of
from minphp.syntax import nodes
from minphp.syntax.errors import CompileError
from minphp.syntax.names import lower

CLASS, FUNCTION, METHOD, PROPERTY, CLASS_CONSTANT, PARAMETER, CONSTANT, IS_REPEATABLE = (1 << bit for bit in range(8))
EVERY_TARGET = IS_REPEATABLE - 1
TARGETS = {
    "class": CLASS,
    "function": FUNCTION,
    "method": METHOD,
    "property": PROPERTY,
    "class constant": CLASS_CONSTANT,
    "parameter": PARAMETER,
    "constant": CONSTANT,
}
BUILT_INS = {
    "attribute": CLASS,
    "allowdynamicproperties": CLASS,
    "delayedtargetvalidation": EVERY_TARGET,
    "deprecated": CLASS | FUNCTION | METHOD | CLASS_CONSTANT | CONSTANT,
    "nodiscard": FUNCTION | METHOD,
    "override": METHOD | PROPERTY,
    "returntypewillchange": METHOD,
    "sensitiveparameter": PARAMETER,
}

_TARGETS_OF_UNNAMED = {"closure": "function", "anonymous class": "class"}
_LISTS_OF_MEMBERS = (nodes.Properties, nodes.ClassConstants)
_METHODS_WITHOUT_RESULT = {"__construct", "__destruct", "__clone", "__set", "__unset", "__unserialize", "__wakeup"}


def wrong_target(name: str, target: str, flags: int) -> str | None:
    if flags & TARGETS[target]:
        return None
    allowed = ", ".join(word for word, flag in TARGETS.items() if flags & flag)
    return f'Attribute "{name}" cannot target {target} (allowed targets: {allowed})'


def wrong_repeat(name: str, is_repeated: bool, flags: int) -> str | None:
    return f'Attribute "{name}" must not be repeated' if is_repeated and not flags & IS_REPEATABLE else None


def wrong_kind(key: str, node: nodes.Declaration) -> str | None:
    """Some built-in attributes refuse some of the declarations that their target takes in."""
    if isinstance(node, nodes.Hook) and key == "nodiscard":
        return "#[\\NoDiscard] is not supported for property hooks"
    if not isinstance(node, nodes.Class):
        return None
    kind = node.kind
    match key:
        case "attribute" if kind != "class" or "abstract" in node.modifiers:
            name, kind = "Attribute", kind.replace("class", "abstract class")
        case "allowdynamicproperties" if kind != "class" or "readonly" in node.modifiers:
            name, kind = "AllowDynamicProperties", kind.replace("class", "readonly class")
        case "deprecated" if kind != "trait":
            name = "Deprecated"
        case _:
            return None
    return f"Cannot apply #[\\{name}] to {kind} {_class_name(node)}"


def attributes_for(node: nodes.Declaration, target: str) -> list[nodes.Attribute]:
    """A promoted parameter is a property too. A built-in attribute that suits only one of the two goes to that."""
    attributes = attributes_of(node)
    if not _is_promoted(node):
        return attributes
    only_the_other = (PROPERTY | PARAMETER) & ~TARGETS[target]
    return [
        attribute
        for attribute in attributes
        if BUILT_INS.get(lower(attribute.name.resolved), 0) & (PROPERTY | PARAMETER) != only_the_other
    ]


def targets_of(site: Site) -> list[str]:
    return ["parameter", "property"] if _is_promoted(site.node) else [_TARGETS_OF_UNNAMED.get(site.place, site.place)]


def validate_built_ins(site: Site, built_ins: Mapping[str, int]) -> None:
    for target in targets_of(site):
        if problem := _first_problem(site, target, built_ins):
            node = site.node
            raise CompileError(problem, (node.items[0] if isinstance(node, _LISTS_OF_MEMBERS) else node).line)


def _first_problem(site: Site, target: str, built_ins: Mapping[str, int]) -> str | None:
    names = [attribute.name.resolved for attribute in attributes_for(site.node, target)]
    keys = [lower(name) for name in names]
    is_delayed = "delayedtargetvalidation" in keys
    for name, key in zip(names, keys, strict=True):
        if (flags := built_ins.get(key)) is None:
            continue
        misplaced = None if is_delayed else wrong_target(name, target, flags)
        unsuited = None if is_delayed else wrong_kind(key, site.node)
        if problem := misplaced or wrong_repeat(name, keys.count(key) > 1, flags) or unsuited:
            return problem
    return _nothing_to_discard(site) if "nodiscard" in keys else None


def _nothing_to_discard(site: Site) -> str | None:
    node = site.node
    if not isinstance(node, nodes.Routine) or isinstance(node, nodes.Hook):
        return None
    match node.return_type:
        case nodes.NamedType(nodes.Name(resolved="void" | "never" as returned)):
            kind = "void" if returned == "void" else "never returning"
            noun = "method" if site.owner and not isinstance(node, nodes.Function) else "function"
            return f"A {kind} {noun} does not return a value, but #[\\NoDiscard] requires a return value"
    if site.owner and isinstance(node, nodes.Method) and lower(node.name) in _METHODS_WITHOUT_RESULT:
        return f"Method {_class_name(site.owner)}::{node.name} cannot be #[\\NoDiscard]"
    return None


def _is_promoted(node: nodes.Declaration) -> bool:
    return isinstance(node, nodes.Parameter) and node.is_promoted


def _class_name(node: nodes.Class) -> str:
    if node.name is not None:
        return node.resolved
    return node.anonymous_name
