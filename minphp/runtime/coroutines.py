"""Code that can stop half way and go on later. Each has a stack of its own, so the evaluator needs no second form."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from sys import getrecursionlimit

from greenlet import getcurrent, greenlet

from minphp.runtime.errors import Closing, Exit, Throw, stack_overflow
from minphp.runtime.frames import CALLER, Frame
from minphp.runtime.running import current
from minphp.runtime.values import Value

_FRAMES_PER_STACK = 20  # a stack takes the memory of so many Python frames, and greenlet aborts if it runs out


class Coroutine:
    def __init__(self, frame: Frame, body: Callable[[Frame], Value]) -> None:
        self.machine = current()
        self.frame = self.top = frame  # its first frame, and the one that it stopped in
        self.body = body
        self.is_running = self.is_finished = self.is_closing = self.has_returned = False
        self.result: Value = None
        self._stack: greenlet | None = None
        self._resumer: greenlet | None = None
        self._message: Value = None
        self._failure: BaseException | None = None

    @property
    def is_started(self) -> bool:
        return self._stack is not None or self.is_finished

    def resume(self, message: Value = None, failure: BaseException | None = None) -> None:
        """Run up to the next `suspend`, or the end. The pending `suspend` gives the message, or raises the failure."""
        machine = self.machine
        depth = getattr(getcurrent(), "depth", 0) + 1 if self._stack is None else 0
        if depth and depth * _FRAMES_PER_STACK > getrecursionlimit():
            raise stack_overflow()
        caller = self.frame[CALLER] = machine.frame
        machine.frame, self._message, self._failure, self._resumer = self.top, message, failure, getcurrent()
        del message, failure
        self.is_running = True
        if self._stack is None:
            self._stack = greenlet(self._live, _root_of(self._resumer))
            self._stack.depth = depth
            machine.coroutines.add(self)
        self._stack.switch()
        self.is_running = False
        machine.frame, self.frame[CALLER], self._resumer = caller, None, None
        if self.is_finished:
            self._release()
        if self._failure is not None:
            raise self._take_failure()

    def suspend(self) -> Value:
        assert self._resumer is not None
        self.top, self._stack = self.machine.frame, getcurrent()
        self._resumer.switch()
        if self._failure is not None:
            raise self._take_failure()
        message, self._message = self._message, None
        return message

    def close(self) -> None:
        if self.is_running or self.is_finished:
            return
        self.is_closing = True
        if self._stack is None:
            self._release()
        else:
            self.resume(failure=Closing())

    def discard(self) -> None:
        """Unwind it as `exit` would. Python's collector cannot see into a suspended stack, so would never free it."""
        if not (self.is_running or self.is_finished):
            with suppress(Exit):
                self.resume(failure=Exit(0))

    def _live(self) -> None:
        try:
            self.result = self.body(self.frame)
            self.machine.heap.raise_pending()
            self.has_returned = True
        except Closing:
            pass
        except Throw as thrown:
            self._failure = Throw(thrown.value)
        except BaseException as failure:
            self._failure = failure
        self.is_finished = True
        if self._resumer is not None:
            getcurrent().parent = self._resumer  # which is where a greenlet goes when it ends

    def _take_failure(self) -> BaseException:
        failure, self._failure = self._failure, None
        assert failure is not None
        return failure

    def _release(self) -> None:
        self.is_finished, self._stack = True, None
        self.machine.coroutines.discard(self)
        self.frame.reverse()  # Python frees from the end
        self.frame.clear()


def _root_of(stack: greenlet) -> greenlet:
    while stack.parent is not None:
        stack = stack.parent
    return stack
