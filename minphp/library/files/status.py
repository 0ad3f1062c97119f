"""What the system knows about a file. Unlike PHP, minphp remembers none of it between calls."""

import os
import stat

from minphp.library.files.locations import disk_path, scheme_of
from minphp.library.files.streams import require_stream
from minphp.library.files.wrappers import handler_for, url_status
from minphp.library.registry import builtin, complain
from minphp.runtime.arrays import PhpArray
from minphp.runtime.running import current
from minphp.runtime.values import Value, wrap_int

_FIELDS = ("dev", "ino", "mode", "nlink", "uid", "gid", "rdev", "size", "atime", "mtime", "ctime", "blksize", "blocks")
_TYPES = {
    stat.S_IFIFO: "fifo",
    stat.S_IFCHR: "char",
    stat.S_IFDIR: "dir",
    stat.S_IFBLK: "block",
    stat.S_IFREG: "file",
    stat.S_IFLNK: "link",
    stat.S_IFSOCK: "socket",
}


def status_of(name: str, follow_links: bool = True) -> os.stat_result | None:
    try:
        if handler := handler_for(name):
            return url_status(handler, name, follow_links)
        return None if "\0" in name else os.stat(disk_path(name), follow_symlinks=follow_links)
    except OSError:
        return None


def _status_or_warning(name: str, follow_links: bool = True) -> os.stat_result | None:
    status = status_of(name, follow_links)
    if status is None and name:
        problem = f"{'stat' if follow_links else 'Lstat'} failed for {name}"
        complain("Filename contains null byte" if "\0" in name else problem)
    return status


def _field(status: os.stat_result | None, field: str) -> int:
    if status is None:
        return False
    value = getattr(status, f"st_{field}", None)
    return -1 if value is None else wrap_int(int(value))


def _as_array(status: os.stat_result | None) -> PhpArray | bool:
    values = [_field(status, field) for field in _FIELDS]
    return status is not None and PhpArray(dict((*enumerate(values), *zip(_FIELDS, values, strict=True))))


@builtin("stat(string $filename): array|false")
def stat_file(name: str) -> PhpArray | bool:
    """All that is known about a file, by number and by name."""
    return _as_array(_status_or_warning(name))


@builtin("lstat(string $filename): array|false")
def lstat(name: str) -> PhpArray | bool:
    """Like `stat`, but about a symbolic link itself."""
    return _as_array(_status_or_warning(name, follow_links=False))


@builtin("fstat($stream): array|false")
def fstat(stream: Value) -> PhpArray | bool:
    """Like `stat`, but about an open stream."""
    try:
        return _as_array(require_stream(stream).stat_raw())
    except OSError:
        return False


@builtin("filetype(string $filename): string|false")
def filetype(name: str) -> str | bool:
    """What kind of thing a path names: "file", "dir", "link" and so on."""
    status = _status_or_warning(name, follow_links=False)
    return status is not None and _TYPES.get(stat.S_IFMT(status.st_mode), "unknown")


@builtin("fileatime(string $filename): int|false")
def fileatime(name: str) -> int:
    """When a file was last read."""
    return _field(_status_or_warning(name), "atime")


@builtin("filemtime(string $filename): int|false")
def filemtime(name: str) -> int:
    """When a file was last written to."""
    return _field(_status_or_warning(name), "mtime")


@builtin("filectime(string $filename): int|false")
def filectime(name: str) -> int:
    """When a file, its name or its permissions last changed."""
    return _field(_status_or_warning(name), "ctime")


@builtin("filesize(string $filename): int|false")
def filesize(name: str) -> int:
    """The size of a file in bytes."""
    return _field(_status_or_warning(name), "size")


@builtin("fileperms(string $filename): int|false")
def fileperms(name: str) -> int:
    """The bits that give a file's kind and permissions."""
    return _field(_status_or_warning(name), "mode")


@builtin("fileinode(string $filename): int|false")
def fileinode(name: str) -> int:
    """A file's number on its disk."""
    return _field(_status_or_warning(name), "ino")


@builtin("fileowner(string $filename): int|false")
def fileowner(name: str) -> int:
    """The number of the user who owns a file."""
    return _field(_status_or_warning(name), "uid")


@builtin("filegroup(string $filename): int|false")
def filegroup(name: str) -> int:
    """The number of a file's group."""
    return _field(_status_or_warning(name), "gid")


@builtin("file_exists(string $filename): bool")
def file_exists(name: str) -> bool:
    """Whether there is a file or a folder at a path."""
    return status_of(name) is not None


@builtin("is_file(string $filename): bool")
def is_file(name: str) -> bool:
    """Whether a path names a plain file."""
    return stat.S_ISREG(_field(status_of(name), "mode"))


@builtin("is_dir(string $filename): bool")
def is_dir(name: str) -> bool:
    """Whether a path names a folder."""
    return stat.S_ISDIR(_field(status_of(name), "mode"))


@builtin("is_link(string $filename): bool")
def is_link(name: str) -> bool:
    """Whether a path names a symbolic link."""
    return stat.S_ISLNK(_field(status_of(name, follow_links=False), "mode"))


def _permits(name: str, access: int) -> bool:
    if scheme_of(name) in current().wrappers:
        return bool(_field(status_of(name), "mode") & access * 0o111)
    return "\0" not in name and os.access(disk_path(name), access)


@builtin("is_readable(string $filename): bool")
def is_readable(name: str) -> bool:
    """Whether a file may be read."""
    return _permits(name, os.R_OK)


@builtin("is_writable(string $filename): bool")
@builtin("is_writeable(string $filename): bool")
def is_writable(name: str) -> bool:
    """Whether a file may be written to."""
    return _permits(name, os.W_OK)


@builtin("is_executable(string $filename): bool")
def is_executable(name: str) -> bool:
    """Whether a file may be run."""
    return _permits(name, os.X_OK)


@builtin('clearstatcache(bool $clear_realpath_cache = false, string $filename = ""): void')
def clearstatcache(_clear_realpath_cache: bool, _name: str) -> None:
    """Does nothing, since nothing is remembered about files."""


def _disk_space(folder: str, which: str) -> float:
    import shutil

    try:
        return float(getattr(shutil.disk_usage(disk_path(folder)), which))
    except OSError as failure:
        complain(str(failure.strerror))
        return False


@builtin("disk_total_space(string $directory): float|false")
def disk_total_space(folder: str) -> float:
    """The size in bytes of the disk that a folder is on."""
    return _disk_space(folder, "total")


@builtin("disk_free_space(string $directory): float|false")
@builtin("diskfreespace(string $directory): float|false")
def disk_free_space(folder: str) -> float:
    """The bytes that are free on the disk that a folder is on."""
    return _disk_space(folder, "free")
