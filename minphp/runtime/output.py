"""Where `echo` goes."""

from collections.abc import Callable
from typing import Protocol

from minphp.runtime.errors import Location
from minphp.runtime.frames import location
from minphp.runtime.running import current


class Buffer(Protocol):
    """One level of output buffering. It hands what it lets through to `Output.write_below`."""

    def write(self, text: str) -> None: ...

    def finish(self) -> None:
        """Let all through and leave the stack, because the script has ended."""


class Output:
    def __init__(
        self, write: Callable[[bytes], object], flush: Callable[[], object], write_error: Callable[[bytes], object]
    ) -> None:
        self._sink = write
        self._write: Callable[[bytes], object] = self._write_first
        self._write_error = write_error
        self.flush = flush
        self.buffers: list[Buffer] = []
        self.started_at: Location | None = None  # where the first output came from, after which no header may be set

    def _write_first(self, data: bytes) -> None:
        if data:
            self.started_at, self._write = location(current().frame), self._sink
            self._write(data)

    def redirect(self, write: Callable[[bytes], object]) -> Callable[[bytes], object]:
        """Send standard output elsewhere. The result is where it went until now."""
        former, self._sink = self._sink, write
        if self.started_at:
            self._write = write
        return former

    def write(self, text: str) -> None:
        if self.buffers:
            self.buffers[-1].write(text)
        else:
            self._write(text.encode("latin-1"))

    def write_below(self, buffer: Buffer, text: str) -> None:
        level = self.buffers.index(buffer)
        (self.buffers[level - 1].write if level else self.write_unbuffered)(text)

    def write_unbuffered(self, text: str) -> None:
        """To standard output, past all output buffers."""
        self._write(text.encode("latin-1"))

    def write_error(self, text: str) -> None:
        """To standard error, after all that came before it on standard output."""
        self.flush()
        self._write_error(text.encode("latin-1"))

    def hint(self, text: str) -> None:
        """Advice from minphp itself, which PHP would not print."""
        self.write_error(f"minphp: {text}\n")

    def finish(self) -> None:
        while self.buffers:
            self.buffers[-1].finish()
