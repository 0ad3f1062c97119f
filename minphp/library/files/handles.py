"""Opening a stream, and reading, writing and moving about in it."""

import os
import sys
from collections.abc import Callable, Sequence

from minphp.library.files.opening import open_stream
from minphp.library.files.sources import FileStream
from minphp.library.files.streams import CHUNK, Stream, or_false, require_stream
from minphp.library.registry import BadArgument, builtin, complain, constants
from minphp.runtime.arrays import PhpArray
from minphp.runtime.running import current
from minphp.runtime.values import INT_MAX, Ref, Value

LOCK_SH, LOCK_EX, LOCK_UN, LOCK_NB = 1, 2, 3, 4
constants(LOCK_SH=LOCK_SH, LOCK_EX=LOCK_EX, LOCK_UN=LOCK_UN, LOCK_NB=LOCK_NB)
constants(SEEK_SET=os.SEEK_SET, SEEK_CUR=os.SEEK_CUR, SEEK_END=os.SEEK_END)


@builtin("fopen(string $filename, string $mode, bool $use_include_path = false, $context = null)")
def fopen(name: str, mode: str, use_include_path: bool, context: Value) -> Stream | bool:
    """Open a file, or a `php://` or `data:` URL."""
    return open_stream(name, mode, context, use_include_path) or False


@builtin("fclose($stream): bool")
def fclose(stream: Value) -> bool:
    """Close a stream."""
    require_stream(stream).close()
    return True


@builtin("feof($stream): bool")
def feof(stream: Value) -> bool:
    """Whether a read has run into the end of a stream."""
    return require_stream(stream).is_at_end


@builtin("fread($stream, int $length): string|false")
def fread(stream: Value, length: int) -> str | bool:
    """Read up to so many bytes."""
    require_stream(stream)
    if length < 1:
        raise BadArgument(2, "must be greater than 0")
    return or_false(stream.read(length))


@builtin("fgetc($stream): string|false")
def fgetc(stream: Value) -> str | bool:
    """Read one byte."""
    return require_stream(stream).read(1) or False


@builtin("fgets($stream, ?int $length = null): string|false")
def fgets(stream: Value, length: int | None) -> str | bool:
    """Read a line with its ending, or at most one byte fewer than the length."""
    require_stream(stream)
    if length is not None and length < 1:
        raise BadArgument(2, "must be greater than 0")
    return stream.read_line(INT_MAX if length is None else length - 1) or False


@builtin('stream_get_line($stream, int $length, string $ending = ""): string|false')
def stream_get_line(stream: Value, length: int, ending: str) -> str | bool:
    """Read up to an ending, which is dropped, or at most so many bytes."""
    require_stream(stream)
    if length < 0:
        raise BadArgument(2, "must be greater than or equal to 0")
    line = stream.read_line(length or CHUNK, ending) if ending else stream.read(length or CHUNK) or None
    return line is not None and line.removesuffix(ending)


@builtin("fscanf($stream, string $format, mixed &...$vars): array|int|false|null")
def fscanf(stream: Value, format: str, *variables: Ref) -> Value:
    """Read a line and take it apart by a format."""
    from minphp.library.strings.scanning import scan

    line = require_stream(stream).read_line()
    return line is not None and scan(line, format, variables)


@builtin("stream_get_contents($stream, ?int $length = null, int $offset = -1): string|false")
def stream_get_contents(stream: Value, length: int | None, offset: int) -> str | bool:
    """Read the rest of a stream."""
    require_stream(stream)
    if length is not None and length < -1:
        raise BadArgument(2, "must be greater than or equal to -1")
    return (offset < 0 or skip_to(stream, offset)) and stream.read_all(None if length == -1 else length)


def skip_to(stream: Stream, offset: int) -> bool:
    """Go to where a read is to start. A negative offset counts from the end."""
    if not stream.is_seekable and offset > stream.position:
        stream.read_all(offset - stream.position)
    if offset == stream.position or stream.seek(offset, os.SEEK_END if offset < 0 else os.SEEK_SET):
        return True
    complain(f"Failed to seek to position {offset} in the stream")
    return False


@builtin("fpassthru($stream): int")
def fpassthru(stream: Value) -> int:
    """Print the rest of a stream, and give its length."""
    text = require_stream(stream).read_all()
    current().output.write(text)
    return len(text)


@builtin("stream_copy_to_stream($from, $to, ?int $length = null, int $offset = 0): int|false")
def stream_copy_to_stream(source: Value, target: Value, length: int | None = None, offset: int = 0) -> int:
    """Copy from one stream to another, and give the number of bytes."""
    require_stream(source)
    require_stream(target, 2)
    if offset > 0 and not skip_to(source, offset):
        return False
    limit, copied = INT_MAX if length is None or length < 0 else length, 0
    while piece := source.read(min(limit - copied, 2**20)):
        if target.write(piece) is None:
            return False
        copied += len(piece)
    return piece is not None and copied


@builtin("fwrite($stream, string $data, ?int $length = null): int|false")
@builtin("fputs($stream, string $data, ?int $length = null): int|false")
def fwrite(stream: Value, data: str, length: int | None) -> int:
    """Write a string, or its first so many bytes, and give the number written."""
    return or_false(require_stream(stream).write(data if length is None else data[: max(length, 0)]))


@builtin("fprintf($stream, string $format, mixed ...$values): int")
def fprintf(stream: Value, format: str, *values: Value) -> int:
    """Write a format, filled in with values, and give its length."""
    return _write_formatted(require_stream(stream), format, values, 2)


@builtin("vfprintf($stream, string $format, array $values): int")
def vfprintf(stream: Value, format: str, values: PhpArray) -> int:
    """Write a format, filled in with the values of an array, and give its length."""
    return _write_formatted(require_stream(stream), format, values.values(), None)


def _write_formatted(stream: Stream, format: str, values: Sequence[Value], leading_arguments: int | None) -> int:
    from minphp.library.strings.formatting import format_string

    text = format_string(format, values, leading_arguments)
    require_stream(stream).write(text)  # a __toString may have closed it
    return len(text)


@builtin("fflush($stream): bool")
def fflush(stream: Value) -> bool:
    """Hand what was written to the system."""
    require_stream(stream).flush()
    return True


@builtin("fsync($stream): bool")
@builtin("fdatasync($stream): bool")
def fsync(stream: Value) -> bool:
    """Wait until what was written to a file is on the disk."""
    if not isinstance(require_stream(stream), FileStream):
        complain("Can't fsync this stream!")
        return False
    return _works(lambda: os.fsync(stream.descriptor))


def _works(action: Callable[[], object]) -> bool:
    try:
        action()
    except OSError:
        return False
    return True


@builtin("ftell($stream): int|false")
def ftell(stream: Value) -> int:
    """The position in a stream."""
    return require_stream(stream).position


@builtin("fseek($stream, int $offset, int $whence = SEEK_SET): int")
def fseek(stream: Value, offset: int, whence: int) -> int:
    """Move to a position, counted from the start, the present one or the end. Gives 0, or -1 if that fails."""
    if not require_stream(stream).is_seekable:
        complain("Stream does not support seeking")
    return 0 if stream.seek(offset, whence) else -1


@builtin("rewind($stream): bool")
def rewind(stream: Value) -> bool:
    """Move to the start of a stream."""
    return fseek(stream, 0, os.SEEK_SET) == 0


@builtin("ftruncate($stream, int $size): bool")
def ftruncate(stream: Value, size: int) -> bool:
    """Cut a stream to a size, or fill it up to that with zero bytes."""
    require_stream(stream)
    if size < 0:
        raise BadArgument(2, "must be greater than or equal to 0")
    if not stream.is_seekable:
        complain("Can't truncate this stream!")
    return stream.is_writable and _works(lambda: stream.truncate_raw(size))


@builtin("flock($stream, int $operation, &$would_block = null): bool")
def flock(stream: Value, operation: int, would_block: Ref | None = None) -> bool:
    """Take or give up an advisory lock on a file. On Windows every lock is exclusive."""
    require_stream(stream)
    if not operation & LOCK_UN:
        raise BadArgument(2, "must be one of LOCK_SH, LOCK_EX, or LOCK_UN")
    is_locked = stream_supports_lock(stream) and _works(lambda: _lock(stream.descriptor, operation))
    if would_block:
        would_block.assign(int(stream_supports_lock(stream) and not is_locked and bool(operation & LOCK_NB)))
    return is_locked


def _lock(descriptor: int, operation: int) -> None:
    if sys.platform == "win32":
        import msvcrt

        locking = msvcrt.LK_NBLCK if operation & LOCK_NB else msvcrt.LK_LOCK
        position = os.lseek(descriptor, 0, os.SEEK_CUR)
        os.lseek(descriptor, 2**31 - 2, os.SEEK_SET)  # a locked byte cannot be read, so it is one far out
        try:
            msvcrt.locking(descriptor, msvcrt.LK_UNLCK if operation & LOCK_UN == LOCK_UN else locking, 1)
        finally:
            os.lseek(descriptor, position, os.SEEK_SET)
    else:
        import fcntl

        kind = {LOCK_SH: fcntl.LOCK_SH, LOCK_EX: fcntl.LOCK_EX, LOCK_UN: fcntl.LOCK_UN}[operation & LOCK_UN]
        fcntl.flock(descriptor, kind | (fcntl.LOCK_NB if operation & LOCK_NB else 0))


@builtin("stream_supports_lock($stream): bool")
def stream_supports_lock(stream: Value) -> bool:
    """Whether `flock` works on a stream."""
    return isinstance(require_stream(stream), FileStream)
