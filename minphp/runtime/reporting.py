"""What becomes of a warning, a fatal error or an uncaught exception: a handler gets it, or it is shown."""

from typing import TYPE_CHECKING, NamedTuple

from minphp.runtime import errors
from minphp.runtime.callables import Callback
from minphp.runtime.conversions import to_int, to_string
from minphp.runtime.errors import Fatal, Location
from minphp.runtime.frames import location
from minphp.runtime.objects import PhpObject
from minphp.runtime.text import to_bytes
from minphp.runtime.traces import backtrace, format_trace

if TYPE_CHECKING:
    from minphp.runtime.machine import Machine

_LABELS = {
    errors.E_PARSE: "Parse error",
    errors.E_RECOVERABLE_ERROR: "Recoverable fatal error",
    **dict.fromkeys((errors.E_WARNING, errors.E_CORE_WARNING, errors.E_COMPILE_WARNING), "Warning"),
    errors.E_USER_WARNING: "Warning",
    **dict.fromkeys((errors.E_NOTICE, errors.E_USER_NOTICE), "Notice"),
    **dict.fromkeys((errors.E_DEPRECATED, errors.E_USER_DEPRECATED), "Deprecated"),
}


class Report(NamedTuple):
    type: int
    message: str
    file: str
    line: int


class ErrorHandler(NamedTuple):
    callback: Callback
    levels: int


class Reporter:
    def __init__(self, machine: "Machine") -> None:
        self.machine = machine
        self.handler: ErrorHandler | None = None
        self.exception_handler: Callback | None = None
        # What the `restore_` functions bring back.
        self.displaced_handlers: list[ErrorHandler | None] = []
        self.displaced_exception_handlers: list[Callback | None] = []
        self.count = 0
        self.last: Report | None = None

    def report(self, level: int, message: str, at: Location | None = None) -> None:
        self.count += 1
        report = Report(level, message, *(at or location(self.machine.frame)))
        if self._is_handled(report):
            return
        if level == errors.E_USER_ERROR:
            raise Fatal(message, at, level)
        self.show(report)

    def _is_handled(self, report: Report) -> bool:
        handler = self.handler
        if handler is None or not report.type & handler.levels & ~errors.E_COMPILE_WARNING:
            return False
        self.handler = None  # a handler's own errors are shown plainly
        depth = len(self.displaced_handlers)
        try:
            return handler.callback.call(*report) is not False
        finally:
            if len(self.displaced_handlers) >= depth:  # or else it has taken itself off
                self.handler = self.handler or handler

    def show(self, report: Report, trace: str = "") -> None:
        settings, output = self.machine.settings, self.machine.output
        is_repeat = report == self.last and settings.flag("ignore_repeated_errors")
        self.last = report
        if is_repeat or not report.type & settings.error_reporting:
            return
        label = _LABELS.get(report.type, "Fatal error")
        text = f"{report.message} in {report.file} on line {report.line}{trace}"
        if settings.flag("log_errors"):
            self.log(f"PHP {label}:  {text}")
        destination = settings.text("display_errors").lower()
        if destination in ("stderr", "2"):
            output.write_error(f"{label}: {text}\n")
        elif destination == "stdout" or settings.flag("display_errors"):
            before, after = settings.text("error_prepend_string"), settings.text("error_append_string")
            output.write(f"{before}\n{label}: {text}\n{after}")

    def log(self, message: str) -> None:
        try:
            with open(to_bytes(self.machine.settings.text("error_log")), "ab") as file:
                file.write(to_bytes(f"{message}\n"))
        except (OSError, ValueError):  # as in PHP, with no usable file the log is standard error
            self.machine.output.write_error(f"{message}\n")

    def fatal_trace(self) -> str:
        if not self.machine.settings.flag("fatal_error_backtraces"):
            return ""
        return f"\nStack trace:\n{format_trace(backtrace(self.machine.frame))}"

    def show_fatal(self, fatal: Fatal) -> None:
        self.show(Report(fatal.level, fatal.message, fatal.file, fatal.line), fatal.trace)

    def show_uncaught(self, exception: PhpObject) -> None:
        level = {"parseerror": errors.E_PARSE, "compileerror": errors.E_COMPILE_ERROR}.get(exception.cls.key)
        message = to_string(exception.get("message")) if level else f"Uncaught {to_string(exception)}\n  thrown"
        file, line = to_string(exception.get("file")) or "Unknown", to_int(exception.get("line"))
        self.show(Report(level or errors.E_ERROR, message, file, line))
