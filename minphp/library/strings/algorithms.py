"""The hash algorithms, by PHP's names for them."""

import copy
import hashlib
import zlib
from collections.abc import Callable
from functools import cache, partial
from typing import Any, Protocol, Self

Step = Callable[[bytes, int], int]

_32_BITS = 2**32 - 1


class Hasher(Protocol):
    def update(self, data: bytes, /) -> None: ...

    def digest(self) -> bytes: ...

    def copy(self) -> Self: ...


class Checksum:
    """A hash whose whole state is one integer."""

    def __init__(
        self, step: Step, state: int, finish: Callable[[int], bytes] = lambda state: state.to_bytes(4)
    ) -> None:
        self.step = step
        self.state = state
        self.finish = finish

    def update(self, data: bytes) -> None:
        self.state = self.step(data, self.state)

    def digest(self) -> bytes:
        return self.finish(self.state)

    def copy(self) -> Self:
        return copy.copy(self)


def _reverse_bits(number: int, width: int) -> int:
    return int(f"{number:0{width}b}"[::-1], 2)


def _crc32_bzip2(data: bytes, state: int) -> int:
    """The usual CRC-32, seen in a mirror."""
    return zlib.crc32(data.translate(_mirrored_bytes()), state)


@cache
def _castagnoli(remainder: int) -> int:
    for _ in range(8):
        remainder = remainder >> 1 ^ 0x82F63B78 * (remainder & 1)
    return remainder


def _crc32c(data: bytes, state: int) -> int:
    state ^= _32_BITS
    for byte in data:
        state = _castagnoli((state ^ byte) & 0xFF) ^ state >> 8
    return state ^ _32_BITS


def _fnv(size: int, mixes_first: bool) -> Checksum:
    basis, prime = (0x811C9DC5, 0x01000193) if size == 4 else (0xCBF29CE484222325, 0x100000001B3)
    mask = 256**size - 1

    def step(data: bytes, state: int) -> int:
        for byte in data:
            state = ((state ^ byte) * prime if mixes_first else state * prime ^ byte) & mask
        return state

    return Checksum(step, basis, lambda state: state.to_bytes(size))


def _joaat(data: bytes, state: int) -> int:
    for byte in data:
        state = (state + byte) * 0x401 & _32_BITS
        state ^= state >> 6
    return state


def _finish_joaat(state: int) -> bytes:
    state = state * 9 & _32_BITS
    return ((state ^ state >> 11) * 0x8001 & _32_BITS).to_bytes(4)


def _xxhash(name: str, seed: int = 0) -> Hasher:
    import xxhash

    return getattr(xxhash, name)(seed=seed % 2 ** (32 if name == "xxh32" else 64))


def _is_available(name: str) -> bool:
    """Some depend on how Python's OpenSSL was built."""
    try:
        hashlib.new(name, usedforsecurity=False)
    except ValueError:
        return False
    return True


_DIGESTS = (
    "md4 md5 sha1 sha224 sha256 sha384 sha512/224 sha512/256 sha512 sha3-224 sha3-256 sha3-384 sha3-512 ripemd160"
)
CRYPTOGRAPHIC = {
    name: known_as for name in _DIGESTS.split() if _is_available(known_as := name.replace("/", "_").replace("-", "_"))
}
SEEDED = {"xxh32": "xxh32", "xxh64": "xxh64", "xxh3": "xxh3_64", "xxh128": "xxh3_128"}
ALGORITHMS: dict[str, Callable[..., Any]] = {
    **{name: partial(hashlib.new, known_as, usedforsecurity=False) for name, known_as in CRYPTOGRAPHIC.items()},
    "adler32": partial(Checksum, zlib.adler32, 1),
    "crc32": partial(Checksum, _crc32_bzip2, 0, lambda state: _reverse_bits(state, 32).to_bytes(4, "little")),
    "crc32b": partial(Checksum, zlib.crc32, 0),
    "crc32c": partial(Checksum, _crc32c, 0),
    "fnv132": partial(_fnv, 4, False),
    "fnv1a32": partial(_fnv, 4, True),
    "fnv164": partial(_fnv, 8, False),
    "fnv1a64": partial(_fnv, 8, True),
    "joaat": partial(Checksum, _joaat, 0, _finish_joaat),
    **{name: partial(_xxhash, known_as) for name, known_as in SEEDED.items()},
}


@cache
def _mirrored_bytes() -> bytes:
    return bytes(_reverse_bits(byte, 8) for byte in range(256))
