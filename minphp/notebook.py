"""The `%%php` cell of IPython and Jupyter."""

import re
from typing import Any

from IPython.core.error import UsageError

from minphp.dialects import NAMES
from minphp.embedding.streams import Outlet, start_engine
from minphp.runtime.text import from_host
from minphp.runtime.values import Value
from minphp.shell.entries import trim
from minphp.shell.screen import Screen
from minphp.shell.session import Session


class CellSession(Session):
    """As in a Python cell, a `;` at the end hides the value."""

    is_quiet = False

    def enter(self, text: str) -> bool:
        self.is_quiet = text.removesuffix("?>").rstrip().endswith(";")
        return super().enter(text)

    def show(self, value: Value) -> None:
        if not self.is_quiet:
            super().show(value)


class Notebook:
    """Each cell is an entry at a prompt, so one that is run again may declare its functions and classes again."""

    def __init__(self) -> None:
        self.engine = engine = start_engine(self, None, Outlet("stdout"), Outlet("stderr"))
        screen = Screen(engine.machine.output, is_terminal=False)
        self.session = engine.call(lambda: CellSession(engine, engine.machine.globals, screen))

    def php(self, line: str, cell: str) -> None:
        """Run the cell as PHP: `%%php [--dialect NAME]`. What it declares is there for later cells."""
        dialect = _dialect_of(line)
        self.engine.call(lambda: self._enter(trim(from_host(cell)), dialect))

    def _enter(self, text: str, dialect: str | None) -> None:
        reader, usual = self.engine.reader, self.engine.reader.option
        self.engine.machine.limits.restart_clock()
        with self.session.attached():
            reader.option, reader.how_to_choose = dialect or usual, "%%php --dialect NAME"
            try:
                self.session.enter(text)
                self.session.screen.end_line()
            finally:
                if dialect:
                    reader.option = usual


def _dialect_of(line: str) -> str | None:
    match re.findall(r"""[^\s='"]+""", line):
        case []:
            return None
        case ["--dialect", name] if name in NAMES:
            return name
    raise UsageError(f"%%php takes only --dialect NAME, and the dialects are {', '.join(NAMES)}")


def install(ipython: Any) -> None:
    ipython.register_magic_function(Notebook().php, "cell", "php")
