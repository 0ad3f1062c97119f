"""From the argument of a command to the declaration that it names."""

import re
from collections.abc import Iterable

from minphp.runtime.callables import Closure
from minphp.runtime.classes import PhpClass
from minphp.runtime.members import Declared
from minphp.runtime.objects import type_name
from minphp.runtime.text import lower
from minphp.shell.calls import parse_expression
from minphp.shell.commands import Refusal
from minphp.shell.inference import Known, infer
from minphp.shell.symbols import Symbols, label_of, members_of
from minphp.syntax import nodes
from minphp.teaching.spelling import nearest

_NAME = re.compile(r"\\?[\w\x80-\xff]+(?:\\[\w\x80-\xff]+)*", re.ASCII)
_MEMBER = re.compile(r"(.+?)(::|\??->)(\$?[\w\x80-\xff]+)", re.ASCII)


def find_declaration(text: str, symbols: Symbols) -> Declared:
    """`()` at the end tells a function from a class of the same name, and a method from a property."""
    text = text.removesuffix(";")
    name = text.removesuffix("()")
    if member := _MEMBER.fullmatch(name):
        return _member(
            find_class(member[1], symbols)[0], member[3], is_call=name != text, is_of_object=member[2] != "::"
        )
    if not _NAME.fullmatch(name):
        cls, known = find_class(name, symbols)
        return known.value.function if isinstance(known.value, Closure) else cls
    found = [symbols.class_(name) if name == text else None, symbols.function(name), symbols.constant(name)]
    by_likelihood = sorted(filter(None, found), key=lambda each: (not each.name.endswith(name), each.is_internal))
    if declared := next(iter(by_likelihood), None) or symbols.class_(name, autoload=True):
        return declared
    raise _unknown(f"Nothing is named {name}.", name, symbols.function_names() + symbols.class_names())


def find_class(text: str, symbols: Symbols) -> tuple[PhpClass, Known]:
    """A class by its name, or that of the object which an expression has. The expression is not run."""
    if _NAME.fullmatch(text):
        if cls := symbols.class_(text, autoload=True):
            return cls, Known(cls)
        raise _unknown(f"There is no class {text}.", text, symbols.class_names())
    node = parse_expression(text.removesuffix(";"))
    known = infer(node, symbols) if node else Known()
    if known.cls:
        return known.cls, known
    if isinstance(node, nodes.Variable) and node.name not in symbols.variables():
        raise _unknown(f"There is no variable {text}.", text, (f"${name}" for name in symbols.variables()))
    if isinstance(node, nodes.Variable) or known.value is not None:
        raise Refusal(f"{text} is of type {type_name(known.value)}, not an object.")
    raise Refusal(f"{text} is not a name, or an object that can be found without running code.")


def _member(cls: PhpClass, name: str, is_call: bool, is_of_object: bool) -> Declared:
    method, stored = cls.find_method(lower(name)), cls.properties.get(name.removeprefix("$"))
    other = stored if is_of_object or name.startswith("$") else cls.constants.get(name)
    if found := (method if is_call else other or method or stored):
        return found
    raise _unknown(f"{cls.title} has no member {name}.", name, map(label_of, members_of(cls)))


def _unknown(message: str, name: str, known: Iterable[str]) -> Refusal:
    near = nearest(name, known)
    return Refusal(f"{message} Did you mean {near}?" if near else message)
