"""What `unserialize` makes of an object whose class is not there."""

from collections.abc import Iterator
from typing import NoReturn, Self

from minphp.library.registry import builtin_class, method
from minphp.runtime.arrays import PhpArray
from minphp.runtime.comparison import compare
from minphp.runtime.errors import error, warn
from minphp.runtime.frames import FUNCTION
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.values import Value

NAME_KEY = "__PHP_Incomplete_Class_Name"


@builtin_class("#[AllowDynamicProperties] final class __PHP_Incomplete_Class")
class IncompleteObject(PhpObject):
    """Stands in for an object of an unknown class. It can be dumped and serialized again, but not used."""

    def __init__(self) -> None:
        super().__init__()
        self.members = PhpArray({})  # apart from `props`, so that every access comes to the magic methods

    @property
    def original_name(self) -> str | None:
        name = self.members.get(NAME_KEY)
        return name if type(name) is str else None

    def stored_properties(self) -> Iterator[tuple[str, Value]]:
        return ((str(name), value) for name, value in self.members.entries())

    def copy_state(self, original: Self) -> None:
        self.members = original.members.copy()

    def compare_to(self, other: PhpObject) -> int | None:
        return compare(self.members, other.members) if isinstance(other, IncompleteObject) else None

    def _complaint(self, action: str) -> str:
        return (
            f"The script tried to {action} on an incomplete object. Please ensure that the class definition "
            f'"{self.original_name or "unknown"}" of the object you are trying to operate on was loaded _before_ '
            "unserialize() gets called or provide an autoloader to load the class definition"
        )

    @method("/** @hidden */ public function __get(string $name)")
    @method("/** @hidden */ public function __isset(string $name)")
    def warn_of_reading(self, name: str) -> None:
        caller = current().script_frame[FUNCTION]
        warn(f"{caller.title if caller.name else 'main'}(): {self._complaint('access a property')}")

    def check_nested_write(self) -> NoReturn:
        raise error("Error", self._complaint("modify a property"))

    @method("/** @hidden */ public function __set(string $name, mixed $value)")
    def refuse_writing(self, name: str, value: Value) -> NoReturn:
        self.check_nested_write()

    @method("/** @hidden */ public function __unset(string $name)")
    def refuse_unsetting(self, name: str) -> NoReturn:
        self.check_nested_write()

    @method("/** @hidden */ public function __call(string $name, array $arguments)")
    def refuse_call(self, name: str, arguments: PhpArray) -> NoReturn:
        raise error("Error", self._complaint("call a method"))
