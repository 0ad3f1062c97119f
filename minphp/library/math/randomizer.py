"""`Random\\Randomizer`: random numbers and choices from an engine of one's own."""

import math
from collections.abc import Callable
from typing import Any

from minphp.library.math.randomness import pick_keys
from minphp.library.math.twister import shuffled
from minphp.library.registry import BadArgument, builtin_class, method
from minphp.runtime.arrays import PhpArray
from minphp.runtime.errors import error
from minphp.runtime.limits import reserve
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.text import from_bytes, to_bytes

_ATTEMPTS = 50
_BROKEN = r"Random\BrokenRandomEngineError"


def _first_accepted(draw: Callable[[], Any]) -> Any:
    for _ in range(_ATTEMPTS + 1):
        if (result := draw()) is not None:
            return result
    raise error(_BROKEN, f"Failed to generate an acceptable random number in {_ATTEMPTS} attempts")


@builtin_class(r"/** @binding */ final class Random\Randomizer", r"public readonly \Random\Engine $engine;")
class Randomizer(PhpObject):
    """Random numbers, bytes and choices, drawn from an engine."""

    is_cloneable = is_serializable = False

    @method(r"public function __construct(?Random\Engine $engine = null)")
    def construct(self, engine: PhpObject | None) -> None:
        """Use an engine, or the system's randomness."""
        self.put("engine", engine or current().require_class(r"Random\Engine\Secure").instantiate())

    def _bytes(self, least: int = 1) -> bytes:
        data = bytearray()
        while len(data) < least:
            if not (more := self.get("engine").call("generate")):
                raise error(_BROKEN, "A random engine must return a non-empty string")
            data += to_bytes(more[:8])
        return bytes(data)

    def _number(self, size: int) -> int:
        return int.from_bytes(self._bytes(size)[:size], "little")

    @method("public function nextInt(): int")
    def next_int(self) -> int:
        """An integer that is not negative."""
        return int.from_bytes(self._bytes(), "little") >> 1

    @method("public function nextFloat(): float")
    def next_float(self) -> float:
        """A float from 0 up to, but not with, 1."""
        return (self._number(8) >> 11) / 2**53

    @method(
        r"public function getFloat(float $min, float $max, "
        r"Random\IntervalBoundary $boundary = Random\IntervalBoundary::ClosedOpen): float"
    )
    def get_float(self, low: float, high: float, boundary: PhpObject) -> float:
        """One of the evenly spaced floats of an interval, counted from the end that is further from zero."""
        for position, bound in enumerate((low, high), 1):
            if not math.isfinite(bound):
                raise BadArgument(position, "must be finite")
        has_low, has_high = boundary.get("name").startswith("Closed"), boundary.get("name").endswith("Closed")
        if high < low or (high == low and not (has_low and has_high)):
            raise BadArgument(2, f"must be greater than {'or equal to ' * (has_low and has_high)}argument #1 ($min)")
        step = math.ulp(math.nextafter(max(abs(low), abs(high)), 0))
        steps = math.ceil(high / step) - math.floor(low / step)
        is_downward = abs(low) <= abs(high)
        start, end, has_start = (high, low, has_high) if is_downward else (low, high, has_low)
        if (count := steps - 1 + has_low + has_high) < 1:
            raise error(
                "ValueError",
                "The given interval is empty, there are no floats between argument #1 ($min) and argument #2 ($max).",
            )
        taken = self.get_int(0, count - 1) + (not has_start)
        return end if taken == steps else (int(start / step) + (-taken if is_downward else taken)) * step

    @method("public function getInt(int $min, int $max): int")
    def get_int(self, low: int, high: int) -> int:
        """An integer between two bounds."""
        if high < low:
            raise BadArgument(2, "must be greater than or equal to argument #1 ($min)")
        count = high - low + 1
        size = 4 if count <= 2**32 else 8
        fair = 256**size - 256**size % count
        return low + _first_accepted(lambda: draw % count if (draw := self._number(size)) < fair else None)

    @method("public function getBytes(int $length): string")
    def get_bytes(self, length: int) -> str:
        """Random bytes."""
        if length < 1:
            raise BadArgument(1, "must be greater than 0")
        reserve(length)
        return from_bytes(self._bytes(length)[:length])

    @method("public function getBytesFromString(string $string, int $length): string")
    def get_bytes_from_string(self, alphabet: str, length: int) -> str:
        """A string of bytes that are each drawn from another."""
        if not alphabet:
            raise BadArgument(1, "must not be empty")
        if length < 1:
            raise BadArgument(2, "must be greater than 0")
        reserve(length)
        if len(alphabet) > 256:
            return "".join(alphabet[self.get_int(0, len(alphabet) - 1)] for _ in range(length))
        mask, chosen = 2 ** (len(alphabet) - 1).bit_length() - 1, list[str]()
        while len(chosen) < length:
            chosen += _first_accepted(
                lambda: [alphabet[byte & mask] for byte in self._bytes() if byte & mask < len(alphabet)] or None
            )
        return "".join(chosen[:length])

    @method("public function shuffleArray(array $array): array")
    def shuffle_array(self, array: PhpArray) -> PhpArray:
        """The values in a random order."""
        return PhpArray(shuffled(list(array.values()), self.get_int))

    @method("public function shuffleBytes(string $bytes): string")
    def shuffle_bytes(self, string: str) -> str:
        """The bytes in a random order."""
        return "".join(shuffled(list(string), self.get_int))

    @method("public function pickArrayKeys(array $array, int $num): array")
    def pick_array_keys(self, array: PhpArray, count: int) -> PhpArray:
        """Some random keys, in the order that they have."""
        return PhpArray(pick_keys(array, count, self.get_int))
