"""Default values as Reflection prints them: what PHP works out when it compiles is a value, and the rest is source."""

import copy
from typing import Any

from minphp.evaluator.constant_expressions import Deferred
from minphp.library.reflection.folding import Folder
from minphp.runtime.arrays import PhpArray
from minphp.runtime.classes import EnumCase
from minphp.runtime.conversions import to_bool
from minphp.runtime.members import ConstantExpression
from minphp.runtime.objects import PhpObject
from minphp.runtime.text import quote_briefly
from minphp.runtime.traces import format_briefly
from minphp.runtime.types import Type
from minphp.runtime.values import UNSET, Value
from minphp.syntax import nodes
from minphp.syntax.names import RELATIVE_CLASSES
from minphp.syntax.printer import to_source
from minphp.syntax.printer.literals import literal


def show_default(default: ConstantExpression, declared: Type | None = None, with_constants: bool = False) -> str:
    assert isinstance(default, Deferred)
    folder = Folder(default.context, with_constants)
    value = folder.value(default.node)
    if value is UNSET:
        return to_source(_simplified(default.node, folder), resolved=True)
    is_widened = type(value) is int and declared is not None and int not in declared.exact
    return show_value(float(value) if is_widened else value)


def show_value(value: Value) -> str:
    if type(value) is str:
        return quote_briefly(value, len(value))
    if isinstance(value, PhpObject) and not isinstance(value, EnumCase):
        return f"object({value.cls.display_name})"
    if type(value) is not PhpArray:
        return format_briefly(value)
    if value.is_list():
        return f"[{', '.join(map(show_value, value.values()))}]"
    return f"[{', '.join(f'{show_value(key)} => {show_value(element)}' for key, element in value.items())}]"


def _simplified(node: nodes.Node, folder: Folder) -> Any:
    """A copy of a tree in which the parts that PHP works out are their values."""
    match node:
        case nodes.Name() | nodes.Identifier() | nodes.Literal():
            return node
        case nodes.Closure():
            return nodes.Name(f"Closure({Deferred(node, folder.context).evaluate(folder.scope).function.name})")
        case nodes.Expression() if (value := folder.value(node)) is not UNSET:
            return nodes.Name(_source_of(value))
        case nodes.Ternary(test, then, otherwise) if (value := folder.value(test)) is not UNSET:
            return _simplified((then or test) if to_bool(value) else otherwise, folder)
        case nodes.ClassConstant(nodes.Name() as cls, member) if cls.text == cls.resolved not in RELATIVE_CLASSES:
            return nodes.ClassConstant(nodes.Name(cls.text), _simplified(member, folder))
    twin = copy.copy(node)
    for field, part in node.fields():
        if isinstance(part, nodes.Node):
            setattr(twin, field, _simplified(part, folder))
        elif type(part) is list:
            setattr(twin, field, [_simplified(item, folder) for item in part])
    return twin


def _source_of(value: Value) -> str:
    if value is None or type(value) is bool:
        return {None: "null", True: "true", False: "false"}[value]
    if type(value) is not PhpArray:
        return literal(value)
    return f"[{', '.join(f'{literal(key)} => {_source_of(element)}' for key, element in value.items())}]"
