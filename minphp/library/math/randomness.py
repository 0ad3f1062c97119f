"""Random numbers, and random choices from arrays and strings."""

import os
import random
from collections.abc import Callable

from minphp.library.math.twister import Twister
from minphp.library.registry import BadArgument, builtin, constants, deprecated_constant, running_name
from minphp.runtime.arrays import Key, PhpArray
from minphp.runtime.errors import deprecated, error
from minphp.runtime.limits import reserve
from minphp.runtime.running import current
from minphp.runtime.text import from_bytes
from minphp.runtime.values import Ref, wrap_int

MT_RAND_PHP = 1
constants(MT_RAND_MT19937=0)
deprecated_constant("MT_RAND_PHP", MT_RAND_PHP, "8.3", "as it uses a biased non-standard variant of Mt19937")

_GREATEST = 2**31 - 1
_system = random.SystemRandom()


def _twister() -> Twister:
    return current().state(Twister)


@builtin("mt_srand(?int $seed = null, int $mode = MT_RAND_MT19937): void")
@builtin("srand(?int $seed = null, int $mode = MT_RAND_MT19937): void")
def mt_srand(seed: int | None, mode: int) -> None:
    """Seed the generator behind rand, mt_rand, shuffle, str_shuffle and array_rand."""
    if mode == MT_RAND_PHP:
        deprecated("The MT_RAND_PHP variant of Mt19937 is deprecated")
    _twister().seed(_system.getrandbits(32) if seed is None else seed, mode == MT_RAND_PHP)


@builtin("mt_getrandmax(): int")
@builtin("getrandmax(): int")
def mt_getrandmax() -> int:
    """The greatest number that mt_rand gives when it has no arguments."""
    return _GREATEST


@builtin("mt_rand(int $min = UNKNOWN, int $max = UNKNOWN): int")
def mt_rand(low: int | None = None, high: int | None = None) -> int:
    """A random integer, between two bounds if they are given."""
    twister = _twister()
    if low is None:
        return twister.word() >> 1
    if high is None:
        raise error("ArgumentCountError", f"{running_name()}() expects exactly 2 arguments, 1 given")
    if high < low:
        raise BadArgument(2, "must be greater than or equal to argument #1 ($min)")
    if twister.is_legacy:
        return wrap_int(low + int((float(high) - low + 1) * ((twister.word() >> 1) / (_GREATEST + 1))))
    return twister.between(low, high)


@builtin("rand(int $min = UNKNOWN, int $max = UNKNOWN): int")
def rand(*bounds: int) -> int:
    """Like mt_rand, but the bounds may come in either order."""
    return mt_rand(*sorted(bounds))


@builtin("random_int(int $min, int $max): int")
def random_int(low: int, high: int) -> int:
    """A random integer that is fit for secrets."""
    if high < low:
        raise BadArgument(1, "must be less than or equal to argument #2 ($max)")
    return _system.randint(low, high)


@builtin("random_bytes(int $length): string")
def random_bytes(length: int) -> str:
    """Random bytes that are fit for secrets."""
    if length < 1:
        raise BadArgument(1, "must be greater than 0")
    reserve(length)
    return from_bytes(os.urandom(length))


@builtin(r"#[Deprecated(since: '8.4', message: 'use \Random\Randomizer::getFloat() instead')] lcg_value(): float")
def lcg_value() -> float:
    """A random float between 0 and 1."""
    return _system.random()


@builtin("shuffle(array &$array): true")
def shuffle(variable: Ref) -> bool:
    """Put the values in a random order, and renumber them."""
    variable.value = PhpArray(_twister().shuffle(variable.value.shared_slots()))
    return True


@builtin("str_shuffle(string $string): string")
def str_shuffle(string: str) -> str:
    """The bytes of a string in a random order."""
    return "".join(_twister().shuffle(list(string)))


@builtin("array_rand(array $array, int $num = 1): array|string|int")
def array_rand(array: PhpArray, count: int) -> PhpArray | Key:
    """A random key, or an array of several in the order that they have."""
    keys = pick_keys(array, count, _twister().between)
    return keys[0] if count == 1 else PhpArray(keys)


def pick_keys(array: PhpArray, count: int, between: Callable[[int, int], int]) -> list[Key]:
    keys = array.keys()
    if not keys:
        raise BadArgument(1, "must not be empty")
    if not 1 <= count <= len(keys):
        raise BadArgument(2, "must be between 1 and the number of elements in argument #1 ($array)")
    if count == 1:
        return [keys[between(0, len(keys) - 1)]]
    draws_the_rest = count > len(keys) // 2
    drawn: set[int] = set()
    while len(drawn) < (len(keys) - count if draws_the_rest else count):
        drawn.add(between(0, len(keys) - 1))
    return [key for position, key in enumerate(keys) if (position in drawn) != draws_the_rest]
