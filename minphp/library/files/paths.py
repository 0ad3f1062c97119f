"""Taking paths apart, and the working folder."""

import os

from minphp.evaluator.scripts import find_included
from minphp.library.files.locations import disk_path
from minphp.library.registry import BadArgument, builtin, complain, constants
from minphp.runtime.arrays import PhpArray
from minphp.runtime.running import current
from minphp.runtime.text import from_bytes, to_bytes

DIRNAME, BASENAME, EXTENSION, FILENAME, ALL_PARTS = 1, 2, 4, 8, 15
constants(
    PATHINFO_DIRNAME=DIRNAME,
    PATHINFO_BASENAME=BASENAME,
    PATHINFO_EXTENSION=EXTENSION,
    PATHINFO_FILENAME=FILENAME,
    PATHINFO_ALL=ALL_PARTS,
)
SEPARATORS = os.sep + (os.altsep or "")


def _last_part_start(path: str) -> int:
    return max(map(path.rfind, SEPARATORS)) + 1


@builtin('basename(string $path, string $suffix = ""): string')
def basename(path: str, suffix: str = "") -> str:
    """The last part of a path, without a suffix if it has that one."""
    path = path.rstrip(SEPARATORS)
    name = path[_last_part_start(path) :]
    return name.removesuffix(suffix) or name


@builtin("dirname(string $path, int $levels = 1): string")
def dirname(path: str, levels: int = 1) -> str:
    """A path without its last part, or its last few."""
    if levels < 1:
        raise BadArgument(2, "must be greater than or equal to 1")
    for _ in range(min(levels, len(path))):
        trimmed = path.rstrip(SEPARATORS)
        start = _last_part_start(trimmed)
        path = "." if trimmed and not start else trimmed[:start].rstrip(SEPARATORS) or os.sep
    return path


@builtin("pathinfo(string $path, int $flags = PATHINFO_ALL): array|string")
def pathinfo(path: str, flags: int) -> PhpArray | str:
    """A path's folder, base name, extension and name without that; or one of these."""
    name = basename(path)
    stem, dot, extension = name.rpartition(".")
    candidates = (
        ("dirname", dirname(path), path and flags & DIRNAME),
        ("basename", name, flags & BASENAME),
        ("extension", extension, dot and flags & EXTENSION),
        ("filename", stem if dot else name, flags & FILENAME),
    )
    parts = {key: part for key, part, is_wanted in candidates if is_wanted}
    return PhpArray(parts) if flags == ALL_PARTS else next(iter(parts.values()), "")


@builtin("realpath(string $path): string|false")
def realpath(name: str) -> str | bool:
    """The absolute path, free of links and dots, of something that exists."""
    disk_path(name)
    path = to_bytes(name or ".")
    return os.path.exists(path) and from_bytes(os.path.realpath(path))


@builtin("stream_resolve_include_path(string $filename): string|false")
def stream_resolve_include_path(name: str) -> str | bool:
    """The file that `include` would take for a name."""
    disk_path(name)
    return realpath(find_included(current(), name))


@builtin("getcwd(): string|false")
def getcwd() -> str | bool:
    """The working folder."""
    return realpath(".")


@builtin("chdir(string $directory): bool")
def chdir(folder: str) -> bool:
    """Change the working folder, which all the interpreters in a process share."""
    try:
        os.chdir(disk_path(folder))
    except OSError as failure:
        complain(f"{failure.strerror} (errno {failure.errno})")
        return False
    return True
