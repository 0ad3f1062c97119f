"""ReflectionFunction, ReflectionMethod and what they have in common."""

from typing import Self

from minphp.library.reflection.attributes import HasAttributes
from minphp.library.reflection.base import (
    SET_ACCESSIBLE,
    Definition,
    OfClass,
    class_of,
    failure,
    reflect,
    reflect_class,
)
from minphp.library.reflection.members import find_method, prototype_of
from minphp.library.reflection.types import reflect_type
from minphp.library.reflection.variables import captured_variables, static_variables
from minphp.library.registry import BadArgument, builtin_class, method
from minphp.runtime.arrays import PhpArray
from minphp.runtime.callables import Callback, Closure, resolve_callable
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import deprecated
from minphp.runtime.frames import COUNT
from minphp.runtime.functions import Function, split_arguments
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.text import lower
from minphp.runtime.values import Value


def function_named(name: str) -> Function:
    if function := current().find_function(name):
        return function
    raise failure(f"Function {name}() does not exist")


def method_named(target: PhpObject | str, name: str) -> tuple[Function, PhpClass]:
    """A method, and the class in which it was looked up. `Closure::__invoke` exists only on a closure."""
    cls = class_of(target)
    found = cls.methods.get(lower(name)) if isinstance(target, str) else find_method(cls, name, target)
    if found is None:
        raise failure(f"Method {cls.name}::{name}() does not exist")
    return found, cls


@builtin_class("abstract class ReflectionFunctionAbstract implements Reflector", "public string $name;")
class ReflectionFunctionAbstract(Definition[Function], HasAttributes):
    """Tells about a function, a closure or a method."""

    closure: Closure | None = None

    def attributed(self) -> tuple[Function, PhpClass | None]:
        return self.subject, self.subject.owner

    def split_name(self) -> tuple[str, str]:
        return ("", self.subject.name) if self.subject.is_closure else super().split_name()

    @method("public function isClosure(): bool")
    def is_closure(self) -> bool:
        """Whether it was reflected as a closure."""
        return self.subject.is_closure or (self.closure is not None and self.closure.function is self.subject)

    @method("public function isDeprecated(): bool")
    def is_deprecated(self) -> bool:
        """Whether calling it is deprecated."""
        return self.subject.deprecation is not None

    @method("public function isGenerator(): bool")
    def is_generator(self) -> bool:
        """Whether it has a `yield`."""
        return self.subject.is_generator and not self.subject.is_internal

    @method("public function isVariadic(): bool")
    def is_variadic(self) -> bool:
        """Whether it has a `...` parameter."""
        return self.subject.variadic is not None

    @method("public function isStatic(): bool")
    def is_static(self) -> bool:
        """Whether it is static."""
        return self.subject.is_static

    @method("public function getClosureThis(): ?object")
    def get_closure_this(self) -> PhpObject | None:
        """The object that the closure is bound to, or null."""
        return self.closure.this if self.closure else None

    @method("public function getClosureScopeClass(): ?ReflectionClass")
    def get_closure_scope_class(self) -> PhpObject | None:
        """The class that `self` means in the closure, or null."""
        scope = self.closure.function.owner if self.closure else None
        return reflect_class(scope) if scope else None

    @method("public function getClosureCalledClass(): ?ReflectionClass")
    def get_closure_called_class(self) -> PhpObject | None:
        """The class that `static` means in the closure, or null."""
        if self.closure and self.closure.static:
            return reflect_class(self.closure.static)
        return self.get_closure_scope_class()

    @method("/** @binding */ public function getClosureUsedVariables(): array")
    def get_closure_used_variables(self) -> PhpArray:
        """What the closure captured, by name."""
        return PhpArray(captured_variables(self.closure))

    @method("public function getNumberOfParameters(): int")
    def get_number_of_parameters(self) -> int:
        """How many parameters it has."""
        return len(self.subject.parameters)

    @method("public function getNumberOfRequiredParameters(): int")
    def get_number_of_required_parameters(self) -> int:
        """How many arguments a call must pass."""
        return self.subject.required

    @method("public function getParameters(): array")
    def get_parameters(self) -> PhpArray:
        """Its parameters, in order."""
        function = self.subject
        return PhpArray([reflect("ReflectionParameter", each, function, self.closure) for each in function.parameters])

    @method("public function getStaticVariables(): array")
    def get_static_variables(self) -> PhpArray:
        """The values of its static and captured variables, by name."""
        return PhpArray(static_variables(self.subject, self.closure))

    @method("public function returnsReference(): bool")
    def returns_reference(self) -> bool:
        """Whether it is declared with `&`."""
        return self.subject.returns_reference

    @method("public function hasReturnType(): bool")
    def has_return_type(self) -> bool:
        """Whether it declares a return type that is not tentative."""
        return self.subject.return_type is not None and not self.subject.has_tentative_return_type

    @method("public function getReturnType(): ?ReflectionType")
    def get_return_type(self) -> PhpObject | None:
        """Its return type, or null if that is missing or tentative."""
        return reflect_type(self.subject.return_type) if self.has_return_type() else None

    @method("/** @binding */ public function hasTentativeReturnType(): bool")
    def has_tentative_return_type(self) -> bool:
        """Whether it has a return type that an override may still ignore, with a deprecation."""
        return self.subject.return_type is not None and self.subject.has_tentative_return_type

    @method("/** @binding */ public function getTentativeReturnType(): ?ReflectionType")
    def get_tentative_return_type(self) -> PhpObject | None:
        """Its tentative return type, or null."""
        return reflect_type(self.subject.return_type) if self.has_tentative_return_type() else None


@builtin_class("class ReflectionFunction extends ReflectionFunctionAbstract", "public const int IS_DEPRECATED = 2048;")
class ReflectionFunction(ReflectionFunctionAbstract):
    """Tells about a function or a closure, and calls it."""

    def aim(self, subject: Function, closure: Closure | None = None) -> Self:
        self.closure = closure
        return super().aim(subject)

    @method("public function __construct(Closure|string $function)")
    def construct(self, function: Closure | str) -> None:
        """Reflect a closure, or a function by its name."""
        if isinstance(function, str):
            self.aim(function_named(function))
        else:
            self.aim(function.function, function)

    @method("public function __toString(): string")
    def to_string(self) -> str:
        """An outline of its signature."""
        from minphp.library.reflection.descriptions import describe_function

        return describe_function(self.subject, None, self.closure)

    @method("/** @binding */ public function isAnonymous(): bool")
    def is_anonymous(self) -> bool:
        """Whether it was written with no name."""
        return self.subject.is_closure

    @method(
        "#[Deprecated(since: '8.0', message: 'as ReflectionFunction can no longer be constructed for disabled "
        "functions')] public function isDisabled(): bool"
    )
    def is_disabled(self) -> bool:
        """Always false."""
        return False

    @method("public function invoke(mixed ...$args): mixed")
    def invoke(self, *arguments: Value, named: dict[str, Value]) -> Value:
        """Call it."""
        return self._callback().apply(list(arguments), named)

    @method("public function invokeArgs(array $args): mixed")
    def invoke_args(self, arguments: PhpArray) -> Value:
        """Call it, with the arguments in an array."""
        return self._callback().apply(*split_arguments(arguments))

    @method("public function getClosure(): Closure")
    def get_closure(self) -> Closure:
        """A closure that calls it."""
        return self._callback().to_closure()

    def _callback(self) -> Callback:
        return resolve_callable(self.closure) if self.closure else Callback(self.subject, None, None)


_METHOD_MEMBERS = """
    public const int IS_STATIC = 16;
    public const int IS_PUBLIC = 1;
    public const int IS_PROTECTED = 2;
    public const int IS_PRIVATE = 4;
    public const int IS_ABSTRACT = 64;
    public const int IS_FINAL = 32;
    public string $class;
"""


@builtin_class("class ReflectionMethod extends ReflectionFunctionAbstract", _METHOD_MEMBERS)
class ReflectionMethod(OfClass[Function], ReflectionFunctionAbstract):
    """Tells about a method, and calls it whatever its visibility."""

    scope: PhpClass  # the class in which it was looked up

    def aim(self, subject: Function, scope: PhpClass | None = None, closure: Closure | None = None) -> Self:
        assert scope
        self.scope, self.closure = scope, closure
        return super().aim(subject)

    @method("public function __construct(object|string $objectOrMethod, ?string $method = null)")
    def construct(self, target: PhpObject | str, name: str | None) -> None:
        """Reflect a method by its name, in a class or an object."""
        if current().frame[COUNT] == 1:
            advice = "use ReflectionMethod::createFromMethodName() instead"
            deprecated(f"Calling ReflectionMethod::__construct() with 1 argument is deprecated, {advice}")
        if name is not None:
            self.aim(*method_named(target, name), target if isinstance(target, Closure) else None)
        elif isinstance(target, str):
            self.aim(*_method_titled(target))
        else:
            raise BadArgument(2, "cannot be null when argument #1 ($objectOrMethod) is an object")

    @staticmethod
    @method("/** @binding */ public static function createFromMethodName(string $method): static")
    def create_from_method_name(static: PhpClass, title: str) -> PhpObject:
        """Reflect the method that "Class::method" names."""
        static.check_instantiable()
        return static.allocate().aim(*_method_titled(title))

    @method("public function __toString(): string")
    def to_string(self) -> str:
        """An outline of its signature."""
        from minphp.library.reflection.descriptions import describe_function

        return describe_function(self.subject, self.scope, self.closure if self.is_closure() else None)

    @method("public function isAbstract(): bool")
    def is_abstract(self) -> bool:
        """Whether it has no body."""
        return self.subject.is_abstract

    @method("public function isFinal(): bool")
    def is_final(self) -> bool:
        """Whether subclasses are barred from overriding it."""
        return super().is_final()

    @method("public function isConstructor(): bool")
    def is_constructor(self) -> bool:
        """Whether it is `__construct`."""
        return lower(self.subject.name) == "__construct"

    @method("public function isDestructor(): bool")
    def is_destructor(self) -> bool:
        """Whether it is `__destruct`."""
        return lower(self.subject.name) == "__destruct"

    @method("public function getClosure(?object $object = null): Closure")
    def get_closure(self, instance: PhpObject | None) -> Closure:
        """A closure that calls it."""
        if self.subject.is_static:
            return Callback(self.subject, None, self.subject.owner).to_closure()
        if instance is None:
            raise BadArgument(1, "cannot be null for non-static methods")
        return self._bound_to(instance).to_closure()

    @method("public function invoke(?object $object, mixed ...$args): mixed")
    def invoke(self, instance: PhpObject | None, *arguments: Value, named: dict[str, Value]) -> Value:
        """Call it."""
        return self._callback(instance).apply(list(arguments), named)

    @method("public function invokeArgs(?object $object, array $args): mixed")
    def invoke_args(self, instance: PhpObject | None, arguments: PhpArray) -> Value:
        """Call it, with the arguments in an array."""
        return self._callback(instance).apply(*split_arguments(arguments))

    def _callback(self, instance: PhpObject | None) -> Callback:
        function = self.subject
        if function.is_abstract:
            raise failure(f"Trying to invoke abstract method {function.title}()")
        if function.is_static:
            return Callback(function, None, self.scope, self.closure if function.is_closure else None)
        if instance is None:
            raise failure(f"Trying to invoke non static method {function.title}() without an object")
        return self._bound_to(instance)

    def _bound_to(self, instance: PhpObject) -> Callback:
        function = self.subject
        if function.owner and not instance.cls.is_a(function.owner.key):
            raise failure("Given object is not an instance of the class this method was declared in")
        return Callback(function, instance, instance.cls, self.closure if function.is_closure else None)

    @method("public function getPrototype(): ReflectionMethod")
    def get_prototype(self) -> PhpObject:
        """The topmost method that it overrides or implements."""
        if prototype := prototype_of(self.subject, self.scope):
            return reflect("ReflectionMethod", prototype, prototype.owner)
        raise failure(f"Method {self.scope.display_name}::{self.subject.name} does not have a prototype")

    @method("/** @binding */ public function hasPrototype(): bool")
    def has_prototype(self) -> bool:
        """Whether it overrides or implements a method."""
        return prototype_of(self.subject, self.scope) is not None

    @method(SET_ACCESSIBLE)
    def set_accessible(self, is_accessible: bool) -> None:
        """Every method is accessible already."""


def _method_titled(title: str) -> tuple[Function, PhpClass]:
    class_name, separator, name = title.partition("::")
    if not separator:
        raise BadArgument(1, "must be a valid method name", "ReflectionException")
    return method_named(class_name, name)
