"""The standard streams of an embedded PHP."""

import codecs
import io
import sys
import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from minphp.dialects import NAMES
from minphp.interpreter import Engine
from minphp.runtime.output import Output


def check_dialect(name: str | None) -> None:
    if name is not None and name not in NAMES:
        raise ValueError(f"unknown dialect {name!r}; the dialects are {', '.join(NAMES)}")


class Outlet:
    """Prints to a stream of `sys`, as that is at the time, unless it is capturing."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.captured: bytearray | None = None
        self._decoder = codecs.getincrementaldecoder("utf-8")("replace")  # a character may come a byte at a time

    @contextmanager
    def capturing(self) -> Iterator[bytearray]:
        outer, self.captured = self.captured, bytearray()
        try:
            yield self.captured
        finally:
            self.captured = outer

    def write(self, engine: Engine, data: bytes) -> None:
        if self.captured is not None:
            self.captured += data
        elif text := self._decoder.decode(data):
            engine.call_back(partial(self._print, text))  # a notebook tells by the thread which cell is printing

    def _print(self, text: str) -> None:
        if stream := getattr(sys, self.name):
            encoding = getattr(stream, "encoding", None) or "utf-8"
            stream.write(text.encode(encoding, "replace").decode(encoding))


def start_engine(owner: object, dialect: str | None, stdout: Outlet, stderr: Outlet) -> Engine:
    """An engine with nothing on its standard input. Its thread ends when its owner is dropped, if not before."""
    check_dialect(dialect)
    output = Output(lambda data: stdout.write(engine, data), lambda: None, lambda data: stderr.write(engine, data))
    engine: Engine = Engine(output, io.BytesIO(), dialect=dialect)
    weakref.finalize(owner, engine.close).atexit = False
    return engine
