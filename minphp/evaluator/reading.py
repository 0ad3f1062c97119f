"""Reading variables, elements and properties: plainly, or quietly as `isset` and `??` do."""

from collections.abc import Callable
from operator import itemgetter
from typing import Any

from minphp.evaluator.constants import class_reference
from minphp.evaluator.ordering import Prelude, has_no_operands, is_order_visible
from minphp.evaluator.scope import CALLS, SUPERGLOBALS, Code, Scope, expression, last_line
from minphp.runtime import elements, properties
from minphp.runtime.arrays import PhpArray, array_by_name
from minphp.runtime.conversions import to_bool, to_string
from minphp.runtime.errors import error, warn
from minphp.runtime.frames import LINE, THIS, Frame, find_variable, variables_of
from minphp.runtime.objects import PhpObject, value_name
from minphp.runtime.values import UNSET, Ref, Value, deref
from minphp.syntax import nodes

# Variables


def computed_variable(node: nodes.Node, scope: Scope) -> tuple[Code, Frame | None] | None:
    """For a variable that has no slot: the code of its name, and the frame that it is in if that is the global one."""
    if type(node) is nodes.Variable:
        return (lambda frame: node.name, scope.machine.globals) if node.name in SUPERGLOBALS else None
    if type(node) is nodes.Index and type(node.base) is nodes.Variable and node.base.name == "GLOBALS" and node.index:
        return scope.text(node.index), scope.machine.globals
    return (scope.text(node.name), None) if type(node) is nodes.VariableVariable else None


def report_undefined(name: str, is_global: bool = False) -> None:
    warn(f"Undefined {'global ' * is_global}variable ${name}")


@expression(nodes.Variable, nodes.VariableVariable)
def variable(node: nodes.Variable | nodes.VariableVariable, scope: Scope) -> Code:
    if type(node) is nodes.Variable and node.name == "this":
        return lambda frame: frame[THIS] or _refuse_this(frame, node.line)
    if type(node) is nodes.Variable and (slot := scope.slot_of(node)):
        return _read_local(node, slot)
    return _read_elsewhere(node, scope)


def _read_elsewhere(node: nodes.Expression, scope: Scope) -> Code:
    if computed := computed_variable(node, scope):
        return _read_computed(*computed, node.line, quiet=False)
    return lambda frame: array_by_name(variables_of(scope.machine.globals).items()).copy()  # it is $GLOBALS


def _read_local(node: nodes.Variable, slot: int) -> Code:
    def read(frame: Frame) -> Value:
        stored = frame[slot]
        if type(stored) is not Ref:
            return stored
        if stored is UNSET:
            frame[LINE] = node.line
            report_undefined(node.name)
        return stored.value

    return read


def _refuse_this(frame: Frame, line: int) -> Value:
    frame[LINE] = line
    raise error("Error", "Using $this when not in object context")


def _read_computed(name: Code, home: Frame | None, line: int, quiet: bool) -> Code:
    def read(frame: Frame) -> Value:
        text = name(frame)
        stored = find_variable(home or frame, text)
        if stored is UNSET and text == "this" and frame[THIS] and not quiet:
            return frame[THIS]
        if stored is UNSET and not quiet:
            frame[LINE] = line
            report_undefined(text, home is not None)
        return deref(stored)

    return read


# Chains

_LINKS = (nodes.Index, nodes.Property, nodes.MethodCall, nodes.StaticProperty, nodes.StaticCall)


def _nullsafe_base(node: nodes.Node, scope: Scope) -> nodes.Expression | None:
    """What is before the first `?->` of a chain that has not been dealt with."""
    found = None
    while isinstance(node, _LINKS) and node not in scope.hoisted:
        if isinstance(node, nodes.Property | nodes.MethodCall) and node.nullsafe and node.base not in scope.hoisted:
            found = node.base
        node = node.class_ if isinstance(node, nodes.StaticProperty | nodes.StaticCall) else node.base
    return found


def before_reading(chain: nodes.Expression, scope: Scope, quiet: bool = False) -> Prelude:
    """It gives null for the whole chain if a `?->` meets null. An argument may ask again, to be passed by reference."""
    if chain not in scope.preludes:
        prelude = scope.preludes[chain] = Prelude(scope)
        while scope.unit.may_have_nullsafe and (base := _nullsafe_base(chain, scope)):
            prelude.add(base, quietly(base, scope) if quiet else scope.value(base), stops_at_null=True)
        if is_order_visible(chain, scope):
            prelude.add_operands(chain)
    return scope.preludes[chain]


def link(rule: Callable[..., Code]) -> Callable[..., Code]:
    """For the rule of a node that may be the end of a chain."""

    def linked(node: nodes.Expression, scope: Scope, **use: Any) -> Code:
        if not scope.unit.may_have_nullsafe and (type(node) in CALLS or has_no_operands(node)):
            return rule(node, scope, **use)
        return before_reading(node, scope).then(rule(node, scope, **use))

    return linked


# Elements and properties


@expression(nodes.Index)
@link
def element(node: nodes.Index, scope: Scope) -> Code:
    line = last_line(node)
    if computed := computed_variable(node, scope):
        return _read_computed(*computed, line, quiet=False)
    if node.index is None:  # only an argument can be this, and it may yet be passed by reference
        scope.value(node.base)
        return lambda frame: _refuse_append(frame, line)
    base, index = scope.value(node.base), scope.value(node.index)
    slot, glance = scope.slot_of(node.base), scope.glance(node.index)
    is_in_constant = scope.is_constant

    def read(frame: Frame) -> Value:
        if slot:  # a variable is read only after the offset
            key = glance(frame)
            container = frame[slot]
            if type(container) is Ref:
                container = base(frame)
        else:
            container = base(frame)
            key = glance(frame)
        if type(container) is PhpArray:
            try:
                if type(key) is str or key >= 0:
                    value = container.data[key]
                    return value if type(value) is not Ref else value.value
            except (LookupError, TypeError):
                pass
        elif type(container) is str and type(key) is int and 0 <= key < len(container):
            return container[key]
        key = index(frame) if type(key) is Ref else key
        frame[LINE] = line
        if is_in_constant and isinstance(container, PhpObject):
            raise error("Error", "Cannot use [] on objects in constant expression")
        return elements.read_element(container, key)

    return read


def _refuse_append(frame: Frame, line: int) -> None:
    frame[LINE] = line
    raise error("Error", "Cannot use [] for reading")


@expression(nodes.Property)
@link
def property_(node: nodes.Property, scope: Scope) -> Code:
    base, name, owner, line = scope.value(node.base), scope.value(node.name), scope.owner, node.name.line
    keys: dict[type, str] = {}  # for each class that has been here, where its objects keep the property
    is_in_constant = scope.is_constant

    def in_general(frame: Frame, instance: Value) -> Value:
        text = name(frame)
        frame[LINE] = line
        text = to_string(text)
        if is_in_constant and isinstance(instance, PhpObject) and instance.cls.kind != "enum":
            raise error("Error", "Fetching properties on non-enums in constant expressions is not allowed")
        if not isinstance(instance, PhpObject):
            warn(f'Attempt to read property "{text}" on {value_name(instance)}')
            return None
        if type(node.name) is nodes.Identifier and (key := properties.plain_key(instance.cls, text, owner)):
            keys[type(instance)] = key
        return properties.read_property(instance, text, owner)

    slot = object_slot(node.base, scope)

    def read(frame: Frame) -> Value:
        instance = frame[slot] if slot else base(frame)
        try:
            value = instance.props[keys[type(instance)]]
        except (KeyError, AttributeError):
            value = UNSET
        return value if type(value) is not Ref else in_general(frame, base(frame) if slot else instance)

    return read


def object_slot(node: nodes.Expression, scope: Scope) -> int:
    """Where in the frame the object before a `->` is likely to be, or 0."""
    if node in scope.hoisted:
        return scope.hoisted[node]
    return THIS if type(node) is nodes.Variable and node.name == "this" else scope.slot_of(node)


def static_property_finder(node: nodes.StaticProperty, scope: Scope) -> Code:
    """Code that gives the declaration."""
    class_, name = class_reference(node.class_, scope), scope.text(node.name)
    owner, line = scope.owner, last_line(node)
    found: dict[tuple[Value, str], Value] = {}

    def find(frame: Frame) -> Value:
        key = class_(frame), name(frame)
        frame[LINE] = line
        if key not in found or key[0].kind == "trait":
            found[key] = properties.static_property(*key, owner)
        return found[key]

    return find


@expression(nodes.StaticProperty)
@link
def static_property(node: nodes.StaticProperty, scope: Scope) -> Code:
    find = static_property_finder(node, scope)
    return lambda frame: properties.read_static(find(frame))


# Quietly


def quietly(node: nodes.Expression, scope: Scope) -> Code:
    """Code that gives null for what is not there, and says nothing."""
    if node in scope.hoisted:
        return scope.value(node)
    if computed := computed_variable(node, scope):
        return _read_computed(*computed, node.line, quiet=True)
    match node:
        case nodes.Variable() if slot := scope.slot_of(node):
            return lambda frame: stored.value if type(stored := frame[slot]) is Ref else stored
        case nodes.Index(_, nodes.Expression()):
            return before_reading(node, scope, quiet=True).then(_probe_element(node, scope, elements.peek_element))
        case nodes.Property():
            return before_reading(node, scope, quiet=True).then(_probe_property(node, scope, properties.peek_property))
        case nodes.StaticProperty():
            return before_reading(node, scope, quiet=True).then(_peek_static(node, scope))
    return scope.value(node)


def _probe_element(node: nodes.Index, scope: Scope, probe: Callable[[Value, Value], Value]) -> Code:
    """An array's element, if that is simply found; and else what `probe` says."""
    assert node.index
    base, index, line = quietly(node.base, scope), scope.value(node.index), node.line
    slot = scope.slot_of(node.base)

    def peek(frame: Frame) -> Value:
        if slot:  # a variable is read only after the offset
            key = index(frame)
            container = frame[slot] if type(frame[slot]) is not Ref else frame[slot].value
        else:
            container, key = base(frame), index(frame)
        if type(container) is PhpArray:
            data = container.data
            if type(data) is dict and (type(key) is int or (type(key) is str and (key >= ":" or key in data))):
                value = data.get(key)  # no string that sorts after the digits is an integer
                return value.value if type(value) is Ref else value
            if type(key) is int:
                return container.get(key)
        frame[LINE] = line
        return probe(container, key)

    return peek


def _probe_property(node: nodes.Property, scope: Scope, probe: Callable[..., Value]) -> Code:
    """A property that is simply stored; for any other, what `probe` says."""
    base, name, owner, line = quietly(node.base, scope), scope.text(node.name), scope.owner, node.name.line
    keys: dict[type, str] = {}

    def peek(frame: Frame) -> Value:
        instance = base(frame)
        if type(instance) in keys and type(value := instance.props.get(keys[type(instance)], UNSET)) is not Ref:
            return value
        text = name(frame)
        if not isinstance(instance, PhpObject):
            return None
        if type(node.name) is nodes.Identifier and (key := properties.plain_key(instance.cls, text, owner)):
            keys[type(instance)] = key
        frame[LINE] = line
        return probe(instance, text, owner)

    return peek


def _peek_static(node: nodes.StaticProperty, scope: Scope) -> Code:
    class_, name, owner = class_reference(node.class_, scope), scope.text(node.name), scope.owner

    def peek(frame: Frame) -> Value:
        cls, text = class_(frame), name(frame)
        declared = cls.properties.get(text)
        if declared is None or not declared.is_static or not declared.is_visible_from(owner):
            return None
        frame[LINE] = node.line
        return deref(properties.static_property(cls, text, owner).owner.props[declared.key])

    return peek


def _presence(node: nodes.Expression, scope: Scope, must_be_truthy: bool) -> Code:
    """Like `quietly`, but an object is only asked whether it has the thing: that gives true or null."""

    def has_element(base: Value, key: Value) -> bool | None:
        return elements.has_element(base, key, must_be_truthy) or None

    def has_property(base: PhpObject, name: str, owner: properties.Scope) -> bool | None:
        return properties.has_property(base, name, owner, must_be_truthy) or None

    match node:
        case nodes.Variable("this"):
            return itemgetter(THIS)
        case nodes.Index() if not computed_variable(node, scope):
            return before_reading(node, scope, quiet=True).then(_probe_element(node, scope, has_element))
        case nodes.Property():
            return before_reading(node, scope, quiet=True).then(_probe_property(node, scope, has_property))
    return quietly(node, scope)


@expression(nodes.Isset)
def isset(node: nodes.Isset, scope: Scope) -> Code:
    first, *others = (_presence(operand, scope, must_be_truthy=False) for operand in node.operands)
    if not others:
        return lambda frame: first(frame) is not None
    return lambda frame: first(frame) is not None and all(other(frame) is not None for other in others)


@expression(nodes.Empty)
def empty(node: nodes.Empty, scope: Scope) -> Code:
    operand = _presence(node.operand, scope, must_be_truthy=True)
    return lambda frame: not to_bool(operand(frame))
