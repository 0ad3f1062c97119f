"""Hashes of files and streams."""

from minphp.library.files.opening import open_stream
from minphp.library.files.streams import Stream, require_stream
from minphp.library.registry import builtin, refuse_null_bytes
from minphp.library.strings.algorithms import Hasher
from minphp.library.strings.checksums import present
from minphp.library.strings.hashing import HashContext, start, start_keyed
from minphp.runtime.arrays import PhpArray
from minphp.runtime.text import to_bytes
from minphp.runtime.values import INT_MAX, Value

_BLOCK_SIZE = 2**16


def _feed(hasher: Hasher, stream: Stream, limit: int = INT_MAX) -> int:
    total = 0
    while total < limit and (block := stream.read(min(_BLOCK_SIZE, limit - total))):
        hasher.update(to_bytes(block))
        total += len(block)
    return total


def _feed_file(hasher: Hasher, name: str, position: int, context: Value = None) -> bool:
    refuse_null_bytes(name, position)
    stream = open_stream(name, "rb", context, False)
    if stream is not None:
        _feed(hasher, stream)
    return stream is not None


def _digest(hasher: Hasher, name: str, position: int, binary: bool) -> str | bool:
    return _feed_file(hasher, name, position) and present(hasher.digest(), binary)


@builtin("md5_file(string $filename, bool $binary = false): string|false")
def md5_file(name: str, binary: bool) -> str | bool:
    """The MD5 hash of a file."""
    return _digest(start("md5"), name, 1, binary)


@builtin("sha1_file(string $filename, bool $binary = false): string|false")
def sha1_file(name: str, binary: bool) -> str | bool:
    """The SHA-1 hash of a file."""
    return _digest(start("sha1"), name, 1, binary)


@builtin("hash_file(string $algo, string $filename, bool $binary = false, array $options = []): string|false")
def hash_file(algorithm: str, name: str, binary: bool, options: PhpArray) -> str | bool:
    """The hash of a file."""
    return _digest(start(algorithm, options), name, 2, binary)


@builtin(
    "hash_hmac_file(string $algo, string $filename, #[SensitiveParameter] string $key, bool $binary = false)"
    ": string|false"
)
def hash_hmac_file(algorithm: str, name: str, key: str, binary: bool) -> str | bool:
    """The keyed hash of a file."""
    return _digest(start_keyed(algorithm, key), name, 2, binary)


@builtin("hash_update_file(HashContext $context, string $filename, $stream_context = null): bool")
def hash_update_file(context: HashContext, name: str, stream_context: Value) -> bool:
    """Feed a file to a hash."""
    return _feed_file(context.unfinished(), name, 2, stream_context)


@builtin("hash_update_stream(HashContext $context, $stream, int $length = -1): int")
def hash_update_stream(context: HashContext, stream: Value, length: int) -> int:
    """Feed a stream, or so many bytes of it, to a hash. Gives the number of bytes."""
    return _feed(context.unfinished(), require_stream(stream, 2), INT_MAX if length < 0 else length)
