"""The hashes that have a function of their own."""

import hashlib
import zlib

from minphp.library.registry import builtin
from minphp.runtime.text import from_bytes, to_bytes


def present(digest: bytes, binary: bool) -> str:
    return from_bytes(digest) if binary else digest.hex()


@builtin("crc32(string $string): int")
def crc32(string: str) -> int:
    """The CRC-32 checksum of a string."""
    return zlib.crc32(to_bytes(string))


@builtin("md5(string $string, bool $binary = false): string")
def md5(string: str, binary: bool) -> str:
    """The MD5 hash of a string."""
    return present(hashlib.md5(to_bytes(string), usedforsecurity=False).digest(), binary)


@builtin("sha1(string $string, bool $binary = false): string")
def sha1(string: str, binary: bool) -> str:
    """The SHA-1 hash of a string."""
    return present(hashlib.sha1(to_bytes(string), usedforsecurity=False).digest(), binary)
