"""SplFileObject and SplTempFileObject."""

from minphp.library.files import csv, handles, status
from minphp.library.files.opening import open_or_fail
from minphp.library.files.streams import Stream, or_false
from minphp.library.registry import BadArgument, builtin_class, complain, method, running_name
from minphp.library.spl.base import private
from minphp.library.spl.file_info import FileInfo, folder_of
from minphp.library.strings.scanning import scan
from minphp.runtime.arrays import PhpArray
from minphp.runtime.errors import E_DEPRECATED, error
from minphp.runtime.frames import COUNT
from minphp.runtime.running import current
from minphp.runtime.values import INT_MAX, Ref, Value

_DROP_NEW_LINE, _READ_AHEAD, _SKIP_EMPTY, _READ_CSV, _ALL_FLAGS = 1, 2, 4, 8, 15


@builtin_class(
    "class SplFileObject extends SplFileInfo implements RecursiveIterator, SeekableIterator",
    "const int DROP_NEW_LINE = 1, READ_AHEAD = 2, SKIP_EMPTY = 4, READ_CSV = 8;",
)
class FileObject(FileInfo):
    """An open file, which is also an iterator over its lines or its CSV records."""

    is_cloneable = False
    opened: Stream | None = None
    mode = ""
    flags = line_number = max_line_length = 0
    line: str | None = None
    record: Value = None  # the line as fields, or what a subclass's getCurrentLine() gave if that was no string
    csv_format = csv.CsvFormat(",", '"', "\\")
    has_chosen_escape = False

    @property
    def stream(self) -> Stream:
        return self.opened or self.refuse_use()

    @method(
        'public function __construct(string $filename, string $mode = "r", bool $useIncludePath = false, '
        "$context = null)"
    )
    def open(self, name: str, mode: str, use_include_path: bool = False, context: Value = None) -> None:
        """Open a file as `fopen` does."""
        if self.opened:
            raise error("Error", "Cannot call constructor twice")
        if status.is_dir(name):
            raise error("LogicException", "Cannot use SplFileObject with directories")
        try:
            self.opened = open_or_fail(name, mode, context, use_include_path)
        except OSError as failure:
            problem = f"{running_name()}({name}): Failed to open stream: {failure.strerror}"
            raise error("RuntimeException", problem) from None
        self.name, self.folder, self.mode = name, folder_of(name), mode

    def private_state(self) -> dict[str, Value]:
        separator, enclosure, _ = self.csv_format
        own = private("SplFileObject", openMode=self.mode, delimiter=separator, enclosure=enclosure)
        return super().private_state() | (own if self.opened else {})

    def _forget_line(self) -> None:
        self.line = self.record = None

    def _holds_line(self) -> bool:
        return self.line is not None or self.record is not None

    def _read_text(self, keep_ending: bool = False) -> str | None:
        """The next line, which becomes the current one. None at the end."""
        had_line = self.line is not None
        self._forget_line()
        if self.stream.is_at_end:
            return None
        line = self.stream.read_line(self.max_line_length or INT_MAX) or ""
        if self.flags & _DROP_NEW_LINE and not keep_ending and line.endswith("\n"):
            line = line[:-1].removesuffix("\r")
        self.line = line
        self.line_number += had_line
        return line

    def _require_text(self) -> str:
        if (line := self._read_text()) is None:
            raise error("RuntimeException", f"Cannot read from file {self.name}")
        return line

    def _read_record(self, csv_format: csv.CsvFormat) -> PhpArray | None:
        blanks = ("", "\n", "\r\n") if self.flags & _READ_CSV and self.flags & _DROP_NEW_LINE else ("",)
        line = self._read_text(keep_ending=True)
        while self.flags & _SKIP_EMPTY and line in blanks:
            line = self._read_text(keep_ending=True)
        self.record = None if line is None else csv_format.parse(line, self.stream.read_line)
        return self.record

    def _read_through_subclass(self) -> bool:
        self._forget_line()
        if self.stream.is_at_end:
            return False
        result = self.call("getcurrentline")
        self.line_number += self._holds_line()
        self.line, self.record = (result, None) if type(result) is str else (None, result)
        return True

    def _read_element(self) -> bool:
        """Read what iteration gives next, and say whether there was any."""
        if self.flags & _READ_CSV:
            return self._read_record(self.csv_format) is not None
        while self._read_through_subclass() if self.overrides("getcurrentline") else self._read_text() is not None:
            if self.line or self.record or not self.flags & _SKIP_EMPTY:
                return True
            self._forget_line()
        return False

    def _csv_format(self, position: int, *arguments: str) -> csv.CsvFormat:
        """The format of the arguments from a position on. Those that were left out are the object's own."""
        given = current().frame[COUNT] - position + 1
        separator, enclosure, escape = (*arguments[:given], *self.csv_format[given:])
        csv_format = csv.checked_format(separator, enclosure, escape, position)
        if given < len(arguments) and not self.has_chosen_escape:
            ways = "either explicitly or via SplFileObject::setCsvControl()"
            complain(f"the $escape parameter must be provided, as its default value will change, {ways}", E_DEPRECATED)
        return csv_format

    @method("public function rewind(): void")
    def rewind(self) -> None:
        """Go to the first line."""
        if not self.stream.seek(0):
            raise error("RuntimeException", f"Cannot rewind file {self.name}")
        self._forget_line()
        self.line_number = 0
        if self.flags & _READ_AHEAD:
            self._read_element()

    @method("public function eof(): bool")
    def eof(self) -> bool:
        """Whether a read has run into the end."""
        return self.stream.is_at_end

    @method("public function valid(): bool")
    def valid(self) -> bool:
        """Whether there is a line here."""
        return self._holds_line() if self.flags & _READ_AHEAD else not self.eof()

    @method("public function fgets(): string")
    @method("public function getCurrentLine(): string")
    def fgets(self) -> str:
        """Read the next line."""
        self._forget_line()
        line = self._require_text()
        self.line_number += 1
        return line

    @method("public function fread(int $length): string|false")
    def fread(self, length: int) -> str | bool:
        """Read up to so many bytes."""
        if length < 1:
            raise BadArgument(1, "must be greater than 0")
        return or_false(self.stream.read(length))

    @method(f"public function fgetcsv({csv.FORMAT}): array|false")
    def fgetcsv(self, separator: str, enclosure: str, escape: str) -> PhpArray | bool:
        """Read a CSV record."""
        return or_false(self._read_record(self._csv_format(1, separator, enclosure, escape)))

    @method(rf'public function fputcsv(array $fields, {csv.FORMAT}, string $eol = "\n"): int|false')
    def fputcsv(self, fields: PhpArray, separator: str, enclosure: str, escape: str, ending: str) -> int:
        """Write a CSV record, and give its length."""
        return or_false(self.stream.write(self._csv_format(2, separator, enclosure, escape).format(fields, ending)))

    @method(f"public function setCsvControl({csv.FORMAT}): void")
    def set_csv_control(self, separator: str, enclosure: str, escape: str) -> None:
        """Choose the characters of CSV records."""
        self.csv_format = csv.format_from(separator, enclosure, escape, 1)
        self.has_chosen_escape |= current().frame[COUNT] == 3

    @method("public function getCsvControl(): array")
    def get_csv_control(self) -> PhpArray:
        """The separator, the enclosure and the escape character."""
        return PhpArray(list(self.csv_format))

    @method("public function flock(int $operation, &$wouldBlock = null): bool")
    def flock(self, operation: int, would_block: Ref | None) -> bool:
        """Take or release a lock."""
        try:
            return handles.flock(self.stream, operation, would_block)
        except BadArgument as bad:
            raise BadArgument(1, bad.problem) from None

    @method("public function fflush(): bool")
    def fflush(self) -> bool:
        """Hand what was written to the system."""
        return handles.fflush(self.stream)

    @method("public function ftell(): int|false")
    def ftell(self) -> int:
        """The position in bytes."""
        return handles.ftell(self.stream)

    @method("public function fseek(int $offset, int $whence = SEEK_SET): int")
    def fseek(self, offset: int, whence: int) -> int:
        """Go to a position in bytes. The result is 0, or -1 on failure."""
        self._forget_line()
        return handles.fseek(self.stream, offset, whence)

    @method("public function fgetc(): string|false")
    def fgetc(self) -> str | bool:
        """Read one byte."""
        self._forget_line()
        byte = handles.fgetc(self.stream)
        self.line_number += byte == "\n"
        return byte

    @method("public function fpassthru(): int")
    def fpassthru(self) -> int:
        """Print the rest, and give its length."""
        return handles.fpassthru(self.stream)

    @method("public function fscanf(string $format, mixed &...$vars): array|int|null")
    def fscanf(self, format: str, *variables: Ref) -> Value:
        """Read a line and take it apart by a format."""
        return scan(self._require_text(), format, variables)

    @method("public function fwrite(string $data, ?int $length = null): int|false")
    def fwrite(self, data: str, length: int | None) -> int:
        """Write a string, or so many bytes of it."""
        return handles.fwrite(self.stream, data, length)

    @method("public function fstat(): array")
    def fstat(self) -> PhpArray | bool:
        """All that is known about the file."""
        return status.fstat(self.stream)

    @method("public function ftruncate(int $size): bool")
    def ftruncate(self, size: int) -> bool:
        """Cut or pad the file to a size."""
        if not self.stream.is_seekable:
            raise error("LogicException", f"Can't truncate file {self.name}")
        return size >= 0 and self.stream.is_writable and handles.ftruncate(self.stream, size)

    @method("public function current(): array|string|false")
    def current_value(self) -> Value:
        """The line or the record here."""
        if not self._holds_line():
            self._read_element()
        return or_false(self.line if self.record is None else self.record)

    @method("public function key(): int")
    def key(self) -> int:
        """The number of the line, from 0."""
        return self.line_number

    @method("public function next(): void")
    def advance(self) -> None:
        """Move on."""
        self._forget_line()
        if self.flags & _READ_AHEAD:
            self._read_element()
        self.line_number += 1

    @method("public function setFlags(int $flags): void")
    def set_flags(self, flags: int) -> None:
        """Choose how lines are read."""
        self.flags = flags & _ALL_FLAGS

    @method("public function getFlags(): int")
    def get_flags(self) -> int:
        """The flags."""
        return self.flags

    @method("public function setMaxLineLen(int $maxLength): void")
    def set_max_line_length(self, length: int) -> None:
        """Split longer lines. 0 means no limit."""
        if length < 0:
            raise BadArgument(1, "must be greater than or equal to 0")
        self.max_line_length = length

    @method("public function getMaxLineLen(): int")
    def get_max_line_length(self) -> int:
        """The limit on the length of a line."""
        return self.max_line_length

    @method("public function hasChildren(): false")
    def has_children(self) -> bool:
        """A line has none."""
        return False

    @method("public function getChildren(): null")
    def get_children(self) -> None:
        """A line has none."""

    @method("public function seek(int $line): void")
    def seek(self, line_number: int) -> None:
        """Go to a line."""
        if line_number < 0:
            raise BadArgument(1, "must be greater than or equal to 0")
        self.rewind()
        has_arrived = all(self._read_element() for _ in range(line_number))
        if has_arrived and line_number and not self.flags & _READ_AHEAD:
            self.advance()

    @method("/** @binding */ public function __toString(): string")
    def to_string(self) -> str:
        """The line here."""
        return self._require_text() if self.line is None else self.line


@builtin_class("class SplTempFileObject extends SplFileObject")
class TempFileObject(FileObject):
    """An SplFileObject whose contents last only as long as it does."""

    @method("public function __construct(int $maxMemory = 2 * 1024 * 1024)")
    def construct_temporary(self, max_memory: int) -> None:
        """Open `php://temp`; or `php://memory`, if the limit is negative."""
        limit = f"/maxmemory:{max_memory}" if current().frame[COUNT] else ""
        self.open("php://memory" if max_memory < 0 else f"php://temp{limit}", "wb")
        self.folder = ""
