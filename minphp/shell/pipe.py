"""Entries from a pipe or a file."""

from typing import BinaryIO

from minphp.dialects.reader import Reader
from minphp.runtime.text import from_bytes
from minphp.shell.entries import CONTINUES_A_STATEMENT, is_complete, may_go_on, trim


class Pipe:
    def __init__(self, stream: BinaryIO, reader: Reader) -> None:
        self.stream = stream
        self.reader = reader
        self._ahead = ""

    def read(self) -> str:
        """The next entry. At the end of the input that is whatever is left, and then `EOFError`."""
        text = ""
        while line := self._line():
            text += line
            if is_complete(text, self.reader) and not self._goes_on(text):
                break
        if not text:
            raise EOFError
        return text

    def remember(self, entry: str) -> None:
        """A pipe has no history."""

    def confirm(self, question: str) -> bool:
        """The next line answers, if it is an answer."""
        answer = trim(self._peek()).lower()
        if answer in ("y", "yes", "n", "no"):
            self._line()
        return answer in ("y", "yes")

    def _goes_on(self, text: str) -> bool:
        return may_go_on(text, self.reader) and CONTINUES_A_STATEMENT.match(self._peek()) is not None

    def _line(self) -> str:
        line, self._ahead = self._ahead or from_bytes(self.stream.readline()), ""
        return line

    def _peek(self) -> str:
        """The next line that is not blank."""
        while (line := self._line()) and not trim(line):
            pass
        self._ahead = line
        return line
