"""How a library module declares built-ins. Each states its PHP signature once, and all else follows from that.

A Python function gets one argument for each PHP parameter, checked, converted and with its default filled in:

- `callable` arrives as a `Callback`; a parameter with `&` as a `Ref`, or None if it was left out;
- `...$rest` arrives as `*rest`, and named arguments beyond it only if there is a keyword `named` to take them;
- `= UNKNOWN` is optional with no PHP default, so the Python function's own default applies.

It returns a PHP value. It must not change an array that it was passed by value.

Three doc comments in a signature say what PHP's syntax cannot. `/** @or-value */` before a `&` parameter lets it
take a plain value too. `/** @binding */` before a method or a class makes its return types binding on subclasses;
otherwise they are tentative, as most of PHP's are. `/** @hidden */` keeps a method out of listings and checks.
"""

import re
import sys
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

from minphp.runtime.errors import E_WARNING
from minphp.runtime.frames import FUNCTION
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.values import Value

Implementation = TypeVar("Implementation", bound=Callable[..., Any])
Native = TypeVar("Native", bound=type[PhpObject])

FUNCTION_NAME = re.compile(r"(#\[.*?\]\s*)?([\w\\]+)(?=\()", re.S)
CLASS_NAME = re.compile(r"\b(?:class|interface|enum) ([\w\\]+)")


class FunctionSpec(NamedTuple):
    name: str
    module: str
    signature: str
    implementation: Callable[..., Value]


class ClassSpec(NamedTuple):
    name: str
    module: str
    header: str
    members: str
    native: type[PhpObject]


class ConstantSpec(NamedTuple):
    name: str
    module: str
    value: Value
    deprecation: str = ""


FUNCTIONS: dict[str, FunctionSpec] = {}
CLASSES: dict[str, ClassSpec] = {}
CONSTANTS: dict[str, ConstantSpec] = {}


def builtin(signature: str) -> Callable[[Implementation], Implementation]:
    """Declare a function. Stack several for aliases. Attributes may come first: `#[Deprecated(since: '8.2')] f()`."""
    name = _match(FUNCTION_NAME, signature)[2]
    module = _calling_module()

    def register(implementation: Implementation) -> Implementation:
        FUNCTIONS[name.lower()] = FunctionSpec(name, module, signature, implementation)
        return implementation

    return register


def builtin_class(header: str, members: str = "") -> Callable[[Native], Native]:
    """Declare a class, with its constants and properties in PHP. Its objects are instances of the Python class.

    Names in the text are taken as fully qualified. If it extends a class that is declared in this way, so must the
    Python class. Methods may also come from Python base classes that are not built-in classes themselves.
    """
    name = _match(CLASS_NAME, header)[1]
    module = _calling_module()

    def register(native: Native) -> Native:
        CLASSES[name.lower()] = ClassSpec(name, module, header, members, native)
        return native

    return register


def method(signature: str) -> Callable[[Implementation], Implementation]:
    """Declare a method: `public function count(): int`.

    A static one goes under `@staticmethod`, and gets the `PhpClass` that it was called on as its first argument.
    """

    def mark(implementation: Implementation) -> Implementation:
        vars(implementation).setdefault("signatures", []).insert(0, signature)
        return implementation

    return mark


def constants(values: dict[str, Value] | None = None, /, **named: Value) -> None:
    """Declare constants. For one that differs between interpreters, give a function that makes it."""
    module = _calling_module()
    for name, value in {**(values or {}), **named}.items():
        CONSTANTS[name] = ConstantSpec(name, module, value)


def deprecated_constant(name: str, value: Value, since: str, reason: str = "") -> None:
    CONSTANTS[name] = ConstantSpec(name, _calling_module(), value, f"since {since}{', ' * bool(reason)}{reason}")


class BadArgument(Exception):
    """Becomes `ValueError: f(): Argument #2 ($name) <problem>`. Positions count from 1."""

    def __init__(self, position: int, problem: str, error_class: str = "ValueError") -> None:
        self.position = position
        self.problem = problem
        self.error_class = error_class


def refuse_null_bytes(text: str, position: int) -> None:
    if "\0" in text:
        raise BadArgument(position, "must not contain any null bytes")


def running_name() -> str:
    """The name of the built-in that is running, which may be an alias."""
    return current().frame[FUNCTION].title


def complain(message: str, level: int = E_WARNING, detail: str = "") -> None:
    """A warning from the running built-in: `f(detail): message`."""
    current().errors.report(level, f"{running_name()}({detail}): {message}")


def _match(pattern: re.Pattern[str], text: str) -> re.Match[str]:
    match = pattern.search(text)
    if match is None:
        raise ValueError(f"no name in {text!r}")
    return match


def _calling_module() -> str:
    return sys._getframe(2).f_globals["__name__"]
