"""URL schemes that a script serves itself, with a class that has `stream_open` and its kin."""

import os
import re

from minphp.library.files.contexts import context_from
from minphp.library.files.streams import Stream, bad_descriptor
from minphp.library.registry import BadArgument, builtin, complain, constants
from minphp.runtime.arrays import PhpArray
from minphp.runtime.conversions import to_bool, to_int, to_string
from minphp.runtime.errors import E_NOTICE
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.text import lower
from minphp.runtime.values import Ref, Value

BUILT_IN = ("php", "file", "data")
_STAT_LINK, _STAT_QUIET = 1, 2
_STAT_FIELDS = ("mode", "ino", "dev", "nlink", "uid", "gid", "size", "atime", "mtime", "ctime")
constants(STREAM_IS_URL=1, STREAM_USE_PATH=1, STREAM_REPORT_ERRORS=8, STREAM_MKDIR_RECURSIVE=1)
constants(STREAM_URL_STAT_LINK=_STAT_LINK, STREAM_URL_STAT_QUIET=_STAT_QUIET)
constants(STREAM_OPTION_BLOCKING=1, STREAM_OPTION_READ_BUFFER=2, STREAM_OPTION_WRITE_BUFFER=3)
constants(STREAM_OPTION_READ_TIMEOUT=4, STREAM_BUFFER_NONE=0, STREAM_BUFFER_LINE=1, STREAM_BUFFER_FULL=2)


@builtin("stream_wrapper_register(string $protocol, string $class, int $flags = 0): bool")
@builtin("stream_register_wrapper(string $protocol, string $class, int $flags = 0): bool")
def stream_wrapper_register(scheme: str, class_name: str, _flags: int) -> bool:
    """Let a class serve the URLs of a scheme."""
    machine = current()
    cls = machine.find_class(class_name)
    if cls is None:
        raise BadArgument(2, f"must be a valid class name, {class_name} given", "TypeError")
    if scheme in BUILT_IN or scheme in machine.wrappers:
        complain(f"Protocol {scheme}:// is already defined.")
        return False
    if not re.fullmatch(r"[A-Za-z0-9+.-]*", scheme):
        complain(f"Invalid protocol scheme specified. Unable to register wrapper class {cls.name} to {scheme}://")
        return False
    machine.wrappers[scheme] = cls
    return True


@builtin("stream_wrapper_unregister(string $protocol): bool")
def stream_wrapper_unregister(scheme: str) -> bool:
    """Give up a scheme that the script registered. The built-in ones stay."""
    if current().wrappers.pop(scheme, None):
        return True
    if scheme in BUILT_IN:
        current().output.hint(f"minphp cannot replace the built-in {scheme}:// wrapper")
    complain(f"Unable to unregister URL wrapper for {scheme}://")
    return False


@builtin("stream_wrapper_restore(string $protocol): bool")
def stream_wrapper_restore(scheme: str) -> bool:
    """Whether a scheme is built in, and so is as it was at the start."""
    if scheme in BUILT_IN:
        complain(f"{scheme}:// was never changed, nothing to restore", E_NOTICE)
    else:
        complain(f"{scheme}:// never existed, nothing to restore")
    return scheme in BUILT_IN


def handler_for(url: str, context: Value = None) -> PhpObject | None:
    """A new object of the class that serves a URL, if one does."""
    scheme, separator, _ = url.partition("://")
    wrappers = current().wrappers
    cls = (wrappers.get(scheme) or wrappers.get(lower(scheme))) if separator else None
    if cls is None:
        return None
    cls.check_instantiable()
    handler = cls.allocate()
    handler.put("context", context_from(context))
    _offer(handler, "__construct")
    return handler


def _offer(handler: PhpObject, method: str, *arguments: Value) -> Value:
    """Call a method that a wrapper may do without."""
    if method in handler.cls.methods:
        return handler.call(method, *arguments)
    if "__call" in handler.cls.methods and method != "__construct":
        return handler.call("__call", method, PhpArray(list(arguments)))
    return False


def ask(handler: PhpObject, method: str, *arguments: Value) -> Value:
    """Call a method of a wrapper, with a warning if it has none of that name."""
    if method not in handler.cls.methods and "__call" not in handler.cls.methods:
        complain(f"{handler.cls.name}::{method} is not implemented!")
    return _offer(handler, method, *arguments)


def _status_from(answer: Value) -> os.stat_result:
    if type(answer) is not PhpArray:
        raise bad_descriptor()
    return os.stat_result([to_int(answer.get(field, 0)) for field in _STAT_FIELDS])


def url_status(handler: PhpObject, url: str, follow_links: bool) -> os.stat_result:
    return _status_from(ask(handler, "url_stat", url, _STAT_QUIET | (0 if follow_links else _STAT_LINK)))


class WrappedStream(Stream):
    wrapper_type = stream_type = "user-space"
    waits_for_all = False

    def __init__(self, handler: PhpObject, url: str, mode: str) -> None:
        self.is_open = False
        if not to_bool(_offer(handler, "stream_open", url, mode, 0, Ref(None))):
            raise OSError(None, f'"{handler.cls.name}::stream_open" call failed')
        super().__init__(url, mode)
        self.handler, self.is_open, self.is_dirty = handler, True, False

    def read(self, size: int) -> str | None:
        """The wrapper is asked for a whole chunk, however little the script wants."""
        return self._take(size) if self.unread or self.read_ahead() else ""

    def read_raw(self, size: int) -> str | None:
        answer = ask(self.handler, "stream_read", self.chunk_size)
        if answer is False:
            return None
        self.met_end = to_bool(ask(self.handler, "stream_eof"))
        return to_string(answer)

    def write_raw(self, text: str) -> int | None:
        answer, self.is_dirty = ask(self.handler, "stream_write", text), True
        return None if answer is False else min(to_int(answer), len(text))

    def seek_raw(self, offset: int, whence: int) -> int:
        if not to_bool(_offer(self.handler, "stream_seek", offset, whence)):
            raise bad_descriptor()
        return to_int(ask(self.handler, "stream_tell"))

    def truncate_raw(self, size: int) -> None:
        if not to_bool(ask(self.handler, "stream_truncate", size)):
            raise bad_descriptor()

    def stat_raw(self) -> os.stat_result:
        return _status_from(ask(self.handler, "stream_stat"))

    def flush(self) -> None:
        self.is_dirty = False
        _offer(self.handler, "stream_flush")

    def close(self) -> None:
        super().close()
        if self.is_dirty:
            self.flush()
        _offer(self.handler, "stream_close")

    def __del__(self) -> None:
        machine = current()
        if not self.is_open or machine is None or machine.heap is not self.handler.heap or machine.heap.is_abandoned:
            return
        try:
            self.close()
        except BaseException as stop:  # it cannot leave a finalizer, so it waits as a destructor's would
            machine.heap.pending = machine.heap.pending or stop.with_traceback(None)
