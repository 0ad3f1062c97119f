"""The state of a generator: what it yielded last, and whom it delegates to."""

from __future__ import annotations

from minphp.runtime.coroutines import Coroutine
from minphp.runtime.errors import Throw, error
from minphp.runtime.frames import FUNCTION
from minphp.runtime.iteration import Pairs, is_iterable, iterate
from minphp.runtime.objects import Destructible, PhpObject
from minphp.runtime.values import Value, deref


class Producer(Coroutine):
    """A generator's body. It does not hold the Generator object, so dropping that ends it."""

    key: Value = None
    value: Value = None  # a reference, if the function yields by reference
    largest_key = -1
    is_at_first_yield = False
    delegate: Generator | None = None  # during `yield from`

    # What the body does

    def produce(self, key: Value, value: Value) -> Value:
        if self.is_closing:
            raise error("Error", "Cannot yield from finally in a force-closed generator")
        self.key, self.value = key, value
        del key, value
        return self.suspend()

    def produce_all(self, source: Value) -> Value:
        if self.is_closing:
            raise error("Error", 'Cannot use "yield from" in a force-closed generator')
        if isinstance(source, Generator):
            return self._delegate_to(source)
        if not is_iterable(source):
            raise error("Error", 'Can use "yield from" only with arrays and Traversables')
        for key, value in iterate(source):
            self.produce(key, value)
        return None

    def _delegate_to(self, generator: Generator) -> Value:
        inner = generator.producer
        if inner.is_running or inner.leaf() is self:
            raise error("Error", "Impossible to yield from the Generator being currently run")
        if inner.is_finished:
            problem = "Generator passed to yield from was aborted without proper return and is unable to continue"
            raise error("Error", problem)
        self.delegate = generator
        try:
            inner.start()
            while not inner.is_finished:
                failure = None
                try:
                    message = self.produce(inner.key, inner.value)
                except Throw as thrown:
                    message, failure = None, Throw(thrown.value)
                if failure and inner.is_finished:
                    raise Throw(failure.value)
                inner.advance(message, failure)
        finally:
            self.delegate = None
        if not inner.has_returned:
            raise error("ClosedGeneratorException", "Generator yielded from aborted, no return value available")
        return inner.result

    # What its consumer does

    def leaf(self) -> Producer:
        """The generator that is really producing."""
        producer = self
        while producer.delegate is not None:
            producer = producer.delegate.producer
        return producer

    def start(self) -> None:
        """Run to the first yield, if that is still to come."""
        if not self.is_started:
            try:
                self.resume()
            finally:
                self.is_at_first_yield = True
        elif self.delegate is not None and not self.is_running:  # another consumer may have moved the inner one on
            inner = self.delegate.producer
            inner.start()
            self.key, self.value = inner.key, inner.value
            if inner.is_finished and not inner.has_returned:
                self.advance()

    def advance(self, message: Value = None, failure: Throw | None = None) -> None:
        if self.is_running:
            raise error("Error", "Cannot resume an already running generator")
        self.is_at_first_yield = False
        if not self.is_finished:
            self.resume(message, failure)

    def rewind(self) -> None:
        self.start()
        if not self.is_at_first_yield:
            raise error("Exception", "Cannot rewind a generator that was already run")

    def current(self) -> Value:
        self.start()
        return None if self.is_finished else deref(self.value)


class Generator(Destructible):
    is_cloneable = is_serializable = False
    has_fixed_properties = True
    refusal = 'The "Generator" class is reserved for internal use and cannot be manually instantiated'

    producer: Producer

    def destruct(self) -> None:
        self.producer.close()

    def begin(self, producer: Producer) -> PhpObject:
        self.producer, self.function = producer, producer.frame[FUNCTION]
        return self

    def iterate(self, by_reference: bool) -> Pairs:
        if self.producer.is_finished:
            raise error("Exception", "Cannot traverse an already closed generator")
        if by_reference and not self.function.returns_reference:
            problem = "You can only iterate a generator by-reference if it declared that it yields by-reference"
            raise error("Exception", problem)
        return self._pairs(by_reference)

    def _pairs(self, by_reference: bool) -> Pairs:
        producer = self.producer
        producer.rewind()
        while not producer.is_finished:
            yield producer.key, producer.value if by_reference else deref(producer.value)
            producer.advance()
