"""Identifiers made from the clock."""

import random
import time

from minphp.library.registry import builtin


@builtin('uniqid(string $prefix = "", bool $more_entropy = false): string')
def uniqid(prefix: str, more_entropy: bool) -> str:
    """An identifier that differs at each call. It is easy to guess."""
    started = now = time.time_ns() // 1000
    while now == started:  # so that no two calls see the same time
        now = time.time_ns() // 1000
    seconds, microseconds = divmod(now, 10**6)
    entropy = f"{random.randrange(10**9) / 10**8:.8f}" if more_entropy else ""
    return prefix.partition("\0")[0] + f"{seconds:08x}{microseconds:05x}{entropy}"
