"""`=`, `=&`, `+=` and its kin, `++`, and destructuring."""

import operator

from minphp.evaluator.ordering import before_writing
from minphp.evaluator.places import Store, is_referenceable, place
from minphp.evaluator.reading import quietly
from minphp.evaluator.scope import Code, Scope, expression, may_assign
from minphp.runtime import elements
from minphp.runtime.arrays import PhpArray
from minphp.runtime.errors import notice
from minphp.runtime.frames import LINE, Frame
from minphp.runtime.limits import SMALL
from minphp.runtime.operators import OPERATIONS, Increment
from minphp.runtime.values import Ref, Value, deref
from minphp.runtime.writing import Mode, container_at
from minphp.syntax import nodes

_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul}


@expression(nodes.Assign)
def assign(node: nodes.Assign, scope: Scope) -> Code:
    if isinstance(node.target, nodes.Array):
        return _destructuring(node.target, node.value, scope)
    if appending := _as_appending(node, scope):
        return compound_assign(appending, scope)
    prelude = before_writing(node.target, scope, value=node.value)
    return prelude.then(place(node.target, scope).store(node.value))


def _as_appending(node: nodes.Assign, scope: Scope) -> nodes.CompoundAssign | None:
    """`$text = $text . …` as `$text .= …`, which need not copy the text."""
    first, parts = node.value, []
    while type(first) is nodes.Binary and first.operator == ".":
        parts.append(first.right)
        first = first.left
    slot = scope.slot_of(node.target)
    if not (parts and slot and scope.slot_of(first) == slot) or (len(parts) > 1 and any(map(may_assign, parts))):
        return None
    appending = nodes.CompoundAssign(
        ".", node.target, parts[0] if len(parts) == 1 else nodes.Interpolation(parts[::-1])
    )
    appending.line = node.line
    return appending


def reference_to(node: nodes.Expression, scope: Scope, complaint: str = "") -> Code:
    """Code that gives a reference. What is no variable gets a new one, and a notice."""
    if is_referenceable(node):
        return before_writing(node, scope).then(place(node, scope).reference())
    value, line = scope.reference_or_value(node), node.line

    def reference(frame: Frame) -> Ref:
        result = value(frame)
        frame[LINE] = line
        return as_reference(result, complaint)

    return reference


def as_reference(result: Value, complaint: str) -> Ref:
    if type(result) is Ref:
        return result
    notice(complaint)
    return Ref(result)


@expression(nodes.AssignReference)
def assign_reference(node: nodes.AssignReference, scope: Scope) -> Code:
    prelude = before_writing(node.target, scope, value=node.value)
    target, line = place(node.target, scope), node.line
    bind, store = target.bind(), target.store()
    is_variable = is_referenceable(node.value)
    source = reference_to(node.value, scope) if is_variable else scope.reference_or_value(node.value)

    def run(frame: Frame) -> Value:
        reference = source(frame)
        if type(reference) is Ref:
            bind(frame, reference)
            return reference.value
        frame[LINE] = line
        notice("Only variables should be assigned by reference")
        return store(frame, reference)

    return prelude.then(run)


@expression(nodes.CompoundAssign)
def compound_assign(node: nodes.CompoundAssign, scope: Scope) -> Code:
    prelude = before_writing(node.target, scope, value=node.value, is_read_twice=node.operator == "??")
    target, source = place(node.target, scope), scope.value(node.value)
    if node.operator == "??":
        peek, store = quietly(node.target, scope), target.store()
        return prelude.then(lambda frame: store(frame, source(frame)) if (value := peek(frame)) is None else value)
    slot, update = scope.slot_of(node.target), target.update(OPERATIONS[node.operator])

    def append_to_variable(frame: Frame) -> Value:
        suffix = source(frame)
        if type(suffix) is not str or type(frame[slot]) is not str or len(suffix) >= SMALL:
            return update(frame, suffix)
        text, frame[slot] = frame[slot], None  # held only here, it grows in place
        text += suffix
        frame[slot] = text
        return text

    def update_number(frame: Frame) -> Value:
        operand = glance(frame)
        kind = type(frame[slot])
        if kind is type(operand) and (kind is int or kind is float):
            result = apply(frame[slot], operand)
            if kind is float or result.bit_length() < 64:
                frame[slot] = result
                return result
        return update(frame, source(frame) if type(operand) is Ref else operand)

    if slot and node.operator in _ARITHMETIC:
        apply, glance = _ARITHMETIC[node.operator], scope.glance(node.value)
        return update_number
    return (
        append_to_variable
        if slot and node.operator == "."
        else prelude.then(lambda frame: update(frame, source(frame)))
    )


@expression(nodes.Increment)
def increment(node: nodes.Increment, scope: Scope) -> Code:
    prelude = before_writing(node.target, scope)
    operation, step, is_prefix = Increment(), 1 if node.operator == "++" else -1, node.prefix
    slot, update = scope.slot_of(node.target), place(node.target, scope).update(operation)

    def in_general(frame: Frame) -> Value:
        if is_prefix:
            return update(frame, step)
        outer = operation.before  # a hook or `__set` may come back to this very expression
        update(frame, step)
        before, operation.before = operation.before, outer
        return before

    def count(frame: Frame) -> Value:
        before = frame[slot]
        if type(before) is not int or before.bit_length() >= 63:
            return in_general(frame)
        frame[slot] = after = before + step
        return after if is_prefix else before

    return count if slot else prelude.then(in_general)


def store_in(target: nodes.Expression, scope: Scope) -> Store:
    """Code that assigns a value that is already at hand, to a place or a pattern."""
    if isinstance(target, nodes.Array):
        return _pattern(target, scope)
    return before_writing(target, scope).then(place(target, scope).store())


def bind_in(target: nodes.Expression, scope: Scope) -> Store:
    """Code that binds a place to a reference that is already at hand."""
    return before_writing(target, scope).then(place(target, scope).bind())


def has_references(pattern: nodes.Expression) -> bool:
    items = pattern.items if isinstance(pattern, nodes.Array) else []
    return any(item and (item.by_reference or has_references(item.value)) for item in items)


def _destructuring(pattern: nodes.Array, value: nodes.Expression, scope: Scope) -> Code:
    if has_references(pattern):
        source = reference_to(value, scope, "Attempting to set reference to non referenceable value")
    else:
        source = scope.value(value)
    store = _pattern(pattern, scope)
    return lambda frame: store(frame, source(frame))


def _pattern(pattern: nodes.Array, scope: Scope) -> Store:
    """It takes a reference to the whole if it has a `&` in it, and else a value."""
    parts = [_pattern_item(item, position, scope) for position, item in enumerate(pattern.items) if item]

    def destructure(frame: Frame, whole: Value) -> Value:
        for part in parts:
            part(frame, whole)
        return deref(whole)

    return destructure


def _pattern_item(item: nodes.ArrayItem, position: int, scope: Scope) -> Store:
    key: Code = scope.value(item.key) if item.key else lambda frame: position
    store, line = (bind_in if item.by_reference else store_in)(item.value, scope), item.line

    def take_value(frame: Frame, whole: Value) -> None:
        if item.key is None and type(whole) is PhpArray and type(whole.data) is list and position < len(whole.data):
            store(frame, deref(whole.data[position]))
            return
        offset = key(frame)
        frame[LINE] = line
        store(frame, elements.destructure_element(deref(whole), offset))

    def take_reference(frame: Frame, whole: Ref) -> None:
        offset = key(frame)
        frame[LINE] = line
        store(frame, elements.element_reference(container_at([whole], 0, Mode.WRITE), offset))

    return take_reference if item.by_reference or has_references(item.value) else take_value
