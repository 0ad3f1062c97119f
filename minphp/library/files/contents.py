"""Reading and writing a whole file in one call."""

import os

from minphp.library.files.handles import LOCK_EX, flock, fpassthru, skip_to, stream_copy_to_stream
from minphp.library.files.locations import disk_path, is_url
from minphp.library.files.opening import open_stream
from minphp.library.files.streams import Stream, or_false, require_stream
from minphp.library.registry import BadArgument, builtin, complain, constants, deprecated_constant
from minphp.runtime.arrays import PhpArray
from minphp.runtime.conversions import to_string
from minphp.runtime.objects import PhpObject
from minphp.runtime.values import Resource, Value

USE_INCLUDE_PATH, IGNORE_NEW_LINES, SKIP_EMPTY_LINES, APPEND, NO_DEFAULT_CONTEXT = 1, 2, 4, 8, 16
constants(
    FILE_USE_INCLUDE_PATH=USE_INCLUDE_PATH,
    FILE_IGNORE_NEW_LINES=IGNORE_NEW_LINES,
    FILE_SKIP_EMPTY_LINES=SKIP_EMPTY_LINES,
    FILE_APPEND=APPEND,
    FILE_NO_DEFAULT_CONTEXT=NO_DEFAULT_CONTEXT,
)
deprecated_constant("FILE_TEXT", 0, "8.1", "as the constant has no effect")
deprecated_constant("FILE_BINARY", 0, "8.1", "as the constant has no effect")


@builtin(
    "file_get_contents(string $filename, bool $use_include_path = false, $context = null, int $offset = 0, "
    "?int $length = null): string|false"
)
def file_get_contents(
    name: str, use_include_path: bool = False, context: Value = None, offset: int = 0, length: int | None = None
) -> str | bool:
    """The contents of a file, or a part of them."""
    if length is not None and length < 0:
        raise BadArgument(5, "must be greater than or equal to 0")
    stream = open_stream(name, "rb", context, use_include_path)
    return stream is not None and skip_to(stream, offset) and stream.read_all(length)


@builtin("file(string $filename, int $flags = 0, $context = null): array|false")
def file(name: str, flags: int, context: Value) -> PhpArray | bool:
    """The lines of a file."""
    if flags & ~(USE_INCLUDE_PATH | IGNORE_NEW_LINES | SKIP_EMPTY_LINES | NO_DEFAULT_CONTEXT):
        raise BadArgument(2, "must be a valid flag value")
    text = file_get_contents(name, bool(flags & USE_INCLUDE_PATH), context)
    if not isinstance(text, str):
        return False
    *ended, last = text.split("\n")
    lines = [line.removesuffix("\r") if flags & IGNORE_NEW_LINES else line + "\n" for line in ended]
    if flags & SKIP_EMPTY_LINES:
        lines = [line for line in lines if line]
    return PhpArray([*lines, last] if last else lines)


@builtin("readfile(string $filename, bool $use_include_path = false, $context = null): int|false")
def readfile(name: str, use_include_path: bool, context: Value) -> int:
    """Print a file, and give its length."""
    stream = open_stream(name, "rb", context, use_include_path)
    return stream is not None and fpassthru(stream)


@builtin("file_put_contents(string $filename, mixed $data, int $flags = 0, $context = null): int|false")
def file_put_contents(name: str, data: Value, flags: int, context: Value) -> int:
    """Write a string, the values of an array or the rest of a stream to a file. Gives the number of bytes."""
    if isinstance(data, Resource):
        require_stream(data, 2)
    stream = _open_for_writing(name, flags, context)
    if stream is None or (isinstance(data, PhpObject) and "__tostring" not in data.cls.methods):
        return False
    if isinstance(data, Resource):
        return stream_copy_to_stream(data, stream)
    return or_false(stream.write("".join(map(to_string, data.values() if type(data) is PhpArray else [data]))))


def _open_for_writing(name: str, flags: int, context: Value) -> Stream | None:
    mode = "ab" if flags & APPEND else "cb" if flags & LOCK_EX else "wb"
    if mode == "cb" and is_url(name):
        complain("Exclusive locks may only be set for regular files")
        return None
    stream = open_stream(name, mode, context, bool(flags & USE_INCLUDE_PATH))
    if stream and flags & LOCK_EX and not flock(stream, LOCK_EX):
        complain("Exclusive locks are not supported for this stream")
        return None
    if stream and mode == "cb" and stream.is_seekable:
        stream.truncate_raw(0)  # not before the lock is ours
    return stream


@builtin("copy(string $from, string $to, $context = null): bool")
def copy(source: str, target: str, context: Value) -> bool:
    """Copy a file."""
    paths = disk_path(source), disk_path(target, 2)
    for ordinal, path in zip(("first", "second"), paths, strict=True):
        if os.path.isdir(path):
            complain(f"The {ordinal} argument to copy() function cannot be a directory")
            return False
    if all(map(os.path.exists, paths)) and os.path.samefile(*paths):
        return False
    reader = open_stream(source, "rb", context)
    writer = reader and open_stream(target, "wb", context, position=2)
    return writer is not None and stream_copy_to_stream(reader, writer) is not False
