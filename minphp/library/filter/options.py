"""The flags and options that a filter is given."""

from typing import NamedTuple

from minphp.library.registry import constants
from minphp.runtime.arrays import PhpArray
from minphp.runtime.values import Value

_FLAGS = {
    "REQUIRE_ARRAY": 1 << 24,
    "REQUIRE_SCALAR": 1 << 25,
    "FORCE_ARRAY": 1 << 26,
    "NULL_ON_FAILURE": 1 << 27,
    "THROW_ON_FAILURE": 1 << 28,
}
_FILTER_FLAGS = {
    "NONE": 0,
    "ALLOW_OCTAL": 1,
    "ALLOW_HEX": 2,
    "STRIP_LOW": 4,
    "STRIP_HIGH": 8,
    "ENCODE_LOW": 16,
    "ENCODE_HIGH": 32,
    "ENCODE_AMP": 64,
    "NO_ENCODE_QUOTES": 128,
    "EMPTY_STRING_NULL": 256,
    "STRIP_BACKTICK": 512,
    "ALLOW_FRACTION": 1 << 12,
    "ALLOW_THOUSAND": 1 << 13,
    "ALLOW_SCIENTIFIC": 1 << 14,
    "PATH_REQUIRED": 1 << 18,
    "QUERY_REQUIRED": 1 << 19,
    "HOSTNAME": 1 << 20,
    "EMAIL_UNICODE": 1 << 20,
    "IPV4": 1 << 20,
    "IPV6": 1 << 21,
    "NO_RES_RANGE": 1 << 22,
    "NO_PRIV_RANGE": 1 << 23,
    "GLOBAL_RANGE": 1 << 29,
}
_BITS = _FLAGS | _FILTER_FLAGS

constants({f"FILTER_{name}": bit for name, bit in _FLAGS.items()})
constants({f"FILTER_FLAG_{name}": bit for name, bit in _FILTER_FLAGS.items()})


class Invalid(Exception):
    """The text does not pass the filter."""


def require(condition: object) -> None:
    if not condition:
        raise Invalid


class Options(NamedTuple):
    flags: int
    given: Value = None  # the "options" element: an array, or a callback

    def has(self, flag: str) -> bool:
        return bool(self.flags & _BITS[flag])

    def get(self, name: str, default: Value = None) -> Value:
        return self.given.get(name, default) if type(self.given) is PhpArray else default

    def text(self, name: str) -> str | None:
        value = self.get(name)
        return value if type(value) is str else None
