"""The heading of a declaration, as it would be written."""

from minphp.runtime.classes import PhpClass
from minphp.runtime.functions import Function, Parameter
from minphp.runtime.members import ClassConstant, ConstantExpression, Declared, Member, Property
from minphp.syntax.printer import to_source


def _words(*words: object) -> str:
    return " ".join(str(word) for word in words if word)


def _initially(expression: ConstantExpression | None) -> str:
    return f"= {to_source(expression.node)}".replace("= UNKNOWN", "= ?") if expression else ""


def parameter_text(parameter: Parameter) -> str:
    name = f"{'&' * parameter.by_reference}{'...' * parameter.is_variadic}${parameter.name}"
    return _words(parameter.type, name, _initially(parameter.default))


def return_text(function: Function) -> str:
    return f": {function.return_type}" if function.return_type else ""


def signature(function: Function) -> str:
    name = "" if function.is_closure else function.name
    parameters = ", ".join(map(parameter_text, function.parameters))
    return f"function {'&' * function.returns_reference}{name}({parameters}){return_text(function)}"


def heading(declared: Declared) -> str:
    match declared:
        case PhpClass():
            return _class_heading(declared)
        case Function():
            return _words(declared.kind == "method" and _modifiers(declared), signature(declared))
        case Parameter():
            return parameter_text(declared)
        case Property():
            hooks = declared.hooks and f"{{ {' '.join(f'{kind};' for kind in declared.hooks)} }}"
            modifiers = _words(_modifiers(declared), declared.is_readonly and "readonly")
            return _words(modifiers, declared.type, f"${declared.name}", _initially(declared.default), hooks)
        case ClassConstant():
            start = "case" if declared.is_case else _words(_modifiers(declared), "const", declared.type)
            return _words(start, declared.name, _initially(declared.expression))
    return f"const {declared.name}"


def _modifiers(member: Member) -> str:
    is_abstract = member.is_abstract and member.owner.kind != "interface"
    return _words(
        member.is_final and "final", is_abstract and "abstract", member.visibility, member.is_static and "static"
    )


def _class_heading(cls: PhpClass) -> str:
    modifiers = cls.node.modifiers
    name = f"{cls.display_name}: {cls.backing_type}" if cls.backing_type else cls.display_name
    interfaces = ", ".join(interface.name for interface in cls.interfaces)
    relation = "extends" if cls.kind == "interface" else "implements"
    parent = cls.parent and f"extends {cls.parent.display_name}"
    return _words(*modifiers, cls.kind, name, parent, interfaces and f"{relation} {interfaces}")
