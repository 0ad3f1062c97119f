"""One running PHP: it joins the syntax, the dialects, the evaluator and the library."""

from __future__ import annotations

import os
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from sys import getrefcount
from typing import BinaryIO, TypeVar

from minphp.dialects.reader import Reader
from minphp.evaluator.scripts import run_unit
from minphp.evaluator.units import Unit
from minphp.library.catalog import Catalog
from minphp.runtime import errors
from minphp.runtime.arrays import PhpArray, array_by_name
from minphp.runtime.errors import Exit, Fatal, Fault, Throw, compile_error, error
from minphp.runtime.frames import location, own_slots, slot_for
from minphp.runtime.limits import resident_bytes
from minphp.runtime.machine import Machine
from minphp.runtime.objects import PhpObject
from minphp.runtime.output import Output
from minphp.runtime.running import running
from minphp.runtime.settings import Settings
from minphp.runtime.stack import DeepStack
from minphp.runtime.text import from_host
from minphp.runtime.values import UNSET, Value
from minphp.syntax.errors import CatchableError, CompileError, Diagnostic, ParseError
from minphp.syntax.names import Imports

Result = TypeVar("Result")

FATAL_STATUS = 255
FAULT_STATUS = 70
_LEVELS = {"warning": errors.E_WARNING, "compile warning": errors.E_COMPILE_WARNING, "deprecated": errors.E_DEPRECATED}


class Engine:
    """What the command line, the prompt and the Python API all drive. Its strings are PHP's: a character a byte."""

    def __init__(
        self,
        output: Output,
        stdin: BinaryIO,
        *,
        dialect: str | None = None,
        settings: Mapping[str, str] | None = None,
        arguments: Sequence[str] = (),
        uses_cache: bool = True,
    ) -> None:
        self.machine = Machine(output, Settings(dict(settings or {})), stdin)
        self.reader = Reader(dialect, output.hint, uses_cache)
        self.status = 0
        self.units: dict[str, Unit] = {}  # the latest of each path
        self._is_watched = True
        self._stack = DeepStack()
        self._breach: tuple[str, errors.Location] | None = None
        self.call(lambda: self._start(arguments))

    def _start(self, arguments: Sequence[str]) -> None:
        machine = running.machine = self.machine
        machine.library, machine.load = Catalog(machine, self.reader.uses_cache), self.load
        argv, now = PhpArray(list(arguments)), time.time()
        environment = array_by_name((from_host(name), from_host(value)) for name, value in os.environ.items())
        script = dict.fromkeys(("PHP_SELF", "SCRIPT_NAME", "SCRIPT_FILENAME"), arguments[0] if arguments else "")
        request = {"REQUEST_TIME": int(now), "REQUEST_TIME_FLOAT": now, "argv": argv, "argc": len(argv)}
        variables = {name: PhpArray([]) for name in ("_GET", "_POST", "_COOKIE", "_FILES")} | {
            "argv": argv,
            "argc": len(argv),
            "_ENV": environment,
            "_REQUEST": PhpArray([]),
            "_SERVER": PhpArray(environment.data | script | request),
        }
        for name, value in variables.items():
            machine.globals[slot_for(machine.globals, name)] = value

    def call(self, task: Callable[[], Result]) -> Result:
        """Do something on the thread where this PHP runs. All that touches its values has to go through here."""
        return self._stack.call(task, self._look_in)

    def call_back(self, task: Callable[[], Result]) -> Result:
        """From within `call`: do something on the thread that made it."""
        return self._stack.call_back(task)

    def close(self) -> None:
        """Let the thread end and the memory go. No more PHP code runs."""
        self._stack.close(self._discard_coroutines)

    def _discard_coroutines(self) -> None:
        self.machine.heap.abandon()
        for coroutine in list(self.machine.coroutines):
            coroutine.discard()

    @contextmanager
    def unwatched(self) -> Iterator[None]:
        """For waiting on a person. The memory taken meanwhile is not the script's, and its clock starts afresh."""
        limits, self._is_watched = self.machine.limits, False
        before = resident_bytes()
        try:
            yield
        finally:
            limits.baseline += resident_bytes() - before
            limits.restart_clock()
            self._is_watched = True

    def _look_in(self) -> bool:
        """Every so often, from the waiting thread: say whether the script must stop, and if not let its output out."""
        if self._breach or not self._is_watched or not (message := self.machine.limits.exceeded()):
            self.machine.output.flush()
            return False
        self._breach = message, location(self.machine.frame)
        self.machine.heap.abandon()
        return True

    def take_breach(self) -> Fatal | None:
        """The error, if it was a limit that interrupted the script. What runs next gets a new allowance."""
        if self._breach is None:
            return None
        limits, fatal = self.machine.limits, Fatal(*self._breach)
        limits.baseline += limits.memory_used()
        limits.restart_clock()
        self._breach = None
        return fatal

    def load(self, source: str, path: str, in_php: bool, imports: Imports | None = None) -> Unit:
        """Parse and check. What is wrong is raised as PHP raises it."""
        try:
            tree = self.reader.read(source, in_php=in_php, imports=imports, path=path)
        except CompileError as problem:
            self._report(problem.diagnostics, path)
            if problem.hint:
                self.reader.hint(problem.hint)
            if not isinstance(problem, CatchableError):
                raise compile_error(problem.message, (path, problem.line)) from None
            thrown = error("ParseError" if isinstance(problem, ParseError) else "CompileError", problem.message).value
            thrown.props.update(file=path, line=problem.line)
            raise Throw(thrown) from None
        self._report(tree.diagnostics, path)
        self.machine.expects_destructors |= "__destruct" in source.lower() or "finally" in source
        unit = self.units[path] = Unit(self.machine, path, source, tree)
        if self.machine.on_load:
            self.machine.on_load(unit)
        return unit

    def _report(self, diagnostics: list[Diagnostic], path: str) -> None:
        for level, message, line in diagnostics:
            self.machine.errors.report(_LEVELS[level], message, (path, line))

    def execute(self, source: str, path: str, in_php: bool = False) -> Value:
        """Run source among the global variables."""
        return run_unit(self.load(source, path, in_php), self.machine.globals)

    def run_script(self, source: str, path: str, in_php: bool = False) -> int:
        """Run a whole script, to the end of its shutdown. The result is its exit status."""

        def run() -> int:
            self.machine.included.update({} if in_php else {path: None})
            self.attempt(lambda: self.execute(source, path, in_php))
            self.shut_down()
            return self.status

        return self.call(run)

    def attempt(self, task: Callable[[], object]) -> bool:
        """Do a task, and show whatever ends it early as PHP would. The result is whether nothing did."""
        machine = self.machine
        frame, uncaught = machine.frame, None
        try:
            task()
            machine.heap.raise_pending()
            return True
        except Throw as thrown:
            uncaught = thrown.value
        except Exit as leaving:
            self.status = leaving.status
        except Fatal as fatal:
            self._fail(fatal)
        except KeyboardInterrupt:
            if (breach := self.take_breach()) is None:
                raise
            self._fail(breach)
        except Exception as failure:
            raise Fault(failure) from None
        finally:
            machine.frame = frame
        if uncaught is not None:
            self.attempt(lambda: self._handle(uncaught))
        return False

    def _fail(self, fatal: Fatal) -> None:
        self.status = FATAL_STATUS
        self.machine.heap.pending = None
        self.machine.errors.show_fatal(fatal)

    def _handle(self, exception: PhpObject) -> None:
        reporter = self.machine.errors
        exception = self.machine.heap.displace(exception)
        handler, reporter.exception_handler = reporter.exception_handler, None
        if handler is None:
            self.status = FATAL_STATUS
            reporter.show_uncaught(exception)
            return
        handler.call(exception)
        reporter.exception_handler = reporter.exception_handler or handler

    def shut_down(self) -> None:
        machine = self.machine
        self.attempt(self._run_shutdown_functions)
        machine.is_shutting_down = True
        if not (self.attempt(self._release_globals) and self.attempt(machine.heap.destruct_all)):
            machine.heap.abandon()
        self.attempt(machine.output.finish)
        machine.heap.abandon()

    def _run_shutdown_functions(self) -> None:
        while self.machine.shutdown_tasks:
            try:
                self.machine.shutdown_tasks.pop(0)()
            except Throw as thrown:
                if self.machine.errors.exception_handler is None:
                    raise
                self._handle(thrown.value)  # and then the others still run

    def _release_globals(self) -> None:
        """Objects that only a global variable holds go first, the newest variable's first."""
        frame, heap = self.machine.globals, self.machine.heap
        probe = [object()]
        while heap.undestructed:
            before = len(heap.undestructed)
            for slot in reversed(list(own_slots(frame).values())):
                if isinstance(frame[slot], PhpObject) and getrefcount(frame[slot]) == getrefcount(probe[0]):
                    frame[slot] = UNSET
                    heap.raise_pending()
            if len(heap.undestructed) >= before:
                return


def describe_fault(fault: Fault) -> str:
    """One line; or, with MINPHP_DEBUG set, Python's traceback too."""
    cause = fault.cause
    line = f"internal error at {fault.file}:{fault.line}: {from_host(f'{type(cause).__name__}: {cause}')}"
    if not os.environ.get("MINPHP_DEBUG"):
        return f"{line.splitlines()[0]} (MINPHP_DEBUG=1 shows more)"
    import traceback

    return f"{line}\n{from_host(''.join(traceback.format_exception(cause)))}"
