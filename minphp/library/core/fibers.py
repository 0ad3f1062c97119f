"""The Fiber class."""

from __future__ import annotations

import weakref

from minphp.library.core.exceptions import ErrorObject
from minphp.library.registry import builtin_class, method
from minphp.runtime.callables import Callback
from minphp.runtime.classes import PhpClass
from minphp.runtime.coroutines import Coroutine
from minphp.runtime.errors import E_ALL, Throw, error
from minphp.runtime.frames import Frame
from minphp.runtime.functions import Function
from minphp.runtime.objects import Destructible, PhpObject
from minphp.runtime.running import current
from minphp.runtime.values import Value


@builtin_class("final class FiberError extends Error")
class FiberError(ErrorObject):
    """A fiber was used in a state that does not allow it."""

    @method("public function __construct()")
    def refuse(self) -> None:
        """Only the language throws these."""
        raise error("Error", 'The "FiberError" class is reserved for internal use and cannot be manually instantiated')


class Strand(Coroutine):
    """A fiber's call. It holds the Fiber object only weakly, so dropping that ends it."""

    fiber: weakref.ref[Fiber]
    suspended_with: Value = None
    error_reporting = E_ALL


class Running(list[Strand]):
    """The fibers that are running, each resumed by the one before it."""


@builtin_class("final class Fiber")
class Fiber(Destructible):
    """A call that can be suspended from any depth, and resumed."""

    is_cloneable = is_serializable = False
    has_fixed_properties = True

    callback: Callback | None = None
    strand: Strand | None = None

    @method("public function __construct(callable $callback)")
    def construct(self, callback: Callback) -> None:
        """Prepare to call a function."""
        if self.callback or self.strand:
            raise error("FiberError", "Cannot call constructor twice")
        self.callback = callback

    @method("public function start(mixed ...$args): mixed")
    def start(self, *arguments: Value, named: dict[str, Value]) -> Value:
        """Call the function. The result is what it first suspends with."""
        callback = self.callback
        if self.strand or callback is None:
            raise error("FiberError", "Cannot start a fiber that has already been started")
        bottom = Function("{fiber}", [], lambda _: lambda frame: None)
        bottom.is_internal, bottom.is_native, bottom.is_traced = True, True, False
        frame: Frame = [bottom, None, None, None, None, 0, 0, None]
        self.strand = Strand(frame, lambda _: callback.apply(list(arguments), named))
        self.strand.fiber = weakref.ref(self)
        settings = current().settings
        self.strand.error_reporting = settings.integer("error_reporting") if settings.text("error_reporting") else E_ALL
        return self._switch()

    @method("public function resume(mixed $value = null): mixed")
    def resume(self, value: Value) -> Value:
        """Have `Fiber::suspend()` return a value."""
        self._check_suspended()
        return self._switch(value)

    @method("public function getReturn(): mixed")
    def get_return(self) -> Value:
        """What the function returned."""
        if self.strand and self.strand.has_returned:
            return self.strand.result
        reason = "has not been started" if not self.strand else "has not returned"
        if self.is_terminated():
            reason = "exited with a fatal error" if self.heap.is_abandoned else "threw an exception"
        raise error("FiberError", f"Cannot get fiber return value: The fiber {reason}")

    @method("public function throw(Throwable $exception): mixed")
    def throw(self, exception: PhpObject) -> Value:
        """Have `Fiber::suspend()` throw."""
        self._check_suspended()
        return self._switch(failure=Throw(exception))

    @method("public function isStarted(): bool")
    def is_started(self) -> bool:
        """Whether it has been started."""
        return self.strand is not None

    @method("public function isSuspended(): bool")
    def is_suspended(self) -> bool:
        """Whether it waits to be resumed."""
        return self.strand is not None and not self.strand.is_running and not self.strand.is_finished

    @method("public function isRunning(): bool")
    def is_running(self) -> bool:
        """Whether it runs now, or waits for a fiber that it resumed."""
        return self.strand is not None and self.strand.is_running

    @method("public function isTerminated(): bool")
    def is_terminated(self) -> bool:
        """Whether it has ended."""
        return self.strand is not None and self.strand.is_finished

    @staticmethod
    @method("public static function suspend(mixed $value = null): mixed")
    def suspend(_: PhpClass, value: Value) -> Value:
        """Stop the running fiber, and hand a value to whatever started or resumed it."""
        running = current().state(Running)
        if not running:
            raise error("FiberError", "Cannot suspend outside of a fiber")
        if running[-1].is_closing:
            raise error("FiberError", "Cannot suspend in a force-closed fiber")
        running[-1].suspended_with = value
        return running[-1].suspend()

    @staticmethod
    @method("public static function getCurrent(): ?Fiber")
    def get_current(_: PhpClass) -> Fiber | None:
        """The fiber that runs now, if any."""
        running = current().state(Running)
        return running[-1].fiber() if running else None

    def destruct(self) -> None:
        if self.strand and self.is_suspended():
            self._switch(is_closing=True)

    def _check_suspended(self) -> None:
        if not self.is_suspended():
            raise error("FiberError", "Cannot resume a fiber that is not suspended")

    def _switch(self, message: Value = None, failure: Throw | None = None, is_closing: bool = False) -> Value:
        strand, running, settings = self.strand, current().state(Running), current().settings
        assert strand
        running.append(strand)
        outer, settings.error_reporting = settings.error_reporting, strand.error_reporting  # `@` stays in its fiber
        try:
            if is_closing:
                strand.close()
            else:
                strand.resume(message, failure)
        finally:
            running.pop()
            strand.error_reporting, settings.error_reporting = settings.error_reporting, outer
            if strand.is_finished:
                self.callback = None
        result, strand.suspended_with = strand.suspended_with, None
        return result
