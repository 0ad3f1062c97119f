"""Linking a class: it takes in its traits, its parent and its interfaces, and is checked against them."""

from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import E_DEPRECATED, Fatal, compile_error
from minphp.runtime.overriding import Overrides
from minphp.runtime.running import current
from minphp.runtime.text import plural
from minphp.runtime.traits import Alias, Composition, Precedence

_ABSTRACT_METHODS_SHOWN = 3
_NOT_IN_ENUMS = (
    *("__construct", "__destruct", "__clone", "__get", "__set", "__unset", "__isset", "__toString", "__debugInfo"),
    *("__serialize", "__unserialize", "__sleep", "__wakeup", "__set_state"),
)


def link(cls: PhpClass, interfaces: list[PhpClass], rules: list[Precedence | Alias], may_autoload: bool) -> None:
    """Complete and register a class that has its own members, its parent and its traits."""
    machine, overrides = current(), Overrides(cls)
    composition = Composition(overrides, rules)
    composition.add_members()
    if cls.parent:
        _extend(cls, cls.parent, overrides)
    composition.add_abstract_methods()
    _check_interface_list(cls, interfaces)
    if (
        "__tostring" in cls.methods
        and cls.methods["__tostring"].owner is cls
        and cls.kind != "trait"
        and cls.key != "stringable"
    ):
        interfaces = [*interfaces, machine.require_class("Stringable")]
    cls.interfaces = _all_interfaces(cls, interfaces)
    for interface in interfaces:
        _implement(cls, interface, overrides)
    _lay_out(cls, overrides)
    if not cls.is_internal:
        _check_special_interfaces(cls)
        _check_enum(cls)
        _check_abstract_members(cls)

    # The checks may load classes that extend this one, so it has to be found before they are over.
    replaced = machine.classes.get(cls.key)
    machine.classes[cls.key] = cls
    try:
        overrides.settle(may_autoload)
        _check_override_attributes(cls)
    except BaseException:
        del machine.classes[cls.key]
        if replaced:
            machine.classes[cls.key] = replaced
        raise


def _extend(cls: PhpClass, parent: PhpClass, overrides: Overrides) -> None:
    if parent.kind != "class" or parent.is_final:
        kind = "final class" if parent.kind == "class" else parent.kind
        raise overrides.refuse(f"Class {cls.display_name} cannot extend {kind} {parent.display_name}")
    if cls.is_readonly != parent.is_readonly:
        own, theirs = ("Readonly", "non-readonly") if cls.is_readonly else ("Non-readonly", "readonly")
        raise overrides.refuse(f"{own} class {cls.display_name} cannot extend {theirs} class {parent.display_name}")
    cls.lineage |= parent.lineage
    cls.slots |= parent.slots
    cls.hidden_methods = parent.hidden_methods | cls.hidden_methods
    cls.is_opaque |= parent.is_opaque
    cls.allows_dynamic_properties |= parent.allows_dynamic_properties
    if issubclass(parent.native, cls.native):
        cls.native = parent.native
    _inherit_properties(cls, parent, overrides)
    for name, constant in parent.constants.items():
        if name in cls.constants:
            overrides.constant(cls.constants[name], constant)
        elif constant.visibility != "private":
            cls.constants[name] = constant
    if cls.is_internal:  # PHP lists a built-in's inherited constants first
        cls.constants = {name: cls.constants[name] for name in parent.constants | cls.constants}
    _inherit_methods(cls, parent, overrides)


def _inherit_properties(cls: PhpClass, ancestor: PhpClass, overrides: Overrides) -> None:
    for name, inherited in ancestor.properties.items():
        declared = cls.properties.setdefault(name, inherited)
        if declared is not inherited:
            overrides.property(declared, inherited)


def _inherit_methods(cls: PhpClass, ancestor: PhpClass, overrides: Overrides) -> None:
    for key, inherited in ancestor.methods.items():
        method = cls.methods.setdefault(key, inherited)
        if method is not inherited:
            overrides.method(method, inherited)


def _check_interface_list(cls: PhpClass, interfaces: list[PhpClass]) -> None:
    for position, interface in enumerate(interfaces):
        if interface.kind != "interface":
            problem = f"{cls.display_name} cannot implement {interface.display_name} - it is not an interface"
            raise Fatal(problem, cls.location)
        if interface in interfaces[:position]:
            problem = f"{cls.title} cannot implement previously implemented interface {interface.name}"
            raise compile_error(problem, cls.location)


def _all_interfaces(cls: PhpClass, named: list[PhpClass]) -> list[PhpClass]:
    """In the order that PHP lists them, which has more history than reason."""
    inherited = cls.parent.interfaces if cls.parent else []
    if cls.is_internal or not named:
        first = [each for each in named if each.key == "stringable"]
        listed = first + inherited[::-1] + [each for one in named for each in (one, *one.interfaces[::-1])]
    else:
        listed = inherited + named + [each for one in named for each in one.interfaces[::-1]]
    return list(dict.fromkeys(listed))


def _implement(cls: PhpClass, interface: PhpClass, overrides: Overrides) -> None:
    cls.lineage |= interface.lineage
    for name, inherited in interface.constants.items():
        constant = cls.constants.setdefault(name, inherited)
        if constant.owner is cls or (inherited.is_final and constant is not inherited):
            overrides.constant(constant, inherited)
        elif constant is not inherited:
            raise overrides.refuse(
                f"{cls.title} inherits both {constant.title} and {inherited.title}, which is ambiguous"
            )
    _inherit_methods(cls, interface, overrides)
    _inherit_properties(cls, interface, overrides)


def _lay_out(cls: PhpClass, overrides: Overrides) -> None:
    for declared in list(cls.properties.values()):
        if declared.owner is not cls or declared.is_static:
            continue
        cls.slots[declared.key] = declared
        if cls.is_opaque and cls.is_internal and declared.visibility == "private":
            declared.is_hidden = True
            cls.hidden_properties[declared.name] = cls.properties.pop(declared.name)
        if declared.is_virtual and declared.default:
            raise overrides.refuse(f"Cannot specify default value for virtual hooked property {declared.title}")
        getter, setter = declared.hooks.get("get"), declared.hooks.get("set")
        if getter and setter and getter.returns_reference and not declared.is_virtual:
            subject = f"Get hook of backed property {cls.display_name}::{declared.name}"
            raise overrides.refuse(f"{subject} with set hook may not return by reference")
        if declared.is_virtual and declared.set_visibility and not (getter and setter):
            subject = f"{'Read' if getter else 'Write'}-only virtual property {declared.title}"
            raise overrides.refuse(f"{subject} must not specify asymmetric visibility")
        if declared.is_abstract and not any(hook.is_abstract for hook in declared.hooks.values()):
            raise overrides.refuse(f"Abstract property {declared.title} must specify at least one abstract hook")
        if setter and setter.owner is cls:
            overrides.setter(declared)


def _check_special_interfaces(cls: PhpClass) -> None:
    """The built-in interfaces that not every class may implement."""
    name, is_concrete = cls.display_name, not cls.is_abstract
    if cls.is_a("iterator") and cls.is_a("iteratoraggregate"):
        raise Fatal(f"Class {name} cannot implement both Iterator and IteratorAggregate at the same time", cls.location)
    if cls.kind == "interface":
        return
    if is_concrete and cls.is_a("traversable") and not (cls.is_a("iterator") or cls.is_a("iteratoraggregate")):
        demand = "must implement interface Traversable as part of either Iterator or IteratorAggregate"
        raise Fatal(f"{cls.title} {demand}", ("Unknown", 0))
    if cls.is_a("throwable") and not (cls.is_a("exception") or cls.is_a("error")):
        raise Fatal(
            f"{cls.title} cannot implement interface Throwable, extend Exception or Error instead", cls.location
        )
    if cls.is_a("datetimeinterface") and not (cls.is_a("datetime") or cls.is_a("datetimeimmutable")):
        raise Fatal("DateTimeInterface can't be implemented by user classes", cls.location)
    if cls.is_a("unitenum") and cls.kind != "enum":
        interface = "BackedEnum" if cls.is_a("backedenum") else "UnitEnum"
        raise Fatal(f"Non-enum class {name} cannot implement interface {interface}", cls.location)
    if cls.is_a("backedenum") and not cls.backing_type:
        raise Fatal(f"Non-backed enum {name} cannot implement interface BackedEnum", cls.location)
    if is_concrete and cls.is_a("serializable"):
        if not {"__serialize", "__unserialize"} <= cls.methods.keys():
            message = (
                f"{name} implements the Serializable interface, which is deprecated. Implement __serialize() and "
                "__unserialize() instead (or in addition, if support for old PHP versions is necessary)"
            )
            current().errors.report(E_DEPRECATED, message, cls.location)


def _check_enum(cls: PhpClass) -> None:
    if cls.kind != "enum":
        return
    if cls.properties.keys() - {"name", cls.backing_type and "value"}:
        raise compile_error(f"Enum {cls.name} cannot include properties", cls.location)
    for name in _NOT_IN_ENUMS:
        if name.lower() in cls.methods:
            raise compile_error(f"Enum {cls.name} cannot include magic method {name}", cls.location)
    if cls.is_a("serializable"):
        raise compile_error(f"Enum {cls.name} cannot implement the Serializable interface", cls.location)


def _check_abstract_members(cls: PhpClass) -> None:
    if cls.kind in ("interface", "trait"):
        return
    hooks = [hook for declared in cls.properties.values() for hook in declared.hooks.values()]
    missing = [
        method.title
        for method in (*cls.methods.values(), *hooks)
        if method.is_abstract and (not cls.is_abstract or method.visibility == "private")
    ]
    if not missing:
        return
    count = len(missing)
    listing = ", ".join(missing[:_ABSTRACT_METHODS_SHOWN]) + ", ..." * (count > _ABSTRACT_METHODS_SHOWN)
    if cls.is_abstract or cls.is_anonymous or cls.kind == "enum":
        demand = f"must implement {plural(count, 'abstract method')}"
    else:
        remedy = f"be declared abstract or implement the remaining method{'s' * (count > 1)}"
        demand = f"contains {plural(count, 'abstract method')} and must therefore {remedy}"
    raise Fatal(f"{cls.title} {demand} ({listing})", cls.location)


def _check_override_attributes(cls: PhpClass) -> None:
    if cls.kind == "trait":
        return
    for method in cls.methods.values():
        if method.must_override and method.owner is cls:
            raise _overrides_nothing(f"{method.title}()", "method", method.location)
    for declared in cls.properties.values():
        if declared.owner is not cls:
            continue
        if declared.must_override:
            raise _overrides_nothing(declared.title, "property", cls.location)
        for kind, hook in declared.hooks.items():
            inherited = declared.prototype
            if hook.must_override and hook.owner is cls:
                if inherited is None or (inherited.is_virtual and kind not in inherited.hooks):
                    raise _overrides_nothing(f"{hook.title}()", "method", hook.location)


def _overrides_nothing(title: str, kind: str, at: tuple[str, int]) -> Fatal:
    return compile_error(f"{title} has #[\\Override] attribute, but no matching parent {kind} exists", at)
