"""ReflectionGenerator and ReflectionFiber."""

from minphp.library.core.fibers import Fiber, Running, Strand
from minphp.library.reflection.base import Reflecting, failure, reflect
from minphp.library.registry import builtin_class, method
from minphp.runtime.arrays import PhpArray
from minphp.runtime.callables import Closure
from minphp.runtime.errors import error
from minphp.runtime.frames import CALLER, CLOSURE, FUNCTION, HEADER, LINE, THIS, Frame, callers
from minphp.runtime.generators import Generator, Producer
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.traces import backtrace
from minphp.runtime.values import Value

_PROVIDE_OBJECT, _IGNORE_ARGUMENTS = 1, 2
_GET_TRACE = "public function getTrace(int $options = DEBUG_BACKTRACE_PROVIDE_OBJECT): array"


def _trace(top: Frame, frames: list[Frame], options: int) -> PhpArray:
    """The trace from `top`, were each of the frames called by the one before it, and the first by nothing."""
    ground = current().frame[:HEADER]
    ground[CALLER] = None
    real_callers = [frame[CALLER] for frame in frames]
    for frame, caller in zip(frames, [ground, *frames], strict=False):
        frame[CALLER] = caller
    try:
        return backtrace(top, not options & _IGNORE_ARGUMENTS, bool(options & _PROVIDE_OBJECT))
    finally:
        for frame, caller in zip(frames, real_callers, strict=True):
            frame[CALLER] = caller


@builtin_class("/** @binding */ final class ReflectionGenerator")
class ReflectionGenerator(Reflecting[Generator]):
    """Tells where a generator stands."""

    has_fixed_properties = True
    closure: Closure | None  # kept, since a generator that ends lets go of its frame

    @method("public function __construct(Generator $generator)")
    def construct(self, generator: Generator) -> None:
        """Reflect a generator."""
        self.aim(generator).closure = None if generator.producer.is_finished else generator.producer.frame[CLOSURE]

    @property
    def _producer(self) -> Producer:
        if self.is_closed():
            raise failure("Cannot fetch information from a closed Generator")
        return self.subject.producer

    def _delegation(self) -> list[Generator]:
        """This generator, then each that it yields from."""
        generators, inner = [self.subject], self._producer.delegate
        while inner is not None and not inner.producer.is_finished:
            generators.append(inner)
            inner = inner.producer.delegate
        return generators

    @method("public function getExecutingLine(): int")
    def get_executing_line(self) -> int:
        """The line that it has reached."""
        return self._producer.frame[LINE] if self._producer.is_started else self.subject.function.line

    @method("public function getExecutingFile(): string")
    def get_executing_file(self) -> str:
        """The file that it has reached."""
        return self._producer.frame[FUNCTION].file

    @method(_GET_TRACE)
    def get_trace(self, options: int) -> PhpArray:
        """A trace of it and the generators that it yields from."""
        frames = [generator.producer.frame for generator in self._delegation()]
        return _trace(frames[-1], frames, options)

    @method("public function getFunction(): ReflectionFunctionAbstract")
    def get_function(self) -> PhpObject:
        """The function that made it."""
        function = self.subject.function
        if function.owner and not function.is_closure:
            return reflect("ReflectionMethod", function, function.owner)
        return reflect("ReflectionFunction", function, self.closure)

    @method("public function getThis(): ?object")
    def get_this(self) -> PhpObject | None:
        """Its `$this`, or null."""
        return self._producer.frame[THIS]

    @method("public function getExecutingGenerator(): Generator")
    def get_executing_generator(self) -> Generator:
        """The innermost generator that it yields from, or itself."""
        return self._delegation()[-1]

    @method("public function isClosed(): bool")
    def is_closed(self) -> bool:
        """Whether it has ended."""
        return self.subject.producer.is_finished


@builtin_class("/** @binding */ final class ReflectionFiber")
class ReflectionFiber(Reflecting[Fiber]):
    """Tells where a fiber stands."""

    has_fixed_properties = True

    @method("public function __construct(Fiber $fiber)")
    def construct(self, fiber: Fiber) -> None:
        """Reflect a fiber."""
        self.aim(fiber)

    @method("public function getFiber(): Fiber")
    def get_fiber(self) -> Fiber:
        """The fiber itself."""
        return self.subject

    @method("public function getExecutingFile(): ?string")
    def get_executing_file(self) -> str | None:
        """The file that it has reached."""
        frame = self._script_frame()
        return frame[FUNCTION].file if frame else None

    @method("public function getExecutingLine(): ?int")
    def get_executing_line(self) -> int | None:
        """The line that it has reached."""
        frame = self._script_frame()
        return frame[LINE] if frame else None

    @method("public function getCallable(): callable")
    def get_callable(self) -> Value:
        """The function that it runs."""
        if self.subject.callback is None:
            raise error("Error", "Cannot fetch the callable from a fiber that has terminated")
        return self.subject.callback.value

    @method(_GET_TRACE)
    def get_trace(self, options: int) -> PhpArray:
        """A trace of the calls inside it."""
        return _trace(self._top(), [self._strand.frame], options)

    @property
    def _strand(self) -> Strand:
        strand = self.subject.strand
        if strand is None or strand.is_finished:
            raise error("Error", "Cannot fetch information from a fiber that has not been started or is terminated")
        return strand

    def _top(self) -> Frame:
        """Its innermost frame: where it was suspended, or resumed another fiber, or is now."""
        running = current().state(Running)
        if self._strand not in running:
            return self._strand.top
        resumed = running[running.index(self._strand) + 1 :]
        return resumed[0].frame[CALLER] if resumed else current().frame

    def _script_frame(self) -> Frame | None:
        return next((frame for frame in callers(self._top()) if not frame[FUNCTION].is_internal), None)
