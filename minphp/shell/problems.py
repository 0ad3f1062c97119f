"""Errors and warnings as the prompt shows them: briefly, with the place, and with advice where there is some."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from minphp.evaluator.units import Unit
from minphp.runtime import errors
from minphp.runtime.errors import previous_of, private_key
from minphp.runtime.objects import PhpObject
from minphp.runtime.reporting import Report
from minphp.runtime.traces import format_briefly, format_trace
from minphp.shell import theme
from minphp.shell.entries import CONTINUES_A_STATEMENT, trim
from minphp.shell.guesses import Guesses
from minphp.shell.screen import Screen, width_of
from minphp.shell.symbols import Symbols
from minphp.syntax.errors import ParseError

_LABELS = {
    errors.E_NOTICE | errors.E_USER_NOTICE: "Notice",
    errors.E_DEPRECATED | errors.E_USER_DEPRECATED: "Deprecated",
    errors.FATAL_LEVELS: "Fatal error",
}
_MOST_CAUSES = 10


class Problems:
    def __init__(self, screen: Screen, symbols: Symbols, units: Mapping[str, Unit]) -> None:
        self.screen = screen
        self.symbols = symbols
        self.units = units
        self.guesses = Guesses(symbols.machine)
        self.entry_path = ""
        self.trace = ""  # of the last exception; as text, which keeps no argument alive
        self._advised: set[str] = set()

    @contextmanager
    def attached(self) -> Iterator[None]:
        reporter = self.symbols.machine.errors
        usual, reporter.show = reporter.show, self._show_report  # type: ignore[method-assign]
        try:
            with self.guesses.watching():
                yield
        finally:
            reporter.show = usual  # type: ignore[method-assign]

    def begin_entry(self, path: str) -> None:
        self.entry_path = path
        self._advised.clear()

    def show_syntax_error(self, text: str, error: ParseError) -> None:
        offset = min(error.offset, len(text))
        before, after = text[:offset].rpartition("\n")[2], text[offset:].partition("\n")[0]
        number = f"{text.count(chr(10), 0, offset) + 1}: " if "\n" in text else ""
        self.screen.tell(f"{self.screen.paint('Parse error:', theme.PROBLEM)} {error.message}")
        self._point(number, before, after)
        if CONTINUES_A_STATEMENT.match(text):
            self.screen.note("  The statement before it has run. To hold one back, end it with Alt-Enter.")

    def _point(self, number: str, before: str, after: str) -> None:
        """Show a line, or as much as fits around the place, with a caret below."""
        room = max(self.screen.width - len(number) - 4, 20)
        before = before.replace("\t", "    ")[-(room - min(len(after), room // 3)) :]
        line = before + after[: room - len(before)]
        self.screen.say(f"  {self.screen.paint(number, theme.QUIET)}{self.screen.code(line)}")
        self.screen.say(" " * (2 + len(number) + width_of(before)) + self.screen.paint("^", theme.PROBLEM))

    def show_exception(self, exception: PhpObject) -> None:
        self._show(exception.cls.display_name, theme.PROBLEM, *_facts(exception))
        self.trace = "\n\nCaused by ".join(map(_traced, _causes(exception)))

    def _show_report(self, report: Report, trace: str = "") -> None:
        machine = self.symbols.machine
        machine.errors.last = report
        label = next((label for levels, label in _LABELS.items() if levels & report.type), "Warning")
        if report.type & errors.FATAL_LEVELS:
            self._show(label, theme.PROBLEM, report.message, report.file, report.line)
        elif report.type & machine.settings.error_reporting:
            self._show(label, theme.WARNING, report.message, report.file, report.line)

    def _show(self, label: str, kind: theme.Kind, message: str, file: str, line: int) -> None:
        self.screen.tell(f"{self.screen.paint(label + ':' * bool(message), kind)} {message}".rstrip(" "))
        lines = self.units[file].source.split("\n") if file in self.units else []
        if file and line and not (file == self.entry_path and len(lines) <= 1):
            source = trim(lines[line - 1]) if 0 < line <= len(lines) else ""
            place = f"  in {file} on line {line}"
            fits = 0 < len(source) <= self.screen.width - len(place) - 2
            self.screen.say(self.screen.paint(place + ": " * fits, theme.QUIET) + self.screen.code(source * fits))
        if message not in self._advised:  # a warning in a loop is worth one search
            self._advised.add(message)
            self._advise(message)

    def _advise(self, message: str) -> None:
        from minphp.shell.suggestions import correction

        if advice := self.guesses.advice(message):
            if advice not in self._advised:
                self._advised.add(advice)
                self.screen.say(f"  {advice}")
        elif meant := correction(message, self.symbols):
            self.screen.say(f"  Did you mean {meant}?")


def _facts(exception: PhpObject) -> tuple[str, str, int]:
    """The message, file and line. A subclass may have put anything there."""
    message, file, line = map(exception.get, ("message", "file", "line"))
    return message if type(message) is str else format_briefly(message), file or "", line or 0


def _causes(exception: PhpObject) -> list[PhpObject]:
    causes = [exception]
    while len(causes) < _MOST_CAUSES and (previous := previous_of(causes[-1])):
        causes.append(previous)
    return causes


def _traced(exception: PhpObject) -> str:
    message, file, line = _facts(exception)
    trace = format_trace(exception.props[private_key(exception, "trace")])
    return f"{exception.cls.display_name}: {message}\n  in {file} on line {line}\n{trace}"
