"""Calling functions by value, a function's own arguments, and the end of the script."""

from minphp.library.registry import BadArgument, builtin, running_name
from minphp.runtime.arrays import PhpArray
from minphp.runtime.callables import Callback, Closure, NotCallable, resolve_callable
from minphp.runtime.callables import is_callable as can_call
from minphp.runtime.comparison import equal
from minphp.runtime.conversions import to_string
from minphp.runtime.errors import Exit, error
from minphp.runtime.frames import COUNT, FUNCTION, STATIC, Frame, arguments_of
from minphp.runtime.functions import split_arguments
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.ticks import TickFunction, Ticks
from minphp.runtime.values import Ref, Value

Named = dict[str, Value] | None


@builtin("call_user_func(callable $callback, mixed ...$args): mixed")
def call_user_func(callback: Callback, *arguments: Value, named: Named = None) -> Value:
    """Call a callable with the arguments that follow."""
    return callback.apply(list(arguments), named)


@builtin("call_user_func_array(callable $callback, array $args): mixed")
def call_user_func_array(callback: Callback, arguments: PhpArray) -> Value:
    """Call a callable with the arguments in an array. String keys name parameters."""
    return callback.apply(*split_arguments(arguments))


@builtin("forward_static_call(callable $callback, mixed ...$args): mixed")
def forward_static_call(callback: Callback, *arguments: Value) -> Value:
    """Call a static method, keeping what `static` means."""
    if current().scope is None:
        raise error("Error", "Cannot call forward_static_call() when no class scope is active")
    return _forwarding(callback).apply(list(arguments))


@builtin("forward_static_call_array(callable $callback, array $args): mixed")
def forward_static_call_array(callback: Callback, arguments: PhpArray) -> Value:
    """Call a static method with the arguments in an array, keeping what `static` means."""
    return _forwarding(callback).apply(*split_arguments(arguments))


def _forwarding(callback: Callback) -> Callback:
    static = current().script_frame[STATIC]
    if static and callback.static and callback.this is None and static.is_a(callback.static.key):
        callback.static = static
    return callback


@builtin("is_callable(mixed $value, bool $syntax_only = false, &$callable_name = null): bool")
def is_callable(value: Value, syntax_only: bool, name: Ref | None) -> bool:
    """Whether a value names something that the caller may call."""
    if name is not None:
        name.assign(callable_name(value))
    if syntax_only and not isinstance(value, PhpObject):
        return type(value) is str or _is_method_pair(value)
    return can_call(value)


def callable_name(value: Value) -> str:
    """What messages call a callable, whether or not it exists."""
    if isinstance(value, Closure):
        return value.function.name if value.function.is_closure else value.function.title
    if isinstance(value, PhpObject):
        return f"{value.cls.name}::__invoke"
    if _is_method_pair(value):
        target = value.get(0)
        return f"{target if type(target) is str else target.cls.name}::{value.get(1)}"
    return "Array" if type(value) is PhpArray else to_string(value)


def _is_method_pair(value: Value) -> bool:
    is_pair = type(value) is PhpArray and len(value) == 2
    return is_pair and isinstance(value.get(0), str | PhpObject) and type(value.get(1)) is str


def find_callback(value: Value) -> Callback | str:
    """What a value names, or the reason why it names nothing."""
    try:
        return resolve_callable(value)
    except NotCallable as reason:
        return str(reason)


@builtin("function_exists(string $function): bool")
def function_exists(name: str) -> bool:
    """Whether there is a function of this name."""
    return current().find_function(name) is not None


def _calling_function(problem: str = "cannot be called from the global scope") -> Frame:
    frame = current().script_frame
    if frame[FUNCTION].is_script or frame is current().globals:
        raise error("Error", f"{running_name()}() {problem}")
    return frame


@builtin("func_get_args(): array")
def func_get_args() -> PhpArray:
    """The arguments of the calling function, as they are now."""
    return PhpArray(arguments_of(_calling_function()))


@builtin("func_num_args(): int")
def func_num_args() -> int:
    """How many arguments the calling function was given."""
    return _calling_function("must be called from a function context")[COUNT]


@builtin("func_get_arg(int $position): mixed")
def func_get_arg(position: int) -> Value:
    """One argument of the calling function, counting from 0."""
    if position < 0:
        raise BadArgument(1, "must be greater than or equal to 0")
    arguments = arguments_of(_calling_function())
    if position >= len(arguments):
        problem = "must be less than the number of the arguments passed to the currently executed function"
        raise BadArgument(1, problem)
    return arguments[position]


@builtin("register_shutdown_function(callable $callback, mixed ...$args): void")
def register_shutdown_function(callback: Callback, *arguments: Value) -> None:
    """Have a callable run when the script has ended."""
    current().shutdown_tasks.append(lambda: callback.call(*arguments))


@builtin("register_tick_function(callable $callback, mixed ...$args): bool")
def register_tick_function(callback: Callback, *arguments: Value) -> bool:
    """Have a callable run between the statements that `declare(ticks=N)` covers."""
    current().state(Ticks).functions.append(TickFunction(callback, arguments))
    return True


@builtin("unregister_tick_function(callable $callback): void")
def unregister_tick_function(callback: Callback) -> None:
    """Undo `register_tick_function`."""
    functions = current().state(Ticks).functions
    if found := next((each for each in functions if equal(each.callback.value, callback.value)), None):
        if found.is_running:
            raise error("Error", "Registered tick function cannot be unregistered while it is being executed")
        functions.remove(found)


@builtin("exit(string|int $status = 0): never")
@builtin("die(string|int $status = 0): never")
def exit_script(status: str | int) -> None:
    """End the script, with an exit status or with a last message."""
    if isinstance(status, int):
        raise Exit(status)
    current().output.write(status)
    raise Exit(0)
