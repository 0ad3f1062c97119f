"""What an expression would give, from the values at hand and from declared types. Nothing is run."""

from typing import NamedTuple

from minphp.runtime.arrays import PhpArray, string_key
from minphp.runtime.callables import Closure
from minphp.runtime.classes import PhpClass
from minphp.runtime.functions import Function
from minphp.runtime.objects import PhpObject
from minphp.runtime.text import lower
from minphp.runtime.types import Type
from minphp.runtime.values import Value, deref
from minphp.shell.symbols import Symbols
from minphp.syntax import nodes


class Known(NamedTuple):
    cls: PhpClass | None = None
    value: Value = None  # None where only the class is known

    @classmethod
    def of(cls, value: Value) -> "Known":
        return cls(value.cls if isinstance(value, PhpObject) else None, value)


def infer(node: nodes.Node, symbols: Symbols) -> Known:
    match node:
        case nodes.Variable(name):
            return Known.of(symbols.variables().get(name))
        case nodes.Name(name):
            return Known(symbols.class_(name))
        case nodes.New(operand) | nodes.Clone(operand):
            return Known(infer(operand, symbols).cls)
        case nodes.Index(base, nodes.Literal(int() | str() as key)):
            array = infer(base, symbols).value
            if type(array) is PhpArray:
                return Known.of(array.get(string_key(key) if isinstance(key, str) else key))
        case nodes.Property(base, nodes.Identifier(name)) | nodes.StaticProperty(base, nodes.Identifier(name)):
            return _property(infer(base, symbols), name, symbols)
        case nodes.ClassConstant(base, nodes.Identifier(name)):
            cls = infer(base, symbols).cls
            if cls and (constant := cls.constants.get(name)):
                return Known(cls) if constant.is_case else _of_type(constant.type, cls, symbols)
        case nodes.Call() | nodes.MethodCall() | nodes.StaticCall():
            if function := callee(node, symbols):
                receiver = None if isinstance(node, nodes.Call) else infer(node.children()[0], symbols).cls
                return _of_type(function.return_type, receiver, symbols)
    return Known()


def callee(node: nodes.Node, symbols: Symbols) -> Function | None:
    """The function that a call or a `new` would run."""
    match node:
        case nodes.Call(nodes.Name(name)):
            return symbols.function(name)
        case nodes.Call(target):
            known = infer(target, symbols)
            return known.value.function if isinstance(known.value, Closure) else _method(known, "__invoke")
        case nodes.MethodCall(base, nodes.Identifier(name)) | nodes.StaticCall(base, nodes.Identifier(name)):
            return _method(infer(base, symbols), name)
        case nodes.New(target):
            return _method(infer(target, symbols), "__construct")
    return None


def _method(known: Known, name: str) -> Function | None:
    return known.cls.find_method(lower(name)) if known.cls else None


def _property(holder: Known, name: str, symbols: Symbols) -> Known:
    declared = holder.cls.properties.get(name) if holder.cls else None
    stored = None
    if declared and declared.is_static:
        stored = deref(declared.owner.props.get(declared.key))
    elif isinstance(holder.value, PhpObject) and not (declared and "get" in declared.hooks):
        stored = holder.value.get(name)
    return _of_type(declared.type, holder.cls, symbols) if declared and stored is None else Known.of(stored)


def _of_type(declared: Type | None, receiver: PhpClass | None, symbols: Symbols) -> Known:
    if declared and "static" in declared.builtins:
        return Known(receiver)
    if declared and declared.classes:
        return Known(symbols.machine.find_class(declared.class_name(declared.classes[0][0]), autoload=False))
    return Known()
