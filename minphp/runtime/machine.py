"""All the state of one running PHP."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, BinaryIO, Protocol, TypeVar
from weakref import WeakSet

from minphp.runtime.callables import Callback
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import compile_error, error, warn
from minphp.runtime.frames import CALLER, FUNCTION, Frame
from minphp.runtime.functions import Function, Run
from minphp.runtime.limits import Limits
from minphp.runtime.members import GlobalConstant
from minphp.runtime.objects import Heap
from minphp.runtime.output import Output
from minphp.runtime.reporting import Reporter
from minphp.runtime.settings import Settings
from minphp.runtime.text import lower

State = TypeVar("State")


class Library(Protocol):
    """The built-ins, which are made when they are first asked for."""

    def function(self, key: str) -> Function | None: ...

    def class_(self, key: str) -> PhpClass | None: ...

    def constant(self, name: str) -> GlobalConstant | None: ...

    def function_names(self) -> list[str]: ...

    def class_names(self) -> list[str]: ...

    def constant_names(self) -> list[str]: ...

    def extension_of(self, name: str) -> str:
        """The extension that PHP has a built-in in."""

    def gives_way(self, key: str) -> bool:
        """Whether a program may take this name for its own: it is one that minphp adds to PHP."""

    def read_url(self, url: str) -> str:
        """All that a stream wrapper has at a URL. A failure is an OSError."""

    def explain_absence(self, name: str) -> None:
        """Say on standard error if an undefined function or class is one that minphp leaves out."""


class Machine:
    library: Library
    load: Callable[[str, str, bool], Any]  # source, path, and whether it starts inside PHP code => an evaluator's Unit

    def __init__(self, output: Output, settings: Settings, stdin: BinaryIO) -> None:
        self.output = output
        self.stdin = stdin
        self.settings = settings
        self.heap = Heap()
        self.limits = Limits(settings)
        self.anonymous_numbers = itertools.count()
        self.errors = Reporter(self)
        self.resource_ids = itertools.count(4)  # the standard streams come first
        self.wrappers: dict[str, PhpClass] = {}  # the classes that serve URLs, by scheme
        self.functions: dict[str, Function] = {}  # by lower-case name, as classes are
        self.classes: dict[str, PhpClass] = {}
        self.unlinked: dict[str, list[str]] = {}  # classes that wait for their supertypes to load, with those names
        self.constants: dict[str, GlobalConstant] = {}
        self.autoloaders: list[Callback] = []
        self.included: dict[str, None] = {}  # the paths, in order
        self.shutdown_tasks: list[Callable[[], object]] = []
        self.coroutines: set[Any] = set()  # the `Coroutine`s that have started and not finished
        self.prepared: WeakSet[Function] = WeakSet()
        self.guards: set[tuple[int, str, str]] = set()  # what is under way and must not start again
        self.nesting = 0  # of includes and evals
        self.is_shutting_down = False
        self.expects_destructors = False  # until some source has one, no statement looks for what they throw
        self.on_redeclare: Callable[[str], object] | None = None  # if set, declaring again replaces and tells this
        self.on_load: Callable[[Any], object] | None = None  # if set, it is told of each Unit that has compiled
        self.wrap_body: Callable[[Function, Run], Run] | None = None  # if set, it has a say as a function is prepared
        self._states: dict[type, Any] = {}
        nowhere = Function("", [], lambda _: lambda frame: None)
        nowhere.is_internal = nowhere.is_native = True
        self.globals: Frame = [nowhere, None, None, None, None, 0, 0, None]
        self.frame = self.globals

    def state(self, kind: type[State]) -> State:
        """This machine's one instance of a class, for a library module to keep things in."""
        if kind not in self._states:
            self._states[kind] = kind()
        return self._states[kind]

    @contextmanager
    def inside(self, frame: Frame) -> Iterator[None]:
        outer, self.frame = self.frame, frame
        try:
            yield
        finally:
            self.frame = outer

    @property
    def script_frame(self) -> Frame:
        """The nearest frame of code written in PHP: for a built-in, the code that called it."""
        frame = self.frame
        while frame[FUNCTION].is_native and frame[CALLER] is not None:
            frame = frame[CALLER]
        return frame

    @property
    def scope(self) -> PhpClass | None:
        return self.script_frame[FUNCTION].owner

    def find_function(self, name: str) -> Function | None:
        key = lower(name).removeprefix("\\")
        function = self.functions.get(key)
        if function is None and (function := self.library.function(key)):
            self.functions[key] = function
        return function

    def find_class(self, name: str, autoload: bool = True) -> PhpClass | None:
        if cls := self.classes.get(name):
            return cls
        name = name.removeprefix("\\")
        key = lower(name)
        if cls := self.classes.get(key):
            return cls
        if self.library.gives_way(key) and autoload and (cls := self._autoload(name, key)):
            return cls
        return self.library.class_(key) or (self._autoload(name, key) if autoload else None)

    def _autoload(self, name: str, key: str) -> PhpClass | None:
        mark = (0, "autoload", key)
        if mark in self.guards or not name or not all(c.isalnum() or c in "_\\" or c > "\x7f" for c in name):
            return None
        self.guards.add(mark)
        try:
            for autoloader in self.autoloaders:
                autoloader.call(name)
                if key in self.classes:
                    return self.classes[key]
        finally:
            self.guards.discard(mark)
        return None

    def require_class(self, name: str, kind: str = "Class") -> PhpClass:
        if cls := self.classes.get(name) or self.find_class(name):
            return cls
        self.library.explain_absence(name)
        raise error("Error", f'{kind} "{name}" not found')

    def find_constant(self, name: str) -> GlobalConstant | None:
        key = constant_key(name)
        constant = self.constants.get(key)
        if constant is None and (constant := self.library.constant(key)):
            self.constants[key] = constant
        return constant

    def define(self, constant: GlobalConstant) -> bool:
        known = self.find_constant(constant.name)
        if known or constant.name == "__COMPILER_HALT_OFFSET__":
            if not (known and self._replaces(known, f"constant {constant.name}")):
                warn(f"Constant {constant.name} already defined, this will be an error in PHP 9")
                return False
        self.constants[constant_key(constant.name)] = constant
        return True

    def declare_function(self, function: Function) -> None:
        known = self.find_function(function.name)
        if known and not self._replaces(known, f"function {function.name}()"):
            raise compile_error(f"Cannot redeclare function {function.name}(){_origin(known)}", function.location)
        self.functions[lower(function.name)] = function

    def check_class_name(self, cls: PhpClass) -> None:
        """Make sure that a class may be declared under its name."""
        known = None if cls.is_internal else self.find_class(cls.name, autoload=False)
        if known and not self._replaces(known, f"{cls.kind} {cls.name}"):
            raise compile_error(f"Cannot redeclare {known.kind} {known.name}{_origin(known)}", cls.location)

    def _replaces(self, known: Function | PhpClass | GlobalConstant, title: str) -> bool:
        may_replace = self.library.gives_way(lower(known.name)) if known.is_internal else self.on_redeclare is not None
        if self.on_redeclare and not known.is_internal:
            self.on_redeclare(title)
        while may_replace and self.prepared:
            self.prepared.pop().forget_code()
        return may_replace


def _origin(known: Function | PhpClass) -> str:
    return "" if known.is_internal else f" (previously declared in {known.file}:{known.line})"


def constant_key(name: str) -> str:
    """A constant's namespace ignores case, and so do true, false and null; other names do not."""
    namespace, separator, short = name.removeprefix("\\").rpartition("\\")
    if not separator and (word := lower(short)) in ("true", "false", "null"):
        return word.upper()
    return lower(namespace) + separator + short
