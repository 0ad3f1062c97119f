"""The cycle collector, which is Python's, and the use of memory."""

import gc
import time

from minphp.library.registry import builtin
from minphp.runtime.arrays import PhpArray
from minphp.runtime.cycles import stranded_generators
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.values import Value

_AT_START = 2**19  # about what PHP says before a script has done anything


class Statistics:
    def __init__(self) -> None:
        self.is_collecting = False
        self.runs = self.collected = self.peak_usage = 0
        self.collector_time = 0.0


@builtin("gc_collect_cycles(): int")
def gc_collect_cycles() -> int:
    """Free the arrays and objects that only keep each other alive, and say how many they were."""
    statistics = current().state(Statistics)
    if statistics.is_collecting:
        return 0
    statistics.is_collecting, started = True, time.perf_counter()
    try:
        _close_stranded_generators()
        count = _collect()
    finally:
        statistics.is_collecting = False
    statistics.runs += 1
    statistics.collected += count
    statistics.collector_time += time.perf_counter() - started
    current().heap.raise_pending()
    return count


def _close_stranded_generators() -> None:
    heap = current().heap
    for generator in stranded_generators(heap):
        heap.destruct(generator)


def _collect() -> int:
    # Python's own count includes its dicts and lists, so the garbage is kept for a moment, to be looked at.
    flags, kept = gc.get_debug(), len(gc.garbage)
    gc.set_debug(flags | gc.DEBUG_SAVEALL)
    try:
        undestructed = current().heap.undestructed
        waiting = len(undestructed)
        gc.collect()
        if len(undestructed) != waiting:
            gc.collect()  # for the garbage that the destructors made
    finally:
        gc.set_debug(flags)
    count = sum(map(_is_counted, gc.garbage[kept:]))
    if len(gc.garbage) > kept:
        del gc.garbage[kept:]
        gc.collect()
    return count


def _is_counted(garbage: Value) -> bool:
    if issubclass(type(garbage), PhpObject):  # `isinstance` would fail on a dead proxy of the host's
        return garbage.heap is current().heap
    return type(garbage) is PhpArray and len(garbage) > 0


@builtin("gc_enabled(): bool")
def gc_enabled() -> bool:
    """Whether the setting `zend.enable_gc` is on."""
    return current().settings.flag("zend.enable_gc")


@builtin("gc_enable(): void")
def gc_enable() -> None:
    """Turn the setting `zend.enable_gc` on."""
    current().settings.set("zend.enable_gc", "1")


@builtin("gc_disable(): void")
def gc_disable() -> None:
    """Turn the setting `zend.enable_gc` off. Python's collector serves the whole process, and keeps running."""
    current().settings.set("zend.enable_gc", "0")


@builtin("gc_mem_caches(): int")
def gc_mem_caches() -> int:
    """Always 0: Python gives free memory back by itself."""
    return 0


@builtin("gc_status(): array")
def gc_status() -> PhpArray:
    """Figures about the collector. Those that Python's does not keep are zero."""
    statistics = current().state(Statistics)
    return PhpArray(
        {
            "running": statistics.is_collecting,
            "protected": False,
            "full": False,
            "runs": statistics.runs,
            "collected": statistics.collected,
            "threshold": gc.get_threshold()[0],
            "buffer_size": 0,
            "roots": 0,
            "application_time": time.process_time(),
            "collector_time": statistics.collector_time,
            "destructor_time": 0.0,
            "free_time": 0.0,
        }
    )


@builtin("memory_get_usage(bool $real_usage = false): int")
def memory_get_usage(_real_usage: bool = False) -> int:
    """The memory in use, in bytes, going by how far the process has grown."""
    usage, statistics = _AT_START + current().limits.memory_used(), current().state(Statistics)
    statistics.peak_usage = max(statistics.peak_usage, usage)
    return usage


@builtin("memory_get_peak_usage(bool $real_usage = false): int")
def memory_get_peak_usage(_real_usage: bool) -> int:
    """The most memory that was in use at any time that a script asked."""
    return max(memory_get_usage(), current().state(Statistics).peak_usage)


@builtin("memory_reset_peak_usage(): void")
def memory_reset_peak_usage() -> None:
    """Forget the most memory that was in use."""
    current().state(Statistics).peak_usage = 0
