"""The older serialized forms, of the `serialize()` and `unserialize()` methods.

Few scripts call those, so the serializer is imported only then.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from types import UnionType
from typing import TYPE_CHECKING

from minphp.runtime.errors import Throw, error
from minphp.runtime.values import Value

if TYPE_CHECKING:
    from minphp.library.serialize.reader import Reader
    from minphp.library.serialize.writer import Writer


def packing() -> AbstractContextManager[Writer]:
    from minphp.library.serialize.writer import writing

    return writing()


@contextmanager
def unpacking(data: str) -> Iterator[Reader]:
    from minphp.library.serialize.reader import reading
    from minphp.library.serialize.scanner import Malformed

    with reading(data) as reader:
        try:
            yield reader
        except Malformed:
            raise error("UnexpectedValueException", f"Error at offset {reader.position} of {len(data)} bytes") from None


def read_typed(reader: Reader, kind: type | UnionType, label: str = "") -> Value:
    """The next value, which has to be of a certain type and to follow its label."""
    reader.expect(label)
    value = reader.read()
    return value if isinstance(value, kind) and type(value) is not bool else reader.fail()


def expect_initial(reader: Reader, letters: str) -> None:
    """Fail at the start of a value, unless its first letter is one of these."""
    if not reader.text.startswith(tuple(letters), reader.position):
        reader.fail()


def ill_typed() -> Throw:
    return error("UnexpectedValueException", "Incomplete or ill-typed serialization data")
