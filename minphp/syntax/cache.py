"""Keeps what is slow to build in the user's cache folder. A cache that fails only ever costs time."""

import marshal
import os
import stat
import sys
import time
from binascii import crc32
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any, TypeVar

Value = TypeVar("Value")

STAMPS_KEPT = 8  # for each name, as several installs share the folder
SIZE_LIMIT = 128 * 1024 * 1024
LEAST_SIZE = 16 * 1024  # what a smaller file counts as, which bounds their number too
CHECKSUM_SIZE = 4
SUFFIX = ".cache"


def cached(name: str, stamp: str, build: Callable[[], Value]) -> Value:
    """What `build` gives, which `marshal` must be able to write. It is built again whenever the stamp differs."""
    home = folder()
    if home is None:
        return build()
    key = f"{sys.implementation.cache_tag} {stamp}".encode(errors="surrogatepass")
    path = os.path.join(home, f"{name}.{crc32(key):08x}{SUFFIX}")
    with suppress(OSError, ValueError, EOFError, TypeError):
        return _read(path, key)
    value: Any = build()
    with suppress(OSError, ValueError):  # marshal refuses what is nested very deeply
        _write(path, marshal.dumps((key, value)))
        _prune(home, name)
    return value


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
    base = _user_cache()
    if os.path.isabs(base):
        yield os.path.join(base, "minphp"), False

    import tempfile  # slow to import, and seldom needed

    user = os.getuid() if hasattr(os, "getuid") else "cache"
    with suppress(OSError):
        yield os.path.join(tempfile.gettempdir(), f"minphp-{user}"), True


def _user_cache() -> str:
    if os.path.isabs(chosen := os.environ.get("XDG_CACHE_HOME", "")):
        return chosen
    usual = {"win32": os.environ.get("LOCALAPPDATA", ""), "darwin": "~/Library/Caches"}
    return os.path.expanduser(usual.get(sys.platform, "~/.cache"))


def _is_private(path: str) -> bool:
    if not hasattr(os, "getuid"):
        return True  # Windows gives each user a temporary folder of their own
    status = os.lstat(path)
    return stat.S_ISDIR(status.st_mode) and status.st_uid == os.getuid() and not status.st_mode & 0o077


def _checksum(data: bytes) -> bytes:
    return crc32(data).to_bytes(CHECKSUM_SIZE)


def _read(path: str, key: bytes) -> Any:
    with open(path, "rb") as file:
        checksum, data = file.read(CHECKSUM_SIZE), file.read()
    if checksum != _checksum(data):
        raise ValueError("damaged")
    stored_key, value = marshal.loads(data)
    if stored_key != key:
        raise ValueError("built for another stamp")
    return value


def _write(path: str, data: bytes) -> None:
    """Readers see the whole file or none of it."""
    draft = f"{path}.{os.urandom(6).hex()}{SUFFIX}"
    try:
        with open(draft, "xb") as file:
            file.write(_checksum(data) + data)
        os.replace(draft, path)
    finally:
        with suppress(OSError):
            os.remove(draft)


def _prune(home: str, name: str) -> None:
    """Drop the oldest stamps of this name and, now and then, the oldest files beyond the size limit."""
    files = [file for file in os.listdir(home) if file.endswith(SUFFIX)]
    for path in _newest_first(home, [file for file in files if file.startswith(f"{name}.")])[STAMPS_KEPT:]:
        os.remove(path)
    if _is_sweep_due(home):
        size = 0
        for path in _newest_first(home, files):
            size += max(os.path.getsize(path), LEAST_SIZE)
            if size > SIZE_LIMIT:
                os.remove(path)


def _newest_first(home: str, files: list[str]) -> list[str]:
    return sorted((os.path.join(home, file) for file in files), key=os.path.getmtime, reverse=True)


def _is_sweep_due(home: str) -> bool:
    """Measuring every file is slow, so it happens at most once a minute."""
    marker = os.path.join(home, "last-sweep")
    with suppress(OSError):
        if 0 <= time.time() - os.path.getmtime(marker) < 60:
            return False
    with open(marker, "wb"):
        return True
