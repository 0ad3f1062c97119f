"""Properties as places."""

from __future__ import annotations

from collections.abc import Callable
from operator import itemgetter
from sys import getrefcount

from minphp.evaluator.constants import class_reference
from minphp.evaluator.places import Locate, Place, Store, place, place_kinds
from minphp.evaluator.reading import object_slot, static_property_finder
from minphp.evaluator.scope import Code, Scope
from minphp.runtime import properties
from minphp.runtime.arrays import SOLE_OWNER, PhpArray
from minphp.runtime.conversions import to_string
from minphp.runtime.errors import error
from minphp.runtime.frames import LINE, Frame
from minphp.runtime.objects import PhpObject, value_name
from minphp.runtime.operators import Increment, Operation
from minphp.runtime.values import UNINITIALIZED, UNSET, Ref, Value, is_vacant
from minphp.runtime.writing import Address, Mode, Use
from minphp.syntax import nodes


@place_kinds(nodes.Property)
class Property(Place):
    node: nodes.Property

    def __init__(self, node: nodes.Property, scope: Scope) -> None:
        super().__init__(node, scope)
        self.base = place(node.base, scope)
        self.name = scope.value(node.name)
        self.slot = object_slot(node.base, scope)
        self.line = node.name.line
        # For each class that has been here and simply stores the property: its key, and the types that it takes.
        self.plain: dict[type, tuple[str, set[type]]] = {}
        self.readonly: dict[type, tuple[str, set[type]]] = {}

    def _acting(self, mode: Mode, verb: str, action: Callable[..., Value]) -> Callable[..., Value]:
        """The slow path. It takes the frame and what is before the `->`, and learns what it can for the fast one."""
        name, owner, line = self.name, self.scope.owner, self.line

        def act(frame: Frame, instance: Value, *given: Value) -> Value:
            text = name(frame)
            frame[LINE] = line
            text = to_string(text)
            if isinstance(instance, PhpObject):
                self._learn(instance, text, given)
                return action(instance, text, *given, scope=owner)
            if mode is Mode.UNSET:
                return [None], 0
            raise error("Error", f'Attempt to {verb} property "{text}" on {value_name(instance)}')

        return act

    def _with_property(self, mode: Mode, verb: str, action: Callable[..., Value]) -> Callable[..., Value]:
        base, act = self.base.object(mode), self._acting(mode, verb, action)
        return lambda frame, *given: act(frame, base(frame), *given)

    def _learn(self, instance: PhpObject, name: str, given: tuple[Value, ...]) -> None:
        if type(self.node.name) is nodes.Identifier and (
            declared := properties.simply_writable(instance.cls, name, self.scope.owner)
        ):
            known = self.readonly if declared.is_readonly else self.plain
            _, accepted = known.setdefault(
                type(instance), (declared.key, declared.type.exact if declared.type else set())
            )
            if declared.type is None:
                accepted.update(map(type, given))

    def object(self, mode: Mode) -> Code:
        slot, plain, readonly, in_general = self.slot, self.plain, self.readonly, super().object(mode)

        def fetch(frame: Frame) -> Value:
            known = plain.get(type(frame[slot])) or readonly.get(type(frame[slot]))
            return value if known and isinstance(value := frame[slot].props[known[0]], PhpObject) else in_general(frame)

        return fetch

    def locate(self, mode: Mode, use: Use) -> Locate:
        def locate(instance: PhpObject, name: str, scope: properties.Scope) -> Address:
            return properties.locate_property(instance, name, scope, mode, use)

        return self._with_property(mode, "modify", locate)

    def container(self, mode: Mode) -> Code:
        slot, plain, in_general = self.slot, self.plain, super().container(mode)

        def container(frame: Frame) -> Value:
            if known := plain.get(type(frame[slot])):
                array = frame[slot].props[known[0]]
                if type(array) is PhpArray and getrefcount(array) == SOLE_OWNER:
                    return array
                del array
            return in_general(frame)

        return container

    def store(self, source: nodes.Expression | None = None) -> Store:
        known, evaluate = self._source(source)
        base, plain, readonly = self.base.object(Mode.WRITE), self.plain, self.readonly
        glance = itemgetter(self.slot) if self.slot else base
        in_general = self._acting(Mode.WRITE, "assign", properties.write_property)

        def store(frame: Frame, value: Value = known) -> Value:
            if value is UNSET:
                value = evaluate(frame)
            instance = glance(frame)
            found = plain.get(type(instance)) or readonly.get(type(instance))
            if found:
                key, accepted = found
                props = instance.props
                if type(value) in accepted:
                    if props[key] is UNINITIALIZED or (type(props[key]) is not Ref and type(instance) in plain):
                        props[key] = value
                        return value
            return in_general(frame, base(frame) if self.slot else instance, value)

        return store

    def update(self, operation: Operation) -> Store:
        def update_property(instance: PhpObject, name: str, operand: Value, scope: properties.Scope) -> Value:
            return properties.update_property(instance, name, operation, operand, scope)

        slot, plain, line = self.slot, self.plain, self.line
        verb = "increment/decrement" if type(operation) is Increment else "assign"
        base, in_general = self.base.object(Mode.UPDATE), self._acting(Mode.UPDATE, verb, update_property)

        def update(frame: Frame, operand: Value) -> Value:
            instance = frame[slot] if slot and type(frame[slot]) is not Ref else base(frame)
            if (known := plain.get(type(instance))) and not is_vacant(instance.props[key := known[0]]):
                frame[LINE] = line
                return properties.update_declared(instance, key, instance.cls.slots[key], operation, operand)
            return in_general(frame, instance, operand)

        return update

    def bind(self) -> Store:
        return self._with_property(Mode.WRITE, "modify", properties.bind_property)

    def unset(self) -> Code:
        return self._with_property(Mode.UNSET, "unset", properties.unset_property)


@place_kinds(nodes.StaticProperty)
class StaticProperty(Place):
    node: nodes.StaticProperty

    def __init__(self, node: nodes.StaticProperty, scope: Scope) -> None:
        super().__init__(node, scope)
        self.find = static_property_finder(node, scope)

    def _writable(self, verb: str) -> Code:
        find, owner = self.find, self.scope.owner

        def writable(frame: Frame) -> Value:
            declared = find(frame)
            properties.check_set_visibility(declared, owner, verb)
            return declared

        return writable

    def locate(self, mode: Mode, use: Use) -> Locate:
        find = self.find if use is Use.OBJECT else self._writable("indirectly modify")

        def locate(frame: Frame) -> Address:
            declared = find(frame)
            if mode is Mode.UPDATE:
                properties.read_static(declared)
            return properties.locate_declared(declared.owner, declared, mode, use)

        return locate

    def store(self, source: nodes.Expression | None = None) -> Store:
        known, evaluate = self._source(source)
        find = self._writable("modify")

        def store(frame: Frame, value: Value = known) -> Value:
            value = evaluate(frame) if value is UNSET else value
            return properties.write_static(find(frame), value)

        return store

    def update(self, operation: Operation) -> Store:
        find = self._writable("indirectly modify")

        def update(frame: Frame, operand: Value) -> Value:
            declared = find(frame)
            properties.read_static(declared)
            return properties.update_declared(declared.owner, declared.key, declared, operation, operand)

        return update

    def bind(self) -> Store:
        find = self._writable("indirectly modify")
        return lambda frame, reference: properties.bind_declared((found := find(frame)).owner, found, reference)

    def unset(self) -> Code:
        class_, name = class_reference(self.node.class_, self.scope), self.scope.text(self.node.name)

        def refuse(frame: Frame) -> None:
            title = f"{class_(frame).display_name}::${name(frame)}"
            frame[LINE] = self.line
            raise error("Error", f"Attempt to unset static property {title}")

        return refuse
