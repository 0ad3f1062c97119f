"""Keeps what is slow to build in the user's cache folder. A cache that fails only ever costs time."""

import marshal
import os
import stat
import sys
import time
from binascii import crc32
from collections.abc import Callable, Iterator
from contextlib import ExitStack, suppress
from functools import cache
from threading import Lock
from typing import Any, TypeVar

from minphp.version import __version__

Value = TypeVar("Value")

SIZE_LIMIT = 128 * 1024 * 1024
LEAST_SIZE = 16 * 1024  # what a smaller file counts as, which bounds their number too
CHECKSUM_SIZE = 4
SUFFIX = ".cache"
PACKAGE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
_LENGTH_SIZE = 3  # so that a damaged length cannot ask for much memory
_FAILURES = (OSError, ValueError, EOFError, TypeError)


def cached(name: str, stamp: str, build: Callable[[], Value]) -> Value:
    """What `build` gives, which `marshal` must be able to write. It is built again whenever the stamp differs."""
    key, file_name = _identify(name, stamp)
    for find in (_own_folder, folder):  # the first makes no checks: a hit needs none
        try:
            if home := find():
                with open(f"{home}{os.sep}{file_name}", "rb", buffering=0) as file:
                    return _unseal(file.readall(), key)
        except _FAILURES:
            pass
    value = build()
    if home:
        with suppress(OSError, ValueError):  # marshal refuses what is nested very deeply
            _store(home, file_name, _seal(value, key))
    return value


class Bundle:
    """Many byte strings in one file, of which a run reads a few. A table of contents has each one's checksum."""

    def __init__(self, home: str, name: str, stamp: str, build: Callable[[], dict[str, bytes]]) -> None:
        """It raises OSError or ValueError if the file can be neither read nor written."""
        key, file_name = _identify(name, stamp)
        self._path, self._lock = os.path.join(home, file_name), Lock()
        try:
            self._open(key)
        except _FAILURES:
            _store(home, file_name, self._join(build(), key))
            self._open(key)

    @staticmethod
    def _join(parts: dict[str, bytes], key: bytes) -> bytes:
        contents, start = {}, 0
        for name, part in parts.items():
            contents[name] = start, len(part), crc32(part)
            start += len(part)
        head = _seal(contents, key)
        return b"".join([len(head).to_bytes(_LENGTH_SIZE), head, *parts.values()])

    def _open(self, key: bytes) -> None:
        with ExitStack() as unless_sound:
            file = unless_sound.enter_context(open(self._path, "rb", buffering=0))
            self._contents = _unseal(file.read(int.from_bytes(file.read(_LENGTH_SIZE))), key)
            self._file, self._start = file, file.tell()
            unless_sound.pop_all()

    def read(self, name: str) -> bytes | None:
        """None once a part is found damaged. The file is then removed, for the next run to build."""
        start, size, checksum = self._contents[name]
        with self._lock:
            try:
                self._file.seek(self._start + start)
                if crc32(data := self._file.read(size)) == checksum:
                    return data
                self._file.close()
                os.remove(self._path)
            except _FAILURES:
                pass
        return None


@cache
def own_files() -> list[os.DirEntry[str]]:
    return list(source_files(PACKAGE, ".py"))


@cache
def version_stamp() -> str:
    """It changes with the version, and with any edit to minphp's code."""
    return f"{__version__} {fingerprint(own_files())}"


def fingerprint(files: list[os.DirEntry[str]]) -> str:
    """It changes when any of the files does."""
    return f"{len(files)} {sum(file.stat().st_mtime_ns + file.stat().st_size for file in files)}"


def source_files(folder: str, suffix: str) -> Iterator[os.DirEntry[str]]:
    for entry in os.scandir(folder):
        if entry.name.endswith(suffix):
            yield entry
        elif entry.is_dir() and entry.name != "__pycache__":
            yield from source_files(entry.path, suffix)


def folder() -> str | None:
    """The first of the usual places that can be written, made if need be."""
    for path, shared in _candidates():
        with suppress(OSError):
            if not os.path.isdir(path):
                os.makedirs(path, mode=0o700, exist_ok=True)
            if os.access(path, os.W_OK | os.X_OK) and (not shared or _is_private(path)):
                return path
    return None


def _candidates() -> Iterator[tuple[str, bool]]:
    """Each folder, and whether other users could have made it."""
    if own := _own_folder():
        yield own, False

    import tempfile  # slow to import, and seldom needed

    user = os.getuid() if hasattr(os, "getuid") else "cache"
    with suppress(OSError):
        yield os.path.join(tempfile.gettempdir(), f"minphp-{user}"), True


def _own_folder() -> str | None:
    return _folder_under(os.environ.get("XDG_CACHE_HOME", ""))


@cache
def _folder_under(chosen: str) -> str | None:
    usual = {"win32": os.environ.get("LOCALAPPDATA", ""), "darwin": "~/Library/Caches"}
    base = chosen if os.path.isabs(chosen) else os.path.expanduser(usual.get(sys.platform, "~/.cache"))
    return os.path.join(base, "minphp") if os.path.isabs(base) else None


def _is_private(path: str) -> bool:
    if not hasattr(os, "getuid"):
        return True  # Windows gives each user a temporary folder of their own
    status = os.lstat(path)
    return stat.S_ISDIR(status.st_mode) and status.st_uid == os.getuid() and not status.st_mode & 0o077


def _identify(name: str, stamp: str) -> tuple[bytes, str]:
    """An entry's key, and the name of its file."""
    key = f"{sys.implementation.cache_tag} {stamp}".encode(errors="surrogatepass")
    return key, f"{name}.{crc32(key):08x}{SUFFIX}"


def _seal(value: Any, key: bytes) -> bytes:
    data = marshal.dumps((key, value))
    return crc32(data).to_bytes(CHECKSUM_SIZE) + data


def _unseal(sealed: bytes, key: bytes) -> Any:
    data = memoryview(sealed)[CHECKSUM_SIZE:]
    if crc32(data).to_bytes(CHECKSUM_SIZE) != sealed[:CHECKSUM_SIZE]:
        raise ValueError("damaged")
    stored_key, value = marshal.loads(data)
    if stored_key != key:
        raise ValueError("built for another stamp")
    return value


def _store(home: str, file_name: str, data: bytes) -> None:
    """Readers see the whole file or none of it."""
    path = os.path.join(home, file_name)
    draft = f"{path}.{os.urandom(6).hex()}{SUFFIX}"
    try:
        with open(draft, "xb") as file:
            file.write(data)
        os.replace(draft, path)
    finally:
        with suppress(OSError):
            os.remove(draft)
    if _is_sweep_due(home):
        _sweep(home)


def _sweep(home: str) -> None:
    """Drop the oldest files beyond the size limit."""
    size, files = 0, [file for file in os.scandir(home) if file.name.endswith(SUFFIX)]
    for file in sorted(files, key=lambda file: file.stat().st_mtime, reverse=True):
        size += max(file.stat().st_size, LEAST_SIZE)
        if size > SIZE_LIMIT:
            os.remove(file)


def _is_sweep_due(home: str) -> bool:
    """Measuring every file is slow, so it happens at most once a minute."""
    marker = os.path.join(home, "last-sweep")
    with suppress(OSError):
        if 0 <= time.time() - os.path.getmtime(marker) < 60:
            return False
    with open(marker, "wb"):
        return True
