"""Raising, handling and logging errors, and looking at the call stack."""

from minphp.library.registry import BadArgument, builtin, complain, constants
from minphp.runtime import errors
from minphp.runtime.arrays import PhpArray
from minphp.runtime.callables import Callback
from minphp.runtime.frames import CALLER
from minphp.runtime.reporting import ErrorHandler
from minphp.runtime.running import current
from minphp.runtime.traces import backtrace, format_trace
from minphp.runtime.values import Value

PROVIDE_OBJECT, IGNORE_ARGS = 1, 2
constants(DEBUG_BACKTRACE_PROVIDE_OBJECT=PROVIDE_OBJECT, DEBUG_BACKTRACE_IGNORE_ARGS=IGNORE_ARGS)

_USER_LEVELS = (errors.E_USER_ERROR, errors.E_USER_WARNING, errors.E_USER_NOTICE, errors.E_USER_DEPRECATED)
_LOG_BY_MAIL, _LOG_BY_NETWORK, _LOG_TO_FILE, _LOG_TO_STDERR = 1, 2, 3, 4


@builtin("set_error_handler(?callable $callback, int $error_levels = E_ALL)")
def set_error_handler(callback: Callback | None, levels: int) -> Value:
    """Have a callable deal with warnings, notices and deprecations. Gives the handler that it displaces."""
    machine, previous = current(), get_error_handler()
    machine.errors.displaced_handlers.append(machine.errors.handler)
    machine.errors.handler = ErrorHandler(callback, levels) if callback else None
    return previous


@builtin("get_error_handler(): ?callable")
def get_error_handler() -> Value:
    """The error handler, as it was given."""
    handler = current().errors.handler
    return handler.callback.value if handler else None


@builtin("restore_error_handler(): true")
def restore_error_handler() -> bool:
    """Go back to the error handler before this one."""
    displaced = current().errors.displaced_handlers
    current().errors.handler = displaced.pop() if displaced else None
    return True


@builtin("set_exception_handler(?callable $callback)")
def set_exception_handler(callback: Callback | None) -> Value:
    """Have a callable deal with an exception that nothing catches. Gives the handler that it displaces."""
    machine, previous = current(), get_exception_handler()
    machine.errors.displaced_exception_handlers.append(machine.errors.exception_handler)
    machine.errors.exception_handler = callback
    return previous


@builtin("get_exception_handler(): ?callable")
def get_exception_handler() -> Value:
    """The exception handler, as it was given."""
    handler = current().errors.exception_handler
    return handler.value if handler else None


@builtin("restore_exception_handler(): true")
def restore_exception_handler() -> bool:
    """Go back to the exception handler before this one."""
    displaced = current().errors.displaced_exception_handlers
    current().errors.exception_handler = displaced.pop() if displaced else None
    return True


@builtin("trigger_error(string $message, int $error_level = E_USER_NOTICE): true")
@builtin("user_error(string $message, int $error_level = E_USER_NOTICE): true")
def trigger_error(message: str, level: int) -> bool:
    """Raise a notice, a warning or a deprecation of the script's own."""
    if level not in _USER_LEVELS:
        raise BadArgument(2, "must be one of E_USER_ERROR, E_USER_WARNING, E_USER_NOTICE, or E_USER_DEPRECATED")
    if level == errors.E_USER_ERROR:
        advice = "throw an exception or call exit with a string message instead"
        errors.deprecated(f"Passing E_USER_ERROR to trigger_error() is deprecated since 8.4, {advice}")
    current().errors.report(level, message)
    return True


@builtin("error_reporting(?int $error_level = null): int")
def error_reporting(levels: int | None) -> int:
    """Choose which levels of error are shown. Gives the choice before."""
    settings = current().settings
    previous = settings.error_reporting
    if levels is not None and levels != previous:
        settings.set("error_reporting", str(levels))
    return previous


@builtin("error_get_last(): ?array")
def error_get_last() -> PhpArray | None:
    """The last error that no handler took."""
    last = current().errors.last
    return PhpArray(last._asdict()) if last else None


@builtin("error_clear_last(): void")
def error_clear_last() -> None:
    """Forget the last error."""
    current().errors.last = None


@builtin(
    "error_log(string $message, int $message_type = 0, ?string $destination = null, "
    "?string $additional_headers = null): bool"
)
def error_log(message: str, kind: int, destination: str | None, _headers: str | None) -> bool:
    """Write a message to the log, which is standard error unless a file is named."""
    if kind == _LOG_BY_NETWORK:
        raise errors.error("ValueError", "TCP/IP option is not available for error logging")
    if kind == _LOG_BY_MAIL:
        complain("Sending mail is outside minphp")
        return False
    if kind == _LOG_TO_FILE:
        from minphp.library.files.contents import APPEND, file_put_contents

        return file_put_contents(destination or "", message, APPEND, None) is not False
    if kind == _LOG_TO_STDERR:
        current().output.write_error(f"{message}\n")
    else:
        current().errors.log(message)
    return True


@builtin("debug_backtrace(int $options = DEBUG_BACKTRACE_PROVIDE_OBJECT, int $limit = 0): array")
def debug_backtrace(options: int, limit: int) -> PhpArray:
    """The calls that led here, innermost first."""
    if limit < 0:
        return PhpArray([])
    return backtrace(current().frame[CALLER], not options & IGNORE_ARGS, bool(options & PROVIDE_OBJECT), limit)


@builtin("debug_print_backtrace(int $options = 0, int $limit = 0): void")
def debug_print_backtrace(options: int, limit: int) -> None:
    """Print the calls that led here, innermost first."""
    current().output.write(format_trace(debug_backtrace(options, limit), with_main=False))
