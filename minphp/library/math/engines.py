"""The sources of bits that a `Random\\Randomizer` draws on. A seed gives PHP's sequence."""

import os
import secrets
from copy import deepcopy

from minphp.library.math.twister import Twister
from minphp.library.registry import BadArgument, builtin_class, method
from minphp.runtime.objects import PhpObject
from minphp.runtime.text import from_bytes, to_bytes

_MASK = 2**64 - 1
_GENERATE = "public function generate(): string"


def _as_bytes(number: int, size: int) -> str:
    return from_bytes(number.to_bytes(size, "little"))


def _seed_words(seed: str | None, count: int) -> list[int]:
    data = os.urandom(8 * count) if seed is None else to_bytes(seed)
    if len(data) != 8 * count:
        raise BadArgument(1, f"must be a {8 * count} byte ({64 * count} bit) string")
    return [int.from_bytes(data[start : start + 8], "little") for start in range(0, len(data), 8)]


def _rotate_left(word: int, places: int) -> int:
    return (word << places | word >> 64 - places) & _MASK


def _split_mix(word: int) -> int:
    word = (word ^ word >> 30) * 0xBF58476D1CE4E5B9 & _MASK
    word = (word ^ word >> 27) * 0x94D049BB133111EB & _MASK
    return word ^ word >> 31


@builtin_class(r"/** @binding */ final class Random\Engine\Secure implements Random\CryptoSafeEngine")
class Secure(PhpObject):
    """The system's randomness, which is fit for secrets."""

    is_cloneable = is_serializable = False

    @method(_GENERATE)
    def generate(self) -> str:
        """Eight random bytes."""
        return from_bytes(os.urandom(8))


@builtin_class(r"/** @binding */ final class Random\Engine\Mt19937 implements Random\Engine")
class Mt19937(PhpObject):
    """The Mersenne Twister, as behind mt_rand."""

    is_serializable = False
    twister: Twister

    @method("public function __construct(?int $seed = null, int $mode = MT_RAND_MT19937)")
    def construct(self, seed: int | None, mode: int) -> None:
        """Start from a seed, or at random."""
        if mode not in (0, 1):
            raise BadArgument(2, "must be either MT_RAND_MT19937 or MT_RAND_PHP")
        self.twister = Twister()
        self.twister.seed(secrets.randbits(32) if seed is None else seed, mode == 1)

    @method(_GENERATE)
    def generate(self) -> str:
        """The next four bytes."""
        return _as_bytes(self.twister.word(), 4)

    def copy_state(self, original: "Mt19937") -> None:
        self.twister = deepcopy(original.twister)


@builtin_class(r"/** @binding */ final class Random\Engine\Xoshiro256StarStar implements Random\Engine")
class Xoshiro(PhpObject):
    """The xoshiro256** generator."""

    is_serializable = False
    words: tuple[int, ...]

    @method("public function __construct(string|int|null $seed = null)")
    def construct(self, seed: str | int | None) -> None:
        """Start from a seed, or at random."""
        if isinstance(seed, int):
            self.words = tuple(_split_mix(seed + step * 0x9E3779B97F4A7C15 & _MASK) for step in (1, 2, 3, 4))
        else:
            self.words = tuple(_seed_words(seed, 4))
        if not any(self.words):
            raise BadArgument(1, "must not consist entirely of NUL bytes")

    @method(_GENERATE)
    def generate(self) -> str:
        """The next eight bytes."""
        first, second, third, fourth = self.words
        third, fourth = third ^ first, fourth ^ second
        self.words = (first ^ fourth, second ^ third, third ^ second << 17 & _MASK, _rotate_left(fourth, 45))
        return _as_bytes(_rotate_left(second * 5 & _MASK, 7) * 9 & _MASK, 8)

    def copy_state(self, original: "Xoshiro") -> None:
        self.words = original.words


@builtin_class(r"/** @binding */ final class Random\Engine\PcgOneseq128XslRr64 implements Random\Engine")
class Pcg(PhpObject):
    """A permuted congruential generator with 128 bits of state."""

    is_serializable = False
    number: int

    @method("public function __construct(string|int|null $seed = null)")
    def construct(self, seed: str | int | None) -> None:
        """Start from a seed, or at random."""
        high, low = (0, seed & _MASK) if isinstance(seed, int) else _seed_words(seed, 2)
        self.number = self._after(self._after(0) + (high << 64 | low))

    @staticmethod
    def _after(number: int) -> int:
        return (number * 0x2360ED051FC65DA44385DF649FCCF645 + 0x5851F42D4C957F2D14057B7EF767814F) % 2**128

    @method(_GENERATE)
    def generate(self) -> str:
        """The next eight bytes."""
        self.number = self._after(self.number)
        return _as_bytes(_rotate_left((self.number >> 64 ^ self.number) & _MASK, 64 - (self.number >> 122)), 8)

    def copy_state(self, original: "Pcg") -> None:
        self.number = original.number
