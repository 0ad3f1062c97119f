"""The iterators over a folder's entries. Each is also the SplFileInfo of the entry that it is at."""

from __future__ import annotations

import os

from minphp.library.files import paths, patterns
from minphp.library.files.directories import entries_of
from minphp.library.files.locations import disk_path
from minphp.library.registry import BadArgument, builtin_class, method, running_name
from minphp.library.spl.base import private
from minphp.library.spl.file_info import FileInfo, folder_of, not_initialized
from minphp.runtime.arrays import PhpArray
from minphp.runtime.conversions import to_bool
from minphp.runtime.errors import error
from minphp.runtime.values import Value

_CURRENT_AS_SELF, _CURRENT_AS_PATHNAME, _CURRENT_MODES = 0x10, 0x20, 0xF0
_KEY_AS_FILENAME, _SKIP_DOTS, _UNIX_PATHS, _FOLLOW_SYMLINKS, _ALL_FLAGS = 0x100, 0x1000, 0x2000, 0x4000, 0x7FF0
_DEFAULT_FLAGS = "FilesystemIterator::KEY_AS_PATHNAME | FilesystemIterator::CURRENT_AS_FILEINFO"
_DOTS = (".", "..")


@builtin_class("class DirectoryIterator extends SplFileInfo implements SeekableIterator")
class DirectoryIterator(FileInfo):
    """Goes through a folder. It gives itself for each entry."""

    entries: list[str] | None = None
    entry = ""  # empty past the end
    position = flags = 0
    location = b""  # absolute, so that a change of the working folder does not matter
    glob: str | None = None
    sub_path = ""

    def copy_state(self, original: Value) -> None:
        if original.entries is None:
            raise error("Error", "The parent constructor has not been called")
        vars(self).update(vars(original))

    def open(self, folder: str, flags: int) -> None:
        path = disk_path(folder)
        if not folder:
            raise BadArgument(1, "must not be empty")
        if self.entries is not None:
            raise error("Error", "Directory object is already initialized")
        self.flags, self.folder, self.location = flags, folder.removesuffix("/") or folder, os.path.abspath(path)
        try:
            self.entries = self._matches(folder) if folder.startswith("glob://") else self._listing()
        except OSError as failure:
            problem = f"{running_name()}({folder}): Failed to open directory: {failure.strerror}"
            raise error("UnexpectedValueException", problem) from None
        self.move_to(0)

    def _listing(self) -> list[str]:
        return [entry for entry in entries_of(self.location) if not (self.flags & _SKIP_DOTS and entry in _DOTS)]

    def _matches(self, url: str) -> list[str]:
        self.glob = url
        matches = patterns.glob(url.removeprefix("glob://"), 0)
        return matches.values() if isinstance(matches, PhpArray) else []

    def listed(self) -> list[str]:
        if self.entries is None:
            raise not_initialized()
        return self.entries

    def move_to(self, position: int) -> None:
        entry = self.listed()[position] if position < len(self.listed()) else ""
        if self.glob:
            self.folder, entry = folder_of(entry), paths.basename(entry)
        self.position, self.entry, self.name = position, entry, self.joined(self.folder, entry)

    def joined(self, folder: str, entry: str) -> str:
        separator = "/" if self.flags & _UNIX_PATHS else os.sep
        return folder + separator + entry if folder else entry

    @method("public function __construct(string $directory)")
    def construct(self, name: str) -> None:
        """Open a folder."""
        self.open(name, _CURRENT_AS_SELF)

    @method("public function getFilename(): string")
    @method("/** @binding */ public function __toString(): string")
    def get_filename(self) -> str:
        """The name of the entry."""
        self.listed()
        return self.entry

    @method("public function isDot(): bool")
    def is_dot(self) -> bool:
        """Whether the entry is `.` or `..`."""
        return self.get_filename() in _DOTS

    @method("public function rewind(): void")
    def rewind(self) -> None:
        """Read the folder again, and go to its first entry."""
        if self.entries is not None and not self.glob:
            try:
                self.entries = self._listing()
            except OSError:  # it has been removed
                self.entries = []
        self.move_to(0)

    @method("public function valid(): bool")
    def valid(self) -> bool:
        """Whether there is an entry here."""
        return self.get_filename() != ""

    @method("public function key(): mixed")
    def key(self) -> Value:
        """The position."""
        self.listed()
        return self.position

    @method("public function current(): mixed")
    def current_value(self) -> Value:
        """This object itself."""
        self.listed()
        return self

    @method("public function next(): void")
    def advance(self) -> None:
        """Move on."""
        self.move_to(self.position + 1)

    @method("public function seek(int $offset): void")
    def seek(self, offset: int) -> None:
        """Go to the entry that has so many before it."""
        self.listed()
        if self.position > offset:
            self.call("rewind")
        for _ in range(self.position, offset):
            if not to_bool(self.call("valid")):
                raise error("OutOfBoundsException", f"Seek position {offset} is out of range")
            self.call("next")

    def is_past_end(self) -> bool:
        return self.entries is not None and not self.entry

    def private_state(self) -> dict[str, Value]:
        if self.entries is None:
            return super().private_state()
        return (
            super().private_state()
            | private("DirectoryIterator", glob=self.glob or False)
            | private("RecursiveDirectoryIterator", subPathName=self.sub_path)
        )


@builtin_class(
    "class FilesystemIterator extends DirectoryIterator",
    """const int CURRENT_MODE_MASK = 240, CURRENT_AS_PATHNAME = 32, CURRENT_AS_FILEINFO = 0, CURRENT_AS_SELF = 16,
        KEY_MODE_MASK = 3840, KEY_AS_PATHNAME = 0, FOLLOW_SYMLINKS = 16384, KEY_AS_FILENAME = 256,
        NEW_CURRENT_AND_KEY = 256, OTHER_MODE_MASK = 28672, SKIP_DOTS = 4096, UNIX_PATHS = 8192;""",
)
class FilesystemIterator(DirectoryIterator):
    """Goes through a folder. Flags say what it gives as keys and values."""

    @method(
        f"public function __construct(string $directory, int $flags = {_DEFAULT_FLAGS} | FilesystemIterator::SKIP_DOTS)"
    )
    def construct_with_flags(self, folder: str, flags: int) -> None:
        """Open a folder."""
        self.open(folder, flags)

    @method("public function key(): string")
    def key(self) -> str:
        """The entry's path, or its name."""
        return self.entry if self.flags & _KEY_AS_FILENAME else self.pathname

    @method("public function current(): SplFileInfo|FilesystemIterator|string")
    def current_value(self) -> Value:
        """An SplFileInfo for the entry, its path, or this object itself."""
        if self.flags & _CURRENT_AS_PATHNAME:
            return self.pathname
        return self if self.flags & _CURRENT_MODES else self.get_file_info()

    @method("public function getFlags(): int")
    def get_flags(self) -> int:
        """The flags."""
        return self.flags & _ALL_FLAGS

    @method("public function setFlags(int $flags): void")
    def set_flags(self, flags: int) -> None:
        """Change the flags."""
        self.flags = flags


@builtin_class("class RecursiveDirectoryIterator extends FilesystemIterator implements RecursiveIterator")
class RecursiveDirectoryIterator(FilesystemIterator):
    """A FilesystemIterator whose children are the folders among its entries."""

    @method(f"public function __construct(string $directory, int $flags = {_DEFAULT_FLAGS})")
    def construct_recursive(self, folder: str, flags: int) -> None:
        """Open a folder."""
        self.open(folder, flags)

    @method("public function hasChildren(bool $allowLinks = false): bool")
    def has_children(self, allow_links: bool) -> bool:
        """Whether the entry is a folder to enter."""
        if not self.entry or self.entry in _DOTS or not self.is_dir():
            return False
        return bool(allow_links or self.flags & _FOLLOW_SYMLINKS) or not self.is_link()

    @method("public function getChildren(): RecursiveDirectoryIterator")
    def get_children(self) -> RecursiveDirectoryIterator:
        """An iterator of the same class over the entry."""
        child: RecursiveDirectoryIterator = self.cls.instantiate(self.pathname, self.flags)
        child.sub_path = self.get_sub_pathname()
        child.share_classes(self)
        return child

    @method("public function getSubPath(): string")
    def get_sub_path(self) -> str:
        """The way from the folder that the walk began in to this one."""
        return self.sub_path

    @method("public function getSubPathname(): string")
    def get_sub_pathname(self) -> str:
        """The way from the folder that the walk began in to the entry."""
        return self.joined(self.sub_path, self.entry)


@builtin_class("class GlobIterator extends FilesystemIterator implements Countable")
class GlobIterator(FilesystemIterator):
    """Goes through the paths that match a pattern."""

    is_cloneable = False

    @method(f"public function __construct(string $pattern, int $flags = {_DEFAULT_FLAGS})")
    def construct_with_pattern(self, pattern: str, flags: int) -> None:
        """Find the matches."""
        self.open(pattern and "glob://" + pattern.removeprefix("glob://"), flags)

    @method("public function count(): int")
    def count(self) -> int:
        """How many paths match."""
        return len(self.listed())
