"""IteratorIterator, and the filters that take a callback. Most of its subclasses are in `stdlib/spl/`."""

from minphp.library.registry import builtin_class, method
from minphp.runtime.arrays import PhpArray
from minphp.runtime.callables import Callback, instance_method, uncallable_method
from minphp.runtime.conversions import to_bool
from minphp.runtime.errors import error
from minphp.runtime.functions import split_arguments
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.text import lower
from minphp.runtime.values import Value, deref


@builtin_class("/** @opaque */ class IteratorIterator implements OuterIterator")
class IteratorIterator(PhpObject):
    """Passes on what another iterator gives. It asks for each key and value once, and remembers them."""

    __slots__ = ("__dict__", "engine_iterator", "inner", "pair")  # cleared in this order, as in PHP

    is_constructed = False

    def __init__(self) -> None:
        super().__init__()
        self.inner: PhpObject | None = None
        self.engine_iterator: PhpObject | None = None
        self.pair: tuple[Value, Value] | None = None

    @method("public function __construct(Traversable $iterator, ?string $class = null)")
    def construct(self, source: PhpObject, class_name: str | None) -> None:
        """Draw on an iterator, or on that of an aggregate. A class names whose `getIterator()` is to be used."""
        cls = source.cls if class_name is None or source.cls.is_a("iterator") else current().find_class(class_name)
        if cls is None or not source.cls.is_a(cls.key) or not cls.is_a("traversable") or cls.kind == "interface":
            problem = "Class to downcast to not found or not base class or does not implement Traversable"
            raise error("LogicException", problem)
        while not source.cls.is_a("iterator"):
            inner = deref(cls.methods["getiterator"].call(source, source.cls))
            if not isinstance(inner, PhpObject) or not inner.cls.is_a("traversable") or inner is source:
                problem = f"{cls.display_name}::getIterator() must return an object that implements Traversable"
                raise error("LogicException", problem)
            source, cls = inner, inner.cls
        self.start("IteratorIterator", source)

    @method("public function getInnerIterator(): ?Iterator")
    def get_inner(self) -> PhpObject | None:
        """The iterator that this draws on."""
        self.check_constructed()
        return self.inner

    @method("public function rewind(): void")
    def rewind(self) -> None:
        """Go to the first element."""
        self.rewind_inner()
        self.fetch()

    @method("public function valid(): bool")
    def valid(self) -> bool:
        """Whether there is an element here."""
        self.check_constructed()
        return self.pair is not None

    @method("public function key(): mixed")
    def key(self) -> Value:
        """The key here."""
        return self.pair[0] if self.valid() and self.pair else None

    @method("public function current(): mixed")
    def current_value(self) -> Value:
        """The value here."""
        return self.pair[1] if self.valid() and self.pair else None

    @method("public function next(): void")
    def advance(self) -> None:
        """Move on."""
        self.advance_inner()
        self.fetch()

    @method("/** @hidden */ public function __call(string $name, array $arguments)")
    def forward(self, name: str, arguments: PhpArray) -> Value:
        """A method that this lacks is looked for on the inner iterator."""
        inner = self.inner
        while isinstance(inner, IteratorIterator) and inner.cls.methods.keys().isdisjoint((lower(name), "__call")):
            inner = inner.inner
        if inner is None or (function := instance_method(inner, name, None)) is None:
            raise uncallable_method(self.cls, name, None)
        return Callback(function, inner, inner.cls).apply(*split_arguments(arguments))

    # The steps that the subclasses are made of. They call these as `self::…`, which no script's class can override.

    @method("/** @hidden */ protected function start(string $class, ?Iterator $inner): void")
    def start(self, class_name: str, inner: PhpObject | None) -> None:
        """What each constructor does."""
        if self.is_constructed:
            problem = f"{class_name}::getIterator() must be called exactly once per instance"
            raise error("BadMethodCallException", problem)
        self.is_constructed = True
        self.switch_to(inner)

    @method("/** @hidden */ protected function checkConstructed(): void")
    def check_constructed(self) -> None:
        """Throw unless a constructor has run."""
        if not self.is_constructed:
            raise error("Error", "The object is in an invalid state as the parent constructor was not called")

    @method("/** @hidden */ protected function switchTo(?Iterator $inner): void")
    def switch_to(self, inner: PhpObject | None) -> None:
        """Draw on another iterator from now on."""
        self.forget()
        self.inner, self.engine_iterator = inner, None
        if inner:
            inner.iterate(by_reference=False)  # a generator that has finished is refused at once
            # PHP drives it through an object of the engine's, which takes a number.
            self.engine_iterator = current().require_class("stdClass").allocate()

    @method("/** @hidden */ protected function forget(): void")
    def forget(self) -> None:
        """Let go of the key and the value."""
        self.pair = None

    @method("/** @hidden */ protected function remember(mixed $key, mixed $value): void")
    def remember(self, key: Value, value: Value) -> None:
        """Hold a key and a value as the current ones."""
        self.pair = key, value

    def ask_inner(self, method_name: str) -> Value:
        return inner.call(method_name) if (inner := self.get_inner()) else None

    @method("/** @hidden */ protected function rewindInner(): void")
    def rewind_inner(self) -> None:
        """Rewind the inner iterator, but do not look at it yet."""
        self.forget()
        self.ask_inner("rewind")

    @method("/** @hidden */ protected function advanceInner(): void")
    def advance_inner(self) -> None:
        """Move the inner iterator on, but do not look at it yet."""
        self.forget()
        self.ask_inner("next")

    @method("/** @hidden */ protected function innerIsValid(): bool")
    def inner_is_valid(self) -> bool:
        """Whether the inner iterator has an element."""
        return to_bool(self.ask_inner("valid"))

    @method("/** @hidden */ protected function innerValue(): mixed")
    def inner_value(self) -> Value:
        """The inner iterator's value. A script's `current()` is called once for each step."""
        if self.pair is None or (self.inner and self.inner.cls.methods["current"].is_internal):
            self.pair = None, self.ask_inner("current")
        return self.pair[1]

    @method("/** @hidden */ protected function fetch(): bool")
    def fetch(self) -> bool:
        """Remember the inner iterator's element, and say whether it had one."""
        self.forget()
        if not self.inner_is_valid():
            return False
        self.pair = None, self.ask_inner("current")  # it stays so if `key()` throws
        self.pair = self.ask_inner("key"), self.pair[1]
        return True


@builtin_class("class CallbackFilterIterator extends FilterIterator")
class CallbackFilterIterator(IteratorIterator):
    """Keeps the elements for which a function returns true."""

    callback: Callback

    @method("public function __construct(Iterator $iterator, callable $callback)")
    def construct_with_callback(self, inner: PhpObject, callback: Callback) -> None:
        """The function gets the value, the key and the inner iterator."""
        self.start("CallbackFilterIterator", inner)
        self.callback = callback

    @method("public function accept(): bool")
    def accept(self) -> Value:
        """What the function says of the element here."""
        return self.callback.call(self.current_value(), self.key(), self.inner) if self.pair else False


@builtin_class("class RecursiveCallbackFilterIterator extends CallbackFilterIterator implements RecursiveIterator")
class RecursiveCallbackFilterIterator(CallbackFilterIterator):
    """Keeps, at every depth, the elements for which a function returns true."""

    @method("public function __construct(RecursiveIterator $iterator, callable $callback)")
    def construct_recursive(self, inner: PhpObject, callback: Callback) -> None:
        """The function gets the value, the key and the inner iterator."""
        self.start("RecursiveCallbackFilterIterator", inner)
        self.callback = callback

    @method("public function hasChildren(): bool")
    def has_children(self) -> Value:
        """Whether the element here can be entered."""
        return self.ask_inner("haschildren")

    @method("public function getChildren(): RecursiveCallbackFilterIterator")
    def get_children(self) -> PhpObject:
        """The children, filtered by the same function."""
        return self.cls.instantiate(self.ask_inner("getchildren"), self.callback.value)
