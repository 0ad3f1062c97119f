"""ReflectionParameter."""

from typing import Self

from minphp.evaluator.constant_expressions import Deferred
from minphp.library.reflection.attributes import HasAttributes
from minphp.library.reflection.base import Named, Uncloneable, class_of, failure, reflect_class, reflect_function
from minphp.library.reflection.folding import knows_class_name
from minphp.library.reflection.functions import function_named, method_named
from minphp.library.reflection.members import known_default
from minphp.library.reflection.types import reflect_type
from minphp.library.registry import BadArgument, builtin_class, method
from minphp.runtime.arrays import PhpArray
from minphp.runtime.callables import Closure
from minphp.runtime.classes import PhpClass
from minphp.runtime.conversions import to_string
from minphp.runtime.functions import Function, Parameter
from minphp.runtime.objects import PhpObject, value_name
from minphp.runtime.text import lower
from minphp.runtime.values import Value
from minphp.syntax import nodes

_USE_GET_TYPE = "#[Deprecated(since: '8.0', message: 'use ReflectionParameter::getType() instead')]"


def _function_of(target: Value) -> Function:
    if type(target) is str:
        return function_named(target)
    if isinstance(target, Closure):
        return target.function
    if isinstance(target, PhpObject):
        return method_named(target, "__invoke")[0]
    if type(target) is not PhpArray:
        problem = f"must be a string, an array(class, method), or a callable object, {value_name(target)} given"
        raise BadArgument(1, problem, "ReflectionException")
    if 0 not in target or 1 not in target:
        raise failure("Expected array($object, $method) or array($classname, $method)")
    owner = target.get(0)
    if not isinstance(owner, PhpObject):
        owner = class_of(to_string(owner)).name
    return method_named(owner, to_string(target.get(1)))[0]


def _parameter_of(function: Function, wanted: int | str) -> Parameter:
    if isinstance(wanted, int) and wanted < 0:
        raise BadArgument(2, "must be greater than or equal to 0")
    for parameter in function.parameters:
        if wanted in (parameter.name, parameter.position):
            return parameter
    raise failure(f"The parameter specified by its {'name' if type(wanted) is str else 'offset'} could not be found")


@builtin_class("class ReflectionParameter implements Reflector", "public string $name;")
class ReflectionParameter(Named[Parameter], Uncloneable[Parameter], HasAttributes):
    """Tells about a parameter of a function or a method."""

    function: Function
    closure: Closure | None

    def aim(self, subject: Parameter, function: Function | None = None, closure: Closure | None = None) -> Self:
        assert function
        self.function, self.closure = function, closure
        return super().aim(subject)

    def attributed(self) -> tuple[Parameter, PhpClass | None]:
        return self.subject, self.function.owner

    @method("public function __construct($function, int|string $param)")
    def construct(self, target: Value, wanted: int | str) -> None:
        """Reflect a parameter of a callable, by its name or its position."""
        function = _function_of(target)
        self.aim(_parameter_of(function, wanted), function, target if isinstance(target, Closure) else None)

    @method("public function __toString(): string")
    def to_string(self) -> str:
        """A line with its declaration."""
        from minphp.library.reflection.descriptions import describe_parameter

        return describe_parameter(self.subject, self.function)

    @method("public function isPassedByReference(): bool")
    def is_passed_by_reference(self) -> bool:
        """Whether it is declared with `&`."""
        return self.subject.by_reference

    @method("public function canBePassedByValue(): bool")
    def can_be_passed_by_value(self) -> bool:
        """Whether it takes an argument that is not a variable."""
        return self.subject.accepts_value or not self.subject.by_reference

    @method("public function getDeclaringFunction(): ReflectionFunctionAbstract")
    def get_declaring_function(self) -> PhpObject:
        """The function or method that it belongs to."""
        _ = self.subject
        return reflect_function(self.function, self.closure)

    @method("public function getDeclaringClass(): ?ReflectionClass")
    def get_declaring_class(self) -> PhpObject | None:
        """The class of its method, or null."""
        _, scope = self.attributed()
        return reflect_class(scope) if scope else None

    @method(f"{_USE_GET_TYPE} public function getClass(): ?ReflectionClass")
    def get_class(self) -> PhpObject | None:
        """The first class in its type, or null."""
        declared, scope = self.subject.type, self.function.owner
        if declared is None or not declared.classes:
            return None
        name = declared.classes[0][0]
        if name in ("self", "parent") and scope is None:
            raise failure(f'Parameter uses "{name}" as type but function is not a class member')
        if name == "parent" and scope and scope.parent is None:
            raise failure('Parameter uses "parent" as type although class does not have a parent')
        return reflect_class(class_of(declared.class_name(name)))

    @method("public function hasType(): bool")
    def has_type(self) -> bool:
        """Whether it declares a type."""
        return self.subject.type is not None

    @method("public function getType(): ?ReflectionType")
    def get_type(self) -> PhpObject | None:
        """The type that it declares, or null."""
        return reflect_type(self.subject.type)

    @method(f"{_USE_GET_TYPE} public function isArray(): bool")
    def is_array(self) -> bool:
        """Whether its type is `array` or `?array`."""
        return self._is_only("array")

    @method(f"{_USE_GET_TYPE} public function isCallable(): bool")
    def is_callable(self) -> bool:
        """Whether its type is `callable` or `?callable`."""
        return self._is_only("callable")

    def _is_only(self, builtin: str) -> bool:
        declared = self.subject.type
        return declared is not None and not declared.is_iterable_alias and declared.builtins - {"null"} == {builtin}

    @method("public function allowsNull(): bool")
    def allows_null(self) -> bool:
        """Whether it takes null."""
        return self.subject.type is None or self.subject.type.allows_null

    @method("public function getPosition(): int")
    def get_position(self) -> int:
        """Its position, counted from 0."""
        return self.subject.position

    @method("public function isOptional(): bool")
    def is_optional(self) -> bool:
        """Whether a call may leave it out."""
        return self.subject.position >= self.function.required

    @method("public function isDefaultValueAvailable(): bool")
    def is_default_value_available(self) -> bool:
        """Whether it has a default that can be read."""
        return known_default(self.subject, self.function) is not None

    @method("public function getDefaultValue(): mixed")
    def get_default_value(self) -> Value:
        """Evaluate its default."""
        return self._default().evaluate(self.function.owner)

    @method("public function isDefaultValueConstant(): bool")
    def is_default_value_constant(self) -> bool:
        """Whether its default is just the name of a constant."""
        return self.get_default_value_constant_name() is not None

    @method("public function getDefaultValueConstantName(): ?string")
    def get_default_value_constant_name(self) -> str | None:
        """The constant that its default names, or null."""
        default = self._default()
        match default.node:
            case nodes.Constant(name) if lower(name.fallback or name.resolved) not in ("true", "false", "null"):
                return name.resolved
            case nodes.ClassConstant(nodes.Name() as cls, nodes.Identifier(text)) if lower(text) != "class":
                return f"{cls.resolved}::{text}"
            case nodes.MagicConstant("__CLASS__") if not knows_class_name(default.context):
                return "__CLASS__"
        return None

    def _default(self) -> Deferred:
        if isinstance(default := known_default(self.subject, self.function), Deferred):
            return default
        raise failure("Internal error: Failed to retrieve the default value")

    @method("public function isVariadic(): bool")
    def is_variadic(self) -> bool:
        """Whether it is declared with `...`."""
        return self.subject.is_variadic

    @method("/** @binding */ public function isPromoted(): bool")
    def is_promoted(self) -> bool:
        """Whether it declares a property too."""
        return self.subject.is_promoted
