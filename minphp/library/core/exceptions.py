"""Exception and Error. Their subclasses add nothing, and are in `stdlib/`."""

from minphp.library.registry import builtin_class, method
from minphp.runtime.arrays import PhpArray
from minphp.runtime.conversions import to_int, to_string
from minphp.runtime.errors import previous_of, private_key
from minphp.runtime.frames import location
from minphp.runtime.objects import PhpObject
from minphp.runtime.properties import read_property, write_property
from minphp.runtime.running import current
from minphp.runtime.traces import backtrace, format_trace
from minphp.runtime.values import Value, deref

_PROPERTIES = """
    protected $message = '';
    private string $string = '';
    protected $code = 0;
    protected string $file = '';
    protected int $line = 0;
    private array $trace = [];
    private ?Throwable $previous = null;
"""


class Throwable(PhpObject):
    """What the two have in common."""

    is_cloneable = False

    def __init__(self) -> None:
        super().__init__()
        machine = current()
        file, line = location(machine.frame)
        self.props.update(file=file if line else "[no active file]", line=line)
        with_arguments = not machine.settings.flag("zend.exception_ignore_args")
        self.props[private_key(self, "trace")] = backtrace(machine.frame, with_arguments)

    def read(self, name: str) -> Value:
        return read_property(self, name, self.cls)

    @method("/** @binding */ private function __clone(): void")
    def refuse_clone(self) -> None:
        """Private, so that no subclass can make exceptions cloneable."""

    @method('public function __construct(string $message = "", int $code = 0, ?Throwable $previous = null)')
    def construct(self, message: str, code: int, previous: PhpObject | None) -> None:
        """Set the message, the code and the cause. What is not given keeps the default of the subclass."""
        if message:
            write_property(self, "message", message, self.cls)
        if code:
            write_property(self, "code", code, self.cls)
        if previous:
            self.props[private_key(self, "previous")] = previous

    @method("public function __wakeup(): void")
    def wake_up(self) -> None:
        """After unserializing, reset a message or a code that has the wrong type."""
        for name, kind in (("message", str), ("code", int)):
            if self.get(name) is not None and type(self.get(name)) is not kind:
                self.props[name] = kind()

    @method("final public function getMessage(): string")
    def get_message(self) -> str:
        """The message."""
        return to_string(self.read("message"))

    @method("final public function getCode()")
    def get_code(self) -> Value:
        """The code."""
        return self.read("code")

    @method("final public function getFile(): string")
    def get_file(self) -> str:
        """The file in which it was created."""
        return to_string(self.read("file"))

    @method("final public function getLine(): int")
    def get_line(self) -> int:
        """The line on which it was created."""
        return to_int(self.read("line"))

    @method("final public function getTrace(): array")
    def get_trace(self) -> PhpArray:
        """The calls that were under way when it was created."""
        return deref(self.props[private_key(self, "trace")]) or PhpArray([])

    @method("final public function getPrevious(): ?Throwable")
    def get_previous(self) -> PhpObject | None:
        """The exception that led to this one, if any."""
        return previous_of(self)

    @method("final public function getTraceAsString(): string")
    def get_trace_as_string(self) -> str:
        """The trace as text, a line for each call."""
        return format_trace(self.get_trace())

    @method("public function __toString(): string")
    def to_string(self) -> str:
        """The message, place and trace of each cause, and then its own."""
        causes: list[Throwable] = [self]
        while isinstance(previous := previous_of(causes[-1]), Throwable) and previous not in causes:
            causes.append(previous)
        text = self.props[private_key(self, "string")] = "\n\nNext ".join(map(Throwable._describe, reversed(causes)))
        return text

    def _describe(self) -> str:
        message = self.get_message()
        if self.cls.name in ("TypeError", "ArgumentCountError") and ", called in " in message:
            message += " and defined"
        headline = f"{self.cls.display_name}: {message}" if message else self.cls.display_name
        place = f"{to_string(self.get('file'))}:{to_int(self.get('line'))}"
        return f"{headline} in {place}\nStack trace:\n{self.get_trace_as_string()}"


@builtin_class("class Exception implements Throwable", _PROPERTIES)
class ExceptionObject(Throwable):
    """The base of the exceptions that programs throw."""


@builtin_class("class Error implements Throwable", _PROPERTIES)
class ErrorObject(Throwable):
    """The base of the exceptions that the language throws."""


@builtin_class("class ErrorException extends Exception", "protected int $severity = E_ERROR;")
class ErrorException(ExceptionObject):
    """A warning or a notice, turned into an exception."""

    @method(
        'public function __construct(string $message = "", int $code = 0, int $severity = E_ERROR, '
        "?string $filename = null, ?int $line = null, ?Throwable $previous = null)"
    )
    def construct_with_severity(
        self, message: str, code: int, severity: int, filename: str | None, line: int | None, previous: PhpObject | None
    ) -> None:
        """As for Exception, with the error's level and, if given, its place."""
        self.construct(message, code, previous)
        self.put("severity", severity)
        if filename is not None:
            self.put("file", filename)
        if filename is not None or line is not None:
            self.put("line", line or 0)

    @method("final public function getSeverity(): int")
    def get_severity(self) -> int:
        """The level of the error, such as E_WARNING."""
        return self.read("severity")
