"""What a stream says about itself, and its settings."""

from minphp.library.files.locations import NETWORK_SCHEMES, scheme_of
from minphp.library.files.sources import DataStream, TemporaryStream
from minphp.library.files.streams import require_stream
from minphp.library.files.wrappers import BUILT_IN
from minphp.library.registry import BadArgument, builtin
from minphp.runtime.arrays import PhpArray, array_by_name
from minphp.runtime.conversions import to_string
from minphp.runtime.running import current
from minphp.runtime.values import Resource, Value


@builtin("stream_get_meta_data($stream): array")
def stream_get_meta_data(value: Value) -> PhpArray:
    """How a stream was opened, and the state that it is in."""
    stream = require_stream(value)
    facts: dict[str, Value] = {"timed_out": False, "blocked": True, "eof": stream.is_at_end}
    if isinstance(stream, TemporaryStream):
        facts = dict(stream.parameters) if isinstance(stream, DataStream) else {}
    facts |= {"wrapper_type": stream.wrapper_type, "stream_type": stream.stream_type, "mode": stream.mode}
    facts |= {"unread_bytes": stream.unread, "seekable": stream.is_seekable}
    return array_by_name((facts | ({"uri": stream.uri} if stream.uri else {})).items())


@builtin("stream_isatty($stream): bool")
def stream_isatty(stream: Value) -> bool:
    """Whether a stream is a terminal."""
    return require_stream(stream).is_terminal()


@builtin("stream_is_local($stream): bool")
def stream_is_local(stream: Value) -> bool:
    """Whether a stream, or what a name would open, is not one of the kinds that PHP counts as URLs."""
    name = require_stream(stream).uri if isinstance(stream, Resource) else to_string(stream)
    return scheme_of(name) not in (*NETWORK_SCHEMES, "data")


@builtin("stream_get_wrappers(): array")
def stream_get_wrappers() -> PhpArray:
    """The URL schemes that can be opened."""
    return PhpArray([*BUILT_IN, *current().wrappers])


@builtin("stream_set_blocking($stream, bool $enable): bool")
def stream_set_blocking(stream: Value, enable: bool) -> bool:
    """Reads in minphp always wait, so this fails if a stream that could have to wait is asked not to."""
    return require_stream(stream).waits_for_all or enable


@builtin("stream_set_write_buffer($stream, int $size): int")
@builtin("set_file_buffer($stream, int $size): int")
@builtin("stream_set_read_buffer($stream, int $size): int")
def stream_set_buffer(stream: Value, _size: int) -> int:
    """Always -1, for failure: the size of a stream's buffers cannot be chosen."""
    require_stream(stream)
    return -1


@builtin("stream_set_chunk_size($stream, int $size): int")
def stream_set_chunk_size(value: Value, size: int) -> int:
    """Choose how much a stream asks of its wrapper at a time. Gives the size before."""
    stream = require_stream(value)
    if not 0 < size < 2**31:
        raise BadArgument(2, "is too large" if size > 0 else "must be greater than 0")
    previous, stream.chunk_size = stream.chunk_size, size
    return previous


@builtin("stream_set_timeout($stream, int $seconds, int $microseconds = 0): bool")
def stream_set_timeout(stream: Value, _seconds: int, _microseconds: int) -> bool:
    """Always false: as in PHP, only a socket could time out."""
    require_stream(stream)
    return False
