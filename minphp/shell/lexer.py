"""The Pygments plug-in: `pygmentize -l minphp`."""

from collections.abc import Iterator

from pygments.lexer import Lexer

from minphp.runtime.text import from_host, to_host
from minphp.shell.highlighting import Scan
from minphp.shell.theme import Kind


class MinphpLexer(Lexer):
    """PHP 8.5 with attributes in all three notations: `#[A]`, `<<A>>` and `<A>`. The opening tag is optional."""

    name = "minphp"
    aliases = ["minphp"]

    def get_tokens_unprocessed(self, text: str) -> Iterator[tuple[int, Kind, str]]:
        index = 0
        for kind, piece in Scan(from_host(text)):
            yield index, kind, (value := to_host(piece))
            index += len(value)
