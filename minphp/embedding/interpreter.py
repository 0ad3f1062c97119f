"""Running PHP from Python."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Self

from minphp.embedding.bridge import Bridge
from minphp.embedding.streams import check_dialect
from minphp.runtime.text import from_host, lower
from minphp.syntax.source import decode

_PATH = "Embedded code"
_FUNCTION_NAME = re.compile(r"(?!\d)\w+(\\(?!\d)\w+)*")


@dataclass(frozen=True, kw_only=True)
class Result:
    """What a run printed, and how it ended. Bytes that are not UTF-8 are kept as surrogate escapes."""

    output: str
    error_output: str
    exit_code: int


def run(source: str | bytes, dialect: str | None = None) -> Result:
    """Run the text of a PHP file to its very end, in an interpreter of its own."""
    with Interpreter(dialect) as interpreter:
        return interpreter._run(source, None, is_last=True)


class Interpreter:
    """One PHP, whose variables, functions and classes last from one use to the next.

    `run` captures what is printed. At other times that goes to `sys.stdout` and `sys.stderr`.
    """

    def __init__(self, dialect: str | None = None) -> None:
        self._bridge = Bridge(dialect)
        self._bridge.engine.reader.how_to_choose = 'dialect="NAME"'
        self._is_closed = False

    def run(self, source: str | bytes, dialect: str | None = None) -> Result:
        """Run the text of a PHP file. Errors are reported as `php` reports them: in the output and the exit code."""
        return self._run(source, dialect, is_last=False)

    def _run(self, source: str | bytes, dialect: str | None, is_last: bool) -> Result:
        check_dialect(dialect)
        bridge, engine, text = self._bridge, self._bridge.engine, _source_text(source)

        def execute() -> None:
            bridge.settle()
            usual, engine.reader.option = engine.reader.option, dialect or engine.reader.option
            try:
                self._execute(text, in_php=False)
            finally:
                engine.reader.option = usual

        def task() -> Result:
            with bridge.stdout.capturing() as output, bridge.stderr.capturing() as errors:
                has_succeeded = engine.attempt(execute)
                if is_last:
                    engine.shut_down()
                elif not has_succeeded and bridge.nesting == 1:
                    engine.attempt(engine.machine.output.finish)  # or the message would stay in an output buffer
            status, engine.status = engine.status & 255, 0
            return Result(output=_host_text(output), error_output=_host_text(errors), exit_code=status)

        return bridge.enter(task)

    def _execute(self, text: str, in_php: bool) -> object:
        engine = self._bridge.engine
        engine.reader.entry = None  # no earlier source has a say in the guess of this one's dialect
        return engine.execute(text, _PATH, in_php)

    def eval(self, expression: str) -> Any:
        """The value of an expression, among the global variables."""
        text = _source_text(expression).rstrip("; \t\r\n")
        return self._bridge.evaluate(lambda: self._execute(f"return ({text}\n);", in_php=True))

    def call(self, function: str, /, *arguments: object, **named: object) -> Any:
        """Call a function, or a static method given as `"Class::method"`."""
        name = from_host(function)
        return self._bridge.call(lambda: name, arguments, named)

    def register(self, name: str, function: Callable[..., object]) -> None:
        """Let PHP call a Python function by this name. It replaces one that was registered under it before."""
        if not _FUNCTION_NAME.fullmatch(name):
            raise ValueError(f"{name!r} is not a name for a PHP function")
        if not callable(function):
            raise TypeError(f"{function!r} is not callable")
        bridge, php_name = self._bridge, from_host(name)

        def declare() -> None:
            if (known := bridge.machine.find_function(php_name)) is None:
                bridge.machine.functions[lower(php_name)] = bridge.host(php_name, function)
            elif not bridge.rehost(known, function):
                raise ValueError(f"PHP already has a function {name}()")

        bridge.enter(declare)

    def close(self) -> None:
        """End as a script ends, with its shutdown functions and destructors. Closing again does nothing."""
        bridge, engine = self._bridge, self._bridge.engine

        def shut_down() -> None:
            if bridge.nesting > 1:
                raise RuntimeError("an interpreter cannot be closed by a function that it called")
            try:
                if not engine.machine.is_shutting_down:
                    engine.attempt(bridge.settle)
                    engine.shut_down()
            finally:
                self._is_closed = True
                engine.close()

        if not self._is_closed:
            bridge.enter(shut_down)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


def _source_text(source: str | bytes) -> str:
    if not isinstance(source, str | bytes):
        raise TypeError(f"PHP source must be str or bytes, not {type(source).__name__}")
    return decode(source.encode("utf-8", "surrogateescape") if isinstance(source, str) else source)


def _host_text(data: bytearray) -> str:
    return data.decode("utf-8", "surrogateescape")
