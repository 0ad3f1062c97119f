"""The chain of functions that is asked for a class which is not declared yet."""

import os

from minphp.evaluator.scripts import find_included, include_file
from minphp.library.registry import BadArgument, builtin, complain
from minphp.runtime.arrays import PhpArray
from minphp.runtime.callables import Callback, resolve_callable
from minphp.runtime.errors import E_DEPRECATED, E_NOTICE
from minphp.runtime.frames import HEADER
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.text import lower, to_bytes
from minphp.runtime.values import Value


class DefaultAutoloader:
    extensions = ".inc,.php"


def _identity(callback: Callback) -> tuple[object, ...]:
    return callback.closure, callback.this, callback.static, callback.function.title


def _registered(callback: Callback) -> Callback | None:
    return next((known for known in current().autoloaders if _identity(known) == _identity(callback)), None)


@builtin("spl_autoload_register(?callable $callback = null, bool $throw = true, bool $prepend = false): bool")
def spl_autoload_register(callback: Callback | None, throw: bool, prepend: bool) -> bool:
    """Add a function to those that load classes."""
    if not throw:
        complain("Argument #2 ($do_throw) has been ignored, spl_autoload_register() will always throw", E_NOTICE)
    callback = callback or resolve_callable("spl_autoload")
    if callback.function.title == "spl_autoload_call":
        raise BadArgument(1, "must not be the spl_autoload_call() function")
    if not _registered(callback):
        autoloaders = current().autoloaders
        autoloaders.insert(0 if prepend else len(autoloaders), callback)
    return True


@builtin("spl_autoload_unregister(callable $callback): bool")
def spl_autoload_unregister(callback: Callback) -> bool:
    """Take a function off those that load classes."""
    if callback.function.title == "spl_autoload_call":
        advice = "to remove all registered autoloaders, call spl_autoload_unregister() for all values returned from"
        use = "Using spl_autoload_call() as a callback for spl_autoload_unregister()"
        complain(f"{use} is deprecated, {advice} spl_autoload_functions()", E_DEPRECATED)
        current().autoloaders.clear()
        return True
    if known := _registered(callback):
        current().autoloaders.remove(known)
    return known is not None


@builtin("spl_autoload_functions(): array")
def spl_autoload_functions() -> PhpArray:
    """The functions that load classes, in the order in which they are asked."""
    return PhpArray([_as_value(callback) for callback in current().autoloaders])


def _as_value(callback: Callback) -> Value:
    if isinstance(callback.value, PhpObject):
        return callback.value
    if callback.static is None:
        return callback.function.name
    return PhpArray([callback.this or callback.static.name, callback.function.name])


@builtin("spl_autoload_call(string $class): void")
def spl_autoload_call(name: str) -> None:
    """Ask the functions that load classes for one."""
    for autoloader in current().autoloaders:
        autoloader.call(name)
        if lower(name) in current().classes:
            break


@builtin("spl_autoload(string $class, ?string $file_extensions = null): void")
def spl_autoload(name: str, extensions: str | None) -> None:
    """Load a class from the file on the include path that has its name in lower case."""
    machine = current()
    for extension in (machine.state(DefaultAutoloader).extensions if extensions is None else extensions).split(","):
        path = find_included(machine, lower(name).replace("\\", os.sep) + extension)
        if extension and os.path.isfile(to_bytes(path)):
            include_file(machine, path, "include_once", machine.frame[:HEADER])
            if lower(name) in machine.classes:
                return


@builtin("spl_autoload_extensions(?string $file_extensions = null): string")
def spl_autoload_extensions(extensions: str | None) -> str:
    """Read or change the endings that `spl_autoload` tries."""
    default = current().state(DefaultAutoloader)
    if extensions is not None:
        default.extensions = extensions
    return default.extensions
