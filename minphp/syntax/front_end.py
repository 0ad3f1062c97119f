"""The parser and the checks, imported on first use: a run that finds all its trees in the cache never needs them."""

from minphp.syntax.names import Imports
from minphp.syntax.nodes import File


def parse(source: str, *, in_php: bool = False, old_notations: bool = True) -> File:
    from minphp.syntax import parser

    return parser.parse(source, in_php=in_php, old_notations=old_notations)


def check(file: File, imports: Imports | None = None, *, path: str = "") -> None:
    from minphp.syntax import checks

    checks.check(file, imports, path=path)
