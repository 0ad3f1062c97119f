"""Carrying calls, values and failures between Python and one PHP."""

from __future__ import annotations

import numbers
import os
import weakref
from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext, suppress
from typing import Any, NoReturn, TypeVar

from minphp.embedding.errors import ConversionError, PhpError, PhpException, PhpExit, PhpFatalError
from minphp.embedding.handles import PhpObject as Handle
from minphp.embedding.streams import Outlet, start_engine
from minphp.interpreter import describe_fault
from minphp.library.binding import bind
from minphp.runtime.arrays import Key, PhpArray, array_from, string_key
from minphp.runtime.callables import Callback, NotCallable, resolve_callable
from minphp.runtime.conversions import to_int, to_string
from minphp.runtime.errors import Exit, Fatal, Fault, Throw, error
from minphp.runtime.functions import Function, Parameter
from minphp.runtime.objects import PhpObject
from minphp.runtime.text import from_bytes, from_host, to_host
from minphp.runtime.values import INT_MAX, INT_MIN, Resource, Value, deref

Outcome = TypeVar("Outcome")
Error = TypeVar("Error", bound=PhpError)

_DEEPEST_NESTING = 100  # of Python in PHP in Python, which uses up the host's own small stack


class Bridge:
    """The engine's thread has only a weak reference to this, so that an interpreter can be dropped."""

    def __init__(self, dialect: str | None) -> None:
        self.stdout, self.stderr = Outlet("stdout"), Outlet("stderr")
        self.engine = start_engine(self, dialect, self.stdout, self.stderr)
        self.machine = self.engine.machine
        self.released: deque[PhpObject] = deque()  # by handles that were dropped
        self.nesting = 0
        self._folder: str | None = None
        self._hosted: weakref.WeakKeyDictionary[Function, Callable[..., object]] = weakref.WeakKeyDictionary()
        self._causes: weakref.WeakKeyDictionary[PhpObject, Exception] = weakref.WeakKeyDictionary()

    def enter(self, task: Callable[[], Outcome]) -> Outcome:
        """Do a task on PHP's thread, and leave the interpreter fit for the next."""
        machine = self.machine

        def entered() -> Outcome:
            frame = machine.frame
            self.nesting += 1
            try:
                with self._outermost() if self.nesting == 1 else nullcontext():
                    return task()
            except Fault as fault:
                raise RuntimeError(to_host(describe_fault(fault))) from fault.cause
            finally:
                self.nesting -= 1
                machine.frame, machine.heap.pending = frame, None
                machine.heap.is_abandoned = machine.is_shutting_down

        return self.engine.call(entered)

    @contextmanager
    def _outermost(self) -> Iterator[None]:
        """The process has one working folder. PHP code that uses `chdir` only borrows it."""
        self.machine.limits.restart_clock()
        hosts_folder = _move_to(self._folder)
        try:
            yield
        finally:
            if "chdir" in self.machine.functions:
                self._folder = _move_to(hosts_folder)

    def settle(self) -> None:
        """Let go of the objects that Python has let go of."""
        heap = self.machine.heap
        self.released.clear()
        while heap.orphans:
            heap.destruct(heap.orphans.pop())
        heap.raise_pending()

    def evaluate(self, task: Callable[[], Value]) -> Any:
        """The Python value of what a task gives. Whatever ends it early is raised as a `PhpError`."""
        return self.enter(lambda: self._evaluate(task))

    def _evaluate(self, task: Callable[[], Value]) -> Any:
        try:
            try:
                self.settle()
                result = self.to_python(deref(task()))
                self.settle()
                return result
            except Throw as thrown:
                exception = thrown.value
            except KeyboardInterrupt as interrupt:
                raise self.engine.take_breach() or interrupt from None
            self._raise_in_python(self.machine.heap.displace(exception))
        except Fatal as fatal:
            message, file = to_host(fatal.message), to_host(fatal.file)
            raise _describe(PhpFatalError, message, message=message, file=file, line=fatal.line) from None
        except Exit as leaving:
            raise _describe(PhpExit, f"exit({leaving.status & 255})", exit_code=leaving.status & 255) from None

    def _raise_in_python(self, exception: PhpObject) -> NoReturn:
        name = to_host(exception.cls.display_name)
        message, file = (to_host(to_string(exception.get(part))) for part in ("message", "file"))
        raise _describe(
            PhpException,
            f"{name}: {message}" if message else name,
            class_name=name,
            message=message,
            code=self.to_python(exception.get("code")),
            file=file,
            line=to_int(exception.get("line")),
            value=Handle(self, exception),
        ) from self._causes.pop(exception, None)

    def call(self, target: Callable[[], Value], arguments: Sequence[object], named: Mapping[str, object]) -> Any:
        def task() -> Value:
            by_name = {from_host(name): self.to_php(value) for name, value in named.items()}
            return _callback(target()).apply([self.to_php(value) for value in arguments], by_name)

        return self.evaluate(task)

    def host(self, name: str, python: Callable[..., object]) -> Function:
        """A PHP function that calls a Python one."""
        owner = weakref.ref(self)

        def forward(*arguments: Value, named: dict[str, Value]) -> Value:
            bridge, called = owner(), itself()
            assert bridge and called  # PHP runs only at the call of a bridge
            return bridge._call_python(bridge._hosted[called], arguments, named)

        rest = Parameter("arguments", 0)
        rest.is_variadic = True
        function = Function(name, [rest], bind(forward))
        function.is_internal = function.is_native = True
        itself = weakref.ref(function)
        self._hosted[function] = python
        return function

    def rehost(self, function: Function, python: Callable[..., object]) -> bool:
        """Have a function call another Python one, if it is one that `host` made."""
        if function in self._hosted:
            self._hosted[function] = python
        return function in self._hosted

    def _call_python(self, python: Callable[..., object], arguments: Sequence[Value], named: dict[str, Value]) -> Value:
        if self.nesting > _DEEPEST_NESTING:
            raise error("Error", f"PHP and Python have called each other {_DEEPEST_NESTING} deep. Infinite recursion?")
        try:
            return self.to_php(self.engine.call_back(self._prepare_call(python, arguments, named)))
        except PhpExit as leaving:
            raise Exit(leaving.exit_code) from None
        except PhpFatalError as fatal:
            raise Fatal(from_host(fatal.message), (from_host(fatal.file), fatal.line)) from None
        except Exception as failure:
            exception = self._exception_for(failure)
        finally:
            self.released.clear()
        raise Throw(exception)

    def _prepare_call(
        self, python: Callable[..., object], arguments: Sequence[Value], named: dict[str, Value]
    ) -> Callable[[], object]:
        positional = [self.to_python(value) for value in arguments]
        keywords = {to_host(name): self.to_python(value) for name, value in named.items()}
        return lambda: python(*positional, **keywords)

    def _exception_for(self, failure: Exception) -> PhpObject:
        if isinstance(failure, PhpException) and hasattr(failure, "value") and failure.value._bridge is self:
            exception, cause = failure.value._target, failure.__cause__
        else:
            exception, cause = error("minphp\\PythonException", _to_php_string(str(failure))).value, failure
            exception.put("type", from_host(type(failure).__name__))
        if isinstance(cause, Exception):
            self._causes[exception] = cause
        return exception

    def to_python(self, value: Value, within: set[int] | None = None) -> Any:
        if type(value) is str:
            return to_host(value)
        if isinstance(value, PhpObject):
            return Handle(self, value)
        if isinstance(value, Resource):
            raise ConversionError("a PHP resource has no Python value")
        if type(value) is not PhpArray:
            return value
        with _visiting(value, within) as within:
            if value.is_list():
                return [self.to_python(element, within) for element in value.values()]
            return {self.to_python(key): self.to_python(element, within) for key, element in value.items()}

    def to_php(self, value: object, within: set[int] | None = None) -> Value:
        match value:
            case None | bool():
                return value
            case str() | bytes() | bytearray():
                return _to_php_string(value)
            case numbers.Integral():
                return _to_php_int(int(value))
            case float():
                return float(value)
            case Handle():
                if value._bridge is not self:
                    raise ConversionError(f"{value!r} belongs to another interpreter")
                return value._target
            case list() | tuple():
                with _visiting(value, within) as within:
                    return PhpArray([self.to_php(element, within) for element in value])
            case Mapping():
                with _visiting(value, within) as within:
                    return _to_php_array([(key, self.to_php(element, within)) for key, element in value.items()])
        if callable(value):
            return Callback(self.host("{python}", value), None, None).to_closure()
        raise ConversionError(f"a Python {type(value).__name__} has no PHP value")


def _move_to(folder: str | None) -> str | None:
    """The result is the working folder until now. Either may have been deleted."""
    former = None
    with suppress(OSError):
        former = os.getcwd()
    if folder:
        with suppress(OSError):
            os.chdir(folder)
    return former


def _describe(kind: type[Error], text: str, /, **details: object) -> Error:
    described = kind(f"{text} in {details['file']}:{details['line']}" if details.get("line") else text)
    vars(described).update(details)
    return described


def _callback(target: Value) -> Callback:
    try:
        return resolve_callable(target)
    except NotCallable as reason:
        if isinstance(target, PhpObject):
            raise error("Error", f"Object of type {target.cls.display_name} is not callable") from None
        raise error("Error", f"Cannot call: {reason}") from None


@contextmanager
def _visiting(container: object, within: set[int] | None) -> Iterator[set[int]]:
    """`within` has the containers that are being converted."""
    within = within or set()
    if id(container) in within:
        raise ConversionError("a value that contains itself cannot be converted")
    within.add(id(container))
    yield within
    within.remove(id(container))


def _to_php_string(text: str | bytes | bytearray) -> str:
    try:
        return from_bytes(text.encode("utf-8", "surrogateescape") if isinstance(text, str) else text)
    except UnicodeEncodeError as failure:
        raise ConversionError(f"a string has no UTF-8 form: {failure}") from None


def _to_php_int(number: int) -> int:
    if not INT_MIN <= number <= INT_MAX:
        raise ConversionError("an int does not fit in PHP's 64 bits")
    return number


def _to_php_array(entries: list[tuple[object, Value]]) -> PhpArray:
    array = array_from((_to_php_key(key), element) for key, element in entries)
    if len(array) < len(entries):
        raise ConversionError("two keys of a dict are the same key in PHP, as 1 and '1' are")
    return array


def _to_php_key(key: object) -> Key:
    if isinstance(key, str | bytes):
        return string_key(_to_php_string(key))
    if isinstance(key, numbers.Integral):
        return _to_php_int(int(key))
    raise ConversionError(f"a Python {type(key).__name__} cannot be the key of a PHP array")
