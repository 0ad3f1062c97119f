"""A thread with a very large stack, for PHP to run on. The thread that asks for a run waits, and keeps watch."""

from __future__ import annotations

import gc
import sys
import threading
from _queue import Empty, SimpleQueue  # `queue` is slow to import
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from time import monotonic
from types import FunctionType
from typing import Any, TypeVar

Result = TypeVar("Result")

_SIZES = (512 * 2**20, 255 * 2**20, 32 * 2**20)  # address space, not memory; the first that the system grants
_BYTES_PER_FRAME = 512  # over twice what the worst chains of calls through C take; most calls take none of the C stack
_ROOMY_FRAME = 2**17  # words
_STATE_HEAD = 16  # the C ints at the start of a PyThreadState, among which are its counters
_WATCH_SECONDS = 0.05
COLLECT_AFTER = 1_000_000  # allocations; only for cycles with no object in them, as `Heap` sees to the others


class _Process:
    """The settings of the process that a run needs. They are the host's again when no run is under way."""

    lock = threading.RLock()
    runs = 0
    saved: tuple[int, tuple[int, int, int], Callable[[Any], Any]]

    @classmethod
    @contextmanager
    def lent(cls, depth: int) -> Iterator[None]:
        with cls.lock:
            if not cls.runs:
                cls.saved = sys.getrecursionlimit(), gc.get_threshold(), sys.unraisablehook
                sys.setrecursionlimit(max(depth, cls.saved[0]))
                gc.set_threshold(COLLECT_AFTER)
                sys.unraisablehook = cls._unraisable
            cls.runs += 1
        try:
            yield
        finally:
            with cls.lock:
                cls.runs -= 1
                if not cls.runs:
                    sys.setrecursionlimit(cls.saved[0])
                    gc.set_threshold(*cls.saved[1])
                    sys.unraisablehook = cls.saved[2]

    @classmethod
    def _unraisable(cls, report: Any) -> None:
        thread = threading.current_thread()
        if isinstance(thread, DeepStack) and issubclass(report.exc_type, KeyboardInterrupt):
            thread.is_interrupt_owed = True  # it fell into a finalizer, which Python does not let it out of
        elif not (isinstance(thread, DeepStack) and issubclass(report.exc_type, RecursionError)):
            cls.saved[2](report)


class _Job:
    """A task that one thread does for another."""

    def __init__(self, task: Callable[[], Any]) -> None:
        self.task = task
        self.is_done = False
        self.value: Any = None
        self.failure: BaseException | None = None

    def result(self) -> Any:
        try:
            if self.failure is not None:
                raise self.failure
            return self.value
        finally:
            self.failure = None  # its traceback leads back here


class _Desk:
    """Where a thread finds its next job. The bell only says to look, so an interrupt cannot lose anything."""

    def __init__(self) -> None:
        self.job: _Job | None = None
        self._bell: SimpleQueue[None] = SimpleQueue()

    def ring(self) -> None:
        self._bell.put(None)

    def attend(self, client: _Desk, timeout: float | None = None) -> None:
        """Do the job that is here, or else wait for the bell. If it does not ring in time, raise `Empty`."""
        job, self.job = self.job, None
        if job is None:
            self._bell.get(timeout=timeout)
            return
        try:
            job.value = job.task()
        except BaseException as failure:
            job.failure = failure
        job.is_done = True
        del job  # so that the client alone decides when the result is freed
        client.ring()


class DeepStack(threading.Thread):
    """One thread serves all the runs of an interpreter, as a suspended generator cannot move to another."""

    def __init__(self) -> None:
        super().__init__(name="minphp", daemon=True)
        self.is_interrupt_owed = False
        self._calls_back = 0  # that are under way
        self._last_task: Callable[[], object] | None = None
        self._own_desk, self._callers_desk = _Desk(), _Desk()
        self._one_at_a_time = threading.RLock()
        with _Process.lock:
            self._start_with_large_stack()

    def _start_with_large_stack(self) -> None:
        usual = threading.stack_size()
        try:
            for size in (min(each, _affordable_stack()) for each in _SIZES):
                try:
                    threading.stack_size(size)
                    self._depth = size // _BYTES_PER_FRAME
                    self.start()
                    return
                except (ValueError, RuntimeError):
                    continue
            raise MemoryError("no room for a stack")
        finally:
            threading.stack_size(usual)

    def run(self) -> None:
        # CPython keeps its frames in 16 KB chunks, and maps and unmaps one each time that the depth crosses an edge.
        # One frame that asks for a great deal of room gets a chunk of twice the size, and all later ones fit in it.
        serve = DeepStack._serve
        FunctionType(serve.__code__.replace(co_stacksize=_ROOMY_FRAME), serve.__globals__)(self)

    def _serve(self) -> None:
        allow_c_calls(self._depth)
        while self._last_task is None:
            try:
                self._own_desk.attend(self._callers_desk)
            except KeyboardInterrupt:  # it came just before or after the task that it was meant for
                self.is_interrupt_owed = True
        self._last_task()

    def call(self, task: Callable[[], Result], must_stop: Callable[[], bool] = lambda: False) -> Result:
        """Run a task there. Ctrl-C here, or a true answer from `must_stop`, raises KeyboardInterrupt in it."""
        if threading.current_thread() is self:
            return task()
        with self._one_at_a_time, _Process.lent(self._depth):
            if self._last_task:
                raise RuntimeError("this interpreter is closed")
            self.is_interrupt_owed &= self._calls_back > 0  # one for a task that is over is forgotten
            job = self._own_desk.job = _Job(task)
            self._wait_for(job, must_stop)
        return job.result()

    def call_back(self, task: Callable[[], Result]) -> Result:
        """From within a task: have the thread that waits for it do something. That may use `call` in its turn."""
        job = self._callers_desk.job = _Job(task)
        self._calls_back += 1
        try:
            self._callers_desk.ring()
            while not job.is_done:
                self._own_desk.attend(self._callers_desk)
        finally:
            self._callers_desk.job = None
            self._calls_back -= 1
        return job.result()

    def _wait_for(self, job: _Job, must_stop: Callable[[], bool]) -> None:
        """What a signal handler raises here interrupts the job. Ctrl-C is the job's to deal with, if it gets there."""
        signalled: BaseException | None = None
        while not job.is_done:
            try:
                self._own_desk.ring()
                self._watch(job, must_stop)
            except BaseException as raised:
                signalled = raised
                self._interrupt(job)
        if signalled and (self.is_interrupt_owed or not isinstance(signalled, KeyboardInterrupt)):
            job.failure, self.is_interrupt_owed = signalled, False

    def _watch(self, job: _Job, must_stop: Callable[[], bool]) -> None:
        next_look = monotonic() + _WATCH_SECONDS
        while not job.is_done:
            with suppress(Empty):
                self._callers_desk.attend(self._own_desk, _WATCH_SECONDS)
            if monotonic() >= next_look and not job.is_done:
                next_look = monotonic() + _WATCH_SECONDS
                if self.is_interrupt_owed or must_stop():
                    self._interrupt(job)

    def _interrupt(self, job: _Job) -> None:
        import ctypes  # slow to import, and seldom needed

        self.is_interrupt_owed = job.is_done
        if not job.is_done:
            ctypes.pythonapi.PyThreadState_SetAsyncExc(
                ctypes.c_ulong(self.ident or 0), ctypes.py_object(KeyboardInterrupt)
            )
            self._own_desk.ring()

    def close(self, last_task: Callable[[], object]) -> None:
        """Nothing waits for the last task."""
        self._last_task = last_task
        self._own_desk.ring()


def _affordable_stack() -> int:
    """Under a cap on memory, the frames of a deep recursion must fit too: CPython crashes when they do not."""
    if sys.platform == "win32":
        return _SIZES[0]
    import resource

    cap = resource.getrlimit(resource.RLIMIT_AS)[0]
    return _SIZES[0] if cap == resource.RLIM_INFINITY else max(cap // 5 // 2**20, 1) * 2**20


def allow_c_calls(depth: int) -> None:
    """Python 3.12 and 3.13 count the calls that pass through C against a fixed limit, whatever the size of the stack.

    Nothing sets that limit. What is left of it is the one number in the thread's state that entering a call lowers.
    """
    if sys.version_info[:2] not in ((3, 12), (3, 13)):
        return
    import ctypes

    api = ctypes.pythonapi
    address = ctypes.PYFUNCTYPE(ctypes.c_void_p)(("PyThreadState_Get", api))()
    state = (ctypes.c_int * _STATE_HEAD).from_address(address)
    api.Py_EnterRecursiveCall(b"")
    inside = state[:]
    api.Py_LeaveRecursiveCall()
    changed = [position for position, number in enumerate(state[:]) if number == inside[position] + 1]
    if len(changed) == 1:
        state[changed[0]] = depth
