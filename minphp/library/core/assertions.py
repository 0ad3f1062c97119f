"""`assert`. Whether a call to it runs at all, and the text of its default description, are the evaluator's."""

from minphp.library.core.functions import callable_name
from minphp.library.registry import BadArgument, builtin, complain, deprecated_constant
from minphp.runtime.callables import NotCallable, resolve_callable
from minphp.runtime.conversions import to_bool, to_string
from minphp.runtime.errors import E_ERROR, E_WARNING, Exit, Throw, error
from minphp.runtime.frames import location
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.values import UNSET, Value

_SETTINGS = {1: "assert.active", 2: "assert.callback", 3: "assert.bail", 4: "assert.warning", 5: "assert.exception"}
for _option, _setting in _SETTINGS.items():
    deprecated_constant(_setting.upper().replace(".", "_"), _option, "8.3", "as assert_options() is deprecated")


class AssertionCallback:
    """A callable is more than a setting can hold, so `assert_options` keeps it here."""

    value: Value = None


def _callback() -> Value:
    chosen = current().state(AssertionCallback).value
    return current().settings.text("assert.callback") or None if chosen is None else chosen


@builtin("assert(mixed $assertion, Throwable|string|null $description = null): bool")
def check_assertion(assertion: Value, description: PhpObject | str | None) -> bool:
    """Throw an AssertionError unless something is true."""
    machine = current()
    if not machine.settings.flag("assert.active") or to_bool(assertion):
        return True
    if isinstance(description, PhpObject):
        raise Throw(description)
    if not machine.settings.flag("assert.bail"):
        _fail(description)
        return False
    try:
        _fail(description)
    except Throw as thrown:
        at = to_string(thrown.value.get("file")), thrown.value.get("line")
        machine.errors.report(E_WARNING, f"Uncaught {to_string(thrown.value)}\n  thrown", at)
    raise Exit(0)


def _fail(description: str | None) -> None:
    settings = current().settings
    if _callback() is not None:
        _notify(*location(current().frame), None, *([] if description is None else [description]))
    if settings.flag("assert.exception"):
        raise error("AssertionError", "assert(false)" if description is None else description, E_ERROR)
    if settings.flag("assert.warning"):
        complain(f"{'Assertion' if description is None else description} failed")


def _notify(*details: Value) -> None:
    try:
        callback = resolve_callable(_callback())
    except NotCallable as reason:
        raise error("Error", f"Invalid callback {callable_name(_callback())}, {reason}") from None
    callback.call(*details)


@builtin("#[Deprecated(since: '8.3')] assert_options(int $option, mixed $value = UNKNOWN): mixed")
def assert_options(option: int, value: Value = UNSET) -> Value:
    """Read or change what a failed assertion does."""
    machine, name = current(), _SETTINGS.get(option)
    if name is None:
        raise BadArgument(1, "must be an ASSERT_* constant")
    previous = _callback() if name == "assert.callback" else int(machine.settings.flag(name))
    if value is not UNSET and name == "assert.callback":
        machine.state(AssertionCallback).value = value
    elif value is not UNSET:
        machine.settings.set(name, to_string(value))
    return previous
