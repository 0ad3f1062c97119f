"""Closures, finding methods, and the strings and arrays that name something to call."""

from __future__ import annotations

import copy
from typing import Any

from minphp.runtime.arrays import PhpArray
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import Throw, deprecated, error
from minphp.runtime.frames import (
    CALLER,
    COUNT,
    EXTRAS,
    FUNCTION,
    HEADER,
    STATIC,
    THIS,
    Frame,
    extras_of,
    named_arguments_of,
)
from minphp.runtime.functions import Function, Parameter
from minphp.runtime.objects import UNCOMPARABLE, PhpObject, scope_name
from minphp.runtime.running import current, running
from minphp.runtime.text import lower
from minphp.runtime.values import Ref, Value, deref, is_shared_reference


class Closure(PhpObject):
    __slots__ = ("captured", "function", "static", "statics", "this")

    is_serializable = False
    has_fixed_properties = True
    refusal = "Instantiation of class Closure is not allowed"

    function: Function  # any function, for `strlen(...)`; else `is_closure` is set on it
    this: PhpObject | None
    static: PhpClass | None
    captured: list[Value]  # in the order of `function.captured`
    statics: dict[str, Ref] | None

    def fill(self, function: Function, this: PhpObject | None, static: PhpClass | None, captured: list[Value]) -> Any:
        self.function, self.this, self.static, self.captured, self.statics = function, this, static, captured, None
        return self

    def rebound(self, this: PhpObject | None, scope: PhpClass | None, static: PhpClass | None) -> Closure:
        twin: Closure = self.cls.allocate()
        twin.copy_state(self)
        twin.this, twin.static = this, static
        if self.function.is_closure:
            twin.function = self.function.within(scope)
        return twin

    def copy_state(self, original: Closure) -> None:
        self.fill(original.function, original.this, original.static, original.captured)
        if statics := original.statics:
            self.statics = {
                name: statics[name] if is_shared_reference(statics, name) else Ref(statics[name].value)
                for name in statics
            }

    def to_array(self) -> PhpArray:
        return PhpArray([self])

    def compare_to(self, other: PhpObject) -> int:
        if not isinstance(other, Closure) or self.function.is_closure or other.function.is_closure:
            return UNCOMPARABLE
        targets = [(each.this, each.static, each.function.owner, each.function.name) for each in (self, other)]
        return 0 if targets[0] == targets[1] else UNCOMPARABLE

    def invoker(self) -> Function:
        """Its `__invoke` method, which has the closure's own signature."""
        method = copy.copy(self.function)
        method.name, method.owner, method.visibility = "__invoke", self.cls, "public"
        method.is_static = method.is_closure = False
        method.is_internal = method.is_native = True
        method.run = _invoke
        return method


def _invoke(frame: Frame) -> Value:
    closure = frame[THIS]
    inner = [closure.function, closure.this, closure.static, closure, frame, *frame[COUNT:]]
    inner[EXTRAS] = copy.copy(frame[EXTRAS])
    with current().inside(frame):
        return closure.function.run(inner)


class Callback:
    """Something to call, found once. This is what a built-in gets for a `callable` parameter."""

    __slots__ = ("closure", "function", "static", "this", "value")

    def __init__(
        self, function: Function, this: PhpObject | None, static: PhpClass | None, closure: Closure | None = None
    ) -> None:
        self.function = function
        self.this = this
        self.static = static
        self.closure = closure
        self.value: Value = closure  # as the script gave it

    def call(self, *arguments: Value) -> Value:
        """Call with plain values."""
        function = self.function
        if function.is_unusual:
            return self.apply(list(arguments))
        frame = [
            function,
            self.this,
            self.static,
            self.closure,
            running.machine.frame,
            len(arguments),
            0,
            None,
            *arguments,
        ]
        del arguments  # so that an array which only the callee has is not copied when it writes
        return function.run(frame)

    def apply(self, arguments: list[Value], named: dict[str, Value] | None = None) -> Value:
        """Call with arguments that may be references, or named."""
        return deref(self.function.apply(self.this, self.static, arguments, named, self.closure))

    def to_closure(self) -> Closure:
        if self.closure is not None:
            return self.closure
        if isinstance(self.this, Closure) and self.function.name == "__invoke":
            return self.this
        return current().require_class("Closure").allocate().fill(self.function, self.this, self.static, [])


def trampoline(magic: Function, name: str) -> Function:
    """The method that `__call` or `__callStatic` stands in for."""

    def run(frame: Frame) -> Value:
        arguments = PhpArray(frame[HEADER:])
        for key, value in named_arguments_of(frame).items():
            arguments.put(key, value)
        inner = [magic, frame[THIS], frame[STATIC], None, frame[CALLER], 2, 0, None, name, arguments]
        if magic.deprecation or magic.no_discard:
            extras_of(inner).is_discarded, extras_of(inner).called_as = extras_of(frame).is_discarded, name
        return magic.run(inner)

    rest = Parameter("arguments", 0)
    rest.is_variadic = True
    method = Function(name, [rest], lambda _: run)
    method.run, method.owner, method.is_static, method.is_internal = run, magic.owner, magic.is_static, True
    method.returns_reference, method.no_discard = magic.returns_reference, magic.no_discard
    method.is_unusual, method.metadata = magic.is_unusual, magic.metadata
    return method


def visible_method(cls: PhpClass, name: str, scope: PhpClass | None) -> Function | None:
    """The method that a call on an object of this class means, if code in the scope may call it."""
    key = lower(name)
    if scope is not None and scope is not cls and cls.is_a(scope.key):
        own = scope.methods.get(key)
        if own and own.visibility == "private" and own.owner is scope:
            return own  # a subclass cannot override what it cannot see
    method = cls.find_method(key)
    return method if method and method.is_visible_from(scope) else None


def instance_method(instance: PhpObject, name: str, scope: PhpClass | None) -> Function | None:
    cls = instance.cls
    if isinstance(instance, Closure) and lower(name) == "__invoke":
        return instance.invoker()
    if method := visible_method(cls, name, scope):
        return method
    return trampoline(magic, name) if (magic := cls.find_method("__call")) else None


def class_method(cls: PhpClass, name: str, scope: PhpClass | None, this: PhpObject | None) -> Function | None:
    """The method that `Class::name()` means, in code that may have a `$this`."""
    method = cls.find_method(lower(name))
    if method and method.is_visible_from(scope):
        return method
    if lower(name) == "__construct":
        return None
    if this is not None and this.cls.is_a(cls.key) and cls.find_method("__call"):
        return trampoline(this.cls.method("__call"), name)
    return trampoline(magic, name) if (magic := cls.find_method("__callstatic")) else None


def uncallable_method(cls: PhpClass, name: str, scope: PhpClass | None) -> Throw:
    method = cls.find_method(lower(name))
    if method is None or method.owner is None:
        return error("Error", f"Call to undefined method {cls.display_name}::{name}()")
    title = f"{method.owner.display_name}::{name}"
    return error("Error", f"Call to {method.visibility} method {title}() from {scope_name(scope)}")


class NotCallable(Exception):
    """Its text says why."""


def is_callable(value: Value) -> bool:
    try:
        resolve_callable(value)
    except NotCallable:
        return False
    return True


def callback_argument(function: Function, position: int, value: Value, allows_null: bool = False) -> Callback:
    try:
        return resolve_callable(value)
    except NotCallable as reason:
        if function.title == "Closure::fromCallable":  # the one that PHP words differently
            raise error("TypeError", f"Failed to create closure from callable: {reason}") from None
        expected = f"a valid callback{' or null' * allows_null}"
        raise error("TypeError", f"{function.describe_argument(position)} must be {expected}, {reason}") from None


def resolve_callable(value: Value) -> Callback:
    """What a value names, as the nearest code written in PHP sees it."""
    if isinstance(value, Closure):
        return Callback(value.function, value.this, value.static, value)
    callback = _resolve(value)
    callback.value = value
    return callback


def _resolve(value: Value) -> Callback:
    if isinstance(value, PhpObject) and (method := value.cls.methods.get("__invoke")):
        return Callback(method, value, value.cls)
    if type(value) is str:
        class_name, separator, name = value.rpartition("::")
        if separator and not class_name:
            raise NotCallable("invalid function name")
        if separator:
            return _resolve_method(class_name, name)
        if function := current().find_function(value):
            return Callback(function.for_dynamic_call(), None, None)
        raise NotCallable(f'function "{value}" not found or invalid function name')
    if type(value) is not PhpArray:
        raise NotCallable("no array or string given")
    if len(value) != 2:
        raise NotCallable("array callback must have exactly two members")
    if 0 not in value or 1 not in value:
        raise NotCallable("array callback has to contain indices 0 and 1")
    target, name = value.get(0), value.get(1)
    if not isinstance(target, str | PhpObject):
        raise NotCallable("first array member is not a valid class name or object")
    if type(name) is not str:
        raise NotCallable("second array member is not a valid method")
    return _resolve_method(target, name)


def _resolve_method(target: str | PhpObject, name: str) -> Callback:
    frame = current().script_frame
    scope = frame[FUNCTION].owner
    this: PhpObject | None
    if isinstance(target, PhpObject):
        cls, this, static = target.cls, target, target.cls
    else:
        cls, this, static = _resolve_class(target, scope, frame, complain=True)
    qualifier, separator, bare_name = name.rpartition("::")
    if separator:
        ancestor, other_this, static = _resolve_class(qualifier, cls, frame, complain=False)
        if not cls.is_a(ancestor.key):
            raise NotCallable(f"class {cls.display_name} is not a subclass of {ancestor.display_name}")
        deprecated(f'Callables of the form ["{cls.display_name}", "{name}"] are deprecated')
        cls, name, this = ancestor, bare_name, this or other_this
    if target is this and not separator:
        method = instance_method(this, name, scope)
    else:
        method = class_method(cls, name, scope, this)
    if method is None:
        if hidden := cls.find_method(lower(name)):
            raise NotCallable(f"cannot access {hidden.visibility} method {cls.display_name}::{name}()")
        raise NotCallable(f'class {cls.display_name} does not have a method "{name}"')
    if method.is_abstract:
        raise NotCallable(f"cannot call abstract method {cls.display_name}::{method.name}()")
    if this is None and not method.is_static:
        raise NotCallable(f"non-static method {cls.display_name}::{method.name}() cannot be called statically")
    return Callback(method, None if method.is_static else this, this.cls if this else static)


def _resolve_class(
    name: str, scope: PhpClass | None, frame: Frame, complain: bool
) -> tuple[PhpClass, PhpObject | None, PhpClass]:
    """The class to look in, the object to call on, and what `static` will mean."""
    keyword, this, static = lower(name), frame[THIS], frame[STATIC]
    if keyword not in ("self", "parent", "static"):
        cls = current().find_class(name)
        if cls is None:
            raise NotCallable(f'class "{name}" not found')
        return cls, this if this and scope and scope.is_a(cls.key) and this.cls.is_a(scope.key) else None, cls
    if scope is None or (keyword == "static" and static is None):
        raise NotCallable(f'cannot access "{keyword}" when no class scope is active')
    cls = {"self": scope, "parent": scope.parent, "static": static}[keyword]
    if cls is None:
        raise NotCallable('cannot access "parent" when current class scope has no parent')
    if complain:
        deprecated(f'Use of "{keyword}" in callables is deprecated')
    return cls, this, static if static and static.is_a(cls.key) else cls
