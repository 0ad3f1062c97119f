"""SplFileInfo."""

from __future__ import annotations

import os
from typing import NoReturn

from minphp.library.files import paths, status
from minphp.library.files.locations import disk_path
from minphp.library.registry import builtin_class, method, running_name
from minphp.library.spl.base import SplObject, derived_class, private
from minphp.runtime.arrays import PhpArray
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import Throw, error
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.text import from_bytes
from minphp.runtime.values import Value


def not_initialized() -> Throw:
    return error("Error", "Object not initialized")


def folder_of(pathname: str) -> str:
    return pathname[: max(0, pathname.rfind("/"), pathname.rfind(os.sep))]


@builtin_class("class SplFileInfo implements Stringable")
class FileInfo(SplObject):
    """A path, and what the system knows about it."""

    is_serializable = False
    name: str | None = None
    folder = ""
    info_class: PhpClass | None = None
    file_class: PhpClass | None = None

    def copy_state(self, original: FileInfo) -> None:
        self.name, self.folder = original.name, original.folder
        self.share_classes(original)

    def share_classes(self, other: FileInfo) -> None:
        self.info_class, self.file_class = other.info_class, other.file_class

    def is_past_end(self) -> bool:
        """Whether this is a folder's iterator that has run out of entries."""
        return False

    def _check_entry(self) -> None:
        if self.is_past_end():
            raise error("RuntimeException", "Could not open file")

    @property
    def pathname(self) -> str:
        if self.name is None:
            raise not_initialized()
        return self.name

    @method("public function __construct(string $filename)")
    def construct(self, name: str) -> None:
        """The path need not exist."""
        disk_path(name)
        self.name = name.rstrip("/" + os.sep) or name[:1]
        self.folder = folder_of(self.name)

    @method("public function getPath(): string")
    def get_path(self) -> str:
        """The path without its last part."""
        return self.folder

    @method("public function getFilename(): string")
    def get_filename(self) -> str:
        """The last part of the path."""
        return self.pathname[len(self.folder) + 1 :] if self.folder else self.pathname

    @method("public function getExtension(): string")
    def get_extension(self) -> str:
        """What follows the last dot of the name."""
        _, dot, extension = self.get_basename("").rpartition(".")
        return extension if dot else ""

    @method('public function getBasename(string $suffix = ""): string')
    def get_basename(self, suffix: str) -> str:
        """The last part of the path, without a suffix."""
        return paths.basename(self.get_filename(), suffix)

    @method("public function getPathname(): string")
    @method("/** @binding */ public function __toString(): string")
    def get_pathname(self) -> str:
        """The whole path."""
        return "" if self.name is None or self.is_past_end() else self.name

    def _existing(self, follow_links: bool = True) -> str:
        name = self.pathname
        if name and status.status_of(name, follow_links) is None:
            call = "stat" if follow_links else "Lstat"
            raise error("RuntimeException", f"{running_name()}(): {call} failed for {name}")
        return name

    @method("public function getPerms(): int|false")
    def get_permissions(self) -> int:
        """The type and permission bits."""
        return status.fileperms(self._existing())

    @method("public function getInode(): int|false")
    def get_inode(self) -> int:
        """The inode number."""
        return status.fileinode(self._existing())

    @method("public function getSize(): int|false")
    def get_size(self) -> int:
        """The size in bytes."""
        return status.filesize(self._existing())

    @method("public function getOwner(): int|false")
    def get_owner(self) -> int:
        """The owner's number."""
        return status.fileowner(self._existing())

    @method("public function getGroup(): int|false")
    def get_group(self) -> int:
        """The group's number."""
        return status.filegroup(self._existing())

    @method("public function getATime(): int|false")
    def get_access_time(self) -> int:
        """When it was last read."""
        return status.fileatime(self._existing())

    @method("public function getMTime(): int|false")
    def get_modification_time(self) -> int:
        """When it was last written."""
        return status.filemtime(self._existing())

    @method("public function getCTime(): int|false")
    def get_change_time(self) -> int:
        """When its inode last changed."""
        return status.filectime(self._existing())

    @method("public function getType(): string|false")
    def get_type(self) -> str | bool:
        """What kind of thing it is: "file", "dir", "link" and so on."""
        return status.filetype(self._existing(follow_links=False))

    @method("public function isWritable(): bool")
    def is_writable(self) -> bool:
        """Whether it may be written."""
        return status.is_writable(self.pathname)

    @method("public function isReadable(): bool")
    def is_readable(self) -> bool:
        """Whether it may be read."""
        return status.is_readable(self.pathname)

    @method("public function isExecutable(): bool")
    def is_executable(self) -> bool:
        """Whether it may be run."""
        return status.is_executable(self.pathname)

    @method("public function isFile(): bool")
    def is_file(self) -> bool:
        """Whether it is an ordinary file."""
        return status.is_file(self.pathname)

    @method("public function isDir(): bool")
    def is_dir(self) -> bool:
        """Whether it is a folder."""
        return status.is_dir(self.pathname)

    @method("public function isLink(): bool")
    def is_link(self) -> bool:
        """Whether it is a symbolic link."""
        return status.is_link(self.pathname)

    @method("public function getLinkTarget(): string|false")
    def get_link_target(self) -> str:
        """Where a symbolic link points."""
        try:
            return from_bytes(os.readlink(disk_path(self.pathname)))
        except OSError as failure:
            raise error("RuntimeException", f"Unable to read link {self.pathname}, error: {failure.strerror}") from None

    @method("public function getRealPath(): string|false")
    def get_real_path(self) -> str | bool:
        """The absolute path, with links followed."""
        return self.name is not None and paths.realpath(self.name)

    def _info_class(self) -> PhpClass:
        return self.info_class or current().require_class("SplFileInfo")

    @method("public function getFileInfo(?string $class = null): SplFileInfo")
    def get_file_info(self, class_name: str | None = None) -> FileInfo:
        """Another object for the same path."""
        cls = self._info_class()
        cls = cls if class_name is None else derived_class(class_name, cls.name, 1, or_null=True)
        self._check_entry()
        return cls.instantiate(self.pathname)

    @method("public function getPathInfo(?string $class = null): ?SplFileInfo")
    def get_path_info(self, class_name: str | None) -> FileInfo | None:
        """An object for the folder that this is in."""
        cls = self._info_class() if class_name is None else derived_class(class_name, "SplFileInfo", 1, or_null=True)
        if not self.get_pathname():
            return None
        info: FileInfo = cls.instantiate(paths.dirname(self.pathname))
        info.share_classes(self)
        return info

    @method(
        'public function openFile(string $mode = "r", bool $useIncludePath = false, $context = null): SplFileObject'
    )
    def open_file(self, mode: str, use_include_path: bool, context: Value) -> PhpObject:
        """Open the file."""
        self._check_entry()
        cls = self.file_class or current().require_class("SplFileObject")
        if cls.methods["__construct"].owner is not current().require_class("SplFileObject"):
            return cls.instantiate(self.pathname, mode)
        cls.check_instantiable()
        file = cls.allocate()
        file.open(self.pathname, mode, use_include_path, context)
        return file

    @method("public function setFileClass(string $class = SplFileObject::class): void")
    def set_file_class(self, name: str) -> None:
        """Choose the class that `openFile()` makes."""
        self.file_class = derived_class(name, "SplFileObject", 1)

    @method("public function setInfoClass(string $class = SplFileInfo::class): void")
    def set_info_class(self, name: str) -> None:
        """Choose the class that `getFileInfo()` and `getPathInfo()` make."""
        self.info_class = derived_class(name, "SplFileInfo", 1)

    def private_state(self) -> dict[str, Value]:
        if self.name is None or self.is_past_end():
            return private("SplFileInfo", pathName=False)
        return private("SplFileInfo", pathName=self.name, fileName=self.get_filename())

    @method("public function __debugInfo(): array")
    def show(self) -> PhpArray:
        """The properties and the path, for dumps."""
        return self.members_with(self.private_state())

    @method("/** @binding */ #[Deprecated(since: '8.2')] final public function _bad_state_ex(): void")
    def refuse_use(self) -> NoReturn:
        """Throw the error for an object whose constructor has not run."""
        raise error("Error", "The parent constructor was not called: the object is in an invalid state")
