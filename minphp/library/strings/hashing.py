"""`hash` and its kin."""

import hashlib
import hmac

from minphp.library.registry import BadArgument, builtin, builtin_class, complain, constants, method
from minphp.library.strings.algorithms import ALGORITHMS, CRYPTOGRAPHIC, SEEDED, Hasher
from minphp.library.strings.checksums import present
from minphp.runtime.arrays import PhpArray
from minphp.runtime.errors import E_DEPRECATED, error
from minphp.runtime.frames import HEADER
from minphp.runtime.limits import reserve
from minphp.runtime.objects import PhpObject, value_name
from minphp.runtime.running import current
from minphp.runtime.text import from_bytes, lower, to_bytes

HASH_HMAC = 1
constants(HASH_HMAC=HASH_HMAC)

_SECRET = "#[SensitiveParameter] string"
_C_INT_MAX = 2**31 - 1


def start(algorithm: str, options: PhpArray | None = None) -> Hasher:
    name = lower(algorithm)
    if name not in ALGORITHMS:
        raise BadArgument(1, "must be a valid hashing algorithm")
    if options is None or name not in SEEDED:
        return ALGORITHMS[name]()
    if "secret" in options and name in ("xxh3", "xxh128"):
        raise error("Error", f"{name}: minphp does not support the secret option")
    seed = options.get("seed", 0)
    if type(seed) is not int:
        effect = "ignored" if name in ("xxh3", "xxh128") else "the same as setting the seed to 0"
        complain(f"Passing a seed of a type other than int is deprecated because it is {effect}", E_DEPRECATED)
    return ALGORITHMS[name](seed if type(seed) is int else 0)


def start_keyed(algorithm: str, key: str) -> Hasher:
    return hmac.new(to_bytes(key), digestmod=_cryptographic(algorithm))


def _cryptographic(algorithm: str) -> str:
    if lower(algorithm) not in CRYPTOGRAPHIC:
        raise BadArgument(1, "must be a valid cryptographic hashing algorithm")
    return CRYPTOGRAPHIC[lower(algorithm)]


def finish(hasher: Hasher, data: str, binary: bool) -> str:
    hasher.update(to_bytes(data))
    return present(hasher.digest(), binary)


@builtin("hash(string $algo, string $data, bool $binary = false, array $options = []): string")
def hash_string(algorithm: str, data: str, binary: bool, options: PhpArray) -> str:
    """The hash of a string."""
    return finish(start(algorithm, options), data, binary)


@builtin(f"hash_hmac(string $algo, string $data, {_SECRET} $key, bool $binary = false): string")
def hash_hmac(algorithm: str, data: str, key: str, binary: bool) -> str:
    """The keyed hash of a string."""
    return finish(start_keyed(algorithm, key), data, binary)


@builtin("hash_algos(): array")
def hash_algos() -> PhpArray:
    """The names of the hash algorithms."""
    return PhpArray(list(ALGORITHMS))


@builtin("hash_hmac_algos(): array")
def hash_hmac_algos() -> PhpArray:
    """The names of the hash algorithms that can take a key."""
    return PhpArray(list(CRYPTOGRAPHIC))


@builtin(f"hash_equals({_SECRET} $known_string, {_SECRET} $user_string): bool")
def hash_equals(known: str, given: str) -> bool:
    """Whether two strings are the same, in a time that does not tell where they differ."""
    for position, argument in enumerate(current().frame[HEADER:], 1):
        if type(argument) is not str:  # PHP converts nothing here, even without strict types
            raise BadArgument(position, f"must be of type string, {value_name(argument)} given", "TypeError")
    return hmac.compare_digest(to_bytes(known), to_bytes(given))


@builtin(
    f"hash_pbkdf2(string $algo, {_SECRET} $password, string $salt, int $iterations, int $length = 0, "
    "bool $binary = false, array $options = []): string"
)
def hash_pbkdf2(
    algorithm: str, password: str, salt: str, iterations: int, length: int, binary: bool, options: PhpArray
) -> str:
    """Derive a key from a password, slowly."""
    name = _cryptographic(algorithm)
    if iterations <= 0:
        raise BadArgument(4, "must be greater than 0")
    if length < 0:
        raise BadArgument(5, "must be greater than or equal to 0")
    if max(iterations, length) > _C_INT_MAX:
        raise BadArgument(4 if iterations > _C_INT_MAX else 5, f"must be less than or equal to {_C_INT_MAX}")
    reserve(length)
    size = length if binary else (length + 1) // 2
    key = hashlib.pbkdf2_hmac(name, to_bytes(password), to_bytes(salt), iterations, size or None)
    return present(key, binary)[: length or None]


@builtin(f'hash_hkdf(string $algo, {_SECRET} $key, int $length = 0, string $info = "", string $salt = ""): string')
def hash_hkdf(algorithm: str, key: str, length: int, info: str, salt: str) -> str:
    """Derive a key from another, as RFC 5869 says."""
    name = _cryptographic(algorithm)
    if not key:
        raise BadArgument(2, "must not be empty")
    if length < 0:
        raise BadArgument(3, "must be greater than or equal to 0")
    extracted = hmac.digest(to_bytes(salt), to_bytes(key), name)
    if length > 255 * len(extracted):
        raise BadArgument(3, f"must be less than or equal to {255 * len(extracted)}")
    length = length or len(extracted)
    blocks = [b""]
    for number in range(1, (length - 1) // len(extracted) + 2):
        blocks.append(hmac.digest(extracted, blocks[-1] + to_bytes(info) + bytes([number]), name))
    return from_bytes(b"".join(blocks)[:length])


@builtin_class("final class HashContext")
class HashContext(PhpObject):
    """A hash that is being fed piece by piece."""

    is_serializable = False  # Python's hashes do not show their state
    algorithm = ""
    hasher: Hasher | None = None

    @method("private function __construct()")
    def construct(self) -> None:
        """Private: `hash_init` makes these."""
        raise error("Exception", "Illegal call to private/final constructor")

    @method("public function __debugInfo(): array")
    def describe(self) -> PhpArray:
        """The algorithm, for dumps."""
        return PhpArray({"algo": self.algorithm})

    def copy_state(self, original: "HashContext") -> None:
        if original.hasher is None:
            raise error("Error", "Cannot clone a finalized HashContext")
        self.algorithm, self.hasher = original.algorithm, original.hasher.copy()

    def unfinished(self) -> Hasher:
        if self.hasher is None:
            raise BadArgument(1, "must be a valid, non-finalized HashContext", "TypeError")
        return self.hasher


def _context(algorithm: str, hasher: Hasher) -> HashContext:
    context = current().require_class("HashContext").allocate()
    context.algorithm, context.hasher = algorithm, hasher
    return context


@builtin(f'hash_init(string $algo, int $flags = 0, {_SECRET} $key = "", array $options = []): HashContext')
def hash_init(algorithm: str, flags: int, key: str, options: PhpArray) -> HashContext:
    """Begin a hash that is fed piece by piece."""
    hasher = start(algorithm, options)
    if flags & HASH_HMAC:
        if lower(algorithm) not in CRYPTOGRAPHIC:
            raise BadArgument(1, "must be a cryptographic hashing algorithm if HMAC is requested")
        if not key:
            raise BadArgument(3, "must not be empty when HMAC is requested")
        hasher = start_keyed(algorithm, key)
    return _context(lower(algorithm), hasher)


@builtin("hash_update(HashContext $context, string $data): true")
def hash_update(context: HashContext, data: str) -> bool:
    """Feed a string to a hash."""
    context.unfinished().update(to_bytes(data))
    return True


@builtin("hash_copy(HashContext $context): HashContext")
def hash_copy(context: HashContext) -> HashContext:
    """A copy of a hash as it stands."""
    return _context(context.algorithm, context.unfinished().copy())


@builtin("hash_final(HashContext $context, bool $binary = false): string")
def hash_final(context: HashContext, binary: bool) -> str:
    """End a hash, and give its result."""
    digest = context.unfinished().digest()
    context.hasher = None
    return present(digest, binary)
