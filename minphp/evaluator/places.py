"""The things that can be written to. Each kind makes the code for every way of writing to it."""

from __future__ import annotations

from collections.abc import Callable
from sys import getrefcount
from typing import Any

from minphp.evaluator.reading import computed_variable, report_undefined
from minphp.evaluator.scope import PLACES, Code, Rules, Scope
from minphp.runtime import elements
from minphp.runtime.arrays import SOLE_OWNER, PhpArray, unshared_referent
from minphp.runtime.errors import error
from minphp.runtime.frames import LINE, Frame, slot_for, slots_of
from minphp.runtime.operators import Operation
from minphp.runtime.values import UNSET, Ref, Value, assign_slot, deref, make_reference
from minphp.runtime.writing import Address, Mode, Use, container_at, update_slot
from minphp.syntax import nodes

Locate = Callable[[Frame], Address]
Store = Callable[..., Value]  # takes the frame, and the value unless it was made with the expression for one

place_kinds = Rules()


def place(node: nodes.Expression, scope: Scope) -> Place:
    if slot := scope.slot_of(node):
        return Local(node, scope, slot)
    if computed := computed_variable(node, scope):
        return Computed(node, scope, *computed)
    return place_kinds.get(type(node), Place)(node, scope)


def is_referenceable(node: nodes.Expression) -> bool:
    link: nodes.Node = node
    while isinstance(link, nodes.Index | nodes.Property | nodes.MethodCall):
        if getattr(link, "nullsafe", False):
            return False
        link = link.base
    return isinstance(node, PLACES) and not (type(node) is nodes.Variable and node.name == "GLOBALS")


class Place:
    """By itself, the result of an expression: one can write into it, as in `f()->x = 1`, but not to it."""

    def __init__(self, node: nodes.Expression, scope: Scope) -> None:
        self.node = node
        self.scope = scope
        self.line = node.line

    def _source(self, node: nodes.Expression | None) -> tuple[Value, Any]:
        """What is to be stored: the constant, or else UNSET; and its code."""
        known = self.scope.constant(node) if node else UNSET
        return known, self.scope.value(node) if node and known is UNSET else None

    def locate(self, mode: Mode, use: Use) -> Locate:
        if slot := self.scope.hoisted.get(self.node):
            return lambda frame: (frame, slot)
        value = self.scope.reference_or_value(self.node)
        return lambda frame: ([value(frame)], 0)

    def container(self, mode: Mode) -> Code:
        """Code that gives what is here, ready to have an element changed."""
        locate, line = self.locate(mode, Use.ARRAY), self.line

        def container(frame: Frame) -> Value:
            holder, key = locate(frame)
            frame[LINE] = line
            return container_at(holder, key, mode)

        return container

    def object(self, mode: Mode) -> Code:
        locate = self.locate(mode, Use.OBJECT)

        def fetch(frame: Frame) -> Value:
            holder, key = locate(frame)
            return deref(holder[key])

        return self.scope.value(self.node) if type(self.node) is nodes.Variable and type(self) is Place else fetch

    def reference(self) -> Code:
        locate = self.locate(Mode.WRITE, Use.REFERENCE)
        return lambda frame: make_reference(*locate(frame))

    def store(self, source: nodes.Expression | None = None) -> Store:
        known, evaluate = self._source(source)
        locate = self.locate(Mode.WRITE, Use.OBJECT)

        def store(frame: Frame, value: Value = known) -> Value:
            value = evaluate(frame) if value is UNSET else value
            return assign_slot(*locate(frame), value)

        return store

    def update(self, operation: Operation) -> Store:
        locate, line = self.locate(Mode.UPDATE, Use.OBJECT), self.line

        def update(frame: Frame, operand: Value) -> Value:
            holder, key = locate(frame)
            frame[LINE] = line
            return update_slot(holder, key, operation, operand)

        return update

    def bind(self) -> Store:
        locate = self.locate(Mode.WRITE, Use.OBJECT)

        def bind(frame: Frame, reference: Ref) -> None:
            holder, key = locate(frame)
            holder[key] = reference

        return bind

    def unset(self) -> Code:
        bind = self.bind()
        return lambda frame: bind(frame, UNSET)


class Local(Place):
    node: nodes.Variable

    def __init__(self, node: nodes.Expression, scope: Scope, slot: int) -> None:
        super().__init__(node, scope)
        self.slot = slot

    def locate(self, mode: Mode, use: Use) -> Locate:
        slot, name, line = self.slot, self.node.name, self.line

        def locate(frame: Frame) -> Address:
            if frame[slot] is UNSET and mode is not Mode.WRITE:
                frame[LINE] = line
                report_undefined(name)
            return frame, slot

        return locate

    def container(self, mode: Mode) -> Code:
        slot, in_general = self.slot, super().container(mode)

        def container(frame: Frame) -> Value:
            array = frame[slot]
            if type(array) is PhpArray and getrefcount(array) == SOLE_OWNER:
                return array
            if type(array) is Ref and type(array.value) is PhpArray:
                return unshared_referent(array)
            del array
            return in_general(frame)

        return container

    def reference(self) -> Code:
        slot = self.slot
        return lambda frame: (
            stored if type(stored := frame[slot]) is Ref and stored is not UNSET else make_reference(frame, slot)
        )

    def store(self, source: nodes.Expression | None = None) -> Store:
        known, evaluate = self._source(source)
        slot, line = self.slot, self.line

        def store(frame: Frame, value: Value = known) -> Value:
            if value is UNSET:
                value = evaluate(frame)
            if type(frame[slot]) is not Ref or frame[slot] is UNSET:
                frame[slot] = value
                return value
            frame[LINE] = line
            return frame[slot].assign(value)

        return store


class Computed(Place):
    """`$$name`, `$GLOBALS['name']` and the superglobals."""

    def __init__(self, node: nodes.Expression, scope: Scope, name: Code, home: Frame | None) -> None:
        super().__init__(node, scope)
        self.name = name
        self.home = home

    def locate(self, mode: Mode, use: Use) -> Locate:
        name, home, line = self.name, self.home, self.line

        def locate(frame: Frame) -> Address:
            text, holder = name(frame), home or frame
            frame[LINE] = line
            if text == "this" and home is None:
                raise error("Error", "Cannot re-assign $this")
            slot = slot_for(holder, text)
            if holder[slot] is UNSET and mode is Mode.UPDATE:
                report_undefined(text, home is not None)
            return holder, slot

        return locate

    def unset(self) -> Code:
        name, home = self.name, self.home

        def unset(frame: Frame) -> None:
            if slot := slots_of(home or frame).get(name(frame)):
                (home or frame)[slot] = UNSET

        return unset


@place_kinds(nodes.Index)
class Element(Place):
    """The offset is evaluated before the container is fetched, so that no PHP code runs while that is held."""

    node: nodes.Index

    def __init__(self, node: nodes.Index, scope: Scope) -> None:
        super().__init__(node, scope)
        self.base = place(node.base, scope)
        self.offset: Code = scope.value(node.index) if node.index else lambda frame: elements.APPEND

    def _with_element(self, mode: Mode, action: Callable[..., Value], *fixed: Value) -> Callable[..., Value]:
        container, offset, line = self.base.container(mode), self.offset, self.line

        def run(frame: Frame, *given: Value) -> Value:
            key = offset(frame)
            target = container(frame)
            frame[LINE] = line
            return action(target, key, *fixed, *given)

        return run

    def locate(self, mode: Mode, use: Use) -> Locate:
        return self._with_element(mode, elements.locate_element, mode, use)

    def update(self, operation: Operation) -> Store:
        container, offset, line = self.base.container(Mode.UPDATE), self.offset, self.line

        def update(frame: Frame, operand: Value) -> Value:
            key = offset(frame)
            target = container(frame)
            frame[LINE] = line
            if type(target) is PhpArray and (type(key) is int or type(key) is str) and key in target:
                return update_slot(target.data, key, operation, operand)
            return elements.update_element(target, key, operation, operand)

        return update

    def bind(self) -> Store:
        return self._with_element(Mode.WRITE, elements.bind_element)

    def unset(self) -> Code:
        return self._with_element(Mode.UNSET, elements.unset_element)

    def container(self, mode: Mode) -> Code:
        outer, offset, line = self.base.container(mode), self.offset, self.line

        def container(frame: Frame) -> Value:
            key = offset(frame)
            target = outer(frame)
            if type(target) is PhpArray and (type(key) is int or type(key) is str) and key in target:
                array = target.data[key]
                if type(array) is PhpArray and getrefcount(array) == SOLE_OWNER:
                    return array
                del array
            frame[LINE] = line
            return container_at(*elements.locate_element(target, key, mode, Use.ARRAY), mode)

        return container

    def store(self, source: nodes.Expression | None = None) -> Store:
        known, evaluate = self._source(source)
        container, offset, line = self.base.container(Mode.WRITE), self.offset, self.line
        slot, glance = (
            self.scope.slot_of(self.node.base),
            self.scope.glance(self.node.index) if self.node.index else offset,
        )
        locate_base = self.base.locate(Mode.WRITE, Use.ARRAY)

        def in_general(frame: Frame, target: Value, key: Value, value: Value) -> Value:
            if type(key) is int and type(target) is PhpArray:
                frame[LINE] = line
                return target.assign(key, value)
            key = offset(frame) if type(key) is Ref else key
            frame[LINE] = line
            if type(target) is not str:
                return elements.write_element(target, key, value)
            text, result = elements.replace_byte(target, key, value)
            assign_slot(*locate_base(frame), text)
            return result

        def append(frame: Frame, value: Value = known) -> Value:
            if value is UNSET:
                value = evaluate(frame)
            target = frame[slot]
            if type(target) is not PhpArray or getrefcount(target) != SOLE_OWNER:
                del target
                target = container(frame)
            if type(target) is PhpArray and type(target.data) is list:
                target.data.append(value)
                return value
            return in_general(frame, target, elements.APPEND, value)

        def store(frame: Frame, value: Value = known) -> Value:
            if value is UNSET:
                value = evaluate(frame)
            key = glance(frame)
            target = frame[slot]
            if type(target) is not PhpArray or getrefcount(target) != SOLE_OWNER:
                del target
                if type(target := container(frame)) is not PhpArray:
                    return in_general(frame, target, key, value)
            data = target.data
            if type(data) is list:
                if type(key) is int and key >= 0 and key < len(data) and type(data[key]) is not Ref:
                    data[key] = value
                    return value
                if type(key) is int and key == len(data):
                    data.append(value)
                    return value
            elif type(key) is str and key >= ":" and type(data.get(key)) is not Ref:  # no such string is an integer
                data[key] = value
                return value
            return in_general(frame, target, key, value)

        return store if self.node.index else append
