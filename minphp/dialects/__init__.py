"""The designs for attributes. Each is a module of this package, named after it, that defines `DIALECT`."""

from __future__ import annotations

from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from minphp.dialects.base import Dialect
    from minphp.dialects.entries import Entry

NAMES = (
    "metadata-2010",
    "attributes-2016-draft",
    "attributes-2016",
    "annotations-2016",
    "attributes-2020",
    "php8",
)
STANDARD = "php8"


@cache
def dialect_named(name: str) -> Dialect[Entry]:
    return import_module(f"{__name__}.{name.replace('-', '_')}").DIALECT
