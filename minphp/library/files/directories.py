"""Listing what is in a folder."""

import os

from minphp.library.files.contexts import context_from
from minphp.library.files.locations import disk_path
from minphp.library.files.streams import Stream, require_stream
from minphp.library.registry import BadArgument, builtin, builtin_class, complain, constants, method, running_name
from minphp.runtime.arrays import PhpArray
from minphp.runtime.errors import E_DEPRECATED, E_NOTICE, error
from minphp.runtime.objects import PhpObject, value_name
from minphp.runtime.running import current
from minphp.runtime.text import from_bytes
from minphp.runtime.values import Resource, Value

ASCENDING, DESCENDING, UNSORTED = 0, 1, 2
constants(SCANDIR_SORT_ASCENDING=ASCENDING, SCANDIR_SORT_DESCENDING=DESCENDING, SCANDIR_SORT_NONE=UNSORTED)


def entries_of(path: bytes) -> list[str]:
    return [".", "..", *map(from_bytes, os.listdir(path))]


class Listing(Stream):
    wrapper_type, stream_type = "plainfile", "dir"
    is_writable = False

    def __init__(self, path: bytes) -> None:
        self.entries = iter(entries_of(path))
        self.path = os.path.abspath(path)
        super().__init__("", "r")

    def read_raw(self, size: int) -> None:
        return None

    def write_raw(self, text: str) -> None:
        complain("Stream is not writable", E_NOTICE)

    def seek_raw(self, offset: int, whence: int) -> int:
        self.entries = iter(())  # in case the folder is gone
        self.entries = iter(entries_of(self.path))
        return 0


class LastOpened:
    """The listing that the functions use when they are given none."""

    listing: Listing | None = None


def _listing(handle: Value) -> Listing:
    if handle is None:
        advice = "instead the last opened directory stream should be provided"
        complain(f"Passing null is deprecated, {advice}", E_DEPRECATED)
        handle = current().state(LastOpened).listing
        if handle is None or not handle.is_open:
            raise error("TypeError", "No resource supplied")
    if not isinstance(handle, Resource):
        raise BadArgument(1, f"must be of type resource or null, {value_name(handle)} given", "TypeError")
    if not isinstance(listing := require_stream(handle), Listing):
        raise BadArgument(1, "must be a valid Directory resource", "TypeError")
    return listing


@builtin("opendir(string $directory, $context = null)")
def opendir(folder: str, context: Value) -> Listing | bool:
    """Start to list a folder."""
    context_from(context)
    try:
        listing = current().state(LastOpened).listing = Listing(disk_path(folder))
    except OSError as failure:
        if folder:
            _complain_of(failure, folder)
        return False
    return listing


@builtin("readdir($dir_handle = null): string|false")
def readdir(handle: Value) -> str | bool:
    """The next name in a folder."""
    return next(_listing(handle).entries, False)


@builtin("rewinddir($dir_handle = null): void")
def rewinddir(handle: Value) -> None:
    """Start the listing of a folder afresh."""
    _listing(handle).seek(0)


@builtin("closedir($dir_handle = null): void")
def closedir(handle: Value) -> None:
    """End the listing of a folder."""
    _listing(handle).close()


@builtin("scandir(string $directory, int $sorting_order = SCANDIR_SORT_ASCENDING, $context = null): array|false")
def scandir(folder: str, order: int, context: Value) -> PhpArray | bool:
    """The names in a folder."""
    if not folder:
        raise BadArgument(1, "must not be empty")
    context_from(context)
    try:
        names = entries_of(disk_path(folder))
    except OSError as failure:
        _complain_of(failure, folder)
        complain(f"(errno {failure.errno}): {failure.strerror}")
        return False
    return PhpArray(names if order == UNSORTED else sorted(names, reverse=order != ASCENDING))


def _complain_of(failure: OSError, folder: str) -> None:
    complain(f"Failed to open directory: {failure.strerror}", detail=folder)


@builtin("dir(string $directory, $context = null): Directory|false")
def open_directory(folder: str, context: Value) -> PhpObject | bool:
    """Start to list a folder, through an object."""
    listing = opendir(folder, context)
    if not listing:
        return False
    directory: PhpObject = current().require_class("Directory").allocate()
    directory.props.update(path=folder, handle=listing)
    return directory


@builtin_class("/** @binding */ final class Directory", "public readonly string $path; public readonly mixed $handle;")
class Directory(PhpObject):
    """A folder that is being listed."""

    is_cloneable = is_serializable = False
    has_fixed_properties = True
    refusal = "Cannot directly construct Directory, use dir() instead"

    def _handle(self) -> Listing:
        handle = self.get("handle")
        if not isinstance(handle, Listing) or not handle.is_open:
            raise error("TypeError", f"{running_name()}(): cannot use Directory resource after it has been closed")
        return handle

    @method("public function close(): void")
    def close(self) -> None:
        """End the listing."""
        closedir(self._handle())

    @method("public function rewind(): void")
    def rewind(self) -> None:
        """Start the listing afresh."""
        rewinddir(self._handle())

    @method("public function read(): string|false")
    def read(self) -> str | bool:
        """The next name."""
        return readdir(self._handle())
