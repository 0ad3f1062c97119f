"""What a tool that runs no script is given: its arguments, a way to read files, and somewhere to print."""

from __future__ import annotations

import io
import shutil
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, NamedTuple

from minphp.dialects import dialect_named
from minphp.dialects.base import Dialect
from minphp.dialects.entries import Entry
from minphp.dialects.reader import Reader
from minphp.interpreter import FATAL_STATUS, Engine
from minphp.runtime.errors import Fault
from minphp.runtime.output import Output
from minphp.runtime.text import from_host, to_bytes
from minphp.syntax import nodes
from minphp.syntax.errors import CompileError, ParseError
from minphp.syntax.source import decode
from minphp.teaching import tool_module
from minphp.teaching.colour import wants_colour

if TYPE_CHECKING:
    from rich.console import RenderableType

FAILED, WRONG_CALL = 1, 2


class Failure(Exception):
    """Why a tool cannot do its job."""

    def __init__(self, message: str, status: int = FAILED) -> None:
        super().__init__(message)
        self.status = status


class Program(NamedTuple):
    """A file that has compiled."""

    name: str
    source: str
    tree: nodes.File

    @property
    def dialect(self) -> Dialect[Entry]:
        return dialect_named(self.tree.dialect)

    def text_of(self, node: nodes.Node) -> str:
        return self.source[node.start : node.end]


class Screen(NamedTuple):
    write: Callable[[str], object]  # the result
    remark: Callable[[str], object]  # a line that is no part of the result
    width: int = 80
    has_colour: bool = False
    is_terminal: bool = False

    @classmethod
    def of_process(cls, write: Callable[[str], object], write_error: Callable[[str], object]) -> Screen:
        is_terminal = sys.stdout.isatty()
        width = shutil.get_terminal_size().columns if is_terminal else 80
        return cls(write, lambda line: write_error(f"{line}\n"), width, is_terminal and wants_colour(), is_terminal)

    def show(self, renderable: RenderableType) -> None:
        from rich.console import Console  # slow to import, and some tools print plain lines

        console = Console(file=io.StringIO(), width=self.width, color_system="standard" if self.has_colour else None)
        with console.capture() as captured:
            console.print(renderable)
        self.write("".join(f"{from_host(line.rstrip(' '))}\n" for line in captured.get().split("\n")[:-1]))


class Job:
    """Its strings are PHP's: a character a byte. `texts` stand in for the files of those names."""

    def __init__(
        self,
        arguments: Sequence[str],
        screen: Screen,
        *,
        dialect: str | None = None,
        options: Mapping[str, list[str]] | None = None,
        texts: Mapping[str, str] | None = None,
    ) -> None:
        self.arguments = arguments
        self.screen = screen
        self.options = options or {}
        self.texts = texts or {}
        self.reader = Reader(dialect, self.note)

    def run(self, tool: str) -> int:
        """On an interpreter of its own, which knows the built-in classes and none of a program's."""

        def task() -> int:
            try:
                with engine.unwatched():
                    return tool_module(tool).run(self)
            except Failure as failure:
                for line in str(failure).split("\n"):
                    self.note(line)
                return failure.status
            except Exception as cause:
                raise Fault(cause) from None

        with scratch_engine() as engine:
            return engine.call(task)

    def note(self, text: str) -> None:
        self.screen.remark(f"minphp: {text}")

    @property
    def file(self) -> str:
        """The last argument."""
        return self.arguments[-1]

    def read(self, name: str) -> bytes:
        if name in self.texts:
            return to_bytes(self.texts[name])
        try:
            with open(to_bytes(name), "rb") as file:
                return file.read()
        except OSError as failure:
            raise Failure(f"Could not open input file: {name} ({failure.strerror})") from None

    def compile(self, name: str, data: bytes) -> Program:
        source, self.reader.entry = decode(data), None  # no other file has a say in the guess of its dialect
        return Program(name, source, self.reader.read(source, path=name))

    def load(self, data: bytes) -> Program:
        """The program in `file`. What keeps it from compiling ends the job."""
        try:
            return self.compile(self.file, data)
        except CompileError as problem:
            raise self.failure(problem) from None

    def failure(self, problem: CompileError) -> Failure:
        kind = "Parse error" if isinstance(problem, ParseError) else "Fatal error"
        hint = f"\n{problem.hint}" if problem.hint else ""
        return Failure(f"{kind}: {problem.message} in {self.file} on line {problem.line}{hint}", FATAL_STATUS)


@contextmanager
def scratch_engine(write: Callable[[bytes], object] = lambda _: None) -> Iterator[Engine]:
    """An interpreter with no input, that ends with no shutdown: no destructor runs."""
    engine = Engine(Output(write, lambda: None, lambda _: None), io.BytesIO())
    try:
        yield engine
    finally:
        engine.machine.heap.abandon()
        engine.close()
