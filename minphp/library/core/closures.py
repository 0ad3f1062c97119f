"""The Closure class."""

from minphp.library.registry import builtin_class, method
from minphp.runtime.arrays import PhpArray
from minphp.runtime.callables import Callback, Closure
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import error, warn
from minphp.runtime.frames import CALLER, CLOSURE, FUNCTION
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.values import Value
from minphp.syntax import nodes

_BINDING = 'object|string|null $newScope = "static"): ?Closure'


@builtin_class("final class Closure")
class ClosureObject(Closure):
    """A function as a value."""

    __slots__ = ()

    @method("private function __construct()")
    def construct(self) -> None:
        """Closures come only from the language."""
        raise error("Error", "Instantiation of class Closure is not allowed")

    @staticmethod
    @method(f"public static function bind(Closure $closure, ?object $newThis, {_BINDING}")
    def bind(_: PhpClass, closure: "ClosureObject", this: PhpObject | None, scope: Value) -> Closure | None:
        """Copy a closure, with another `$this` and class scope."""
        return closure.bind_to(this, scope)

    @method(f"public function bindTo(?object $newThis, {_BINDING}")
    def bind_to(self, this: PhpObject | None, new_scope: Value) -> Closure | None:
        """Copy the closure, with another `$this` and class scope."""
        scope = self.function.owner
        if new_scope is None or isinstance(new_scope, PhpObject):
            scope = new_scope.cls if new_scope else None
        elif new_scope != "static" and (scope := current().find_class(new_scope)) is None:
            warn(f'Class "{new_scope}" not found')
            return None
        if not self._may_bind(this, scope):
            return None
        return self.rebound(this, scope or (self.cls if this else None), this.cls if this else scope)

    @method("public function call(object $newThis, mixed ...$args): mixed")
    def call_on(self, this: PhpObject, *arguments: Value, named: dict[str, Value]) -> Value:
        """Call the closure as if it were a method of an object."""
        if not self._may_bind(this, this.cls):
            return None
        function = self.function.within(this.cls) if self.function.is_closure else self.function
        return Callback(function, this, this.cls, self).apply(list(arguments), named)

    @staticmethod
    @method("public static function fromCallable(callable $callback): Closure")
    def from_callable(_: PhpClass, callback: Callback) -> Closure:
        """Make a closure of anything callable."""
        return callback.to_closure()

    @staticmethod
    @method("public static function getCurrent(): Closure")
    def get_current(_: PhpClass) -> Closure:
        """The closure that is running."""
        caller = current().frame[CALLER]
        if not caller[FUNCTION].is_closure:
            raise error("Error", "Current function is not a closure")
        return caller[CLOSURE]

    def _may_bind(self, this: PhpObject | None, scope: PhpClass | None) -> bool:
        if problem := self._binding_problem(this, scope):
            warn(f"{problem}, this will be an error in PHP 9")
        return not problem

    def _binding_problem(self, this: PhpObject | None, scope: PhpClass | None) -> str | None:
        function, owner = self.function, self.function.owner
        is_method = not function.is_closure and owner is not None
        if this is not None and function.is_static:
            return "Cannot bind an instance to a static closure"
        if this is not None and is_method and owner and not this.cls.is_a(owner.key):
            return f"Cannot bind method {function.title}() to object of class {this.cls.display_name}"
        if this is None and is_method and not function.is_static:
            return "Cannot unbind $this of method"
        if this is None and function.is_closure and self.this is not None and _uses_this(function.node):
            return "Cannot unbind $this of closure using $this"
        if scope and scope is not owner and scope.is_internal:
            return f"Cannot bind closure to scope of internal class {scope.name}"
        if not function.is_closure and scope is not owner:
            return f"Cannot rebind scope of closure created from {'method' if owner else 'function'}"
        return None

    def debug_info(self) -> PhpArray:
        from minphp.library.reflection.variables import static_variables  # few closures are ever dumped

        function = self.function
        info: dict[str, Value] = {"function": function.title}
        if function.is_closure:
            info = {"name": function.name, "file": function.file, "line": function.line}
        if variables := static_variables(function, self):
            info["static"] = PhpArray(variables)
        if self.this is not None:
            info["this"] = self.this
        parameters = {
            f"{'&' * each.by_reference}${each.name}": "<required>"
            if each.position < function.required
            else "<optional>"
            for each in function.parameters
        }
        return PhpArray(info | {"parameter": PhpArray(parameters)} if parameters else info)


def _uses_this(function: nodes.Routine) -> bool:
    return any(isinstance(node, nodes.Variable) and node.name == "this" for node in function.walk())
