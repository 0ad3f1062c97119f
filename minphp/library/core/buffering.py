"""Output buffering: a stack of buffers, each of which may pass its text through a handler."""

from minphp.library.core.functions import callable_name, find_callback
from minphp.library.registry import builtin, complain, constants, running_name
from minphp.runtime.arrays import PhpArray
from minphp.runtime.callables import Callback
from minphp.runtime.conversions import to_string
from minphp.runtime.errors import E_DEPRECATED, E_NOTICE, Fatal
from minphp.runtime.running import current
from minphp.runtime.values import Value

WRITE, START, CLEAN, FLUSH, FINAL = 0, 1, 2, 4, 8  # why a handler is called
CLEANABLE, FLUSHABLE, REMOVABLE = 0x10, 0x20, 0x40  # what a script may do to a buffer
STARTED, DISABLED, PROCESSED = 0x1000, 0x2000, 0x4000  # what has become of it
STANDARD_FLAGS = CLEANABLE | FLUSHABLE | REMOVABLE
_DEFAULT_SIZE, _PAGE = 0x4000, 0x1000

constants(
    PHP_OUTPUT_HANDLER_START=START,
    PHP_OUTPUT_HANDLER_WRITE=WRITE,
    PHP_OUTPUT_HANDLER_FLUSH=FLUSH,
    PHP_OUTPUT_HANDLER_CLEAN=CLEAN,
    PHP_OUTPUT_HANDLER_FINAL=FINAL,
    PHP_OUTPUT_HANDLER_CONT=WRITE,
    PHP_OUTPUT_HANDLER_END=FINAL,
    PHP_OUTPUT_HANDLER_CLEANABLE=CLEANABLE,
    PHP_OUTPUT_HANDLER_FLUSHABLE=FLUSHABLE,
    PHP_OUTPUT_HANDLER_REMOVABLE=REMOVABLE,
    PHP_OUTPUT_HANDLER_STDFLAGS=STANDARD_FLAGS,
    PHP_OUTPUT_HANDLER_STARTED=STARTED,
    PHP_OUTPUT_HANDLER_DISABLED=DISABLED,
    PHP_OUTPUT_HANDLER_PROCESSED=PROCESSED,
)


class Buffering:
    """The buffers that `ob_start` made, innermost last."""

    def __init__(self) -> None:
        self.stack: list[OutputBuffer] = []
        self.is_in_handler = False

    def refuse_in_handler(self) -> None:
        if self.is_in_handler:
            self.is_in_handler = False
            while self.stack:
                self.stack[-1].leave()
            raise Fatal(f"{running_name()}(): Cannot use output buffering in output buffering display handlers")


class OutputBuffer:
    def __init__(self, handler: Callback | None, chunk_size: int, flags: int) -> None:
        self.output, self.buffering = current().output, current().state(Buffering)
        self.handler = handler
        self.name = callable_name(handler.value) if handler else "default output handler"
        self.chunk_size = chunk_size
        self.flags = flags
        self.level = len(self.buffering.stack)
        self.pieces: list[str] = []
        self.size = 0

    @property
    def contents(self) -> str:
        return "".join(self.pieces)

    def write(self, text: str) -> None:
        self.pieces.append(text)
        self.size += len(text)
        if (0 < self.chunk_size <= self.size or self.flags & DISABLED) and not self.buffering.is_in_handler:
            self.drain(WRITE)

    def drain(self, reason: int) -> None:
        """Empty the buffer through its handler, and pass on what comes out unless the reason is to clean."""
        self.buffering.refuse_in_handler()
        text = self.contents
        try:
            if not self.flags & DISABLED:
                text = self._process(text, reason)
        finally:
            self.pieces, self.size = [], 0
            if text and not reason & CLEAN and self in self.buffering.stack:
                self.output.write_below(self, text)
            if reason & FINAL:
                self.leave()

    def _process(self, text: str, reason: int) -> str:
        reason |= 0 if self.flags & STARTED else START
        result: Value = False
        try:
            result = self._call_handler(self.handler, text, reason) if self.handler else text
        finally:
            self.flags |= STARTED | (DISABLED if result is False else PROCESSED)
        return text if result is False else "" if result is True else to_string(result)

    def _call_handler(self, handler: Callback, text: str, reason: int) -> Value:
        self.buffering.is_in_handler = True
        try:
            result = handler.call(text, reason)
        finally:
            self.buffering.is_in_handler = False
        if self.size > len(text):
            self.flags |= DISABLED  # so that the message is not caught in this buffer
            self.pieces, self.size = [], 0
            complain(f"Producing output from user output handler {self.name} is deprecated", E_DEPRECATED)
            self.flags &= ~DISABLED
        return result

    def finish(self) -> None:
        self.drain(FINAL)

    def leave(self) -> None:
        if self in self.buffering.stack:
            self.buffering.stack.remove(self)
            self.output.buffers.remove(self)

    def allows(self, ability: int, verb: str) -> bool:
        if not self.flags & ability:
            complain(f"Failed to {verb} buffer of {self.name} ({self.level})", E_NOTICE)
        return bool(self.flags & ability)

    def status(self) -> PhpArray:
        kind = int(self.handler is not None)
        step = _whole_pages(self.chunk_size) if self.chunk_size > 1 else _DEFAULT_SIZE
        capacity = step if self.size < step else step + max(step, _whole_pages(self.size - step))
        return PhpArray(
            {
                "name": self.name,
                "type": kind,
                "flags": self.flags | kind,
                "level": self.level,
                "chunk_size": self.chunk_size,
                "buffer_size": 0 if self.flags & DISABLED else capacity,
                "buffer_used": self.size,
            }
        )


def _whole_pages(size: int) -> int:
    return -(-size // _PAGE) * _PAGE


def _stack() -> list[OutputBuffer]:
    return current().state(Buffering).stack


def _drain_top(reason: int, ability: int, verb: str, attempt: str, missing: str) -> bool:
    if not _stack():
        complain(f"Failed to {attempt} buffer. No buffer to {missing}", E_NOTICE)
    elif _stack()[-1].allows(ability, verb):
        _stack()[-1].drain(reason)
        return True
    return False


@builtin("ob_start($callback = null, int $chunk_size = 0, int $flags = PHP_OUTPUT_HANDLER_STDFLAGS): bool")
def ob_start(callback: Value, chunk_size: int, flags: int) -> bool:
    """Hold output back in a new buffer. A handler may change it on its way out."""
    handler = None if callback is None else find_callback(callback)
    if isinstance(handler, str):
        complain(handler)
        complain("Failed to create buffer", E_NOTICE)
        return False
    current().state(Buffering).refuse_in_handler()
    buffer = OutputBuffer(handler, max(chunk_size, 0), flags & ~0xF00F)
    _stack().append(buffer)
    current().output.buffers.append(buffer)
    return True


@builtin("ob_flush(): bool")
def ob_flush() -> bool:
    """Send on what the innermost buffer holds."""
    return _drain_top(FLUSH, FLUSHABLE, "flush", "flush", "flush")


@builtin("ob_clean(): bool")
def ob_clean() -> bool:
    """Throw away what the innermost buffer holds."""
    return _drain_top(CLEAN, CLEANABLE, "delete", "delete", "delete")


@builtin("ob_end_flush(): bool")
def ob_end_flush() -> bool:
    """Send on what the innermost buffer holds, and remove it."""
    return _drain_top(FINAL, REMOVABLE, "send", "delete and flush", "delete or flush")


@builtin("ob_end_clean(): bool")
def ob_end_clean() -> bool:
    """Remove the innermost buffer, with what it holds."""
    return _drain_top(FINAL | CLEAN, REMOVABLE, "discard", "delete", "delete")


@builtin("ob_get_flush(): string|false")
def ob_get_flush() -> str | bool:
    """Give what the innermost buffer holds, send it on too, and remove the buffer."""
    contents = ob_get_contents()
    if not ob_end_flush() and _stack():
        _stack()[-1].allows(REMOVABLE, "delete")
    return contents


@builtin("ob_get_clean(): string|false")
def ob_get_clean() -> str | bool:
    """Give what the innermost buffer holds, and remove the buffer."""
    contents = ob_get_contents()
    if _stack() and not ob_end_clean():
        _stack()[-1].allows(REMOVABLE, "delete")
    return contents


@builtin("ob_get_contents(): string|false")
def ob_get_contents() -> str | bool:
    """What the innermost buffer holds."""
    return bool(_stack()) and _stack()[-1].contents


@builtin("ob_get_length(): int|false")
def ob_get_length() -> int:
    """How many bytes the innermost buffer holds."""
    return bool(_stack()) and _stack()[-1].size


@builtin("ob_get_level(): int")
def ob_get_level() -> int:
    """How many buffers there are."""
    return len(_stack())


@builtin("ob_list_handlers(): array")
def ob_list_handlers() -> PhpArray:
    """The names of the buffers' handlers, outermost first."""
    return PhpArray([buffer.name for buffer in _stack()])


@builtin("ob_get_status(bool $full_status = false): array")
def ob_get_status(full_status: bool) -> PhpArray:
    """A description of the innermost buffer, or a list that describes each."""
    if full_status or not _stack():
        return PhpArray([buffer.status() for buffer in _stack()])
    return _stack()[-1].status()


@builtin("ob_implicit_flush(bool $enable = true): void")
def ob_implicit_flush(_enable: bool) -> None:
    """Flush now. When later output is handed to the system is up to the program that runs the script."""
    flush()


@builtin("flush(): void")
def flush() -> None:
    """Hand the output that has passed all buffers to the system."""
    current().output.flush()
