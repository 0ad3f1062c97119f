"""The Mersenne Twister, seeded and scaled as PHP does it, so that a seed gives PHP's sequence."""

import random
from collections.abc import Callable
from typing import Any

_STATE_SIZE = 624
_SHIFT = 397
_WORD = 2**32


class Twister:
    """Python's generator is the same algorithm; only the seeding differs."""

    def __init__(self) -> None:
        self.source = random.Random()
        self.is_legacy = False

    def seed(self, seed: int, is_legacy: bool) -> None:
        state = [seed % _WORD]
        for index in range(1, _STATE_SIZE):
            state.append((1812433253 * (state[-1] ^ state[-1] >> 30) + index) % _WORD)
        self.source.setstate((3, (*state, _STATE_SIZE), None))
        self.is_legacy = is_legacy

    def word(self) -> int:
        """32 random bits."""
        if self.is_legacy:
            self._twist_as_of_old()
        return self.source.getrandbits(32)

    def _twist_as_of_old(self) -> None:
        """Before 7.1, PHP took the low bit from the wrong word whenever it renewed the state."""
        *state, position = self.source.getstate()[1]
        if position < _STATE_SIZE:
            return
        for index, word in enumerate(state):
            mixed = word & 0x80000000 | state[(index + 1) % _STATE_SIZE] & 0x7FFFFFFF
            state[index] = state[(index + _SHIFT) % _STATE_SIZE] ^ mixed >> 1 ^ (word & 1) * 0x9908B0DF
        self.source.setstate((3, (*state, 0), None))

    def between(self, low: int, high: int) -> int:
        """Each integer in a range is as likely as any other: draws that would favour the low ones are thrown away."""
        count = high - low + 1
        possible = _WORD if count <= _WORD else _WORD**2
        while True:
            draw = self.word() if possible == _WORD else self.word() | self.word() << 32
            if draw < possible - possible % count:
                return low + draw % count

    def shuffle(self, items: list[Any]) -> list[Any]:
        return shuffled(items, self.between)


def shuffled(items: list[Any], between: Callable[[int, int], int]) -> list[Any]:
    for index in range(len(items) - 1, 0, -1):
        other = between(0, index)
        items[index], items[other] = items[other], items[index]
    return items
