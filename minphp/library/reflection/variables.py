"""The variables that outlive a call: those that a closure captured, and static ones."""

from collections.abc import Iterator

from minphp.evaluator.units import Context
from minphp.library.reflection.folding import Folder
from minphp.runtime.callables import Closure
from minphp.runtime.functions import Function
from minphp.runtime.values import UNSET, Value, deref, is_shared_reference
from minphp.syntax import nodes


def captured_variables(closure: Closure | None) -> dict[str, Value]:
    """Those bound by `&` stay references. What an arrow function found undefined is left out."""
    if closure is None:
        return {}
    values = closure.captured
    return {
        name: values[index] if is_shared_reference(values, index) else deref(values[index])
        for index, (name, _) in enumerate(closure.function.captured)
        if values[index] is not UNSET
    }


def static_variables(function: Function, closure: Closure | None) -> dict[str, Value]:
    """Captured variables count as static. One that was not reached yet has its value only if PHP folds it."""
    if function.is_internal:
        return {}
    reached = (closure.statics if closure and function.is_closure else function.statics) or {}
    variables = captured_variables(closure)
    class_name = function.owner.name if function.owner else ""
    context = Context(function.unit, class_name, function_name=function.name, method_name=function.title)
    folder = Folder(context, with_constants=True)
    for variable in _declared_statics(function.node):
        name = variable.name
        if name in reached:
            variables[name] = reached[name] if is_shared_reference(reached, name) else reached[name].value
        else:
            variables[name] = variable.value and deref(folder.value(variable.value))
    return variables


def _declared_statics(node: nodes.Node) -> Iterator[nodes.Initializer]:
    for child in node.children():
        if isinstance(child, nodes.Static):
            yield from child.variables
        elif not isinstance(child, nodes.Expression | nodes.Declaration):
            yield from _declared_statics(child)
