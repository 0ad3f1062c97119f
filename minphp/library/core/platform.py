"""What a script may ask about the PHP, the process and the computer that it runs on."""

import os

from minphp.library.core.constants import MAJOR, MINOR, PHP_VERSION, RELEASE
from minphp.library.registry import BadArgument, builtin
from minphp.runtime.arrays import PhpArray, array_by_name
from minphp.runtime.running import current
from minphp.runtime.text import from_host, lower, to_bytes

EXTENSIONS = (
    *("Core", "date", "pcre", "ctype", "filter", "hash", "iconv"),
    *("json", "mbstring", "random", "SPL", "standard", "Reflection", "tokenizer"),
)


@builtin("extension_loaded(string $extension): bool")
def extension_loaded(name: str) -> bool:
    """Whether minphp has one of PHP's extensions."""
    return lower(name) in map(lower, EXTENSIONS)


@builtin("get_loaded_extensions(bool $zend_extensions = false): array")
def get_loaded_extensions(zend_extensions: bool) -> PhpArray:
    """The extensions of PHP that minphp has."""
    return PhpArray([] if zend_extensions else list(EXTENSIONS))


@builtin("phpversion(?string $extension = null): string|false")
def phpversion(extension: str | None) -> str | bool:
    """The version of PHP that minphp follows."""
    return (extension is None or extension_loaded(extension)) and PHP_VERSION


@builtin("zend_version(): string")
def zend_version() -> str:
    """The version of the engine in the PHP that minphp follows."""
    return f"{MAJOR - 4}.{MINOR}.{RELEASE}"


@builtin("php_sapi_name(): string|false")
def php_sapi_name() -> str:
    """Always "cli"."""
    return "cli"


@builtin('php_uname(string $mode = "a"): string')
def php_uname(mode: str) -> str:
    """The operating system's name (s), host (n), release (r), version (v) and machine (m), or all (a)."""
    import platform

    if len(mode) != 1:
        raise BadArgument(1, "must be a single character")
    if mode not in "amnrsv":
        raise BadArgument(1, 'must be one of "a", "m", "n", "r", "s", or "v"')
    system = platform.uname()
    parts = {"s": system.system, "n": system.node, "r": system.release, "v": system.version, "m": system.machine}
    return from_host(parts.get(mode, " ".join(parts.values())))


@builtin("gethostname(): string|false")
def gethostname() -> str:
    """The name of this computer."""
    return php_uname("n")


@builtin("getmypid(): int|false")
def getmypid() -> int:
    """The number of this process."""
    return os.getpid()


def _script_status(field: str) -> int:
    try:
        return int(getattr(os.stat(to_bytes(next(iter(current().included), ""))), field))
    except OSError:
        return False


@builtin("getmyuid(): int|false")
def getmyuid() -> int:
    """The number of the user who owns the script."""
    return _script_status("st_uid")


@builtin("getmygid(): int|false")
def getmygid() -> int:
    """The number of the script's group."""
    return _script_status("st_gid")


@builtin("getmyinode(): int|false")
def getmyinode() -> int:
    """The script's number on its disk."""
    return _script_status("st_ino")


@builtin("getlastmod(): int|false")
def getlastmod() -> int:
    """When the script was last written to."""
    return _script_status("st_mtime")


@builtin("sys_getloadavg(): array|false")
def sys_getloadavg() -> PhpArray | bool:
    """The load on the computer over the last 1, 5 and 15 minutes, where the system tells it."""
    return hasattr(os, "getloadavg") and PhpArray(list(os.getloadavg()))


@builtin("getrusage(int $mode = 0): array|false")
def getrusage(of_children: int) -> PhpArray:
    """The processor time that this process, or with 1 its children, has used."""
    times = os.times()
    usage = {}
    for name, seconds in zip(("ru_utime", "ru_stime"), times[2:4] if of_children == 1 else times[:2], strict=True):
        usage[f"{name}.tv_sec"], usage[f"{name}.tv_usec"] = divmod(round(seconds * 10**6), 10**6)
    return PhpArray(usage)


class Environment(dict[str, str]):
    """One interpreter's environment variables. They start as a copy of the process's."""

    def __init__(self) -> None:
        super().__init__((from_host(name), from_host(value)) for name, value in os.environ.items())


@builtin("getenv(?string $name = null, bool $local_only = false): array|string|false")
def getenv(name: str | None, _local_only: bool = False) -> PhpArray | str | bool:
    """An environment variable, or all of them."""
    environment = current().state(Environment)
    return array_by_name(environment.items()) if name is None else environment.get(name, False)


@builtin("putenv(string $assignment): bool")
def putenv(assignment: str) -> bool:
    """Set an environment variable with "NAME=value", or remove it with "NAME"."""
    name, equals, value = assignment.partition("=")
    if not name:
        raise BadArgument(1, "must have a valid syntax")
    environment = current().state(Environment)
    if equals:
        environment[name] = value
    else:
        environment.pop(name, None)
    return True
