"""Making, moving and removing files, folders and links."""

import errno
import os
import weakref
from contextlib import suppress

from minphp.library.core.platform import getenv
from minphp.library.files.locations import disk_path, is_url, succeeds
from minphp.library.files.paths import basename
from minphp.library.files.sources import FileStream
from minphp.library.files.wrappers import ask, handler_for
from minphp.library.registry import BadArgument, builtin, complain
from minphp.runtime.errors import E_NOTICE
from minphp.runtime.running import current
from minphp.runtime.text import from_bytes, from_host, to_bytes, to_host
from minphp.runtime.values import Value

_PERMISSION_BITS = 0o7777


@builtin("mkdir(string $directory, int $permissions = 0777, bool $recursive = false, $context = null): bool")
def mkdir(folder: str, permissions: int, recursive: bool, context: Value) -> bool:
    """Make a folder, and if asked those above it."""
    if handler := handler_for(folder, context):
        return ask(handler, "mkdir", folder, permissions, int(recursive)) is True
    path, permissions = disk_path(folder), permissions & _PERMISSION_BITS
    if recursive and folder:
        return not is_url(folder) and succeeds(lambda: _make_all(os.path.abspath(path), permissions))
    return succeeds(lambda: os.mkdir(path, permissions))


def _make_all(path: bytes, permissions: int) -> None:
    """Unlike `os.makedirs`, this gives the permissions to each folder that it makes."""
    parent = os.path.dirname(path)
    if parent != path and not os.path.lexists(parent):
        _make_all(parent, permissions)
    os.mkdir(path, permissions)


@builtin("rmdir(string $directory, $context = null): bool")
def rmdir(folder: str, context: Value) -> bool:
    """Remove an empty folder."""
    if handler := handler_for(folder, context):
        return ask(handler, "rmdir", folder, 0) is True
    return succeeds(lambda: os.rmdir(disk_path(folder)), folder)


@builtin("unlink(string $filename, $context = null): bool")
def unlink(name: str, context: Value) -> bool:
    """Remove a file."""
    if handler := handler_for(name, context):
        return ask(handler, "unlink", name) is True
    return succeeds(lambda: os.unlink(disk_path(name)), name)


@builtin("rename(string $from, string $to, $context = null): bool")
def rename(source: str, target: str, context: Value) -> bool:
    """Move a file or a folder, in place of any file that is there."""
    if handler := handler_for(source, context):
        return ask(handler, "rename", source, target) is True
    return succeeds(lambda: _move(disk_path(source), disk_path(target, 2)), f"{source},{target}")


def _move(source: bytes, target: bytes) -> None:
    try:
        os.replace(source, target)
    except OSError as failure:
        if failure.errno != errno.EXDEV or os.path.isdir(source) or os.path.isdir(target):
            raise
        import shutil

        shutil.move(os.fsdecode(source), os.fsdecode(target))


@builtin("touch(string $filename, ?int $mtime = null, ?int $atime = null): bool")
def touch(name: str, modified: int | None, accessed: int | None) -> bool:
    """Set the times of a file, which is made if need be."""
    path = disk_path(name)
    if not name:
        return False
    if modified is None and accessed is not None:
        raise BadArgument(2, "cannot be null when argument #3 ($atime) is an integer")
    problem = f"Unable to create file {name} because "
    if not os.path.exists(path) and not succeeds(lambda: open(path, "ab").close(), prefix=problem):
        return False
    times = None if modified is None else (modified if accessed is None else accessed, modified)
    return succeeds(lambda: os.utime(path, times), prefix="Utime failed: ")


@builtin("chmod(string $filename, int $permissions): bool")
def chmod(name: str, permissions: int) -> bool:
    """Set the permissions of a file."""
    return succeeds(lambda: os.chmod(disk_path(name), permissions & _PERMISSION_BITS))


@builtin("chown(string $filename, string|int $user): bool")
def chown(name: str, user: str | int) -> bool:
    """Give a file to another user."""
    return _change_owner(name, "user", user)


@builtin("chgrp(string $filename, string|int $group): bool")
def chgrp(name: str, group: str | int) -> bool:
    """Give a file to another group."""
    return _change_owner(name, "group", group)


def _change_owner(name: str, kind: str, owner: str | int) -> bool:
    import shutil

    path, change = disk_path(name), {kind: owner if isinstance(owner, int) else to_host(owner)}
    try:
        return hasattr(os, "chown") and succeeds(lambda: shutil.chown(path, **change))
    except (LookupError, ValueError):
        complain(f"Unable to find {kind[0]}id for {owner}")
        return False


@builtin("umask(?int $mask = null): int")
def umask(mask: int | None) -> int:
    """Read or change the permissions that new files do not get. All the interpreters in a process share these."""
    previous = os.umask(0o077)
    os.umask(previous if mask is None else mask & 0o777)
    return previous


@builtin("symlink(string $target, string $link): bool")
def symlink(target: str, name: str) -> bool:
    """Make a symbolic link."""
    return succeeds(lambda: os.symlink(disk_path(target), disk_path(name, 2)))


@builtin("link(string $target, string $link): bool")
def link(target: str, name: str) -> bool:
    """Give a file a second name."""
    return succeeds(lambda: os.link(disk_path(target), disk_path(name, 2)))


@builtin("readlink(string $path): string|false")
def readlink(name: str) -> str | bool:
    """What a symbolic link points to."""
    path = disk_path(name)
    return succeeds(lambda: os.readlink(path)) and from_bytes(os.readlink(path))


@builtin("sys_get_temp_dir(): string")
def sys_get_temp_dir() -> str:
    """The folder for temporary files."""
    chosen = current().settings.text("sys_temp_dir") or getenv("TMPDIR")
    if isinstance(chosen, str) and chosen:
        return chosen.removesuffix("/")
    import tempfile

    return from_host(tempfile.gettempdir())


def _make_temporary(folder: str, prefix: str, kind: type[FileStream] = FileStream) -> FileStream | None:
    import tempfile

    try:
        descriptor, path = tempfile.mkstemp(b"", to_bytes(prefix), os.path.realpath(to_bytes(folder)))
    except (OSError, ValueError):
        return None
    return kind(descriptor, from_bytes(path), "r+b")


@builtin("tempnam(string $directory, string $prefix): string|false")
def tempnam(folder: str, prefix: str) -> str | bool:
    """Make an empty file with a name of its own, and give its path."""
    disk_path(folder)
    prefix = basename(from_bytes(disk_path(prefix, 2)))[:63]
    stream = _make_temporary(folder, prefix) if folder else None
    if stream is None and (stream := _make_temporary(sys_get_temp_dir(), prefix)) and folder:
        complain("file created in the system's temporary directory", E_NOTICE)
    return stream is not None and stream.uri


class DisposableFile(FileStream):
    """Its name goes when it is closed, or with the script if that ends first."""

    def __init__(self, descriptor: int, uri: str, mode: str) -> None:
        super().__init__(descriptor, uri, mode)
        self.discard = weakref.finalize(self, _discard, to_bytes(uri))  # which acts only once
        current().shutdown_tasks.append(self.discard)

    def close(self) -> None:
        super().close()
        self.discard()


def _discard(path: bytes) -> None:
    with suppress(OSError):
        os.unlink(path)


@builtin("tmpfile()")
def tmpfile() -> FileStream | bool:
    """Open a new file that is removed when it is closed."""
    return _make_temporary(sys_get_temp_dir(), "php", DisposableFile) or False
