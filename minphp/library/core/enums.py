"""The interfaces of enums. An enum takes their methods as they are here."""

from minphp.library.registry import builtin_class, method, running_name
from minphp.runtime.arrays import PhpArray
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import error
from minphp.runtime.frames import CALLER, FUNCTION
from minphp.runtime.objects import PhpObject, type_name
from minphp.runtime.running import current
from minphp.runtime.types import Type
from minphp.runtime.values import UNSET, Value


@builtin_class("/** @binding */ interface UnitEnum")
class UnitEnum(PhpObject):
    """What every enum implements."""

    @staticmethod
    @method("public static function cases(): array")
    def cases(enum: PhpClass) -> PhpArray:
        """All the cases, in order."""
        return PhpArray([constant.value for constant in enum.constants.values() if constant.is_case])


@builtin_class("/** @binding */ interface BackedEnum extends UnitEnum")
class BackedEnum(UnitEnum):
    """What every enum with values implements."""

    @staticmethod
    @method("public static function from(int|string $value): static")
    def from_value(enum: PhpClass, value: int | str) -> Value:
        """The case that has a value."""
        value = _as_backing(enum, value)
        if value not in enum.cases_by_value():
            shown = f'"{value}"' if type(value) is str else value
            raise error("ValueError", f"{shown} is not a valid backing value for enum {enum.name}")
        return enum.cases_by_value()[value].value

    @staticmethod
    @method("public static function tryFrom(int|string $value): ?static")
    def try_from(enum: PhpClass, value: int | str) -> Value:
        """The case that has a value, or null."""
        value = _as_backing(enum, value)
        case = enum.cases_by_value().get(value)
        return case and case.value


def _as_backing(enum: PhpClass, value: int | str) -> int | str:
    if type_name(value) == enum.backing_type:
        return value
    assert enum.backing_type
    coerced = Type({enum.backing_type}, (), None).coerce(value, current().frame[CALLER][FUNCTION].is_strict)
    if coerced is UNSET:
        problem = f"must be of type {enum.backing_type}, {type_name(value)} given"
        raise error("TypeError", f"{running_name()}(): Argument #1 ($value) {problem}")
    return coerced
