"""The limits on time, memory and depth."""

import os
import sys
import time
from typing import NoReturn

from minphp.runtime.errors import Fatal, Fault, stack_overflow
from minphp.runtime.running import current
from minphp.runtime.settings import Settings
from minphp.runtime.text import plural

SMALL = 2**20  # an allocation below this is left to the watch on the whole process
_ROOM_TO_THROW = 300  # Python frames


class Limits:
    """The thread that waits for a script looks at these every so often, so they cost the script nothing."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.baseline = resident_bytes()
        self.restart_clock()
        self.arm()

    def arm(self) -> None:
        """Stopping a script takes `ctypes`. Imported only then, it would let one that doubles its memory run on."""
        if self.settings.integer("memory_limit") > 0:
            import ctypes  # noqa: F401

    def restart_clock(self) -> None:
        self.started = time.process_time()

    def memory_used(self) -> int:
        return max(0, resident_bytes() - self.baseline)

    def exceeded(self) -> str | None:
        """PHP's message, if the script has to stop."""
        seconds, size = self.settings.integer("max_execution_time"), self.settings.integer("memory_limit")
        if 0 < seconds < time.process_time() - self.started:
            return f"Maximum execution time of {plural(seconds, 'second')} exceeded"
        if size > 0 and (used := self.memory_used()) > size:
            return _exhausted(size, used - size)
        return None


def _exhausted(limit: int, size: int) -> str:
    return f"Allowed memory size of {limit} bytes exhausted (tried to allocate {size} bytes)"


def reserve(size: int) -> None:
    """Refuse at once to build something that could not fit."""
    if size < SMALL:
        return
    limits = current().limits
    limit = limits.settings.integer("memory_limit")
    if limit > 0 and limits.memory_used() + size > limit:
        raise Fatal(_exhausted(limit, size))
    if size > _physical_bytes():
        raise Fatal(f"Out of memory (allocated {limits.memory_used()} bytes) (tried to allocate {size} bytes)")


def resident_bytes() -> int:
    """How much memory the process has, as nearly as the system tells."""
    try:
        with open("/proc/self/statm", "rb") as file:
            return int(file.read().split()[1]) * os.sysconf("SC_PAGE_SIZE")
    except OSError:
        return sys.getallocatedblocks() * 64


def _physical_bytes() -> int:
    try:
        return os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
    except (AttributeError, ValueError, OSError):
        return 2**36


def escalate(failure: Exception) -> NoReturn:
    """Turn an error of Python's into PHP's, while the frame that it happened in is still there to be named."""
    if isinstance(failure, RecursionError):
        _raise_overflow(failure)
    if isinstance(failure, MemoryError):
        raise Fatal(f"Out of memory (allocated {current().limits.memory_used()} bytes)")
    raise Fault(failure)


def _raise_overflow(overflow: RecursionError) -> NoReturn:
    """Python counts the depth for us. Its error becomes PHP's once enough has unwound to make one."""
    unwound = overflow.__traceback__
    for _ in range(_ROOM_TO_THROW):
        if unwound is None:
            raise overflow
        unwound = unwound.tb_next
    raise stack_overflow() from None
