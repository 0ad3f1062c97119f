"""IP addresses as text, as numbers and as bytes."""

import socket

from minphp.library.registry import builtin, refuse_null_bytes
from minphp.runtime.text import from_bytes, to_bytes

_FAMILIES = {4: socket.AF_INET, 16: socket.AF_INET6}


@builtin("inet_pton(string $ip): string|false")
def inet_pton(address: str) -> str | bool:
    """The 4 or 16 bytes of an IPv4 or IPv6 address."""
    packed = _packed(socket.AF_INET6 if ":" in address else socket.AF_INET, address)
    return packed is not None and from_bytes(packed)


@builtin("inet_ntop(string $ip): string|false")
def inet_ntop(packed: str) -> str | bool:
    """The address that 4 or 16 bytes stand for."""
    return len(packed) in _FAMILIES and socket.inet_ntop(_FAMILIES[len(packed)], to_bytes(packed))


@builtin("ip2long(string $ip): int|false")
def ip2long(address: str) -> int | bool:
    """An IPv4 address as an integer."""
    packed = _packed(socket.AF_INET, address)
    return packed is not None and int.from_bytes(packed)


@builtin("long2ip(int $ip): string")
def long2ip(number: int) -> str:
    """The IPv4 address that an integer stands for."""
    return socket.inet_ntoa((number % 2**32).to_bytes(4))


def _packed(family: int, address: str) -> bytes | None:
    refuse_null_bytes(address, 1)
    try:
        return socket.inet_pton(family, address)
    except OSError:
        return None
