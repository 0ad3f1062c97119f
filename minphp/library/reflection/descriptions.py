"""The text of the reflectors' `__toString`. Each function takes the indentation of its first line."""

from collections.abc import Sequence

from minphp.library.reflection.base import extension_name
from minphp.library.reflection.defaults import show_default, show_value
from minphp.library.reflection.members import (
    DynamicProperty,
    dynamic_properties,
    known_default,
    methods_of,
    properties_of,
    prototype_of,
)
from minphp.library.reflection.modifiers import is_abstract_class
from minphp.library.reflection.variables import static_variables
from minphp.runtime.arrays import PhpArray
from minphp.runtime.callables import Closure
from minphp.runtime.classes import PhpClass
from minphp.runtime.conversions import to_string
from minphp.runtime.functions import Function, Parameter
from minphp.runtime.members import ClassConstant, Declared, GlobalConstant, Property
from minphp.runtime.objects import PhpObject, type_name
from minphp.runtime.text import lower
from minphp.runtime.values import Resource, Value


def _words(*words: object) -> str:
    """Those that are given, with spaces between."""
    return " ".join(str(word) for word in words if word)


def _doc_comment(declared: Declared, indent: str) -> str:
    return f"{indent}{declared.doc_comment}\n" if declared.doc_comment and not declared.is_internal else ""


def _origin(declared: Declared) -> str:
    extension = extension_name(declared)
    remarks = ", deprecated" * bool(isinstance(declared, Function) and declared.deprecation)
    return ("internal" if declared.is_internal else "user") + remarks + (f":{extension}" if extension else "")


def _section(title: str, entries: Sequence[str], indent: str, separator: str = "") -> str:
    return f"\n{indent}  - {title} [{len(entries)}] {{\n{separator.join(entries)}{indent}  }}\n"


def describe_extension(
    heading: str, constants: list[GlobalConstant], functions: list[Function], classes: list[PhpClass]
) -> str:
    inner = "    "
    text = f"Extension [ <persistent> extension {heading} ] {{\n"
    if constants:
        text += _section("Constants", [describe_constant(constant, inner) for constant in constants], "")
    if functions:
        text += f"\n  - Functions {{\n{''.join(describe_function(each, None, None, inner) for each in functions)}  }}\n"
    if classes:
        text += _section("Classes", [describe_class(cls, None, inner) for cls in classes], "", "\n")
    return text + "}\n"


def describe_class(cls: PhpClass, instance: PhpObject | None = None, indent: str = "") -> str:
    inner = indent + "    "
    cases = [constant for constant in cls.constants.values() if constant.is_case]
    constants = [constant for constant in cls.constants.values() if not constant.is_case]
    dynamic = [each for each in dynamic_properties(instance) if each.name not in cls.properties]

    def properties(title: str, listed: list[Property]) -> str:
        return _section(title, [describe_property(declared, inner) for declared in listed], indent)

    def methods(title: str, is_static: bool) -> str:
        listed = [method for method in methods_of(cls, instance) if method.is_static == is_static]
        return _section(title, [describe_function(method, cls, None, inner) for method in listed], indent, "\n")

    parts = (
        _doc_comment(cls, indent),
        f"{indent}{_class_heading(cls, instance)} {{\n",
        "" if cls.is_internal else f"{indent}  @@ {cls.file} {cls.line}-{cls.end_line}\n",
        _section("Enum cases", [_describe_case(case, inner) for case in cases], indent) if cases else "",
        _section("Constants", [describe_class_constant(constant, inner) for constant in constants], indent),
        properties("Static properties", [declared for declared in properties_of(cls) if declared.is_static]),
        methods("Static methods", is_static=True),
        properties("Properties", [declared for declared in properties_of(cls) if not declared.is_static]),
        properties("Dynamic properties", dynamic) if instance else "",
        methods("Methods", is_static=False),
    )
    return f"{''.join(parts)}{indent}}}\n"


def _class_heading(cls: PhpClass, instance: PhpObject | None) -> str:
    is_class = cls.kind == "class"
    interfaces = ", ".join(interface.name for interface in cls.interfaces)
    return _words(
        "Object of class" if instance else cls.kind.capitalize(),
        f"[ <{_origin(cls)}>",
        _has_iteration_of_its_own(cls) and "<iterateable>",
        is_class and _words(is_abstract_class(cls) and "abstract", cls.is_final and "final"),
        is_class and cls.is_readonly and "readonly",
        cls.kind,
        f"{cls.name}: {cls.backing_type}" if cls.backing_type else cls.name,
        cls.parent and f"extends {cls.parent.name}",
        interfaces and f"{'extends' if cls.kind == 'interface' else 'implements'} {interfaces}",
        "]",
    )


def _has_iteration_of_its_own(cls: PhpClass) -> bool:
    if any(declared.hooks for declared in cls.properties.values()):
        return True
    return cls.kind != "interface" and (cls.is_a("iterator") or cls.is_a("iteratoraggregate"))


def _describe_case(case: ClassConstant, indent: str) -> str:
    value = f" = {case.value.props['value']}" if case.owner.backing_type else ""
    return f"{_doc_comment(case, indent)}{indent}Case {case.name}{value}\n"


def _show_constant(value: Value) -> str:
    return "Array" if type(value) is PhpArray else to_string(value)


def describe_class_constant(constant: ClassConstant, indent: str = "") -> str:
    value = constant.value
    heading = _words(constant.is_final and "final", constant.visibility, constant.type or type_name(value))
    shown = "Object" if isinstance(value, PhpObject) else _show_constant(value)
    return f"{_doc_comment(constant, indent)}{indent}Constant [ {heading} {constant.name} ] {{ {shown} }}\n"


def describe_constant(constant: GlobalConstant, indent: str = "") -> str:
    value = constant.value
    is_persistent = constant.is_internal and not isinstance(value, Resource)
    flags = ", ".join(["persistent"] * is_persistent + ["deprecated"] * bool(constant.deprecation))
    heading = _words(flags and f"<{flags}>", type_name(value), constant.name)
    return f"{indent}Constant [ {heading} ] {{ {_show_constant(value)} }}\n"


def describe_property(declared: Property, indent: str = "") -> str:
    if isinstance(declared, DynamicProperty):
        return f"{indent}Property [ <dynamic> public ${declared.name} ]\n"
    hooks = [f"{'final ' * hook.is_final}{kind};" for kind, hook in sorted(declared.hooks.items())]
    text = _words(
        declared.is_abstract and "abstract",
        declared.is_final and "final",
        declared.visibility,
        declared.set_visibility not in (None, declared.visibility) and f"{declared.set_visibility}(set)",
        declared.is_static and "static",
        declared.is_readonly and "readonly",
        declared.is_virtual and "virtual",
        declared.type,
        f"${declared.name}",
        _property_default(declared),
        hooks and f"{{ {' '.join(hooks)} }}",
    )
    return f"{_doc_comment(declared, indent)}{indent}Property [ {text} ]\n"


def _property_default(declared: Property) -> str:
    if declared.default and declared.owner.is_initialized and not declared.is_static:
        return f"= {show_value(PhpClass.initial_value(declared))}"
    if declared.default:
        return f"= {show_default(declared.default, declared.type, with_constants=True)}"
    return "" if declared.type or declared.is_virtual else "= NULL"


def describe_function(function: Function, scope: PhpClass | None, closure: Closure | None, indent: str = "") -> str:
    """`scope` is the class in which a method was looked up."""
    kind = "Closure" if closure or function.is_closure else "Method" if function.owner else "Function"
    heading = _words(
        f"<{', '.join([_origin(function), *_relations(function, scope, closure)])}>",
        function.is_abstract and "abstract",
        function.is_final and "final",
        function.is_static and "static",
        f"{function.visibility} method" if function.owner else "function",
        "&" * function.returns_reference + function.name,
    )
    text = f"{_doc_comment(function, indent)}{indent}{kind} [ {heading} ] {{\n"
    if not function.is_internal:
        text += f"{indent}  @@ {function.file} {function.line} - {function.end_line}\n"
    if kind == "Closure" and (names := static_variables(function, closure)):
        variables = [f"{indent}      Variable #{index} [ ${name} ]\n" for index, name in enumerate(names)]
        text += _section("Bound Variables", variables, indent)
    if function.parameters or function.return_type or function.is_internal:
        parameters = [f"{indent}    {describe_parameter(each, function)}\n" for each in function.parameters]
        text += _section("Parameters", parameters, indent)
    if function.return_type:
        label = "Tentative return" if function.has_tentative_return_type else "Return"
        text += f"{indent}  - {label} [ {function.return_type} ]\n"
    return f"{text}{indent}}}\n"


def _relations(function: Function, scope: PhpClass | None, closure: Closure | None) -> list[str]:
    owner, key = function.owner, lower(function.name)
    if owner is None or closure is not None:
        return []
    relations = []
    overwritten = owner.parent.methods.get(key) if owner.parent else None
    if scope is not owner:
        relations.append(f"inherits {owner.display_name}")
    elif overwritten and overwritten.owner and overwritten.visibility != "private":
        relations.append(f"overwrites {overwritten.owner.display_name}")
    if (prototype := prototype_of(function, scope or owner)) and prototype.owner:
        relations.append(f"prototype {prototype.owner.display_name}")
    return relations + ["ctor"] * (key == "__construct")


def describe_parameter(parameter: Parameter, function: Function) -> str:
    is_optional = parameter.position >= function.required
    text = _words(
        "<optional>" if is_optional else "<required>",
        parameter.type,
        f"{'&' * parameter.by_reference}{'...' * parameter.is_variadic}${parameter.name}",
        is_optional and not parameter.is_variadic and f"= {_parameter_default(parameter, function)}",
    )
    return f"Parameter #{parameter.position} [ {text} ]"


def _parameter_default(parameter: Parameter, function: Function) -> str:
    default = known_default(parameter, function)
    if default is None:
        return "<default>"
    return default.summary() if function.is_internal else show_default(default, parameter.type)
