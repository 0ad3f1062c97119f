"""The first half of every call: finding the function. Each call site remembers what it found."""

from typing import Any

from minphp.evaluator import shortcuts
from minphp.evaluator.arguments import invoker
from minphp.evaluator.constants import class_reference, relative_class
from minphp.evaluator.ordering import Prelude
from minphp.evaluator.reading import link, object_slot
from minphp.evaluator.scope import Code, Scope, expression
from minphp.runtime.arrays import PhpArray
from minphp.runtime.callables import Callback, Closure, class_method, instance_method, uncallable_method
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import Throw, deprecated, error
from minphp.runtime.frames import LINE, STATIC, THIS, Frame
from minphp.runtime.functions import Function
from minphp.runtime.objects import PhpObject, type_name, value_name
from minphp.runtime.properties import parent_hook
from minphp.runtime.running import current
from minphp.runtime.text import lower
from minphp.runtime.values import Value, deref
from minphp.syntax import nodes

# Functions


@expression(nodes.Call)
def call(node: nodes.Call, scope: Scope, **use: Any) -> Code:
    if not isinstance(name := node.callee, nodes.Name):
        between = scope.unit.source[name.end : node.end].partition("(")[0]  # the call is where its arguments open
        return _dynamic_call(node, name.end_line + between.count("\n"), scope, **use)
    key, arguments, machine = lower(name.fallback or name.resolved), node.arguments, scope.machine
    is_plain = bool(arguments) and not any(each.name or each.unpack for each in arguments or ())

    def find(frame: Frame) -> Function:
        frame[LINE] = node.line
        function = _find_function(name.resolved, name.fallback)
        if is_plain and lower(name.resolved) in shortcuts.FORWARDING:
            return shortcuts.without_frame(function, use.get("discards", False))
        return function

    if key == "assert" and arguments is not None:
        check = invoker(_with_description(arguments), node.line, scope, find, **use)
        return lambda frame: check(frame) if machine.settings.integer("zend.assertions") > 0 else True
    invoke = invoker(arguments, node.line, scope, find, **use)
    if is_plain and arguments and len(arguments) == 1 and key in shortcuts.UNARY:
        return shortcuts.in_place(key, scope.value(arguments[0].value), find, invoke)
    return invoke


def _find_function(name: str, fallback: str = "") -> Function:
    machine = current()
    if function := machine.find_function(name) or (fallback and machine.find_function(fallback)):
        return function
    machine.library.explain_absence(fallback or name)
    raise error("Error", f"Call to undefined function {name}()")


def _with_description(arguments: list[nodes.Argument]) -> list[nodes.Argument]:
    """`assert($x)` is passed its own source."""
    from minphp.syntax.printer import to_source  # few scripts need the printer

    if len(arguments) != 1 or arguments[0].unpack:
        return arguments
    source = nodes.Literal(to_source(nodes.Call(nodes.Name("assert"), arguments)))
    return [*arguments, nodes.Argument(source, "description" if arguments[0].name else None)]


def _dynamic_call(node: nodes.Call, line: int, scope: Scope, **use: Any) -> Code:
    callee, invoke = scope.value(node.callee), invoker(node.arguments, line, scope, **use)

    def run(frame: Frame) -> Value:
        target = callee(frame)
        if isinstance(target, Closure):
            return invoke(frame, target.function, target.this, target.static, target)
        frame[LINE] = line
        found = _callee(target, scope.owner)
        return invoke(frame, found.function, found.this, found.static, None)

    return run


def _callee(value: Value, scope: PhpClass | None) -> Callback:
    """What `$value()` calls. Its rules and its words are not quite those of a `callable` parameter."""
    if isinstance(value, PhpObject):
        if method := value.cls.methods.get("__invoke"):
            return Callback(method, value, value.cls)
        raise error("Error", f"Object of type {value.cls.display_name} is not callable")
    if type(value) is str:
        target, separator, name = value.rpartition("::")
        if not separator:
            return Callback(_find_function(value).for_dynamic_call(), None, None)
    elif type(value) is PhpArray:
        target, name = _split_callback(value)
    else:
        raise error("Error", f"Value of type {type_name(value)} is not callable")
    if isinstance(target, PhpObject):
        method = _method_of(target, name, scope)
        return Callback(method, None if method.is_static else target, target.cls)
    cls = current().require_class(target)
    method = _method_in(cls, name, scope, current().frame[THIS])
    if not method.is_static:
        raise _not_static(method)
    return Callback(method, None, cls)


def _split_callback(array: PhpArray) -> tuple[Value, str]:
    if len(array) != 2:
        raise error("Error", "Array callback must have exactly two elements")
    if 0 not in array or 1 not in array:
        raise error("Error", "Array callback has to contain indices 0 and 1")
    if not isinstance(array.get(0), str | PhpObject):
        raise error("Error", "First array member is not a valid class name or object")
    if type(array.get(1)) is not str:
        raise error("Error", "Second array member is not a valid method")
    return array.get(0), array.get(1)


def pipe(node: nodes.Binary, scope: Scope, **use: Any) -> Code:
    """`$value |> $callee` is `$callee($value)`, with the value evaluated first and never passed by reference."""
    prelude, argument = Prelude(scope), nodes.Argument(nodes.Literal(0))
    prelude.add(argument.value, scope.value(node.left))
    argument.line = node.right.line
    return prelude.then(_dynamic_call(nodes.Call(node.right, [argument]), argument.line, scope, **use))


# Methods


def _method_of(instance: PhpObject, name: str, scope: PhpClass | None) -> Function:
    if method := instance_method(instance, name, scope):
        return method
    raise uncallable_method(instance.cls, name, scope)


def _method_in(cls: PhpClass, name: str, scope: PhpClass | None, this: PhpObject | None) -> Function:
    method = class_method(cls, name, scope, this)
    if method is None:
        if lower(name) == "__construct" and "__construct" not in cls.methods:
            raise error("Error", "Cannot call constructor")
        if lower(name) == "__construct" and this is not None:
            raise error("Error", f"Cannot call private {cls.display_name}::__construct()")
        raise uncallable_method(cls, name, scope)
    if method.is_abstract:
        raise error("Error", f"Cannot call abstract method {method.title}()")
    if cls.kind == "trait":
        advice = "it should only be called on a class using the trait"
        deprecated(f"Calling static trait method {cls.name}::{method.name} is deprecated, {advice}")
    return method


def _not_static(method: Function) -> Throw:
    return error("Error", f"Non-static method {method.title}() cannot be called statically")


def _method_name(name: Code, frame: Frame, line: int) -> str:
    text = name(frame)
    frame[LINE] = line
    if type(text) is not str:
        raise error("Error", "Method name must be a string")
    return text


@expression(nodes.MethodCall)
@link
def method_call(node: nodes.MethodCall, scope: Scope, **use: Any) -> Code:
    base, name, line = scope.value(node.base), scope.value(node.name), node.name.line
    slot, invoke = object_slot(node.base, scope), invoker(node.arguments, line, scope, **use)
    methods: dict[type, Function] = {}

    def in_general(frame: Frame, instance: Value) -> Value:
        text = _method_name(name, frame, line)
        if not isinstance(instance, PhpObject):
            raise error("Error", f"Call to a member function {text}() on {value_name(instance)}")
        method = _method_of(instance, text, scope.owner)
        if type(node.name) is nodes.Identifier and not method.is_static and not isinstance(instance, Closure):
            methods[type(instance)] = method
        return invoke(frame, method, None if method.is_static else instance, instance.cls, None)

    def run(frame: Frame) -> Value:
        instance = frame[slot] if slot else base(frame)
        method = methods.get(type(instance))
        if method is None:
            return in_general(frame, base(frame) if slot else deref(instance))
        return invoke(frame, method, instance, instance.cls, None)

    return run


@expression(nodes.StaticCall)
@link
def static_call(node: nodes.StaticCall, scope: Scope, **use: Any) -> Code:
    line = node.name.line
    invoke = invoker(node.arguments, line, scope, **use)
    match node:
        case nodes.StaticCall(
            nodes.StaticProperty(nodes.Name(resolved="parent"), nodes.Identifier(name), parenthesized=False),
            nodes.Identifier(kind),
        ) if lower(kind) in ("get", "set"):

            def call_hook(frame: Frame) -> Value:
                frame[LINE] = line
                hook = parent_hook(relative_class("parent", frame), name, lower(kind))
                return invoke(frame, hook, frame[THIS], frame[STATIC], None)

            return call_hook
    class_, method_name = class_reference(node.class_, scope), scope.value(node.name)
    forwards = isinstance(node.class_, nodes.Name) and node.class_.resolved in ("self", "parent")
    forwards &= not scope.is_constant
    methods: dict[PhpClass, Function] = {}
    is_in_constant = scope.is_constant

    def run(frame: Frame) -> Value:
        cls, this = class_(frame), frame[THIS]
        method = methods.get(cls)
        if method is None:
            text = _method_name(method_name, frame, line)
            method = _method_in(cls, text, scope.owner, this)
            if is_in_constant and method is not cls.find_method(lower(text)):
                subject = "Creating a callable for the magic __callStatic() method"
                raise error("Error", f"{subject} is not supported in constant expressions")
            if type(node.name) is nodes.Identifier and method is cls.find_method(lower(text)) and cls.kind != "trait":
                methods[cls] = method
        if method.is_static:
            return invoke(frame, method, None, forwards and frame[STATIC] or cls, None)
        if this is None or cls.key not in this.cls.lineage:
            frame[LINE] = line
            raise _not_static(method)
        return invoke(frame, method, this, this.cls, None)

    return run


# Objects


def construction(node: nodes.New, class_: Code, scope: Scope) -> Code:
    line, heap = node.class_.line, scope.machine.heap
    invoke = invoker(node.arguments, line, scope)
    recipes: dict[PhpClass, tuple[type[PhpObject], Function]] = {}
    no_constructor = Function("", [], lambda _: lambda frame: None)

    def recipe_for(cls: PhpClass) -> tuple[type[PhpObject], Function]:
        cls.check_instantiable()
        recipes[cls] = cls.python_class, cls.constructor_for(scope.owner) or no_constructor
        return recipes[cls]

    def new(frame: Frame) -> Value:
        cls = class_(frame)
        frame[LINE] = line
        make, constructor = recipes.get(cls) or recipe_for(cls)
        instance = make()
        if constructor is no_constructor and not node.arguments:
            return instance
        try:
            invoke(frame, constructor, instance, cls, None)
        except BaseException:
            heap.forgo_destructor(instance)
            raise
        return instance

    return new
