"""The Generator class."""

from minphp.library.registry import builtin_class, method
from minphp.runtime.arrays import PhpArray
from minphp.runtime.errors import Throw, error
from minphp.runtime.generators import Generator
from minphp.runtime.objects import PhpObject
from minphp.runtime.values import Value


@builtin_class("final class Generator implements Iterator")
class GeneratorObject(Generator):
    """What a function with `yield` in it returns."""

    @method("public function rewind(): void")
    def rewind(self) -> None:
        """Run to the first `yield`. A generator that is past it cannot go back."""
        self.producer.rewind()

    @method("public function valid(): bool")
    def valid(self) -> bool:
        """Whether it has not ended yet."""
        self.producer.start()
        return not self.producer.is_finished

    @method("public function current(): mixed")
    def current(self) -> Value:
        """The value that it yielded last."""
        return self.producer.current()

    @method("public function key(): mixed")
    def key(self) -> Value:
        """The key that it yielded last."""
        self.producer.start()
        return None if self.producer.is_finished else self.producer.key

    @method("public function next(): void")
    def next(self) -> None:
        """Run to the next `yield`."""
        self.producer.start()
        self.producer.advance()

    @method("public function send(mixed $value): mixed")
    def send(self, value: Value) -> Value:
        """Have the waiting `yield` give a value, and run to the next."""
        self.producer.start()
        self.producer.advance(value)
        return self.producer.current()

    @method("public function throw(Throwable $exception): mixed")
    def throw(self, exception: PhpObject) -> Value:
        """Have the waiting `yield` throw, and run to the next."""
        self.producer.start()
        if self.producer.is_finished:
            raise Throw(exception)
        self.producer.advance(failure=Throw(exception))
        return self.producer.current()

    @method("public function getReturn(): mixed")
    def get_return(self) -> Value:
        """What it returned."""
        self.producer.start()
        if not self.producer.has_returned:
            raise error("Exception", "Cannot get return value of a generator that hasn't returned")
        return self.producer.result

    @method("public function __debugInfo(): array")
    def describe(self) -> PhpArray:
        """The function that it runs."""
        return PhpArray({"function": self.function.title})
