"""The built-in attributes whose objects take no dynamic properties, which PHP cannot say. The rest are in `stdlib/`."""

from minphp.library.registry import builtin_class, method
from minphp.runtime.arrays import PhpArray
from minphp.runtime.objects import PhpObject
from minphp.runtime.properties import write_property
from minphp.runtime.values import Value


def _attribute(name: str, *targets: str) -> str:
    return f"#[Attribute({' | '.join(f'Attribute::TARGET_{target}' for target in targets)})] final class {name}"


class Sealed(PhpObject):
    has_fixed_properties = True

    def initialize(self, **values: Value) -> None:
        """As an assignment would, so that running the constructor again cannot change what is readonly."""
        for name, value in values.items():
            write_property(self, name, value, self.cls)


class Flag(Sealed):
    @method("public function __construct()")
    def construct(self) -> None:
        """It takes no arguments."""


@builtin_class(_attribute("Override", "METHOD", "PROPERTY"))
class Override(Flag):
    """Demands that a method or a property replace one of a parent or an interface."""


@builtin_class(_attribute("SensitiveParameter", "PARAMETER"))
class SensitiveParameter(Flag):
    """Keeps an argument's value out of stack traces."""


@builtin_class(_attribute("DelayedTargetValidation", "ALL"))
class DelayedTargetValidation(Sealed):
    """Puts off the complaints about the misplaced built-in attributes beside it until newInstance()."""


@builtin_class(
    _attribute("Deprecated", "CLASS", "FUNCTION", "METHOD", "CLASS_CONSTANT", "CONSTANT"),
    "public readonly ?string $message; public readonly ?string $since;",
)
class Deprecated(Sealed):
    """Has each use of a function, a constant or a trait raise a deprecation."""

    @method("public function __construct(?string $message = null, ?string $since = null)")
    def construct(self, message: str | None, since: str | None) -> None:
        """Both texts go into the deprecation."""
        self.initialize(message=message, since=since)


@builtin_class(_attribute("NoDiscard", "FUNCTION", "METHOD"), "public readonly ?string $message;")
class NoDiscard(Sealed):
    """Has a call warn if its result is thrown away."""

    @method("public function __construct(?string $message = null)")
    def construct(self, message: str | None) -> None:
        """The text goes into the warning."""
        self.initialize(message=message)


@builtin_class("/** @binding */ final class SensitiveParameterValue", "private readonly mixed $value;")
class SensitiveParameterValue(Sealed):
    """Stands in a stack trace for the value of a sensitive parameter."""

    is_serializable = False

    def to_array(self) -> PhpArray:
        return PhpArray([])

    @method("public function __construct(mixed $value)")
    def construct(self, value: Value) -> None:
        """Hide a value."""
        self.initialize(value=value)

    @method("public function getValue(): mixed")
    def get_value(self) -> Value:
        """The hidden value."""
        return self.get("value")

    @method("public function __debugInfo(): array")
    def show_nothing(self) -> PhpArray:
        """Dumps show no properties."""
        return self.to_array()
