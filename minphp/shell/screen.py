"""What the prompt itself prints, in among the program's output."""

import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager

from minphp.runtime.output import Output
from minphp.runtime.text import to_bytes, to_host
from minphp.shell import theme
from minphp.shell.highlighting import Scan
from minphp.teaching.colour import wants_colour

_ESCAPE = re.compile(r"\x1b\[[\d;]*m")


def width_of(text: str) -> int:
    """In columns, once the colours are gone."""
    plain = _ESCAPE.sub("", text)
    if plain.isascii():
        return len(plain)
    from prompt_toolkit.utils import get_cwidth

    return get_cwidth(to_host(plain))


def _filled(line: str, width: int) -> str:
    """Broken at spaces, and indented after each break. Unlike `textwrap`, it sees through colours and UTF-8."""
    rows: list[str] = []
    for word in re.findall(r" *[^ ]+", line):
        if rows and width_of(rows[-1] + word) <= width:
            rows[-1] += word
        else:
            rows.append(f"  {word.lstrip(' ')}" if rows else word)
    return "\n".join(rows)


class Screen:
    def __init__(self, output: Output, is_terminal: bool) -> None:
        self.output = output
        self.is_terminal = is_terminal
        self.has_colour = is_terminal and wants_colour()
        self._styles = theme.styles() if self.has_colour else {}
        self._is_mid_line = False

    @property
    def width(self) -> int:
        return shutil.get_terminal_size().columns if self.is_terminal else 80

    @contextmanager
    def attached(self) -> Iterator[None]:
        """Have the program's output pass through here, so that it is known whether that ended its line."""
        self._sink = self.output.redirect(self._write)
        try:
            yield
        finally:
            self.output.redirect(self._sink)

    def _write(self, data: bytes) -> None:
        if data:
            self._is_mid_line = not data.endswith(b"\n")
            self._sink(data)

    def end_line(self) -> None:
        self._write(b"\n" * self._is_mid_line)
        self.output.flush()

    def say(self, text: str = "", kind: theme.Kind | None = None) -> None:
        """Print whole lines."""
        self.end_line()
        self._write(to_bytes(f"{self.paint(text, kind) if kind else text}\n"))

    def tell(self, text: str, kind: theme.Kind | None = None) -> None:
        """Print prose. A terminal would break a long line in the middle of a word."""
        lines = text.split("\n")
        self.say("\n".join(_filled(line, self.width) for line in lines) if self.is_terminal else text, kind)

    def note(self, text: str) -> None:
        self.tell(text, theme.QUIET)

    def paint(self, text: str, kind: theme.Kind) -> str:
        style = next((self._styles[each] for each in reversed(kind.split()) if each in self._styles), None)
        if style is None:
            return text
        codes = ";".join(theme.ESCAPE_CODES[word] for word in style.split())
        return "\n".join(line and f"\x1b[{codes}m{line}\x1b[0m" for line in text.split("\n"))

    def code(self, source: str) -> str:
        return "".join(self.paint(text, kind) for kind, text in Scan(source)) if self.has_colour else source
