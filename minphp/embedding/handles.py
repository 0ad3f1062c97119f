"""A PHP object, as Python holds it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from minphp.runtime import objects
from minphp.runtime.arrays import PhpArray
from minphp.runtime.properties import read_property, write_property
from minphp.runtime.text import from_host, to_host

if TYPE_CHECKING:
    from minphp.embedding.bridge import Bridge


class PhpObject:
    """A handle that keeps a PHP object alive. It may do what code outside the object's class may.

    Handles come from an interpreter. Two are equal if they are to the same object.
    """

    __slots__ = ("_bridge", "_target")

    def __init__(self, bridge: Bridge, target: objects.PhpObject) -> None:
        self._bridge = bridge
        self._target = target

    @property
    def class_name(self) -> str:
        """With its namespace."""
        return to_host(self._target.cls.display_name)

    def get(self, name: str, /) -> Any:
        """`$object->name`."""
        key = from_host(name)
        return self._bridge.evaluate(lambda: read_property(self._target, key, None))

    def set(self, name: str, value: object, /) -> None:
        """`$object->name = $value`."""
        bridge, key = self._bridge, from_host(name)

        def write() -> None:
            write_property(self._target, key, bridge.to_php(value), None)

        bridge.evaluate(write)

    def call(self, method: str, /, *arguments: object, **named: object) -> Any:
        """`$object->method(...)`."""
        name = from_host(method)
        return self._bridge.call(lambda: PhpArray([self._target, name]), arguments, named)

    def __call__(self, /, *arguments: object, **named: object) -> Any:
        """`$object(...)`, for a closure or an object with `__invoke`."""
        return self._bridge.call(lambda: self._target, arguments, named)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, PhpObject) and other._target is self._target

    def __hash__(self) -> int:
        return id(self._target)

    def __repr__(self) -> str:
        return f"<PhpObject {self.class_name} #{self._target.id}>"

    def __copy__(self) -> PhpObject:
        return self

    def __deepcopy__(self, memo: object) -> PhpObject:
        return self

    def __del__(self) -> None:
        self._bridge.released.append(self._target)  # its destructor has to run on PHP's thread
