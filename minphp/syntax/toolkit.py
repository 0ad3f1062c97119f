"""SLY, imported without `inspect`: that takes as long as starting Python, and only building the tables needs it."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from types import ModuleType

__all__ = ["LRTable", "Lexer", "Parser", "Token"]


class Postponed(ModuleType):
    """Stands in for a module, and imports it when something in it is asked for."""

    def __getattr__(self, name: str) -> object:
        self.withdraw()
        return getattr(__import__(self.__name__), name)

    def withdraw(self) -> None:
        if sys.modules.get(self.__name__) is self:
            del sys.modules[self.__name__]


@contextmanager
def postponing(name: str) -> Iterator[None]:
    sys.modules.setdefault(name, stand_in := Postponed(name))
    try:
        yield
    finally:
        stand_in.withdraw()


with postponing("inspect"):
    from sly.lex import Lexer, Token
    from sly.yacc import LRTable, Parser
