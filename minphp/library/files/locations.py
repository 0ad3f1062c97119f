"""From the name that a script gives, which may be a URL, to a path on the disk."""

import re
from collections.abc import Callable

from minphp.library.registry import complain, refuse_null_bytes
from minphp.runtime.text import lower, to_bytes

NETWORK_SCHEMES = ("http", "https", "ftp", "ftps")
_SCHEME = re.compile(r"[A-Za-z0-9+.-]{2,}(?=://)|data(?=:)")


def scheme_of(name: str) -> str:
    match = _SCHEME.match(name)
    return lower(match[0]) if match else ""


def is_url(name: str) -> bool:
    return scheme_of(name) not in ("", "file")


def disk_path(name: str, position: int = 1) -> bytes:
    """An argument that names something on the disk, as Python's `os` takes it."""
    refuse_null_bytes(name, position)
    return to_bytes(name[len("file://") :] if scheme_of(name) == "file" else name)


def succeeds(action: Callable[[], object], detail: str = "", prefix: str = "") -> bool:
    """Do something to the disk, and warn with the system's reason if that fails."""
    try:
        action()
    except OSError as failure:
        reason = failure.strerror
    except OverflowError:
        reason = "Invalid argument"
    else:
        return True
    complain(f"{prefix}{reason}", detail=detail)
    return False
