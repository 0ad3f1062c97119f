"""The constants that describe PHP itself, and the functions that define and read constants by name."""

import os
import sys

from minphp.library.registry import BadArgument, builtin, constants, deprecated_constant
from minphp.runtime import errors
from minphp.runtime.arrays import PhpArray, array_from
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import error, warn
from minphp.runtime.frames import FUNCTION, STATIC
from minphp.runtime.members import GlobalConstant
from minphp.runtime.running import current
from minphp.runtime.text import lower
from minphp.runtime.values import Value

MAJOR, MINOR, RELEASE = 8, 5, 0
PHP_VERSION = f"{MAJOR}.{MINOR}.{RELEASE}"
_SYSTEM = os.uname().sysname if sys.platform != "win32" else "WINNT"
_FAMILIES = {"Linux": "Linux", "Darwin": "Darwin", "WINNT": "Windows", "SunOS": "Solaris"}

constants({name: level for name, level in vars(errors).items() if name.startswith("E_")})
deprecated_constant("E_STRICT", 2048, "8.4", "the error level was removed")
constants(
    TRUE=True,
    FALSE=False,
    NULL=None,
    PHP_VERSION=PHP_VERSION,
    PHP_MAJOR_VERSION=MAJOR,
    PHP_MINOR_VERSION=MINOR,
    PHP_RELEASE_VERSION=RELEASE,
    PHP_EXTRA_VERSION="",
    PHP_VERSION_ID=MAJOR * 10000 + MINOR * 100 + RELEASE,
    PHP_ZTS=False,
    PHP_DEBUG=False,
    ZEND_THREAD_SAFE=False,
    ZEND_DEBUG_BUILD=False,
    PHP_OS=_SYSTEM,
    PHP_OS_FAMILY=_FAMILIES.get(_SYSTEM, "BSD" if "BSD" in _SYSTEM else "Unknown"),
    PHP_SAPI="cli",
    PHP_BINARY="",  # as in a PHP that cannot find its own executable
    PHP_EOL=os.linesep,
    PHP_MAXPATHLEN=4096,
    PHP_FD_SETSIZE=1024,
    PHP_SHLIB_SUFFIX="dll" if sys.platform == "win32" else "so",
    DEFAULT_INCLUDE_PATH=".",
    DIRECTORY_SEPARATOR=os.sep,
    PATH_SEPARATOR=os.pathsep,
)


@builtin("define(string $constant_name, mixed $value, bool $case_insensitive = false): bool")
def define(name: str, value: Value, case_insensitive: bool) -> bool:
    """Make a global constant."""
    if "::" in name:
        raise BadArgument(1, "cannot be a class constant")
    if case_insensitive:
        reason = "declaration of case-insensitive constants is no longer supported"
        warn(f"define(): Argument #3 ($case_insensitive) is ignored since {reason}")
    return current().define(GlobalConstant(name, _without_references(value, ())))


def _without_references(value: Value, enclosing: tuple[int, ...]) -> Value:
    if type(value) is not PhpArray:
        return value
    if id(value) in enclosing:
        raise BadArgument(2, "cannot be a recursive array")
    return array_from((key, _without_references(element, (*enclosing, id(value)))) for key, element in value.items())


@builtin("defined(string $constant_name): bool")
def defined(name: str) -> bool:
    """Whether a global constant, or a class constant that the caller may see, exists."""
    machine = current()
    class_name, separator, short_name = name.rpartition("::")
    if not separator:
        return machine.find_constant(name) is not None
    cls = _relative_class(class_name) or machine.find_class(class_name)
    found = cls.constants.get(short_name) if cls and cls.kind != "trait" else None
    return found is not None and found.is_visible_from(machine.scope)


@builtin("constant(string $name): mixed")
def constant(name: str) -> Value:
    """The value of a global constant, or of `Class::NAME`."""
    machine = current()
    class_name, separator, short_name = name.removeprefix("\\").rpartition("::")
    if separator:
        cls = _relative_class(class_name) or machine.require_class(class_name)
        return cls.constant(short_name, machine.scope).read()
    if found := machine.find_constant(name):
        return found.read()
    raise error("Error", f'Undefined constant "{short_name}"')


def _relative_class(name: str) -> PhpClass | None:
    """What `self`, `parent` or `static` means to the caller. None for any other name."""
    keyword, frame = lower(name), current().script_frame
    if keyword not in ("self", "parent", "static"):
        return None
    scope = frame[FUNCTION].owner
    if scope is None:
        raise error("Error", f'Cannot access "{keyword}" when no class scope is active')
    if keyword == "parent" and scope.parent is None:
        raise error("Error", 'Cannot access "parent" when current class scope has no parent')
    return {"self": scope, "parent": scope.parent, "static": frame[STATIC]}[keyword]
