"""The kinds of stream: files, memory, and the standard input and outputs."""

import io
import os
import stat
from contextlib import suppress

from minphp.library.files.streams import CHUNK, Stream, bad_descriptor
from minphp.library.registry import complain, constants
from minphp.runtime.errors import E_NOTICE
from minphp.runtime.limits import reserve
from minphp.runtime.running import current
from minphp.runtime.text import from_bytes, to_bytes

_CREATION = {
    "r": 0,
    "w": os.O_CREAT | os.O_TRUNC,
    "a": os.O_CREAT | os.O_APPEND,
    "x": os.O_CREAT | os.O_EXCL,
    "c": os.O_CREAT,
}


class FileStream(Stream):
    wrapper_type = "plainfile"
    least_read = CHUNK

    def __init__(self, descriptor: int, uri: str, mode: str) -> None:
        self.descriptor = descriptor
        super().__init__(uri, mode)
        self.is_writable = mode[0] != "r" or "+" in mode
        kind = os.fstat(descriptor).st_mode
        self.waits_for_all = self.is_seekable = not (stat.S_ISFIFO(kind) or stat.S_ISCHR(kind))

    @staticmethod
    def open(path: str, mode: str) -> "FileStream":
        if mode[:1] not in _CREATION:
            raise OSError(None, f"`{mode}' is not a valid mode for fopen")
        access = os.O_RDWR if "+" in mode else os.O_RDONLY if mode[0] == "r" else os.O_WRONLY
        flags = access | _CREATION[mode[0]] | getattr(os, "O_BINARY", 0)
        return FileStream(os.open(to_bytes(path), flags, 0o666), path, mode)

    def read_raw(self, size: int) -> str:
        return from_bytes(os.read(self.descriptor, size))

    def write_raw(self, text: str) -> int:
        data = memoryview(to_bytes(text))
        while data:
            data = data[os.write(self.descriptor, data) :]
        return len(text)

    def seek_raw(self, offset: int, whence: int) -> int:
        return os.lseek(self.descriptor, offset, whence)

    def truncate_raw(self, size: int) -> None:
        os.ftruncate(self.descriptor, size)

    def stat_raw(self) -> os.stat_result:
        return os.fstat(self.descriptor)

    def is_terminal(self) -> bool:
        return os.isatty(self.descriptor)

    def close(self) -> None:
        if self.is_open:
            super().close()
            with suppress(OSError):
                os.close(self.descriptor)

    def __del__(self) -> None:
        self.close()


class MemoryStream(Stream):
    stream_type = "MEMORY"

    def __init__(self, uri: str, mode: str, contents: str = "") -> None:
        self.is_writable = any(letter in mode for letter in "wa+")
        super().__init__(uri, "a+b" if "a" in mode else "w+b" if self.is_writable else "rb")
        self.data = io.BytesIO(to_bytes(contents))

    @property
    def size(self) -> int:
        return self.data.getbuffer().nbytes

    def read_raw(self, size: int) -> str:
        return from_bytes(self.data.read(size))

    def write_raw(self, text: str) -> int | None:
        if not self.is_writable:
            return None
        if self.mode == "a+b":
            self.data.seek(0, os.SEEK_END)
        reserve(self.data.tell() - self.size)
        return self.data.write(to_bytes(text))

    def seek_raw(self, offset: int, whence: int) -> int:
        target = offset + (self.size if whence == os.SEEK_END else 0)
        if target < 0 or whence not in (os.SEEK_SET, os.SEEK_END):
            raise bad_descriptor()
        return self.data.seek(target)

    def truncate_raw(self, size: int) -> None:
        reserve(size - self.size)
        position = min(self.data.tell(), size)
        self.data.seek(0, os.SEEK_END)
        self.data.write(bytes(max(0, size - self.size)))
        self.data.truncate(size)
        self.data.seek(position)

    def stat_raw(self) -> os.stat_result:
        permissions = 0o666 if self.is_writable else 0o444
        return os.stat_result((stat.S_IFREG | permissions, 0, 0xC, 1, 0, 0, self.size, 0, 0, 0))

    def close(self) -> None:
        super().close()
        self.data.close()


class TemporaryStream(MemoryStream):
    """`php://temp`. It never spills to the disk."""

    stream_type = "TEMP"

    def read_ahead_raw(self, size: int) -> str:
        text = self.read_raw(size)
        self.met_end = len(text) < size  # PHP notices the end of this kind one read sooner
        return text


class DataStream(TemporaryStream):
    """The contents of a `data:` URL."""

    wrapper_type = stream_type = "RFC2397"

    def __init__(self, uri: str, mode: str, contents: str, parameters: dict[str, str | bool]) -> None:
        super().__init__(uri, "r", contents)
        self.mode = mode
        self.parameters = parameters

    def write_raw(self, text: str) -> None:
        complain("Stream is not writable", E_NOTICE)


class StandardInput(Stream):
    """It takes no more than it is asked for, so that several of these, and the prompt, can share the input."""

    is_writable = is_seekable = waits_for_all = False

    def read_raw(self, size: int) -> str:
        machine = current()
        machine.output.flush()
        return from_bytes(getattr(machine.stdin, "read1", machine.stdin.read)(size))

    def read_ahead_raw(self, size: int) -> str:
        current().output.flush()
        return from_bytes(current().stdin.readline())

    def stat_raw(self) -> os.stat_result:
        return os.fstat(current().stdin.fileno())

    def is_terminal(self) -> bool:
        return current().stdin.isatty()


class StandardOutput(Stream):
    is_seekable = False
    descriptor = 1

    def write_raw(self, text: str) -> int:
        current().output.write_unbuffered(text)
        return len(text)

    def flush(self) -> None:
        current().output.flush()

    def stat_raw(self) -> os.stat_result:
        return os.fstat(self.descriptor)

    def is_terminal(self) -> bool:
        return os.isatty(self.descriptor)


class StandardError(StandardOutput):
    descriptor = 2

    def write_raw(self, text: str) -> int:
        current().output.write_error(text)
        return len(text)


class ScriptOutput(Stream):
    """`php://output`, which goes where `echo` does."""

    stream_type = "Output"
    is_seekable = False

    def read_raw(self, size: int) -> None:
        return None

    def write_raw(self, text: str) -> int:
        current().output.write(text)
        return len(text)


constants(
    STDIN=lambda: StandardInput("php://stdin", "rb", 1),
    STDOUT=lambda: StandardOutput("php://stdout", "wb", 2),
    STDERR=lambda: StandardError("php://stderr", "wb", 3),
)
