"""The entries of earlier runs. The file has one JSON string to a line, and is only ever added to."""

import json
import os
from collections.abc import Iterator
from contextlib import suppress

from prompt_toolkit.history import History

_BYTES_READ = 2**21  # from the end, so that a file of many years does not slow the start


def history_path() -> str:
    state = os.environ.get("XDG_STATE_HOME", "")
    if not os.path.isabs(state):
        state = os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.local/state")
    return os.path.join(state, "minphp", "history")


class HistoryFile(History):
    """A file that cannot be read or written costs the history, and nothing else."""

    def __init__(self, path: str) -> None:
        super().__init__()
        self.path = path

    def load_history_strings(self) -> Iterator[str]:
        for line in reversed(self._lines()):
            with suppress(ValueError):
                if line.startswith(b'"'):
                    yield json.loads(line.decode("utf-8", "surrogateescape"))

    def _lines(self) -> list[bytes]:
        try:
            with open(self.path, "rb") as file:
                start = file.seek(max(0, file.seek(0, os.SEEK_END) - _BYTES_READ))
                return file.read(_BYTES_READ).split(b"\n")[bool(start) :]
        except OSError:
            return []

    def store_string(self, string: str) -> None:
        record = json.dumps(string, ensure_ascii=False).encode("utf-8", "surrogateescape") + b"\n"
        with suppress(OSError):
            os.makedirs(os.path.dirname(self.path), mode=0o700, exist_ok=True)
            with open(self.path, "a+b", buffering=0, opener=_open_privately) as file:
                file.seek(max(0, file.seek(0, os.SEEK_END) - 1))
                is_torn = file.read(1) not in (b"", b"\n")
                file.write(b"\n" * is_torn + record)  # one append, which another prompt's cannot get inside of


def _open_privately(path: str, flags: int) -> int:
    if os.path.isfile(path):
        os.chmod(path, 0o600)
    return os.open(path, flags, 0o600)
