"""What all streams share: a position, reading ahead, and PHP's idea of when the end has been reached."""

import errno
import os
from collections.abc import Callable

from minphp.library.core.variables import require_resource
from minphp.library.registry import BadArgument, complain
from minphp.runtime.errors import E_NOTICE
from minphp.runtime.values import INT_MAX, Resource, Value

CHUNK = 8192
_FIRST_READ = 2**16  # Python allocates all that it is asked to read, so a long read starts small and doubles

Conversion = Callable[[str, bool], str]  # a filter: it is given some text, and whether that is the last


class Stream(Resource):
    """A subclass supplies the methods that end in `_raw`, and lets them fail with OSError, or quietly with None."""

    kind = "stream"
    wrapper_type = "PHP"
    stream_type = "STDIO"
    is_writable = is_seekable = True
    waits_for_all = True  # a read goes on until it has as much as was asked for; a pipe's does not
    chunk_size = CHUNK
    read_filters: tuple[Conversion, ...] = ()
    write_filters: tuple[Conversion, ...] = ()
    least_read = 1  # how much is asked of the source at a time
    context: Resource | None = None

    def __init__(self, uri: str, mode: str, reserved_id: int | None = None) -> None:
        if reserved_id is None:
            super().__init__()
        else:
            self.id = reserved_id
        self.uri = uri
        self.mode = mode
        self.position = 0
        self.met_end = False
        self._ahead = ""  # read from the source, and given to the script as far as `_taken`
        self._taken = 0

    def read_raw(self, size: int) -> str | None:
        raise bad_descriptor()

    def read_ahead_raw(self, size: int) -> str | None:
        """Some more, for finding the end of a line."""
        return self.read_raw(size)

    def write_raw(self, text: str) -> int | None:
        raise bad_descriptor()

    def seek_raw(self, offset: int, whence: int) -> int:
        raise bad_descriptor()

    def truncate_raw(self, size: int) -> None:
        raise bad_descriptor()

    def stat_raw(self) -> os.stat_result:
        raise bad_descriptor()

    def flush(self) -> None:
        """Hand what was written to the system."""

    def is_terminal(self) -> bool:
        return False

    def close(self) -> None:
        self._write(_filtered(self.write_filters, "", True))
        self.is_open = False

    @property
    def unread(self) -> int:
        return len(self._ahead) - self._taken

    @property
    def is_at_end(self) -> bool:
        """True only after a read has run into the end, not when the last byte has just been read."""
        return self.met_end and not self.unread

    def _fetch(self, read: Callable[[int], str | None], size: int) -> str | None:
        """More from the source: "" at its end, and None if it cannot be read."""
        try:
            text = read(size)
        except OSError as failure:
            _report(failure, "Read", CHUNK)
            self.met_end = failure.errno != errno.EBADF
            return None
        if not text:
            self.met_end = True
        return text

    def read_ahead(self) -> bool:
        """Fetch more for later reads. False if there is no more."""
        while (raw := self._fetch(self.read_ahead_raw, max(CHUNK, self.unread))) is not None:
            if more := _filtered(self.read_filters, raw, not raw):
                self._ahead, self._taken = self._ahead[self._taken :] + more, 0
            if more or not raw:
                return bool(more)
        return False

    def _take(self, size: int) -> str:
        text = self._ahead[self._taken : self._taken + size]
        self._taken += len(text)
        self.position += len(text)
        return text

    def read(self, size: int) -> str | None:
        """Up to so many bytes, or None if the stream cannot be read."""
        if self.read_filters:
            while self.unread < size and self.read_ahead():
                pass
            return self._take(size)
        text = self._take(size)
        while len(text) < size and (self.waits_for_all or not text):
            more = self._fetch(self.read_raw, max(self.least_read, min(size - len(text), _FIRST_READ + len(text))))
            if not more:
                return text or more
            self._ahead, self._taken = more, 0
            text += self._take(size - len(text))
        return text

    def read_all(self, limit: int | None = None) -> str:
        remaining, pieces = INT_MAX if limit is None else limit, []
        while remaining and (piece := self.read(remaining)):
            pieces.append(piece)
            remaining -= len(piece)
        return "".join(pieces)

    def read_line(self, limit: int = INT_MAX, ending: str = "\n") -> str | None:
        """Up to and with the next line ending. None if there is nothing more."""
        searched = 0
        while (found := self._ahead.find(ending, self._taken + searched, self._taken + limit)) < 0:
            searched = max(0, self.unread - len(ending) + 1)
            if self.unread >= limit or not self.read_ahead():
                return self._take(limit) or None
        return self._take(found - self._taken + len(ending))

    def write(self, text: str) -> int | None:
        """How many bytes were written, or None if the stream cannot be written to."""
        count = self._write(_filtered(self.write_filters, text, False))
        return len(text) if self.write_filters and count is not None else count

    def _write(self, text: str) -> int | None:
        if not text:
            return 0
        if self.unread:
            self.seek(self.position)
        try:
            count = self.write_raw(text)
        except OSError as failure:
            _report(failure, "Write", len(text))
            return None
        self.position += count or 0
        return count

    def add_filter(self, new: Conversion, reads: bool, goes_first: bool) -> None:
        if not reads:
            self.write_filters = (new, *self.write_filters) if goes_first else (*self.write_filters, new)
        elif goes_first:
            self.read_filters = (new, *self.read_filters)
        else:
            self.read_filters += (new,)
            self._ahead, self._taken = new(self._ahead[self._taken :], False), 0

    def remove_filter(self, old: Conversion) -> None:
        if old in self.write_filters:
            later = self.write_filters[self.write_filters.index(old) + 1 :]
            self._write(_filtered(later, old("", True), False))
        self.read_filters = tuple(each for each in self.read_filters if each is not old)
        self.write_filters = tuple(each for each in self.write_filters if each is not old)

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> bool:
        if not self.is_seekable:
            return False
        if whence == os.SEEK_CUR:
            offset, whence = self.position + offset, os.SEEK_SET
        try:
            self.position = self.seek_raw(offset, whence)
        except (OSError, OverflowError):
            return False
        self._ahead, self._taken, self.met_end = "", 0, False
        return True


def _filtered(filters: tuple[Conversion, ...], text: str, is_last: bool) -> str:
    for conversion in filters:
        text = conversion(text, is_last)
    return text


def bad_descriptor() -> OSError:
    return OSError(errno.EBADF, os.strerror(errno.EBADF))


def _report(failure: OSError, action: str, size: int) -> None:
    complain(f"{action} of {size} bytes failed with errno={failure.errno} {failure.strerror}", E_NOTICE)


def require_stream(value: Value, position: int = 1) -> Stream:
    """An argument that has to be an open stream."""
    if isinstance(value, Stream) and value.is_open:
        return value
    require_resource(value, position)
    raise BadArgument(position, "must be an open stream resource", "TypeError")


def or_false(result: Value) -> Value:
    return False if result is None else result
