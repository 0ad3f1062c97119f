"""ReflectionReference."""

import hashlib

from minphp.library.reflection.base import Uncloneable, failure
from minphp.library.registry import builtin_class, method
from minphp.runtime.arrays import Key, PhpArray
from minphp.runtime.classes import PhpClass
from minphp.runtime.objects import PhpObject
from minphp.runtime.text import from_bytes
from minphp.runtime.values import Ref, is_shared_reference


@builtin_class("/** @binding */ final class ReflectionReference")
class ReflectionReference(Uncloneable[Ref]):
    """Tells which array elements are bound to each other by `&`."""

    has_fixed_properties = True

    @staticmethod
    @method("public static function fromArrayElement(array $array, int|string $key): ?ReflectionReference")
    def from_array_element(static: PhpClass, array: PhpArray, key: Key) -> PhpObject | None:
        """The reference that an element is, or null if it is a plain value."""
        if key not in array:
            raise failure("Array key not found")
        holds_itself = array.get(key) is array
        return static.allocate().aim(array.data[key]) if holds_itself or is_shared_reference(array.data, key) else None

    @method("public function getId(): string")
    def get_id(self) -> str:
        """Bytes that are the same for all reflectors of one reference, and differ for any other."""
        return from_bytes(hashlib.sha1(b"%d" % id(self.subject), usedforsecurity=False).digest())

    @method("private function __construct()")
    def refuse_construction(self) -> None:
        """Private, since these come only from `fromArrayElement`."""
        raise failure("Use ReflectionReference::fromArrayElement() instead")
