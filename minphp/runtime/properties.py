"""`$object->name`: visibility, types, readonly, hooks and the magic methods."""

from collections.abc import Iterator

from minphp.runtime import elements
from minphp.runtime.arrays import PhpArray
from minphp.runtime.classes import PhpClass
from minphp.runtime.conversions import to_bool
from minphp.runtime.errors import Throw, deprecated, error, notice, warn
from minphp.runtime.frames import COUNT, FUNCTION, HEADER, THIS, Frame
from minphp.runtime.functions import Function, Parameter
from minphp.runtime.members import Property
from minphp.runtime.objects import PhpObject, scope_name, type_name
from minphp.runtime.operators import Increment, Operation, concatenate
from minphp.runtime.running import current
from minphp.runtime.text import plural
from minphp.runtime.types import TypedHolders, describe_holder, typed_holders
from minphp.runtime.values import UNINITIALIZED, UNSET, Ref, Value, assign_slot, deref, is_vacant, make_reference
from minphp.runtime.writing import Address, Mode, Use, check_overflow, update_slot

Scope = PhpClass | None


def declared_property(cls: PhpClass, name: str, scope: Scope) -> Property | None:
    """The declaration that a name means to code in this scope, which may not be allowed to use it."""
    if scope is not None and cls.is_a(scope.key):
        own = scope.properties.get(name) or scope.hidden_properties.get(name)
        if own and own.visibility == "private" and own.owner is scope and not own.is_static:
            return own
    declared = cls.properties.get(name)
    if declared and declared.visibility == "private" and declared.owner is not cls and declared.owner is not scope:
        return None  # a parent's private property does not exist for others
    return declared


def plain_key(cls: PhpClass, name: str, scope: Scope) -> str | None:
    """Where a property is, if reading it takes no more than looking there: the case that the evaluator caches."""
    declared = declared_property(cls, name, scope)
    if declared is None:
        return name
    return declared.key if not declared.hooks and not declared.is_static and declared.is_visible_from(scope) else None


def simply_writable(cls: PhpClass, name: str, scope: Scope) -> Property | None:
    """The declaration, if writing the property takes no more than checking its type, and `readonly`."""
    declared = None if name in cls.native.guarded_properties else declared_property(cls, name, scope)
    is_free = declared and plain_key(cls, name, scope) and declared.is_writable_from(scope)
    return declared if is_free else None


class Access:
    """One use of one property. `stored` is what is there; it is UNSET also if the scope may not see it."""

    __slots__ = ("declared", "instance", "is_hidden", "is_hooked", "key", "name", "scope")

    def __init__(self, instance: PhpObject, name: str, scope: Scope, quiet: bool = False) -> None:
        self.instance, self.name, self.scope = instance, name, scope
        declared = declared_property(instance.cls, name, scope)
        self.is_hidden = not declared.is_visible_from(scope) if declared else name.startswith("\0")
        if declared and declared.is_static and not self.is_hidden:
            if not quiet and not instance.cls.find_method("__get") and not instance.cls.find_method("__set"):
                notice(f"Accessing static property {self.title} as non static")
            declared = None
        self.declared = declared
        self.key = declared.key if declared else name
        self.is_hooked = bool(declared and declared.hooks) and not self.is_hidden and not self._is_in_own_hook()

    def _is_in_own_hook(self) -> bool:
        frame = current().frame
        return frame[FUNCTION].hooked_property == self.name and frame[THIS] is self.instance

    @property
    def title(self) -> str:
        return f"{self.instance.cls.display_name}::${self.name}"

    @property
    def stored(self) -> Value:
        return UNSET if self.is_hidden else self.instance.props.get(self.key, UNSET)

    @property
    def is_element(self) -> bool:
        return self.instance.absent_properties_are_elements and self.stored is UNSET

    def has_magic(self, method: str) -> bool:
        """Whether a magic method takes this access: the property is absent, and the method is not already on it."""
        if self.stored is not UNSET or self.is_hooked or not self.instance.cls.find_method(method):
            return False
        return (id(self.instance), method, self.name) not in current().guards

    def call_magic(self, method: str, *arguments: Value) -> Value:
        guards, mark, instance = current().guards, (id(self.instance), method, self.name), self.instance
        guards.add(mark)
        try:
            return instance.cls.method(method).call(instance, instance.cls, self.name, *arguments)
        finally:
            guards.discard(mark)

    def call_hook(self, kind: str, *arguments: Value) -> Value:
        assert self.declared
        if kind not in self.declared.hooks:
            raise error("Error", f"Property {self.title} is {'write' if kind == 'get' else 'read'}-only")
        return self.declared.hooks[kind].call(self.instance, self.instance.cls, *arguments)

    def has_hook(self, kind: str) -> bool:
        """Whether this access does not go to a stored value."""
        return (
            self.is_hooked and self.declared is not None and (kind in self.declared.hooks or self.declared.is_virtual)
        )

    def check_visible(self) -> None:
        if not self.is_hidden:
            return
        if self.declared is None:
            raise error("Error", 'Cannot access property starting with "\\0"')
        raise error("Error", f"Cannot access {self.declared.visibility} property {self.title}")

    def check_writable(self, verb: str) -> None:
        """The rules of `readonly` and of `private(set)`."""
        declared = self.declared
        if declared is None or declared.set_visibility is None:
            return
        is_set = not is_vacant(self.stored) and (id(self.instance), "clone", self.key) not in current().guards
        if declared.is_readonly and (is_set or verb == "indirectly modify"):
            raise error("Error", f"Cannot {verb} readonly property {declared.title}")
        check_set_visibility(declared, self.scope, verb)

    def create_dynamic(self) -> None:
        instance = self.instance
        if instance.has_fixed_properties or instance.cls.is_readonly:
            raise error("Error", f"Cannot create dynamic property {self.title}")
        if not instance.cls.allows_dynamic_properties:
            deprecated(f"Creation of dynamic property {self.title} is deprecated")
        instance.props.setdefault(self.key)

    def report_missing(self) -> None:
        self.check_visible()
        if self.declared and self.declared.type:
            raise error("Error", f"Typed property {self.declared.title} must not be accessed before initialization")
        warn(f"Undefined property: {self.title}")

    def magic_value(self) -> Value:
        """What `__get` gives, which has to suit the type of a property that was unset."""
        result = self.call_magic("__get")
        if self.declared is None or self.is_hidden or self.declared.type is None:
            return result
        value = self.declared.coerce(deref(result), self.instance.cls.method("__get").is_strict)
        if type(result) is not Ref:
            return value
        result.assign(value)
        return result


def check_set_visibility(declared: Property, scope: Scope, verb: str) -> None:
    if not declared.is_writable_from(scope):
        readonly = " readonly" * (declared.is_readonly and declared.set_visibility == "protected")
        kind = f"{declared.set_visibility}(set){readonly}"
        raise error("Error", f"Cannot {verb} {kind} property {declared.title} from {scope_name(scope)}")


def read_property(instance: PhpObject, name: str, scope: Scope) -> Value:
    access = Access(instance, name, scope)
    if access.is_element:
        return elements.read_element(instance, name)
    if access.has_hook("get"):
        return deref(access.call_hook("get"))
    if not is_vacant(access.stored):
        return deref(access.stored)
    if access.has_magic("__get"):
        return deref(access.magic_value())
    access.report_missing()
    return None


def peek_property(instance: PhpObject, name: str, scope: Scope) -> Value:
    """The property as `??` reads it: null if it is not there."""
    access = Access(instance, name, scope, quiet=True)
    if access.is_element:
        return elements.peek_element(instance, name)
    if access.has_hook("get"):
        return deref(access.call_hook("get"))
    if access.has_magic("__isset") and not to_bool(deref(access.call_magic("__isset"))):
        return None
    return deref(access.magic_value() if access.has_magic("__get") else access.stored)


def has_property(instance: PhpObject, name: str, scope: Scope, must_be_truthy: bool = False) -> bool:
    """`isset`, or the opposite of `empty`."""
    access = Access(instance, name, scope, quiet=True)
    if access.is_element:
        return elements.has_element(instance, name, must_be_truthy)
    if access.has_magic("__isset"):
        exists = to_bool(deref(access.call_magic("__isset")))
        if not (exists and must_be_truthy):
            return exists
        return access.has_magic("__get") and to_bool(deref(access.call_magic("__get")))
    value = deref(access.call_hook("get") if access.has_hook("get") else access.stored)
    return to_bool(value) if must_be_truthy else value is not None


def write_property(instance: PhpObject, name: str, value: Value, scope: Scope) -> Value:
    access = Access(instance, name, scope)
    declared = access.declared
    if access.is_element:
        return elements.write_element(instance, name, value)
    if declared and name in instance.guarded_properties:
        instance.refuse_write(name)
    if access.has_magic("__set"):
        access.call_magic("__set", value)
        return value
    access.check_visible()
    if declared is None:
        if access.key not in instance.props:
            access.create_dynamic()
        return assign_slot(instance.props, access.key, value)
    access.check_writable("modify")
    if access.has_hook("set"):
        access.call_hook("set", value)
        return value
    value = declared.coerce(value)
    if declared.is_readonly:
        current().guards.discard((id(instance), "clone", access.key))  # a clone may set it again, once
    return assign_slot(instance.props, access.key, value)


def update_property(instance: PhpObject, name: str, operation: Operation, operand: Value, scope: Scope) -> Value:
    access = Access(instance, name, scope, quiet=True)
    declared = access.declared
    is_restricted = declared and (declared.is_readonly or not declared.is_writable_from(scope))
    if is_restricted and type(operation) is Increment and not is_vacant(access.stored):
        access.check_writable("modify")
    if access.is_hooked or access.is_element or is_restricted or access.has_magic("__get"):
        return write_property(instance, name, operation(read_property(instance, name, scope), operand), scope)
    locate_property(instance, name, scope, Mode.UPDATE, Use.OBJECT)
    return update_declared(instance, access.key, declared, operation, operand)


def update_declared(
    owner: PhpObject | PhpClass, key: str, declared: Property | None, operation: Operation, operand: Value
) -> Value:
    props = owner.props
    kind = type(props[key])
    if declared is None or declared.type is None or kind is Ref or (kind is str and operation is concatenate):
        return update_slot(props, key, operation, operand)
    if kind is PhpArray and type(operand) is PhpArray:
        return update_slot(props, key, operation, operand)
    result = operation(props[key], operand)
    if type(result) is kind and type(props[key]) is kind:
        props[key] = result
        return result
    if kind is int and type(result) is float:
        check_overflow(operation, operand, declared.type, describe_holder(declared))
    return assign_slot(props, key, declared.coerce(result))


def locate_property(instance: PhpObject, name: str, scope: Scope, mode: Mode, use: Use) -> Address:
    """Where a nested write or a reference goes. It is a dummy place, if the property is computed."""
    instance.check_nested_write()
    access = Access(instance, name, scope)
    declared = access.declared
    if access.is_element:
        return elements.locate_element(instance, name, mode, use)
    if access.is_hooked:
        return _locate_hooked(access)
    if access.has_magic("__get"):
        result = access.magic_value()
        if type(result) is not Ref and not isinstance(result, PhpObject):
            notice(f"Indirect modification of overloaded property {access.title} has no effect")
        return [result], 0
    access.check_visible()
    if declared and (declared.is_readonly or not declared.is_writable_from(scope)):
        if isinstance(deref(access.stored), PhpObject) or (mode is Mode.UNSET and is_vacant(access.stored)):
            return [deref(access.stored)], 0  # the object may change; the property may not
        if is_vacant(access.stored) and mode is Mode.UPDATE:
            access.report_missing()
        access.check_writable("indirectly modify")
    if is_vacant(access.stored):
        if mode is Mode.UNSET:
            return [None], 0
        if declared is None:
            access.create_dynamic()
        if mode is Mode.UPDATE:
            access.report_missing()
        if declared is None or declared.type is None:
            instance.props[access.key] = deref(access.stored)
    return locate_declared(instance, declared, mode, use) if declared else (instance.props, access.key)


def _locate_hooked(access: Access) -> Address:
    result = access.call_hook("get") if access.has_hook("get") else deref(access.stored)
    if type(result) is not Ref and not isinstance(result, PhpObject):
        raise error("Error", f"Indirect modification of {access.title} is not allowed")
    return [result], 0


def locate_declared(owner: PhpObject | PhpClass, declared: Property, mode: Mode, use: Use) -> Address:
    """A stored property's place, once its type is known to allow what is to be done there."""
    props, key, declared_type = owner.props, declared.key, declared.type
    if declared_type is None:
        return props, key
    if use is Use.REFERENCE:
        if is_vacant(props[key]) and not declared_type.allows_null:
            raise error("Error", f"Cannot access uninitialized non-nullable property {declared.title} by reference")
        TypedHolders.register(make_reference(props, key), owner, declared)
    elif use is Use.ARRAY and mode is not Mode.UNSET and PhpArray not in declared_type.exact:
        if deref(props[key]) is None or deref(props[key]) is False:
            raise error("TypeError", f"Cannot auto-initialize an array inside {describe_holder(declared)}")
    return props, key


def property_reference(instance: PhpObject, name: str, scope: Scope) -> Ref:
    """For `foreach` by reference."""
    access = Access(instance, name, scope)
    if (declared := access.declared) and declared.is_readonly:
        raise error("Error", f"Cannot acquire reference to readonly property {declared.title}")
    if declared and access.is_hooked and not ("get" in declared.hooks and declared.hooks["get"].returns_reference):
        raise error("Error", f"Cannot create reference to property {access.title}")
    return make_reference(*locate_property(instance, name, scope, Mode.WRITE, Use.REFERENCE))


def bind_property(instance: PhpObject, name: str, reference: Ref, scope: Scope) -> None:
    access = Access(instance, name, scope, quiet=True)
    if access.is_hooked or locate_property(instance, name, scope, Mode.WRITE, Use.OBJECT)[0] is not instance.props:
        raise error("Error", "Cannot assign by reference to overloaded object")
    if access.declared:
        bind_declared(instance, access.declared, reference)
    else:
        instance.props[access.key] = reference


def bind_declared(owner: PhpObject | PhpClass, declared: Property, reference: Ref) -> None:
    if declared.type is not None:
        value = declared.coerce(reference.value)
        if value is not reference.value and (others := typed_holders(reference)):
            raise _conflict(reference, others[0], declared)
        reference.value = value
    owner.props[declared.key] = reference
    if declared.type is not None:
        TypedHolders.register(reference, owner, declared)


def _conflict(reference: Ref, holder: Property, newcomer: Property) -> Throw:
    subject = f"Reference with value of type {type_name(reference.value)} held by {describe_holder(holder)}"
    return error("TypeError", f"{subject} is not compatible with {describe_holder(newcomer)}")


def unset_property(instance: PhpObject, name: str, scope: Scope) -> None:
    access = Access(instance, name, scope)
    if access.declared and access.declared.hooks and not access.is_hidden:
        raise error("Error", f"Cannot unset hooked property {access.title}")
    if access.is_element:
        elements.unset_element(instance, name)
    elif access.has_magic("__unset"):
        access.call_magic("__unset")
    elif access.declared is None or access.is_hidden:
        access.check_visible()
        instance.props.pop(access.key, None)
    elif access.stored is not UNSET:
        access.check_writable("unset")
        instance.props[access.key] = UNSET


def visible_names(instance: PhpObject, scope: Scope) -> Iterator[str]:
    """The properties that a scope can read, in order. Those that are added on the way come too."""
    cls, props = instance.cls, instance.props
    for key, slot in cls.slots.items():
        has_value = "get" in slot.hooks or not is_vacant(props.get(key, UNINITIALIZED))
        if has_value and declared_property(cls, slot.name, scope) is slot and slot.is_visible_from(scope):
            yield slot.name
    seen = set(cls.slots)
    while fresh := [key for key in props if key not in seen]:
        seen.update(fresh)
        is_dynamic = (key for key in fresh if not key.startswith("\0") and not declared_property(cls, key, scope))
        yield from (key for key in is_dynamic if key in props)


def parent_hook(parent: PhpClass, name: str, kind: str) -> Function:
    """What `parent::$name::get()` and `::set()` call: the hook, or else the plain access that it would replace."""
    declared = parent.properties.get(name)
    if declared is None:
        raise error("Error", f"Undefined property {parent.display_name}::${name}")
    if declared.visibility == "private":
        raise error("Error", f"Cannot access private property {parent.display_name}::${name}")
    if kind in declared.hooks:
        return declared.hooks[kind]

    def access(frame: Frame) -> Value:
        if frame[COUNT] != hook.arity:
            expected = f"expects exactly {plural(hook.arity, 'argument')}, {frame[COUNT]} given"
            raise error("ArgumentCountError", f"{hook.title}() {expected}")
        if kind == "get":
            return read_property(frame[THIS], name, current().scope)
        return write_property(frame[THIS], name, frame[HEADER], current().scope)

    hook = Function(f"${name}::{kind}", [Parameter("value", 0)] * (kind == "set"), lambda _: access)
    hook.owner, hook.run = parent, access
    return hook


def static_property(cls: PhpClass, name: str, scope: Scope) -> Property:
    declared = cls.properties.get(name)
    if declared and not declared.is_visible_from(scope):
        raise error("Error", f"Cannot access {declared.visibility} property {cls.display_name}::${name}")
    if declared is None or not declared.is_static:
        raise error("Error", f"Access to undeclared static property {cls.display_name}::${name}")
    cls.initialize()
    if cls.kind == "trait":
        advice = "it should only be accessed on a class using the trait"
        deprecated(f"Accessing static trait property {declared.title} is deprecated, {advice}")
    return declared


def read_static(declared: Property) -> Value:
    stored = declared.owner.props[declared.key]
    if stored is UNINITIALIZED:
        raise error("Error", f"Typed static property {declared.title} must not be accessed before initialization")
    return deref(stored)


def write_static(declared: Property, value: Value) -> Value:
    return assign_slot(declared.owner.props, declared.key, declared.coerce(value))
