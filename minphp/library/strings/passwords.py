"""Hashing passwords, with bcrypt."""

import re

import bcrypt

from minphp.library.registry import BadArgument, builtin, complain, constants
from minphp.runtime.arrays import PhpArray
from minphp.runtime.conversions import to_int
from minphp.runtime.errors import error
from minphp.runtime.text import from_bytes, to_bytes
from minphp.runtime.values import Value

_BCRYPT, _DEFAULT_COST = "2y", 12
_NAMES_OF_BCRYPT = (None, 0, 1, _BCRYPT)
_BYTES_USED = 72  # bcrypt ignores the rest
_HASH = r"\$2y\$([0-9]{2})\$.{53}"
constants(PASSWORD_DEFAULT=_BCRYPT, PASSWORD_BCRYPT=_BCRYPT, PASSWORD_BCRYPT_DEFAULT_COST=_DEFAULT_COST)


@builtin("password_hash(#[SensitiveParameter] string $password, string|int|null $algo, array $options = []): string")
def password_hash(password: str, algorithm: Value, options: PhpArray) -> str:
    """A salted hash of a password."""
    if algorithm not in _NAMES_OF_BCRYPT:
        raise BadArgument(2, "must be a valid password hashing algorithm")
    if "\0" in password:
        raise error("ValueError", "Bcrypt password must not contain null character")
    if not 4 <= (cost := to_int(options.get("cost", _DEFAULT_COST))) <= 31:
        raise error("ValueError", f"Invalid bcrypt cost parameter specified: {cost}")
    if "salt" in options:
        complain('The "salt" option has been ignored, since providing a custom salt is no longer supported')
    hashed = from_bytes(bcrypt.hashpw(to_bytes(password[:_BYTES_USED]), bcrypt.gensalt(cost)))
    return hashed.replace("2b", _BCRYPT, 1)  # two names for the same algorithm


@builtin("password_verify(#[SensitiveParameter] string $password, string $hash): bool")
def password_verify(password: str, hashed: str) -> bool:
    """Whether a password is the one that a bcrypt hash was made from."""
    if re.match(r"\$[156]\$|\$argon2", hashed):
        complain("minphp can verify only bcrypt hashes")
    is_bcrypt = re.fullmatch(r"\$2[aby]\$(0[4-9]|[12][0-9]|3[01])\$[./A-Za-z0-9]{21}[.Oeu][./A-Za-z0-9]{31}", hashed)
    return bool(is_bcrypt) and bcrypt.checkpw(to_bytes(password.partition("\0")[0][:_BYTES_USED]), to_bytes(hashed))


@builtin("password_needs_rehash(string $hash, string|int|null $algo, array $options = []): bool")
def password_needs_rehash(hashed: str, algorithm: Value, options: PhpArray) -> bool:
    """Whether a hash was made in another way than this."""
    if algorithm not in _NAMES_OF_BCRYPT:
        complain(f"Unknown password hashing algorithm: {to_int(algorithm)}")
        return False
    return _cost_of(hashed) != to_int(options.get("cost", _DEFAULT_COST))


@builtin("password_get_info(string $hash): array")
def password_get_info(hashed: str) -> PhpArray:
    """How a hash was made."""
    if (cost := _cost_of(hashed)) is None:
        return PhpArray({"algo": None, "algoName": "unknown", "options": PhpArray([])})
    return PhpArray({"algo": _BCRYPT, "algoName": "bcrypt", "options": PhpArray({"cost": cost})})


@builtin("password_algos(): array")
def password_algos() -> PhpArray:
    """The algorithms that there are."""
    return PhpArray([_BCRYPT])


def _cost_of(hashed: str) -> int | None:
    return int(found[1]) if (found := re.fullmatch(_HASH, hashed)) else None
