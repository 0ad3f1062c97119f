"""Calls to `serialize` and `unserialize` from inside one another.

Those that a `Serializable` object makes go on with the outer call's numbering of values, so that references reach
across. Those from magic methods and autoloaders stand alone.
"""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

from minphp.runtime.running import current

Table = TypeVar("Table")


class _Nesting:
    def __init__(self) -> None:
        self.tables: dict[object, Any] = {}
        self.isolations = 0

    def __enter__(self) -> None:
        self.isolations += 1

    def __exit__(self, *_: object) -> None:
        self.isolations -= 1


def isolated() -> _Nesting:
    return current().state(_Nesting)


class Sharing(Generic[Table]):
    """Gives a `with` block the table of this kind that is in use, or a new one."""

    def __init__(self, kind: Callable[[], Table]) -> None:
        nesting = current().state(_Nesting)
        self._kind = kind
        self._tables = {} if nesting.isolations else nesting.tables
        self.is_outermost = kind not in self._tables

    def __enter__(self) -> Table:
        if self.is_outermost:
            self._tables[self._kind] = self._kind()
        return self._tables[self._kind]

    def __exit__(self, *_: object) -> None:
        if self.is_outermost:
            del self._tables[self._kind]
